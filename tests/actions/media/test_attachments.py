"""Overview photos and documents, of a structure or of an inspection."""

import pytest

from inspections.jobs.runner import run_job
from tests.support.backup import approve, problems
from tests.support.clearing import backed_up, days_pass, key_of, stored
from tests.support.exports import import_elsewhere
from tests.support.files import image_bytes
from tests.support.media import pdf_bytes, shot
from tests.support.pdf import text_of
from tests.support.tables import run_import

PHOTO, REPORT = shot(1, "10:00:00"), pdf_bytes("white", "grey")


def attach(person, content=PHOTO, name="south.jpg", status=201, **fields):
    return person.upload("attachments/", content, name, status, **fields)


def listed(person, **holder):
    ((name, pk),) = holder.items()
    return person.list(f"attachments/?{name}={pk}")


def names(person, **holder):
    return [row["file_name"] for row in listed(person, **holder)]


def cover(person, structure):
    row = person.get(f"structures/{structure}/condition/")["cover"]
    return row and row["file_name"]


def kinds_of_events(person, inspection):
    return [event["kind"] for event in person.list(f"inspections/{inspection}/events/")][1:]


def test_content_decides_between_photo_and_document(cast, structure):
    photo = attach(cast.owner, name="south.pdf", structure=structure)
    report = attach(cast.owner, REPORT, "1998.jpg", structure=structure, caption="Report of 1998")
    other = attach(cast.owner, b"Any bytes", "statics.docx", structure=structure)
    scan = attach(cast.owner, image_bytes(), "letter.jpg", structure=structure, kind="document")

    assert [(row["kind"], row["pages"], row["date"]) for row in (photo, report, other, scan)] == [
        ("image", None, "2026-06-01"),
        ("document", 2, None),
        ("document", None, None),
        ("document", 1, None),
    ]
    assert cast.viewer.get(f"attachments/{other['id']}/original/") == b"Any bytes"
    assert cast.viewer.get(f"attachments/{report['id']}/preview/?page=2")[:2] == b"\xff\xd8"
    cast.viewer.get(f"attachments/{other['id']}/preview/", status=404)
    assert attach(cast.owner, status=200, structure=structure) == photo
    assert cover(cast.viewer, structure) == "south.pdf"


@pytest.mark.parametrize(
    ("content", "kind", "words"),
    [
        (REPORT, "photo", "A PDF is no photo"),
        (b"Text", "photo", "not an image"),
        (b"", "", "empty"),
    ],
    ids=["pdf", "text", "empty"],
)
def test_what_is_no_photo_is_refused_as_one(cast, structure, content, kind, words):
    fields = {"structure": structure} | ({"kind": kind} if kind else {})
    assert words in str(attach(cast.owner, content, status=400, **fields))
    assert not listed(cast.viewer, structure=structure)


def test_two_people_edit_side_by_side_and_conflict_only_on_one_value(cast, inspection):
    path = f"attachments/{attach(cast.inspector, inspection=inspection)['id']}/"
    cast.inspector.patch(path, caption="From the south", seen={"caption": ""})
    both = cast.engineer.patch(path, date="2026-05-30", seen={"date": "2026-06-01"})
    assert (both["caption"], both["date"]) == ("From the south", "2026-05-30")
    cast.engineer.patch(path, 409, caption="North", seen={"caption": ""})
    cast.inspector.delete(path)
    assert cast.inspector.post(f"{path}restore/") == both
    verbs = ["added", "updated", "updated", "removed", "restored"]
    assert kinds_of_events(cast.viewer, inspection) == [f"attachment.{verb}" for verb in verbs]


def test_an_approval_seals_and_locks_them(cast, structure, inspection, tmp_path):
    photo = attach(cast.inspector, inspection=inspection, caption="From the south")
    attach(cast.inspector, REPORT, "levels.pdf", inspection=inspection)
    loose = attach(cast.owner, shot(2), "old.jpg", structure=structure)
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    approve(cast, inspection)

    path = f"attachments/{photo['id']}/"
    attach(cast.engineer, shot(3), status=409, inspection=inspection)
    cast.engineer.patch(path, 409, caption="Other")
    cast.engineer.delete(path, 409)
    cast.engineer.post(f"{path}move/", 409, inspection=None)
    cast.engineer.post(f"attachments/{loose['id']}/move/", 409, inspection=inspection)
    cast.owner.post(f"{path}cover/")

    assert names(cast.viewer, structure=structure) == ["south.jpg", "levels.pdf", "old.jpg"]
    assert cover(cast.viewer, structure) == "south.jpg"
    assert problems() == []
    report = text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))
    assert "Overview photos From the south" in report
    assert "levels.pdf" in report
    assert "old.jpg" not in report
    assert {key_of(PHOTO), key_of(REPORT), key_of(shot(2))} <= backed_up(tmp_path / "site.tar")


def test_a_move_there_and_back_keeps_caption_date_and_cover(cast, structure, inspection):
    attach(cast.inspector, shot(2), "first.jpg", structure=structure)
    photo = attach(cast.inspector, inspection=inspection, caption="South", date="2020-02-02")
    cast.inspector.post(f"attachments/{photo['id']}/cover/")

    moved = cast.inspector.post(f"attachments/{photo['id']}/move/", inspection=None)
    assert (moved["inspection"], moved["caption"], moved["date"]) == (None, "South", "2020-02-02")
    assert not listed(cast.viewer, inspection=inspection)
    assert cast.inspector.post(f"attachments/{moved['id']}/move/", inspection=inspection) == photo
    assert names(cast.viewer, structure=structure) == ["first.jpg", "south.jpg"]
    assert cover(cast.viewer, structure) == "south.jpg"
    assert cast.inspector.list("bin/") == []

    cast.inspector.delete(f"attachments/{photo['id']}/")
    assert cover(cast.viewer, structure) == "first.jpg"


def test_a_move_neither_replaces_a_twin_nor_leaves_the_structure(cast, structure, inspection):
    own = attach(cast.inspector, structure=structure, caption="Mine")
    attach(cast.inspector, inspection=inspection, caption="Theirs")
    other = cast.engineer.post("structures/", name="Other")["id"]
    elsewhere = cast.inspector.post("inspections/", structure=other, date="2026-06-01")["id"]
    for target in (inspection, elsewhere):
        cast.inspector.post(f"attachments/{own['id']}/move/", 400, inspection=target)
    captions = [row["caption"] for row in listed(cast.viewer, structure=structure)]
    assert captions == ["Mine", "Theirs"]


def test_files_move_from_the_inbox_and_on_to_a_finding(cast, inspection, record):
    here = {"inspection": inspection}
    files = [
        cast.inspector.upload("inbox/", content, name, **here)["id"]
        for content, name in ((PHOTO, "south.jpg"), (REPORT, "levels.pdf"))
    ]
    step = cast.inspector.post("inbox/move/", files=files, overview=True, **here)
    photo, report = listed(cast.viewer, **here)
    assert (photo["date"], report["pages"]) == ("2026-06-01", 2)
    assert cast.viewer.list(f"inbox/?inspection={inspection}") == []

    finding = record()["id"]
    onward = cast.inspector.post("inbox/move/", attachments=[photo["id"]], finding=finding, **here)
    assert len(cast.viewer.get(f"findings/{finding}/")["photos"]) == 1
    assert names(cast.viewer, **here) == ["levels.pdf"]

    text = attach(cast.inspector, b"Any bytes", "notes.txt", **here)["id"]
    cast.inspector.post("inbox/move/", 400, attachments=[text], finding=None, **here)
    cast.inspector.delete(f"attachments/{text}/")

    for taken in (onward, step):
        cast.inspector.post("inbox/undo/", **taken)
    assert not listed(cast.viewer, **here)
    assert [row["id"] for row in cast.viewer.list(f"inbox/?inspection={inspection}")] == files


def test_a_picture_that_was_a_document_comes_from_the_inbox_as_a_photo(cast, inspection):
    here = {"inspection": inspection}
    cast.inspector.delete(f"attachments/{attach(cast.inspector, kind='document', **here)['id']}/")
    file = cast.inspector.upload("inbox/", PHOTO, "south.jpg", **here)["id"]
    cast.inspector.post("inbox/move/", files=[file], overview=True, **here)
    assert [(row["kind"], row["pages"]) for row in listed(cast.viewer, **here)] == [("image", None)]


def test_the_bin_restores_and_erases_a_structures_own(cast, structure, inspection):
    own = attach(cast.owner, structure=structure)["id"]
    attach(cast.inspector, REPORT, "levels.pdf", inspection=inspection)
    cast.owner.delete(f"attachments/{own}/")
    cast.owner.post("bin/restore/", kind="attachment", id=own)
    cast.inspector.delete(f"inspections/{inspection}/")
    assert names(cast.viewer, structure=structure) == ["south.jpg"]

    cast.owner.delete(f"attachments/{own}/")
    items = [{"kind": "attachment", "id": own}, {"kind": "inspection", "id": inspection}]
    run_job.call(cast.admin.post("bin/empty/", organisation=cast.organisation, items=items)["job"])
    days_pass(2)
    assert stored().isdisjoint({key_of(PHOTO), key_of(REPORT)})


def described(person, structure):
    return sorted(
        (row["file_name"], row["kind"], row["caption"], row["date"], bool(row["inspection"]))
        for row in listed(person, structure=structure)
    )


def test_our_own_export_takes_them_along_and_merges_on_its_way_back(cast, structure, inspection):
    attach(
        cast.owner, shot(2), "old.jpg", structure=structure, caption="In 1968", date="1968-05-01"
    )
    attach(cast.owner, b"Any bytes", "statics.docx", structure=structure)
    photo = attach(cast.inspector, inspection=inspection, caption="South")["id"]
    report = attach(cast.inspector, REPORT, "levels.pdf", inspection=inspection)["id"]
    cast.inspector.post(f"attachments/{photo}/cover/")
    exported = cast.viewer.get(f"structures/{structure}/export.ifczip")

    copy, _result = import_elsewhere(cast, exported)
    assert described(cast.outsider, copy) == described(cast.viewer, structure)
    assert cover(cast.outsider, copy) == "south.jpg"

    cast.inspector.patch(f"attachments/{photo}/", date="2026-05-05")
    cast.inspector.delete(f"attachments/{report}/")
    before = described(cast.viewer, structure)
    run_import(cast.engineer, structure, exported)
    assert described(cast.viewer, structure) == before

    (theirs,) = (row for row in listed(cast.outsider, structure=copy) if row["caption"] == "South")
    cast.outsider.patch(f"attachments/{theirs['id']}/", caption="From the south")
    run_import(cast.engineer, structure, cast.outsider.get(f"structures/{copy}/export.ifczip"))
    (merged,) = listed(cast.viewer, inspection=inspection)
    assert (merged["caption"], merged["date"]) == ("From the south", "2026-05-05")

    newer = attach(cast.outsider, shot(3), "new.jpg", structure=copy)["id"]
    cast.outsider.post(f"attachments/{newer}/cover/")
    run_import(cast.engineer, structure, cast.outsider.get(f"structures/{copy}/export.ifczip"))
    assert "new.jpg" in names(cast.viewer, structure=structure)
    assert cover(cast.viewer, structure) == "south.jpg"


@pytest.mark.parametrize(
    ("content", "name"),
    [(REPORT, "PDF"), (image_bytes(format="TIFF"), "TIFF"), (b"  0\r\nSECTION\r\n  2\r\n", "DXF")],
    ids=["pdf", "tiff", "dxf"],
)
def test_a_plan_sent_elsewhere_is_told_where_it_belongs(cast, structure, content, name):
    as_model = cast.engineer.upload(f"structures/{structure}/models/", content, status=400)
    as_import = run_import(cast.engineer, structure, content, "failed")
    for refusal in (str(as_model), as_import["error"]):
        assert f"This is a {name} file" in refusal
        assert "A plan belongs among the structure" in refusal
