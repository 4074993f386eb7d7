"""The record in the browser: import, checklist, table, sheets, questions, seal and catalogs."""

import pytest
from playwright.sync_api import expect

from tests.support.files import GIRDER, shared
from tests.support.screen import assert_accessible, button, choose, details, drop, settle
from tests.support.tables import zipped


def dialog(page):
    return page.get_by_role("dialog")


def bar(page):
    return page.get_by_role("banner")


def new_structure(team, **details):
    return team.engineer.post("structures/", **{"name": "Record bridge", **details})["id"]


def test_importing_the_real_history_and_working_in_the_table(site, team, visit):
    folder = shared("inspection")
    content = zipped({path.name: path.read_bytes() for path in folder.rglob("*.*")})
    page = visit(site, "engineer", f"/structures/{new_structure(team, scheme='de')}/")
    expect(page.get_by_text("No inspection yet")).to_be_visible()
    drop(page, "history.zip", content)
    expect(dialog(page)).to_contain_text("New findings: 40 · New observations: 87", timeout=90_000)
    dialog(page).get_by_text("Types that the catalog does not have").click()
    dialog(page).get_by_label("Material abgeplatzt").select_option(label="Spalling")
    button(page, "Update the preview").click()
    expect(button(dialog(page), "Import")).to_be_enabled(timeout=90_000)
    assert_accessible(page)
    button(dialog(page), "Import").click()
    expect(dialog(page)).to_contain_text("Imported.", timeout=90_000)
    button(page, "Done").click()
    page.get_by_role("link", name="2019").click()
    expect(bar(page)).to_contain_text("2.3 befriedigend")

    button(page, "Show as a table").click()
    rows = page.locator(".finding-table tbody tr")
    button(page, "Rating").click()
    button(page, "Rating").click()
    expect(rows.first).to_contain_text("nicht gesichert")
    page.get_by_label("Filter by type").select_option(label="Spalling")
    expect(rows).to_have_count(3)
    page.get_by_label("Select all that are listed").check()
    assert_accessible(page)
    button(page, "Edit selected").click()
    dialog(page).get_by_label("Stability (S)").select_option("3")
    button(page, "Change all").click()
    expect(bar(page)).to_contain_text("3.2 nicht ausreichend")
    button(page, "Undo").click()
    expect(bar(page)).to_contain_text("2.3 befriedigend")
    page.get_by_role("button", name="Structure rating").click()
    expect(details(page)).to_contain_text("2.2 + 0.1 = 2.3")
    assert_accessible(page)


@pytest.mark.parametrize("phone", [False, True])
def test_the_checklist_the_question_and_the_seal(site, team, visit, bridge_file, phone):
    first = team.engineer.inspection(bridge_file)
    width = [{"name": "Width", "value": 0.04, "unit": "cm"}]
    ids = [
        team.inspector.post(
            "findings/",
            inspection=first["id"],
            type=code,
            position=[x, 0, 3.5],
            measurements=measured,
        )["id"]
        for code, x, measured in (("1201", 1, width), ("1303", 5, []), ("L3.1", 9, []))
    ]
    team.inspector.post(
        "groups/", inspection=first["id"], findings=ids, rating=2, name="Girder damage"
    )
    seq = team.inspector.post(f"inspections/{first['id']}/submit/")["seq"]
    team.owner.post(f"inspections/{first['id']}/approve/", seq=seq)

    page = visit(site, "inspector", f"/structures/{first['structure']}/", phone=phone)
    button(page, "Start inspection").click()
    page.get_by_label("Date of the visit").fill("2028-05-01")
    page.get_by_label("Inspection type").select_option(label="Main inspection")
    assert_accessible(page)
    button(page, "Start").click()
    checklist = page.get_by_role("region", name="Checklist")
    expect(checklist).to_contain_text("0 of 3")
    assert_accessible(page)
    button(page, "Finding 2 is unchanged").click()
    checklist.get_by_role("button", name="Efflorescence").click()
    button(page, "Repaired").click()
    expect(button(page, "Repaired")).to_have_attribute("aria-pressed", "true")
    button(page, "Close").click()
    checklist.get_by_role("button", name="Flexural cracks").click()
    button(page, "Worse").click()
    details(page).get_by_label("Width", exact=True).fill("1,2")
    details(page).get_by_label("Unit").select_option("mm")
    page.get_by_text("Links to other findings").click()
    choose(page, "Caused by", "Spalling")
    assert_accessible(page)
    for toast in page.get_by_role("button", name="Dismiss").all()[::-1]:
        toast.click()
    button(page, "Save finding").click()
    expect(page.get_by_role("img", name="Width, mm")).to_have_text("0.420261.22028")
    expect(details(page)).to_contain_text("These suggest 3 Defective")
    expect(details(page)).to_contain_text("Outdated, with a successor")
    details(page).get_by_label("Add documents").set_input_files(
        {"name": "core.pdf", "mimeType": "application/pdf", "buffer": b"x"}
    )
    expect(page.get_by_role("link", name="core.pdf")).to_be_visible()
    button(page, "Recommend a measure").click()
    page.get_by_label("What is to be done").fill("Inject")
    page.get_by_label("Urgency").select_option(label="Within a year")
    page.get_by_label("Total cost").fill("1500")
    button(page, "Save measure").click()
    expect(details(page)).to_contain_text("Within a year · 1,500 CHF · no. 1")
    assert_accessible(page)
    button(page, "Submit").click()
    dialog(page).get_by_role("button", name="Submit").click()
    expect(bar(page)).to_contain_text("Submitted")

    owner = visit(site, "owner", "/", phone=phone)
    owner.locator(f".tasks a[href^='/inspections/{first['id'] + 1}/']").click()
    expect(details(owner)).to_contain_text("Worse, but still with the earlier rating: no. 1")
    expect(details(owner).get_by_role("region", name="Changes since")).to_contain_text("Closed 1")
    button(owner, "Question this rating").click()
    owner.get_by_label("Your question").fill("Still 2?")
    button(owner, "Ask").click()
    button(page, "Show").click()
    button(page, "Answer").click()
    page.get_by_label("Your answer").fill("Yes, it is local.")
    button(page, "Send answer").click()
    expect(details(owner)).to_contain_text("Yes, it is local.")
    button(owner, "Approve").click()
    expect(dialog(owner)).to_contain_text("Changes since")
    assert_accessible(owner)
    button(owner, "Approve and lock").click()
    button(owner, "Report and files").click()
    button(owner, "Verify").click()
    expect(dialog(owner)).to_contain_text("match their checksums")
    assert_accessible(owner)
    owner.keyboard.press("Escape")
    button(owner, "Correct").click()
    owner.get_by_label("Reason for the correction").fill("Wrong width")
    button(owner, "Begin correction").click()
    expect(
        page.get_by_text("Revision 2 corrects the approved inspection: Wrong width")
    ).to_be_visible()


def test_inventory_and_a_rating_sheet(site, team, visit):
    structure = new_structure(team)
    page = visit(site, "engineer", f"/structures/{structure}/#inventory")
    button(page, "Edit inventory").click()
    page.get_by_label("Spans in metres").fill("18 + 24,5")
    dialog(page).get_by_label("Rating scheme").select_option("us")
    button(page, "Add a custom field").click()
    page.get_by_label("Field", exact=True).fill("Load class")
    page.get_by_label("Value").fill("HL-93")
    assert_accessible(page)
    button(page, "Save").click()
    expect(page.get_by_role("region", name="Inventory")).to_contain_text(
        "18 + 24.5 mLoad classHL-93"
    )
    inspection = team.engineer.post("inspections/", structure=structure, date="2026")["id"]
    page.goto(f"{site.url}/inspections/{inspection}/?rating")
    button(page, "Fill in").first.click()
    for label, text in {"Element": "Deck", "Total": "100", "CS 1": "70", "CS 2": "3"}.items():
        page.get_by_label(f"Row 1, {label}").fill(text)
    button(page, "Save sheet").click()
    expect(dialog(page)).to_contain_text("add up to 73")
    assert_accessible(page)
    page.get_by_label("Row 1, CS 2").fill("30")
    button(page, "Save sheet").click()
    expect(bar(page)).to_contain_text("90.00")
    with page.expect_download() as download:
        button(page, "Export “Element quantities” as CSV").click()
    assert "2026,,Deck,100,70,30" in download.value.path().read_text("utf-8")


def test_many_findings_share_markers_and_follow_the_filter(
    site, team, visit, bridge_file, tmp_path
):
    inspection = team.engineer.inspection(bridge_file)
    rows = "".join(f"{'1303' if n else '1201'},{n / 50},0,{3 + n % 10 / 10}\n" for n in range(500))
    (tmp_path / "t.csv").write_text(f"type,x,y,z\n{rows}")
    team.engineer.finished(
        team.engineer.upload(f"structures/{inspection['structure']}/imports/", tmp_path / "t.csv")[
            "job"
        ]
    )
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    settle(page)
    expect(page.locator(".marker.cluster").first).to_be_visible()
    texts = page.locator(".marker").all_inner_texts()
    assert len(texts) < 100
    assert sum(1 if text.isdecimal() else int(text[1:]) for text in texts) == 500
    page.get_by_label("Search findings").fill("flexural")
    expect(page.locator(".marker")).to_have_text(["1"])
    button(page, "Propose groups").click()
    button(page, "Form group").first.click()
    expect(page.locator(".item.group")).to_contain_text("Overload or fatigue")


def test_an_admin_keeps_catalogs_and_campaigns(site, team, visit):
    page = visit(site, "admin", "/")
    page.get_by_role("link", name="Catalogs").click()
    page.get_by_role("link", name="Damage processes").click()
    page.get_by_text("Import your own catalog").click()
    table = "Code;Bezeichnung\nF1;Ermüdung\n".encode("cp1252")
    page.get_by_label("CSV or Excel file").set_input_files(
        {"name": "c.csv", "mimeType": "text/csv", "buffer": table}
    )
    button(page, "Import").click()
    expect(page.get_by_role("status")).to_contain_text(["1 added", "Windows-1252"])
    assert_accessible(page)
    page.get_by_role("link", name="Ermüdung").click()
    page.get_by_label("Retired").check()
    button(page, "Save").click()
    expect(page.get_by_role("row", name="Ermüdung")).to_contain_text("Retired")
    page.get_by_role("link", name="Campaigns").click()
    page.get_by_label("Name").fill("Spring")
    button(page, "Create campaign").click()
    expect(page.get_by_role("heading", name="Spring")).to_be_visible()
    campaign = int(page.url.split("/")[-2])
    team.engineer.post(
        "inspections/", structure=new_structure(team), date="2026", campaign=campaign
    )
    page.reload()
    expect(page.get_by_role("row", name="Record bridge")).to_contain_text("2026")
    assert_accessible(page)


def test_a_group_with_process_impact_and_segment(site, team, visit, bridge_file):
    inspection = team.engineer.inspection(bridge_file)["id"]
    finding = team.engineer.post("findings/", inspection=inspection, type="1303", element=GIRDER)[
        "id"
    ]
    page = visit(site, "engineer", f"/inspections/{inspection}/?finding={finding}")
    button(page, "Form a damage group").click()
    page.get_by_label("Damage process").select_option(label="Impact")
    page.get_by_label("Segment").fill("West end")
    page.get_by_label("Impact", exact=True).fill("2,5")
    page.get_by_label("Unit of the impact").fill("m²")
    assert_accessible(page)
    button(page, "Save group").click()
    expect(details(page)).to_contain_text("Impact2.5 m²SegmentWest end")
    page.goto(f"{site.url}/inspections/{inspection}/?element={GIRDER}")
    details(page).get_by_label("Add documents").set_input_files(
        {"name": "plan.pdf", "mimeType": "application/pdf", "buffer": b"x"}
    )
    expect(page.get_by_role("link", name="plan.pdf")).to_be_visible()
    button(page, "Rename West end").click()
    page.get_by_label("New name").fill("East end")
    button(page, "Rename").click()
    expect(page.get_by_role("region", name="Segments")).to_contain_text("East end")
