"""The scales on which whole structures are compared. No two are ever mixed."""

from collections.abc import Sequence
from dataclasses import dataclass

from inspections.messages import gettext_noop

from .kuba import CLASSES, NOT_INSPECTABLE
from .registry import SCHEMES
from .scheme import Band, Scale

#: Of the five grades, this one and the last are poor.
POOR = 4


@dataclass(frozen=True)
class Conditions(Scale):
    key: str
    scheme: str
    #: For each of the five grades, from the best, what it is called.
    grade_labels: Sequence[str]
    higher_is_worse: bool = True
    #: Where grades are not the bands' colours: the least value of grades 1 to 4.
    grade_floors: Sequence[float] = ()

    def grade(self, value: float) -> int | None:
        """None for a structure that could not be inspected."""
        if self.grade_floors:
            return 1 + sum(value < floor for floor in self.grade_floors)
        colour = self.band(value).colour
        return None if colour == NOT_INSPECTABLE else colour

    def badness(self, value: float) -> float | None:
        return self.grade(value) and (value if self.higher_is_worse else -value)

    def allows(self, value: float) -> bool:
        within = self.low <= value <= self.high and round(value, self.digits) == value
        return within or (self.key == "kuba" and value == NOT_INSPECTABLE)

    def numbered(self, band: int, label: str) -> str:
        """Where each band is one class, its number goes before its label."""
        return f"{self.bands[band].colour} {label}" if self.key == "kuba" else label

    @property
    def best_first(self) -> list[int]:
        """The places of the bands."""
        return list(range(len(self.bands)))[:: 1 if self.higher_is_worse else -1]


def _as_in(key: str, name: str, *labels: str) -> Conditions:
    own = SCHEMES[key].scale
    return Conditions(name, own.low, own.high, own.digits, own.bands, key, key, labels)


_INDEX = (
    *(gettext_noop("90 or more"), gettext_noop("80 to under 90"), gettext_noop("65 to under 80")),
    *(gettext_noop("50 to under 65"), gettext_noop("Under 50")),
)
_EVERY = (
    _as_in("kuba", gettext_noop("KUBA condition class"), *list(CLASSES.values())[:5]),
    _as_in(
        *("de", gettext_noop("Zustandsnote")),
        *("sehr gut, gut", "befriedigend", "ausreichend", "nicht ausreichend", "ungenügend"),
    ),
    Conditions(
        *(gettext_noop("Lowest US component rating"), 0, 9, 0),
        bands=[
            *(Band(4, gettext_noop("Poor"), 4), Band(6, gettext_noop("Fair"), 3)),
            Band(9, gettext_noop("Good"), 1),
        ],
        key="nbi",
        scheme="us",
        grade_labels=(
            *(gettext_noop("Good, 8 or 9"), gettext_noop("Good, 7"), gettext_noop("Fair, 5 or 6")),
            *(gettext_noop("Poor, 4"), gettext_noop("Poor, 3 or less")),
        ),
        higher_is_worse=False,
        grade_floors=(8, 7, 5, 4),
    ),
    # The health index has no official bands. These are our assumption.
    Conditions(
        *(gettext_noop("US health index"), 0, 100, 2),
        bands=[
            Band(limit, _INDEX[4 - n], 5 - n)
            for n, limit in enumerate((49.995, 64.995, 79.995, 89.995, 100))
        ],
        key="us",
        scheme="us",
        grade_labels=_INDEX,
        higher_is_worse=False,
    ),
    _as_in(
        *("rs", gettext_noop("Serbian number R"), gettext_noop("Class 1")),
        *(gettext_noop("Class 2 or 3"), gettext_noop("Class 4")),
        *(gettext_noop("Class 5"), gettext_noop("Class 6")),
    ),
)
SCALES = {one.key: one for one in _EVERY}
