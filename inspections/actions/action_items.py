"""What people agree in a review to do. They outlast the review."""

import datetime
from typing import TypedDict

from django.utils.formats import date_format
from django.utils.functional import lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.messages import gettext_noop
from inspections.models import ActionItem, Review, User
from inspections.representations.reviews import ActionItemSerializer

from .changes import Change, beside_record, check_revision
from .inspections import check_date
from .meeting import in_meeting
from .notices import tell
from .reviews import participant


class Details(TypedDict, total=False):
    text: str
    person: int
    due: datetime.date
    done: bool


def add_action_item(user: User, review: Review, item: int | None, details: Details) -> ActionItem:
    with in_meeting(user, review) as meeting:
        if item is not None and item not in meeting.review.agenda:
            raise Invalid(_("This is not on the agenda."), field="item")
        action = ActionItem(review=meeting.review, item_id=item)
        _describe(meeting.change, action, details)
        meeting.change.emit("action.created", ActionItemSerializer(action).data)
    return action


def update_action_item(
    user: User, action: ActionItem, revision: int, details: Details
) -> ActionItem:
    with beside_record(user, action.review.inspection, Permission.TAKE_PART) as change:
        action.refresh_from_db()
        if action.removed:
            raise Conflict(_("This action item was removed."))
        check_revision(action.revision, revision)
        before = ActionItemSerializer(action).data
        action.revision += 1
        _describe(change, action, details)
        change.emit("action.updated", ActionItemSerializer(action).data, before)
    return action


def set_removed(user: User, action: ActionItem, *, removed: bool) -> ActionItem:
    with in_meeting(user, action.review) as meeting:
        action.refresh_from_db()
        if action.removed != removed:
            action.removed = removed
            action.save()
            kind = "action.removed" if removed else "action.restored"
            meeting.change.emit(kind, ActionItemSerializer(action).data)
    return action


def _describe(change: Change, action: ActionItem, details: Details) -> None:
    if "due" in details:
        check_date(details["due"], "due")
        action.due = details["due"]
    action.text = details.get("text", action.text)
    action.done = details.get("done", action.done)
    if details.get("person", action.person_id) != action.person_id:
        action.person = participant(action.review, details["person"])
        text = format_lazy("{}: {}", lazy(date_format, str)(action.due), action.text)
        tell(change, [action.person], gettext_noop("You have an action item"), text)
    action.save()
