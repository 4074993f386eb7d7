"""Serve the routes that close drafts as history, and reopen or take back closed records."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access
from inspections.access import Permission
from inspections.actions.approval import closing
from inspections.actions.trash import soft_delete
from inspections.api.core.base import Resource
from inspections.models import InspectionStatus, Structure
from inspections.queries import closed_records
from inspections.serializers.fields import Id
from inspections.serializers.inspections import InspectionSerializer, inspections_for_display

_MOST_AT_ONCE = 1000


class SeenInspectionSerializer(serializers.Serializer):
    id = Id()
    seq = Id(required=False, help_text="The last event that you saw. A later change gets 409.")


class HistoryStepSerializer(serializers.Serializer):
    inspections = serializers.ListField(
        child=SeenInspectionSerializer(), min_length=1, max_length=_MOST_AT_ONCE
    )


class ClosableSerializer(serializers.Serializer):
    inspection = InspectionSerializer()
    objection = serializers.CharField(
        allow_blank=True, help_text="Why you cannot close it. Blank if you can."
    )
    recorded_here = serializers.BooleanField(
        help_text="It was submitted here, or recorded here within a year of its date."
    )
    has_measures = serializers.BooleanField(
        help_text="It recommends measures, which only an approval takes into the work list."
    )


class StructureHistory(Resource[Structure]):
    table = Structure
    serializer_class = ClosableSerializer

    def _seen(self) -> closing.Seen:
        return {
            row["id"]: row.get("seq") for row in self.body(HistoryStepSerializer)["inspections"]
        }

    @extend_schema(responses=ClosableSerializer(many=True))
    @action(detail=True, url_path="closable-drafts")
    def closable_drafts(self, request: Request, pk: str) -> Response:
        """List the drafts, latest first, each with what keeps you from closing it as history."""
        structure = self.get_object()
        held = access.require(self.user, Permission.CLOSE_HISTORY, structure)
        drafts = structure.inspections.filter(status=InspectionStatus.DRAFT, revision=1)
        rows = [
            {
                "inspection": draft,
                "objection": closed_records.objection_to_closing(self.user, held, draft),
                "recorded_here": closed_records.is_work_of_this_site(draft),
                "has_measures": draft.measures.filter(removed=False).exists(),
            }
            for draft in inspections_for_display(drafts)
        ]
        return self.page(rows)

    @extend_schema(request=HistoryStepSerializer, responses={204: None})
    @action(detail=True, methods=["post"], url_path="close-history")
    def close_history(self, request: Request, pk: str) -> Response:
        """Close these drafts as imported history: all of them, or none. They count at once."""
        closing.close_drafts(self.user, self.get_object(), self._seen())
        return Response(status=204)

    @extend_schema(request=HistoryStepSerializer, responses={204: None})
    @action(detail=True, methods=["post"], url_path="reopen-history")
    def reopen_history(self, request: Request, pk: str) -> Response:
        """Make drafts of these closed records. They no longer count."""
        closing.reopen(self.user, self.get_object(), self._seen())
        return Response(status=204)

    @extend_schema(request=HistoryStepSerializer, responses={204: None})
    @action(detail=True, methods=["post"], url_path="take-back-history")
    def take_back_history(self, request: Request, pk: str) -> Response:
        """Move these closed records to the bin, from which they come back as closed records."""
        soft_delete.take_back_history(self.user, self.get_object(), self._seen())
        return Response(status=204)


router = SimpleRouter()
router.register("structures", StructureHistory, "structure-history")
