"""Tell which inspections may be closed as history, by whom, and what that has brought."""

import datetime
from collections.abc import Collection
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.models import (
    Cause,
    Improvement,
    Inspection,
    InspectionStatus,
    Seal,
    Structure,
    User,
)

from .stock import due_effects, standing_effects
from .stock.standing_effects import Stood

#: A draft that was begun so soon after its date is today's work, and no old report typed in.
_RECENT = datetime.timedelta(days=366)
_RECORDED_BY_HAND = ("finding.created", "finding.observed")


def objection_to_closing(user: User, held: Collection[Permission], draft: Inspection) -> str:
    """Say why this person cannot close the inspection as it stands, or return a blank."""
    return objection_to_origin(user, held, draft) or objection_to_content(held, draft)


def objection_to_origin(user: User, held: Collection[Permission], draft: Inspection) -> str:
    """Say why closing would get round the approval of work that was done here."""
    if draft.status == InspectionStatus.APPROVED or draft.revision > 1:
        return _("It was approved here, so it is no imported history.")
    if draft.status == InspectionStatus.SUBMITTED:
        return _("It waits for approval. An owner can approve or return it.")
    if not is_work_of_this_site(draft):
        return ""
    if Permission.APPROVE not in held:
        return _("It was recorded or submitted here, so an owner must approve or close it.")
    submitted_it = draft.events.filter(kind="inspection.submitted", actor=user).exists()
    if draft.created_by_id == user.pk or submitted_it:
        return _("You began or submitted it here, so another owner must approve or close it.")
    return ""


def objection_to_content(held: Collection[Permission], inspection: Inspection) -> str:
    """Say why the inspection cannot count as history, with its present date and ratings."""
    if inspection.date > timezone.localdate():
        return _("Its date lies in the future.")
    if inspection.rating_outdated:
        return _("A rating is older than a change below it. An engineer must confirm it.")
    approved = inspection.earlier().exclude(seals=None).first()
    is_superseded = approved and not inspection.later().exclude(seals=None).exists()
    if approved and is_superseded and Permission.APPROVE not in held:
        text = _(
            "It would count in place of the inspection of %(day)s, which was approved here. "
            "Only an owner can do that."
        )
        return text % {"day": approved.day}
    return ""


def is_work_of_this_site(draft: Inspection) -> bool:
    """Tell a draft that was submitted here, or recorded here at its time, from an old report.

    An owner's word for such work holds for as long as nobody changes it.
    """
    events = draft.events.order_by("seq")
    closings = list(events.filter(kind="inspection.closed"))
    submissions = events.filter(kind="inspection.submitted")
    if draft.status == InspectionStatus.DRAFT and closings:
        reopened = events.filter(kind="inspection.unlocked").last()
        is_unchanged = reopened and draft.record_seq <= reopened.seq
        if is_unchanged and not submissions.filter(seq__gt=closings[-1].seq).exists():
            return False
    if submissions.exists():
        return True
    began = events.values_list("at", flat=True).first() or timezone.now()
    if timezone.localdate(began) - draft.date >= _RECENT:
        return False
    by_hand = events.filter(kind__in=_RECORDED_BY_HAND)
    if closings and closings[-1].data["day"] == draft.day:
        # What a file has brought may be corrected by hand.
        by_hand = by_hand.filter(seq__lt=closings[0].seq)
    is_from_a_file = draft.imported or bool(draft.provenance)
    return not is_from_a_file or by_hand.exists()


def cautions(structure: Structure, closed: Collection[Inspection]) -> list[str]:
    """Word what one should know of these closed records, or of drafts that are to be closed."""
    found = []
    ids = [inspection.pk for inspection in closed]
    if unrated := [inspection.day for inspection in closed if inspection.rating is None]:
        text = _("Without a rating, these count for neither condition nor due dates: %(days)s.")
        found.append(text % {"days": ", ".join(unrated)})
    with_measures = structure.inspections.filter(pk__in=ids, measures__removed=False).distinct()
    if with_measures:
        text = _("The recommended measures of these are not taken into the work list: %(days)s.")
        found.append(text % {"days": ", ".join(row.day for row in with_measures.reverse())})
    last = max(closed, key=lambda inspection: (inspection.date, inspection.pk), default=None)
    open_statuses = (InspectionStatus.DRAFT, InspectionStatus.SUBMITTED)
    earlier = last.earlier().filter(status__in=open_statuses).exclude(pk__in=ids) if last else []
    if days := [inspection.day for inspection in earlier][::-1]:
        text = _(
            "These earlier inspections are neither approved nor closed, but what is carried "
            "forward from them counts: %(days)s."
        )
        found.append(text % {"days": ", ".join(days)})
    return found


def improvements_before(inspection: Inspection) -> list[dict[str, Any]]:
    """List the changes of history since the last approval that still make things look better."""
    if inspection.is_locked:
        return []
    structure = inspection.structure
    stored = Improvement.objects.filter(inspection__structure=structure, cause=Cause.HISTORY)
    seals = Seal.objects.filter(inspection__structure=structure)
    if last := seals.order_by("approved_at").values_list("approved_at", flat=True).last():
        stored = stored.filter(at__gt=last)
    found = []
    for improvement in stored.select_related("by"):
        (news,) = improvement.news
        before, after = (news[key] and Stood(*news[key]) for key in ("before", "after"))
        now = standing_effects.standing_of(structure.pk)
        lasts = standing_effects.is_better(before, now)
        effects = standing_effects.good_news(before, after) if lasts else []
        if news["cleared"]:
            cleared = due_effects.still_cleared(structure, news["cleared"])
            effects += due_effects.no_longer_overdue(structure.name, cleared)
        if effects:
            by, at = str(improvement.by), improvement.at.isoformat()
            found.append({"cause": Cause.HISTORY.label, "by": by, "at": at, "effects": effects})
    return found
