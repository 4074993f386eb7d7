"""“Place next” gives each finding without a place one, by one click."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import mark, pixel_of, rest, upload_drawing
from tests.support.record import record_of
from tests.support.screen import assert_accessible, button, click_model, details
from tests.support.server import wait_for

#: A click within this time of the last one is taken for a double click.
DOUBLE_CLICK_MS = 400


def shown_number(page):
    return int(re.search(r"\d+", details(page).get_by_role("heading").inner_text())[0])


def by_number(person, inspection):
    return {row["number"]: row for row in record_of(person, inspection)["findings"]}


def test_the_real_history_is_placed_in_the_open_draft(site, team, visit, real_bridge, real_draft):
    closed = team.viewer.get(f"inspections/?structure={real_bridge}")["results"][1]["id"]
    history, before = record_of(team.viewer, closed), record_of(team.viewer, real_draft)
    page = visit(site, "inspector", f"/inspections/{closed}/")
    expect(page.get_by_text("23 findings have no place.")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="Place them in the draft of").click()
    expect(details(page)).to_contain_text("Place next: 1 of 23")
    page.keyboard.press("s")
    expect(details(page)).to_contain_text("Place next: 2 of 23")
    photo = details(page).locator("figure img")
    expect(photo).to_have_js_property("complete", True)
    assert photo.bounding_box()["width"] > 0.4 * page.viewport_size["width"]
    number = shown_number(page)
    click_model(page, across=0.45)
    expect(details(page)).to_contain_text("Place next: 3 of 23")
    wait_for(lambda: by_number(team.viewer, real_draft)[number]["position"])
    placed = by_number(team.viewer, real_draft)[number]
    assert (placed["outcome"], placed["place"][:5]) == ("not_revisited", "span ")
    assert record_of(team.viewer, closed) == history
    expect(page.locator(".pin.behind .marker:visible").first).to_be_visible()
    assert_accessible(page)
    page.keyboard.press("z")
    expect(details(page)).to_contain_text(f"Place next: 2 of 23Finding {number}:")
    wait_for(lambda: record_of(team.viewer, real_draft) == before)


@pytest.mark.parametrize("phone", [False, True], ids=["desk", "phone"])
def test_findings_are_placed_on_a_drawing_to_the_end(site, team, visit, phone):
    inspection = team.engineer.inspection()
    pk, structure = inspection["id"], inspection["structure"]
    drawing = upload_drawing(team.engineer, structure, size=(1000, 500))
    ids = [team.inspector.post("findings/", inspection=pk, type="1303")["id"] for _ in range(4)]
    later = team.inspector.post("inspections/", structure=structure, date="2030")["id"]
    page = visit(site, "inspector", f"/inspections/{pk}/", phone=phone)

    def click(*place, count=1):
        rest(page)
        page.wait_for_timeout(DOUBLE_CLICK_MS)
        page.mouse.click(*pixel_of(page, *place), click_count=count)

    button(page, "Place next").click()
    click(0.5, 0.5, count=2)
    expect(details(page)).to_contain_text("2 of 4Finding 2")
    click(0.5, 0.5)  # The first one's marker is not in the way.
    expect(details(page)).to_contain_text("3 of 4Finding 3")
    theirs = [mark(drawing, (0.9, 0.9))]
    team.engineer.patch(f"findings/{ids[2]}/", inspection=pk, revision=1, on_drawings=theirs)
    expect(details(page)).to_contain_text("It has been placed meanwhile.")
    assert_accessible(page)
    button(page, re.compile("^Skip")).click()
    button(page, re.compile("^Skip")).click()
    expect(details(page)).to_contain_text("1 finding has no place.")
    assert_accessible(page)
    button(page, "Go through them again").click()
    expect(details(page)).to_contain_text("1 of 1Finding 4")
    page.reload()
    expect(details(page)).to_contain_text("1 of 1Finding 4")
    click(0.2, 0.7)
    expect(details(page)).to_contain_text("Every open finding has its place.")
    button(page, "Done").click()
    expect(button(page, "Place next")).to_have_count(0)
    wait_for(lambda: by_number(team.viewer, later)[4]["on_drawings"])
    points = [row["on_drawings"][0]["points"][0] for row in by_number(team.viewer, later).values()]
    wanted = [[0.5, 0.5], [0.5, 0.5], [0.9, 0.9], [0.2, 0.7]]
    assert points == [pytest.approx(point, abs=0.01) for point in wanted]
