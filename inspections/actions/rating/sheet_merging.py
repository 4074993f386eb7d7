"""Merge two people's changes to a rating sheet, by row and within a row by cell."""

import secrets
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from typing import Any

from inspections.merging import Clash, OnConflict, merge_values
from inspections.messages import BadInput
from inspections.ratings import fields
from inspections.ratings.fields import Values
from inspections.ratings.scheme import Sheet

#: A sheet's rows in their order, by their ids.
Rows = dict[str, Values]


def new_row_id() -> str:
    return secrets.token_hex(4)


def rows_by_id(version: Mapping[str, Any]) -> Rows:
    """Read a serialised sheet. Rows that were carried or restored have ids for one revision."""
    made_up = [f"{version['revision']}-{position}" for position in range(len(version["rows"]))]
    return dict(zip(version.get("row_ids") or made_up, version["rows"], strict=True))


def values_by_key(version: Mapping[str, Any]) -> dict[str, Any]:
    """List each row and each cell of a serialised sheet, under the key that a clash gives it."""
    values: dict[str, Any] = {}
    for row_id, row in rows_by_id(version).items():
        values[f"rows.{row_id}"] = row
        values |= {f"rows.{row_id}.{column}": cell for column, cell in row.items()}
    return values


def recognised(form: Sheet, rows: Rows, known: Rows) -> Rows:
    """Give rows the ids of the known rows that they stand for, where their own ids do not tell.

    That is so for a file's rows, and for a row that two people have both added. Such a row is the
    known one that is equal to it, or else the only one with the same first cell.
    """
    ids = {row_id: row_id for row_id in rows if row_id in known}

    def pair(likeness: Callable[[Values], Hashable], *, only_if_unique: bool) -> None:
        alike: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for side, (candidates, paired) in enumerate([(rows, set(ids)), (known, set(ids.values()))]):
            for row_id, row in candidates.items():
                if row_id not in paired:
                    alike[likeness(row)][side].append(row_id)
        for shared, (own, other) in alike.items():
            is_unique = shared is not None and len(own) == len(other) == 1
            if is_unique or not only_if_unique:
                ids.update(zip(own, other, strict=False))

    pair(lambda row: tuple(sorted(row.items())), only_if_unique=False)
    pair(lambda row: row.get(form.fields[0].key), only_if_unique=True)
    return {ids.get(row_id, row_id): row for row_id, row in rows.items()}


def merge_rows(
    form: Sheet, base: Rows, mine: Rows, theirs: Rows, on_conflict: OnConflict
) -> tuple[Rows, list[Clash]]:
    """Merge rows. A clash has the key `rows.ID` for a whole row, or `rows.ID.COLUMN` for a cell."""
    merged, row_clashes = merge_values(base, mine, theirs, on_conflict)
    clashes = []
    for clash in row_clashes:
        row_id = clash.key
        sides = base.get(row_id, {}), clash.mine, clash.theirs
        if clash.mine and clash.theirs and _cells_fit_together(form, *sides):
            merged[row_id], cells = merge_values(*sides, on_conflict)
            clashes += [
                Clash(f"rows.{row_id}.{cell.key}", cell.mine, cell.theirs) for cell in cells
            ]
        else:
            clashes.append(Clash(f"rows.{row_id}", clash.mine, clash.theirs))
    return merged, clashes


def _cells_fit_together(form: Sheet, base: Values, mine: Values, theirs: Values) -> bool:
    """Tell whether the merged row is valid, whoever wins. Its quantities may no longer add up."""
    try:
        check_row(form, merge_values(base, mine, theirs, "mine")[0])
        check_row(form, merge_values(base, mine, theirs, "theirs")[0])
    except BadInput:
        return False
    return True


def check_row(form: Sheet, row: Values) -> None:
    """Raise BadInput for a complete row whose values contradict each other."""
    if not fields.missing(form.fields, row):
        form.check(row)
