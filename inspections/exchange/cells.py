"""What a cell of a table can hold, and where it lies."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from inspections.messages import BadInput, gettext_noop

#: A workbook's numbers stay numbers. Its dates are written as ISO text.
Cell = str | float

#: What Excel and LibreOffice write into a text file for an error, in any language.
ERROR_TEXT = re.compile(r"#[A-ZÄÖÜ][A-ZÄÖÜ/0_ ]{1,15}[!?]|#N/[AD]|#NV|(Err|Fehler):5\d\d|#{4,}")


class FormulaError(str):
    """What a cell has in place of a value: an error such as #REF!, or a formula never computed."""

    def refusal(self, header: str) -> BadInput:
        """Return the complaint about this cell in the column with that header."""
        text = gettext_noop(
            "%(column)s has “%(text)s” in place of a value. "
            "Put it right in the spreadsheet, and save the file again."
        )
        return BadInput(text, column=header, text=self[:60])


class Formatted(float):
    """A number whose format adds to its meaning. A cell that shows 25% is 25, with the unit %."""

    #: What the spreadsheet shows, such as "25%" or "B-0012".
    text: str
    unit: str
    #: Whether it is shown in thousands or millions, so that either number may be meant.
    is_scaled: bool

    def __new__(
        cls, value: float, text: str, unit: str = "", is_scaled: bool = False
    ) -> "Formatted":
        number = super().__new__(cls, value)
        number.text, number.unit, number.is_scaled = text, unit, is_scaled
        return number


class Merge(NamedTuple):
    """A block of merged cells. It counts from 0, and includes its last row and column."""

    top: int
    left: int
    bottom: int
    right: int


def cell_name(row: int, column: int) -> str:
    """Return the name that a spreadsheet gives a cell, such as B3 for row 2 and column 1."""
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def tidy(text: str) -> str:
    """Return a cell's text without the differences that no reader sees."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        text = text.replace("\u200b", "").replace("\ufeff", "").replace("\xa0", " ")
    if "\r" in text:
        text = re.sub(r"\r*\n|\r", "\n", text)
    return text.replace("\0", "").strip()


def as_read(value: Cell) -> str:
    """Spell a value alike before and after its way through a file and a spreadsheet."""
    return tidy(value) if isinstance(value, str) else f"{value + 0.0:.12g}"


def to_json(cell: Cell) -> Cell | dict[str, Cell]:
    """Spell a cell so that it keeps its kind on the way out of a child process."""
    if isinstance(cell, FormulaError):
        return {"error": cell}
    return {"value": float(cell), **vars(cell)} if isinstance(cell, Formatted) else cell


def from_json(sent: Cell | Mapping[str, Cell]) -> Cell:
    """Undo `to_json`."""
    if isinstance(sent, str | float | int):
        return sent
    if "error" in sent:
        return FormulaError(sent["error"])
    return Formatted(
        float(sent["value"]), str(sent["text"]), str(sent["unit"]), bool(sent["is_scaled"])
    )
