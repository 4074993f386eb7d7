"""Put structures and inspections into the bin, and take them out with all that they hold."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from inspections import access, signals
from inspections.access import Permission
from inspections.actions.approval import closing
from inspections.actions.core import carry_forward, jobs, side_effects
from inspections.actions.core.changes import Change, changing, lock_structure
from inspections.actions.structures import element_matches, inventory_ids
from inspections.errors import Conflict
from inspections.models import (
    Campaign,
    Cause,
    Grant,
    Inspection,
    InspectionStatus,
    Observation,
    Outcome,
    Review,
    Seal,
    Structure,
    User,
)


@transaction.atomic
def bin_structure(user: User, structure: Structure) -> None:
    lock_structure(structure.pk)
    structure.refresh_from_db()
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    if Seal.objects.filter(inspection__structure=structure).exists():
        raise Conflict(_("This structure has an approved inspection, so it stays."))
    if structure.jobs.filter(status__in=jobs.ACTIVE).exists():
        raise Conflict(
            _("A conversion, import, export or check is running. Wait for it, or cancel it.")
        )
    _check_no_meeting(structure.inspections.all())
    structure.mark_binned(user)
    _close_sockets(structure)


def restore_structure(_user: User, structure: Structure) -> None:
    if objection := inventory_ids.objection_to_id(_user, structure):
        advice = _("Change that structure's id first.")
        raise Conflict(f"{objection} {advice}")
    structure.mark_restored()
    _restore_campaigns(structure.inspections.all())


def take_back_history(user: User, structure: Structure, seen: closing.Seen) -> None:
    """Bin closed records. The latest goes first, so that little is carried into those that go."""
    with closing.changing_history(user, structure):
        for record in reversed(closing.closed_among(structure, seen)):
            _bin(user, record)


def bin_inspection(user: User, inspection: Inspection) -> None:
    """Later inspections then carry forward what they would if it had never been."""
    with _frame_for(user, inspection):
        _bin(user, inspection)


@contextmanager
def _frame_for(user: User, inspection: Inspection) -> Iterator[None]:
    """A closed record, or a draft that one builds on, comes and goes as a change of history."""
    with side_effects.step(user):
        lock_structure(inspection.structure_id)
        inspection.refresh_from_db(fields=["status"])
        may_close = Permission.CLOSE_HISTORY in access.permissions(user, inspection.structure)
        if inspection.status != InspectionStatus.CLOSED:
            access.require(user, Permission.RECORD, inspection.structure)
        if inspection.status == InspectionStatus.CLOSED or (
            may_close and _is_followed_by_closed(inspection)
        ):
            with closing.changing_history(user, inspection.structure):
                yield
        else:
            yield


def _bin(user: User, inspection: Inspection) -> None:
    with changing(user, inspection, Permission.RECORD) as change:
        current = change.inspection
        _check_binnable(current)
        # Whatever reads across inspections already leaves removed findings out.
        present = current.observations.filter(removed=False)
        current.binned_observations = list(present.values_list("pk", flat=True))
        change.alters_record = False
        change.emit_inspection("inspection.binned", None)
        present.update(removed=True)
        current.mark_binned(user)
        change.touch_all()
        _close_sockets(current.structure)


def restore_inspection(user: User, inspection: Inspection) -> None:
    """It catches up with what has happened before it meanwhile."""
    with _frame_for(user, inspection):
        _restore(user, inspection)


def _restore(user: User, inspection: Inspection) -> None:
    for start in range(0, len(inspection.binned_observations), 5000):
        hidden = inspection.binned_observations[start : start + 5000]
        inspection.observations.filter(pk__in=hidden).update(removed=False)
    inspection.binned_observations = []
    inspection.mark_restored()
    uses = Inspection.ifc_models.through.objects.filter(inspection=inspection)
    uses.exclude(ifcmodel__binned_at=None).delete()
    _restore_campaigns(Inspection.objects.filter(pk=inspection.pk))
    change = Change(user, inspection, alters_record=True)
    change.has_side_effects(Cause.RESTORE)
    change.emit_inspection("inspection.restored", None)
    element_matches.catch_up(change)
    carry_forward.carry_forward(change)
    change.touch_all()
    change.carry_on()


def _check_binnable(inspection: Inspection) -> None:
    if inspection.seals.exists():
        raise Conflict(_("An earlier revision of this inspection is approved, so it stays."))
    if inspection.status == InspectionStatus.SUBMITTED:
        raise Conflict(_("This inspection is submitted. An owner must return it first."))
    if _builds_on(inspection.later().exclude(seals=None), inspection):
        raise Conflict(_("A later, approved inspection builds on its findings, so it stays."))
    if not access.is_writing_history() and _is_followed_by_closed(inspection):
        raise Conflict(
            _("A later, closed record builds on its findings, so only an engineer can remove it.")
        )
    _check_no_meeting(Inspection.objects.filter(pk=inspection.pk))


def _is_followed_by_closed(inspection: Inspection) -> bool:
    return Observation.objects.filter(
        inspection__status=InspectionStatus.CLOSED,
        inspection__binned_at=None,
        previous__inspection=inspection,
        removed=False,
    ).exists()


def _builds_on(later: QuerySet[Inspection], inspection: Inspection) -> bool:
    own = inspection.observations.filter(removed=False).exclude(outcome=Outcome.NOT_REVISITED)
    return Observation.objects.filter(
        inspection__in=later, finding__in=own.values("finding"), removed=False
    ).exists()


def _check_no_meeting(inspections: QuerySet[Inspection]) -> None:
    if Review.objects.filter(inspection__in=inspections, closed_at=None).exists():
        raise Conflict(_("A review is open. Close it first."))


def _restore_campaigns(inspections: QuerySet[Inspection]) -> None:
    binned = Campaign._base_manager.exclude(binned_at=None)
    for campaign in binned.filter(pk__in=inspections.values("campaign")):
        campaign.mark_restored()


def _close_sockets(structure: Structure) -> None:
    here = Q(structure=structure) | Q(structure=None, organisation=structure.organisation_id)
    for user_id in set(Grant.objects.filter(here).values_list("user", flat=True)):
        transaction.on_commit(partial(signals.access_changed.send, None, user_id=user_id))
