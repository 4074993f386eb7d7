"""Relate a drawing's page to the model: each point (u, v) on it is a line of sight."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from inspections.messages import BadInput, gettext_noop

from .drawing_marks import Mark, Page
from .meshes import Floats
from .page_fitting import similarity
from .triangles import distances_along

#: The elevations are seen from the bridge's right and from its left.
VIEWS = ("plan", "underside", "right", "left")
_UP = np.array([0, 0, 1.0])
#: As shares of how far the pairs spread: how far one may be off, and when they lie in one line.
_MOST_RESIDUAL, _IN_LINE = 0.03, 0.05
_LEAST_SPREAD_M, _LEAST_SPREAD_PX = 0.5, 30
#: Turned by 3 degrees, an elevation shows lengths 0.14% too short.
_ALMOST_ALONG = math.cos(math.radians(3))
#: A box around the plan that is at most so much larger than the narrowest still follows its sides.
_LOOSEST_BOX = 1.2


class Pair(TypedDict):
    """One spot, as (u, v) on the page and in the model."""

    at: list[float]
    position: list[float]


class StoredFrame(TypedDict):
    view: str
    origin: list[float]
    u: list[float]
    v: list[float]
    sight: list[float]
    #: None if we have drawn the page.
    pairs: list[Pair]
    residual_m: float


@dataclass(frozen=True)
class Frame:
    #: In the model, of the page's top left corner.
    origin: Floats
    #: From there to the top right corner, and to the bottom left one.
    sides: Floats
    #: Away from whoever looks at the page.
    sight: Floats

    @classmethod
    def of(cls, stored: StoredFrame) -> "Frame":
        sides = np.array([stored["u"], stored["v"]])
        return cls(np.array(stored["origin"]), sides, np.array(stored["sight"]))

    def stored(self, view: str, pairs: Sequence[Pair] = (), residual_m: float = 0.0) -> StoredFrame:
        u, v = self.sides.tolist()
        return StoredFrame(
            view=view,
            origin=self.origin.tolist(),
            u=u,
            v=v,
            sight=self.sight.tolist(),
            pairs=list(pairs),
            residual_m=round(residual_m, 3),
        )

    def in_model(self, points: Floats) -> Floats:
        """Return a point on the line of sight of each (u, v)."""
        return self.origin + points @ self.sides

    def on_page(self, positions: Floats) -> Floats:
        return (positions - self.origin) @ np.linalg.pinv(self.sides)

    def apart_m(self, position: Floats, points: Floats) -> Floats:
        """Return how far the position is from the line of sight of each (u, v)."""
        return np.linalg.norm((points - self.on_page(position)) @ self.sides, axis=-1)

    def transform_to(self, other: "Frame") -> list[list[float]]:
        """Return the two rows of three that take (u, v, 1) on this page to the other."""
        corner, right, down = other.on_page(self.in_model(np.array([[0, 0], [1, 0], [0, 1.0]])))
        return np.column_stack([right - corner, down - corner, corner]).tolist()


def directions(view: str, along: Floats) -> Floats:
    """Return the rows right, down and away, for a bridge that runs `along` in plan."""
    left = np.cross(_UP, along)
    right, down = {
        "plan": (along, -left),
        "underside": (along, left),
        "right": (along, -_UP),
        "left": (-along, -_UP),
    }[view]
    return np.array([right, down, np.cross(right, down)])


def long_axis(points: Floats) -> Floats:
    """Return the direction in plan in which the points have the narrowest box."""
    angles = np.radians(np.arange(-90, 90, 0.25))
    across = (points[:: 1 + len(points) // 5000, :2] - points[0, :2]) @ [
        -np.sin(angles),
        np.cos(angles),
    ]
    widths = np.ptp(across, axis=0) + 1e-6 * np.abs(angles)
    angle = angles[widths.argmin()]
    return np.array([math.cos(angle), math.sin(angle), 0])


def direction_to_draw(points: Floats, known: Floats | None, former: Floats | None) -> Floats:
    """Return the way from the first support to the last if it is `known`, else the long side.

    The `former` one stays where it will do, as marks cannot follow an elevation that has turned.
    """
    along = long_axis(points) if known is None else known
    if former is None:
        return along
    if known is not None:
        cosine = float(known @ former)
        return math.copysign(1, cosine) * former if abs(cosine) > _ALMOST_ALONG else known
    kept_m2, best_m2 = (
        np.ptp(points @ directions("plan", way)[:2].T, axis=0).prod() for way in (former, along)
    )
    return former if kept_m2 <= _LOOSEST_BOX * best_m2 else along


def tie(page: Page, view: str, along: Floats, pairs: Sequence[Pair]) -> StoredFrame:
    """Fit the shift, turn and even scale that take the pairs from the page to this view.

    An underside is often drawn as if seen through the deck. So pairs that do not lie in one line
    may also mirror the page.
    """
    axes = directions(view, along)
    positions = np.array([pair["position"] for pair in pairs])
    middle = positions.mean(axis=0)
    # As complex numbers, a turn with an enlargement is one factor.
    seen = (positions - middle) @ axes[:2].T @ (1, 1j)
    pixels = page.pixels([pair["at"] for pair in pairs]) @ (1, 1j)
    spread_m = float(np.abs(seen[:, None] - seen).max())
    if spread_m < _LEAST_SPREAD_M or np.abs(pixels - pixels[0]).max() < _LEAST_SPREAD_PX:
        raise BadInput(gettext_noop("Give two or more pairs of points that lie well apart."))
    corners = np.array([0, page.width, 1j * page.height])
    fits = [_fit(pixels, seen, corners)]
    extents = np.linalg.svd(np.column_stack([seen.real, seen.imag]), compute_uv=False)
    if extents[1] > _IN_LINE * extents[0]:
        fits.append(_fit(pixels.conj(), seen, corners.conj()))
    residual_m, placed = min(fits, key=lambda fit: fit[0])
    if residual_m > _MOST_RESIDUAL * spread_m:
        raise BadInput(
            gettext_noop(
                "The pairs disagree by %(metres).2f m. Check that each has the same spot on both, "
                "and that the drawing has the same scale in both directions."
            ),
            metres=residual_m,
        )
    origin, right, down = middle + np.column_stack([placed.real, placed.imag]) @ axes[:2]
    frame = Frame(origin, np.array([right - origin, down - origin]), axes[2])
    return frame.stored(view, pairs, residual_m)


def moved_ties(frames: Sequence[StoredFrame], transform: list[list[float]]) -> list[StoredFrame]:
    """Return a page's ties for its revision, to which the two rows of three take (u, v, 1)."""
    turn, shift = np.array(transform)[:, :2].T, np.array(transform)[:, 2]
    moved = []
    for stored in (stored for stored in frames if stored["pairs"]):
        frame = Frame.of(stored)
        sides = np.linalg.solve(turn, frame.sides)
        pairs = [
            Pair(at=(pair["at"] @ turn + shift).clip(0, 1).tolist(), position=pair["position"])
            for pair in stored["pairs"]
        ]
        frame = Frame(frame.origin - shift @ sides, sides, frame.sight)
        moved.append(frame.stored(stored["view"], pairs, stored["residual_m"]))
    return moved


def _fit(starts: np.ndarray, ends: np.ndarray, others: np.ndarray) -> tuple[float, np.ndarray]:
    """Return how far the worst pair is off, and where the others come to lie."""
    factor, shift = similarity(starts, ends)
    return float(np.abs(factor * starts + shift - ends).max()), factor * others + shift


def spots_of(mark: Mark) -> Floats:
    """Return the points (n, 2) that may stand for a mark, the most fitting one first."""
    points = np.array(mark["points"], float)
    if mark["kind"] == "point":
        return points
    if mark["kind"] == "area":
        middle = points.mean(axis=0)
    else:
        stations = distances_along(points)
        middle = np.array([np.interp(stations[-1] / 2, stations, part) for part in points.T])
    return np.array([middle, *points[:: 1 + len(points) // 8]])


def moved(stored: StoredFrame, matrix: Floats) -> StoredFrame:
    """Return the frame in other coordinates, to which a matrix turns, scales evenly and shifts."""
    linear, shift, frame = matrix[:3, :3], matrix[:3, 3], Frame.of(stored)
    scale = float(np.linalg.norm(linear[0]))
    pairs = [
        Pair(at=pair["at"], position=(linear @ pair["position"] + shift).tolist())
        for pair in stored["pairs"]
    ]
    there = Frame(
        linear @ frame.origin + shift, frame.sides @ linear.T, linear @ frame.sight / scale
    )
    return there.stored(stored["view"], pairs, scale * stored["residual_m"])
