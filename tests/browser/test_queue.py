"""What becomes of queued work when answers get lost, or the record has moved on."""

import pytest
from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.phone import (
    NO_LEASES,
    READY,
    on_server,
    once_each,
    photo,
    record,
    reload,
    save,
    says,
)
from tests.support.screen import assert_accessible, button, choose
from tests.support.server import wait_for


@pytest.fixture
def inspection(team):
    return team.engineer.inspection()["id"]


@pytest.fixture
def finding(team, inspection):
    body = {"inspection": inspection, "type": "1206", "description": "First"}
    return f"findings/{team.inspector.post('findings/', **body)['id']}/"


@pytest.fixture
def page(phone, line, inspection, finding):
    """The field screen, just after the signal has gone."""
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.cut()
    return page


def rewrite(page, text):
    page.get_by_role("button", name="Crazing").click()
    button(page, "Edit").click()
    page.get_by_label("Description").fill(text)
    save(page)


def decide(page):
    button(page, "Decide").first.click()
    return page.get_by_role("dialog")


def test_nothing_is_doubled_or_called_a_conflict_when_answers_are_lost(
    team, page, line, inspection, finding
):
    record(page, "red")
    page.get_by_role("button", name="Waits for a signal").click()
    page.get_by_label("Description").fill("Dark red")
    save(page)
    rewrite(page, "Second")
    rewrite(page, "Third")
    for lost in ("POST /api/v1/findings/", f"PATCH /api/v1/{finding}"):
        line.unanswered.append(lost)
        line.mend()
        wait_for(lambda: line.state == "down")
    reload(page)
    expect(page.get_by_role("listitem").filter(has_text="Spalling")).to_have_count(1)
    line.mend()
    says(page, READY)
    assert line.requests.count("POST /api/v1/findings/") >= 2

    page.get_by_role("button", name="Crazing").click()
    line.unanswered.append(f"POST /api/v1/{finding}photos/")
    page.get_by_label("Take photo").set_input_files(photo("blue"))
    says(page, "Offline.")
    team.inspector.post(f"inspections/{inspection}/submit/")
    line.mend()
    says(page, READY)
    assert on_server(team.viewer, inspection) == [
        ("Third", ["blue.jpg"]),
        ("Dark red", ["red.jpg"]),
    ]


def test_two_tabs_send_everything_once(team, page, line, inspection):
    other = page.context.new_page()
    other.goto(page.url)
    record(page, "red")
    record(other, "blue")
    rewrite(other, "Second")
    says(page, "2 findings, 1 change, 2 photos")
    for tab in (page, other):
        tab.evaluate(NO_LEASES)
    line.mend()
    for tab in (page, other):
        tab.evaluate("dispatchEvent(new Event('online'))")
    for tab in (page, other):
        says(tab, READY)
    assert on_server(team.viewer, inspection) == [("Second", []), *once_each("red", "blue")]


@pytest.mark.parametrize(("choice", "kept"), [("Use mine", "Mine"), ("Keep theirs", "Theirs")])
def test_a_conflict_is_shown_and_nothing_is_overwritten(
    team, page, line, inspection, finding, choice, kept
):
    rewrite(page, "Mine")
    record(page, "red")
    theirs = {"revision": 1, "description": "Theirs", "part": "North end"}
    team.engineer.send("PATCH", finding, json=theirs).raise_for_status()
    line.mend()
    says(page, "Someone else changed this")
    wait_for(lambda: on_server(team.viewer, inspection) == [("Theirs", []), *once_each("red")])
    reload(page)
    dialog = decide(page)
    expect(dialog.get_by_role("cell")).to_contain_text(["Mine", "Theirsengineer"])
    assert_accessible(page)
    button(dialog, choice).click()
    expect(dialog).to_contain_text("Everything is sent.")
    assert [team.viewer.get(finding)[name] for name in ("description", "part")] == [
        kept,
        "North end",
    ]


def test_a_removed_finding_is_restored_for_its_photo(team, page, line, inspection, finding):
    page.get_by_role("button", name="Crazing").click()
    page.get_by_label("Take photo").set_input_files(photo("red"))
    team.engineer.send("DELETE", finding).raise_for_status()
    line.mend()
    says(page, "Someone has removed the finding")
    assert on_server(team.viewer, inspection) == []
    button(decide(page), "Restore the finding").click()
    expect(page.get_by_role("dialog")).to_contain_text("Everything is sent.")
    assert on_server(team.viewer, inspection) == [("First", ["red.jpg"])]


def test_work_for_a_submitted_inspection_is_saved_as_files_or_sent_later(
    team, page, line, inspection
):
    record(page, "red")
    team.engineer.post(f"inspections/{inspection}/submit/")
    line.mend()
    says(page, "This inspection is submitted")
    dialog, files = decide(page), []
    page.on("download", lambda download: files.append(download))
    with page.expect_download(lambda download: download.suggested_filename == "red.jpg"):
        button(dialog, "Save as files").first.click()
    assert "Description: red" in files[0].path().read_text()
    assert files[1].path().read_bytes() == image_bytes("red")
    team.owner.post(f"inspections/{inspection}/return/", reason="A finding is missing")
    button(dialog, "Try again").click()
    expect(dialog).to_contain_text("Everything is sent.")
    assert on_server(team.viewer, inspection) == [("First", []), *once_each("red")]


def test_a_refused_finding_is_mended_and_a_refused_file_discarded(team, page, line, inspection):
    page.get_by_label("Take photo").set_input_files(photo("red"))
    page.get_by_label("Add photos").set_input_files({**photo("blue"), "buffer": b"No picture"})
    choose(page, "Type", "Spalling")
    save(page)
    line.swaps[b'"type":"1303","description":""'] = b'"type":"gone","description":""'
    line.mend()
    page.get_by_role("button", name="Needs your decision").click()
    page.get_by_label("Description").fill("red")
    save(page)
    says(page, "blue.jpg was not added")
    dialog = decide(page)
    button(dialog, "Discard").click()
    button(dialog, "Discard for good").click()
    expect(dialog).to_contain_text("Everything is sent.")
    assert on_server(team.viewer, inspection) == [("First", []), *once_each("red")]


def test_one_persons_work_waits_for_them_while_another_uses_the_device(
    site, team, page, line, inspection
):
    def sign_in(name):
        page.goto(site.dim("sign-in-link", name)["url"].replace(site.url, line.url))

    url = page.url
    record(page, "red")
    page.context.clear_cookies(name="sessionid")
    line.mend()
    says(page, "You are signed out. Your work waits on this device.")

    sign_in("engineer")
    wait_for(lambda: not any("inspection" in name for name in page.evaluate("caches.keys()")))
    page.goto(url)
    says(page, READY)
    expect(page.get_by_role("listitem")).to_have_count(1)
    assert on_server(team.viewer, inspection) == [("First", [])]
    page.goto(line.url)
    button(page, "Sign out").click()
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()
    assert [name for name in page.evaluate("caches.keys()") if "release" not in name] == []

    sign_in("inspector")
    page.get_by_role("link", name="Send them").click()
    wait_for(lambda: on_server(team.viewer, inspection) == [("First", []), *once_each("red")])
    last = team.viewer.get(f"findings/?inspection={inspection}")["results"][-1]
    assert last["recorded_by"]["name"] == "inspector"


#: Stores a new finding, a change to it and its photo under the names that release 0.1.0 used.
STORE_AS_RELEASED = """async ([inspection, bytes]) => {
  const user = JSON.parse(document.getElementById("page").textContent).user.id;
  const key = "1".repeat(32);
  const base = {
    id: 0, number: 0, revision: 0, client_key: key, inspection, outcome: "new", type: "",
    type_name: "", description: "", part: "", last_seen: "", score: null, element: null,
    position: null, normal: null, part_of: null, merged_into: null, severity: {},
    measurements: [], causes: [], photos: [], shapes: [], earlier_thumbnail_url: null,
  };
  const shared = { inspection, scheme: "ch", finding: key };
  const entries = [
    { ...shared, key, kind: "create", base, said: { type: "1206" }, names: { type_name: "Old" } },
    { ...shared, key: "2", kind: "change", base, said: { description: "red" }, names: {} },
    {
      ...shared, key: "3", kind: "photo", file: "4", name: "red.jpg", size: bytes.length,
      number: 0, after: key,
    },
  ];
  const opening = indexedDB.open(`dim-unsent-${user}`, 1);
  await new Promise((done) => { opening.onsuccess = done });
  const writing = opening.result.transaction(["contents", "files"], "readwrite");
  writing.objectStore("contents").put({ entries, drafts: [] }, "all");
  writing.objectStore("files").put(new File([new Uint8Array(bytes)], "red.jpg"), "4");
  await new Promise((done) => { writing.oncomplete = done });
}"""


def test_work_that_the_first_release_left_on_a_phone_is_sent(team, phone, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    page.evaluate(STORE_AS_RELEASED, [inspection, list(image_bytes("red"))])
    page.reload()
    wait_for(lambda: on_server(team.engineer, inspection) == once_each("red"))
    says(page, READY)
