"""A bridge's superstructure, its supports and its spans."""

import copy
from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats

from . import spanning
from .axis import Road, fit_axis
from .contacts import Seat, seats_of
from .parts import Part

#: Seats that are closer than this along the bridge belong to one support.
_ONE_SUPPORT_M = 3.5


@dataclass(frozen=True, eq=False)
class Support:
    """A line across the bridge, which lies `skew` further along for each metre to the left."""

    along_m: float
    skew: float
    #: None where the model has nothing under the superstructure, and its end is taken.
    seats: list[Seat]

    def beyond(self, unrolled: Floats) -> Floats:
        return unrolled[..., 0] - self.along_m - self.skew * unrolled[..., 1]


class Bridge:
    def __init__(
        self,
        parts: list[Part],
        guides: list[Part],
        *,
        turned: bool = False,
        backwards: bool = False,
    ) -> None:
        """The `guides`, if any, are known to run along it."""
        self.parts, self.origin = parts, parts[0].origin
        self._solid = solid = [part for part in parts if not part.wiry] or parts
        axis = fit_axis(solid, guides or solid, turned=turned)
        self.axis = axis.reversed() if backwards else axis
        unrolled = {part: self.axis.unroll(part.corners) for part in solid}
        boxes = {part: triangles.box_of(corners) for part, corners in unrolled.items()}
        lengths = {part: np.ptp(box[:, 0]) for part, box in boxes.items()}
        longest = max(lengths.values())
        long = [boxes[part] for part in solid if lengths[part] > 0.25 * longest]
        self.road = Road(list(unrolled.values()), triangles.box_of(np.array(long)))
        #: Each part's limits along the axis, to its left, and above the road.
        self.extents = {part: triangles.box_of(self.straighten(part.points)) for part in parts}

    def told(
        self, girders: Set[Part], decks: Set[Part], across: Set[Part], below: Set[Part]
    ) -> "Bridge":
        """The same bridge, once it is known what spans, what ties that, and what is under it."""
        told = copy.copy(self)
        for derived in ("depth_m", "supports", "_deepest"):
            vars(told).pop(derived, None)
        told.lengthwise = [part for part in self.parts if part in girders or part in decks]
        told.substructure = set(below)
        told._resting = [*told.lengthwise, *(part for part in self.parts if part in across)]
        # Those that were found stay, unless nothing that supports is there.
        kept = [s for s in self.supports if any(seat.lower in below for seat in s.seats)]
        assumed = [one for one in self.supports if not one.seats]
        for one in [*(one for one in told.supports if one.seats), *assumed]:
            if all(abs(one.along_m - other.along_m) > self._one_support_m for other in kept):
                kept.append(one)
        kept = max(kept, self.supports, told.supports, key=lambda found: len(found) > 1)
        told.supports, told.depth_m = sorted(kept, key=lambda one: one.along_m), self.depth_m
        told.carriers = [p for p in told.lengthwise if p in girders or not self._over(p, girders)]
        return told

    def _over(self, part: Part, others: Set[Part]) -> bool:
        """Whether they are there for most of its length."""
        at = np.linspace(self.extents[part][0, 0], self.extents[part][1, 0], 20)[:, None]
        starts, ends = np.reshape([self.extents[one][:, 0] for one in others], (-1, 2)).T
        return bool(((starts <= at) & (at <= ends)).any(axis=1).mean() > 0.5)

    def straighten(self, points: Floats) -> Floats:
        """Along the axis, to its left, and above the road."""
        unrolled = self.axis.unroll(points)
        unrolled[..., 2] -= self.road.level(unrolled)
        return unrolled

    def size(self, part: Part) -> Floats:
        return np.ptp(self.extents[part], axis=0)

    @cached_property
    def vaulting(self) -> set[Part]:
        """Arches under the road and what stands on them, which neither support nor are the deck."""
        return spanning.vaulting(self._solid, self.extents, self.straighten)

    @cached_property
    def lids(self) -> list[Part]:
        """The slabs of a culvert, which are too short or too deep down to run with the road."""
        decks = {
            part
            for part in self._at_road
            if self.size(part)[1] > 2.5 and part.volume_m3 > 0.15 * part.footprint.area()
        }
        long = {part for part in self._at_road if self.size(part)[0] > 2 * _ONE_SUPPORT_M}
        if decks & long:
            return []
        others = [part for part in self._solid if part not in long]
        lids = spanning.lids(others, self.extents, self.straighten)
        # Of a deck of short segments, only a few happen to lie on two diaphragms.
        return lids if decks.issubset(lids) else []

    @cached_property
    def _one_support_m(self) -> float:
        return min([_ONE_SUPPORT_M, *(0.4 * part.plan[2] for part in self.lids)])

    @cached_property
    def lengthwise(self) -> list[Part]:
        """What runs along the bridge at about the level of the road, or covers a culvert."""
        return self.lids or self._at_road

    @cached_property
    def _at_road(self) -> list[Part]:
        found = [
            part
            for part in self._solid
            if part not in self.vaulting
            for length, width, height in [self.size(part)]
            if length >= max(3, (4.5 if width > height else 3.5) * height)
            and self.extents[part][1, 2] > -3
            and height > 0.12 * (width < 0.3)
            and (
                part.plan[2] > 3.5
                or length > 0.85 * part.plan[1]
                or (width < 3 * length and part.plan[1] < 4 * part.plan[2])
            )
        ]
        decks = [
            self.extents[p] for p in found if self.extents[p][1, 2] > -1 and self.size(p)[1] > 2.5
        ]
        start, end = triangles.box_of(np.array(decks))[:, 0] if decks else (-np.inf, np.inf)
        # What lies low, and is not under the deck, is the footing of a wall.
        found = [
            part
            for part in found
            if self.extents[part][1, 2] > -1.5 or start < self.extents[part][:, 0].mean() < end
        ]
        longest = max((self.size(part)[0] for part in found), default=0)
        long = [part for part in found if self.size(part)[0] > min(5, 0.3 * longest)]
        return list(dict.fromkeys([*long, *self._segments()]))

    def _segments(self) -> list[Part]:
        """Short pieces of a deep deck, which together are long."""
        wide = [
            part
            for part in self._solid
            if -1 < self.extents[part][1, 2] < 0.3
            and self.size(part)[1] > 3
            and self.size(part)[0] > 1
        ][:2000]
        low, high = np.reshape([self.extents[part] for part in wide], (-1, 2, 3)).transpose(1, 0, 2)
        follows = abs(low[:, None, 0] - high[:, 0]) < 0.3 + 0.05 * (high - low)[:, 1]
        follows &= abs(low[:, None, 1] - low[:, 1]) + abs(high[:, None, 1] - high[:, 1]) < 0.6
        follows &= abs(low[:, None, 2] - low[:, 2]) < 0.25 * abs(low[:, 2])
        chains = topology.groups(topology.components(len(wide), *np.nonzero(follows)))
        return [
            wide[n]
            for rows in chains
            if len(rows) > 3 and high[rows, 0].max() - low[rows, 0].min() > -5 * low[rows, 2].min()
            for n in rows.tolist()
        ]

    @cached_property
    def depth_m(self) -> float:
        """From the road to the soffit, as most of the bridge's length has it."""
        boxes = np.reshape([self.extents[part] for part in self.lengthwise], (-1, 2, 3))
        if not len(boxes):
            return 0.0
        at = np.linspace(boxes[:, 0, 0].min(), boxes[:, 1, 0].max(), 200)[:, None]
        drops = np.where((boxes[:, 0, 0] <= at) & (at <= boxes[:, 1, 0]), -boxes[:, 0, 2], 0).max(
            axis=1
        )
        return float(np.quantile(drops, 0.7))

    @cached_property
    def substructure(self) -> set[Part]:
        """What reaches well under the soffit, and what stands on that below the superstructure."""
        spans = self.vaulting.union(self.lengthwise, spanning.trusswork(self._solid, self.extents))
        others = [part for part in self._solid if part not in spans]
        deep = {part for part in others if -self.extents[part][0, 2] > self.depth_m + 0.7}
        low = [p for p in others if p not in deep and -self.extents[p][1, 2] > 0.55 * self.depth_m]
        if not deep:
            return {
                part
                for part in low
                if self.size(part).max() < 2.5 and -self.extents[part][0, 2] > self.depth_m - 0.1
            }
        for part in sorted(low, key=lambda part: part.box[0, 2]):
            if any(seat.lower in deep for seat in seats_of(part, list(deep), 0.15)):
                deep.add(part)
        return deep

    @cached_property
    def _resting(self) -> list[Part]:
        below = self.substructure | self.vaulting
        return [part for part in self._solid if part not in below and self.size(part).max() > 1.5]

    @cached_property
    def supports(self) -> list[Support]:
        below = [part for part in self.parts if part in self.substructure]
        seats = [
            seat
            for part in self._resting
            for seat in seats_of(part, below)
            if self._drop(seat) > 0.6 * self.depth_m
        ]
        places = [self._square(self.straighten(seat.points)) for seat in seats]
        groups = _gathered(places, self._one_support_m)
        found = [self._support([seats[n] for n in group]) for group in groups]
        resting = {seat.upper for support in found for seat in support.seats}
        carrying = [part for part in self._deepest if part in resting or not found]
        ends = np.reshape([self._end(part, end) for part in carrying for end in (0, 1)], (-1, 3))
        along = self._square(ends)[:, 0]
        order = along.argsort()
        rows = np.split(order, np.flatnonzero(np.diff(along[order]) > _ONE_SUPPORT_M) + 1)
        # One kerb or girder that runs on alone does not end on a support.
        sides = np.repeat(np.reshape([self.extents[p][:, 1] for p in carrying], (-1, 2)), 2, axis=0)
        wide = [one for one in rows if len(one) and np.ptp(sides[one]) >= 0.3 * np.ptp(sides)]
        assumed = [_line(ends[one], self._skew) for one in wide]
        if found and assumed:
            # Where the abutments are not modelled, the superstructure runs on.
            first, last = min(one.along_m for one in found), max(one.along_m for one in found)
            reach = max(6, 0.25 * (assumed[-1][0] - assumed[0][0]) / len(found))
            outer = [(assumed[0], first - assumed[0][0]), (assumed[-1], assumed[-1][0] - last)]
            assumed = [line for line, overhang in outer if overhang > reach]
        every = [*found, *(Support(*line, []) for line in assumed)]
        return sorted(every, key=lambda one: one.along_m)

    @property
    def stands(self) -> bool:
        """Whether the model has something under both ends of a span."""
        return sum(bool(support.seats) for support in self.supports) > 1

    @cached_property
    def _deepest(self) -> list[Part]:
        """Without pipes and stiffeners."""
        return [
            part
            for part in self.lengthwise
            if -self.extents[part][0, 2] >= 0.65 * self.depth_m
            and part.volume_m3 > 0.015 * self.size(part)[0]
        ]

    @cached_property
    def carriers(self) -> list[Part]:
        """What spans between the supports: girders, or else the slab or the box."""
        if len(self.supports) < 2:
            return []
        first, last = self.supports[0], self.supports[-1]
        return [
            part
            for part in self._deepest
            for middle in [self.extents[part].mean(axis=0)]
            if first.beyond(middle) > 0 > last.beyond(middle)
        ]

    @cached_property
    def _skew(self) -> float:
        """As most of the long things across it have it, or else as its girders are staggered."""
        skews = []
        for part in self.substructure:
            (x, y), (way, length, width) = (
                self.axis.way_at(self.extents[part][:, 0].mean()),
                part.plan,
            )
            along, left = way @ [x, y], way @ [-y, x]
            if length > max(2.5, 2.5 * width) and abs(left) > 0.45:
                skews.append(along / left)
        if skews:
            return float(np.median(skews))
        boxes = np.reshape([self.extents[part] for part in self.lengthwise[:300]], (-1, 2, 3))
        narrow = boxes[np.ptp(boxes[..., 1], axis=1) < 3.5]
        middles, lengths = narrow.mean(axis=1), np.ptp(narrow[..., 0], axis=1)
        along, left, up = np.moveaxis(middles[:, None] - middles, 2, 0)
        twins = (abs(lengths[:, None] - lengths) < 0.3) & (abs(up) < 0.3)
        twins &= (left > 0.5) & (abs(along) < np.minimum(1.8 * left, lengths / 2))
        return float(np.median(along[twins] / left[twins])) if twins.any() else 0.0

    def _square(self, unrolled: Floats) -> Floats:
        return unrolled - np.outer(unrolled[:, 1], [self._skew, 0, 0])

    def _drop(self, seat: Seat) -> float:
        return float(-np.median(self.straighten(seat.points)[:, 2]))

    def _support(self, seats: list[Seat]) -> Support:
        """The lowest seats carry the spans. Higher ones are of slabs and kerbs on its back wall."""
        lowest = max(map(self._drop, seats))
        main = [seat for seat in seats if self._drop(seat) > min(lowest, self.depth_m) - 0.35]
        # Over a bearing, the deck also hovers over the whole wall.
        nearest = max(0, min(seat.gap_m for seat in main))
        firm = [seat for seat in main if seat.gap_m < nearest + 0.15]
        bearings = [seat for seat in firm if seat.lower.body.size < 2.5]
        of_spans = [seat for seat in firm if seat.upper in self.lengthwise]
        chosen = bearings if len(bearings) > 1 else of_spans or firm
        points = np.concatenate([self.straighten(one.points) for one in chosen])
        return Support(*_line(points, self._skew), main)

    def _end(self, part: Part, end: int) -> Floats:
        """The middle of its end, which may be skew."""
        points, width = self.straighten(part.points), self.size(part)[1]
        along = self._square(points)[:, 0] if width > 3 else points[:, 0]
        reach = min(0.1 + width * (width > 3), np.ptp(along) / 3)
        near = points[abs(along - (along.max() if end else along.min())) < reach]
        return triangles.box_of(near).mean(axis=0)


def _line(points: Floats, usual_skew: float) -> tuple[float, float]:
    """Where the best line through them crosses the axis, and its skew."""
    along, left = points[:, 0], points[:, 1]
    wide = np.ptp(left) > max(2, 0.5 * np.ptp(along))
    skew = float(np.polyfit(left, along, 1)[0]) if wide else usual_skew
    return float((along - skew * left).mean()), skew


def _gathered(places: Sequence[Floats], apart_m: float) -> list[list[int]]:
    """Which of these sets of points lie on one line across the bridge, which may be skew."""
    boxes = np.reshape([triangles.box_of(points)[:, :2] for points in places], (-1, 2, 2))
    gaps = np.maximum(boxes[:, None, 0] - boxes[:, 1], boxes[:, 0] - boxes[:, None, 1]).clip(min=0)
    close = np.nonzero((gaps[..., 0] < apart_m) & (gaps[..., 1] < _ONE_SUPPORT_M))
    groups = [rows.tolist() for rows in topology.groups(topology.components(len(boxes), *close))]
    while True:
        # Columns side by side: neither is behind the other, and a skew line joins them.
        options = [
            (gaps[np.ix_(one, other)].sum(axis=2).min(), a, b)
            for a, one in enumerate(groups)
            for b, other in enumerate(groups[:a])
            if (pairs := gaps[np.ix_(one, other)])[..., 1].min() > 0.1
            and (pairs[..., 0] < 1.5 * pairs[..., 1] + 1).any()
        ]
        if not options:
            return groups
        _, a, b = min(options)
        groups[b] += groups.pop(a)
