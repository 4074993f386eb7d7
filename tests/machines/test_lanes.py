"""One real worker, with jobs that never end: their file is a pipe that nobody writes to."""

import hashlib
import os
import signal
import sqlite3
import sys
import time
import uuid
from contextlib import closing
from pathlib import Path

import psutil
import pytest
from aiosmtpd.controller import Controller

from inspections.storage import original_key
from scripts import services
from tests.support import databases
from tests.support.server import Site, wait_for, worker

pytestmark = pytest.mark.skipif(
    sys.platform == "win32", reason="Windows has no pipes among its files."
)


class Mailbox(list):
    async def handle_DATA(self, server, session, envelope):
        self.append(envelope)
        return "250 OK"


@pytest.fixture
def mailbox():
    received = Mailbox()
    smtp = Controller(
        received, hostname="127.0.0.1", port=services.free_port(), server_hostname="localhost"
    )
    smtp.start()
    received.url = f"smtp://127.0.0.1:{smtp.port}"
    yield received
    smtp.stop()


@pytest.fixture
def queue(request):
    """The settings that choose the queue."""
    if request.param == "table":
        yield {}
        return
    if not services.are_installed():
        pytest.skip("Redis is not installed.")
    with services.redis(port := services.free_port()):
        yield {"DIM_REDIS_URL": f"redis://127.0.0.1:{port}/0"}


def start_import(person, *, preview, endless=False):
    structure = person.post("structures/", name="Bridge")["id"]
    table = f"date,type,description\n2026-05-04,1303,{uuid.uuid4()}\n".encode()
    answer = person.send(
        "POST",
        f"structures/{structure}/imports/",
        files={"file": ("findings.csv", table)},
        data={"preview": preview},
    )
    if endless:
        key = original_key(hashlib.sha256(table).hexdigest())
        (pipe := Path(person.site.environment["DIM_DATA_DIR"], "files", key)).unlink()
        os.mkfifo(pipe)
    return answer.raise_for_status().json()["job"]


def statuses(person, jobs):
    return [person.get(f"jobs/{job}/")["status"] for job in jobs]


def submit_an_inspection(person):
    """This sends mail to the owners."""
    person.post(f"inspections/{person.inspection()['id']}/submit/")


@pytest.mark.parametrize("queue", ["table", "redis"], indirect=True)
def test_endless_jobs_keep_no_mail_no_preview_and_no_other_organisation_waiting(
    tmp_path, queue, mailbox
):
    site = Site(tmp_path, DIM_SMTP_URL=mailbox.url, **queue)
    ours = site.person("ours", "engineer", "--organisation", "Roads")
    theirs = site.person("theirs", "engineer", "--organisation", "Rail")
    owner = site.person("owner", "owner", "--organisation", "Roads")
    with site.serving("--no-worker"):
        address = "User.objects.filter(username='owner').update(email='owner@example.org')"
        assert site.run("shell", "-c", address).returncode == 0
        long = [start_import(ours, preview=False, endless=True) for _ in range(3)]
        previews = [start_import(ours, preview=True, endless=True) for _ in range(3)]
        with worker(site) as process:
            expected = ["running", "running", "queued", *3 * ["running"]]
            wait_for(lambda: statuses(ours, long + previews) == expected)
            assert owner.get(f"jobs/{long[2]}/")["waiting_for"]["job"] == long[0]

            submit_an_inspection(ours)
            wait_for(lambda: mailbox)
            assert theirs.finished(start_import(theirs, preview=False))["status"] == "done"
            assert ours.finished(start_import(ours, preview=True))["status"] == "done"
            assert sorted(statuses(ours, previews)) == ["queued", "running", "running"]

            ours.post(f"jobs/{long[0]}/cancel/")
            wait_for(lambda: statuses(ours, long) == ["cancelled", "running", "running"])
            for job in long[1:] + previews:
                ours.post(f"jobs/{job}/cancel/")
            wait_for(lambda: len(process.children()) <= 1)
            wait_for(lambda: not list((tmp_path / "data" / "tmp").iterdir()))
    assert "Traceback" not in (tmp_path / "worker.log").read_text()


def test_a_job_whose_process_dies_is_tried_three_times_and_the_worker_stays(tmp_path):
    site = Site(tmp_path, DIM_JOB_SILENCE_SECONDS="600")
    person = site.person("engineer", "engineer")
    with site.serving("--no-worker"):
        job = start_import(person, preview=False, endless=True)
        with worker(site) as process:
            for _attempt in range(3):
                wait_for(lambda: statuses(person, [job]) == ["running"])
                (child,) = process.children()
                child.kill()
                wait_for(lambda: statuses(person, [job]) != ["running"])
            assert person.finished(job)["error"] == "The work was interrupted three times."
            assert person.finished(start_import(person, preview=True))["status"] == "done"
            process.send_signal(signal.SIGTERM)
            wait_for(lambda: process.status() == psutil.STATUS_ZOMBIE)


@pytest.mark.skipif(databases.ON_POSTGRES, reason="Only SQLite has one lock for all.")
def test_a_worker_outlasts_a_lock_that_is_held_for_longer_than_it_waits(tmp_path):
    site = Site(tmp_path)
    person = site.person("engineer", "engineer")
    with site.serving("--no-worker"):
        job = start_import(person, preview=True)
        with closing(sqlite3.connect(tmp_path / "data" / "dim.sqlite3")) as holder:
            holder.execute("BEGIN IMMEDIATE")
            with worker(site) as process:
                log = tmp_path / "worker.log"
                wait_for(lambda: log.read_text().count("database is locked") >= 2, 120)
                time.sleep(1)
                holder.rollback()
                assert person.finished(job)["status"] == "done"
                assert process.status() != psutil.STATUS_ZOMBIE


def have_ended(processes):
    def has_ended(process):
        try:
            return process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return all(map(has_ended, processes))


@pytest.mark.parametrize("queue", ["table", "redis"], indirect=True)
def test_a_signal_to_all_of_a_workers_processes_lets_the_job_run_on(tmp_path, queue):
    """systemd sends it so. A second signal ends them all."""
    site = Site(tmp_path, **queue)
    person = site.person("engineer", "engineer")
    with site.serving("--no-worker"):
        job = start_import(person, preview=False, endless=True)
        with worker(site) as process:
            wait_for(lambda: statuses(person, [job]) == ["running"])
            family = [process, *process.children(recursive=True)]
            for member in family:
                member.terminate()
            time.sleep(2)
            assert statuses(person, [job]) == ["running"]
            process.terminate()
            wait_for(lambda: have_ended(family), 20)


def test_a_server_that_is_killed_takes_its_worker_and_jobs_along(tmp_path):
    site = Site(tmp_path)
    person = site.person("engineer", "engineer")
    with site.serving("--no-worker"):
        job = start_import(person, preview=False, endless=True)
    with site.serving():
        wait_for(lambda: statuses(person, [job]) == ["running"])
        family = psutil.Process(site.process.pid).children(recursive=True)
        assert len(family) >= 2
        site.process.kill()
        wait_for(lambda: have_ended(family), 20)
