from playwright.sync_api import expect

from tests.support.files import GIRDER
from tests.support.rules import OWN_RULES
from tests.support.screen import assert_accessible, button, details


def test_check_export_and_import_elsewhere(site, team, visit, bridge_file, tmp_path):
    inspection = team.engineer.inspection(bridge_file)
    placed = {"element": GIRDER, "position": [1, 0, 3.5], "description": "By the bearing"}
    team.engineer.post("findings/", inspection=inspection["id"], type="1303", **placed)
    page = visit(site, "engineer", f"/structures/{inspection['structure']}/#files")
    button(page, "Export as IFC").click()
    with page.expect_download() as download:
        button(page, "ifcZIP, with photos").click()
    assert download.value.suggested_filename == "Test bridge.ifczip"
    download.value.save_as(export := tmp_path / "export.ifczip")
    assert_accessible(page)
    page.keyboard.press("Escape")

    page.get_by_role("tab", name="Check").click()
    (rules := tmp_path / "own.ids").write_bytes(OWN_RULES)
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Add your own IDS").click()
    chooser.value.set_files(rules)
    expect(page.get_by_role("link", name="Download", exact=True)).to_be_visible()
    button(page, "Check").click()
    page.get_by_text("Columns have a tag").click()
    page.get_by_role("link", name="Pier").click()
    expect(details(page)).to_contain_text("Pier")
    assert_accessible(page)

    copy = team.engineer.post("structures/", name="Copy")["id"]
    page.goto(f"{site.url}/structures/{copy}/")
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Import", exact=True).click()
    chooser.value.set_files(export)
    expect(page.get_by_text("so it gets the file's")).to_be_visible()
    button(page.get_by_role("dialog"), "Import").click()
    button(page, "Done").click()
    (imported,) = team.engineer.get(f"inspections/?structure={copy}")["results"]
    (finding,) = team.engineer.get(f"findings/?inspection={imported['id']}")["results"]
    assert {name: finding[name] for name in placed} == placed
    assert finding["recorded_by"]["name"] == "engineer (imported)"
    page.goto(f"{site.url}/inspections/{imported['id']}/")
    page.get_by_role("button", name="Spalling").first.click()
    for said in ("By the bearing", "engineer (imported)", "DMG100"):
        expect(details(page)).to_contain_text(said)
