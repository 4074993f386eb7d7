from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access
from inspections.actions.analysis import zones
from inspections.actions.analysis.probabilities import set_probabilities
from inspections.analysis.zones import KINDS
from inspections.api.core.base import (
    OfInspection,
    OnConflictChoice,
    Resource,
    SeenRevision,
    Started,
)
from inspections.models import Inspection, InspectionStatus, Organisation, Zone
from inspections.queries import indicators, seals
from inspections.queries.zone_sources import outdated_zones
from inspections.serializers.fields import Line, Number, Vector
from inspections.serializers.zones import (
    IndicatorsSerializer,
    NetworkSerializer,
    ProbabilitiesSerializer,
    Size,
    ZoneSerializer,
)


class ZoneDetails(serializers.Serializer):
    kind = serializers.ChoiceField(list(KINDS), required=False)
    name = serializers.CharField(max_length=200, required=False)
    element = Line(64, help_text="A GlobalId.")
    centre = Vector(required=False)
    size_m = Size(required=False)
    turn_deg = Number(min_value=-360, max_value=360, required=False)


class NewZoneSerializer(OfInspection, ZoneDetails):
    kind = serializers.ChoiceField(list(KINDS))
    name = serializers.CharField(max_length=200)
    centre = Vector()
    size_m = Size(help_text="Along, across and up.")


class ZoneChangeSerializer(OnConflictChoice, SeenRevision, ZoneDetails):
    confirmed = serializers.BooleanField(
        required=False, help_text="Its box lies right on the model as that now is."
    )


class CurrentZoneSerializer(ZoneSerializer):
    outdated = serializers.BooleanField(
        help_text="It has not followed a change of the model, or of the end that is counted from."
    )

    class Meta(ZoneSerializer.Meta):
        fields = [*ZoneSerializer.Meta.fields, "outdated"]


def _current(inspection: Inspection, rows: list[Any]) -> list[Any]:
    """Mark the outdated ones. In an approved inspection, those that were at its approval."""
    if inspection.status == InspectionStatus.APPROVED:
        outdated = seals.current_indicators(inspection).get("outdated_zones", [])
    else:
        outdated = outdated_zones(inspection, rows)
    for row in rows:
        row.outdated = row.pk in outdated
    return rows


class Zones(Resource[Zone]):
    table = Zone
    serializer_class = CurrentZoneSerializer

    def _one(self, zone: Zone, status: int = 200) -> Response:
        return self.one(_current(zone.inspection, [zone])[0], status)

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """An inspection's vulnerable zones."""
        inspection = self.queried_inspection()
        return self.page(_current(inspection, [*inspection.zones.filter(removed=False)]))

    @extend_schema(request=NewZoneSerializer)
    def create(self, request: Request) -> Response:
        """Add a zone."""
        body = self.body(NewZoneSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        return self._one(zones.create_zone(self.user, inspection, body), 201)

    @extend_schema(request=ZoneChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Move, resize or rename a zone, or confirm its place."""
        zone, body = self.get_object(), self.body(ZoneChangeSerializer)
        revision, on_conflict = body.pop("revision"), body.pop("on_conflict")
        return self._one(zones.update_zone(self.user, zone, revision, body, on_conflict))

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a zone. It can be restored."""
        zones.set_removed(self.user, self.get_object(), removed=True)
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed zone."""
        return self._one(zones.set_removed(self.user, self.get_object(), removed=False))


class InspectionZones(Resource[Inspection]):
    table = Inspection

    @extend_schema(request=None, responses={202: Started})
    @action(detail=True, methods=["post"], url_path="propose-zones")
    def propose_zones(self, request: Request, pk: str) -> Response:
        """Lay out zones from the supports and spans. What someone entered or removed stays so."""
        return Response(
            {"job": zones.ask_for_proposal(self.user, self.get_object()).pk}, status=202
        )

    @extend_schema(responses=IndicatorsSerializer)
    @action(detail=True)
    def indicators(self, request: Request, pk: str) -> Response:
        """Safety and serviceability, from the findings in vulnerable zones. They rate nothing."""
        found = seals.current_indicators(self.get_object())
        return Response({**found, "earlier": []} if self.user.is_guest else found)


class NetworkChangeSerializer(SeenRevision):
    probabilities = ProbabilitiesSerializer(allow_null=True, help_text="Null for the defaults.")


class Networks(Resource[Organisation]):
    table = Organisation
    serializer_class = NetworkSerializer

    @action(detail=True)
    def network(self, request: Request, pk: str) -> Response:
        """The probabilities behind the indicators."""
        return self.one(indicators.network_of(self.get_object().pk))

    @extend_schema(request=NetworkChangeSerializer)
    @network.mapping.put
    def set_network(self, request: Request, pk: str) -> Response:
        """Set them, as an owner of the whole organisation."""
        organisation = self.get_object()
        set_probabilities(self.user, organisation, **self.body(NetworkChangeSerializer))
        return self.one(indicators.network_of(organisation.pk))


router = SimpleRouter()
router.register("inspections", InspectionZones, "inspection-zone")
router.register("organisations", Networks, "organisation-zone")
router.register("zones", Zones, "zone")
