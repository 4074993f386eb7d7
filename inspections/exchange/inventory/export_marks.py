"""The mark on each row of the stock's export, by which an import knows what the row was.

It names the structure, and holds digests of its description and of its rating. So an import
can tell a row that is as it was exported from one that a person has edited.
"""

import datetime
import hashlib
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple, Self

from . import particulars

COLUMN = "exported_as"
#: The element XML has no place for marks, and says in a comment whose export it is.
XML_REMARK = "The latest quantities of each structure, as exported by DIM Review."
#: The fields of a structure that an export with marks in `s` has.
_FIRST_DESCRIPTION = (
    "inventory_id",
    "name",
    "road",
    "chainage",
    "location",
    "latitude",
    "longitude",
    "material",
    "year_built",
    "deck_area_m2",
    "importance",
    "interval_months",
)
#: The fields of a structure that the export has, in its order.
DESCRIPTION = (*_FIRST_DESCRIPTION, *particulars.KEYS)
#: What a mark's digest covers, by its letter.
_COVERED = {"s": _FIRST_DESCRIPTION, "t": DESCRIPTION}


class Mark(NamedTuple):
    structure: str
    description: str
    #: Blank for a structure that is not rated.
    rating: str
    #: It also keeps a spreadsheet from taking the mark for a number.
    letter: str = "t"

    @property
    def covered(self) -> tuple[str, ...]:
        """The fields that the export had."""
        return _COVERED[self.letter]

    def describes(self, fields: Mapping[str, Any]) -> bool:
        """Tell whether these are the values that were exported."""
        return description_digest(fields, self.covered) == self.description

    def __str__(self) -> str:
        return f"{self.letter}{self.structure}-{self.description}-{self.rating}".rstrip("-")

    @classmethod
    def read(cls, text: str) -> Self | None:
        parts = re.fullmatch(r"([st])(\w{12})-(\w{12})(?:-(\w{12}))?", text.lower())
        return cls(parts[2], parts[3], parts[4] or "", parts[1]) if parts else None


def comparable(value: Any) -> str:
    """Return the value without what is lost on its way through a CSV file or a workbook."""
    if isinstance(value, int | float):
        return f"{value:.12g}"
    text = unicodedata.normalize("NFC", value or "")
    printed = " ".join("".join(filter(str.isprintable, " ".join(text.split()))).split())
    return re.sub(r"^'(?=[\d.,]+$)", "", printed)


def _digest(*values: Any) -> str:
    return hashlib.sha256("\n".join(map(comparable, values)).encode()).hexdigest()[:12]


def structure_digest(pk: int, global_id: str) -> str:
    """Neither does alone: another site has the same numbers, and a copy the same GlobalId."""
    return hashlib.sha256(f"{pk} {global_id}".encode()).hexdigest()[:12]


def description_digest(fields: Mapping[str, Any], names: tuple[str, ...] = DESCRIPTION) -> str:
    return _digest(*(fields.get(name) for name in names))


def rating_digest(scale: str, value: float, date: datetime.date) -> str:
    return _digest(scale, value, date.isoformat())
