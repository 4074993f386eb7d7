"""Divide elements into segments."""

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.observations import element_of
from inspections.errors import Conflict
from inspections.models import InspectionStatus, Segment, Structure, User


def create_segment(user: User, structure: Structure, name: str, element: str | None) -> Segment:
    access.require(user, Permission.RECORD, structure)
    on = element_of(structure, element) if element else None
    # A model's element has the segments of the listed ones that are matched to it.
    inherited = structure.segments.filter(name=name, element__listing__matches=on)
    if on and inherited:
        return inherited[0]
    return structure.segments.get_or_create(name=name, element=on)[0]


@transaction.atomic
def rename_segment(user: User, segment: Segment, name: str) -> Segment:
    access.require(user, Permission.RECORD, segment.structure)
    if segment.groups.exclude(inspection__status=InspectionStatus.DRAFT).exists():
        raise Conflict(
            _("A submitted, approved or closed inspection uses this segment, so its name stays.")
        )
    segment.name = name
    segment.save()
    return segment


@transaction.atomic
def delete_segment(user: User, segment: Segment) -> None:
    access.require(user, Permission.RECORD, segment.structure)
    if segment.groups.filter(removed=False).exists():
        raise Conflict(_("A damage group lies in this segment, so it stays."))
    segment.groups.update(segment=None)
    segment.mark_binned(user)
