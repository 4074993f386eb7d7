"""What a person entered stays, and there and back is the same."""

import pytest

from inspections.models import Observation
from tests.support.backup import approve, dim, problems
from tests.support.files import GIRDER
from tests.support.pdf import text_of
from tests.support.record import (
    edit,
    exported,
    finding_in,
    import_rows,
    mm,
    rate_group,
    rating_of,
    record_of,
    svd,
)
from tests.support.releases import RELEASES


@pytest.fixture
def follow_up(cast, inspection, record, start):
    """A draft with "worse", "unchanged", and a group rated 4 whose finding is not revisited."""
    findings = [record()["id"] for _ in range(3)]
    for finding in findings:
        cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=2)
    later = start("2028-06-01")
    edit(cast.inspector, later, findings[0], outcome="worse", description="Larger")
    edit(cast.inspector, later, findings[1], outcome="unchanged")
    edit(cast.inspector, later, findings[2], part="North end")
    rate_group(cast.inspector, later, findings[2], 4)
    return later, findings, record_of(cast.viewer, later)


def test_a_date_that_is_put_right_leaves_the_record_as_it_was(cast, inspection, follow_up):
    later, _findings, before = follow_up
    approve(cast, inspection)
    cast.inspector.patch(f"inspections/{later}/", date="2016-06-01")
    assert [row["outcome"] for row in record_of(cast.viewer, later)["findings"]] == ["new", "new"]
    assert cast.inspector.patch(f"inspections/{later}/", date="2028-06-01")["rating"] == 4
    assert record_of(cast.viewer, later) == before


def test_so_does_an_earlier_draft_that_is_binned_and_restored(cast, inspection, follow_up):
    later, _findings, before = follow_up
    cast.inspector.post(f"inspections/{later}/submit/")
    cast.inspector.delete(f"inspections/{inspection}/")
    cast.inspector.post("bin/restore/", kind="inspection", id=inspection)
    assert record_of(cast.viewer, later) == before


def test_so_do_earlier_findings_that_are_removed_and_restored(cast, inspection, follow_up):
    later, findings, before = follow_up
    for finding in findings:
        cast.inspector.delete(f"findings/{finding}/?inspection={inspection}")
        cast.inspector.post(f"findings/{finding}/restore/", inspection=inspection)
    assert record_of(cast.viewer, later) == before


def test_a_change_reaches_through_every_later_draft_at_once(cast, inspection, record, start):
    later = [start("2028-06-01"), start("2030-06-01"), start("2032-06-01")]
    cast.inspector.post("groups/", inspection=inspection, findings=[record()["id"]], rating=4)
    assert [rating_of(cast.viewer, visit) for visit in later] == [4, 4, 4]


def test_values_entered_on_findings_that_are_not_revisited_outlast_an_earlier_change(
    cast, structure, inspection, german_scheme, record, start
):
    findings = [record(severity=svd(1, 0, 2), description="Spall")["id"] for _ in range(3)]
    later = start("2028-06-01")
    rows = exported(cast.inspector, later)
    for row in rows[:2]:
        row.update(S="3", D="3")
    import_rows(cast.inspector, structure, later, rows)
    parts = [{"id": findings[2], "revision": 1, "part": "North end"}]
    cast.inspector.post("findings/bulk-edit/", inspection=later, findings=parts)
    raised = rating_of(cast.viewer, later)
    for finding in findings:
        edit(cast.inspector, inspection, finding, description="Put right", part="South end")
    shown = record_of(cast.viewer, later)
    assert shown["rating"] == raised > 3
    assert [(row["outcome"], row["part"], row["description"]) for row in shown["findings"]] == [
        ("seen", "", "Spall"),
        ("seen", "", "Spall"),
        ("not_revisited", "North end", "Put right"),
    ]


def test_not_revisited_and_undo_keep_what_was_drawn_and_measured(
    cast, model, inspection, record, start
):
    def draw(visit, depth_m):
        corners = [[1, 0, 3.2], [2, 0, 3.2], [2, 0, 3.8]]
        spall = {"kind": "spall", "element": GIRDER, "points": corners, "depth_m": depth_m}
        revision = finding_in(cast.viewer, visit, finding)["revision"]
        body = {"inspection": visit, "revision": revision, "shapes": [spall]}
        cast.inspector.call("put", f"findings/{finding}/shapes/", body)

    finding = record(measurements=[mm("Width", 1)])["id"]
    draw(inspection, 0.06)
    later = start("2028-06-01")
    draw(later, 0.09)
    edit(cast.inspector, later, finding, outcome="worse", measurements=[mm("Width", 2)])
    before = record_of(cast.viewer, later)
    carried = edit(cast.engineer, later, finding, outcome="not_revisited")
    assert (carried["shapes"][0]["depth_m"], carried["drawn_on"]) == (0.06, "2026-06-01")
    edit(cast.engineer, later, finding, outcome="worse")
    assert record_of(cast.viewer, later) == before
    # Whoever finds it unchanged speaks of what they were shown.
    edit(cast.engineer, later, finding, outcome="not_revisited")
    unchanged = edit(cast.engineer, later, finding, outcome="unchanged")
    assert unchanged["measurements"] == [mm("Width", 1)]


def test_an_edit_that_is_undone_is_carried_again(cast, inspection, record, start):
    finding = record(description="Spall", measurements=[mm("Width", 1)])["id"]
    later = start("2028-06-01")
    before = record_of(cast.viewer, later)
    edit(cast.inspector, later, finding, description="Wrong", measurements=[mm("Width", 2)])
    old = {"description": "Spall", "measurements": [mm("Width", 1)], "outcome": "not_revisited"}
    edit(cast.inspector, later, finding, **old)
    assert record_of(cast.viewer, later) == before
    assert edit(cast.inspector, later, finding, outcome="seen")["description"] == "Spall"


def test_each_measurement_knows_from_when_it_dates(cast, inspection, record, start):
    finding = record(measurements=[mm("Width", 0.4), mm("Length", 900)])["id"]
    later, last = start("2028-06-01"), start("2030-06-01")
    edit(cast.inspector, later, finding, measurements=[mm("Width", 0.4), mm("Length", 950)])

    def days(visit):
        dated = finding_in(cast.viewer, visit, finding)["carried_from"]
        return [dated.get(f"measurements.{name}") for name in ("Width", "Length")]

    assert (days(later), days(last)) == (["2026-06-01", None], ["2026-06-01", "2028-06-01"])
    report = " ".join(text_of(cast.viewer.get(f"inspections/{later}/report.pdf")).split())
    assert "Measured Length: 950 mm Measured in 2026 Width: 0.4 mm" in report
    cast.inspector.patch(f"inspections/{inspection}/", date="2025-05-05")
    assert days(later) == ["2025-05-05", None]
    edit(cast.inspector, later, finding, confirmed=["measurements.Width"])
    assert (days(later), days(last)) == ([None, None], ["2028-06-01"] * 2)


def test_a_record_of_0_1_0_learns_what_was_entered(transactional_db):
    dim("restore", RELEASES[0] / "backup.tar")
    first, carried = Observation.objects.filter(removed=False).order_by("inspection__date")
    keys = ["description", "measurements.Width", "position", "shapes", "type"]
    assert (first.entered, first.carried_from) == (keys, {})
    assert (carried.entered, carried.carried_from) == ([], dict.fromkeys(keys, "2021-05-04"))
    assert (first.inspection.rating, carried.inspection.rating, problems()) == (3, 3, [])


def test_a_renamed_groups_rating_still_follows_the_earlier_one(cast, inspection, record, start):
    finding = record()["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=3)
    later = start("2028-06-01")
    (group,) = record_of(cast.viewer, later)["groups"]
    cast.inspector.patch(f"groups/{group['id']}/", revision=1, name="Pier")
    rate_group(cast.inspector, inspection, finding, 5)
    now = record_of(cast.viewer, later)
    assert (now["rating"], now["groups"][0]["name"]) == (5, "Pier")
