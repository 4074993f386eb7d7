"""Throwaway PostgreSQL and Redis servers on loopback ports, for tests and benchmarks."""

import contextlib
import os
import shutil
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def postgres_programs() -> Path | None:
    on_path = shutil.which("initdb")
    found = [Path(on_path)] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].resolve().parent if found else None


def are_installed() -> bool:
    return bool(postgres_programs() and shutil.which("redis-server"))


@contextlib.contextmanager
def listening(port: int, *command: object, **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """Run a server, from when it accepts connections."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(list(map(str, command)), **{**quiet, **options}) as process:
        try:
            deadline = time.monotonic() + 60
            while not _accepts(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"{command[0]} did not start.")
                time.sleep(0.05)
            yield process
        finally:
            process.kill()


def _accepts(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextlib.contextmanager
def postgres() -> Iterator[str]:
    """Yields a URL, to which the name of a database is appended."""
    programs, port = postgres_programs(), free_port()
    assert programs
    user = "postgres" if is_root() else None  # It refuses to run as root.
    with tempfile.TemporaryDirectory(prefix="dim-postgres-") as folder:
        if user:
            shutil.chown(folder, user)

        def run(name: str, *arguments: str) -> None:
            command = [str(programs / name), "-D", f"{folder}/data", *arguments]
            subprocess.run(command, check=True, user=user, cwd=folder, stdout=subprocess.DEVNULL)

        run("initdb", "--no-sync", "--auth=trust", "--username=dim", "--locale=C.UTF-8", "-EUTF8")
        # The tests kill our processes, not the machine, so nothing need reach the disk.
        options = f"-p {port} -k {folder} -h 127.0.0.1 -c fsync=off -c max_connections=300"
        run("pg_ctl", "start", "--wait", "-l", f"{folder}/log", "-o", options)
        try:
            yield f"postgresql://dim@127.0.0.1:{port}/"
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def redis(port: int) -> contextlib.AbstractContextManager[subprocess.Popen[bytes]]:
    """It keeps nothing, so each start is a loss of everything."""
    return listening(port, "redis-server", "--port", port, "--bind", "127.0.0.1", "--save", "")
