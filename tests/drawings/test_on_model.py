"""Our own drawings of a model, and a user's that are tied to it.

The bridge has one span of 20 m along X, and is 10 m wide. Its girders lie at Y = 2.4 and -2.4,
from Z = 5 to 6, under a slab that ends at Z = 6.25.
"""

import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from inspections.geometry import view_frames
from inspections.geometry.drawing_marks import Page
from inspections.geometry.view_frames import VIEWS, Frame
from inspections.jobs.runner import run_job
from inspections.messages import BadInput
from inspections.models import IfcModel, Job, Observation
from tests.support.backup import problems
from tests.support.marks import Marked, approve_rated, mark, start, stored_drawing
from tests.support.meshes import add_mesh, finished, wall

#: The sheet's plan has 50 pixels a metre, with the bridge's start at (0.25, 0.5).
PLAN = [
    {"at": [0.25, 0.5], "position": [0, 0, 0]},
    {"at": [0.75, 0.25], "position": [20, 5, 9]},
]


@pytest.fixture
def bare(cast):
    return cast.engineer.post("structures/", name="Drawn")["id"]


def run_jobs(structure):
    while job := Job.objects.filter(structure=structure, status="queued").first():
        run_job.call(job.pk)


def give_model(cast, structure, **changed):
    design = {"spans": [20], "width_m": 10, "section": "rectangle", **changed}
    model = cast.engineer.post(f"structures/{structure}/generate-model/", **design)
    run_jobs(structure)
    return model["id"]


def draw(cast, structure):
    cast.inspector.post(f"structures/{structure}/draw-model/")
    run_jobs(structure)
    return views_of(cast, structure)


def views_of(cast, structure):
    rows = cast.viewer.list(f"structures/{structure}/drawings/")
    return {row["view"]: row for row in rows if row["current"] and row["view"]}


def uv(view, *position):
    return Frame.of(view["frames"][0]).on_page(np.array(position, float)).tolist()


def found(cast, inspection, *marks, **more):
    body = {"inspection": inspection, "type": "1303", "on_drawings": list(marks), **more}
    return Marked(cast, cast.inspector.post("findings/", **body))


def element_named(cast, structure, name):
    rows = cast.viewer.list(f"structures/{structure}/elements/")
    return next(row["global_id"] for row in rows if row["name"] == name)


def place(finding, inspection):
    row = finding.at(inspection)
    return row["element_name"], row["position"] and pytest.approx(row["position"], abs=1e-3)


def tie(cast, drawing, pairs=PLAN, view="plan", status=None):
    return cast.inspector.post(f"drawings/{drawing}/tie/", status, view=view, pairs=pairs)


def test_marks_on_our_drawings_are_places_and_follow_the_model(cast, bare):
    assert "no model" in cast.inspector.post(f"structures/{bare}/draw-model/", 409)["detail"]
    give_model(cast, bare)
    views, inspection = draw(cast, bare), start(cast, bare, "2026-05-01")
    assert list(views) == list(VIEWS)
    assert draw(cast, bare) == views
    right, underside = views["right"], views["underside"]

    reply = cast.viewer.client.get(f"/api/v1/drawings/{right['id']}/original/")
    picture = Image.open(io.BytesIO(reply.getvalue()))
    greys = [picture.getpixel(np.multiply(uv(right, 9, 0, z), picture.size)) for z in (5.5, 3)]
    assert greys[0] < greys[1] == 255

    for view, name, position in (
        ("plan", "Kerb left, span 1", [8, 4.5, 6.47]),
        ("underside", "Girder 1, span 1", [8, 2.4, 5]),
        ("right", "Girder 2, span 1", [8, -2.65, 5.5]),
        ("left", "Girder 1, span 1", [8, 2.65, 5.5]),
    ):
        point = mark(views[view]["id"], uv(views[view], *position))
        assert place(found(cast, inspection, point), inspection) == (name, position)
    line = mark(underside["id"], uv(underside, 4, 0, 0), uv(underside, 10, 0, 0))
    crack = found(cast, inspection, line)
    assert place(crack, inspection) == ("Deck slab, span 1", [7, 0, 6])
    assert crack.at(inspection)["normal"] == [0, 0, -1]
    assert crack.lengths(inspection) == [pytest.approx(6)]

    give_model(cast, bare, spans=[26], girder_depth_m=1.4)
    revised = views_of(cast, bare)["underside"]
    assert (revised["replaces"], revised["revision"]) == (underside["id"], 2)
    (moved,) = crack.at(inspection)["on_drawings"]
    assert moved["drawing"] == revised["id"]
    assert moved["points"][0] == pytest.approx(uv(revised, 4, 0, 0), abs=1e-6)
    assert place(crack, inspection) == ("Deck slab, span 1", [7, 0, 6.4])
    assert problems() == []


def test_a_mark_and_its_place_move_together_and_there_and_back_is_the_same(cast, bare):
    give_model(cast, bare)
    view, inspection = draw(cast, bare)["underside"], start(cast, bare, "2026-05-01")
    spall = found(cast, inspection)

    def put(*position):
        spall.change(inspection, on_drawings=[mark(view["id"], uv(view, *position))])
        return place(spall, inspection)

    assert put(8, 2.4, 0) == ("Girder 1, span 1", [8, 2.4, 5])
    assert put(9, 0, 0) == ("Deck slab, span 1", [9, 0, 6])
    spall.change(inspection, on_drawings=[])
    assert place(spall, inspection) == (None, None)

    put(9, 0, 0)
    spall.change(inspection, position=[12, 1, 6])
    assert spall.at(inspection)["on_drawings"][0]["points"] == [pytest.approx(uv(view, 12, 1, 6))]
    spall.change(inspection, on_drawings=[])
    assert place(spall, inspection) == ("Deck slab, span 1", [12, 1, 6])
    assert put(3, -2.4, 0) == ("Girder 2, span 1", [3, -2.4, 5])
    spall.change(inspection, on_drawings=[])
    assert place(spall, inspection) == ("Deck slab, span 1", [12, 1, 6])


def test_marks_move_over_when_a_model_arrives_and_back_without_the_tie(cast, bare):
    sheet, inspection = stored_drawing(cast, bare), start(cast, bare, "2026-05-01")
    on_kerb, in_title = (
        found(cast, inspection, mark(sheet, at)) for at in ((0.5, 0.275), (0.9, 1))
    )
    beside = found(cast, inspection, mark(sheet, (0.5, 0.245)))
    assert "no model" in tie(cast, sheet, status=409)["detail"]
    give_model(cast, bare)
    girder = element_named(cast, bare, "Girder 2, span 1")
    named = found(cast, inspection, mark(sheet, (0.5, 0.62)), element=girder)
    placed = found(cast, inspection, mark(sheet, (0.5, 0.5)), element=girder, position=[3, -2.4, 5])
    columns = ("element", "position", "normal", "on_drawings", "shape_history", "outcome")
    before = list(Observation.objects.order_by("id").values(*columns))

    assert "two or more" in tie(cast, sheet, PLAN[:1], status=400)["detail"]
    tied = tie(cast, sheet)
    assert (tied["placed"], tied["unplaced"]) == (4, [in_title.at(inspection)["number"]])
    assert place(on_kerb, inspection) == ("Kerb left, span 1", [10, 4.5, 6.47])
    assert beside.at(inspection)["element_name"] == "Kerb left, span 1"
    assert place(named, inspection) == ("Girder 2, span 1", [10, -2.4, 6])
    assert place(placed, inspection) == ("Girder 2, span 1", [3, -2.4, 5])

    tie(cast, sheet, [{**pair, "at": [pair["at"][0] - 0.05, pair["at"][1]]} for pair in PLAN])
    assert place(on_kerb, inspection) == ("Kerb left, span 1", [12, 4.5, 6.47])
    assert tie(cast, sheet, [])["drawing"]["frames"] == []
    assert list(Observation.objects.order_by("id").values(*columns)) == before


def test_an_approved_record_stays_and_next_year_has_the_places(cast, bare):
    sheet, first = stored_drawing(cast, bare), start(cast, bare, "2021-05-01")
    spall = found(cast, first, mark(sheet, (0.5, 0.275)))
    approve_rated(cast, first)
    give_model(cast, bare)
    tie(cast, sheet)
    second = start(cast, bare, "2026-05-01")
    assert place(spall, first) == (None, None)
    assert place(spall, second) == ("Kerb left, span 1", [10, 4.5, 6.47])
    assert spall.at(second)["outcome"] == "not_revisited"
    assert problems() == []


def test_a_tie_goes_with_the_marks_to_a_revision(cast, bare):
    give_model(cast, bare)
    old, inspection = stored_drawing(cast, bare), start(cast, bare, "2026-05-01")
    tie(cast, old)
    new = stored_drawing(cast, bare, (1000, 1200), replaces=old)
    pairs = [
        {"source": [0, 0], "target": [0.5, 1 / 12]},
        {"source": [1, 1], "target": [0, 11 / 12]},
    ]
    cast.inspector.post(f"drawings/{new}/move-marks/", pairs=pairs)
    spall = found(cast, inspection, mark(new, (0.3625, 0.5)))
    assert place(spall, inspection) == ("Kerb left, span 1", [10, 4.5, 6.47])


GIRDER, SLAB = "Girder 2, span 1", "Deck slab, span 1"


@pytest.fixture
def tied(cast, bare):
    """A sheet whose plan is tied to the model. The right girder lies at v = 0.62."""
    sheet = stored_drawing(cast, bare)
    give_model(cast, bare)
    tie(cast, sheet)
    return sheet


def undone(finding, inspection, **values):
    """Make a change and return the place then. Undo must leave the row as it was."""
    rows = Observation.objects.filter(finding=finding.id, inspection=inspection)
    columns = ("element", "position", "normal", "on_drawings", "entered")
    before, key = rows.values(*columns).get(), str(rows.get().revision)
    finding.change(inspection, client_key=key, **values)
    meanwhile = place(finding, inspection)
    finding.change(inspection, undoes=key)
    assert rows.values(*columns).get() == before
    return meanwhile


def test_naming_the_element_later_and_undoing_each_step(cast, bare, tied):
    inspection, girder = start(cast, bare, "2026-05-01"), element_named(cast, bare, GIRDER)
    spall = found(cast, inspection, mark(tied, (0.5000001, 0.62)))
    on_girder = (GIRDER, [10, -2.4, 6])
    # The form clears the position with it, and the API need not.
    assert undone(spall, inspection, element=girder, position=None, normal=None) == on_girder
    assert undone(spall, inspection, element=girder, position=[3, -2.4, 5])[1] == [3, -2.4, 5]
    spall.change(inspection, on_drawings=[])
    assert place(spall, inspection) == (None, None)
    spall.change(inspection, on_drawings=[mark(tied, (0.5, 0.62))])
    spall.change(inspection, element=girder)
    assert place(spall, inspection) == on_girder
    further = [mark(tied, (0.55, 0.62))]
    assert undone(spall, inspection, on_drawings=further) == (GIRDER, [12, -2.4, 6])

    spall.change(inspection, position=[3, -2.4, 5], normal=[0, 0, -1])
    assert undone(spall, inspection, on_drawings=further)[1] != [3, -2.4, 5]


def test_a_place_that_a_mark_gave_is_no_conflict(cast, bare, tied):
    inspection, girder = start(cast, bare, "2026-05-01"), element_named(cast, bare, GIRDER)
    nowhere = {"element": None, "position": None, "normal": None}
    from_phone = found(cast, inspection, mark(tied, (0.5, 0.62)))
    from_phone.change(inspection, base=nowhere, **{**nowhere, "element": girder})
    by_two = found(cast, inspection)
    seen = by_two.at(inspection)["revision"]
    by_two.change(inspection, on_drawings=[mark(tied, (0.5, 0.62))])
    by_two.change(inspection, revision=seen, element=girder)
    for finding in (from_phone, by_two):
        assert place(finding, inspection) == (GIRDER, [10, -2.4, 6])
    by_two.change(inspection, 409, revision=seen, element=element_named(cast, bare, SLAB))


def test_next_year_a_place_still_follows_its_mark_on_the_named_element(cast, bare, tied):
    first, girder = start(cast, bare, "2021-05-01"), element_named(cast, bare, GIRDER)
    spall = found(cast, first, mark(tied, (0.5, 0.62)), element=girder)
    approve_rated(cast, first)
    second = start(cast, bare, "2026-05-01")
    assert "position" in spall.at(second)["carried_from"]
    assert undone(spall, second, on_drawings=[mark(tied, (0.55, 0.62))]) == (GIRDER, [12, -2.4, 6])
    tie(cast, tied, [{**pair, "at": [pair["at"][0] + 0.05, pair["at"][1]]} for pair in PLAN])
    assert place(spall, second) == (GIRDER, [8, -2.4, 6])
    assert place(spall, first) == (GIRDER, [10, -2.4, 6])
    assert problems() == []


def test_a_model_that_only_marks_have_reached_can_be_removed(cast, bare, tied):
    inspection, (model,) = start(cast, bare, "2026-05-01"), IfcModel.objects.all()
    spall = found(cast, inspection, mark(tied, (0.5, 0.62)))
    named = found(cast, inspection, mark(tied, (0.5, 0.5)), element=element_named(cast, bare, SLAB))
    cast.engineer.delete(f"models/{model.pk}/", 409)
    named.change(inspection, element=None)
    cast.engineer.delete(f"models/{model.pk}/")
    assert place(spall, inspection) == place(named, inspection) == (None, None)


def test_marks_that_move_to_a_tied_revision_become_places(cast, bare):
    give_model(cast, bare)
    old, inspection = stored_drawing(cast, bare), start(cast, bare, "2026-05-01")
    spall = found(cast, inspection, mark(old, (0.5, 0.275)))
    tie(cast, new := stored_drawing(cast, bare, replaces=old))
    cast.inspector.post(f"drawings/{new}/move-marks/")
    assert place(spall, inspection) == ("Kerb left, span 1", [10, 4.5, 6.47])
    cast.inspector.delete(f"drawings/{new}/move-marks/")
    assert place(spall, inspection) == (None, None)


def test_marks_stay_on_their_side_when_the_bridge_is_counted_from_its_other_end(cast, bare):
    give_model(cast, bare)
    right, inspection = draw(cast, bare)["right"], start(cast, bare, "2026-05-01")
    spall = found(cast, inspection, mark(right["id"], uv(right, 8, 0, 5.5)))
    cast.engineer.post(f"structures/{bare}/roles/", backwards=True)
    run_jobs(bare)
    left = draw(cast, bare)["left"]
    assert (left["name"], left["replaces"]) == ("Left elevation", right["id"])
    (moved,) = spall.at(inspection)["on_drawings"]
    assert moved["drawing"] == left["id"]
    assert moved["points"] == [pytest.approx(uv(left, 8, 0, 5.5), abs=1e-6)]


def test_marks_stay_on_their_spots_of_a_mesh_that_is_scaled_and_turned(cast, bare):
    model = add_mesh(cast.engineer, bare, wall(scale=2))
    right, inspection = draw(cast, bare)["right"], start(cast, bare, "2026-05-01")
    crack = found(cast, inspection, mark(right["id"], uv(right, 1, 0, 1), uv(right, 5, 0, 1)))
    for frame, view, ends in (
        ({"unit_m": 0.5, "turn_deg": 90}, "right", [[0, 0.5, 0.5], [0, 2.5, 0.5]]),
        ({"turn_deg": 0, "up": "-y"}, "plan", [[0.5, 0.5, 0], [2.5, 0.5, 0]]),
    ):
        model = finished(cast.engineer, cast.engineer.post(f"models/{model['id']}/frame/", **frame))
        run_jobs(bare)
        now, (line,) = views_of(cast, bare)[view], crack.at(inspection)["on_drawings"]
        assert line["drawing"] == now["id"]
        assert line["points"] == [pytest.approx(uv(now, *end), abs=1e-5) for end in ends]
        assert crack.lengths(inspection) == [pytest.approx(2)]
        assert place(crack, inspection)[1] == np.mean(ends, axis=0).tolist()
    crack.change(inspection, on_drawings=[])
    assert place(crack, inspection) == (None, None)
    tie(cast, stored_drawing(cast, bare))
    assert "tied" in cast.engineer.delete(f"models/{model['id']}/", 409)["detail"]


@pytest.mark.parametrize(
    ("known", "former", "drawn"),
    [(None, 180, 180), (None, 90, 90), (None, 30, 0), (2, 0, 0), (178, 0, 180), (10, 0, 10)],
)
def test_a_model_is_drawn_again_in_the_same_direction_if_that_will_do(known, former, drawn):
    def way(degrees):
        return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees)), 0])

    corners = np.array([[0, 0, 0], [20, 0, 0], [20, 10, 0], [0, 10, 0.0]])
    chosen = view_frames.direction_to_draw(corners, known and way(known), way(former))
    assert chosen == pytest.approx(way(drawn))


@pytest.mark.parametrize(
    ("pairs", "words"),
    [
        (PLAN[:1], "two or more"),
        ([PLAN[0], {"at": [0.7, 0.5], "position": [0, 0, 7]}], "well apart"),
        ([*PLAN, {"at": [0.3, 0.9], "position": [15, 0, 0]}], "disagree"),
    ],
)
def test_pairs_that_give_no_tie(pairs, words):
    with pytest.raises(BadInput, match=words):
        view_frames.tie(Page(2000, 1000, None), "plan", np.array([1.0, 0, 0]), pairs)


@given(
    view=st.sampled_from(VIEWS),
    bearing=st.floats(0, 6.3),
    turn=st.floats(0, 6.3),
    mirrored=st.booleans(),
)
def test_three_pairs_tie_a_sheet_however_it_lies(view, bearing, turn, mirrored):
    along, page = np.array([np.cos(bearing), np.sin(bearing), 0]), Page(3000, 2000, None)
    seen = np.array([[-12, 1, 3], [14, 0, -2], [2, 6, 0], [-5, -4, 9.0]])
    positions = seen @ view_frames.directions(view, along) + (2_600_000, 1_200_000, 500)
    pixels = (seen[:, :2] @ (1, -1j if mirrored else 1j)) * 40 * np.exp(1j * turn) + 1500 + 1000j
    points = np.column_stack([pixels.real / 3000, pixels.imag / 2000])
    pairs = [{"at": points[n].tolist(), "position": positions[n].tolist()} for n in range(3)]
    frame = Frame.of(view_frames.tie(page, view, along, pairs))
    assert frame.on_page(positions[3]) == pytest.approx(points[3], abs=1e-6)
