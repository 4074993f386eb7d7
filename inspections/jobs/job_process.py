"""A process that runs a worker's jobs, one at a time.

In a thread, minutes of Python would slow all other jobs and the mail, could not be stopped, and
would never give their memory back.
"""

import contextlib
import gc
import json
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path

import django
from django.conf import settings
from django.db import connections

from inspections import child_process


class JobProcess:
    """The worker's end. `on_end` is called from another thread when it is free, or dead."""

    def __init__(self, on_end: Callable[[], None]) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=child_process.child_environment(),
        )
        child_process.yield_to_web(self._process.pid)
        self._scratch = contextlib.ExitStack()
        #: Whether it is still starting, or runs a job.
        self.is_busy = True
        #: When that last changed, by `time.monotonic`.
        self.since = time.monotonic()
        threading.Thread(target=self._listen, args=[on_end], daemon=True).start()
        self._ask({})  # It answers once it is ready.

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    @property
    def memory_bytes(self) -> int:
        return child_process.memory_bytes(self._process.pid)

    def run(self, job_id: int, attempt: int) -> None:
        """Hand over a job that has been claimed."""
        self.is_busy, self.since = True, time.monotonic()
        # A folder for each job, so that one which is killed leaves nothing behind.
        folder = self._scratch.enter_context(
            tempfile.TemporaryDirectory(
                dir=settings.FILE_UPLOAD_TEMP_DIR, ignore_cleanup_errors=True
            )
        )
        self._ask({"job": job_id, "attempt": attempt, "scratch": folder})

    def _ask(self, request: child_process.Record) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError):  # It has died, which `is_alive` will show.
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()

    def clear_scratch(self) -> None:
        self._scratch.close()

    def close(self) -> None:
        """End it and its children, whatever they are doing."""
        if self.is_alive:
            child_process.kill_family(self._process.pid)
        self._process.wait()
        assert self._process.stdin
        with contextlib.suppress(OSError):  # A request that it never read.
            self._process.stdin.close()
        self.clear_scratch()

    def _listen(self, on_end: Callable[[], None]) -> None:
        assert self._process.stdout
        with self._process.stdout as answers:
            for _answer in answers:
                self.since, self.is_busy = time.monotonic(), False
                on_end()
        on_end()


def _answer(request: child_process.Record) -> child_process.Record:
    from .runner import run_claimed

    if not request:
        return {}
    settings.FILE_UPLOAD_TEMP_DIR = Path(request["scratch"])
    try:
        run_claimed(request["job"], request["attempt"])
    finally:
        connections.close_all()
    return {}


if __name__ == "__main__":
    # Ctrl+C, and systemd's SIGTERM, reach the whole family. The worker lets its jobs end, and
    # takes this process along.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.SIG_IGN)
    gc.set_threshold(20_000, 5, 5)  # As for the `dim` command.
    django.setup()
    child_process.serve_requests(_answer)
