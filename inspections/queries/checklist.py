"""An inspection's findings in the order of a walk along the bridge, with their earlier photos."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from django.db.models import F
from django.utils.translation import gettext as _

from inspections.element_lists.words import capitalised, section_name
from inspections.enrichment.results import Json
from inspections.layout.axis import Axis
from inspections.layout.place_words import Level, level_in, natural, station_in
from inspections.models import Drawing, Inspection, ListedElement, Observation, Photo

from .places import Roles

#: Stops come in this order. What is known best about a finding's place decides its stop.
_STATION, _MODEL, _DRAWING, _LEVEL = range(4)
_FAR_END = 10**6


class Stop(NamedTuple):
    """A stretch of the walk, such as a span."""

    order: tuple[int, ...]
    name: str


@dataclass
class Entry:
    finding: int
    stop: str
    #: The latest first. Each also has its inspection's `day`.
    earlier_photos: list[Photo] = field(default_factory=list)


def checklist(inspection: Inspection) -> list[Entry]:
    present = inspection.observations.filter(removed=False)
    observations = list(present.select_related("finding", "element").defer("shapes"))
    walk, photos = _Walk(inspection, observations), _earlier_photos(inspection)
    stops = {observation.pk: walk.stop_of(observation) for observation in observations}
    observations.sort(key=lambda row: (stops[row.pk], walk.order_at_stop(row)))
    return [
        Entry(row.finding_id, stops[row.pk].name, photos[row.finding_id]) for row in observations
    ]


def _earlier_photos(inspection: Inspection) -> dict[int, list[Photo]]:
    photos = Photo.objects.filter(
        removed=False, observation__removed=False, observation__inspection__in=inspection.earlier()
    )
    rows = photos.only("kind").annotate(
        finding=F("observation__finding"), inspection=F("observation__inspection")
    )
    days = {earlier.pk: earlier.day for earlier in inspection.earlier()}
    by_finding: dict[int, list[Photo]] = defaultdict(list)
    for photo in rows.order_by("-observation__inspection__date", "-observation__inspection", "id"):
        vars(photo)["day"] = days[photo.inspection]
        by_finding[photo.finding].append(photo)
    return by_finding


class _Walk:
    def __init__(self, inspection: Inspection, observations: list[Observation]) -> None:
        self.roles = Roles(inspection.ifc_models.all())
        layouts = [enrichment.layout for enrichment in self.roles.enrichments.values()]
        self.bridges: list[Json] = next(
            (layout["bridges"] for layout in layouts if layout.get("bridges")), []
        )
        self.drawings = Drawing.objects.filter(structure=inspection.structure_id).in_bulk()
        self.template = inspection.structure.template
        listed = ListedElement.objects.filter(structure=inspection.structure_id)
        self.listed = {row.element_id: row for row in listed}
        placed = {row.pk: row.position for row in observations if row.position}
        along = self._along(list(placed.values())) if placed else []
        self.along = dict(zip(placed, along, strict=True))

    def _along(self, positions: list[list[float]]) -> list[float]:
        """Measure along the bridge's axis or, if it has none, the way that the findings spread."""
        points = np.array(positions, float)
        if self.bridges:
            return Axis(np.array(self.bridges[0]["axis"])).unroll(points)[:, 0].tolist()
        in_plan = points[:, :2] - points[:, :2].mean(axis=0)
        way = np.linalg.eigh(in_plan.T @ in_plan).eigenvectors[:, -1]
        return (in_plan @ way * np.sign(way[abs(way).argmax()])).tolist()

    def stop_of(self, observation: Observation) -> Stop:
        name = observation.element.name if observation.element else ""
        listed = self.listed.get(observation.element_id or 0)
        if listed and listed.section:
            return self._section(listed.section)
        for words in (observation.place, name, observation.part):
            if station := station_in(words):
                return self._station(self._bridge_of(observation), *station)
        if observation.position:
            return Stop((_MODEL,), _("On the model"))
        if marks := self._marks(observation):
            return Stop((_DRAWING, marks[0][0]), self.drawings[marks[0][0]].name)
        level = level_in(_component_group(observation), observation.place, observation.part, name)
        return Stop((_LEVEL, level), _level_name(level))

    def _section(self, section: str) -> Stop:
        """Name it as the list of elements does, where a culvert's span is a cell."""
        if (station := station_in(section)) is None:
            return Stop((_LEVEL, Level.ON_THE_DECK), _level_name(Level.ON_THE_DECK))
        name = section_name(section, self.template).text(_)
        return self._station(1, *station)._replace(name=capitalised(name))

    def _marks(self, observation: Observation) -> list[tuple[int, float]]:
        """List each mark's drawing, with how far from its left edge it begins, as that is shown."""
        marks = []
        for mark in observation.on_drawings:
            if drawing := self.drawings.get(mark["drawing"]):
                across = [
                    {0: u, 90: -v, 180: -u, 270: v}[drawing.rotation] for u, v in mark["points"]
                ]
                marks.append((drawing.pk, min(across)))
        return sorted(marks)

    def _bridge_of(self, observation: Observation) -> int:
        row = self.roles.row_of(observation.element_id) if len(self.bridges) > 1 else None
        return row.details.get("bridge", 1) if row else 1

    def _station(self, bridge: int, kind: str, number: int) -> Stop:
        """Count supports and spans in turn: abutment 1, span 1, pier 1, span 2, and so on."""
        supports = self.bridges[bridge - 1]["supports"] if bridge <= len(self.bridges) else []
        known = [(support["kind"], support["number"]) for support in supports]
        if kind == "span":
            index, name = 2 * number - 1, _("Span %(number)d")
        elif kind == "pier":
            index, name = 2 * number, _("Pier %(number)d")
        else:
            index, name = _FAR_END * (number - 1), _("Abutment %(number)d")
        if (kind, number) in known:
            index = 2 * known.index((kind, number))
        name %= {"number": number}
        if len(self.bridges) > 1:
            name = _("Bridge %(number)d: %(place)s") % {"number": bridge, "place": name}
        return Stop((_STATION, bridge, index), name)

    def order_at_stop(self, observation: Observation) -> tuple[object, ...]:
        """Follow the list of elements, else the bridge or its drawing, and else the words."""
        element = observation.element
        listed = self.listed.get(observation.element_id or 0)
        return (
            listed.position if listed else np.inf,
            self.along.get(observation.pk, np.inf),
            self._marks(observation)[:1] or [(np.inf, 0)],
            element is None,
            natural(observation.place or (element.name if element else "")),
            natural(_component_group(observation)),
            natural(observation.part),
            observation.finding.number,
        )


def _component_group(observation: Observation) -> str:
    return str(observation.severity.get("group", ""))


def _level_name(level: Level) -> str:
    return {
        Level.ON_THE_DECK: _("On the deck"),
        Level.UNDER_THE_DECK: _("Under the deck"),
        Level.AT_THE_SUPPORTS: _("At the supports"),
        Level.ELSEWHERE: _("Elsewhere"),
    }[level]
