"""A finished review of the demo's draft, with a second decision and a comment that came late."""

from inspections.actions.reviews import agenda, comments, reviews, votes
from inspections.models import AgendaItem, Finding, Inspection, User


def hold_review(
    inspector: User, engineer: User, owner: User, inspection: Inspection, crack: Finding
) -> None:
    """Decide twice on one crack. That lowers its whole damage group's rating, as a side effect."""
    review = reviews.start_review(engineer, inspection)
    for person in (inspector, owner):
        reviews.note_attendance(review.pk, person.pk, here=True)
    item = agenda.add_item(engineer, review, finding=crack.pk)
    agenda.go_to(engineer, review, item.pk)
    _vote(engineer, item, {inspector: 3, engineer: 3, owner: 2})
    votes.decide(engineer, item, {"value": 3}, "Water may be getting in through the crack.", {})
    votes.object_to(owner, item, "The crack has not widened in five years.")
    _vote(engineer, item, {inspector: 2, engineer: 2, owner: 2})
    reason = "The photos of 2021 show the same crack and the same deposits."
    votes.decide(engineer, item, {"value": 2}, reason, {})
    reviews.close_review(engineer, review)
    late = "Sent from the road: the drain above the bearing seat is blocked."
    comments.add_comment(inspector, inspection, late, {"review": review.pk, "finding": crack.pk})


def _vote(chair: User, item: AgendaItem, ratings: dict[User, int]) -> None:
    votes.open_ballot(chair, item)
    for voter, value in ratings.items():
        votes.cast_vote(voter, item, {"value": value})
    votes.reveal(chair, item)
