"""Start and close reviews, and say who chairs, who leads and who attends."""

from collections.abc import Sequence

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import beside_record, locked
from inspections.errors import Invalid
from inspections.models import Attendance, Inspection, Minutes, Review, User
from inspections.queries import minutes
from inspections.serializers.fields import PersonSerializer
from inspections.serializers.reviews import ReviewSerializer

from . import agenda, guests
from .review_changes import Meeting, in_meeting


def start_review(user: User, inspection: Inspection) -> Review:
    with beside_record(user, inspection, Permission.CHAIR) as change:
        review = Review.objects.create(inspection=change.inspection, chair=user, presenter=user)
        review.attendance.create(user=user)
        items = agenda.draw_up(review)
        change.emit("review.started", ReviewSerializer(review).data)
        change.emit_many("items.added", items)
    return review


def take_chair(user: User, review: Review) -> Review:
    with in_meeting(user, review, Permission.CHAIR) as meeting:
        meeting.review.chair = user
        return meeting.save("chair_taken")


def take_lead(user: User, review: Review) -> Review:
    with in_meeting(user, review, Permission.CHAIR) as meeting:
        return _give_lead(meeting, user, "lead_taken")


def hand_over(user: User, review: Review, person: int) -> Review:
    with in_meeting(user, review) as meeting:
        meeting.require_lead()
        return _give_lead(meeting, participant(review, person), "lead_handed_over")


def ask_for_lead(user: User, review: Review, *, asking: bool) -> Review:
    with in_meeting(user, review) as meeting:
        current = meeting.review
        if not asking or user == current.presenter:
            current.asking = [request for request in current.asking if request["id"] != user.pk]
        elif all(request["id"] != user.pk for request in current.asking):
            current.asking = [*current.asking, PersonSerializer(user).data]
        return meeting.save("lead_asked")


def pass_lead(review_id: int, absent: int, present: Sequence[int]) -> None:
    """Replace a presenter who has dropped out. `present` is in the order of arrival."""
    review = Review.objects.get(pk=review_id)
    structure = review.inspection.structure
    participants = access.people_who_may(Permission.TAKE_PART, structure).in_bulk(present)
    engineers = access.people_who_may(Permission.CHAIR, structure).in_bulk(present)
    asking = (request["id"] for request in review.asking)
    candidates = [review.chair_id, *asking, *(pk for pk in present if pk in engineers), *present]
    eligible = (participants[pk] for pk in candidates if pk in participants and pk != absent)
    if successor := next(eligible, None):
        with locked(successor, review.inspection, alters_record=False) as change:
            review.refresh_from_db()
            still_needs_presenter = review.presenter_id == absent and not review.closed_at
            if still_needs_presenter:
                _give_lead(Meeting(change, review), successor, "lead_passed")


def note_attendance(review_id: int, user_id: int, *, here: bool) -> None:
    if Review.objects.filter(pk=review_id, closed_at=None).exists():
        Attendance.objects.update_or_create(
            review_id=review_id,
            user_id=user_id,
            defaults={"left_at": None if here else timezone.now()},
        )


def close_review(user: User, review: Review) -> Review:
    with in_meeting(user, review, Permission.CHAIR) as meeting:
        current = meeting.review
        current.closed_at, current.asking = timezone.now(), []
        Minutes.objects.create(review=current, content=minutes.take(current))
        guests.turn_out_guests(current)
        return meeting.save("closed")


def participant(review: Review, pk: int) -> User:
    people = access.people_who_may(Permission.TAKE_PART, review.inspection.structure)
    if person := people.filter(pk=pk).first():
        return person
    raise Invalid(_("This person has no role that takes part in the review."), field="person")


def _give_lead(meeting: Meeting, person: User, verb: str) -> Review:
    review = meeting.review
    review.presenter = person
    review.asking = [request for request in review.asking if request["id"] != person.pk]
    return meeting.save(verb)
