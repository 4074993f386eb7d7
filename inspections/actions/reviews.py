"""Hold reviews, and talk about an inspection."""

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.models import Comment, Inspection, Review, User
from inspections.representations.inspections import CommentSerializer, ReviewSerializer

from .changes import beside_record


def start_review(user: User, inspection: Inspection) -> Review:
    with beside_record(user, inspection, Permission.CHAIR) as change:
        review = Review.objects.create(inspection=change.inspection, presenter=user)
        change.emit("review.started", ReviewSerializer(review).data)
    return review


def take_lead(user: User, review: Review) -> Review:
    with beside_record(user, review.inspection, Permission.CHAIR) as change:
        review = _open(review)
        if review.presenter != user:
            before = ReviewSerializer(review).data
            review.presenter = user
            review.save()
            change.emit("review.lead_taken", ReviewSerializer(review).data, before)
    return review


def close_review(user: User, review: Review) -> Review:
    with beside_record(user, review.inspection, Permission.CHAIR) as change:
        review = _open(review)
        before = ReviewSerializer(review).data
        review.closed_at = timezone.now()
        review.save()
        change.emit("review.closed", ReviewSerializer(review).data, before)
    return review


def add_comment(user: User, inspection: Inspection, text: str, finding: int | None) -> Comment:
    with beside_record(user, inspection, Permission.COMMENT) as change:
        if finding is not None and not inspection.observations.filter(finding=finding).exists():
            raise Invalid(_("That finding is not in this inspection."), field="finding")
        comment = Comment.objects.create(
            inspection=change.inspection, finding_id=finding, text=text, author=user
        )
        change.emit("comment.created", CommentSerializer(comment).data)
    return comment


def _open(review: Review) -> Review:
    current = Review.objects.get(pk=review.pk)
    if current.closed_at:
        raise Conflict(_("This review has ended."))
    return current
