"""Which findings lie in vulnerable zones, and what the network makes of that."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from inspections.analysis import network
from inspections.analysis.network import Probabilities, ZoneDamage
from inspections.analysis.zones import Area, Box, Point
from inspections.models import OPEN, Inspection, Network, Observation, Zone
from inspections.ratings.registry import SCHEMES
from inspections.serializers.zones import IndicatorsSerializer

from .zone_sources import outdated_zones

Json = dict[str, Any]

_EARLIER = 10


def rating_of(observation: Observation) -> float | None:
    """Its damage group's, or its own."""
    group = observation.group
    given = getattr(group, "rating", None) if group and not group.removed else None
    return given.value if given else observation.score


def network_of(organisation_id: int) -> Json:
    row = Network.objects.filter(organisation=organisation_id).first() or Network()
    return {
        "probabilities": row.probabilities or asdict(Probabilities()),
        "assumed": row.probabilities is None,
        **{name: getattr(row, name) for name in ("revision", "changed_by", "changed_at")},
    }


def _lines(observation: Observation) -> list[Sequence[Point]]:
    """Its position and each of its shapes."""
    lines = [
        shape.get("path") or shape["points"] or [shape["centre"]]
        for shape in observation.shapes
        if shape.get("path") or shape["points"] or shape.get("centre")
    ]
    return [*lines, *([[observation.position]] if observation.position else [])]


def _areas(observation: Observation) -> list[Area]:
    return [
        Area(
            shape.get("path") or shape["points"],
            shape.get("depth_m", 0.0),
            next(iter(shape["normals"]), (0.0, 0.0, 0.0)),
        )
        for shape in observation.shapes
        if shape["kind"] in ("area", "spall")
    ]


class Zones:
    def __init__(self, inspection: Inspection) -> None:
        self.all = list(inspection.zones.filter(removed=False))
        self._boxes = [Box(zone.centre, zone.size_m, zone.turn_deg) for zone in self.all]

    def around(self, observation: Observation) -> list[Zone]:
        if not self.all:
            return []
        found = {n for line in _lines(observation) for n in Box.met_by(line, self._boxes)}
        found |= {n for area in _areas(observation) for n in area.reaches(self._boxes)}
        for shape in observation.shapes:
            if shape["kind"] in ("mesh", "hole"):
                from . import solid_shapes

                found.update(solid_shapes.reached_by(observation, shape, self._boxes))
        return [self.all[n] for n in sorted(found)]


@dataclass(frozen=True)
class _Damage:
    observation: Observation
    severity: int | None
    zones: list[Zone]


def _damage_in(inspection: Inspection, zones: Zones) -> list[_Damage]:
    scale = SCHEMES[inspection.scheme].damage_scale
    rows = inspection.observations.filter(removed=False, outcome__in=OPEN)
    found = []
    for row in rows.select_related("finding", "group__rating").order_by("finding__number"):
        value = rating_of(row)
        colour = scale.band(value).colour if scale and value is not None else 0
        found.append(_Damage(row, colour if 1 <= colour <= 5 else None, zones.around(row)))
    return found


def _points(damages: list[_Damage], table: Probabilities) -> dict[str, float]:
    within: dict[Zone, list[int | None]] = {}
    for damage in damages:
        for zone in damage.zones:
            within.setdefault(zone, []).append(damage.severity)
    return network.indicators([ZoneDamage(zone.kind, own) for zone, own in within.items()], table)


def indicators_data(inspection: Inspection) -> Json:
    zones, used = Zones(inspection), network_of(inspection.structure.organisation_id)
    table = Probabilities(**used["probabilities"])
    damages = _damage_in(inspection, zones) if zones.all else []
    undamaged = _points([], table)

    def rounded(points: dict[str, float]) -> dict[str, float]:
        return {name: round(value, 2) for name, value in points.items()}

    drivers: list[Json] = [
        {
            "finding": one.observation.finding_id,
            "number": one.observation.finding.number,
            "severity": one.severity,
            "zones": [zone.pk for zone in one.zones],
            **rounded(
                {name: undamaged[name] - left for name, left in _points([one], table).items()}
            ),
        }
        for one in damages
        if one.zones
    ]
    found = {
        "now": rounded(_points(damages, table)) if zones.all else None,
        "undamaged": rounded(undamaged),
        "drivers": sorted(drivers, key=lambda one: (-one["safety"], -one["serviceability"])),
        "unplaced": [
            one.observation.finding.number for one in damages if not _lines(one.observation)
        ],
        "earlier": [
            {"day": one.day, **rounded(_points(_damage_in(one, zones), table))}
            for one in (inspection.earlier()[:_EARLIER] if zones.all else ())
        ],
        "network": used,
        "outdated_zones": outdated_zones(inspection, zones.all),
    }
    return IndicatorsSerializer(found).data
