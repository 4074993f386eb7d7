"""Vulnerable zones: boxes in which damage matters most."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from inspections.messages import gettext_noop

KINDS = {
    "sagging": gettext_noop("Sagging at mid-span"),
    "hogging": gettext_noop("Hogging over a support"),
    "shear": gettext_noop("Shear near a support"),
    "bearing": gettext_noop("Bearing area"),
    "joint": gettext_noop("Joint"),
}
MAX_ZONES = 1000
#: Boxes that differ by less than this are the same box, worked out twice.
_ALIKE_M, _ALIKE_DEG = 0.01, 0.05

Point = Sequence[float]


@dataclass(frozen=True)
class Box:
    centre: Point
    #: Along, across and up.
    size_m: Point
    #: Of its length, anticlockwise from the model's X.
    turn_deg: float

    @staticmethod
    def met_by(line: Sequence[Point], boxes: Sequence["Box"]) -> list[int]:
        """The places of those that it meets."""
        reach = max(math.dist(line[0], point) for point in line)
        return [
            number
            for number, box in enumerate(boxes)
            if math.dist(line[0], box.centre) <= reach + math.hypot(*box.size_m) and box.meets(line)
        ]

    def meets(self, line: Sequence[Point]) -> bool:
        """Whether a point, or any stretch of a line, lies in it."""
        local = [self._local(point) for point in line]
        return any(self._crosses(*ends) for ends in itertools.pairwise([*local[:1], *local]))

    def is_like(self, other: "Box") -> bool:
        """Tell whether both fill the same space. One of them may be turned end for end."""
        return (
            math.dist(self.centre, other.centre) < _ALIKE_M
            and math.dist(self.size_m, other.size_m) < _ALIKE_M
            and abs(math.remainder(self.turn_deg - other.turn_deg, 180)) < _ALIKE_DEG
        )

    def nearest_to_level(self, way: Point, level: float) -> Point:
        """Find a point of the box that lies at, or nearest to, `level` along the unit `way`."""
        cos, sin = math.cos(math.radians(self.turn_deg)), math.sin(math.radians(self.turn_deg))
        axes = (cos, sin, 0.0), (-sin, cos, 0.0), (0.0, 0.0, 1.0)
        halves = [
            math.copysign(size / 2, _dot(axis, way))
            for axis, size in zip(axes, self.size_m, strict=True)
        ]
        to_furthest_corner = [_dot(halves, column) for column in zip(*axes, strict=True)]
        share = (level - _dot(self.centre, way)) / _dot(to_furthest_corner, way)
        share = max(-1.0, min(1.0, share))
        return [
            middle + share * step
            for middle, step in zip(self.centre, to_furthest_corner, strict=True)
        ]

    def _local(self, point: Point) -> Point:
        x, y, z = (value - middle for value, middle in zip(point, self.centre, strict=True))
        cos, sin = math.cos(math.radians(self.turn_deg)), math.sin(math.radians(self.turn_deg))
        return x * cos + y * sin, y * cos - x * sin, z

    def _crosses(self, start: Point, end: Point) -> bool:
        enter, leave = 0.0, 1.0
        for a, b, size in zip(start, end, self.size_m, strict=True):
            half = size / 2 + 1e-6
            if min(a, b) > half or max(a, b) < -half:
                return False
            if a != b:
                first, last = sorted(((-half - a) / (b - a), (half - a) / (b - a)))
                enter, leave = max(enter, first), min(leave, last)
        return enter <= leave


@dataclass(frozen=True)
class Area:
    """The surface within an outline. One that is not flat is as thick as its outline bends."""

    outline: Sequence[Point]
    #: How far the damage reaches into the material, against `outward`.
    depth_m: float = 0.0
    outward: Point = (0.0, 0.0, 0.0)

    def reaches(self, boxes: Sequence[Box]) -> list[int]:
        """List the indices of the boxes that its outline meets, or that lie within that."""
        met = Box.met_by([*self.outline, self.outline[0]], boxes)
        normal = self._normal()
        if normal is None:
            return met
        levels = [_dot(point, normal) for point in self.outline]
        inward = -self.depth_m * _dot(self.outward, normal)
        low, high = min(levels) + min(inward, 0), max(levels) + max(inward, 0)
        first = self.outline[0]
        reach = max(math.dist(first, point) for point in self.outline) + self.depth_m

        def covers(box: Box) -> bool:
            if math.dist(first, box.centre) > reach + math.hypot(*box.size_m):
                return False
            level = max(low, min(high, _dot(box.centre, normal)))
            point = box.nearest_to_level(normal, level)
            return abs(_dot(point, normal) - level) < 1e-6 and self._surrounds(point, normal)

        return [index for index, box in enumerate(boxes) if index in met or covers(box)]

    def _edges_from(self, origin: Point) -> list[tuple[Point, Point]]:
        arms = [[a - b for a, b in zip(point, origin, strict=True)] for point in self.outline]
        return list(itertools.pairwise([*arms, arms[0]]))

    def _normal(self) -> Point | None:
        """Return the unit normal of the plane that it faces most, or None if it has no area."""
        crosses = [_cross(start, end) for start, end in self._edges_from(self.outline[0])]
        total = [sum(column) for column in zip(*crosses, strict=True)]
        length = math.hypot(*total)
        return [part / length for part in total] if length > 1e-9 else None

    def _surrounds(self, point: Point, normal: Point) -> bool:
        """Tell whether the outline, seen along the normal, winds around the point."""
        angle = sum(
            math.atan2(
                _dot(_cross(start, end), normal),
                _dot(start, end) - _dot(start, normal) * _dot(end, normal),
            )
            for start, end in self._edges_from(point)
        )
        return abs(angle) > math.pi


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Point, b: Point) -> Point:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
