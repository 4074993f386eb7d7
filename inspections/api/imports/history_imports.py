from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access
from inspections.actions.imports import history_imports
from inspections.api.core.base import Resource
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.models import HistoryImport, HistoryLine, HistoryOutcome
from inspections.serializers.described import Word
from inspections.serializers.fields import Id
from inspections.serializers.job_results import ImportResultSerializer
from inspections.serializers.structures import JobSerializer

from .imports import ReadingChoices


class NewHistoryImportSerializer(FileSerializer, ReadingChoices):
    organisation = Id(required=False, allow_null=True, help_text="By default your only one.")


class HistoryImportSerializer(serializers.ModelSerializer):
    organisation = serializers.IntegerField(source="job.organisation_id")
    state = JobSerializer(source="job")

    class Meta:
        model = HistoryImport
        fields = ["id", "organisation", "file_name", "preview", "undone", "job", "state"]


class HistoryLineSerializer(serializers.ModelSerializer):
    named = serializers.CharField(help_text="The folder, or the text in the table.")
    outcome = Word("HistoryOutcome", HistoryOutcome.values)
    message = serializers.CharField(allow_blank=True, help_text="Why it is left out, or stays.")
    result = ImportResultSerializer(allow_null=True, help_text="Its lists end after 100 entries.")

    class Meta:
        model = HistoryLine
        fields = ["id", "structure", "named", "outcome", "message", "result"]


class HistoryLineQuery(serializers.Serializer):
    outcome = serializers.ChoiceField(HistoryOutcome.choices, required=False)


class HistoryImports(Resource[HistoryImport]):
    table = HistoryImport
    serializer_class = HistoryImportSerializer
    parser_classes = FILE_PARSERS

    def list(self, request: Request) -> Response:
        """Your imports of many structures' history, latest first."""
        return self.page(self.get_queryset().select_related("job"))

    @extend_schema(request=NewHistoryImportSerializer, responses={202: HistoryImportSerializer})
    @takes_upload
    def create(self, request: Request) -> Response:
        """Import closed records from a zip with a folder for each structure, or from one table."""
        body = self.body(NewHistoryImportSerializer)
        owner = self.named_organisation(body)
        return self.one(history_imports.upload_history(self.user, organisation=owner, **body), 202)

    def retrieve(self, request: Request, pk: str) -> Response:
        """An import. Its `state.result` counts the structures by their outcome."""
        return self.one(self.get_object())

    @extend_schema(parameters=[HistoryLineQuery], responses=HistoryLineSerializer(many=True))
    @action(detail=True)
    def structures(self, request: Request, pk: str) -> Response:
        """What it did, or would do, for each structure that the file names."""
        lines = access.visible(self.user, HistoryLine).filter(source=self.get_object())
        return self.page(lines.filter(**self.query(HistoryLineQuery)), HistoryLineSerializer)

    @extend_schema(request=ReadingChoices, responses={202: HistoryImportSerializer})
    @action(detail=True, methods=["post"])
    def repeat(self, request: Request, pk: str) -> Response:
        """Read the same file again: with other choices, or for real after a preview."""
        earlier, body = self.get_object(), self.body(ReadingChoices)
        # A form that leaves a switch out would otherwise turn it off.
        given = {name: value for name, value in body.items() if name in request.data}
        return self.one(history_imports.repeat_history(self.user, earlier, **given), 202)

    @extend_schema(request=None, responses={202: HistoryImportSerializer})
    @action(detail=True, methods=["post"])
    def undo(self, request: Request, pk: str) -> Response:
        """Move the closed records that it started to the bin, and reopen the drafts it closed."""
        return self.one(history_imports.undo_history(self.user, self.get_object()), 202)


router = SimpleRouter()
router.register("history-imports", HistoryImports, "history-import")
