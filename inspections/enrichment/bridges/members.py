"""The facts of a bridge's element. Along, across and up are the bridge's own, however it curves."""

import math
from functools import cached_property

import numpy as np

from inspections.enrichment.sources import Source
from inspections.enrichment.subjects import Subject, fact
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.layout.bridge import Bridge
from inspections.layout.contacts import HOVERING_M, TOUCHING_M, Seat, seats_between, spread, touch
from inspections.layout.parts import Part
from inspections.layout.spanning import bows


class Scene:
    """The members of one bridge."""

    def __init__(self, bridge: Bridge, sources: dict[int, Source]) -> None:
        """`sources` has each body's model, by the body's `id`."""
        self.bridge, self.lengthwise = bridge, set(bridge.lengthwise)
        self.members = [Member(sources[id(part.body)], part, self) for part in bridge.parts]
        self._solid = [one for one in self.members if not one.wiry]
        self.boxes = np.reshape([one.box for one in self._solid], (-1, 2, 3))

    @cached_property
    def wires(self) -> list["Member"]:
        """Those that reach well above the road, as no painted line or railing does."""
        return [one for one in self.members if one.wiry and one.top_m > 2.5]

    def near(self, box: Floats) -> list["Member"]:
        rows = np.flatnonzero(triangles.touching(self.boxes[:, 0], self.boxes[:, 1], box))
        return [self._solid[row] for row in rows.tolist()]

    @cached_property
    def _at_road(self) -> Floats:
        boxes = self.boxes
        found = boxes[(abs(boxes[:, 1, 2]) < 1.5) & (boxes[:, 0, 2] > -self.bridge.depth_m - 0.7)]
        return found[np.ptp(found[..., 0], axis=1) > 1.5]

    def edges(self, along: float) -> tuple[float, float]:
        """Right and left, of what lies at the road's level there, or nearest to there."""
        boxes = self._at_road if len(self._at_road) else self.boxes
        if not len(boxes):
            return 0.0, 0.0
        apart = np.maximum(boxes[:, 0, 0] - along, along - boxes[:, 1, 0]).clip(min=0)
        here = boxes[apart <= apart.min() + 2]
        return float(here[:, 0, 1].min()), float(here[:, 1, 1].max())


class Member(Subject):
    def __init__(self, source: Source, part: Part, scene: Scene) -> None:
        super().__init__(source, part.body)
        self.part, self._scene, self._bridge = part, scene, scene.bridge
        self.box = scene.bridge.extents[part]
        self.middle = self.box.mean(axis=0)
        self._seats_on: dict[Member, list[Seat]] = {}

    @fact
    def length_m(self) -> float:
        """How far it reaches along the bridge."""
        return float(np.ptp(self.box[:, 0]))

    @fact
    def width_m(self) -> float:
        """How far it reaches across the bridge."""
        return float(np.ptp(self.box[:, 1]))

    @fact
    def height_m(self) -> float:
        """From its lowest to its highest point, without the road's slope."""
        return float(np.ptp(self.box[:, 2]))

    @fact
    def plan_length_m(self) -> float:
        """Its length as seen from above, in whichever direction."""
        return self.part.plan[1]

    @fact
    def area_m2(self) -> float:
        """Of its footprint."""
        return float(self.part.footprint.area())

    @fact
    def breadth_m(self) -> float:
        """Its mean breadth as seen from above: its footprint over its length in plan."""
        return self.area_m2 / max(self.plan_length_m, 1e-6)

    @fact
    def volume_m3(self) -> float:
        """Of its solids."""
        return self.part.volume_m3

    @fact
    def section_m2(self) -> float:
        """Its volume over its greatest length."""
        return self.volume_m3 / max(self.plan_length_m, self.height_m, 1e-6)

    @fact
    def wiry(self) -> bool:
        """Whether it is as thin as a bar, a wire or a painted line."""
        return self.part.wiry

    @cached_property
    def _soundings(self) -> Floats:
        """Its underside and its top above the road, at places all over it."""
        if self.area_m2 > 1e-6:
            places = spread(self.part.footprint)
            low, high = self.part.heights(places)
            if (hit := np.isfinite(low)).any():
                level = self._bridge.straighten(np.column_stack([places, np.zeros(len(places))]))
                return (np.column_stack([low, high]) + level[:, 2:])[hit]
        return self.box[None, :, 2]

    @fact
    def thickness_m(self) -> float:
        """From its underside to its top, as most of it has it."""
        return float(np.median(np.ptp(self._soundings, axis=1)))

    @fact
    def level_m(self) -> float:
        """Of most of its top, above the road. Below the road it is negative."""
        return float(np.median(self._soundings[:, 1]))

    @fact
    def top_m(self) -> float:
        """Of its highest point, above the road."""
        return float(self.box[1, 2])

    @fact
    def bottom_m(self) -> float:
        """Of its lowest point, above the road."""
        return float(self.box[0, 2])

    @fact
    def angle_deg(self) -> float:
        """Between its long side and the bridge's axis, from 0 to 90."""
        along = abs(float(self.part.plan[0] @ self._bridge.axis.way_at(self.middle[0])))
        return math.degrees(math.acos(min(1.0, along)))

    @cached_property
    def _longest_way(self) -> Floats:
        points = self.part.points
        return np.linalg.eigh(np.cov(points.T))[1][:, -1]

    @fact
    def own_length_m(self) -> float:
        """In the direction in which it is longest, however that slopes."""
        return float(np.ptp(self.part.points @ self._longest_way))

    @fact
    def own_section_m2(self) -> float:
        """Its volume over its own length."""
        return self.volume_m3 / max(self.own_length_m, 1e-6)

    @fact
    def slope_deg(self) -> float:
        """Of the direction in which it is longest: 0 if that is level, and 90 if upright."""
        return math.degrees(math.asin(min(1.0, abs(float(self._longest_way[2])))))

    @cached_property
    def _bows(self) -> tuple[float, float]:
        return bows(self._bridge.straighten(self.part.corners))

    @fact
    def rise_m(self) -> float:
        """How far both its top and its underside curve up between its ends, as an arch's do."""
        return self._bows[0]

    @fact
    def sag_m(self) -> float:
        """How far both its top and its underside hang down between its ends, as a cable's do."""
        return self._bows[1]

    @fact
    def in_vaulting(self) -> bool:
        """Whether it is an arch under the road, or a wall or a column on one."""
        return self.part in self._bridge.vaulting

    @fact
    def covers_culvert(self) -> bool:
        """Whether it is a short or buried slab that spans from wall to wall."""
        return self.part in self._bridge.lids

    @fact
    def over_culvert(self) -> bool:
        """Whether it lies higher than the slabs of a culvert."""
        lids = self._bridge.lids
        return bool(lids) and all(self.part.box[1, 2] > lid.box[1, 2] for lid in lids)

    @fact
    def bridge_depth_m(self) -> float:
        """From the road to the soffit."""
        return self._bridge.depth_m

    @cached_property
    def _edges(self) -> tuple[float, float]:
        supports, along = self._bridge.supports, self.middle[0]
        if len(supports) > 1:
            along = np.clip(along, supports[0].along_m + 3, supports[-1].along_m - 3)
        return self._scene.edges(float(along))

    @fact
    def bridge_width_m(self) -> float:
        """Of the superstructure, where this element is."""
        return self._edges[1] - self._edges[0]

    @fact
    def from_edge_m(self) -> float:
        """From its outer side to the superstructure's edge. Outside that it is negative."""
        return float(min(self.box[0, 1] - self._edges[0], self._edges[1] - self.box[1, 1]))

    @fact
    def beside_m(self) -> float:
        """Of its middle, outside the superstructure's edge. Under that it is negative."""
        return float(max(self._edges[0] - self.middle[1], self.middle[1] - self._edges[1]))

    @cached_property
    def _beyond(self) -> Floats:
        """For each support, how far beyond its line this starts and ends."""
        points = self._bridge.axis.unroll(self.part.points)
        lines = [support.beyond(points) for support in self._bridge.supports]
        return np.reshape([(line.min(), line.max()) for line in lines], (-1, 2))

    @cached_property
    def _gaps(self) -> Floats:
        return np.maximum(self._beyond[:, 0], -self._beyond[:, 1]).clip(min=0)

    @fact
    def from_support_m(self) -> float:
        """To the nearest line of supports. It is 0 if it reaches over one."""
        return float(self._gaps.min(initial=1000))

    @fact
    def at_end(self) -> bool:
        """Whether the nearest support is the first or the last."""
        count = len(self._gaps)
        return count > 1 and int(abs(self._beyond.mean(axis=1)).argmin()) in (0, count - 1)

    @fact
    def beyond_end_m(self) -> float:
        """Of its middle, past the first or last support. On the bridge it is negative."""
        if len(self._beyond) < 2:
            return -1000.0
        return float(max(-self._beyond[0].mean(), self._beyond[-1].mean()))

    @fact
    def on_bridge(self) -> float:
        """The share of its length that is between the first and the last support, from 0 to 1."""
        if len(self._beyond) < 2:
            return 1.0
        first, last = self._beyond[[0, -1]]
        before, after = (
            max(0, over) / max(np.ptp(line), 1e-6)
            for over, line in ((-first[0], first), (last[1], last))
        )
        return float(max(0, 1 - before - after))

    @fact
    def under_superstructure(self) -> bool:
        """Whether it reaches well under the soffit, or stands on such a thing below the soffit."""
        return self.part in self._bridge.substructure

    @fact
    def runs_along(self) -> bool:
        """Whether it runs along the bridge near the road, alone or as one of a row of segments."""
        return self.part in self._scene.lengthwise

    def _around(self, along: float, across: float, down: float, up: float) -> list["Member"]:
        box = self.box + np.array([[-along, -across, -down], [along, across, up]])
        return [one for one in self._scene.near(box) if one is not self]

    def _seats(self, lower: "Member") -> list[Seat]:
        if lower not in self._seats_on:
            self._seats_on[lower] = list(seats_between(self.part, lower.part))
        return self._seats_on[lower]

    @fact
    def rests_on(self) -> list["Member"]:
        """What it rests on. If it touches nothing below, what it hovers just over."""
        under = [one for one in self._around(0, 0, HOVERING_M, 0) if one.bottom_m < self.top_m]
        gaps = {one: min(s.gap_m for s in seats) for one in under if (seats := self._seats(one))}
        nearest = max(0, min(gaps.values(), default=0))
        # One that hovers over a pier may touch an abutment: each place counts by itself.
        return [
            one
            for one, gap in gaps.items()
            if gap < nearest + TOUCHING_M
            or not any(
                gaps[other] < gap - TOUCHING_M and _overlap_along(one, other) for other in gaps
            )
        ]

    @fact
    def carries(self) -> list["Member"]:
        """What rests on it."""
        over = [one for one in self._around(0, 0, 0, HOVERING_M) if one.top_m > self.bottom_m]
        return [one for one in over if one._seats(self) and self in one.rests_on]

    @fact
    def supported(self) -> float:
        """The share of its footprint that lies on others, from 0 to 1."""
        area = sum(seat.area_m2 for one in self.rests_on for seat in self._seats(one))
        return min(1.0, area / max(self.area_m2, 1e-6))

    @fact
    def loaded(self) -> float:
        """The share of its footprint on which others lie, from 0 to 1."""
        area = sum(seat.area_m2 for one in self.carries for seat in one._seats(self))
        return min(1.0, area / max(self.area_m2, 1e-6))

    @fact
    def touches(self) -> list["Member"]:
        """What it meets, at any face."""
        return [one for one in self._around(0.1, 0.1, 0.1, 0.1) if touch(self.part, one.part)]

    @fact
    def holds(self) -> list["Member"]:
        """The bars and wires that meet it, and all else that `touches` gives."""
        return [*self.touches, *(one for one in self._scene.wires if self in one.touches)]

    @fact
    def continues(self) -> list["Member"]:
        """What goes on from either of its ends, with about its width and level."""
        return [
            one
            for one in self._around(1, 0, 0.1, 0.1)
            if abs(one.box[:, 1] - self.box[:, 1]).max() < 0.25 + 0.1 * self.width_m
            and abs(one.box[:, 2] - self.box[:, 2]).max() < 0.3 + 0.2 * self.height_m
            and abs(one.middle[0] - self.middle[0]) > 0.35 * (one.length_m + self.length_m)
        ]

    @fact
    def in_row_with(self) -> list["Member"]:
        """Those of its size that stand beside it, across the bridge."""
        size = np.array([self.plan_length_m, self.height_m])
        return [
            one
            for one in self._around(4, 5, 0.3, 0.3)
            for along, across, _up in [abs(one.middle - self.middle)]
            if across > max(0.5, self.width_m / 2)
            and along < 0.3 + across
            and np.allclose([one.plan_length_m, one.height_m], size, rtol=0.2, atol=0.03)
        ]


def _overlap_along(one: Member, other: Member) -> bool:
    return bool(max(one.box[0, 0], other.box[0, 0]) < min(one.box[1, 0], other.box[1, 0]))
