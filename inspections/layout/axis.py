"""The line along a bridge, and the level of its road."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import CrossSection

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.geometry.raster import Raster

from .contacts import spread
from .parts import Part, flat_cross

_POINTS = 120
#: A road climbs no more than this, and what is further from its level than that is not road.
_STEEPEST, _KERB_M = 0.12, 0.7


@dataclass(frozen=True, eq=False)
class Axis:
    """A polyline in plan. Its first and last stretch run on without end."""

    points: Floats

    @cached_property
    def _ways(self) -> Floats:
        return triangles.unit(np.diff(self.points, axis=0))

    @cached_property
    def _stations(self) -> Floats:
        return triangles.distances_along(self.points)

    def unroll(self, points: Floats) -> Floats:
        """As the distance along it, the distance to its left, and the height."""
        flat = points.reshape(-1, 3)
        chord = triangles.unit(self.points[-1] - self.points[0])
        at = np.searchsorted(self.points[1:-1] @ chord, flat[:, :2] @ chord)
        for _ in range(3):
            arms = flat[:, :2] - self.points[at]
            along = self._stations[at] + triangles.dot(arms, self._ways[at])
            left = flat_cross(self._ways[at], arms)
            at = np.searchsorted(self._stations[1:-1], along)
        return np.column_stack([along, left, flat[:, 2]]).reshape(points.shape)

    def reversed(self) -> "Axis":
        return Axis(self.points[::-1].copy())

    def way_at(self, along: float) -> Floats:
        return self._ways[np.searchsorted(self._stations[1:-1], along)]

    def place(self, along: float, left: float = 0) -> Floats:
        at = np.searchsorted(self._stations[1:-1], along)
        x, y = way = self._ways[at]
        return self.points[at] + (along - self._stations[at]) * way + left * np.array([-y, x])


def crowning(parts: Sequence[Part]) -> list[Part]:
    """Slender things on top of the deck, such as kerbs and railings. They run with the road."""
    plates = [p for p in parts if p.plan[2] > 2 and np.ptp(p.box[:, 2]) < 0.5 * p.plan[1]]
    plates = sorted(plates, key=lambda p: -p.plan[1] * p.plan[2])[:200]
    boxes = np.reshape([triangles.box_of(p.box, 1.0) for p in plates], (-1, 2, 3))
    slender = [p for p in parts if p.plan[1] > max(2.5, 4 * p.plan[2]) and p.footprint.area()]
    found = []
    for part in sorted(slender, key=lambda p: -p.plan[1])[:200]:
        places = spread(part.footprint)[::8]
        column = part.box + np.array([[0, 0, 0], [0, 0, np.inf]])
        near = np.flatnonzero(triangles.touching(boxes[:, 0], boxes[:, 1], column)).tolist()
        if near and 0.15 < np.ptp(part.box[:, 2]) < 2 + 0.06 * part.plan[1]:
            # Fill may lie between a kerb beside the pavement and a culvert's slab.
            if (boxes[near, 1, 2] - 1 < part.box[1, 2]).all():
                column[0, 2] = -np.inf
                near = np.flatnonzero(triangles.touching(boxes[:, 0], boxes[:, 1], column)).tolist()
            own, tops = part.heights(places)[1], [plates[n].heights(places)[1] for n in near]
            over = np.isfinite(highest := np.max(tops, axis=0)) & np.isfinite(own)
            if over.mean() > 0.3 and np.median(own[over] - highest[over]) > 0.1:
                found.append(part)
    return found


def _direction(parts: Sequence[Part]) -> Floats:
    """That of most long and slender things: girders, kerbs and railings."""
    ways, lengths, widths = (
        np.array(column) for column in zip(*(p.plan for p in parts), strict=True)
    )
    heights = np.array([np.ptp(part.box[:, 2]) for part in parts])
    votes = (
        lengths**2
        * (1.02 - widths / (lengths + 1e-9))
        * np.clip(lengths / (4 * heights + 1e-9), 0, 1) ** 2
    )
    best = np.argsort(-votes)[:300]
    alike = ways[best] @ ways[best].T
    winner = ((abs(alike) > 0.94) @ votes[best]).argmax()
    way = triangles.unit(
        (np.sign(alike[winner]) * (abs(alike[winner]) > 0.94) * votes[best]) @ ways[best]
    )
    return way * np.sign(way[abs(way).argmax()])


def _middles(part: Part, turn: Floats) -> Floats:
    """Points on the middle line of its footprint, away from its ends."""
    shape = part.footprint.transform(np.column_stack([turn, np.zeros(2)]))
    x0, y0, x1, y1 = shape.bounds()
    inset = min(0.3 * (x1 - x0), max(0.1 * (x1 - x0), part.plan[2] / 2))
    strips = [
        shape ^ CrossSection.square((0.02, y1 - y0)).translate((x, y0))
        for x in np.linspace(x0 + inset, x1 - inset, 9)
    ]
    return np.reshape(
        [np.reshape(s.bounds(), (2, 2)).mean(axis=0) for s in strips if s.area()], (-1, 2)
    )


def fit_axis(parts: Sequence[Part], guides: Sequence[Part], *, turned: bool = False) -> Axis:
    """One curve that all long elements follow, each at its own distance.

    The `guides` tell roughly which way it runs. With `turned`, it runs across them.
    """
    way = _direction(guides)
    if turned:
        way = np.array([-way[1], way[0]])
        way *= np.sign(way[abs(way).argmax()])
    turn = np.array([way, [-way[1], way[0]]])
    aligned = [p for p in parts if abs(p.plan[0] @ way) > 0.8 and p.plan[1] > 2.5 * p.plan[2]]
    aligned = sorted(aligned, key=lambda p: -p.plan[1])[:60]
    aligned = [p for p in aligned if p.plan[1] > 0.1 * aligned[0].plan[1] and p.footprint.area()]
    lines = [line for part in aligned if len(line := _middles(part, turn)) > 3]
    seen = np.concatenate([part.points[:, :2] for part in aligned or parts]) @ turn.T
    middle, half = (seen.max(axis=0) + seen.min(axis=0)) / 2, np.ptp(seen[:, 0]) / 2 + 1e-6
    x = np.linspace(-1, 1, _POINTS)
    y = np.zeros(_POINTS)
    if lines:
        powers = [np.vander((line[:, 0] - middle[0]) / half, 5)[:, :-1] for line in lines]
        known = np.concatenate([one - one.mean(axis=0) for one in powers])
        offsets = np.concatenate([line[:, 1] - line[:, 1].mean() for line in lines])
        y = np.polyval([*_robust(known, offsets, 0.05), 0], x)
        y = y if np.ptp(y) > 0.02 else np.zeros(_POINTS)
    rough = Axis(np.column_stack([middle[0] + half * x, middle[1] + y]) @ turn)
    # The longest elements lie at the edges or are the deck, so their middle is the bridge's.
    longest = [p for p in aligned if p.plan[1] > 0.5 * aligned[0].plan[1]] or parts
    left = np.concatenate([rough.unroll(part.points)[:, 1] for part in longest])
    along = rough.unroll(np.column_stack([rough.points, x]))[:, 0]
    return Axis(np.array([rough.place(at, (left.min() + left.max()) / 2) for at in along]))


def _robust(known: Floats, values: Floats, near: float) -> Floats:
    """A least-squares fit that heeds little what lies further than `near` from it."""
    off = np.zeros(len(values))
    for _ in range(8):
        weights = 1 / np.hypot(1, off / near)
        fit = np.linalg.lstsq(known * weights[:, None], values * weights, rcond=1e-4)[0]
        off = values - known @ fit
    return fit.astype(float)


class Road:
    """The smooth surface that most of the bridge shows from above. It takes unrolled points."""

    def __init__(self, unrolled: Sequence[Floats], box: Floats) -> None:
        """`unrolled` are the elements' triangles, and `box` is where to look."""
        self._box = box[:, :2]
        size = np.array([200, 40])
        per_m = size / np.maximum(np.ptp(self._box, axis=0), 1e-3)
        raster = Raster(*size)
        corners = np.concatenate(unrolled)
        raster.draw(np.dstack([(corners[..., :2] - self._box[0]) * per_m, corners[..., 2]]))
        tops = np.ma.masked_invalid(raster.depths())
        seen = ~np.ma.getmaskarray(tops)
        self._along, self._levels, self._fall = box[:1, 0], box[1:, 2], np.zeros(2)
        if not seen.any():
            return
        places = (np.dstack([*np.indices(tops.shape)][::-1]) + 0.5) / per_m + self._box[0]
        for _ in range(2):
            level = tops - self._terms(places) @ self._fall
            middles = np.ma.median(level, axis=0).data
            # Beyond the deck, walls and their footings cover too little to be a road.
            cover = (abs(level - middles) < _KERB_M).filled(False).sum(axis=0)
            filled = (
                cover >= max(1, 0.45 * np.quantile(cover[cover > 0], 0.9))
                if cover.any()
                else seen.any(axis=0)
            )
            self._along, self._levels = _profile(places[0, filled, 0], middles[filled])
            rest = (tops.data - np.interp(places[..., 0], self._along, self._levels))[seen]
            if (near := abs(rest) < _KERB_M).any():
                self._fall = _robust(self._terms(places[seen][near]), rest[near], 0.05)

    def _terms(self, places: Floats) -> Floats:
        """Of the fall across it, which may change along it."""
        within = np.clip(places[..., :2], *self._box) - self._box.mean(axis=0)
        s, t = np.moveaxis(2 * within / np.maximum(np.ptp(self._box, axis=0), 1e-3), -1, 0)
        return np.stack([t, s * t], axis=-1)

    def level(self, places: Floats) -> Floats:
        middle = np.interp(places[..., 0], self._along, self._levels)
        return middle + self._terms(places) @ self._fall


def _profile(along: Floats, tops: Floats) -> tuple[Floats, Floats]:
    """Without short humps, such as a pylon, and without drops, as to a footing or into a gap."""
    window = np.lib.stride_tricks.sliding_window_view(np.pad(tops, 8, "edge"), 17)
    smooth = np.median(window, axis=1)
    lowest = (smooth - _STEEPEST * abs(along[:, None] - along)).max(axis=1)
    road = smooth > lowest - 0.2
    along, smooth = along[road], smooth[road]
    if np.ptp(along) < 2:
        return along, smooth
    # It runs on for a while as it ends.
    ends = (along < along[0] + 15, along > along[-1] - 15)
    first, last = (
        np.polyfit(along[end], smooth[end], 1)[0] if end.sum() > 3 else 0 for end in ends
    )
    rises = 15 * np.clip([-first, last], -0.06, 0.06)
    return np.r_[along[0] - 15, along, along[-1] + 15], np.r_[
        smooth[0] + rises[0], smooth, smooth[-1] + rises[1]
    ]
