import shutil
from datetime import timedelta

import pytest
from django.utils import timezone

from inspections.jobs import progress, runner
from inspections.models import Chunk, Element, IfcModel, Job
from tests.support.files import GIRDER, PIER

EMPTY_MODEL = b"""ISO-10303-21;
HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;
DATA;ENDSEC;END-ISO-10303-21;"""


@pytest.fixture
def upload(cast, structure, bridge_file):
    def send(content=None, status=202):
        content = bridge_file.read_bytes() if content is None else content
        return cast.engineer.upload(f"structures/{structure}/models/", content, "b.ifc", status)

    return send


def test_a_model_becomes_elements_and_chunks(cast, structure, model, bridge_file):
    elements = cast.viewer.list(f"structures/{structure}/elements/")
    assert [(e["global_id"], e["class"], e["name"], e["bounds"]) for e in elements] == [
        (GIRDER, "IfcBeam", "Girder", [0, 0, 3, 10, 1, 4]),
        (PIER, "IfcColumn", "Pier", [4, 0, 0, 6, 1, 3]),
    ]
    job = cast.viewer.get(f"jobs/{model['job']}/")
    assert (job["status"], job["progress"], job["error"]) == ("done", 1, None)
    assert cast.viewer.get(model["chunks"][0]["url"]).startswith(b"glTF")
    assert cast.viewer.get(f"models/{model['id']}/original/") == bridge_file.read_bytes()


@pytest.mark.parametrize(
    ("spoil", "status", "cause"),
    [
        (lambda ifc: b"", 400, "empty"),
        (lambda ifc: b"%PDF-1.7 drawings", 400, "not an IFC file"),
        (lambda ifc: ifc[: len(ifc) // 2], 400, "cut short"),
        (lambda ifc: ifc.replace(b"IFC4X3_ADD2", b"AUTOMOTIVE_DESIGN"), 400, "AUTOMOTIVE_DESIGN"),
        (lambda ifc: ifc + b" " * 2**20, 413, "limit of 1 MB"),
    ],
)
def test_a_bad_file_is_refused_at_once(upload, bridge_file, settings, spoil, status, cause):
    settings.MAX_MODEL_BYTES = 2**20
    assert cause in upload(spoil(bridge_file.read_bytes()), status)["detail"]
    assert not (IfcModel.objects.exists() or Job.objects.exists() or settings.MEDIA_ROOT.exists())


def test_a_model_with_nothing_to_draw_fails_with_that_reason(cast, upload):
    uploaded = upload(EMPTY_MODEL)
    runner.run_job.call(uploaded["job"])
    job = cast.viewer.get(f"jobs/{uploaded['job']}/")
    assert job["status"] == "failed"
    assert "no element with a 3D body" in job["error"]
    cast.engineer.delete(f"models/{uploaded['id']}/")


def test_cancelling_midway_leaves_nothing_and_a_retry_works(cast, upload, monkeypatch):
    uploaded = upload()
    finishing = progress.Progress.finishing

    def cancelled_first(self):
        assert Chunk.objects.exists() and Element.objects.exists()
        cast.engineer.post(f"jobs/{uploaded['job']}/cancel/")
        return finishing(self)

    with monkeypatch.context() as patch:
        patch.setattr(progress.Progress, "finishing", cancelled_first)
        runner.run_job.call(uploaded["job"])
    assert cast.viewer.get(f"jobs/{uploaded['job']}/")["status"] == "cancelled"
    assert not (Chunk.objects.exists() or Element.objects.exists())
    runner.run_job.call(cast.engineer.post(f"models/{uploaded['id']}/convert/")["job"])
    assert cast.viewer.get(f"models/{uploaded['id']}/")["element_count"] == 2


def test_a_job_whose_worker_died_is_run_again_but_not_for_ever(upload):
    job = Job.objects.filter(pk=upload()["job"])

    def after_silence(minutes, attempts):
        alive_at = timezone.now() - timedelta(minutes=minutes)
        job.update(status="running", alive_at=alive_at, attempts=attempts)
        runner.recover_abandoned()
        return job.get().status

    assert after_silence(0, attempts=1) == "running"
    assert after_silence(5, attempts=1) == "queued"
    assert after_silence(5, attempts=3) == "failed"


def test_the_same_file_is_one_model_on_a_structure_and_apart_on_another(
    cast, model, upload, record
):
    assert upload()["id"] == model["id"]
    finding = record(element=GIRDER)
    other = cast.engineer.post("structures/", name="Other")["id"]
    content = cast.viewer.get(f"models/{model['id']}/original/")
    runner.run_job.call(cast.engineer.upload(f"structures/{other}/models/", content)["job"])
    assert Element.objects.filter(global_id=GIRDER).count() == 2
    assert cast.viewer.list("findings/") == [finding]
    assert cast.viewer.list(f"findings/?structure={other}") == []


def test_a_new_model_joins_drafts_but_no_submitted_inspection(cast, structure, inspection, upload):
    submitted = cast.inspector.post("inspections/", structure=structure, date="2020-01-01")["id"]
    cast.inspector.post(f"inspections/{submitted}/submit/")
    uploaded = upload()
    runner.run_job.call(uploaded["job"])
    assert [row["models"] for row in cast.viewer.list("inspections/")] == [[uploaded["id"]], []]


def test_a_model_stays_while_a_record_rests_on_it(cast, model, inspection, record):
    finding = record(element=GIRDER)
    assert "Findings" in cast.engineer.delete(f"models/{model['id']}/", 409)["detail"]
    cast.inspector.delete(f"findings/{finding['id']}/")
    cast.inspector.post(f"inspections/{inspection}/submit/")
    assert "submitted" in cast.engineer.delete(f"models/{model['id']}/", 409)["detail"]


def test_deleted_geometry_can_be_rebuilt(cast, model, settings):
    url = model["chunks"][0]["url"]
    chunk = cast.viewer.get(url)
    shutil.rmtree(settings.MEDIA_ROOT / "derived")
    cast.viewer.get(url, 410)
    runner.run_job.call(cast.engineer.post(f"models/{model['id']}/convert/")["job"])
    assert cast.viewer.get(url) == chunk
