"""Lay out an inspection's vulnerable zones."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core import jobs, zone_following
from inspections.actions.core.changes import Change, changing, check_editable, locked
from inspections.actions.core.observations import element_of
from inspections.actions.core.revisable_rows import Subject
from inspections.analysis.zones import MAX_ZONES
from inspections.errors import Conflict
from inspections.merging import OnConflict
from inspections.messages import gettext_noop
from inspections.models import Inspection, InspectionStatus, Job, User, Zone, ZoneProposal
from inspections.queries.zone_sources import Source
from inspections.serializers.zones import ZoneSerializer

from .zone_proposals import box_of, is_as_proposed, merge_proposal

PROPOSAL = zone_following.PROPOSAL
_ZONE = Subject(
    "zone",
    ZoneSerializer,
    gettext_noop("This zone was removed. It can be restored from the history."),
)


def check_room(inspection: Inspection, more: int = 1) -> None:
    if inspection.zones.filter(removed=False).count() + more > MAX_ZONES:
        raise Conflict(_("An inspection has at most %(count)d zones.") % {"count": MAX_ZONES})


def create_zone(user: User, inspection: Inspection, details: dict[str, Any]) -> Zone:
    with changing(user, inspection, Permission.RATE) as change:
        check_room(inspection)
        zone = Zone(inspection=inspection, laid_on=_checksums(inspection))
        _describe(zone, details)
        _ZONE.emit(change, "created", zone)
    return zone


def update_zone(
    user: User,
    zone: Zone,
    revision: int,
    details: dict[str, Any],
    on_conflict: OnConflict = "refuse",
) -> Zone:
    """Change a zone. Moving its box, or `confirmed`, says that it lies right on today's model."""
    values = {name: value for name, value in details.items() if name != "confirmed"}
    with (
        changing(user, zone.inspection, Permission.RATE) as change,
        _ZONE.editing(change, zone, revision, values, on_conflict) as merged,
    ):
        box = box_of(zone)
        _describe(zone, merged)
        if details.get("confirmed") or box_of(zone) != box:
            zone.laid_on = _checksums(zone.inspection)
        zone.proposed = is_as_proposed(zone)
        zone.save()
    return zone


def _checksums(inspection: Inspection) -> list[str]:
    return Source.of(inspection.ifc_models.all()).models


def _describe(zone: Zone, details: dict[str, Any]) -> None:
    if details.get("element"):
        element_of(zone.inspection.structure, details["element"])
    for name, value in details.items():
        setattr(zone, name, value)
    zone.save()


def set_removed(user: User, zone: Zone, *, removed: bool) -> Zone:
    with changing(user, zone.inspection, Permission.RATE) as change:
        _ZONE.set_removed(change, zone, removed=removed)
        check_room(zone.inspection, 0)
    return zone


@transaction.atomic
def ask_for_proposal(user: User, inspection: Inspection) -> Job:
    check_editable(user, inspection, Permission.RATE)
    if not inspection.ifc_models.exists():
        raise Conflict(_("This inspection has no model to find the supports and spans in."))
    if not inspection.ifc_models.filter(mesh__isnull=True).exists():
        raise Conflict(_("A mesh does not tell supports from spans. Add the zones one by one."))
    job = Job.objects.create(structure=inspection.structure, kind=PROPOSAL, created_by=user)
    ZoneProposal.objects.create(job=job, inspection=inspection)
    jobs.enqueue(job)
    return job


def take_proposal(
    user: User,
    inspection: Inspection,
    proposal: list[dict[str, Any]],
    source: Source | None = None,
) -> int:
    """Merge a proposal that the user asked for into the zones, and return how many it has.

    `source` is what it was worked out from, by default the inspection's models as they are.
    """
    with changing(user, inspection, Permission.RATE) as change:
        return _take(change, proposal, source or Source.of(inspection.ifc_models.all()))


def follow_proposal(
    user: User, inspection: Inspection, proposal: list[dict[str, Any]], source: Source
) -> int:
    """Do the same after a change of the models, which needs no permission to rate."""
    with locked(user, inspection, alters_record=True) as change:
        is_draft = change.inspection.status == InspectionStatus.DRAFT
        return _take(change, proposal, source) if is_draft else 0


def _take(change: Change, proposal: list[dict[str, Any]], source: Source) -> int:
    count = merge_proposal(change, proposal, source)
    check_room(change.inspection, 0)
    if source != Source.of(change.inspection.ifc_models.all()):
        zone_following.queue_following(change)
    return count
