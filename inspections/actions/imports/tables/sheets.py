"""Write a table's rows into rating sheets.

Only what has changed since its export, or else since the last table, is taken.
"""

from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.sheet_merging import merged_rows
from inspections.actions.imports.visits import Visits
from inspections.actions.rating.sheets import cleaned_rows, set_sheet
from inspections.exchange.cells import as_read
from inspections.exchange.sheet_tables import SheetRow, SheetVersion, sheet_digest
from inspections.models import Inspection, RatingSheet
from inspections.queries.versions import versions
from inspections.ratings.fields import Values


def write_sheets(visits: Visits, name: str, rows: list[SheetRow]) -> None:
    """Fill in the sheet of that name in each inspection that the rows belong to."""
    for kind, own in visits.sort(rows):
        inspection = visits.inspection_for(own[0].day, kind)
        inspection.refresh_from_db()
        version = next((row.version for row in own if row.version), None)
        _write_sheet(visits, inspection, name, [row.values for row in own], version)
        visits.report.inspections.append(
            {"id": inspection.pk, "new": inspection.pk in visits.started, "rows": len(own)}
        )


def _write_sheet(
    visits: Visits,
    inspection: Inspection,
    name: str,
    rows: list[Values],
    version: SheetVersion | None,
) -> None:
    stored = inspection.sheets.filter(name=name).first()
    conflicts = Conflicts(inspection, visits.on_conflict)
    exported = _as_exported(stored, version) if stored and version else None
    if stored and version and exported is not None:
        rows = _with_exact_values(rows, exported)
        if rows == exported and (version.carried or not stored.carried):
            return
    in_file = rows = cleaned_rows(inspection, name, rows)
    # Rows that are only carried follow the inspection before, and give way to any edit.
    if stored and not stored.carried:
        base = stored.imported_rows if exported is None else exported
        if stored.rows != base:
            rows = list(merged_rows(stored, base, rows, conflicts).values())
    if not stored or stored.carried or stored.rows != rows:
        set_sheet(visits.user, inspection, name, rows)
        visits.report.sheet_rows += len(rows)
    if exported is None and not conflicts.keeps_any_of_the_record:
        inspection.sheets.filter(name=name).update(imported_rows=in_file)
    conflicts.report_to(visits.report)


def _as_exported(sheet: RatingSheet, version: SheetVersion) -> list[Values] | None:
    """Find the rows that the sheet had when it was exported, if that was here."""
    if sheet_digest(sheet.rows) == version.digest:
        return list(sheet.rows)
    for _event, earlier in versions(sheet.inspection, "sheet"):
        if earlier["id"] == sheet.pk and sheet_digest(earlier["rows"]) == version.digest:
            return list(earlier["rows"])
    return None


def _with_exact_values(rows: list[Values], exported: list[Values]) -> list[Values]:
    """Put back what a table cannot carry: a number's last digits, and unseen characters."""
    if sheet_digest(rows) == sheet_digest(exported):
        return exported
    exact = {(key, as_read(value)): value for row in exported for key, value in row.items()}
    return [
        {key: exact.get((key, as_read(value)), value) for key, value in row.items()} for row in rows
    ]
