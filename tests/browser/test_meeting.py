"""A whole review of three, each in their own browser, and the ways in which one can go wrong."""

import httpx
import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.girder import FAR, model_text
from tests.support.pdf import text_of
from tests.support.screen import assert_accessible, button, details, drag, drawn, picture, settle
from tests.support.server import Site, wait_for

pytestmark = pytest.mark.gliding


@pytest.fixture
def inspection(team, tmp_path):
    """Two damage groups, of which the second is the worse."""
    (tmp_path / "far.ifc").write_text(model_text())
    (tmp_path / "spall.jpg").write_bytes(image_bytes("brown", (800, 600)))
    made = team.engineer.inspection(tmp_path / "far.ifc")
    for name, place, rating in (("Pier foot", (0.5, 0, 1), 2), ("Mid-span", (5, 0, 5), 3)):
        spot = {"position": list(FAR + place), "normal": [0, -1, 0]}
        finding = team.inspector.post("findings/", inspection=made["id"], type="1303", **spot)
        team.inspector.upload(f"findings/{finding['id']}/photos/", tmp_path / "spall.jpg")
        said = {"name": name, "findings": [finding["id"]], "rating": rating}
        team.inspector.post("groups/", inspection=made["id"], **said)
    team.inspector.post(f"inspections/{made['id']}/submit/")
    return made


def at_item(name, *pages):
    for page in pages:
        expect(details(page).get_by_role("heading", name=name, exact=True)).to_be_visible()


def vote(page, label):
    page.get_by_role("radio", name=label).check()
    button(page, "Vote").click()
    expect(page.get_by_text("Your vote is in")).to_be_visible()


def decide(chair, label, reason):
    button(chair, "Decide").click()
    chair.get_by_role("radio", name=label).check()
    chair.get_by_label("Reason for the decision").fill(reason)
    button(chair, "Record the decision").click()
    expect(chair.get_by_text("Decided by engineer")).to_be_visible()


def alike(one, other):
    a, b = drawn(one), drawn(other)
    return a.shape == b.shape and (a == b).mean() > 0.99


def test_a_meeting_from_the_agenda_to_the_minutes(site, team, visit, window, line, inspection):
    chair = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    button(chair, "Start review").click()
    agenda = chair.get_by_role("list", name="Agenda").get_by_role("listitem")
    expect(agenda).to_contain_text(["Mid-span", "Pier foot", "Rating of the structure"])
    path = httpx.URL(chair.url).path
    owner = visit(site, "owner", path)
    inspector = window(site.dim("sign-in-link", "inspector")["url"].replace(site.url, line.url))
    heard = []
    inspector.on("websocket", lambda ws: ws.on("framereceived", lambda text: heard.append(text)))
    inspector.goto(line.url + path)
    expect(chair.get_by_role("list", name="Who is here").get_by_role("listitem")).to_have_count(3)

    # Next flies everyone there. One looks around, and returns with a key.
    whole = picture(owner)
    chair.keyboard.press("n")
    at_item("Mid-span", chair, owner, inspector)
    wait_for(lambda: picture(owner).shape != whole.shape and alike(owner, chair))
    for page in (owner, inspector):
        expect(button(page, "Following")).to_be_visible()
    owner.locator(".marker[aria-current=true]").hover()
    expect(chair.locator(".pointer")).to_have_text("owner")
    drag(owner, 250, 80)
    assert not alike(owner, chair)
    owner.keyboard.press("f")
    wait_for(lambda: alike(owner, chair))

    # The photo and its zoom are shared.
    chair.locator(".gallery .photo").click()
    button(chair, "Zoom in").click()
    shown = [page.locator(".photo-pane > img").first for page in (chair, owner)]
    wait_for(lambda: shown[1].count() and shown[0].bounding_box() == shown[1].bounding_box())
    button(chair, "Close the photo").click()
    expect(owner.locator(".photo-pane")).to_have_count(0)

    # A blind vote.
    button(chair, "Open a blind vote").click()
    owner.get_by_label("Why (optional)").fill("A secret doubt")
    for page, label in ((owner, "Alarming"), (inspector, "Defective"), (chair, "Poor")):
        vote(page, label)
    expect(inspector.get_by_text("3 votes are in.")).to_be_visible()
    assert "item.voted" in str(heard) and "A secret doubt" not in str(heard)
    assert_accessible(chair)
    button(chair, "Reveal the votes").click()
    expect(details(inspector)).to_contain_text("3 votes, from 3 to 5")
    assert details(inspector).locator(".spread .r1 .share").bounding_box()["width"] == 0
    expect(details(inspector)).to_contain_text("A secret doubt")

    # The inspector is cut off and writes on, while the others decide and move on.
    line.cut()
    expect(inspector.get_by_text("Offline.")).to_be_visible()
    inspector.get_by_label("Comment on this damage group").fill("@owner the bar has 25 mm left")
    button(inspector, "Send").click()
    expect(inspector.get_by_text("Waits for the connection")).to_be_visible()
    decide(chair, "Poor", "Main bars have lost section")
    button(owner, "Record dissent").click()
    owner.get_by_label("What the minutes should say").fill("Close a lane")
    button(owner, "Record").click()
    button(details(chair), "Add an action item").click()
    chair.get_by_label("What", exact=True).fill("Order the repair")
    chair.get_by_label("Who", exact=True).select_option(label="owner")
    chair.get_by_label("By when").fill("2027-03-01")
    button(chair, "Save").click()
    button(chair, "Next").click()
    at_item("Pier foot", chair, owner)

    # Even an answer that is lost does not double the comment.
    line.unanswered.append(f"POST /api/v1/inspections/{inspection['id']}/comments/")
    line.mend()
    wait_for(lambda: line.state == "down")
    line.mend()
    at_item("Pier foot", inspector)
    expect(button(inspector, "Structure rating 4 Poor")).to_be_visible()
    wait_for(lambda: alike(inspector, chair))
    wait_for(lambda: not inspector.evaluate("Object.keys(localStorage).join()").count(" unsent "))
    (comment,) = team.viewer.get(f"inspections/{inspection['id']}/comments/")["results"]
    assert [one["name"] for one in comment["mentions"]] == ["owner"]

    # The lead is asked for and handed over. The owner approves.
    button(inspector, "People and the lead 3").click()
    button(inspector, "Ask for the lead").click()
    button(chair, "Hand the lead to inspector").click()
    button(inspector, "Next").click()
    at_item("Rating of the structure", chair, owner)
    decide(chair, "Poor", "As the girder")
    button(owner, "Approve").click()
    button(owner, "Approve and lock").click()
    expect(chair.get_by_text("Approved by owner")).to_be_visible()
    button(chair, "End review").click()
    button(chair, "End it for everyone").click()

    inspector.close()
    owner.get_by_role("link", name="Minutes").click()
    printed = text_of(team.viewer.send("GET", f"{path[1:]}minutes.pdf").content)
    for words in (
        *("Approved by owner", "Main bars have lost section", "3 to 5, median 4"),
        *("Voted 5 Alarming. Close a lane", "Order the repair", "the bar has 25 mm left"),
    ):
        expect(owner.get_by_role("main")).to_contain_text(words)
        assert words in printed
    view = owner.get_by_alt_text("The view in the review").first
    view.scroll_into_view_if_needed()
    expect(view).not_to_have_js_property("naturalWidth", 0)
    assert_accessible(owner)
    owner.get_by_role("link", name="Step through it again").click()
    button(owner, "Begin").click()
    expect(details(owner)).to_contain_text("3 votes, from 3 to 5")


def scribble(page, over):
    button(page, "Sketch").click()
    box = over.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    expect(page.locator(".comment-sketch.active:visible")).to_be_visible()
    page.mouse.move(x - 100, y)
    page.mouse.down()
    page.mouse.move(x + 100, y + 50, steps=4)
    page.mouse.up()
    button(page, "Send").click()


def test_a_guest_joins_late_sketches_and_is_turned_out(site, team, visit, window, inspection):
    review = team.engineer.post("reviews/", inspection=inspection["id"])
    chair = visit(site, "engineer", f"/reviews/{review['id']}/")
    button(chair, "Begin").click()
    chair.get_by_label("Damage view").select_option(label="Defects only")
    button(chair, "Share").click()
    chair.get_by_label("Guests may comment").check()
    button(chair, "Make a guest link").click()
    guest = window(chair.get_by_label("Link for guests").input_value())
    refused = []
    guest.on("response", lambda answer: answer.status >= 400 and refused.append(answer.url))
    guest.get_by_label("Your name").fill("Police")
    button(guest, "Join").click()
    at_item("Mid-span", guest)
    expect(guest.get_by_label("Damage view")).to_have_value("defects")
    expect(button(guest, "Following")).to_be_visible()
    settle(guest)
    scribble(guest, guest.locator("canvas"))
    guest.locator(".gallery .photo").click()
    scribble(guest, guest.locator(".photo-pane"))

    chair.keyboard.press("Escape")
    expect(button(chair, "Show the sketch")).to_have_count(2)
    for number in range(2):
        button(chair, "Show the sketch").nth(number).click()
        stroke = chair.locator(f"{('.stage', '.photo-pane')[number]} .comment-sketch .halo")
        wait_for(lambda stroke=stroke: stroke.count())
        wait_for(lambda s=stroke: np.isclose(s.evaluate("e => e.getBBox().width"), 200, atol=15))
    assert refused == []
    expect(guest.get_by_role("tab", name="History")).to_have_count(0)
    guest.get_by_label("Comment on this photo").fill("Half a thought")
    assert_accessible(guest)
    button(chair, "Share").click()
    button(chair, "Revoke").click()
    expect(guest.get_by_text("no longer have access")).to_be_visible()
    expect(guest.get_by_text("Half a thought")).to_be_visible()
    assert "Mid-span" not in guest.inner_text("body") and not guest.locator("canvas, img").count()
    assert_accessible(guest)
    button(guest, "Sign out").click()
    expect(button(guest, "Sign in")).to_be_visible()


def test_a_restart_of_the_server_loses_nothing(tmp_path, visit):
    site = Site(tmp_path)
    with site.serving():
        chair = site.person("engineer", "engineer")
        site.person("owner", "owner")
        inspection = chair.inspection()["id"]
        review = chair.post("reviews/", inspection=inspection)
        page = visit(site, "owner", f"/reviews/{review['id']}/", phone=True)
        page.get_by_role("tab", name="Comments").click()
    expect(page.get_by_text("Offline.")).to_be_visible()
    page.get_by_label("Comment on the inspection").fill("Still there?")
    button(page, "Send").click()
    with site.serving("--port", httpx.URL(site.url).port):
        wait_for(lambda: chair.get(f"inspections/{inspection}/comments/")["count"] == 1)
        chair.post(f"reviews/{review['id']}/go/", item=review["agenda"][0])
        at_item("Rating of the structure", page)
        expect(page.get_by_text("Offline.")).to_have_count(0)
        assert_accessible(page)
