"""Forward chaining: apply rules until none of them has anything left to say.

The first rule that fits any element fires, for all that it fits at once. Then the search starts
again from the top, since earlier rules may build on what it concluded. An element keeps its first
role, so this ends, and the elements' order does not matter.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeVar

from inspections.messages import Message, gettext_noop

from .results import CORRECTED, OTHER
from .rule_files import Rule
from .subjects import Subject

_NO_RULE = Message(gettext_noop("No rule is sure of it."))
_S = TypeVar("_S", bound=Subject)


class Conclusion(NamedTuple):
    role: str
    reason: Message
    marks: frozenset[str] = frozenset()


def conclude(
    subjects: Sequence[_S], rules: Sequence[Rule], given: Mapping[str, str]
) -> dict[_S, Conclusion]:
    """`given` has engineers' corrections by GlobalId, which the rules build on."""
    found = {
        one: Conclusion(given[one.body.global_id], CORRECTED)
        for one in subjects
        if one.body.global_id in given
    }
    known: dict[Subject, set[str]] = {
        one: {found[one].role} if one in found else set() for one in subjects
    }
    heeds = {rule: set().union(*(one.heeds for one in rule.conditions)) for rule in rules}
    waiting = set(rules)
    while waiting:
        rule = next(one for one in rules if one in waiting)
        waiting.remove(rule)
        fitting = [
            one
            for one in subjects
            if not (one in found if rule.is_role else rule.gives in known[one])
            and all(condition.holds(one, known) for condition in rule.conditions)
        ]
        for one in fitting:
            known[one].add(rule.gives)
            if rule.is_role:
                found[one] = Conclusion(rule.gives, rule.reason(one))
        if fitting:
            waiting.update(other for other in rules if rule.gives in heeds[other])
    ends = {one: found.get(one) or Conclusion(OTHER, _NO_RULE) for one in subjects}
    return {
        one: end._replace(marks=frozenset(known[one] - {end.role})) for one, end in ends.items()
    }
