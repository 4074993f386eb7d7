"""What our own IFC export holds beside findings and ratings, and what it has to leave behind."""

from typing import Any

from inspections.models import ActionItem, Comment, Inspection, Structure
from inspections.serializers import native_extras as forms

from . import bcf_identifiers

Json = dict[str, Any]

#: The parts of a comment's view that name rows of this site.
_OF_THIS_SITE = ("photo", "drawing", "scan", "analysis", "inspection")


def roles_of(structure: Structure) -> Json:
    """Gather what decides how places are worded. A correction that was taken back is blank."""
    corrected = structure.elements.exclude(corrected_at=None).select_related("corrected_by")
    return {
        "backwards": structure.backwards,
        "role_rules": structure.role_rules,
        "corrected_roles": [
            {
                "element": element.global_id,
                "element_name": element.name,
                "element_class": element.ifc_class,
                "role": element.corrected_role,
                "corrected_by": str(element.corrected_by or ""),
                "corrected_at": element.corrected_at and element.corrected_at.isoformat(),
            }
            for element in corrected.order_by("global_id")
        ],
    }


def zones_of(inspection: Inspection) -> list[Json]:
    """A proposed zone that someone removed goes along, so that no proposal there brings it back."""
    names = (*forms.ZONE, "proposed", "proposal", "laid_on", "removed")
    return [
        {"key": zone.exported_key, **{name: getattr(zone, name) for name in names}}
        for zone in inspection.zones.exclude(removed=True, proposal__isnull=True)
    ]


def comments_by_key(
    inspection: Inspection, topics: dict[int, str] | None = None
) -> dict[str, Comment]:
    """Name each comment by the GUID that it has in BCF, so that the two files know each other."""
    comments = list(inspection.comments.select_related("author", "resolved_by"))
    if topics is None:
        topics = bcf_identifiers.topic_guids(inspection.structure) if comments else {}
    project = bcf_identifiers.project_guid(inspection.structure)
    return {
        bcf_identifiers.comment_guid(topics[comment.finding_id], comment)
        if comment.finding_id
        else bcf_identifiers.key_without_topic(project, comment): comment
        for comment in comments
    }


def comments_of(
    inspection: Inspection, numbers: dict[int, int], groups: dict[int, int], topics: dict[int, str]
) -> list[Json]:
    """By id, these have the findings' numbers, the groups' numbers and the findings' GUIDs."""
    comments = comments_by_key(inspection, topics)
    keys = {comment.pk: key for key, comment in comments.items()}
    drawings = dict(inspection.structure.drawings.values_list("pk", "global_id"))
    return [
        {
            "key": key,
            "finding": numbers.get(comment.finding_id or 0),
            "group": groups.get(comment.group_id or 0),
            "thread": keys.get(comment.thread_id or 0),
            "text": comment.text,
            "view": comment.view
            and {k: v for k, v in comment.view.items() if k not in _OF_THIS_SITE},
            "sketch": []
            if _is_over_a_photo(comment) or _look_at_drawing(comment)
            else comment.sketch,
            **_on_drawing(comment, drawings),
            "author": comment.author_name,
            "resolved_by": str(comment.resolved_by or ""),
            "created_at": comment.created_at.isoformat(),
            "edited_at": comment.edited_at and comment.edited_at.isoformat(),
        }
        for key, comment in comments.items()
    ]


def _look_at_drawing(comment: Comment) -> Json | None:
    return (comment.view or {}).get("drawing")


def _on_drawing(comment: Comment, global_ids: dict[int, str]) -> Json:
    """Name the drawing of a comment's view by its GlobalId, beside what release 0.1.0 reads."""
    look = _look_at_drawing(comment)
    if not look or look["id"] not in global_ids:
        return {}
    sketch = [] if _is_over_a_photo(comment) else comment.sketch
    return {"on_drawing": {"drawing": global_ids[look["id"]], "box": look["box"], "sketch": sketch}}


def _is_over_a_photo(comment: Comment) -> bool:
    return bool(comment.sketch and comment.view and comment.view.get("photo"))


def left_behind(inspection: Inspection) -> dict[str, int]:
    """Count what the file cannot hold, by the keys of `forms.LEFT_BEHIND`."""
    counts = {
        "reviews": inspection.reviews.count(),
        "actions": ActionItem.objects.filter(review__inspection=inspection, removed=False).count(),
        "questions": inspection.questions.count(),
        "analyses": inspection.analyses.filter(removed=False).count(),
        "scans": inspection.scans.filter(removed=False).count(),
        "inbox": inspection.inbox.filter(removed=False).count(),
        "topics": inspection.topics.count(),
        "sketches": sum(map(_is_over_a_photo, inspection.comments.exclude(sketch=[]))),
    }
    return {name: count for name, count in counts.items() if count}
