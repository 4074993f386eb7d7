"""A guest sees the present record and their own review, while it lasts."""

import json
from urllib.parse import urlsplit

import pytest
from django.test import Client

from inspections.models import Guest
from tests.support.answers import answer_misfits
from tests.support.files import image_bytes
from tests.support.meetings import Meeting

BACKEND = "django.contrib.auth.backends.ModelBackend"


@pytest.fixture
def meeting(cast, inspection, record):
    record()
    return Meeting(cast, inspection)


def link_to(meeting):
    link = meeting.cast.engineer.post("guest-links/", review=meeting.id, may_comment=True)
    return urlsplit(link["url"]).path


def guest_of(meeting):
    guest = Client()
    assert guest.post(link_to(meeting), {"name": "Police"}).url == f"/reviews/{meeting.id}/"
    return guest


def all_read_by(guest, inspection, language="en"):
    answers = [
        guest.get(f"/api/v1/inspections/{inspection}/{part}/", HTTP_ACCEPT_LANGUAGE=language)
        for part in ("state", "events", "comments", "assessment", "indicators")
    ]
    assert [(answer.status_code, answer_misfits(answer)) for answer in answers] == [(200, [])] * 5
    return json.dumps([answer.json() for answer in answers])


def talk(cast, meeting, word):
    meeting.on(0, "ballot")
    meeting.on(0, "vote", "owner", value=4, note=f"{word} note")
    meeting.on(0, "reveal")
    meeting.on(0, "decide", value=3, reason=f"{word} reason")
    meeting.on(0, "dissent", "owner", text=f"{word} dissent")
    task = {"text": f"{word} task", "person": cast.owner.user.pk, "due": "2027-03-01"}
    cast.engineer.post("action-items/", review=meeting.id, **task)
    comments = f"inspections/{meeting.inspection}/comments/"
    return cast.owner.post(comments, text=f"{word} comment", review=meeting.id)


def test_a_link_ends_with_its_review(cast, inspection, meeting):
    link, guest = link_to(meeting), guest_of(meeting)
    cast.engineer.post(f"{meeting.path}close/")
    Meeting(cast, inspection)
    assert Client().post(link, {"name": "Late"}).status_code == 410
    for path in ("state", "events", "comments"):
        assert guest.get(f"/api/v1/inspections/{inspection}/{path}/").status_code == 404
    assert "Sign out" in guest.get(f"/reviews/{meeting.id}/").text
    cast.engineer.post("guest-links/", 409, review=meeting.id)
    attendance = cast.viewer.get(f"{meeting.path}minutes/")["attendance"]
    assert [person["name"] for person in attendance] == ["engineer", "Police (guest)"]


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_guest_gets_nothing_of_another_review(cast, inspection, meeting, language):
    talk(cast, meeting, "Secret")
    cast.engineer.upload(f"agenda-items/{meeting.items[0]['id']}/picture/", image_bytes("red"))
    theirs = Meeting(cast, inspection)
    guest = guest_of(theirs)
    comment = talk(cast, meeting, "Secret")
    cast.owner.post(f"inspections/{inspection}/comments/", text="Secret", thread=comment["id"])
    cast.inspector.post(f"inspections/{inspection}/submit/")
    cast.owner.post(f"inspections/{inspection}/return/", reason="Secret")
    assert "Secret" not in all_read_by(guest, inspection, language)
    talk(cast, theirs, "Open")
    read = all_read_by(guest, inspection, language)
    assert "Secret" not in read
    assert all(f"Open {word}" in read for word in ("note", "reason", "dissent", "task", "comment"))
    assert guest.get(meeting.items[0]["picture_url"]).status_code == 404
    assert guest.post(f"/api/v1/comments/{comment['id']}/resolve/").status_code == 404
    reply = {"text": "Me too", "thread": comment["id"]}
    path = f"/api/v1/inspections/{inspection}/"
    assert guest.post(f"{path}comments/", reply, "application/json").status_code == 400
    seqs = [event["seq"] for event in guest.get(f"{path}events/").json()["results"]]
    assert seqs == list(range(seqs[0], cast.viewer.get(path)["seq"] + 1))


def test_a_guest_gets_no_history(cast, structure, record):
    findings = [record(description="Secret of last time")["id"] for _ in range(2)]
    later = cast.inspector.post("inspections/", structure=structure, date="2026-12-01")["id"]

    def revisit(finding):
        seen = {"inspection": later, "outcome": "worse", "description": "As it is today"}
        cast.inspector.post(f"findings/{finding}/observations/", **seen)

    revisit(findings[0])
    guest = guest_of(Meeting(cast, later))
    revisit(findings[1])
    read = all_read_by(guest, later)
    assert "Secret" not in read and "As it is today" in read

    photos = f"findings/{findings[0]}/photos/"
    photo = cast.inspector.upload(photos, image_bytes("red"), inspection=later)
    assert guest.get(photo["preview_url"])["Cache-Control"] == "private, no-cache"
    cast.inspector.delete(f"photos/{photo['id']}/")
    assert guest.get(photo["preview_url"]).status_code == 404


def test_a_link_leaves_a_signed_in_user_signed_in(cast, meeting, client):
    link = link_to(meeting)
    client.force_login(cast.outsider.user, BACKEND)
    assert "private window" in client.post(link, {"name": "Police"}).text
    assert client.session["_auth_user_id"] == str(cast.outsider.user.pk)
    assert not Guest.objects.exists()
    assert client.post("/sign-out/", {"next": link}).url == link
    assert client.post(link, {"name": "Police"}).url == f"/reviews/{meeting.id}/"
    assert client.post("/sign-out/", {"next": "//elsewhere.invalid/"}).url == "/sign-in/"


def test_no_route_tells_a_guest_why_the_inspection_was_returned(cast, inspection, meeting):
    path = f"inspections/{inspection}/"
    cast.inspector.post(f"{path}submit/")
    cast.owner.post(f"{path}return/", reason="Sloppy")
    guest = guest_of(meeting)
    assert guest.get(f"/api/v1/{path}").json()["return_reason"] == ""
    assert "Sloppy" not in all_read_by(guest, inspection)
    assert cast.viewer.get(path)["return_reason"] == "Sloppy"
