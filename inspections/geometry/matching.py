"""Recognise an element in another revision of its model by its box.

Boxes are [xmin, ymin, zmin, xmax, ymax, zmax] in metres.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from .meshes import Floats

#: A position this near to a box is on its element.
MARGIN_M = 0.05
#: Boxes are alike if no side lies further from its counterpart than this share of the diagonal.
_ALIKE = 0.2

Box = Sequence[float]


def holds(box: Box, point: Sequence[float]) -> bool:
    return all(box[n] - MARGIN_M <= point[n] <= box[n + 3] + MARGIN_M for n in range(3))


def successor(
    old: Box, point: Sequence[float] | None, boxes: Floats, same_class: Sequence[bool]
) -> int | None:
    """Which of `boxes` stands where `old` stood, if any.

    That is the most alike one. If none is alike, the element may have been split, and it is the
    most alike one of its class that holds the point.
    """
    if not len(boxes):
        return None
    diagonal = max(float(np.linalg.norm(np.subtract(old[3:], old[:3]))), MARGIN_M)
    difference = np.abs(boxes - old).max(axis=1) / diagonal
    # A long girder's neighbour is alike by that measure, so they must also touch.
    fitting = (difference <= _ALIKE) & _overlap(boxes, old[:3], old[3:])
    if not fitting.any() and point is not None:
        fitting = _overlap(boxes, point, point) & same_class
    cost = np.where(fitting, difference + 0.05 * ~np.array(same_class), np.inf)
    return int(cost.argmin()) if fitting.any() else None


def _overlap(boxes: Floats, low: Sequence[float], high: Sequence[float]) -> NDArray[np.bool_]:
    return np.all((boxes[:, :3] - MARGIN_M <= high) & (boxes[:, 3:] + MARGIN_M >= low), axis=1)


def carried(point: Sequence[float], old: Box, new: Box) -> list[float]:
    """The place in the new box that corresponds to the point in the old one."""
    if holds(new, point):
        return list(point)
    low, size = np.array(old[:3]), np.maximum(np.subtract(old[3:], old[:3]), 1e-6)
    return ((point - low) / size * np.subtract(new[3:], new[:3]) + new[:3]).round(4).tolist()


def share_in_common(one: dict[str, Box], other: dict[str, Box]) -> float:
    """The share of the smaller model that is in both, by GlobalId or else by an equal box."""
    small, large = sorted((one, other), key=len)
    places = {tuple(round(side, 2) for side in box) for box in large.values()}
    common = (
        key in large or tuple(round(side, 2) for side in box) in places
        for key, box in small.items()
    )
    return sum(common) / max(1, len(small))
