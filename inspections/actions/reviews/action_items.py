"""Record what people agree in a review to do. These action items outlast the review."""

import datetime
from typing import TypedDict

from django.utils.formats import date_format
from django.utils.functional import lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import Change, beside_record
from inspections.actions.core.notifications import tell
from inspections.actions.core.revisable_rows import Subject
from inspections.actions.record.inspections import check_date
from inspections.errors import Invalid
from inspections.merging import OnConflict
from inspections.messages import gettext_noop
from inspections.models import ActionItem, Review, User
from inspections.serializers.reviews import ActionItemSerializer

from .review_changes import in_meeting
from .reviews import participant

_ACTION = Subject("action", ActionItemSerializer, gettext_noop("This action item was removed."))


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
        _apply_details(meeting.change, action, details)
        _ACTION.emit(meeting.change, "created", action)
    return action


def update_action_item(
    user: User,
    action: ActionItem,
    revision: int,
    details: Details,
    on_conflict: OnConflict = "refuse",
) -> ActionItem:
    with (
        beside_record(user, action.review.inspection, Permission.TAKE_PART) as change,
        _ACTION.editing(change, action, revision, details, on_conflict) as merged,
    ):
        _apply_details(change, action, merged)
    return action


def set_removed(user: User, action: ActionItem, *, removed: bool) -> ActionItem:
    with in_meeting(user, action.review) as meeting:
        _ACTION.set_removed(meeting.change, action, removed=removed)
    return action


def _apply_details(change: Change, action: ActionItem, details: Details) -> None:
    if "due" in details:
        check_date(details["due"], "due")
        action.due = details["due"]
    action.text = details.get("text", action.text)
    action.done = details.get("done", action.done)
    is_reassigned = "person" in details and details["person"] != action.person_id
    if is_reassigned:
        action.person = participant(action.review, details["person"])
        text = format_lazy("{}: {}", lazy(date_format, str)(action.due), action.text)
        tell(change, [action.person], gettext_noop("You have an action item"), text)
    action.save()
