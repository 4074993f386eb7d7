"""Give a finding its class, where the scheme rates damage groups.

The class is the rating of the finding's group. A finding in no group gets one of its own.
"""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypedDict

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.carry_forward import carry_forward
from inspections.actions.core.changes import Change, changing, locked
from inspections.actions.core.observations import Details
from inspections.actions.core.work_ahead import working_ahead
from inspections.actions.rating import ratings
from inspections.errors import Invalid
from inspections.models import (
    OPEN,
    Cause,
    DamageGroup,
    Inspection,
    Observation,
    Rating,
    RatingLevel,
    User,
)
from inspections.ratings.registry import SCHEMES
from inspections.serializers.groups import GroupSerializer, group_label
from inspections.serializers.inspections import RatingSerializer

from . import findings, groups


class SeenRating(TypedDict):
    """The class that a finding had, and the ids of the other open findings that shared it."""

    value: float | None
    shared_with: list[int]


@dataclass(frozen=True)
class GivenRating:
    #: None withdraws the class.
    value: float | None
    #: Without it, whatever class the finding has now is replaced.
    seen: SeenRating | None = None


class Replaced(TypedDict):
    """What an Undo must know. A receipt stores it."""

    by: int
    finding: int
    group: int
    #: The group was formed for this class.
    is_new: bool
    was_carried: bool
    #: The ids of the group's other open findings.
    shared_with: list[int]
    #: The group's rating, as events spell it.
    before: dict[str, Any] | None
    after: dict[str, Any] | None


@working_ahead
def record_once(
    user: User, inspection: Inspection, details: Details, client_key: str, value: float | None
) -> tuple[Observation, bool]:
    """Record a finding with its class: both or neither, and once for each key."""
    with locked(user, inspection, alters_record=False):
        observation, is_new = findings.record_once(user, inspection, details, client_key)
        if is_new and value is not None:
            give(user, observation, value)
        return observation, is_new


def give(user: User, observation: Observation, value: float | None) -> Replaced | None:
    """Rate the finding's group, or withdraw its rating. Returns None if nothing has changed.

    Hold the inspection's lock.
    """
    with changing(user, observation.inspection, Permission.RECORD) as change:
        _check(change.inspection, value)
        observation = findings.present(observation)
        group, rating = observation.group, _rating_of(observation.group)
        if rating is None and value is None:
            return None
        if rating and rating.value == value and not rating.carried:
            return None
        if others := _others_in(observation):
            change.has_side_effects(Cause.SHARED_RATING)
    before = RatingSerializer(rating).data if rating else None
    inspection, is_new, was_carried = (
        change.inspection,
        group is None,
        bool(group and group.carried),
    )
    group = group or groups.create_group(user, inspection, [observation.finding_id], {})
    after = None
    if value is not None:
        given = ratings.rate(user, inspection, RatingLevel.GROUP, value, group=group.pk)
        after = RatingSerializer(given).data
    elif rating:
        ratings.withdraw_rating(user, rating)
    return {
        "by": user.pk,
        "finding": observation.finding_id,
        "group": group.pk,
        "is_new": is_new,
        "was_carried": was_carried,
        "shared_with": list(others),
        "before": before,
        "after": after,
    }


def implies_a_visit(inspection: Inspection, given: GivenRating) -> bool:
    """Whoever gives a class has seen the damage, unless the class says that nobody could."""
    return given.value is not None and SCHEMES[inspection.scheme].scale.counts(given.value)


def conflict_of(observation: Observation, given: GivenRating) -> dict[str, Any] | None:
    """Describe how the class collides with what has happened since it was seen, if it does.

    It also does if it would now change the class of findings that its author did not know of.
    """
    rating = _rating_of(observation.group)
    now = rating.value if rating else None
    if given.seen is None or now == given.value:
        return None
    others = _others_in(observation)
    if now == given.seen["value"] and others.keys() <= set(given.seen["shared_with"]):
        return None
    conflict = {
        "id": observation.finding_id,
        "key": "rating",
        "field": "rating",
        "mine": given.value,
        "theirs": now,
        "by": str(rating.rated_by) if rating else "",
        "at": rating.rated_at.isoformat() if rating else None,
    }
    if others and observation.group:
        conflict["label"] = _("%(group)s (with no. %(numbers)s)") % {
            "group": group_label(observation.group),
            "numbers": ", ".join(map(str, sorted(others.values()))),
        }
    return conflict


def is_by(user: User, observation: Observation, replaced: Replaced) -> bool:
    """Tell whether this user gave that class to this finding."""
    return (replaced["by"], replaced["finding"]) == (user.pk, observation.finding_id)


def take_back(user: User, observation: Observation, replaced: Replaced) -> None:
    """Put the group and its rating back as they were, unless someone has rated it since."""
    with changing(user, observation.inspection, Permission.RECORD) as change:
        group = change.inspection.groups.filter(pk=replaced["group"], removed=False).first()
        rating = _rating_of(group)
        now = RatingSerializer(rating).data if rating else None
        if group is None or _judgement(now) != _judgement(replaced["after"]):
            return
        # To a finding that has joined the group since, this is no return to what it had.
        members = group.observations.filter(removed=False, outcome__in=OPEN)
        if members.exclude(finding__in=[replaced["finding"], *replaced["shared_with"]]).exists():
            change.has_side_effects(Cause.SHARED_RATING)
        if replaced["before"] and rating:
            _rate_as_before(change, rating, replaced["before"])
        elif rating and now:
            rating.delete()
            change.emit("rating.removed", now, now)
        elif replaced["before"]:
            ratings.restore_rating(user, change.inspection, replaced["before"]["id"])
            return
        is_untouched = not change.inspection.events.filter(
            kind="group.updated", data__id=group.pk
        ).exists()
        if replaced["is_new"] and is_untouched:
            _hide(change, group)
        elif replaced["was_carried"] and is_untouched:
            DamageGroup.objects.filter(pk=group.pk).update(carried=True)
            carry_forward(change)


def _rate_as_before(change: Change, rating: Rating, before: dict[str, Any]) -> None:
    replaced = RatingSerializer(rating).data
    rating.value, rating.reason = before["value"], before["reason"]
    rating.carried, rating.rated_by_id = before["carried"], before["rated_by"]["id"]
    rating.rated_at = datetime.fromisoformat(before["rated_at"])
    rating.revision += 1
    rating.save()
    change.emit("rating.set", RatingSerializer(rating).data, replaced)


def _hide(change: Change, group: DamageGroup) -> None:
    """Dissolve the group, without telling the owner of good news that only takes back a slip."""
    data = GroupSerializer(group).data
    group.removed, group.former_findings = True, data["findings"]
    group.save()
    group.observations.clear()
    change.emit("group.removed", data, data)


def _judgement(rating: dict[str, Any] | None) -> tuple[float, datetime] | None:
    """Identify a rating across an Undo of a later one, which counts its revision on."""
    return (rating["value"], datetime.fromisoformat(rating["rated_at"])) if rating else None


def _check(inspection: Inspection, value: float | None) -> None:
    if not SCHEMES[inspection.scheme].rates_groups:
        raise Invalid(_("This scheme gives findings no condition class."), field="rating")
    try:
        if value is not None:
            ratings.check_value(inspection, RatingLevel.GROUP, value)
    except Invalid as error:
        raise Invalid(str(error), field="rating") from error


def _rating_of(group: DamageGroup | None) -> Rating | None:
    return Rating.objects.filter(group=group).first() if group else None


def _others_in(observation: Observation) -> dict[int, int]:
    """Give the numbers of the other open findings in its group, by their ids."""
    if observation.group is None:
        return {}
    members = observation.group.observations.filter(removed=False, outcome__in=OPEN)
    return dict(members.exclude(pk=observation.pk).values_list("finding", "finding__number"))
