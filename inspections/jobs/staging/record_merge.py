"""Publish a staged import into a structure's record, on which others may have gone on working.

Their talk and votes, and their changes to other findings, stay beside the import's, and are then
carried through what it has brought. Any other change that bears on the import overtakes it.
"""

from collections import defaultdict

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.carry_scope import Scope
from inspections.actions.core.changes import carry_scope_into
from inspections.actions.core.event_log import Entry
from inspections.actions.record.finding_numbers import raise_last_number
from inspections.actions.structures.inventory_ids import holder_of_id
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
from .rebasing import Branch, StagedEvent, findings_in, subject_of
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
        behind = Scope(follows_a_change=False)
        for inspection in self._inspections.filter(pk__in=moved_on):
            theirs = list(inspection.events.filter(seq__gt=self._seqs[inspection.pk]))
            for event in theirs:
                behind.include(Entry(inspection, event.kind, event.data, event.before))
            if inspection.pk in self._branches:
                self._make_room(inspection.pk, theirs)
        self._write_rows()
        for pk, branch in self._branches.items():
            branch.append_to(self._inspections.get(pk=pk), self._ratings[pk])
        if behind:
            with side_effects.step(self._user):
                inspections = self._structure.inspections.all()
                carry_scope_into(self._user, self._structure.pk, inspections, behind)

    def _write_rows(self) -> None:
        edits = self._changes[Structure].edited.get(self._structure.pk, {})
        if numbers := edits.pop("last_finding_number", None):
            raise_last_number(self._structure.pk, numbers.after)
        self._changes[Event].added = [row for rows in self._events.values() for row in rows]
        self._changes.publish()
        if "inventory_id" in edits and holder_of_id(Structure.objects.get(pk=self._structure.pk)):
            raise Overtaken("inventory_id")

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

    def _make_room(self, inspection: int, theirs: list[Event]) -> None:
        """Take out of the import what yields to the others' events in this inspection."""
        branch = self._branches[inspection]
        if _describes_visit(theirs) and _describes_visit(branch.events):
            raise Overtaken("inspection")
        changed = {finding for event in theirs for finding in findings_in(event.kind, event.data)}
        for finding in branch.give_way(changed):
            self._leave_out(self._observations.get((inspection, finding)))
        edits = self._changes[Inspection].edited[inspection]
        if "rating" in edits:
            self._ratings[inspection] = edits["rating"].after
        for column in _FROM_EVENTS:
            edits.pop(column, None)

    def _leave_out(self, observation: int | None) -> None:
        edits = self._changes[Observation].edited.pop(observation, None)
        if edits is None or edits.keys() & {"import_key", "imported_row", "group_id"}:
            raise Overtaken("Observation")


def _describes_visit(events: list[Event] | list[StagedEvent]) -> bool:
    return any(subject_of(event.kind) == "inspection" for event in events)
