"""Keep a structure's work in step with its approved inspections. Hold the structure's lock."""

import datetime

from django.db.models import Q

from inspections.actions.core.changes import locked
from inspections.models import (
    LOCKED,
    OPEN,
    Inspection,
    Measure,
    Observation,
    Outcome,
    User,
    Work,
    WorkStatus,
)
from inspections.planning.repeats import Recommended, replacements
from inspections.serializers.repairs import RepairSerializer

from .work_steps import step

#: It is locked, or was approved before the correction that is under way.
_COUNTS = Q(inspection__status__in=LOCKED) | Q(inspection__revision__gt=1)


def note_approval(user: User, inspection: Inspection) -> None:
    for measure in inspection.measures.filter(removed=False).select_related("work"):
        work = getattr(measure, "work", None) or Work(
            measure=measure, structure_id=inspection.structure_id, revision=0
        )
        if work.measure_revision != measure.revision and work.status != WorkStatus.DONE:
            if not _is_named(work):
                work.kind = _kind_of(measure)
            work.quantity, work.unit = measure.quantity, measure.unit
            if work.currency != measure.currency:
                work.currency, work.estimate = measure.currency, None
            work.measure_revision, work.revision = measure.revision, work.revision + 1
            work.save()
    follow(user, inspection.structure_id)


def follow(user: User, structure_id: int, changed: Work | None = None) -> None:
    """Work out anew what is recommended twice, and which findings wait to be checked."""
    rows = Work.objects.filter(structure=structure_id).select_related("measure__inspection")
    works = {work.pk: work for work in rows.order_by("measure__inspection__date", "pk")}
    _replace(user, works)
    for work in works.values():
        unchecked = _unchecked(work, work.done_on) if work.done_on else []
        if unchecked != work.unchecked or (unchecked and work == changed):
            work.unchecked = unchecked
            work.save(update_fields=["unchecked"])
            _announce(user, work)


def _kind_of(measure: Measure) -> str:
    return measure.description.strip().partition("\n")[0][:200]


def _is_named(work: Work) -> bool:
    """Whether someone has said what kind of work it is."""
    steps = work.steps.filter(undone_by=None)
    return any(one.before["kind"] != one.after["kind"] for one in steps)


def _replace(user: User, works: dict[int, Work]) -> None:
    counting = [
        Recommended(
            work.pk,
            (work.measure.inspection.date, work.measure.inspection_id),
            work.measure.description,
            frozenset(work.measure.findings),
            work.done_on,
        )
        for work in works.values()
        if work.done_on or not work.measure.removed
    ]
    found = replacements(counting)
    for work in works.values():
        other = None if work.status == WorkStatus.DROPPED else found.get(work.pk)
        if other != work.replaced_by_id:
            work.replaced_by_id = other
            work.save(update_fields=["replaced_by"])
            if other:
                _hand_on(user, work, works[other], is_only=[*found.values()].count(other) == 1)


def _hand_on(user: User, work: Work, successor: Work, *, is_only: bool) -> None:
    """What the owner has decided holds for the new recommendation, unless that has its own.

    `is_only` says that it takes the place of no other work, so that its amounts are the same.
    """
    if successor.status != WorkStatus.RECOMMENDED:
        return
    values: dict[str, object] = {"status": work.status, "year": work.year}
    if _is_named(work) and not _is_named(successor):
        values["kind"] = work.kind
    if successor.estimate is None and successor.measure.cost is None:
        values["currency"] = work.currency
        if is_only and successor.quantity is None and successor.unit in ("", work.unit):
            values |= {"quantity": work.quantity, "unit": work.unit}
        if is_only and successor.quantity in (None, work.quantity):
            values["estimate"] = work.estimate
    if made := step(user, successor, values):
        successor.save()
        made.save()


def _unchecked(work: Work, done_on: datetime.date) -> list[int]:
    later = Observation.objects.filter(
        _COUNTS,
        inspection__in=work.measure.inspection.later(),
        finding__in=work.measure.findings,
        removed=False,
    )
    rows = list(
        later.order_by("inspection__date", "inspection_id").values_list(
            "finding", "inspection__date", "outcome"
        )
    )
    last = {finding: outcome for finding, _date, outcome in rows}
    revisited = {
        finding
        for finding, date, outcome in rows
        if date >= done_on and outcome != Outcome.NOT_REVISITED
    }
    return [
        finding
        for finding in work.measure.findings
        if finding not in revisited and last.get(finding, Outcome.SEEN) in OPEN
    ]


def _announce(user: User, work: Work) -> None:
    kind = "repair.updated" if work.unchecked else "repair.removed"
    for inspection in work.measure.inspection.later().exclude(status__in=LOCKED):
        with locked(user, inspection, alters_record=False) as change:
            change.emit(kind, RepairSerializer(work).data)
