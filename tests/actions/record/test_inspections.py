import pytest

from inspections.actions.accounts import accounts
from tests.support.files import image_bytes


@pytest.fixture
def path(inspection):
    return f"inspections/{inspection}/"


@pytest.fixture
def submitted(cast, path, record):
    record()
    cast.engineer.post(f"{path}ratings/", level="structure", value=3)
    return cast.inspector.post(f"{path}submit/")


def test_the_history_shows_who_did_what(cast, path, submitted):
    returned = cast.owner.post(f"{path}return/", reason="Photos are missing")
    assert (returned["status"], returned["return_reason"]) == ("draft", "Photos are missing")
    again = cast.inspector.post(f"{path}submit/")
    assert again["return_reason"] == ""
    approved = cast.owner.post(f"{path}approve/", seq=again["seq"])
    assert (approved["status"], approved["rating"]) == ("approved", 3)
    assert [(e["seq"], e["kind"], e["actor_name"]) for e in cast.viewer.list(f"{path}events/")] == [
        (1, "inspection.started", "inspector"),
        (2, "finding.created", "inspector"),
        (3, "rating.set", "engineer"),
        (4, "inspection.submitted", "inspector"),
        (5, "inspection.returned", "owner"),
        (6, "inspection.submitted", "inspector"),
        (7, "inspection.approved", "owner"),
    ]


def test_a_later_change_of_name_does_not_rewrite_the_history(cast, path):
    accounts.update_profile(cast.inspector.user, "Someone else", "")
    assert cast.viewer.list(f"{path}events/")[0]["actor_name"] == "inspector"


def test_only_an_engineer_changes_a_submitted_inspection(cast, inspection, submitted):
    body = {"inspection": inspection, "type": "1303"}
    assert cast.inspector.post("findings/", 409, **body)["code"] == "locked"
    assert cast.engineer.post("findings/", **body)["number"] == 2


def test_a_change_makes_an_approval_stale(cast, path, submitted):
    cast.engineer.post(f"{path}ratings/", level="structure", value=4)
    assert cast.owner.post(f"{path}approve/", 409, seq=submitted["seq"])["code"] == "stale"


def test_an_event_that_has_not_happened_cannot_be_approved(cast, path, submitted):
    cast.owner.post(f"{path}approve/", 409, seq=submitted["seq"] + 1)


def test_talk_does_not_make_an_approval_stale(cast, inspection, path, submitted):
    cast.engineer.post("reviews/", inspection=inspection)
    cast.engineer.post(f"{path}comments/", text="Fine by me")
    assert cast.owner.post(f"{path}approve/", seq=submitted["seq"])["status"] == "approved"


def test_a_draft_and_an_unrated_inspection_cannot_be_approved(cast, path):
    assert "not been submitted" in cast.owner.post(f"{path}approve/", 409, seq=1)["detail"]
    seq = cast.inspector.post(f"{path}submit/")["seq"]
    assert "no rating" in cast.owner.post(f"{path}approve/", 409, seq=seq)["detail"]


def test_nobody_approves_what_they_submitted(cast, path, submitted):
    accounts.add_user("inspector", "owner", "Roads")
    cast.inspector.post(f"{path}approve/", 403, seq=submitted["seq"])


def test_returning_needs_a_reason(cast, path, submitted):
    assert "reason" in cast.owner.post(f"{path}return/", 400, reason="  ")["fields"]


def test_an_approved_inspection_refuses_every_change_but_not_talk(cast, inspection, path, record):
    engineer = cast.engineer
    finding, gone = record()["id"], record()["id"]
    engineer.delete(f"findings/{gone}/")
    photo = engineer.upload(f"findings/{finding}/photos/", image_bytes())["id"]
    group = engineer.post("groups/", inspection=inspection, findings=[finding], rating=2)["id"]
    rating = engineer.post(f"{path}ratings/", level="structure", value=2)["id"]
    cast.owner.post(f"{path}approve/", seq=engineer.post(f"{path}submit/")["seq"])
    before = engineer.get(f"{path}state/")

    engineer.patch(path, 409, date="2020-01-01")
    engineer.post("findings/", 409, inspection=inspection, type="1303")
    engineer.patch(f"findings/{finding}/", 409, revision=1, description="New")
    engineer.delete(f"findings/{finding}/", 409)
    engineer.post(f"findings/{gone}/restore/", 409)
    engineer.post(f"findings/{gone}/observations/", 409, inspection=inspection)
    engineer.upload(f"findings/{finding}/photos/", image_bytes("red"), status=409)
    engineer.delete(f"photos/{photo}/", 409)
    engineer.post("groups/", 409, inspection=inspection, findings=[finding])
    engineer.patch(f"groups/{group}/", 409, revision=1, name="New")
    engineer.delete(f"groups/{group}/", 409)
    engineer.post(f"{path}ratings/", 409, level="structure", value=2)
    engineer.delete(f"ratings/{rating}/", 409)
    engineer.post(f"{path}submit/", 409)
    cast.owner.post(f"{path}return/", 409, reason="Second thoughts")

    assert engineer.get(f"{path}state/") == before
    assert engineer.post(f"{path}comments/", text="For next time")["text"] == "For next time"


@pytest.mark.parametrize("date", ["0026-06-01", "9999-01-01", "1 June", "2026-02-30", None])
def test_an_impossible_date_is_refused(cast, structure, date):
    assert (
        "date" in cast.inspector.post("inspections/", 400, structure=structure, date=date)["fields"]
    )


def test_what_was_made_by_mistake_can_be_deleted(cast, structure):
    other = cast.engineer.post("structures/", name="By mistake")["id"]
    mistake = cast.inspector.post("inspections/", structure=other, date="2026-06-01")["id"]
    cast.inspector.delete(f"inspections/{mistake}/")
    cast.engineer.delete(f"structures/{other}/")
    assert [row["id"] for row in cast.viewer.list("structures/")] == [structure]


def test_two_people_change_a_visit_or_an_inventory_side_by_side_but_never_blindly(
    cast, structure, inspection
):
    for path, (one, other) in (
        (f"inspections/{inspection}/", ("weather", "equipment")),
        (f"structures/{structure}/", ("road", "material")),
    ):
        cast.engineer.patch(path, **{one: "First"}, seen={one: ""})
        cast.engineer.patch(path, **{other: "Second"}, seen={other: ""})
        refusal = cast.engineer.patch(path, 409, **{one: "Third"}, seen={one: ""})
        assert (refusal["code"], "“First”" in refusal["detail"]) == ("stale", True)
        stored = cast.viewer.get(path)
        assert (stored[one], stored[other]) == ("First", "Second")
