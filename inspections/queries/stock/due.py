"""Which inspections are due, by type. Only approved and imported ones count as done."""

import calendar
import datetime
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from inspections.models import CatalogEntry, CatalogKind, Condition, Structure

#: What falls due within this time is due.
SOON_MONTHS = 12


def months_after(date: datetime.date, months: int) -> datetime.date:
    year, month = divmod(12 * date.year + date.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))


def _lapsed_before(day: datetime.date, months: int) -> datetime.date:
    """The first date of an inspection whose successor is not due before that day."""
    date = months_after(day, -months)
    return date + datetime.timedelta(months_after(date, months) < day)


@dataclass(frozen=True)
class Due:
    type: CatalogEntry
    months: int
    #: None if it never had one.
    date: datetime.date | None

    @property
    def overdue(self) -> bool:
        return self.date is None or self.date < timezone.localdate()


class Schedule:
    """One organisation's. A main inspection also stands for every other type."""

    def __init__(self, organisation: int) -> None:
        self.organisation = organisation
        kinds = CatalogEntry.objects.filter(
            organisation=organisation, kind=CatalogKind.INSPECTION, successor=None, retired=False
        )
        self.main = next((one for one in kinds if one.complete), None)
        others = [one for one in kinds if one.interval_months and not one.complete]
        self.types = [*filter(None, [self.main]), *others]

    @cached_property
    def _own_intervals(self) -> list[int]:
        rows = Structure.objects.filter(organisation=self.organisation).exclude(
            interval_months=None
        )
        return [
            months
            for months in rows.order_by().values_list("interval_months", flat=True).distinct()
            if months
        ]

    def _main_before(self, day: datetime.date) -> Q:
        usual = self.main and self.main.interval_months
        found = Q(pk=None)
        for own in (None, *self._own_intervals):
            if months := own or usual:
                lapsed = Q(standing__last_main__lt=_lapsed_before(day, months)) | Q(
                    standing__last_main=None
                )
                found |= Q(lapsed, interval_months=own)
        return found

    def _before(self, kind: CatalogEntry, day: datetime.date) -> Q:
        if kind == self.main:
            return self._main_before(day)
        since = _lapsed_before(day, kind.interval_months or 0)
        done = Condition.objects.filter(structure=OuterRef("pk"), type=kind, date__gte=since)
        return Q(standing__last_main__lt=since) & ~Q(Exists(done))

    def where(self, kind: CatalogEntry, *, overdue: bool) -> Q:
        """For structures. One whose main inspection is due is listed under that alone."""
        today = timezone.localdate()
        soon = months_after(today, SOON_MONTHS)
        found = Q(organisation=self.organisation, standing__isnull=False)
        if kind != self.main:
            found &= ~self._main_before(soon)
        late = self._before(kind, today)
        return found & (late if overdue else self._before(kind, soon) & ~late)

    def next_for(self, structure: Structure, history: list[Condition]) -> list[Due]:
        """The earliest first. None that would come after the next main inspection."""
        found: list[Due] = []
        for kind in self.types if history else ():
            months = (
                structure.interval_months if kind == self.main else None
            ) or kind.interval_months
            last = max(
                (one.date for one in history if one.main or one.type_id == kind.pk), default=None
            )
            if months and (last or kind == self.main):
                found.append(Due(kind, months, last and months_after(last, months)))
        main = next(
            (one.date or datetime.date.min for one in found if one.type == self.main),
            datetime.date.max,
        )
        kept = [one for one in found if one.type == self.main or (one.date and one.date < main)]
        return sorted(kept, key=lambda one: one.date or datetime.date.min)


def with_due(structures: list[Structure]) -> dict[int, list[Due]]:
    schedules = {pk: Schedule(pk) for pk in {one.organisation_id for one in structures}}
    histories: QuerySet[Condition] = Condition.objects.filter(structure__in=structures).defer(
        "details"
    )
    found: dict[int, list[Condition]] = {one.pk: [] for one in structures}
    for one in histories:
        found[one.structure_id].append(one)
    return {
        one.pk: schedules[one.organisation_id].next_for(one, found[one.pk]) for one in structures
    }
