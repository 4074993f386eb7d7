"""Publish a staged import into a structure's record, on which others may have gone on working.

Their talk and votes, and their changes to other findings, stay beside the import's, and are then
carried through what it has brought. Any other change that bears on the import overtakes it.
"""

from collections import defaultdict

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import carry_into
from inspections.actions.record.finding_numbers import raise_last_number
from inspections.models import (
    Campaign,
    CatalogEntry,
    Element,
    Enrichment,
    Event,
    IfcModel,
    Inspection,
    Observation,
    Segment,
    Structure,
    User,
)

from . import plain_rows
from .overtaking import Overtaken
from .plain_rows import Row
from .rebasing import Branch, StagedEvent, findings_in, rows_of, subject_of
from .row_changes import RowChanges
from .stage import Columns, Stage

#: What an import reads besides the record's own rows.
_PREMISES: Columns = {
    Structure: ["id", "organisation_id", "scheme", "role_rules", "backwards"],
    Inspection: ["id", "date", "year_only", "type_id", "scheme", "status", "revision", "binned_at"],
    IfcModel: ["id", "status", "current", "binned_at"],
    Campaign: ["id", "binned_at"],
    **{
        table: plain_rows.columns_of(table)
        for table in (Inspection.ifc_models.through, Enrichment, Element, Segment, CatalogEntry)
    },
}
#: A new row in one of these matters too.
_COMPLETE = (Inspection, Inspection.ifc_models.through, IfcModel, Enrichment)
#: The columns of an inspection that follow from its events.
_FROM_EVENTS = ("seq", "record_seq", "rating", "proposed_rating", "rating_outdated")
_INSPECTION_OF_EVENT = plain_rows.columns_of(Event).index("inspection_id")


class RecordMerge:
    """Make it before taking the lock, as it does there all that it can."""

    def __init__(self, stage: Stage, user: User, structure: Structure) -> None:
        self._stage, self._user, self._structure = stage, user, structure
        self._inspections = Inspection._base_manager.filter(structure=structure)
        self._changes = RowChanges(stage)
        self._premises = stage.as_copied(_PREMISES)
        copied = stage.as_copied(
            {
                Inspection: ["id", "seq", "rating"],
                Observation: ["inspection_id", "finding_id", "id"],
            }
        )
        self._seqs = {pk: seq for pk, seq, _rating in copied[Inspection]}
        self._ratings = {pk: rating for pk, _seq, rating in copied[Inspection]}
        self._observations = {row[:2]: row[2] for row in copied[Observation]}
        #: The import's, by their inspection's id.
        self._events: dict[int, list[Row]] = defaultdict(list)
        for row in self._changes[Event].added:
            self._events[row[_INSPECTION_OF_EVENT]].append(row)
        self._branches: dict[int, Branch] = {}
        self._branch_off(self._moved_on())

    def publish(self) -> None:
        """Call this in the job's last transaction."""
        access.require(self._user, Permission.RECORD, self._structure)
        self._check_premises()
        moved_on = self._moved_on()
        self._branch_off(moved_on)
        to_carry = [self._make_room(inspection) for inspection in moved_on]
        edits = self._changes[Structure].edited.get(self._structure.pk, {})
        if numbers := edits.pop("last_finding_number", None):
            raise_last_number(self._structure.pk, numbers.after)
        self._changes[Event].added = [row for rows in self._events.values() for row in rows]
        self._changes.publish()
        for pk, branch in self._branches.items():
            branch.append_to(self._inspections.get(pk=pk), self._ratings[pk])
        findings = None if None in to_carry else set().union(*filter(None, to_carry))
        if findings != set():
            carry_into(self._user, self._structure.inspections.all(), findings)

    def _check_premises(self) -> None:
        for table, copied in self._premises.items():
            now = set(plain_rows.read(self._stage.scope[table], _PREMISES[table]))
            if not now.issuperset(copied) or (table in _COMPLETE and len(now) > len(copied)):
                raise Overtaken(table.__name__)

    def _moved_on(self) -> list[int]:
        """List the inspections to which others have written."""
        seqs = self._inspections.values_list("pk", "seq")
        return [pk for pk, seq in seqs if seq != self._seqs.get(pk, seq)]

    def _branch_off(self, inspections: list[int]) -> None:
        for pk in inspections:
            if pk in self._events:
                self._branches[pk] = Branch(self._events.pop(pk))

    def _make_room(self, inspection: int) -> set[int] | None:
        """Take out of the import what yields to the others' events in this inspection.

        Returns the findings that those have a bearing on. None stands for all.
        """
        theirs = list(Event.objects.filter(inspection=inspection, seq__gt=self._seqs[inspection]))
        changed: set[int] = set().union(*(findings_in(event.kind, event.data) for event in theirs))
        if branch := self._branches.get(inspection):
            if _describes_visit(theirs) and _describes_visit(branch.events):
                raise Overtaken("inspection")
            for finding in branch.give_way(changed):
                self._leave_out(self._observations.get((inspection, finding)))
            edits = self._changes[Inspection].edited[inspection]
            if "rating" in edits:
                self._ratings[inspection] = edits["rating"].after
            for column in _FROM_EVENTS:
                edits.pop(column, None)
        if any(subject_of(event.kind) == "sheet" for event in theirs):
            return None
        return changed | _members_of_groups(theirs)

    def _leave_out(self, observation: int | None) -> None:
        edits = self._changes[Observation].edited.pop(observation, None)
        if edits is None or edits.keys() & {"import_key", "imported_row", "group_id"}:
            raise Overtaken("Observation")


def _describes_visit(events: list[Event] | list[StagedEvent]) -> bool:
    return any(subject_of(event.kind) == "inspection" for event in events)


def _members_of_groups(events: list[Event]) -> set[int]:
    """List the findings that are or were in a group which these events have changed or rated."""
    members, rated = set(), set()
    for event in events:
        for row in rows_of(event.kind, event.data) + rows_of(event.kind, event.before):
            if subject_of(event.kind) == "group":
                members.update(row["findings"])
            elif subject_of(event.kind) == "rating" and row["group"]:
                rated.add(row["group"])
    in_rated = Observation.objects.filter(group__in=rated)
    return members | set(in_rated.values_list("finding", flat=True))
