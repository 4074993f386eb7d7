"""What iOS needs of a page, as far as Chromium and the built files can show it."""

import re

import pytest
from playwright.sync_api import expect

from inspections.pages.core import number_fields
from tests.support.files import GIRDER, ROOT
from tests.support.phone import photo
from tests.support.screen import button, choose, click_model

BUILT = ROOT / "inspections" / "static" / "inspections"


def assert_keyboards(page, with_minus, keypad):
    """The decimal keypad of iOS has no minus, and the whole keyboard has."""
    for labels, mode in ((with_minus, "text"), (keypad, "decimal")):
        for label in labels:
            expect(page.get_by_role("textbox", name=label)).to_have_attribute("inputmode", mode)


def test_only_the_camera_narrows_the_choice_of_files(site, team, visit):
    inspection = team.engineer.inspection()
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    for tab, label in (("Scans", "Upload a scan"), ("Files", "Add files")):
        page.get_by_role("tab", name=tab).click()
        expect(page.get_by_label(label).first).to_be_attached()
        expect(page.locator("input[accept]:not([capture])")).to_have_count(0)
    page.goto(page.url.replace(f"/{inspection['id']}/", f"/{inspection['id']}/field/"))
    expect(page.get_by_label("Take photo")).to_have_attribute("accept", "image/*")


def test_no_form_or_template_lists_the_endings_that_it_takes():
    """Files whose ending it does not know, such as .ifc, .bcf and .las, are greyed out by iOS."""
    sources = [
        *(ROOT / "viewer_static" / "src").rglob("*.tsx"),
        *(ROOT / "inspections" / "templates").rglob("*.html"),
        *(ROOT / "inspections" / "pages").rglob("*.py"),
    ]
    found = [
        attribute
        for path in sources
        for attribute in re.findall(r'\baccept(?:=|"[:\]]).*', path.read_text("utf-8"))
    ]
    assert found == ['accept={props.capture ? "image/*" : undefined}']


def test_numbers_that_may_be_negative_get_a_keyboard_with_a_minus(site, team, visit, bridge_file):
    structure = team.engineer.post("structures/", name="Brook bridge", spans=[12])["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    button(page, "Generate a model").click()
    assert_keyboards(page, ["Skew"], ["Overall width"])
    page.keyboard.press("Escape")
    button(page, "Edit the structure").click()
    assert_keyboards(page, ["Latitude", "Longitude"], ["Year built"])

    inspection = team.engineer.inspection(bridge_file)["id"]
    page.goto(f"{site.url}/inspections/{inspection}/?element={GIRDER}")
    button(page, "Structural check").click()
    button(page, "Line load").click()
    assert_keyboards(page, ["Load, kN/m"], ["From, m"])

    page.goto(f"{site.url}/inspections/{inspection}/?meaning")
    button(page, "Add a zone").click()
    click_model(page)
    assert_keyboards(page, ["Centre X", "Centre Y", "Centre Z", "Turn"], ["Length, m"])


def test_a_crack_s_width_gets_the_keypad_and_a_settlement_a_minus(site, team, visit):
    inspection = team.engineer.inspection()["id"]
    page = visit(site, "inspector", f"/inspections/{inspection}/field/", phone=True)
    page.get_by_label("Take photo").set_input_files(photo("red"))
    choose(page, "Type", "Crack")
    for offer in ("Width", "Angle to the support", "Other measurement"):
        button(page, offer).click()
    page.get_by_label("Unit").last.select_option("mm")
    assert_keyboards(page, ["Angle to the support", "Value"], ["Width"])


@pytest.mark.parametrize("field", [number_fields.FloatField, number_fields.DecimalField])
@pytest.mark.parametrize(("least", "mode"), [(None, "text"), (-90, "text"), (0, "decimal")])
def test_a_form_s_field_chooses_its_keyboard_by_its_least_value(field, least, mode):
    assert f'inputmode="{mode}"' in field(min_value=least).widget.render("number", None)


def test_the_styles_have_safari_s_prefix():
    styles = (BUILT / "site.css").read_text("utf-8")
    plain = re.findall(r"[;{]user-select:", styles)
    assert len(re.findall("-webkit-user-select:", styles)) == len(plain) > 0


def test_the_manual_names_the_browsers_that_are_built_for():
    script = (ROOT / "viewer_static" / "build.mjs").read_text("utf-8")
    targets = re.findall(r'"([a-z]+)([\d.]+)"', re.search(r"BROWSERS = \[.*?\]", script)[0])
    manual = (ROOT / "docs" / "field.md").read_text("utf-8").lower()
    assert re.findall(r"(chrome|edge|firefox|safari|ios)\s(\d+(?:\.\d+)?)", manual) == targets
