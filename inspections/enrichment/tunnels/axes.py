"""What a tunnel can be driven along: an alignment, the lining's rings, or given points."""

import contextlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Literal

import numpy as np

from inspections.enrichment.results import Json
from inspections.enrichment.sources import Source
from inspections.exchange.axis_tables import KEY, MAX_LENGTH_M
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.ifc import curves
from inspections.ifc.defects import labels
from inspections.ifc.frames import axis_frame, frame
from inspections.ifc.placements import Placements
from inspections.ifc.products import identify
from inspections.ifc.step import FAULTS, Entity
from inspections.ifc.units import read_units
from inspections.messages import Message, gettext_noop

#: On a radius of 100 m, a chord of this length strays by a third of a millimetre.
_STEP_M = 0.5
_MOST_AXES = 20
_NAMED = re.compile(r"(?i)axis|achse|alignment|cent(er|re)[\W_]*line|trasse|gradiente")
_CURVES = re.compile(r"IFC(POLYLINE|\w*CURVE(BYDISTANCES)?)")


@dataclass(frozen=True)
class Axis:
    key: str
    label: Message
    #: In metres, and so close that straight lines join them.
    points: Floats

    @cached_property
    def _curve(self) -> curves.Curve:
        return curves.polyline(self.points)

    @cached_property
    def distances(self) -> Floats:
        return triangles.distances_along(self.points)

    @property
    def length_m(self) -> float:
        return float(self.distances[-1])

    def at(self, distances: Floats | Sequence[float]) -> Floats:
        """Beyond its ends it runs straight on."""
        return self._curve.at(np.asarray(distances, float))[0]

    def frames(self, distances: Floats) -> Floats:
        return self._curve.frames(distances)

    def chord(self, rear_m: float, front_m: float) -> Floats:
        """The upright frame of something rigid whose ends are on the axis, at its front."""
        rear, front = self.at([rear_m, front_m])
        way = triangles.unit(front - rear)
        return frame(front.tolist(), (np.eye(3)[2] - way * way[2]).tolist(), way.tolist())

    def nearest(self, points: Floats) -> tuple[Floats, Floats]:
        """For each point, how far along the axis it is, and how far from it."""
        from scipy.spatial import KDTree

        near = self.distances[KDTree(self.points).query(points)[1]]
        along = near + triangles.dot(points - self.at(near), self._curve.at(near)[1])
        return along, triangles.lengths(points - self.at(along))


def _stations(start: float, end: float, metres: float = 1.0) -> Floats:
    if not 0 < (end - start) * metres <= 1.5 * MAX_LENGTH_M:
        raise ValueError("It has no length, or too much.")
    return np.linspace(start, end, 2 + int((end - start) * metres / _STEP_M))


def smooth(points: Floats) -> Floats:
    """A curve through them. A long straight stays straight beside the close points of a bend."""
    distances = triangles.distances_along(points)
    order: Literal[1, 2] = 2 if len(points) > 2 else 1
    slopes = triangles.unit(np.gradient(points - points[0], distances, axis=0, edge_order=order))
    return curves.Curve(distances, points, slopes).at(_stations(0, distances[-1]))[0]


def from_table(points: Sequence[Sequence[float]]) -> Axis:
    return Axis(KEY, Message(gettext_noop("Table of points")), smooth(np.array(points, float)))


def from_rings(rings: list[Json]) -> Iterator[Axis]:
    """From the back of each run's first ring to the front of its last."""
    for run, members in groupby(rings, lambda ring: ring["run"]):
        own = list(members)
        start, end = (
            np.add(ring["centre"], np.multiply(ring["direction"], side * ring["width_m"] / 2))
            for ring, side in ((own[0], -1), (own[-1], 1))
        )
        numbers = {"first": own[0]["number"], "last": own[-1]["number"]}
        label = Message(gettext_noop("Rings %(first)d to %(last)d"), numbers)
        yield Axis(
            f"rings-{run}", label, smooth(np.array([start, *(r["centre"] for r in own), end]))
        )


def from_model(source: Source) -> list[Axis]:
    """Its alignments, and the curves that are named like an axis."""
    file, found = source.file, list[Axis]()
    placements = Placements(read_units(file))
    shaped = file.referring_to(file.is_kind("IFCPRODUCTDEFINITIONSHAPE|IFCALIGNMENTCURVE"))
    for product in map(file.at, shaped.tolist()):
        named = _NAMED.search(" ".join(labels(product, 2, 4))) and "ALIGNMENT" not in product.kind
        if (named or product.kind == "IFCALIGNMENT") and len(found) < _MOST_AXES:
            with contextlib.suppress(*FAULTS), np.errstate(all="ignore"):
                who, points = identify(product), _points(source, product, placements)
                label = Message("%(name)s", {"name": who.name or who.ifc_class})
                found += [Axis(who.global_id, label, points)] * bool(np.abs(points).max() < 1e8)
    return found


def _points(source: Source, product: Entity, placements: Placements) -> Floats:
    if product[6] is None:
        line = product.one(7)  # IFC4X1 has it as an attribute.
    else:
        shapes = sorted(product.one(6).many(2), key=lambda one: one.label(2) != "Curve3D")
        items = [item for shape in shapes for item in shape.many(3)]
        items = [one for item in items for one in (item.many(0) if "SET" in item.kind else [item])]
        line = [item for item in items if _CURVES.fullmatch(item.kind)][:1][0]
    line = line.one(2) if line.kind == "IFCSEGMENTEDREFERENCECURVE" else line
    metres, curve = placements.units.metres, placements.curve(line)
    start, end, shift = curve.distances[0], curve.distances[-1], 0.0
    if line.kind == "IFCGRADIENTCURVE":
        length = placements.curve(line.one(2)).distances[-1]
        first = axis_frame(line.many(0)[0].one(1))[0, 3]
        # Some exporters count the profile by chainage, not from the start of the alignment.
        shift = _start_chainage(source, product, first) if first >= length else 0.0
        start, end = max(0, first - shift), min(length, end - shift)
    stations = _stations(start, end, metres)
    points = curve.at(stations)[0]
    points[:, 2] = curve.at(stations + shift)[0][:, 2]
    matrix = placements.matrix(product.optional(5))
    return (points @ matrix[:3, :3].T + matrix[:3, 3]) * metres


def _start_chainage(source: Source, alignment: Entity, default: float) -> float:
    for referent in source.file.all("IFCREFERENT"):
        if source.relations.parents.get(referent.row) == alignment.row:
            for value in source.said(referent.id).properties:
                if value.name == "Station" and isinstance(value.value, float):
                    return value.value
    return default
