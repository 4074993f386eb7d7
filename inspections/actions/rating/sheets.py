"""Fill in the rating sheets of an inspection's scheme."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core import stale_edits
from inspections.actions.core.changes import changing
from inspections.errors import Invalid, as_invalid
from inspections.merging import Clash, OnConflict
from inspections.messages import BadInput
from inspections.models import Inspection, RatingSheet, User
from inspections.queries import versions
from inspections.ratings import fields
from inspections.ratings.fields import Values
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scheme import Sheet
from inspections.serializers.inspections import SheetSerializer

from .sheet_merging import (
    Rows,
    check_row,
    merge_rows,
    new_row_id,
    recognised,
    rows_by_id,
    values_by_key,
)

MAX_ROWS = 2000


def set_sheet(
    user: User,
    inspection: Inspection,
    name: str,
    rows: list[dict[str, Any]],
    revision: int | None = None,
    *,
    origins: list[int | None] | None = None,
    on_conflict: OnConflict = "refuse",
) -> RatingSheet:
    """Replace a sheet's rows, which may be incomplete, and merge what others have changed.

    `revision` is that of the sheet that the user saw, or 0 if there was none. `origins` has each
    row's position in that revision, or None for an added row.
    """
    with changing(user, inspection, Permission.RECORD) as change:
        form = _form_of(change.inspection, name)
        sheet = change.inspection.sheets.filter(name=name).first()
        before = SheetSerializer(sheet).data if sheet else None
        theirs = rows_by_id(before) if before else {}
        sheet = sheet or RatingSheet(inspection=change.inspection, name=name, revision=0)
        is_current = revision in (None, sheet.revision)
        base = theirs if is_current else recognised(form, _rows_at(sheet, revision or 0), theirs)
        saved = _identified(form, _cleaned(form, rows), origins, base)
        if not is_current:
            saved = _merged(form, sheet, base, saved, theirs, on_conflict)
        # Saving a carried sheet unchanged confirms it, so that is a change too.
        if before and sheet.rows == list(saved.values()) and not sheet.carried:
            return sheet
        sheet.rows, sheet.row_ids, sheet.carried = list(saved.values()), list(saved), False
        sheet.revision += 1
        sheet.save()
        change.emit("sheet.set", SheetSerializer(sheet).data, before)
    return sheet


def _rows_at(sheet: RatingSheet, revision: int) -> Rows:
    if revision == 0:
        return {}
    found = versions.at_revisions(sheet.inspection, "sheet", {sheet.pk: revision})
    if sheet.pk not in found:
        raise stale_edits.stale()
    return rows_by_id(found[sheet.pk])


def _identified(
    form: Sheet, rows: list[Values], origins: list[int | None] | None, base: Rows
) -> Rows:
    """Give each row the id of the row that it was made from, or a new id. Drop blank rows."""
    if origins is None:
        return recognised(form, {new_row_id(): row for row in rows if row}, base)
    positions = [origin for origin in origins if origin is not None]
    names_each_once = len(set(positions)) == len(positions) and len(origins) == len(rows)
    if not names_each_once or max(positions, default=-1) >= len(base):
        raise Invalid(
            _("Give each row its own position in the sheet that you saw."), field="origins"
        )
    base_ids = list(base)
    ids = [new_row_id() if origin is None else base_ids[origin] for origin in origins]
    return {row_id: row for row_id, row in zip(ids, rows, strict=True) if row}


def _merged(
    form: Sheet, sheet: RatingSheet, base: Rows, mine: Rows, theirs: Rows, on_conflict: OnConflict
) -> Rows:
    kept = {row_id: row for row_id, row in mine.items() if row_id in base}
    my_additions, their_additions = (
        {row_id: row for row_id, row in side.items() if row_id not in base}
        for side in (mine, theirs)
    )
    mine = kept | recognised(form, my_additions, their_additions)
    merged, clashes = merge_rows(form, base, mine, theirs, on_conflict)
    if clashes and on_conflict == "refuse":
        conflicts = stale_edits.told(sheet.inspection, "sheet", {sheet.pk: clashes}, values_by_key)
        for conflict, clash in zip(conflicts, clashes, strict=True):
            conflict |= _in_words(form, clash, theirs | mine)
        error = stale_edits.stale()
        error.more = {"conflicts": conflicts}
        raise error
    _check_length(len(merged))
    return merged


def _in_words(form: Sheet, clash: Clash, rows: Rows) -> dict[str, Any]:
    """Name a clash's row and column, and word its two values, as the sheet's form shows them."""
    _rows, row_id, *column = clash.key.split(".")
    by_key = {field.key: field for field in form.fields}

    def cell(key: str, value: Any) -> Any:
        names = by_key[key].choices.get(value)
        return _(names[0]) if names else value

    def shown(value: Any) -> Any:
        if column or value is None:
            return cell(column[0], value) if column else None
        return {
            _(field.label): cell(key, value[key]) for key, field in by_key.items() if key in value
        }

    first = form.fields[0].key
    names = [cell(first, rows[row_id].get(first)), *(_(by_key[key].label) for key in column)]
    label = ", ".join(str(name) for name in names if name is not None)
    return {"label": label, "mine": shown(clash.mine), "theirs": shown(clash.theirs)}


def cleaned_rows(
    inspection: Inspection, name: str, rows: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    return [row for row in _cleaned(_form_of(inspection, name), rows) if row]


def _form_of(inspection: Inspection, name: str) -> Sheet:
    form = SCHEMES[inspection.scheme].sheets.get(name)
    if form is None:
        raise Invalid(_("This inspection's scheme has no such sheet."), field="name")
    return form


def _check_length(count: int) -> None:
    if count > MAX_ROWS:
        raise Invalid(_("A sheet has at most %(count)d rows.") % {"count": MAX_ROWS}, field="rows")


def _cleaned(form: Sheet, rows: list[dict[str, Any]]) -> list[Values]:
    """Check and normalise each row. A blank one keeps its place."""
    _check_length(len(rows))
    cleaned = []
    for number, row in enumerate(rows, 1):
        with as_invalid("rows"):
            try:
                cleaned.append(fields.clean(form.fields, row))
                check_row(form, cleaned[-1])
            except BadInput as error:
                raise error.in_row(number) from error
    return cleaned
