"""Adding, editing, revising and removing drawings in the browser."""

import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import is_dark, mark, pixel_of, rest, upload_drawing
from tests.support.drawings import saved, sheet
from tests.support.screen import assert_accessible, button


@pytest.fixture
def bridge(team):
    return team.engineer.post("structures/", name="Plan bridge")["id"]


@pytest.fixture
def open_list(site, visit, bridge):
    def opened(name="inspector", **options):
        return visit(site, name, f"/structures/{bridge}/#files", **options)

    return opened


def listed(team, bridge):
    return team.viewer.get(f"structures/{bridge}/drawings/")["results"]


def choose_file(within, label, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    within.get_by_label(label).set_input_files(file)


def editor(page):
    return page.get_by_role("dialog")


def click_at(within, *places):
    for place in places:
        rest(within)
        within.page.mouse.click(*pixel_of(within, *place))


def drag_between(within, start, end):
    mouse = within.page.mouse
    mouse.move(*pixel_of(within, *start))
    mouse.down()
    mouse.move(*pixel_of(within, *end), steps=4)
    mouse.up()


def save(page):
    button(editor(page), "Save").click()
    expect(editor(page)).to_have_count(0)


def test_a_plan_is_added_turned_cropped_scaled_and_removed(team, bridge, open_list):
    page = open_list()
    choose_file(page, "Add drawings", "plan.dwg", b"AC1032" + bytes(99))
    expect(page.get_by_role("alert")).to_contain_text("plan.dwg: This is a DWG file")
    choose_file(page, "Add drawings", "Sheet 3.png", saved(sheet((3000, 2000))))
    expect(page.get_by_text("Sheet 3.png: 1 drawing added.")).to_be_visible()
    rest(page)
    assert is_dark(page, 0.2, 0.2)

    button(page, "Edit Sheet 3").click()
    dialog = editor(page)
    dialog.get_by_label("Name").fill("Elevation")
    button(dialog, "Turn right").click()
    button(dialog, "Crop").click()
    click_at(dialog, (0.05, 0.05), (0.6, 0.6))
    drag_between(dialog, (0.6, 0.6), (0.8, 0.5))
    button(dialog, "Scale").click()
    click_at(dialog, (0.1, 0.3), (0.7, 0.3))
    button(dialog, "Save").click()
    expect(dialog.get_by_role("alert")).to_have_text("Give the length between the two points.")
    dialog.get_by_label("Unit").select_option("ft")
    dialog.get_by_label("Length", exact=True).fill("59")
    dialog.get_by_label("Inches").fill("0.66")
    assert_accessible(page)
    page.keyboard.press("Escape")
    page.reload()
    button(page, "Edit Sheet 3").click()
    save(page)
    (drawing,) = listed(team, bridge)
    assert (drawing["name"], drawing["rotation"]) == ("Elevation", 90)
    assert drawing["crop"] == pytest.approx([0.05, 0.05, 0.8, 0.5], abs=0.004)
    assert drawing["scale"]["length_m"] == pytest.approx(18, abs=0.0001)
    assert drawing["metres_per_pixel"] == pytest.approx(0.01, rel=0.005)

    button(page, "Undo").click()
    button(page, "Edit Sheet 3").click()
    assert [listed(team, bridge)[0][name] for name in ("rotation", "crop", "scale")] == [
        0,
        None,
        None,
    ]
    button(editor(page), "Further crop").click()
    editor(page).get_by_label("Name").fill("Bearing")
    click_at(editor(page), (0.1, 0.1), (0.3, 0.3))
    save(page)
    button(page, "Edit Bearing").click()
    button(editor(page), "Remove").click()
    expect(button(page, "Edit Bearing")).to_have_count(0)
    button(page.locator(".toast", has_text="Bearing is in the bin."), "Undo").click()
    expect(button(page, "Edit Bearing")).to_be_visible()
    assert [row["crop"] is None for row in listed(team, bridge)] == [True, False]


def test_two_people_edit_one_drawing(team, bridge, open_list):
    drawing = upload_drawing(team.engineer, bridge)
    page = open_list(phone=True)
    button(page, "Edit Plan").click()
    editor(page).get_by_label("Name").fill("Mine")
    team.engineer.patch(f"drawings/{drawing['id']}/", name="Theirs", rotation=180)
    button(editor(page), "Save").click()
    expect(editor(page).get_by_role("alert")).to_contain_text("the same field to “Theirs”")
    assert_accessible(page)
    save(page)
    assert listed(team, bridge) == [{**drawing, "name": "Mine", "rotation": 180}]


def test_marks_move_to_a_revision_that_has_shifted(site, team, visit, bridge):
    drawing = upload_drawing(team.engineer, bridge)
    inspection = team.inspector.post("inspections/", structure=bridge, date="2026-06-01")["id"]
    marks = [mark(drawing, (0.3, 0.5), (0.4, 0.5))]
    finding = team.inspector.post(
        "findings/", inspection=inspection, type="1303", on_drawings=marks
    )
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    button(page, "Report and files").click()
    button(page, "Drawings").last.click()
    button(page, "Edit Plan").click()
    button(editor(page), "Remove").click()
    expect(editor(page).get_by_role("alert")).to_contain_text("Findings are marked on this drawing")
    button(editor(page), "New revision").click()
    choose_file(page, "Choose the file", "Plan B.png", saved(sheet((4000, 3000))))
    expect(button(page, "Move the marks")).to_be_disabled()
    old, new = editor(page).locator("figure").all()
    for u in (0.1, 0.8):
        click_at(old, (u, 0.5))
        click_at(new, (u + 0.1, 0.25))
    foreseen = new.locator(".outlines .stroke").bounding_box()
    assert (foreseen["x"], foreseen["y"]) == pytest.approx(pixel_of(new, 0.4, 0.25), abs=9)
    assert_accessible(page)
    button(page, "Move the marks").click()
    expect(page.get_by_text("Moved the marks of 1 finding. The scale was taken")).to_be_visible()

    def marked():
        return team.viewer.get(f"findings/{finding['id']}/")["on_drawings"]

    (moved,) = marked()
    assert moved["drawing"] == listed(team, bridge)[1]["id"]
    assert [*moved["points"][0], *moved["points"][1]] == pytest.approx(
        [0.4, 0.25, 0.5, 0.25], abs=0.005
    )
    button(page, "Undo").click()
    expect(page.get_by_text("1 finding is marked on an older revision.")).to_be_visible()
    assert marked() == marks
