"""Carry damage groups forward with their findings.

A group that nobody has touched in an inspection follows the earlier one, members and rating too.
Its rating goes on following until someone rates it.
"""

from inspections.models import OPEN, DamageGroup, Inspection, Rating, RatingLevel

from .carry_findings import Key
from .carry_sources import has_history_elsewhere
from .group_lines import Group, GroupLines, Member

#: What a carried group and a carried rating take over.
GROUP_FIELDS = ("name", "segment_id", "impact", "impact_unit")
RATING_FIELDS = ("value", "reason", "rated_by_id", "rated_at")


def carry_groups(lines: GroupLines, arrived: set[Key]) -> None:
    """Copy the groups of the open sources, and put the observations into the copies, in memory.

    `arrived` has the observations that were just added.
    """
    sources = dict(lines.sources)
    for inspection in lines.stretch.inspections:
        members = lines.members[inspection.pk]
        if inspection.pk in lines.stretch.targets:
            successors = _successors(lines, inspection, sources)
            for member in filter(lines.may_move, members):
                has_arrived = (inspection.pk, member.finding) in arrived
                source = sources.get(member.finding)
                if source or not has_history_elsewhere(member.last_seen, inspection):
                    _follow(member, source, successors, has_arrived=has_arrived)
            _hide_unused(lines.groups[inspection.pk], members)
        sources |= {member.finding: member for member in members if not member.removed}


def _follow(
    member: Member, source: Member | None, successors: dict[int, Group], *, has_arrived: bool
) -> None:
    """Move the member to the successor of its source's group, unless someone has had a say."""
    target = None
    if source and source.outcome in OPEN:
        if not source.is_in_scope:
            return
        target = successors[source.group.line] if source.group else None
    neither_was_touched = all(group.row.carried for group in (member.group, target) if group)
    joins_on_arrival = has_arrived and target and (target.row.carried or not target.row.removed)
    if neither_was_touched or joins_on_arrival:
        member.group = target


def _hide_unused(groups: list[Group], members: list[Member]) -> None:
    """Hide each carried group without findings, and show one that has some again."""
    used = {member.group for member in members if not member.removed}
    for group in groups:
        if group.row.carried:
            group.change(removed=group not in used)


def _successors(
    lines: GroupLines, inspection: Inspection, sources: dict[int, Member]
) -> dict[int, Group]:
    """Find or make this inspection's group in each line that has an open source."""
    earlier = {source.group for source in sources.values() if source.outcome in OPEN}
    ordered = sorted(filter(None, earlier), key=lambda group: group.place_in_history)
    by_origin = {group.row.origin: group for group in lines.groups[inspection.pk]}
    successors = {}
    # Where findings were last recorded in different inspections, the latest group counts.
    for line, source in {group.line: group for group in ordered}.items():
        successors[line] = group = by_origin.get(line) or _new_successor(lines, inspection, line)
        if group.row.carried:
            values = {name: getattr(source.row, name) for name in GROUP_FIELDS}
            group.change(**values, process_id=lines.current_process(source.row))
        if group.row.carried or (group.rating and group.rating.carried):
            same_scheme = source.inspection.scheme == inspection.scheme
            _copy_rating(source.rating if same_scheme else None, group)
    return successors


def _new_successor(lines: GroupLines, inspection: Inspection, origin: int) -> Group:
    inspection.last_group_number += 1
    number = inspection.last_group_number
    row = DamageGroup(inspection=inspection, number=number, origin=origin, carried=True)
    lines.groups[inspection.pk].append(group := Group(inspection, row))
    return group


def _copy_rating(source: Rating | None, group: Group) -> None:
    if source is None:
        group.rating = None
        return
    if group.rating is None:
        group.rating = Rating(inspection=group.inspection, level=RatingLevel.GROUP, group=group.row)
    group.change_rating(**{name: getattr(source, name) for name in RATING_FIELDS}, carried=True)
