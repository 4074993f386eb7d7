"""Damage from other tools' IFC files, in the browser."""

from playwright.sync_api import expect

from tests.support import damage
from tests.support.damage import DamageText
from tests.support.screen import assert_accessible, button, drop


def test_a_model_offers_its_damage_and_proxies_are_confirmed(site, team, visit):
    structure = team.engineer.post("structures/", name="Damaged bridge")["id"]
    page = visit(site, "engineer", f"/structures/{structure}/")
    dialog = page.get_by_role("dialog")
    expect(page.get_by_text("No inspection yet")).to_be_visible()
    drop(page, "bridge.ifc", str(damage.isailovic(DamageText())).encode())
    expect(page.get_by_text("seems to hold 2 damages")).to_be_visible(timeout=90_000)
    button(page, "Import the damage").click()
    expect(dialog).to_contain_text("New findings: 2", timeout=90_000)
    button(dialog, "Import").click()
    expect(dialog).to_contain_text("Imported.", timeout=90_000)
    button(page, "Done").click()
    expect(button(page, "Import the damage")).to_be_hidden()

    page.get_by_role("tab", name="Condition").click()
    page.get_by_role("link", name="2018").click()
    expect(page.get_by_role("button", name="Spalling").first).to_be_visible()
    drop(page, "marks.ifc", str(damage.proxies(DamageText(elements=False))).encode())
    expect(dialog.get_by_role("listitem").filter(has_text="Riss 2")).to_contain_text(
        "Pier", timeout=90_000
    )
    expect(button(dialog, "Import")).to_be_disabled()
    dialog.get_by_label("These 2 objects are damage.").check()
    assert_accessible(page)
    button(dialog, "Import").click()
    expect(dialog).to_contain_text("Imported.", timeout=90_000)
    button(page, "Done").click()
    expect(page.get_by_role("button", name="Cracks").filter(has_text="Pier")).to_be_visible()
