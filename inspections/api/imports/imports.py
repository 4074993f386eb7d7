from typing import Any

from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.imports import imports
from inspections.api.core.base import Resource
from inspections.api.core.resumable_uploads import FileSerializer
from inspections.models import Import
from inspections.serializers.fields import Id, Line

Queued = inline_serializer("Uploaded", {"id": Id(), "job": Id()})


class TextMap(serializers.JSONField):
    """A JSON object of texts, also as a string in a multipart form."""

    def to_internal_value(self, data: Any) -> Any:
        texts = serializers.DictField(child=serializers.CharField(max_length=64, allow_blank=True))
        found = texts.run_validation(super().to_internal_value(data))
        serializers.ListField(child=Line(2001), max_length=5000).run_validation(list(found))
        return found


class ReadingChoices(serializers.Serializer):
    preview = serializers.BooleanField(default=False, help_text="Only say what would happen.")
    columns = TextMap(required=False, help_text="A meaning for each header; blank leaves it out.")
    types = TextMap(required=False, help_text="A catalog code for each type's text.")
    encoding = Line(32, help_text="Of a CSV file that does not name it, such as cp1250.")
    file_wins = serializers.BooleanField(
        required=False,
        help_text="Where the file and the record have both changed a value, take the file's.",
    )


class ImportChoices(ReadingChoices):
    closed = serializers.BooleanField(
        required=False,
        help_text="These are past inspections: they count at once, and are locked as imported. "
        "For engineers and owners.",
    )
    proxies = serializers.BooleanField(
        required=False,
        allow_null=True,
        help_text="Whether an IFC file's plain proxies are damage. By default they are if it holds "
        "nothing else, and they are named like damage or lie on the structure's model.",
    )


class ModelImportSerializer(ImportChoices):
    inspection = Id(required=False, allow_null=True, help_text="By default, by each row's date.")


class NewImportSerializer(FileSerializer, ModelImportSerializer):
    pass


def queued(one: Import) -> Response:
    return Response({"id": one.pk, "job": one.job_id}, status=202)


class Imports(Resource[Import]):
    table = Import
    serializer_class = ImportChoices

    @extend_schema(responses={202: Queued})
    @action(detail=True, methods=["post"])
    def repeat(self, request: Request, pk: str) -> Response:
        """Read the same file again: with other choices, or for real after a preview."""
        earlier = self.get_object()
        return queued(imports.repeat_import(self.user, earlier, **self.body(ImportChoices)))
