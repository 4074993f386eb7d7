"""Know a scan's hollows again in its next comparison, however the scan is aligned then."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

Point = Sequence[float]

_MARGIN_M = 0.02


@dataclass(frozen=True)
class Place:
    centre: Point
    #: The low corner, and then the high one.
    bounds: Sequence[float]

    def holds(self, point: Point) -> bool:
        return all(
            self.bounds[axis] - _MARGIN_M <= point[axis] <= self.bounds[axis + 3] + _MARGIN_M
            for axis in range(3)
        )

    def moved_to(self, centre: Point) -> "Place":
        shift = [new - old for new, old in zip(centre, self.centre, strict=True)]
        return Place(centre, [limit + shift[at % 3] for at, limit in enumerate(self.bounds)])


def to_model(transform: Sequence[Point], in_scan: Point) -> list[float]:
    import numpy as np

    return (np.array(transform) @ [*in_scan, 1])[:3].tolist()


def to_scan(transform: Sequence[Point], in_model: Point) -> list[float]:
    import numpy as np

    return np.linalg.solve(transform, [*in_model, 1])[:3].tolist()


def same_hollows(earlier: Sequence[Place], later: Sequence[Place]) -> dict[int, int]:
    """Map the index of each later hollow that was known before to its index in `earlier`.

    Two are the same if each holds the other's centre, and the nearest such pairs go first.
    """
    pairs = sorted(
        (math.dist(old.centre, new.centre), old_index, new_index)
        for old_index, old in enumerate(earlier)
        for new_index, new in enumerate(later)
        if old.holds(new.centre) and new.holds(old.centre)
    )
    matched: dict[int, int] = {}
    taken = set()
    for _distance, old_index, new_index in pairs:
        if new_index not in matched and old_index not in taken:
            matched[new_index] = old_index
            taken.add(old_index)
    return matched
