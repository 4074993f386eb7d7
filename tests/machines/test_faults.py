"""After each fault, every acknowledged write is there exactly once, and `dim verify` passes."""

import errno
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress

import httpx
import pytest

from scripts.services import free_port
from tests.support.server import Site, wait_for
from tests.support.writers import Writers


@pytest.fixture
def alone(tmp_path):
    return Site(tmp_path)


@pytest.fixture
def one_of_several(new_cluster):
    return new_cluster().machine("server")


@pytest.mark.parametrize("kind", ["alone", "one_of_several"])
def test_the_server_is_killed_during_writes_and_uploads(request, kind):
    site, options = request.getfixturevalue(kind), ("--no-worker", "--port", free_port())
    person = site.person("engineer", "engineer")
    with ExitStack() as servers:
        servers.enter_context(site.serving(*options))
        with Writers(person, person.inspection()["id"]).writing() as writers:
            for pause in (0.02, 0.15):
                wait_for(lambda before=len(writers.photos): len(writers.photos) > before)  # noqa: B008
                time.sleep(pause)
                site.process.kill()
                servers.close()
                servers.enter_context(site.serving(*options))
        assert 0 in writers.retried
        writers.assert_each_is_there_once()


@pytest.fixture
def small_disk(tmp_path):
    (disk := tmp_path / "data").mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=64m", "tmpfs", disk]
    if sys.platform != "linux" or subprocess.run(mount).returncode:
        pytest.skip("Only root on Linux can mount a small disk.")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


def test_the_disk_fills_up(small_disk, alone):
    person, ballast = alone.person("engineer", "engineer"), small_disk / "ballast"

    def fill():
        with pytest.raises(OSError) as full, ballast.open("ab", 0) as file:
            for _ in range(2**15):
                file.write(bytes(4096))
        return full.value.errno == errno.ENOSPC

    with alone.serving("--no-worker"):
        inspection = person.inspection()["id"]
        with Writers(person, inspection).writing() as writers:
            wait_for(lambda: writers.photos)
            wait_for(lambda: fill() and len(writers.retried) > 10)
            large = {"file": ("a.ifc", bytes(5 * 2**20))}
            with suppress(httpx.TransportError):  # The answer may overtake the request.
                refused = person.send("POST", "structures/1/models/", files=large)
                assert refused.json()["code"] == "disk_full"
            assert "disk" in person.send("GET", "/readyz").json()["failing"]
            ballast.unlink()
            before = len(writers.photos)
            wait_for(lambda: len(writers.photos) > before)
        assert 507 in writers.retried
        writers.assert_each_is_there_once()


def test_twenty_writers_on_sqlite_see_no_error(alone):
    person = alone.person("engineer", "engineer")
    with alone.serving("--no-worker"):
        inspections = [person.inspection()["id"] for _ in range(2)]

        def write(writer):
            body = {"inspection": inspections[writer % 2], "type": "1303"}
            return [person.post("findings/", **body)["number"] for _ in range(8)]

        with ThreadPoolExecutor(20) as pool:
            numbers = [number for own in pool.map(write, range(20)) for number in own]
    assert sorted(numbers) == sorted([*range(1, 81)] * 2)
    assert alone.run("verify").returncode == 0
