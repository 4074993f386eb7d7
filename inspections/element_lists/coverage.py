"""Work out how far each element was inspected, from what was entered and what was found.

The browser has the same rule, and tests/shared_rules/cases.json holds both to it.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypedDict

NO_DAMAGE, WITH_FINDINGS = "no_damage", "with_findings"
NOT_ACCESSIBLE, LEFT_OUT = "not_accessible", "left_out"
STATES = (NO_DAMAGE, WITH_FINDINGS, NOT_ACCESSIBLE, LEFT_OUT)


class Subject(TypedDict):
    """An element to inspect."""

    global_id: str
    #: The GlobalIds of the model's elements that a listed one is matched to.
    stands_for: list[str]
    #: Where its span begins and ends in plan, as x, y, x, y, if it shares one of those.
    between: list[float] | None


class Entered(NamedTuple):
    state: str
    reason: str


class OpenFinding(NamedTuple):
    element: str
    #: False if it is only carried forward.
    seen: bool
    position: Sequence[float] | None


def states_of(
    subjects: Sequence[Subject], entered: Mapping[str, Entered], findings: Iterable[OpenFinding]
) -> list[Entered]:
    """Return each subject's state. One with findings keeps the reason why a part was not seen."""
    holders: dict[str, list[Subject]] = defaultdict(list)
    for subject in subjects:
        for key in (subject["global_id"], *subject["stands_for"]):
            holders[key].append(subject)
    seen: dict[str, set[bool]] = defaultdict(set)
    for finding in findings:
        for subject in _bearing(finding, holders.get(finding.element, [])):
            seen[subject["global_id"]].add(finding.seen)
    return [_state(_said_of(subject, entered), seen[subject["global_id"]]) for subject in subjects]


def _state(said: Entered, seen: set[bool]) -> Entered:
    if True in seen:
        return Entered(WITH_FINDINGS, said.reason)
    # Damage that nobody has looked at again still counts, so the element cannot be sound.
    has_unchecked_damage = False in seen
    return Entered(LEFT_OUT, "") if has_unchecked_damage and said.state == NO_DAMAGE else said


def _said_of(subject: Subject, entered: Mapping[str, Entered]) -> Entered:
    """Return what was entered for it, or else for all that it stands for."""
    if own := entered.get(subject["global_id"]):
        return own
    parts = [entered.get(key, Entered(LEFT_OUT, "")) for key in subject["stands_for"]]
    for state in (LEFT_OUT, NOT_ACCESSIBLE, NO_DAMAGE):
        if found := [part for part in parts if part.state == state]:
            return found[0]
    return Entered(LEFT_OUT, "")


def _bearing(finding: OpenFinding, holders: list[Subject]) -> list[Subject]:
    """Where several spans share one element of the model, a placed finding counts for its own."""
    position = finding.position
    if not position or len(holders) < 2 or not all(subject["between"] for subject in holders):
        return holders
    return [min(holders, key=lambda subject: _detour(position, subject["between"] or []))]


def _detour(position: Sequence[float], ends: Sequence[float]) -> float:
    """Return how far along its span's line the position lies beyond the nearer end."""
    x0, y0, x1, y1 = ends
    length = math.hypot(x1 - x0, y1 - y0) or 1.0
    along = ((position[0] - x0) * (x1 - x0) + (position[1] - y0) * (y1 - y0)) / length
    return max(-along, along - length, 0.0)
