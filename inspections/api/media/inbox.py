import datetime
import zoneinfo
from dataclasses import asdict
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access
from inspections.actions.media import inbox
from inspections.api.core.base import OfInspection
from inspections.api.core.resumable_uploads import FileSerializer, takes_upload
from inspections.errors import Invalid
from inspections.models import InboxFile, Inspection
from inspections.queries.inbox_advice import advise
from inspections.serializers.fields import Id, Line, Text
from inspections.serializers.inbox import AdviceSerializer, ArrivalSerializer, InboxFileSerializer

from .media_files import MediaResource


class FileIds(serializers.ListField):
    child = Id()

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=inbox.MAX_FILES, **options)


class NewInboxFileSerializer(FileSerializer, OfInspection):
    pass


class InboxRemovalSerializer(OfInspection):
    files = FileIds()


class BriefFindingSerializer(serializers.Serializer):
    type = serializers.CharField(max_length=32, help_text="A catalog code.")
    description = Text(required=False, allow_blank=True)
    part = Line()


class MoveSerializer(OfInspection):
    files = FileIds(default=list, help_text="From the inbox.")
    photos = FileIds(default=list, help_text="From findings.")
    attachments = FileIds(default=list, help_text="From the inspection's overview photos.")
    overview = serializers.BooleanField(
        default=False, help_text="In place of `finding`: to the inspection itself."
    )
    finding = Id(required=False, allow_null=True, help_text="Where they go. Null is the inbox.")
    new_finding = BriefFindingSerializer(required=False, help_text="In place of `finding`.")
    keep = serializers.BooleanField(default=False, help_text="Leave them where they are, too.")


class RowsSerializer(serializers.Serializer):
    files = FileIds(required=False)
    photos = FileIds(required=False)
    documents = FileIds(required=False)
    attachments = FileIds(required=False)


class UndoSerializer(OfInspection):
    """The answer to a move or a removal. Sent to `undo`, it takes that back."""

    hide = RowsSerializer(default=dict, help_text="What has newly arrived.")
    show = RowsSerializer(default=dict, help_text="What has left.")
    finding = Id(allow_null=True, default=None)
    revision = Id(allow_null=True, default=None, help_text="If the move changed the finding.")
    created = serializers.BooleanField(default=False)


class AdviceQuery(OfInspection):
    zone = Line(64, help_text="Such as Europe/Zurich, for clocks that name none.")


def _zone(name: str | None) -> datetime.tzinfo:
    try:
        return zoneinfo.ZoneInfo(name) if name else timezone.get_current_timezone()
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise Invalid(_("There is no such time zone."), field="zone") from error


class Inbox(MediaResource[InboxFile]):
    table = InboxFile
    serializer_class = InboxFileSerializer

    def said(self, form: type[OfInspection]) -> tuple[Inspection, Any]:
        body = self.body(form)
        return access.get(self.user, Inspection, body.pop("inspection")), body

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The files of an inspection that are on no finding yet."""
        return self.page(self.queried_inspection().inbox.filter(removed=False))

    @extend_schema(
        request=dict.fromkeys(("multipart/form-data", "application/json"), NewInboxFileSerializer),
        responses={200: ArrivalSerializer, 201: ArrivalSerializer},
    )
    @takes_upload
    def create(self, request: Request) -> Response:
        """Add a photo, a video or a PDF. If the same bytes are waiting already, 200 names them."""
        inspection, body = self.said(NewInboxFileSerializer)
        row, is_new = inbox.add_file(self.user, inspection, body["file"])
        return Response({**InboxFileSerializer(row).data, "new": is_new}, 201 if is_new else 200)

    @extend_schema(parameters=[AdviceQuery], responses=AdviceSerializer(many=True))
    @action(detail=False)
    def advice(self, request: Request) -> Response:
        """Each file's series, likely findings and duplicates, in the order of time."""
        inspection, zone = self.queried_inspection(), self.query(AdviceQuery).get("zone")
        return self.page(advise(inspection, _zone(zone)), AdviceSerializer)

    @extend_schema(request=MoveSerializer, responses=UndoSerializer)
    @action(detail=False, methods=["post"])
    def move(self, request: Request) -> Response:
        """Put files and photos on a finding, on a new one, or into the inbox. All move, or none."""
        inspection, body = self.said(MoveSerializer)
        ids, keep = {name: body[name] for name in ("files", "photos", "attachments")}, body["keep"]
        if not any(ids.values()):
            raise Invalid(_("Name at least one file or photo."), field="files")
        if ("finding" in body) + ("new_finding" in body) + body["overview"] != 1:
            raise Invalid(_("Give either “finding” or “new_finding”."), field="finding")
        if body["overview"]:
            step = inbox.move_to_overview(self.user, inspection, ids, keep=keep)
        elif "finding" in body:
            step = inbox.move(self.user, inspection, ids, body["finding"], keep=keep)
        else:
            step = inbox.move_to_new(self.user, inspection, ids, body["new_finding"], keep=keep)
        return Response({"inspection": inspection.pk, **asdict(step)})

    @extend_schema(request=InboxRemovalSerializer, responses=UndoSerializer)
    @action(detail=False, methods=["post"])
    def remove(self, request: Request) -> Response:
        """Take files out of the inbox. They are only hidden."""
        inspection, body = self.said(InboxRemovalSerializer)
        step = inbox.remove_files(self.user, inspection, body["files"])
        return Response({"inspection": inspection.pk, **asdict(step)})

    @extend_schema(request=UndoSerializer, responses={204: None})
    @action(detail=False, methods=["post"])
    def undo(self, request: Request) -> Response:
        """Take back a move or a removal."""
        inspection, body = self.said(UndoSerializer)
        inbox.undo(self.user, inspection, inbox.Step(**body))
        return Response(status=204)


router = SimpleRouter()
router.register("inbox", Inbox, "inbox")
