"""KUBA's condition classes.

People rate damage groups, elements and the structure. No official formula is known to us, so each
level is proposed as the worst rating of the level below.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from inspections.messages import gettext_noop

NOT_INSPECTABLE = 9
CLASSES = {
    1: gettext_noop("Good"),
    2: gettext_noop("Acceptable"),
    3: gettext_noop("Defective"),
    4: gettext_noop("Poor"),
    5: gettext_noop("Alarming"),
    NOT_INSPECTABLE: gettext_noop("Not inspectable"),
}


@dataclass(frozen=True)
class Given:
    """A person's rating, and what was proposed when they gave it."""

    value: int
    proposed: int | None = None


@dataclass(frozen=True)
class RatedGroup:
    value: int
    #: The elements that its findings lie on; None stands for a finding on no element.
    elements: frozenset[str | None]


@dataclass(frozen=True)
class Result:
    value: int | None
    proposed: int | None
    #: The rating departs from a proposal that its author never saw.
    outdated: bool = False


@dataclass(frozen=True)
class Assessment:
    structure: Result
    elements: dict[str, Result]

    @property
    def outdated(self) -> bool:
        return any(result.outdated for result in (self.structure, *self.elements.values()))


def worst(values: Iterable[int | None]) -> int | None:
    return max((v for v in values if v is not None and v != NOT_INSPECTABLE), default=None)


def assess(
    groups: Iterable[RatedGroup], elements: Mapping[str, Given], structure: Given | None
) -> Assessment:
    below: dict[str | None, list[int]] = defaultdict(list)
    for group in groups:
        for element in group.elements:
            below[element].append(group.value)
    results = {
        element: _result(elements.get(element), worst(below.get(element, [])))
        for element in [*below, *elements]
        if element is not None
    }
    # Damage that was seen and rated still counts where the rest of its element could not be seen.
    counted = [r.proposed if r.value == NOT_INSPECTABLE else r.value for r in results.values()]
    return Assessment(_result(structure, worst([*counted, *below.get(None, [])])), results)


def _result(given: Given | None, proposed: int | None) -> Result:
    if given is None:
        return Result(proposed, proposed)
    return Result(given.value, proposed, proposed not in (None, given.value, given.proposed))
