"""The viewer's tools, on a model whose sizes are known, at map coordinates."""

import numpy as np
import pytest
from playwright.sync_api import expect

from inspections.ifc.viaduct import write_viaduct
from tests.support.files import shared
from tests.support.girder import FAR, model_text, on_page, pixel
from tests.support.ifc import IfcText, box
from tests.support.screen import (
    COUNT_DRAWS,
    assert_accessible,
    button,
    choose,
    details,
    drawn,
    picture,
    settle,
)

pytestmark = pytest.mark.gliding


def recorded_at(page, team, inspection, place):
    page.locator("canvas").click(position=place)
    button(page, "Record a finding here").click()
    choose(page, "Type", "Spalling")
    button(page, "Save finding").click()
    expect(button(page, "Edit")).to_be_visible()
    button(page, "Close").click()
    finding = team.viewer.get(f"findings/?inspection={inspection['id']}")["results"][-1]
    return finding["element_name"], finding["position"] - FAR


def marker(page):
    settle(page)
    size = page.locator(".marker").bounding_box()
    return size["x"] + size["width"] / 2, size["y"] + size["height"] / 2


def test_the_point_under_the_pointer_stays_there_while_turning_zooming_and_panning(
    look, team, inspection
):
    page = look(target=(5, 8, 3))
    place = pixel(page, 3, 2, 20)
    recorded_at(page, team, inspection, place)
    page.evaluate("document.querySelector('.pins').style.pointerEvents = 'none'")
    x, y = marker(page)
    assert (x, y) == pytest.approx(on_page(page, place), abs=1.5)

    before = drawn(page)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y + 30, steps=3)
    page.mouse.up()
    assert marker(page) == pytest.approx((x, y), abs=1.5)
    assert (drawn(page) != before).mean() > 0.02

    before = drawn(page)
    page.mouse.move(x, y)
    page.mouse.wheel(0, -300)
    assert marker(page) == pytest.approx((x, y), abs=3)
    assert drawn(page).mean() > 1.2 * before.mean()

    x, y = marker(page)
    page.mouse.move(x, y)
    page.mouse.down(button="right")
    page.mouse.move(x - 80, y + 40, steps=3)
    page.mouse.up(button="right")
    assert marker(page) == pytest.approx((x - 80, y + 40), abs=4)


def test_two_fingers_zoom(look):
    page = look(position=(5, -40, 3), phone=True)
    before = drawn(page).mean()
    x, y = on_page(page, pixel(page, 0, 2, 40))
    touch = page.context.new_cdp_session(page)
    for kind, gap in (("touchStart", 20), ("touchMove", 35), ("touchMove", 50), ("touchEnd", 0)):
        fingers = [{"x": x + side * gap, "y": y, "id": side + 1} for side in (-1, 1) if gap]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert drawn(page).mean() > 1.3 * before


def test_standard_orthographic_views_have_the_true_proportions(look):
    page = look()
    button(page, "Views").click()
    page.get_by_label("Orthographic").check()
    page.keyboard.press("Escape")
    for name, ratio in (("Elevation", 10 / 6.1), ("Plan", 10 / 2), ("End", 2 / 6.1)):
        button(page, "Views").click()
        button(page, name).click()
        page.keyboard.press("Escape")
        settle(page)
        page.locator(".toolbar").evaluate("bar => { bar.style.opacity = 0 }")
        mask = drawn(page, whole=True)
        assert mask.any(axis=0).sum() / mask.any(axis=1).sum() == pytest.approx(ratio, rel=0.03)


def test_a_20_mm_plate_measures_20_mm_between_snapped_corners(look):
    page = look((5.01, -0.5, 6.05), (5.01, 0, 6.05))
    button(page, "Measure").click()
    for right in (-0.01, 0.01):
        near = pixel(page, right, 0.05, 0.5)
        page.locator("canvas").click(position={"x": near["x"] + 4, "y": near["y"] - 4})
    expect(page.locator(".distance")).to_have_text("20 mm")


def test_a_cut_is_filled_and_a_click_lands_on_what_is_seen(look, team, inspection):
    section = {"point": list(FAR + (4, 0, 0)), "normal": [1, 0, 0]}
    page = look(
        (12, 1, 5), (4, 1, 5), sections=[section], layers=["reinforcement"], orthographic=True
    )
    pixels = picture(page)

    def colour(right, up):
        place = pixel(page, right, up, 8)
        return pixels[int(place["y"]), int(place["x"])].tolist()

    assert colour(0.75, 0) == colour(-0.75, 0.6) == colour(0.4, -0.75)  # The wall, all round.
    assert colour(0.75, 0) not in (colour(0, 0), colour(0, -0.75))  # The hollow, and the bar.
    name, position = recorded_at(page, team, inspection, pixel(page, 0.75, 0, 8))
    assert (name, position[0]) == ("Girder", pytest.approx(4, abs=1e-3))
    assert recorded_at(page, team, inspection, pixel(page, 0, -0.75, 8))[0] == "Bar"
    name, position = recorded_at(page, team, inspection, pixel(page, 0, -2, 8))
    assert (name, position[0]) == ("West pier", pytest.approx(1, abs=1e-3))  # Through the east one.


def test_a_section_is_added_moved_flipped_and_saved_with_the_view(look, site, visit):
    page = look()
    whole = drawn(page).mean()
    button(page, "Sections").click()
    button(page, "Across").click()
    page.get_by_role("slider").fill("8")
    assert_accessible(page)
    page.keyboard.press("Escape")
    one_side = drawn(page).mean()
    button(page, "Sections").click()
    button(page, "Flip section 1").click()
    page.keyboard.press("Escape")
    mask = drawn(page)
    assert sorted([one_side / whole, mask.mean() / whole]) == pytest.approx([0.3, 0.72], abs=0.08)
    button(page, "Views").click()
    button(page, "Save this view").click()
    page.get_by_label("Name").fill("Cut at 8 m")
    button(page, "Save").click()
    button(page, "Link to Cut at 8 m").click()
    link = page.get_by_label("Link to this view").input_value()
    other = visit(site, "viewer", link.removeprefix(site.url))
    other.wait_for_load_state("networkidle")
    assert (drawn(other) == mask).mean() > 0.998


def test_the_tree_finds_hides_isolates_and_shows_the_source(look):
    page = look()
    whole = drawn(page).mean()
    page.get_by_role("tab", name="Elements").click()
    button(page, "Hide Girder").click()
    assert drawn(page).mean() < 0.5 * whole
    button(page, "Show all").click()
    assert drawn(page).mean() == pytest.approx(whole)
    button(page, "Isolate West pier").click()
    expect(page.get_by_text("1 element is isolated")).to_be_visible()
    mask = drawn(page)[80:]
    assert mask.any(axis=0).sum() < mask.any(axis=1).sum()
    page.get_by_label("Search elements").fill("east column")
    expect(page.locator(".tree .item")).to_have_count(1)
    page.locator(".tree .item").click()
    expect(details(page)).to_contain_text("1.00 × 2.00 × 4.00 m")  # noqa: RUF001
    assert_accessible(page)
    button(page, "IFC source").click()
    expect(page.get_by_role("dialog")).to_contain_text("=IFCCOLUMN('East pier'")
    assert_accessible(page)


def test_reinforcement_is_fetched_when_asked_for_and_shows_through(look):
    page = look()
    place = pixel(page, 0, 1.25, 21)
    expect(page.locator("canvas")).to_have_attribute("data-elements", "4")
    button(page, "Display").click()
    page.get_by_label("Reinforcement").check()
    expect(page.get_by_label("X-ray")).to_be_checked()
    expect(page.locator("canvas")).to_have_attribute("data-elements", "5")
    settle(page)
    page.locator("canvas").click(position=place)
    expect(details(page)).to_contain_text("Reinforcing bar")


def test_colours_by_class_and_by_rating(look, team, inspection):
    team.engineer.post(
        f"inspections/{inspection['id']}/ratings/", level="element", element="girder", value=5
    )
    page = look()

    def colours(label):
        button(page, "Display").click()
        page.get_by_label(label).check()
        page.keyboard.press("Escape")
        pixels = picture(page)
        places = (pixel(page, 0, 2, 20), pixel(page, 4.5, 0, 20))
        return [pixels[int(place["y"]), int(place["x"])] for place in places]

    girder, pier = colours("By rating")
    assert np.abs(girder - (165, 0, 38)).max() < 20 and np.ptp(pier) < 10
    expect(page.get_by_role("list", name="Legend")).to_contain_text("5 Alarming")
    girder, pier = colours("By class")
    assert np.abs(girder - pier).max() > 20
    expect(page.get_by_role("list", name="Legend")).to_contain_text("Column")


def test_a_walk_starts_under_the_deck_and_stops_at_a_pier(look, team, inspection):
    page = look()
    button(page, "Walk under the deck").click()

    def standing_at():
        settle(page)
        button(page, "Views").click()
        button(page, "Save this view").click()
        page.get_by_label("Name").fill("Walk")
        button(page, "Save").click()
        expect(page.get_by_role("dialog")).to_have_count(0)
        button(page, "Views").click()
        views = team.viewer.get(f"views/?structure={inspection['structure']}")["results"]
        return views[-1]["state"]["camera"]["position"] - FAR

    assert standing_at() == pytest.approx((5, 1, 1.7), abs=0.01)
    for _ in range(12):
        page.locator("canvas").press("ArrowUp")
    assert 8 < standing_at()[0] < 9


def test_nothing_is_drawn_while_nothing_changes(look):
    page = look()
    before = page.evaluate("draws")
    page.mouse.move(700, 300, steps=5)
    page.evaluate(
        "async () => { for (let n = 0; n < 30; n++) await new Promise(requestAnimationFrame) }"
    )
    assert page.evaluate("draws") == before > 0


def test_ten_thousand_elements_take_at_most_a_hundred_draw_calls(site, team, visit, tmp_path):
    write_viaduct(tmp_path / "viaduct.ifc", 10_000)
    structure = team.engineer.inspection(tmp_path / "viaduct.ifc")["structure"]
    page = visit(site, "engineer", f"/structures/{structure}/", script=COUNT_DRAWS)
    expect(page.locator("canvas")).to_have_attribute("data-elements", "10000")
    settle(page)
    button(page, "Display").click()
    page.evaluate("draws = 0")
    page.get_by_label("By class").check()
    settle(page)
    assert 0 < page.evaluate("draws") <= 100
    # One of thousands of instances of a shape can be found, seen and picked.
    page.get_by_role("tab", name="Elements").click()
    page.get_by_label("Search elements").fill("left 17, span 50")
    button(page, "Isolate Railing left 17, span 50").click()
    page.keyboard.press("Escape")
    page.get_by_label("Search elements").blur()
    rows, columns = np.nonzero(drawn(page)[300:450, 200:])
    middle = len(rows) // 2
    page.locator("canvas").click(
        position={
            "x": int(columns[rows == rows[middle]].mean()) + 200,
            "y": int(rows[middle]) + 300,
        }
    )
    expect(details(page)).to_contain_text("Railing left 17, span 50")


def test_it_opens_on_the_bridge_and_not_on_its_surroundings(site, team, visit, tmp_path):
    ifc = IfcText()
    for n in range(12):
        ifc.element(box(2, 8, 3, (2 * n, 0, 0)))
    ifc.element(box(1, 1, 1, (-90_000, 0, 0)), kind="IFCBUILDINGELEMENTPROXY", name="Origin marker")
    ifc.element(box(3000, 0.01, 0.01, (-1500, 4, 0)), kind="IFCPAVEMENT", name="Approach")
    (tmp_path / "wide.ifc").write_text(str(ifc))
    structure = team.engineer.inspection(tmp_path / "wide.ifc")["structure"]
    assert drawn(visit(site, "viewer", f"/structures/{structure}/")).mean() > 0.1


def test_a_texture_shows(site, team, visit):
    structure = team.engineer.inspection(shared("textures/pixel-texture.ifc"))["structure"]
    page = visit(site, "viewer", f"/structures/{structure}/")
    grey = picture(page)[150:550, 400:620].mean(axis=2)
    assert (grey < 30).mean() > 0.04 and (grey > 170).mean() > 0.2  # Black letters on white.


def test_a_new_revision_proposes_where_a_finding_goes(site, team, visit, inspection, tmp_path):
    place = {"element": "girder", "position": list(FAR + (3, 0, 5))}
    finding = team.inspector.post("findings/", inspection=inspection["id"], type="1303", **place)
    line = {"kind": "line", "points": [list(FAR + (x, 0, 5)) for x in (3, 4)]}
    body = {"revision": 1, "shapes": [line]}
    team.inspector.send("PUT", f"findings/{finding['id']}/shapes/", json=body).raise_for_status()
    (tmp_path / "second.ifc").write_text(model_text(girder="exported anew"))
    watching = visit(site, "inspector", f"/inspections/{inspection['id']}/")
    page = visit(site, "engineer", f"/structures/{inspection['structure']}/#files")
    page.get_by_label("New revision").set_input_files(tmp_path / "second.ifc")
    expect(page.get_by_text("Revision 2")).to_be_visible()
    expect(page.get_by_text("Earlier revisions")).to_be_visible()
    button(watching, "Check their places").click()
    expect(watching.get_by_text("Its shapes go with it.")).to_be_visible()
    button(watching, "Accept").click()
    expect(watching.get_by_text("Every finding is in its place")).to_be_visible()
    moved = team.viewer.get(f"findings/{finding['id']}/")
    assert (moved["element"], moved["shapes"][0]["elements"]) == (
        "exported anew",
        ["exported anew"],
    )
