"""Editing, revising, binning and erasing drawings, and what becomes of their files."""

import pytest

from inspections import storage
from inspections.actions.drawings import uploads
from inspections.jobs.runner import run_job
from inspections.models import Drawing, DrawingUpload
from tests.support.backup import problems
from tests.support.clearing import backed_up, days_pass, key_of, stored
from tests.support.drawings import add_drawing, locked_pdf, saved, sheet
from tests.support.marks import SCALE, approve_rated, mark, stored_drawing

PLAN = saved(sheet((600, 400)))


def listed(cast, structure, *names):
    rows = cast.viewer.list(f"structures/{structure}/drawings/")
    return [tuple(row[name] for name in ("id", *names)) for row in rows]


def erase(cast, drawing):
    """Return why it stayed, or a blank."""
    items = [{"kind": "drawing", "id": drawing}]
    job = cast.admin.post("bin/empty/", organisation=cast.organisation, items=items)["job"]
    run_job.call(job)
    return "".join(row["reason"] for row in cast.admin.get(f"jobs/{job}/")["result"]["stayed"])


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"AC1032" + bytes(200), "save it as DXF"),
        (lambda: b"ISO-10303-21;", "not a drawing"),
        (locked_pdf, "locked with a password"),
    ],
)
def test_a_refused_file_leaves_nothing(cast, structure, make, cause):
    refusal = cast.inspector.upload(f"structures/{structure}/drawings/", make(), "a.pdf", 400)
    assert cause in refusal["detail"]
    assert (stored(), DrawingUpload.objects.count()) == (set(), 0)


def test_a_file_that_fails_on_its_last_page_leaves_nothing(cast, structure):
    content = saved(
        sheet(), "TIFF", save_all=True, append_images=[sheet()], compression="tiff_deflate"
    )
    last = content.rindex(b"\x78\x9c")
    broken = content[:last] + bytes(8) + content[last + 8 :]
    run_job.call(job := cast.inspector.upload(f"structures/{structure}/drawings/", broken)["job"])
    assert cast.inspector.get(f"jobs/{job}/")["error"] == "The image is cut short or damaged."
    days_pass(0)
    days_pass(1)
    assert (listed(cast, structure), stored()) == ([], set())


def test_a_job_that_is_cancelled_at_the_last_moment_leaves_nothing(cast, structure, monkeypatch):
    path = f"structures/{structure}/drawings/"
    job = cast.inspector.upload(path, PLAN, "plan.png")["job"]
    assert cast.engineer.upload(path, PLAN)["job"] == job
    waiting = f"structures/{structure}/drawing-uploads/"
    assert cast.viewer.list(waiting) == [{"job": job, "file_name": "plan.png", "may_cancel": False}]

    def store_and_cancel(*arguments, store=uploads.store_pages):
        pages = store(*arguments)
        cast.inspector.post(f"jobs/{job}/cancel/")
        return pages

    monkeypatch.setattr(uploads, "store_pages", store_and_cancel)
    run_job.call(job)
    assert len(stored()) == 2
    days_pass(0)
    days_pass(1)
    assert (listed(cast, structure), cast.viewer.list(waiting), stored()) == ([], [], set())


def test_edits_merge_by_value_and_bad_ones_are_refused(cast, structure):
    path = f"drawings/{stored_drawing(cast, structure)}/"
    cast.engineer.patch(path, name="Plan B", seen={"name": "Plan"})
    changed = cast.inspector.patch(path, scale=SCALE, crop=[0, 0, 1, 1], seen={"scale": None})
    assert [changed[name] for name in ("name", "metres_per_pixel", "crop")] == [
        "Plan B",
        0.05,
        None,
    ]
    assert cast.owner.patch(path, 409, name="Mine", seen={"name": "Plan"})["code"] == "stale"
    for bad in (
        {"name": " "},
        {"rotation": 45},
        {"crop": [0.5, 0, 0.4, 1]},
        {"crop": [0.5, 0, 0.501, 1]},
        {"crop": [0, 0, 1.1, 1]},
        {"scale": {"points": [[0.5, 0.5], [0.5, 0.5]], "length_m": 1}},
        {"scale": {**SCALE, "length_m": 0}},
    ):
        cast.inspector.patch(path, 400, **bad)
    assert cast.viewer.get(path) == changed
    copy = cast.inspector.post(f"{path}copy/", name="Detail", crop=[0, 0, 0.5, 0.5])
    assert copy["scale"] is None
    assert copy["global_id"] != changed["global_id"]


def test_a_revision_replaces_and_the_bin_takes_that_back_and_forth(cast, structure):
    first = stored_drawing(cast, structure, (1200, 800), rotation=90, scale=SCALE)
    path = f"structures/{structure}/drawings/"
    rival = cast.engineer.upload(path, saved(sheet((90, 60))), replaces=first)["job"]
    second = add_drawing(cast.inspector, structure, PLAN, "b.png", replaces=first)
    kept = [second[name] for name in ("name", "revision", "replaces", "rotation", "scale")]
    assert kept == ["Plan", 2, first, 90, None]
    run_job.call(rival)
    assert "Someone else has replaced" in cast.engineer.get(f"jobs/{rival}/")["error"]
    cast.inspector.upload(path, PLAN, status=409, replaces=second["id"])
    cast.inspector.upload(path, PLAN, status=400, replaces=first)

    revised = cast.viewer.list(path)
    assert listed(cast, structure, "current") == [(first, False), (second["id"], True)]
    cast.inspector.delete(f"drawings/{first}/", 409)
    cast.inspector.delete(f"drawings/{second['id']}/")
    assert listed(cast, structure, "current") == [(first, True)]
    cast.viewer.get(f"drawings/{second['id']}/tiles/0/0/0/", 404)
    cast.inspector.post("bin/restore/", kind="drawing", id=second["id"])
    assert cast.viewer.list(path) == revised


def test_a_drawing_outlasts_every_finding_that_can_come_back(cast, structure, inspection, record):
    drawing = stored_drawing(cast, structure)
    finding = record(on_drawings=[mark(drawing, (0.5, 0.5))])
    cast.inspector.delete(f"drawings/{drawing}/", 409)
    cast.inspector.delete(f"findings/{finding['id']}/?inspection={inspection}")
    cast.inspector.delete(f"drawings/{drawing}/")
    assert erase(cast, drawing) == "Something that stays refers to it."
    cast.inspector.post(f"findings/{finding['id']}/restore/", inspection=inspection)
    assert listed(cast, structure, "current") == [(drawing, False)]
    cast.viewer.get(f"drawings/{drawing}/thumbnail/")


def test_a_drawing_stays_for_a_seal_that_a_correction_has_replaced(
    cast, structure, inspection, record
):
    drawing = stored_drawing(cast, structure)
    finding = record(on_drawings=[mark(drawing, (0.5, 0.5))])
    approve_rated(cast, inspection)
    cast.engineer.post(f"inspections/{inspection}/correct/", reason="Wrong place")
    path = f"findings/{finding['id']}/"
    cast.engineer.patch(path, revision=cast.viewer.get(path)["revision"], on_drawings=[])
    cast.inspector.delete(f"drawings/{drawing}/")
    assert erase(cast, drawing) == "An approved inspection refers to it."


def test_the_files_go_with_the_last_drawing_of_them(cast, structure):
    first = add_drawing(cast.inspector, structure, PLAN)["id"]
    second = cast.inspector.post(f"drawings/{first}/copy/", name="Detail")["id"]
    for drawing, files_left in ((first, 2), (second, 0)):
        cast.inspector.delete(f"drawings/{drawing}/")
        assert erase(cast, drawing) == ""
        days_pass(1)
        assert len(stored()) == files_left
    assert not Drawing.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_a_backup_holds_the_original_from_which_the_same_tiles_come_again(
    cast, structure, tmp_path
):
    path = f"drawings/{add_drawing(cast.inspector, structure, PLAN)['id']}/"
    tile = cast.viewer.get(f"{path}tiles/0/1/0/")
    assert backed_up(tmp_path / "site.tar") == {key_of(PLAN)}
    storage.remove_under("derived/")
    assert (cast.viewer.get(f"{path}tiles/0/1/0/"), problems()) == (tile, [])
    assert cast.viewer.get(f"{path}original/") == PLAN
    storage.remove_under("derived/")
    storage.remove(key_of(PLAN))
    assert cast.viewer.get(f"{path}tiles/0/1/0/", 410)["code"] == "file_missing"
    assert "plan.png (drawing" in problems()[0]
