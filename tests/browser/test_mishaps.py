"""What the page does when something goes wrong."""

import pytest
from playwright.sync_api import expect

from tests.support.files import GIRDER, image_bytes, small_bridge
from tests.support.screen import button, choose, click_model, details, drawn, drop, settle

NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


@pytest.fixture
def inspection(team, bridge_file):
    return team.engineer.inspection(bridge_file)


@pytest.fixture
def finding(team, inspection):
    body = {"type": "1303", "description": "First", "element": GIRDER, "position": [1, 0, 3.5]}
    return team.inspector.post("findings/", inspection=inspection["id"], **body)


@pytest.fixture
def page(site, visit, inspection, finding):
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/?finding={finding['id']}")
    expect(details(page)).to_contain_text("First")
    return page


def test_a_bad_model_is_explained_on_the_page(site, team, visit, bridge_file):
    structure = team.engineer.post("structures/", name="Empty")["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    for content, cause in (
        (b"", "empty"),
        (image_bytes(), "not an IFC file"),
        (bridge_file.read_bytes()[:900], "cut short"),
    ):
        page.get_by_label("Add a model").set_input_files(
            {"name": "bridge.ifc", "mimeType": "", "buffer": content}
        )
        expect(page.get_by_role("alert")).to_contain_text(cause)
    assert team.engineer.get(f"structures/{structure}/models/")["count"] == 0


def test_a_bad_photo_is_explained_and_does_not_stop_the_next(page):
    drop(page, "notes.jpg", b"Not a picture")
    drop(page, "huge.jpg", image_bytes() + bytes(6 * 2**20))
    drop(page, "good.jpg", image_bytes())
    expect(page.get_by_alt_text("Photo good.jpg")).to_be_visible()
    expect(page.get_by_text("notes.jpg was not added")).to_contain_text("not an image")
    expect(page.get_by_text("huge.jpg was not added")).to_contain_text("limit of 5 MB")


def test_offline_is_shown_and_changes_and_photos_catch_up(page, team, inspection):
    settle(page)
    page.context.set_offline(True)
    expect(page.get_by_text("Offline.")).to_be_visible()
    drop(page, "patient.jpg", image_bytes())
    expect(page.get_by_text("Waiting on this device: 1 photo")).to_be_visible()
    team.engineer.post("findings/", inspection=inspection["id"], type="1202")
    page.context.set_offline(False)
    expect(page.get_by_text("Shear cracks")).to_be_visible()
    expect(page.get_by_text("Offline.")).to_have_count(0)
    expect(page.get_by_alt_text("Photo patient.jpg")).to_be_visible()


def test_an_edit_made_meanwhile_is_shown_and_other_fields_keep_it(page, team, finding):
    path = f"findings/{finding['id']}/"
    button(page, "Edit").click()
    page.get_by_label("Description").fill("Mine")
    team.engineer.send("PATCH", path, json={"revision": 1, "type": "1202", "description": "Theirs"})
    button(page, "Save finding").click()
    question = page.get_by_role("dialog")
    expect(question.get_by_role("cell")).to_contain_text(["Mine", "Theirsengineer"])
    button(question, "Cancel").click()
    expect(details(page)).to_contain_text("Description: Theirs")
    assert team.viewer.get(path)["description"] == "Theirs"
    button(page, "Save finding").click()
    button(question, "Use mine").click()
    expect(button(page, "Edit")).to_be_visible()
    assert [team.viewer.get(path)[name] for name in ("type", "description")] == ["1202", "Mine"]


def test_a_removal_is_undone_at_once_or_from_the_history(page):
    marker = page.locator(".marker")
    button(page, "Remove the finding").click()
    expect(marker).to_have_count(0)
    button(page, "Undo").click()
    marker.click()
    button(page, "Remove the finding").click()
    page.get_by_role("tab", name="History").click()
    button(page, "Restore").first.click()
    expect(marker).to_have_count(1)


def test_the_owner_cannot_approve_what_changed_under_the_dialog(site, team, visit, inspection):
    path = f"inspections/{inspection['id']}/"
    team.engineer.post(f"{path}ratings/", level="structure", value=2)
    team.inspector.post(f"{path}submit/")
    page = visit(site, "owner", f"/{path}")
    button(page, "Approve").click()
    expect(button(page, "Approve and lock")).to_be_enabled()
    team.engineer.post(f"{path}ratings/", level="structure", value=5)
    expect(button(page, "Approve and lock")).to_be_disabled()
    expect(page.get_by_role("dialog")).to_contain_text("has just changed")


def test_the_view_and_the_draft_survive_a_lost_webgl_context(page):
    button(page, "Show the whole structure").click()
    button(page, "New finding").click()
    page.get_by_label("Description").fill("Half written")
    before = drawn(page).mean()
    page.evaluate(
        "window.lose = document.querySelector('canvas').getContext('webgl2')"
        ".getExtension('WEBGL_lose_context'); lose.loseContext()"
    )
    expect(page.get_by_text("Restoring the 3D view")).to_be_visible()
    page.evaluate("lose.restoreContext()")
    expect(page.get_by_text("Restoring the 3D view")).to_have_count(0)
    assert drawn(page).mean() == pytest.approx(before, rel=0.01)
    expect(page.get_by_label("Description")).to_have_value("Half written")


def test_a_finding_is_recorded_without_webgl(site, team, visit, inspection):
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/", script=NO_WEBGL)
    expect(page.get_by_text("cannot show 3D")).to_be_visible()
    button(page, "New finding").click()
    button(page, "Save finding").click()
    expect(page.get_by_role("alert")).to_contain_text("Choose a type")
    choose(page, "Element", "Girder")
    choose(page, "Type", "Crazing")
    button(page, "Save finding").click()
    expect(details(page)).to_contain_text("Not placed yet")
    (saved,) = team.viewer.get(f"findings/?inspection={inspection['id']}")["results"]
    assert (saved["type"], saved["element"]) == ("1206", GIRDER)


def test_a_point_picked_at_map_coordinates_is_on_the_surface(site, team, visit, tmp_path):
    east, north = 2600000.123, 1200000.456
    inspection = team.engineer.inspection(small_bridge(tmp_path / "far.ifc", (east, north, 500)))
    page = visit(site, "inspector", f"/inspections/{inspection['id']}/")
    click_model(page, across=0.3)
    button(page, "Record a finding here").click()
    choose(page, "Type", "Spalling")
    button(page, "Save finding").click()
    expect(button(page, "Edit")).to_be_visible()
    (saved,) = team.viewer.get(f"findings/?inspection={inspection['id']}")["results"]
    assert (saved["element"], saved["normal"]) == (GIRDER, [0, -1, 0])
    assert saved["position"][1] == pytest.approx(north, abs=0.001)


def test_the_owner_is_told_of_a_bad_group_under_a_good_rating(
    site, team, visit, inspection, finding
):
    path = f"inspections/{inspection['id']}/"
    team.inspector.post("groups/", inspection=inspection["id"], findings=[finding["id"]], rating=5)
    team.engineer.post(
        f"{path}ratings/", level="element", element=GIRDER, value=1, reason="Repaired"
    )
    team.inspector.post(f"{path}submit/")
    page = visit(site, "owner", f"/{path}")
    button(page, "Approve").click()
    expect(page.get_by_role("dialog")).to_contain_text("A damage group is rated 5 Alarming")
    expect(page.get_by_role("dialog")).to_contain_text("Reason: Repaired")


def test_the_presenter_does_not_take_away_what_someone_is_writing(
    site, team, visit, inspection, finding
):
    review = team.engineer.post("reviews/", inspection=inspection["id"])["id"]
    chair = visit(site, "engineer", f"/reviews/{review}/?finding={finding['id']}")
    page = visit(site, "owner", f"/reviews/{review}/")
    page.get_by_role("tab", name="Findings").click()
    page.get_by_label("Comment on this finding").press_sequentially("How wide")
    chair.get_by_role("button", name="Structure rating").click()
    team.engineer.post("findings/", inspection=inspection["id"], type="1202")
    expect(page.get_by_text("Shear cracks")).to_be_visible()
    page.keyboard.type(" is it?")
    expect(page.get_by_label("Comment on this finding")).to_have_value("How wide is it?")
    button(page, "Follow presenter").click()
    expect(details(page)).to_contain_text("Structure rating")


def test_back_closes_the_open_panel(site, visit, inspection, finding):
    page = visit(site, "viewer", f"/inspections/{inspection['id']}/", phone=True)
    page.get_by_text("Spalling").click()
    expect(details(page)).to_be_visible()
    page.go_back()
    expect(page.get_by_role("tab", name="Findings")).to_be_visible()


def test_a_double_click_creates_one_structure(site, team, visit):
    page = visit(site, "engineer", "/")
    page.get_by_label("Name of the new structure").fill("Clicked twice")
    create = button(page, "Create structure")
    create.evaluate("button => { button.click(); setTimeout(() => button.click(), 5) }")
    page.wait_for_url("**/structures/*/")
    assert team.viewer.get("structures/?search=Clicked")["count"] == 1
