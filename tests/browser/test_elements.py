"""A bridge without a model: its list of elements, coverage, and the model that comes later."""

from playwright.sync_api import expect

from tests.support.element_lists import BEARING, generated
from tests.support.phone import READY, reload, save, says
from tests.support.screen import assert_accessible, button, choose, details
from tests.support.server import wait_for


def start(team, structure, date="2026-06-01"):
    return team.inspector.post("inspections/", structure=structure, date=date)["id"]


def coverage(team, inspection):
    elements = team.viewer.get(f"inspections/{inspection}/coverage/")["elements"]
    return {row["name"]: row["reason"] or row["state"] for row in elements}


def enter(person, inspection, entry):
    path = f"inspections/{inspection}/coverage/"
    assert person.send("POST", path, json={"elements": [entry]}).is_success


def open_elements(page):
    page.get_by_role("tab", name="Elements").click()


def test_a_template_is_edited_inspected_and_matched_at_the_desk(site, team, visit, tmp_path):
    page = visit(site, "engineer", "/")
    page.get_by_label("Name of the new structure").fill("Listed bridge")
    page.get_by_label("Elements from a template").select_option("girder")
    page.get_by_label("Spans in metres").fill("20 + 16")
    button(page, "Create structure").click()
    open_elements(page)
    structure = int(page.url.split("/")[4])
    button(page, "Edit").click()
    button(page, "Remove Drainage").click()
    button(page, "Undo").click()
    button(page, "Move Drainage up").click()
    on_top = page.get_by_role("region", name="On top")
    expect(on_top.locator(".item").last).to_contain_text("Right railing")
    button(page, "Add").click()
    page.get_by_role("dialog").get_by_label("Name").fill("Water main")
    page.get_by_label("Span or support").select_option("span 1")
    button(page, "Save").click()
    expect(page.get_by_role("region", name="Span 1")).to_contain_text("Water main")
    assert_accessible(page)

    inspection = start(team, structure)
    page.goto(f"{site.url}/inspections/{inspection}/")
    button(page, "New finding").click()
    choose(page, "Element", BEARING)
    choose(page, "Type", "Spalling")
    save(page)
    open_elements(page)
    button(page, "Not accessible: Pier 1, foundation").click()
    button(page, "Under water").click()
    button(page, "No damage: Abutment 1").first.click()
    expect(page.get_by_text("8 of 34 elements accounted for")).to_be_visible()
    page.get_by_role("button", name="Left bearing With findings").click()
    expect(details(page).get_by_role("region", name="Element rating")).to_be_visible()
    assert_accessible(page)
    wait_for(lambda: coverage(team, inspection)["Abutment 1"] == "no_damage")
    button(page, "Submit").click()
    left_out = page.get_by_role("dialog").get_by_role("region", name="Left out")
    expect(left_out).to_contain_text("Pier 1: Pier 1; Pier cap; Left bearing; Right bearing")
    expect(page.get_by_role("dialog")).to_contain_text("Pier 1: Foundation \N{EN DASH} Under water")
    button(page, "Open the coverage").click()

    generated(tmp_path, "made")
    team.engineer.upload(f"structures/{structure}/models/", tmp_path / "made.ifc")
    expect(details(page).get_by_role("heading", name="Bearing 1, abutment start")).to_be_visible(
        timeout=90_000
    )
    button(page, "List").click()
    button(page, "Correct the match").click()
    page.get_by_role("checkbox", name="Bearing 1, abutment start").uncheck()
    button(page, "Save").click()
    expect(details(page).get_by_role("heading", name=BEARING)).to_be_visible()
    expect(details(page).get_by_role("region", name="Findings")).to_contain_text("Spalling")
    button(page, "Undo").last.click()
    expect(details(page).get_by_role("heading", name="Bearing 1, abutment start")).to_be_visible()


def test_the_phone_walks_through_the_elements_offline(team, phone, line):
    structure = team.engineer.post("structures/", name="Walked", template="slab", spans=[9])["id"]
    keys = [
        row["global_id"] for row in team.viewer.get(f"structures/{structure}/elements/")["results"]
    ]
    buried = {"element": keys[1], "state": "not_accessible", "reason": "Under the riprap"}
    enter(team.inspector, start(team, structure, "2020"), buried)
    inspection = start(team, structure)
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.cut()

    def is_at(name):
        expect(page.get_by_role("heading", name=name, exact=True)).to_be_visible()

    button(page, "Walk through the elements").click()
    button(page, "No damage").click()
    is_at("Foundation")
    button(page, "Not accessible").click()
    button(page, "As before: Under the riprap").click()
    is_at("Left wing wall")
    button(page, "No damage").click()
    button(page, "Undo").click()
    is_at("Left wing wall")
    button(page, "Add finding here").click()
    choose(page, "Type", "Spalling")
    save(page)
    expect(page.get_by_text("With findings")).to_be_visible()
    assert_accessible(page)
    button(page, "Next element").click()
    button(page, "No damage").click()
    is_at("Left bearing")
    page.go_back()
    reload(page)
    says(page, "coverage of 4 elements")
    button(page, "Walk through the elements").click()
    is_at("Left bearing")
    button(page, "All elements").click()

    taken = {**buried, "element": keys[3], "reason": "Ivy"}
    enter(team.engineer, inspection, taken)
    line.mend()
    expect(page.get_by_role("alert")).to_contain_text("Not accessible: Ivy")
    button(page, "Keep theirs").click()
    says(page, "Everything is sent.")
    wanted = ["no_damage", "Under the riprap", "with_findings", "Ivy", "left_out"]
    assert list(coverage(team, inspection).values())[:5] == wanted


def test_submit_asks_for_the_direction_of_a_model_with_equal_spans(site, team, visit, tmp_path):
    made = team.engineer.post("structures/", name="Equal", template="girder", spans=[18, 18])
    path, inspection = f"structures/{made['id']}/", start(team, made["id"])
    keys = {row["name"]: row["global_id"] for row in team.viewer.get(f"{path}elements/")["results"]}
    team.inspector.post("findings/", inspection=inspection, type="1303", element=keys[BEARING])
    generated(tmp_path, "made", spans=[18, 18])
    team.engineer.upload(f"{path}models/", tmp_path / "made.ifc")
    page = visit(site, "engineer", f"/inspections/{inspection}/")
    button(page, "Submit").click()
    asked = "If “Abutment 1” lies at the wrong end"
    expect(page.get_by_role("dialog")).to_contain_text(asked, timeout=90_000)
    button(page, "Show it on the model").click()
    expect(details(page).get_by_role("heading", name="Abutment start")).to_be_visible()
