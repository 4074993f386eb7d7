"""Read a catalog tree from a table."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Field
from inspections.ratings.registry import SCHEMES

from .grids import read_grids
from .tables import Table, find_tables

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
_YES_NO = Field(
    "yes/no", "", {"yes": ["yes", "ja", "true", "x", "1"], "no": ["no", "nein", "false", "0"]}
)


@dataclass(frozen=True)
class EntryRow:
    row: int
    code: str
    #: Only of the columns that the table has.
    details: dict[str, Any]


def interval_column(scheme: str) -> str:
    """Return the header for one scheme's months. `interval_months` has those of all others."""
    return f"interval_months_{scheme}"


def _months(table: Table, row: int, column: str) -> int | None:
    field = Field(column, "", range=(1, MAX_MONTHS))
    months = table.values(row, [field], table.numbers([])).get(column)
    return months and round(months)


def read_catalog(path: Path, encoding: str = "") -> tuple[list[EntryRow], list[Message]]:
    """The entries, and notes on how the file was read."""
    by_scheme = {interval_column(key): key for key in SCHEMES}
    names = {**_NAMES, **{column: (column,) for column in by_scheme}}
    table, *_ = find_tables(read_grids(path, encoding), names)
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
        details: dict[str, Any] = {name: texts[name] for name in texts if name not in by_scheme}
        try:
            if code.lower() in rows:
                raise BadInput(gettext_noop("The code “%(code)s” is there twice."), code=code[:40])
            for flag in texts.keys() & {"complete", "retired"}:
                details[flag] = _YES_NO.clean(texts[flag] or "no") == "yes"
            if "interval_months" in texts:
                details["interval_months"] = _months(table, row, "interval_months")
            if columns := texts.keys() & by_scheme.keys():
                details["intervals"] = {
                    by_scheme[column]: _months(table, row, column) for column in columns
                }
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
