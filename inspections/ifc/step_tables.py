"""Read a record's long lists of points or triangles. The general parser is slow on those."""

import contextlib
import re
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats, Indices

from .step import Entity
from .step_values import parse

_SEPARATORS = bytes.maketrans(b"(),", b"   ")
_START, _END = re.compile(rb"\(\s*+\("), re.compile(rb"\)\s*+\)")


def without_tables(entity: Entity) -> list[Any]:
    """Return the attributes, with each list of lists before the first text left as its bytes."""
    text, pieces = entity.text, []
    tables: list[bytes] = []
    done, limit = text.index(b"(") + 1, len(text.partition(b"'")[0])
    while (start := _START.search(text, done, limit)) and (
        end := _END.search(text, start.end(), limit)
    ):
        pieces += [text[done : start.start()], b'"%d"' % len(tables)]
        tables.append(text[start.start() : end.end()])
        done = end.end()
    values = parse(b"".join([*pieces, text[done:]]))
    return [tables[int(value)] if type(value) is bytes else value for value in values]


def point_list(entity: Entity, width: int) -> Floats:
    """Return the points that are a record's first attribute."""
    text = entity.text
    text = text[text.index(b"(") :].partition(b"'")[0].translate(_SEPARATORS, b"$;")
    return np.fromstring(text.strip(), sep=" ").reshape(-1, width)


def numbers_in(table: bytes, width: int) -> Floats:
    """Return the rows of a table that `without_tables` left."""
    return np.fromstring(table.translate(_SEPARATORS), sep=" ").reshape(_count(table), width)


def whole_numbers_in(table: bytes, width: int) -> Indices:
    with contextlib.suppress(ValueError):
        numbers = np.fromstring(table.translate(_SEPARATORS), np.int64, sep=" ")
        return numbers.reshape(_count(table), width)
    return numbers_in(table, width).astype(np.int64)  # Some exporters write a decimal point.


def _count(table: bytes) -> int:
    return table.count(b"(") - 1
