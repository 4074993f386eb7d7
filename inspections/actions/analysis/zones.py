"""Lay out an inspection's vulnerable zones."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.changes import changing, check_editable
from inspections.actions.core.observations import element_of
from inspections.actions.core.revisable_rows import Subject
from inspections.analysis.zones import MAX_ZONES
from inspections.errors import Conflict
from inspections.merging import OnConflict
from inspections.messages import gettext_noop
from inspections.models import Inspection, Job, User, Zone, ZoneProposal
from inspections.serializers.zones import ZoneSerializer

PROPOSAL = "zones"
_ZONE = Subject(
    "zone",
    ZoneSerializer,
    gettext_noop("This zone was removed. It can be restored from the history."),
)


def _data(zones: list[Zone]) -> list[dict[str, Any]]:
    return list(ZoneSerializer(zones, many=True).data)


def _check_room(inspection: Inspection, more: int = 1) -> None:
    if inspection.zones.filter(removed=False).count() + more > MAX_ZONES:
        raise Conflict(_("An inspection has at most %(count)d zones.") % {"count": MAX_ZONES})


def create_zone(user: User, inspection: Inspection, details: dict[str, Any]) -> Zone:
    with changing(user, inspection, Permission.RATE) as change:
        _check_room(inspection)
        zone = Zone(inspection=inspection)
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
    with (
        changing(user, zone.inspection, Permission.RATE) as change,
        _ZONE.editing(change, zone, revision, details, on_conflict) as merged,
    ):
        zone.proposed = False
        _describe(zone, merged)
    return zone


def _describe(zone: Zone, details: dict[str, Any]) -> None:
    if details.get("element"):
        element_of(zone.inspection.structure, details["element"])
    for name, value in details.items():
        setattr(zone, name, value)
    zone.save()


def set_removed(user: User, zone: Zone, *, removed: bool) -> Zone:
    with changing(user, zone.inspection, Permission.RATE) as change:
        _ZONE.set_removed(change, zone, removed=removed)
        _check_room(zone.inspection, 0)
    return zone


@transaction.atomic
def ask_for_proposal(user: User, inspection: Inspection) -> Job:
    check_editable(user, inspection, Permission.RATE)
    if not inspection.ifc_models.exists():
        raise Conflict(_("This inspection has no model to find the supports and spans in."))
    job = Job.objects.create(structure=inspection.structure, kind=PROPOSAL, created_by=user)
    ZoneProposal.objects.create(job=job, inspection=inspection)
    jobs.enqueue(job)
    return job


def take_proposal(user: User, inspection: Inspection, proposal: list[dict[str, Any]]) -> int:
    """In place of the last one. Zones that someone made or changed stay. Returns how many came."""
    with changing(user, inspection, Permission.RATE) as change:
        present = inspection.zones.filter(removed=False)
        superseded = list(present.filter(proposed=True))
        present.filter(proposed=True).update(removed=True)
        kept = set(present.values_list("name", flat=True))
        new = [
            Zone(inspection=inspection, proposed=True, **one)
            for one in proposal
            if one["name"] not in kept
        ]
        _check_room(inspection, len(new))
        change.emit_many("zones.removed", _data(superseded))
        change.emit_many("zones.proposed", _data(Zone.objects.bulk_create(new)))
    return len(new)
