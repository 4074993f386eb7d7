"""The enlarged photo: zoom, marks, comparison, placing, measuring and tracing."""

import io
import itertools
import re

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect
from scipy.spatial import KDTree

from tests.support import phone as on_phone
from tests.support import scenes
from tests.support.files import image_bytes
from tests.support.screen import assert_accessible, button, details, picture, settle
from tests.support.server import wait_for

SHOT = scenes.Shot(scenes.Wall(), (0.3, -5.5, 0.8), (1.9, 0, 1.5), focal_35mm=30)
CORNERS = [(0, 0), (4, 0), (4, 3), (0, 3)]
CRACK = scenes.winding((0.8, 0.8), (3, 2), 0.15)


@pytest.fixture
def add(team):
    def add_photo(finding, content, name="now.jpg"):
        body = {"files": {"file": (name, content)}, "data": {"inspection": finding["inspection"]}}
        path = f"findings/{finding['id']}/photos/"
        return team.engineer.send("POST", path, **body).raise_for_status().json()

    return add_photo


@pytest.fixture
def finding(team):
    return team.engineer.post("findings/", inspection=team.engineer.inspection()["id"], type="1201")


@pytest.fixture
def enlarge(site, visit):
    def open_viewer(finding, name="engineer", query="", **options):
        path = f"/inspections/{finding['inspection']}/?finding={finding['id']}{query}"
        page = visit(site, name, path, **options)
        details(page).get_by_title("Enlarge").first.click()
        expect(pane(page).get_by_role("img").first).to_be_visible()
        return page

    return open_viewer


def pane(page):
    return page.locator(".photo-pane").last


def box_of(page, name="now.jpg"):
    return page.locator(".photo-pane").get_by_role("img", name=f"Photo {name}").bounding_box()


def on_screen(page, pixel, width=1200):
    box = box_of(page)
    return np.array([box["x"], box["y"]]) + np.array(pixel) * box["width"] / width


def click(page, *pixels):
    for pixel in pixels:
        page.mouse.click(*on_screen(page, pixel))


def stroke(page, start, end):
    page.mouse.move(*on_screen(page, start))
    page.mouse.down()
    page.mouse.move(*on_screen(page, end), steps=5)
    page.mouse.up()


def stored(team, finding):
    return team.engineer.get(f"findings/{finding['id']}/?inspection={finding['inspection']}")


def millimetres(locator):
    expect(locator).to_contain_text(re.compile(r"\d\smm"))
    return float(re.search(r"([\d,.]+)\smm", locator.text_content())[1].replace(",", ""))


def test_zooming_shows_detail_that_the_preview_lacks(finding, add, enlarge):
    stripes = np.tile([0, 0, 255, 255], (3000, 1500))
    add(finding, scenes.jpeg(stripes))
    add(finding, image_bytes(), "second.jpg")
    page = enlarge(finding)
    whole = box_of(page)
    page.mouse.move(*on_screen(page, (4500, 1000), 6000))
    before = on_screen(page, (4500, 1000), 6000)
    page.mouse.wheel(0, -200)
    wait_for(lambda: box_of(page)["width"] > 1.5 * whole["width"])
    assert on_screen(page, (4500, 1000), 6000) == pytest.approx(before, abs=2)
    for key in [*"+++++", "ArrowLeft"]:
        page.keyboard.press(key)
    expect(page.locator(".photo-tile").first).to_have_attribute("src", re.compile("level=0"))
    assert page.locator(".photo-tile").count() <= 4

    def contrast():
        return np.asarray(Image.open(io.BytesIO(pane(page).screenshot())))[100, 50:250, 0].std()

    wait_for(lambda: contrast() > 85)
    page.keyboard.press("0")
    wait_for(lambda: box_of(page) == whole)
    page.keyboard.press("PageDown")
    expect(page.get_by_text("second.jpg · 2 of 2")).to_be_visible()
    button(page, "Remove the photo").click()
    expect(pane(page).get_by_role("img", name="now.jpg")).to_be_visible()
    page.go_back()
    expect(details(page)).to_be_visible()


def test_marks_are_drawn_undone_hidden_and_shared(team, finding, add, enlarge):
    photo = add(finding, image_bytes(size=(1200, 900)))
    page = enlarge(finding)
    marks = page.locator(".sketch g")
    for number, name in enumerate(["Pen", "Arrow", "Box", "Ellipse"]):
        button(page, name).click()
        stroke(page, (100 + 250 * number, 100), (300 + 250 * number, 400))
    button(page, "Text").click()
    button(page, "Blue").click()
    click(page, (600, 700))
    page.get_by_label("Words").fill("<b>Rust</b>")
    page.keyboard.press("Enter")
    expect(marks.last).to_have_text("<b>Rust</b>")
    assert_accessible(page)

    def saved():
        return stored(team, finding)["photos"][0]

    wait_for(lambda: len(saved()["marks"]) == 5)
    pen, arrow, *_, text = saved()["marks"]
    assert (len(pen["points"]), text["colour"]) == (6, "blue")
    assert np.array(arrow["points"]) == pytest.approx(np.array([(350, 100), (550, 400)]), abs=3)

    # Undo takes back this user's mark, and leaves one that someone else drew after it.
    theirs = {"kind": "box", "points": [[10, 10], [50, 50]]}
    body = {"revision": saved()["revision"], "marks": [*saved()["marks"], theirs]}
    team.inspector.send("PATCH", f"photos/{photo['id']}/layers/", json=body).raise_for_status()
    button(page, "Undo").click()
    wait_for(lambda: saved()["marks"][4:] == [theirs])
    button(page, "Redo").click()
    button(page, "Remove Pen").click()
    wait_for(lambda: [mark["kind"] for mark in saved()["marks"]][::4] == ["arrow", "text"])

    # From the keyboard, and without a connection at first.
    page.route("**/layers/", lambda route: route.abort())
    button(page, "Arrow").first.click()
    for key in ("Enter", "ArrowRight", "Enter"):
        pane(page).press(key)
    expect(page.get_by_role("alert")).to_contain_text("Your marks are not saved")
    page.unroute("**/layers/")
    button(page, "Try again").click()
    wait_for(lambda: len(saved()["marks"]) == 6)
    button(page, "Hide the marks").click()
    expect(marks).to_have_count(0)
    page.reload()
    expect(marks).to_have_count(6)


def test_marks_drawn_offline_outlast_the_page_and_join_a_colleagues(team, finding, add, enlarge):
    photo = add(finding, image_bytes(size=(1200, 900)))
    page = enlarge(finding, "inspector")
    page.context.route("**/layers/", lambda route: route.abort())
    page.context.set_offline(True)
    button(page, "Box").click()
    stroke(page, (100, 100), (300, 400))
    expect(page.get_by_role("alert")).to_contain_text("They wait on this device")
    on_phone.says(page, "Waiting on this device: marks on 1 photo")
    assert_accessible(page)
    theirs = {"kind": "arrow", "points": [[10, 10], [50, 50]]}
    body = {"revision": 1, "marks": [theirs]}
    team.engineer.send("PATCH", f"photos/{photo['id']}/layers/", json=body).raise_for_status()

    page.context.set_offline(False)
    page.goto(page.url.split("?")[0] + "field/")
    on_phone.says(page, "marks on 1 photo")
    page.locator(".queue-state").click()
    expect(page.get_by_role("link", name="Marks on now.jpg")).to_be_visible()
    expect(page.get_by_text("Everything is sent")).to_have_count(0)
    page.context.unroute("**/layers/")
    expect(page.get_by_role("dialog")).to_contain_text("Everything is sent.", timeout=20_000)
    marks = stored(team, finding)["photos"][0]["marks"]
    assert [mark["kind"] for mark in marks] == ["arrow", "box"]


def test_an_earlier_years_photo_offers_no_tool_that_cannot_save(site, visit, team, finding, add):
    photo = add(finding, image_bytes(size=(1200, 900)))
    body = {"revision": 1, "marks": [{"kind": "box", "points": [[10, 10], [50, 50]]}]}
    team.engineer.send("PATCH", f"photos/{photo['id']}/layers/", json=body).raise_for_status()
    structure = team.engineer.get(f"inspections/{finding['inspection']}/")["structure"]
    later = team.engineer.post("inspections/", structure=structure, date="2027-06-01")["id"]
    page = visit(site, "engineer", f"/inspections/{later}/#photo={finding['id']}-{photo['id']}")
    expect(page.get_by_text("This photo is from another inspection")).to_be_visible()
    expect(page.locator(".sketch g")).to_have_count(1)
    for name in ("Pen", "Measure", "Trace a crack", "Known length", "Undo", "Remove Box"):
        expect(button(page, name)).to_have_count(0)


def test_a_photo_is_compared_with_the_previous_inspections(team, finding, add, enlarge):
    add(finding, image_bytes("blue", (800, 600)), "then.jpg")
    structure = team.engineer.get(f"inspections/{finding['inspection']}/")["structure"]
    later = team.engineer.post("inspections/", structure=structure, date="2027-06-01")["id"]
    finding = {**finding, "inspection": later}
    add(finding, image_bytes("red", (1200, 900)))
    add(finding, image_bytes("green"), "other.jpg")
    page = enlarge(finding)
    button(page, "Compare").click()
    expect(page.locator(".photo-caption").first).to_have_text("1 Jun 2026 · then.jpg")
    width = box_of(page)["width"]
    page.locator(".photo-pane").first.press("+")
    wait_for(lambda: box_of(page)["width"] > 1.5 * width)
    assert box_of(page, "then.jpg")["width"] == pytest.approx(box_of(page)["width"], abs=1)
    assert_accessible(page)

    def blue_share():
        row = np.asarray(Image.open(io.BytesIO(pane(page).screenshot())), int)[150]
        return (row[:, 2] > row[:, 0] + 100).mean()

    button(page, "Wipe").click()
    wait_for(lambda: abs(blue_share() - 0.5) < 0.02)
    for _ in range(4):
        page.get_by_role("slider", name="Edge of the wipe").press("ArrowLeft")
    wait_for(lambda: abs(blue_share() - 0.3) < 0.02)
    assert_accessible(page)
    button(page, "Align").click()
    own = box_of(page)
    pane(page).press("ArrowLeft")
    wait_for(lambda: abs(box_of(page, "then.jpg")["x"] - own["x"] - 40) <= 1)
    assert box_of(page) == own
    page.get_by_label("Compare with").select_option(label="1 Jun 2027 · other.jpg")
    expect(pane(page).get_by_role("img", name="other.jpg")).to_be_visible()


def test_a_viewer_pinches_and_measures_on_a_phone_without_saving(team, finding, add, enlarge):
    add(finding, image_bytes(size=(1200, 900)))
    page = enlarge(finding, "viewer", phone=True)
    expect(button(page, "Place on the model")).to_have_count(0)
    button(page, "Known length").click()
    expect(page.get_by_text("photographed face-on")).to_be_visible()
    click(page, (100, 200), (1100, 200))
    page.get_by_label("Length in mm").fill("500")
    button(page, "Set the scale").click()
    click(page, (200, 300), (800, 750))
    assert millimetres(page.locator(".sketch text")) == pytest.approx(375, rel=0.01)
    expect(page.get_by_text("is not saved")).to_be_visible()
    assert_accessible(page)
    assert stored(team, finding)["photos"][0]["revision"] == 1

    width, (x, y) = box_of(page)["width"], on_screen(page, (600, 100))
    touch = page.context.new_cdp_session(page)
    for kind, apart in (("Start", 40), ("Move", 60), ("Move", 80), ("End", 0)):
        points = [{"x": x + side * apart, "y": y} for side in (-1, 1) if apart]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    wait_for(lambda: abs(box_of(page)["width"] - 2 * width) < 3)
    expect(page.locator(".sketch g")).to_have_count(1)


EYE, TARGET = (2, -8, 0.9), (2, 0, 0.9)


def click_wall(page, place):
    """A few pixels towards the wall's middle from a place on it, for the click to snap."""
    settle(page)
    canvas = page.locator("canvas")
    size = np.array([canvas.bounding_box()[side] for side in ("width", "height")])
    per_m = size[1] / (2 * 8 * np.tan(np.radians(20)))
    inside = np.add(place, 4 / per_m * np.sign(np.subtract((2, 1.5), place)))
    x, y = size / 2 + (inside - TARGET[::2]) * (per_m, -per_m)
    canvas.click(position={"x": x, "y": y})


@pytest.fixture
def inspection(team, tmp_path):
    (tmp_path / "scene.ifc").write_text(scenes.model_text(scenes.MAP))
    return team.engineer.inspection(tmp_path / "scene.ifc")


def view_from(team, inspection, *places):
    eye, target = (np.add(scenes.MAP, at).tolist() for at in places)
    state = {"camera": {"position": eye, "target": target}}
    return team.engineer.post("views/", structure=inspection["structure"], name="A", state=state)


@pytest.mark.parametrize("phone", [False, True])
def test_a_photo_is_placed_measured_and_its_crack_traced(team, inspection, add, enlarge, phone):
    finding = team.engineer.post("findings/", inspection=inspection["id"], type="1201")
    add(finding, SHOT.photo(scenes.cracked(CRACK, 0.04, pixel=0.006)))
    view = view_from(team, inspection, EYE, TARGET)
    page = enlarge(finding, phone=phone, query=f"&view={view['id']}")
    button(page, "Place on the model").click()
    for number, corner in enumerate(CORNERS):
        click(page, SHOT.pixel(*corner))
        expect(page.get_by_text(f"Now click point {number + 1} on the model.")).to_be_visible()
        click_wall(page, CORNERS[{0: 1, 1: 0}.get(number, number)])
    button(page, "Place the photo").click()
    expect(page.get_by_role("alert")).to_contain_text("The pairs do not fit together")
    assert_accessible(page)
    for number in (0, 1):
        button(page, f"Pair {number + 1}").click()
        click_wall(page, CORNERS[number])
    expect(page.locator(".pair-pins .photo-handle:visible")).to_have_count(4)
    button(page, "Place the photo").click()
    expect(page.get_by_text("4.00 × 3.00 m")).to_be_visible()  # noqa: RUF001
    expect(page.get_by_text("Rectifying")).to_have_count(0)
    assert_accessible(page)

    button(page, "Measure").click()
    click(page, SHOT.pixel(0.5, 0.3), SHOT.pixel(2, 2))
    page.locator(".photo-handle").last.wait_for()
    stroke(page, SHOT.pixel(2, 2), SHOT.pixel(3.5, 0.3))
    wait_for(lambda: abs(millimetres(page.locator(".sketch text")) - 3000) < 30)

    button(page, "Trace a crack").click()
    click(page, *(SHOT.pixel(*CRACK[index]) for index in (0, -1, 2000)))
    expect(button(page, "Confirm")).to_be_enabled()
    assert millimetres(page.locator("dd").last) == pytest.approx(40, rel=0.1)
    assert_accessible(page)
    button(page, "Confirm").click()
    expect(page.get_by_text("The crack is drawn on the model.")).to_be_visible()
    page.get_by_label("Width in mm").fill("41")
    button(page, "Record as measurements").click()
    expect(page.get_by_text("Recorded:")).to_be_visible()
    assert_accessible(page)
    recorded, length = stored(team, finding), scenes.length_of(CRACK)
    values = {one["name"]: (one["value"], one["unit"]) for one in recorded["measurements"]}
    assert values == {"Width": (41, "mm"), "Length": (pytest.approx(length, rel=0.02), "m")}
    assert recorded["quantities"]["length_m"] == pytest.approx(length, rel=0.02)
    assert [mark["kind"] for mark in recorded["photos"][0]["marks"]] == ["measure", "crack"]
    (line,) = recorded["shapes"]
    assert (line["kind"], line["element"]) == ("line", scenes.WALL_ID)
    real = np.insert(CRACK, 1, 0, axis=1) + scenes.MAP
    assert KDTree(real).query(line["points"])[0].max() < 0.03
    if not phone:
        # The wall now ends further right in the photo, and the line shrinks to match.
        button(page, "Place on the model").click()
        for number, place in ((2, (5, 0)), (3, (5, 3))):
            button(page, f"Pair {number}").click()
            click(page, SHOT.pixel(*place))
        button(page, "Place the photo").click()
        expect(page.get_by_text("have moved with the photo")).to_be_visible()
        moved = stored(team, finding)
        assert len(moved["shapes"]) == 1
        assert moved["quantities"]["length_m"] == pytest.approx(
            scenes.length_of(CRACK * (0.8, 1)), rel=0.02
        )
        button(page, "Close the photo").click()
        page.get_by_role("tab", name="History").click()
        for text in ("Placed a photo of finding 1 on the model", "Added: Crack 2"):
            expect(page.get_by_text(text).first).to_be_visible()


def test_tracing_a_crack_again_next_year_replaces_its_line(team, inspection, add, enlarge):
    finding = team.engineer.post("findings/", inspection=inspection["id"], type="1201")
    line = {"kind": "line", "points": (np.array([(1, 0, 1), (3, 0, 1)]) + scenes.MAP).tolist()}
    body = {"revision": 1, "shapes": [line]}
    team.engineer.send("PUT", f"findings/{finding['id']}/shapes/", json=body).raise_for_status()
    later = team.engineer.post("inspections/", structure=inspection["structure"], date="2030-06-01")
    finding = {**finding, "inspection": later["id"]}
    photo = add(finding, SHOT.photo(scenes.cracked(CRACK, 0.04, pixel=0.006)))
    body = {"revision": 1, "placement": {"pairs": SHOT.pairs(CORNERS, scenes.MAP)}}
    team.engineer.send("PATCH", f"photos/{photo['id']}/layers/", json=body).raise_for_status()
    page, traced = enlarge(finding), scenes.length_of(CRACK)

    def is_as_long_as(metres):
        return stored(team, finding)["quantities"]["length_m"] == pytest.approx(metres, rel=0.02)

    button(page, "Trace a crack").click()
    click(page, *(SHOT.pixel(*CRACK[index]) for index in (0, -1, 2000)))
    choice = page.get_by_label("The crack as drawn on 1 Jun 2026")
    expect(choice).to_have_value("replace")
    button(page, "Confirm").click()
    expect(page.get_by_text("The crack is drawn on the model.")).to_be_visible()
    assert is_as_long_as(traced)
    pane(page).press("Control+z")
    wait_for(lambda: is_as_long_as(2))
    pane(page).press("Control+Shift+z")
    wait_for(lambda: is_as_long_as(traced))


def test_placed_photos_lie_on_a_wall_and_a_round_pier(site, visit, team, inspection, add):
    finding = team.engineer.post("findings/", inspection=inspection["id"], type="1201")
    eye, target, wanted = (5, -12, 1.5), (5, 0, 1.5), []
    for shot, corners in (
        (scenes.wall_shot(), scenes.WALL_CORNERS),
        (scenes.pier_shot(), scenes.PIER_CORNERS),
    ):
        x, z = np.mean(corners, axis=0)

        def quarters(across, up, x=x, z=z):
            return 10 + 40 * (across > x) + 80 * (up > z)

        photo = add(finding, shot.photo(quarters))
        body = {"revision": 1, "placement": {"pairs": shot.pairs(corners, scenes.MAP)}}
        team.engineer.send("PATCH", f"photos/{photo['id']}/layers/", json=body).raise_for_status()
        places = itertools.product((x - 0.08, x + 0.08), (z - 0.08, z + 0.08))
        wanted += [(shot.surface.point(*place), quarters(*place)) for place in places]
    view = view_from(team, inspection, eye, target)
    page = visit(site, "viewer", f"/inspections/{inspection['id']}/?view={view['id']}")

    def misses():
        pixels = picture(page)
        size = np.array(pixels.shape[1::-1])
        for point, grey in wanted:
            across, depth, up = point - eye
            per_m = size[1] / (2 * depth * np.tan(np.radians(20)))
            column, row = (size / 2 + np.array([across, -up]) * per_m).astype(int)
            yield np.abs(pixels[row, column] - grey).max()

    assert max(misses()) > 50
    page.get_by_label("Damage view").select_option(label="Photos on the model")
    wait_for(lambda: max(misses()) < 10)


def test_a_half_given_scale_outlasts_a_reload(team, finding, add, enlarge):
    add(finding, image_bytes(size=(1200, 900)))
    page = enlarge(finding)
    button(page, "Known length").click()
    click(page, (100, 200), (1100, 200))
    page.get_by_label("Length in mm").fill("500")
    page.reload()
    button(page, "Known length").click()
    button(page, "Set the scale").click()
    wait_for(lambda: stored(team, finding)["photos"][0]["scale"])
    assert stored(team, finding)["photos"][0]["scale"]["length_mm"] == 500
