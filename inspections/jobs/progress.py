import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import Any

from django.conf import settings
from django.db import DatabaseError, connection
from django.utils import timezone

from inspections.actions.core.changes import lock_structure
from inspections.models import Job, JobStatus

from .write_turns import WriteTurns

_PULSE_SECONDS = 0.5


class Stopped(Exception):
    """The job was cancelled, or given to another worker."""


class Progress:
    """One attempt's hold on a job."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.fraction = 0.0
        self._pulsed = 0.0
        self._turns = WriteTurns()

    def pulse(self) -> None:
        """Store the progress and show that we are alive, twice a second at most."""
        if time.monotonic() - self._pulsed >= _PULSE_SECONDS:
            self._update()

    @contextmanager
    def kept_alive(self) -> Iterator[None]:
        """Show that we are alive, also in work that has no way to call `pulse`."""
        done = threading.Event()

        def beat() -> None:
            with suppress(Stopped):
                while not done.wait(settings.JOB_SILENCE_SECONDS / 4):
                    with suppress(DatabaseError), closing(connection):
                        self._update()

        (thread := threading.Thread(target=beat, daemon=True)).start()
        try:
            yield
        finally:
            done.set()
            thread.join()

    @contextmanager
    def writing(self) -> Iterator[None]:
        """A transaction that only takes place while the job is still ours.

        Between one and the next, other writers get their turn.
        """
        with self._turns.step():
            lock_structure(self.job.structure_id)
            self._update()
            yield

    @contextmanager
    def finishing(self) -> Iterator[None]:
        """The last transaction, so that the result and the status appear together."""
        self.fraction = 1.0
        with self._turns.step():
            lock_structure(self.job.structure_id)
            self._update(status=JobStatus.DONE)
            yield

    def _update(self, **fields: Any) -> None:
        self._pulsed = time.monotonic()
        ours = Job.objects.filter(
            pk=self.job.pk, status=JobStatus.RUNNING, attempts=self.job.attempts
        )
        if not ours.update(progress=round(self.fraction, 3), alive_at=timezone.now(), **fields):
            raise Stopped
