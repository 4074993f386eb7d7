import json

import pytest

from inspections.actions.accounts import accounts
from tests.support.calls import Caller
from tests.support.meetings import Meeting
from tests.support.pdf import text_of

SECRET = "Only mine so far"


@pytest.fixture
def meeting(cast, inspection, record):
    record()
    return Meeting(cast, inspection)


def everything(person, meeting):
    record = f"inspections/{meeting.inspection}/"
    paths = [f"{record}state/", f"{record}events/", f"agenda-items/?review={meeting.id}"]
    answers = json.dumps([person.get(path) for path in (*paths, f"{meeting.path}minutes/")])
    return answers + text_of(person.get(f"{meeting.path}minutes.pdf"))


def test_no_vote_leaves_the_server_before_the_reveal(cast, meeting):
    meeting.on(0, "ballot")
    answers = [meeting.on(0, "vote", "owner", value=value, note=SECRET) for value in (2, 4)]
    assert answers[0] == answers[1]
    assert answers[0]["ballots"][0]["voters"] == [{"id": cast.owner.user.pk, "name": "owner"}]
    assert SECRET not in everything(cast.engineer, meeting) + everything(cast.owner, meeting)
    (vote,) = meeting.on(0, "reveal")["ballots"][0]["votes"]
    assert (vote["value"], vote["note"]) == (4, SECRET)
    assert SECRET in everything(cast.viewer, meeting)
    meeting.on(0, "vote", "inspector", status=409, value=4)


def test_a_vote_that_was_never_revealed_stays_secret(cast, meeting):
    meeting.on(0, "ballot")
    meeting.on(0, "vote", "owner", value=4, note=SECRET)
    meeting.on(0, "decide", status=409, value=4, reason="Why not")
    cast.engineer.post(f"{meeting.path}close/")
    meeting.on(0, "reveal", status=409)
    assert SECRET not in everything(cast.engineer, meeting)


def test_only_the_chair_reveals(cast, meeting):
    cast.second = Caller(accounts.add_user("second", "engineer", "Roads").user)
    meeting.on(0, "ballot")
    assert "chair" in meeting.on(0, "reveal", "second", status=403)["detail"]
    cast.second.post(f"{meeting.path}chair/")
    meeting.on(0, "reveal", "second")


def test_decisions_become_the_ratings_and_votes_do_not_stale_an_approval(cast, inspection, meeting):
    path = f"inspections/{inspection}/"
    cast.inspector.post(f"{path}submit/")
    meeting.vote(0, inspector=2, engineer=4, owner=4)
    assert meeting.on(0, "decide", value=4, reason="Bars show")["decision"]["before"] is None
    (group,) = cast.viewer.list(f"groups/?inspection={inspection}")
    assert (group["findings"], cast.viewer.get(path)["rating"]) == (
        [meeting.items[0]["finding"]],
        4,
    )
    meeting.on(1, "decide", value=3, reason="Local only", rating=4)
    seen = cast.owner.get(path)
    meeting.vote(1, inspector=3)
    assert cast.owner.post(f"{path}approve/", seq=seen["seq"])["rating"] == 3
    reasons = [one["reason"] for one in cast.viewer.list(f"{path}ratings/")]
    assert reasons == ["Bars show", "Local only"]
    assert meeting.on(1, "decide", status=409, value=2, reason="Late")["code"] == "locked"
    seqs = [event["seq"] for event in cast.viewer.list(f"{path}events/")]
    assert seqs == list(range(1, cast.viewer.get(path)["seq"] + 1))


def test_a_decision_does_not_replace_a_rating_that_the_chair_has_not_seen(
    cast, inspection, meeting
):
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    assert meeting.on(1, "decide", status=409, value=3, reason="A", rating=None)["code"] == "stale"
    assert meeting.items[1]["decision"] is None


@pytest.mark.parametrize("said", [{}, {"value": 6}, {"value": 2.5}, {"severity": {"S": 1}}])
def test_a_vote_must_be_on_the_scale(meeting, said):
    meeting.on(0, "ballot")
    meeting.on(0, "vote", status=400, **said)


def test_a_german_finding_is_voted_on_by_its_marks(cast):
    structure = cast.engineer.post("structures/", name="B", scheme="de")["id"]
    first = cast.inspector.post("inspections/", structure=structure, date="2020-01-01")["id"]
    marks = {"group": "Überbau", "S": 0, "V": 0, "D": 1, "extent": "medium"}
    finding = cast.inspector.post("findings/", inspection=first, type="1303", severity=marks)
    meeting = Meeting(cast, first)
    meeting.on(0, "ballot")
    meeting.on(0, "vote", status=400, value=2.0)
    meeting.on(0, "vote", "owner", severity={"S": 2, "V": 0, "D": 2})
    assert meeting.on(0, "reveal")["ballots"][0]["votes"][0]["value"] == 2.3
    meeting.on(0, "decide", severity={"S": 1, "D": 2}, reason="Middle")
    assert cast.viewer.get(f"findings/{finding['id']}/")["score"] == 2.2
    later = cast.inspector.post("inspections/", structure=structure, date="2026-01-01")["id"]
    refusal = Meeting(cast, later).on(0, "decide", status=409, severity={"S": 3}, reason="Guess")
    assert "not revisited" in refusal["detail"]


def test_the_minutes_tell_the_meeting_and_then_stand_still(cast, inspection, meeting, client):
    hostile = "#panic() <b>*x*</b>"
    cast.engineer.post(f"{meeting.path}go/", item=meeting.items[0]["id"])
    meeting.vote(0, inspector=2, engineer=4, owner=5)
    meeting.vote(0, inspector=3, engineer=4, owner=4)
    meeting.on(0, "decide", value=4, reason=hostile)
    meeting.on(0, "dissent", "inspector", text="The cover is sound")
    cast.owner.post(f"inspections/{inspection}/comments/", text="How deep?", review=meeting.id)
    task = {"text": "Take a core", "person": cast.inspector.user.pk, "due": "2027-03-01"}
    action = cast.engineer.post("action-items/", review=meeting.id, **task)
    assert "DRAFT" in text_of(cast.viewer.get(f"{meeting.path}minutes.pdf"))
    cast.engineer.post(f"{meeting.path}close/")
    minutes = cast.viewer.get(f"{meeting.path}minutes/")
    assert [one["name"] for one in minutes["attendance"]] == ["engineer", "inspector", "owner"]
    assert [task["kind"] for task in cast.inspector.list("todo/")] == ["action", "finish"]
    cast.inspector.patch(f"action-items/{action['id']}/", revision=1, done=True, text="Core taken")
    cast.owner.patch(f"action-items/{action['id']}/", 409, revision=1, text="Mine")
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=4)
    assert cast.viewer.get(f"{meeting.path}minutes/") == minutes
    client.force_login(cast.viewer.user, "django.contrib.auth.backends.ModelBackend")
    page = client.get(f"/reviews/{meeting.id}/minutes/").text
    printed = text_of(cast.viewer.get(f"{meeting.path}minutes.pdf"))
    for words in (
        *("Vote 2", "3 to 4, median 4", "Voted 3 Defective. The cover is sound", "How deep?"),
        *("Take a core", "1 March 2027", "Not discussed", "Draft, not approved"),
    ):
        assert words in page and words in printed
    assert hostile in printed and "<b>" not in page and "DRAFT" not in printed
