"""Marks on drawings under the rules of the record."""

import json

import pytest

from inspections.models import Drawing, Observation, Seal
from tests.support.backup import problems
from tests.support.marks import SCALE, Marked, approve_rated, mark, square, start, stored_drawing


@pytest.fixture
def plan(cast, structure):
    return stored_drawing(cast, structure, scale=SCALE)


@pytest.fixture
def elevation(cast, structure, plan):
    return stored_drawing(cast, structure, (1000, 500), name="Elevation")


@pytest.fixture
def crack(cast, record, plan, elevation):
    """It is 10 m long on the plan."""
    marks = [mark(plan, (0.1, 0.5), (0.2, 0.5)), mark(elevation, (0.3, 0.3))]
    return Marked(cast, record(on_drawings=marks))


@pytest.fixture
def next_year(cast, structure):
    return lambda date="2027": start(cast, structure, date)


def rescale(cast, drawing, length_m):
    scale = length_m and {**SCALE, "length_m": length_m}
    cast.inspector.patch(f"drawings/{drawing}/", scale=scale)


def test_marks_are_measured_in_pixels_of_a_page_that_is_not_square(record, plan, elevation):
    marks = [
        mark(elevation, (0.1, 0.1), (0.2, 0.2)),
        mark(plan, (0.5, 0.5)),
        mark(plan, (0.1, 0.1), (0.13, 0.18), (0.13, 0.2), kind="line"),
        square(plan, 0.1, 0.1, 0.1),
    ]
    finding = record(on_drawings=marks)
    assert finding["on_drawings"] == [*marks[1:], marks[0]]
    sizes = [(size["length_m"], size["area_m2"]) for size in finding["drawing_quantities"]]
    assert sizes == [(None, None), (5 + 1, None), (None, 10 * 5), (None, None)]


def test_marks_that_make_no_sense_are_refused_with_the_cause(cast, record, plan):
    foreign = stored_drawing(cast, cast.engineer.post("structures/", name="Other")["id"])
    zigzag = [(n / 1000, n % 2) for n in range(500)]
    for marks, cause in [
        ({"drawing": plan}, "as a list"),
        ([mark(plan, (0, 0)), mark(foreign, (0, 0))], "Mark 2 is not on a drawing of this"),
        ([mark("1", (0, 0))], "Mark 1: Name the drawing"),
        ([mark(plan, (0, 0), kind="spall")], "point, line or area"),
        ([mark(plan, (0, 0), kind=["point"])], "point, line or area"),
        ([{"drawing": plan, "kind": "line"}], "list of [u, v]"),
        ([mark(plan, (120, 0.5))], "fractions [u, v] from 0 to 1"),
        ([mark(plan, ("NaN", 0.5))], "fractions [u, v] from 0 to 1"),
        ([mark(plan, (True, 0.5))], "fractions [u, v] from 0 to 1"),
        ([mark(plan, (0.1, 0.5, 0))], "fractions [u, v] from 0 to 1"),
        ([mark(plan, (0, 0), (1, 1), kind="point")], "exactly one"),
        ([mark(plan, (0.5, 0.5), (0.5, 0.5))], "two different points"),
        ([mark(plan, (0, 0), (1, 1), (0, 0))], "three different points"),
        ([mark(plan, (0.1, 0.1), (0.2, 0.2), (0.7, 0.7))], "in one line"),
        ([mark(plan, (0, 0), (1, 1), (1, 0), (0, 1))], "must not cross itself"),
        ([mark(plan, *zigzag, (1, 1), kind="line")], "at most 500 points"),
        ([mark(plan, *zigzag, kind="line")] * 5, "at most 2000 points in all"),
        ([mark(plan, (0, 0))] * 101, "at most 100 marks"),
    ]:
        assert cause in json.dumps(record(on_drawings=marks, status=400), ensure_ascii=False)
    assert not Observation.objects.exists()


def test_marks_are_carried_and_entered_by_drawing(inspection, crack, plan, elevation, next_year):
    later = next_year()
    line, point = crack.at(later)["on_drawings"]
    longer = mark(plan, (0.1, 0.5), (0.25, 0.5))
    changed = crack.change(later, on_drawings=[longer, point])
    assert changed["outcome"] == "not_revisited"
    assert [key for key in changed["carried_from"] if "drawings" in key] == [
        f"on_drawings.{elevation}"
    ]

    put_right = [mark(plan, (0.1, 0.6), (0.2, 0.6)), mark(elevation, (0.4, 0.4))]
    crack.change(inspection, on_drawings=put_right)
    assert crack.at(later)["on_drawings"] == [longer, put_right[1]]
    assert crack.lengths(later) == [15, None]

    crack.change(later, on_drawings=[longer])
    crack.change(inspection, on_drawings=[line, point])
    assert crack.at(later)["on_drawings"] == [longer]


def test_an_undone_change_leaves_the_marks_carried(cast, crack, plan, next_year):
    later = next_year()
    before = crack.at(later)
    crack.change(later, on_drawings=[mark(plan, (0.9, 0.9))], client_key="tap")
    after = crack.change(later, undoes="tap")
    assert after == {**before, "revision": after["revision"]}


def test_two_people_conflict_only_on_the_same_drawing(cast, inspection, crack, plan, elevation):
    seen = crack.at(inspection)
    (line, point), stale = seen["on_drawings"], {"revision": seen["revision"]}
    theirs, mine = mark(plan, (0.6, 0.6)), mark(elevation, (0.7, 0.7))
    cast.engineer.patch(f"findings/{crack.id}/", on_drawings=[theirs, point], **stale)
    merged = crack.change(inspection, on_drawings=[line, mine], **stale)
    assert merged["on_drawings"] == [theirs, mine]

    (conflict,) = crack.change(inspection, 409, on_drawings=[point], **stale)["conflicts"]
    assert conflict["key"] == f"on_drawings.{plan}" and conflict["by"] == "engineer"
    assert (conflict["mine"], conflict["theirs"]) == (None, [theirs])
    chosen = crack.change(inspection, on_drawings=[point], on_conflict="mine", **stale)
    assert chosen["on_drawings"] == [mine]


def test_a_bulk_edit_sets_marks_and_spares_those_that_it_does_not_name(
    cast, inspection, record, crack, plan
):
    other, before = Marked(cast, record()), crack.at(inspection)["on_drawings"]
    edits = [
        {"id": crack.id, "revision": 1, "part": "Deck"},
        {"id": other.id, "revision": 1, "on_drawings": [mark(plan, (0, 0), (0, 0.1))]},
    ]
    cast.inspector.post("findings/bulk-edit/", inspection=inspection, findings=edits)
    assert crack.at(inspection)["on_drawings"] == before and other.lengths(inspection) == [5]


def test_sizes_follow_the_scale_until_the_approval_and_again_in_a_correction(
    cast, inspection, crack, plan, next_year
):
    approve_rated(cast, inspection)
    later, latest = next_year(), next_year("2028")
    crack.change(latest, outcome="unchanged")
    seq = cast.inspector.post(f"inspections/{later}/submit/")["seq"]
    rescale(cast, plan, 100)
    assert [crack.lengths(pk)[0] for pk in (inspection, later, latest)] == [10, 20, 20]
    assert crack.at(later)["outcome"] == "not_revisited"
    events = cast.viewer.list(f"inspections/{later}/events/?after={seq}")
    assert "findings.remeasured" in [event["kind"] for event in events]
    assert cast.owner.post(f"inspections/{later}/approve/", 409, seq=seq)["code"] == "stale"
    assert problems() == []

    cast.engineer.post(f"inspections/{inspection}/correct/", reason="The scale was wrong")
    assert crack.lengths(inspection)[0] == 20


def test_what_comes_back_from_the_bin_has_followed_the_scale(cast, inspection, crack, plan):
    cast.inspector.delete(f"findings/{crack.id}/")
    rescale(cast, plan, 25)
    cast.inspector.post(f"findings/{crack.id}/restore/")
    assert crack.lengths(inspection)[0] == 5
    cast.inspector.delete(f"inspections/{inspection}/?confirm=true")
    rescale(cast, plan, None)
    cast.inspector.post("bin/restore/", kind="inspection", id=inspection)
    assert crack.lengths(inspection)[0] is None


def test_a_measurement_that_was_taken_from_marks_follows_them(cast, inspection, crack, plan):
    def values():
        return [row["value"] for row in crack.at(inspection)["measurements"]]

    taken = {"name": "Length", "value": 10, "unit": "m", "set": "Marked"}
    crack.change(inspection, measurements=[{**taken, "set": ""}, taken])
    rescale(cast, plan, 100)
    assert values() == [10, 20]
    crack.change(inspection, on_drawings=[])
    assert values() == [10]
    crack.change(inspection, on_drawings=[mark(plan, (0, 0), (0.01, 0))])
    assert values() == [10, 2]


@pytest.mark.parametrize(("is_approved", "length_m"), [(False, 20), (True, 10)])
def test_a_carried_measurement_follows_the_scale_only_with_its_own_inspection(
    cast, structure, inspection, record, plan, is_approved, length_m
):
    length = {"name": "Length", "value": 10, "unit": "m", "set": "Marked"}
    area = {"name": "Area", "value": 50, "unit": "m²", "set": "Marked"}
    marks = [mark(plan, (0.1, 0.5), (0.2, 0.5)), square(plan, 0.5, 0.5, 0.1)]
    spall = Marked(cast, record(on_drawings=marks, measurements=[length]))
    if is_approved:
        approve_rated(cast, inspection)
    later = start(cast, structure, "2027")
    spall.change(later, measurements=[length, area])
    rescale(cast, plan, 100)
    seen = spall.at(later)
    assert [row["value"] for row in seen["measurements"]] == [length_m, 200]
    assert seen["carried_from"]["measurements.Marked: Length"] == "2026-06-01"


def test_a_seal_pins_the_marked_drawings(cast, structure, inspection, crack, plan, elevation):
    stored_drawing(cast, structure, name="Not marked")
    cast.inspector.patch(f"drawings/{plan}/", rotation=90, crop=[0, 0, 0.5, 1])
    approve_rated(cast, inspection)
    cast.inspector.patch(f"drawings/{plan}/", name="Renamed", rotation=0, crop=None, scale=None)
    pinned, other = json.loads(Seal.objects.get().snapshot)["drawings"]
    wanted = {"name": "Plan", "page": 1, "rotation": 90, "crop": [0, 0, 0.5, 1], "scale": SCALE}
    assert wanted.items() <= pinned.items() and other["id"] == elevation
    assert pinned["checksum"] == Drawing.objects.get(pk=plan).checksum
    assert problems() == []

    Drawing.objects.filter(pk=plan).update(page=2)
    Observation.objects.update(
        on_drawings=[mark(plan, (0.1, 0.5), (0.2, 0.6)), mark(elevation, (0.3, 0.3))]
    )
    changed_page, moved_mark = problems()
    assert f"drawings[id {plan}].page is 2" in changed_page
    assert "on_drawings[0].points[1][1] is 0.6" in moved_mark


def test_findings_that_are_marked_near_each_other_are_proposed_as_a_group(
    cast, inspection, record, plan, elevation
):
    def marked(*marks, **details):
        return record(on_drawings=marks, part="Deck", **details)["id"]

    # A fraction of 0.03 is 3 m across the plan, and 1.5 m down it.
    near = [
        marked(mark(plan, (0.5, 0.5))),
        marked(mark(plan, (0.5, 0.53)), mark(elevation, (0, 0))),
    ]
    near += [marked(mark(elevation, (0.01, 0))), marked(mark(plan, (0.1, 0.5), (0.49, 0.5)))]
    apart = [marked(mark(plan, (0.53, 0.5))), marked(mark(elevation, (0.5, 0.5)))]
    apart += [marked(mark(plan, (0.9, 0.9)), position=[0, 0, z]) for z in (0, 5)]
    proposals = cast.inspector.list(f"groups/proposals/?inspection={inspection}")
    assert sorted(row["findings"] for row in proposals) == [near, *([pk] for pk in apart)]


def test_a_wide_area_on_a_drawing_shows_that_a_spall_is_large(cast, structure, plan):
    cast.engineer.patch(f"structures/{structure}/", scheme="us")
    visit = cast.inspector.post("inspections/", structure=structure, date="2026")["id"]
    depth = {"name": "Depth", "value": 10, "unit": "mm"}

    def proposal(*marks):
        details = {"type": "1303", "measurements": [depth], "on_drawings": marks}
        return cast.inspector.post("findings/", inspection=visit, **details)["proposal"]

    assert proposal(square(plan, 0, 0, 0.001)) == proposal()
    assert proposal(square(plan, 0, 0, 0.01)) != proposal()
