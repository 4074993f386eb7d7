"""Join the rows of a header that has several, such as "Rating" above "S", "V" and "D"."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from inspections.ratings.measurements import unit_called
from inspections.text_normalisation import fold

from .grids import Grid
from .values import text_of

#: Tells whether a text is the name of a column that the reader knows.
IsKnown = Callable[[str], bool]

_MOST_ROWS = 3
_NUMBER = re.compile(r"[-+]?[\d.,]+")
#: What a row of units has for a column without one.
DASH = re.compile(r"[\[(]?[-\u2013\u2014]+[\])]?")
_BRACKETED = re.compile(r"[\[(]([^\[\]()]{1,16})[\])]")


@dataclass(frozen=True)
class _Column:
    """A column's texts in two rows."""

    upper: str
    #: Blank if the upper cell reaches down into this row.
    lower: str
    #: Whether the upper text stands above several columns.
    is_shared: bool
    reaches_down: bool

    @property
    def unit(self) -> str:
        bracketed = _BRACKETED.fullmatch(self.lower)
        return bracketed[1] if bracketed else self.lower if unit_called(self.lower) else ""

    @property
    def both(self) -> str:
        if not self.unit:
            return f"{self.upper}: {self.lower}"
        has_unit = self.upper.endswith((f"[{self.unit}]", f"({self.unit})"))
        return self.upper if has_unit else f"{self.upper} [{self.unit}]"


def header_from(grid: Grid, first: int, is_known: IsKnown) -> tuple[list[str], int]:
    """Return the columns' names if the header starts in row `first`, and the row where it ends."""
    names, last = [text_of(cell) for cell in grid.rows[first]], first
    while last - first + 1 < _MOST_ROWS and last + 1 < len(grid.rows):
        columns = _columns(grid, names, last)
        if not _is_one_header(columns, is_known):
            break
        names, last = _names(columns, is_known), last + 1
    return names, last


def _columns(grid: Grid, names: list[str], row: int) -> list[_Column]:
    lower = ["" if DASH.fullmatch(text) else text for text in map(text_of, grid.rows[row + 1])]
    width = max(len(names), len(lower))
    upper, lower = (texts + [""] * (width - len(texts)) for texts in (names, lower))
    merges = [merge for merge in grid.merges if merge.top <= row <= merge.bottom]
    tall = {merge.left for merge in merges if row < merge.bottom < merge.top + _MOST_ROWS}
    shared = set()
    for at in range(1, width):
        is_merged = any(merge.left < at <= merge.right for merge in merges)
        # A text file cannot say what was merged, nor can a sheet that is only centred across.
        continues = not merges and not upper[at] and lower[at] and lower[at - 1]
        if upper[at - 1] and (is_merged or continues):
            upper[at] = upper[at] or upper[at - 1]
            shared |= {at - 1, at}
    return [
        _Column(upper[at], "" if at in tall else lower[at], at in shared, at in tall)
        for at in range(width)
    ]


def _is_one_header(columns: list[_Column], is_known: IsKnown) -> bool:
    """Tell a header's lower row from the first row of data, and its upper row from a title."""
    below = [column for column in columns if column.lower]
    if not below or any(_NUMBER.fullmatch(c.lower) and not c.is_shared for c in below):
        return False
    # The columns whose upper text is all the name that they need.
    named = [column for column in columns if is_known(column.upper) and not column.is_shared]
    has_value = any(c.lower and not (c.unit or is_known(c.both)) for c in named)
    if tall := [column for column in columns if column.reaches_down]:
        return not has_value or any(is_known(column.upper) for column in tall)
    if has_value:
        return False
    has_units = any(column.upper and column.unit for column in below)
    is_row_of_units = has_units and all(c.unit or is_known(c.lower) for c in below)
    only_divides_groups = bool(named) and all(
        column.is_shared and (is_known(column.lower) or not is_known(column.upper))
        for column in below
    )
    return is_row_of_units or only_divides_groups or _says_more_together(columns, is_known)


def _says_more_together(columns: list[_Column], is_known: IsKnown) -> bool:
    """Tell whether two rows complete each other, and name more known columns than either."""
    upper, lower = {c.upper for c in columns}, {c.lower for c in columns}
    above, below, together = (
        sum(map(is_known, names)) for names in (upper, lower, set(_names(columns, is_known)))
    )
    is_staggered = any(column.upper and not column.lower for column in columns)
    has_joint_name = any(c.upper and c.lower and is_known(c.both) for c in columns)
    return together > max(above, below) and (is_staggered or has_joint_name)


def _names(columns: list[_Column], is_known: IsKnown) -> list[str]:
    repeats = Counter(fold(column.lower or column.upper) for column in columns)

    def name(column: _Column) -> str:
        if not (column.upper and column.lower):
            return column.upper or column.lower
        if is_known(column.both):
            return column.both
        if is_known(column.lower) and repeats[fold(column.lower)] == 1:
            return column.lower
        is_explained = is_known(column.upper) and not (column.is_shared or column.unit)
        return column.upper if is_explained else column.both

    return [name(column) for column in columns]
