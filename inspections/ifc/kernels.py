"""Keep a geometry kernel in a process of its own, and replace it when it crashes or hangs."""

import contextlib
import pickle
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

from inspections.child_process import child_environment, memory_bytes

from .kernel_child import Meshes

_MAX_MEMORY_BYTES = 6 * 2**30


class Kernel:
    def __init__(self, name: str, seconds: float) -> None:
        """A request may take `seconds`, and as long again for each megabyte of its text."""
        self.name, self.seconds = name, seconds
        self._process: subprocess.Popen[bytes] | None = None
        self._talker = ThreadPoolExecutor(1)

    def start(self) -> "subprocess.Popen[bytes]":
        if self._process is None or self._process.poll() is not None:
            self.stop()
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "inspections.ifc.kernel_child", self.name],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=child_environment(),
            )
        return self._process

    def mesh(self, text: bytes, numbers: list[int]) -> Meshes | None:
        """None if the kernel refused, crashed, hung or ran out of memory."""
        process = self.start()
        answer = self._talker.submit(_exchange, process, (text, numbers))
        deadline = time.monotonic() + self.seconds * (1 + len(text) / 2**20)
        with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while time.monotonic() < deadline:
                with contextlib.suppress(TimeoutError):
                    return answer.result(0.2)
                if memory_bytes(process.pid) > _MAX_MEMORY_BYTES:
                    break
        self.stop()
        return None

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with contextlib.suppress(OSError), process:
                pass


def _exchange(process: "subprocess.Popen[bytes]", request: object) -> Meshes | None:
    assert process.stdin and process.stdout
    pickle.dump(request, process.stdin)
    process.stdin.flush()
    return _PlainData(process.stdout).load()


class _PlainData(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> None:
        raise pickle.UnpicklingError("A kernel answers with plain data only.")
