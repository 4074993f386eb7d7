"""Rate damage groups, elements and the structure."""

from datetime import datetime
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import languages
from inspections.access import Permission
from inspections.actions.core.changes import changing, check_editable, check_revision
from inspections.actions.core.observations import element_of
from inspections.errors import Conflict, Invalid, NotFound
from inspections.models import Cause, DamageGroup, Element, Inspection, Rating, RatingLevel, User
from inspections.queries.assessment import assess
from inspections.queries.element_lists import ElementList
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scales import Scale
from inspections.serializers.inspections import RatingSerializer

from .untouched_groups import follow_again_if_untouched


def rate(
    user: User,
    inspection: Inspection,
    level: str,
    value: float,
    *,
    reason: str = "",
    group: int | None = None,
    element: str | None = None,
    revision: int | None = None,
) -> Rating:
    """Give or replace a rating. `revision` is that of the rating seen, or 0 if there was none."""
    with changing(user, inspection, _permission(level)) as change:
        check_value(change.inspection, level, value)
        rated_group, rated_element = _subject(change.inspection, level, group, element)
        rated_element, listed = _in_the_model(change.inspection, rated_element)
        element = rated_element.global_id if rated_element else None
        subject = {"level": level, "group": rated_group, "element": rated_element}
        rating = change.inspection.ratings.filter(**subject).first()
        check_revision(rating.revision if rating else 0, revision)
        proposed = _proposal(change.inspection, level, element)
        departs_from_proposal = proposed is not None and proposed != value
        if departs_from_proposal and not reason.strip():
            raise Invalid(
                _("The proposed rating is %(value)s. Give a reason for departing from it.")
                % {"value": languages.decimal(f"{proposed:g}")},
                field="reason",
            )
        before = RatingSerializer(rating).data if rating else None
        if rating is None:
            # It counts on, so that whoever saw a withdrawn rating cannot replace this one unseen.
            last = _last_withdrawn_revision(change.inspection, group, element)
            rating = Rating(inspection=change.inspection, revision=last, **subject)
        rating.listed_element_id = listed or rating.listed_element_id
        rating.value, rating.proposed, rating.reason = value, proposed, reason
        rating.rated_by, rating.rated_at, rating.carried = user, timezone.now(), False
        DamageGroup.objects.filter(pk=rating.group_id or 0).update(carried=False)
        rating.revision += 1
        rating.save()
        change.emit("rating.set", RatingSerializer(rating).data, before)
    return rating


def withdraw_rating(user: User, rating: Rating) -> None:
    with changing(user, rating.inspection, _permission(rating.level)) as change:
        current = Rating.objects.filter(pk=rating.pk).exclude(group__removed=True).first()
        if current is None:
            raise NotFound
        change.has_side_effects(Cause.WITHDRAWAL)
        data = RatingSerializer(current).data
        DamageGroup.objects.filter(pk=current.group_id or 0).update(carried=False)
        current.delete()
        change.emit("rating.removed", data, data)


def restore_rating(user: User, inspection: Inspection, rating_id: int) -> Rating:
    """Bring back a withdrawn rating as it was, with its author, its time and its proposal."""
    with changing(user, inspection, Permission.RECORD) as change:
        withdrawn = [row for row in _withdrawn(change.inspection) if row["id"] == rating_id]
        if not withdrawn:
            raise Invalid(_("No such rating was withdrawn from this inspection."), field="rating")
        was = withdrawn[-1]
        check_editable(user, change.inspection, _permission(was["level"]))
        group, element = _subject(change.inspection, was["level"], was["group"], was["element"])
        element, listed = _in_the_model(change.inspection, element)
        subject = {"level": was["level"], "group": group, "element": element}
        if present := change.inspection.ratings.filter(**subject).first():
            if present.pk != rating_id:
                raise Conflict(_("This has been rated anew. Withdraw that rating first."))
            return present
        # A database that was restored from a backup may have given the id out again.
        is_id_taken = Rating.objects.filter(pk=rating_id).exists()
        rating = change.inspection.ratings.create(
            pk=None if is_id_taken else rating_id,
            **subject,
            **{name: was[name] for name in ("value", "proposed", "reason", "carried")},
            listed_element_id=listed,
            rated_by_id=was["rated_by"]["id"],
            rated_at=datetime.fromisoformat(was["rated_at"]),
            revision=_last_withdrawn_revision(change.inspection, was["group"], was["element"]) + 1,
        )
        change.emit("rating.restored", RatingSerializer(rating).data)
        if group:
            follow_again_if_untouched(change, group)
    return Rating.objects.filter(pk=rating.pk).first() or rating


def _withdrawn(inspection: Inspection) -> list[dict[str, Any]]:
    """List the ratings as they were at each withdrawal, the oldest first."""
    events = inspection.events.filter(kind="rating.removed").order_by("seq")
    return list(events.values_list("data", flat=True))


def _last_withdrawn_revision(inspection: Inspection, group: int | None, element: str | None) -> int:
    own = [
        row for row in _withdrawn(inspection) if (row["group"], row["element"]) == (group, element)
    ]
    return max((row["revision"] for row in own), default=0)


def check_value(inspection: Inspection, level: str, value: float) -> None:
    """Refuse a level or a value that the inspection's scheme does not have."""
    scheme = SCHEMES[inspection.scheme]
    if level != RatingLevel.STRUCTURE and not scheme.rates_groups:
        raise Invalid(
            _("This scheme rates neither damage groups nor single elements."), field="level"
        )
    if not scheme.allows(value):
        raise Invalid(_allowed_values(scheme.scale), field="value")


def _allowed_values(scale: Scale) -> str:
    limits = {"low": scale.low, "high": scale.high}
    if scale.not_inspectable is not None:
        text = _("A rating is %(low)g to %(high)g, or %(value)g for not inspectable.")
        return text % {**limits, "value": scale.not_inspectable}
    text = _("A rating is from %(low)g to %(high)g, in steps of %(step)s.")
    return text % {**limits, "step": languages.decimal(f"{10**-scale.digits:g}")}


def _permission(level: str) -> Permission:
    """Rating a damage group is part of recording it; the levels above are an engineer's."""
    return Permission.RECORD if level == RatingLevel.GROUP else Permission.RATE


def _subject(
    inspection: Inspection, level: str, group: int | None, element: str | None
) -> tuple[DamageGroup | None, Element | None]:
    names_group, names_element = group is not None, element is not None
    if names_group != (level == RatingLevel.GROUP):
        raise Invalid(_("Name a group for the level “group”, and only then."), field="group")
    if names_element != (level == RatingLevel.ELEMENT):
        raise Invalid(_("Name an element for the level “element”, and only then."), field="element")
    if element is not None:
        return None, element_of(inspection.structure, element)
    if group is None:
        return None, None
    rated_group = inspection.groups.filter(pk=group, removed=False).first()
    if rated_group is None:
        raise Invalid(_("This inspection has no such damage group."), field="group")
    return rated_group, None


def _in_the_model(
    inspection: Inspection, element: Element | None
) -> tuple[Element | None, int | None]:
    """Return the element to rate, and the id of the listed one whose match the rating follows.

    If all findings on a model's element came there by a match, its rating must leave with them.
    """
    if element is None:
        return None, None
    listed = ElementList.of(inspection.structure, inspection.ifc_models.all())
    if stand_in := listed.stand_ins.get(element.pk):
        return stand_in, element.pk
    findings = inspection.observations.filter(element=element, removed=False)
    homes = set(findings.values_list("listed_element", flat=True))
    return element, homes.pop() if len(homes) == 1 else None


def _proposal(inspection: Inspection, level: str, element: str | None) -> float | None:
    if level == RatingLevel.GROUP:
        return None
    assessment = assess(inspection)
    result = (
        assessment.structure if element is None else assessment.derivation.elements.get(element)
    )
    return result.proposed if result else None
