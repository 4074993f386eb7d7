"""Merge the rows that a file has for a rating sheet with those of the record."""

from django.utils.translation import gettext as _

from inspections.actions.rating.sheet_merging import (
    Rows,
    merge_rows,
    new_row_id,
    recognised,
    rows_by_id,
)
from inspections.models import RatingSheet
from inspections.ratings.fields import Values
from inspections.ratings.registry import SCHEMES
from inspections.serializers.inspections import SheetSerializer

from .conflicts import Conflicts


def merged_rows(
    sheet: RatingSheet, base: list[Values], in_file: list[Values], conflicts: Conflicts
) -> Rows:
    """Return the sheet's rows with what the file has changed since `base`."""
    form = SCHEMES[sheet.inspection.scheme].sheets[sheet.name]
    now = rows_by_id(SheetSerializer(sheet).data)
    saw = recognised(form, {new_row_id(): row for row in base}, now)
    wanted = recognised(form, {new_row_id(): row for row in in_file}, now | saw)
    merged, clashes = merge_rows(form, saw, wanted, now, conflicts.on_conflict)
    first_column = form.fields[0]
    for clash in clashes:
        row = (now | wanted)[clash.key.split(".")[1]]
        name = f"{_(first_column.label)} {row.get(first_column.key, '')}"
        conflicts.add("sheet", sheet.pk, name, [clash])
    return merged
