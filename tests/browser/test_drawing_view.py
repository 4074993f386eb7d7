"""The drawing in the middle of the window: moving about on it, and marking findings."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import (
    click_at,
    drag_between,
    in_sight,
    is_dark,
    mark,
    middle_of,
    pane,
    pixel_of,
    rest,
    upload_drawing,
)
from tests.support.files import image_bytes
from tests.support.girder import FAR, model_text
from tests.support.screen import assert_accessible, button, choose, details, settle

NO_WEBGL = """
const original = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
  return kind === "2d" ? original.call(this, kind, ...options) : null;
};
"""


@pytest.fixture
def inspection(team):
    return team.engineer.inspection()


@pytest.fixture
def plan(team, inspection):
    """It is 40 m by 20 m, and black from 0.1 to 0.3 each way."""
    return upload_drawing(team.inspector, inspection["structure"])


def record(team, inspection, *marks, **details):
    said = {"inspection": inspection["id"], "type": "1303", "on_drawings": list(marks)}
    return team.inspector.post("findings/", **said, **details)


def findings_of(team, inspection):
    return team.viewer.get(f"findings/?inspection={inspection['id']}")["results"]


def choose_finding(page, number):
    page.locator(".side .item .number").get_by_text(str(number), exact=True).click()


def tool(page, name):
    return button(details(page), name)


@pytest.mark.gliding
def test_moving_about_on_a_turned_and_cropped_drawing(site, team, visit, inspection, plan):
    team.inspector.patch(f"drawings/{plan['id']}/", rotation=90, crop=[0.05, 0, 0.6, 1])
    page = visit(site, "viewer", f"/structures/{inspection['structure']}/")
    rest(page, plan)
    (top_x, top_y), (bottom_x, bottom_y) = pixel_of(page, 0.05, 0), pixel_of(page, 0.6, 1)
    assert top_x > bottom_x and bottom_y - top_y == pytest.approx(
        pane(page).bounding_box()["height"]
    )
    assert is_dark(page, 0.2, 0.2) and not is_dark(page, 0.2, 0.4) and not is_dark(page, 0.4, 0.2)

    # The wheel keeps its place, and only the tiles in sight are fetched.
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    corner = pixel_of(page, 0.3, 0.3)
    page.mouse.move(*corner)
    for _ in range(4):
        page.mouse.wheel(0, -300)
    rest(page)
    assert pixel_of(page, 0.3, 0.3) == pytest.approx(corner, abs=25)  # A pixel is 20 by now.
    assert is_dark(page, 0.298, 0.297) and not is_dark(page, 0.302, 0.297)
    finest = {url for url in fetched if "/tiles/0/" in url}
    assert 0 < len(finest) <= 9, "of 32"

    # A drag holds the drawing, and the keys move it.
    held = pixel_of(page, 0.305, 0.31)
    drag_between(page, (0.3, 0.3), (0.305, 0.31))
    rest(page)
    assert pixel_of(page, 0.3, 0.3) == pytest.approx(held, abs=1)
    page.keyboard.press("ArrowRight")
    rest(page)
    assert pixel_of(page, 0.3, 0.3) == pytest.approx((held[0] - 40, held[1]), abs=1)
    page.keyboard.press("0")
    rest(page)
    assert pixel_of(page, 0.05, 0) == pytest.approx((top_x, top_y))

    # The scale bar and the tool agree with the scale.
    bar = page.locator(".scale-bar")
    metres = float(bar.inner_text().split()[0])
    assert bar.bounding_box()["width"] == pytest.approx((bottom_y - top_y) * metres / 22, abs=0.1)
    button(page, "Measure").click()
    click_at(page, (0.1, 0.1), (0.4, 0.9))
    assert float(page.locator(".distance").inner_text().split()[0]) == pytest.approx(20, rel=0.004)
    assert_accessible(page)


def test_fingers_zoom_and_draw(site, visit, inspection, plan):
    page = visit(
        site, "inspector", f"/inspections/{inspection['id']}/?drawing={plan['id']}", phone=True
    )
    rest(page, plan)
    (x, y), before = pixel_of(page, 0.4, 0.5), in_sight(page)
    device = page.context.new_cdp_session(page)
    for kind, reach in (("touchStart", 20), ("touchMove", 40), ("touchMove", 60)):
        fingers = [{"x": x + side * reach, "y": y, "id": side + 1} for side in (-1, 1)]
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    rest(page)
    after = in_sight(page)
    assert after[2] - after[0] == pytest.approx((before[2] - before[0]) / 3, rel=0.01)
    assert pixel_of(page, 0.4, 0.5) == pytest.approx((x, y), abs=1)

    # Each tap sets a point, though its handle comes to lie under the finger.
    page.touchscreen.tap(x, y)
    button(page, "Record a finding here").tap()
    tool(page, "Line").tap()
    for place in ((0.3, 0.5), (0.4, 0.5), (0.5, 0.5)):
        rest(page)
        page.touchscreen.tap(*pixel_of(page, *place))
    expect(page.locator(".photo-handle")).to_have_count(3)
    expect(page.locator(".distance")).to_have_text(re.compile(r"(7\.9|8\.0)\d\sm"))
    page.locator(".photo-handle").last.tap()
    expect(tool(page, "Finish")).to_have_count(0)


def test_coarser_tiles_stand_in_for_those_that_do_not_come(site, visit, inspection, plan):
    page = visit(site, "viewer", f"/structures/{inspection['structure']}/")
    rest(page, plan)
    page.context.route(re.compile("/tiles/0/"), lambda route: route.abort())
    page.mouse.move(*pixel_of(page, 0.3, 0.3))
    for _ in range(3):
        page.mouse.wheel(0, -300)
    rest(page, tiles="coarse")
    assert is_dark(page, 0.29, 0.29) and not is_dark(page, 0.31, 0.29)
    page.context.unroute_all()
    button(page, "Try again").click()
    rest(page)


def test_a_finding_is_marked_on_two_drawings(site, team, visit, inspection, plan):
    section = upload_drawing(team.inspector, inspection["structure"], "Section", scale=None)
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/", script=NO_WEBGL)
    rest(page, plan)
    click_at(page, (0.5, 0.5))
    button(page, "Record a finding here").click()
    choose(page, "Type", "Crazing")
    rows = page.locator(".form-marks li")
    expect(rows).to_have_text(["PointPlan"])

    # An area replaces the point. Its size shows while it is drawn, and it outlasts a reload.
    tool(page, "Area").click()
    click_at(page, (0.5, 0.5), (0.75, 0.5), (0.75, 0.8))
    page.mouse.move(*pixel_of(page, 0.5, 0.8))
    expect(page.locator(".distance")).to_have_text(re.compile(r"(59|60)\.\d\sm²"))
    click_at(page, (0.5, 0.8))
    tool(page, "Finish").click()
    assert_accessible(page)
    page.wait_for_timeout(600)
    page.reload()
    expect(rows).to_have_text([re.compile(r"Area, (59|60)\.\d\sm²")])

    # A corner is dragged, a side gets a point, and one step is taken back.
    drag_between(page, (0.75, 0.8), (0.9, 0.8))
    drag_between(page, (0.625, 0.5), (0.625, 0.35))
    handles = page.locator(".photo-handle:not(.middle)")
    expect(handles).to_have_count(5)
    handles.last.press("Delete")
    expect(handles).to_have_count(4)
    tool(page, "Undo").click()
    expect(handles).to_have_count(5)

    button(page, "Section").click()
    rest(page, section)
    tool(page, "Line").click()
    click_at(page, (0.4, 0.2), (0.6, 0.4))
    expect(rows.last).to_contain_text("Line, no scale")
    button(page, "Save finding").click()
    expect(page.locator(".marker[aria-current=true]")).to_have_text("1")
    (saved,) = findings_of(team, inspection)
    area, line = saved["on_drawings"]
    corners = [(0.5, 0.5), (0.625, 0.35), (0.75, 0.5), (0.9, 0.8), (0.5, 0.8)]
    assert (area["drawing"], area["kind"]) == (plan["id"], "area")
    assert np.array(area["points"]) == pytest.approx(np.array(corners), abs=0.005)
    assert (line["drawing"], line["kind"]) == (section["id"], "line")
    assert saved["drawing_quantities"][0]["area_m2"] == pytest.approx(93, rel=0.02)


def test_markers_gather_filter_and_lead_to_their_drawing(site, team, visit, inspection, plan):
    section = upload_drawing(team.inspector, inspection["structure"], "Section")
    first = record(team, inspection, mark(plan, (0.5, 0.5)), description="Rust")
    record(team, inspection, mark(plan, (0.515, 0.5)))
    record(team, inspection, mark(plan, (0.7, 0.2), (0.9, 0.2), (0.8, 0.4)))
    far = record(team, inspection, mark(section, (0.8, 0.7), (0.84, 0.7)))
    for _ in range(2):  # A short list has no search.
        record(team, inspection)
    team.inspector.post("groups/", inspection=inspection["id"], findings=[first["id"]], rating=4)
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/")
    markers = page.locator(".marker")
    expect(markers).to_have_text(["×2", "3"])  # noqa: RUF001
    expect(markers.first).to_have_attribute("data-rating", "4")
    expect(page.locator(".outlines .area")).to_have_count(1)
    markers.first.click()
    expect(markers).to_have_text(["1", "2", "3"])
    button(page, "Whole drawing").click()
    click_at(page, (0.86, 0.23))
    expect(page.locator(".marker[aria-current=true]")).to_have_text("3")
    choose_finding(page, 1)
    expect(details(page)).to_contain_text("Rust")

    page.get_by_label("Search findings").fill("Rust")
    expect(markers).to_have_text(["1"])
    page.get_by_label("Search findings").fill("")
    choose_finding(page, 4)
    rest(page, section)
    assert middle_of(page) == pytest.approx((0.82, 0.7))
    assert page.url.endswith(f"?finding={far['id']}&drawing={section['id']}")
    page.goto(f"{site.url}/inspections/{inspection['id']}/?finding={far['id']}")
    rest(page, section)
    assert middle_of(page) == pytest.approx((0.82, 0.7))

    # A new revision arrives, and the marks on the old one stay within reach.
    newer = upload_drawing(
        team.inspector, inspection["structure"], "Section", replaces=section["id"]
    )
    button(page, "Show the current one").click()
    rest(page, newer)
    expect(markers).to_have_count(0)
    expect(page.get_by_text("1 finding is marked on an older revision.")).to_be_visible()
    button(page, "Show revision 1").click()
    rest(page, section)
    expect(markers).to_have_text(["4"])


def test_two_people_mark_the_same_finding(site, team, visit, inspection, plan):
    finding = record(team, inspection, mark(plan, (0.5, 0.5)))
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/?finding={finding['id']}")
    tool(page, "Mark it on a drawing").click()
    expect(page.locator(".marker")).to_have_count(0)
    click_at(page, (0.52, 0.55))
    theirs = {"inspection": inspection["id"], "on_drawings": [mark(plan, (0.45, 0.45))]}
    team.engineer.patch(f"findings/{finding['id']}/", revision=finding["revision"], **theirs)
    expect(details(page)).to_contain_text("engineer")
    expect(page.locator(".marker")).to_have_text("1")
    button(page, "Save finding").click()
    expect(page.get_by_role("dialog")).to_contain_text("Someone else changed this too")
    assert findings_of(team, inspection)[0]["on_drawings"] == theirs["on_drawings"]


def test_the_model_and_a_drawing_take_turns(site, team, visit, tmp_path):
    (tmp_path / "far.ifc").write_text(model_text())
    inspection = team.engineer.inspection(tmp_path / "far.ifc")
    plan = upload_drawing(team.inspector, inspection["structure"])
    record(team, inspection, position=list(FAR + (5, 0, 5)))
    record(team, inspection, mark(plan, (0.6, 0.6)))
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    settle(page)
    choose_finding(page, 2)
    rest(page, plan)
    expect(page.locator(".marker")).to_have_text(["2"])
    seen = in_sight(page)
    button(page, "Views").click()
    button(page, "Save this view").click()
    page.get_by_label("Name").fill("The joint")
    button(page, "Save").click()

    choose_finding(page, 1)
    expect(button(page, "Model")).to_have_attribute("aria-pressed", "true")
    expect(page.locator(".marker")).to_have_text(["1"])
    button(page, "Views").click()
    button(page, "The joint").click()
    rest(page, plan)
    assert in_sight(page) == pytest.approx(seen, abs=0.01)


def test_with_neither_the_photo_shows_large(site, team, visit, inspection, tmp_path):
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/")
    expect(page.get_by_text("Drop a plan or photos here")).to_be_visible()
    finding = record(team, inspection)
    later = team.engineer.post("inspections/", structure=inspection["structure"], date="2026-09-01")
    for name, taken_in in (("then", inspection), ("now", later)):
        (tmp_path / f"{name}.jpg").write_bytes(image_bytes("brown", (800, 600 + len(name))))
        path = f"findings/{finding['id']}/photos/?inspection={taken_in['id']}"
        team.inspector.upload(path, tmp_path / f"{name}.jpg")
    large = page.locator(".large-photo > img")
    expect(large).to_have_attribute("alt", "then.jpg")

    page.goto(f"{site.url}/inspections/{later['id']}/?finding={finding['id']}")
    expect(large).to_have_attribute("alt", "now.jpg")
    page.locator(".large-photo").get_by_role("button", name="1 Jun 2026").click()
    expect(large).to_have_attribute("alt", "then.jpg")
    assert_accessible(page)
    button(page, "Zoom, mark and measure").click()
    expect(page.locator(".photo-pane")).to_have_attribute("aria-label", re.compile("then.jpg"))
