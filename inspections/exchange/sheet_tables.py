"""A rating sheet as a table that names its inspection, for the export and the import."""

import hashlib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from inspections.messages import BadInput
from inspections.ratings.fields import Values
from inspections.ratings.scheme import Sheet

from . import finding_tables, rating_tables, structure_names
from .cells import as_read
from .tables import Table
from .values import Dates, Day

#: The columns beside the sheet's own.
NAMES = {
    meaning: finding_tables.NAMES[meaning]
    for meaning in ("date", "inspection", "version", *structure_names.NAMES)
}


class SheetVersion(NamedTuple):
    """The last cell of an exported row, by which an import knows the sheet that its editor saw."""

    digest: str
    carried: bool

    def __str__(self) -> str:
        return f"s{self.digest}{'-carried' * self.carried}"


@dataclass
class SheetRow:
    table: str
    row: int
    day: Day | None
    inspection: str
    values: Values
    version: SheetVersion | None


def sheet_digest(rows: Iterable[Values]) -> str:
    """Digest a sheet's rows, however a database has respelled their numbers."""
    cells = [sorted((key, as_read(row[key])) for key in row if as_read(row[key])) for row in rows]
    return hashlib.sha256(json.dumps(cells).encode()).hexdigest()[:10]


def names_for(sheet: Sheet) -> dict[str, Sequence[str]]:
    """Return the names of the columns that an import of this sheet reads."""
    return {**rating_tables.names_for(sheet), **NAMES}


def read_rows(table: Table, sheet: Sheet) -> list[SheetRow]:
    """Return the sound rows. Faulty ones are noted as the table's problems."""
    # Our own export has the sheet as it was saved, which may be half filled in.
    rows = rating_tables.sheet_rows(table, sheet, allow_gaps="version" in table.columns)
    dates, found = Dates(table.cell(row, "date") for row in rows), []
    for row, values in rows.items():
        try:
            day = dates.read(table.cell(row, "date")) if "date" in table.columns else None
        except BadInput as error:
            table.note(row, error)
            continue
        version = _read_version(table.text(row, "version"))
        found.append(SheetRow(table.name, row, day, table.text(row, "inspection"), values, version))
    return found


def _read_version(text: str) -> SheetVersion | None:
    found = re.fullmatch(r"s([0-9a-f]{10})(-carried)?", text.lower())
    return found and SheetVersion(found[1], bool(found[2]))
