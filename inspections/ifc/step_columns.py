"""Read the same attributes of many records into arrays.

A record that is spelled in the usual way costs one match of a regular expression. Any other goes
through the forgiving parser, so both give the same values. A fault raises nothing: it gives NaN or
`BROKEN`, and so does reading from a row that is `ABSENT` or `BROKEN`.
"""

import contextlib
import functools
import itertools
import math
import re
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.meshes import Floats

from .step import FAULTS, Entity, StepFile
from .step_index import Ints

#: In place of a row: the attribute is not set, or it names no record.
ABSENT, BROKEN = -1, -2

#: Stands for larger numbers, which could not be multiplied, and for a coordinate that is not set.
#: What it places is reported as not drawn, where a kernel would guess.
OFF_THE_MAP = 1e100
_NUMBER = rb"([-+]?\d++\.?\d*+(?:[Ee][-+]?\d++)?)"
_CELLS = {
    "r": rb"(?:\#(\d{1,15})|[$*])",
    "n": rb"(?:(\w{1,80}+\s*+\(\s*+)?" + _NUMBER + rb"(?(%d)\s*+\))|[$*])",
}
_VECTOR = re.compile(rb"[^(]*+\(\s*+\(\s*+%s\s*+,\s*+%s\s*+(?:,\s*+%s\s*+)?\)" % ((_NUMBER,) * 3))


@functools.cache
def _pattern(layout: str) -> tuple[re.Pattern[bytes], list[int]]:
    """Return the expression for a record's first attributes, and the group of each."""
    cells, groups = [], [0]
    for letter in layout:
        is_number = letter == "n"
        cells.append(_CELLS["n"] % (groups[-1] + 1) if is_number else _CELLS["r"])
        groups.append(groups[-1] + 1 + is_number)
    later = b"".join(rb"(?:,\s*+%s\s*+|(?=\)))" % cell for cell in cells[1:])
    return re.compile(rb"[^(]*+\(\s*+%s\s*+%s[,)]" % (cells[0], later)), groups[1:]


class Columns:
    """The first attributes of some records."""

    def __init__(self, file: StepFile, rows: Ints, layout: str) -> None:
        """`layout` has a letter for each attribute: "r" for a reference, "n" for a number."""
        references = [position for position, letter in enumerate(layout) if letter == "r"]
        self._cells, self._is_faulty = _cells(
            file, rows, *_pattern(layout), references, lambda entity: _parsed(entity, layout)
        )

    def rows(self, position: int) -> Ints:
        """Return the rows that an attribute refers to."""
        rows = self.numbers(position, ABSENT)
        return np.where(np.isnan(rows), BROKEN, rows).astype(np.int32)

    def numbers(self, position: int, default: float = math.nan) -> Floats:
        """Return an attribute's numbers, with `default` where it is not set."""
        numbers = self._cells[:, position]
        return np.where(np.isnan(numbers) & ~self._is_faulty[:, position], default, numbers)


def coordinates(file: StepFile, rows: Ints) -> Floats:
    """Return (n, 3) points or directions, with NaN as the third number of those that have two."""
    return _cells(file, rows, _VECTOR, [1, 2, 3], [], _parsed_vector)[0]


def vectors(file: StepFile, rows: Ints, default: Sequence[float] | Floats) -> Floats:
    """Return (n, 3) points or directions, with `default` for those that are `ABSENT`."""
    cells = coordinates(file, rows)
    cells[np.isnan(cells) & ~np.isnan(cells[:, :1])] = 0
    return np.where((rows == ABSENT)[:, None], default, cells)


def are_kind(file: StepFile, rows: Ints, pattern: str) -> NDArray[np.bool_]:
    """For each of these rows, whether its whole kind matches the regular expression."""
    return file.kinds_like(pattern)[file.index.kinds[np.maximum(rows, 0)]] & (rows >= 0)


def attribute_counts(file: StepFile, rows: Ints) -> Ints:
    """Return how many attributes each record has, or 0 if it cannot be read."""

    def count(row: int) -> int:
        text = file.text_of(row)
        if text.count(b"(") == 1 and b"'" not in text:
            return text.count(b",") + 1
        with contextlib.suppress(*FAULTS):
            return len(file.at(row).values)
        return 0

    return np.array(list(map(count, rows.tolist())), np.int32)


#: A record's cells from the forgiving parser: NaN where one is not set, and None for a fault.
_Parsed = list[float | None]


def _cells(
    file: StepFile,
    rows: Ints,
    pattern: re.Pattern[bytes],
    groups: list[int],
    references: list[int],
    parse: Callable[[Entity], _Parsed],
) -> tuple[Floats, NDArray[np.bool_]]:
    """Return (rows, groups) numbers, which are NaN where there is none, and which are faulty.

    In the columns that `references` lists, a record's number is replaced by its row.
    """
    wanted, same = np.unique(np.maximum(rows, -1), return_inverse=True)
    cells = np.full((len(wanted), len(groups)), math.nan)
    is_faulty = np.ones(cells.shape, bool)
    real = np.flatnonzero(wanted >= 0)
    matches = file.matches(pattern, wanted[real])
    is_usual = np.array(list(map(bool, matches)), bool)
    texts = itertools.chain.from_iterable(match.groups(b"nan") for match in matches if match)
    chosen = itertools.cycle([group + 1 in groups for group in range(pattern.groups)])
    numbers = np.fromiter(map(float, itertools.compress(texts, chosen)), float)
    numbers = numbers.reshape(-1, len(groups))
    for column in references:
        is_set = ~np.isnan(numbers[:, column])
        found = file.rows_of(numbers[is_set, column].astype(np.int64))
        numbers[is_set, column] = np.where(found < 0, BROKEN, found)
    cells[real[is_usual]], is_faulty[real[is_usual]] = numbers, False
    for place in real[~is_usual].tolist():
        parsed = parse(file.at(int(wanted[place])))
        cells[place] = [math.nan if cell is None else cell for cell in parsed]
        is_faulty[place] = [cell is None for cell in parsed]
    return cells.clip(-OFF_THE_MAP, OFF_THE_MAP)[same], is_faulty[same]


def _parsed(entity: Entity, layout: str) -> _Parsed:
    cells: _Parsed = [None] * len(layout)
    for position, letter in enumerate(layout):
        with contextlib.suppress(*FAULTS):
            if entity[position] is None:
                cells[position] = math.nan
            elif letter == "r":
                cells[position] = entity.one(position).row
            else:
                cells[position] = entity[position] + 0
    return cells


def _parsed_vector(entity: Entity) -> _Parsed:
    with contextlib.suppress(*FAULTS):
        x, y, z = (*entity[0], math.nan, math.nan)[:3]
        return [OFF_THE_MAP if value is None else value + 0 for value in (x, y, z)]
    return [None] * 3
