"""Announce good news that comes as a side effect: beforehand, and to the owner at approval.

A step is all that one request or one import does. An action says that it may have side effects
before it changes anything, and at the step's end the ratings and due dates are compared with
those of then.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from django.db import transaction
from django.utils.translation import gettext as _

from inspections.errors import Improves
from inspections.models import Cause, Improvement, Inspection, User
from inspections.queries import rating_effects
from inspections.queries.rating_effects import Ratings
from inspections.queries.stock import due_effects

__all__ = ["Cause", "Step", "asking_first", "step", "watch", "watch_due", "watch_visits"]


@dataclass
class Step:
    user: User
    #: If it is set, every change to a record in this step is a side effect of it.
    cause: Cause | None = None
    #: The good news in words. It is filled when the step ends.
    effects: list[str] = field(default_factory=list)
    watched: dict[int, tuple[Cause, Ratings]] = field(default_factory=dict)
    #: By the ids of an organisation, and of a structure unless all are watched.
    watched_due: dict[tuple[int, int | None], due_effects.DueDates] = field(default_factory=dict)
    #: By a structure's id: what approving each of its inspections would have cleared.
    watched_visits: dict[int, tuple[Cause, due_effects.Clearing]] = field(default_factory=dict)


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
    if inspection.pk not in running.watched:
        before = before or rating_effects.ratings_of(inspection.pk)
        for number in apart_from:
            before.findings.pop(number, None)
        running.watched[inspection.pk] = running.cause or cause, before


def watch_due(organisation: int, structure: int | None = None) -> None:
    """Note what is due for one structure, or for all, unless this step has done so."""
    watched = _running().watched_due
    if (organisation, structure) not in watched:
        watched[organisation, structure] = due_effects.due_dates(organisation, structure)


def watch_visits(structure: int, cause: Cause) -> None:
    """Note which overdue inspections the structure's unapproved ones would clear. Hold its lock."""
    running = _running()
    if structure not in running.watched_visits:
        clearing = due_effects.clearing_in(structure)
        running.watched_visits[structure] = running.cause or cause, clearing


def _announce(ended: Step) -> None:
    _announce_ratings(ended)
    for structure, (cause, clearing) in ended.watched_visits.items():
        for inspection, news in due_effects.newly_clearing(structure, clearing):
            _note(ended, inspection, cause, news, due_effects.in_words(news))
    for watched, before in ended.watched_due.items():
        ended.effects += due_effects.good_news(before, due_effects.due_dates(*watched))
    if ended.effects and _asks_first.get():
        raise Improves(ended.effects)


def _announce_ratings(ended: Step) -> None:
    # A part of the step may have been rolled back, with an inspection that it had started.
    watched = Inspection.objects.filter(pk__in=ended.watched).reverse() if ended.watched else []
    for inspection in watched:
        cause, before = ended.watched[inspection.pk]
        if news := rating_effects.good_news(before, rating_effects.ratings_of(inspection.pk)):
            _note(ended, inspection, cause, news, rating_effects.in_words(news, inspection))


def _note(
    ended: Step, inspection: Inspection, cause: Cause, news: object, sentences: list[str]
) -> None:
    """Keep the news for the approval, and its words for the step's user."""
    Improvement.objects.create(
        inspection=inspection, revision=inspection.revision, cause=cause, news=news, by=ended.user
    )
    ended.effects += [
        _("Inspection of %(day)s: %(effect)s") % {"day": inspection.day, "effect": sentence}
        for sentence in sentences
    ]
