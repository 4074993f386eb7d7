"""What the rules of the record show on screen: an import's values, good news, and dates."""

from playwright.sync_api import expect

from tests.support.record import mm
from tests.support.screen import assert_accessible, button, details, drop


def rated_inspection(team):
    structure = team.engineer.post("structures/", name="Rules")["id"]
    visit = team.engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    fields = {
        "inspection": visit,
        "type": "1303",
        "measurements": [mm("Width", 0.4), mm("Length", 900)],
    }
    findings = [
        team.engineer.post("findings/", **fields, description=text)["id"]
        for text in ("Deep", "Flat")
    ]
    for finding, rating in zip(findings, (4, 2), strict=True):
        team.engineer.post("groups/", inspection=visit, findings=[finding], rating=rating)
    return structure, visit, findings


def test_an_import_shows_its_values_and_the_owner_sees_its_good_news(site, team, visit):
    _structure, inspection, findings = rated_inspection(team)
    page = visit(site, "engineer", f"/inspections/{inspection}/")
    table = page.request.get(f"{site.url}/api/v1/inspections/{inspection}/export.csv").body()
    team.inspector.patch(f"findings/{findings[1]}/", revision=1, description="On screen")
    edited = table.replace(b"Flat", b"In the table").replace(b"new", b"repaired", 1)
    expect(page.get_by_text("Spalling").first).to_be_visible()
    drop(page, "findings.csv", edited)
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("The structure goes from 4 to 2.", timeout=60_000)
    expect(dialog.get_by_role("row", name="Finding 1 Outcome")).to_contain_text("NewRepaired")
    conflict = dialog.get_by_role("row", name="Finding 2 Description")
    expect(conflict).to_contain_text("In the tableOn screeninspector, ")
    assert_accessible(page)
    dialog.get_by_label("Take the file's values").check()
    expect(conflict).to_have_count(2, timeout=60_000)
    button(dialog, "Import").click()
    expect(dialog).to_contain_text("Imported.", timeout=60_000)
    assert team.viewer.get(f"findings/{findings[1]}/")["description"] == "In the table"

    team.inspector.post(f"inspections/{inspection}/submit/")
    page = visit(site, "owner", f"/inspections/{inspection}/")
    button(page, "Approve").click()
    notice = page.get_by_role("dialog").locator(".notice", has_text="as a side effect: An import")
    expect(notice).to_contain_text("No longer open: no. 1 (Spalling).")


def test_a_carried_measurement_shows_its_date_until_it_is_confirmed(site, team, visit):
    structure, _earlier, findings = rated_inspection(team)
    later = team.engineer.post("inspections/", structure=structure, date="2028-06-01")["id"]
    measured = [mm("Width", 0.4), mm("Length", 950)]
    team.engineer.patch(
        f"findings/{findings[0]}/", inspection=later, revision=1, measurements=measured
    )
    page = visit(site, "engineer", f"/inspections/{later}/?finding={findings[0]}")
    readings = details(page).get_by_role("region", name="Measurements")
    expect(readings).to_contain_text("2026")
    button(readings, "Measured the same").click()
    expect(readings).not_to_contain_text("2026")


def test_an_export_of_another_bridge_is_doubted(site, team, visit):
    _structure, inspection, _findings = rated_inspection(team)
    other = team.engineer.post("structures/", name="Elsewhere")["id"]
    own = team.engineer.post("inspections/", structure=other, date="2025-06-01")["id"]
    team.engineer.post("findings/", inspection=own, type="1303")
    page = visit(site, "engineer", f"/structures/{other}/")
    content = page.request.get(f"{site.url}/api/v1/inspections/{inspection}/export.ifczip").body()
    file = {"name": "rules.ifczip", "mimeType": "application/zip", "buffer": content}
    page.get_by_label("Import", exact=True).set_input_files(file)
    doubt = page.get_by_role("dialog").get_by_role("alert")
    expect(doubt).to_contain_text("is of “Rules”, and this is “Elsewhere”", timeout=60_000)
    assert_accessible(page)
