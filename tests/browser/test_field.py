"""The field screen, and both screens without a connection."""

import re

import cv2
import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.files import GIRDER, image_bytes
from tests.support.line import PLAIN_HOST
from tests.support.phone import (
    NO_LEASES,
    READY,
    begin_finding,
    on_server,
    once_each,
    record,
    reload,
    save,
    says,
)
from tests.support.screen import assert_accessible, button, choose, click_model, details, drawn
from tests.support.server import wait_for

COLOURS = ("red", "green", "blue")


@pytest.fixture
def inspection(team):
    return team.engineer.inspection()["id"]


def rows(page):
    return page.get_by_role("listitem").filter(has_text="Spalling")


def is_kept(page, url):
    return page.evaluate("url => caches.match(url, { ignoreVary: true }).then(Boolean)", url)


@pytest.mark.parametrize("screen", ["field/", ""], ids=["field", "ordinary"])
def test_three_findings_recorded_offline_arrive_exactly_once(
    team, phone, line, bridge_file, screen
):
    inspection = team.engineer.inspection(bridge_file)
    path = f"/inspections/{inspection['id']}/"
    page = phone(path + screen)
    chunk = team.viewer.get(f"models/{inspection['models'][0]}/")["chunks"][0]["url"]
    wait_for(lambda: is_kept(page, chunk))
    wait_for(lambda: is_kept(page, f"/api/v1/models/{inspection['models'][0]}/tree/"))
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    line.cut()
    for colour in COLOURS:
        record(page, colour)
    reload(page)
    says(page, "Offline.")
    says(page, "Waiting on this device: 3 findings, 3 photos")
    expect(rows(page).filter(has_text="Waits for a signal").locator("img")).to_have_count(3)
    assert_accessible(page)
    button(page, "Show the model").click()
    assert drawn(page).mean() > 0.05

    page.goto(line.url + path + ("" if screen else "field/"))
    expect(rows(page)).to_have_count(3)
    assert on_server(team.viewer, inspection["id"]) == []
    line.mend()
    expect(page.get_by_text(re.compile("Waiting|Waits|Sending|Offline"))).to_have_count(0)
    assert on_server(team.viewer, inspection["id"]) == once_each(*COLOURS)
    expect(rows(page)).to_have_count(3)
    line.cut()
    page.goto(line.url + path + screen)
    expect(rows(page)).to_have_count(3)


def test_the_checklist_works_offline_with_its_earlier_photos(
    team, phone, line, bridge_file, tmp_path
):
    earlier = team.engineer.inspection(bridge_file)
    (tmp_path / "then.jpg").write_bytes(image_bytes(size=(800, 600)))
    body = {"inspection": earlier["id"], "type": "1303"}
    ids = [team.inspector.post("findings/", **body)["id"] for _ in range(3)]
    team.inspector.upload(f"findings/{ids[0]}/photos/", tmp_path / "then.jpg")
    today = team.inspector.post("inspections/", structure=earlier["structure"], date="2027-06-01")
    page = phone(f"/inspections/{today['id']}/field/")
    says(page, READY)
    line.cut()
    page.goto(f"{line.url}/field/")
    assert_accessible(page)
    page.get_by_role("link", name="Test bridge").click()

    cards = page.get_by_role("article")
    expect(cards.first.locator("img")).to_have_js_property("naturalWidth", 240)
    sizes = page.locator(":is(button, .button):visible").evaluate_all(
        "all => all.map((one) => Math.min(one.offsetWidth, one.offsetHeight))"
    )
    assert min(sizes) >= 48
    assert page.get_by_text("Take photo").bounding_box()["y"] > 0.85 * page.viewport_size["height"]
    cards.first.get_by_role("button", name="Spalling").click()
    expect(page.locator("figure img")).to_have_js_property("naturalWidth", 800)
    assert_accessible(page)
    button(page, re.compile("^Enlarge: .*20")).click()
    enlarged = page.get_by_role("application").locator("img")
    whole = enlarged.bounding_box()["width"]
    button(page, "Zoom in").click()
    wait_for(lambda: enlarged.bounding_box()["width"] > 1.5 * whole)
    button(page.get_by_role("dialog"), "Close").click()
    button(page, "Repaired").click()
    button(page, "Back to the checklist").click()
    expect(cards).to_have_count(2)
    button(page, "Undo").click()
    expect(cards).to_have_count(3)
    button(cards.first, "Unchanged").dblclick()
    expect(page.get_by_text("1 of 3 revisited")).to_be_visible()

    cards.first.get_by_role("button", name="Spalling").click()
    button(page, "Worse").click()
    page.get_by_label("Description").fill("Twice as large ")
    choose(page, "Element", "Pier")
    assert_accessible(page)
    button(page, "Place on the model").click()
    button(page, "Show the whole structure").click()
    click_model(page, across=0.2)
    says(page, "Placed on Girder")
    page.go_back()
    expect(page.get_by_label("Description")).to_be_visible()
    page.go_back()
    expect(page.get_by_text("Save or cancel the open finding first.")).to_be_visible()
    expect(button(page, "Save and draw")).to_have_count(0)
    save(page)
    expect(page.get_by_text("Finding 2 is saved.")).to_be_visible()
    button(page, "New finding").click()
    page.go_back()
    expect(cards).to_be_visible()
    line.mend()
    says(page, READY)
    found = team.viewer.get(f"findings/?inspection={today['id']}&outcome=all")["results"]
    assert [one["outcome"] for one in found] == ["unchanged", "worse", "not_revisited"]
    assert (found[1]["description"], found[1]["element"]) == ("Twice as large", GIRDER)
    assert found[1]["position"] is not None


def test_a_line_on_which_requests_hang_counts_as_offline(team, phone, line, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.hang()
    record(page, "red")
    says(page, "Offline. Waiting on this device: 1 finding, 1 photo")
    reload(page)
    expect(rows(page)).to_contain_text("Waits for a signal")
    line.mend()
    says(page, READY)
    assert on_server(team.viewer, inspection) == once_each("red")


def test_plain_http_is_explained_and_still_queues(team, phone, line, inspection):
    page = phone(f"/inspections/{inspection}/", host=PLAIN_HOST)
    assert page.evaluate("[navigator.serviceWorker, navigator.locks]") == [None, None]
    says(page, "On plain HTTP this page cannot open offline")
    page.get_by_role("link", name="Open the field screen").click()
    button(page, "Get HTTPS").click()
    expect(page.get_by_role("dialog")).to_contain_text("--cert")
    button(page, "Close").click()
    begin_finding(page, "red")
    line.cut()
    save(page)
    says(page, "Offline. Waiting on this device: 1 finding, 1 photo")
    url, context = page.url, page.context
    page.close()
    line.mend()
    context.new_page().goto(url)
    wait_for(lambda: on_server(team.viewer, inspection) == once_each("red"))


def test_a_half_written_finding_survives_a_reload(team, phone, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    begin_finding(page, "red")
    reload(page)
    expect(page.get_by_label("Description")).to_have_value("red")
    expect(details(page)).to_contain_text("red.jpg")

    # A tab that is asleep lets its lease run out. The form then moves, and is not copied.
    asleep, page = page, page.context.new_page()
    asleep.evaluate(NO_LEASES)
    page.goto(asleep.url)
    expect(page.get_by_label("Description")).to_have_value("red")
    expect(details(asleep)).to_have_count(0)
    save(page)
    says(page, READY)
    reload(page)
    says(page, READY)
    expect(details(page)).to_have_count(0)
    assert on_server(team.viewer, inspection) == once_each("red")


def test_a_full_store_is_reported_and_the_photo_is_still_sent(team, phone, line, inspection):
    page = phone("/healthz")
    devtools = page.context.new_cdp_session(page)
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": line.url, "quotaSize": 1})
    page.goto(f"{line.url}/inspections/{inspection}/field/")
    says(page, "storage is too full to open the page offline")
    line.cut()
    record(page, "red")
    says(page, "storage is full")
    line.mend()
    says(page, "Everything is sent.")
    expect(page.get_by_text("storage is full")).to_have_count(0)
    assert on_server(team.viewer, inspection) == once_each("red")


def test_a_new_release_replaces_the_kept_scripts(phone, line, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    old = page.request.get(page.url).headers["x-release"]
    line.swaps |= {
        b"Accept-Encoding": b"X-Left-Out-Here",
        b"If-None-Match": b"X-Left-Out-Up",
        b"If-Modified-Since": b"X-Left-Out-As-Old",
        old.encode(): b"0" * len(old),
        b"Full page": b"Next page",
    }
    page.reload()
    expect(page.get_by_role("link", name="Next page")).to_be_visible()
    wait_for(lambda: f"dim-release-{old}" not in page.evaluate("caches.keys()"))
    line.cut()
    page.reload()
    says(page, "Offline.")
    expect(page.get_by_role("link", name="Next page")).to_be_visible()


def test_the_qr_code_opens_the_field_screen_unless_no_phone_could(site, phone, line, inspection):
    page = phone(f"/inspections/{inspection}/")
    page.set_viewport_size({"width": 1000, "height": 800})
    button(page, "Open on a phone").click()
    expect(page.get_by_role("dialog")).to_contain_text("dim serve --host 0.0.0.0")
    expect(page.get_by_alt_text("QR code")).to_have_count(0)
    line.swaps[b'"loopback": true'] = b'"loopback":false'
    page.reload()
    button(page, "Open on a phone").click()
    code = page.get_by_alt_text("QR code")
    expect(code).to_have_js_property("complete", True)
    pixels = cv2.imdecode(np.frombuffer(code.screenshot(), np.uint8), cv2.IMREAD_GRAYSCALE)
    read = cv2.QRCodeDetector().detectAndDecode(pixels)[0]
    assert read == f"{site.url}/inspections/{inspection}/field/"
    assert_accessible(page)


@pytest.mark.parametrize("screen", ["field/", ""], ids=["field", "ordinary"])
def test_save_and_draw_goes_on_to_the_shapes(team, phone, bridge_file, screen):
    inspection = team.engineer.inspection(bridge_file)["id"]
    page = phone(f"/inspections/{inspection}/{screen}")
    begin_finding(page, "red")
    button(page, "Save and draw").click()
    button(page, "Point").click()
    view = page.locator("canvas").bounding_box()
    wait_for(lambda: on_server(team.viewer, inspection) == once_each("red"))
    expect(page.get_by_text("Sending")).to_have_count(0)
    assert page.locator("canvas").bounding_box() == view
    click_model(page, across=0.7)
    assert_accessible(page)
    button(page, "Save shapes").click()
    expect(button(page, "Edit")).to_be_visible()
    (saved,) = team.viewer.get(f"findings/?inspection={inspection}")["results"]
    assert [(one["kind"], one["element"]) for one in saved["shapes"]] == [("point", GIRDER)]


def test_copies_keep_the_keys_that_release_0_1_0_gave_them(team, phone, line, bridge_file):
    inspection = team.engineer.inspection(bridge_file)
    pk, structure = inspection["id"], inspection["structure"]
    organisation = team.viewer.get(f"structures/{structure}/")["organisation"]
    page = phone(f"/inspections/{pk}/?element={GIRDER}")
    roles = f"/api/v1/structures/{structure}/roles/?inspection={pk}"
    for key in (
        f"/api/v1/inspections/{pk}/state/",
        f"/api/v1/inspections/?structure={structure}&page_size=2000&page=1",
        f"/api/v1/catalog/?organisation={organisation}&kind=finding&page_size=2000&page=1",
        roles,
    ):
        wait_for(lambda key=key: is_kept(page, key))
    wait_for(lambda: is_kept(page, f"/api/v1/models/{inspection['models'][0]}/tree/"))
    line.cut()
    role = {"key": "girder", "name": "Kept by 0.1.0", "elements": [GIRDER], "likely_types": []}
    # Only the roles had another key then.
    page.evaluate(
        """async ([name, key, role]) => {
          const cache = await caches.open(name);
          const copy = await (await cache.match(key)).json();
          const kept = { ...copy, job: null, rules: "bridge", roles: [role] };
          await cache.put(key.replace("?", "?&"), Response.json(kept));
          await cache.delete(key);
        }""",
        [f"dim-inspection-{pk}", roles, role],
    )
    reload(page)
    expect(page.get_by_role("region", name="Role in the structure")).to_contain_text(role["name"])
