"""Read any record of an IFC file on demand. Attributes go by position, so no schema is needed."""

import functools
import itertools
import mmap
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from inspections.messages import BadInput, gettext_noop

from . import notes, step_index
from .notes import Notes
from .step_index import Index, Ints, distinct, spans
from .step_values import Ref, Typed, parse

TEXT_NAME = "model.ifc"

#: What reading a faulty record can raise. It costs that element one way of being drawn, no more.
FAULTS = (LookupError, ValueError, TypeError, AttributeError, ArithmeticError, RecursionError)


class Unsupported(ValueError):
    """This reader does not know the entity. Another may."""


class UnreadableRecord(BadInput, ValueError):
    """It is one of `FAULTS` where the record can be done without, and else refuses the file."""


class Entity:
    __slots__ = ("_values", "file", "id", "kind", "row")

    def __init__(self, file: "StepFile", row: int) -> None:
        self.file, self.row = file, row
        self.id: int = file.ids[row]
        self.kind: str = file.kind_names[file.kinds[row]]
        self._values: list[Any] | None = None

    @property
    def text(self) -> bytes:
        return self.file.text_of(self.row)

    @property
    def values(self) -> list[Any]:
        if self._values is None:
            text = self.file.text_of(self.row)
            try:
                self._values = parse(text[text.index(b"(") + 1 :])
            except ValueError as error:
                template = gettext_noop(
                    "The record #%(number)d has a number that cannot be read. "
                    "Export or copy the IFC file again."
                )
                raise UnreadableRecord(template, number=self.id) from error
        return self._values

    def __getitem__(self, position: int) -> Any:
        """An attribute without its type, or None if the record is too short to have it."""
        values = self._values or self.values
        value = values[position] if position < len(values) else None
        return value.value if type(value) is Typed else value

    def label(self, position: int) -> str:
        value = self[position]
        return value if isinstance(value, str) else ""

    def one(self, position: int) -> "Entity":
        value = self[position]
        if type(value) is list and value:
            self.file.notes.add(notes.LIST_FOR_ONE, f"#{self.id}")
            value = value[0]
        if type(value) is not Ref:
            raise LookupError(f"#{self.id} lacks attribute {position}")
        return self.file[value]

    def optional(self, position: int) -> "Entity | None":
        return None if self[position] is None else self.one(position)

    def rows_in(self, position: int) -> list[int]:
        """The rows of the referenced records that exist."""
        value = self[position]
        listed = value if type(value) is list else [value]
        row_of = self.file.row_of
        return [row for ref in listed if type(ref) is Ref and (row := row_of(ref)) is not None]

    def many(self, position: int) -> list["Entity"]:
        """The referenced records that exist."""
        return list(map(self.file.at, self.rows_in(position)))

    def children(self) -> list["Entity"]:
        """All that it refers to, found without parsing it."""
        file = self.file
        return list(map(file.at, file.targets[file.first[self.row] : file.first[self.row + 1]]))

    def first_child(self) -> "Entity | None":
        """The first of `children`, of which a shell has thousands."""
        file = self.file
        start = file.first[self.row]
        return file.at(file.targets[start]) if start < file.first[self.row + 1] else None


class StepFile:
    def __init__(self, folder: Path, index: Index | None = None, said: Notes | None = None) -> None:
        """Open the working copy in `folder`. Without an index, tidy it and make one."""
        self.notes = said or Notes()
        is_new = index is None
        if is_new:
            step_index.tidy(folder / TEXT_NAME, self.notes)
        with (folder / TEXT_NAME).open("rb") as file:
            self._text = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        self.index = index = index or step_index.build(self._text, self.notes)
        # Single numbers are read far faster from a memoryview than from an array.
        self.ids, self.kinds = index.ids.data, index.kinds.data
        self.first, self.targets = index.first.data, index.targets.data
        self._starts, self._ends = index.starts.data, index.ends.data
        # A stored index is opened for a few records, which would not repay the table.
        self._table = step_index.row_table(index.ids) if is_new else None
        self._rows = None if self._table is None else self._table.data
        self.kind_names: list[str] = index.kind_names.tolist()
        self._kinds_like: dict[str, NDArray[np.bool_]] = {}
        self.at = functools.lru_cache(20_000)(functools.partial(Entity, self))
        label = re.search(rb"(?i)FILE_SCHEMA\s*\(\s*\(\s*'([\w .-]{1,64})", self._text[: 2**16])
        self.schema = label[1].decode().upper() if label else "IFC"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        """Unmap the text and the index. Windows neither replaces nor deletes a mapped file.

        The cached entities refer back to this object, so it would else wait for the collector.
        """
        if self._text.closed:
            return
        self.at.cache_clear()
        # numpy unmaps an array's file when the last reference to the array goes.
        del self.index, self.ids, self.kinds, self.first, self.targets, self._starts, self._ends
        self._table = self._rows = None
        self._text.close()

    def row_of(self, number: int) -> int | None:
        if self._rows is not None:
            row = self._rows[number] if 0 <= number < len(self._rows) else -1
            return None if row < 0 else row
        row = bisect_left(self.ids, number)
        return row if row < len(self.ids) and self.ids[row] == number else None

    def rows_of(self, numbers: NDArray[np.int64]) -> Ints:
        """Return the row of each number, or -1 if no record has it."""
        return step_index.rows_of(numbers, self.index.ids, self._table)

    def __getitem__(self, number: int) -> Entity:
        row = self.row_of(number)
        if row is None:
            raise LookupError(f"#{number} is missing")
        return self.at(row)

    def head(self) -> bytes:
        """All that comes before the first record."""
        return self._text[: int(self.index.starts.min())]

    def text_of(self, row: int) -> bytes:
        text = self._text[self._starts[row] : self._ends[row]]
        if self._ends[row] == len(self._text):
            text = re.split(rb"(?i)(?<=;)\s*ENDSEC\s*;", text)[0]
        return text

    def texts_of(self, rows: Ints) -> bytes:
        """Return the texts of these rows, one after another."""
        if not len(rows):
            return b""
        starts, ends = self.index.starts[rows], self.index.ends[rows]
        # Neighbours in the file are cut out as one. The last record needs its own treatment.
        is_last = ends == len(self._text)
        firsts = np.flatnonzero(np.append(True, (starts[1:] != ends[:-1]) | is_last[1:]))
        lasts = np.append(firsts[1:], len(rows)) - 1
        text = self._text
        runs = zip(starts[firsts].tolist(), ends[lasts].tolist(), strict=True)
        pieces = [text[start:end] for start, end in runs]
        for place in np.flatnonzero(is_last[firsts]).tolist():
            pieces[place] = self.text_of(int(rows[firsts[place]]))
        return b"".join(pieces)

    def each_text(self, rows: Ints) -> list[bytes]:
        """Return each row's text. That of the file's last record runs on to the file's end."""
        starts, ends = self.index.starts[rows].tolist(), self.index.ends[rows].tolist()
        return list(map(self._text.__getitem__, map(slice, starts, ends)))

    def matches(self, pattern: re.Pattern[bytes], rows: Ints) -> list[re.Match[bytes] | None]:
        """Match the expression at the start of each of these rows."""
        starts, ends = self.index.starts[rows].tolist(), self.index.ends[rows].tolist()
        return list(map(pattern.match, itertools.repeat(self._text), starts, ends))

    def mentions(self, pattern: str) -> bool:
        """Whether the regular expression is found anywhere in its text."""
        return bool(re.search(pattern.encode(), self._text))

    def line_of(self, row: int) -> int:
        return int(np.searchsorted(self.index.line_ends, np.int32(self._starts[row]))) + 1

    def kinds_like(self, pattern: str) -> NDArray[np.bool_]:
        """For each of `kind_names`, whether all of it matches the regular expression."""
        if pattern not in self._kinds_like:
            found = map(re.compile(pattern).fullmatch, self.kind_names)
            self._kinds_like[pattern] = np.array(list(map(bool, found)))
        return self._kinds_like[pattern]

    def is_kind(self, pattern: str) -> NDArray[np.bool_]:
        """For each row, whether its whole kind matches the regular expression."""
        wanted = self.kinds_like(pattern)
        return wanted.take(self.index.kinds) if wanted.any() else np.zeros(len(self.ids), bool)

    def all(self, pattern: str) -> Iterator[Entity]:
        return (self.at(row) for row in np.flatnonzero(self.is_kind(pattern)).tolist())

    def referring_to(self, wanted: NDArray[np.bool_]) -> Ints:
        """The rows that refer directly to one of the wanted rows."""
        places = np.flatnonzero(wanted.take(self.index.targets)).astype(np.int32)
        return distinct(np.searchsorted(self.index.first, places, "right") - 1)

    def users_of(self, entity: Entity) -> list[Entity]:
        places = np.flatnonzero(self.index.targets == entity.row).astype(np.int32)
        rows = distinct(np.searchsorted(self.index.first, places, "right") - 1)
        return [self.at(row) for row in rows.tolist()]

    def containing(self, wanted: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """For each row, whether it is wanted or leads to a wanted row."""
        reached, newest = wanted.copy(), wanted
        while newest.any():
            users = self.referring_to(newest)
            newest = np.zeros_like(reached)
            newest[users] = ~reached[users]
            reached |= newest
        return reached

    def children_of(self, rows: Ints) -> Ints:
        """All that these rows refer to, once for each reference."""
        first = self.index.first
        return self.index.targets[spans(first[rows], first[rows + 1] - first[rows])]

    def closure(self, rows: Iterable[int], stop: NDArray[np.bool_] | None = None) -> Ints:
        """These rows and all that they lead to, without entering the rows in `stop`."""
        newest = distinct(np.fromiter(rows, np.int32))
        levels, is_reached = [newest], np.zeros(len(self.ids), bool)
        while len(newest):
            is_reached[newest] = True
            found = self.children_of(newest)
            is_old = is_reached[found] if stop is None else is_reached[found] | stop[found]
            levels.append(newest := distinct(found[~is_old]))
        return np.sort(np.concatenate(levels))
