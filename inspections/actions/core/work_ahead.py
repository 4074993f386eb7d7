"""Keep slow geometry out of the write lock, which on SQLite every other writer waits for.

Only under the lock does an action know what it needs, as it merges edits and carries forward.
So it runs once to note that, and is rolled back. The work is done, and then it runs again.
"""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from inspections.errors import Invalid

from . import side_effects

P = ParamSpec("P")
T = TypeVar("T")

#: After so many, the record keeps changing under the action, which then works under the lock.
_TRIALS = 3


@dataclass
class _Work:
    wanted: dict[str, Callable[[], Any]] = field(default_factory=dict)
    #: What each piece of work has returned, or how it has refused.
    done: dict[str, Any] = field(default_factory=dict)
    may_wait: bool = True

    def do_wanted(self) -> None:
        while self.wanted:
            key, work = self.wanted.popitem()
            try:
                self.done[key] = work()
            except Invalid as refusal:
                self.done[key] = refusal


class _WorkIsWanted(Exception):
    """Rolls a trial back."""


_current: ContextVar[_Work | None] = ContextVar("work_ahead", default=None)


def working_ahead(action: Callable[P, T]) -> Callable[P, T]:
    """Mark an action that can run again after a rollback. Inside another step it runs as it is."""

    @wraps(action)
    def run(*args: P.args, **kwargs: P.kwargs) -> T:
        if _current.get() or side_effects.is_under_way():
            return action(*args, **kwargs)
        token = _current.set(work := _Work())
        try:
            for _trial in range(_TRIALS):
                try:
                    return action(*args, **kwargs)
                except _WorkIsWanted:
                    work.do_wanted()
            work.may_wait = False
            return action(*args, **kwargs)
        finally:
            _current.reset(token)

    return run


def result_of(key: str, work: Callable[[], T], meanwhile: T) -> T:
    """Return the work's result, or `meanwhile` in a trial. The key must hold all of its input."""
    ahead = _current.get()
    if ahead and key in ahead.done:
        if isinstance(result := ahead.done[key], Invalid):
            raise result
        return result
    if ahead and ahead.may_wait:
        ahead.wanted[key] = work
        return meanwhile
    return work()


def end_trial() -> None:
    """Roll the action back if it has had to go on without a result."""
    ahead = _current.get()
    if ahead and ahead.wanted:
        raise _WorkIsWanted
