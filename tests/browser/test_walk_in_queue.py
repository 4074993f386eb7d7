"""The walk's coverage waits on a phone beside findings and overview photos."""

import pytest
from playwright.sync_api import expect

from tests.support.phone import READY, photo, reload, save, says
from tests.support.screen import assert_accessible, button, choose


@pytest.fixture
def inspection(team):
    structure = team.engineer.post("structures/", name="Walked", template="slab", spans=[9])["id"]
    return team.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


def states(team, inspection):
    elements = team.viewer.get(f"inspections/{inspection}/coverage/")["elements"]
    return [row["state"] for row in elements[:4]]


def find_sound(page, following):
    button(page, "No damage").click()
    expect(page.get_by_role("heading", name=following, exact=True)).to_be_visible()


def test_a_walk_for_a_submitted_inspection_is_sent_again_with_the_rest(
    team, phone, line, inspection
):
    finding = team.inspector.post("findings/", inspection=inspection, type="1303")["id"]
    page = phone(f"/inspections/{inspection}/field/?finding={finding}")
    says(page, READY)
    line.cut()
    page.go_back()
    button(page, "Overview photos").click()
    page.get_by_label("Take an overview photo").set_input_files(photo("red"))
    button(page, "Close").click()
    button(page, "Walk through the elements").click()
    find_sound(page, "Foundation")
    find_sound(page, "Left wing wall")
    button(page, "Add finding here").click()
    choose(page, "Type", "Spalling")
    button(page, "4 Poor").click()
    reload(page)
    save(page)

    team.inspector.post(f"inspections/{inspection}/submit/")
    line.mend()
    says(page, "Not sent: 1 finding, 1 photo, coverage of 2 elements. This inspection is submitted")
    expect(page.get_by_role("listitem").get_by_role("img", name="4 Poor")).to_be_visible()
    assert_accessible(page)
    button(page, "Decide").click()
    with page.expect_download() as saved:
        button(page, "Save all as files").click()
    assert "foundation: No damage" in saved.value.path().read_text()
    team.owner.post(f"inspections/{inspection}/return/", reason="Not finished")
    button(page, "Try all again").click()
    expect(page.get_by_role("dialog")).to_contain_text("Everything is sent.")
    assert states(team, inspection) == ["no_damage", "no_damage", "with_findings", "left_out"]
    assert len(team.viewer.get(f"attachments/?inspection={inspection}")["results"]) == 1
    assert team.viewer.get(f"inspections/{inspection}/")["rating"] == 4


def test_coverage_leaves_a_device_that_has_no_room_for_the_record(team, phone, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    page.evaluate(
        """() => {
          Cache.prototype.put = () => Promise.reject(new DOMException("", "QuotaExceededError"));
        }"""
    )
    button(page, "Walk through the elements").click()
    with page.expect_response(lambda answer: answer.request.method == "POST"):
        find_sound(page, "Foundation")
    says(page, "Everything is sent.")
    assert states(team, inspection)[0] == "no_damage"


def test_an_undo_drops_a_refused_entry(team, phone, line, inspection):
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.cut()
    button(page, "Walk through the elements").click()
    find_sound(page, "Foundation")
    team.inspector.post(f"inspections/{inspection}/submit/")
    line.mend()
    says(page, "Not sent: coverage of 1 element.")
    button(page, "Undo").click()
    says(page, "Everything is sent.")
