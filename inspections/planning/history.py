"""Pair each rating with the next one of the same thing."""

import datetime
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

CLASSES = 5
#: No two ratings that lie further apart are paired, and no forecast reaches further.
MAX_YEARS = 100


class Rated(NamedTuple):
    #: In years, with their fraction.
    time: float
    #: 1 to 5.
    grade: int
    #: How far the true time may lie to either side.
    doubt: float = 0


class Step(NamedTuple):
    """Two ratings in a row, with no repair between them."""

    first: Rated
    second: Rated

    @property
    def kind(self) -> tuple[int, int, int]:
        """The first class, the second class and the months between them."""
        return self.first.grade, self.second.grade, round((self.second.time - self.first.time) * 12)

    @property
    def year(self) -> int:
        """The year in which the step ends."""
        return int(self.second.time)


@dataclass
class Steps:
    #: By the first class, the second class and the months between them.
    counts: Counter[tuple[int, int, int]] = field(default_factory=Counter)
    #: Left out: the second rating is better, or work was done between the two.
    across_repair: int = 0
    #: The counted steps of each element or structure, in order of time.
    histories: list[list[Step]] = field(default_factory=list, compare=False, repr=False)

    def add(self, ratings: Iterable[Rated], repairs: Sequence[float] = ()) -> None:
        """The history of one element or structure, and the times at which it was repaired."""
        history = []
        for first, second in pairwise(sorted(ratings)):
            months = round((second.time - first.time) * 12)
            if not 0 < months <= MAX_YEARS * 12:
                continue
            start, end = first.time - first.doubt, second.time + second.doubt
            if second.grade < first.grade or any(start <= time <= end for time in repairs):
                self.across_repair += 1
            else:
                self.counts[first.grade, second.grade, months] += 1
                history.append(Step(first, second))
        if history:
            self.histories.append(history)


def time_of(date: datetime.date) -> float:
    """The middle of that day."""
    first = datetime.date(date.year, 1, 1).toordinal()
    days = datetime.date(date.year, 12, 31).toordinal() - first + 1
    return date.year + (date.toordinal() - first + 0.5) / days


def rated_on(date: datetime.date, year_only: bool, grade: int) -> Rated:
    return Rated(date.year + 0.5, grade, 0.5) if year_only else Rated(time_of(date), grade)
