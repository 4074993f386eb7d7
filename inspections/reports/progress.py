"""How the making of a file tells how far it has come."""

from collections.abc import Callable

#: Takes a fraction from 0 to 1. It is called often, and may raise to stop the work.
OnProgress = Callable[[float], None]


def unwatched(fraction: float) -> None:
    """Ignore the progress, as a request that waits for the file does."""


def between(on_progress: OnProgress, start: float, end: float) -> OnProgress:
    """Let one step count from 0 to 1, while the whole goes from `start` to `end`."""
    return lambda fraction: on_progress(start + (end - start) * fraction)
