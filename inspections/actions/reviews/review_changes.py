"""Provide the lock, the checks and the events that every change to an open review needs."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import Change, beside_record
from inspections.errors import Conflict, Forbidden, NotFound
from inspections.models import AgendaItem, Review, User
from inspections.serializers.reviews import ReviewSerializer, item_data


@dataclass
class Meeting:
    """A change to an open review, made while its inspection is locked."""

    change: Change
    #: The review as it was read under the lock.
    review: Review

    def save(self, verb: str) -> Review:
        before = ReviewSerializer(Review.objects.get(pk=self.review.pk)).data
        self.review.save()
        if (after := ReviewSerializer(self.review).data) != before:
            self.change.emit(f"review.{verb}", after, before)
        return self.review

    def item(self, pk: int) -> AgendaItem:
        if item := self.review.items.filter(pk=pk, removed=False).first():
            return item
        raise NotFound

    def save_item(self, item: AgendaItem, verb: str) -> AgendaItem:
        item.save()
        self.change.emit(f"item.{verb}", item_data(item))
        return item

    def require_chair(self) -> None:
        if self.change.user != self.review.chair:
            raise Forbidden(_("Only the chair, %(name)s, does this.") % {"name": self.review.chair})

    def require_lead(self) -> None:
        if self.change.user not in (self.review.chair, self.review.presenter):
            raise Forbidden(_("Only the chair and the presenter do this."))


@contextmanager
def in_meeting(
    user: User, review: Review, permission: Permission = Permission.TAKE_PART
) -> Iterator[Meeting]:
    """Lock the inspection for a change to its review, and refuse if the review has ended."""
    with beside_record(user, review.inspection, permission) as change:
        current = Review.objects.get(pk=review.pk)
        if current.closed_at:
            raise Conflict(_("This review has ended."))
        # Whoever acts has attended, with or without a socket.
        current.attendance.get_or_create(user=user)
        yield Meeting(change, current)
