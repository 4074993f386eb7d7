"""Import tables of findings and rating sheets, alone or zipped with photos."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path, PurePosixPath

from django.conf import settings
from django.utils.translation import gettext as _

from inspections.actions.core.uploads import Received
from inspections.actions.imports.tables.findings import FindingImport
from inspections.actions.imports.visits import ImportReport, Visits
from inspections.actions.media.media_files import Examined, examine
from inspections.actions.rating import sheets
from inspections.errors import Refusal
from inspections.exchange import bundles, finding_tables, grids, rating_tables
from inspections.exchange.tables import Table, find_tables, names_of
from inspections.exchange.upload_kinds import Part
from inspections.exchange.values import Dates, Day, text_of
from inspections.imaging import formats
from inspections.messages import BadInput, gettext_noop
from inspections.models import Import
from inspections.ratings.fields import Values
from inspections.ratings.registry import SCHEMES

from .import_reading import Reading
from .progress import Progress


class TableReading(Reading):
    def __init__(
        self, wanted: Import, progress: Progress, folder: Path, part: Part, report: ImportReport
    ) -> None:
        super().__init__(wanted, progress, folder, part, report)
        self.scheme = SCHEMES[(wanted.inspection or wanted.structure).scheme]
        self.rows: list[finding_tables.FindingRow] = []
        self.sheets: list[tuple[Day | None, str, list[Values]]] = []
        #: By their names in the table.
        self.images: dict[str, Examined] = {}

    def read(self) -> None:
        with bundles.opened(self.path) as bundle:
            for table, sheet in self._tables(self.path, bundle):
                self._describe(table, sheet)
                if sheet:
                    self._read_sheet(table, sheet)
                else:
                    self.rows += finding_tables.finding_rows(
                        table, self.scheme, self.wanted.columns
                    )
                for note in table.grid.notes:
                    self.report.note(note.text(_))
                self.report.problems += [
                    {"table": one.table, "row": one.row, "message": one.message.text(_)}
                    for one in table.problems
                ]
                grids.check_size(len(self.rows), 0)
                self.progress.pulse()
            self._read_photos(bundle)

    def _tables(self, path: Path, bundle: bundles.Bundle | None) -> Iterator[tuple[Table, str]]:
        """Each with the name of the rating sheet that it is, or a blank for findings."""
        if bundle is None:
            yield from self._tables_in(path)
            return
        found = []
        for name in self.part.tables:
            try:
                tables = self._tables_in(
                    bundle.unpack(name, self.folder / "table", grids.MAX_BYTES)
                )
            except BadInput as error:
                if not name.lower().endswith((".txt", ".xml")):
                    raise error.about(name) from error
                tables = []
            if len(self.part.tables) > 1:
                tables = [one for one in tables if len(one[0].columns) > 1]
                for table, _sheet in tables:
                    table.name = f"{name} {table.name}".strip()
                    table.problems = [replace(one, table=table.name) for one in table.problems]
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

    def _tables_in(self, path: Path) -> list[tuple[Table, str]]:
        read, chosen = grids.read_grids(path, self.wanted.encoding), self.wanted.columns
        tables, sheet = find_tables(read, finding_tables.names_for(self.scheme), chosen), ""
        for name, form in self.scheme.sheets.items():
            names = {**rating_tables.names_for(form), "date": finding_tables.NAMES["date"]}
            other = find_tables(read, names, chosen)
            if all(one.key in other[0].columns for one in form.fields if one.required):
                tables, sheet = other, name
        for grid in read:
            if grid.sheet and all(table.grid is not grid for table in tables):
                self.report.note(_("The sheet “%(name)s” is left out.") % {"name": grid.sheet})
        if len(tables) == 1:
            tables[0].name = ""
        return [(table, sheet) for table in tables]

    def _describe(self, table: Table, sheet: str) -> None:
        fields = self.scheme.sheets[sheet].fields if sheet else self.scheme.severity
        names = names_of(fields) if sheet else finding_tables.names_for(self.scheme)
        labels = {
            key: spellings[key not in finding_tables.NAMES or bool(sheet)]
            for key, spellings in names.items()
        }
        self.report.meanings = self.report.meanings or [
            {"key": key, "label": _(label)} for key, label in labels.items()
        ]
        meanings = {header: meaning for meaning, header in table.columns.items()}
        if not sheet:
            meanings |= dict.fromkeys(
                finding_tables.measured_in(table, self.wanted.columns), "measurement"
            )
        listed = {column["header"] for column in self.report.columns}
        for header in table.headers:
            cells = (text_of(row.get(header, "")) for row in table.rows.values())
            sample = next(filter(None, cells), "")
            if header not in listed and (sample or header in meanings):
                self.report.columns.append(
                    {"header": header, "meaning": meanings.get(header, ""), "sample": sample[:60]}
                )
            if sample and header not in meanings:
                self.report.note(_("The column “%(name)s” is left out.") % {"name": header})

    def _read_sheet(self, table: Table, name: str) -> None:
        rows = rating_tables.sheet_rows(table, self.scheme.sheets[name])
        structures = rating_tables.by_structure(table, rows)
        if len(structures) > 1:
            rows = rating_tables.of_structure(structures, self.wanted.structure.inventory_id)
        dates = Dates(table.cell(row, "date") for row in rows)
        by_day: dict[Day | None, list[Values]] = {}
        for row, values in rows.items():
            try:
                day = dates.read(table.cell(row, "date")) if "date" in table.columns else None
                by_day.setdefault(day, []).append(values)
            except BadInput as error:
                table.note(row, error)
        if self.wanted.inspection and len(by_day) > 1:
            raise BadInput(
                gettext_noop("The table has several inspections. Import it into the structure.")
            )
        self.sheets += [(day, name, by_day[day]) for day in sorted(by_day, key=str)]

    def _read_photos(self, bundle: bundles.Bundle | None) -> None:
        members: dict[str, list[tuple[finding_tables.FindingRow, str]]] = {}
        for row in self.rows:
            for name in row.photos:
                try:
                    member = bundle and bundle.photo_called(name)
                except BadInput as error:
                    self.report.problem(row, error.message.text(_))
                    continue
                if member:
                    members.setdefault(member, []).append((row, name))
                else:
                    self.report.missing_photos.append(
                        {"table": row.table, "row": row.row, "name": name}
                    )
        if bundle is None:
            return
        self.report.unused_photos = [name for name in bundle.photos if name not in members]
        pool = ThreadPoolExecutor(4)
        try:
            work = {m: pool.submit(self._examine, bundle, m, n) for n, m in enumerate(members)}
            for done, (member, future) in enumerate(work.items()):
                self.progress.fraction = 0.9 * done / len(work)
                while not wait([future], timeout=0.5).done:
                    self.progress.pulse()
                self.progress.pulse()
                try:
                    self.images |= {name: future.result() for _row, name in members[member]}
                except BadInput as error:
                    self.report.problem(members[member][0][0], error.about(member).message.text(_))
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
            for day, name, rows in self.sheets:
                alone = Visits(user, wanted.structure, wanted.inspection, report)
                inspection = alone.inspection_for(day, None)
                stored = inspection.sheets.filter(name=name, carried=False).first()
                if not stored or stored.rows != rows:
                    sheets.set_sheet(user, inspection, name, rows)
                    report.sheet_rows += len(rows)
                if all(entry["id"] != inspection.pk for entry in report.inspections):
                    report.inspections.append(
                        {"id": inspection.pk, "new": bool(alone.started), "rows": len(rows)}
                    )
        except Refusal as error:
            report.problem(None, error)

    def keep_files(self) -> None:
        for image in self.images.values():
            image.keep()
