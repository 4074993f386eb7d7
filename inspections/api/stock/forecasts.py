from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.stock.assumptions import set_assumptions
from inspections.api.core.base import Resource
from inspections.models import Organisation, Structure
from inspections.planning.assumptions import Assumed
from inspections.planning.history import MAX_YEARS
from inspections.queries.stock import forecasts
from inspections.ratings.registry import SCALES
from inspections.serializers.fields import Id
from inspections.serializers.forecasts import AssumedSerializer, ForecastSerializer


class OfStock(serializers.Serializer):
    organisation = Id(required=False, help_text="By default, that of your largest stock.")
    scale = serializers.ChoiceField(list(SCALES), required=False)


class YearsAhead(serializers.Serializer):
    years = serializers.IntegerField(min_value=0, max_value=MAX_YEARS, default=30)


class OfScale(serializers.Serializer):
    scale = serializers.ChoiceField(list(SCALES))


class AssumptionsSerializer(OfScale, AssumedSerializer):
    pass


class StockForecast(Resource[Organisation]):
    table = Organisation
    serializer_class = ForecastSerializer

    @extend_schema(parameters=[OfStock, YearsAhead])
    @action(detail=False)
    def forecast(self, request: Request) -> Response:
        """How the structures that you may see will age without repair, on one scale."""
        years, asked = self.query(YearsAhead)["years"], self.query(OfStock)
        stock = forecasts.chosen_stock(self.user, forecasts.stocks(self.user), **asked)
        return self.one(forecasts.forecast(self.user, stock, years))


class StructureForecast(Resource[Structure]):
    table = Structure
    serializer_class = ForecastSerializer

    @extend_schema(parameters=[YearsAhead])
    @action(detail=True)
    def forecast(self, request: Request, pk: str) -> Response:
        """How it will age from its last rating, if it ages like the rest of the stock."""
        structure, years = self.get_object(), self.query(YearsAhead)["years"]
        stock = forecasts.stock_of(structure)
        return self.one(forecasts.forecast(self.user, stock, years, structure))


class OrganisationAssumptions(Resource[Organisation]):
    table = Organisation
    serializer_class = AssumedSerializer

    @extend_schema(parameters=[OfScale])
    @action(detail=True)
    def assumptions(self, request: Request, pk: str) -> Response:
        """What forecasts and plans assume on one scale."""
        stock = forecasts.Stock(self.get_object(), self.query(OfScale)["scale"])
        return self.one(forecasts.assumed_for(stock))

    @extend_schema(request=AssumptionsSerializer)
    @assumptions.mapping.put
    def set_assumptions(self, request: Request, pk: str) -> Response:
        """Set them. This is the owner's."""
        organisation, body = self.get_object(), self.body(AssumptionsSerializer)
        assumed = Assumed(tuple(body["years_in_class"]), body["classes_gained"])
        set_assumptions(self.user, forecasts.Stock(organisation, body["scale"]), assumed)
        return self.one(assumed)


router = SimpleRouter()
router.register("stock", StockForecast, "stock-ageing")
router.register("structures", StructureForecast, "structure-ageing")
router.register("organisations", OrganisationAssumptions, "organisation-ageing")
