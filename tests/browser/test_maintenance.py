from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button
from tests.support.work import approve


def test_an_owner_forecasts_plans_and_finishes_and_the_inspector_is_told(site, team, visit):
    inspector = team.inspector
    structure = team.engineer.post("structures/", name="Mill bridge")["id"]
    first = inspector.post("inspections/", structure=structure, date="2020-06-01")["id"]
    finding = inspector.post("findings/", inspection=first, type="1303")["id"]
    measure = {"description": "Patch <b>", "urgency": "short", "cost": 900, "currency": "XTS"}
    inspector.post("measures/", inspection=first, findings=[finding], **measure)
    approve(team, first, rating=3)
    second = inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    field = visit(site, "inspector", f"/inspections/{second}/field/", phone=True)
    expect(field.get_by_text("0 of 1 revisited")).to_be_visible()

    page = visit(site, "owner", f"/stock/forecast/{structure}/", phone=True)
    expect(page.get_by_text("too little history")).to_be_visible()
    assert_accessible(page)
    page.goto(f"{site.url}/stock/maintenance/plan/?currency=XTS")
    page.get_by_label("Yearly budget").fill("1000")
    button(page, "Work out the plan").click()
    expect(page.get_by_role("row").filter(has_text="Doing nothing")).to_be_visible()
    assert_accessible(page)
    button(page, "Adopt this plan").click()
    page.get_by_role("link", name="Patch <b>").click()
    expect(page.get_by_text("By an adopted plan")).to_be_visible()
    page.get_by_label("Real cost").fill("950.50")
    button(page, "Mark as done").click()
    expect(page.get_by_text("Marked for checking")).to_be_visible()

    field.get_by_text("Check the repair").click()
    expect(field.get_by_text("Patch <b>")).to_be_visible()
