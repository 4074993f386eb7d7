"""Check and measure the points, lines and areas by which findings are marked on drawings.

A point is (u, v): fractions of the whole, unturned page from its top left. So the two have
different lengths, unless the page is square.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict

import numpy as np

from inspections.messages import BadInput, gettext_noop

KINDS = ("point", "line", "area")
#: Of one finding, on all drawings.
MAX_MARKS = 100
#: Of one mark, and of all marks of a finding.
MAX_POINTS, MAX_POINTS_IN_ALL = 500, 2000
#: In fractions of a page's area. It is a ten-thousandth of a pixel on the largest page.
_NO_AREA = 2.5e-13


class Mark(TypedDict):
    drawing: int
    kind: str
    points: list[list[float]]


class Quantity(TypedDict):
    length_m: float | None
    area_m2: float | None


@dataclass(frozen=True)
class Page:
    """A drawing's size in pixels, and its scale if it has one."""

    width: int
    height: int
    metres_per_pixel: float | None

    def pixels(self, points: Sequence[Sequence[float]]) -> np.ndarray:
        """Return the points (n, 2) in pixels, in which both directions are alike."""
        return np.array(points, float) * (self.width, self.height)


def check_counts(marks: int, points: int) -> None:
    """Refuse more marks, or more points in all, than a finding can have."""
    if marks > MAX_MARKS:
        text = gettext_noop("A finding can have at most %(most)d marks on drawings.")
        raise BadInput(text, most=MAX_MARKS)
    if points > MAX_POINTS_IN_ALL:
        text = gettext_noop("A finding's marks can have at most %(most)d points in all.")
        raise BadInput(text, most=MAX_POINTS_IN_ALL)


def checked_points(kind: str, points: Any) -> list[list[float]]:
    """Return the points as floats, or refuse those that make no mark of this kind."""
    if not isinstance(points, list):
        raise BadInput(gettext_noop("Give its points as a list of [u, v]."))
    if kind == "point" and len(points) != 1:
        raise BadInput(gettext_noop("A point has exactly one [u, v]."))
    if len(points) > MAX_POINTS:
        raise BadInput(gettext_noop("A mark can have at most %(most)d points."), most=MAX_POINTS)
    if not all(map(is_on_page, points)):
        raise BadInput(
            gettext_noop(
                "Each point must lie on the drawing: two fractions [u, v] from 0 to 1, "
                "counted from its top left."
            )
        )
    floats = [[float(u), float(v)] for u, v in points]
    different = len(set(map(tuple, floats)))
    if kind == "line" and different < 2:
        raise BadInput(gettext_noop("A line needs at least two different points."))
    if kind == "area":
        _check_outline(floats, different)
    return floats


def is_on_page(point: Any) -> bool:
    is_pair = isinstance(point, list) and len(point) == 2
    return is_pair and all(type(part) in (int, float) and 0 <= part <= 1 for part in point)


def _check_outline(points: list[list[float]], different: int) -> None:
    if different < 3:
        raise BadInput(gettext_noop("An area needs at least three different points."))
    corners = np.array(points)
    corners = corners[(corners != np.roll(corners, 1, axis=0)).any(axis=1)]
    is_straight = not np.any(np.abs(_turns(corners[0], corners[1], corners)) > _NO_AREA)
    if is_straight:
        raise BadInput(gettext_noop("An area's points must not all lie in one line."))
    if _meets_itself(corners):
        raise BadInput(
            gettext_noop("An area's outline must not cross itself. Put its points in order.")
        )


def _turns(start: np.ndarray, end: np.ndarray, point: np.ndarray) -> np.ndarray:
    """Return twice the signed area of each triangle, whose sign is the side of the point."""
    along, off = end - start, point - start
    return along[..., 0] * off[..., 1] - along[..., 1] * off[..., 0]


def _meets_itself(corners: np.ndarray) -> bool:
    """Tell whether two edges that are no neighbours cross or touch."""
    count = len(corners)
    first, second = np.triu_indices(count, 2)
    apart = second - first < count - 1
    ends = np.roll(corners, -1, axis=0)
    a, b, c, d = (at[edges[apart]] for edges in (first, second) for at in (corners, ends))
    boxes_meet = (np.minimum(a, b) <= np.maximum(c, d)) & (np.minimum(c, d) <= np.maximum(a, b))
    straddles = _turns(a, b, c) * _turns(a, b, d) <= 0
    is_straddled = _turns(c, d, a) * _turns(c, d, b) <= 0
    return bool(np.any(boxes_meet.all(axis=1) & straddles & is_straddled))


def measure(mark: Mark, page: Page | None) -> Quantity:
    """Return a line's length or an area's size. Both are None for a point, or without a scale."""
    quantity = Quantity(length_m=None, area_m2=None)
    if page is None or not page.metres_per_pixel:
        return quantity
    points_m = page.pixels(mark["points"]) * page.metres_per_pixel
    if mark["kind"] == "line":
        length_m = np.linalg.norm(np.diff(points_m, axis=0), axis=1).sum()
        quantity["length_m"] = round(float(length_m), 6)
    elif mark["kind"] == "area":
        doubled_m2 = _turns(points_m[0], points_m[:-1], points_m[1:]).sum()
        quantity["area_m2"] = round(abs(float(doubled_m2)) / 2, 8)
    return quantity


def in_order(marks: Sequence[Mark]) -> list[Mark]:
    """Sort marks as they are stored: by drawing, and on each drawing as they were given."""
    return sorted(marks, key=lambda mark: mark["drawing"])


def widest_area_m(marks: Sequence[Mark], pages: Mapping[int, Page]) -> float:
    """Return how far across the widest area is, or 0 if none lies on a drawing with a scale."""
    widest_m = 0.0
    for mark in marks:
        page = pages.get(mark["drawing"])
        if mark["kind"] == "area" and page and page.metres_per_pixel:
            corners = page.pixels(mark["points"])
            across = np.linalg.norm(corners[:, None] - corners, axis=2).max()
            widest_m = max(widest_m, float(across) * page.metres_per_pixel)
    return widest_m
