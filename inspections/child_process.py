"""Run native parsers in a child process, under limits on time and memory.

The parent iterates over `run_child`. The child module passes its work to `serve`, and sends
JSON records through the function that it is given.

For many short tasks, starting Python costs more than the work. Then the parent asks a
`ReusedChild`, and the child module passes its work to `serve_requests`.
"""

import atexit
import contextlib
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import IO, Any

import psutil

from inspections.messages import BadInput, Message, gettext_noop

Record = dict[str, Any]
Send = Callable[[Record], None]

_TICK_SECONDS = 0.1
_IDLE_SECONDS = 120
_DYING_SECONDS = 5
_NICENESS = 5
#: A child that holds more after a task is ended, which is the one sure way to get it back.
_IDLE_BYTES = 400 * 2**20
_CRASHED = gettext_noop("The file could not be read: it crashed the reader.")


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
    with contextlib.closing(_Child(module, arguments)) as child:
        yield from child.follow(limits, on_tick)


class ReusedChild:
    """Children that stay for a while to answer requests: one for each thread that is asking."""

    def __init__(self, module: str, limits: Limits) -> None:
        self._module, self._limits = module, limits
        self._idle: dict[_Child, threading.Timer] = {}
        self._lock = threading.Lock()
        atexit.register(self.close)

    def ask(self, request: Record) -> Record:
        """The limits hold for each request. A crash costs only this one."""
        child = self._take()
        try:
            answer = child.ask(request, self._limits)
        except BaseException as error:
            if isinstance(error, BadInput) and not isinstance(error, ChildCrashed):
                self._put_back(child)
            else:
                child.close()
            raise
        self._put_back(child)
        return answer

    def close(self) -> None:
        """End the children that are idle."""
        for child in list(self._idle):
            self._retire(child)

    def _take(self) -> "_Child":
        with self._lock:
            while self._idle:
                child, timer = self._idle.popitem()
                timer.cancel()
                if child.process.poll() is None:
                    return child
                child.close()
        return _Child(self._module, [])

    def _put_back(self, child: "_Child") -> None:
        if memory_bytes(child.process.pid) > _IDLE_BYTES:
            child.close()
            return
        with self._lock:
            self._idle[child] = timer = threading.Timer(_IDLE_SECONDS, self._retire, [child])
            timer.daemon = True
            timer.start()

    def _retire(self, child: "_Child") -> None:
        with self._lock:
            timer = self._idle.pop(child, None)
        if timer:
            timer.cancel()
            child.close()


def yield_to_web(pid: int) -> None:
    """Long work gets the processor after the web process, which carries the meetings."""
    with contextlib.suppress(psutil.Error):
        psutil.Process(pid).nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", _NICENESS))


class _Child:
    def __init__(self, module: str, arguments: Sequence[str | Path]) -> None:
        with contextlib.ExitStack() as stack:
            self._log = stack.enter_context(tempfile.TemporaryFile())
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", module, *map(str, arguments)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env={**child_environment(), "OPENBLAS_NUM_THREADS": "1"},
            )
            stack.enter_context(self.process)
            self._resources = stack.pop_all()
        yield_to_web(self.process.pid)
        self._lines: queue.Queue[bytes] = queue.Queue()
        reading = (self.process.stdout, self._lines)
        threading.Thread(target=_read_lines, args=reading, daemon=True).start()

    def ask(self, request: Record, limits: Limits) -> Record:
        assert self.process.stdin
        with contextlib.suppress(OSError):  # It has died, which following it will show.
            self.process.stdin.write(json.dumps(request).encode() + b"\n")
            self.process.stdin.flush()
        for answer in self.follow(limits, lambda: None):
            return answer
        raise ChildCrashed(_CRASHED)

    def follow(self, limits: Limits, on_tick: Callable[[], None]) -> Generator[Record, None, None]:
        try:
            yield from self._records(limits, on_tick)
        except ChildCrashed as error:
            self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - 4000))
            error.log = self._log.read().decode(errors="replace")
            raise

    def close(self) -> None:
        if self.process.poll() is None:
            kill_family(self.process.pid)
        with contextlib.suppress(BrokenPipeError):  # A request that it never read.
            self._resources.close()

    def _records(self, limits: Limits, on_tick: Callable[[], None]) -> Iterator[Record]:
        started = checked = time.monotonic()
        while True:
            if time.monotonic() - checked >= _TICK_SECONDS:
                checked = time.monotonic()
                on_tick()
                _enforce(self.process.pid, checked - started, limits)
            try:
                line = self._lines.get(timeout=_TICK_SECONDS)
            except queue.Empty:
                continue
            if not line.endswith(b"\n"):
                break
            record = json.loads(line)
            if refusal := record.get("refusal"):
                raise BadInput(refusal["template"], **Message.of(refusal).values)
            yield record
        if self.process.wait() != 0:
            raise ChildCrashed(_CRASHED)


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


def kill_family(pid: int) -> None:
    """Kill a process and its descendants, and wait until they have let go of their files."""
    family = _family(pid)
    for member in family:
        with contextlib.suppress(psutil.Error):
            member.kill()
    deadline = time.monotonic() + _DYING_SECONDS
    for member in family[1:]:  # The caller waits for the first, which is its own child.
        with contextlib.suppress(psutil.Error):
            while member.is_running() and member.status() != psutil.STATUS_ZOMBIE:
                if time.monotonic() > deadline:
                    return
                time.sleep(0.005)


def memory_bytes(pid: int) -> int:
    """Count the descendants too: on Windows a virtual environment's Python only starts another."""
    used = 0
    for member in _family(pid):
        with contextlib.suppress(psutil.Error):
            used += member.memory_info().rss
    return used


def _enforce(pid: int, elapsed: float, limits: Limits) -> None:
    if elapsed > limits.seconds:
        raise ChildCrashed(
            gettext_noop("Reading the file took longer than the limit of %(seconds)d seconds."),
            seconds=limits.seconds,
        )
    if memory_bytes(pid) > limits.memory_bytes:
        raise ChildCrashed(
            gettext_noop("Reading the file needed more than the limit of %(mb)d MB of memory."),
            mb=limits.memory_bytes // 2**20,
        )


def serve(work: Callable[[Send], None]) -> None:
    """Run `work` as the child, then exit."""
    send = _open_channel()
    watch_parent()
    try:
        work(send)
    except BadInput as error:
        send({"refusal": asdict(error.message)})
    os._exit(0)  # Freeing a large model object by object takes seconds.


def serve_requests(answer: Callable[[Record], Record]) -> None:
    """Run as a `ReusedChild`, until the parent is gone."""
    send = _open_channel()
    pipe = os.fdopen(_take_standard_input(), "rb")
    requests: queue.Queue[bytes] = queue.Queue()

    def listen() -> None:
        _read_lines(pipe, requests)
        os._exit(1)

    threading.Thread(target=listen, daemon=True).start()
    try:
        while line := requests.get():
            try:
                send(answer(json.loads(line)))
            except BadInput as error:
                send({"refusal": asdict(error.message)})
    except Exception:
        traceback.print_exc()
    os._exit(1)  # An ordinary exit would wait for the thread that reads the pipe.


def _open_channel() -> Send:
    channel = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)  # Native libraries print on standard output, which would corrupt the records.

    def send(record: Record) -> None:
        channel.write(json.dumps(record) + "\n")
        channel.flush()

    return send


def _take_standard_input() -> int:
    """Move the parent's pipe to a descriptor of our own, and leave the null device in its place.

    The Fortran runtime of numpy and scipy inspects standard input as it loads. On Windows that
    waits for any read which another thread has begun there (numpy issue 24290).
    """
    pipe = os.dup(0)
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return pipe


def watch_parent() -> None:
    """End this process as soon as the parent closes its standard input, or dies."""
    threading.Thread(target=exit_with_parent, args=[_take_standard_input()], daemon=True).start()


def exit_with_parent(pipe: int | None = None) -> None:
    # The parent never writes, so this returns when it is gone.
    os.read(_take_standard_input() if pipe is None else pipe, 1)
    os._exit(1)
