"""Whatever deserves a second look is named where an inspection is submitted and approved."""

from playwright.sync_api import expect

from tests.support.files import GIRDER, image_bytes
from tests.support.screen import button


def warnings_of(page):
    return page.get_by_role("dialog").locator(".notice.warning")


def test_each_doubt_about_the_rating_is_named(site, team, visit):
    engineer = team.engineer
    inspection = engineer.inspection()["id"]
    path = f"inspections/{inspection}/"
    page = visit(site, "engineer", f"/{path}")
    button(page, "Submit").click()
    expect(warnings_of(page)).to_contain_text(["The structure has no rating."])

    finding = engineer.post("findings/", inspection=inspection, type="1303")["id"]
    group = engineer.post("groups/", inspection=inspection, findings=[finding], rating=4)["id"]
    expect(warnings_of(page)).to_have_text(
        ["This is the proposed rating. No engineer has confirmed it."]
    )
    engineer.post(f"{path}ratings/", level="structure", value=4)
    expect(warnings_of(page)).to_have_count(0)
    engineer.post(f"{path}ratings/", level="structure", value=3, reason="Only local")
    expect(warnings_of(page)).to_have_text(
        [
            "A damage group is rated 4 Poor, which is worse than the structure.",
            "It departs from the proposed rating, which is 4.",
        ]
    )

    photo = {"files": {"file": ("loose.jpg", image_bytes())}, "data": {"inspection": inspection}}
    team.inspector.send("POST", "inbox/", **photo).raise_for_status()
    team.inspector.post(f"{path}submit/")
    team.owner.post("questions/", inspection=inspection, subject="structure", text="Why 3?")
    engineer.post(f"{path}ratings/", level="group", group=group, value=5, reason="Bars show")
    owner = visit(site, "owner", f"/{path}")
    button(owner, "Approve").click()
    expect(warnings_of(owner)).to_contain_text(
        [
            "1 question has no answer.",
            "A rating is older than a change below it.",
            "1 file in the inbox is on no finding",
        ]
    )
    expect(button(owner, "Approve and lock")).to_be_disabled()


def test_an_element_rated_unlike_its_damage_is_named(site, team, visit, bridge_file):
    engineer = team.engineer
    inspection = engineer.inspection(bridge_file)["id"]
    finding = engineer.post("findings/", inspection=inspection, type="1303", element=GIRDER)["id"]
    engineer.post("groups/", inspection=inspection, findings=[finding], rating=4)
    rating = {"level": "element", "element": GIRDER, "value": 3, "reason": "Only its end"}
    engineer.post(f"inspections/{inspection}/ratings/", **rating)
    page = visit(site, "engineer", f"/inspections/{inspection}/")
    button(page, "Submit").click()
    expect(warnings_of(page)).to_contain_text(
        ["is rated 3 Defective, unlike its worst damage group. Reason: Only its end"]
    )
