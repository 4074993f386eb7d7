"""Fill in the rating sheets of an inspection's scheme."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import changing, check_revision
from inspections.errors import Invalid, as_invalid
from inspections.messages import BadInput
from inspections.models import Inspection, RatingSheet, User
from inspections.ratings import fields
from inspections.ratings.registry import SCHEMES
from inspections.serializers.inspections import SheetSerializer

MAX_ROWS = 2000


def set_sheet(
    user: User,
    inspection: Inspection,
    name: str,
    rows: list[dict[str, Any]],
    revision: int | None = None,
) -> RatingSheet:
    """Replace a sheet's rows, which may be incomplete.

    `revision` is that of the sheet that the user saw, or 0 if there was none.
    """
    with changing(user, inspection, Permission.RECORD) as change:
        cleaned = cleaned_rows(change.inspection, name, rows)
        sheet = change.inspection.sheets.filter(name=name).first()
        check_revision(sheet.revision if sheet else 0, revision)
        # Saving a carried sheet unchanged confirms it, so that is a change too.
        if sheet and sheet.rows == cleaned and not sheet.carried:
            return sheet
        before = SheetSerializer(sheet).data if sheet else None
        sheet = sheet or RatingSheet(inspection=change.inspection, name=name, revision=0)
        sheet.rows, sheet.carried = cleaned, False
        sheet.revision += 1
        sheet.save()
        change.emit("sheet.set", SheetSerializer(sheet).data, before)
    return sheet


def cleaned_rows(
    inspection: Inspection, name: str, rows: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    form = SCHEMES[inspection.scheme].sheets.get(name)
    if form is None:
        raise Invalid(_("This inspection's scheme has no such sheet."), field="name")
    if len(rows) > MAX_ROWS:
        raise Invalid(_("A sheet has at most %(count)d rows.") % {"count": MAX_ROWS}, field="rows")
    cleaned = []
    for number, row in enumerate(rows, 1):
        with as_invalid("rows"):
            try:
                cleaned.append(fields.clean(form.fields, row))
                if not fields.missing(form.fields, cleaned[-1]):
                    form.check(cleaned[-1])
            except BadInput as error:
                raise error.in_row(number) from error
    return [row for row in cleaned if row]
