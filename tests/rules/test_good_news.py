"""A step that makes the record look better as a side effect says so, first and at approval."""

import pytest

from tests.support.calls import Caller
from tests.support.record import edit, import_rows, rate_group, rating_of, record_of, svd


@pytest.fixture
def careful(cast):
    """The inspector, asking to be asked first, as the browser does."""
    caller = Caller(cast.inspector.user)
    caller.client.credentials(HTTP_X_ASK_FIRST="1")
    return caller


@pytest.fixture
def rated(cast, inspection, record):
    """A finding in a group of class 4, and one in a group of class 2."""
    findings = [record()["id"], record()["id"]]
    for finding, rating in zip(findings, (4, 2), strict=True):
        cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=rating)
    return findings


def told_at_approval(cast, inspection):
    improvements = cast.owner.get(f"inspections/{inspection}/changes/")["improvements"]
    return [(one["cause"], one["by"], *one["effects"]) for one in improvements]


def test_a_merge_into_a_better_group(cast, careful, inspection, rated):
    merge, before = {"outcome": "merged", "merged_into": rated[1]}, record_of(careful, inspection)
    effects = ["The structure goes from 4 to 2.", "Finding 1 goes from 4 to 2."]
    asked = edit(careful, inspection, rated[0], 409, **merge)
    assert asked["code"] == "improves"
    assert asked["effects"] == [f"Inspection of 2026-06-01: {effect}" for effect in effects]
    assert record_of(careful, inspection) == before
    edit(cast.inspector, inspection, rated[0], **merge)
    assert told_at_approval(cast, inspection) == [("Merging findings", "inspector", *effects)]
    edit(careful, inspection, rated[0], outcome="new")
    assert told_at_approval(cast, inspection) == []


def test_a_chain_of_merges_is_no_good_news(cast, careful, inspection, rated, record):
    edit(careful, inspection, rated[1], outcome="merged", merged_into=rated[0])
    worst = record()["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[worst], rating=5)
    edit(careful, inspection, rated[0], outcome="merged", merged_into=worst)
    assert told_at_approval(cast, inspection) == []


def test_nobody_is_asked_about_bad_news_or_about_what_they_do_on_purpose(
    cast, careful, inspection, rated
):
    edit(careful, inspection, rated[1], outcome="merged", merged_into=rated[0])
    rate_group(careful, inspection, rated[0], 3)
    careful.post("groups/", inspection=inspection, findings=[rated[0]], rating=3)
    assert (rating_of(careful, inspection), told_at_approval(cast, inspection)) == (3, [])


def test_a_change_in_an_earlier_inspection(cast, careful, inspection, rated, start):
    later = start("2028-06-01")
    assert edit(careful, inspection, rated[0], 409, outcome="repaired")["effects"] == [
        "Inspection of 2028-06-01: The structure goes from 4 to 2.",
        "Inspection of 2028-06-01: No longer open: no. 1 (Spalling).",
    ]
    careful.delete(f"inspections/{inspection}/", 409)
    careful.patch(f"inspections/{later}/", 409, date="2016")
    rate_group(cast.engineer, inspection, rated[0], 3)
    ((cause, by, *effects),) = told_at_approval(cast, later)
    assert (cause, by) == ("A change in another inspection", "engineer")
    assert effects == ["The structure goes from 4 to 3.", "Damage group 1 goes from 4 to 3."]


def test_a_short_table_in_a_main_inspection_names_what_it_closes(cast, structure, rated, start):
    later, row = start("2028-06-01", type="LI1"), {"Number": 2, "Description": "Stain"}
    preview = import_rows(cast.inspector, structure, later, [row], preview=True)
    assert preview["effects"] == [
        "Inspection of 2028-06-01: The structure goes from 4 to 2.",
        "Inspection of 2028-06-01: No longer open: no. 1 (Spalling).",
    ]
    assert told_at_approval(cast, later) == []
    import_rows(cast.inspector, structure, later, [row])
    assert [told[0] for told in told_at_approval(cast, later)] == ["An import"]


def test_the_next_inspection_tells_of_an_engineers_worse_rating(
    cast, careful, structure, inspection, rated, start
):
    override = {"level": "structure", "value": 5, "reason": "Scour at the pier"}
    cast.engineer.post(f"inspections/{inspection}/ratings/", **override)
    cast.inspector.post(f"inspections/{inspection}/submit/")
    asked = careful.post("inspections/", 409, structure=structure, date="2028-06-01")
    assert asked["effects"] == ["Inspection of 2028-06-01: The structure goes from 5 to 4."]
    path = f"inspections/{start('2028-06-01')}/"
    assert cast.viewer.get(f"{path}assessment/")["warnings"][-1] == (
        "On 2026-06-01 an engineer rated the structure 5. That is not carried forward."
    )
    cast.engineer.post(f"{path}ratings/", level="structure", value=4)
    assert "not carried" not in str(cast.viewer.get(f"{path}assessment/")["warnings"])


def test_the_owner_reads_the_value_that_it_has_now(cast, inspection, rated):
    edit(cast.inspector, inspection, rated[0], outcome="merged", merged_into=rated[1])
    rate_group(cast.inspector, inspection, rated[1], 3)
    ((_cause, _by, structure, _finding),) = told_at_approval(cast, inspection)
    assert structure == "The structure goes from 4 to 3."


@pytest.mark.parametrize("in_bulk", [False, True])
def test_removing_the_worst_finding(cast, careful, inspection, rated, in_bulk):
    def remove(person, finding, status=None):
        if in_bulk:
            return person.post(
                "findings/bulk-remove/", status, inspection=inspection, findings=[finding]
            )
        return person.delete(f"findings/{finding}/?inspection={inspection}", status)

    effect = "The structure goes from 4 to 2."
    assert remove(careful, rated[0], 409)["effects"] == [f"Inspection of 2026-06-01: {effect}"]
    remove(cast.inspector, rated[0])
    assert told_at_approval(cast, inspection) == [("Removing findings", "inspector", effect)]
    careful.post(f"findings/{rated[0]}/restore/", inspection=inspection)
    remove(careful, rated[1])
    assert told_at_approval(cast, inspection) == []


def test_setting_a_worse_finding_back_to_not_revisited(
    cast, careful, german_scheme, inspection, record, start
):
    finding, later = record(severity=svd(1, 0, 1))["id"], start("2028-06-01")
    edit(cast.engineer, later, finding, outcome="worse", severity=svd(3, 0, 3))
    ratings = rating_of(careful, later), rating_of(careful, inspection)
    (effect,) = edit(careful, later, finding, 409, outcome="not_revisited")["effects"]
    assert effect.endswith("The structure goes from {:.1f} to {:.1f}.".format(*ratings))
    edit(cast.inspector, later, finding, outcome="not_revisited")
    assert len(told_at_approval(cast, later)) == 1
