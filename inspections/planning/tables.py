"""Histories from a table with the columns element, year and class."""

import datetime
import functools
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from inspections.exchange.grids import Cell, read_grids
from inspections.exchange.tables import Table, find_tables, is_blank
from inspections.exchange.values import Dates, Numbers, text_of
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.scales import NOT_INSPECTABLE_COLOUR

from .history import CLASSES, Rated, Steps, time_of

MAX_ROWS = 1_000_000
_NAMES = {
    "element": ("element", "element id", "bauteil", "structure", "bauwerk", "bridge", "id"),
    "year": ("year", "jahr", "date", "datum", "inspection year", "inspection date"),
    "class": ("class", "condition class", "zustandsklasse", "klasse", "zk", "condition", "rating"),
}
#: A day, or a year that may have a fraction.
_When = datetime.date | float


@dataclass(frozen=True)
class Histories:
    steps: Steps
    #: How many elements were last rated in each class.
    latest: Counter[int]
    notes: list[Message]


def read_histories(path: Path, encoding: str = "") -> Histories:
    grades: dict[str, dict[_When, int]] = defaultdict(dict)
    tables = find_tables(read_grids(path, encoding, MAX_ROWS), _NAMES)
    for table in tables:
        table.require(_NAMES)
        table.stop_at_problem()
        _read(table, grades)
    if not grades:
        raise BadInput(gettext_noop("No row has a class from 1 to 5."))
    times = _times({when for history in grades.values() for when in history})
    steps, latest = Steps(), Counter[int]()
    for history in grades.values():
        ratings = [Rated(times[when], grade) for when, grade in history.items()]
        steps.add(ratings)
        latest[max(ratings).grade] += 1
    return Histories(steps, latest, [note for table in tables for note in table.grid.notes])


def _times(given: set[_When]) -> dict[_When, float]:
    """Return each in years. Beside dates, a year stands for its middle."""
    has_dates = any(isinstance(when, datetime.date) for when in given)

    def time(when: _When) -> float:
        if isinstance(when, datetime.date):
            return time_of(when)
        return when + 0.5 if has_dates else when

    return {when: time(when) for when in given}


def _read(table: Table, grades: dict[str, dict[_When, int]]) -> None:
    time_in, grade_in = _readers(table)
    for row in table.rows:
        try:
            if (grade := grade_in(table.cell(row, "class"))) is None:
                continue
            if not (element := table.text(row, "element")):
                raise BadInput(gettext_noop("It names no element."))
            if grades[element].setdefault(time_in(table.cell(row, "year")), grade) != grade:
                raise BadInput(
                    gettext_noop(
                        "“%(element)s” already has another class in %(year)s. "
                        "Keep one, or give their dates."
                    ),
                    element=element[:60],
                    year=table.text(row, "year"),
                )
        except BadInput as error:
            raise error.in_row(row) from error


def _readers(table: Table) -> tuple[Callable[[Cell], _When], Callable[[Cell], int | None]]:
    """A long table has few different years and classes, so each is read once."""
    years, classes = ({table.cell(row, name) for row in table.rows} for name in ("year", "class"))
    dates, numbers = Dates(years), Numbers(years | classes, table.grid.separator)

    def number_in(cell: Cell) -> float | None:
        try:
            return numbers.read(cell)
        except BadInput:
            return None

    @functools.cache
    def time_in(cell: Cell) -> _When:
        try:
            day = dates.read(cell)
        except BadInput:
            if (year := number_in(cell)) is None or not 0 <= year < 3000:
                raise
            return year
        return day.date.year if day.year_only else day.date

    @functools.cache
    def grade_in(cell: Cell) -> int | None:
        grade = number_in(cell)
        if is_blank(cell) or grade == NOT_INSPECTABLE_COLOUR:
            return None
        if grade is None or grade not in range(1, CLASSES + 1):
            text = gettext_noop("“%(text)s” is not a class. Give 1 to 5, or 9 for not inspectable.")
            raise BadInput(text, text=text_of(cell)[:60])
        return int(grade)

    return time_in, grade_in
