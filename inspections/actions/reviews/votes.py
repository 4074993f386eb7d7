"""Rate blind: everyone votes unseen, the chair reveals, and the decision becomes the rating."""

from typing import Any, TypedDict

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.rating import ratings
from inspections.actions.record import findings, groups
from inspections.errors import Conflict, Invalid, Stale, as_invalid
from inspections.models import (
    AgendaItem,
    Ballot,
    Cause,
    DamageGroup,
    Inspection,
    Outcome,
    RatingLevel,
    User,
)
from inspections.queries.rated_subjects import RatedSubject, rated_subject
from inspections.ratings import fields
from inspections.ratings.registry import SCHEMES
from inspections.serializers.fields import PersonSerializer

from .review_changes import in_meeting

MOST_ROUNDS = 20


class Opinion(TypedDict, total=False):
    """An opinion has a `severity` where the scheme rates findings, and else a `value`."""

    value: float
    severity: dict[str, Any]


class Subject(RatedSubject):
    """The subject of a vote checks each opinion, and takes the decision as its rating."""

    def clean(self, opinion: Opinion) -> tuple[float, dict[str, Any]]:
        scheme = SCHEMES[self.inspection.scheme]
        if self.observation and not scheme.rates_groups:
            with as_invalid("severity"):
                merged = {**self.observation.severity, **opinion.get("severity", {})}
                severity = fields.clean(scheme.severity, merged)
            if "severity" not in opinion or (score := scheme.score(severity)) is None:
                labels = ", ".join(_(field.label) for field in scheme.severity if field.required)
                raise Invalid(_("Give all of: %(all)s.") % {"all": labels}, field="severity")
            return score, severity
        if "value" not in opinion:
            raise Invalid(_("Choose a rating."), field="value")
        ratings.check_value(self.inspection, RatingLevel.STRUCTURE, opinion["value"])
        return opinion["value"], {}

    def rate(self, user: User, value: float, severity: dict[str, Any], reason: str) -> None:
        observation, group = self.observation, self.rated_group
        if observation and severity:
            not_revisited = observation.outcome == Outcome.NOT_REVISITED
            # Changing it would say that someone had been to see it.
            if not_revisited and severity != observation.severity:
                raise Conflict(
                    _("This finding was not revisited, so it keeps its rating until it is seen.")
                )
            findings.update_finding(user, observation, observation.revision, {"severity": severity})
            return
        if observation and not group:
            group = groups.create_group(user, self.inspection, [observation.finding_id], {})
        level = RatingLevel.GROUP if group else RatingLevel.STRUCTURE
        ratings.rate(
            user, self.inspection, level, value, reason=reason, group=group.pk if group else None
        )


def subject_of(item: AgendaItem, inspection: Inspection) -> Subject:
    rated = rated_subject(item, inspection)
    return Subject(rated.inspection, rated.observation, rated.group)


def open_ballot(user: User, item: AgendaItem) -> AgendaItem:
    """Begin a round. Earlier rounds stay for the minutes."""
    with in_meeting(user, item.review, Permission.CHAIR) as meeting:
        meeting.require_chair()
        item = meeting.item(item.pk)
        subject_of(item, meeting.change.inspection)
        if item.ballots.filter(revealed_at=None).exists():
            raise Conflict(_("A vote on this item is already open."))
        if item.ballots.count() >= MOST_ROUNDS:
            raise Conflict(_("An item has at most %(count)d votes.") % {"count": MOST_ROUNDS})
        item.ballots.create()
        return meeting.save_item(item, "vote_opened")


def cast_vote(
    user: User, item: AgendaItem, opinion: Opinion, note: str = "", meant_ballot: int | None = None
) -> AgendaItem:
    """Vote in the open round, unless another was meant. Voting again replaces one's vote."""
    with in_meeting(user, item.review) as meeting:
        item = meeting.item(item.pk)
        ballot = _open_ballot(item)
        if meant_ballot not in (None, ballot.pk):
            raise Conflict(_("That round of votes has ended, and another has begun."))
        value, severity = subject_of(item, meeting.change.inspection).clean(opinion)
        vote = {"value": value, "severity": severity, "note": note}
        ballot.votes.update_or_create(voter=user, defaults=vote)
        return meeting.save_item(item, "voted")


def reveal(user: User, item: AgendaItem) -> AgendaItem:
    with in_meeting(user, item.review, Permission.CHAIR) as meeting:
        meeting.require_chair()
        item = meeting.item(item.pk)
        ballot = _open_ballot(item)
        ballot.revealed_at = timezone.now()
        ballot.save()
        return meeting.save_item(item, "revealed")


def decide(
    user: User, item: AgendaItem, opinion: Opinion, reason: str, seen: dict[str, float | None]
) -> AgendaItem:
    """Make the decision the rating. `seen` may hold the `rating` that it is meant to replace."""
    with in_meeting(user, item.review, Permission.CHAIR) as meeting:
        meeting.require_chair()
        item, inspection = meeting.item(item.pk), meeting.change.inspection
        if item.ballots.filter(revealed_at=None).exists():
            raise Conflict(_("Reveal the votes before you decide."))
        subject = subject_of(item, inspection)
        before = subject.rating
        changed_meanwhile = "rating" in seen and seen["rating"] != before
        if changed_meanwhile:
            raise Stale(_("Someone has changed this rating meanwhile. Check it, and decide again."))
        value, severity = subject.clean(opinion)
        if subject.observation and subject.rated_group:
            # The finding has no rating of its own, so this rates all others of its group too.
            meeting.change.has_side_effects(Cause.DECISION)
        subject.rate(user, value, severity, reason)
        inspection.refresh_from_db()  # Rating it has advanced the events.
        if item.decision:
            item.earlier_decisions.append({**item.decision, "objections": item.objections})
        item.objections = []
        item.decision = {
            "value": value,
            "severity": severity,
            "before": before,
            "reason": reason,
            "by": PersonSerializer(user).data,
            "at": timezone.now().isoformat(),
            "ballot": item.ballots.values_list("pk", flat=True).last(),
            "group": _group_as_decided(subject_of(item, inspection).rated_group),
        }
        return meeting.save_item(item, "decided")


def _group_as_decided(group: DamageGroup | None) -> dict[str, Any] | None:
    if group is None:
        return None
    members = group.observations.filter(removed=False)
    return {
        "id": group.pk,
        "number": group.number,
        "name": group.name,
        "finding_numbers": sorted(members.values_list("finding__number", flat=True)),
    }


def object_to(user: User, item: AgendaItem, text: str, decision: int | None = None) -> AgendaItem:
    """Put one's dissent into the minutes. A blank text withdraws it.

    `decision` counts the item's decisions from 1. By default it is the one that stands.
    """
    with in_meeting(user, item.review) as meeting:
        item = meeting.item(item.pk)
        if not item.decision:
            raise Conflict(_("Nothing is decided on this item yet."))
        lists = [*(earlier["objections"] for earlier in item.earlier_decisions), item.objections]
        if decision is not None and not 1 <= decision <= len(lists):
            raise Invalid(_("This item has no such decision."), field="decision")
        objections = lists[(decision or len(lists)) - 1]
        others = [objection for objection in objections if objection["by"]["id"] != user.pk]
        own = [{"by": PersonSerializer(user).data, "text": text}] if text else []
        objections[:] = [*others, *own]
        return meeting.save_item(item, "objected")


def _open_ballot(item: AgendaItem) -> Ballot:
    if ballot := item.ballots.filter(revealed_at=None).first():
        return ballot
    raise Conflict(_("No vote on this item is open."))
