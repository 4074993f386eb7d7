"""Tell which zones of a new proposal are those of an earlier one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import TypedDict

from .zones import Box

#: As a share of half the bridge's width. Zones further apart are on different girders or seats.
_SAME_LINE = 0.3


class Anchor(TypedDict):
    """Where a zone lies on its bridge, whatever the dimensions and the end that is counted from."""

    #: How many the bridge has.
    supports: int
    #: 0 is at the first support, 1 at the second, and 0.5 in the middle of the span between them.
    station: float
    #: From -1 at the right edge of what spans, to 1 at its left edge.
    across: float


@dataclass(frozen=True)
class ProposedZone:
    """A zone as the program laid it out, before anyone changed it."""

    kind: str
    name: str
    centre: list[float]
    size_m: list[float]
    turn_deg: float = 0.0
    element: str = ""
    #: Zones from release 0.1.0 have none.
    anchor: Anchor | None = None
    #: The checksums of the models that it was worked out from.
    models: list[str] = field(default_factory=list)
    #: Whether its name counts from the bridge's other end.
    backwards: bool = False
    #: That of its name.
    language: str = ""

    @cached_property
    def box(self) -> Box:
        return Box(self.centre, self.size_m, self.turn_deg)


class _Evidence(IntEnum):
    """Why two zones are taken for one, from the surest reason."""

    SAME_BOX = 0
    SAME_ANCHOR = 1
    OVERLAP = 2
    SAME_NAME = 3


def match(earlier: Sequence[ProposedZone], later: Sequence[ProposedZone]) -> dict[int, int]:
    """Map the index of each earlier zone that is proposed again to its index in `later`.

    Of two earlier zones that fit alike, the first is taken.
    """
    pairs = []
    for old_index, old in enumerate(earlier):
        for new_index, new in enumerate(later):
            evidence = _evidence(old, new) if old.kind == new.kind else None
            if evidence is not None:
                apart = round(_apart_across(old, new), 1), math.dist(old.centre, new.centre)
                pairs.append((evidence, old.element != new.element, apart, old_index, new_index))
    matched: dict[int, int] = {}
    taken = set()
    for *_rank, old_index, new_index in sorted(pairs):
        if old_index not in matched and new_index not in taken:
            matched[old_index] = new_index
            taken.add(new_index)
    return matched


def _evidence(old: ProposedZone, new: ProposedZone) -> _Evidence | None:
    if old.box.is_like(new.box):
        return _Evidence.SAME_BOX
    if old.anchor and new.anchor:
        same_station = old.anchor["station"] == new.anchor["station"]
        same_element = bool(old.element) and old.element == new.element
        if same_station and same_element:
            return _Evidence.SAME_ANCHOR
        if old.anchor["supports"] == new.anchor["supports"]:
            same_line = _apart_across(old, new) < _SAME_LINE
            return _Evidence.SAME_ANCHOR if same_station and same_line else None
    if Box.met_by([old.centre], [new.box]) or Box.met_by([new.centre], [old.box]):
        return _Evidence.OVERLAP
    # Nothing else is known of a zone without an anchor once the model has moved away from it.
    return _Evidence.SAME_NAME if not old.anchor and old.name == new.name else None


def _apart_across(old: ProposedZone, new: ProposedZone) -> float:
    return abs(old.anchor["across"] - new.anchor["across"]) if old.anchor and new.anchor else 0.0
