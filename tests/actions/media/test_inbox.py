import datetime

import pytest

from inspections.actions.media import inbox as inbox_actions
from inspections.models import Observation, Photo
from tests.actions.core.test_changes import check_replay
from tests.support.media import encoded, pdf_bytes, scene, shot, video_bytes

MARKS = [{"kind": "arrow", "points": [[1, 2], [30, 40]]}]


class Inbox:
    def __init__(self, person, inspection):
        self.person, self.inspection = person, inspection

    def add(self, content, name="file", status=None):
        return self.person.upload("inbox/", content, name, status, inspection=self.inspection)

    def post(self, verb, status=None, **body):
        return self.person.post(f"inbox/{verb}/", status, **{"inspection": self.inspection, **body})

    def state(self):
        return self.person.get(f"inspections/{self.inspection}/state/")

    def names(self):
        """The inbox's files, then each finding's."""
        state = self.state()
        lists = [state["inbox"], *(one["photos"] + one["documents"] for one in state["findings"])]
        return [[file["file_name"] for file in files] for files in lists]

    def advice(self, zone="UTC"):
        names = {file["id"]: file["file_name"] for file in self.state()["inbox"]}
        rows = self.person.list(f"inbox/advice/?inspection={self.inspection}&zone={zone}")
        return {names[row["file"]]: row for row in rows}


@pytest.fixture
def inbox(cast, inspection):
    return Inbox(cast.inspector, inspection)


@pytest.fixture
def next_inbox(cast, structure):
    def start():
        started = cast.inspector.post("inspections/", structure=structure, date="2027-06-01")
        return Inbox(cast.inspector, started["id"])

    return start


def test_the_team_sees_the_inbox_and_it_is_no_part_of_the_record(cast, inbox):
    before, content = inbox.state()["inspection"]["record_seq"], shot(1)
    file = inbox.add(content, "a.jpg", 201)
    assert cast.viewer.list(f"inbox/?inspection={inbox.inspection}")[0]["id"] == file["id"]
    assert cast.viewer.get(file["original_url"]) == content
    cast.outsider.get(file["thumbnail_url"], 404)
    assert inbox.state()["inspection"]["record_seq"] == before


def test_the_same_bytes_wait_once_and_the_answer_says_so(inbox):
    inbox.add(shot(1), "a.jpg")
    again = inbox.add(shot(1), "copy.jpg", 200)
    assert (again["new"], again["file_name"], inbox.names()) == (False, "a.jpg", [["a.jpg"]])


def test_a_full_inbox_says_so(inbox, monkeypatch):
    monkeypatch.setattr(inbox_actions, "MAX_FILES", 1)
    inbox.add(shot(1))
    assert "at most 1 files" in inbox.add(shot(2), status=409)["detail"]


def test_files_of_each_kind_are_sorted_and_unsorted_and_the_events_tell_all(cast, inbox, record):
    finding, states = record()["id"], [inbox.state()]
    contents = {"a.jpg": shot(1, "10:00:00"), "b.mp4": video_bytes(), "c.jpg": pdf_bytes("red")}
    files = [inbox.add(content, name)["id"] for name, content in contents.items()]
    step = inbox.post("move", files=files, finding=finding)
    states.append(inbox.state())
    (seen,) = states[-1]["findings"]
    assert [photo["kind"] for photo in seen["photos"]] == ["image", "video"]
    assert seen["photos"][0]["capture"] == {"taken_at": "2026-06-01T10:00:00"}
    assert (seen["documents"][0]["pages"], states[-1]["inbox"]) == (1, [])
    events = f"inspections/{inbox.inspection}/events/"
    check_replay(states, cast.viewer.list(events))
    inbox.post("undo", **step)
    assert inbox.names() == [list(contents), []]
    inbox.post("undo", **inbox.post("remove", files=files[:2]))
    inbox.post("remove", files=files[2:])
    assert inbox.names() == [["a.jpg", "b.mp4"], []]
    check_replay([*states, inbox.state()], cast.viewer.list(events))


def test_whoever_sorts_a_file_second_is_told_and_moves_nothing(inbox, record):
    first, second = record()["id"], record()["id"]
    a, b = inbox.add(shot(1), "a.jpg")["id"], inbox.add(shot(2), "b.jpg")["id"]
    inbox.post("move", files=[a], finding=first)
    assert "a.jpg has been moved" in inbox.post("move", 409, files=[b, a], finding=second)["detail"]
    assert inbox.names() == [["b.jpg"], ["a.jpg"], []]


def test_undo_leaves_what_the_finding_had_before(cast, inbox, record):
    finding = record()["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", shot(1), "a.jpg")
    step = inbox.post("move", files=[inbox.add(shot(1), "copy.jpg")["id"]], finding=finding)
    assert inbox.names() == [[], ["a.jpg"]]
    inbox.post("undo", **step)
    assert inbox.names() == [["copy.jpg"], ["a.jpg"]]


def test_one_photo_can_go_on_two_findings(inbox, record):
    files = [inbox.add(shot(1), "a.jpg")["id"]]
    inbox.post("move", files=files, finding=record()["id"], keep=True)
    inbox.post("move", files=files, finding=record()["id"])
    assert inbox.names() == [[], ["a.jpg"], ["a.jpg"]]


def test_a_new_finding_comes_and_goes_with_its_files_unless_it_was_worked_on(cast, inbox):
    files = [inbox.add(shot(1), "a.jpg")["id"]]
    inbox.post("move", 400, files=files, new_finding={"type": "none"})
    inbox.post("move", 400, files=[999], new_finding={"type": "1303"})
    inbox.post("undo", **inbox.post("move", files=files, new_finding={"type": "1303"}))
    assert inbox.names() == [["a.jpg"]]
    step = inbox.post("move", files=files, new_finding={"type": "1303"})
    cast.inspector.patch(f"findings/{step['finding']}/", revision=1, description="Wide")
    inbox.post("undo", **step)
    assert inbox.names() == [["a.jpg"], []]


def test_sorting_onto_a_carried_finding_sees_it_and_undo_unsees_it(record, next_inbox):
    finding, inbox = record()["id"], next_inbox()
    step = inbox.post("move", files=[inbox.add(shot(1))["id"]], finding=finding)
    assert inbox.state()["findings"][0]["outcome"] == "seen"
    inbox.post("undo", **step)
    assert inbox.state()["findings"][0]["outcome"] == "not_revisited"


def test_a_later_inspection_shows_the_sorted_photo_as_the_earlier_one(inbox, record, next_inbox):
    finding, later = record()["id"], next_inbox()
    step = inbox.post("move", files=[inbox.add(shot(1))["id"]], finding=finding)
    assert later.state()["findings"][0]["earlier_thumbnail_url"]
    inbox.post("undo", **step)
    assert not later.state()["findings"][0]["earlier_thumbnail_url"]


def test_marks_go_with_a_photo_to_another_finding_and_through_the_inbox(cast, inbox, record):
    first, second = record()["id"], record()["id"]
    photo = cast.inspector.upload(f"findings/{first}/photos/", shot(1), "a.jpg")["id"]
    Photo.objects.update(marks=MARKS)
    moved = inbox.post("move", photos=[photo], finding=second)["hide"]["photos"]
    assert inbox.names() == [[], [], ["a.jpg"]]
    files = inbox.post("move", photos=moved, finding=None)["hide"]["files"]
    assert inbox.names() == [["a.jpg"], [], []]
    inbox.post("move", files=files, new_finding={"type": "1303"})
    assert Photo.objects.get(removed=False).marks == MARKS


def test_marks_are_not_lost_to_a_plain_copy(cast, inbox, record):
    first, second = record()["id"], record()["id"]
    photo = cast.inspector.upload(f"findings/{first}/photos/", shot(1))["id"]
    Photo.objects.update(marks=MARKS)
    cast.inspector.upload(f"findings/{second}/photos/", shot(1))
    assert (
        "without these marks" in inbox.post("move", 409, photos=[photo], finding=second)["detail"]
    )


def test_nothing_moves_between_inspections_or_in_an_approved_one(cast, inbox, record, next_inbox):
    finding, files = record()["id"], [inbox.add(shot(1))["id"]]
    next_inbox().post("move", 400, files=files, finding=finding)
    path, removal = f"inspections/{inbox.inspection}/", inbox.post("remove", files=files)
    inbox.add(shot(1))
    cast.engineer.post(f"{path}ratings/", level="structure", value=2, reason="Fair")
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    inbox.add(shot(2), status=409)
    inbox.post("move", 409, files=files, finding=finding)
    inbox.post("remove", 409, files=files)
    inbox.post("undo", 409, **removal)


def test_a_pause_or_a_way_starts_a_series_and_a_phone_tells_the_zone(inbox):
    inbox.add(shot(1), "no time")
    inbox.add(shot(2, "10:20:30", 40), "walked on")
    inbox.add(shot(3, "10:20:00", 0), "after a pause")
    inbox.add(shot(4, "10:01:00"), "camera")
    inbox.add(shot(5, "10:00:00", zone="+02:00"), "phone")
    series = [(name, row["series"]) for name, row in inbox.advice("America/Lima").items()]
    assert series == [
        *[("phone", 1), ("camera", 1), ("after a pause", 2), ("walked on", 3), ("no time", None)]
    ]


def test_findings_are_suggested_by_time_by_place_and_by_their_recording(cast, record, next_inbox):
    near, far, timed = (record()["id"] for _ in range(3))
    cast.inspector.upload(f"findings/{near}/photos/", shot(1, "10:00:00", 0), "old.jpg")
    cast.inspector.upload(f"findings/{far}/photos/", shot(2, "10:30:00", 12), "far.jpg")
    inbox, day = next_inbox(), "2027:06:01"
    cast.inspector.upload(
        f"findings/{timed}/photos/",
        shot(3, "09:00:00", day=day),
        "b.jpg",
        inspection=inbox.inspection,
    )
    noted = record(inspection=inbox.inspection)["id"]
    at = datetime.datetime(2027, 6, 1, 12, tzinfo=datetime.UTC)
    Observation.objects.filter(finding=noted).update(recorded_at=at)
    inbox.add(shot(4, "11:00:00", 2.5, day=day), "place")
    inbox.add(shot(5, "09:00:40", day=day), "time")
    inbox.add(shot(6, "13:57:00", day=day), "recording")
    inbox.add(shot(7, "16:00:00", 100, day=day), "nothing")
    said = {
        name: [(one["finding"], one["reason"]) for one in row["suggestions"]]
        for name, row in inbox.advice("Europe/Zurich").items()
    }
    assert said == {
        "place": [
            (near, "By GPS within 3 m of its photo old.jpg of 2026-06-01."),
            (far, "By GPS within 10 m of its photo far.jpg of 2026-06-01."),
        ],
        "time": [(timed, "Taken 40 s after its photo b.jpg.")],
        "recording": [(noted, "Taken 3 min before it was recorded.")],
        "nothing": [],
    }
    cast.viewer.get(f"inbox/advice/?inspection={inbox.inspection}&zone=Mars/Olympus", 400)


def test_copies_are_recognised_across_the_structure(cast, inspection, record, next_inbox):
    path = f"findings/{record()['id']}/photos/"
    photo = cast.inspector.upload(path, shot(1, "10:00:00"), "old.jpg")
    document = cast.inspector.upload(path, pdf_bytes("red"), "test.pdf")
    inbox = next_inbox()
    inbox.add(shot(1, "10:00:00"), "same")
    inbox.add(encoded(scene(1, (160, 120)), "PNG"), "resized")
    inbox.add(shot(2, "11:00:00"), "other")
    inbox.add(shot(2, "11:00:01"), "second exposure")
    inbox.add(cast.viewer.get(document["original_url"]), "pdf")
    found = {
        name: [(one["file_name"], one["exact"], one["finding_number"]) for one in row["duplicates"]]
        for name, row in inbox.advice().items()
    }
    assert found == {
        "same": [("old.jpg", True, 1), ("resized", False, None)],
        "resized": [("old.jpg", False, 1), ("same", False, None)],
        "other": [],
        "second exposure": [],
        "pdf": [("test.pdf", True, 1)],
    }
    (row,) = cast.viewer.list(f"photos/duplicates/?inspection={inspection}")
    assert (row["photo"], row["duplicates"][0]["day"]) == (photo["id"], "2027-06-01")
