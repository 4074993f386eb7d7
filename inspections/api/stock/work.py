from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access
from inspections.actions.stock.work import change_work, undo
from inspections.api.core.base import Resource, SeenRevision
from inspections.models import Inspection, Organisation, Structure, Work, WorkStatus
from inspections.queries.stock.work import LISTS, listed, priced, unit_costs
from inspections.serializers.fields import Id, Line, Number
from inspections.serializers.repairs import RepairSerializer, repairs_for
from inspections.serializers.work import (
    Money,
    UnitCostSerializer,
    WorkSerializer,
    WorkStepSerializer,
)


class WorkQuery(serializers.Serializer):
    state = serializers.ChoiceField(list(LISTS), required=False)
    structure = Id(required=False)


class WorkChangeSerializer(SeenRevision):
    status = serializers.ChoiceField(WorkStatus.choices, required=False)
    year = serializers.IntegerField(min_value=1800, max_value=3000, required=False, allow_null=True)
    kind = serializers.CharField(
        max_length=200, required=False, help_text="Work of one kind shares its unit cost."
    )
    quantity = Number(required=False, allow_null=True, help_text="Once it is done, the real one.")
    unit = Line(16)
    currency = serializers.RegexField(r"^[A-Za-z]{3}$", required=False)
    estimate = Money(required=False, allow_null=True, help_text="Goes before the inspection's.")
    done_on = serializers.DateField(required=False, allow_null=True)
    cost = Money(required=False, allow_null=True, help_text="What was paid in all.")
    note = Line(500)


class Works(Resource[Work]):
    table = Work
    serializer_class = WorkSerializer

    def _shown(self, work: Work) -> Response:
        return self.one(priced(self.user, [work])[0])

    @extend_schema(parameters=[WorkQuery])
    def list(self, request: Request) -> Response:
        """The measures of approved inspections, and what has become of them."""
        query, rows = self.query(WorkQuery), self.get_queryset()
        if "structure" in query:
            rows = rows.filter(structure=access.get(self.user, Structure, query["structure"]))
        shown = self.paginate_queryset(listed(rows, query.get("state"))) or []
        return self.get_paginated_response(WorkSerializer(priced(self.user, shown), many=True).data)

    def retrieve(self, request: Request, pk: str) -> Response:
        """By the id of its measure."""
        return self._shown(self.get_object())

    @extend_schema(request=WorkChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Plan it, drop it or estimate it, as an owner. An engineer too may mark it as done."""
        work, body = self.get_object(), self.body(WorkChangeSerializer)
        return self._shown(change_work(self.user, work, body.pop("revision"), body))

    @extend_schema(request=SeenRevision)
    @action(detail=True, methods=["post"])
    def undo(self, request: Request, pk: str) -> Response:
        """Take back its last step that still stands."""
        return self._shown(undo(self.user, self.get_object(), self.body(SeenRevision)["revision"]))

    @extend_schema(responses=WorkStepSerializer(many=True))
    @action(detail=True)
    def steps(self, request: Request, pk: str) -> Response:
        """Who changed what, earliest first."""
        steps = self.get_object().steps.select_related("by", "undone_by")
        return self.page(steps, WorkStepSerializer)


class OrganisationCosts(Resource[Organisation]):
    table = Organisation

    @extend_schema(responses=UnitCostSerializer(many=True))
    @action(detail=True, url_path="unit-costs")
    def unit_costs(self, request: Request, pk: str) -> Response:
        """By kind of work, unit and currency, from the finished work that you may see."""
        learned = unit_costs(self.user, self.get_object().pk)
        return self.page(list(learned.by_key.values()), UnitCostSerializer)


class InspectionRepairs(Resource[Inspection]):
    table = Inspection

    @extend_schema(responses=RepairSerializer(many=True))
    @action(detail=True)
    def repairs(self, request: Request, pk: str) -> Response:
        """Finished measures whose findings this inspection should check."""
        return self.page(repairs_for(self.get_object()), RepairSerializer)


router = SimpleRouter()
router.register("work", Works, "work")
router.register("organisations", OrganisationCosts, "organisation-work")
router.register("inspections", InspectionRepairs, "inspection-work")
