"""Serve an inspection's coverage: which elements were inspected, and which were left out."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.record import coverage as actions
from inspections.api.core.base import MAX_FINDINGS, OnConflictChoice, Resource
from inspections.element_lists.coverage import LEFT_OUT, Entered
from inspections.models import Inspection
from inspections.queries import seals
from inspections.queries.coverage import earlier_reasons
from inspections.serializers.element_lists import ENTERED_STATES, InspectionCoverageSerializer
from inspections.serializers.fields import Line

CHOICES = [*ENTERED_STATES, LEFT_OUT]


class CoverageValueSerializer(serializers.Serializer):
    state = serializers.ChoiceField(CHOICES, help_text="`left_out` takes back what was entered.")
    reason = Line(500, help_text="Needed with `not_accessible`.")


class CoverageEntrySerializer(CoverageValueSerializer):
    element = serializers.CharField(max_length=64, help_text="A GlobalId.")
    seen = CoverageValueSerializer(
        required=False, help_text="What was entered when you looked. If that has changed: 409."
    )


class CoverageChangeSerializer(OnConflictChoice):
    elements = serializers.ListField(child=CoverageEntrySerializer(), max_length=MAX_FINDINGS)
    client_key = Line(64, help_text="Any random text. A repeat under it changes nothing.")
    undoes = Line(64, help_text="The `client_key` of the change that this one takes back.")


def _entered(value: dict[str, Any]) -> Entered:
    return Entered(value["state"], value.get("reason", ""))


class InspectionCoverage(Resource[Inspection]):
    table = Inspection
    serializer_class = InspectionCoverageSerializer
    takes_queued_work = True

    @action(detail=True)
    def coverage(self, request: Request, pk: str) -> Response:
        """Each element to inspect, and how far it was. An approved inspection's is as sealed."""
        inspection = self.get_object()
        earlier = {} if self.user.is_guest else earlier_reasons(inspection)
        return self.one(
            {"elements": seals.current_coverage(inspection), "earlier_reasons": earlier}
        )

    @extend_schema(request=CoverageChangeSerializer, responses={204: None})
    @coverage.mapping.post
    def set_coverage(self, request: Request, pk: str) -> Response:
        """Enter that elements have no damage or were not accessible, or take that back."""
        inspection, body = self.get_object(), self.body(CoverageChangeSerializer)
        wishes = [
            actions.Wish(row["element"], _entered(row), row.get("seen") and _entered(row["seen"]))
            for row in body.pop("elements")
        ]
        actions.set_coverage(self.user, inspection, wishes, **body)
        return Response(status=204)


router = SimpleRouter()
router.register("inspections", InspectionCoverage, "inspection-coverage")
