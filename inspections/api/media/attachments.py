from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.media import attachments
from inspections.api.core.base import SeenValues
from inspections.api.core.resumable_uploads import FileSerializer, takes_upload
from inspections.models import Attachment, Inspection, Structure
from inspections.serializers.attachments import AttachmentSerializer
from inspections.serializers.fields import Id, Line

from .media_files import MediaResource


class OfStructureOrInspection(serializers.Serializer):
    structure = Id(required=False)
    inspection = Id(required=False, help_text="In place of `structure`.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("structure" in attrs) == ("inspection" in attrs):
            raise serializers.ValidationError(_("Name either a structure or an inspection."))
        return super().validate(attrs)


class AttachmentDetailsSerializer(serializers.Serializer):
    caption = Line(500)
    date = serializers.DateField(
        required=False, allow_null=True, help_text="By default, the day that a photo was taken."
    )


class AttachmentUploadSerializer(
    OfStructureOrInspection, FileSerializer, AttachmentDetailsSerializer
):
    kind = serializers.ChoiceField(
        ["photo", "document"], required=False, help_text="By default, its content decides."
    )


class AttachmentChangeSerializer(AttachmentDetailsSerializer, SeenValues):
    pass


class AttachmentMoveSerializer(serializers.Serializer):
    inspection = Id(allow_null=True, help_text="Where it goes. Null is the structure itself.")


class Attachments(MediaResource[Attachment]):
    table = Attachment
    serializer_class = AttachmentSerializer
    takes_queued_work = True

    def _holders(self, named: dict[str, Any]) -> tuple[Structure, Inspection | None]:
        if "inspection" in named:
            inspection = access.get(self.user, Inspection, named.pop("inspection"))
            return inspection.structure, inspection
        return access.get(self.user, Structure, named.pop("structure")), None

    @extend_schema(parameters=[OfStructureOrInspection])
    def list(self, request: Request) -> Response:
        """An inspection's overview photos and documents, or a structure's with its inspections'."""
        structure, inspection = self._holders(self.query(OfStructureOrInspection))
        rows = self.get_queryset().filter(structure=structure, removed=False)
        rows = rows.filter(inspection=inspection) if inspection else rows
        return self.page(rows.select_related("added_by"))

    @extend_schema(
        request=dict.fromkeys(
            ("multipart/form-data", "application/json"), AttachmentUploadSerializer
        ),
        responses={200: AttachmentSerializer, 201: AttachmentSerializer},
    )
    @takes_upload
    def create(self, request: Request) -> Response:
        """Add an overview photo or a document. If the same bytes are there already: 200."""
        body = self.body(AttachmentUploadSerializer)
        structure, inspection = self._holders(body)
        row, is_new = attachments.add_attachment(
            self.user, structure, inspection=inspection, **body
        )
        return self.one(row, 201 if is_new else 200)

    def retrieve(self, request: Request, pk: str) -> Response:
        """One overview photo or document."""
        return self.one(self.get_object())

    @extend_schema(request=AttachmentChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change its caption or its date."""
        row, body = self.get_object(), self.body(AttachmentChangeSerializer)
        return self.one(attachments.update_attachment(self.user, row, **body))

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove it. It can be restored."""
        attachments.remove_attachment(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed one."""
        return self.one(attachments.restore_attachment(self.user, self.get_object()))

    @extend_schema(request=AttachmentMoveSerializer)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, pk: str) -> Response:
        """Move it between the structure and its inspections. The answer has its id there."""
        row, named = self.get_object(), self.body(AttachmentMoveSerializer)["inspection"]
        to = None if named is None else access.get(self.user, Inspection, named)
        return self.one(attachments.move_attachment(self.user, row, to))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def cover(self, request: Request, pk: str) -> Response:
        """Make this photo the structure's cover."""
        return self.one(attachments.choose_cover(self.user, self.get_object()))
