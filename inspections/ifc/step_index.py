"""Find the records of a STEP file and the references between them, whatever its schema.

The result is a few flat arrays, so memory stays below the file's own size.
"""

import codecs
import mmap
import re
import shutil
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from inspections import text_encoding
from inspections.geometry.meshes import in_order

from . import notes
from .notes import Notes
from .step_heads import find_heads, numbers_at, padded

Ints = NDArray[np.int32]
Text = bytes | mmap.mmap

#: Text that was pasted from a document may have no-break spaces, in UTF-8 or a code page.
_PASTED = re.compile(rb"#\d{1,18}[\s\xc2\xa0]*=[\s\xc2\xa0]*+\w{0,80}[\s\xc2\xa0]*\(")
_WRAPPED = re.compile(rb"\n(?<=[\w#.]\n)(?=[\w.])|\r\n(?<=[\w#.]\r\n)(?=[\w.])")
#: It finds the same places, and sooner, because it has only one first letter.
_HAS_WRAPPED = re.compile(rb"\n(?=[\w.])(?:(?<=[\w#.]\n)|(?<=[\w#.]\r\n))")
_TEXT_BEYOND_ASCII = re.compile(rb"'[^'\x80-\xff]*+[\x80-\xff][^']*")
_BLOCK_RECORDS = 20_000
_NEARBY = 4096
#: Numbers that are this many times as large as the count of records are too sparse for a table.
_SPARSE = 8


@dataclass(frozen=True)
class Index:
    """One row for each record, in the order of their numbers."""

    ids: NDArray[np.int64]
    starts: Ints
    ends: Ints
    #: Indices into `kind_names`.
    kinds: Ints
    kind_names: NDArray[np.str_]
    #: Row r refers to the rows `targets[first[r]:first[r + 1]]`. Dangling references are left out.
    first: Ints
    targets: Ints
    #: Where the file's lines end.
    line_ends: Ints

    def save(self, folder: Path) -> None:
        for field in fields(self):
            np.save(folder / f"{field.name}.npy", getattr(self, field.name))

    @classmethod
    def load(cls, folder: Path) -> "Index":
        mode: Literal["r"] = "r"
        return cls(*(np.load(folder / f"{field.name}.npy", mode) for field in fields(cls)))


def tidy(path: Path, said: Notes) -> None:
    """Blank the comments of a working copy, and join lines that were broken within a token."""
    with path.open("r+b") as file, mmap.mmap(file.fileno(), 0) as text:
        done = 0
        while (start := _next_comment(text, done)) >= 0:
            line = max(text.rfind(b"\n", done, start), text.rfind(b");", done, start), done)
            if text[line:start].count(b"'") % 2:
                done = text.find(b"'", start) + 1 or len(text)
                continue
            if (end := text.find(b"*/", start + 2)) < 0:
                break
            done = end + 2
            text[start:done] = re.sub(rb"[^\r\n]", b" ", text[start:done])
        for head in _PASTED.finditer(text) if text.find(b"\xa0") >= 0 else ():
            if not head[0].isascii():
                text[head.start() : head.end()] = re.sub(rb"[\xc2\xa0]", b" ", head[0])
        # Exporters that wrap at a fixed column do so all the time; a text with lines does not.
        sample = b"''".join(text[: 2**18].split(b"'")[::2])
        joined = _WRAPPED.sub(b"", text) if _HAS_WRAPPED.search(sample) else None
    if joined:
        said.add(notes.WRAPPED_LINES)
        path.write_bytes(joined)
    _rewrite_as_utf8(path, said)


def _next_comment(text: Text, start: int) -> int:
    """Slashes are rare, and one byte is found many times faster than two."""
    while (start := text.find(b"/", start)) >= 0:
        if (found := text.find(b"/*", start, start + _NEARBY + 1)) >= 0:
            return found
        start += _NEARBY
    return -1


def _rewrite_as_utf8(path: Path, said: Notes) -> None:
    """Rewrite the texts that an exporter wrote in its code page, against the standard."""
    rewritten = path.with_suffix(".utf8")
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as text:
        if _is_utf8(text):
            return
        mended = text_encoding.in_utf8(found[0] for found in _TEXT_BEYOND_ASCII.finditer(text))
        if not mended:
            return
        with rewritten.open("wb") as output:
            for found in _TEXT_BEYOND_ASCII.finditer(text):
                output.write(file.read(found.start() - file.tell()))
                piece = file.read(len(found[0]))
                output.write(mended.get(piece, piece))
            shutil.copyfileobj(file, output)
    rewritten.replace(path)
    said.add(notes.GUESSED_ENCODING)


def _is_utf8(text: Text) -> bool:
    blocks = (text[at : at + 2**16] for at in range(0, len(text), 2**16))
    try:
        for _ in codecs.iterdecode(blocks, "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True


def build(text: Text, said: Notes) -> Index:
    with memoryview(text) as view:
        starts, numbers, codes, names = find_heads(view)
    data = np.frombuffer(text, np.uint8)
    quotes = _positions(data, b"'")
    real = _real_records(text, starts, quotes, numbers, said)
    starts = starts[real]
    ends = np.append(starts[1:], np.int64(len(text))).astype(np.int32)[: len(starts)]
    all_ids = numbers[real]
    ids, rows = np.unique(all_ids, return_index=True)
    if len(ids) < len(all_ids):
        for repeated in np.delete(all_ids, rows):
            said.add(notes.REPEATED_NUMBER, f"#{repeated}")
    first, targets = _references(data, quotes, starts, ends, ids, rows)
    kind_names, same = np.unique(
        [name.decode().upper() for name in names] or [""], return_inverse=True
    )
    kinds = same.astype(np.int32)[codes[real][rows]]
    line_ends = _positions(data, b"\n" if text.find(b"\n") >= 0 else b"\r")
    return Index(ids, starts[rows], ends[rows], kinds, kind_names, first, targets, line_ends)


def _positions(data: NDArray[np.uint8], character: bytes) -> Ints:
    step = 2**20
    blocks = (
        np.flatnonzero(data[at : at + step] == character[0]) + at
        for at in range(0, len(data), step)
    )
    return np.concatenate([block.astype(np.int32) for block in blocks])


def _real_records(
    text: Text, starts: Ints, quotes: Ints, numbers: NDArray[np.int64], said: Notes
) -> NDArray[np.bool_]:
    """Tell a record with a stray apostrophe from one whose text only looks like the next record."""
    real = np.ones(len(starts), bool)
    before = np.searchsorted(quotes, np.append(starts, np.int64(len(text))))
    for at in np.flatnonzero(np.diff(before) % 2):
        if not real[at]:
            continue
        following = at + 1
        while (before[following] - before[at]) % 2:
            last = following == len(starts)
            if last or text[starts[following - 1] : starts[following]].rstrip().endswith(b");"):
                said.add(notes.STRAY_QUOTE, f"#{numbers[at]}")
                break
            real[following] = False
            following += 1
    return real


def _references(
    data: NDArray[np.uint8],
    quotes: Ints,
    starts: Ints,
    ends: Ints,
    ids: NDArray[np.int64],
    rows: NDArray[np.intp],
) -> tuple[Ints, Ints]:
    """`starts` and `ends` are in file order; `rows` lists those places in the order of `ids`."""
    counts = np.zeros(len(starts), np.int32)
    found = [np.zeros(0, np.int32)]
    table = row_table(ids)
    for at in range(0, len(starts), _BLOCK_RECORDS):
        heads = starts[at : at + _BLOCK_RECORDS]
        begin, end = heads[0], ends[at + len(heads) - 1]
        block = padded(data[begin:end])
        is_mark = block == ord("#")
        is_mark[heads - begin] = False
        marks = np.flatnonzero(is_mark)
        limits = np.append(heads, end) - begin
        owners = np.repeat(np.arange(len(heads)), np.diff(np.searchsorted(marks, limits)))
        numbers, _ = numbers_at(block, marks + 1)
        targets = rows_of(numbers, ids, table)
        good = targets >= 0
        if len(own := quotes[slice(*np.searchsorted(quotes, [begin, end]))] - begin):
            before = np.searchsorted(own, limits)
            in_text = (np.searchsorted(own, marks) - before[owners]) & 1
            # Past a stray apostrophe, counting tells nothing. A reference too many does no harm.
            good &= in_text <= np.diff(before)[owners] & 1
        counts[at : at + len(heads)] = np.bincount(owners[good], minlength=len(heads))
        found.append(targets[good])
    in_file_order = np.concatenate(found)
    first = np.append(0, np.cumsum(counts[rows])).astype(np.int32)
    return first, in_file_order[spans((np.cumsum(counts) - counts)[rows], counts[rows])]


def row_table(ids: NDArray[np.int64]) -> Ints | None:
    """Return the row of each number, or -1, with a last entry for all that are too large."""
    if not len(ids) or ids[-1] > _SPARSE * len(ids) + 2**16:
        return None
    table = np.full(ids[-1] + 2, -1, np.int32)
    table[ids] = np.arange(len(ids), dtype=np.int32)
    return table


def rows_of(numbers: NDArray[np.int64], ids: NDArray[np.int64], table: Ints | None) -> Ints:
    """Return the row of each record's number, or -1 if there is no such record."""
    if table is not None:
        return table.take(numbers, mode="clip")
    rows = np.minimum(np.searchsorted(ids, numbers), len(ids) - 1)
    return np.where(ids[rows] == numbers, rows, -1).astype(np.int32)


def distinct(rows: NDArray[np.integer]) -> Ints:
    """Return the rows in order, each once."""
    return in_order(rows).astype(np.int32, copy=False)


def spans(starts: NDArray[np.integer], counts: NDArray[np.integer]) -> Ints:
    """The ranges from each start, one after another."""
    shifts = np.repeat((starts - np.cumsum(counts) + counts).astype(np.int32), counts)
    return shifts + np.arange(len(shifts), dtype=np.int32)
