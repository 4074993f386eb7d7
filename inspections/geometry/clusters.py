"""Gather points that are near each other, directly or through others."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

Point = Sequence[float]
_AROUND = list(itertools.product((-1, 0, 1), repeat=3))


class Neighbours:
    """Points by their ids, in cells as wide as the reach."""

    def __init__(self, points: Mapping[int, Point], reach_m: float) -> None:
        self.reach_m = reach_m
        self._cells: dict[tuple[int, ...], dict[int, Point]] = defaultdict(dict)
        for key, point in points.items():
            self._cells[self._cell(point)][key] = point

    def near(self, point: Point) -> Iterator[tuple[float, int]]:
        """The distance and the id of each point within reach."""
        x, y, z = self._cell(point)
        for dx, dy, dz in _AROUND:
            for key, other in self._cells.get((x + dx, y + dy, z + dz), {}).items():
                if (distance := math.dist(point, other)) <= self.reach_m:
                    yield distance, key

    def take(self, key: int, point: Point) -> bool:
        return self._cells[self._cell(point)].pop(key, None) is not None

    def _cell(self, point: Point) -> tuple[int, ...]:
        return tuple(math.floor(value / self.reach_m) for value in point)


def clusters(points: Mapping[int, Point], reach_m: float) -> list[list[int]]:
    left, found = Neighbours(points, reach_m), []
    for seed in points:
        if left.take(seed, points[seed]):
            members = [seed]
            for member in members:  # It grows as we go.
                near = [key for _, key in left.near(points[member])]
                members += [key for key in near if left.take(key, points[key])]
            found.append(members)
    return found
