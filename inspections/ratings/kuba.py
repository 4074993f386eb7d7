"""Rate in KUBA's condition classes.

People rate damage groups, elements and the structure. No official formula is known to us, so each
level is proposed as the worst rating of the level below.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from inspections.messages import gettext_noop

from .fields import Field, Values
from .measurements import Readings, grade
from .scales import NOT_INSPECTABLE_COLOUR, Band, Scale, StockScale
from .scheme import (
    Basis,
    Derivation,
    Evidence,
    Given,
    Proposal,
    Scheme,
    Sheet,
    listed,
    result_of,
)

NOT_INSPECTABLE = 9
CLASSES = {
    1: gettext_noop("Good"),
    2: gettext_noop("Acceptable"),
    3: gettext_noop("Defective"),
    4: gettext_noop("Poor"),
    5: gettext_noop("Alarming"),
    NOT_INSPECTABLE: gettext_noop("Not inspectable"),
}
CLASS = Field(
    "rating",
    gettext_noop("Condition class"),
    {value: [label] for value, label in CLASSES.items()},
    aliases=("class", "condition", "condition class", "Zustandsklasse", "ZK"),
)
ELEMENT = Field("element", gettext_noop("Element"), aliases=("element name", "Bauteil", "name"))
_BANDS = [
    Band(value, label, NOT_INSPECTABLE_COLOUR if value == NOT_INSPECTABLE else value)
    for value, label in CLASSES.items()
]
_SCALE = Scale(CLASS.label, low=1, high=5, digits=0, bands=_BANDS)


def worst(values: Iterable[float | None]) -> float | None:
    return _SCALE.worst(values)


class Kuba(Scheme):
    key = "kuba"
    name = gettext_noop("KUBA condition classes (Switzerland)")
    scale = damage_scale = _SCALE
    rates_groups = True
    basis = Basis.WORST_GROUPS
    table = Sheet(gettext_noop("Elements"), (ELEMENT, CLASS))
    groups_label = table.label
    currency = "CHF"

    @property
    def group_rating(self) -> Field:
        return CLASS

    def stock_scales(self) -> list[StockScale]:
        name = gettext_noop("KUBA condition class")
        return [self.own_stock_scale(name=name, column_names=["condition class"])]

    def rate(self, evidence: Evidence) -> Derivation:
        derivation = Derivation()
        below: dict[str | None, list[float]] = defaultdict(list)
        for group in evidence.groups:
            for element in sorted(group.elements, key=str):
                below[element].append(group.value)
        counted: dict[str | None, float | None] = {}
        for element in dict.fromkeys([*below, *evidence.elements]):
            if element is None:
                continue
            given, name = evidence.elements.get(element), evidence.names.get(element, element)
            derivation.elements[element] = result = result_of(given, worst(below.get(element, [])))
            # Damage that was seen and rated counts even if the rest of its element was not seen.
            was_not_seen = result.value == NOT_INSPECTABLE
            counted[element] = result.proposed if was_not_seen else result.value
            if result.value is not None:
                derivation.groups[_unused(name, derivation.groups)] = result.value
            self._explain(derivation, name, given, result.proposed)
        if (without_element := worst(below.get(None, []))) is not None:
            counted[None] = without_element
            derivation.step(
                gettext_noop("The worst damage group on no element: %(value)d."),
                value=without_element,
            )
        derivation.rating = worst(counted.values())
        if derivation.rating is None:
            return derivation
        derivation.step(
            gettext_noop("The structure takes the worst of these: %(value)d."),
            value=derivation.rating,
        )
        deciding = {element for element, value in counted.items() if value == derivation.rating}
        derivation.driving_groups = [
            name for name, value in derivation.groups.items() if value == derivation.rating
        ]
        derivation.drivers = sorted(
            number
            for group in evidence.groups
            if any(group.value == worst(below[element]) for element in group.elements & deciding)
            for number in group.findings
        )
        return derivation

    def _explain(
        self, derivation: Derivation, name: str, given: Given | None, proposed: float | None
    ) -> None:
        if given and proposed is not None and proposed != given.value:
            text = gettext_noop(
                "%(name)s is rated %(value)d. Its worst damage group has %(worst)d."
            )
            derivation.step(text, name=name, value=given.value, worst=proposed)
        elif given and given.value == NOT_INSPECTABLE:
            derivation.step(
                gettext_noop("%(name)s is not inspectable, and takes no part."), name=name
            )
        elif given:
            derivation.step(
                gettext_noop("%(name)s is rated %(value)d."), name=name, value=given.value
            )
        elif proposed is not None:
            text = gettext_noop("%(name)s takes its worst damage group: %(value)d.")
            derivation.step(text, name=name, value=proposed)

    def rate_table(self, rows: Mapping[int, Values]) -> Derivation:
        values: dict[str, list[int]] = defaultdict(list)
        for row in rows.values():
            values[row["element"]].append(row["rating"])
        given = {name: Given(worst(ratings) or NOT_INSPECTABLE) for name, ratings in values.items()}
        derivation = self.rate(Evidence(elements=given))
        if derivation.rating is None:
            derivation.rating = NOT_INSPECTABLE
            derivation.step(
                gettext_noop("Nothing could be inspected: %(all)s."), all=listed([*given])
            )
        return derivation

    def propose(self, readings: Readings) -> Proposal | None:
        graded = grade(readings)
        return graded and Proposal({"rating": max(2, graded[0] + 1)}, graded[1])


def _unused(name: str, taken: Mapping[str, float]) -> str:
    """Return the name, with a number if it is taken. Elements often share a name."""
    free, number = name, 1
    while free in taken:
        number += 1
        free = f"{name} ({number})"
    return free
