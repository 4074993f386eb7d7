import pytest

from tests.support.files import image_bytes
from tests.support.meetings import Meeting

CAMERA = {"position": [1, 2, 3], "target": [0, 0, 0]}


@pytest.fixture
def meeting(cast, inspection, record):
    for _ in range(3):
        record()
    return Meeting(cast, inspection)


def test_the_worst_and_the_most_changed_come_first(cast, structure, inspection, record):
    before = {"mild": 1, "same": 3, "worsened": 1, "alarming": 5, "hidden": 9, "mended": 5}
    found = {name: record()["id"] for name in before}
    for name, rating in before.items():
        group = {"findings": [found[name]], "name": name, "rating": rating}
        cast.inspector.post("groups/", inspection=inspection, **group)
    now = cast.inspector.post("inspections/", structure=structure, date="2026-09-01")["id"]
    groups = {one["name"]: one["id"] for one in cast.viewer.list(f"groups/?inspection={now}")}
    for name in before:
        outcome = "repaired" if name == "mended" else "unchanged"
        cast.inspector.patch(
            f"findings/{found[name]}/", inspection=now, revision=1, outcome=outcome
        )
    rating = {"level": "group", "group": groups["worsened"], "value": 3}
    cast.inspector.post(f"inspections/{now}/ratings/", **rating)
    record(inspection=now)
    assert [
        (one["title"], one["trend"], one["last_rating"]) for one in Meeting(cast, now).items
    ] == [
        ("alarming", "", 5),
        ("worsened", "worse", 1),
        ("Finding 7: Spalling", "new", None),
        ("same", "", 3),
        ("hidden", "", 9),
        ("mild", "", 1),
        ("Rating of the structure", "", 5),
    ]


def test_items_are_moved_removed_and_added(cast, structure, meeting):
    a, b, c, whole = (one["id"] for one in meeting.items)
    assert meeting.on(2, "move", before=a)["agenda"] == [c, a, b, whole]
    cast.engineer.delete(f"agenda-items/{a}/")
    saved = cast.owner.post("views/", structure=structure, name="Soffit", state={"camera": CAMERA})
    view = cast.engineer.post("agenda-items/", review=meeting.id, view=saved["id"])
    cast.engineer.post(f"agenda-items/{a}/restore/", before=c)
    cast.owner.delete(f"views/{saved['id']}/")
    assert [one["id"] for one in meeting.items] == [a, c, b, view["id"], whole]
    assert (meeting.items[3]["title"], meeting.items[3]["view"]["camera"]) == ("Soffit", CAMERA)


def test_what_makes_no_sense_is_refused(cast, meeting):
    first = meeting.items[0]
    cast.engineer.post("agenda-items/", 409, review=meeting.id, finding=first["finding"])
    for subject in ({}, {"finding": 99}, {"group": 99}, {"view": 99}, {"finding": 1, "view": 1}):
        cast.engineer.post("agenda-items/", 400, review=meeting.id, **subject)
    meeting.on(0, "move", status=400, before=first["id"])
    cast.engineer.post(f"{meeting.path}go/", 400, item=99)
    meeting.on(0, "ballot")
    assert "minutes" in cast.engineer.delete(f"agenda-items/{first['id']}/", 409)["detail"]
    cast.engineer.post(f"{meeting.path}close/")
    cast.engineer.post(f"{meeting.path}go/", 409, item=first["id"])


def test_the_lead_is_asked_for_and_handed_over(cast, meeting):
    item, inspector = meeting.items[1]["id"], cast.inspector.user.pk
    cast.inspector.post(f"{meeting.path}go/", 403, item=item)
    for person in (cast.inspector, cast.owner, cast.inspector):
        asking = person.post(f"{meeting.path}ask/")["asking"]
    assert [one["name"] for one in asking] == ["inspector", "owner"]
    cast.engineer.post(f"{meeting.path}lead/", 400, person=cast.viewer.user.pk)
    review = cast.engineer.post(f"{meeting.path}lead/", person=inspector)
    assert (review["presenter"]["id"], len(review["asking"])) == (inspector, 1)
    assert cast.inspector.post(f"{meeting.path}go/", item=item)["item"] == item
    meeting.on(1, "ballot", "inspector", status=403)


def test_an_item_keeps_its_view_and_a_picture(cast, meeting):
    path = f"agenda-items/{meeting.items[0]['id']}/picture/"
    meeting.on(0, "view", camera=CAMERA, damage="defects")
    cast.engineer.upload(path, b"no image", status=400)
    item = cast.engineer.upload(path, image_bytes())
    assert (item["view"]["damage"], cast.viewer.get(item["picture_url"])[:2]) == (
        "defects",
        b"\xff\xd8",
    )


def test_a_harmless_new_finding_comes_after_a_worse_old_one_of_the_same_band(cast):
    structure = cast.engineer.post("structures/", name="Brücke", scheme="de")["id"]
    for date, marks in (("2020", {"D": 2}), ("2026", {"D": 1})):
        inspection = cast.engineer.post("inspections/", structure=structure, date=date)["id"]
        severity = {"group": "Kappen", "S": 0, "V": 0, "extent": "medium", **marks}
        cast.engineer.post("findings/", inspection=inspection, type="1303", severity=severity)
    titles = [item["title"] for item in Meeting(cast, inspection).items]
    assert titles[:2] == ["Finding 1: Spalling", "Finding 2: Spalling"]
