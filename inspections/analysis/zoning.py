"""Propose vulnerable zones from a bridge's supports and spans. All extents are assumptions."""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

import numpy as np

from inspections.enrichment.bridges.numbering import count_supports
from inspections.enrichment.bridges.places import NUMBERED, support_name
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats
from inspections.geometry.scene import Plane
from inspections.geometry.snapshots import clipped
from inspections.layout.bridge import Bridge, Support
from inspections.layout.parts import Part
from inspections.messages import Message, gettext_noop
from inspections.text_normalisation import element_label

from .zone_matching import Anchor

Json = dict[str, Any]

#: Shares of a span: its middle, and on each side of a support.
_SAGGING, _HOGGING, _SHEAR = 1 / 3, 0.15, 0.1
#: Shear reaches at least this many depths from a support.
_SHEAR_DEPTHS = 2
_MARGIN_M, _AROUND_A_SEAT_M, _BESIDE_A_JOINT_M = 0.05, 0.3, 0.75

_MIDDLE = gettext_noop("Span %(span)d, middle: %(name)s")
_NEAR = gettext_noop("Span %(span)d, at %(support)s: %(name)s")
_OVER = gettext_noop("Over %(support)s")
_SEAT = gettext_noop("Seat %(number)d on %(support)s")
_JOINT = gettext_noop("Joint at %(support)s")


def propose(
    bridge: Bridge,
    roles: Mapping[str, str],
    numbers: Mapping[str, int | None],
    *,
    backwards: bool = False,
) -> Iterator[Json]:
    """Lay out zones, with the elements' roles and numbers by GlobalId, as far as they are known.

    `backwards` says that the bridge's axis is reversed. The zones' anchors are the same either way.
    """
    count = len(bridge.supports)
    if count < 2:
        return
    sides = [bridge.extents[part][:, 1] for part in bridge.carriers or bridge.parts]
    right, left = float(np.min(sides)), float(np.max(sides))
    for station, zone in _by_station(bridge, roles, numbers):
        aside = float(bridge.axis.unroll(zone["centre"] - bridge.origin)[1])
        across = round((2 * aside - left - right) / max(left - right, _MARGIN_M), 3)
        anchor = Anchor(
            supports=count,
            station=count - 1 - station if backwards else station,
            across=-across if backwards else across,
        )
        yield {**zone, "anchor": anchor}


def _by_station(
    bridge: Bridge, roles: Mapping[str, str], numbers: Mapping[str, int | None]
) -> Iterator[tuple[float, Json]]:
    """Yield each zone with its station along the bridge's axis, as `Anchor` counts that."""
    supports = bridge.supports
    names = [support_name(one) for one in count_supports(bridge, roles)]
    girders = {key: n for key, n in numbers.items() if n and roles[key] == "girder"}
    spans = [end.along_m - start.along_m for start, end in itertools.pairwise(supports)]
    for number, (start, end) in enumerate(itertools.pairwise(supports), 1):
        ends = names[number - 1 : number + 1]
        for within, zone in _in_span(bridge, number, start, end, ends, girders):
            yield number - 1 + within, zone
    for number, support in enumerate(supports, 1):
        zones = list(_at_seats(bridge, names[number - 1], support))
        inner = 1 < number < len(supports)
        if inner and (over := _running_over(bridge, support)):
            before, after = (_HOGGING * spans[number - n] for n in (2, 1))
            pieces = [
                _between(bridge, p, support, -before, support, after)
                for p in {*over, *bridge.carriers}
            ]
            name = Message(_OVER, {"support": names[number - 1]})
            zones.append(
                _zone(bridge, "hogging", name, np.concatenate(pieces), _way(bridge, support))
            )
        else:
            zones.extend(_joint(bridge, number, support, names[number - 1]))
        yield from ((number - 1, zone) for zone in zones)


def _in_span(
    bridge: Bridge,
    number: int,
    start: Support,
    end: Support,
    ends: list[Message],
    girders: Mapping[str, int],
) -> Iterator[tuple[float, Json]]:
    span = end.along_m - start.along_m
    shear = min(max(_SHEAR * span, _SHEAR_DEPTHS * bridge.depth_m), span * (1 - _SAGGING) / 2)
    aside = span * (1 - _SAGGING) / 2
    within = [
        part
        for part in bridge.carriers
        if min(bridge.extents[part][1, 0], end.along_m)
        - max(bridge.extents[part][0, 0], start.along_m)
        > min(span / 10, 2)
    ]
    for part in sorted(within, key=lambda part: -bridge.extents[part][:, 1].mean()):
        label: str | Message = element_label(part.body.name) or part.body.ifc_class[3:]
        if counted := girders.get(part.body.global_id):
            label = Message(NUMBERED["girder"], {"number": counted})
        values = {"span": number, "name": label}
        for station, kind, name, limits in (
            (
                0.25,
                "shear",
                Message(_NEAR, {**values, "support": ends[0]}),
                (start, -0.5, start, shear),
            ),
            (0.5, "sagging", Message(_MIDDLE, values), (start, aside, end, -aside)),
            (
                0.75,
                "shear",
                Message(_NEAR, {**values, "support": ends[1]}),
                (end, -shear, end, 0.5),
            ),
        ):
            points = _between(bridge, part, *limits)
            along = bridge.axis.unroll(points)[:, 0]
            # Not the tip of a girder that belongs to the next span.
            if len(points) and np.ptp(along) > 0.3 * shear + 0.5:
                zone = _zone(bridge, kind, name, points, bridge.axis.way_at(along.mean()))
                yield station, {**zone, "element": part.body.global_id}


def _way(bridge: Bridge, support: Support) -> Floats:
    """Square to the line of a support."""
    x, y = way = bridge.axis.way_at(support.along_m)
    return triangles.unit(way - support.skew * np.array([-y, x]))


def _between(
    bridge: Bridge, part: Part, start: Support, after_m: float, end: Support, beyond_m: float
) -> Floats:
    """Its points between two lines across the bridge, each some way from a support."""
    corners = part.corners
    for support, shift, sign in ((start, after_m, -1), (end, beyond_m, 1)):
        line = Support(support.along_m + shift, support.skew, [])
        point = np.append(bridge.axis.place(line.along_m), 0)
        corners = clipped(corners, Plane(point, sign * np.append(_way(bridge, line), 0)))
    return corners.reshape(-1, 3)


def _running_over(bridge: Bridge, support: Support) -> list[Part]:
    """Carriers and deck slabs, but no pavement, kerb or railing."""
    return [
        part
        for part in bridge.lengthwise
        if part in bridge.carriers
        or (bridge.size(part)[1] > 2.5 and part.volume_m3 > 0.15 * part.footprint.area())
        for beyond in [support.beyond(bridge.axis.unroll(part.points))]
        if min(beyond.max(), -beyond.min()) > 2
    ]


def _at_seats(bridge: Bridge, place: Message, support: Support) -> Iterator[Json]:
    nearest = min((seat.gap_m for seat in support.seats), default=0)
    seats = [seat for seat in support.seats if seat.gap_m < max(nearest, 0) + 0.05]
    boxes = np.reshape(
        [triangles.box_of(bridge.axis.unroll(s.points), 0.1) for s in seats], (-1, 2, 3)
    )
    touch = (boxes[:, None, 0] <= boxes[:, 1]).all(axis=2) & (boxes[:, None, 1] >= boxes[:, 0]).all(
        axis=2
    )
    groups = topology.groups(topology.components(len(seats), *np.nonzero(touch)))
    for count, rows in enumerate(sorted(groups, key=lambda rows: -boxes[rows, :, 1].mean()), 1):
        points = np.concatenate([seats[n].points for n in rows])
        points = np.vstack([points, points - [0, 0, _AROUND_A_SEAT_M + max(nearest, 0)]])
        name = Message(_SEAT, {"support": place, "number": count})
        yield _zone(bridge, "bearing", name, points, _way(bridge, support), _AROUND_A_SEAT_M)


def _joint(bridge: Bridge, number: int, support: Support, place: Message) -> Iterator[Json]:
    """Around the ends of what spans, from the soffit to above the road."""
    reach = 2 * _BESIDE_A_JOINT_M
    parts = [*bridge.carriers, *(part for part in bridge.lengthwise if bridge.size(part)[1] > 0.5)]
    pieces = [_between(bridge, part, support, -reach, support, reach) for part in parts]
    carried = np.concatenate([np.empty((0, 3)), *pieces[: len(bridge.carriers)]])
    if not len(carried):
        return
    beyond = support.beyond(bridge.axis.unroll(carried))
    middle = beyond.min() if number == 1 else beyond.max() if number == len(bridge.supports) else 0
    points = np.concatenate(pieces)
    way = np.append(_way(bridge, support), 0)
    line = np.append(bridge.axis.place(support.along_m + middle), 0)
    flat = points - np.outer((points - line) @ way, way)
    around = np.vstack([flat + side * _BESIDE_A_JOINT_M * way for side in (-1, 1)])
    yield _zone(bridge, "joint", Message(_JOINT, {"support": place}), around, way[:2])


def _zone(
    bridge: Bridge,
    kind: str,
    name: Message,
    points: Floats,
    way: Floats,
    margin_m: float = _MARGIN_M,
) -> Json:
    turn = np.array([[*way, 0], [-way[1], way[0], 0], [0, 0, 1]])
    box = triangles.box_of(points @ turn.T, margin_m)
    return {
        "kind": kind,
        "name": asdict(name),
        "element": "",
        "centre": ((box.mean(axis=0) @ turn + bridge.origin).round(3) + 0.0).tolist(),
        "size_m": np.ptp(box, axis=0).round(3).tolist(),
        "turn_deg": round(math.degrees(math.atan2(way[1], way[0])), 2) + 0.0,
    }
