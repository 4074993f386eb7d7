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


def open_elements(page):
    page.get_by_role("tab", name="Elements").click()


def test_a_template_is_edited_inspected_and_matched_at_the_desk(site, team, visit, tmp_path):
    page = visit(site, "engineer", "/")
    page.get_by_label("Name of the new structure").fill("Listed bridge")
    page.get_by_label("Elements from a template").select_option("girder")
    page.get_by_label("Spans in metres").fill("20 + 16")
    # SHOT home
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
    # SHOT add
    button(page, "Save").click()
    expect(page.get_by_role("region", name="Span 1")).to_contain_text("Water main")
    # SHOT list
    assert_accessible(page)

    inspection = start(team, structure)
    page.goto(f"{site.url}/inspections/{inspection}/")
    button(page, "New finding").click()
    choose(page, "Element", BEARING)
    choose(page, "Type", "Spalling")
    save(page)
    # SHOT finding
    open_elements(page)
    button(page, "Not accessible: Pier 1, foundation").click()
    button(page, "Under water").click()
    button(page, "No damage: Abutment 1").first.click()
    expect(page.get_by_text("8 of 35 elements accounted for")).to_be_visible()
    page.get_by_role("button", name="Left bearing With findings").click()
    expect(details(page).get_by_role("region", name="Element rating")).to_be_visible()
    # SHOT coverage
    assert_accessible(page)
    wait_for(lambda: coverage(team, inspection)["Abutment 1"] == "no_damage")
    button(page, "Submit").click()
    left_out = page.get_by_role("dialog").get_by_role("region", name="Left out")
    expect(left_out).to_contain_text("Pier 1: Pier 1; Pier cap; Left bearing; Right bearing")
    expect(page.get_by_role("dialog")).to_contain_text("Pier 1: Foundation – Under water")
    # SHOT submit
    button(page, "Open the coverage").click()

    team.engineer.upload(f"structures/{structure}/models/", generated(tmp_path), "made.ifc")
    expect(details(page).get_by_role("heading", name="Bearing 1, abutment start")).to_be_visible(
        timeout=90_000
    )
    button(page, "List").click()
    # SHOT matched
    button(page, "Correct the match").click()
    page.get_by_role("checkbox", name="Bearing 1, abutment start").uncheck()
    # SHOT match
    button(page, "Save").click()
    expect(details(page).get_by_role("heading", name=BEARING)).to_be_visible()
    expect(details(page).get_by_role("region", name="Findings")).to_contain_text("Spalling")
    button(page, "Undo").last.click()
    expect(details(page).get_by_role("heading", name="Bearing 1, abutment start")).to_be_visible()


def test_the_phone_walks_through_the_elements_offline(team, phone, line):
    structure = team.engineer.post("structures/", name="Walked", template="slab", spans=[9])["id"]
    keys = [row["global_id"] for row in team.viewer.list(f"structures/{structure}/elements/")]
    buried = {"element": keys[1], "state": "not_accessible", "reason": "Under the riprap"}
    team.inspector.post(
        f"inspections/{start(team, structure, '2020')}/coverage/", elements=[buried]
    )
    inspection = start(team, structure)
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    # SHOT dock
    line.cut()

    def is_at(name):
        expect(page.get_by_role("heading", name=name, exact=True)).to_be_visible()

    button(page, "Walk through the elements").click()
    button(page, "No damage").click()
    is_at("Foundation")
    # SHOT walk
    button(page, "Not accessible").click()
    # SHOT reason
    button(page, "As before: Under the riprap").click()
    is_at("Left wing wall")
    button(page, "No damage").click()
    button(page, "Undo").click()
    is_at("Left wing wall")
    button(page, "Add finding here").click()
    choose(page, "Type", "Spalling")
    # SHOT form
    save(page)
    expect(page.get_by_text("With findings")).to_be_visible()
    # SHOT found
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
    # SHOT all

    taken = {**buried, "element": keys[3], "reason": "Ivy"}
    team.engineer.post(f"inspections/{inspection}/coverage/", elements=[taken])
    line.restore()
    expect(page.get_by_role("alert")).to_contain_text("Not accessible: Ivy")
    # SHOT conflict
    button(page, "Keep theirs").click()
    says(page, "Everything is sent.")
    wanted = ["no_damage", "Under the riprap", "with_findings", "Ivy", "left_out"]
    assert list(coverage(team, inspection).values())[:5] == wanted
