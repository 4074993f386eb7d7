"""Carry damage groups forward with their findings.

A group that nobody has touched in an inspection follows the earlier one, members and rating too.
Its rating goes on following until someone rates it.
"""

from collections import defaultdict

from django.db.models import Q

from inspections.models import OPEN, DamageGroup, Inspection, Observation, Rating, RatingLevel


def carry_groups(
    inspection: Inspection,
    observations: list[Observation],
    sources: dict[int, Observation],
    arrived: set[int],
) -> None:
    """Copy the groups of the open sources, and put the observations into the copies.

    `sources` has each finding's last observation. `arrived` has the findings that were just added.
    """
    groups = {group.pk: group for group in inspection.groups.all()}
    open_groups = {
        finding: source.group_id
        for finding, source in sources.items()
        if source.group_id and source.outcome in OPEN
    }
    successors = _successors(inspection, list(groups.values()), set(open_groups.values()))
    moves: dict[int | None, list[int]] = defaultdict(list)
    for observation in observations:
        present = groups.get(observation.group_id or 0)
        target = successors.get(open_groups.get(observation.finding_id, 0))
        neither_was_touched = all(group.carried for group in (present, target) if group)
        joins_on_arrival = observation.finding_id in arrived and target and not target.removed
        if target != present and (neither_was_touched or joins_on_arrival):
            moves[target.pk if target else None].append(observation.pk)
    for group_id, members in moves.items():
        Observation.objects.filter(pk__in=members).update(group=group_id)
    used = inspection.observations.filter(removed=False).exclude(group=None).values("group")
    inspection.groups.filter(carried=True, removed=False).exclude(pk__in=used).update(removed=True)


def _successors(
    inspection: Inspection, own: list[DamageGroup], earlier_ids: set[int]
) -> dict[int, DamageGroup]:
    """Find or make this inspection's group for each earlier one, by the earlier one's id."""
    earlier = DamageGroup.objects.filter(pk__in=earlier_ids).select_related("inspection", "process")
    by_origin = {group.origin: group for group in own}
    given = Rating.objects.filter(Q(group__in=earlier_ids) | Q(inspection=inspection))
    ratings = {rating.group_id: rating for rating in given if rating.group_id}
    successors = {}
    for source in earlier.order_by("inspection__date", "inspection", "number"):
        origin = source.origin or source.pk
        if origin not in by_origin:
            by_origin[origin] = _new_successor(inspection, origin)
        successors[source.pk] = group = by_origin[origin]
        if group.carried:
            _copy_group(source, group)
        own_rating = ratings.get(group.pk)
        if group.carried or (own_rating and own_rating.carried):
            same_scheme = source.inspection.scheme == inspection.scheme
            _copy_rating(ratings.get(source.pk) if same_scheme else None, own_rating, group)
    return successors


def _new_successor(inspection: Inspection, origin: int) -> DamageGroup:
    inspection.last_group_number += 1
    # No event saves the inspection if the group stays empty.
    inspection.save(update_fields=["last_group_number"])
    number = inspection.last_group_number
    return DamageGroup(inspection=inspection, number=number, origin=origin, carried=True)


def _copy_group(source: DamageGroup, group: DamageGroup) -> None:
    _save_if_changed(
        group,
        name=source.name,
        segment_id=source.segment_id,
        impact=source.impact,
        impact_unit=source.impact_unit,
        process_id=source.process and source.process.current_id,
        removed=False,
    )


def _copy_rating(source: Rating | None, copy: Rating | None, group: DamageGroup) -> None:
    if source:
        _save_if_changed(
            copy or Rating(inspection=group.inspection, level=RatingLevel.GROUP, group=group),
            value=source.value,
            reason=source.reason,
            rated_by_id=source.rated_by_id,
            rated_at=source.rated_at,
            carried=True,
        )
    elif copy:
        copy.delete()


def _save_if_changed(row: DamageGroup | Rating, **values: object) -> None:
    if row.pk and all(getattr(row, name) == value for name, value in values.items()):
        return
    for name, value in values.items():
        setattr(row, name, value)
    row.save()
