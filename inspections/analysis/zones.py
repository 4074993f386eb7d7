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
