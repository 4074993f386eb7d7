"""The one place that works out what a step does to overdue inspections, and words it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, TypedDict

from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import LOCKED, CatalogEntry, Inspection, Structure
from inspections.ratings.registry import SCHEMES
from inspections.text_normalisation import grouped

from .due import Due, Inspected, Schedule, inspected_among

_MOST_NAMED = 10


class ClearedNews(TypedDict):
    """An overdue inspection that no longer is, or will not be after an approval."""

    about: Literal["overdue"]
    #: The id of its type, and that type's stored name.
    type: int
    name: str
    #: When it was due, or None if there never was one. When it is due next, or None if never.
    before: str | None
    after: str | None


#: By an unapproved inspection's id: the ids of the overdue types that its approval clears.
Clearing = dict[int, set[int]]


def _place_of(kind: CatalogEntry) -> int | None:
    """One main type may take the place of another, and the same inspection is then due."""
    return None if kind.complete else kind.pk


def _iso(due: Due | None) -> str | None:
    return due.date.isoformat() if due and due.date else None


def _cleared(before: list[Due], after: list[Due]) -> list[ClearedNews]:
    """An overdue main inspection stands for all others, so beside it nothing is cleared."""
    now = {_place_of(due.type): due for due in after}
    if None in now and now[None].overdue:
        return []
    news: list[ClearedNews] = []
    for due in before:
        # A type that is left out next time has given way to the main inspection.
        successor = now.get(_place_of(due.type)) or now.get(None)
        if due.overdue and not (successor and successor.overdue):
            news.append(
                {
                    "about": "overdue",
                    "type": due.type.pk,
                    "name": due.type.name,
                    "before": _iso(due),
                    "after": _iso(successor),
                }
            )
    return news


def _overdue_in_words(name: str, date: str | None) -> str:
    values = {"type": languages.entry_name(name), "date": date}
    if date is None:
        return _("“%(type)s” (never done)") % values
    return _("“%(type)s” (due on %(date)s)") % values


def _sentence(template: str, item: ClearedNews, **values: str) -> str:
    first = template % {"overdue": _overdue_in_words(item["name"], item["before"]), **values}
    if item["after"] is None:
        return f"{first} {_('It no longer has a due date.')}"
    return f"{first} {_('The next is due on %(date)s.') % {'date': item['after']}}"


def _without_name(inspected: Inspected) -> tuple[object, ...]:
    dates = inspected.last_main, *inspected.last_of_type.items()
    return inspected.scheme, inspected.interval_months, dates


@dataclass
class Cleared:
    """Collects the overdue inspections that a step clears, a structure at a time."""

    before: Schedule
    after: Schedule
    _sentences: list[str] = field(default_factory=list)
    _structures: int = 0
    #: A large stock has few different dates, and a catalog's step holds the write lock.
    _known: dict[object, list[ClearedNews]] = field(default_factory=dict)

    def compare(self, before: Inspected, after: Inspected | None) -> None:
        """Note one structure. `after` is None if it no longer has a rating."""
        key = _without_name(before), after and _without_name(after)
        if key not in self._known:
            now_due = self.after.due_for(after) if after else []
            self._known[key] = _cleared(self.before.due_for(before), now_due)
        news = self._known[key]
        self._structures += bool(news)
        if news and self._structures <= _MOST_NAMED:
            self._sentences += no_longer_overdue(before.name, news)

    def in_words(self) -> list[str]:
        """Word them by name and date. A long list is cut short, and begins with its count."""
        if self._structures <= _MOST_NAMED:
            return self._sentences
        text = _("An overdue inspection is cleared for %(count)s structures, such as these.")
        return [text % {"count": grouped(self._structures)}, *self._sentences]


@dataclass(frozen=True)
class DueDates:
    """What the due dates of some of an organisation's structures follow from, at one moment."""

    schedule: Schedule
    structures: dict[int, Inspected]


def due_dates(organisation: int, structure: int | None = None) -> DueDates:
    """Read those of one structure, or of all."""
    rows = Structure.objects.filter(organisation=organisation)
    rows = rows.filter(pk=structure) if structure else rows
    return DueDates(Schedule(organisation), inspected_among(rows))


def good_news(before: DueDates, after: DueDates) -> list[str]:
    """Word each interval that is gone, and each overdue inspection that no longer is."""
    cleared = Cleared(before.schedule, after.schedule)
    for pk, inspected in before.structures.items():
        cleared.compare(inspected, after.structures.get(pk))
    return [*_dropped_intervals(before.schedule, after.schedule), *cleared.in_words()]


def cleared_between(before: DueDates, after: DueDates, structure: int) -> list[ClearedNews]:
    """List the overdue inspections that one structure had, and has no longer."""
    was, now = (
        dates.schedule.due_for(dates.structures[structure]) if structure in dates.structures else []
        for dates in (before, after)
    )
    return _cleared(was, now)


def no_longer_overdue(name: str, news: list[ClearedNews]) -> list[str]:
    """Word what has been cleared for the structure of that name."""
    template = _("%(structure)s is no longer overdue for %(overdue)s.")
    return [_sentence(template, item, structure=name) for item in news]


def _dropped_intervals(before: Schedule, after: Schedule) -> Iterator[str]:
    """They matter even while nothing is overdue, since nothing ever will be."""
    remaining = {_place_of(kind): kind for kind in after.types}
    for kind in before.types:
        for scheme in sorted(after.schemes):
            months = before.months(kind, scheme)
            if months and not after.months(remaining.get(_place_of(kind)), scheme):
                text = _("%(scheme)s: “%(type)s” (every %(months)d months) never falls due again.")
                yield text % {
                    "scheme": _(SCHEMES[scheme].name),
                    "type": kind.label,
                    "months": months,
                }


class _Approvals:
    """What is due for a structure now, and what would be once an inspection is approved."""

    def __init__(self, structure: Structure) -> None:
        self._structure, self._schedule = structure, Schedule(structure.organisation_id)
        self._history = list(structure.conditions.defer("details"))
        self.now = self._schedule.next_for(structure, self._history)

    def after(self, inspection: Inspection) -> list[Due]:
        # A correction takes the place of its original.
        others = [row for row in self._history if row.inspection_id != inspection.pk]
        inspected, kind = Inspected.of(self._structure, others), inspection.type
        if kind:
            inspected = inspected.after(inspection.date, kind.current_id, main=kind.complete)
        return self._schedule.due_for(inspected)


def cleared_by(inspection: Inspection) -> list[ClearedNews]:
    """List the overdue inspections that approving this one clears."""
    if inspection.is_locked:
        return []
    approvals = _Approvals(inspection.structure)
    return _cleared(approvals.now, approvals.after(inspection))


def still_cleared(structure: Structure, news: list[ClearedNews]) -> list[ClearedNews]:
    """Keep those that have not become overdue again. An overdue main inspection stands for all."""
    overdue = [due.type for due in _Approvals(structure).now if due.overdue]
    if any(kind.complete for kind in overdue):
        return []
    return [item for item in news if item["type"] not in [kind.pk for kind in overdue]]


def left_overdue_by(inspection: Inspection) -> list[str]:
    """Word what is overdue even once this inspection is approved."""
    if inspection.is_locked:
        return []
    template = _("After its approval, the structure is overdue for %(overdue)s.")
    return [
        template % {"overdue": _overdue_in_words(due.type.name, _iso(due))}
        for due in _Approvals(inspection.structure).after(inspection)
        if due.overdue
    ]


def _cleared_in(structure: int) -> Iterator[tuple[Inspection, list[ClearedNews]]]:
    approvals = _Approvals(Structure._base_manager.get(pk=structure))
    if any(due.overdue for due in approvals.now):
        rows = Inspection.objects.filter(structure=structure).select_related("type")
        for inspection in rows.exclude(status__in=LOCKED).reverse():
            yield inspection, _cleared(approvals.now, approvals.after(inspection))


def clearing_in(structure: int) -> Clearing:
    """Return what approving each of the structure's inspections would clear."""
    return {row.pk: {item["type"] for item in news} for row, news in _cleared_in(structure)}


def newly_clearing(
    structure: int, before: Clearing
) -> Iterator[tuple[Inspection, list[ClearedNews]]]:
    """Yield each inspection whose approval clears more than it did, with what that is."""
    for inspection, news in _cleared_in(structure):
        if fresh := [item for item in news if item["type"] not in before.get(inspection.pk, ())]:
            yield inspection, fresh


def in_words(news: list[ClearedNews]) -> list[str]:
    """Word what an approval clears, by name and date."""
    return [_sentence(_("Its approval clears the overdue %(overdue)s."), item) for item in news]
