"""Marks move to a drawing's new revision, and back."""

import numpy as np
import pytest

from inspections.models import Observation
from tests.support.backup import problems
from tests.support.marks import SCALE, Marked, approve_rated, mark, start, stored_drawing

#: The new page shows the old one turned clockwise, half as large, and 100 pixels further down.
TURNED = (1000, 1200)
PAIRS = [
    {"source": [0, 0], "target": [0.5, 1 / 12]},
    {"source": [1, 1], "target": [0, 11 / 12]},
]


@pytest.fixture
def old(cast, structure):
    return stored_drawing(cast, structure, scale=SCALE)


@pytest.fixture
def crack(cast, record, old):
    return Marked(cast, record(on_drawings=[mark(old, (0.1, 0.5), (0.2, 0.5))]))


@pytest.fixture
def visit(cast, structure):
    return lambda year: start(cast, structure, year)


def route(drawing):
    return f"drawings/{drawing}/move-marks/"


def drawings_of(crack, *inspections):
    return [[mark["drawing"] for mark in crack.at(pk)["on_drawings"]] for pk in inspections]


def record_now():
    names = ("on_drawings", "drawing_quantities", "entered", "carried_from", "outcome")
    return list(Observation.objects.order_by("id").values(*names))


def test_marks_move_with_a_shifted_sheet_and_keep_their_sizes(
    cast, structure, inspection, crack, old
):
    new = stored_drawing(cast, structure, TURNED, replaces=old)
    waiting = {"source": old, "findings": 1, "is_moved": False, "needs_pairs": True}
    assert cast.viewer.get(route(new)) == waiting
    moved = cast.inspector.post(route(new), pairs=PAIRS)
    assert moved == {"findings": 1, "left_behind": [], "residual_px": 0, "took_scale": True}
    (line,) = crack.at(inspection)["on_drawings"]
    assert line["drawing"] == new
    assert np.allclose(np.multiply(line["points"], TURNED), [[250, 200], [250, 300]])
    assert crack.lengths(inspection) == [pytest.approx(10)]
    assert cast.viewer.get(route(new)) == waiting | {
        "findings": 0,
        "is_moved": True,
        "needs_pairs": False,
    }


def test_approved_marks_stay_and_move_when_they_are_carried(
    cast, structure, inspection, crack, old, visit
):
    approve_rated(cast, inspection)
    second = stored_drawing(cast, structure, replaces=old)
    assert cast.inspector.post(route(second))["findings"] == 1
    third = stored_drawing(cast, structure, TURNED, replaces=second)
    assert cast.inspector.post(route(third), pairs=PAIRS)["findings"] == 1
    later = visit("2027")
    assert drawings_of(crack, inspection, later) == [[old], [third]]
    carried = crack.change(later, outcome="unchanged")
    assert carried["carried_from"][f"on_drawings.{third}"] == "2026-06-01"
    (change,) = cast.viewer.get(f"inspections/{later}/changes/")["findings"]
    assert change["change"] == "unchanged" and problems() == []

    cast.inspector.delete(route(second), 409)
    cast.inspector.delete(route(third))
    assert drawings_of(crack, inspection, later) == [[old], [second]]


def test_there_and_back_is_the_same(cast, structure, inspection, record, crack, old, visit):
    redrawn, unmarked, seen = (
        Marked(cast, record(on_drawings=[mark(old, (0.3, n / 7))])) for n in range(3)
    )
    approve_rated(cast, inspection)
    later, latest = visit("2027"), visit("2028")
    redrawn.change(later, on_drawings=[mark(old, (1 / 3, 0.9))])
    unmarked.change(later, on_drawings=[])
    seen.change(later, outcome="worse")
    before, new = record_now(), stored_drawing(cast, structure, TURNED, replaces=old)

    cast.inspector.post(route(new), pairs=PAIRS)
    for finding in (crack, redrawn, seen):
        assert drawings_of(finding, inspection, later, latest) == [[old], [new], [new]]
    assert drawings_of(unmarked, later, latest) == [[], []]
    assert crack.at(later)["outcome"] == "not_revisited"
    assert f"on_drawings.{new}" not in redrawn.at(later)["carried_from"]

    other_way = [{**PAIRS[0], "target": [0.6, 0.1]}, {**PAIRS[1], "target": [0.1, 0.9]}]
    assert cast.inspector.post(route(new), pairs=other_way)["findings"] == 3
    cast.inspector.delete(route(new))
    assert record_now() == before
    assert cast.viewer.get(f"drawings/{new}/")["scale"] is None


def test_what_people_entered_on_the_new_revision_stays(
    cast, structure, inspection, record, crack, old
):
    new = stored_drawing(cast, structure, replaces=old)
    both = Marked(cast, record(on_drawings=[mark(old, (0.5, 0.5)), mark(new, (0.6, 0.6))]))
    off_page = Marked(cast, record(on_drawings=[mark(old, (0.5, 0.5)), mark(old, (0.95, 0.5))]))
    shifted = [{"source": [u, u], "target": [u + 0.1, u]} for u in (0, 0.5, 0.8)]
    assert cast.inspector.post(route(new), pairs=shifted)["left_behind"] == [2, 3]
    assert drawings_of(both, inspection) + drawings_of(off_page, inspection) == [
        [old, new],
        [old, old],
    ]

    from_a_phone = Marked(cast, record(on_drawings=[mark(old, (0.5, 0.5))]))
    assert cast.inspector.post(route(new))["findings"] == 1
    assert from_a_phone.at(inspection)["on_drawings"] == [mark(new, (0.6, 0.5))]

    crack.change(inspection, on_drawings=[mark(new, (0.2, 0.5), (0.4, 0.5))])
    cast.inspector.delete(route(new))
    assert drawings_of(from_a_phone, inspection) == [[old]]
    assert drawings_of(crack, inspection) == [[new]] and crack.lengths(inspection) == [20]


def test_pairs_that_cannot_be_right_are_refused(cast, structure, inspection, crack, old):
    assert "no earlier revision" in cast.inspector.post(route(old), 409)["detail"]
    new = stored_drawing(cast, structure, TURNED, replaces=old)
    for pairs, cause in [
        ([], "differ in shape"),
        (PAIRS[:1], "two or more pairs"),
        ([PAIRS[0], {**PAIRS[1], "source": [0.001, 0]}], "well apart"),
        ([*PAIRS, {"source": [1, 0], "target": [0.9, 0.1]}], "do not agree"),
    ]:
        assert cause in cast.inspector.post(route(new), 400, pairs=pairs)["detail"]
    assert drawings_of(crack, inspection) == [[old]]


def test_corrected_pairs_correct_the_scale_that_the_move_gave(
    cast, structure, inspection, record, crack, old
):
    new = stored_drawing(cast, structure, replaces=old)
    halved = [{"source": [u, u], "target": [u / 2, u / 2]} for u in (0, 1)]
    cast.inspector.post(route(new), pairs=halved)
    since = Marked(cast, record(on_drawings=[mark(new, (0.5, 0.5), (0.6, 0.5))]))
    right = [{"source": [u, u], "target": [u, u]} for u in (0, 1)]
    assert cast.inspector.post(route(new), pairs=right)["took_scale"]
    assert crack.lengths(inspection) == since.lengths(inspection) == [pytest.approx(10)]
