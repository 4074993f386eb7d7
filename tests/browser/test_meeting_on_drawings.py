"""A review of a bridge that has only drawings, on a desktop, a phone and a guest's screen."""

from urllib.parse import urlsplit

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.drawing_screen import (
    drag_between,
    in_sight,
    mark,
    middle_of,
    pixel_of,
    rest,
    upload_drawing,
)
from tests.support.files import image_bytes
from tests.support.screen import assert_accessible, button, details
from tests.support.server import wait_for

pytestmark = pytest.mark.gliding


@pytest.fixture
def inspection(team):
    return team.engineer.inspection()


def add_group(team, inspection, name, rating, *marks):
    said = {"inspection": inspection["id"], "type": "1303", "on_drawings": list(marks)}
    finding = team.inspector.post("findings/", **said)
    said = {"name": name, "findings": [finding["id"]], "rating": rating}
    team.inspector.post("groups/", inspection=inspection["id"], **said)
    return finding


def sees_the_same(follower, presenter):
    """A screen of another shape shows more in one direction, and no more in the other."""
    theirs, own = in_sight(presenter), in_sight(follower)
    spare = np.concatenate([theirs[:2] - own[:2], own[2:] - theirs[2:]])
    return (
        spare.min() > -1e-3 and spare.min() < 1e-3 and np.allclose(spare[:2], spare[2:], atol=1e-3)
    )


def tip_of(pointer):
    box = pointer.locator("..").bounding_box()
    return box["x"], box["y"]


def test_a_meeting_on_drawings(site, team, visit, window, inspection):
    plan = upload_drawing(team.inspector, inspection["structure"])
    section = upload_drawing(team.inspector, inspection["structure"], "Section", rotation=90)
    add_group(team, inspection, "Bearing", 4, mark(section, (0.4, 0.5), (0.44, 0.6)))
    add_group(team, inspection, "Kerb", 3, mark(plan, (0.7, 0.6)))
    team.inspector.post(f"inspections/{inspection['id']}/submit/")
    review = team.engineer.post("reviews/", inspection=inspection["id"])["id"]
    chair = visit(site, "engineer", f"/reviews/{review}/")
    owner = visit(site, "owner", f"/reviews/{review}/", phone=True)
    expect(button(owner, "Following")).to_be_visible()

    # Next takes both to the item's mark, and the item keeps that view.
    chair.keyboard.press("n")
    for page in (chair, owner):
        rest(page, section)
        assert middle_of(page) == pytest.approx((0.42, 0.55), abs=1e-3)
        expect(page.locator(".marker[aria-current=true]")).to_have_text("1")
    state = f"inspections/{inspection['id']}/state/"
    (view,) = wait_for(lambda: [i["view"] for i in team.viewer.get(state)["items"] if i["view"]])
    assert (view["drawing"]["id"], view["camera"]) == (section["id"], None)
    assert view["drawing"]["box"] == pytest.approx([0.31, 0.33, 0.53, 0.77])

    # The phone follows the presenter's wheel, and so does a guest who comes late.
    chair.mouse.move(*pixel_of(chair, 0.44, 0.6))
    chair.mouse.wheel(0, -300)
    rest(chair)
    wait_for(lambda: sees_the_same(owner, chair))
    link = team.engineer.post("guest-links/", review=review)
    guest = window(site.url + urlsplit(link["url"]).path)
    guest.get_by_label("Your name").fill("Gus")
    button(guest, "Join").click()
    rest(guest, section)
    wait_for(lambda: sees_the_same(guest, chair))

    # Each sees where the others point, by mouse or by finger.
    guest.mouse.move(*pixel_of(guest, 0.42, 0.62))
    pointer = chair.locator(".pointer", has_text="Gus")
    wait_for(lambda: tip_of(pointer) == pytest.approx(pixel_of(chair, 0.42, 0.62), abs=2))
    owner.touchscreen.tap(*pixel_of(owner, 0.45, 0.55))
    pointer = chair.locator(".pointer", has_text="owner")
    assert tip_of(pointer) == pytest.approx(pixel_of(chair, 0.45, 0.55), abs=5)

    # The guest looks around, is left alone, and returns.
    drag_between(guest, (0.42, 0.62), (0.43, 0.64))
    button(chair, "Plan 1").click()
    rest(owner, plan)
    rest(guest, section)
    guest.keyboard.press("f")
    rest(guest, plan)

    # A sketch lies on the same place of the same drawing for all, also after the next item.
    button(chair, "Sketch").click()
    drag_between(chair, (0.4, 0.4), (0.6, 0.4))
    button(chair, "Send").click()
    (comment,) = wait_for(lambda: team.viewer.get(state)["comments"])
    assert comment["view"]["drawing"] == {"id": plan["id"], "box": None}
    assert comment["sketch"][0]["points"][-1] == pytest.approx([0.6, 0.4], abs=0.005)
    button(chair, "Section 1").click()
    rest(owner, section)
    button(chair, "Show the sketch").click()
    rest(owner, plan)
    stroke = owner.locator(".comment-sketch path").last.bounding_box()
    middle = stroke["x"] + stroke["width"] / 2, stroke["y"] + stroke["height"] / 2
    assert middle == pytest.approx(pixel_of(owner, 0.5, 0.4), abs=3)
    for page in (chair, owner):
        assert_accessible(page)

    chair.keyboard.press("n")
    for page in (chair, owner, guest):
        expect(details(page).get_by_role("heading", name="Kerb", exact=True)).to_be_visible()
        wait_for(lambda page=page: np.allclose(middle_of(page), (0.7, 0.6), atol=1e-3))
        expect(page.locator(".comment-sketch")).to_have_count(0)


def test_with_only_photos_all_see_the_presenters(site, team, visit, inspection, tmp_path):
    finding = add_group(team, inspection, "Bearing", 4)
    for name in ("near", "far"):
        (tmp_path / f"{name}.jpg").write_bytes(image_bytes("brown", (800, 600 + len(name))))
        team.inspector.upload(f"findings/{finding['id']}/photos/", tmp_path / f"{name}.jpg")
    review = team.engineer.post("reviews/", inspection=inspection["id"])["id"]
    chair = visit(site, "engineer", f"/reviews/{review}/")
    owner = visit(site, "owner", f"/reviews/{review}/", phone=True)
    expect(button(owner, "Following")).to_be_visible()
    chair.keyboard.press("n")
    large = owner.locator(".large-photo > img")
    expect(large).to_have_attribute("alt", "near.jpg")
    chair.locator(".large-photo").get_by_title("far.jpg").click()
    expect(large).to_have_attribute("alt", "far.jpg")
    expect(large).to_be_visible()
