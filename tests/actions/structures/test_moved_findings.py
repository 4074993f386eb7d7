"""Findings, their shapes and their photos, when the model or the finding moves."""

import numpy as np
import pytest

from inspections.actions.core import side_effects
from inspections.jobs.runner import run_job
from inspections.models import Observation
from inspections.queries import moved_shapes
from tests.support import shapes as solids
from tests.support.backup import problems
from tests.support.files import image_bytes
from tests.support.ifc import IfcText, box
from tests.support.record import exported, import_rows

FRONT = [0, -1, 0]


@pytest.fixture
def revise(cast, structure):
    """Upload walls, each given by its GlobalId as the Y of its front and its thickness."""
    uploaded = []

    def upload(**walls):
        ifc = IfcText()
        for name, (y, thickness) in walls.items():
            ifc.element(box(10, thickness, 4, (0, y, 0)), name=name, guid=f"'{name}'")
        more = {"replaces": uploaded[-1]} if uploaded else {}
        model = cast.engineer.upload(f"structures/{structure}/models/", str(ifc).encode(), **more)
        run_job.call(model["job"])
        uploaded.append(model["id"])

    return upload


def spall(y=0):
    points = [[x, y, z] for x, z in ((2, 1), (3, 1), (3, 2), (2, 2))]
    return {"kind": "spall", "points": points, "depth_m": 0.05}


@pytest.fixture
def damaged(cast, record):
    def draw(*shapes):
        finding = record(type="1303", element="wall", position=[2.5, 0, 1.5], normal=FRONT)
        body = {"revision": 1, "shapes": shapes or [spall()]}
        return cast.inspector.call("put", f"findings/{finding['id']}/shapes/", body, None)

    return draw


def place(cast, finding, element, position, status=None, normal=FRONT):
    body = {name: finding[name] for name in ("inspection", "revision")}
    where = {"element": element, "position": position, "normal": normal}
    return cast.inspector.patch(f"findings/{finding['id']}/", status, **body, **where)


def accept(cast, finding, row):
    return place(cast, finding, row["proposal"]["global_id"], row["position"])


def misplaced(cast, inspection):
    return cast.viewer.list(f"inspections/{inspection}/misplaced/")


def lost(cast, inspection):
    totals = cast.viewer.get(f"inspections/{inspection}/quantities/")["elements"]
    return {row["element"]: round(1000 * row["volume_m3"]) for row in totals}


@pytest.mark.parametrize(
    ("before", "after"),
    [((0, 2), (-0.4, 2)), ((0, 0.4), (-0.4, 0.4)), ((0, 2), (-0.4, 2.4))],
    ids=["moved", "moved by its thickness", "thickened"],
)
def test_a_finding_inside_the_concrete_is_listed_and_takes_its_shapes_along(
    cast, inspection, revise, damaged, before, after
):
    revise(wall=before)
    finding = damaged()
    revise(wall=after)
    (row,) = misplaced(cast, inspection)
    assert (row["reason"], row["position"]) == ("moved", pytest.approx([2.5, -0.4, 1.5], abs=0.001))
    moved = accept(cast, finding, row)
    assert moved["shapes"][0]["points"] == pytest.approx(np.array(spall(-0.4)["points"]), abs=0.001)
    assert (lost(cast, inspection), misplaced(cast, inspection)) == ({"wall": 50}, [])


def test_new_global_ids_take_shapes_and_segments_along(
    cast, structure, inspection, revise, damaged
):
    revise(wall=(0, 2))
    notch = solids.obj_bytes(solids.box((5, -0.1, 1), (6, 0.1, 2)))
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", notch, "scan.obj")["id"]
    first, second = damaged(), damaged({"kind": "mesh", "mesh": mesh})
    segment = cast.inspector.post("segments/", structure=structure, name="Foot", element="wall")
    members = [first["id"], second["id"]]
    cast.inspector.post("groups/", inspection=inspection, findings=members, segment=segment["id"])
    revise(anew=(-0.4, 2))
    accept(cast, first, misplaced(cast, inspection)[0])
    place(cast, second, "anew", [5.2, -0.4, 1.2])
    assert (lost(cast, inspection), misplaced(cast, inspection)) == ({"anew": 150}, [])
    (now,) = (row["segment"] for row in cast.viewer.list(f"groups/?inspection={inspection}"))
    segments = {row["id"]: row for row in cast.viewer.list(f"segments/?structure={structure}")}
    assert (segments[now]["name"], segments[now]["element"]) == ("Foot", "anew")
    assert segments[segment["id"]]["element"] == "wall"


def test_shapes_go_to_another_element_and_back_but_stay_for_a_nudge(
    cast, inspection, revise, damaged
):
    revise(wall=(0, 2), other=(20, 2))
    finding = damaged()
    nudged = place(cast, finding, "wall", [2.9, 0, 1.5])
    assert nudged["shapes"] == finding["shapes"]
    assert "do not fit" in str(place(cast, nudged, "wall", [9.99, 0, 3.99], 400))
    behind = place(cast, nudged, "other", [6, 22, 2], normal=[0, 1, 0])
    assert lost(cast, inspection) == {"other": 50}
    assert {round(y, 3) for _x, y, _z in behind["shapes"][0]["points"]} == {22}
    back = place(cast, behind, "wall", [2.9, 0, 1.5])
    assert back["shapes"][0]["points"] == pytest.approx(np.array(spall()["points"]), abs=0.001)


def test_carried_shapes_move_without_counting_as_seen_and_stay_moved(
    cast, structure, inspection, revise, damaged
):
    revise(wall=(0, 2))
    finding = damaged()
    later = cast.inspector.post("inspections/", structure=structure, date="2030-01-01")["id"]
    revise(wall=(-0.4, 2))
    path = f"findings/{finding['id']}/"
    moved = accept(cast, cast.viewer.get(f"{path}?inspection={later}"), *misplaced(cast, later))
    assert (moved["outcome"], moved["drawn_on"]) == (
        "not_revisited",
        cast.viewer.get(f"inspections/{inspection}/")["date"],
    )
    revised = cast.inspector.patch(path, inspection=inspection, revision=2, description="Hollow")
    assert cast.viewer.get(f"{path}?inspection={later}")["shapes"] == moved["shapes"]
    body = {"revision": revised["revision"], "shapes": [{**spall(), "depth_m": 0.08}]}
    cast.inspector.call("put", f"{path}shapes/", {"inspection": inspection, **body}, None)
    assert (lost(cast, later), misplaced(cast, later)) == ({"wall": 80}, [])


def test_shapes_that_were_left_behind_are_listed_and_can_follow(cast, inspection, revise, damaged):
    revise(wall=(0, 2))
    finding = damaged()
    revise(wall=(-0.4, 2))
    Observation.objects.update(position=[2.5, -0.4, 1.5])
    (row,) = misplaced(cast, inspection)
    assert row["reason"] == "shapes"
    accept(cast, finding, row)
    assert (lost(cast, inspection), misplaced(cast, inspection)) == ({"wall": 50}, [])


CRACK = {"kind": "crack", "points": [[16, 24], [48, 24]], "widths_px": [0, 0], "seen": "faint"}


def photograph(cast, finding, element="wall", y=0, colour="red"):
    """Place a photo of 2 by 1.5 m, with a crack of 1 m."""
    pairs = [
        {"pixel": [64 * u, 48 * v], "position": [1.5 + 2 * u, y, 2.5 - 1.5 * v], "element": element}
        for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]
    photo = cast.inspector.upload(f"findings/{finding['id']}/photos/", image_bytes(colour), "a.jpg")
    layers = {"revision": 1, "marks": [CRACK], "placement": {"pairs": pairs}}
    return cast.inspector.patch(f"photos/{photo['id']}/layers/", **layers)


def crack_on_model(cast, photo):
    line = cast.inspector.post(f"photos/{photo['id']}/line/", points=CRACK["points"])
    return line["element"], np.round(line["points"], 2).tolist()


@pytest.mark.parametrize("successor", ["wall", "anew"])
def test_a_placed_photo_follows_a_revision(cast, inspection, revise, record, successor):
    revise(wall=(0, 2))
    finding = record(element="wall", position=[2.5, 0, 1.5], normal=FRONT)
    photo = photograph(cast, finding)
    revise(**{successor: (-0.4, 2)})
    (row,) = misplaced(cast, inspection)
    assert row["photos"] == [photo["id"]]
    (moved,) = accept(cast, finding, row)["photos"]
    assert crack_on_model(cast, photo) == (successor, [[2, -0.4, 1.75], [3, -0.4, 1.75]])
    assert moved["marks"][0]["length_mm"] == pytest.approx(1000, abs=0.5)
    assert cast.viewer.get(moved["placement"]["decal_url"])["origin"][1] == pytest.approx(
        -0.4, 0.01
    )
    assert (misplaced(cast, inspection), problems()) == ([], [])


def test_a_photo_that_was_left_behind_is_listed(cast, inspection, revise, record):
    revise(wall=(0, 2), other=(20, 2))
    finding = record(element="wall", position=[2.5, 0, 1.5], normal=FRONT)
    photo = photograph(cast, finding, "other", y=20)
    revise(wall=(0, 2), other=(19.6, 2))
    (row,) = misplaced(cast, inspection)
    assert (row["reason"], row["photos"]) == ("photos", [photo["id"]])
    accept(cast, finding, row)
    assert (crack_on_model(cast, photo)[1][0], misplaced(cast, inspection)) == ([2, 19.6, 1.75], [])


def test_a_photo_and_its_traced_line_go_with_their_finding_and_back(cast, revise, record):
    revise(wall=(0, 2), other=(20, 2), third=(40, 2))
    finding = record(element="wall", position=[2.5, 0, 1.5], normal=FRONT)
    photo, elsewhere = photograph(cast, finding), photograph(cast, finding, "third", 40, "blue")
    drawn = cast.inspector.post(f"photos/{photo['id']}/draw-crack/", points=CRACK["points"])
    nudged = place(cast, drawn, "wall", [2.6, 0, 1.5])
    assert nudged["photos"] == [photo, elsewhere]
    # The line has room here, and the photo has not.
    assert "placed photos" in str(place(cast, nudged, "wall", [9.5, 0, 1.5], 400))
    behind = place(cast, nudged, "other", [6, 22, 2], normal=[0, 1, 0])
    line = np.round(behind["shapes"][0]["points"], 2).tolist()
    assert crack_on_model(cast, photo) == ("other", line) and line[0] == [6.6, 22, 2.25]
    assert behind["photos"][1] == elsewhere
    back = place(cast, behind, "wall", [2.6, 0, 1.5])
    assert back["photos"][0]["placement"]["pairs"] == photo["placement"]["pairs"]
    assert problems() == []


def test_what_fits_only_at_its_place_on_the_element_returns_the_same_way(cast, revise, damaged):
    revise(wall=(0, 2), other=(20, 2))
    finding = damaged()
    photo = photograph(cast, finding)
    at_the_edge = place(cast, finding, "other", [0.6, 20, 1.5])
    assert crack_on_model(cast, photo) == ("other", [[2, 20, 1.75], [3, 20, 1.75]])
    back = place(cast, at_the_edge, "wall", [2.5, 0, 1.5])
    assert crack_on_model(cast, photo) == ("wall", [[2, 0, 1.75], [3, 0, 1.75]])
    assert back["shapes"][0]["points"] == pytest.approx(np.array(spall()["points"]), abs=0.001)


def test_an_import_takes_a_photo_along(cast, structure, inspection, revise, record):
    revise(wall=(0, 2), other=(20, 2))
    photo = photograph(cast, record(element="wall"))
    (row,) = exported(cast.inspector, inspection)
    moved = {name: "other" if cell == "wall" else cell for name, cell in row.items()}
    import_rows(cast.inspector, structure, inspection, [moved])
    assert crack_on_model(cast, photo) == ("other", [[2, 20, 1.75], [3, 20, 1.75]])


def test_a_marker_is_put_right_anywhere_on_a_mesh(cast, structure, revise, damaged):
    revise(wall=(0, 2))
    groove = solids.obj_bytes(solids.box((1, -0.1, 1.4), (4, 0.1, 1.6)))
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", groove, "scan.obj")["id"]
    finding = damaged({"kind": "mesh", "mesh": mesh})
    assert place(cast, finding, "wall", [3.9, 0, 1.5])["shapes"] == finding["shapes"]


def test_shapes_are_moved_before_the_lock_is_taken(
    cast, structure, inspection, revise, damaged, monkeypatch
):
    revise(wall=(0, 2), other=(20, 2))
    first, second = damaged(), damaged()
    later = cast.inspector.post("inspections/", structure=structure, date="2030-01-01")["id"]
    following, locked = moved_shapes.following, []

    def watched(*arguments):
        locked.append(side_effects.is_under_way())
        return following(*arguments)

    monkeypatch.setattr(moved_shapes, "following", watched)
    seq = cast.viewer.get(f"inspections/{inspection}/")["seq"]
    there = {"element": "other", "position": [2.5, 20, 1.5], "normal": FRONT}
    edits = [{"id": row["id"], "revision": row["revision"], **there} for row in (first, second)]
    edits[1]["position"] = [6.5, 20, 1.5]
    cast.inspector.post("findings/bulk-edit/", inspection=inspection, findings=edits)
    assert lost(cast, later) == {"other": 100}
    assert cast.viewer.get(f"inspections/{inspection}/")["seq"] == seq + 1
    place(cast, {**first, "revision": first["revision"] + 1}, "wall", [2.5, 0, 1.5])
    assert (lost(cast, later), locked) == ({"other": 50, "wall": 50}, [False] * 3)
