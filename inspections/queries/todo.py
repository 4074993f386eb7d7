"""What waits for a person."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import Exists, OuterRef, Q
from django.db.models.functions import Coalesce
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.models import (
    ActionItem,
    Comment,
    Event,
    Inspection,
    InspectionStatus,
    MailStatus,
    Organisation,
    Question,
    User,
)
from inspections.models.events import STEPS

_MOST_OF_A_KIND = 50


@dataclass(frozen=True)
class Task:
    kind: str
    text: str
    inspection: Inspection
    #: The page on which it is done.
    url: str


def failed_mail(user: User) -> list[tuple[Organisation, int]]:
    """Count the failed mail of each organisation that the user manages and that has some."""
    counts = (
        (organisation, access.mail_of([organisation]).filter(status=MailStatus.FAILED).count())
        for organisation in access.organisations_for(user, Permission.MANAGE_PEOPLE)
    )
    return [(organisation, count) for organisation, count in counts if count]


def waiting_for(user: User) -> list[Task]:
    """List the user's tasks, the most pressing kind first.

    An inspection is listed once, and then each request.
    """
    to_approve, to_rate, to_record = (
        access.allowed(user, permission, Inspection)
        for permission in (Permission.APPROVE, Permission.RATE, Permission.RECORD)
    )
    submitted = Q(status=InspectionStatus.SUBMITTED)
    unrated = Q(rating=None) | Q(rating_outdated=True)
    asked = Q(pk__in=Question.objects.filter(answered_by=None).values("inspection"))
    steps = Event.objects.filter(STEPS, actor=user).order_by().values("inspection")
    worked_on = Q(pk__in=steps.filter(kind="inspection.submitted"))
    begun = Inspection.objects.filter(created_by=user, status=InspectionStatus.DRAFT)
    # As one list of ids, which the database starts from. With OR, it would read every inspection.
    own = begun.order_by().values("pk").union(steps, all=True)
    drafts = to_record.filter(pk__in=own, status=InspectionStatus.DRAFT)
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
            url = reverse("inspection", args=[inspection.pk]) + "?rating" * (kind != "finish")
            tasks.setdefault(inspection.pk, Task(kind, text, inspection, url))
    every = [*tasks.values(), *_action_items(user), *_mentions(user)]
    return sorted(every, key=lambda task: task.kind == "finish")


def _action_items(user: User) -> Iterator[Task]:
    own = access.visible(user, ActionItem).filter(person=user, done=False, removed=False)
    for action in own.select_related("review__inspection__structure").order_by("due")[
        :_MOST_OF_A_KIND
    ]:
        values = {"date": date_format(action.due), "text": Truncator(action.text).chars(200)}
        url = reverse("review", args=[action.review_id]) + (
            f"?item={action.item_id}" if action.item_id else ""
        )
        yield Task("action", _("By %(date)s: %(text)s") % values, action.review.inspection, url)


def _mentions(user: User) -> Iterator[Task]:
    """List the mentions that the user has not answered, in threads that are not resolved."""
    thread = Coalesce(OuterRef("thread"), OuterRef("pk"))
    answers = Comment.objects.filter(thread=thread, author=user, pk__gt=OuterRef("pk"))
    named = access.visible(user, Comment).filter(mentions=user).exclude(author=user)
    waiting = named.filter(~Exists(answers), resolved_by=None, thread__resolved_by=None)
    for comment in waiting.select_related("inspection__structure", "author").reverse()[
        :_MOST_OF_A_KIND
    ]:
        values = {"name": comment.author_name, "text": Truncator(comment.text).chars(200)}
        url = f"{reverse('inspection', args=[comment.inspection_id])}?comment={comment.pk}"
        yield Task("mention", _("%(name)s: %(text)s") % values, comment.inspection, url)
