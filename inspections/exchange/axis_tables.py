"""The points of a tunnel's axis from a table."""

import math
import re
from itertools import pairwise
from pathlib import Path

from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold

from .grids import Cell, Grid, content_of, grids_in
from .tables import find_tables, is_blank
from .values import Numbers, text_of

#: What an axis from a table is called, among those of a model.
KEY = "table"
MAX_BYTES = 2 * 2**20
MAX_POINTS = 20_000
MAX_LENGTH_M = 100_000
_WORDS = {
    "x": ("x", "easting", "east", "e", "rechtswert", "rechts", "ostwert", "ost"),
    "y": ("y", "northing", "north", "n", "hochwert", "hoch", "nordwert", "nord"),
    "z": ("z", "height", "elevation", "level", "h", "höhe", "kote"),
}
_UNITS = {"": 1.0, "m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
_NAMES = {
    meaning: [f"{word} {unit}" for word in words for unit in _UNITS]
    for meaning, words in _WORDS.items()
}
#: Each with its number.
Rows = list[tuple[int, list[Cell]]]


def _bare(grid: Grid) -> Rows:
    """Its rows below any title, if it has three columns."""
    filled = ([cell for cell in row if not is_blank(cell)] for row in grid.rows)
    rows = [
        (n, row) for n, row in enumerate(filled, 1) if row and not text_of(row[0]).startswith("```")
    ]
    while rows and len(rows[0][1]) != 3 and not re.match(r"[-+.\d]", text_of(rows[0][1][0])):
        rows.pop(0)
    return rows if sum(len(row) == 3 for _n, row in rows) > len(rows) / 2 else []


def _spaced(grids: list[Grid]) -> list[Grid]:
    """A further reading of text that has no other separator, as it is often pasted."""
    if grids[0].separator != "," or len(grids) > 1:
        return []
    return [Grid([list(",".join(map(text_of, row)).split()) for row in grids[0].rows], "", " ")]


def _numbers(rows: Rows, grid: Grid) -> list[list[float]]:
    numbers, found = Numbers([cell for _n, row in rows for cell in row], grid.separator), []
    for number, row in rows:
        try:
            if len(row) != 3 or any(map(is_blank, row)):
                raise BadInput(gettext_noop("A point needs x, y and z."))
            found.append([numbers.read(cell) for cell in row])
        except BadInput as error:
            raise error.in_row(number) from error
    return found


def read_axis(path: Path) -> list[list[float]]:
    """In the order of the rows, in metres."""
    grids = grids_in(content_of(path, MAX_BYTES), path, "", MAX_POINTS + 100)
    grids = [*grids[::-1], *_spaced(grids)] if grids[0].separator else grids
    try:
        table = find_tables(grids, _NAMES)[0]
    except BadInput:
        table = None
    for grid in grids if not table or not table.columns else ():
        if rows := _bare(grid):
            return checked(_numbers(rows, grid))
    table = table or find_tables(grids, _NAMES)[0]
    table.require("xyz")
    table.stop_at_problem()
    rows = [(n, [table.cell(n, axis) for axis in "xyz"]) for n in table.rows]
    sizes = [_metres(table.columns[axis], axis) for axis in "xyz"]
    points = _numbers(rows, table.grid)
    return checked([[v * size for v, size in zip(one, sizes, strict=True)] for one in points])


def _metres(header: str, axis: str) -> float:
    units = {fold(f"{word} {unit}"): unit for word in _WORDS[axis] for unit in _UNITS}
    return _UNITS[units[fold(header)]]


def checked(points: list[list[float]]) -> list[list[float]]:
    """Without repeats. Raises if they cannot be an axis."""
    if len(points) > MAX_POINTS:
        raise BadInput(gettext_noop("An axis has at most %(count)d points."), count=MAX_POINTS)
    if not all(abs(value) < 1e8 for point in points for value in point):
        raise BadInput(gettext_noop("A coordinate is too large. Give them in metres."))
    kept: list[list[float]] = []
    for number, point in enumerate(points, 1):
        if kept and math.dist(point, kept[-1]) < 0.001:
            continue
        if len(kept) > 1:
            steps = zip(kept[-2], kept[-1], point, strict=True)
            if sum((b - a) * (c - b) for a, b, c in steps) < 0:
                text = gettext_noop(
                    "The axis turns back at point %(number)d. Give the points in driving order."
                )
                raise BadInput(text, number=number)
        kept.append(point)
    if len(kept) < 2:
        raise BadInput(gettext_noop("An axis needs at least two different points."))
    if sum(math.dist(*pair) for pair in pairwise(kept)) > MAX_LENGTH_M:
        text = gettext_noop("An axis is at most %(km)d km long. Give the points in metres.")
        raise BadInput(text, km=MAX_LENGTH_M // 1000)
    return kept
