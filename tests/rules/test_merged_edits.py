"""Edits merge by value, from the API and from a table."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inspections.merging import merge_values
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

values = st.dictionaries(st.sampled_from("abcd"), st.integers(0, 2))


@given(values, values, values)
def test_only_two_different_changes_to_one_value_conflict(base, mine, theirs):
    for on_conflict, winner in (("mine", mine), ("theirs", theirs)):
        merged, clashes = merge_values(base, mine, theirs, on_conflict)
        clashing = {clash.key for clash in clashes}
        for key in "abcd":
            changes = {side.get(key) for side in (mine, theirs)} - {base.get(key)}
            assert (key in clashing) == (len(changes) == 2)
            expected = winner.get(key) if key in clashing else next(iter(changes), base.get(key))
            assert merged.get(key) == expected


@pytest.fixture
def crack(german_scheme, record):
    return record(severity=svd(1, 0, 1), measurements=[mm("Width", 1), mm("Length", 500)])["id"]


def test_two_people_change_different_values_of_one_finding(cast, inspection, crack):
    theirs = [mm("Width", 1), mm("Length", 700), mm("Depth", 5)]
    edit(cast.engineer, inspection, crack, severity=svd(1, 3, 1), measurements=theirs)
    mine = {"severity": svd(1, 0, 2), "measurements": [mm("Width", 2), mm("Length", 500)]}
    merged = edit(cast.inspector, inspection, crack, revision=1, **mine)
    assert merged["severity"] == svd(1, 3, 2)
    assert merged["measurements"] == [mm("Width", 2), mm("Length", 700), mm("Depth", 5)]


@pytest.mark.parametrize(("choice", "stability"), [("mine", 2), ("theirs", 3)])
def test_a_conflict_shows_both_and_costs_only_that_value(
    cast, inspection, crack, choice, stability
):
    edit(cast.engineer, inspection, crack, severity=svd(3, 0, 1))
    edit(cast.inspector, inspection, crack, part="North")
    mine = {"revision": 1, "severity": svd(2, 0, 2), "description": "Wider"}
    (conflict,) = edit(cast.inspector, inspection, crack, 409, **mine)["conflicts"]
    assert [conflict[name] for name in ("key", "mine", "theirs", "by")] == [
        "severity.S",
        2,
        3,
        "engineer",
    ]
    assert conflict["at"] == cast.viewer.list(f"inspections/{inspection}/events/")[-2][
        "at"
    ].replace("Z", "+00:00")
    now = edit(cast.inspector, inspection, crack, on_conflict=choice, **mine)
    assert (now["severity"], now["description"], now["part"]) == (
        svd(stability, 0, 2),
        "Wider",
        "North",
    )


@pytest.mark.parametrize(
    ("theirs", "mine", "outcome"),
    [
        ({"description": "Wider"}, "worse", "worse"),
        ({"outcome": "worse"}, "seen", "worse"),
        ({"outcome": "worse"}, "not_revisited", "worse"),
        ({"description": "Wider"}, "repaired", None),
        ({"outcome": "worse"}, "unchanged", None),
    ],
)
def test_outcomes_conflict_only_where_they_contradict(cast, crack, start, theirs, mine, outcome):
    later = start("2028-06-01")
    edit(cast.engineer, later, crack, **theirs)
    answer = edit(cast.inspector, later, crack, None if outcome else 409, revision=1, outcome=mine)
    assert answer.get("outcome") == outcome


def test_going_back_to_not_revisited_sets_nobody_elses_work_aside(cast, crack, start):
    later = start("2028-06-01")
    seen = edit(cast.inspector, later, crack, outcome="seen")["revision"]
    edit(cast.engineer, later, crack, description="Wider")
    edit(cast.inspector, later, crack, 409, revision=seen, outcome="not_revisited")


def test_groups_and_measures_merge_too(cast, inspection, record):
    first, second, third = (record()["id"] for _ in range(3))
    group = cast.inspector.post("groups/", inspection=inspection, findings=[first])["id"]
    cast.engineer.patch(f"groups/{group}/", revision=1, name="Bearing", findings=[first, second])
    merged = cast.inspector.patch(f"groups/{group}/", revision=1, name="", findings=[first, third])
    assert (merged["name"], merged["findings"]) == ("Bearing", [first, second, third])
    fields = {"description": "Mend", "urgency": "short", "cost": 10.5}
    path = f"measures/{cast.inspector.post('measures/', inspection=inspection, **fields)['id']}/"
    cast.engineer.patch(path, revision=1, cost=20)
    assert cast.inspector.patch(path, revision=1, **fields | {"description": "Seal"})["cost"] == 20
    cast.inspector.patch(path, 409, revision=1, cost=30)


def test_an_export_that_comes_back_changes_only_what_was_edited_in_it(
    cast, structure, inspection, crack, record
):
    other = record(severity=svd(1, 0, 1), description="Spall")["id"]
    rows = exported(cast.inspector, inspection)
    edit(cast.engineer, inspection, crack, severity=svd(3, 0, 1), description="On screen")
    rows[0]["Width [mm]"], rows[1]["D"] = "2", "3"
    preview = import_rows(cast.inspector, structure, inspection, rows, preview=True)
    shown = ("subject", "label", "before", "after")
    assert [[change[name] for name in shown] for change in preview["changes"]] == [
        ["Finding 1", "Width", "1 mm", "2 mm"],
        ["Finding 2", "D", "1", "3"],
    ]
    import_rows(cast.inspector, structure, inspection, rows)
    rows[1]["D"] = "2"
    assert import_rows(cast.inspector, structure, inspection, rows)["conflicts"] == []
    first, second = (finding_in(cast.viewer, inspection, pk) for pk in (crack, other))
    assert (first["severity"], first["description"]) == (svd(3, 0, 1), "On screen")
    assert (first["measurements"][0]["value"], second["severity"]["D"]) == (2, 2)


def test_a_table_that_conflicts_leaves_the_record_unless_the_file_is_chosen(
    cast, structure, inspection, crack
):
    (row,) = exported(cast.inspector, inspection)
    edit(cast.engineer, inspection, crack, severity=svd(3, 0, 1))
    row.update(S="2", Part="North")
    (conflict,) = import_rows(cast.inspector, structure, inspection, [row])["conflicts"]
    shown = [conflict[name] for name in ("subject", "label", "in_file", "in_record", "by")]
    assert shown == ["Finding 1", "S", "2", "3", "engineer"]
    now = finding_in(cast.viewer, inspection, crack)
    assert (now["severity"]["S"], now["part"]) == (3, "North")
    import_rows(cast.inspector, structure, inspection, [row], file_wins=True)
    assert finding_in(cast.viewer, inspection, crack)["severity"]["S"] == 2


def test_a_table_without_a_version_replaces_only_what_is_carried(
    cast, structure, inspection, crack, start
):
    later = start("2028-06-01")
    edit(cast.engineer, later, crack, severity=svd(3, 0, 1))
    rows = [{"Number": 1, "Description": "Typed up", "S": 2, "V": 1, "D": 1}]
    (conflict,) = import_rows(cast.inspector, structure, later, rows)["conflicts"]
    assert [conflict[name] for name in ("label", "in_file", "in_record")] == ["S", "2", "3"]
    now = finding_in(cast.viewer, later, crack)
    assert (now["description"], now["severity"]) == ("Typed up", svd(3, 1, 1))
    import_rows(cast.inspector, structure, later, rows, file_wins=True)
    assert finding_in(cast.viewer, later, crack)["severity"] == svd(2, 1, 1)


def test_a_table_without_a_version_leaves_a_rating_that_was_given(
    cast, structure, inspection, record
):
    cast.inspector.post("groups/", inspection=inspection, findings=[record()["id"]], rating=4)
    result = import_rows(cast.inspector, structure, inspection, [{"Number": 1, "Rating": 2}])
    assert [(row["in_file"], row["in_record"]) for row in result["conflicts"]] == [("2", "4")]
    assert record_of(cast.viewer, inspection)["rating"] == 4


def test_an_unchanged_export_undoes_no_rating_removal_or_new_finding(
    cast, structure, inspection, record, start
):
    first, second = record()["id"], record(position=[1 / 3, 2 / 7, 2600000.123456789])["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[first, second], rating=2)
    later = start("2028-06-01", type="LI1")
    own = cast.inspector.post("findings/", inspection=later, type="1303")["id"]
    rows = exported(cast.inspector, later)
    rows[1]["X"] = f"{1 / 3:.15g}"
    rate_group(cast.engineer, later, first, 5)
    cast.engineer.delete(f"findings/{own}/?inspection={later}")
    record()
    before = record_of(cast.viewer, later)
    result = import_rows(cast.inspector, structure, later, rows)
    assert (result["changes"], result["conflicts"], result["effects"]) == ([], [], [])
    assert record_of(cast.viewer, later) == before


@pytest.mark.parametrize("numbered", [True, False])
def test_mending_one_rows_text_leaves_its_groups_rating(cast, structure, inspection, numbered):
    rows = [
        {
            "Number": number if numbered else "",
            "Description": text,
            "Group": "Pier",
            "Rating": rating,
        }
        for number, text, rating in ((1, "Spall", 4), (2, "Stian", 2))
    ]
    import_rows(cast.inspector, structure, inspection, rows)
    rows[1]["Description"] = "Stain"
    import_rows(cast.inspector, structure, inspection, rows)
    assert rating_of(cast.viewer, inspection) == 4
    if numbered:
        rows[0]["Rating"] = 3
        result = import_rows(cast.inspector, structure, inspection, rows)
        assert rating_of(cast.viewer, inspection) == 3
        assert "Damage group 1 (Pier) goes from 4 to 3." in result["effects"][1]


@pytest.mark.parametrize("second", ["inspector", "engineer"])
def test_a_second_copy_of_an_export_does_not_revert_the_first(
    cast, structure, inspection, record, second
):
    for finding in (record(), record()):
        cast.inspector.post("groups/", inspection=inspection, findings=[finding["id"]], rating=2)
    copies = exported(cast.viewer, inspection), exported(cast.viewer, inspection)
    for number, (person, rows) in enumerate(zip(("inspector", second), copies, strict=True)):
        rows[number].update(Description=f"Edit {number}", Rating="4")
        assert import_rows(getattr(cast, person), structure, inspection, rows)["conflicts"] == []
    record_now = record_of(cast.viewer, inspection)
    assert [row["description"] for row in record_now["findings"]] == ["Edit 0", "Edit 1"]
    assert [rating["value"] for rating in record_now["ratings"]] == [4, 4]


def test_a_foreign_table_leaves_what_it_does_not_speak_of(cast, structure, inspection, crack):
    row = {"Number": 1, "Width [mm]": 2}
    import_rows(cast.inspector, structure, inspection, [row], file_wins=True)
    edit(cast.engineer, inspection, crack, description="Typed")
    row |= {"Width [mm]": 3, "Description": "From the table"}
    (conflict,) = import_rows(cast.inspector, structure, inspection, [row])["conflicts"]
    now = finding_in(cast.viewer, inspection, crack)
    assert (conflict["label"], now["description"]) == ("Description", "Typed")
    assert now["measurements"] == [mm("Width", 3), mm("Length", 500)]


def test_a_workbooks_rating_meets_what_happened_to_its_group(cast, structure, inspection, record):
    findings = [record()["id"] for _ in range(4)]
    groups = [
        cast.inspector.post("groups/", inspection=inspection, findings=members, rating=rating)["id"]
        for members, rating in ((findings[:2], 4), (findings[2:3], 2), (findings[3:], None))
    ]
    rows = exported(cast.viewer, inspection)
    cast.engineer.patch(f"groups/{groups[1]}/", revision=1, findings=findings[1:3])
    rate_group(cast.engineer, inspection, findings[3], 4)
    rows[2]["Rating"], rows[3]["Rating"] = "3", "2"
    (conflict,) = import_rows(cast.inspector, structure, inspection, rows)["conflicts"]
    assert [conflict[name] for name in ("subject", "in_file", "in_record")] == [
        "Damage group 3",
        "2",
        "4",
    ]
    assert [rating["value"] for rating in record_of(cast.viewer, inspection)["ratings"]] == [
        4,
        3,
        4,
    ]


def test_a_late_edit_does_not_destroy_work_that_was_set_aside(cast, crack, start):
    later = start("2028-06-01")
    seen = edit(cast.inspector, later, crack, outcome="worse", description="Wider")["revision"]
    edit(cast.engineer, later, crack, outcome="not_revisited")
    late = {"revision": seen, "severity": svd(2, 0, 1)}
    (conflict,) = edit(cast.inspector, later, crack, 409, **late)["conflicts"]
    now = edit(cast.inspector, later, crack, on_conflict="mine", **late)
    assert (conflict["key"], now["outcome"], now["description"]) == ("outcome", "worse", "Wider")
    assert now["severity"] == svd(2, 0, 1)


def test_an_export_does_not_bring_back_what_is_no_longer_carried(cast, structure, crack, start):
    later = start("2028-06-01")
    rows = exported(cast.viewer, later)
    cast.inspector.patch(f"inspections/{later}/", date="2016-06-01")
    import_rows(cast.inspector, structure, later, rows)
    assert record_of(cast.viewer, later)["findings"] == []


@pytest.mark.parametrize("closed", ["repaired", "not_found"])
def test_values_from_the_site_conflict_with_a_finding_closed_meanwhile(cast, crack, start, closed):
    later = start("2028-06-01")
    edit(cast.engineer, later, crack, outcome=closed)
    mine = {"revision": 1, "severity": svd(4, 0, 4)}
    (conflict,) = edit(cast.inspector, later, crack, 409, **mine)["conflicts"]
    assert (conflict["mine"]["outcome"], conflict["theirs"]["outcome"]) == ("seen", closed)
    assert edit(cast.inspector, later, crack, revision=1, part="North")["outcome"] == closed
    assert edit(cast.inspector, later, crack, on_conflict="mine", **mine)["outcome"] == "seen"
    assert rating_of(cast.viewer, later) == 3.8


def test_a_measurement_that_was_found_again_conflicts_with_another_reading(cast, crack, start):
    later = start("2028-06-01")
    edit(cast.engineer, later, crack, confirmed=["measurements.Width"])
    mine = [mm("Width", 2), mm("Length", 600)]
    refused = edit(cast.inspector, later, crack, 409, revision=1, measurements=mine)
    assert [(row["key"], row["by"]) for row in refused["conflicts"]] == [
        ("measurements.Width", "engineer")
    ]
    mine[0] = mm("Width", 1)
    assert edit(cast.inspector, later, crack, revision=1, measurements=mine)["measurements"] == mine


def test_a_foreign_sheet_replaces_what_it_brought_and_nothing_else(cast, structure, start):
    cast.engineer.patch(f"structures/{structure}/", scheme="us")
    inspection = start("2026-06-01")

    def rows(**poor):
        return [
            {"element": code[1:], "total": 10, "cs1": 10 - cs3, "cs2": 0, "cs3": cs3, "cs4": 0}
            for code, cs3 in poor.items()
        ]

    def stored():
        (sheet,) = cast.viewer.get(f"inspections/{inspection}/state/")["sheets"]
        return sheet["rows"]

    import_rows(cast.inspector, structure, inspection, rows(e12=1, e107=1, e205=1))
    import_rows(cast.inspector, structure, inspection, rows(e12=2, e107=1))
    assert stored() == rows(e12=2, e107=1)
    cast.engineer.post(
        f"inspections/{inspection}/sheets/", name="elements", rows=rows(e12=6, e107=1)
    )
    import_rows(cast.inspector, structure, inspection, rows(e12=2, e107=3))
    assert stored() == rows(e12=6, e107=3)
    assert import_rows(cast.inspector, structure, inspection, rows(e12=0, e107=3))["conflicts"]
    assert stored() == rows(e12=6, e107=3)
    import_rows(cast.inspector, structure, inspection, rows(e12=0, e107=3), file_wins=True)
    assert stored() == rows(e12=0, e107=3)
