"""The adopted plans that can still be taken back."""

import datetime
from dataclasses import dataclass

from django.db.models import Count, Exists, Max, OuterRef, QuerySet

from inspections import access
from inspections.access import Permission
from inspections.models import User, WorkStep


@dataclass(frozen=True)
class StandingAdoption:
    adoption: str
    at: datetime.datetime
    by: User
    #: How many measures undoing it would put back.
    measures: int


def undoable(steps: QuerySet[WorkStep]) -> QuerySet[WorkStep]:
    """Keep the steps of adoptions whose measures nothing has changed since."""
    later = WorkStep.objects.filter(work=OuterRef("work"), pk__gt=OuterRef("pk"), undone_by=None)
    return steps.filter(~Exists(later), undone_by=None, work__replaced_by=None).exclude(adoption="")


def standing_adoptions(user: User) -> list[StandingAdoption]:
    """List those that the user may undo, latest first."""
    allowed = access.allowed(user, Permission.PLAN, WorkStep)
    steps = access.visible(user, WorkStep).filter(undone_by=None).exclude(adoption="")
    partly_barred = steps.exclude(pk__in=allowed.values("pk")).values("adoption")
    groups = list(
        undoable(allowed)
        .exclude(adoption__in=partly_barred)
        .values_list("adoption", "by")
        .annotate(last=Max("at"), count=Count("pk"))
        .order_by("-last")
    )
    people = User.objects.in_bulk({by for _adoption, by, _at, _count in groups})
    return [StandingAdoption(key, at, people[by], count) for key, by, at, count in groups]
