"""Write a table's rows into a structure's record. The caller rolls back if there are problems."""

from collections.abc import Mapping
from typing import cast

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core import carry_forward
from inspections.actions.core.changes import Change, changing, unwritable
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
    check_relations,
    field_values,
    save_all,
)
from inspections.actions.core.provenance import is_only_carried
from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.visits import Visits
from inspections.actions.media.media_files import Examined
from inspections.actions.record.finding_numbers import reserve_given, reserve_numbers
from inspections.errors import Invalid, Refusal
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.row_versions import group_digest
from inspections.merging import Clash, Merged, merge_finding
from inspections.models import (
    OPEN,
    Finding,
    Inspection,
    InspectionStatus,
    Observation,
    Outcome,
    Photo,
)
from inspections.models.observation_fields import ENTERED, column_of
from inspections.ratings.fields import missing
from inspections.ratings.scheme import listed
from inspections.serializers.findings import entered_fields, findings_data
from inspections.serializers.groups import group_label

from .bases import Base, as_imported, bases_of, is_edited, misnumbered, sides_of
from .groups import group_rows, groups_differ
from .row_reader import RowReader

_ENTERED = tuple(map(column_of, ENTERED))


class FindingImport(RowReader):
    #: Whether the rows are all that an inspection found.
    lists_all = True

    def __init__(
        self, visits: Visits, types: Mapping[str, str], photos: Mapping[str, Examined]
    ) -> None:
        """`types` has a code for a type's text, and `photos` a file for a name in the table."""
        super().__init__(visits.structure, visits.report, types)
        self.visits, self.photos, self.on_conflict = visits, photos, visits.on_conflict
        self.user = visits.user

    def write(self, rows: list[FindingRow]) -> None:
        reserve_given(self.structure, (row.number for row in rows if row.number))
        self._find_elements({row.texts["element"] for row in rows if "element" in row.texts})
        for kind, own in self.visits.sort(rows):
            try:
                self._write_visit(self.visits.inspection_for(own[0].day, kind), own)
            except Refusal as error:
                self.report.problem(own[0], error)
                break
        self.report.unknown_types = self._unknown_types()

    def _write_visit(self, inspection: Inspection, rows: list[FindingRow]) -> None:
        inspection.refresh_from_db()
        stored = inspection.observations.select_related(
            "type", "element", "previous__type", "previous__inspection"
        )
        own = {observation.finding_id: observation for observation in stored}
        if inspection.status in unwritable():
            self._compare(inspection, rows, own)
        else:
            with changing(self.user, inspection, Permission.RECORD) as change:
                self._store(change, rows, own)
        self.report.inspections.append(
            {"id": inspection.pk, "new": inspection.pk in self.visits.started, "rows": len(rows)}
        )

    def _match(
        self, rows: list[FindingRow], own: dict[int, Observation]
    ) -> list[Observation | None]:
        by_key = {observation.import_key: observation for observation in own.values()}
        numbered = {n: own[one.pk] for n, one in self.findings.items() if one.pk in own}
        return [numbered.get(row.number) if row.number else by_key.get(row.key) for row in rows]

    def _compare(
        self, inspection: Inspection, rows: list[FindingRow], own: dict[int, Observation]
    ) -> None:
        updater = self._updater(inspection)
        matches = list(zip(rows, self._match(rows, own), strict=True))
        bases = bases_of(self.user, inspection, [(row, found) for row, found in matches if found])
        if inspection.status == InspectionStatus.CLOSED:
            locked = _(
                "The inspection of %(day)s is a closed record, and does not have this row as it "
                "is here. To correct it, import the file as past inspections."
            )
            stays = _("The inspection of %(day)s is a closed record, and stays as it is.")
        else:
            locked = _(
                "The inspection of %(day)s is approved, and does not have this row as it is here."
            )
            stays = _("The inspection of %(day)s is approved, and stays as it is.")
        for row, stored in matches:
            try:
                if not stored or self._differs(row, stored, bases.get(stored.finding_id), updater):
                    self.report.problem(row, locked % {"day": inspection.day})
            except Invalid as error:
                self.report.problem(row, error)
        # Whoever brings back our own export expects nothing else.
        if sum(bool(base.exported) for base in bases.values()) < len(rows):
            self.report.note(stays % {"day": inspection.day})

    def _differs(
        self, row: FindingRow, stored: Observation, base: Base | None, updater: ObservationUpdater
    ) -> bool:
        """Tell whether a row asks for a change to a locked finding."""
        if stored.import_key == row.key:
            return False
        details = self._details_since(base, row, stored, updater)
        if base and base.exported and row.version:
            group = group_digest(row.texts.get("damage_group", "")), row.rating
            is_in_same_group = group in (
                (row.version.group, row.version.rating),
                (row.version.group, None),
            )
            if is_in_same_group and not is_edited(base.exported, details):
                return False
        before = field_values(stored, _ENTERED)
        updater.describe(stored, details)
        return field_values(stored, _ENTERED) != before or groups_differ(row, stored)

    def _details_since(
        self,
        base: Base | None,
        row: FindingRow,
        observation: Observation,
        updater: ObservationUpdater,
    ) -> Details:
        """Read a row. Where it is of our own export, a cell that is no edit says what it said."""
        if not (base and base.exported):
            return self._details(row, observation, updater)
        edited = self._as_edited(row, observation, base.exported, updater.scheme)
        details = self._details(edited, observation, updater)
        details.setdefault("type", base.exported["type"])
        if row.severity and missing(updater.scheme.severity, row.severity):
            details["severity"] = base.exported["severity"] | row.severity
        if row.outcome == base.exported["outcome"]:
            # That holds even if the inspections before have changed since.
            details["outcome"] = base.exported["outcome"]
        return details

    def _updater(self, inspection: Inspection) -> ObservationUpdater:
        updater = ObservationUpdater(self.user, inspection)
        updater.elements |= {element.global_id: element for element in self.elements.values()}
        return updater

    def _store(self, change: Change, rows: list[FindingRow], own: dict[int, Observation]) -> None:
        inspection, updater = change.inspection, self._updater(change.inspection)
        pairs = self._pair(inspection, rows, own, updater)
        bases = bases_of(self.user, inspection, pairs)
        for row, meant in misnumbered(pairs, own.values(), bases):
            text = _("This row is of finding %(number)d here. Give it that number.")
            self.report.problem(row, text % {"number": meant.finding.number})
        if not bases and any(row.version and stored.pk for row, stored in pairs):
            text = _(
                "This table was exported from another inspection. Its numbers are taken for those "
                "of this structure's findings."
            )
            self.report.warn(text)
        changed: dict[int, Observation] = {}
        entered: dict[int, Details] = {}
        conflicts = Conflicts(inspection, self.on_conflict)
        for row, observation in pairs:
            finding, base = observation.finding_id, bases.get(observation.finding_id)
            # A row that was imported before must not undo what was edited or removed since.
            if observation.import_key == row.key and not (base and base.exported):
                bases[finding] = Base(
                    {}, group_digest(row.texts.get("damage_group", "")), row.rating
                )
                continue
            before = field_values(observation, (*_ENTERED, "removed"))
            is_fresh = not observation.pk or observation.removed or is_only_carried(observation)
            try:
                entered[finding], clashes = self._enter(row, observation, base, updater)
            except Invalid as error:
                self.report.problem(row, error)
                continue
            if clashes:
                name = _("Finding %(number)d") % {"number": observation.finding.number}
                conflicts.add("finding", finding, name, clashes)
            if not observation.pk or field_values(observation, (*_ENTERED, "removed")) != before:
                changed[finding] = observation
                is_fresh = is_fresh and observation.outcome != Outcome.NOT_REVISITED
                self.report.observations += is_fresh
                self.report.changed += not is_fresh
        if self.report.problems:
            return
        # Our own export says of each finding what became of it, and someone may have left rows out.
        is_our_export = any(base.exported for base in bases.values())
        was_exported_here = is_our_export and inspection.pk not in self.visits.started
        if entered and self.lists_all and not was_exported_here:
            in_table = {observation.finding_id for _row, observation in pairs}
            unlisted = [
                observation for finding, observation in own.items() if finding not in in_table
            ]
            changed |= _take_as_complete(inspection, unlisted, updater)
        photos = self._new_photos(inspection, pairs)
        changed |= {photo.observation.finding_id: photo.observation for photo in photos}
        earlier = findings_data([observation for observation in changed.values() if observation.pk])
        for observation in changed.values():
            observation.revision += 1
        listed_rows = {observation.finding_id: observation for _row, observation in pairs}
        save_all(list((listed_rows | changed).values()))
        self.report.photos += len(Photo.objects.bulk_create(photos))
        check_relations(inspection, entered)
        change.emit_many("findings.imported", findings_data(list(changed.values())), earlier)
        updater.mover.save_photos(change)
        present = [(row, observation) for row, observation in pairs if not observation.removed]
        for rating, clash in group_rows(change, present, bases, self.on_conflict):
            assert rating.group
            conflicts.add("rating", rating.pk, group_label(rating.group), [clash])
        conflicts.report_to(self.report)
        self._warn_of_gaps([pair for pair in present if pair[1].finding_id in entered], updater)

    def _warn_of_gaps(
        self, pairs: list[tuple[FindingRow, Observation]], updater: ObservationUpdater
    ) -> None:
        """A merged cell that was saved as CSV leaves a gap, which hides a damage's rating."""
        rows, absent = [], dict[str, None]()
        for row, observation in pairs:
            is_meant_to_count = row.severity and not row.version and observation.outcome in OPEN
            gaps = missing(updater.scheme.severity, observation.severity)
            if is_meant_to_count and gaps:
                rows.append(row.row)
                absent |= dict.fromkeys(gaps)
        if rows:
            text = _(
                "These rows lack a part of their severity (%(names)s), and do not count in the "
                "rating: %(rows)s."
            )
            self.report.warn(text % {"names": ", ".join(absent), "rows": listed(rows)})

    def _enter(
        self,
        row: FindingRow,
        observation: Observation,
        base: Base | None,
        updater: ObservationUpdater,
    ) -> tuple[Details, list[Clash]]:
        """Put in what the row's editor has changed. Returns that, and the conflicts."""
        details = self._details_since(base, row, observation, updater)
        merged, in_row = Merged(dict(details)), None
        if observation.pk:
            now = entered_fields(observation)
            saw, wanted = sides_of(base, details, observation, now)
            merged, in_row = merge_finding(saw, wanted, now, self.on_conflict), saw | wanted
        changes = cast(Details, merged.changes)
        updater.describe(observation, changes)
        if changes or base is None:
            observation.removed = False
        # A row with a conflict that the record has won can still be imported with the other choice.
        if not merged.clashes or self.on_conflict == "mine":
            observation.import_key = row.key
            observation.imported_row = as_imported(
                self.user, row, in_row or entered_fields(observation)
            )
        return changes, merged.clashes

    def _pair(
        self,
        inspection: Inspection,
        rows: list[FindingRow],
        own: dict[int, Observation],
        updater: ObservationUpdater,
    ) -> list[tuple[FindingRow, Observation]]:
        """Each row with its observation, which is not yet stored if it is new."""
        matches = self._match(rows, own)
        unnumbered = sum(
            not (row.number or match) for row, match in zip(rows, matches, strict=True)
        )
        free = iter(reserve_numbers(self.structure, unnumbered))
        numbers = [
            row.number or (0 if match else next(free))
            for row, match in zip(rows, matches, strict=True)
        ]
        absent = [n for n in dict.fromkeys(numbers) if n and n not in self.findings]
        new = Finding.objects.bulk_create(
            Finding(structure=self.structure, number=n) for n in absent
        )
        self.findings |= {finding.number: finding for finding in new}
        self.report.findings += len(new)
        unmatched = {
            self.findings[n].pk for n, match in zip(numbers, matches, strict=True) if not match
        }
        sources = carry_forward.sources_of(inspection, unmatched) if unmatched else {}
        pairs = []
        first_rows: dict[int, FindingRow] = {}
        for row, number, observation in zip(rows, numbers, matches, strict=True):
            if number and first_rows.setdefault(number, row) is not row:
                text = _("Finding %(number)d is in this inspection twice, also in row %(row)d.")
                self.report.problem(row, text % {"number": number, "row": first_rows[number].row})
                continue
            if observation is None:
                finding = self.findings[number]
                observation = Observation(
                    finding=finding, inspection=inspection, recorded_by=self.user, revision=0
                )
                if source := sources.get(finding.pk):
                    updater.inherit(observation, source)
                    observation.outcome = Outcome.NOT_REVISITED
                    carry_forward.follow(observation, source)
            pairs.append((row, observation))
        return pairs

    def _new_photos(
        self, inspection: Inspection, pairs: list[tuple[FindingRow, Observation]]
    ) -> list[Photo]:
        stored = Photo.objects.filter(observation__inspection=inspection)
        have = set(stored.values_list("observation__finding", "checksum"))
        photos = []
        for row, observation in pairs:
            for image in filter(None, map(self.photos.get, row.photos)):
                key = (observation.finding_id, image.file.checksum)
                if key not in have and not observation.removed:
                    have.add(key)
                    photos.append(
                        Photo(
                            observation=observation,
                            added_by=self.user,
                            **image.facts,
                        )
                    )
        return photos


def _take_as_complete(
    inspection: Inspection, unlisted: list[Observation], updater: ObservationUpdater
) -> dict[int, Observation]:
    """Close what a main inspection's table does not list. Returns those, by their findings' ids."""
    if not inspection.imported:
        inspection.imported = True
        inspection.save(update_fields=["imported"])
    closed = {}
    for observation in unlisted if inspection.type and inspection.type.complete else ():
        if observation.outcome == Outcome.NOT_REVISITED and not observation.removed:
            updater.describe(observation, {"outcome": Outcome.NOT_FOUND})
            observation.unlisted = True
            closed[observation.finding_id] = observation
    return closed
