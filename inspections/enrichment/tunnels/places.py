"""Say where a point is in a tunnel. Left and right are as seen towards the higher ring numbers."""

import math
from collections.abc import Sequence

from inspections.enrichment.results import Json
from inspections.messages import Message, gettext_noop

from .roles import IN_RINGS, ROLES, SECTION_LABELS

_CROWN, _INVERT = gettext_noop("crown"), gettext_noop("invert")
#: Up to so many degrees from the crown: on the left, and on the right.
_AROUND = {
    30: (_CROWN, _CROWN),
    70: (gettext_noop("left shoulder"), gettext_noop("right shoulder")),
    135: (gettext_noop("left wall"), gettext_noop("right wall")),
    180: (_INVERT, _INVERT),
}


def clock_angle(centre: Sequence[float], way: Sequence[float], point: Sequence[float]) -> float:
    """In degrees from the crown, from -180 to 180, and clockwise for someone who looks that way."""
    x, y, z = (a - b for a, b in zip(point, centre, strict=True))
    right = x * way[1] - y * way[0]
    up = z * (way[0] ** 2 + way[1] ** 2) - way[2] * (x * way[0] + y * way[1])
    return math.degrees(math.atan2(right, up))


def around(angle: float) -> Message:
    return Message(next(words[angle > 0] for most, words in _AROUND.items() if abs(angle) <= most))


def place(
    layout: Json, role: str, details: Json, position: Sequence[float] | None
) -> list[Message]:
    if details.get("section"):
        return [
            Message(SECTION_LABELS[details["section"]]),
            *[Message(ROLES[role])] * (role != "other"),
        ]
    if role not in IN_RINGS or "ring" not in details:
        return []
    words = [Message(gettext_noop("ring %(number)d"), {"number": details["ring"]})]
    if "segment" in details:
        words.append(Message(gettext_noop("segment %(number)d"), {"number": details["segment"]}))
    if position:
        ring = layout["rings"][details["ring_index"]]
        return [*words, around(clock_angle(ring["centre"], ring["direction"], position))]
    return [*words, around(details["clock_deg"])] if "segment" in details else words
