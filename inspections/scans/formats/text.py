"""Points as lines of text: XYZ, PTS and PTX, with any separator and decimal mark."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import IO

import numpy as np

from inspections import text_encoding
from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, gettext_noop
from inspections.scans.cloud import Block, Colours, as_colours, check_count, cut_short

_LINES, _MOST_HEADER_LINES, _LONGEST_LINE = 100_000, 200, 10_000
_COUNT = re.compile(r"\s*(\d+)[\s,;]*")
_COMMENT = ("#", "//")
_COLOURS = ("red", "green", "blue")
_NAMES = (
    ("x", "easting", "east", "e", "rechtswert"),
    ("y", "northing", "north", "n", "hochwert"),
    ("z", "elevation", "height", "h", "höhe"),
)


def unknown_format() -> BadInput:
    return BadInput(gettext_noop("This is no LAS, LAZ, E57, PLY, PTS, PTX, XYZ or OBJ file."))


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

    @classmethod
    def of(cls, line: str) -> "Layout | None":
        """None unless the line has three numbers."""
        words = line.replace('"', "").split()
        apart = len(words) >= 3 and not any(word[0] == "," or word[-1] == "," for word in words)
        layout = cls(commas_separate=not (apart or ";" in line or "|" in line), columns=0)
        numbers = [_number(word) for word in layout.plain(line).split()]
        is_point = sum(one is not None for one in numbers) >= 3 and not line.lstrip().startswith(
            _COMMENT
        )
        return cls(layout.commas_separate, len(numbers)) if is_point else None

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
        rows = self.plain("".join(lines)).split("\n")
        columns = numeric or list(range(self.columns))
        if not any(row.strip() and not row.lstrip().startswith(_COMMENT) for row in rows):
            return np.empty((0, len(columns)))
        try:
            return np.loadtxt(rows, ndmin=2, usecols=columns)
        except (ValueError, IndexError):
            pass
        found = []
        for number, row in enumerate(rows, first):
            words = row.split()
            if words and not words[0].startswith(_COMMENT):
                found.append([_number(words[at]) if at < len(words) else None for at in columns])
                if None in found[-1]:
                    text = gettext_noop("Line %(number)d is cut short, or is no point: %(line)s")
                    raise BadInput(text, number=number, line=repr(row[:60]))
        return np.array(found, float).reshape(-1, len(columns))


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
        columns, number, read = _columns(layout, header, line), len(header) + 1, 0
        lines = chain([line], lines)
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


def _columns(layout: Layout, header: list[str], first: str) -> list[int]:
    """X, Y and Z by their names if a header has them, and then the other numbers."""
    words = layout.plain(first).split()
    numeric = [at for at, word in enumerate(words) if _number(word) is not None]
    for line in reversed(header):
        parts = re.split(
            r"[;|,\t]" if re.search(r"[;|,\t]", line) else r"\s+(?![(\[])",
            unicodedata.normalize("NFC", line).strip("#/ \n").rstrip(";,|\t"),
        )
        names = [re.sub(r"[(\[].*|[\W_]", "", part).lower() for part in parts]
        places = [next((at for at, one in enumerate(names) if one in own), -1) for own in _NAMES]
        if -1 in places:
            continue
        if len(names) == len(words) and set(places) <= set(numeric):
            colours = [at for name in _COLOURS for at in numeric if names[at] in (name, name[0])]
            return places + (
                colours if len(colours) == 3 else [n for n in numeric if n > max(places)]
            )
        if re.search(r"[;|,\t]", line):  # With blanks alone, one name may be several words.
            text = gettext_noop("Line %(number)d does not fit the header: %(line)s")
            raise BadInput(text, number=len(header) + 1, line=repr(first.strip()[:60]))
    return numeric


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
