from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button

TABLE = "id,name,Zustandsnote,date\n1,Überführung K 12,2.4,2001-05-01\n"


def test_the_due_type_is_proposed_and_the_catalog_asks_first(site, visit, tmp_path):
    engineer = site.person("due-engineer", "engineer", "--organisation", "Due")
    site.person("due-admin", "admin", "--organisation", "Due")
    (file := tmp_path / "stock.csv").write_text(TABLE, "utf-8")
    engineer.finished(engineer.upload("inventory-imports/", file)["job"])

    page = visit(site, "due-engineer", "/stock/structures/?search=überführung", phone=True)
    page.get_by_role("link", name="Überführung K 12").click()
    button(page, "Start inspection").click()
    expect(page.get_by_label("Inspection type")).to_have_value("LI1")
    expect(page.get_by_role("dialog")).to_contain_text("May 2007 overdue")

    organisation = engineer.get("structures/")["results"][0]["organisation"]
    page = visit(site, "due-admin", f"/organisations/{organisation}/catalog/?kind=inspection")
    page.get_by_role("link", name="Main inspection").click()
    months = page.get_by_label("Zustandsnote (Germany)")
    expect(months).to_have_value("72")
    months.fill("")
    button(page, "Save").click()
    expect(page.get_by_text("Überführung K 12 is no longer overdue")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="Cancel").click()
    months.fill("48")
    button(page, "Save").click()
    expect(page.get_by_text("Zustandsnote (Germany): every 48 months")).to_be_visible()

    page.get_by_role("link", name="Special inspection").click()
    page.once("dialog", lambda dialog: dialog.dismiss())
    button(page, "Delete").click()
    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Delete").click()
    expect(page.get_by_text("is in the bin")).to_be_visible()
    page.get_by_role("link", name="Bin").click()
    page.get_by_role("button", name="Restore").click()
    expect(page.get_by_text("“LI3 Special inspection” is restored.")).to_be_visible()
