from typing import Any

from django.http import HttpResponse
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import languages
from inspections.actions.stock.plans import adopt, undo_adoption
from inspections.api.core.base import Resource
from inspections.api.core.files import MEDIA_TYPES, send_bytes
from inspections.exchange.writing import csv_bytes, workbook_bytes
from inspections.models import Work
from inspections.queries.stock import adoptions, plans
from inspections.reports.plan_tables import plan_rows, plan_sheets
from inspections.serializers.forecasts import PlanSerializer
from inspections.serializers.work import Money

from .forecasts import OfStock


class PlanTerms(OfStock):
    currency = serializers.RegexField(r"^[A-Za-z]{3}$", required=False)
    budget = Money("0.01", help_text="For each year. What is left of it lapses.")
    horizon = serializers.IntegerField(
        min_value=1, max_value=plans.MAX_HORIZON, default=plans.USUAL_HORIZON
    )
    first_year = serializers.IntegerField(
        min_value=1800,
        max_value=3000,
        required=False,
        help_text="By default this year or, from October on, the next.",
    )
    replan = serializers.BooleanField(default=False, help_text="Ignore the years already planned.")


class PlanQuery(PlanTerms):
    compare = serializers.ListField(
        child=Money(), max_length=plans.MAX_COMPARED, default=list, help_text="Other budgets."
    )


class AdoptSerializer(PlanTerms):
    key = serializers.CharField(max_length=32, help_text="Of the plan that you saw. If stale: 409.")


class AdoptionSerializer(serializers.Serializer):
    adoption = serializers.CharField(max_length=32)
    changed = serializers.IntegerField(read_only=True, help_text="How many measures.")


class StandingAdoptionSerializer(serializers.Serializer):
    adoption = serializers.CharField()
    at = serializers.DateTimeField()
    by = serializers.CharField()
    measures = serializers.IntegerField(help_text="How many undoing it would put back.")


class Plans(Resource[Work]):
    table = Work
    serializer_class = AdoptionSerializer

    def _asked(self, given: dict[str, Any]) -> tuple[plans.Pot, plans.Terms]:
        named = (given.get(name) for name in ("organisation", "scale", "currency"))
        first_year = given.get("first_year") or plans.usual_first_year()
        terms = plans.Terms(given["budget"], first_year, given["horizon"], not given["replan"])
        return plans.chosen_pot(self.user, plans.pots(self.user), *named), terms

    def _plan(self) -> plans.Plan:
        query = self.query(PlanQuery)
        return plans.make_plan(self.user, *self._asked(query), query["compare"])

    @extend_schema(parameters=[PlanQuery], responses=PlanSerializer)
    @action(detail=False)
    def plan(self, request: Request) -> Response:
        """Choose measures and their years for a yearly budget. Nothing is stored."""
        return Response(PlanSerializer(self._plan()).data)

    @extend_schema(request=AdoptSerializer)
    @action(detail=False, methods=["post"], url_path="plan/adopt")
    def adopt(self, request: Request) -> Response:
        """Make a plan's measures planned. This is the owner's."""
        body = self.body(AdoptSerializer)
        return self.one(adopt(self.user, *self._asked(body), body["key"]))

    @extend_schema(responses=StandingAdoptionSerializer(many=True))
    @action(detail=False, url_path="plan/adoptions")
    def adoptions(self, request: Request) -> Response:
        """The adoptions that you can still take back, latest first."""
        return self.page(adoptions.standing_adoptions(self.user), StandingAdoptionSerializer)

    @action(detail=False, methods=["post"], url_path="plan/undo")
    def undo(self, request: Request) -> Response:
        """Take an adoption back, but for the measures that were changed since."""
        return self.one(undo_adoption(self.user, self.body(AdoptionSerializer)["adoption"]))

    @extend_schema(parameters=[PlanQuery], responses={(200, "text/csv"): bytes})
    def plan_csv(self, request: Request) -> HttpResponse:
        """The plan's measures, and those that it leaves out."""
        content = csv_bytes(plan_rows(self._plan()), decimal_mark=languages.decimal("."))
        return send_bytes(content, _("Maintenance plan") + ".csv")

    @extend_schema(parameters=[PlanQuery], responses={(200, MEDIA_TYPES["xlsx"]): bytes})
    def plan_xlsx(self, request: Request) -> HttpResponse:
        """The plan, the budgets compared, and what was assumed."""
        return send_bytes(
            workbook_bytes(plan_sheets(self._plan())), _("Maintenance plan") + ".xlsx"
        )


router = SimpleRouter()
router.register("stock", Plans, "plans")
files = [
    path(f"v1/stock/plan.{ending}", Plans.as_view({"get": f"plan_{ending}"}), name=f"plan-{ending}")
    for ending in ("csv", "xlsx")
]
