"""Write in steps, so that other writers get their turn."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

#: SQLite keeps no line of writers: each tries again after up to 0.1 s. So after holding the lock
#: for `_TURN_SECONDS`, we leave it free for long enough that all of them try.
_TURN_SECONDS, _GAP_SECONDS = 0.2, 0.12
_LONGEST_GAP_SECONDS = 1.0


class WriteTurns:
    def __init__(self) -> None:
        # For how long we have held the write lock since the last gap, and when the next would end.
        self._held = self._gap_ends = 0.0

    @contextmanager
    def step(self) -> Iterator[None]:
        """A transaction, which first leaves a gap if one is due."""
        if connection.vendor != "sqlite" or connection.in_atomic_block:
            with transaction.atomic():
                yield
            return
        rest_of_gap = self._gap_ends - time.monotonic()
        if rest_of_gap <= 0 or self._held >= _TURN_SECONDS:
            time.sleep(max(0, rest_of_gap))
            self._held = 0
        asked = time.monotonic()
        with transaction.atomic():
            waited = time.monotonic() - asked
            yield
        self._held += time.monotonic() - asked
        # If we had to wait, another job may be writing in steps too, and will use part of our gap.
        self._gap_ends = time.monotonic() + min(_GAP_SECONDS + waited, _LONGEST_GAP_SECONDS)
