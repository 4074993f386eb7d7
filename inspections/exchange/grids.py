"""Turn a file into rows of cells, whatever its format, encoding and separator."""

import codecs
import csv
import io
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from inspections import text_encoding
from inspections.child_process import Limits, run_child
from inspections.messages import BadInput, Message, gettext_noop

from . import xml_files
from .cells import ERROR_TEXT, FormulaError, Merge, from_json, tidy
from .cells import Cell as Cell

MAX_BYTES = 50 * 2**20
MAX_ROWS = 50_000
MAX_COLUMNS = 500

_WORKBOOK_LIMITS = Limits(seconds=180, memory_bytes=2 * 2**30)
#: The National Bridge Inventory puts text in single quotes, and does not escape those within.
NBI_COLUMN = "STRUCTURE_NUMBER_008"
_INFOBRIDGE_COLUMN = "8 - STRUCTURE NUMBER"
_NBI_QUOTES = re.compile(r"(?<=[,;\t])'([^\r\n]{0,100}?)'(?=[,;\t\r\n]|$)")


@dataclass
class Grid:
    rows: list[list[Cell]]
    #: A workbook's sheet has a name, and a text file a separator.
    sheet: str = ""
    separator: str = ""
    notes: list[Message] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)


def content_of(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise BadInput(gettext_noop("Cannot read it: %(cause)s."), cause=error.strerror) from error
    if len(data) > most_bytes:
        raise BadInput(gettext_noop("A table may have at most %(mb)d MB."), mb=most_bytes // 2**20)
    return data


def is_xml(data: bytes) -> bool:
    return bool(re.match(rb"[\s\0\xef\xbb\xbf\xfe\xff]*<", data))


def xml_in(data: bytes) -> str | None:
    """Return the file's text if it is XML, and else None."""
    return xml_files.text_of(data) if is_xml(data) else None


def read_grids(path: Path, encoding: str = "", most_rows: int = MAX_ROWS) -> list[Grid]:
    """A workbook's sheets, or a text file split by each separator that it might have."""
    return grids_in(content_of(path, MAX_BYTES), path, encoding, most_rows)


def grids_in(data: bytes, path: Path, encoding: str, most_rows: int) -> list[Grid]:
    """For a caller that has read the file already."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        sheets = run_child(
            "inspections.exchange.workbook_child", [path, str(most_rows)], _WORKBOOK_LIMITS
        )
        return [_sheet_grid(sheet) for sheet in sheets]
    if is_xml(data):
        from .fhwa import element_rows

        xml = decode(data, encoding)[0] if encoding else data
        return [Grid(element_rows(xml), separator=",")]
    text, notes = decode(data, encoding)
    if not text.strip():
        raise BadInput(gettext_noop("The file is empty."))
    if _is_binary(data, text):
        raise BadInput(
            gettext_noop("This is not a table: it has binary data. Use CSV, Excel or OpenDocument.")
        )
    if any(header in text[:5000].upper() for header in (NBI_COLUMN, _INFOBRIDGE_COLUMN)):
        text = _NBI_QUOTES.sub(lambda found: '"{}"'.format(found[1].replace('"', '""')), text)
    grids, failure = [], None
    unquoted = re.sub(r'"[^"]*"', "", text[:100_000])
    for separator in [one for one in ",;\t|" if one in text[:100_000]] or [","]:
        try:
            grids.append(Grid(_split(text, separator, most_rows), separator=separator, notes=notes))
        except BadInput as error:
            if unquoted.count(separator) == max(map(unquoted.count, ",;\t|")):
                failure = error
    if failure:
        raise failure
    return grids


def _sheet_grid(sheet: dict[str, Any]) -> Grid:
    rows = [list(map(from_json, row)) for row in sheet["rows"]]
    notes = [stray_note(sheet["strays"])] if sheet["strays"] else []
    return Grid(rows, sheet["name"], notes=notes, merges=[Merge(*at) for at in sheet["merges"]])


def stray_note(cell_names: list[str]) -> Message:
    """Return the note that some cells are not read."""
    text = gettext_noop("Cells that lie outside the table are left out: %(cells)s.")
    return Message(text, {"cells": ", ".join(cell_names[:5]) + ", …" * (len(cell_names) > 5)})


def _is_binary(data: bytes, text: str) -> bool:
    """Tell a file that is no text from one with a few control characters, pasted in with a text."""
    if "\0" in text[:16] or text.startswith("%PDF"):
        return True
    start = text[:100_000]
    controls = len(re.findall(r"[\x00-\x08\x0e-\x19]", start))
    return controls > max(10, len(start) / 25) and not data.startswith(codecs.BOM_UTF8)


def check_size(rows: int, columns: int, most_rows: int = MAX_ROWS) -> None:
    if rows > most_rows or columns > MAX_COLUMNS:
        raise BadInput(
            gettext_noop("A table may have at most %(rows)d rows and %(columns)d columns."),
            rows=most_rows,
            columns=MAX_COLUMNS,
        )


def decode(data: bytes, encoding: str = "") -> tuple[str, list[Message]]:
    """Return the text, and a note if its code page is a guess. `encoding` is the user's choice."""
    found = text_encoding.encoding_of(data)
    # One choice holds for all the tables in a zip, so it yields to a file that is plainly Unicode.
    if not encoding or found in (*text_encoding.MARKED, *text_encoding.WIDE):
        encoding, guessed = found, text_encoding.CODE_PAGES.get(found)
    else:
        guessed = None
    try:
        text = data.decode(encoding, "replace" if guessed else "strict")
    except (UnicodeError, LookupError) as error:
        raise BadInput(
            gettext_noop("The file cannot be read as %(encoding)s text."), encoding=encoding
        ) from error
    if guessed:
        _refuse_damaged_utf8(data)
    note = gettext_noop("The file does not name its encoding. It was read as %(encoding)s.")
    notes = [Message(note, {"encoding": guessed})] if guessed else []
    return text.replace("\ufeff", "").rstrip("\x1a\0"), notes


def _refuse_damaged_utf8(data: bytes) -> None:
    """Refuse UTF-8 with a few foreign bytes pasted in, as no one encoding reads all of it."""
    text = data.decode(errors="replace")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", text)) > text.count("\ufffd") > 0:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise BadInput(gettext_noop("The file is UTF-8, but line %(line)d is not."), line=line)


def _split(text: str, separator: str, most_rows: int) -> list[list[Cell]]:
    # A carriage return too many comes from writing Windows line ends on Windows.
    lines = io.StringIO(re.sub(r"\r*\n|\r", "\n", text))
    size, closed = len(lines.getvalue()), text.rstrip().endswith('"')
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows: list[list[Cell]] = []
    try:
        for row in reader:
            # A quote that is never closed swallows the rest of the file.
            if row and "\n" in row[-1] and lines.tell() == size and not closed:
                raise _open_quote(len(rows) + 1)
            rows.append(list(map(_cell, row)) if any(row) else [])
            if rows[-1]:
                check_size(len(rows), len(row), most_rows)
    except csv.Error as error:
        raise _open_quote(len(rows) + 1) from error
    return rows


def _open_quote(row: int) -> BadInput:
    return BadInput(
        gettext_noop("Row %(row)d has a quotation mark that is not closed, or too long a cell."),
        row=row,
    )


def _cell(text: str) -> Cell:
    return FormulaError(text) if ERROR_TEXT.fullmatch(text) else tidy(_unguarded(text))


def _unguarded(cell: str) -> str:
    """Undo what keeps a spreadsheet from taking text for a formula, a number or an error."""
    if re.match(r"'+[-+=@\t\r\n]|'+\d[\d.,]*$", cell):
        return cell[1:]
    if cell.startswith("'") and ERROR_TEXT.fullmatch(cell.lstrip("'")):
        return cell[1:]
    return cell[2:-1] if re.fullmatch(r'="[^"]*"', cell) else cell
