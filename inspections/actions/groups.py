"""Form damage groups."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Invalid, NotFound
from inspections.models import DamageGroup, Inspection, Observation, Rating, User
from inspections.representations.findings import GroupSerializer
from inspections.representations.inspections import RatingSerializer

from .changes import Change, changing, check_revision


def create_group(user: User, inspection: Inspection, findings: list[int], name: str) -> DamageGroup:
    """Group findings. Those that are in another group leave it."""
    with changing(user, inspection, Permission.RECORD) as change:
        members = _members(inspection, findings)
        change.inspection.last_group_number += 1
        group = DamageGroup.objects.create(
            inspection=change.inspection, number=change.inspection.last_group_number, name=name
        )
        with announcing_members(change, [member.group for member in members]):
            group.observations.set(members)
            change.emit("group.created", GroupSerializer(group).data)
    return group


def update_group(
    user: User, group: DamageGroup, revision: int, name: str | None, findings: list[int] | None
) -> DamageGroup:
    with changing(user, group.inspection, Permission.RECORD) as change:
        group = _current(group)
        check_revision(group.revision, revision)
        members = [] if findings is None else _members(change.inspection, findings)
        with announcing_members(change, [group, *(member.group for member in members)]):
            if name is not None:
                DamageGroup.objects.filter(pk=group.pk).update(name=name)
            if findings is not None:
                group.observations.set(members)
    return _current(group)


def dissolve_group(user: User, group: DamageGroup) -> None:
    """Delete a group and its rating. Its findings stay."""
    with changing(user, group.inspection, Permission.RECORD) as change:
        group = _current(group)
        data = GroupSerializer(group).data
        if rating := Rating.objects.filter(group=group).first():
            rating_data = RatingSerializer(rating).data
            rating.delete()
            change.emit("rating.removed", rating_data, rating_data)
        group.delete()
        change.emit("group.removed", data, data)


@contextmanager
def announcing_members(change: Change, groups: Iterable[DamageGroup | None]) -> Iterator[None]:
    """Emit an event for each of these groups that the block changes."""
    watched = DamageGroup.objects.filter(pk__in=[group.pk for group in groups if group])
    before = {group.pk: GroupSerializer(group).data for group in watched}
    yield
    for group in watched.all():
        if GroupSerializer(group).data != before[group.pk]:
            group.revision += 1
            group.save()
            change.emit("group.updated", GroupSerializer(group).data, before[group.pk])


def _current(group: DamageGroup) -> DamageGroup:
    current = DamageGroup.objects.filter(pk=group.pk).first()
    if current is None:
        raise NotFound
    return current


def _members(inspection: Inspection, findings: list[int]) -> list[Observation]:
    if not findings:
        raise Invalid(_("A damage group needs at least one finding."), field="findings")
    present = inspection.observations.filter(removed=False).select_related("group")
    members = list(present.filter(finding__in=findings))
    if len(members) != len(set(findings)):
        raise Invalid(_("One of these findings is not in this inspection."), field="findings")
    return members
