"""Point pairs from a table: a point of the scan, and the same point of the model."""

from pathlib import Path

from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold

from .grids import Grid, read_grids
from .tables import is_blank
from .values import Cell, Numbers, text_of

MAX_PAIRS = 100
_COLUMNS = [f"{side}_{axis}" for side in ("scan", "model") for axis in "xyz"]
#: Each with its number.
Rows = list[tuple[int, list[Cell]]]


def _filled(grid: Grid) -> Rows:
    return [(n, row) for n, row in enumerate(grid.rows, 1) if not all(map(is_blank, row))]


def _by_names(grid: Grid) -> tuple[Grid, list[int], Rows] | None:
    rows = _filled(grid)
    for at, (_number, row) in enumerate(rows):
        names = [fold(text_of(cell).partition("(")[0].partition("[")[0]) for cell in row]
        if set(map(fold, _COLUMNS)) <= set(names):
            return grid, [names.index(fold(name)) for name in _COLUMNS], rows[at + 1 :]
    return None


def _by_order(grid: Grid) -> tuple[Grid, list[int], Rows] | None:
    rows = _filled(grid)
    fits = all(sum(not is_blank(cell) for cell in row) == 6 for _number, row in rows)
    return (grid, list(range(6)), rows) if fits else None


def read_pairs(path: Path) -> list[list[float]]:
    """By the columns' names or, in a table of six columns without a header, by their order."""
    grids = read_grids(path)
    grid, places, rows = next(
        filter(None, [*map(_by_names, grids), *map(_by_order, grids)]), (None, [], [])
    )
    if grid is None:
        text = gettext_noop("The table needs the columns %(names)s.")
        raise BadInput(text, names=", ".join(_COLUMNS))
    if len(rows) > MAX_PAIRS:
        raise BadInput(gettext_noop("Give at most %(count)d point pairs."), count=MAX_PAIRS)
    cells = [[row[at] if at < len(row) else "" for at in places] for _number, row in rows]
    numbers, pairs = Numbers([cell for row in cells for cell in row], grid.separator), []
    for (number, _row), own in zip(rows, cells, strict=True):
        try:
            pairs.append([numbers.read(cell) for cell in own])
            if not all(isinstance(one, float | int) and abs(one) < 1e12 for one in pairs[-1]):
                raise BadInput(gettext_noop("A pair needs six numbers."))
        except BadInput as error:
            raise error.in_row(number) from error
    if len(pairs) < 3:
        raise BadInput(gettext_noop("Give at least three point pairs."))
    return pairs
