"""Announce good news that comes as a side effect: beforehand, and to the owner at approval.

A step is all that one request or one import does. An action says that it may have side effects
before it changes anything, and at the step's end the ratings and due dates are compared with
those of then.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from django.db import transaction
from django.utils.translation import gettext as _

from inspections.errors import Improves
from inspections.models import Cause, Improvement, Inspection, User
from inspections.queries import rating_effects
from inspections.queries.rating_effects import Part, Ratings
from inspections.queries.stock import due_effects, standing_effects
from inspections.queries.stock.due import Inspected, Schedule

__all__ = [
    "Cause",
    "Step",
    "asking_first",
    "step",
    "watch",
    "watch_due",
    "watch_findings",
    "watch_standing",
    "watch_types",
    "watch_visits",
]


@dataclass
class Step:
    user: User
    #: If it is set, every change to a record in this step is a side effect of it.
    cause: Cause | None = None
    #: The good news in words. It is filled when the step ends.
    effects: list[str] = field(default_factory=list)
    watched: dict[int, tuple[Cause, Ratings]] = field(default_factory=dict)
    #: Those of which only some findings may change, because they are carried.
    watched_in_part: dict[int, tuple[Cause, Part]] = field(default_factory=dict)
    #: By the ids of an organisation, and of a structure unless all are watched.
    watched_due: dict[tuple[int, int | None], due_effects.DueDates] = field(default_factory=dict)
    #: By an organisation's id, if only its inspection types change.
    watched_types: dict[int, due_effects.DueDates] = field(default_factory=dict)
    #: By a structure's id: what approving each of its inspections would have cleared.
    watched_visits: dict[int, tuple[Cause, due_effects.Clearing]] = field(default_factory=dict)
    #: By a structure's id: where it stood.
    watched_standing: dict[int, standing_effects.Stood | None] = field(default_factory=dict)


_current: ContextVar[Step | None] = ContextVar("step", default=None)
_asks_first: ContextVar[bool] = ContextVar("asks_first", default=False)


@contextmanager
def asking_first(wanted: bool) -> Iterator[None]:
    """Refuse a step in this block that brings good news, so that its user can be asked first."""
    token = _asks_first.set(wanted)
    try:
        yield
    finally:
        _asks_first.reset(token)


@contextmanager
def step(user: User, cause: Cause | None = None) -> Iterator[Step]:
    """Run the block in a transaction, as one step or as a part of the step that is under way."""
    if running := _current.get():
        with transaction.atomic():
            yield running
        return
    token = _current.set(started := Step(user, cause))
    try:
        with transaction.atomic():
            yield started
            _announce(started)
    finally:
        _current.reset(token)


def is_under_way() -> bool:
    return _current.get() is not None


def _running() -> Step:
    running = _current.get()
    assert running, "Side effects are announced at the end of a step."
    return running


def watch(
    inspection: Inspection,
    cause: Cause,
    before: Ratings | None = None,
    apart_from: Collection[int] = (),
) -> None:
    """Note how the inspection stands, unless this step has done so. Hold its lock."""
    running = _running()
    if inspection.pk in running.watched:
        return
    cause = running.cause or cause
    if inspection.pk in running.watched_in_part:
        cause, part = running.watched_in_part.pop(inspection.pk)
        before = part.with_the_rest(inspection.pk)
    before = before or rating_effects.ratings_of(inspection.pk)
    for number in apart_from:
        before.findings.pop(number, None)
    running.watched[inspection.pk] = cause, before


def watch_findings(inspections: Collection[Inspection], findings: set[int], cause: Cause) -> None:
    """As `watch`, for inspections of one structure in which only these findings will change.

    For a group that is rated anew, name an open finding of it. The inspections hold their stored
    ratings.
    """
    running = _running()
    unwatched = [inspection for inspection in inspections if inspection.pk not in running.watched]
    for pk, part in rating_effects.parts_of(unwatched, findings).items():
        _cause, first = running.watched_in_part.setdefault(pk, (running.cause or cause, part))
        first.extend(part.rows)


def watch_due(organisation: int, structure: int | None = None) -> None:
    """Note what is due for one structure, or for all, unless this step has done so."""
    watched = _running().watched_due
    if (organisation, structure) not in watched:
        watched[organisation, structure] = due_effects.due_dates(organisation, structure)


def watch_standing(structure: int) -> None:
    """Note the structure's rating, unless this step has done so."""
    _running().watched_standing.setdefault(structure, standing_effects.standing_of(structure))


def watch_types(organisation: int, structures: dict[int, Inspected]) -> None:
    """As `watch_due`, where only the inspection types change. `structures` has the rated ones."""
    watched = _running().watched_types
    if organisation not in watched:
        watched[organisation] = due_effects.DueDates(Schedule(organisation), structures)


def watch_visits(structure: int, cause: Cause) -> None:
    """Note which overdue inspections the structure's unapproved ones would clear. Hold its lock."""
    running = _running()
    if structure not in running.watched_visits:
        clearing = due_effects.clearing_in(structure)
        running.watched_visits[structure] = running.cause or cause, clearing


def _announce(ended: Step) -> None:
    improvements = _announce_ratings(ended)
    for structure, (cause, clearing) in ended.watched_visits.items():
        for inspection, news in due_effects.newly_clearing(structure, clearing):
            improvements.append(_note(ended, inspection, cause, news, due_effects.in_words(news)))
    for structure, stood in ended.watched_standing.items():
        ended.effects += standing_effects.good_news(stood, standing_effects.standing_of(structure))
    for watched, before in ended.watched_due.items():
        ended.effects += due_effects.good_news(before, due_effects.due_dates(*watched))
    for organisation, before in ended.watched_types.items():
        after = replace(before, schedule=Schedule(organisation))
        ended.effects += due_effects.good_news(before, after)
    if ended.effects and _asks_first.get():
        raise Improves(ended.effects)
    Improvement.objects.bulk_create(improvements)


def _announce_ratings(ended: Step) -> list[Improvement]:
    if not (ended.watched or ended.watched_in_part):
        return []
    # A part of the step may have been rolled back, with an inspection that it had started.
    watched = Inspection.objects.filter(pk__in=[*ended.watched, *ended.watched_in_part]).reverse()
    parts = {pk: part for pk, (_cause, part) in ended.watched_in_part.items()}
    found = rating_effects.good_news_of_parts(
        {row: parts[row.pk] for row in watched if row.pk in parts}
    )
    for inspection in watched:
        if inspection.pk in ended.watched:
            _cause, before = ended.watched[inspection.pk]
            now = rating_effects.ratings_of(inspection.pk)
            found[inspection] = rating_effects.good_news(before, now)
    causes = {
        pk: cause
        for pk, (cause, _before) in (*ended.watched.items(), *ended.watched_in_part.items())
    }
    types = rating_effects.types_of_closed(found)
    return [
        _note(ended, row, causes[row.pk], news, rating_effects.in_words(news, row, types[row.pk]))
        for row in watched
        if (news := found[row])
    ]


def _note(
    ended: Step, inspection: Inspection, cause: Cause, news: object, sentences: list[str]
) -> Improvement:
    """Keep the words for the step's user, and return the news as the approval will show it."""
    ended.effects += [
        _("Inspection of %(day)s: %(effect)s") % {"day": inspection.day, "effect": sentence}
        for sentence in sentences
    ]
    return Improvement(
        inspection=inspection, revision=inspection.revision, cause=cause, news=news, by=ended.user
    )
