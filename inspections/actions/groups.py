"""Form damage groups."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Conflict, Invalid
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
    """Take a group and its rating out of the record. Its findings stay."""
    with changing(user, group.inspection, Permission.RECORD) as change:
        group = _current(group)
        data = GroupSerializer(group).data
        group.removed, group.former_findings = True, data["findings"]
        group.save()
        group.observations.clear()
        change.emit("group.removed", data, data)
        for rating in Rating.objects.filter(group=group):
            change.emit(
                "rating.removed", RatingSerializer(rating).data, RatingSerializer(rating).data
            )


def restore_group(user: User, group: DamageGroup) -> DamageGroup:
    """Bring a group back with its rating, and with those findings that joined no other."""
    with changing(user, group.inspection, Permission.RECORD) as change:
        group.refresh_from_db()
        if group.removed:
            group.removed = False
            group.save()
            free = change.inspection.observations.filter(group=None)
            free.filter(finding__in=group.former_findings).update(group=group)
            change.emit("group.restored", GroupSerializer(group).data)
            for rating in Rating.objects.filter(group=group):
                change.emit("rating.restored", RatingSerializer(rating).data)
    return group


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
    current = DamageGroup.objects.filter(pk=group.pk, removed=False).first()
    if current is None:
        raise Conflict(_("This group was dissolved. It can be restored from the history."))
    return current


def _members(inspection: Inspection, findings: list[int]) -> list[Observation]:
    if not findings:
        raise Invalid(_("A damage group needs at least one finding."), field="findings")
    present = inspection.observations.filter(removed=False).select_related("group")
    members = list(present.filter(finding__in=findings))
    if len(members) != len(set(findings)):
        raise Invalid(_("One of these findings is not in this inspection."), field="findings")
    return members
