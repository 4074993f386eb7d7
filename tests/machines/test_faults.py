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


#: Runs a job, and dies when its last transaction has written all but is not committed.
DYING_WORKER = """
import os, sys, django
django.setup()
from inspections.jobs.runner import run_job
from inspections.jobs.staging.row_changes import RowChanges
publish = RowChanges.publish
RowChanges.publish = lambda changes: (publish(changes), os._exit(9))
run_job.call(int(sys.argv[1]))
"""


@pytest.mark.parametrize("kind", ["findings", "structures"])
def test_an_import_that_dies_appears_not_at_all_and_then_once(tmp_path, kind):
    site = Site(tmp_path, DIM_JOB_SILENCE_SECONDS="2")
    person, table = site.person("engineer", "engineer"), tmp_path / "table.csv"
    names = [f"Row {number:04}" for number in range(1200)]
    with site.serving("--no-worker"):
        structure = person.post("structures/", name="The bridge")["id"]
        path, header, row = {
            "findings": (f"structures/{structure}/imports/", "date,type,description", "2026,1303,"),
            "structures": ("inventory-imports/", "road,name", "A1,"),
        }[kind]
        table.write_text("\n".join([header, *(row + name for name in names)]))
        before, job = person.get(f"{kind}/")["count"], person.upload(path, table)["job"]
        environment = {**site.environment, "DJANGO_SETTINGS_MODULE": "dim_site.settings"}
        died = subprocess.run([sys.executable, "-c", DYING_WORKER, str(job)], env=environment)
        assert died.returncode == 9
        assert person.get(f"{kind}/")["count"] == before
        assert person.get("inspections/")["count"] == 0
    with site.serving():
        assert person.finished(job)["status"] == "done"
        listed = person.get(f"{kind}/?page_size=1")
    assert listed["count"] == before + len(names)
    assert listed["results"][0].get("number", 1) == 1
    assert site.run("verify").returncode == 0
