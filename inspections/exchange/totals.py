"""Tell a table's total from a row about something that is only called "Total" or "Gesamt"."""

import math
from collections.abc import Collection, Mapping

from inspections.messages import BadInput
from inspections.text_normalisation import fold

from .cells import Cell
from .values import Numbers, text_of

Row = Mapping[str, Cell]

_TOTALS = (
    "total",
    "totals",
    "subtotal",
    "grandtotal",
    "sum",
    "summe",
    "zwischensumme",
    "gesamtsumme",
    "gesamt",
    "insgesamt",
    "teilergebnis",
    "gesamtergebnis",
    "ukupno",
)
#: So many of the rows above show what a row of data looks like.
_SAMPLE = 50
#: Adding up the rows above is slow, so it is done for only so many rows of a table.
_MOST_ADDED_UP = 200


def totals_among(rows: Mapping[int, Row], used: Collection[str], separator: str) -> list[int]:
    """Return the numbers of the rows that are totals, judged by the `used` columns."""
    found, section_start, labelled = [], 0, 0
    data: list[Row] = []
    for number, row in rows.items():
        label = next((header for header, cell in row.items() if cell != ""), "")
        if fold(text_of(row.get(label, ""))) in _TOTALS:
            cells = {header: row.get(header, "") for header in used if header != label}
            labelled += 1
            sums_of = [data[section_start:], data] if labelled <= _MOST_ADDED_UP else []
            is_numbered = label in used and _are_numbers(data[-_SAMPLE:], label)
            unread = {h: cell for h, cell in row.items() if h not in (*used, label) and cell != ""}
            # Words in a column that is not read may describe a finding, whose gap is then a slip.
            above = [] if _has_words(unread) and not is_numbered else data[-_SAMPLE:]
            if _is_total(cells, above, is_numbered, sums_of, separator):
                found.append(number)
                section_start = len(data)
                continue
        data.append(row)
    return found


def _is_total(
    cells: Row, above: list[Row], is_numbered: bool, sums_of: list[list[Row]], separator: str
) -> bool:
    """Judge a row by the cells beside its label. `is_numbered` says that others have numbers there.

    A row that says more in words is data. So is one that is as complete as the rows above it,
    unless its numbers are their sums.
    """
    filled = {header: cell for header, cell in cells.items() if cell != ""}
    has_gap = bool(above) and any(
        all(row.get(header, "") != "" for row in above) for header in cells.keys() - filled.keys()
    )
    if _has_words(filled):
        return is_numbered and has_gap
    if not filled or is_numbered or has_gap:
        return True
    return len(filled) > 1 and any(_sums_up(filled, rows, separator) for rows in sums_of if rows)


def _are_numbers(rows: list[Row], header: str) -> bool:
    return bool(rows) and all(text_of(row.get(header, ""))[:1].isdecimal() for row in rows)


def _has_words(cells: Row) -> bool:
    return any(isinstance(cell, str) and cell[0].isalpha() for cell in cells.values())


def _sums_up(cells: Row, rows: list[Row], separator: str) -> bool:
    """Tell whether at least two cells are sums. One rating can equal a sum by chance."""
    sums = 0
    for header, cell in cells.items():
        column = [row[header] for row in rows if row.get(header, "") != ""]
        numbers = Numbers([cell, *column], separator)
        try:
            sums += math.isclose(numbers.read(cell), sum(map(numbers.read, column)), rel_tol=0.005)
        except BadInput:
            continue
    return sums > 1
