"""Drawings on the field screen, without a connection."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import is_dark, mark, middle_of, pixel_of, rest, upload_drawing
from tests.support.files import shared
from tests.support.phone import READY, photo, reload, save, says
from tests.support.screen import assert_accessible, button, choose, details


def tap(page, *places):
    for place in places:
        rest(page)
        page.touchscreen.tap(*pixel_of(page, *place))


def go_offline(page, line):
    says(page, READY)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    line.cut()
    page.reload()


def marks_of(person, inspection):
    findings = person.get(f"findings/?inspection={inspection}&outcome=all")["results"]
    return [finding["on_drawings"] for finding in findings]


def near(drawing, *points, **kind):
    """A finger's pixel is about a three-hundredth of the page."""
    wanted = mark(drawing, *points, **kind)
    return wanted | {"points": [pytest.approx(point, abs=0.01) for point in wanted["points"]]}


@pytest.fixture
def marked(team):
    """This year's inspection and its drawing. Finding 1 is marked on it, and finding 2 is not."""
    earlier = team.engineer.inspection()
    drawing = upload_drawing(team.engineer, earlier["structure"], size=(2000, 1000))
    body = {"inspection": earlier["id"], "type": "1303"}
    team.inspector.post("findings/", **body, on_drawings=[mark(drawing, (0.7, 0.6))], rating=4)
    team.inspector.post("findings/", **body, part="Kerb")
    today = team.inspector.post("inspections/", structure=earlier["structure"], date="2027")
    return today["id"], drawing


def open_row(page, number):
    page.get_by_role("article", name=f"Finding {number}").locator(".item").click()


def test_findings_are_found_and_recorded_on_a_drawing_offline(team, phone, line, marked):
    inspection, drawing = marked
    page = phone(f"/inspections/{inspection}/field/")
    go_offline(page, line)
    page.set_viewport_size({"width": 360, "height": 640})
    button(page, "Show the drawing").click()
    rest(page, drawing)
    assert is_dark(page, 0.2, 0.2)
    page.get_by_role("button", name="Finding 1: Spalling · 4 Poor").tap()
    expect(details(page)).to_contain_text("Point · Plan")
    button(page, "Show on the drawing").click()
    rest(page)
    assert middle_of(page) == pytest.approx([0.7, 0.6], abs=0.01)
    assert_accessible(page)
    page.go_back()
    expect(details(page)).to_be_visible()
    page.go_back()
    button(page, "Whole drawing").click()

    tap(page, (0.4, 0.5))
    assert_accessible(page)
    button(page, "Record a finding here").click()
    page.get_by_label("Take photo").set_input_files(photo("red"))
    choose(page, "Type", "Spalling")
    button(page, "Marked. Change it").click()
    button(page, "Whole drawing").click()
    button(page, "Area").click()
    corners = [(0.25, 0.4), (0.5, 0.4), (0.5, 0.9), (0.25, 0.9)]
    tap(page, *corners)
    assert_accessible(page)
    reload(page)
    expect(details(page)).to_contain_text(re.compile(r"Area, (9\d|10\d)[.\d]*\sm² · Plan"))
    assert_accessible(page)
    save(page)

    open_row(page, 2)
    button(page, "Mark it on a drawing").click()
    button(page, "Line").click()
    tap(page, (0.6, 0.2), (0.9, 0.2))
    button(page, "Done").click()
    save(page)
    reload(page)
    page.get_by_role("button", name="Waiting on this device").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("1 area.*1 line.*drawings1 of 1"))
    assert_accessible(page)
    button(page, "Close").click()
    button(page, "Show the drawing").click()
    rest(page)
    assert_accessible(page)
    button(page, "New finding: Spalling").tap()
    button(page, "Cancel").click()
    rest(page)
    line.mend()
    says(page, READY)
    assert marks_of(team.viewer, inspection) == [
        [mark(drawing, (0.7, 0.6))],
        [near(drawing, (0.6, 0.2), (0.9, 0.2))],
        [near(drawing, *corners)],
    ]
    expect(page.get_by_role("button", name="Finding 3")).to_be_visible()


def mark_second_finding(page, place):
    open_row(page, 2)
    button(page, "Mark it on a drawing").click()
    tap(page, place)
    button(page, "Done").click()
    save(page)


def test_two_marks_for_one_finding_on_one_drawing_conflict(team, phone, line, marked):
    inspection, drawing = marked
    page = phone(f"/inspections/{inspection}/field/")
    go_offline(page, line)
    mark_second_finding(page, (0.5, 0.5))
    second = team.viewer.get(f"findings/?inspection={inspection}&outcome=all")["results"][1]
    theirs = {"on_drawings": [mark(drawing, (0.1, 0.1), (0.2, 0.1))], "inspection": inspection}
    team.engineer.patch(f"findings/{second['id']}/", revision=second["revision"], **theirs)
    line.mend()
    button(page, "Decide").click()
    expect(page.get_by_role("dialog")).to_contain_text(re.compile("“Plan”.*Point.*Line"))
    assert_accessible(page)
    button(page, "Use mine").click()
    says(page, READY)
    assert marks_of(team.viewer, inspection)[1] == [near(drawing, (0.5, 0.5))]


@pytest.mark.parametrize("fate", ["removed", "revised"])
def test_a_mark_arrives_on_a_drawing_that_has_gone_meanwhile(team, phone, line, fate):
    inspection = team.engineer.inspection()
    drawing = upload_drawing(team.engineer, inspection["structure"], size=(1000, 500))
    page = phone(f"/inspections/{inspection['id']}/field/")
    go_offline(page, line)
    button(page, "Show the drawing").click()
    tap(page, (0.5, 0.5))
    button(page, "Record a finding here").click()
    choose(page, "Type", "Spalling")
    save(page)
    if fate == "removed":
        team.engineer.send("DELETE", f"drawings/{drawing['id']}/").raise_for_status()
    else:
        replaces = {"size": (1000, 500), "replaces": drawing["id"]}
        upload_drawing(team.engineer, inspection["structure"], **replaces)
    line.mend()
    says(page, READY)
    assert marks_of(team.viewer, inspection["id"]) == [[near(drawing, (0.5, 0.5))]]
    expect(page.get_by_role("combobox", name="Drawing")).to_contain_text("older revision")
    expect(page.get_by_role("button", name="Finding 1")).to_be_visible()
    assert_accessible(page)


def test_a_real_sheet_is_legible_offline(team, phone, line):
    inspection = team.engineer.inspection()
    plan = shared("plans/ohio-bridge-general-plan-elevation.tif")
    job = team.engineer.upload(f"structures/{inspection['structure']}/drawings/", plan)["job"]
    assert team.engineer.finished(job)["status"] == "done"
    page = phone(f"/inspections/{inspection['id']}/field/")
    says(page, re.compile(r"Saving for offline use: \d+ of 192"))
    go_offline(page, line)
    button(page, "Show the drawing").click()
    rest(page)
    assert_accessible(page)
    for _ in range(6):
        button(page, "Zoom in").click()
    rest(page, tiles="sharp")
    assert_accessible(page)


def test_a_bridge_without_a_model_offers_its_elements_offline(team, phone, line):
    body = {"name": "Listed", "template": "girder", "spans": [20, 16]}
    structure = team.engineer.post("structures/", **body)["id"]
    upload_drawing(team.engineer, structure, size=(500, 250))
    inspection = team.inspector.post("inspections/", structure=structure, date="2027")["id"]
    page = phone(f"/inspections/{inspection}/field/")
    go_offline(page, line)
    page.set_viewport_size({"width": 360, "height": 640})
    for name in ("Span 2, right girder", "Abutment 1, left bearing"):
        button(page, "New finding").click()
        choose(page, "Type", "Spalling")
        choose(page, "Element", name)
        assert_accessible(page)
        save(page)
    page.get_by_label("Filter by element").select_option(label="Span 2, right girder (1)")
    expect(page.get_by_role("listitem")).to_have_text(re.compile("Span 2, right girder"))
    assert_accessible(page)
    line.mend()
    says(page, READY)
    entries = team.viewer.get(f"inspections/{inspection}/checklist/")["results"]
    assert [entry["stop"] for entry in entries] == ["Abutment 1", "Span 2"]
