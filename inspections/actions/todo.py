"""What waits for a person."""

from dataclasses import dataclass

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.models import Inspection, InspectionStatus, Question, User

_MOST_OF_A_KIND = 50


@dataclass(frozen=True)
class Task:
    kind: str
    text: str
    inspection: Inspection


def waiting_for(user: User) -> list[Task]:
    """The most pressing kind first. An inspection is listed once."""
    to_approve, to_rate, to_record = (
        access.allowed(user, permission, Inspection)
        for permission in (Permission.APPROVE, Permission.RATE, Permission.RECORD)
    )
    submitted = Q(status=InspectionStatus.SUBMITTED)
    unrated = Q(rating=None) | Q(rating_outdated=True)
    asked = Q(pk__in=Question.objects.filter(answered_by=None).values("inspection"))
    worked_on = Q(
        pk__in=Inspection.objects.filter(events__actor=user, events__kind="inspection.submitted")
    )
    reopened = Q(
        pk__in=Inspection.objects.filter(events__actor=user, events__kind="inspection.reopened")
    )
    drafts = to_record.filter(
        Q(created_by=user) | worked_on | reopened, status=InspectionStatus.DRAFT
    )
    kinds = (
        (
            "approve",
            _("Waits for your approval"),
            to_approve.filter(submitted).exclude(submitted_by=user),
        ),
        (
            "answer",
            _("The owner has a question"),
            (to_rate | to_record.filter(worked_on)).filter(asked),
        ),
        ("rate", _("Needs your rating before approval"), to_rate.filter(submitted, unrated)),
        ("rework", _("Returned by the owner"), drafts.exclude(return_reason="")),
        ("finish", _("Your draft, not yet submitted"), drafts),
    )
    tasks: dict[int, Task] = {}
    for kind, text, inspections in kinds:
        for inspection in inspections.select_related("structure")[:_MOST_OF_A_KIND]:
            tasks.setdefault(inspection.pk, Task(kind, text, inspection))
    return list(tasks.values())
