"""Turn changes to damage groups and their ratings into events."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from django.db.models import F

from inspections.models import DamageGroup, Inspection
from inspections.serializers.groups import GroupSerializer, groups_for_display
from inspections.serializers.inspections import RatingSerializer, ratings_of

from .event_log import Entry, entries_of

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
    for subject, table in (("groups", inspection.groups), ("ratings", inspection.ratings)):
        old, new = before[subject], after[subject]
        table.filter(pk__in=count_revisions(old, new)).update(revision=F("revision") + 1)
        change.emit_all(entries_between(inspection, subject, verb, old, new))


def count_revisions(old: Rows, new: Rows) -> set[int]:
    """Count up the revision of each new row that differs from its old one, and return their ids."""
    altered = {pk for pk, row in new.items() if old.get(pk, row) != row}
    for pk in altered:
        new[pk]["revision"] += 1
    return altered


def entries_between(
    inspection: Inspection, subject: str, verb: str, old: Rows, new: Rows
) -> list[Entry]:
    fresh = [row for pk, row in new.items() if old.get(pk) != row]
    gone = [row for pk, row in old.items() if pk not in new]
    return [
        *entries_of(inspection, f"{subject}.{verb}", fresh, list(old.values())),
        *entries_of(inspection, f"{subject}.removed", gone),
    ]


def _shown(inspection: Inspection) -> dict[str, Rows]:
    groups = groups_for_display(inspection.groups.filter(removed=False))
    lists = {
        "groups": GroupSerializer(groups, many=True).data,
        "ratings": RatingSerializer(ratings_of(inspection), many=True).data,
    }
    return {subject: {row["id"]: row for row in rows} for subject, rows in lists.items()}
