"""Gather a structure's condition: its ratings, its open damage, and what is urgent or due."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.db.models import F, OuterRef, Subquery
from django.db.models.functions import Coalesce

from inspections.exchange.inventory import particulars
from inspections.models import (
    OPEN,
    OPEN_WORK,
    Attachment,
    Inspection,
    InspectionStatus,
    Measure,
    Photo,
    Standing,
    Structure,
    Urgency,
    Work,
)
from inspections.ratings.registry import SCHEMES

from .stock import due

#: Of the open findings, and of the urgent measures.
MOST_LISTED = 20
_PRESSING: list[str] = [Urgency.IMMEDIATE, Urgency.SHORT]
_UNFINISHED = (InspectionStatus.DRAFT, InspectionStatus.SUBMITTED)

Json = dict[str, Any]


@dataclass(frozen=True)
class UrgentMeasure:
    measure: Measure
    #: False while its inspection, or a correction that has changed it, is not approved.
    confirmed: bool
    planned_for: int | None = None


def condition_of(structure: Structure) -> Json:
    """The number of queries does not grow with the history or the findings."""
    ratings = list(structure.conditions.select_related("source"))
    schedule = due.Schedule(structure.organisation_id)
    inspections = list(structure.inspections.select_related("type"))
    urgent = _urgent_measures(structure)
    return {
        "cover": cover_of(structure),
        "standing": Standing.objects.select_related("structure")
        .filter(structure=structure)
        .first(),
        "ratings": ratings,
        "due": schedule.next_for(structure, ratings),
        "unfinished": [row for row in inspections if row.status in _UNFINISHED],
        "damage": _open_damage(inspections[0]) if inspections else None,
        "urgent": urgent[:MOST_LISTED],
        "urgent_count": len(urgent),
        "custom_fields_to_move": _custom_fields_to_move(structure),
    }


def cover_of(structure: Structure) -> Attachment | None:
    """Return the photo chosen last, else the structure's first, else the latest inspection's."""
    photos = structure.attachments.filter(kind="image", removed=False, inspection__binned_at=None)
    order = (
        F("cover_since").desc(nulls_last=True),
        F("inspection__date").desc(nulls_first=True),
        "id",
    )
    return photos.select_related("added_by").order_by(*order).first()


def _open_damage(inspection: Inspection) -> Json:
    """The latest inspection carries every finding that is open, whether or not it has seen it."""
    scale = SCHEMES[inspection.scheme].damage_scale
    rows = inspection.observations.filter(removed=False, outcome__in=OPEN)
    rated = rows.annotate(rating=Coalesce("group__rating__value", "score"))
    ratings = dict(rated.order_by("finding__number").values_list("pk", "rating"))
    ranks = {pk: scale.rank(rating) if scale else 0 for pk, rating in ratings.items()}
    worst = sorted(ranks, key=lambda pk: -ranks[pk])[:MOST_LISTED]
    photos = Photo.objects.filter(
        observation__finding=OuterRef("finding"),
        observation__removed=False,
        observation__inspection__binned_at=None,
        removed=False,
    ).order_by("-observation__inspection__date", "id")
    listed = rated.select_related("finding", "type", "element").annotate(
        photo=Subquery(photos.values("pk")[:1])
    )
    found = listed.in_bulk(worst)
    counts = Counter(ratings.values())
    return {
        "inspection": inspection,
        "count": len(ratings),
        "by_rating": [
            {"rating": rating, "count": counts[rating]}
            for rating in sorted(counts, key=lambda value: -scale.rank(value) if scale else 0)
        ],
        "worst": [found[pk] for pk in worst],
    }


def _urgent_measures(structure: Structure) -> list[UrgentMeasure]:
    """List the approved work that is still open, and what unapproved inspections recommend."""
    work = structure.work.filter(
        OPEN_WORK, measure__urgency__in=_PRESSING, measure__inspection__binned_at=None
    )
    found = [
        UrgentMeasure(row.measure, _is_as_approved(row), row.year)
        for row in work.select_related("measure__inspection")
    ]
    proposed = Measure.objects.filter(
        inspection__in=structure.inspections.filter(status__in=_UNFINISHED),
        urgency__in=_PRESSING,
        removed=False,
        work=None,
    )
    found += [UrgentMeasure(row, False) for row in proposed.select_related("inspection")]
    return sorted(found, key=lambda row: (_PRESSING.index(row.measure.urgency), row.measure.pk))


def _is_as_approved(work: Work) -> bool:
    return work.measure.inspection.is_locked or work.measure_revision == work.measure.revision


def _custom_fields_to_move(structure: Structure) -> list[Json]:
    """List the custom fields that hold a value for which the inventory has a blank field."""
    found = {}
    for custom in reversed(structure.custom_fields):
        twin = particulars.in_custom_field(custom["name"], custom["value"])
        if twin and not getattr(structure, twin[0]):
            found[twin[0]] = {"name": custom["name"], "field": twin[0], "value": twin[1]}
    return [found[key] for key in particulars.KEYS if key in found]
