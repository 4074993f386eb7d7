"""Large files over a line that breaks."""

import hashlib
import random

import pytest
from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.phone import READY, reload, save, says
from tests.support.screen import choose
from tests.support.server import wait_for

MB = 2**20


@pytest.fixture
def large(tmp_path):
    path = tmp_path / "large.jpg"
    path.write_bytes(image_bytes() + random.Random(1).randbytes(9 * MB // 2))
    return path


def checksum(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def waits_at(page, share):
    text = f"large.jpg waits for the connection. It will go on from {share}."
    expect(page.get_by_role("dialog").get_by_text(text)).to_be_visible()


def under_way(person):
    (upload,) = person.get("uploads/")["results"]
    return upload


def test_an_upload_waits_and_goes_on_after_a_break_a_reload_and_a_lost_answer(
    window, line, team, inspector_session, large
):
    inspection = team.engineer.inspection()["id"]
    page = window("about:blank")
    page.context.add_cookies([{"name": "sessionid", "value": inspector_session, "url": line.url}])
    page.on("dialog", lambda dialog: dialog.accept())
    offsets = []
    page.on("request", lambda sent: offsets.append(sent.headers.get("upload-offset")))

    def choose_file(share):
        page.goto(f"{line.url}/inspections/{inspection}/")
        page.get_by_role("tab", name="Files").click()
        line.breaks_after = 5 * MB // 4
        page.get_by_label("Add files").first.set_input_files(large)
        waits_at(page, share)

    choose_file("22%")
    assert under_way(team.inspector)["offset"] == MB
    page.goto("about:blank")
    line.mend()
    choose_file("44%")
    assert under_way(team.inspector)["offset"] == 2 * MB
    line.unanswered.append("POST /api/v1/inbox/")
    line.mend()
    waits_at(page, "100%")
    line.mend()
    expect(page.get_by_text("waits for the connection")).to_have_count(0)
    expect(page.get_by_role("option", name="large.jpg")).to_be_visible()
    (arrived,) = team.inspector.get(f"inbox/?inspection={inspection}")["results"]
    assert arrived["checksum"] == checksum(large)
    assert offsets.count("0") == 1


def test_the_queue_goes_on_where_it_was(phone, line, team, large):
    inspection = team.engineer.inspection()["id"]
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.breaks_after = 2 * MB
    page.get_by_label("Take photo").set_input_files(large)
    choose(page, "Type", "Spalling")
    save(page)
    wait_for(lambda: line.state == "down")
    upload = under_way(team.inspector)
    assert upload["offset"] == MB
    reload(page)
    line.mend()
    says(page, READY)
    (finding,) = team.inspector.get(f"findings/?inspection={inspection}")["results"]
    assert [photo["checksum"] for photo in finding["photos"]] == [checksum(large)]
    assert team.inspector.get(f"uploads/{upload['id']}/")["used"]
