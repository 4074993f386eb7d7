"""Read one structure's share of a file of many, as an import into that structure would."""

import copy
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from django.utils.translation import gettext as _

from inspections.actions.imports.visits import ImportReport
from inspections.exchange.bundles import Bundle
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.sheet_tables import SheetRow
from inspections.exchange.structure_names import RECORD_FILES, Named, rows_by_structure
from inspections.exchange.tables import Problem
from inspections.exchange.upload_kinds import Part
from inspections.messages import BadInput
from inspections.models import Import

from .history_shares import Share, Shares
from .import_reading import Reading
from .import_tables import TableReading
from .imports import read_file
from .progress import Progress


@dataclass
class _Rows:
    findings: list[FindingRow] = field(default_factory=list)
    sheets: dict[str, list[SheetRow]] = field(default_factory=lambda: defaultdict(list))
    problems: list[Problem] = field(default_factory=list)


@dataclass
class _CommonTable:
    """A table of many structures, read by one scheme."""

    #: What holds for all its rows: the columns, and notes.
    report: ImportReport
    #: None has the faults of the header.
    rows: dict[Named | None, _Rows] = field(default_factory=lambda: defaultdict(_Rows))


class ShareReader:
    def __init__(self, shares: Shares) -> None:
        self._shares = shares
        self._tables: dict[tuple[str, str], _CommonTable] = {}

    def read(
        self, share: Share, wanted: Import, progress: Progress, folder: Path, report: ImportReport
    ) -> list[Reading]:
        bundle, readings = self._shares.bundle, []
        has_records = any(member.lower().endswith(RECORD_FILES) for member in share.files)
        tables = [] if has_records or not bundle else bundle.only(share.files).tables
        if tables or share.rows:
            (own := folder / "tables").mkdir()
            part = Part("table", share.named, own, tables=tuple(tables))
            readings.append(reading := TableReading(wanted, progress, own, part, report))
            self._read_tables(share, reading)
        others: list[Reading] = []
        if bundle and has_records:
            packed = _packed(bundle, share.files, folder)
            others = read_file(wanted, packed, progress, folder, report)
        return [*readings, *others]

    def _read_tables(self, share: Share, reading: TableReading) -> None:
        bundle = self._shares.bundle
        if bundle and reading.part.tables:
            reading.read_rows(bundle)
        for member, names in share.rows.items():
            table = self._common_table(member, reading)
            reading.report.columns += table.report.columns
            for note in table.report.notes:
                reading.report.note(note)
            for name in [None, *names]:
                _add_rows(reading, table.rows[name])
        reading.rows.sort(key=lambda row: (row.table, row.row))
        reading.read_photos(self._shares.photos_of(share), self._shares.common_photos)

    def _common_table(self, member: str, reading: TableReading) -> _CommonTable:
        """It is read whole, as all its rows together tell how dates and numbers are spelled."""
        if (key := (member, reading.scheme.key)) not in self._tables:
            common = _CommonTable(ImportReport())
            arguments = reading.wanted, reading.progress, reading.folder, reading.part
            reader = TableReading(*arguments, common.report)
            for table, sheet in reader.tables_in(self._shares.table_at(member)):
                table.name = f"{member} {table.name}".strip()
                rows = reader.parse(table, sheet)
                names = {row: name for name, own in rows_by_structure(table).items() for row in own}
                for row in rows:
                    own = common.rows[names.get(row.row)]
                    if isinstance(row, FindingRow):
                        own.findings.append(row)
                    else:
                        own.sheets[sheet].append(row)
                for problem in table.problems:
                    common.rows[names.get(problem.row or 0)].problems.append(problem)
            self._tables[key] = common
        return self._tables[key]


def _add_rows(reading: TableReading, rows: _Rows) -> None:
    """They are copied, since an import that is overtaken needs them again as they were."""
    reading.rows += copy.deepcopy(rows.findings)
    for sheet, own in rows.sheets.items():
        reading.sheets.setdefault(sheet, []).extend(copy.deepcopy(own))
    reading.report.problems += [
        {"table": problem.table, "row": problem.row, "message": problem.message.text(_)}
        for problem in rows.problems
    ]


def _packed(bundle: Bundle, members: list[str], folder: Path) -> Path:
    """Zip the files by themselves, so that no reader can reach another structure's."""
    with zipfile.ZipFile(path := folder / "share.zip", "w") as archive:
        for member in members:
            try:
                unpacked = bundle.unpack(member, folder / "member", bundle.size_of(member))
            except BadInput as error:
                raise error.about(member) from error
            archive.write(unpacked, member)
    return path
