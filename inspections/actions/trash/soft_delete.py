"""Put structures and inspections into the bin, and take them out with all that they hold."""

from functools import partial

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from inspections import access, signals
from inspections.access import Permission
from inspections.actions.core import carry_forward, jobs, side_effects
from inspections.actions.core.changes import Change, changing, lock_structure
from inspections.actions.structures import inventory_ids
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


def bin_inspection(user: User, inspection: Inspection) -> None:
    """Later inspections then carry forward what they would if it had never been."""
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
    for start in range(0, len(inspection.binned_observations), 5000):
        hidden = inspection.binned_observations[start : start + 5000]
        inspection.observations.filter(pk__in=hidden).update(removed=False)
    inspection.binned_observations = []
    inspection.mark_restored()
    uses = Inspection.ifc_models.through.objects.filter(inspection=inspection)
    uses.exclude(ifcmodel__binned_at=None).delete()
    _restore_campaigns(Inspection.objects.filter(pk=inspection.pk))
    with side_effects.step(user):
        change = Change(user, inspection, alters_record=True)
        change.has_side_effects(Cause.RESTORE)
        change.emit_inspection("inspection.restored", None)
        carry_forward.carry_forward(change)
        change.touch_all()
        change.carry_on()


def _check_binnable(inspection: Inspection) -> None:
    if inspection.seals.exists():
        raise Conflict(_("An earlier revision of this inspection is approved, so it stays."))
    if inspection.status != InspectionStatus.DRAFT:
        raise Conflict(_("This inspection is submitted. An owner must return it first."))
    own = inspection.observations.filter(removed=False).exclude(outcome=Outcome.NOT_REVISITED)
    sealed = inspection.later().exclude(seals=None)
    if Observation.objects.filter(
        inspection__in=sealed, finding__in=own.values("finding"), removed=False
    ).exists():
        raise Conflict(_("A later, approved inspection builds on its findings, so it stays."))
    _check_no_meeting(Inspection.objects.filter(pk=inspection.pk))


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
