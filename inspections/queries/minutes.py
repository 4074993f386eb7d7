"""Write down what happened in a review. The minutes need nothing else but pictures."""

from typing import Any

from django.db.models import Prefetch

from inspections import languages
from inspections.errors import Conflict
from inspections.models import AgendaItem, Grant, ItemKind, Observation, Photo, Review, Role
from inspections.ratings.registry import SCHEMES
from inspections.serializers.inspections import InspectionSerializer
from inspections.serializers.reviews import (
    ActionItemSerializer,
    CommentSerializer,
    ItemSerializer,
    NamedSerializer,
    ReviewSerializer,
    comments_for_display,
    items_for_display,
)
from inspections.serializers.schemes import scheme_data

from .agenda_order import finding_title
from .rated_subjects import rated_subject

Json = dict[str, Any]
FORMAT = 1
#: What `stored_translation` puts into the reader's language.
TRANSLATED = {
    "inspection": InspectionSerializer,
    "review": ReviewSerializer,
    "attendance": NamedSerializer,
    "items": ItemSerializer,
    "comments": CommentSerializer,
    "actions": ActionItemSerializer,
}


def minutes_of(review: Review) -> Json:
    """Return the minutes that were taken at the close, or those of an open review so far."""
    return review.minutes.content if review.closed_at else take(review)


@languages.english()
def take(review: Review) -> Json:
    """Write down the review as it is now, in English."""
    inspection = review.inspection
    items = items_for_display(review.items.all()).in_bulk(review.agenda)
    photos = Prefetch("photos", Photo.objects.filter(removed=False))
    rows = inspection.observations.filter(removed=False).order_by("finding__number")
    seen = list(rows.select_related("finding", "type").prefetch_related(photos))
    actions = review.action_items.filter(removed=False).select_related("person")
    return {
        "format": FORMAT,
        "organisation": inspection.structure.organisation.name,
        "structure": inspection.structure.name,
        "scheme": scheme_data(SCHEMES[inspection.scheme]),
        "inspection": InspectionSerializer(inspection).data,
        "review": ReviewSerializer(review).data,
        "attendance": _attendance(review),
        "items": [_item(review, items[pk], seen) for pk in review.agenda],
        "comments": CommentSerializer(comments_for_display(review.comments.all()), many=True).data,
        "actions": ActionItemSerializer(actions, many=True).data,
    }


def _attendance(review: Review) -> list[Json]:
    structure = review.inspection.structure
    here = Grant.objects.filter(organisation=structure.organisation_id)
    grants = here.filter(structure=None) | here.filter(structure=structure)
    held = set(grants.values_list("user", "role"))
    return [
        {
            "id": attendee.user_id,
            "name": attendee.user.recorded_name,
            "roles": [role for role in Role.values if (attendee.user_id, role) in held],
            "came_at": attendee.came_at.isoformat(),
            "left_at": attendee.left_at and attendee.left_at.isoformat(),
        }
        for attendee in review.attendance.select_related("user")
    ]


def _item(review: Review, item: AgendaItem, seen: list[Observation]) -> Json:
    about = {ItemKind.FINDING: "finding_id", ItemKind.GROUP: "group_id"}.get(ItemKind(item.kind))
    members = [row for row in seen if about and getattr(row, about) == getattr(item, about)]
    try:
        rating = rated_subject(item, review.inspection).rating
    except Conflict:
        rating = None
    return {
        **ItemSerializer(item).data,
        "rating": rating,
        "findings": [
            {"id": row.finding_id, "title": finding_title(row), "description": row.description}
            for row in members
        ],
        "photo": next(
            ({"id": p.pk, "checksum": p.checksum} for row in members for p in row.photos.all()),
            None,
        ),
    }
