"""Turn changes to damage groups and their ratings into events."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from django.db.models import F

from inspections.models import DamageGroup, Inspection
from inspections.serializers.groups import GroupSerializer, groups_for_display
from inspections.serializers.inspections import RatingSerializer, ratings_of

if TYPE_CHECKING:
    from .changes import Change

Rows = dict[int, dict[str, Any]]


@contextmanager
def announcing_members(change: "Change", groups: Iterable[DamageGroup | None]) -> Iterator[None]:
    """Emit an event for each of these groups that a person changes in the block."""
    watched = DamageGroup.objects.filter(pk__in=[group.pk for group in groups if group])
    before = {group.pk: GroupSerializer(group).data for group in watched}
    yield
    for group in watched.all():
        if GroupSerializer(group).data != before[group.pk]:
            group.revision += 1
            group.carried = False
            group.save()
            change.emit("group.updated", GroupSerializer(group).data, before[group.pk])


@contextmanager
def announcing_all(change: "Change", verb: str) -> Iterator[None]:
    """Emit events for all the groups and ratings that the block adds, changes or removes."""
    inspection = change.inspection
    before = _shown(inspection)
    yield
    after = _shown(inspection)
    if after == before:
        return
    for subject, table in (("groups", inspection.groups), ("ratings", inspection.ratings)):
        old = before[subject]
        altered = [pk for pk, row in after[subject].items() if old.get(pk, row) != row]
        table.filter(pk__in=altered).update(revision=F("revision") + 1)
        for pk in altered:
            after[subject][pk]["revision"] += 1
        fresh = [row for pk, row in after[subject].items() if old.get(pk) != row]
        change.emit_many(f"{subject}.{verb}", fresh, list(old.values()))
        change.emit_many(f"{subject}.removed", [old[pk] for pk in old if pk not in after[subject]])


def _shown(inspection: Inspection) -> dict[str, Rows]:
    groups = groups_for_display(inspection.groups.filter(removed=False))
    lists = {
        "groups": GroupSerializer(groups, many=True).data,
        "ratings": RatingSerializer(ratings_of(inspection), many=True).data,
    }
    return {subject: {row["id"]: row for row in rows} for subject, rows in lists.items()}
