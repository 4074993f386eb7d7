from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button


def test_a_bridge_without_a_model_gets_one_from_a_short_form(site, team, visit):
    structure = team.engineer.post("structures/", name="Brook bridge", spans=[12, 14.5])["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    button(page, "Generate a model").click()
    expect(page.get_by_label("Spans in metres")).to_have_value("12 + 14.5")
    page.get_by_label("Overall width").fill("90")
    page.get_by_label("Slab thickness").fill("0,6")
    page.get_by_label("Piers").select_option("columns")
    button(page, "Generate").click()
    expect(page.get_by_role("alert")).to_contain_text("Overall width, m: ")
    assert_accessible(page)
    page.get_by_label("Overall width").fill("9")
    button(page, "Generate").click()
    button(page, "Change the dimensions").click()
    expect(page.get_by_label("Slab thickness")).to_have_value("0.6")
    expect(page.get_by_label("Columns in each pier")).to_have_value("2")
