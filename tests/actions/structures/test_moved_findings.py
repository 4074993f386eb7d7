"""Findings and their shapes, when the model or the finding moves."""

import numpy as np
import pytest

from inspections.jobs.runner import run_job
from inspections.models import Observation
from tests.support import shapes as solids
from tests.support.ifc import IfcText, box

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
