"""Form and rate the damage groups that the rows of an import name."""

import re
from collections import defaultdict
from collections.abc import Mapping

from django.utils import timezone

from inspections import languages, merging
from inspections.actions.core.changes import Change
from inspections.actions.core.group_events import announcing_all
from inspections.actions.core.observations import check_segments
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.row_versions import group_digest
from inspections.merging import Clash, OnConflict
from inspections.models import DamageGroup, Inspection, Observation, Rating, RatingLevel
from inspections.ratings.registry import SCHEMES
from inspections.serializers.groups import group_label
from inspections.text_normalisation import fold

from .bases import Base, Pair

_UNNAMED = re.compile(r"Damage group ([1-9][0-9]{0,3})")


def _labels(group: DamageGroup) -> set[str]:
    """A table is exported in English, whatever the language of whoever imports it."""
    with languages.english():
        exported = group_label(group)
    return {fold(exported), fold(group_label(group))}


def groups_differ(row: FindingRow, observation: Observation) -> bool:
    group, name = observation.group, row.texts.get("damage_group")
    given = getattr(group, "rating", None)
    renamed = name and not (group and fold(name) in _labels(group))
    return bool(renamed or (row.rating and not (given and given.value == row.rating)))


def group_rows(
    change: Change,
    pairs: list[Pair],
    bases: Mapping[int, Base] | None = None,
    on_conflict: OnConflict = "theirs",
) -> list[tuple[Rating, Clash]]:
    """Put each row into its group, and rate each group with the worst rating of its rows.

    A rated row that names no group stays in its own, or forms one. Where a row still says what its
    base says, the record stays as it is. Returns the ratings that someone else has changed too.
    """
    pairs = [pair for pair in pairs if pair[0].rating or "damage_group" in pair[0].texts]
    if not pairs:
        return []
    inspection, bases, clashes = change.inspection, bases or {}, []
    scale = SCHEMES[inspection.scheme].scale
    with announcing_all(change, "imported"):
        existing = {group.pk: group for group in inspection.groups.filter(removed=False)}
        ratings = {rating.group_id: rating for rating in inspection.ratings.all()}
        touched: set[int | None] = set()
        for group, members in _members(change, pairs, bases, existing).items():
            moved = [
                observation for _row, observation in members if observation.group_id != group.pk
            ]
            if moved:
                Observation.objects.filter(pk__in=[row.pk for row in moved]).update(group=group)
                touched |= {group.pk, *(observation.group_id for observation in moved)}
            wanted = scale.worst_given([row.rating for row, _observation in members if row.rating])
            rating = ratings.get(group.pk)
            staying = [
                bases[observation.finding_id]
                for _row, observation in members
                if observation.group_id == group.pk and observation.finding_id in bases
            ]
            now = rating.value if rating else None
            saw = scale.worst_given([base.rating for base in staying if base.rating])
            if not staying:
                saw = now if rating and rating.carried else None
            sides = {"rating": saw}, {"rating": wanted or saw}, {"rating": now}
            merged, clashing = merging.merge_values(*sides, on_conflict)
            clashes += [(rating, clash) for clash in clashing if rating]
            if merged["rating"] != now:
                _rate(change, group, rating, merged["rating"])
                touched.add(group.pk)
        inspection.groups.filter(pk__in=[pk for pk in existing if pk in touched]).update(
            carried=False
        )
        check_segments(inspection.observations.filter(removed=False))
    return clashes


def _members(
    change: Change, pairs: list[Pair], bases: Mapping[int, Base], existing: dict[int, DamageGroup]
) -> dict[DamageGroup, list[Pair]]:
    """Find or make the group of each row."""
    inspection = change.inspection
    labels = {pk: _labels(group) for pk, group in existing.items()}
    named = {label: existing[pk] for pk in labels for label in labels[pk]}
    members: dict[DamageGroup, list[Pair]] = defaultdict(list)
    for row, observation in pairs:
        name, own = row.texts.get("damage_group", ""), existing.get(observation.group_id or 0)
        base = bases.get(observation.finding_id)
        names_the_same_group = base is not None and base.group == group_digest(name)
        is_unedited = base is not None and names_the_same_group and base.rating == row.rating
        if own and (not name or fold(name) in labels[own.pk]):
            group = own
        elif is_unedited:
            continue  # Someone has regrouped it since, and the row speaks of its old group.
        elif own and names_the_same_group:
            group = own
        elif name and fold(name) in named:
            group = named[fold(name)]
        else:
            group = _new_group(inspection, name, is_our_export=row.version is not None)
            named |= dict.fromkeys(_labels(group), group)
        members[group].append((row, observation))
    return members


def _new_group(inspection: Inspection, name: str, *, is_our_export: bool) -> DamageGroup:
    """A group that was exported under its number alone keeps that, and stays without a name."""
    unnamed = _UNNAMED.fullmatch(name) if is_our_export else None
    if unnamed and not inspection.groups.filter(number=unnamed[1]).exists():
        number, name = int(unnamed[1]), ""
    else:
        number = inspection.last_group_number + 1
    inspection.last_group_number = max(inspection.last_group_number, number)
    return inspection.groups.create(number=number, name=name)


def _rate(change: Change, group: DamageGroup, rating: Rating | None, value: float) -> None:
    rating = rating or Rating(inspection=change.inspection, level=RatingLevel.GROUP, group=group)
    rating.value, rating.reason, rating.carried = value, "", False
    rating.rated_by, rating.rated_at = change.user, timezone.now()
    rating.save()
