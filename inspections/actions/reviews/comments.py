"""Discuss an inspection in threads of comments. The discussion goes on after approval."""

from collections.abc import Sequence
from typing import Any, TypedDict

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import Change, beside_record, check_revision
from inspections.actions.core.notifications import tell
from inspections.actions.structures.saved_views import check_drawing
from inspections.errors import Forbidden, Invalid
from inspections.messages import gettext_noop
from inspections.models import AgendaItem, Comment, Inspection, Review, User
from inspections.serializers.reviews import CommentSerializer


class Context(TypedDict, total=False):
    """What a comment is about, and where it was written. A reply is about what its thread is."""

    finding: int | None
    group: int | None
    thread: int | None
    review: int | None
    item: int | None
    view: dict[str, Any] | None
    sketch: list[dict[str, Any]]
    mentions: list[int]
    key: str


def add_comment(user: User, inspection: Inspection, text: str, context: Context) -> Comment:
    with beside_record(user, inspection, Permission.COMMENT) as change:
        key = context.get("key", "")
        if key and (already_sent := inspection.comments.filter(author=user, key=key).first()):
            return already_sent
        check_drawing(inspection.structure, context.get("view"))
        comment = Comment(inspection=change.inspection, author=user, text=text, key=key)
        comment.view, comment.sketch = context.get("view"), context.get("sketch", [])
        _attach(user, comment, context)
        _file_in_review(user, comment, context)
        comment.save()
        _mention(change, comment, context.get("mentions", []))
        change.emit("comment.created", CommentSerializer(comment).data)
        if comment.review and comment.late:
            news = gettext_noop("A comment arrived after the review had ended")
            tell(change, [comment.review.chair], news, text, f"comment={comment.pk}")
        if comment.thread:
            _set_resolver(change, comment.thread, None)
    return comment


def edit_comment(
    user: User, comment: Comment, revision: int, text: str, mentions: Sequence[int] | None = None
) -> Comment:
    with beside_record(user, comment.inspection, Permission.COMMENT) as change:
        comment.refresh_from_db()
        if comment.author != user:
            raise Forbidden(_("Only its author changes a comment."))
        check_revision(comment.revision, revision)
        before = CommentSerializer(comment).data
        comment.text, comment.revision = text, comment.revision + 1
        comment.edited_at = timezone.now()
        comment.save()
        if mentions is not None:
            _mention(change, comment, mentions)
        change.emit("comment.updated", CommentSerializer(comment).data, before)
    return comment


def resolve(user: User, comment: Comment, *, resolved: bool) -> Comment:
    """Close or reopen the comment's thread. A reply reopens it too."""
    with beside_record(user, comment.inspection, Permission.COMMENT) as change:
        first = access.get(user, Comment, comment.thread_id or comment.pk)
        if user.is_guest and first.author != user:
            raise Forbidden(_("A guest resolves only their own threads."))
        _set_resolver(change, first, user if resolved else None)
    return first


def _set_resolver(change: Change, first: Comment, user: User | None) -> None:
    if bool(first.resolved_by) != bool(user):
        first.resolved_by = user
        first.save()
        change.emit(f"comment.{'resolved' if user else 'reopened'}", CommentSerializer(first).data)


def _attach(user: User, comment: Comment, context: Context) -> None:
    inspection, finding, group = comment.inspection, context.get("finding"), context.get("group")
    if thread := context.get("thread"):
        readable = access.visible(user, Comment).filter(inspection=inspection)
        if not (answered := readable.filter(pk=thread).first()):
            raise Invalid(_("That comment is not in this inspection."), field="thread")
        comment.thread = answered.thread or answered
        finding, group = answered.finding_id, answered.group_id
    if finding is not None and not inspection.observations.filter(finding=finding).exists():
        raise Invalid(_("That finding is not in this inspection."), field="finding")
    if group is not None and not inspection.groups.filter(pk=group).exists():
        raise Invalid(_("This inspection has no such damage group."), field="group")
    comment.finding_id, comment.group_id = finding, group


def _file_in_review(user: User, comment: Comment, context: Context) -> None:
    """Give the comment its review and item. The time of its arrival decides neither."""
    reviews = access.visible(user, Review).filter(inspection=comment.inspection)
    # A guest sees one review, and speaks nowhere else.
    review = (reviews if user.is_guest else reviews.filter(pk=context.get("review") or 0)).first()
    if (named := context.get("item")) is not None:
        comment.item = review.items.filter(pk=named).first() if review else None
        if comment.item is None:
            raise Invalid(_("This is not on the agenda."), field="item")
    elif review:
        comment.item = _item_about(review, comment)
    # Text that waited for a signal may arrive after its review has ended. It is kept all the same.
    comment.review, comment.late = review, bool(review and review.closed_at)


def _item_about(review: Review, comment: Comment) -> AgendaItem | None:
    """Return the item of the comment's thread, else that of its finding or damage group."""
    if comment.thread and comment.thread.review_id == review.pk:
        return comment.thread.item
    listed = review.items.filter(removed=False)
    observations = comment.inspection.observations.filter(removed=False)
    if comment.finding_id:
        its_group = observations.filter(finding=comment.finding_id).values("group")
        own_item = listed.filter(finding=comment.finding_id).first()
        return own_item or listed.filter(group__in=its_group).first()
    if comment.group_id:
        its_findings = observations.filter(group=comment.group_id).values("finding")
        own_item = listed.filter(group=comment.group_id).first()
        return own_item or listed.filter(finding__in=its_findings).first()
    return None


def _mention(change: Change, comment: Comment, people: Sequence[int]) -> None:
    commenters = access.people_who_may(Permission.COMMENT, change.inspection.structure)
    mentioned = commenters.filter(pk__in=people)
    newly_mentioned = list(mentioned.exclude(pk__in=comment.mentions.values("pk")))
    comment.mentions.set(mentioned)
    tell(
        change,
        newly_mentioned,
        gettext_noop("You are mentioned"),
        comment.text,
        f"comment={comment.pk}",
    )
