"""Tell which kind of inventory a file is, and read it."""

import re
from pathlib import Path

from inspections.exchange.grids import content_of, grids_in, is_xml
from inspections.exchange.tables import find_tables
from inspections.messages import BadInput, gettext_noop

from . import MAX_BYTES, MAX_ROWS, elements, nbi, table
from .entries import Choices, Inventory


def read_inventory(path: Path, choices: Choices) -> Inventory:
    data = content_of(path, MAX_BYTES)
    if is_xml(data):
        return elements.read_elements(data, choices)
    _refuse_json(data)
    # Beside the structures, there are a header and perhaps a title.
    grids = grids_in(data, path, choices.encoding, MAX_ROWS + 10)
    nbi_names = nbi.names_in(grids)
    first, *others = (
        find_tables(grids, nbi_names)
        if nbi_names
        else find_tables(grids, table.NAMES, choices.columns)
    )
    if others:
        raise BadInput(gettext_noop("Several sheets hold such a table. Save one on its own."))
    return (nbi.read_nbi if nbi_names else table.read_table)(first, choices)


def _refuse_json(data: bytes) -> None:
    """Say so, where it would otherwise pass for a table with the one column "["."""
    start = data[:100_000].replace(b"\0", b"")
    if not re.match(rb'[\s\xef\xbb\xbf\xfe\xff]*(\[\s*[{\]]|\{\s*["}])', start):
        return
    if re.search(rb'(?i)"B\.?ID\.?01"', start):
        raise BadInput(
            gettext_noop(
                "This is an SNBI file, which cannot be read. Use the National Bridge "
                "Inventory's delimited file, or a table."
            )
        )
    raise BadInput(gettext_noop("This is JSON, which cannot be read. Use a CSV or Excel table."))
