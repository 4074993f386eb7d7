"""Start the queued jobs in their turn, each in a process, and watch over them."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.db import connection

from inspections.errors import as_refusal
from inspections.models import Job, JobStatus
from inspections.queries.job_lanes import ActiveJob, Lane, active_jobs, next_in

from . import runner
from .job_process import JobProcess

log = logging.getLogger(__name__)

_LOOK_SECONDS = 0.25
#: A short job that has run for longer gives way to one that finds no free place.
SHORT_SECONDS = 8
#: For a cancelled job to end by itself, before its process is killed.
_GRACE_SECONDS = 1
#: Starting a process takes a second, so one stays for the next job, unless it has grown large.
_IDLE_SECONDS, _IDLE_BYTES = 300, 150 * 2**20
_ANY_QUEUED = f"SELECT 1 FROM {Job._meta.db_table} WHERE status = 'queued' LIMIT 1"


@dataclass
class _Attempt:
    job: int
    number: int
    lane: Lane
    process: JobProcess
    #: When the job was first seen to be no longer ours.
    lost_at: float | None = None


class Dispatcher:
    def __init__(self) -> None:
        self._attempts: list[_Attempt] = []
        self._idle: JobProcess | None = None
        self._served: dict[int | None, float] = {}
        self._woken = threading.Event()
        self._stopping = False

    def wake(self) -> None:
        self._woken.set()

    def stop(self) -> None:
        """Start no more jobs. `work` returns when those that run have ended."""
        self._stopping = True
        self.wake()

    def work(self) -> None:
        while self._attempts or not self._stopping:
            self._woken.clear()
            try:
                self.look()
            except Exception as error:
                # Above all a lock that is held for long. The jobs are still there afterwards.
                log.error("Jobs could not be started: %r", error, exc_info=not as_refusal(error))
                connection.close()
                time.sleep(1)
            self._woken.wait(_LOOK_SECONDS)
        self._drop_idle()
        connection.close()

    def look(self) -> None:
        """Clear away what has ended, and fill the free places."""
        for attempt in list(self._attempts):
            self._watch(attempt)
        if self._idle and time.monotonic() - self._idle.since > _IDLE_SECONDS:
            self._drop_idle()
        while not self._stopping and _any_queued() and self._start_next():
            pass

    def _watch(self, attempt: _Attempt) -> None:
        process = attempt.process
        if not process.is_busy:
            self._attempts.remove(attempt)
            self._put_aside(process)
        elif not process.is_alive:
            log.error("The process of job %d has died.", attempt.job)
            self._interrupt(attempt)
        elif attempt.lost_at is None:
            # One that is done or has failed may still be tidying up.
            ours = (JobStatus.RUNNING, JobStatus.DONE, JobStatus.FAILED)
            held = Job.objects.filter(pk=attempt.job, attempts=attempt.number, status__in=ours)
            attempt.lost_at = None if held.exists() else time.monotonic()
        elif time.monotonic() - attempt.lost_at > _GRACE_SECONDS:
            self._kill(attempt)

    def _start_next(self) -> bool:
        """Return whether the queue has changed."""
        jobs, here = active_jobs(), {attempt.job for attempt in self._attempts}
        for lane in Lane:
            if not (job := next_in(jobs, lane, here, self._served)):
                continue
            running = [attempt for attempt in self._attempts if attempt.lane is lane]
            if len(running) < lane.places:
                return self._start(job)
            if lane is Lane.SHORT and (overlong := _overlong(running)):
                self._interrupt(overlong)
                return True
        return False

    def _start(self, job: ActiveJob) -> bool:
        """Return False while a process is starting. Until then the job stays free for others."""
        if self._idle is None:
            self._idle = JobProcess(self.wake)
        if not self._idle.is_alive:
            self._drop_idle()
            raise ChildProcessError("The process for the next job has died.")
        if self._idle.is_busy:
            return False
        if not runner.claim(job.id, job.attempts):
            return True
        process, self._idle = self._idle, None
        self._served[job.organisation] = time.monotonic()
        self._attempts.append(attempt := _Attempt(job.id, job.attempts + 1, job.lane, process))
        try:
            process.run(attempt.job, attempt.number)
        except OSError:
            self._interrupt(attempt)
            raise
        return True

    def _kill(self, attempt: _Attempt) -> None:
        self._attempts.remove(attempt)
        attempt.process.close()

    def _interrupt(self, attempt: _Attempt) -> None:
        self._kill(attempt)
        runner.queue_again(Job.objects.filter(pk=attempt.job, attempts=attempt.number))

    def _put_aside(self, process: JobProcess) -> None:
        if process.memory_bytes > _IDLE_BYTES:
            process.close()
            return
        process.clear_scratch()
        self._drop_idle()
        self._idle = process

    def _drop_idle(self) -> None:
        if self._idle:
            self._idle.close()
        self._idle = None


def _overlong(running: list[_Attempt]) -> _Attempt | None:
    """Of the short jobs that have had their time, return the one that loses least by giving way."""
    limit = time.monotonic() - SHORT_SECONDS
    overlong = [attempt for attempt in running if attempt.process.since < limit]
    return max(overlong, key=lambda attempt: attempt.process.since, default=None)


def _any_queued() -> bool:
    """Without building a query, which adds up when idle."""
    with connection.cursor() as cursor:
        cursor.execute(_ANY_QUEUED)
        return cursor.fetchone() is not None


@contextmanager
def dispatching() -> Iterator[None]:
    """Run jobs beside the caller, who takes the queue's tasks. On leaving, let the jobs end."""
    dispatcher = Dispatcher()
    (thread := threading.Thread(target=dispatcher.work, daemon=True)).start()
    is_forced = False
    try:
        with runner.left_to(dispatcher.wake):
            yield
    except SystemExit as ending:
        is_forced = bool(ending.code)  # A second signal, while the first was still being obeyed.
        raise
    finally:
        dispatcher.stop()
        while thread.is_alive() and not is_forced:
            thread.join(0.2)  # Windows delivers no second Ctrl+C to an endless wait.
