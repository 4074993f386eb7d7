"""Points as lines of text: XYZ, PTS and PTX, with any separator and decimal mark."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path
from typing import IO

import numpy as np

from inspections import text_encoding
from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, gettext_noop
from inspections.scans.cloud import Block, Colours, as_colours, check_count, cut_short

from .columns import (
    SEPARATOR,
    are_point_numbers,
    colours_among,
    coordinates_in,
    headings,
    height_ratio_in,
)

_LINES, _MOST_HEADER_LINES, _LONGEST_LINE = 100_000, 200, 10_000
_COUNT = re.compile(r"\s*(\d+)[\s,;]*")
_GROUPED = re.compile(r"[-+]?\d{1,3}([.'\s]\d{3})+(\.\d+)?")
_COMMENT = ("#", "//")
#: So many lines show what the columns are.
_SAMPLE_LINES = 200


def unknown_format() -> BadInput:
    return BadInput(gettext_noop("This is no LAS, LAZ, E57, PLY, PTS, PTX, XYZ, OBJ or GLB file."))


def opened(path: Path) -> IO[str]:
    with path.open("rb") as file:
        start = file.read(2**16)
    # UTF-16 counts only with its mark, since the numbers of a binary PLY file can look like it.
    encoding = text_encoding.encoding_of(start, (*text_encoding.MARKED, *text_encoding.WINDOWS))
    return path.open(encoding=encoding, errors="replace")


def lines_of(file: IO[str]) -> Iterator[str]:
    while line := file.readline(_LONGEST_LINE):
        yield line


@dataclass(frozen=True)
class Layout:
    """How the lines of one file are written."""

    commas_separate: bool
    columns: int
    #: What parts its cells, which may then be empty or hold several words. None for blanks.
    separator: str | None = None

    @classmethod
    def of(cls, line: str) -> "Layout | None":
        """None unless the line has three numbers."""
        if line.lstrip().startswith(_COMMENT):
            return None
        words = line.replace('"', "").split()
        apart = len(words) >= 3 and not any(word[0] == "," or word[-1] == "," for word in words)
        by_blanks = cls(commas_separate=not (apart or ";" in line or "|" in line), columns=0)
        options = [cls(False, 0, mark) for mark in ";|" if mark in line]
        if len(words) != line.count("\t") + 1:
            options.append(cls(False, 0, "\t"))
        by_commas = cls(True, 0, ",")
        options += [by_blanks, by_commas] if apart else [by_commas, by_blanks]
        for layout in options:
            cells = layout.cells(line)
            if sum(map(_is_numeral, cells)) >= 3:
                return replace(layout, columns=len(cells))
        return None

    def cells(self, line: str) -> list[str]:
        """Return a line's cells, with a point as their decimal mark."""
        if self.separator is None:
            return self.plain(line).split()
        cells = next(csv.reader([line.strip("\r\n")], delimiter=self.separator), [])
        return [cell.replace(",", ".").replace("\N{MINUS SIGN}", "-").strip() for cell in cells]

    def plain(self, text: str) -> str:
        text = text.replace(",", " " if self.commas_separate else ".")
        for mark, meant in {
            ";": " ",
            "|": " ",
            '"': "",
            "\N{MINUS SIGN}": "-",
            "\xa0": " ",
        }.items():
            text = text.replace(mark, meant)
        return text

    def table(self, lines: list[str], first: int, *, numeric: list[int] | None = None) -> Floats:
        """`first` is the first line's number. `numeric` are the columns to read."""
        columns = numeric or list(range(self.columns))
        if (table := self._quick_table("".join(lines), columns)) is not None:
            return table
        found = []
        for number, line in enumerate(lines, first):
            cells = self.cells(line)
            if any(cells) and not line.lstrip('" \t').startswith(_COMMENT):
                found.append([_number(cells[at]) if at < len(cells) else None for at in columns])
                if None in found[-1]:
                    text = gettext_noop("Line %(number)d is cut short, or is no point: %(line)s")
                    raise BadInput(text, number=number, line=repr(line.strip()[:60]))
        return np.array(found, float).reshape(-1, len(columns))

    def _quick_table(self, text: str, columns: list[int]) -> Floats | None:
        """Return the numbers as numpy reads them, or None if the lines need reading one by one."""
        if self.separator is None:
            text = self.plain(text)
        elif self.separator != ",":
            text = text.replace(",", ".")
        rows = text.split("\n")
        if not any(row.strip() and not row.lstrip().startswith(_COMMENT) for row in rows):
            return np.empty((0, len(columns)))
        try:
            table = np.loadtxt(
                rows, delimiter=self.separator, quotechar='"', ndmin=2, usecols=columns
            )
        except (ValueError, IndexError):
            return None
        has_an_open_quote = '"' in text and len(table) < sum(map(bool, rows))
        return None if has_an_open_quote else table


def _is_numeral(cell: str) -> bool:
    """Whether it is meant as a number, even if its thousands are set off and it cannot be read."""
    return _number(cell) is not None or bool(_GROUPED.fullmatch(cell))


def _number(word: str) -> float | None:
    try:
        return float(word)
    except ValueError:
        return None


def colours_in(table: Floats) -> Colours | None:
    """Three whole numbers up to 255 after the coordinates, or after an intensity."""
    for start in (4, 3) if table.shape[1] in (7, 10) else (3, 4):
        values = table[:, start : start + 3]
        whole = values.shape[1] == 3 and (values == np.clip(values.round(), 0, 255)).all()
        if whole and values.max(initial=0) > 1:
            return as_colours(values, 255)
    return None


def xyz(path: Path) -> Iterator[Block]:
    """Also PTS, in which a line with a count comes before each station's points."""
    with opened(path) as file:
        lines, header = lines_of(file), []
        for line in islice(lines, _MOST_HEADER_LINES):
            if layout := Layout.of(line):
                break
            header.append(line)
        else:
            promised = any(_COUNT.fullmatch(line) and int(line.strip(" \t\n,;")) for line in header)
            raise cut_short() if promised else unknown_format()
        counts = [int(found[1]) for one in header if (found := _COUNT.fullmatch(one))]
        check_count(sum(counts))
        sample = [line, *islice(lines, _SAMPLE_LINES)]
        columns, number, read = _columns(layout, header, sample), len(header) + 1, 0
        lines = chain(sample, lines)
        while block := list(islice(lines, _LINES)):
            for at, one in enumerate(block) if counts else ():
                if len(one) < 14 and (found := _COUNT.fullmatch(one)):
                    counts.append(int(found[1]))
                    block[at] = "\n"
            table = layout.table(block, number, numeric=columns)
            number, read = number + len(block), read + len(table)
            yield table[:, :3], colours_in(table)
    if read < sum(counts):
        raise cut_short()


def _columns(layout: Layout, header: list[str], sample: list[str]) -> list[int]:
    """X, Y and Z by their names if a header has them, and then the other numbers."""
    rows = [row for line in sample if sum(map(_is_numeral, row := layout.cells(line))) >= 3]
    # By most lines, so that a faulty cell in the first one does not hide its column.
    numeric = [
        at
        for at in range(layout.columns)
        if 2 * sum(at < len(row) and _is_numeral(row[at]) for row in rows) > len(rows)
    ]
    for line in reversed(header):
        titles = headings(line)
        if not (places := coordinates_in(titles)):
            continue
        is_as_wide = layout.separator or len(titles) == layout.columns
        are_numbers = all(at in numeric and _number(rows[0][at]) is not None for at in places)
        if is_as_wide and are_numbers and not any(map(_is_numeral, rows[0][len(titles) :])):
            colours = colours_among(titles, [at for at in numeric if at < len(titles)])
            return places + (
                colours if len(colours) == 3 else [n for n in numeric if n > max(places)]
            )
        if re.search(SEPARATOR, line):  # With blanks alone, one name may be several words.
            text = gettext_noop("Line %(number)d does not fit the header: %(line)s")
            raise BadInput(text, number=len(header) + 1, line=repr(sample[0].strip()[:60]))
    if len(numeric) < 3:
        raise unknown_format()
    if len(numeric) > 3:
        rows = [row for row in rows if len(row) > numeric[3]]
        others = [[row[at] for at in numeric[1:4]] for row in rows]
        if are_point_numbers([row[numeric[0]] for row in rows], others):
            return numeric[1:]
    return numeric


def height_ratio(head: str) -> float:
    """Return the unit of heights over that of positions, by the headings at the file's start."""
    ratios = (height_ratio_in(headings(line)) for line in head.split("\n")[:_MOST_HEADER_LINES])
    return next(filter(None, ratios), 1.0)


def is_ptx(head: str) -> bool:
    lengths = [len(line.split()) for line in head.split("\n")[:40] if line.strip()]
    return lengths[:10] == [1, 1, 3, 3, 3, 3, 4, 4, 4, 4]


def ptx(path: Path) -> Iterator[Block]:
    """Stations, each a grid in its own frame. A point at its origin is a beam without an echo."""
    with opened(path) as file:
        lines, number = (line for line in lines_of(file) if line.strip()), 11
        while header := list(islice(lines, 10)):
            left = int(header[0]) * int(header[1])
            matrix = Layout(False, 4).table(header[6:], number - 4).reshape(4, 4)
            if matrix[:3, 3].any():  # Its shift is in the last column, not in the last row.
                matrix = matrix.T
            while left:
                block = list(islice(lines, min(left, _LINES)))
                if not block:
                    raise cut_short()
                # Some scanners write no colour for a beam without an echo.
                most = max(len(line.split()) for line in block[:: 1 + len(block) // 200])
                rows = [
                    line
                    if line.count(" ") + line.count("\t") >= most - 1 or not _is_void(line)
                    else "\n"
                    for line in block
                ]
                table = Layout(False, most).table(rows, number)
                table = table[table[:, :3].any(axis=1)]
                left, number = left - len(block), number + len(block)
                yield table[:, :3] @ matrix[:3, :3] + matrix[3, :3], colours_in(table)
            number += 10


def _is_void(line: str) -> bool:
    return [_number(word) for word in line.split()[:3]] == [0, 0, 0]
