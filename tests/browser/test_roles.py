from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button, details, picture


def test_an_engineer_sees_corrects_and_uses_the_roles(site, team, visit):
    structure = team.engineer.post("structures/", name="Roles bridge", scheme="de")["id"]
    design = {"spans": [14], "width_m": 8, "section": "concrete_i"}
    team.engineer.post(f"structures/{structure}/generate-model/", **design)
    page = visit(site, "engineer", f"/structures/{structure}/")
    page.get_by_role("tab", name="Roles").click()
    expect(page.get_by_text("The rules have not run on this model yet.")).to_be_visible()
    button(page, "Find roles").click()
    expect(page.get_by_text("Spans: 14.0 m.")).to_be_visible()
    expect(page.locator(".landmark")).to_have_text(["abutment 1", "abutment 2"])
    page.locator("summary", has_text="Girder").click()
    page.get_by_text("span 1, girder 2").click()
    details(page).get_by_text("Fitted section", exact=True).click()
    expect(details(page)).to_contain_text("Web width (W)200")
    assert_accessible(page)
    page.locator("summary", has_text="Pavement").click()
    page.get_by_text("span 1, pavement").click()
    expect(details(page)).to_contain_text("It is an IfcPavement.")
    before = picture(page)
    details(page).get_by_label("Its role").select_option("Bearing")
    expect(details(page)).to_contain_text("An engineer gave it this role.")
    page.locator("summary", has_text="Pavement").wait_for(state="detached")
    assert (picture(page) != before).any()

    draft = team.engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    page.goto(f"{site.url}/inspections/{draft}/")
    button(page, "New finding").click()
    page.get_by_role("combobox", name="Element").fill("Pavement")
    page.get_by_role("option", name="Pavement, span 1").click()
    expect(page.get_by_label("Component group")).to_have_value("Lager")
    page.get_by_role("combobox", name="Type").click()
    expect(page.get_by_role("listbox", name="Type")).to_contain_text("Likely here: BearingSqueezed")


def test_a_truss_is_generated_from_its_form(site, team, visit):
    structure = team.engineer.post("structures/", name="Truss bridge", spans=[24])["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    button(page, "Generate a model").click()
    page.get_by_label("Kind of bridge").select_option("Truss")
    expect(page.get_by_label("Cross-section")).to_have_count(0)
    for label, text in (("Overall width", "6"), ("Slab thickness", "0.2"), ("of the truss", "3")):
        page.get_by_label(label).fill(text)
    button(page, "Generate").click()
    expect(page.locator("canvas[data-elements='51']")).to_be_visible(timeout=30_000)
