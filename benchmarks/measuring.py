"""What the benchmarks share: the public files, timing a command, and a running site."""

import contextlib
import json
import os
import runpy
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import httpx
import psutil

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT.parent / "shared" / "data"
BRIDGES = sorted((DATA / "bridges").glob("*.ifc"))
#: Some files make a peer take all the memory there is.
MEMORY_LIMIT = 8 * 2**30
DIM = (sys.executable, str(ROOT / "manage.py"))
#: The Chromium that the tests use, or None for Playwright's own.
BROWSER: str | None = runpy.run_path(str(ROOT / "scripts" / "environment.py"))["find_browser"]()


@dataclass(frozen=True)
class Run:
    seconds: float
    #: The most that the process and its children held at once.
    peak_mb: float
    #: None if it failed, or ran out of time or memory.
    output: str | None


def measure(*command: str | Path, limit: float = 900, cwd: Path = ROOT) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        began, peak = time.perf_counter(), 0
        process = psutil.Popen(
            list(map(str, command)), stdout=output, stderr=subprocess.DEVNULL, cwd=cwd
        )
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
                if time.perf_counter() - began > limit or peak > MEMORY_LIMIT:
                    for member in family:
                        member.kill()
                process.wait(0.1)
        seconds = time.perf_counter() - began
        output.seek(0)
        return Run(seconds, peak / 2**20, None if process.wait() else output.read())


def dim_convert(*files: Path) -> tuple[Run, list[dict[str, Any]]]:
    with tempfile.TemporaryDirectory() as folder:
        run = measure(*DIM, "convert", *files, "--out", folder, "--json")
    assert run.output, "dim convert failed."
    return run, json.loads(run.output)


def verdict(ratio: float, target: float) -> str:
    return (
        f"1/{1 / ratio:.1f} (target 1/{1 / target:.0f}: {'met' if ratio <= target else 'MISSED'})"
    )


class Site:
    """A `dim serve` with an engineer."""

    def __init__(self, url: str, variables: dict[str, str]) -> None:
        self.url, self._variables = url, variables
        self.folder = Path(variables["DIM_DATA_DIR"])
        token = self.dim("add-user", "engineer", "--role=engineer")["token"]
        self.http = httpx.Client(
            base_url=f"{url}/api/v1/",
            headers={"Authorization": f"Token {token}"},
            timeout=600,
            trust_env=False,
        )

    def dim(self, *arguments: str) -> Any:
        return json.loads(
            subprocess.check_output([*DIM, *arguments, "--json"], env=self._variables)
        )

    def get(self, path: str) -> Any:
        return self.http.get(path).raise_for_status().json()

    def post(self, path: str, **body: Any) -> Any:
        return self.http.post(path, json=body).raise_for_status().json()

    def upload(self, path: str, file: Path, **fields: str) -> Any:
        """Send a file, and wait for its job."""
        answer = self.http.post(
            path, data=fields, files={"file": (file.name, file.read_bytes())}
        ).json()
        while (job := self.get(f"jobs/{answer['job']}/"))["status"] in ("queued", "running"):
            time.sleep(0.1)
        assert job["status"] == "done", job
        return answer


@contextlib.contextmanager
def serving(**own: str) -> Iterator[Site]:
    with tempfile.TemporaryDirectory() as folder:
        variables = {**os.environ, "DIM_DATA_DIR": folder, **own}
        command = [*DIM, "serve", "--port=0", "--json"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=variables) as server:
            try:
                assert server.stdout
                yield Site(json.loads(server.stdout.readline())["url"], variables)
            finally:
                server.terminate()
