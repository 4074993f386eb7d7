"""Tell which kind of inventory a file is, and read it."""

from pathlib import Path

from inspections.exchange.grids import NBI_COLUMN, content_of, grids_in, is_xml
from inspections.exchange.tables import find_tables
from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold

from . import MAX_BYTES, MAX_ROWS, elements, nbi, table
from .entries import Choices, Inventory


def read_inventory(path: Path, choices: Choices) -> Inventory:
    data = content_of(path, MAX_BYTES)
    if is_xml(data):
        return elements.read_elements(data, choices)
    # Beside the structures, there are a header and perhaps a title.
    grids = grids_in(data, path, choices.encoding, MAX_ROWS + 10)
    starts = (cell for grid in grids for row in grid.rows[:50] for cell in row)
    is_nbi = any(fold(str(cell)) == fold(NBI_COLUMN) for cell in starts)
    first, *others = (
        find_tables(grids, nbi.NAMES)
        if is_nbi
        else find_tables(grids, table.NAMES, choices.columns)
    )
    if others:
        raise BadInput(gettext_noop("Several sheets hold such a table. Save one on its own."))
    return (nbi.read_nbi if is_nbi else table.read_table)(first, choices)
