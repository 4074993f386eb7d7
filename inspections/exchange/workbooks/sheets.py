"""A sheet as the reader of each format gives it: only its filled cells, and its merged ones."""

import datetime
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from inspections.exchange.cells import Cell, Merge, cell_name, tidy, to_json
from inspections.exchange.grids import MAX_COLUMNS, check_size
from inspections.messages import BadInput

#: A row and a column, counted from 0.
Place = tuple[int, int]
#: The filled columns of each filled row.
Filled = Mapping[int, Collection[int]]

#: A cell beyond so many empty rows or columns is no part of the table.
_EMPTY_ROWS = 1000
_EMPTY_COLUMNS = 100
#: More cells than these are no slip, so the limits on a table's size apply to them.
_MOST_STRAYS = 100


@dataclass
class Sheet:
    name: str
    #: By row, then by column.
    cells: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    strays: list[Place] = field(default_factory=list)

    def put(self, row: int, column: int, cell: Cell) -> None:
        """Keep a cell, unless it is blank."""
        if cell != "":
            self.cells.setdefault(row, {})[column] = cell

    def drop_strays(self) -> None:
        """Move the cells that lie far from the table out of it."""
        self.strays = strays_in(self.cells)
        for row, column in self.strays:
            del self.cells[row][column]
            if not self.cells[row]:
                del self.cells[row]

    def as_record(self) -> dict[str, Any]:
        """Return the sheet as JSON. A merged cell stands in each row of its first column."""
        height = max(self.cells, default=-1) + 1
        merges = [merge for merge in self.merges if merge.left in self.cells.get(merge.top, ())]
        for top, left, bottom, _right in merges:
            for row in range(top + 1, min(bottom + 1, height)):
                if row in self.cells:  # A row with nothing of its own only adds height.
                    self.cells[row][left] = self.cells[top][left]
        return {
            "name": self.name,
            "rows": [_in_order(self.cells.get(row, {})) for row in range(height)],
            "merges": merges,
            "strays": [cell_name(*place) for place in self.strays],
        }


def _in_order(cells: Mapping[int, Cell]) -> list[object]:
    return [to_json(cells.get(column, "")) for column in range(max(cells, default=-1) + 1)]


def cell_of(value: object) -> Cell:
    """Turn a value as a library gives it into a cell."""
    if isinstance(value, str):
        return tidy(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return float(value) if isinstance(value, int | float) else str(value)


def strays_in(filled: Filled) -> list[Place]:
    """Find the few cells far to the right of a table, and the lone ones far below it."""
    columns = {column for own in filled.values() for column in own}
    last_column = min(_last_before_gap(columns, _EMPTY_COLUMNS), MAX_COLUMNS - 1)
    last_row = _last_before_gap(filled, _EMPTY_ROWS)
    strays = [
        (row, column)
        for row, own in filled.items()
        if row > last_row or max(own) > last_column
        for column in own
        if column > last_column or len(own) == 1
    ]
    return sorted(strays) if len(strays) <= _MOST_STRAYS else []


def _last_before_gap(numbers: Iterable[int], gap: int) -> int:
    ordered = sorted(numbers) or [0]
    return next((last for last, then in pairwise(ordered) if then - last > gap), ordered[-1])


def check_extent(name: str, filled: Filled, most_rows: int) -> Place:
    """Return a sheet's height and width, or refuse it and name a cell that is out of bounds."""
    if not filled:
        return 0, 0
    lowest = max(filled)
    widest = max(filled, key=lambda row: max(filled[row]))
    height, width = lowest + 1, max(filled[widest]) + 1
    try:
        check_size(height, width, most_rows)
    except BadInput as error:
        row = lowest if height > most_rows else widest
        raise error.about(f"{name}, {cell_name(row, max(filled[row]))}") from error
    return height, width
