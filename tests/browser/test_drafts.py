"""What is typed into a panel or an ordinary page outlasts a reload, for its author alone."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from inspections.optional_libraries import MESHER
from tests.support.platforms import needs
from tests.support.screen import assert_accessible, button, details

RESTORED = "This is what you typed earlier."


@pytest.fixture(scope="module")
def inspection(team):
    """A draft of a generated bridge, with proposed zones."""
    engineer = team.engineer
    structure = engineer.post("structures/", name="Generated")["id"]
    design = {"spans": [12], "width_m": 7, "section": "rectangle"}
    engineer.finished(engineer.post(f"structures/{structure}/generate-model/", **design)["job"])
    started = engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    engineer.finished(engineer.post(f"inspections/{started}/propose-zones/")["job"])
    return started


def zones_of(team, inspection):
    return team.engineer.get(f"zones/?inspection={inspection}")["results"]


def become(page, site, name):
    """Someone else signs in on the same browser."""
    page.context.add_cookies([{"name": "sessionid", "value": site.session(name), "url": site.url}])
    page.reload()


def test_a_renamed_zone_does_not_double_and_a_removed_one_stays_away(site, team, visit, inspection):
    before = zones_of(team, inspection)
    renamed, removed = (zone for zone in before if zone["kind"] == "sagging")
    team.engineer.post("findings/", inspection=inspection, type="1303", position=renamed["centre"])
    page = visit(site, "engineer", f"/inspections/{inspection}/?zone={renamed['id']}")
    button(page, "Edit").click()
    page.get_by_label("Name").fill("Over the road")
    button(page, "Save").click()
    expect(button(page, "Remove the zone")).to_be_visible()
    button(details(page), "Close").click()
    page.get_by_text("Sagging at mid-span").click()
    details(page).get_by_role("button", name=removed["name"]).click()
    button(page, "Remove the zone").click()
    sagging = details(page).locator("details", has_text="Sagging at mid-span")
    expect(sagging.locator("li")).to_have_text(["Over the road1 finding"])
    safety = details(page).locator("label", has_text="Safety")
    points = safety.text_content()

    with page.expect_response("**/propose-zones/") as asked:
        button(page, "Propose again").click()
    assert team.engineer.finished(asked.value.json()["job"])["status"] == "done"
    page.reload()
    expect(sagging.locator("li")).to_have_text(["Over the road1 finding"])
    expect(safety).to_have_text(points)
    kept = {zone["id"] for zone in before} - {removed["id"]}
    assert {zone["id"] for zone in zones_of(team, inspection)} == kept


def test_a_half_edited_zone_returns_and_merges(site, team, visit, inspection):
    zone = next(zone for zone in zones_of(team, inspection) if zone["kind"] != "sagging")
    page = visit(site, "engineer", f"/inspections/{inspection}/?zone={zone['id']}")
    name = page.get_by_label("Name")
    button(page, "Edit").click()
    name.fill("Beside the drain")
    page.get_by_label("Height, m").fill("2.5")
    site.dim("add-user", "colleague", "--role", "engineer", "--organisation", "Roads")
    become(page, site, "colleague")
    expect(button(page, "Remove the zone")).to_be_visible()
    expect(name).to_have_count(0)

    team.engineer.patch(f"zones/{zone['id']}/", revision=zone["revision"], turn_deg=15)
    become(page, site, "engineer")
    expect(name).to_have_value("Beside the drain")
    button(page, "Cancel").click()
    button(page, "Undo").click()
    button(page, "Save").click()
    expect(button(page, "Remove the zone")).to_be_visible()
    (saved,) = (other for other in zones_of(team, inspection) if other["id"] == zone["id"])
    assert (saved["name"], saved["size_m"][2], saved["turn_deg"]) == ("Beside the drain", 2.5, 15)
    page.reload()
    expect(button(page, "Remove the zone")).to_be_visible()


@needs(MESHER)
def test_each_element_keeps_the_set_up_of_its_check(site, team, visit, inspection):
    structure = team.engineer.get(f"inspections/{inspection}/")["structure"]
    girders = team.engineer.get(f"structures/{structure}/elements/?search=girder")["results"]
    first, second = (quote(girder["global_id"]) for girder in girders[:2])
    page = visit(site, "engineer", f"/inspections/{inspection}/?element={first}")
    load = page.get_by_label("Load, kN/m")
    button(page, "Structural check").click()
    button(page, "Line load").click()
    load.fill("30,")
    page.goto(f"{site.url}/inspections/{inspection}/?element={second}")
    button(page, "Structural check").click()
    page.get_by_label("Title").fill("Own weight")
    page.reload()
    expect(page.get_by_label("Title")).to_have_value("Own weight")
    expect(load).to_have_count(0)

    page.goto(f"{site.url}/inspections/{inspection}/?element={first}")
    expect(load).to_have_value("30,")
    button(page, "Cancel").click()
    button(page, "Undo").click()
    expect(load).to_have_value("30,")
    button(page, "Cancel").click()
    page.reload()
    expect(button(page, "Structural check")).to_be_visible()


def test_a_form_of_an_ordinary_page_is_kept_until_the_server_has_saved_it(site, team, visit):
    page = visit(site, "engineer", "/")
    name = page.get_by_label("Name of the new structure")
    name.fill("Mill bridge")
    scheme = page.get_by_label("Rating scheme")
    (chosen,) = scheme.select_option(index=1)
    become(page, site, "admin")
    expect(page.get_by_role("link", name="admin")).to_be_visible()
    expect(name).to_have_value("")
    become(page, site, "engineer")
    expect(name).to_have_value("Mill bridge")
    assert_accessible(page)
    button(page, "Discard").click()
    expect(name).to_have_value("")
    button(page, "Undo").click()

    # Neither a lost signal nor an ended session saves it.
    page.context.set_offline(True)
    with page.expect_event("requestfailed"):
        button(page, "Create structure").click()
    page.context.set_offline(False)
    page = page.context.new_page()
    page.goto(site.url)
    page.context.clear_cookies(name="sessionid")
    button(page, "Create structure").click()
    page.wait_for_url("**/sign-in/**")
    become(page, site, "engineer")
    page.goto(site.url)
    expect(page.get_by_label("Rating scheme")).to_have_value(chosen)

    button(page, "Create structure").click()
    page.wait_for_url("**/structures/*/")
    page.goto(site.url)
    expect(page.get_by_role("link", name="Mill bridge")).to_have_count(1)
    expect(page.get_by_label("Name of the new structure")).to_have_value("")


def test_a_restored_field_shows_what_was_saved_meanwhile(site, team, visit):
    campaign = team.engineer.post("campaigns/", name="Spring")["id"]
    page = visit(site, "engineer", f"/campaigns/{campaign}/", phone=True)
    page.get_by_label("Name").fill("Spring tour")
    team.engineer.patch(f"campaigns/{campaign}/", name="Summer", starts="2026-07-01")
    page.reload()
    expect(page.get_by_text(RESTORED)).to_be_visible()
    expect(page.get_by_label("Name")).to_have_value("Spring tour")
    expect(page.get_by_text("Saved here since you typed this: Summer")).to_be_visible()
    expect(page.get_by_label("Starts")).to_have_value("2026-07-01")
    assert_accessible(page)

    # A refused form is not saved either.
    page.get_by_label("Ends").fill("2026-01-01")
    button(page, "Save").click()
    expect(page.get_by_role("alert")).to_be_visible()
    page.reload()
    expect(page.get_by_label("Ends")).to_have_value("2026-01-01")


def test_no_password_is_kept(site, team, visit):
    page = visit(site, "viewer", "/account/")
    for field in page.locator("input[type=password]").all():
        field.fill("a secret of mine")
    page.locator("[name=full_name]").fill("Vera Viewer")
    assert page.locator("input[type=password]").count() >= 2
    stored = page.evaluate("JSON.stringify(localStorage)")
    assert "Vera Viewer" in stored and "secret" not in stored
