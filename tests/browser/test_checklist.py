"""The phone's checklist, its earlier photos, and a KUBA finding's class."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.support.phone import READY, begin_finding, reload, save, says
from tests.support.screen import assert_accessible, button, choose, details

WHOLE_ROWS = """(rows) => {
  const list = document.querySelector(".walk").getBoundingClientRect();
  const boxes = rows.map((row) => row.querySelector("button").getBoundingClientRect());
  return boxes.filter(({ top, bottom }) => top >= list.top && bottom <= list.bottom).length;
}"""
STOPS = {
    "en": ["Span 1", "Span 2", "On the deck", "Under the deck", "At the supports", "Elsewhere"],
    "de": [
        "Feld 1",
        "Feld 2",
        "Auf der Brücke",
        "Unter der Brücke",
        re.compile("^An "),
        re.compile("^Übrige"),
    ],
}
SMALLEST_TARGET = "all => Math.min(...all.flatMap((it) => [it.offsetWidth, it.offsetHeight]))"


def open_row(page, number):
    page.get_by_role("article", name=f"Finding {number}", exact=True).locator(".item").click()


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_real_history_is_walked_four_findings_at_a_time(
    team, site, window, line, real_draft, language
):
    name = f"walker-{language}"
    site.person(name, "inspector", "--organisation", "Roads")
    page = window("about:blank", phone=True)
    cookies = {"sessionid": site.session(name), "django_language": language}
    page.context.add_cookies([{"name": k, "value": v, "url": line.url} for k, v in cookies.items()])
    page.goto(f"{line.url}/inspections/{real_draft}/field/")
    says(page, {"en": READY, "de": "Offline verfügbar."}[language])
    line.cut()
    page.reload()
    rows, stops = page.get_by_role("article"), page.locator(".stop > h2")
    expect(stops).to_have_text(STOPS[language])
    for width, height in ((390, 844), (360, 640)):
        page.set_viewport_size({"width": width, "height": height})
        assert_accessible(page)
        for stop in page.locator(".stop").all()[:-1]:
            stop.evaluate("stop => stop.scrollIntoView()")
            assert rows.evaluate_all(WHOLE_ROWS) >= 4
        assert (
            page.locator(":is(button, .button, select):visible").evaluate_all(SMALLEST_TARGET) >= 48
        )
    page.get_by_role("combobox").select_option(label="Gesims (2)")
    expect(rows).to_have_count(2)
    rows.first.locator(".item").click()
    expect(page.locator("figcaption")).to_have_text(["2019", "2013"])
    expect(page.locator(".outcomes button").nth(3)).to_be_in_viewport()
    fits = "all => all.every((it) => it.scrollWidth <= it.clientWidth)"
    assert page.locator(".detail, .detail :is(button, .button)").evaluate_all(fits)
    assert_accessible(page)


def noise(seed):
    """A photo whose preview takes about 1 MB."""
    pixels = np.random.default_rng(seed).integers(0, 256, (1200, 1600, 3), np.uint8)
    output = io.BytesIO()
    Image.fromarray(pixels).save(output, "JPEG")
    return output.getvalue()


@pytest.fixture(scope="module")
def photographed(team):
    """An inspection with one finding, which has two photos from each of three earlier years."""
    first = team.engineer.inspection()
    finding = team.inspector.post("findings/", inspection=first["id"], type="1303")["id"]
    later = [
        team.inspector.post("inspections/", structure=first["structure"], date=day)["id"]
        for day in ("2028", "2030-05-04", "2032")
    ]
    for seed, inspection in enumerate([first["id"], *later[:2]] * 2):
        upload = {"files": {"file": ("a.jpg", noise(seed))}, "data": {"inspection": inspection}}
        team.inspector.send("POST", f"findings/{finding}/photos/", **upload).raise_for_status()
    return later[2]


def test_all_earlier_photos_show_offline_with_their_dates(phone, line, photographed):
    page = phone(f"/inspections/{photographed}/field/")
    says(page, READY)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    line.cut()
    page.reload()
    page.get_by_role("button", name="Offline.").click()
    expect(page.get_by_role("dialog")).to_contain_text("Earlier photos6 of 6")
    button(page, "Close").click()
    open_row(page, 1)
    days = ["4 May 2030", "2028", "1 Jun 2026"]
    expect(page.locator("figcaption")).to_have_text([day for day in days for _ in range(2)])
    assert_accessible(page)
    for photo in page.locator("figure img").all():
        photo.scroll_into_view_if_needed()
        expect(photo).to_have_js_property("naturalWidth", 1600)


def record_large_photo(page):
    large = {"name": "large.jpg", "mimeType": "image/jpeg", "buffer": noise(9)}
    page.get_by_label("Take photo").set_input_files(large)
    choose(page, "Type", "Spalling")
    save(page)


def test_earlier_photos_give_way_to_a_new_one(phone, line, photographed):
    page = phone(f"/inspections/{photographed}/field/")
    says(page, READY)
    line.cut()
    used = page.evaluate("navigator.storage.estimate()")["usage"]
    quota = {"origin": line.url, "quotaSize": used + 2**18}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    page.reload()
    record_large_photo(page)
    expect(page.get_by_text("storage is full")).to_have_count(0)
    reload(page)
    expect(page.get_by_role("listitem").locator("img")).to_be_visible()
    page.get_by_role("button", name="Waiting on this device").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("Earlier photos[1-5] of 6"))


def test_a_small_store_keeps_the_latest_photos_and_room_for_new_ones(phone, line, photographed):
    page = phone("/healthz")
    quota = {"origin": line.url, "quotaSize": 9 * 2**20}
    devtools = page.context.new_cdp_session(page)
    devtools.send("Storage.overrideQuotaForOrigin", quota)
    page.goto(f"{line.url}/inspections/{photographed}/field/")
    page.get_by_role("button", name="No room for all pictures offline.").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("Earlier photos[1-5] of 6"))
    assert_accessible(page)
    devtools.send("Network.clearBrowserCache")
    line.cut()
    button(page, "Close").click()
    record_large_photo(page)
    reload(page)
    says(page, "Waiting on this device: 1 finding, 1 photo")
    open_row(page, 1)
    photos = page.locator("figure img")
    expect(photos.first).to_have_js_property("naturalWidth", 1600)
    photos.last.scroll_into_view_if_needed()
    expect(photos.last).to_have_js_property("naturalWidth", 240)


@pytest.fixture
def grouped(team):
    """This year's inspection, with findings 1 and 2 in a group that last year rated 4."""
    earlier = team.engineer.inspection()
    body = {"inspection": earlier["id"], "type": "1303"}
    ids = [team.inspector.post("findings/", **body)["id"] for _ in range(2)]
    group = team.inspector.post("groups/", inspection=earlier["id"], findings=ids, name="Joint")
    rating = {"level": "group", "group": group["id"], "value": 4}
    team.inspector.post(f"inspections/{earlier['id']}/ratings/", **rating)
    return team.inspector.post("inspections/", structure=earlier["structure"], date="2027")["id"]


def classes(person, inspection):
    ratings = person.get(f"inspections/{inspection}/ratings/")["results"]
    return [(rating["value"], rating["carried"]) for rating in ratings]


def test_classes_are_given_offline_and_meet_a_colleagues(team, phone, line, grouped):
    page = phone(f"/inspections/{grouped}/field/")
    says(page, READY)
    line.cut()
    begin_finding(page, "red")
    button(page, "3 Defective").click()
    reload(page)
    expect(button(page, "3 Defective")).to_have_attribute("aria-pressed", "true")
    save(page)
    open_row(page, 1)
    button(page, "Worse").click()
    expect(details(page)).to_contain_text("Carried forward: 4 Poor.")
    button(page, "5 Alarming").click()
    expect(details(page)).to_contain_text("“Joint”, so it also rates finding 2.")
    assert_accessible(page)
    save(page)
    reload(page)
    expect(page.get_by_role("article").get_by_role("img", name="5 Alarming")).to_be_visible()
    expect(page.get_by_role("listitem").get_by_role("img", name="3 Defective")).to_be_visible()
    assert_accessible(page)

    second = team.viewer.get(f"findings/?inspection={grouped}&outcome=all")["results"][1]
    seen = {"inspection": grouped, "revision": second["revision"]}
    team.engineer.patch(f"findings/{second['id']}/", **seen, rating=2)
    line.mend()
    button(page, "Decide").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("5 Alarming.*2 Acceptable"))
    assert_accessible(page)
    button(page, "Use mine").click()
    says(page, READY)
    assert classes(team.viewer, grouped) == [(5, False), (3, False)]


def test_a_class_for_a_locked_inspection_waits_and_is_not_lost(team, phone, line, grouped):
    page = phone(f"/inspections/{grouped}/field/")
    says(page, READY)
    line.cut()
    open_row(page, 1)
    button(page, "Edit").click()
    button(page, "5 Alarming").click()
    save(page)
    team.engineer.post(f"inspections/{grouped}/submit/")
    line.mend()
    button(page, "Decide").click()
    expect(page.get_by_role("dialog")).to_contain_text("Condition class: 5 Alarming")


def test_at_the_desk_a_better_class_for_a_group_is_announced_and_undone(site, team, visit, grouped):
    first = team.viewer.get(f"findings/?inspection={grouped}&outcome=all")["results"][0]
    page = visit(site, "inspector", f"/inspections/{grouped}/?finding={first['id']}")
    button(page, "Edit").click()
    button(page, "2 Acceptable").click()
    expect(details(page)).to_contain_text("The whole group goes from 4 Poor to 2 Acceptable.")
    assert_accessible(page)
    button(page, "Save finding").click()
    expect(page.get_by_role("dialog")).to_contain_text("The structure goes from 4 to 2.")
    button(page, "Go ahead").click()
    expect(page.get_by_role("button", name="Structure rating")).to_contain_text("2")
    button(page, "Undo").click()
    expect(page.get_by_role("button", name="Structure rating")).to_contain_text("4")
    assert classes(team.viewer, grouped) == [(4, True)]


def test_classed_findings_are_listed_singly_and_proposed_for_a_group(site, team, visit):
    pk = team.engineer.inspection()["id"]
    body = {"inspection": pk, "type": "1303", "part": "Kerb"}
    ids = [team.inspector.post("findings/", **body, rating=value)["id"] for value in (2, 4, 5)]
    team.inspector.send("DELETE", f"findings/{ids[2]}/?inspection={pk}").raise_for_status()
    page = visit(site, "inspector", f"/inspections/{pk}/")
    expect(page.get_by_role("listitem").get_by_role("img", name="4 Poor")).to_be_visible()
    expect(page.locator(".item.group")).to_have_count(0)
    assert_accessible(page)
    button(page, "Propose groups").click()
    expect(page.get_by_role("dialog")).to_contain_text("2 Spalling, 1 Spalling")
    assert_accessible(page)
    button(page, "Form group").click()
    expect(page.locator(".item.group")).to_have_text(re.compile("^4.*, Kerb$"))
