"""Write down what happened in a review. The minutes need nothing else but pictures."""

from typing import Any

from django.db.models import Prefetch, Q, QuerySet

from inspections import languages
from inspections.errors import Conflict
from inspections.models import (
    AgendaItem,
    Comment,
    Grant,
    ItemKind,
    Observation,
    Photo,
    Review,
    Role,
)
from inspections.ratings.registry import SCHEMES
from inspections.serializers.inspections import InspectionSerializer, QuestionSerializer
from inspections.serializers.minutes import ApprovalStepSerializer, MinutedCommentSerializer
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
from .marked_drawings import ids_marked_by, pinned
from .rated_subjects import rated_subject

Json = dict[str, Any]
#: Format 1 lacks the earlier decisions, the questions and the steps of approval.
FORMAT = 2
#: What `stored_translation` puts into the reader's language.
TRANSLATED = {
    "inspection": InspectionSerializer,
    "review": ReviewSerializer,
    "attendance": NamedSerializer,
    "items": ItemSerializer,
    "comments": CommentSerializer,
    "actions": ActionItemSerializer,
    "questions": QuestionSerializer,
    "approval_steps": ApprovalStepSerializer,
    "addenda": CommentSerializer,
}
#: The events that are steps of approval, each with the inspection's field that has its reason.
_APPROVAL_STEPS = {
    "inspection.submitted": None,
    "inspection.returned": "return_reason",
    "inspection.approved": None,
    "inspection.reopened": "correction_reason",
    "inspection.closed": None,
    "inspection.unlocked": None,
}


def minutes_of(review: Review) -> Json:
    """Return the minutes that were taken at the close with their addenda, or else a draft."""
    if not review.closed_at:
        return take(review)
    minutes = review.minutes.content
    minuted = {(comment["id"], comment["revision"]) for comment in minutes["comments"]}
    addenda = [
        comment
        for comment in _comments(review.comments.all())
        if (comment["id"], comment["revision"]) not in minuted
    ]
    if not addenda:
        return minutes
    known = minutes.get("drawings", [])
    lacking = _ids_in_views(addenda) - {drawing["id"] for drawing in known}
    further = pinned(review.inspection.structure_id, lacking)
    return {**minutes, "addenda": addenda, **({"drawings": known + further} if further else {})}


def drawing_in(subject: Json) -> Json | None:
    """Return the drawing that an item's or a comment's view shows, unless a photo covers it."""
    view = subject["view"] or {}
    return None if view.get("photo") else view.get("drawing")


def _ids_in_views(subjects: list[Json]) -> set[int]:
    return {look["id"] for subject in subjects if (look := drawing_in(subject))}


def _marked(row: Observation) -> Json:
    """Return what a picture of the finding's marks needs, if it has any."""
    return {"number": row.finding.number, "on_drawings": row.on_drawings} if row.on_drawings else {}


@languages.english()
def take(review: Review) -> Json:
    """Write down the review as it is now, in English."""
    inspection = review.inspection
    minuted = [*review.agenda, *_removed_after_talk(review)]
    items = items_for_display(review.items.all()).in_bulk(minuted)
    photos = Prefetch("photos", Photo.objects.filter(removed=False))
    rows = inspection.observations.filter(removed=False).order_by("finding__number")
    seen = list(rows.select_related("finding", "type").prefetch_related(photos))
    actions = review.action_items.filter(removed=False).select_related("person")
    described = [_item(review, items[pk], seen) for pk in minuted]
    comments, by_id = _comments(review.comments.all()), {row.finding_id: row for row in seen}
    for comment in comments:
        if drawing_in(comment) and (row := by_id.get(comment["finding"])) and row.on_drawings:
            comment["marked"] = _marked(row)
    shown = ids_marked_by(finding for item in described for finding in item["findings"])
    return {
        "format": FORMAT,
        "organisation": inspection.structure.organisation.name,
        "structure": inspection.structure.name,
        "scheme": scheme_data(SCHEMES[inspection.scheme]),
        "inspection": InspectionSerializer(inspection).data,
        "review": ReviewSerializer(review).data,
        "attendance": _attendance(review),
        "items": described,
        "comments": comments,
        "drawings": pinned(inspection.structure_id, shown | _ids_in_views(described + comments)),
        "actions": ActionItemSerializer(actions, many=True).data,
        "questions": _questions(review),
        "approval_steps": _approval_steps(review),
    }


def _removed_after_talk(review: Review) -> list[int]:
    """List the items that left the agenda once taken up. What was said stays under its subject."""
    was_taken_up = (
        Q(opened_at__isnull=False)
        | Q(pk__in=review.comments.exclude(item=None).values("item"))
        | Q(pk__in=review.action_items.filter(removed=False).exclude(item=None).values("item"))
    )
    removed = review.items.filter(was_taken_up, removed=True)
    return list(removed.order_by("pk").values_list("pk", flat=True))


def _comments(comments: QuerySet[Comment]) -> list[Json]:
    loaded = comments_for_display(comments).select_related("finding", "group")
    return list(MinutedCommentSerializer(loaded, many=True).data)


def _questions(review: Review) -> list[Json]:
    """Return the owner's questions that were asked or answered since the review began."""
    events = review.inspection.events.filter(
        seq__gt=review.opening_seq(), kind__startswith="question."
    )
    questions = review.inspection.questions.filter(pk__in={event.data["id"] for event in events})
    loaded = questions.select_related("asked_by", "answered_by")
    return list(QuestionSerializer(loaded, many=True).data)


def _approval_steps(review: Review) -> list[Json]:
    events = review.inspection.events.filter(seq__gt=review.opening_seq(), kind__in=_APPROVAL_STEPS)
    return [
        {
            "kind": event.kind,
            "by": {"id": event.actor_id, "name": event.actor_name},
            "at": event.at.isoformat(),
            "reason": event.data.get(_APPROVAL_STEPS[event.kind], ""),
        }
        for event in events
    ]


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
        subject = rated_subject(item, review.inspection)
        rating, group = subject.rating, subject.rated_group
    except Conflict:
        rating, group = None, None
    return {
        **ItemSerializer(item).data,
        "rating": rating,
        "opening_rating": item.opening_rating,
        "rated_group": group.pk if group else None,
        "findings": [
            {"id": row.finding_id, "title": finding_title(row), "description": row.description}
            | _marked(row)
            for row in members
        ],
        "photo": next(
            ({"id": p.pk, "checksum": p.checksum} for row in members for p in row.photos.all()),
            None,
        ),
    }
