"""Two people change one finding or one sheet, and each keeps what they entered."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.phone import READY, save, says
from tests.support.screen import assert_accessible, button
from tests.support.server import wait_for

SEVERITY = {"group": "Überbau", "S": 0, "V": 0, "D": 1}


def measured(**values):
    return [{"name": name, "value": value, "unit": "mm"} for name, value in values.items()]


@pytest.fixture
def follow_up(team):
    """A German inspection that carries two findings forward."""
    structure = team.engineer.post("structures/", name="Shared bridge", scheme="de")["id"]
    earlier = team.engineer.post("inspections/", structure=structure, date="2020")["id"]
    body = {"severity": SEVERITY, "measurements": measured(Width=1, Length=100)}
    for code in ("1303", "1206"):
        team.engineer.post("findings/", inspection=earlier, type=code, **body)
    return team.engineer.post("inspections/", structure=structure, date="2026")["id"]


@pytest.fixture
def stored(team, follow_up):
    return lambda n=0: team.viewer.get(f"inspections/{follow_up}/state/")["findings"][n]


@pytest.fixture
def colleague(team, follow_up, stored):
    def change(n=0, **fields):
        body = {"inspection": follow_up, "revision": stored(n)["revision"], **fields}
        team.engineer.send("PATCH", f"findings/{stored(n)['id']}/", json=body).raise_for_status()

    return change


@pytest.fixture
def offline(phone, line, follow_up):
    page = phone(f"/inspections/{follow_up}/field/")
    says(page, READY)
    line.cut()
    return page


def width_field(page):
    """It is the first measurement, and has its name only where the catalog offers it."""
    return page.get_by_role("textbox", name=re.compile("^(Width|Value)$")).first


def edit(page, type_name, width):
    page.get_by_role("button", name=type_name).click()
    button(page, "Edit").click()
    width_field(page).fill(width)
    page.get_by_label("Durability (D)").select_option("2")
    save(page)


def lengths(finding):
    return {row["name"]: row["value"] for row in finding["measurements"]}


def test_changes_merge_by_value_and_each_conflict_is_decided_alone(
    offline, line, colleague, stored
):
    edit(offline, "Spalling", "2")
    edit(offline, "Crazing", "2")
    theirs = measured(Width=3, Length=150, Depth=9)
    for n in (0, 1):
        colleague(n, severity={**SEVERITY, "V": 3}, measurements=theirs)
    line.mend()
    expect(button(offline, "Decide")).to_have_count(2)
    button(offline, "Decide").first.click()
    first, second = (offline.get_by_role("dialog").get_by_role("region").nth(n) for n in (0, 1))
    expect(first.get_by_role("rowheader")).to_have_text(["Width"])
    expect(first.get_by_role("cell")).to_contain_text(["2 mm", "3 mmengineer, "])
    assert_accessible(offline)

    button(first, "Keep theirs").dblclick(delay=80)
    wait_for(lambda: stored()["severity"]["D"] == 2)
    assert lengths(stored()) == {"Width": 3, "Length": 150, "Depth": 9}
    expect(button(second, "Keep theirs")).to_be_enabled()
    button(first, "Undo").click()
    button(second, "Use mine").click()
    expect(offline.get_by_role("dialog")).to_contain_text("Everything is sent.")
    for n in (0, 1):
        assert lengths(stored(n)) == {"Width": 2, "Length": 150, "Depth": 9}
        assert stored(n)["severity"] == {**SEVERITY, "V": 3, "D": 2}


def test_an_outcome_that_was_undone_offline_meets_no_conflict(offline, line, colleague, stored):
    offline.get_by_role("article").first.get_by_role("button").first.click()
    button(offline, "Repaired").click()
    button(offline, "Undo").click()
    colleague(outcome="worse", description="Deeper", severity={**SEVERITY, "D": 3})
    theirs = stored()
    line.mend()
    says(offline, READY)
    assert stored() == theirs


def test_the_form_shows_their_measurements_with_name_and_time(
    site, visit, follow_up, colleague, stored
):
    page = visit(site, "inspector", f"/inspections/{follow_up}/?finding={stored()['id']}")
    button(page, "Edit").click()
    width_field(page).fill("2")
    colleague(measurements=measured(Width=1, Length=150))
    notice = page.get_by_role("alert").filter(has_text="Their version")
    expect(notice).to_contain_text("Length: 150 mm")
    page.reload()
    expect(notice).to_contain_text("engineer, ")
    save(page)
    assert lengths(stored()) == {"Width": 2, "Length": 150}


def test_a_sheet_outlasts_escape_and_a_reload_and_joins_a_colleagues(site, team, visit):
    structure = team.engineer.post("structures/", name="Serbian bridge", scheme="rs")["id"]
    inspection = team.engineer.post("inspections/", structure=structure, date="2026")["id"]
    path = f"inspections/{inspection}/"
    page = visit(site, "inspector", f"/{path}?rating")
    button(page, "Fill in").click()
    for number in (1, 27):
        page.get_by_label(f"Row {number}, Rating").fill("20")
    page.keyboard.press("Escape")
    expect(page.get_by_text("Not saved yet")).to_be_visible()

    scheme = next(row for row in team.viewer.get("schemes/")["results"] if row["key"] == "rs")
    [(name, form)] = scheme["sheets"].items()
    rows = form["template"]
    rows[0]["rating"] = rows[1]["rating"] = 5
    team.engineer.post(f"{path}sheets/", name=name, rows=rows, revision=0)
    page.reload()
    button(page, "Fill in").click()
    expect(page.get_by_label("Row 27, Rating")).to_have_value("20")
    button(page, "Save sheet").click()
    question = page.get_by_role("dialog", name="Someone else changed this too")
    expect(question.get_by_role("cell")).to_contain_text(["20", "5engineer, "])
    assert_accessible(page)
    page.keyboard.press("Escape")
    button(page, "Save sheet").click()
    button(question, "Use mine").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    [sheet] = team.viewer.get(f"{path}state/")["sheets"]
    assert [row.get("rating") for row in sheet["rows"]] == [20, 5, *[None] * 24, 20]
    expect(page.get_by_text("Not saved yet")).to_have_count(0)


def test_a_dialog_keeps_its_text_until_it_is_saved_or_cancelled(site, team, visit, follow_up):
    page = visit(site, "inspector", f"/inspections/{follow_up}/")
    opener, weather = page.get_by_role("button", name="of the visit"), page.get_by_label("Weather")
    opener.click()
    weather.fill("Sleet")
    button(page.get_by_role("dialog"), "Close").click()
    path = f"inspections/{follow_up}/"
    team.engineer.send("PATCH", path, json={"team": "Theirs"}).raise_for_status()
    page.reload()
    opener.click()
    expect(weather).to_have_value("Sleet")
    button(page, "Cancel").click()
    opener.click()
    expect(weather).to_have_value("")
    page.keyboard.press("Escape")
    button(page, "Undo").click()
    opener.click()
    button(page, "Save").click()
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert [team.viewer.get(path)[name] for name in ("weather", "team")] == ["Sleet", "Theirs"]


@pytest.mark.parametrize("path", ["", "field/"], ids=["desk", "phone"])
def test_a_merge_that_improves_the_rating_is_announced_first(site, team, visit, path):
    earlier = team.engineer.inspection()
    ids = []
    for code, rating in (("1303", 4), ("1206", 2)):
        ids.append(team.engineer.post("findings/", inspection=earlier["id"], type=code)["id"])
        team.engineer.post("groups/", inspection=earlier["id"], findings=ids[-1:], rating=rating)
    today = team.engineer.post("inspections/", structure=earlier["structure"], date="2027")["id"]
    address = f"/inspections/{today}/{path}?finding={ids[0]}"
    page = visit(site, "inspector", address, phone=bool(path))
    button(page, "Merged").click()
    page.get_by_role("combobox", name="Merged into").fill("Crazing")
    page.get_by_role("option", name="Crazing").click()
    button(page, "Save").click()
    question = page.get_by_role("dialog", name="Before you go ahead")
    expect(question).to_contain_text("from 4 to 2")
    button(question, "Cancel").click()
    assert team.viewer.get(f"inspections/{today}/")["rating"] == 4
    # At the desk the dialog is still open. At the bridge the change waits in the queue.
    button(page, "Decide" if path else "Save").click()
    button(page, "Go ahead").click()
    wait_for(lambda: team.viewer.get(f"inspections/{today}/")["rating"] == 2)


def test_undo_of_edit_selected_leaves_the_value_that_was_kept(
    site, visit, follow_up, stored, colleague
):
    page = visit(site, "inspector", f"/inspections/{follow_up}/")
    button(page, "Show as a table").click()
    for number in (1, 2):
        page.get_by_label(f"Select finding {number}").check()
    page.get_by_role("button", name="Edit selected").click()
    page.get_by_role("dialog").last.get_by_label("Part").fill("Mine")
    colleague(part="Theirs")
    button(page, "Change all").click()
    button(page, "Keep theirs").click()
    wait_for(lambda: stored(1)["part"] == "Mine")
    button(page.locator(".toast", has_text="are changed"), "Undo").click()
    wait_for(lambda: stored(1)["part"] == "")
    assert stored()["part"] == "Theirs"


def test_work_is_sent_for_a_finding_that_an_earlier_inspection_closed_meanwhile(
    team, phone, line, follow_up, stored
):
    page = phone(f"/inspections/{follow_up}/field/")
    says(page, READY)
    line.cut()
    button(page.get_by_role("article", name="Finding 1"), "Unchanged").click()
    path = f"findings/{stored()['id']}/"
    earlier = team.viewer.get(path)
    team.engineer.patch(
        path, inspection=earlier["inspection"], revision=earlier["revision"], outcome="repaired"
    )
    line.mend()
    says(page, "closed it in an earlier inspection")
    button(page, "Decide").click()
    button(page, "Restore the finding").click()
    expect(page.get_by_role("dialog")).to_contain_text("Everything is sent.")
    assert (stored()["number"], stored()["outcome"]) == (1, "unchanged")


def test_the_panel_dates_the_ratings_that_nobody_entered_here(
    site, visit, follow_up, stored, colleague
):
    colleague(severity={**SEVERITY, "D": 2})
    page = visit(site, "viewer", f"/inspections/{follow_up}/?finding={stored()['id']}")
    note = page.get_by_text("Carried forward from")
    expect(note).to_have_text("Carried forward from 2020: Überbau, S 0, V 0")


def test_a_colleagues_rating_comes_back_by_undo_and_from_the_history(site, team, visit):
    inspection = team.engineer.inspection()["id"]
    finding = team.engineer.post("findings/", inspection=inspection, type="1303")["id"]
    team.engineer.post("groups/", inspection=inspection, findings=[finding], name="Joint", rating=4)
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    page.get_by_role("button", name="Joint").first.click()

    def withdraw():
        button(page, "Withdraw").click()
        expect(page.get_by_role("dialog")).to_contain_text("(Joint) loses its rating of 4.")
        button(page, "Go ahead").click()
        expect(button(page, "Withdraw")).to_have_count(0)

    withdraw()
    button(page, "Undo").click()
    withdraw()
    page.get_by_role("tab", name="History").click()
    button(page, "Restore").first.click()
    expect(button(page, "Withdraw")).to_be_visible()
    (rating,) = team.viewer.get(f"inspections/{inspection}/ratings/")["results"]
    assert (rating["value"], rating["rated_by"]["name"]) == (4, "engineer")


def test_values_from_the_bridge_conflict_with_a_colleagues_repaired(
    offline, line, stored, colleague
):
    edit(offline, "Spalling", "3")
    colleague(outcome="repaired")
    line.mend()
    button(offline, "Decide").click()
    dialog = offline.get_by_role("dialog")
    expect(dialog.get_by_role("cell")).to_contain_text(["Seen again", "Repairedengineer"])
    button(dialog, "Use mine").click()
    expect(dialog).to_contain_text("Everything is sent.")
    assert (stored()["outcome"], stored()["severity"]["D"]) == ("seen", 2)
