"""What someone writes in a review is neither lost nor filed under another item."""

import pytest
from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button, details, settle
from tests.support.server import wait_for


@pytest.fixture
def review(team):
    """Its items are the group Girder, rated 5, the group Pier, finding 2 and the structure."""
    inspection = team.engineer.inspection()["id"]
    findings = [
        team.inspector.post("findings/", inspection=inspection, type="1303")["id"] for _ in range(3)
    ]
    for name, members, rating in (("Girder", findings[:2], 5), ("Pier", findings[2:], 3)):
        group = {"name": name, "findings": members, "rating": rating}
        team.inspector.post("groups/", inspection=inspection, **group)
    started = team.engineer.post("reviews/", inspection=inspection)["id"]
    team.engineer.post("agenda-items/", review=started, finding=findings[1])
    return team.engineer.get(f"reviews/{started}/")


def go(team, review, index):
    team.engineer.post(f"reviews/{review['id']}/go/", item=review["agenda"][index])


def on_item(person, review, index, step, **body):
    return person.post(f"agenda-items/{review['agenda'][index]}/{step}/", **body)


def at_item(page, name):
    expect(details(page).get_by_role("heading", name=name, exact=True)).to_be_visible()


def test_a_half_written_decision_is_kept_and_names_its_group(site, team, visit, review):
    go(team, review, 2)
    chair = visit(site, "engineer", f"/reviews/{review['id']}/")
    button(chair, "Decide").click()
    expect(details(chair)).to_contain_text("This rates all of “Girder”, with findings 1, 2.")
    chair.get_by_role("radio", name="Acceptable").check()
    expect(details(chair)).to_contain_text("findings 1, 2, from 5 Alarming to 2 Acceptable.")
    reason = chair.get_by_label("Reason for the decision")
    reason.fill("Only a stain")

    button(chair, "Next").click()
    at_item(chair, "Rating of the structure")
    chair.reload()
    chair.get_by_text("You have not sent what you began on").get_by_role("button").click()
    expect(reason).to_have_value("Only a stain")
    expect(chair.get_by_role("radio", name="Acceptable")).to_be_checked()
    assert_accessible(chair)
    button(chair, "Record the decision").click()
    expect(chair.get_by_role("dialog")).to_contain_text("Girder")
    button(chair, "Go ahead").click()
    expect(details(chair)).to_contain_text("For all of “Girder”, with findings 1, 2.")

    button(chair, "Decide again").click()
    expect(reason).to_have_value("")
    chair.get_by_role("radio", name="Poor").check()
    reason.fill("The core says otherwise")
    button(chair, "Record the decision").click()
    expect(details(chair)).to_contain_text("Earlier decision of engineer, since replaced")
    expect(details(chair)).to_contain_text("Only a stain")


def test_a_half_written_vote_dissent_and_edit_are_kept(site, team, visit, review):
    go(team, review, 0)
    on_item(team.engineer, review, 0, "ballot")
    owner = visit(site, "owner", f"/reviews/{review['id']}/")
    note = owner.get_by_label("Why (optional)")
    note.fill("A doubt")
    owner.get_by_role("radio", name="Poor").check()
    go(team, review, 1)
    at_item(owner, "Pier")
    go(team, review, 0)
    expect(note).to_have_value("A doubt")
    owner.reload()
    expect(owner.get_by_role("radio", name="Poor")).to_be_checked()

    on_item(team.engineer, review, 0, "vote", value=4)
    on_item(team.inspector, review, 0, "vote", value=9)
    on_item(team.engineer, review, 0, "reveal")
    expect(details(owner)).to_contain_text("2 votes: 4, and 9 Not inspectable")
    unsent = details(owner).locator(".notice", has_text="Your vote was not sent.")
    expect(unsent).to_contain_text("A doubt")
    assert_accessible(owner)
    button(unsent, "Discard").click()
    expect(unsent).to_have_count(0)

    # The dissent is finished after the chair has decided again, and stays with its decision.
    on_item(team.engineer, review, 0, "decide", value=2, reason="First")
    button(owner, "Record dissent").click()
    owner.get_by_label("What the minutes should say").fill("Close a lane")
    owner.keyboard.press("Escape")
    on_item(team.engineer, review, 0, "decide", value=5, reason="Second")
    owner.reload()
    button(owner, "Go on with your dissent").click()
    button(owner, "Record").click()
    expect(details(owner)).to_contain_text("Dissent of owner: Close a lane")
    assert_accessible(owner)
    item = team.viewer.get(f"agenda-items/?review={review['id']}")["results"][0]
    assert (item["objections"], len(item["earlier_decisions"][0]["objections"])) == ([], 1)

    owner.get_by_label("Comment on this damage group").fill("Frist")
    button(owner, "Send").click()
    button(owner, "Edit your comment").click()
    owner.get_by_label("Your comment", exact=True).fill("First")
    owner.reload()
    expect(owner.get_by_label("Your comment", exact=True)).to_have_value("First")


def test_a_comment_outlasts_a_reload_offline_and_the_end(site, team, window, line, review):
    go(team, review, 1)
    path = f"/reviews/{review['id']}/"
    page = window(site.dim("sign-in-link", "owner")["url"].replace(site.url, line.url))
    page.goto(line.url + path)
    at_item(page, "Pier")
    is_kept = "async () => !!navigator.serviceWorker.controller && !!await caches.match(%r)"
    wait_for(lambda: page.evaluate(is_kept % path))
    page.get_by_role("tab", name="Comments").click()
    box = page.get_by_label("Comment on the inspection")
    box.fill("No repair needed")
    go(team, review, 0)
    at_item(page, "Girder")
    expect(page.get_by_text("this goes under “Pier”")).to_be_visible()
    assert_accessible(page)

    line.cut()
    expect(page.get_by_text("Offline.")).to_be_visible()
    button(page.locator("form", has=box), "Send").click()
    page.reload()
    expect(page.get_by_role("list", name="Agenda")).to_contain_text("Pier")
    team.engineer.post(f"{path[1:]}close/")
    line.mend()
    expect(page.get_by_text("Your comment arrived after the review had ended")).to_be_visible()
    (comment,) = team.viewer.get(f"{path[1:]}minutes/")["addenda"]
    assert (comment["text"], comment["item"]) == ("No repair needed", review["agenda"][1])

    # A page that the device lacks comes back with the network.
    line.cut()
    page.goto(f"{line.url}{path}minutes/")
    expect(page.get_by_role("heading", name="In the field")).to_be_visible()
    line.mend()
    expect(page.get_by_role("main")).to_contain_text("Received after the review had ended")
    assert_accessible(page)


def test_a_guest_link_takes_nobodys_session_unasked(site, team, visit, review):
    site.dim("add-user", "stranger", "--role", "viewer", "--organisation", "Elsewhere")
    link = team.engineer.post("guest-links/", review=review["id"])["url"]
    page = visit(site, "stranger", link.removeprefix(site.url))
    expect(page.get_by_text("You are signed in as stranger")).to_be_visible()
    assert_accessible(page)
    button(page, "Sign out, and join as a guest").click()
    page.get_by_label("Your name").fill("Police")
    button(page, "Join").click()
    expect(page.get_by_role("list", name="Agenda")).to_contain_text("Girder")
    expect(button(page, "Sign out")).to_be_visible()
    assert_accessible(page)
    team.engineer.post(f"reviews/{review['id']}/close/")
    expect(page.get_by_role("heading", name="Your visit has ended")).to_be_visible()
    assert "Girder" not in page.inner_text("body")


def test_what_a_guest_has_not_sent_stays_to_be_copied(site, team, window, review):
    link = team.engineer.post("guest-links/", review=review["id"], may_comment=True)["url"]
    go(team, review, 0)
    page = window(link, phone=True)
    page.get_by_label("Your name").fill("Police")
    button(page, "Join").click()
    at_item(page, "Girder")
    box = page.get_by_label("Comment on this damage group")
    box.fill("In the minutes")
    button(page, "Send").click()
    button(page, "Edit your comment").click()
    page.get_by_label("Your comment", exact=True).fill("Half edited")
    box.fill("Half typed")
    go(team, review, 1)
    page.goto(f"{site.url}/reviews/{review['id']}/")
    at_item(page, "Pier")
    page.route("**/comments/", lambda route: route.abort())
    box.fill("Without a signal")
    button(page, "Send").click()
    team.engineer.post(f"reviews/{review['id']}/close/")

    def assert_shown():
        unsent = page.locator(".notice", has_text="This was not sent").locator(".typed")
        expect(unsent).to_have_count(3)
        assert sorted(unsent.all_inner_texts()) == ["Half edited", "Half typed", "Without a signal"]
        assert_accessible(page)

    assert_shown()
    page.reload()
    expect(page.get_by_role("heading", name="Your visit has ended")).to_be_visible()
    assert_shown()
    page.goto(link)
    assert_shown()
    button(page, "Sign out").click()
    page.wait_for_url("**/sign-in/**")
    assert "Half typed" not in page.content()


def test_a_half_written_action_item_stays_with_its_item(site, team, visit, review):
    go(team, review, 0)
    chair = visit(site, "engineer", f"/reviews/{review['id']}/")
    what = chair.get_by_role("dialog").get_by_label("What")
    button(details(chair), "Add an action item").click()
    what.fill("Take a core")
    chair.get_by_label("Who", exact=True).select_option(label="inspector")
    chair.get_by_label("By when").fill("2030-05-01")
    chair.keyboard.press("Escape")
    button(chair, "Next").click()
    at_item(chair, "Pier")
    button(details(chair), "Add an action item").click()
    expect(what).to_have_value("")

    go(team, review, 0)
    chair.goto(f"{site.url}/reviews/{review['id']}/")
    at_item(chair, "Girder")
    button(details(chair), "Add an action item").click()
    expect(what).to_have_value("Take a core")
    button(chair, "Save").click()
    expect(chair.get_by_role("dialog")).to_have_count(0)
    (action,) = team.viewer.get(f"action-items/?review={review['id']}")["results"]
    saved = (action["item"], action["person"]["name"], action["due"])
    assert saved == (review["agenda"][0], "inspector", "2030-05-01")
    button(details(chair), "Add an action item").click()
    expect(what).to_have_value("")


def test_a_sketch_outlasts_a_reload_and_goes_with_its_comment(site, team, visit, bridge_file):
    inspection = team.engineer.inspection(bridge_file)["id"]
    finding = team.inspector.post("findings/", inspection=inspection, type="1303")["id"]
    page = visit(site, "owner", f"/inspections/{inspection}/?finding={finding}")
    settle(page)
    button(page, "Sketch").click()
    box = page.locator(".comment-sketch.active").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x - 100, y)
    page.mouse.down()
    page.mouse.move(x + 100, y + 50, steps=4)
    page.mouse.up()
    page.reload()
    kept = page.get_by_text("Your sketch is kept, and goes with it.")
    expect(kept).to_be_visible()
    button(page, "Send").click()
    expect(button(page, "Show the sketch")).to_be_visible()
    expect(kept).to_have_count(0)
    (comment,) = team.viewer.get(f"inspections/{inspection}/comments/")["results"]
    assert [len(stroke["points"]) for stroke in comment["sketch"]] == [5]
