"""Where things are: local placements, and placements along a curve. All in doubles."""

import functools
from dataclasses import replace

import numpy as np

from inspections.geometry.meshes import Floats

from . import curves, notes
from .curves import Curve
from .curves_ifc4x1 import alignment_curve, horizontal_segment
from .frames import IDENTITY, axis_frame, frame, vector
from .outlines import points_of
from .step import FAULTS, Entity, Unsupported
from .units import Units


def offsets_of(position: Entity) -> tuple[float, float, float, float]:
    """A distance along a curve, and the offsets from there: ahead, to the left and up."""
    return position[0], position[3] or 0.0, position[1] or 0.0, position[2] or 0.0


class Placements:
    def __init__(self, units: Units) -> None:
        self.units = units
        self.matrix = functools.lru_cache(5000)(self._matrix)
        self._curves: dict[int, Curve] = {}

    def curve(self, entity: Entity) -> Curve:
        if entity.id not in self._curves:
            self._curves[entity.id] = self._read_curve(entity)
        return self._curves[entity.id]

    def _read_curve(self, entity: Entity) -> Curve:
        if entity.kind == "IFCGRADIENTCURVE":
            return curves.with_heights(self.curve(entity.one(2)), self._segments(entity))
        if entity.kind == "IFCCOMPOSITECURVE":
            return self._segments(entity)
        if entity.kind == "IFCALIGNMENTCURVE":
            return alignment_curve(entity, self.units)
        if entity.kind.endswith("SEGMENT2D"):
            return horizontal_segment(entity, self.units)
        if entity.kind == "IFCOFFSETCURVEBYDISTANCES":
            offsets = np.array([offsets_of(position) for position in entity.many(1)])
            curve = curves.shifted(self.curve(entity.one(0)), offsets[:, [0, 2, 3]], self.units)
            return _counted_as_meant(entity, curve, offsets[0, 0])
        if entity.kind == "IFCLINE":
            start = np.array(vector(entity.one(0)))
            return curves.polyline(np.array([start, start + vector(entity.one(1).one(0))]))
        return curves.polyline(points_of(entity, self.units))

    def _segments(self, entity: Entity) -> Curve:
        segments = entity.many(0)
        if any(segment.kind != "IFCCURVESEGMENT" for segment in segments):
            raise Unsupported(entity.kind)
        # An alignment closes with a segment of no length, whose direction is often arbitrary.
        return curves.chain([curves.curve_segment(s, self.units) for s in segments if s[3]])

    def _matrix(self, placement: Entity | None) -> Floats:
        if placement is None:
            return IDENTITY
        if placement.kind == "IFCLOCALPLACEMENT":
            own = self._axes(placement.optional(1))
            parent = placement.optional(0)
            return self.matrix(parent) @ own if parent else own
        if placement.kind != "IFCLINEARPLACEMENT":
            raise Unsupported(placement.kind)
        count = len(placement.values)
        try:
            own = self._along_ifc4x1(placement) if count > 3 else self._axes(placement.one(1))
        except FAULTS:
            own = axis_frame(placement.one(count - 1))  # Where the exporter worked it out to be.
        return own if count == 4 else self.matrix(placement.optional(0)) @ own

    def _axes(self, axes: Entity | None) -> Floats:
        if axes is None or axes.kind != "IFCAXIS2PLACEMENTLINEAR":
            return axis_frame(axes)
        position = axes.one(0)
        return self._on_curve(position.one(4), position, axes.optional(1), axes.optional(2))

    def _on_curve(
        self, curve: Entity, position: Entity, up: Entity | None = None, along: Entity | None = None
    ) -> Floats:
        distance, *offsets = offsets_of(position)
        local = self.curve(curve).frames(np.array([distance]))[0]
        origin = local[:3, :3] @ offsets + local[:3, 3]
        x, _, z = local[:3, :3].T.tolist()
        return frame(origin.tolist(), vector(up, z), vector(along, x))

    def _along_ifc4x1(self, placement: Entity) -> Floats:
        curve, position, turn = (placement.optional(n) for n in _ifc4x1_attributes(placement)[:3])
        if curve is None or position is None:
            raise LookupError("It names no place on a curve.")
        on_curve = self._on_curve(curve, position)
        upright = frame(on_curve[:3, 3].tolist(), (0, 0, 1), on_curve[:3, 0].tolist())
        if turn is None:
            return upright
        left, up = vector(turn.optional(0), (0, 1, 0)), vector(turn.optional(1), (0, 0, 1))
        return upright @ frame((0, 0, 0), up, np.cross(left, up).tolist())


def _ifc4x1_attributes(placement: Entity) -> range:
    """Curve, distance, orientation and worked-out position. IFC4X2 put the parent before them."""
    return range(len(placement.values) - 4, len(placement.values))


def _counted_as_meant(entity: Entity, curve: Curve, first_offset: float) -> Curve:
    """The standard counts distances on an offset curve from the start of its base curve.

    Some exporters count from the first offset. A position that they worked out tells which.
    """
    for user in entity.file.users_of(entity):
        if user.kind == "IFCLINEARPLACEMENT" and len(user.values) > 3:
            _, position, _, worked_out = map(user.optional, _ifc4x1_attributes(user))
            if position and worked_out:
                points, _ = curve.at(np.array([0, first_offset]) + position[0])
                misses = np.linalg.norm((points - axis_frame(worked_out)[:3, 3])[:, :2], axis=1)
                if misses[1] < misses[0] / 2:
                    entity.file.notes.add(notes.OFFSET_ORIGIN, f"#{entity.id}")
                    return replace(curve, distances=curve.distances - first_offset)
                break
    return curve
