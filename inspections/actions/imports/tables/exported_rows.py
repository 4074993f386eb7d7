"""Tell the cells of an exported row that someone has edited from those that only travelled."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from inspections.exchange.cells import as_read
from inspections.exchange.finding_tables import FindingRow, measurement_columns


def as_edited(
    row: FindingRow, exported: dict[str, Any], names_exported_type: Callable[[str], bool]
) -> FindingRow:
    """Return the row with the record's exact value in each cell that was not edited.

    Of the type's code and its name, only an edited one is left to say what the type is.
    """
    texts = dict(row.texts)
    for name in ("description", "part"):
        if texts.get(name) == as_read(exported[name]):
            texts[name] = exported[name]
    unedited = [name for name in ("code", "type") if names_exported_type(texts.get(name, ""))]
    for name in unedited:
        del texts[name]
    return replace(row, texts=texts, measurements=_measurements(row, exported["measurements"]))


def _measurements(row: FindingRow, exported: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A heading alone cannot tell a set from a name with a colon, nor a unit from its spelling."""
    originals = {as_read(heading): one for heading, one in measurement_columns(exported).items()}
    in_row = dict(zip(row.headings, row.measurements, strict=True))
    measurements = []
    # In the finding's own order, by which two measurements of one name are told apart.
    for heading, original in originals.items() if in_row else ():
        value = in_row.pop(heading, {"value": ""})["value"]
        if as_read(value) == as_read(original["value"]):
            measurements.append(original)
        elif value != "":
            measurements.append({**original, "value": value})
    return [*measurements, *in_row.values()]
