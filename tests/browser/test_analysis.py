"""From a spall to its meaning: sections, a structural check that a review shares, and zones."""

import numpy as np
import pytest
from playwright.sync_api import expect

from inspections.demo.drawings import SHAPES
from inspections.ifc.builder import global_id
from inspections.ifc.girder_bridge import write_girder_bridge
from inspections.optional_libraries import MESHER
from tests.support.damaged import spall_at
from tests.support.files import GIRDER, shared
from tests.support.platforms import WITHOUT_LIBRARIES, needs
from tests.support.screen import assert_accessible, button, click_model, details, picture, settle
from tests.support.server import Site


def row(page, name):
    return details(page).get_by_role("row", name=name).first


def result_shows(page):
    expect(page.get_by_label("Legend of the result")).to_have_attribute(
        "aria-busy", "false", timeout=120_000
    )
    pixels = picture(page)[150:-80]
    return (np.ptp(pixels, axis=2) > 60).mean() > 0.01


@needs(MESHER)
def test_the_spalled_girder_in_a_review(site, team, visit, tmp_path):
    write_girder_bridge(tmp_path / "bridge.ifc", "Generated", "")
    inspection = team.engineer.inspection(tmp_path / "bridge.ifc")["id"]
    girder = global_id("Generated", "IfcBeam/Main girder south")
    finding = team.engineer.post("findings/", inspection=inspection, type="1303", element=girder)
    drawn = {"revision": 1, "shapes": SHAPES[0, 2026]}
    team.engineer.send("PUT", f"findings/{finding['id']}/shapes/", json=drawn).raise_for_status()
    review = team.engineer.post("reviews/", inspection=inspection)["id"]
    page = visit(site, "engineer", f"/reviews/{review}/?finding={finding['id']}")
    owner = visit(site, "owner", f"/reviews/{review}/", phone=True)

    button(page, "Cross-sections").click()
    for one in (page, owner):
        expect(row(one, "Area")).to_contain_text("\N{MINUS SIGN}4.1%")
    page.get_by_role("slider", name="Place along the element").press("Home")
    expect(row(owner, "Area")).to_contain_text("0.5500.5500.0%")
    button(details(page), "Close").click()
    button(page, "Hand over").click()
    page.get_by_label("Format").select_option("stl")
    with page.expect_download() as download:
        button(page, "Download").click()
    assert download.value.suggested_filename == "Main girder south, damaged, m.stl"
    page.keyboard.press("Escape")

    # One picked face does not hold it. The inputs come back to be mended.
    button(page, "Structural check").click()
    page.get_by_label("Supports").select_option("faces")
    button(page, "Pick a support").click()
    click_model(page, 0.3)
    button(page, "Line load").click()
    page.get_by_label("Load, kN/m").fill("30,0")
    page.get_by_label("Mesh").select_option("coarse")
    assert_accessible(page)
    button(page, "Solve").click()
    expect(details(page).get_by_role("alert")).to_contain_text("not held", timeout=120_000)
    button(page, "Change and solve again").click()
    page.get_by_label("Supports").select_option("simple")
    button(page, "Solve").click()
    assert result_shows(page)
    for one in (page, owner):
        expect(row(one, "Deflection")).to_contain_text("+1.2%")
        expect(details(one)).to_contain_text("no verification to a design code")
        assert_accessible(one)
    page.get_by_label("Quantity").select_option("deflection")
    expect(owner.get_by_label("Quantity")).to_have_value("deflection")

    button(page, "Analysis of what the damage means").click()
    button(page, "Propose zones").click()
    expect(details(owner)).to_contain_text("which are assumptions")
    expect(page.get_by_role("list", name="Agenda")).to_contain_text("Vulnerable zone")
    assert_accessible(page)
    button(owner, "See the probabilities").click()
    owner.get_by_label("No weakened zone: Safety").fill("50")
    button(owner, "Save").click()
    expect(row(owner, "Without damage")).to_contain_text("50.0")
    path = f"organisations/{team.owner.get('organisations/')['results'][0]['id']}/network/"
    team.owner.send("PUT", path, json={"revision": 1, "probabilities": None}).raise_for_status()

    # Dragging the zone's end away from the spall takes the flag from it.
    page.get_by_text("Sagging at mid-span").click()
    page.get_by_role("button", name="middle: Main girder south").click()
    button(page, "Edit").click()
    settle(page)
    start, end = (button(page, f"{side} of the zone").bounding_box() for side in ("Start", "End"))
    page.mouse.move(end["x"] + 12, end["y"] + 12)
    page.mouse.down()
    page.mouse.move(0.8 * start["x"] + 0.2 * end["x"] + 12, start["y"] + 12, steps=2)
    page.mouse.up()
    assert 0.5 < float(page.get_by_label("Length, m").input_value()) < 1.5
    page.get_by_label("Width, m").fill("1,250")
    expect(page.locator("input:invalid")).to_have_value("1,250")
    page.get_by_label("Width, m").fill("1.25")
    button(page, "Save").click()
    expect(details(page)).to_contain_text("None in this zone.")
    expect(page.get_by_role("list", name="Agenda")).not_to_contain_text("Vulnerable zone")


@needs(MESHER)
def test_what_a_new_model_outdates_says_so_wherever_it_shows(site, team, visit):
    engineer = team.engineer
    structure = engineer.post("structures/", name="Generated")["id"]
    design = {"spans": [12], "width_m": 7, "section": "rectangle"}

    def generate(**changed):
        model = engineer.post(f"structures/{structure}/generate-model/", **{**design, **changed})
        assert engineer.finished(model["job"])["status"] == "done"

    generate()
    inspection = engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    engineer.finished(engineer.post(f"inspections/{inspection}/propose-zones/")["job"])
    zones = engineer.get(f"zones/?inspection={inspection}")["results"]
    middle, other = (zone for zone in zones if zone["kind"] == "sagging")
    edit = {"revision": middle["revision"], "name": "Over the road", "size_m": [2, 1, 1]}
    engineer.send("PATCH", f"zones/{middle['id']}/", json=edit).raise_for_status()
    engineer.post("findings/", inspection=inspection, type="1303", position=middle["centre"])
    problem = {"material": {"modulus_gpa": 30}, "fineness": "coarse"}
    asked = {"element": middle["element"], "title": "Own weight", "problem": problem}
    check = engineer.post("analyses/", inspection=inspection, **asked)
    assert engineer.finished(check["job"])["status"] == "done"

    page = visit(site, "engineer", f"/inspections/{inspection}/")
    button(page, "Analysis of what the damage means").click()
    expect(details(page)).to_contain_text("Own weight")
    expect(details(page)).not_to_contain_text("Outdated")
    generate(spans=[18])
    expect(details(page)).to_contain_text("1 zone is outdated", timeout=120_000)
    listed = details(page).get_by_role("button", name="Own weight")
    expect(listed).to_contain_text("Outdated")
    expect(page.get_by_text("Vulnerable zone (outdated)")).to_be_visible()
    button(page, "Submit").click()
    expect(page.get_by_role("dialog")).to_contain_text("1 zone is outdated")
    page.keyboard.press("Escape")
    page.get_by_text("Sagging at mid-span").click()
    assert_accessible(page)
    details(page).get_by_role("button", name="Over the road").click()
    button(page, "Confirm its place").click()
    expect(details(page)).not_to_contain_text("has changed")
    button(details(page), "Close").click()
    listed.click()
    expect(page.get_by_label("Legend of the result")).to_contain_text("Outdated")
    button(page, "Submit").click()
    expect(page.get_by_role("dialog")).to_contain_text("1 structural check is outdated.")
    followed = {
        zone["id"]: zone for zone in engineer.get(f"zones/?inspection={inspection}")["results"]
    }
    assert followed[other["id"]]["size_m"][0] == pytest.approx(6.1, abs=0.1)


@needs(MESHER)
def test_a_girder_of_twingen(site, team, visit):
    inspection = team.engineer.inspection(shared("bridges/twingen-revit-ifc4.ifc"))
    (girder,) = team.engineer.get(
        f"structures/{inspection['structure']}/elements/?search=Traeger 3:Traeger"
    )["results"]
    page = visit(
        site, "engineer", f"/inspections/{inspection['id']}/?element={girder['global_id']}"
    )
    button(page, "Structural check").click()
    button(page, "Solve").click()
    assert result_shows(page)
    (solved,) = team.engineer.get(f"analyses/?inspection={inspection['id']}")["results"]
    sections = team.engineer.get(
        f"inspections/{inspection['id']}/sections/?element={girder['global_id']}"
    )
    middle, length = sections["stations"][30]["intact"], sections["size_m"][0]
    by_hand = 5000 * 25 * middle["area_m2"] * length**4 / 384 / 33e6 / middle["iy_m4"]
    assert 0.85 < solved["result"]["intact"]["deflection_mm"] / by_hand < 1.05


def test_without_the_mesher_the_screen_says_so_before_anything_is_typed(
    visit, tmp_path, bridge_file
):
    with Site(tmp_path, **WITHOUT_LIBRARIES).serving() as site:
        engineer = site.person("engineer", "engineer")
        inspection = engineer.inspection(bridge_file)["id"]
        finding = engineer.post("findings/", inspection=inspection, type="1303", element=GIRDER)
        drawn = {"revision": 1, "shapes": [spall_at()]}
        engineer.send("PUT", f"findings/{finding['id']}/shapes/", json=drawn).raise_for_status()
        page = visit(site, "engineer", f"/inspections/{inspection}/?finding={finding['id']}")
        expect(button(page, "Structural check")).to_be_disabled()
        expect(details(page)).to_contain_text("need the library netgen-mesher")

        button(page, "Hand over").click()
        dialog = page.get_by_role("dialog")
        expect(button(dialog, "Download")).to_be_enabled()
        page.get_by_label("Format").select_option("step")
        expect(dialog).to_contain_text("need the library netgen-mesher")
        expect(button(dialog, "Download")).to_have_count(0)
        page.close()
