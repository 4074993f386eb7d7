"""Keep a worker running beside the web server."""

import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from inspections.child_process import child_environment, yield_to_web


@contextmanager
def running_worker() -> Iterator[None]:
    """Start `dim worker`, and again whenever it dies. It ends with us, even if we are killed."""
    stopping = threading.Event()
    command = [sys.executable, "-P", "-m", "dim_site", "worker", "--until-input-closes"]

    def supervise() -> None:
        # The pause also lets the web server finish starting first.
        while not stopping.wait(0.5):
            with subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=sys.stderr, env=child_environment()
            ) as worker:
                yield_to_web(worker.pid)
                while worker.poll() is None and not stopping.wait(0.2):
                    pass

    thread = threading.Thread(target=supervise, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join(5)
