"""The frame around every change to an inspection: access, lock, events, publication."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from django.db import connection
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Locked, NotFound, Stale
from inspections.models import LOCKED, Cause, Inspection, InspectionStatus, Structure, User
from inspections.serializers.inspections import InspectionSerializer

from . import carry_forward, side_effects, work_ahead
from .carry_scope import Scope, may_change_rating
from .event_log import Entry, entries_of, rate_anew, write_event
from .restored_candidates import accept_restored
from .stale_edits import stale


@dataclass
class Change:
    """One person's change to one inspection, under its lock. It writes the events."""

    user: User
    #: Read under the lock, so it is current.
    inspection: Inspection
    #: Whether the events alter the record, and so make an earlier view of it stale.
    alters_record: bool
    #: What the later inspections must carry anew.
    scope: Scope = field(default_factory=Scope)

    @property
    def touched(self) -> set[int] | None:
        """The ids of the findings that later inspections must carry anew. None stands for all."""
        return self.scope.findings

    @touched.setter
    def touched(self, findings: set[int] | None) -> None:
        self.scope = Scope.of(findings)

    def emit(self, kind: str, data: dict[str, Any], before: dict[str, Any] | None = None) -> None:
        """Record a change that has just been written. `data` is the subject as it now is."""
        self.emit_all([Entry(self.inspection, kind, data, before)])

    def emit_many(
        self, kind: str, rows: list[dict[str, Any]], before: list[dict[str, Any]] | None = None
    ) -> None:
        """Record a change to many subjects. The kind's subject is a plural, such as `findings`."""
        self.emit_all(list(entries_of(self.inspection, kind, rows, before)))

    def emit_all(self, entries: list[Entry]) -> None:
        """Record changes that have all been written."""
        if self.alters_record and any(map(may_change_rating, entries)):
            rate_anew([self.inspection])
        for entry in entries:
            self.scope.include(entry)
            self._advance()
            write_event(self.user, entry)

    def emit_inspection(self, kind: str, before: dict[str, Any] | None) -> None:
        """Save the inspection itself, and record that."""
        if self.alters_record:
            rate_anew([self.inspection])
        self._advance()
        write_event(self.user, Entry(self.inspection, kind, self.inspection_data(), before))

    def touch_all(self) -> None:
        """Have all that this inspection holds carried anew, because it has come or gone."""
        findings = set(self.inspection.observations.values_list("finding", flat=True))
        self.scope = Scope(findings, regrouped=set(findings), sheets=True)

    def carry_on(self) -> None:
        """Bring the later inspections up to date with the events so far."""
        if self.scope:
            carry_scope_into(
                self.user, self.inspection.structure_id, self.inspection.later(), self.scope
            )

    def has_side_effects(self, cause: Cause, apart_from: Collection[int] = ()) -> None:
        """Have any good news from this change announced. Call it before changing anything.

        `apart_from` has the numbers of the findings whose own fate is what the user asks for.
        """
        side_effects.watch(self.inspection, cause, apart_from=apart_from)

    def inspection_data(self) -> dict[str, Any]:
        return InspectionSerializer(self.inspection).data

    def _advance(self) -> None:
        inspection = self.inspection
        inspection.seq += 1
        if self.alters_record:
            inspection.record_seq = inspection.seq
        inspection.save()


def unwritable() -> tuple[InspectionStatus, ...]:
    """Return the statuses that this step must leave alone. Only history writes closed records."""
    return (InspectionStatus.APPROVED,) if access.is_writing_history() else LOCKED


def lock_structure(structure_id: int | None) -> None:
    """Make writers to one structure take turns. Take this lock before any other.

    SQLite needs none, because all its writers take turns.
    """
    if structure_id and connection.features.has_select_for_update:
        list(
            Structure._base_manager.select_for_update(no_key=True)
            .filter(pk=structure_id)
            .values("pk")
        )


@contextmanager
def locked(user: User, inspection: Inspection, *, alters_record: bool) -> Iterator[Change]:
    """Hold the inspection's lock, for a caller that has checked access itself."""
    with side_effects.step(user) as step:
        lock_structure(inspection.structure_id)
        current = Inspection._base_manager.select_for_update().get(pk=inspection.pk)
        if current.binned_at:
            raise NotFound
        if step.cause and alters_record:
            side_effects.watch(current, step.cause)
        yield Change(user, current, alters_record)


@contextmanager
def changing(user: User, inspection: Inspection, permission: Permission) -> Iterator[Change]:
    """Lock the inspection to change its record, and afterwards update the later ones."""
    with locked(user, inspection, alters_record=True) as change:
        check_editable(user, change.inspection, permission)
        yield change
        work_ahead.end_trial()
        if change.scope:
            accept_restored(change)
            change.carry_on()
            work_ahead.end_trial()


def carry_into(
    user: User, inspections: QuerySet[Inspection], findings: set[int] | None = None
) -> None:
    """Bring what these inspections carry forward up to date, unless they are locked."""
    for structure in sorted(set(inspections.values_list("structure", flat=True))):
        with side_effects.step(user):
            lock_structure(structure)
            carry_scope_into(user, structure, inspections, Scope.of(findings))


def carry_scope_into(
    user: User, structure: int, inspections: QuerySet[Inspection], scope: Scope
) -> None:
    """Carry the scope into those that are not locked. Hold the structure's lock, in a step."""
    writable = inspections.filter(structure=structure).exclude(status__in=unwritable())
    targets = list(writable.order_by("date", "id").values_list("date", "pk"))
    if targets:
        first, last = targets[0], targets[-1]
        days = Inspection.objects.filter(structure=structure, date__range=(first[0], last[0]))
        ordered = days.select_for_update().order_by("date", "id")
        between = [row for row in ordered if first <= (row.date, row.pk) <= last]
        carry_forward.carry_through(user, between, {pk for _date, pk in targets}, scope)


@contextmanager
def beside_record(user: User, inspection: Inspection, permission: Permission) -> Iterator[Change]:
    """Lock the inspection for talk, meetings or steps of approval, whatever its status."""
    with locked(user, inspection, alters_record=False) as change:
        access.require(user, permission, change.inspection.structure)
        yield change


def check_editable(user: User, inspection: Inspection, permission: Permission) -> None:
    """Refuse a user without the permission, and an inspection that is locked for them."""
    held = access.require(user, permission, inspection.structure)
    if inspection.status == InspectionStatus.APPROVED:
        raise Locked(_("This inspection is approved, so it can no longer be changed."))
    if inspection.status in unwritable():
        raise Locked(
            _("This inspection is a closed record. An engineer or an owner can reopen it.")
        )
    if inspection.status == InspectionStatus.SUBMITTED and Permission.RATE not in held:
        raise Locked(_("This inspection is submitted, so only an engineer can change it."))


def check_revision(current: int, seen: int | None) -> None:
    """Refuse a change that was made to an older revision. None is not checked."""
    if seen is not None and seen != current:
        raise stale()


def check_values(current: dict[str, Any], seen: dict[str, Any]) -> None:
    """Refuse a change to a field that someone else has changed since it was seen.

    This is for a subject without revisions, whose fields different people may change side by side.
    """
    for name, value in seen.items():
        if current.get(name, value) != value:
            now = current[name]
            text = (
                _("Someone else has changed the same field to “%(value)s”.")
                if isinstance(now, str | int | float)
                else _("Someone else has changed the same field.")
            )
            raise Stale(text % {"value": now})
