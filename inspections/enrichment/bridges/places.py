"""Say where a point is, as in "span 2, girder 3, underside, 4.2 m from pier 1"."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from inspections.enrichment.results import Json
from inspections.geometry.meshes import Floats
from inspections.layout.axis import Axis
from inspections.messages import Message, gettext_noop

_SUPPORTS = {
    "pier": gettext_noop("pier %(number)d"),
    "abutment": gettext_noop("abutment %(number)d"),
}
NUMBERED = {
    "girder": gettext_noop("girder %(number)d"),
    "cross_girder": gettext_noop("cross girder %(number)d"),
    "bearing": gettext_noop("bearing %(number)d"),
    "pier": gettext_noop("column %(number)d"),
    "spandrel": gettext_noop("spandrel wall %(number)d"),
    "web_member": gettext_noop("web member %(number)d"),
    "hanger": gettext_noop("hanger %(number)d"),
    "cable": gettext_noop("cable %(number)d"),
}
_NAMED = {
    "deck": gettext_noop("deck"),
    "girder": gettext_noop("girder"),
    "cross_girder": gettext_noop("cross girder"),
    "bearing": gettext_noop("bearing"),
    "pier_cap": gettext_noop("pier cap"),
    "foundation": gettext_noop("foundation"),
    "pavement": gettext_noop("pavement"),
    "kerb left": gettext_noop("left kerb"),
    "kerb right": gettext_noop("right kerb"),
    "railing left": gettext_noop("left railing"),
    "railing right": gettext_noop("right railing"),
    "wing_wall left": gettext_noop("left wing wall"),
    "wing_wall right": gettext_noop("right wing wall"),
    "arch": gettext_noop("arch"),
    "spandrel": gettext_noop("spandrel wall"),
    "chord": gettext_noop("bottom chord"),
    "web_member": gettext_noop("web member"),
    "hanger": gettext_noop("hanger"),
    "cable": gettext_noop("cable"),
    "pylon": gettext_noop("pylon"),
}
_ON_A_SIDE = {
    "left": gettext_noop("%(what)s on the left"),
    "right": gettext_noop("%(what)s on the right"),
}
#: A point this far past an end still belongs to the span.
_OVERHANG_M = 1.5


def support_name(support: Json) -> Message:
    return Message(_SUPPORTS[support["kind"]], {"number": support["number"]})


def _span(number: int) -> Message:
    return Message(gettext_noop("span %(number)d"), {"number": number})


class _Point:
    def __init__(self, bridge: Json, position: Sequence[float]) -> None:
        axis, self._supports = Axis(np.array(bridge["axis"])), bridge["supports"]
        along, self.left, self.height = axis.unroll(np.array([position], float))[0].tolist()
        x, y = way = axis.way_at(along)
        self._frame = np.array([way, [-y, x]])
        self._skews = [math.tan(math.radians(one["skew_deg"])) for one in self._supports]
        lines = np.array([one["along_m"] for one in self._supports]) + self.left * np.array(
            self._skews
        )
        self._beyond: Floats = along - lines
        self._nearest = int(abs(self._beyond).argmin())

    def span(self) -> list[Message]:
        if self._beyond[0] < -_OVERHANG_M or self._beyond[-1] > _OVERHANG_M:
            return []
        return [_span(int((self._beyond[1:-1] > 0).sum()) + 1)]

    def face(self, normal: Sequence[float], support: int | None) -> Message:
        """`support` is counted from 1, for an element that stands at one."""
        if abs(normal[2]) > 0.7:
            return Message(gettext_noop("top") if normal[2] > 0 else gettext_noop("underside"))
        along, left = self._frame @ np.array(normal[:2])
        skew = self._skews[support - 1] if support else 0.0
        square = (along - skew * left) / math.hypot(1, skew)
        if abs(square) < abs(left):
            return Message(gettext_noop("left side") if left > 0 else gettext_noop("right side"))
        if support and not 0 < support - (square < 0) < len(self._supports):
            return Message(gettext_noop("rear face"))
        ahead = self._supports[min(int((self._beyond > 0).sum()), len(self._supports) - 1)]
        behind = self._supports[max(int((self._beyond > 0).sum()) - 1, 0)]
        if support:
            towards = _span(support - int(square < 0))
        elif ahead is behind:
            return Message(gettext_noop("end face"))
        else:
            towards = support_name(ahead if square > 0 else behind)
        return Message(gettext_noop("face towards %(what)s"), {"what": towards})

    def along(self) -> Message:
        beyond = float(self._beyond[self._nearest])
        outside = self._beyond[0] < -0.05 or self._beyond[-1] > 0.05
        values = {"metres": abs(beyond), "support": support_name(self._supports[self._nearest])}
        if outside:
            return Message(gettext_noop("%(metres).1f m behind %(support)s"), values)
        return Message(gettext_noop("%(metres).1f m from %(support)s"), values)

    def across(self) -> Message:
        if abs(self.left) < 0.05:
            return Message(gettext_noop("on the axis"))
        if self.left > 0:
            return Message(gettext_noop("%(metres).1f m left of the axis"), {"metres": self.left})
        return Message(gettext_noop("%(metres).1f m right of the axis"), {"metres": -self.left})


def _name(role: str, details: Json) -> Message | None:
    side = details.get("side")
    if sided := _NAMED.get(f"{role} {side}"):
        return Message(sided)
    if "number" in details and role in NUMBERED:
        name = Message(NUMBERED[role], {"number": details["number"]})
    elif details.get("top"):
        name = Message(gettext_noop("top chord"))
    elif role in _NAMED:
        name = Message(_NAMED[role])
    else:
        return None
    return Message(_ON_A_SIDE[side], {"what": name}) if side in _ON_A_SIDE else name


def place(
    layout: Json,
    role: str,
    details: Json,
    position: Sequence[float] | None,
    normal: Sequence[float] | None,
) -> Iterator[Message]:
    if "bridge" not in details:
        return
    bridge, support = layout["bridges"][details["bridge"] - 1], details.get("support")
    point = _Point(bridge, position) if position else None
    if len(layout["bridges"]) > 1:
        yield Message(gettext_noop("bridge %(number)d"), {"number": details["bridge"]})
    if support:
        yield support_name(bridge["supports"][support - 1])
    elif point:
        yield from point.span()
    elif len(details.get("spans", [])) == 1:
        yield _span(details["spans"][0])
    if name := _name(role, details):
        yield name
    if point is None:
        return
    if normal and any(normal):
        yield point.face(normal, support)
    if not support or role == "wing_wall":
        yield point.along()
    is_wall = role == "pier" and "number" not in details
    is_full_width = role in ("arch", "spandrel") and "side" not in details
    is_across = role in ("deck", "pavement", "cross_girder", "abutment", "pier_cap", "other")
    if is_across or is_wall or is_full_width:
        yield point.across()
    if role in ("abutment", "pier", "pylon", "wing_wall") and "foot_m" in details:
        metres = max(0, point.height - details["foot_m"])
        yield Message(gettext_noop("%(metres).1f m above its foot"), {"metres": metres})
