"""Decide which inspection each row of an import belongs to, and start those that are missing."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeVar

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.actions.core.catalog import Choices
from inspections.actions.core.changes import unwritable
from inspections.actions.record.inspections import describe_visit, start_inspection
from inspections.errors import Invalid
from inspections.exchange import finding_tables
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.sheet_tables import SheetRow
from inspections.exchange.values import Day
from inspections.merging import OnConflict
from inspections.models import (
    LOCKED,
    CatalogEntry,
    CatalogKind,
    Inspection,
    Observation,
    Structure,
    User,
)
from inspections.text_normalisation import fold

Action = Literal["add", "update", "same", "skip"]
Row = TypeVar("Row", bound=FindingRow | SheetRow)


@dataclass
class ImportReport:
    """What an import did, or would do. It becomes its job's result."""

    #: Each `{table, row, message}`. With any of these, nothing is imported.
    problems: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    #: Those of the notes that cast doubt on the file.
    warnings: list[str] = field(default_factory=list)
    #: Each `{header, meaning, sample}`, and each `{key, label}` that a column can mean.
    columns: list[dict[str, Any]] = field(default_factory=list)
    meanings: list[dict[str, str]] = field(default_factory=list)
    #: The type texts that match no catalog entry, each `{text, count, code}`.
    unknown_types: list[dict[str, Any]] = field(default_factory=list)
    inspections: list[dict[str, Any]] = field(default_factory=list)
    #: How many of each are added, or changed.
    findings: int = 0
    observations: int = 0
    changed: int = 0
    photos: int = 0
    documents: int = 0
    sheet_rows: int = 0
    #: How many objects of an IFC file only look like damage, and whether they are imported.
    proxies: int = 0
    proxies_taken: bool = False
    #: Each `{table, row, name}`.
    missing_photos: list[dict[str, Any]] = field(default_factory=list)
    unused_photos: list[str] = field(default_factory=list)
    #: What becomes of each damage or topic of a file that is no table. See `item`.
    items: list[dict[str, Any]] = field(default_factory=list)
    #: Each `{subject, message}`: what the file has, and the import leaves out.
    not_understood: list[dict[str, str]] = field(default_factory=list)
    #: Each `{day, subject, label, before, after}`: a value of the record that the import changes.
    changes: list[dict[str, Any]] = field(default_factory=list)
    #: Each `{day, subject, label, in_file, in_record, by, at}`: a value that both have changed.
    conflicts: list[dict[str, Any]] = field(default_factory=list)
    #: Which ratings get better and which findings are closed, in words.
    effects: list[str] = field(default_factory=list)
    #: Whether any inspection is started, changed or closed.
    changes_anything: bool = False

    def problem(self, row: FindingRow | None, message: object) -> None:
        place = {"table": row.table, "row": row.row} if row else {"table": "", "row": None}
        self.problems.append({**place, "message": str(message)})

    def item(self, name: str, action: Action, observation: Observation | None, **more: Any) -> None:
        """`more` may have `holds`, a list of short texts such as "2 photos"."""
        element = observation.element if observation else None
        self.items.append(
            {
                "name": name,
                "action": action,
                "number": observation.finding.number if observation else None,
                "type_name": observation.type.name if observation else None,
                "element": element.global_id if element else None,
                "element_name": element.name if element else None,
                "holds": [],
                **more,
            }
        )

    def leave_out(self, subject: str, message: str) -> None:
        self.not_understood.append({"subject": subject, "message": message})

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        self.note(text)
        if text not in self.warnings:
            self.warnings.append(text)


def undated_history() -> Invalid:
    """Dated today, it would clear what is overdue."""
    return Invalid(
        _(
            "A past inspection needs its date, and the file gives none. Add a column for it, or "
            "start an inspection of that date and import the file there."
        )
    )


@dataclass
class Visits:
    user: User
    structure: Structure
    #: The inspection that the user imports into.
    chosen: Inspection | None
    report: ImportReport
    started: set[int] = field(default_factory=set)
    _taken: set[int] = field(default_factory=set)
    #: Whose value counts where the file ("mine") and the record have both changed it.
    on_conflict: OnConflict = "theirs"

    def anew(self) -> "Visits":
        """Return the same choices for another table, whose rows may go to the same inspections."""
        return replace(self, _taken=set())

    def sort(self, rows: list[Row]) -> list[tuple[CatalogEntry | None, list[Row]]]:
        """The rows of each visit with its type, earliest first."""
        entries = list(Choices(self.structure.organisation_id, CatalogKind.INSPECTION).rows)
        types = {
            text: self._type(text, entries) for text in dict.fromkeys(r.inspection for r in rows)
        }
        named: dict[Day | None, set[CatalogEntry | None]] = defaultdict(set)
        for row in rows:
            named[row.day] |= {types[row.inspection]} if row.inspection else set()
        visits: dict[tuple[Day | None, CatalogEntry | None], list[Row]] = defaultdict(list)
        for row in rows:
            only = next(iter(named[row.day])) if len(named[row.day]) == 1 else None
            visits[row.day, only or types[row.inspection]].append(row)
        if self.chosen and len(visits) > 1:
            raise Invalid(_("The file has several inspections. Import it into the structure."))
        return [(key[1], visits[key]) for key in sorted(visits, key=lambda key: str(key[0]))]

    def inspection_for(self, day: Day | None, kind: CatalogEntry | None) -> Inspection:
        if day is None and not self.chosen and access.is_writing_history():
            raise undated_history()
        found = self.chosen or (self._on(day, kind) if day else self._only_draft())
        if found is None:
            if day is None:
                self.report.note(_("The file has no date, so the inspection is dated today."))
            found = start_inspection(
                self.user,
                self.structure,
                {"date": day or Day(timezone.localdate()), "type": kind.code if kind else None},
            )
            self.started.add(found.pk)
        elif kind and not found.type and found.status not in unwritable():
            found = describe_visit(self.user, found, {"type": kind.code})
        if day and not found.day.startswith(str(day)) and not str(day).startswith(found.day):
            self.report.note(
                _("The file is dated %(day)s, but goes into the inspection of %(own)s.")
                % {"day": day, "own": found.day}
            )
        self._taken.add(found.pk)
        return found

    def _type(self, text: str, entries: list[CatalogEntry]) -> CatalogEntry | None:
        usable = [entry for entry in entries if entry.selectable]
        found = [e for e in usable if text and fold(text) in map(fold, e.spellings)]
        if finding_tables.means_main(text):
            found += [entry for entry in usable if entry.complete]
        elif finding_tables.means_minor(text):
            found += [entry for entry in usable if finding_tables.means_minor(entry.name)]
        if text and not found:
            self.report.note(
                _("“%(text)s” is no inspection type in the catalog, so that inspection has none.")
                % {"text": text[:60]}
            )
        return found[0] if found else None

    def _on(self, day: Day, kind: CatalogEntry | None) -> Inspection | None:
        that_year = self.structure.inspections.filter(date__year=day.date.year)
        fitting = [
            one
            for one in that_year.exclude(pk__in=self._taken).select_related("type")
            if (one.date == day.date or one.year_only or day.year_only)
            and (not kind or not one.type or one.type.current_id == kind.pk)
        ]
        fitting = [one for one in fitting if one.day == str(day)] or fitting
        fitting = [one for one in fitting if bool(one.type) == bool(kind)] or fitting
        if len(fitting) > 1:
            raise Invalid(
                _("Several inspections fit %(day)s. Give the full date, or import into one.")
                % {"day": day}
            )
        return fitting[0] if fitting else None

    def _only_draft(self) -> Inspection | None:
        drafts = list(self.structure.inspections.exclude(status__in=LOCKED)[:2])
        if len(drafts) > 1:
            raise Invalid(_("The file has no date. Open an inspection, and import it there."))
        return drafts[0] if drafts else None
