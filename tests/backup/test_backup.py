import errno
import io
import json
import os
import tarfile
import threading
from contextlib import closing

import pytest
from axes.models import AccessAttempt
from django.apps import apps
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from inspections import storage
from inspections.backup import archive, rows
from inspections.backup.schema import Schema
from inspections.jobs.runner import run_job
from inspections.models import Job, Structure, User
from tests.support.backup import dim, problems
from tests.support.files import image_bytes


def every_row():
    tables = rows.tables_of(apps)
    return {
        label: list(table._base_manager.order_by("pk").values())
        for label, table in tables.items()
        if not label.startswith("django_tasks")
    }


def rewritten(source, target, change):
    """A backup with a right checksum, in which `change` has replaced each (name, content)."""
    with tarfile.open(source) as tar, archive.writing(target) as writer:
        for member in tar.getmembers()[:-1]:
            name, content = change(member.name, tar.extractfile(member).read())
            writer.add(name, io.BytesIO(content))
    return target


@pytest.fixture
def backup(approved, tmp_path):
    dim("backup", tmp_path / "site.tar")
    return tmp_path / "site.tar"


def test_a_restored_site_has_every_row_and_file(cast, model, approved, tmp_path, settings):
    cast.owner.user.set_password("a long password")
    cast.owner.user.save()
    draft = cast.inspector.post("inspections/", structure=model["structure"], date="2027")["id"]
    cast.engineer.post("measures/", inspection=draft, description="Mend", urgency="long", cost=0.1)
    shown = [model["chunks"][0]["url"], f"models/{model['id']}/tree/"]
    shown += ["structures/?search=bridge", "inspections/", "findings/?search=spalling"]
    served = [cast.viewer.get(path) for path in shown]
    before, file = every_row(), tmp_path / "site.tar"
    written = dim("backup", file)
    if os.name == "posix":  # Windows has no such modes.
        assert file.stat().st_mode & 0o077 == 0
    assert "--overwrite" in dim("restore", file, code=2)

    cast.engineer.post("structures/", name="Newer than the backup")
    settings.MEDIA_ROOT = tmp_path / "another store"
    assert dim("restore", file, "--overwrite") == written
    assert every_row() == before
    assert problems() == []
    assert User.objects.get(username="owner").check_password("a long password")
    assert [cast.viewer.get(path) for path in shown] == served
    assert cast.viewer.get(approved.photo["original_url"]) == image_bytes()
    assert cast.engineer.post("structures/", name="Next")["id"] == model["structure"] + 1


def test_a_job_that_was_running_runs_again(cast, structure, tmp_path, monkeypatch):
    table = b"date,type,description\n2020-05-01,1303,Spall\n"
    job = cast.inspector.upload(f"structures/{structure}/imports/", table, "old.csv")["job"]
    Job.objects.update(status="running", attempts=3)
    dim("backup", tmp_path / "site.tar")
    monkeypatch.setattr("inspections.actions.core.jobs.enqueue", lambda job: run_job.call(job.pk))
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert cast.inspector.get(f"jobs/{job}/")["status"] == "done"


def test_a_bad_archive_changes_nothing(cast, backup, tmp_path):
    cast.engineer.post("structures/", name="Newer than the backup")
    before, whole, bad = every_row(), backup.read_bytes(), tmp_path / "bad.tar"

    def refusal(file):
        return dim("restore", file, "--overwrite", code=2)

    cut = [whole[:length] for length in (100, len(whole) // 1024 * 512, -1)]
    places = (130, 600, len(whole) // 2, len(whole) - 1530, len(whole) - 1)
    flipped = [whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :] for at in places]
    for content in (*cut, *flipped, whole + b"\0"):
        bad.write_bytes(content)
        assert "cut short or altered" in refusal(bad)
    bad.write_bytes(image_bytes())
    assert "is not a backup" in refusal(bad)
    assert "No such file" in refusal(tmp_path / "absent.tar")

    def with_manifest(**values):
        return lambda name, content: (
            name,
            json.dumps(json.loads(content) | values).encode() if ".json" in name[-5:] else content,
        )

    for change, said in [
        (with_manifest(format=2), "A later release"),
        (with_manifest(migrations=[["inspections", "9999_later"]]), "A later release"),
        (lambda name, data: (name.replace("originals/", "originals/../"), data), "outside"),
        (lambda name, data: (name.replace(".user/", ".gone/"), data), "The database refused"),
    ]:
        assert said in refusal(rewritten(backup, tmp_path / "other.tar", change))
    assert every_row() == before


def test_a_failed_backup_leaves_the_last_one(backup, tmp_path, monkeypatch):
    def full(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    whole, other = backup.read_bytes(), tmp_path / "notes.txt"
    other.write_text("Mine")
    assert "is not replaced" in dim("backup", other, code=2)
    monkeypatch.setattr(archive.os, "fsync", full)
    assert "No space left" in dim("backup", backup, code=2)
    assert (backup.read_bytes(), other.read_text()) == (whole, "Mine")
    assert not list(tmp_path.glob("*.partial"))


def test_an_empty_site_is_not_backed_up(db, tmp_path):
    assert "This site is empty" in dim("backup", tmp_path / "site.tar", code=2)
    assert not list(tmp_path.iterdir())


def test_a_damaged_original_is_reported_and_a_good_one_mends_it(approved, backup, tmp_path):
    key = storage.original_key(approved.photo["checksum"])
    (tmp_path / "rot").write_bytes(b"rot")
    storage.keep(tmp_path / "rot", key, replace=True)
    (warning,) = dim("backup", tmp_path / "damaged.tar", code=1)["warnings"]
    assert warning.startswith("spall.jpg") and warning.endswith("does not match its checksum.")
    dim("restore", backup, "--overwrite")
    dim("restore", tmp_path / "damaged.tar", "--overwrite")
    assert problems() == []
    storage.remove(key)
    assert dim("backup", backup, code=1)["warnings"][0].endswith("is missing.")


def test_a_backup_is_of_one_moment_and_stops_no_writer(
    transactional_db, cast, record, tmp_path, monkeypatch
):
    record(description="Before")
    parts_of, answers = rows.parts_of, []

    def write():
        with closing(connection):
            answers.append(record(description="Meanwhile"))

    def interrupted(table):
        if table._meta.model_name in ("event", "finding", "inspection", "observation"):
            (writer := threading.Thread(target=write)).start()
            writer.join()
        return parts_of(table)

    monkeypatch.setattr(rows, "parts_of", interrupted)
    dim("backup", tmp_path / "site.tar")
    assert len(answers) == 4
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert Structure.objects.get().findings.count() == 1
    assert problems() == []


def test_an_archive_of_earlier_tables_is_migrated(transactional_db, approved, tmp_path):
    AccessAttempt.objects.create(username="someone", failures_since_start=2)
    before = every_row()
    try:
        MigrationExecutor(connection).migrate([("axes", "0005_remove_accessattempt_trusted")])
        dim("backup", tmp_path / "site.tar")
        assert not Schema().is_latest
    finally:
        call_command("migrate", verbosity=0)
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert Schema().is_latest
    assert every_row() == before
