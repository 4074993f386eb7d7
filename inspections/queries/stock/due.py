"""Which inspections are due, by type. Only approved and imported ones count as done.

The rule stands twice: `Schedule.due_for` gives one structure's dates, and `Schedule.where` finds
structures in the database. A property test holds the two together.
"""

import calendar
import datetime
import functools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from django.db.models import Exists, Max, OuterRef, Q, QuerySet
from django.db.models.functions import Coalesce, ExtractDay, ExtractMonth, ExtractYear
from django.utils import timezone

from inspections.models import CatalogEntry, CatalogKind, Condition, Structure

#: What falls due within this time is due.
SOON_MONTHS = 12
#: Longer than any month, so that adding months to a day's number never changes their order.
_MONTH = 32
_NO_STRUCTURE = Q(pk=None)


def months_after(date: datetime.date, months: int) -> datetime.date:
    year, month = divmod(12 * date.year + date.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))


def _lapsed_before(day: datetime.date, months: int) -> datetime.date:
    """The first date of an inspection whose successor is not due before that day."""
    date = months_after(day, -months)
    return date + datetime.timedelta(months_after(date, months) < day)


def _day_number(date: datetime.date) -> int:
    return _MONTH * (12 * date.year + date.month) + date.day


def _day_number_of(column: Any) -> Any:
    return _MONTH * (12 * ExtractYear(column) + ExtractMonth(column)) + ExtractDay(column)


@dataclass(frozen=True)
class Due:
    type: CatalogEntry
    months: int
    #: None if it never had one.
    date: datetime.date | None

    def is_before(self, day: datetime.date) -> bool:
        return self.date is None or self.date < day

    @property
    def overdue(self) -> bool:
        return self.is_before(timezone.localdate())


@dataclass(frozen=True)
class Inspected:
    """All that a rated structure's due dates follow from, besides the catalog."""

    name: str
    scheme: str
    #: Its own interval for main inspections.
    interval_months: int | None
    last_main: datetime.date | None = None
    #: By the id of its type: the date of the last inspection.
    last_of_type: dict[int, datetime.date] = field(default_factory=dict)

    @classmethod
    def of(cls, structure: Structure, history: Iterable[Condition]) -> "Inspected":
        inspected = cls(structure.name, structure.scheme, structure.interval_months)
        for condition in history:
            inspected = inspected.after(condition.date, condition.type_id, main=condition.main)
        return inspected

    def after(self, date: datetime.date, type_id: int | None, *, main: bool) -> "Inspected":
        """Return the same with one more inspection."""
        if main:
            return replace(self, last_main=max(date, self.last_main or date))
        if type_id is None:
            return self
        last = max(date, self.last_of_type.get(type_id, date))
        return replace(self, last_of_type={**self.last_of_type, type_id: last})


def inspected_among(structures: QuerySet[Structure]) -> dict[int, Inspected]:
    """Return the rated structures by id, without reading their whole histories."""
    columns = ("pk", "name", "scheme", "interval_months", "standing__last_main")
    rows = structures.filter(standing__isnull=False).order_by("pk").values_list(*columns)
    found = {pk: Inspected(*values) for pk, *values in rows}
    minor = Condition.objects.filter(
        structure__in=structures.order_by().values("pk"), main=False, type__isnull=False
    )
    for pk, type_id, date in (
        minor.order_by().values_list("structure", "type").annotate(Max("date"))
    ):
        if pk in found:
            found[pk].last_of_type[type_id] = date
    return found


class Schedule:
    """One organisation's. A main inspection also stands for every other type."""

    def __init__(self, organisation: int) -> None:
        self.organisation = organisation
        kinds = CatalogEntry.objects.filter(
            organisation=organisation, kind=CatalogKind.INSPECTION, successor=None, retired=False
        )
        self._intervals = {kind.pk: kind.intervals for kind in kinds}
        timed = [kind for kind in kinds if any(self._intervals[kind.pk].values())]
        self.main = next((kind for kind in [*timed, *kinds] if kind.complete), None)
        self._others = [kind for kind in timed if not kind.complete]
        self.types = [self.main, *self._others] if self.main else self._others

    def months(self, kind: CatalogEntry | None, scheme: str) -> int | None:
        """Return the type's interval for the structures of a scheme, if it has one."""
        return self._intervals[kind.pk].get(scheme) if kind else None

    def due_for(self, inspected: Inspected) -> list[Due]:
        """List what is due next, the earliest first.

        A main inspection that is overdue, or that comes no later, leaves another type out.
        """
        found, main_day = [], None
        last_main = inspected.last_main
        main_months = inspected.interval_months or self.months(self.main, inspected.scheme)
        if self.main and main_months:
            main = Due(self.main, main_months, last_main and months_after(last_main, main_months))
            if last_main is None or main.overdue:
                return [main]
            found, main_day = [main], _day_number(last_main) + _MONTH * main_months
        for kind in self._others:
            months = self.months(kind, inspected.scheme)
            done = [date for date in (last_main, inspected.last_of_type.get(kind.pk)) if date]
            if not months or not done:
                continue
            if main_day is None or _day_number(max(done)) + _MONTH * months < main_day:
                found.append(Due(kind, months, months_after(max(done), months)))
        return sorted(found, key=lambda due: due.date or datetime.date.min)

    def next_for(self, structure: Structure, history: list[Condition]) -> list[Due]:
        """As `due_for`. Nothing is due for a structure that was never rated."""
        return self.due_for(Inspected.of(structure, history)) if history else []

    def proposed_type(self, due: list[Due]) -> CatalogEntry | None:
        """Return the type to start now: the main one if that is due too, else the earliest."""
        soon = months_after(timezone.localdate(), SOON_MONTHS)
        main_is_due = any(entry.type == self.main and entry.is_before(soon) for entry in due)
        kind = self.main if main_is_due or not due else due[0].type
        return kind if kind and kind.selectable else None

    @functools.cached_property
    def _in_use(self) -> list[tuple[str, int | None]]:
        """Each pair of a scheme and an own interval that some structure has."""
        rows = Structure.objects.filter(organisation=self.organisation).order_by()
        return list(rows.values_list("scheme", "interval_months").distinct())

    @property
    def schemes(self) -> set[str]:
        """The keys of the schemes that the organisation's structures have."""
        return {scheme for scheme, _own_months in self._in_use}

    def _main_before(self, day: datetime.date) -> Q:
        if self.main is None:
            return _NO_STRUCTURE
        # A structure that never had one is due as long as it has an interval at all.
        lapsed, has_interval = _NO_STRUCTURE, Q(interval_months__isnull=False)
        for months in sorted({months for _scheme, months in self._in_use if months}):
            lapsed |= Q(interval_months=months, standing__last_main__lt=_lapsed_before(day, months))
        for scheme in sorted(self.schemes):
            if usual := self.months(self.main, scheme):
                since = _lapsed_before(day, usual)
                lapsed |= Q(scheme=scheme, interval_months=None, standing__last_main__lt=since)
                has_interval |= Q(scheme=scheme)
        return lapsed | Q(has_interval, standing__last_main=None)

    def _other_before(self, kind: CatalogEntry, day: datetime.date) -> Q:
        found = _NO_STRUCTURE
        done = Condition.objects.filter(structure=OuterRef("pk"), type=kind, main=False)
        for scheme in sorted(self.schemes):
            if months := self.months(kind, scheme):
                since = _lapsed_before(day, months)
                old_main = Q(standing__last_main__lt=since)
                only_this_type = Q(Exists(done), standing__last_main=None)
                done_since = Exists(done.filter(date__gte=since))
                found |= Q(old_main | only_this_type, ~done_since, scheme=scheme)
        return found

    def _main_comes_first(self, kind: CatalogEntry) -> Q:
        """Match structures whose main inspection falls due no later than this other type."""
        found = _NO_STRUCTURE
        done = Condition.objects.filter(Q(main=True) | Q(type=kind), structure=OuterRef("pk"))
        done = done.alias(day=_day_number_of("date"))
        for scheme in sorted(self.schemes):
            if months := self.months(kind, scheme):
                usual_months = self.months(self.main, scheme) or 0
                main_months = Coalesce(OuterRef("interval_months"), usual_months)
                main_day = _day_number_of(OuterRef("standing__last_main")) + _MONTH * main_months
                found |= Q(Exists(done.filter(day__gte=main_day - _MONTH * months)), scheme=scheme)
        return found

    def where(self, kind: CatalogEntry, *, overdue: bool) -> Q:
        """Match the structures for which `due_for` has this type as overdue, or else as due."""
        today = timezone.localdate()
        soon = months_after(today, SOON_MONTHS)
        rated = Q(organisation=self.organisation, standing__isnull=False)
        main_is_late, main_is_soon = self._main_before(today), self._main_before(soon)
        if kind == self.main:
            return rated & (main_is_late if overdue else main_is_soon & ~main_is_late)
        is_late = self._other_before(kind, today)
        if overdue:
            return rated & ~main_is_late & is_late
        gives_way = main_is_soon & self._main_comes_first(kind)
        return rated & ~main_is_late & self._other_before(kind, soon) & ~is_late & ~gives_way

    def where_any(self, *, overdue: bool) -> Q:
        """As `where`, for any type."""
        found = _NO_STRUCTURE
        for kind in self.types:
            found |= self.where(kind, overdue=overdue)
        return found


def with_due(structures: list[Structure]) -> dict[int, list[Due]]:
    """Return what is due next for each of these structures, by its id."""
    organisations = {structure.organisation_id for structure in structures}
    schedules = {pk: Schedule(pk) for pk in organisations}
    rated = inspected_among(Structure.objects.filter(pk__in=[row.pk for row in structures]))
    return {
        row.pk: schedules[row.organisation_id].due_for(rated[row.pk]) if row.pk in rated else []
        for row in structures
    }
