"""Define the scales of ratings: a scheme's own, and those that compare whole structures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .fields import Field

#: All schemes share five grades, each with its colour. 1 is the best.
GRADES = (1, 2, 3, 4, 5)
#: This grade and the last are poor.
POOR = 4
#: The colour of a band that says that nothing could be seen. Its value is neither good nor bad.
NOT_INSPECTABLE_COLOUR = 9


class Band(NamedTuple):
    up_to: float
    label: str
    #: One of the grades, the colour for what is not inspectable, or 0 for none.
    colour: int


@dataclass(frozen=True)
class Scale:
    name: str
    low: float
    high: float
    digits: int
    #: From the lowest values to the highest.
    bands: Sequence[Band]

    def band(self, value: float) -> Band:
        return next((band for band in self.bands if value <= band.up_to), self.bands[-1])

    def text(self, value: float) -> str:
        return f"{value:.{self.digits}f}"

    @property
    def not_inspectable(self) -> float | None:
        """Return the value that stands for "not inspectable", if the scale has one."""
        values = (band.up_to for band in self.bands if band.colour == NOT_INSPECTABLE_COLOUR)
        return next(values, None)

    def allows(self, value: float) -> bool:
        """Tell whether a person or a file may give this value as a rating."""
        is_on_a_step = self.low <= value <= self.high and round(value, self.digits) == value
        return is_on_a_step or value == self.not_inspectable

    def counts(self, value: float | None) -> bool:
        """Tell whether the value takes part in a worst or a mean."""
        return value is not None and value != self.not_inspectable

    def worst(self, values: Iterable[float | None]) -> float | None:
        """Return the highest value that counts. On a scale of damages, that is the worst."""
        counted = [value for value in values if value is not None and self.counts(value)]
        return max(counted, default=None)

    def worst_given(self, values: Sequence[float]) -> float | None:
        """Return the worst value, or "not inspectable" if all of them say so."""
        return max(values, key=self.rank, default=None)

    def rank(self, value: float | None) -> float:
        """Return a key that sorts damages from good to bad, with those that do not count first."""
        return value if value is not None and self.counts(value) else self.low - 1


@dataclass(frozen=True)
class StockScale(Scale):
    """A scale on which whole structures are compared. No two are ever mixed."""

    key: str
    scheme: str
    #: For each of the five grades, from the best, what it is called.
    grade_labels: Sequence[str]
    higher_is_worse: bool = True
    #: Where grades are not the bands' colours: the least value of grades 1 to 4.
    grade_floors: Sequence[float] = ()
    #: Where each band is one class: the field that reads a class by its number or its label.
    classes: Field | None = None
    #: The headers by which an inventory's column of ratings names this scale.
    column_names: Sequence[str] = ()
    #: The key of a scale that says more. A rating of the same year on that one is shown instead.
    yields_to: str = ""
    #: A caution that is shown below the stock's figures.
    note: str = ""

    def grade(self, value: float) -> int | None:
        """Return the value's grade, or None for a structure that could not be inspected."""
        if self.grade_floors:
            return 1 + sum(value < floor for floor in self.grade_floors)
        return self.band(value).colour if self.counts(value) else None

    def badness(self, value: float) -> float | None:
        """Return a number that grows as a structure gets worse, or None if it has no grade."""
        return self.grade(value) and (value if self.higher_is_worse else -value)

    def numbered(self, band: int, label: str) -> str:
        """Put a class's number before its label. Other bands keep their label alone."""
        return f"{self.text(self.bands[band].up_to)} {label}" if self.classes else label

    @property
    def best_first(self) -> list[int]:
        """Return the places of the bands, from the best to the worst."""
        places = list(range(len(self.bands)))
        return places if self.higher_is_worse else places[::-1]
