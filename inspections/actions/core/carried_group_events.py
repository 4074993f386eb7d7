"""Store the groups and ratings that were carried in memory, and list their events."""

from collections import defaultdict

from inspections.models import DamageGroup, Observation, Rating
from inspections.models.related import load_related
from inspections.serializers.groups import GroupSerializer
from inspections.serializers.inspections import RatingSerializer

from .bulk_rows import update_rows, update_values
from .carry_findings import CarriedFindings
from .carry_groups import GROUP_FIELDS, RATING_FIELDS
from .event_log import Entry
from .group_events import Rows, count_revisions, entries_between
from .group_lines import Group, GroupLines

#: The ids of each group's findings.
Members = dict[Group | None, list[int]]


class _GroupWithoutFindings(GroupSerializer):
    def get_findings(self, group: DamageGroup) -> list[int]:
        return []


def save_groups(lines: GroupLines, findings: CarriedFindings) -> list[Entry]:
    groups = [group for pk in lines.stretch.ids for group in lines.groups[pk]]
    _add_and_delete(groups)
    moves = [
        (member.pk, member.group and member.group.row.pk)
        for members in lines.members.values()
        for member in members
        if member.group is not member.stored_group
    ]
    update_values(Observation, ["group"], moves)
    entries = [*_group_entries(lines, groups, findings), *_rating_entries(groups)]
    update_rows(
        [group.row for group in groups if group.stored and group.row is not group.stored],
        [*GROUP_FIELDS, "process", "removed", "revision"],
    )
    rated = [group for group in groups if group.stored_rating and group.is_rated_anew]
    update_rows(
        [group.rating for group in rated if group.rating], [*RATING_FIELDS, "carried", "revision"]
    )
    return entries


def _add_and_delete(groups: list[Group]) -> None:
    new = [group for group in groups if not group.stored]
    DamageGroup.objects.bulk_create(group.row for group in new)
    update_rows(list({group.inspection for group in new}), ["last_group_number"])
    if gone := [
        group.stored_rating.pk for group in groups if group.stored_rating and not group.rating
    ]:
        Rating.objects.filter(pk__in=gone).delete()
    Rating.objects.bulk_create(
        group.rating for group in groups if group.rating and not group.stored_rating
    )


def _members(lines: GroupLines, findings: CarriedFindings) -> tuple[Members, Members]:
    """List each group's loaded findings as they were before carrying, and as they are."""
    before: Members = defaultdict(list)
    after: Members = defaultdict(list)
    for inspection, members in lines.members.items():
        for member in sorted(members, key=lambda member: member.finding):
            key = inspection, member.finding
            if key in findings.dropped or not (member.removed or key in findings.put_back):
                before[member.stored_group].append(member.finding)
            if not member.removed:
                after[member.group].append(member.finding)
    return before, after


def _group_entries(
    lines: GroupLines, groups: list[Group], findings: CarriedFindings
) -> list[Entry]:
    before, after = _members(lines, findings)
    changed = [
        group for group in groups if group.row is not group.stored or before[group] != after[group]
    ]
    rows = [row for group in changed for row in (group.row, group.stored) if row]
    load_related(rows, "segment", "process")
    shown = _GroupWithoutFindings().to_representation
    old: Rows = {}
    new: Rows = {}
    staying = lines.staying_in(changed)
    for group in changed:
        pk = group.row.pk
        if group.stored and not group.stored.removed:
            old[pk] = shown(group.stored) | {"findings": sorted(before[group] + staying[pk])}
        if not group.row.removed:
            new[pk] = shown(group.row) | {"findings": sorted(after[group] + staying[pk])}
    altered = count_revisions(old, new)
    for group in changed:
        if group.row.pk in altered:
            group.change(revision=group.row.revision + 1)
    return _by_inspection(changed, "groups", old, new)


def _rating_entries(groups: list[Group]) -> list[Entry]:
    def was_shown(group: Group) -> bool:
        return bool(group.stored and not group.stored.removed)

    changed = [
        group for group in groups if group.is_rated_anew or was_shown(group) == group.row.removed
    ]
    earlier, later = [], []
    for group in changed:
        for rating in filter(None, (group.stored_rating, group.rating)):
            rating.group = group.row
        earlier += [group.stored_rating] if group.stored_rating and was_shown(group) else []
        later += [group.rating] if group.rating and not group.row.removed else []
    load_related([*earlier, *later], "rated_by")
    shown = RatingSerializer().to_representation
    old, new = (
        {rating.pk: shown(rating) for rating in sorted(ratings, key=lambda rating: rating.pk)}
        for ratings in (earlier, later)
    )
    altered = count_revisions(old, new)
    for rating in later:
        rating.revision += rating.pk in altered
    return _by_inspection(changed, "ratings", old, new)


def _by_inspection(groups: list[Group], subject: str, old: Rows, new: Rows) -> list[Entry]:
    sides: dict[int, tuple[Rows, Rows]] = defaultdict(lambda: ({}, {}))
    for side, rows in enumerate((old, new)):
        for pk, row in rows.items():
            sides[row["inspection"]][side][pk] = row
    inspections = {group.inspection.pk: group.inspection for group in groups}
    return [
        entry
        for pk, (before, after) in sides.items()
        for entry in entries_between(inspections[pk], subject, "carried", before, after)
    ]
