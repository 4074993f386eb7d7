"""Numbers and dates as people write them. What could mean two things is refused, not guessed."""

import contextlib
import datetime
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from inspections.messages import BadInput, gettext_noop
from inspections.ratings.measurements import unit_called
from inspections.text_normalisation import fold

from .cells import Cell, Formatted

_PLAIN = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d{1,2})?", re.ASCII)
#: Either a decimal or a thousand.
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([., '])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?", re.ASCII)
#: What word processors, phones and spreadsheets put for a minus, an apostrophe and a space.
_TYPOGRAPHY = str.maketrans("\u2212\u2019\u2018\xb4\xa0\u202f\u2009", "-'''   ")
_NO_CENTS = re.compile(r"(?<=\d)[.,][-\u2013\u2014]{1,2}$")
_LONGEST_NUMBER = 40
_MONTHS = (
    "january januar janvier",
    "february februar février",
    "march märz mrz mars",
    "april avril",
    "may mai",
    "june juni juin",
    "july juli juillet",
    "august août",
    "september septembre",
    "october oktober octobre",
    "november novembre",
    "december dezember décembre",
)
_TIME = re.compile(r"[T ,]+\d{1,2}:\d\d.*$")
_LONGEST_DATE = 200
_THREE_PARTS = re.compile(r"(\d{1,4}) ?([-./]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?", re.ASCII)
_SPREADSHEET_DAY_0 = datetime.date(1899, 12, 30)


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return cell.text if isinstance(cell, Formatted) else f"{cell:.15g}"


def read_number(text: str, mark: str = "", unit: str = "") -> Decimal:
    """Read a number with any usual marks, such as 250.000,00 or 100'000, or raise `BadInput`.

    Only `mark`, the writer's decimal mark, can tell what 1,250 or 1.250 means. The number may be
    followed by `unit`, as in 25%.
    """
    figure = _figure(text, unit)
    if doubtful := _TWO_WAYS.fullmatch(figure):
        if mark not in (",", "."):
            raise _two_meanings(text, f"{figure}0", figure.replace(doubtful[1], ""))
        if doubtful[1] != mark:
            figure = figure.replace(doubtful[1], "")
    elif grouped := _GROUPED.fullmatch(figure):
        figure = figure.replace(grouped[1], "")
    if not _PLAIN.fullmatch(figure) or len(figure) > _LONGEST_NUMBER:
        raise BadInput(gettext_noop("“%(text)s” is not a number."), text=text[:60])
    return Decimal(figure.replace(",", "."))


def read_amount(text: str, mark: str = ".") -> Decimal:
    """Read an amount of money from a writer whose decimal mark is `mark`, or raise `BadInput`.

    Money has no third decimal. So 100,000 is a hundred thousand, unless the writer's own decimal
    mark speaks against that.
    """
    figure = _NO_CENTS.sub("", _figure(text))
    doubtful = _TWO_WAYS.fullmatch(figure)
    if doubtful and doubtful[1] == mark:
        raise _two_meanings(text, figure[:-1], figure.replace(mark, ""))
    return read_number(figure, mark)


def _figure(text: str, unit: str = "") -> str:
    """Return a number's text with plain characters, and without the unit."""
    return text.translate(_TYPOGRAPHY).strip().removesuffix(unit).rstrip()


def _two_meanings(text: str, as_decimal: str, as_thousand: str) -> BadInput:
    return BadInput(
        gettext_noop("“%(text)s” may be a decimal or a thousand. Write %(a)s or %(b)s."),
        text=text,
        a=as_decimal,
        b=as_thousand,
    )


class Numbers:
    """Reads numbers by the decimal mark that the table's clear cases use."""

    def __init__(self, cells: Iterable[Cell], separator: str) -> None:
        marks = set()
        for cell in cells:
            if isinstance(cell, str) and not _TWO_WAYS.fullmatch(text := _figure(cell, "%")):
                if grouped := _GROUPED.fullmatch(text):
                    marks.add((grouped[3] or {",": ".", ".": ","}.get(grouped[1], " "))[0])
                elif _PLAIN.fullmatch(text):
                    marks.update(text)
        marks &= {",", "."}
        # Where the comma separates cells, it is not the decimal mark unless the table shows so.
        self.mark = "".join(marks) or ("." if separator == "," else "")

    def read(self, cell: Cell, unit: str = "") -> float:
        """Read a cell, which may repeat its column's `unit`."""
        if isinstance(cell, Formatted):
            _check_format(cell, unit)
        return float(read_number(cell, self.mark, unit) if isinstance(cell, str) else cell)


def _check_format(cell: Formatted, unit: str) -> None:
    """Refuse a number whose format says something else than its column."""
    shown = f"{cell.text.removesuffix(cell.unit)} {cell.unit}".strip()
    is_bare_percentage = cell.unit == "%" and not unit_called(unit)
    has_other_unit = bool(cell.unit) and unit_called(unit) not in (None, cell.unit)
    if cell.is_scaled or is_bare_percentage or has_other_unit:
        text = gettext_noop(
            "The cell is shown as “%(shown)s”, which does not fit its column. "
            "Give it a plain number format, and check its value."
        )
        raise BadInput(text, shown=shown)


class Day(NamedTuple):
    date: datetime.date
    #: Only the year is known, and `date` is its first day.
    year_only: bool = False

    def __str__(self) -> str:
        return str(self.date.year) if self.year_only else self.date.isoformat()


def _without_time(cell: Cell) -> str:
    """Return nothing for a text that is too long for a date, as searching it would be slow."""
    text = text_of(cell)
    return _TIME.sub("", text) if len(text) <= _LONGEST_DATE else ""


class Dates:
    """Reads dates by the order of day and month that the column's clear cases use."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self.day_first: set[bool] = set()
        for cell in cells:
            parts = _THREE_PARTS.fullmatch(_without_time(cell))
            if parts and len(parts[1]) <= 2 and max(int(parts[1]), int(parts[3])) > 12:
                self.day_first.add(int(parts[1]) > 12)

    def read(self, cell: Cell) -> Day:
        text = _without_time(cell)
        if year := re.fullmatch(r"([12])[.,' ]?(\d{3})([.,]0+)?", text, re.ASCII):
            return Day(datetime.date(int(year[1] + year[2]), 1, 1), year_only=True)
        with contextlib.suppress(ValueError):
            return Day(self._date(text))
        raise BadInput(
            gettext_noop("“%(text)s” is not a date. Write it like 2019-06-30, or as a year."),
            text=text_of(cell)[:60],
        )

    def _date(self, text: str) -> datetime.date:
        if re.fullmatch(r"[1-6]\d{4}(\.\d+)?", text):
            return _SPREADSHEET_DAY_0 + datetime.timedelta(days=int(text[:5]))
        if re.fullmatch(r"\d{8}", text):
            return datetime.date.fromisoformat(text)
        if parts := _THREE_PARTS.fullmatch(text):
            first, second, last = int(parts[1]), int(parts[3]), int(parts[4])
            if len(parts[1]) == 4:
                return datetime.date(first, second, last)
            if not self._starts_with_day(text, first, second, parts[2]):
                first, second = second, first
            return datetime.date(_year(last), second, first)
        words = [fold(word) for word in re.findall(r"[^\W\d]{3,}", text)]
        (month,) = {
            number
            for number, names in enumerate(_MONTHS, 1)
            for name in names.split()
            if any(fold(name).startswith(word) for word in words)
        }
        day, year = map(int, re.findall(r"\d{1,4}", text))
        return (
            datetime.date(day, month, year) if day > 31 else datetime.date(_year(year), month, day)
        )

    def _starts_with_day(self, text: str, first: int, second: int, mark: str) -> bool:
        if first == second or max(first, second) > 12:
            return first >= second
        if len(self.day_first) == 1:
            return True in self.day_first
        if mark == "." and not self.day_first:
            return True
        raise BadInput(
            gettext_noop(
                "“%(text)s” may start with the day or the month. Write it like 2019-06-30."
            ),
            text=text,
        )


def _year(year: int) -> int:
    """Two digits mean the last such year that has begun."""
    now = datetime.date.today().year
    return year if year >= 100 else now - (now - year) % 100
