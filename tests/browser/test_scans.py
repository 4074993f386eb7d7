"""A scan from its upload to a finding, and in a review."""

import io
import zipfile

import httpx
import numpy as np
import pytest
import trimesh
from playwright.sync_api import expect

from tests.support import scans
from tests.support.damaged import spall_at
from tests.support.files import GIRDER, small_bridge
from tests.support.georeference import ON_MAP, map_properties
from tests.support.ifc import IfcText, box
from tests.support.screen import assert_accessible, button, details, drop, picture, settle
from tests.support.server import wait_for

DECK = np.array([[0, 0, 4], [10, 0, 4], [10, 1, 4], [0, 1, 4]], float)
GREEN = (40, 160, 60)


@pytest.fixture
def inspection(team, tmp_path):
    return team.engineer.inspection(small_bridge(tmp_path / "bridge.ifc"))["id"]


def green_ply(points):
    return scans.ply_bytes(points, np.tile(GREEN, (len(points), 1)))


def legend(page):
    return page.get_by_role("region", name="Legend of the scan")


def green_share(page):
    red, green, blue = picture(page).T
    return ((green > 2 * red) & (green > 2 * blue)).mean()


def pick_pairs(page, rows):
    """Typed pairs get markers, which tell where to click to pick the same ones."""
    for number, row in enumerate(rows, 1):
        for side, point in (("scan", row[:3]), ("model", row[3:])):
            field = page.get_by_label(f"Pair {number} on the {side}")
            field.fill(" ".join(f"{value:.3f}" for value in point))
    settle(page)
    pins = page.locator(".pin:has(.pair-pin)")
    expect(pins).to_have_count(2 * len(rows))
    places = pins.evaluate_all("all => all.map(one => one.getBoundingClientRect().toJSON())")
    for _row in rows:
        button(page, "Remove pair 1").click()
    expect(pins).to_have_count(0)
    for place in places:
        page.mouse.click(place["x"], place["y"])
    expect(pins).to_have_count(2 * len(rows))


def test_from_upload_through_picked_pairs_to_a_finding(site, team, visit, inspection):
    points, matrix, _pairs = scans.elsewhere(scans.survey(scans.bridge()), 0.001)
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    settle(page)
    drop(page, "site.ply", green_ply(points))
    expect(page.get_by_role("alert")).to_contain_text("nowhere near")
    button(page, "Align with the model").click()
    wait_for(lambda: green_share(page) > 0.01)
    button(page, "Align and compare").click()
    expect(page.get_by_role("alert")).to_contain_text("at least three")
    pick_pairs(page, np.hstack([trimesh.transform_points(DECK, np.linalg.inv(matrix)), DECK]))
    picked = page.get_by_label("Pair 3 on the model").input_value()
    page.reload()
    page.get_by_role("tab", name="Scans").click()
    button(page, "Align with the model").click()
    expect(page.get_by_label("Pair 3 on the model")).to_have_value(picked)
    button(page, "Align and compare").click()

    expect(page.get_by_text("Good fit")).to_be_visible()
    expect(legend(page)).to_contain_text("Deviation from the model")
    page.get_by_role("button", name="1 · Girder").click()
    expect(legend(page)).to_contain_text("1 · Girder")
    expect(legend(page)).to_have_attribute("aria-busy", "false")
    assert_accessible(page)
    button(page, "Accept").click()
    button(page, "Record the finding").click()
    page.locator(".candidates").get_by_role("button", name="Finding 1:").click()
    expect(details(page)).to_contain_text("Volume lost")
    [finding] = team.inspector.get(f"inspections/{inspection}/state/")["findings"]
    assert finding["quantities"]["volume_m3"] == pytest.approx(scans.FACE_M3, rel=0.07)


def test_a_candidate_replaces_a_drawn_spall_until_that_is_undone(
    site, team, visit, inspection, tmp_path
):
    inspector = team.inspector
    finding = inspector.post("findings/", inspection=inspection, type="1303", element=GIRDER)
    drawn = {"revision": 1, "shapes": [spall_at(x=1.5)]}
    inspector.send("PUT", f"findings/{finding['id']}/shapes/", json=drawn).raise_for_status()
    (tmp_path / "site.ply").write_bytes(green_ply(scans.survey(scans.bridge())))
    scan = inspector.upload(f"inspections/{inspection}/scans/", tmp_path / "site.ply")
    assert inspector.finished(scan["job"])["status"] == "done"

    def stored():
        found = inspector.get(f"findings/{finding['id']}/")
        return [shape["kind"] for shape in found["shapes"]], found["quantities"]["volume_m3"]

    before = stored()
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    page.get_by_role("tab", name="Scans").click()
    button(page, "Show").click()
    page.get_by_role("button", name="1 · Girder").click()
    button(page, "Accept").click()
    expect(page.get_by_role("dialog")).to_contain_text("Its shapes so far")
    assert_accessible(page)
    button(page, "Replace its shapes").click()
    expect(button(page, "Take back")).to_be_visible()
    assert stored() == (["mesh"], pytest.approx(scans.FACE_M3, rel=0.07))
    button(page, "Undo").click()
    button(page, "Accept").click()
    assert stored() == before

    page.get_by_label("Add to them").check()
    button(page, "Add to the finding").click()
    expect(button(page, "Take back")).to_be_visible()
    assert stored()[0] == ["spall", "mesh"]
    button(page, "Take back").click()
    expect(button(page, "Accept")).to_be_visible()
    assert stored() == before


def test_a_follower_sees_the_scan(site, team, visit, inspection, tmp_path):
    (tmp_path / "site.ply").write_bytes(green_ply(scans.survey(scans.bridge(), per_m2=500)))
    scan = team.inspector.upload(f"inspections/{inspection}/scans/", tmp_path / "site.ply")
    assert team.inspector.finished(scan["job"])["status"] == "done"
    team.inspector.post(f"inspections/{inspection}/submit/")
    chair = visit(site, "engineer", f"/inspections/{inspection}/")
    button(chair, "Start review").click()
    expect(chair.get_by_role("tab", name="Agenda")).to_be_visible()
    owner = visit(site, "owner", httpx.URL(chair.url).path)
    expect(button(owner, "Following")).to_be_visible()

    chair.get_by_role("tab", name="Scans").click()
    button(chair, "Show").click()
    expect(chair.get_by_text("small damage may be missed")).to_be_visible()
    wait_for(lambda: green_share(owner) > 0.01)
    chair.get_by_label("Colours").select_option("Deviation")
    expect(legend(owner)).to_contain_text("Deviation from the model")
    wait_for(lambda: green_share(owner) == 0)
    expect(button(owner, "Following")).to_be_visible()
    button(chair, "Hide the scan").click()
    expect(legend(owner)).to_have_count(0)


def test_pairs_that_turn_a_scan_upside_down_bring_a_warning(
    site, team, visit, inspection, tmp_path
):
    def turned_over(points):
        return (0, 1, 7) + points * (1, -1, -1)

    points = turned_over(scans.survey(scans.bridge(damaged=False), per_m2=500))
    (tmp_path / "site.ply").write_bytes(green_ply(points))
    scan = team.inspector.upload(f"inspections/{inspection}/scans/", tmp_path / "site.ply")
    team.inspector.finished(scan["job"])
    pairs = np.hstack([turned_over(scans.CORNERS), scans.CORNERS]).tolist()
    team.inspector.finished(team.inspector.post(f"scans/{scan['id']}/compare/", pairs=pairs)["job"])
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    page.get_by_role("tab", name="Scans").click()
    expect(page.get_by_role("alert")).to_contain_text("turn the scan upside down")


def test_a_zipped_scan_on_the_map_of_a_model_with_a_faulty_unit(site, team, visit, tmp_path):
    ifc = map_properties(IfcText("IFC4", "mm"), map_unit="MILLIMETRE")
    ifc.element(box(10_000, 1000, 1000, (0, 0, 3000)), name="Girder")
    ifc.element(box(2000, 1000, 3000, (4000, 0, 0)), kind="IFCCOLUMN", name="Pier")
    (tmp_path / "map.ifc").write_text(str(ifc), "utf-8")
    inspection = team.engineer.inspection(tmp_path / "map.ifc")["id"]
    points = trimesh.transform_points(scans.survey(scans.bridge()), ON_MAP)
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("site.ply", green_ply(points))
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    page.get_by_role("tab", name="Scans").click()
    drop(page, "site.zip", packed.getvalue())
    expect(page.get_by_text("Good fit")).to_be_visible(timeout=60_000)
    expect(page.get_by_role("alert")).to_contain_text("map coordinates were read in m,")
    expect(page.get_by_role("button", name="1 · Girder")).to_be_visible()
