"""Announce good news that comes as a side effect: beforehand, and to the owner at approval.

A step is all that one request or one import does. An action says that it may have side effects
before it changes anything, and at the step's end the ratings are compared with those of then.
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

__all__ = ["Cause", "Step", "asking_first", "step", "watch"]


@dataclass
class Step:
    user: User
    #: If it is set, every change to a record in this step is a side effect of it.
    cause: Cause | None = None
    #: The good news in words. It is filled when the step ends.
    effects: list[str] = field(default_factory=list)
    watched: dict[int, tuple[Cause, Ratings]] = field(default_factory=dict)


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


def watch(
    inspection: Inspection,
    cause: Cause,
    before: Ratings | None = None,
    apart_from: Collection[int] = (),
) -> None:
    """Note how the inspection stands, unless this step has done so. Hold its lock."""
    running = _current.get()
    assert running, "Side effects are announced at the end of a step."
    if inspection.pk not in running.watched:
        before = before or rating_effects.ratings_of(inspection.pk)
        for number in apart_from:
            before.findings.pop(number, None)
        running.watched[inspection.pk] = running.cause or cause, before


def _announce(ended: Step) -> None:
    # A part of the step may have been rolled back, with an inspection that it had started.
    watched = Inspection.objects.filter(pk__in=ended.watched).reverse() if ended.watched else []
    for inspection in watched:
        cause, before = ended.watched[inspection.pk]
        if news := rating_effects.good_news(before, rating_effects.ratings_of(inspection.pk)):
            Improvement.objects.create(
                inspection=inspection,
                revision=inspection.revision,
                cause=cause,
                news=news,
                by=ended.user,
            )
            ended.effects += [
                _("Inspection of %(day)s: %(effect)s") % {"day": inspection.day, "effect": effect}
                for effect in rating_effects.in_words(news, inspection)
            ]
    if ended.effects and _asks_first.get():
        raise Improves(ended.effects)
