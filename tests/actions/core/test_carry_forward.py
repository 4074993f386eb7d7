import pytest

from tests.support.files import GIRDER, PIER, image_bytes


@pytest.fixture
def first(cast, inspection, record):
    """Two findings, each in a rated group."""
    width = [{"name": "Width", "value": 0.4, "unit": "mm"}]
    ids = [record(type="1201", description="Crack", measurements=width)["id"], record()["id"]]
    for finding, rating in zip(ids, (4, 2), strict=True):
        cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=rating)
    return ids


@pytest.fixture
def start(cast, structure):
    return lambda date: cast.inspector.post("inspections/", structure=structure, date=date)["id"]


def say(cast, inspection, finding, status=None, **details):
    revision = cast.viewer.get(f"findings/{finding}/?inspection={inspection}")["revision"]
    return cast.inspector.patch(
        f"findings/{finding}/", status, inspection=inspection, revision=revision, **details
    )


def outcomes(cast, inspection):
    state = cast.viewer.get(f"inspections/{inspection}/state/")
    return state["inspection"]["rating"], [one["outcome"] for one in state["findings"]]


def test_what_is_not_revisited_still_counts(cast, first, start):
    second = start("2028-01-01")
    assert outcomes(cast, second) == (4, ["not_revisited"] * 2)
    assert cast.viewer.list(f"findings/?inspection={second}") == []
    assert "Not revisited" in cast.viewer.get(f"inspections/{second}/assessment/")["warnings"][0]


@pytest.mark.parametrize(
    ("outcome", "rating", "states"),
    [
        ("unchanged", 4, ["outdated_with_successor", "current", None]),
        ("worse", 4, ["outdated_with_successor", "current", None]),
        ("not_revisited", 4, ["current", None, None]),
        ("repaired", 2, ["outdated_without_successor", None]),
        ("not_found", 2, ["outdated_without_successor", None]),
        ("merged", 2, ["outdated_with_successor", None]),
    ],
)
def test_each_outcome_and_kubas_states(cast, first, start, outcome, rating, states):
    second, third = start("2028-01-01"), start("2030")
    say(
        cast,
        second,
        first[0],
        outcome=outcome,
        merged_into=first[1] if outcome == "merged" else None,
    )
    assert [outcomes(cast, one)[0] for one in (second, third)] == [rating] * 2
    assert [row["state"] for row in cast.viewer.list(f"findings/{first[0]}/timeline/")] == states


def test_a_later_draft_follows_until_someone_looks(cast, inspection, first, start, record):
    second = start("2028-01-01")
    say(cast, second, first[1], outcome="unchanged")
    for finding in first:
        say(cast, inspection, finding, description="Corrected")
    added = record()["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[added], rating=5)
    rows = cast.viewer.list(f"findings/?inspection={second}&outcome=all")
    assert ([row["description"] for row in rows], outcomes(cast, second)[0]) == (
        ["Corrected", "", ""],
        5,
    )
    cast.inspector.delete(f"findings/{added}/")
    assert outcomes(cast, second) == (4, ["not_revisited", "unchanged"])


def test_a_rating_given_later_is_not_overwritten_by_the_earlier_inspection(
    cast, inspection, first, start
):
    second = start("2028-01-01")
    for visit, value in ((second, 3), (inspection, 5)):
        group = cast.viewer.list(f"groups/?inspection={visit}")[0]["id"]
        cast.inspector.post(
            f"inspections/{visit}/ratings/", level="group", group=group, value=value
        )
    assert outcomes(cast, second)[0] == 3


def test_changing_the_date_changes_what_is_carried(cast, first, start):
    other = start("2028-01-01")
    assert cast.inspector.patch(f"inspections/{other}/", date="2020")["rating"] is None
    assert outcomes(cast, other) == (None, [])
    assert cast.inspector.patch(f"inspections/{other}/", date="2029")["rating"] == 4
    cast.inspector.delete(f"inspections/{other}/")


def test_a_photo_or_a_measurement_means_seen_but_placing_does_not(cast, model, first, start):
    second = start("2028-01-01")
    placed = say(cast, second, first[0], element=GIRDER, position=[1, 0, 3])
    assert (placed["outcome"], placed["measured_on"]) == ("not_revisited", "2026-06-01")
    wider = say(
        cast, second, first[0], measurements=[{"name": "Width", "value": 2.5, "unit": "MM"}]
    )
    assert (wider["outcome"], wider["measured_on"], wider["proposal"]["severity"]) == (
        "seen",
        "",
        {"rating": 4},
    )
    cast.inspector.upload(f"findings/{first[1]}/photos/", image_bytes(), inspection=second)
    assert outcomes(cast, second)[1] == ["seen", "seen"]
    back = say(cast, second, first[0], outcome="not_revisited")
    assert (back["measurements"][0]["value"], back["position"]) == (0.4, [1, 0, 3])


def test_an_open_finding_cannot_vanish_and_a_closed_one_can_return(cast, first, start):
    second = start("2028-01-01")
    cast.inspector.delete(f"findings/{first[0]}/?inspection={second}", 409)
    say(cast, second, first[0], outcome="repaired")
    third = start("2030-01-01")
    assert [row["id"] for row in cast.viewer.list(f"inspections/{third}/earlier/")] == [first[0]]
    assert (
        cast.inspector.post(f"findings/{first[0]}/observations/", inspection=third)["outcome"]
        == "seen"
    )


def test_links_and_outcomes_that_make_no_sense(cast, inspection, first):
    a, b = first
    assert say(cast, inspection, a, part_of=b, causes=[b])["causes"] == [b]
    for finding, details in (
        (b, {"part_of": a}),
        (a, {"causes": [a]}),
        (a, {"part_of": 999}),
        (a, {"outcome": "worse"}),
        (a, {"outcome": "merged"}),
        (a, {"outcome": "merged", "merged_into": a}),
        (a, {"severity": {"S": 1}}),
    ):
        assert say(cast, inspection, finding, 400, **details)["code"] == "invalid"


def test_a_bulk_edit_changes_all_or_none(cast, inspection, first):
    def edit(status, *revisions):
        edits = [
            {"id": pk, "revision": n, "type": "L1.1"}
            for pk, n in zip(first, revisions, strict=True)
        ]
        cast.inspector.post("findings/bulk-edit/", status, inspection=inspection, findings=edits)
        return [row["type"] for row in cast.viewer.list(f"findings/?inspection={inspection}")]

    assert edit(409, 1, 7) == ["1201", "1303"]
    assert edit(204, 1, 1) == ["L1.1", "L1.1"]
    for restore, expected in ((False, (None, [])), (True, (4, ["new", "new"]))):
        cast.inspector.post(
            "findings/bulk-remove/", inspection=inspection, findings=first, restore=restore
        )
        assert outcomes(cast, inspection) == expected


def test_groups_are_proposed_from_nearness_and_process(cast, inspection, record):
    at = [
        ("1204", 0),
        ("L2.5", 1.5),
        ("L2.1", 3),
        ("L3.1", 1),
        ("1303", 4),
        ("1204", 9),
        ("L3.2", 20),
        ("L3.1", 21),
    ]
    ids = [record(type=code, position=[x, 0, 0])["id"] for code, x in at]
    wet = cast.inspector.post("groups/", inspection=inspection, findings=[ids[6]], process="LP5")[
        "id"
    ]
    proposals = cast.viewer.list(f"groups/proposals/?inspection={inspection}")
    assert [
        (p["group"], p["process"], [ids.index(pk) for pk in p["findings"]]) for p in proposals
    ] == [
        (wet, "LP5", [7]),
        (None, "LP1", [0, 1, 2, 4]),
        (None, "LP1", [5]),
        (None, "LP5", [3]),
    ]


def test_a_group_in_a_segment_stays_on_its_element(cast, structure, model, inspection, record):
    segment = cast.inspector.post("segments/", structure=structure, element=GIRDER, name="End")[
        "id"
    ]
    ids = [record(element=element)["id"] for element in (GIRDER, PIER)]
    cast.inspector.post("groups/", 400, inspection=inspection, findings=ids, segment=segment)
    group = cast.inspector.post(
        "groups/", inspection=inspection, findings=ids[:1], segment=segment, impact=2.5
    )
    assert (group["segment_name"], group["impact"]) == ("End", 2.5)
    say(cast, inspection, ids[0], 400, element=PIER)
    cast.inspector.delete(f"segments/{segment}/", 409)


def test_a_sheet_is_carried_until_it_is_saved_and_a_rated_inspection_keeps_its_scheme(
    cast, structure, inspection, start
):
    cast.engineer.patch(f"structures/{structure}/", scheme="us")
    path, row = f"inspections/{inspection}/", {"element": "Deck", "total": 10, "cs1": 7, "cs2": 3}
    cast.inspector.post(f"{path}sheets/", 400, name="elements", rows=[{**row, "cs2": 9}])
    cast.inspector.post(f"{path}sheets/", name="elements", rows=[row], revision=0)
    other = {**row, "cs1": 6, "cs2": 4}
    cast.inspector.post(f"{path}sheets/", 409, name="elements", rows=[other], revision=0)
    later = f"inspections/{start('2028')}/"
    assert cast.viewer.get(later)["rating"] == 90
    assert "not confirmed" in cast.viewer.get(f"{later}assessment/")["warnings"][0]
    cast.engineer.post(f"{later}ratings/", 400, level="structure", value=101, reason="Hm")
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    assert [cast.viewer.get(one)["scheme"] for one in (path, later)] == ["us", "de"]


def test_a_carried_group_that_stays_empty_keeps_its_number(cast, inspection, record, start):
    one, other = record()["id"], record()["id"]
    later = start("2030-01-01")
    cast.inspector.post("groups/", inspection=later, findings=[one])
    cast.inspector.post("groups/", inspection=inspection, findings=[one])
    assert cast.inspector.post("groups/", inspection=later, findings=[other])["number"] == 3
