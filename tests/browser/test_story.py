"""From an empty site and an IFC file to an approved rating, each person in their own browser."""

import numpy as np
import pytest
from playwright.sync_api import expect

from inspections.ifc.girder_bridge import write_girder_bridge
from tests.support.files import image_bytes, shared
from tests.support.screen import (
    button,
    choose,
    click_model,
    details,
    drag,
    drawn,
    drop,
    picture,
    settle,
)
from tests.support.server import Site, wait_for


@pytest.fixture(params=["real", "generated"])
def files(request, tmp_path):
    if request.param == "real":
        photos = [shared(f"inspection/photos/SCHADEN{n}.JPG") for n in (10, 11)]
        return shared("bridges/twingen-revit-ifc4.ifc"), photos
    write_girder_bridge(tmp_path / "bridge.ifc", "Bridge", "Generated")
    photos = [tmp_path / "red.jpg", tmp_path / "blue.jpg"]
    for photo in photos:
        photo.write_bytes(image_bytes(photo.stem))
    return tmp_path / "bridge.ifc", photos


def create_account(page, role):
    page.get_by_label("Your name").fill(f"Test {role}")
    page.get_by_label("User name").fill(role)
    page.get_by_label("Password", exact=True).fill("seven spans of steel")
    page.get_by_label("Password confirmation").fill("seven spans of steel")
    button(page, "Create account").click()
    expect(page.get_by_role("heading", name="Structures")).to_be_visible()
    return page


def invite(admin, window, role):
    admin.get_by_role("link", name="People").click()
    admin.get_by_label("Role", exact=True).first.select_option(role)
    button(admin, "Make invitation link").click()
    return create_account(window(admin.get_by_label("Invitation link").input_value()), role)


def confirm(page, opener, action):
    button(page, opener).click()
    button(page.get_by_role("dialog"), action).click()


def record_finding(page, type, description, photos):
    button(page, "Record a finding here").click()
    choose(page, "Type", type)
    page.get_by_label("Description").fill(description)
    if photos:
        page.get_by_label("Add photos").set_input_files(photos)
    button(page, "Save finding").click()
    expect(details(page).get_by_role("heading", name=type)).to_be_visible()


def same_view(one, other):
    a, b = picture(one), picture(other)
    return a.shape == b.shape and np.abs(a - b).mean() < 0.5


def test_the_whole_story(tmp_path, window, files):
    model, photos = files
    with Site(tmp_path).serving() as site:
        admin = window(site.greeting["setup_url"])
        admin.get_by_label("Organisation").fill("Roads")
        create_account(admin, "admin")
        button(admin, "Sign out").click()
        admin.get_by_label("User name").fill("admin")
        admin.get_by_label("Password").fill("seven spans of steel")
        button(admin, "Sign in").click()
        engineer, inspector, owner = (
            invite(admin, window, r) for r in ("engineer", "inspector", "owner")
        )

        # The engineer drops the model, and it is drawn.
        engineer.get_by_label("Name of the new structure").fill("Brücke Süd")
        button(engineer, "Create structure").click()
        expect(engineer.get_by_text("or a model here")).to_be_visible()
        drop(engineer, model.name, model.read_bytes())
        expect(engineer.get_by_role("progressbar", name="Converting")).to_be_visible()
        expect(engineer.get_by_text(" elements")).to_be_visible()
        mask = drawn(engineer)
        assert 0.05 < mask.mean() < 0.7
        assert mask.any(axis=0).mean() > 0.6

        # The inspector records two findings close together, and rates them as a group.
        inspector.reload()
        inspector.get_by_role("link", name="Brücke Süd").click()
        confirm(inspector, "Start inspection", "Start")
        inspector.wait_for_url("**/inspections/*/")
        place = click_model(inspector)
        record_finding(inspector, "Spalling", "Cover lost, <b>bars</b> show", photos)
        expect(inspector.locator(".gallery .thumbnail")).to_have_count(2)
        expect(inspector.locator(".photo img")).not_to_have_js_property("naturalWidth", 0)
        button(inspector, "Close").click()
        settle(inspector)
        marker, canvas = (
            inspector.locator(".marker").bounding_box(),
            inspector.locator("canvas").bounding_box(),
        )
        centre = [
            marker[a] + marker[size] / 2 - canvas[a]
            for a, size in (("x", "width"), ("y", "height"))
        ]
        assert centre == pytest.approx([place["x"], place["y"]], abs=1.5)
        click_model(inspector, across=0.52)
        record_finding(inspector, "Shear cracks", "0.4 mm", [])
        button(inspector, "Form a damage group").click()
        for checkbox in inspector.get_by_role("checkbox").all():
            checkbox.check()
        inspector.get_by_role("radio", name="Defective").check()
        button(inspector, "Save group").click()
        expect(button(inspector, "Structure rating 3 Defective")).to_be_visible()

        # The review: presence, camera, selection, comments and changes, with no reload.
        engineer.goto(inspector.url.partition("?")[0])
        button(engineer, "Start review").click()
        button(engineer, "Share").click()
        link = engineer.get_by_label("Link to this review").input_value()
        engineer.keyboard.press("Escape")
        inspector.get_by_role("link", name="Join review").click()
        owner.goto(link)
        for page in (engineer, inspector, owner):
            expect(
                page.get_by_role("list", name="Who is here").get_by_role("listitem")
            ).to_have_count(3)
        before = picture(owner)
        drag(engineer, 160, 40)
        wait_for(lambda: np.abs(picture(owner) - before).mean() > 2 and same_view(owner, inspector))
        wait_for(lambda: (drawn(owner) == drawn(engineer)).mean() > 0.999)
        for page in (engineer, inspector):
            page.get_by_role("tab", name="Findings").click()
        engineer.get_by_role("tabpanel").get_by_text("Spalling").click()
        expect(details(owner)).to_contain_text("Cover lost, <b>bars</b> show")
        owner.get_by_label("Comment on this finding").fill("How deep is it?")
        button(owner, "Send").click()
        expect(details(inspector)).to_contain_text("How deep is it?")
        drag(owner, -200, 30)
        assert not same_view(owner, inspector)
        button(owner, "Follow presenter").click()
        wait_for(lambda: (drawn(owner) == drawn(inspector)).mean() > 0.999)

        # Rated, submitted, returned, submitted again, approved.
        button(engineer, "Structure rating 3 Defective").click()
        button(engineer, "Rate").click()
        engineer.get_by_role("radio", name="Poor").check()
        engineer.get_by_label("Reason for departing").fill("Main bars are affected")
        button(engineer, "Save rating").click()
        expect(details(owner)).to_contain_text("Main bars are affected")
        confirm(inspector, "Submit", "Submit")
        button(owner, "Return").click()
        owner.get_by_label("What must change?").fill("Measure the depth")
        button(owner.get_by_role("dialog"), "Return").click()
        expect(inspector.get_by_text("Returned by the owner: Measure the depth")).to_be_visible()
        confirm(inspector, "Submit", "Submit")
        confirm(owner, "Approve", "Approve and lock")
        for page in (engineer, inspector):
            expect(page.get_by_text("Approved by Test owner")).to_be_visible()
            expect(button(page, "New finding")).to_have_count(0)
        expect(button(engineer, "Change rating")).to_have_count(0)
        inspector.get_by_role("tab", name="History").click()
        for what, who in (
            ("Recorded finding 1", "inspector"),
            ("Rated the structure", "engineer"),
            ("Returned the inspection", "owner"),
            ("Approved the inspection", "owner"),
        ):
            expect(inspector.get_by_role("listitem").filter(has_text=what)).to_contain_text(
                f"Test {who}"
            )
        owner.goto(site.url)
        expect(owner.get_by_role("row", name="Brücke Süd")).to_contain_text("4 Poor")
