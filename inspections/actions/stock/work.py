"""Plan, finish or drop an approved measure, and take that back."""

from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import check_revision, lock_structure
from inspections.errors import Conflict, Invalid
from inspections.models import User, Work, WorkStatus

from .work_steps import step, take_back
from .work_sync import follow

_YEARS_AHEAD = 50


def needed_for(status: str) -> Permission:
    """To bring work into this status, to change it there, or to undo either."""
    return Permission.FINISH_WORK if status == WorkStatus.DONE else Permission.PLAN


@transaction.atomic
def change_work(user: User, work: Work, revision: int, details: dict[str, Any]) -> Work:
    """Without a status, a date of completion makes it done, and a year makes it planned."""
    work = _current(work)
    implied = WorkStatus.PLANNED if details.get("year") and not work.done_on else work.status
    status = details.get("status") or (WorkStatus.DONE if details.get("done_on") else implied)
    access.require(user, needed_for(status), work.structure)
    if work.status == WorkStatus.DROPPED:
        access.require(user, Permission.PLAN, work.structure)
    check_revision(work.revision, revision)
    _check_counts(work)
    values = {name: getattr(work, name) for name in Work.STATE} | details | {"status": status}
    values["currency"] = values["currency"].upper()
    if values["currency"] != work.currency and "estimate" not in details:
        values["estimate"] = None
    _check_done(work, values, details)
    _check_planned(work, values, details)
    if made := step(user, work, values):
        work.save()
        made.save()
        follow(user, work.structure_id, work)
    return _current(work)


@transaction.atomic
def undo(user: User, work: Work, revision: int) -> Work:
    """Take back its last step that still stands."""
    work = _current(work)
    access.require(user, needed_for(work.status), work.structure)
    check_revision(work.revision, revision)
    _check_counts(work)
    if (last := work.steps.filter(undone_by=None).last()) is None:
        raise Conflict(_("There is nothing to undo."))
    take_back(work, last)
    last.undone_by = user
    work.save()
    last.save()
    follow(user, work.structure_id, work)
    return _current(work)


def _current(work: Work) -> Work:
    lock_structure(work.structure_id)
    return Work.objects.select_related("measure__inspection", "structure").get(pk=work.pk)


def _check_counts(work: Work) -> None:
    if work.replaced_by_id:
        raise Conflict(_("Another inspection recommends the same work. Change that measure."))
    if work.measure.removed and work.status != WorkStatus.DONE:
        raise Conflict(_("A correction of the inspection has removed this measure."))


def _check_done(work: Work, values: dict[str, Any], given: dict[str, Any]) -> None:
    if values["status"] != WorkStatus.DONE:
        for name in ("done_on", "cost"):
            if given.get(name) is not None:
                raise Invalid(
                    _("Only a measure that is done has a date and a real cost."), field=name
                )
            values[name] = None
        return
    inspected = work.measure.inspection.date
    if not values["done_on"]:
        raise Invalid(_("Say when the work was done."), field="done_on")
    if not inspected <= values["done_on"] <= timezone.localdate():
        text = _("The date must lie between the inspection on %(date)s and today.")
        raise Invalid(text % {"date": date_format(inspected)}, field="done_on")


def _check_planned(work: Work, values: dict[str, Any], given: dict[str, Any]) -> None:
    if values["status"] != WorkStatus.PLANNED:
        # Finished work remembers the year for which it was planned.
        kept = work.year if values["status"] == WorkStatus.DONE else None
        if given.get("year") not in (None, kept):
            raise Invalid(_("Only a planned measure has a year."), field="year")
        values["year"] = kept
        return
    year, first = values["year"], timezone.localdate().year
    if year is None:
        raise Invalid(_("Say for which year it is planned."), field="year")
    if year != work.year and not first <= year <= first + _YEARS_AHEAD:
        text = _("The year must be between %(first)d and %(last)d.")
        raise Invalid(text % {"first": first, "last": first + _YEARS_AHEAD}, field="year")
