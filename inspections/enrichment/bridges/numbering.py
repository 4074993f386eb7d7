"""Count a bridge's supports, spans and members: from its start, and from the left."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from inspections.enrichment.results import OTHER, Json
from inspections.layout.axis import Axis
from inspections.layout.bridge import Bridge

from . import sections
from .members import Member
from .words import BELOW, IN_A_ROW, SIDED, SPANNING

#: Members that are closer than this, across or along, share their number.
_SAME_LINE_M, _SAME_ROW_M = 0.4, 1.2


def count_supports(bridge: Bridge, roles: Mapping[str, str]) -> Iterator[Json]:
    """Each one's `kind` and `number`. An end is an abutment, unless only a pier stands there."""
    standing = defaultdict(set)
    for part in bridge.parts:
        middle = bridge.extents[part].mean(axis=0)
        nearest = np.argmin([abs(support.beyond(middle)) for support in bridge.supports])
        standing[int(nearest)].add(roles.get(part.body.global_id))
    counts = Counter[str]()
    for at in range(len(bridge.supports)):
        inner = 0 < at < len(bridge.supports) - 1
        is_pier = inner or ("pier" in standing[at] and "abutment" not in standing[at])
        kind = "pier" if is_pier else "abutment"
        counts[kind] += 1
        yield {"kind": kind, "number": counts[kind]}


class Numbering:
    def __init__(self, bridge: Bridge, roles: Mapping[Member, str]) -> None:
        self._bridge, self._roles = bridge, roles

    def _beyond(self, one: Member) -> list[float]:
        return [float(support.beyond(one.middle)) for support in self._bridge.supports]

    def _support(self, one: Member) -> int | None:
        """Counted from 1, for what stands at one."""
        apart, role = np.abs(self._beyond(one)), self._roles[one]
        at_one = role in BELOW or (role == "cross_girder" and apart.min() < _SAME_ROW_M)
        return int(apart.argmin()) + 1 if at_one else None

    def _spans(self, one: Member) -> list[int]:
        beyond, half = self._beyond(one), one.length_m / 2
        return [
            number
            for number, (start, end) in enumerate(itertools.pairwise(beyond), 1)
            if start > 0 >= end or min(start + half, half - end) > max(3, 0.2 * half)
        ]

    @cached_property
    def _centre_m(self) -> float:
        """Of the superstructure, to the left of the fitted axis."""
        boxes = [one.box for one, role in self._roles.items() if role in ("deck", "girder")]
        sides = np.reshape(boxes, (-1, 3))[:, 1]
        return float(sides.min() + sides.max()) / 2 if boxes else 0.0

    @cached_property
    def _between_chords_m(self) -> float:
        levels = [member.middle[2] for member, role in self._roles.items() if role == "chord"]
        return float(min(levels) + max(levels)) / 2

    def _side(self, member: Member) -> str:
        """Blank for what has no twin on the other side, such as an arch as wide as the bridge."""
        role, aside = self._roles[member], member.middle[1] - self._centre_m
        off_centre = role in (*SPANNING, "pylon") and abs(aside) > max(0.5, member.width_m / 2)
        if role not in SIDED and not off_centre:
            return ""
        return "left" if aside > 0 else "right"

    @cached_property
    def _numbers(self) -> dict[Member, int]:
        rows: dict[tuple[str, int, str], list[tuple[float, Member]]] = defaultdict(list)
        for one, role in self._roles.items():
            if role in ("bearing", "pier"):
                rows[role, self._support(one) or 0, ""].append((-one.middle[1], one))
            elif role == "girder":
                for span in self._spans(one):
                    rows[role, span, ""].append((-one.middle[1], one))
            elif role == "cross_girder" and not self._support(one):
                for span in self._spans(one)[:1]:
                    rows[role, span, ""].append((self._beyond(one)[span - 1], one))
            elif role in IN_A_ROW:
                span = sum(beyond > 0 for beyond in self._beyond(one))
                rows[role, span, self._side(one)].append((one.middle[0], one))
        numbers: dict[Member, int] = {}
        for (role, *_where), row in sorted(rows.items()):
            row.sort(key=lambda pair: pair[0])
            gap = _SAME_ROW_M if role == "cross_girder" else _SAME_LINE_M
            counted = np.cumsum(np.diff([at for at, _ in row], prepend=-np.inf) > gap).tolist()
            for (_, one), number in zip(row, counted if counted[-1] > 1 else [], strict=False):
                numbers.setdefault(one, number)
        return numbers

    def details(self, one: Member) -> Json:
        role = self._roles[one]
        if role == OTHER:
            return {"spans": self._spans(one)} if one.on_bridge > 0.5 else {}
        support = self._support(one)
        details: Json = {"support": support} if support else {"spans": self._spans(one)}
        if one in self._numbers:
            details["number"] = self._numbers[one]
        if side := self._side(one):
            details["side"] = side
        if role == "chord":
            details["top"] = bool(one.middle[2] > self._between_chords_m)
        if role in BELOW:
            details["foot_m"] = round(one.body.bounds[2], 3)
        if role == "foundation" and one.height_m > 3 * one.plan_length_m:
            details["pile"] = True
        if role == "girder":
            details["section"] = self._section(one)
        under = (other for other in one.rests_on if self._roles[other] != OTHER)
        return {**details, "rests_on": [other.body.global_id for other in under]}

    def _section(self, one: Member) -> Json | None:
        """The slightest of several, since stiffeners and end blocks only add to it."""
        axis, fits = self._bridge.axis, []
        for share in (0.5, 0.371, 0.629):
            along = one.box[0, 0] + share * one.length_m
            straight = one.part.plan[2] < 1.15 * one.breadth_m
            way = one.part.plan[0] if straight else axis.way_at(along)
            fits.append(
                sections.fit(sections.cut(one.part.corners, axis.place(along, one.middle[1]), way))
            )
        return min(filter(None, fits), key=lambda fit: round(fit["area"], 3), default=None)

    def layout(self) -> Json:
        """In the model's frame, with the axis in the middle of the superstructure."""
        bridge, centre = self._bridge, self._centre_m
        rough, origin = bridge.axis, bridge.origin[:2]
        crossings = [one.along_m + one.skew * centre for one in bridge.supports]
        reach = np.linspace(crossings[0], crossings[-1], 60)
        points = np.array([rough.place(along, centre) for along in reach])
        chord = Axis(points[[0, -1]])
        bends = abs(chord.unroll(np.column_stack([points, reach]))[:, 1]).max() > 0.02
        axis = Axis(points) if bends else chord
        places = np.array([[*rough.place(along, centre), 0] for along in crossings])
        stations = axis.unroll(places)[:, 0].round(3) + 0.0
        roles = {one.body.global_id: role for one, role in self._roles.items()}
        places[:, 2] = bridge.road.level(rough.unroll(places))
        counted = zip(
            count_supports(bridge, roles), bridge.supports, stations.tolist(), strict=True
        )
        supports = [
            {
                **name,
                "along_m": along,
                "skew_deg": round(math.degrees(math.atan(support.skew)), 1) + 0.0,
                "modelled": bool(support.seats),
                "position": (place + bridge.origin).round(3).tolist(),
            }
            for (name, support, along), place in zip(counted, places, strict=True)
        ]
        return {
            "axis": (axis.points + origin).round(3).tolist(),
            "supports": supports,
            "spans_m": np.diff(stations).round(2).tolist(),
        }
