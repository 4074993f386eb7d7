from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.record import measures
from inspections.api.core.base import (
    FindingIds,
    OfInspection,
    OnConflictChoice,
    Resource,
    SeenRevision,
)
from inspections.models import Inspection, Measure, Urgency
from inspections.serializers.fields import Amount, Line, Number, Text
from inspections.serializers.inspections import MeasureSerializer


class MeasureDetails(serializers.Serializer):
    description = Text(required=False)
    urgency = serializers.ChoiceField(Urgency.choices, required=False)
    quantity = Number(required=False, allow_null=True)
    unit = Line(16)
    cost = Amount(min_value=0, required=False, allow_null=True, help_text="Of the whole measure.")
    currency = serializers.RegexField(r"^[A-Za-z]{3}$", required=False)
    findings = FindingIds(required=False)


class NewMeasureSerializer(OfInspection, MeasureDetails):
    description = Text()
    urgency = serializers.ChoiceField(Urgency.choices)


class MeasureChangeSerializer(OnConflictChoice, SeenRevision, MeasureDetails):
    pass


class Measures(Resource[Measure]):
    table = Measure
    serializer_class = MeasureSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The measures that an inspection recommends."""
        inspection = self.queried_inspection()
        return self.page(inspection.measures.filter(removed=False))

    @extend_schema(request=NewMeasureSerializer)
    def create(self, request: Request) -> Response:
        """Recommend a measure."""
        body = self.body(NewMeasureSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        return self.one(measures.create_measure(self.user, inspection, body), 201)

    @extend_schema(request=MeasureChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a measure."""
        measure, body = self.get_object(), self.body(MeasureChangeSerializer)
        revision, on_conflict = body.pop("revision"), body.pop("on_conflict")
        return self.one(measures.update_measure(self.user, measure, revision, body, on_conflict))

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a measure. It can be restored."""
        measures.set_removed(self.user, self.get_object(), removed=True)
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed measure."""
        return self.one(measures.set_removed(self.user, self.get_object(), removed=False))
