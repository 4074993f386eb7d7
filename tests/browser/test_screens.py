"""The demo's screens, on a desktop and a phone, and from the keyboard."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.screen import assert_accessible, button, choose, details, drawn, settle

DRAFT = "/inspections/2/"
STOCK_PAGES = ("structures", "map", "statistics", "forecast", "imports", "imports/1")


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_pages_are_accessible_and_fit(demo, window, visit, phone):
    for url in (f"{demo.url}/sign-in/", f"{demo.url}/nothing/", demo.greeting["setup_url"]):
        assert_accessible(window(url, phone))
    page = visit(demo, "demo-admin", "/", phone=phone)
    for name in ("Structures", "People", "Demo admin"):
        page.get_by_role("link", name=name, exact=True).click()
        assert_accessible(page)
        assert page.get_by_role("banner").bounding_box()["height"] < 100
    page.goto(f"{demo.url}/structures/1/")
    assert drawn(page).mean() > 0.1
    assert_accessible(page)


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_the_pages_of_the_stock_are_accessible_and_fit(demo, visit, phone):
    page = visit(demo, "demo-admin", "/", phone=phone)
    for path in ("/", *(f"/stock/{name}/" for name in STOCK_PAGES)):
        assert page.goto(demo.url + path).ok
        # The overview and the map come after their pages.
        expect(page.locator("[aria-busy=true]")).to_have_count(0)
        assert_accessible(page)


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_the_workspace_is_accessible_and_fits(demo, visit, phone):
    page = visit(demo, "demo-engineer", DRAFT, phone=phone)
    for tab in ("History", "Comments", "Findings"):
        page.get_by_role("tab", name=tab).click()
        assert_accessible(page)
    page.get_by_role("tabpanel").get_by_text("Spalling").click()
    expect(details(page)).to_contain_text("Cover lost over 30 by 20 cm")
    assert_accessible(page)
    button(page, "Edit").click()
    page.get_by_role("combobox", name="Type").click()
    assert_accessible(page)
    button(page, "Close").click()
    details(page).get_by_text("Corrosion, south girder").click()
    button(page, "Change rating").click()
    assert_accessible(page)
    button(page, "Edit group").click()
    assert_accessible(page)


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_the_demo_shows_a_carried_value_a_side_effect_and_grown_minutes(demo, visit, phone):
    page = visit(demo, "demo-engineer", f"{DRAFT}?finding=5", phone=phone)
    readings = details(page).get_by_role("region", name="Measurements")
    expect(readings).to_contain_text("0.3\N{NO-BREAK SPACE}mm")
    carried = readings.locator("dd", has=button(page, "Measured the same"))
    expect(carried).to_contain_text(["2021"])
    expect(carried).to_contain_text("1.7\N{NO-BREAK SPACE}m")

    page.goto(f"{demo.url}{DRAFT}?rating")
    side_effect = details(page).locator(".notice", has_text="Better as a side effect")
    expect(side_effect).to_contain_text("(Leakage, west abutment) goes from 3 to 2.")
    button(page, "Report and files").click()
    page.get_by_role("link", name="Minutes of the review").click()
    in_order = "Water may be getting in.*The photos of 2021.*has not widened.*Sent from the road"
    expect(page.get_by_role("main")).to_contain_text(re.compile(in_order, re.DOTALL))
    assert_accessible(page)


def test_a_finding_is_placed_and_recorded_from_the_keyboard(demo, visit):
    page = visit(demo, "demo-inspector", f"{DRAFT}?finding=1")
    settle(page)

    def tab_to(target):
        for _ in range(60):
            if target.evaluate("element => element === document.activeElement"):
                return
            page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reached {target}")

    tab_to(button(page, "New finding"))
    page.keyboard.press("Enter")
    tab_to(page.locator("canvas"))
    page.keyboard.press("+")
    settle(page)
    page.keyboard.press("Enter")
    tab_to(page.get_by_role("combobox", name="Type"))
    page.keyboard.type("corroded reinf")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    tab_to(button(page, "Save finding"))
    page.keyboard.press("Enter")
    expect(
        details(page).get_by_role("heading", name="Strongly corroded reinforcement")
    ).to_be_visible()
    expect(details(page)).to_contain_text("Main girder south")
    page.get_by_role("button", name="Add to nearby").click()
    expect(details(page).get_by_role("img", name="4 Poor")).to_be_visible()


def test_on_a_phone_the_list_and_the_camera_come_first(demo, visit):
    page = visit(demo, "demo-inspector", DRAFT, phone=True)
    expect(page.get_by_text("Take photo")).to_be_in_viewport()
    expect(page.locator("canvas")).to_be_hidden()
    photo = {"name": "camera.jpg", "mimeType": "image/jpeg", "buffer": image_bytes()}
    page.get_by_label("Take photo").set_input_files(photo)
    assert drawn(page).mean() > 0.1
    choose(page, "Type", "Vegetation")
    button(page, "Save finding").tap()
    expect(page.get_by_alt_text("Photo camera.jpg")).to_be_visible()


def test_an_earlier_finding_is_seen_again_in_a_new_inspection(demo, visit):
    page = visit(demo, "demo-inspector", "/structures/1/")
    button(page, "Start inspection").click()
    page.get_by_label("Date of the visit").fill("2031-05-05")
    button(page, "Start").click()
    button(page, "Finding 1 is unchanged").click()
    page.get_by_role("button", name="Spalling Unchanged").click()
    timeline = page.get_by_role("region", name="Timeline")
    expect(timeline.get_by_role("link")).to_have_count(3)
    button(page, "Compare all photos").click()
    expect(page.get_by_role("dialog").get_by_role("img")).to_have_count(2)


def test_the_api_reference_renders_under_the_security_policy(demo, window):
    page = window(f"{demo.url}/api/v1/docs/")
    page.get_by_role("link", name="inspections", exact=True).click()
    expect(
        page.get_by_text("Approve and lock").or_(page.get_by_text("/approve/")).first
    ).to_be_visible()
