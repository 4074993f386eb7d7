"""Marks and their drawings go out by file, and come back in."""

from types import SimpleNamespace

import pytest

from inspections.models import Drawing, MarkMove, Observation
from tests.support.backup import problems
from tests.support.exports import errors_of, import_elsewhere, opened
from tests.support.marks import SCALE, Marked, approve_rated, mark, square, start, stored_drawing
from tests.support.tables import run_import

SIZE = (400, 200)


@pytest.fixture
def plan(cast, structure):
    return stored_drawing(cast, structure, SIZE, scale=SCALE, rotation=90, crop=[0, 0, 0.9, 1])


@pytest.fixture
def crack(cast, record, plan):
    return Marked(cast, record(on_drawings=[mark(plan, (0.1, 0.5), (0.2, 0.5))]))


def exported(person, structure, ending="ifczip"):
    return person.get(f"structures/{structure}/export.{ending}")


def marks_of(structure):
    """List all that the record says of marks, with the drawings' places in their list as ids."""
    places = {row.pk: n for n, row in enumerate(Drawing.objects.filter(structure=structure))}

    def neutral(key):
        return places[int(key.partition(".")[2])]

    rows = Observation.objects.filter(inspection__structure=structure)
    return [
        (
            [{**own, "drawing": places[own["drawing"]]} for own in row.on_drawings],
            row.drawing_quantities,
            {neutral(key) for key in row.entered if key.startswith("on_")},
            {neutral(key): day for key, day in row.carried_from.items() if key.startswith("on_")},
        )
        for row in rows.order_by("inspection__date", "finding__number")
    ]


def drawings_of(person, structure):
    local = ("id", "structure", "replaces", "added_by", "added_at")
    rows = person.list(f"structures/{structure}/drawings/")
    return [{name: value for name, value in row.items() if name not in local} for row in rows]


def other_site(cast, structure):
    """Return the structure's only finding and its inspection, as the outsider has them."""
    people = SimpleNamespace(viewer=cast.outsider, inspector=cast.outsider)
    row = Observation.objects.get(inspection__structure=structure)
    return Marked(people, {"id": row.finding_id}), row.inspection_id


def test_drawings_travel_with_their_marks_revisions_and_moves(
    cast, structure, inspection, record, crack, plan, tmp_path
):
    record(on_drawings=[square(plan, 0.5, 0.5, 0.1)])
    approve_rated(cast, inspection)
    later, revised = (
        start(cast, structure, "2027"),
        stored_drawing(cast, structure, (500, 250), plan),
    )
    cast.inspector.post(f"drawings/{revised}/move-marks/")
    crack.change(later, on_drawings=[mark(revised, (0.1, 0.5), (0.3, 0.5))])
    before, content = marks_of(structure), exported(cast.viewer, structure)

    copy, result = import_elsewhere(cast, content)
    assert "2 drawings are added." in result["notes"] and not result["not_understood"]
    assert marks_of(copy) == before and not result["unused_photos"]
    assert drawings_of(cast.outsider, copy) == drawings_of(cast.viewer, structure)
    old, new = Drawing.objects.filter(structure=copy)
    assert new.replaces == old and MarkMove.objects.get(source=old).target == new
    assert cast.outsider.get(f"drawings/{new.pk}/tiles/0/0/0/")

    for person, target in ((cast.engineer, structure), (cast.outsider, copy)):
        again = run_import(person, target, content)["result"]
        assert {item["action"] for item in again["items"]} == {"same"}
        assert marks_of(target) == before and Drawing.objects.filter(structure=target).count() == 2
    assert problems() == []

    file = opened(content, tmp_path)
    sizes = [amounts.Quantities[0][3] for amounts in file.by_type("IfcElementQuantity")]
    assert sorted(sizes) == pytest.approx([10, 20, 50, 50])
    assert not errors_of(tmp_path / "opened.ifc", rules=False)


def test_two_sites_merge_their_marks_by_drawing(cast, structure, inspection, crack, plan):
    theirs = cast.outsider.post("structures/", name="Test bridge")["id"]
    same_plan = stored_drawing(cast, theirs, SIZE)
    run_import(cast.outsider, theirs, exported(cast.viewer, structure, "ifc"))
    their_crack, their_visit = other_site(cast, theirs)
    assert their_crack.at(their_visit)["on_drawings"] == [mark(same_plan, (0.1, 0.5), (0.2, 0.5))]
    assert their_crack.lengths(their_visit) == [10]

    longer, section = [(0.1, 0.5), (0.4, 0.5)], stored_drawing(cast, structure, (300, 300))
    their_crack.change(their_visit, on_drawings=[mark(same_plan, *longer)])
    ours = [*crack.at(inspection)["on_drawings"], mark(section, (0.5, 0.5))]
    crack.change(inspection, on_drawings=ours)
    run_import(cast.engineer, structure, exported(cast.outsider, theirs, "ifc"))
    assert crack.at(inspection)["on_drawings"] == [mark(plan, *longer), ours[1]]

    their_crack.change(their_visit, on_drawings=[mark(same_plan, (0.9, 0.9))])
    crack.change(inspection, on_drawings=ours)
    result = run_import(cast.engineer, structure, exported(cast.outsider, theirs, "ifc"))["result"]
    (conflict,) = result["conflicts"]
    assert [conflict[name] for name in ("label", "in_file", "in_record")] == [
        "Marks on “Plan”",
        "Point (90% / 90%)",
        "Line 10 m (10% / 50%)",
    ]
    assert crack.at(inspection)["on_drawings"] == ours


def test_each_crop_of_a_page_finds_its_own_on_another_site(cast, structure, crack):
    detail = {"crop": [0.5, 0, 1, 1], "scale": {**SCALE, "length_m": 5}}
    stored_drawing(cast, structure, SIZE, **detail)
    theirs = cast.outsider.post("structures/", name="Test bridge")["id"]
    stored_drawing(cast, theirs, SIZE, **detail)
    run_import(cast.outsider, theirs, exported(cast.viewer, structure, "ifc"))
    their_crack, their_visit = other_site(cast, theirs)
    assert their_crack.lengths(their_visit) == [10]
    assert Drawing.objects.filter(structure=theirs).count() == 2


def test_a_move_reaches_a_site_that_has_both_revisions(cast, structure, inspection, crack, plan):
    approve_rated(cast, inspection)
    start(cast, structure, "2027")
    revised = stored_drawing(cast, structure, (500, 250), plan)
    copy, _result = import_elsewhere(cast, exported(cast.viewer, structure))
    cast.inspector.post(f"drawings/{revised}/move-marks/")
    moved, content = marks_of(structure), exported(cast.viewer, structure, "ifc")
    run_import(cast.outsider, copy, content)
    assert marks_of(copy) == moved
    assert MarkMove.objects.get(source__structure=copy).target.revision == 2
    run_import(cast.engineer, structure, exported(cast.outsider, copy, "ifc"))
    assert marks_of(structure) == moved

    cast.inspector.delete(f"drawings/{revised}/move-marks/")
    undone = marks_of(structure)
    run_import(cast.engineer, structure, content)
    assert marks_of(structure) == undone
    assert not MarkMove.objects.filter(target=revised).exists()


def test_marks_wait_for_their_drawing_and_are_not_lost_meanwhile(cast, structure, crack):
    later = start(cast, structure, "2027")
    before = marks_of(structure)
    copy, result = import_elsewhere(cast, exported(cast.viewer, structure, "ifc"))
    assert "“Plan” is not in the upload" in result["not_understood"][0]["message"]
    assert [marks for marks, *_rest in marks_of(copy)] == [[], []]

    run_import(cast.engineer, structure, exported(cast.outsider, copy, "ifc"))
    assert marks_of(structure) == before and crack.lengths(later) == [10]
    run_import(cast.outsider, copy, exported(cast.viewer, structure))
    assert marks_of(copy) == before


def test_the_table_of_findings_leaves_marks_as_they_are(cast, structure, inspection, crack, plan):
    later = start(cast, structure, "2027")
    table = cast.viewer.get(f"structures/{structure}/export.csv")
    workbook = cast.viewer.get(f"structures/{structure}/export.xlsx")
    crack.change(later, on_drawings=[mark(plan, (0.7, 0.7))])
    before = marks_of(structure)
    for content in (table, workbook, table.replace(b"Spalling,,", b"Spalling,Edited,")):
        run_import(cast.engineer, structure, content)
        assert marks_of(structure) == before
    assert crack.at(inspection)["description"] == "Edited"


def test_a_bcf_file_that_comes_back_adds_no_cut_out_as_a_photo(cast, structure, inspection, crack):
    content = cast.viewer.get(f"inspections/{inspection}/export.bcf")
    before = crack.at(inspection)
    run_import(cast.engineer, structure, content)
    assert crack.at(inspection) == before
    stand_in, visit = other_site(cast, import_elsewhere(cast, content)[0])
    assert stand_in.at(visit)["photos"] == []
