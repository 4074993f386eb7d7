"""Read a catalog tree from a table."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Field

from .grids import read_grids
from .tables import find_tables

MAX_ENTRIES = 10_000
SELECTIONS = ("-", "+", "*")
_NAMES = {
    "code": ("code", "hierarchy code", "Hierarchiecode", "number", "Nr", "id"),
    "name": ("name", "label", "text", "title", "Bezeichnung", "description"),
    "selection": ("selection", "selection code", "Auswahlcode", "Auswahl"),
    "parent": ("parent", "parent code"),
    "measurements": ("measurements",),
    "process": ("process",),
    "complete": ("complete",),
    "retired": ("retired",),
    "interval_months": ("interval_months", "interval"),
}
MAX_MONTHS = 600
_MONTHS = Field("interval_months", "", range=(1, MAX_MONTHS))
_YES_NO = Field(
    "yes/no", "", {"yes": ["yes", "ja", "true", "x", "1"], "no": ["no", "nein", "false", "0"]}
)


@dataclass(frozen=True)
class EntryRow:
    row: int
    code: str
    #: Only of the columns that the table has.
    details: dict[str, str | bool | int | None]


def read_catalog(path: Path, encoding: str = "") -> tuple[list[EntryRow], list[Message]]:
    """The entries, and notes on how the file was read."""
    table, *_ = find_tables(read_grids(path, encoding), _NAMES)
    table.require(["code", "name"])
    table.stop_at_problem()
    if len(table.rows) > MAX_ENTRIES:
        raise BadInput(
            gettext_noop("A catalog may have at most %(count)d entries."), count=MAX_ENTRIES
        )
    rows: dict[str, EntryRow] = {}
    for row in table.rows:
        texts = {meaning: table.text(row, meaning) for meaning in table.columns}
        code = texts.pop("code")
        details: dict[str, str | bool | int | None] = dict(texts)
        try:
            if code.lower() in rows:
                raise BadInput(gettext_noop("The code “%(code)s” is there twice."), code=code[:40])
            for flag in texts.keys() & {"complete", "retired"}:
                details[flag] = _YES_NO.clean(texts[flag] or "no") == "yes"
            if "interval_months" in texts:
                months = table.values(row, [_MONTHS], table.numbers([])).get(_MONTHS.key)
                details["interval_months"] = months and round(months)
        except BadInput as error:
            raise error.in_row(row) from error
        if "selection" in texts:
            details["selection"] = re.sub("[\u2013\u2212]", "-", texts["selection"]) or "+"
        rows[code.lower()] = EntryRow(row, code, details)
    return list(rows.values()), table.grid.notes


def parent_by_code(code: str, codes: Collection[str]) -> str | None:
    """1201 is below 12, and L1.10 below L1 but not below L1.1. All are in lower case."""
    for length in range(len(code) - 1, 0, -1):
        if ("." not in code or code[length] == ".") and code[:length] in codes:
            return code[:length]
    return None
