"""What the inspection's page says of marks on drawings, and what it makes of their sizes."""

import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import mark, middle_of, rest, upload_drawing
from tests.support.screen import assert_accessible, button, details


def test_a_marked_length_from_the_panel_to_a_measure_and_the_history(site, team, visit):
    inspection = team.engineer.inspection()
    plan = upload_drawing(team.inspector, inspection["structure"], size=(1200, 600))
    crack = [mark(plan, (0.6, 0.5), (0.65, 0.5)), mark(plan, (0.7, 0.5), (0.725, 0.5))]
    said = {"inspection": inspection["id"], "type": "1201", "on_drawings": crack}
    finding = team.inspector.post("findings/", **said)["id"]
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/?finding={finding}")
    panel = details(page)
    expect(panel).to_contain_text("2 lines, 3.00\xa0m")
    expect(panel).not_to_contain_text("Not placed yet")
    button(panel, "Plan").click()
    rest(page, plan)
    assert middle_of(page) == pytest.approx([0.6625, 0.5], abs=0.01)

    with page.expect_response(lambda answer: answer.request.method == "PATCH"):
        button(panel, "Add to the measurements").click()
    expect(button(panel, "Add to the measurements")).to_have_count(0)
    team.inspector.patch(f"drawings/{plan['id']}/", scale={**plan["scale"], "length_m": 80})
    expect(panel).to_contain_text("2 lines, 6.00\xa0m")
    assert team.viewer.get(f"findings/{finding}/")["measurements"][0]["value"] == 6

    upload_drawing(team.inspector, inspection["structure"], size=(1200, 600), replaces=plan["id"])
    expect(panel).to_contain_text("It is marked on an older revision.")
    assert_accessible(page)

    button(panel, "Recommend a measure").click()
    button(page, "Use 6 m, as drawn").click()
    expect(page.get_by_label("Quantity")).to_have_value("6")
    expect(page.get_by_label("Unit")).to_have_value("m")
    button(page, "Cancel").click()

    page.get_by_role("tab", name="History").click()
    expect(page.get_by_text("Measured marks anew by their drawing's scale")).to_be_visible()
    expect(page.get_by_text("2 lines, 3.00\xa0m → 2 lines, 6.00\xa0m")).to_be_visible()
