"""Past inspections in the browser: importing them as history, closing drafts, and many at once."""

from datetime import date

from playwright.sync_api import expect

from tests.support.history import table
from tests.support.screen import assert_accessible
from tests.support.tables import zipped


def choose(page, label, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_label(label, exact=True).set_input_files(file)


def test_a_file_comes_in_as_history_and_is_reopened_and_closed_again(site, team, visit):
    described = {"name": "Old bridge", "scheme": "de", "template": "girder", "spans": [20]}
    structure = team.engineer.post("structures/", **described)["id"]
    page = visit(site, "engineer", f"/structures/{structure}/")
    choose(page, "Import", "history.csv", table().encode())
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_label("Current work.")).to_be_checked()
    dialog.get_by_label("Past inspections.").check()
    expect(dialog).to_contain_text("Closed as history: 3")
    assert_accessible(page)
    dialog.get_by_role("button", name="Import").click()
    dialog.get_by_role("button", name="Done").click()
    closed = page.locator(".list .status.closed")
    expect(closed).to_have_count(3)

    page.get_by_role("button", name="Reopen or take back").click()
    dialog.get_by_label("All").check()
    dialog.get_by_role("button", name="Reopen as drafts").click()
    expect(page.get_by_text("The structure is no longer rated. It stood at 2.4")).to_be_visible()
    page.get_by_role("button", name="Go ahead").click()
    expect(closed).to_have_count(0)

    this_year = team.inspector.post("inspections/", structure=structure, date=f"{date.today()}")
    page.get_by_role("button", name="Close drafts as history").click()
    expect(dialog).to_contain_text("an owner must approve or close it")
    assert_accessible(page)
    dialog.get_by_role("button", name="Close as history").click()
    expect(closed).to_have_count(3)

    page.locator(".list .item", has_text="2013").click()
    expect(page.get_by_text("Imported history, not approved here.")).to_be_visible()
    expect(page.get_by_role("button", name="Submit")).to_have_count(0)
    page.get_by_role("tab", name="Elements").click()
    expect(page.get_by_text("Left wing wall").first).to_be_visible()
    expect(page.get_by_text("Left out")).to_have_count(0)
    page.get_by_role("button", name="Reopen").click()
    dialog.get_by_role("button", name="Reopen").click()
    expect(page.get_by_text("improves from 2.4 (2016) to 1.8 (2016)")).to_be_visible()
    page.get_by_role("button", name="Go ahead").click()
    expect(page.get_by_role("button", name="Submit")).to_be_visible()

    team.inspector.post(f"inspections/{this_year['id']}/submit/")
    page = visit(site, "owner", f"/inspections/{this_year['id']}/")
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_role("dialog")).to_contain_text("since the imported inspection of 2016")


def test_an_owner_imports_the_history_of_many_structures(site, team, visit):
    for number, name in (("H-1", "Upper weir"), ("H-2", "Lower weir"), ("H-3", "Middle weir")):
        team.engineer.post("structures/", name=name, inventory_id=number, scheme="de")
    files = {f"{name}/findings.csv": table() for name in ("H-1", "Lower weir", "H-9")}
    files["H-3/findings.csv"] = table("2007").replace("0,1,2", "0,1,9")
    page = visit(site, "owner", "/")
    page.get_by_role("link", name="Past inspections").click()
    choose(page, "File", "archive.zip", zipped(files))
    page.get_by_role("button", name="Preview").click()
    lines = page.locator(".history-lines > li")
    expect(lines).to_contain_text(["Row 3", "No structure that you can see", "Ready", "Ready"])
    assert_accessible(page)
    page.get_by_role("button", name="Import 2 structures").click()
    expect(page.get_by_role("status")).to_contain_text("count from now on")

    listed = visit(site, "viewer", "/stock/structures/?search=Upper+weir")
    expect(listed.get_by_role("row", name="Upper weir")).to_contain_text("2016, imported")
    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Take this import back").click()
    expect(page.get_by_role("status")).to_contain_text("was taken back")
