"""Form damage groups."""

from typing import Any, TypedDict, cast

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.catalog import Choices
from inspections.actions.core.changes import changing
from inspections.actions.core.group_events import announcing_members
from inspections.actions.core.observations import check_segments
from inspections.actions.core.stale_edits import merged_edit
from inspections.actions.rating.untouched_groups import follow_again_if_untouched
from inspections.errors import Conflict, Invalid
from inspections.merging import OnConflict
from inspections.models import (
    CatalogKind,
    Cause,
    DamageGroup,
    Inspection,
    Observation,
    Rating,
    User,
)
from inspections.serializers.groups import GroupSerializer
from inspections.serializers.inspections import RatingSerializer


class GroupDetails(TypedDict, total=False):
    name: str
    segment: int | None
    #: A catalog code.
    process: str | None
    impact: float | None
    impact_unit: str


def create_group(
    user: User, inspection: Inspection, findings: list[int], details: GroupDetails
) -> DamageGroup:
    """Group findings. Those that are in another group leave it."""
    with changing(user, inspection, Permission.RECORD) as change:
        change.has_side_effects(Cause.GROUPING)
        members = _members(inspection, findings)
        change.inspection.last_group_number += 1
        group = DamageGroup.objects.create(
            inspection=change.inspection,
            number=change.inspection.last_group_number,
            **_values(change.inspection, details),
        )
        with announcing_members(change, [member.group for member in members]):
            group.observations.set(members)
            check_segments(group.observations.filter(removed=False))
            change.emit("group.created", GroupSerializer(group).data)
    return group


def update_group(
    user: User,
    group: DamageGroup,
    revision: int,
    findings: list[int] | None,
    details: GroupDetails,
    on_conflict: OnConflict = "refuse",
) -> DamageGroup:
    with changing(user, group.inspection, Permission.RECORD) as change:
        group = _current(group)
        edit = {**details, **({} if findings is None else {"findings": findings})}
        current = GroupSerializer(group).data
        merged = dict(
            merged_edit(
                change.inspection, "group", current, revision, edit, on_conflict=on_conflict
            )
        )
        findings, details = merged.pop("findings", None), cast(GroupDetails, merged)
        if findings is not None:
            change.has_side_effects(Cause.GROUPING)
        members = [] if findings is None else _members(change.inspection, findings)
        with announcing_members(change, [group, *(member.group for member in members)]):
            if values := _values(change.inspection, details, group):
                DamageGroup.objects.filter(pk=group.pk).update(**values)
            if findings is not None:
                # A hidden row keeps its group, so that it comes back as it was.
                group.observations.filter(removed=False).update(group=None)
                group.observations.add(*members)
            check_segments(group.observations.filter(removed=False))
    return _current(group)


def dissolve_group(user: User, group: DamageGroup) -> None:
    """Take a group and its rating out of the record. Its findings stay."""
    with changing(user, group.inspection, Permission.RECORD) as change:
        change.has_side_effects(Cause.GROUPING)
        group = _current(group)
        data = GroupSerializer(group).data
        group.removed, group.former_findings = True, data["findings"]
        group.carried = False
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
            follow_again_if_untouched(change, group)
            group.refresh_from_db()
    return group


def _values(
    inspection: Inspection, details: GroupDetails, group: DamageGroup | None = None
) -> dict[str, Any]:
    values: dict[str, Any] = dict(details)
    structure = inspection.structure
    if (segment := details.get("segment")) is not None:
        values["segment"] = structure.segments.filter(pk=segment).first()
        if values["segment"] is None:
            raise Invalid(_("The structure has no such segment."), field="segment")
    if "process" in details:
        values["process"] = None
    if code := details.get("process"):
        processes = Choices(structure.organisation_id, CatalogKind.PROCESS)
        values["process"] = processes.choose(code, "process", group.process if group else None)
    return values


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
