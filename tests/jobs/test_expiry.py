import threading

import pytest
from django.db import connection
from django.test import Client

from inspections import storage
from inspections.actions.core.uploads import Received
from inspections.jobs.runner import run_job
from inspections.models import DiscardedFile, Import, InventoryImport, Job, Structure
from tests.support.backup import problems
from tests.support.clearing import backed_up, days_pass, key_of, stored

INVENTORY = b"inventory id,name\n1,Viaduct\n"


def table(text):
    return f"date,type,description\n2026-05-04,1303,{text}\n".encode()


@pytest.fixture
def upload(cast, structure):
    def send(content, *, path=f"structures/{structure}/imports/", run=True, **fields):
        queued = cast.engineer.upload(path, content, "a.csv", **fields)
        if run:
            run_job.call(queued["job"])
        return queued

    return send


def test_uploads_that_brought_nothing_go_after_a_week(cast, upload, tmp_path):
    previewed, failed, cancelled = table("Previewed"), b"\0\1 no table", table("Cancelled")
    preview = upload(previewed, preview=True)
    assert cast.viewer.get(f"jobs/{upload(failed)['job']}/")["status"] == "failed"
    cast.engineer.post(f"jobs/{upload(cancelled, run=False)['job']}/cancel/")
    inventory = upload(INVENTORY, path="inventory-imports/", preview=True)
    taken = upload(table("Imported"), preview=True)
    run_job.call(cast.engineer.post(f"imports/{taken['id']}/repeat/", preview=False)["job"])
    upload(table("Waiting"), preview=True, run=False)
    staying = {key_of(table("Imported")), key_of(table("Waiting"))}
    everything = staying | set(map(key_of, (previewed, failed, cancelled, INVENTORY)))

    days_pass(6)
    assert backed_up(tmp_path / "first.tar") == everything
    days_pass(1)
    assert (backed_up(tmp_path / "second.tar"), stored()) == (staying, everything)
    days_pass(1)
    assert (stored(), problems(), DiscardedFile.objects.count()) == (staying, [], 0)

    for path in (f"imports/{preview['id']}/", f"inventory-imports/{inventory['id']}/"):
        assert "Upload it again" in cast.engineer.post(f"{path}repeat/", 410)["detail"]
    assert cast.viewer.get(f"jobs/{preview['job']}/")["result"] is None
    (client := Client()).force_login(
        cast.engineer.user, "django.contrib.auth.backends.ModelBackend"
    )
    assert "Upload it again" in client.get(f"/stock/imports/{inventory['id']}/").text

    days_pass(90)
    assert (Import.objects.count(), InventoryImport.objects.count()) == (2, 0)
    assert sorted(Job.objects.values_list("status", flat=True)) == ["done", "queued"]


def test_a_file_stays_that_something_else_has_come_to_use(cast, upload, record):
    upload(table("Both"), preview=True)
    days_pass(7)
    document = cast.inspector.upload(f"findings/{record()['id']}/documents/", table("Both"))
    days_pass(2)
    assert cast.viewer.get(document["original_url"]) == table("Both")
    assert not DiscardedFile.objects.exists()


def test_an_inventory_that_stopped_halfway_keeps_its_file(upload):
    upload(INVENTORY, path="inventory-imports/")
    Job.objects.update(status="cancelled", progress=0.5)
    assert Structure.objects.filter(name="Viaduct").exists()
    for _ in range(2):
        days_pass(100)
    assert stored() == {key_of(INVENTORY)}


def test_only_jobs_that_nothing_needs_are_forgotten(cast, model):
    def add(kind):
        fields = {"structure_id": model["structure"], "created_by": cast.engineer.user}
        return Job.objects.create(kind=kind, status="done", **fields).pk

    _spent = [add(kind) for kind in ("convert_model", "zones", "roles")]
    needed = [model["job"], add("roles"), add("check")]
    days_pass(89)
    assert Job.objects.count() == 6
    days_pass(1)
    assert list(Job.objects.values_list("pk", flat=True)) == needed


def test_the_same_bytes_may_arrive_while_they_are_being_deleted(
    transactional_db, upload, tmp_path, monkeypatch
):
    upload(table("Again"), preview=True)
    days_pass(7)
    (file := tmp_path / "again.csv").write_bytes(table("Again"))

    def arrive():
        Received.at(file, file.name).keep()
        connection.close()

    arrival, remove = threading.Thread(target=arrive), storage.remove

    def remove_after_the_arrival(key):
        arrival.start()
        arrival.join(0.3)
        remove(key)

    monkeypatch.setattr(storage, "remove", remove_after_the_arrival)
    days_pass(1)
    arrival.join()
    assert stored() == {key_of(table("Again"))}
