"""Propose which of a model's elements each listed one is: by kind, span, support and side.

A finding follows its element's match, so a doubtful one is left to a person.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from inspections.messages import Message, gettext_noop

from .words import SIDES, TOP, support_section

#: What is nearer to the axis than this lies on neither side.
_MIDDLE_M = 0.3
#: The spans fit better from the other end if that saves this much of the differences in length.
_CLEARLY_M = 2.0
#: The numbers of these go from left to right. Those of all others go along the bridge.
_COUNTED_ACROSS = ("girder", "bearing", "pier")


class Listed(NamedTuple):
    id: int
    section: str
    kind: str
    side: str
    number: int | None


class Modelled(NamedTuple):
    id: int
    role: str
    #: As `enrichment.bridges.numbering` gives them.
    details: dict[str, Any]
    bounds: Sequence[float]


@dataclass
class Proposal:
    #: By a listed element's id, those of the model's elements.
    matches: dict[int, list[int]] = field(default_factory=dict)
    notices: list[Message] = field(default_factory=list)


class _Placed(NamedTuple):
    id: int
    side: str
    number: int | None


def sections_in_model(details: dict[str, Any], spans: int) -> list[str]:
    """List the sections through which a model's element runs."""
    if "support" in details:
        return [support_section(details["support"], spans)]
    return [f"span {span}" for span in details.get("spans", [])]


def choose_bridge(
    spans_m: Sequence[float], layout: dict[str, Any]
) -> tuple[int | None, list[Message]]:
    """Return the number of the model's bridge that the list is of, and what speaks against it."""
    bridges, count = layout.get("bridges", []), max(len(spans_m), 1)
    alike = [n for n, bridge in enumerate(bridges, 1) if len(bridge["spans_m"]) == count]
    if not bridges:
        text = gettext_noop("No spans were found in the model, so match its elements by hand.")
        return None, [Message(text)]
    if len(bridges) > 1 and len(alike) != 1:
        text = gettext_noop("The model has several bridges, so match its elements by hand.")
        return None, [Message(text)]
    if not alike:
        text = gettext_noop(
            "The number of spans is %(model)d in the model and %(listed)d in the inventory, so "
            "only the abutments and what lies on top are matched."
        )
        return 1, [Message(text, {"model": len(bridges[0]["spans_m"]), "listed": count})]
    if _fits_forwards_by(spans_m, bridges[alike[0] - 1]["spans_m"]) < -_CLEARLY_M:
        text = gettext_noop(
            "By the lengths of its spans, the model is counted from the other end. Turn its "
            "counting round under Roles, and the elements are matched."
        )
        return None, [Message(text)]
    return alike[0], []


def _fits_forwards_by(spans_m: Sequence[float], found: Sequence[float]) -> float:
    """Return by how many metres the lengths agree better than they do from the other end."""
    forwards, backwards = (
        sum(abs(own - other) for own, other in zip(spans_m, lengths, strict=False))
        for lengths in (found, found[::-1])
    )
    return backwards - forwards


def shows_direction(spans_m: Sequence[float], layout: dict[str, Any]) -> bool:
    """Tell whether the spans prove that the model is counted from the same end as the list."""
    number, notices = choose_bridge(spans_m, layout)
    if number is None or notices:
        return False
    return _fits_forwards_by(spans_m, layout["bridges"][number - 1]["spans_m"]) > _CLEARLY_M


def propose(
    listed: Sequence[Listed],
    modelled: Sequence[Modelled],
    spans_m: Sequence[float],
    layout: dict[str, Any],
) -> Proposal:
    number, notices = choose_bridge(spans_m, layout)
    if number is None:
        return Proposal(notices=notices)
    bridge = layout["bridges"][number - 1]
    spans = len(bridge["spans_m"])
    own = [element for element in modelled if element.details.get("bridge") == number]
    in_model: dict[tuple[str, str], list[_Placed]] = defaultdict(list)
    for element, side in zip(own, _sides(own, bridge), strict=True):
        placed = _Placed(element.id, side, element.details.get("number"))
        for section in (*sections_in_model(element.details, spans), TOP):
            if section == TOP or section.startswith("abutment") or not notices:
                in_model[section, element.role].append(placed)
    groups: dict[tuple[str, str], list[Listed]] = defaultdict(list)
    for row in listed:
        groups[row.section, row.kind].append(row)
    matches = {
        row.id: ids
        for key, group in groups.items()
        for row in group
        if key[1] != "other" and (ids := _among(row, group, in_model[key]))
    }
    return Proposal(matches, notices)


def _sides(elements: Sequence[Modelled], bridge: dict[str, Any]) -> list[str]:
    import numpy as np

    from inspections.layout.axis import Axis

    middles = np.reshape([element.bounds for element in elements], (-1, 2, 3)).mean(axis=1)
    lefts = Axis(np.array(bridge["axis"])).unroll(middles)[:, 1].tolist()
    return [
        element.details.get("side") or ("" if abs(left) < _MIDDLE_M else SIDES[left < 0])
        for element, left in zip(elements, lefts, strict=True)
    ]


def _among(row: Listed, group: list[Listed], candidates: list[_Placed]) -> list[int]:
    """Choose among the model's elements of one kind and section. `group` is the list's of those."""
    lines = max((placed.number or 0 for placed in candidates), default=0)
    is_counted_across = lines > 1 and row.kind in _COUNTED_ACROSS
    plain = [other for other in group if not (other.side or other.number)]
    if row.number:
        most = max(other.number or 0 for other in group)
        # Where the counts differ, only the outermost two are certain.
        wanted = row.number if most == lines else {1: 1, most: lines}.get(row.number)
        return [placed.id for placed in candidates if wanted and placed.number == wanted]
    if row.side and sum(other.side == row.side for other in group) > 1:
        return []
    if row.side and is_counted_across:
        half = 1 if plain else lines // 2
        numbers = range(1, half + 1) if row.side == "left" else range(lines - half + 1, lines + 1)
        return [placed.id for placed in candidates if placed.number in numbers]
    if row.side:
        return [placed.id for placed in candidates if placed.side == row.side]
    if len(group) == 1:
        return [placed.id for placed in candidates]
    is_the_middle_one = len(plain) == 1 and is_counted_across and len(group) == lines == 3
    return [placed.id for placed in candidates if is_the_middle_one and placed.number == 2]
