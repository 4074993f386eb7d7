"""Read which structure a table's row, or a zip's folder, is about."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from inspections.messages import gettext_noop

from .tables import Table, is_blank
from .values import text_of

#: Each meaning's label, then the other names of its column.
NAMES: dict[str, Sequence[str]] = {
    "structure_id": (
        gettext_noop("Inventory id"),
        "structure id",
        "structure number",
        "structure no",
        "bridge id",
        "bridge number",
        "bridge no",
        "STRUCNUM",
        "Inventarnummer",
        "Bauwerksnummer",
        "Bauwerksnr",
        "BwNr",
        "Objektnummer",
    ),
    "structure_part": (
        gettext_noop("Number of the part-structure"),
        "Teilbauwerksnummer",
        "Teilbauwerksnr",
        "TeilBwNr",
        "TBwNr",
        "Teilobjektnummer",
    ),
    "structure": (
        gettext_noop("Structure"),
        "structure name",
        "bridge",
        "bridge name",
        "Bauwerksname",
        "Bauwerk",
        "Brücke",
    ),
}
#: What an import reads by itself, besides tables.
RECORD_FILES = (".ifc", ".ifczip", ".bcf", ".bcfzip", ".zip")
_YEAR = re.compile(r"(18|19|20)\d\d")


class Named(NamedTuple):
    """What a file calls a structure. All of it may be blank."""

    inventory_id: str = ""
    part: str = ""
    #: Its name, or its id where the file does not say which it gives.
    name: str = ""

    def __str__(self) -> str:
        number = "-".join(filter(None, [self.inventory_id, self.part]))
        return " ".join(filter(None, [number, self.name]))[:200]

    @property
    def is_blank(self) -> bool:
        return not (self.inventory_id or self.name)


def named_in(table: Table, row: int) -> Named:
    """It reads the grid, which also has the rows that the table has given up as faulty."""
    if table.columns.keys().isdisjoint(NAMES):
        return Named()
    cells = dict(zip(table.headers, table.grid.rows[row - 1], strict=False))
    found = (cells.get(table.columns.get(meaning, ""), "") for meaning in NAMES)
    return Named(*("" if is_blank(cell) else text_of(cell) for cell in found))


def rows_by_structure(table: Table) -> dict[Named, list[int]]:
    """List the rows of each, sound or faulty. A table without such a column gives nothing."""
    if not table.columns.keys() & {"structure_id", "structure"}:
        return {}
    first = min(table.rows, default=0)
    faulty = {problem.row for problem in table.problems if problem.row}
    found = defaultdict(list)
    for row in sorted(table.rows.keys() | faulty):
        named = named_in(table, row)
        is_header = row < first and {named.inventory_id, named.name} & set(table.headers)
        if not is_header:
            found[named].append(row)
    return dict(found)


def is_year(folder: str) -> bool:
    return bool(_YEAR.fullmatch(folder))


def top_entries(members: Iterable[str], names_a_structure: Callable[[str], bool]) -> list[str]:
    """List the folders and files that stand side by side, below any folders that only wrap them."""
    paths = [PurePosixPath(member).parts for member in members]
    depth = 1
    while True:
        entries = sorted({path[:depth] for path in paths})
        is_one_folder = len(entries) == 1 and all(len(path) > depth for path in paths)
        if not is_one_folder or names_a_structure(entries[0][-1]):
            return ["/".join(entry) for entry in entries]
        depth += 1
