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
    Drawing,
    Element,
    Enrichment,
    Event,
    IfcModel,
    Inspection,
    ListedElement,
    MarkMove,
    Observation,
    Segment,
    Structure,
    User,
)

from . import plain_rows
from .footprints import Footprint
from .overtaking import Overtaken
from .plain_rows import Row
from .rebasing import Branch
from .row_changes import RowChanges
from .stage import Columns, Stage

#: What an import reads besides the record's own rows.
_PREMISES: Columns = {
    Structure: ["id", "organisation_id", "scheme", "role_rules", "backwards"],
    Inspection: ["id", "date", "year_only", "type_id", "scheme", "status", "revision", "binned_at"],
    IfcModel: ["id", "status", "current", "binned_at"],
    Campaign: ["id", "binned_at"],
    Drawing: ["id", "scale", "frames", "current", "binned_at"],
    MarkMove: ["id"],
    **{
        table: plain_rows.columns_of(table)
        for table in (
            Inspection.ifc_models.through,
            Enrichment,
            Element,
            ListedElement,
            Segment,
            CatalogEntry,
        )
    },
}
#: A new row in one of these always matters.
_COMPLETE = (Inspection, Inspection.ifc_models.through, IfcModel, Enrichment, MarkMove)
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

    def publish(self, permission: Permission = Permission.RECORD) -> None:
        """Call this in the job's last transaction."""
        access.require(self._user, permission, self._structure)
        self._check_premises()
        moved_on = self._moved_on()
        self._branch_off(moved_on)
        behind, yielded = Scope(follows_a_change=False), set[int]()
        for inspection in self._inspections.filter(pk__in=moved_on):
            theirs = Footprint()
            for event in inspection.events.filter(seq__gt=self._seqs[inspection.pk]):
                theirs.include(event.kind, event.data, event.before)
                behind.include(Entry(inspection, event.kind, event.data, event.before))
            if inspection.pk in self._branches:
                yielded |= self._make_room(inspection, theirs)
        behind.findings = yielded.union(behind.findings or ())
        behind.regrouped |= yielded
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
            rows = self._stage.scope[table]
            if table is Structure:
                rows = rows.filter(pk=self._structure.pk)
                copied = [row for row in copied if row[0] == self._structure.pk]
            now = set(plain_rows.read(rows, _PREMISES[table]))
            # Where the import adds a row, it would have taken a new one of the others' instead.
            may_grow = table not in _COMPLETE and not self._changes[table].added
            if not now.issuperset(copied) or (len(now) > len(copied) and not may_grow):
                raise Overtaken(table.__name__)

    def _moved_on(self) -> list[int]:
        """List the inspections to which others have written."""
        seqs = self._inspections.values_list("pk", "seq")
        return [pk for pk, seq in seqs if seq != self._seqs.get(pk, seq)]

    def _branch_off(self, inspections: list[int]) -> None:
        for pk in inspections:
            if pk in self._events:
                self._branches[pk] = Branch(self._events.pop(pk))

    def _make_room(self, inspection: Inspection, theirs: Footprint) -> set[int]:
        """Take out of the import what yields to the others' changes to this inspection.

        Returns the findings that it has only carried, and that must now be carried anew.
        """
        pk = inspection.pk
        branch, edits = self._branches[pk], self._changes[Inspection].edited[pk]
        # The first table of a main inspection closes all that it does not list.
        may_be_main = "type_id" in edits or (inspection.type and inspection.type.complete)
        arrived = any((pk, finding) not in self._observations for finding in theirs.carried)
        misses_findings = "imported" in edits and may_be_main and arrived
        # What is closed was counted as it stood on the stage.
        closes_their_work = "status" in edits and inspection.record_seq > self._seqs[pk]
        if misses_findings or closes_their_work or not branch.footprint.stands_beside(theirs):
            raise Overtaken("Event")
        shared = branch.footprint.carried & theirs.changed
        branch.leave_out(shared)
        for finding in shared:
            self._leave_out(self._observations.get((pk, finding)))
        if "rating" in edits:
            self._ratings[pk] = edits["rating"].after
        for column in _FROM_EVENTS:
            edits.pop(column, None)
        return shared

    def _leave_out(self, observation: int | None) -> None:
        """Keep only its place in a group, of which the groups' events tell."""
        edited = self._changes[Observation].edited
        if observation not in edited or edited[observation].keys() & {"import_key", "imported_row"}:
            raise Overtaken("Observation")
        edited[observation] = {
            column: edit for column, edit in edited[observation].items() if column == "group_id"
        }
