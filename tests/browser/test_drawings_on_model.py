"""Drawings that are made from the model, and a sheet that is tied to it."""

import numpy as np
import pytest
from playwright.sync_api import expect

from inspections.geometry.view_frames import Frame
from tests.support.drawing_screen import click_at, mark, pixel_of, rest, upload_drawing
from tests.support.screen import assert_accessible, button, details


def uv(view, *position):
    return Frame.of(view["frames"][0]).on_page(np.array(position, float))


def test_a_sheet_is_tied_to_a_model_that_arrives_later(site, team, visit):
    structure = team.engineer.post("structures/", name="Tied bridge")["id"]
    sheet = upload_drawing(team.inspector, structure, size=(2000, 1000))
    draft = team.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    marked = {"inspection": draft, "type": "1303", "on_drawings": [mark(sheet, (0.5, 0.38))]}
    finding = team.inspector.post("findings/", **marked)["id"]
    design = {"spans": [20], "width_m": 10, "section": "rectangle"}
    made = team.engineer.post(f"structures/{structure}/generate-model/", **design)
    team.engineer.finished(made["job"])

    page = visit(site, "inspector", f"/inspections/{draft}/?drawing={sheet['id']}")
    button(page, "Edit the drawing").click()
    button(page, "Tie to the model").click()
    button(page, "Make drawings of the model").click()
    page.get_by_label("View on the sheet").select_option("Underside", timeout=120_000)
    views = {
        row["view"]: row for row in team.viewer.get(f"structures/{structure}/drawings/")["results"]
    }
    # The sheet shows the underside as if seen through the deck.
    own, model = (page.get_by_role("dialog").locator("figure").nth(n) for n in (0, 1))
    for at, (x, y) in (((0.25, 0.25), (0, 5)), ((0.75, 0.25), (20, 5)), ((0.75, 0.75), (20, -5))):
        for within, place in ((own, at), (model, uv(views["underside"], x, y, 0))):
            page.mouse.click(*pixel_of(within, *place))
    assert_accessible(page)
    button(page, "Tie").click()
    expect(page.get_by_text("1 marked finding has its place on the model.")).to_be_visible()
    placed = team.viewer.get(f"findings/{finding}/")
    assert placed["element_name"] == "Girder 1, span 1"
    assert placed["position"] == pytest.approx([10, 2.4, 5], abs=0.1)

    page.get_by_role("button", name="Right elevation").click()
    rest(page, views["right"])
    expect(page.locator(".drawing-pane .marker")).to_have_count(1)
    button(page, "New finding").click()
    click_at(page, uv(views["right"], 4, 0, 5.5))
    page.get_by_role("combobox", name="Type").fill("1202")
    page.get_by_role("option").first.click()
    button(page, "Save finding").click()
    expect(page.get_by_text("Girder 2, span 1").first).to_be_visible()

    # The damage is on the girder behind that one.
    button(details(page), "Edit").click()
    page.get_by_role("combobox", name="Element").fill("Girder 1")
    page.get_by_role("option", name="Girder 1, span 1").click()
    with page.expect_response(lambda reply: reply.request.method == "PATCH") as saved:
        button(page, "Save finding").click()
    assert saved.value.json()["position"] == pytest.approx([4, 2.15, 5.5], abs=0.1)

    # With six drawings they are chosen from a list, which must not keep the keys.
    upload_drawing(team.inspector, structure, size=(300, 200))
    listed = page.get_by_role("combobox", name="Drawing", exact=True)
    listed.focus()
    listed.select_option(str(sheet["id"]))
    rest(page, sheet)
    expect(listed).not_to_be_focused()
