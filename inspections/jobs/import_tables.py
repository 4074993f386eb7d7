"""Import tables of findings and rating sheets, alone or zipped with photos."""

import posixpath
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path, PurePosixPath

from django.conf import settings
from django.utils.translation import gettext as _

from inspections import languages
from inspections.actions.core.uploads import Received
from inspections.actions.imports.tables.findings import FindingImport
from inspections.actions.imports.tables.sheets import write_sheets
from inspections.actions.imports.visits import ImportReport, Visits
from inspections.actions.media.media_files import Examined, examine
from inspections.errors import Refusal
from inspections.exchange import (
    bundles,
    defect_rows,
    finding_tables,
    grids,
    rating_tables,
    sheet_tables,
)
from inspections.exchange.cells import as_read
from inspections.exchange.grids import Grid
from inspections.exchange.tables import Names, Table, require_rows, tables_in
from inspections.exchange.upload_kinds import Part
from inspections.exchange.values import text_of
from inspections.exchange.writing import Rows
from inspections.imaging import formats
from inspections.messages import BadInput, gettext_noop
from inspections.models import Import
from inspections.queries.recorded_photos import RecordedPhotos
from inspections.ratings.registry import SCHEMES
from inspections.reports.tables import reading_sheets

from .import_own_rows import OwnRows
from .import_reading import Reading
from .progress import Progress


class TableReading(Reading):
    def __init__(
        self, wanted: Import, progress: Progress, folder: Path, part: Part, report: ImportReport
    ) -> None:
        super().__init__(wanted, progress, folder, part, report)
        self.scheme = SCHEMES[(wanted.inspection or wanted.structure).scheme]
        self.rows: list[finding_tables.FindingRow] = []
        #: By the name of their rating sheet.
        self.sheets: dict[str, list[sheet_tables.SheetRow]] = {}
        #: By their names in the zip, which the rows get in place of their own.
        self.images: dict[str, Examined] = {}
        self._own = OwnRows(wanted, report)
        #: By a table's name: its folder in the zip.
        self._folders: dict[str, str] = {}

    def read(self) -> None:
        with bundles.opened(self.path) as bundle:
            self.read_rows(bundle)
            self.read_photos(bundle)

    def read_rows(self, bundle: bundles.Bundle | None) -> None:
        """Take this structure's rows of the tables."""
        for table, sheet in self._tables(self.path, bundle):
            rows = self.parse(table, sheet)
            left_out = self._own.left_out_of(table)
            for row in [row for row in rows if row.row not in left_out]:
                if isinstance(row, finding_tables.FindingRow):
                    self.rows.append(row)
                else:
                    self.sheets.setdefault(sheet, []).append(row)
            self.report.problems += [
                {"table": problem.table, "row": problem.row, "message": problem.message.text(_)}
                for problem in table.problems
                if problem.row not in left_out
            ]
            grids.check_size(len(self.rows), 0)
            self.progress.pulse()

    def parse(
        self, table: Table, sheet: str
    ) -> Sequence[finding_tables.FindingRow | sheet_tables.SheetRow]:
        """Return a table's sound rows, of whichever structure, and report on its columns."""
        self._describe(table, sheet)
        rows = (
            sheet_tables.read_rows(table, self.scheme.sheets[sheet])
            if sheet
            else finding_tables.finding_rows(table, self.scheme, self.wanted.columns)
        )
        for note in table.grid.notes:
            self.report.note(note.text(_))
        return rows

    def _tables(self, path: Path, bundle: bundles.Bundle | None) -> Iterator[tuple[Table, str]]:
        """Each with the name of the rating sheet that it is, or a blank for findings."""
        if bundle is None:
            yield from self.tables_in(path)
            return
        found = []
        for name in self.part.tables:
            try:
                tables = self.tables_in(bundle.unpack(name, self.folder / "table", grids.MAX_BYTES))
            except BadInput as error:
                if not name.lower().endswith((".txt", ".xml")):
                    raise error.about(name) from error
                tables = []
            if len(self.part.tables) > 1:
                tables = [one for one in tables if len(one[0].columns) > 1]
                for table, _sheet in tables:
                    table.name = f"{name} {table.name}".strip()
                    table.problems = [replace(one, table=table.name) for one in table.problems]
            self._folders |= {table.name: posixpath.dirname(name) for table, _sheet in tables}
            if not tables:
                self.report.note(
                    _("%(name)s is no table of findings, and is left out.") % {"name": name}
                )
            found += tables
        if not found:
            raise BadInput(
                gettext_noop("The zip holds no table of findings, and no IFC or BCF file.")
            )
        yield from found

    def tables_in(self, path: Path) -> list[tuple[Table, str]]:
        read = grids.read_grids(path, self.wanted.encoding)
        findings = self._found(read, finding_tables.names_for(self.scheme))
        # Only in our own workbook is it sure that a table beside the rating sheets is of findings.
        has_findings = finding_tables.is_our_export(findings[0])
        taken = {table.grid.sheet for table in findings if has_findings}
        tables = []
        for name, form in self.scheme.sheets.items():
            required = rating_tables.required_of(form)
            if rest := [grid for grid in read if grid.sheet not in taken]:
                found = self._found(rest, sheet_tables.names_for(form), required)
                tables += [(table, name) for table in found if table.columns.keys() >= {*required}]
                taken |= {table.grid.sheet for table, _name in tables}
        if has_findings or not tables:
            tables[:0] = [(table, "") for table in findings]
        if not has_findings:
            require_rows([table for table, _name in tables])
        used = {table.grid.sheet for table, _name in tables}
        self._note_unread([grid for grid in read if grid.sheet not in used], ours=has_findings)
        if len(tables) == 1:
            tables[0][0].name = ""
        return tables

    def _found(self, read: list[Grid], names: Names, required: Sequence[str] = ()) -> list[Table]:
        # Each reading leaves its own notes on the grids, and only one of them will count.
        return tables_in([replace(grid) for grid in read], names, self.wanted.columns, required)

    def _note_unread(self, unread: list[Grid], *, ours: bool) -> None:
        """Name the sheets that are left out, but for our own that say only what the record does."""
        with languages.english():
            inspections = list(self.wanted.structure.inspections.all())
            exported = reading_sheets(inspections) if ours and unread else {}
        for grid in unread:
            if not _filled_rows(grid.rows) <= _filled_rows(exported.get(grid.sheet, [])):
                self.report.note(_("The sheet “%(name)s” is left out.") % {"name": grid.sheet})

    def _describe(self, table: Table, sheet: str) -> None:
        offered = {meaning["key"] for meaning in self.report.meanings}
        self.report.meanings += [
            {"key": key, "label": _(label)}
            for key, label in self._labels(sheet).items()
            if key not in offered
        ]
        meanings = {header: meaning for meaning, header in table.columns.items()}
        if not sheet:
            meanings |= dict.fromkeys(
                finding_tables.measured_in(table, self.wanted.columns), "measurement"
            )
        listed = {column["header"] for column in self.report.columns}
        derived = finding_tables.derived_in(table)
        for header in [header for header in table.headers if header not in derived]:
            cells = (text_of(row.get(header, "")) for row in table.rows.values())
            sample = next(filter(None, cells), "")
            if header not in listed and (sample or header in meanings):
                self.report.columns.append(
                    {"header": header, "meaning": meanings.get(header, ""), "sample": sample[:60]}
                )
            if sample and header not in meanings:
                self.report.note(_("The column “%(name)s” is left out.") % {"name": header})

    def _labels(self, sheet: str) -> dict[str, str]:
        """Return the label of each meaning that a column of findings or of a sheet can have."""
        if not sheet:
            names = finding_tables.names_for(self.scheme).items()
            return {key: own[0] if key in finding_tables.NAMES else own[1] for key, own in names}
        form = self.scheme.sheets[sheet]
        beside = sheet_tables.NAMES | (defect_rows.NAMES if defect_rows.occur_in(form) else {})
        labels = {field.key: field.label for field in form.fields}
        return labels | {key: names[0] for key, names in beside.items()}

    def read_photos(
        self, bundle: bundles.Bundle | None, common: bundles.Bundle | None = None
    ) -> None:
        """`common` has further photos of the same zip, for the names that `bundle` lacks."""
        members: dict[str, finding_tables.FindingRow] = {}
        in_record = RecordedPhotos(self.wanted.structure, self.wanted.inspection)
        for row in self.rows:
            near, found = self._folders.get(row.table, ""), []
            for name in row.photos:
                try:
                    member = bundle and bundle.photo_called(name, near)
                    member = member or (common and common.photo_called(name, near))
                except BadInput as error:
                    self.report.problem(row, error.message.text(_))
                    continue
                if member:
                    members.setdefault(member, row)
                    found.append(member)
                elif not in_record.has(row, name):
                    self.report.missing_photos.append(
                        {"table": row.table, "row": row.row, "name": name}
                    )
            row.photos = found
        if bundle is None:
            return
        self.report.unused_photos = [name for name in bundle.photos if name not in members]
        holders = {m: common if common and m in common else bundle for m in members}
        pool = ThreadPoolExecutor(4)
        try:
            work = {m: pool.submit(self._examine, holders[m], m, n) for n, m in enumerate(members)}
            for done, (member, future) in enumerate(work.items()):
                self.progress.fraction = 0.9 * done / len(work)
                while not wait([future], timeout=0.5).done:
                    self.progress.pulse()
                self.progress.pulse()
                try:
                    self.images[member] = future.result()
                except BadInput as error:
                    self.report.problem(members[member], error.about(member).message.text(_))
        finally:
            pool.shutdown(cancel_futures=True)

    def _examine(self, bundle: bundles.Bundle, member: str, number: int) -> Examined:
        (self.folder / str(number)).mkdir()
        path = bundle.unpack(member, self.folder / str(number) / "photo", settings.MAX_PHOTO_BYTES)
        file = Received.at(path, PurePosixPath(member).name)
        if formats.media_type_at(path) == formats.PDF:
            raise BadInput(gettext_noop("This is a PDF. Add it to its finding after the import."))
        return examine(file)

    def write(self) -> None:
        wanted, report, user = self.wanted, self.report, self.progress.job.created_by
        try:
            visits = Visits(
                user, wanted.structure, wanted.inspection, report, on_conflict=wanted.on_conflict
            )
            FindingImport(visits, wanted.types, self.images).write(self.rows)
            for name, rows in self.sheets.items():
                write_sheets(visits.anew(), name, rows)
        except Refusal as error:
            report.problem(None, error)

    @property
    def share_written(self) -> float:
        return min(1, (self.report.observations + self.report.changed) / (len(self.rows) or 1))

    def keep_files(self) -> None:
        for image in self.images.values():
            image.keep()


def _filled_rows(rows: Rows) -> set[tuple[tuple[int, str], ...]]:
    """Return what each row says, spelled alike before and after its way through a workbook."""
    cells = (
        [(at, as_read(cell)) for at, cell in enumerate(row) if cell is not None] for row in rows
    )
    return {tuple(pair for pair in row if pair[1]) for row in cells} - {()}
