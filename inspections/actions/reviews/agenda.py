"""Change a review's agenda: its items, their order, the current one, and the view of each."""

from typing import Any

from django.conf import settings
from django.core.files import File
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.uploads import receiving
from inspections.actions.media import media_files
from inspections.actions.structures.saved_views import check_drawing
from inspections.errors import Conflict, Invalid, NotFound
from inspections.models import AgendaItem, Inspection, ItemKind, Review, User
from inspections.queries import agenda_order
from inspections.serializers.reviews import ItemSerializer, items_for_display

from .review_changes import Meeting, in_meeting

#: An agenda starts with at most this many items.
MOST_DRAWN_UP = 300
MOST_ITEMS = 1000


def draw_up(review: Review) -> list[dict[str, Any]]:
    """Fill a new review's agenda, and return the items' data."""
    inspection = review.inspection
    items = agenda_order.most_urgent_first(inspection)[:MOST_DRAWN_UP]
    items.append(agenda_order.structure_item(inspection))
    for item in items:
        item.review = review
    review.agenda = [item.pk for item in AgendaItem.objects.bulk_create(items)]
    review.save()
    return list(ItemSerializer(items_for_display(review.items.all()), many=True).data)


def add_item(user: User, review: Review, **subject: int) -> AgendaItem:
    """Add one `finding`, `group` or saved `view`, ahead of the structure's closing rating."""
    with in_meeting(user, review) as meeting:
        meeting.require_lead()
        current = meeting.review
        if len(current.agenda) >= MOST_ITEMS:
            raise Conflict(_("An agenda has at most %(count)d items.") % {"count": MOST_ITEMS})
        item = _item_for(meeting.change.inspection, subject)
        listed = current.items.filter(removed=False)
        may_repeat = item.kind == ItemKind.VIEW
        if not may_repeat and listed.filter(**subject).exists():
            raise Conflict(_("This is already on the agenda."))
        item.review = current
        meeting.save_item(item, "added")
        last = listed.filter(kind=ItemKind.STRUCTURE, pk__in=current.agenda[-1:]).first()
        _place(meeting, item, last.pk if last else None)
    return item


def move_item(user: User, item: AgendaItem, before: int | None) -> Review:
    """Put the item before another, or last. Two moves at once both take effect."""
    with in_meeting(user, item.review) as meeting:
        meeting.require_lead()
        is_another_item = before != item.pk and before in meeting.review.agenda
        if before is not None and not is_another_item:
            raise Invalid(_("Name another item of this agenda."), field="before")
        return _place(meeting, meeting.item(item.pk), before)


def remove_item(user: User, item: AgendaItem) -> None:
    with in_meeting(user, item.review) as meeting:
        meeting.require_lead()
        item, review = meeting.item(item.pk), meeting.review
        if item.decision or item.ballots.exists():
            raise Conflict(_("This item was voted on or decided, so it stays for the minutes."))
        review.agenda = [pk for pk in review.agenda if pk != item.pk]
        review.item = None if review.item == item else review.item
        meeting.save("reordered")
        item.removed = True
        meeting.save_item(item, "removed")


def restore_item(user: User, item: AgendaItem, before: int | None) -> AgendaItem:
    with in_meeting(user, item.review) as meeting:
        meeting.require_lead()
        item.refresh_from_db()
        if item.removed:
            item.removed = False
            meeting.save_item(item, "restored")
            _place(meeting, item, before if before in meeting.review.agenda else None)
    return item


def go_to(user: User, review: Review, item: int) -> Review:
    with in_meeting(user, review) as meeting:
        meeting.require_lead()
        try:
            meeting.review.item = opened = meeting.item(item)
        except NotFound:
            raise Invalid(_("This is not on the agenda."), field="item") from None
        if not opened.opened_at:
            opened.opened_at = timezone.now()
            meeting.save_item(opened, "opened")
        return meeting.save("moved_on")


def keep_view(user: User, item: AgendaItem, view: dict[str, Any]) -> AgendaItem:
    with in_meeting(user, item.review) as meeting:
        meeting.require_lead()
        item = meeting.item(item.pk)
        check_drawing(item.review.inspection.structure, view)
        item.view = view
        return meeting.save_item(item, "viewed")


def keep_picture(user: User, item: AgendaItem, file: File) -> AgendaItem:
    """Store a picture of the item's view for the minutes."""
    access.require(user, Permission.TAKE_PART, item.review.inspection.structure)
    with receiving(file, settings.DATA_UPLOAD_MAX_MEMORY_SIZE) as received:
        image = media_files.examine(received)
        with in_meeting(user, item.review) as meeting:
            meeting.require_lead()
            item = meeting.item(item.pk)
            image.keep()
            item.picture = received.checksum
            return meeting.save_item(item, "viewed")


def _place(meeting: Meeting, item: AgendaItem, before: int | None) -> Review:
    order = [pk for pk in meeting.review.agenda if pk != item.pk]
    order.insert(order.index(before) if before else len(order), item.pk)
    meeting.review.agenda = order
    return meeting.save("reordered")


def _item_for(inspection: Inspection, subject: dict[str, int]) -> AgendaItem:
    if len(subject) != 1:
        raise Invalid(_("Name one finding, one damage group or one saved view."))
    ((kind, pk),) = subject.items()
    if kind == ItemKind.VIEW:
        if view := inspection.structure.views.filter(pk=pk).first():
            unused = {"camera": None} if view.state.get("drawing") else {}
            return AgendaItem(kind=kind, title=view.name, view=view.state | unused)
        raise Invalid(_("The structure has no such saved view."), field=kind)
    rows = [row for row in agenda_order.findings_of(inspection) if getattr(row, f"{kind}_id") == pk]
    as_group = kind == ItemKind.GROUP
    group = rows[0].group if as_group and rows else None
    is_dissolved = group is not None and group.removed
    if not rows or is_dissolved:
        raise Invalid(_("This is not in the inspection."), field=kind)
    return agenda_order.topic_of(inspection, rows, as_group=as_group).item
