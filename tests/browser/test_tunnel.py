from playwright.sync_api import expect

from tests.support.files import shared
from tests.support.screen import assert_accessible, button, choose, details, settle


def test_a_real_lining_is_inspected_ring_by_ring_and_driven_on(site, team, visit):
    engineer = team.engineer
    inspection = engineer.inspection(shared("tunnels/vmt-segment-rings-ifc4.ifc"))
    base = f"structures/{inspection['structure']}/"
    engineer.finished(engineer.post(f"{base}roles/")["job"])
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    button(page, "Ring by ring").click()
    page.get_by_label("Ring shown").select_option(label="Ring 11")
    button(page, "Next ring").click()
    expect(page.get_by_label("Ring shown")).to_have_value("11")
    settle(page)
    size = page.locator("canvas").bounding_box()
    page.locator("canvas").click(position={"x": size["width"] / 2, "y": 0.22 * size["height"]})
    expect(details(page)).to_contain_text("R12_")
    button(page, "Record a finding here").click()
    choose(page, "Type", "Spalling")
    button(page, "Save finding").click()
    expect(details(page)).to_contain_text("ring 12, segment 1, crown")

    page.goto(f"{site.url}/{base}")
    button(page, "Ring by ring").click()
    expect(page.get_by_label("Ring shown")).to_have_value("0")
    button(page, "Show all rings").click()
    page.get_by_role("tab", name="Tunnel").click()
    button(page, "Add a generated machine").click()
    expect(page.get_by_text("41 in its head, 53 in its backup")).to_be_visible()
    page.get_by_label("Distance driven").fill("20")
    button(page, "Save as driven").click()
    expect(page.get_by_text("20.0 m (engineer")).to_be_visible()
    # The lining's 120, the machine as modelled and in place, its chamber, and the axis.
    expect(page.locator("canvas")).to_have_attribute("data-elements", str(120 + 2 * 94 + 2))
    assert_accessible(page)
