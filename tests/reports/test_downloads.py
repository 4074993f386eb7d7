"""Reports and exports as jobs, and what is kept of them."""

import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.utils import timezone

from inspections import storage
from inspections.api.core import downloads as routes
from inspections.jobs import housekeeping
from inspections.jobs.progress import Progress
from inspections.jobs.runner import run_job
from inspections.models import ExchangedVersion, Job, Seal, User
from inspections.reports import downloads, export_cache, pdf
from tests.support.backup import approve, dim
from tests.support.calls import Caller
from tests.support.files import image_bytes
from tests.support.pdf import text_of


@pytest.fixture
def all_large(monkeypatch):
    monkeypatch.setattr(downloads, "LARGE_SECONDS", 0)


@pytest.fixture
def typeset(monkeypatch):
    """The language of each PDF that is made."""
    made, typeset_in = [], pdf.typeset_in

    def noted(folder, template, content, on_progress):
        made.append(content["language"])
        return typeset_in(folder, template, content, on_progress)

    monkeypatch.setattr(pdf, "typeset_in", noted)
    return made


def rate_and_approve(cast, inspection):
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    approve(cast, inspection)


def by_job(person, path):
    job = person.post(path, 202)["job"]
    run_job.call(job)
    done = person.get(f"jobs/{job}/")
    assert (done["status"], done["progress"]) == ("done", 1), done
    return done["result"]


def test_only_what_is_large_gets_a_job(cast, inspection, record):
    record()
    path = f"inspections/{inspection}/export.bcf"
    assert cast.viewer.post(path, 200) == {"job": None}
    for _ in range(25):
        record()
    job = cast.viewer.post(path, 202)["job"]
    assert cast.viewer.post(path, 202)["job"] == job
    assert cast.viewer.post(f"{path}?version=3.0", 202)["job"] != job
    assert cast.viewer.post(f"inspections/{inspection}/report.pdf", 200) == {"job": None}
    cast.viewer.post(f"inspections/{inspection}/report.pdf?revision=4", 404)


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("inspections/{inspection}/report.pdf?language=de", "Test bridge, 2026-06-01.pdf"),
        ("reviews/{review}/minutes.pdf", "Minutes of the review, Test bridge, 2026-06-01.pdf"),
        ("inspections/{inspection}/export.csv", "Test bridge, 2026-06-01.csv"),
        ("structures/{structure}/export.xlsx", "Test bridge.xlsx"),
        ("structures/{structure}/export.ifczip?geometry=overlay", "Test bridge, overlay.ifczip"),
        ("inspections/{inspection}/export.bcf", "Test bridge, 2026-06-01.bcf"),
        ("stock/export/?file=csv&bounds=-90,-180,90,180", "structures.csv"),
    ],
)
def test_a_job_makes_the_file_that_get_answers_with(
    cast, structure, inspection, record, all_large, path, name
):
    record(description="By the bearing")
    cast.engineer.patch(f"structures/{structure}/", latitude=47, longitude=8)
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    path = path.format(inspection=inspection, structure=structure, review=review)
    result = by_job(cast.viewer, path)
    content = cast.viewer.get(result["url"])
    assert (result["name"], result["size"]) == (name, len(content))
    assert cast.owner.get(path) == content
    assert ExchangedVersion.objects.count() == ("ifc" in path)


def test_a_draft_is_made_again_only_when_what_it_shows_has_changed(
    cast, structure, inspection, record, typeset
):
    record()
    path = f"inspections/{inspection}/report.pdf"
    assert cast.viewer.get(path) == cast.owner.get(path)
    assert typeset == ["en"]
    # This is no event of the inspection.
    cast.engineer.patch(f"structures/{structure}/", road="A 7")
    assert "A 7" in text_of(cast.viewer.get(path))
    assert "ENTWURF" in text_of(cast.viewer.get(f"{path}?language=de"))
    assert typeset == ["en", "en", "de"]


@pytest.mark.django_db(transaction=True)
def test_an_approved_report_is_made_once_and_outlasts_a_restore(
    cast, inspection, record, all_large, typeset, settings, tmp_path
):
    record()
    rate_and_approve(cast, inspection)
    path = f"inspections/{inspection}/report.pdf"
    first = cast.viewer.get(by_job(cast.viewer, path)["url"])
    assert cast.owner.post(path, 200) == {"job": None}
    cast.owner.post(f"{path}?language=de", 202)

    dim("backup", tmp_path / "site.tar")
    settings.MEDIA_ROOT = tmp_path / "elsewhere"
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert cast.owner.get(path) == cast.owner.get(f"{path}?revision=1") == first
    assert typeset == ["en"]

    Seal.objects.update(snapshot="{}")
    cast.owner.get(path, 409)


def test_an_approved_report_with_a_lost_photo_is_not_kept_for_good(cast, inspection, record):
    photo = cast.inspector.upload(f"findings/{record()['id']}/photos/", image_bytes("red"))
    rate_and_approve(cast, inspection)
    original = storage.path_of(storage.original_key(photo["checksum"]))
    aside = original.rename(original.with_name("aside"))
    storage.remove_under("derived/previews/")
    path = f"inspections/{inspection}/report.pdf"
    assert "The photo is missing" in text_of(cast.viewer.get(path))
    aside.rename(original)
    assert "The photo is missing" not in text_of(cast.viewer.get(path))


def test_an_approved_report_with_a_damaged_photo_is_not_kept_for_good(cast, inspection, record):
    whole = image_bytes("red", (640, 480))
    photo = cast.inspector.upload(f"findings/{record()['id']}/photos/", whole)
    rate_and_approve(cast, inspection)
    original = storage.path_of(storage.original_key(photo["checksum"]))
    half = len(whole) // 2
    original.write_bytes(whole[:half] + bytes(half - 2) + whole[-2:])  # It can still be decoded.
    storage.remove_under("derived/previews/")
    path = f"inspections/{inspection}/report.pdf"
    damaged = cast.viewer.get(path)
    original.write_bytes(whole)
    mended = cast.viewer.get(path)
    assert mended != damaged
    assert "The photo is missing" in text_of(damaged)
    assert "The photo is missing" not in text_of(mended)


def test_a_job_whose_id_a_restore_has_given_again_never_gets_the_earlier_file(
    cast, structure, all_large
):
    earlier = by_job(cast.viewer, "stock/export/?file=csv")["url"]
    assert b"Test bridge" in cast.viewer.get(earlier)
    # Another server still has its copy, while the id is now that of someone else's job.
    Job.objects.filter(kind="export").update(created_by=cast.owner.user, created_at=timezone.now())
    cast.owner.get(earlier, 410)


def test_two_who_ask_at_once_share_one_making():
    made, second_waits = [], threading.Event()

    def make(folder):
        made.append(folder)
        assert second_waits.wait(30)
        (folder / "file").write_bytes(b"content")
        return folder / "file"

    with ThreadPoolExecutor(2) as pool:
        paths = pool.map(lambda _: export_cache.kept_file(1, "same", make, second_waits.set), "ab")
    assert [path.read_bytes() for path in paths] == [b"content"] * 2
    assert len(made) == 1


def test_a_small_report_does_not_wait_for_the_places_of_large_ones(cast, inspection):
    with routes._LARGE_PLACES, routes._LARGE_PLACES:
        assert "DRAFT" in text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))


def test_a_cancelled_job_stops_and_leaves_no_file(cast, inspection, record, all_large, monkeypatch):
    record()
    job = cast.viewer.post(f"inspections/{inspection}/report.pdf", 202)["job"]

    def cancelled_while_typesetting(progress):
        if progress.fraction > 0.2:
            cast.viewer.post(f"jobs/{job}/cancel/")
        progress._update()

    monkeypatch.setattr(Progress, "pulse", cancelled_while_typesetting)
    run_job.call(job)
    assert cast.viewer.get(f"jobs/{job}/")["status"] == "cancelled"
    cast.viewer.get(f"jobs/{job}/file/", 409)
    assert [key for key, _at in storage.keys_under("derived/") if not key.endswith(".lock")] == []


def test_the_file_of_a_job_needs_what_its_making_needed(
    cast, structure, inspection, record, all_large
):
    record()
    other = cast.engineer.post("structures/", name="Other")["id"]
    user = User.objects.create(username="contractor")
    for seen in (structure, other):
        user.grants.create(organisation_id=cast.organisation, structure_id=seen, role="viewer")
    contractor = Caller(user)
    stock = by_job(contractor, "stock/export/?file=csv")["url"]
    assert b"Other" in contractor.get(stock)
    cast.admin.get(stock, 404)
    user.grants.filter(structure=other).delete()
    contractor.get(stock, 404)
    assert b"Other" not in contractor.get(by_job(contractor, "stock/export/?file=csv")["url"])

    table = by_job(contractor, f"inspections/{inspection}/export.csv")["url"]
    waiting = contractor.post(f"inspections/{inspection}/report.pdf", 202)["job"]
    cast.engineer.delete(f"inspections/{inspection}/")
    contractor.get(table, 404)
    run_job.call(waiting)
    assert contractor.get(f"jobs/{waiting}/")["status"] == "failed"


def test_after_a_day_only_approved_reports_are_left(cast, inspection, record, all_large):
    record()
    url = by_job(cast.viewer, f"inspections/{inspection}/export.csv")["url"]
    rate_and_approve(cast, inspection)
    cast.viewer.get(f"inspections/{inspection}/report.pdf")

    def kept_after_tidying():
        housekeeping.tidy_machine()
        housekeeping.tidy_site()
        folders = (storage.REPORTS, storage.EXPORTS, storage.DOWNLOADS)
        return [folder for folder in folders if list(storage.keys_under(folder))]

    assert len(kept_after_tidying()) == 3
    cast.viewer.get(url)
    for key, _at in storage.keys_under(""):
        os.utime(storage.path_of(key), (time.time() - 25 * 3600,) * 2)
    yesterday = timezone.now() - timedelta(hours=25)
    Job.objects.update(created_at=yesterday, alive_at=yesterday)
    assert kept_after_tidying() == [storage.REPORTS]
    cast.viewer.get(url, 404)


def test_kept_files_go_with_their_inspection(cast, inspection, record, all_large):
    record()
    by_job(cast.viewer, f"inspections/{inspection}/export.csv")
    cast.inspector.delete(f"inspections/{inspection}/")
    items = [{"kind": "inspection", "id": inspection}]
    run_job.call(cast.admin.post("bin/empty/", organisation=cast.organisation, items=items)["job"])
    assert [key for key, _at in storage.keys_under("derived/") if not key.endswith(".lock")] == []
    assert not Job.objects.filter(kind="export").exists()
