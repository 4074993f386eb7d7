"""A bridge with only a scanned plan and photos: from a new structure to an approved report."""

import re

import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import middle_of, pixel_of, rest
from tests.support.files import shared
from tests.support.pdf import text_of
from tests.support.phone import READY, reload, save, says
from tests.support.screen import assert_accessible, button, choose, details, drop

PLAN = "ohio-bridge-general-plan-elevation"
#: On the sheet: the ends of the dimension of 200 feet, the pier's head, and the second span.
DIMENSION = ((0.475, 0.6305), (0.754, 0.6305))
PIER, SPAN = (0.614, 0.715), ((0.614, 0.475), (0.736, 0.475))


def tap(page, *places):
    for place in places:
        rest(page)
        page.touchscreen.tap(*pixel_of(page, *place))


def describe(page, photo, type, element, rating):
    page.get_by_label("Take photo").set_input_files(shared(f"inspection/photos/{photo}.JPG"))
    choose(page, "Type", type)
    choose(page, "Element", element)
    page.locator(".classes").get_by_role("button", name=rating).click()


def test_from_a_scanned_plan_to_an_approved_report(site, team, visit, phone, line):
    engineer = visit(site, "engineer", "/")
    engineer.get_by_label("Name of the new structure").fill("Lincoln Avenue footbridge")
    engineer.get_by_label("Elements from a template").select_option("girder")
    engineer.get_by_label("Spans in metres").fill("25.8 + 25.8")
    button(engineer, "Create structure").click()
    engineer.wait_for_url("**/structures/*/")
    structure_page = engineer.url
    assert_accessible(engineer)
    drop(engineer, f"{PLAN}.tif", shared(f"plans/{PLAN}.tif").read_bytes())
    button(engineer, "Add 1 file").click()
    button(engineer, "Edit the drawing").click(timeout=120_000)
    editor = engineer.get_by_role("dialog")
    editor.get_by_label("Name").fill("General plan")
    for end in DIMENSION:
        rest(editor)
        engineer.mouse.click(*pixel_of(editor, *end))
    editor.get_by_label("Unit").select_option("ft")
    editor.get_by_label("Length", exact=True).fill("200")
    assert_accessible(engineer)
    button(editor, "Save").click()
    button(engineer, "Start inspection").click()
    button(engineer.get_by_role("dialog"), "Start").click()
    engineer.wait_for_url("**/inspections/*/")
    inspection = int(engineer.url.split("/")[4])
    rest(engineer)
    assert_accessible(engineer)

    # At the bridge, with no signal.
    inspector = phone(f"/inspections/{inspection}/field/")
    expect(inspector.get_by_role("status").get_by_text(READY)).to_be_visible(timeout=60_000)
    inspector.context.new_cdp_session(inspector).send("Network.clearBrowserCache")
    line.cut()
    inspector.reload()
    button(inspector, "Show the drawing").click()
    tap(inspector, PIER)
    assert_accessible(inspector)
    button(inspector, "Record a finding here").click()
    describe(inspector, "SCHADEN10", "Spalling", "Pier 1, left bearing", "Poor")
    assert_accessible(inspector)
    save(inspector)
    reload(inspector)
    describe(inspector, "SCHADEN11", "Longitudinal cracks", "Span 2, deck", "Acceptable")
    button(inspector, "Mark it on a drawing").click()
    button(inspector, "Line").click()
    tap(inspector, *SPAN)
    assert_accessible(inspector)
    button(inspector, "Done").click()
    save(inspector)
    button(inspector, "Walk through the elements").click()
    button(inspector, "No damage").click()
    button(inspector, "Not accessible").click()
    assert_accessible(inspector)
    button(inspector, "Under water").click()
    inspector.go_back()
    assert_accessible(inspector)
    assert team.viewer.get(f"findings/?inspection={inspection}")["results"] == []
    line.mend()
    says(inspector, READY)
    spall, crack = team.viewer.get(f"findings/?inspection={inspection}")["results"]
    assert [len(finding["photos"]) for finding in (spall, crack)] == [1, 1]
    assert crack["drawing_quantities"][0]["length_m"] == pytest.approx(26.6, abs=1)

    # The review, which the owner follows.
    expect(engineer.locator(".drawing-pane .marker")).to_have_count(2)
    button(engineer, "Submit").click()
    expect(engineer.get_by_role("region", name="Left out")).to_contain_text("Right bearing")
    assert_accessible(engineer)
    button(engineer.get_by_role("dialog"), "Submit").click()
    button(engineer, "Start review").click()
    engineer.wait_for_url("**/reviews/*/")
    review = int(engineer.url.split("/")[4])
    owner = visit(site, "owner", f"/reviews/{review}/")
    expect(button(owner, "Following")).to_be_visible()
    engineer.keyboard.press("n")
    expect(owner.locator(".marker[aria-current=true]")).to_have_text("1")
    rest(owner)
    assert middle_of(owner) == pytest.approx(PIER, abs=0.02)
    button(engineer, "Decide").click()
    engineer.get_by_role("radio", name="Poor").check()
    engineer.get_by_label("Reason for the decision").fill("The seat is undermined")
    button(engineer, "Record the decision").click()
    expect(details(owner)).to_contain_text("The seat is undermined")
    assert_accessible(owner)
    button(owner, "Approve").click()
    assert_accessible(owner)
    button(owner, "Approve and lock").click()
    expect(engineer.get_by_text("Approved by owner")).to_be_visible()
    button(engineer, "End review").click()
    button(engineer, "End it for everyone").click()
    owner.get_by_role("link", name="Minutes").click()
    expect(owner.get_by_role("main").locator("img").first).not_to_have_js_property(
        "naturalWidth", 0
    )
    assert_accessible(owner)

    report = team.viewer.send("GET", f"inspections/{inspection}/report.pdf").content
    printed = text_of(report)
    for words in ("General plan", "Pier 1, left bearing", "Under water", "4 Poor"):
        assert words in printed
    assert re.search(r"2[5-7]\.\d+ m\b", printed)
    pictures = [
        picture.get_px_size()
        for page in pypdfium2.PdfDocument(report)
        for picture in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
    ]
    assert max(map(max, pictures)) > 1500, "The sheet is printed so that it can be read."
    owner.goto(structure_page)
    expect(owner.locator(".drawing-pane .marker")).to_have_count(2)
    expect(owner.get_by_role("tabpanel")).to_contain_text("Poor")
    assert_accessible(owner)
