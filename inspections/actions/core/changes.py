"""The frame around every change to an inspection: access, lock, events, publication."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from django.db import connection, transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections import access, signals
from inspections.access import Permission
from inspections.errors import Locked, NotFound, Stale
from inspections.models import Cause, Event, Inspection, InspectionStatus, Structure, User
from inspections.queries.assessment import assess
from inspections.serializers.inspections import InspectionSerializer, SummarySerializer

from . import carry_forward, side_effects, work_ahead
from .restored_candidates import accept_restored
from .stale_edits import stale

#: In one event, which keeps a socket's messages small.
_ROWS_PER_EVENT = 200


@dataclass
class Change:
    """One person's change to one inspection, under its lock. It writes the events."""

    user: User
    #: Read under the lock, so it is current.
    inspection: Inspection
    #: Whether the events alter the record, and so make an earlier view of it stale.
    alters_record: bool
    #: The ids of the findings that later inspections must carry anew. None stands for all.
    touched: set[int] | None = field(default_factory=set)

    def emit(self, kind: str, data: dict[str, Any], before: dict[str, Any] | None = None) -> None:
        """Record a change that has just been written. `data` is the subject as it now is."""
        subject = kind.partition(".")[0]
        if subject in ("finding", "photo") and self.touched is not None:
            self.touched.add(data.get("finding") or data["id"])
        elif subject in ("group", "rating", "sheet"):
            self.touched = None
        self._advance()
        self._write(kind, data, before)

    def emit_many(
        self, kind: str, rows: list[dict[str, Any]], before: list[dict[str, Any]] | None = None
    ) -> None:
        """Record a change to many subjects. The kind's subject is a plural, such as `findings`."""
        earlier = {row["id"]: row for row in before or []}
        for start in range(0, len(rows), _ROWS_PER_EVENT):
            self.touched = None
            part = rows[start : start + _ROWS_PER_EVENT]
            known = [earlier[row["id"]] for row in part if row["id"] in earlier]
            self._advance(rate=start == 0)
            self._write(kind, {"rows": part}, {"rows": known} if known else None)

    def emit_inspection(self, kind: str, before: dict[str, Any] | None) -> None:
        """Save the inspection itself, and record that."""
        self._advance()
        self._write(kind, self.inspection_data(), before)

    def has_side_effects(self, cause: Cause, apart_from: Collection[int] = ()) -> None:
        """Have any good news from this change announced. Call it before changing anything.

        `apart_from` has the numbers of the findings whose own fate is what the user asks for.
        """
        side_effects.watch(self.inspection, cause, apart_from=apart_from)

    def inspection_data(self) -> dict[str, Any]:
        return InspectionSerializer(self.inspection).data

    def _advance(self, *, rate: bool = True) -> None:
        inspection = self.inspection
        inspection.seq += 1
        if self.alters_record:
            inspection.record_seq = inspection.seq
        if self.alters_record and rate:
            assessment = assess(inspection)
            inspection.rating = assessment.structure.value
            inspection.proposed_rating = assessment.structure.proposed
            inspection.rating_outdated = assessment.outdated
        inspection.save()

    def _write(self, kind: str, data: dict[str, Any], before: dict[str, Any] | None) -> None:
        inspection = self.inspection
        event = Event(
            inspection=inspection,
            seq=inspection.seq,
            kind=kind,
            actor=self.user,
            actor_name=self.user.recorded_name,
            before=before,
            data=data,
            summary=SummarySerializer(inspection).data,
        )
        event.digest = event.digest_after(Event.digest_at(inspection.pk, inspection.seq - 1))
        event.save()
        transaction.on_commit(
            lambda: signals.events_committed.send(None, inspection_id=inspection.pk), robust=True
        )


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
        if change.touched != set():
            accept_restored(change)
            carry_into(user, change.inspection.later(), change.touched)
            work_ahead.end_trial()


def carry_into(
    user: User, inspections: QuerySet[Inspection], findings: set[int] | None = None
) -> None:
    """Bring what these inspections carry forward up to date, unless they are approved."""
    for inspection in inspections.exclude(status=InspectionStatus.APPROVED).order_by("date", "id"):
        with locked(user, inspection, alters_record=True) as change:
            if change.inspection.status != InspectionStatus.APPROVED:
                change.has_side_effects(Cause.EARLIER)
                carry_forward.carry_forward(change, findings)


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
