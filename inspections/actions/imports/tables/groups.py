"""Form and rate the damage groups that the rows of an import name."""

from collections import defaultdict

from django.utils import timezone

from inspections.actions.core.changes import Change
from inspections.actions.core.group_events import announcing_all
from inspections.actions.core.observations import check_segments
from inspections.exchange.finding_tables import FindingRow
from inspections.models import DamageGroup, Observation, Rating, RatingLevel
from inspections.ratings.registry import SCHEMES
from inspections.serializers.groups import group_label
from inspections.text_normalisation import fold


def groups_differ(row: FindingRow, observation: Observation) -> bool:
    group, name = observation.group, row.texts.get("damage_group")
    given = getattr(group, "rating", None)
    renamed = name and not (group and fold(group_label(group)) == fold(name))
    return bool(renamed or (row.rating and not (given and given.value == row.rating)))


def group_rows(change: Change, pairs: list[tuple[FindingRow, Observation]]) -> None:
    """A rated row that names no group stays in its own, or forms one. The worst rating counts."""
    pairs = [pair for pair in pairs if pair[0].rating or "damage_group" in pair[0].texts]
    if not pairs:
        return
    inspection = change.inspection
    with announcing_all(change, "imported"):
        by_id = {group.pk: group for group in inspection.groups.filter(removed=False)}
        named = {fold(group_label(group)): group for group in by_id.values()}
        ratings = {rating.group_id: rating for rating in inspection.ratings.all()}
        members: dict[DamageGroup, list[tuple[FindingRow, Observation]]] = defaultdict(list)
        for row, observation in pairs:
            name, own = row.texts.get("damage_group", ""), by_id.get(observation.group_id or 0)
            stays = own and (not name or fold(group_label(own)) == fold(name))
            group = own if stays else named.get(fold(name)) if name else None
            if group is None:
                inspection.last_group_number += 1
                group = inspection.groups.create(number=inspection.last_group_number, name=name)
                named[fold(group_label(group))] = group
            members[group].append((row, observation))
        for group, listed in members.items():
            moved = [one for _row, one in listed if one.group_id != group.pk]
            touched = {one.group_id for one in moved} | ({group.pk} if moved else set())
            if moved:
                Observation.objects.filter(pk__in=[one.pk for one in moved]).update(group=group)
            values = [row.rating for row, _one in listed if row.rating]
            value = SCHEMES[inspection.scheme].scale.worst_given(values)
            rating = ratings.get(group.pk)
            if value and not (rating and rating.value == value):
                rating = rating or Rating(
                    inspection=inspection, level=RatingLevel.GROUP, group=group
                )
                rating.value, rating.reason, rating.carried = value, "", False
                rating.rated_by, rating.rated_at = change.user, timezone.now()
                rating.save()
                touched.add(group.pk)
            if carried := [pk for pk in touched if pk in by_id and by_id[pk].carried]:
                inspection.groups.filter(pk__in=carried).update(carried=False)
        check_segments(inspection.observations.filter(removed=False))
