import gzip
import json
from collections import defaultdict
from typing import Any

from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.stock import conditions, maps
from inspections.api.core.base import BINARY, OfStructure, Resource
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.models import Condition, Organisation, Structure
from inspections.queries.stock import due, filters, overview, statistics
from inspections.reports import downloads
from inspections.serializers.fields import Line
from inspections.serializers.stock import (
    ConditionSerializer,
    OverviewSerializer,
    StatisticsSerializer,
    StockedDetailSerializer,
    StockedSerializer,
    TilesSerializer,
)

MapLayer = inline_serializer(
    "MapLayer",
    {
        "scale": serializers.CharField(allow_null=True),
        "band": serializers.IntegerField(allow_null=True),
        "points": serializers.ListField(
            child=serializers.FloatField(), help_text="Id, latitude and longitude of each in turn."
        ),
    },
    many=True,
)


class ExportQuery(filters.Filter):
    file = serializers.ChoiceField(
        ["csv", "xlsx", "xml"], help_text="`xml` is the FHWA's, of elements."
    )


def _with_due(structures: list[Any]) -> list[Any]:
    found = due.with_due(structures)
    for one in structures:
        one.due = found[one.pk]
    return structures


class Stock(Resource[Structure]):
    table = Structure
    serializer_class = StockedSerializer

    @extend_schema(responses=OverviewSerializer)
    @action(detail=False, pagination_class=None)
    def overview(self, request: Request) -> Response:
        """What waits, what is due, and the ratings on each scale, of all that you may see."""
        return Response(OverviewSerializer(overview.overview(self.user)).data)

    @extend_schema(parameters=[filters.Filter], responses=StockedSerializer(many=True))
    @action(detail=False)
    def structures(self, request: Request) -> Response:
        """The structures behind a figure, with where they stand and what is due."""
        rows = filters.structures(self.user, self.query(filters.Filter)).select_related("standing")
        shown = _with_due([*(self.paginate_queryset(rows) or [])])
        return self.get_paginated_response(StockedSerializer(shown, many=True).data)

    @extend_schema(responses=StockedDetailSerializer)
    def retrieve(self, request: Request, pk: str) -> Response:
        """Where one structure stands, and what is due."""
        (structure,) = _with_due([self.get_object()])
        schedule = due.Schedule(structure.organisation_id)
        structure.proposed_type = schedule.proposed_type(structure.due)
        return Response(StockedDetailSerializer(structure).data)

    @extend_schema(parameters=[filters.Filter], responses=MapLayer)
    @action(detail=False, pagination_class=None)
    def map(self, request: Request) -> HttpResponse:
        """The positions of all such structures, by band."""
        rows = filters.structures(self.user, self.query(filters.Filter)).exclude(latitude=None)
        layers: dict[tuple[object, object], list[float]] = defaultdict(list)
        for scale, band, pk, latitude, longitude in rows.order_by().values_list(
            "standing__scale", "standing__band", "pk", "latitude", "longitude"
        ):
            layers[scale, band] += [pk, round(latitude or 0, 5), round(longitude or 0, 5)]
        listed = [
            {"scale": scale, "band": band, "points": points}
            for (scale, band), points in layers.items()
        ]
        content = json.dumps(listed, separators=(",", ":")).encode()
        headers = {"Vary": "Accept-Encoding"}
        if "gzip" in request.headers.get("Accept-Encoding", ""):
            content, headers["Content-Encoding"] = gzip.compress(content, 1), "gzip"
        return HttpResponse(content, "application/json", headers=headers)

    @extend_schema(parameters=[statistics.Asked], responses=StatisticsSerializer)
    @action(detail=False, pagination_class=None)
    def statistics(self, request: Request) -> Response:
        """Damage by frequency, and by how often it alone sets a structure's rating."""
        found = statistics.statistics(self.user, **self.query(statistics.Asked))
        return Response(StatisticsSerializer(found).data)

    @extend_schema(parameters=[ExportQuery], responses={(200, BINARY): bytes})
    @action(detail=False, pagination_class=None)
    def export(self, request: Request) -> HttpResponseBase:
        """Such structures as a table, or their latest element quantities as FHWA XML."""
        return send_download(request, downloads.Stock(self.user, None, self.query(ExportQuery)))

    @starts_download(ExportQuery)
    @export.mapping.post
    def start_export(self, request: Request) -> Response:
        return start_download(downloads.Stock(self.user, None, self.query(ExportQuery)))


class Conditions(Resource[Condition]):
    table = Condition
    serializer_class = ConditionSerializer

    @extend_schema(parameters=[OfStructure])
    def list(self, request: Request) -> Response:
        """A structure's approved, closed and imported ratings, latest first."""
        return self.page(self.queried_structure().conditions.select_related("source").reverse())

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove an imported rating."""
        conditions.remove_condition(self.user, self.get_object())
        return Response(status=204)


class NewTilesSerializer(serializers.Serializer):
    tile_url = Line(500, default="", help_text="With {z}, {x} and {y}. Blank for none.")
    tile_credit = Line(default="")


class Tiles(Resource[Organisation]):
    table = Organisation
    serializer_class = TilesSerializer

    @action(detail=True)
    def tiles(self, request: Request, pk: str) -> Response:
        """The tile server behind the map."""
        return self.one(self.get_object())

    @extend_schema(request=NewTilesSerializer)
    @tiles.mapping.put
    def set_tiles(self, request: Request, pk: str) -> Response:
        """Set it, as an admin."""
        organisation = self.get_object()
        maps.set_tiles(self.user, organisation, **self.body(NewTilesSerializer))
        return self.one(organisation)


router = SimpleRouter()
router.register("conditions", Conditions, "condition")
router.register("organisations", Tiles, "organisation-map")
router.register("stock", Stock, "stock")
