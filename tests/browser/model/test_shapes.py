"""Draw each kind of shape, and look at the damage."""

import re

import numpy as np
import pytest
import trimesh
from playwright.sync_api import expect

from tests.support.girder import FAR, on_page, pixel
from tests.support.screen import assert_accessible, button, details, drawn, picture, settle
from tests.support.server import wait_for

#: The girder's side, which spans z from 4 to 6, fills the view from here.
FRONT = {"position": (5, -5, 5), "target": (5, 0, 5)}


@pytest.fixture
def finding(team, inspection):
    return team.inspector.post("findings/", inspection=inspection["id"], type="1303")


def stored(team, finding):
    return team.viewer.get(f"findings/{finding['id']}/?inspection={finding['inspection']}")


def begin(page):
    page.get_by_role("button", name="Spalling").first.click()
    button(page, "Draw").click()
    settle(page)


def draw(page, kind, *places):
    button(page, kind).click()
    for right, up in places:
        page.locator("canvas").click(position=pixel(page, right, up, 5))


def save(page):
    button(page, "Save shapes").click()
    expect(button(page, "Draw")).to_be_visible()


def rested(page):
    expect(page.locator(".damage-bar")).to_have_attribute("aria-busy", "false")
    return picture(page)


def magenta(pixels):
    red, green, blue = pixels.transpose(2, 0, 1)
    return ((red - green > 80) & (blue - green > 50)).sum()


def outline(kind, x, size, **sizes):
    corners = [(x, 0, 5), (x + size, 0, 5), (x + size, 0, 5 + size), (x, 0, 5 + size)]
    return {"kind": kind, "points": [list(FAR + corner) for corner in corners], **sizes}


def put(team, finding, *shapes, by="engineer"):
    body = {"inspection": finding["inspection"], "revision": stored(team, finding)["revision"]}
    path = f"findings/{finding['id']}/shapes/"
    getattr(team, by).send("PUT", path, json={**body, "shapes": shapes}).raise_for_status()


def test_each_kind_of_shape_is_drawn_and_measured(look, team, finding, tmp_path):
    trimesh.creation.box((200, 200, 200)).export(tmp_path / "cube.stl")
    page = look(**FRONT)
    begin(page)
    draw(page, "Point", (-1.2, 0.8))
    draw(page, "Crack line", (-1.2, 0.5), (-0.6, 0.5), (-0.6, -0.3))
    draw(page, "Area", (-0.4, 0.2), (0.1, 0.2), (0.1, 0.7), (-0.4, 0.7))
    draw(page, "Lost volume", (0.3, 0.2), (0.8, 0.2), (0.8, 0.6), (0.3, 0.6))
    page.get_by_label("Depth in mm").fill("50")
    draw(page, "Drilled hole", (0, -0.4))
    page.get_by_label("Diameter in mm").fill("100")
    page.get_by_label("Mesh file").set_input_files(tmp_path / "cube.stl")
    expect(page.get_by_label("Unit of the file")).to_have_value("0.001")
    page.locator("canvas").click(position=pixel(page, 0.8, -0.4, 5))
    expect(details(page)).to_contain_text("Volume lost")
    assert_accessible(page)
    save(page)
    saved = stored(team, finding)
    kinds = [shape["kind"] for shape in saved["shapes"]]
    assert kinds == ["point", "line", "area", "spall", "hole", "mesh"]
    assert saved["position"] - FAR == pytest.approx([3.8, 0, 5.8], abs=0.01)
    assert saved["quantities"]["length_m"] == pytest.approx(1.4, rel=0.02)
    volume = 0.5 * 0.4 * 0.05 + np.pi * 0.05**2 * 0.1 + 0.2 * 0.2 * 0.1
    assert saved["quantities"]["volume_m3"] == pytest.approx(volume, rel=0.03)
    button(page, "Add to the measurements").click()
    expect(details(page)).to_contain_text("Length (Drawn)")
    assert magenta(rested(page)) > 100
    details(page).locator("dt:text-is('Place') + dd").get_by_role("button").click()
    button(page, "Hide").click()
    assert magenta(rested(page)) == 0


@pytest.mark.parametrize("delay", [0, 120])
def test_the_double_click_that_ends_a_line_keeps_its_last_point(look, team, finding, delay):
    page = look(**FRONT)
    begin(page)
    draw(page, "Crack line", (-1, 0), (0, 0))
    page.mouse.dblclick(*on_page(page, pixel(page, 1, 0, 5)), delay=delay)
    expect(button(page, "Add points")).to_be_visible()
    save(page)
    saved = stored(team, finding)
    assert len(saved["shapes"][0]["points"]) == 3
    assert saved["quantities"]["length_m"] == pytest.approx(2, rel=0.02)


def test_drawing_again_next_year_replaces_unless_the_user_adds(look, team, inspection, finding):
    line = {"kind": "line", "points": [list(FAR + (x, 0, 5)) for x in (4, 5)]}
    put(team, finding, line, outline("area", 6, 0.3))
    page = look(**FRONT)
    structure = inspection["structure"]
    later = team.engineer.post("inspections/", structure=structure, date="2030-06-01")["id"]
    page.goto(page.url.replace(f"/inspections/{inspection['id']}/", f"/inspections/{later}/"))
    begin(page)
    shapes = page.get_by_role("list", name="Shapes").get_by_role("listitem")
    draw(page, "Crack line", (-1, 0.4), (0.5, 0.4))
    expect(details(page)).to_contain_text("This replaces what was drawn on 1 Jun 2026")
    expect(shapes).to_have_count(2)
    button(page, "Keep that, and add to it").click()
    expect(shapes).to_have_count(3)
    page.keyboard.press("Control+z")
    save(page)
    saved = stored(team, {**finding, "inspection": later})
    assert [shape["kind"] for shape in saved["shapes"]] == ["area", "line"]
    start, end = np.array(saved["shapes"][1]["points"])
    assert start[2] > FAR[2] + 5.1
    assert saved["quantities"]["length_m"] == pytest.approx(np.linalg.norm(end - start), rel=0.01)


def test_handles_move_points_and_each_change_can_be_undone(look, team, finding):
    page = look(**FRONT)
    begin(page)
    draw(page, "Crack line", (-1, 0), (0, 0))
    button(page, "Finish shape").click()
    length = details(page).locator("dt:text-is('Length') + dd")
    expect(length).to_have_text(metres(1))
    page.mouse.move(*on_page(page, pixel(page, 0, 0, 5)))
    page.mouse.down()
    page.mouse.move(*on_page(page, pixel(page, 1, 0, 5)), steps=5)
    page.mouse.up()
    expect(length).to_have_text(metres(2))
    page.keyboard.press("Control+z")
    expect(length).to_have_text(metres(1))
    button(page, "Redo").click()
    expect(length).to_have_text(metres(2))
    page.locator(".handle.between").click()
    button(page, "Point 3").press("Delete")
    expect(length).to_have_text(metres(1))
    draw(page, "Area", (0, 0.5))
    button(page, "Save shapes").click()
    expect(page.get_by_role("alert")).to_contain_text("Shape 2 needs at least 3 points")
    button(page, "Undo").click()
    save(page)
    assert [len(shape["points"]) for shape in stored(team, finding)["shapes"]] == [2]


def metres(whole):
    """A click is good to about a centimetre here."""
    return re.compile(rf"^({whole}\.0[01]|{whole - 1}\.99)\sm$" + (r"|^99\d\smm$" * (whole == 1)))


def test_someone_elses_shapes_are_not_overwritten_unknowingly(look, team, finding):
    page = look(**FRONT)
    begin(page)
    draw(page, "Point", (0, 0))
    put(team, finding, outline("area", 3, 0.5), by="inspector")
    expect(page.get_by_role("alert")).to_contain_text("Someone else has changed these shapes")
    button(page, "Save shapes").click()
    expect(details(page)).to_contain_text("Not saved")
    button(page, "Keep both").click()
    save(page)
    assert [shape["kind"] for shape in stored(team, finding)["shapes"]] == ["point", "area"]


def test_the_views_and_the_slider_show_each_inspections_damage(look, team, inspection, finding):
    earlier = team.inspector.post("inspections/", structure=inspection["structure"], date="2020")
    seen = team.inspector.post(f"findings/{finding['id']}/observations/", inspection=earlier["id"])
    put(team, seen, outline("area", 4, 0.25))
    put(team, finding, outline("area", 4, 0.5), outline("spall", 5, 0.5, depth_m=0.3))
    page = look(position=(3, -5, 4), target=(5, 0, 5))
    view = page.get_by_label("Damage view")
    pictures = {}
    for name in ("As damaged", "Intact", "Defects only"):
        view.select_option(label=name)
        pictures[name] = rested(page)
    area = magenta(pictures["As damaged"])
    assert magenta(pictures["Intact"]) == 0
    assert magenta(pictures["Defects only"]) > 1.7 * area > 5000
    differs = np.abs(pictures["As damaged"] - pictures["Intact"]).max(axis=2) > 12
    assert differs.sum() > 1.5 * area
    view.select_option(label="As damaged")
    page.get_by_label("Inspection shown").press("ArrowLeft")
    expect(page.get_by_text("The model shows the inspection of 2020.")).to_be_visible()
    assert 0.15 * area < magenta(rested(page)) < 0.35 * area
    button(page, "Back to this one").click()
    assert magenta(rested(page)) == pytest.approx(area, rel=0.02)


def test_markers_gather_when_far_and_come_apart_when_near(look, team, inspection):
    for x, y in ((4.9, 0), (5.1, 0), (8, 2)):
        place = {"position": list(FAR + (x, y, 5))}
        team.inspector.post("findings/", inspection=inspection["id"], type="1303", **place)
    page = look()
    expect(page.locator(".pin.behind")).to_have_text("3")
    page.get_by_role("button", name="2 findings").click()
    expect(page.locator(".marker.cluster")).to_have_count(0)
    expect(page.locator(".pin:not(.behind) .marker:visible")).to_have_text(["1", "2"])


def test_a_finding_within_the_concrete_is_looked_at_from_outside(look, team, inspection):
    place = {"position": list(FAR + (0.5, 0.3, 2))}
    team.inspector.post("findings/", inspection=inspection["id"], type="1303", **place)
    page = look()
    page.get_by_role("tabpanel").get_by_text("Spalling").click()
    # From inside the pier, its faces would fill the view.
    assert 0.02 < drawn(page).mean() < 0.6
    expect(page.locator(".pin.behind")).to_have_text("1")


def test_ones_own_shapes_are_not_called_someone_elses(look, team, finding):
    def lose_the_answer(route):
        route.fetch()
        route.abort()

    page = look(**FRONT)
    begin(page)
    draw(page, "Point", (0, 0))
    page.route("**/shapes/", lose_the_answer, times=1)
    button(page, "Save shapes").click()
    expect(details(page)).to_contain_text("cannot be reached")
    page.wait_for_timeout(1000)  # For the event of the first save.
    expect(details(page)).not_to_contain_text("changed these shapes")
    save(page)
    assert [shape["kind"] for shape in stored(team, finding)["shapes"]] == ["point"]


def test_unsaved_shapes_outlast_a_reload(look, team, finding):
    page = look(**FRONT)
    begin(page)
    draw(page, "Lost volume", (0, 0), (0.5, 0), (0.5, 0.4))
    page.get_by_label("Depth in mm").fill("55")
    page.reload()
    expect(page.get_by_label("Depth in mm")).to_have_value("55")
    save(page)
    (shape,) = stored(team, finding)["shapes"]
    assert (len(shape["points"]), shape["depth_m"]) == (3, pytest.approx(0.055))
    page.reload()
    expect(button(page, "Draw")).to_be_visible()


def test_drawn_measurements_that_differ_from_the_shapes_say_so(site, team, visit, finding):
    path = f"findings/{finding['id']}/"
    drawing = {"revision": 1, "shapes": [outline("spall", 4, 0.5, depth_m=0.09)]}
    drawn = team.engineer.send("PUT", f"{path}shapes/", json=drawing).raise_for_status().json()
    earlier = {"name": "Depth", "value": 60, "unit": "mm", "set": "Drawn"}
    team.engineer.patch(path, revision=drawn["revision"], measurements=[earlier])
    page = visit(site, "engineer", f"/inspections/{finding['inspection']}/?finding={finding['id']}")
    warning = page.get_by_text("The measurements marked “Drawn” differ from these shapes.")
    expect(warning).to_be_visible()
    button(page, "Add to the measurements").click()
    expect(warning).to_have_count(0)
    wait_for(lambda: {**earlier, "value": 90} in stored(team, finding)["measurements"], 20)
