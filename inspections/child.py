"""Run native parsers in a child process, under limits on time and memory.

The parent iterates over `run_child`. The child module passes its work to `serve`, and sends
JSON records through the function that it is given.
"""

import contextlib
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Generator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import IO, Any

import psutil

from inspections.messages import BadInput, gettext_noop

Record = dict[str, Any]
Send = Callable[[Record], None]

_TICK_SECONDS = 0.1


@dataclass(frozen=True)
class Limits:
    seconds: float
    memory_bytes: int


class ChildCrashed(BadInput):
    """The parser died or hit a limit. `log` holds the end of what it printed."""

    log = ""


def child_environment() -> dict[str, str]:
    """Lets a child import this package from wherever the parent did."""
    package_root = str(Path(__file__).resolve().parent.parent)
    path = os.pathsep.join(filter(None, [package_root, os.environ.get("PYTHONPATH")]))
    return {**os.environ, "PYTHONPATH": path}


def run_child(
    module: str,
    arguments: Sequence[str | Path],
    limits: Limits,
    on_tick: Callable[[], None] = lambda: None,
) -> Generator[Record, None, None]:
    """Yield the child's records as they come. An exception from `on_tick` ends the child."""
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", module, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
            env={**child_environment(), "OPENBLAS_NUM_THREADS": "1"},
        )
        with process:
            try:
                yield from _follow(process, limits, on_tick)
            except ChildCrashed as error:
                log.seek(max(0, log.seek(0, os.SEEK_END) - 4000))
                error.log = log.read().decode(errors="replace")
                raise
            finally:
                for member in _family(process.pid) if process.poll() is None else []:
                    with contextlib.suppress(psutil.Error):
                        member.kill()


def _follow(
    process: "subprocess.Popen[bytes]", limits: Limits, on_tick: Callable[[], None]
) -> Generator[Record, None, None]:
    lines: queue.Queue[bytes] = queue.Queue()
    threading.Thread(target=_read_lines, args=(process.stdout, lines), daemon=True).start()
    started = checked = time.monotonic()
    while True:
        if time.monotonic() - checked >= _TICK_SECONDS:
            checked = time.monotonic()
            on_tick()
            _enforce(process.pid, checked - started, limits)
        try:
            line = lines.get(timeout=_TICK_SECONDS)
        except queue.Empty:
            continue
        if not line.endswith(b"\n"):
            break
        record = json.loads(line)
        if refusal := record.get("refusal"):
            raise BadInput(refusal["template"], **refusal["values"])
        yield record
    if process.wait() != 0:
        raise ChildCrashed(gettext_noop("The file could not be read: it crashed the reader."))


def _read_lines(stream: IO[bytes], lines: "queue.Queue[bytes]") -> None:
    with contextlib.suppress(ValueError):  # The stream is closed when the parent gives up.
        for line in stream:
            lines.put(line)
    lines.put(b"")


def _family(pid: int) -> list[psutil.Process]:
    try:
        process = psutil.Process(pid)
        return [process, *process.children(recursive=True)]
    except psutil.Error:
        return []


def _enforce(pid: int, elapsed: float, limits: Limits) -> None:
    if elapsed > limits.seconds:
        raise ChildCrashed(
            gettext_noop("Reading the file took longer than the limit of %(seconds)d seconds."),
            seconds=limits.seconds,
        )
    used = 0
    for member in _family(pid):
        with contextlib.suppress(psutil.Error):
            used += member.memory_info().rss
    if used > limits.memory_bytes:
        raise ChildCrashed(
            gettext_noop("Reading the file needed more than the limit of %(mb)d MB of memory."),
            mb=limits.memory_bytes // 2**20,
        )


def serve(work: Callable[[Send], None]) -> None:
    """Run `work` as the child, then exit."""
    channel = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)  # Native libraries print on standard output, which would corrupt the records.
    threading.Thread(target=exit_with_parent, daemon=True).start()

    def send(record: Record) -> None:
        channel.write(json.dumps(record) + "\n")
        channel.flush()

    try:
        work(send)
    except BadInput as error:
        send({"refusal": asdict(error.message)})
    os._exit(0)  # Freeing a large model object by object takes seconds.


def exit_with_parent() -> None:
    os.read(0, 1)  # The parent never writes, so this returns when it is gone.
    os._exit(1)
