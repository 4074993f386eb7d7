import json
import math

import numpy as np
import pytest
from django.core.management import call_command

from inspections.enrichment.tunnels.drive_file import write_drive
from inspections.exchange.axis_tables import read_axis
from inspections.ifc.sample_machine import write_machine
from inspections.ifc.sample_route import BOUNDARIES_M, GRADIENT, RADIUS_M, point_at, write_route
from inspections.messages import BadInput
from tests.support.exports import errors_of
from tests.support.ifc import IfcText, axes, triangles_of
from tests.support.tunnels import enrich, lining, small_machine, with_axis

STRETCH = math.hypot(1, GRADIENT)


def on_helix(distance):
    return np.array(point_at(distance / STRETCH))


def off_helix(points):
    """How far each is from the route's axis."""
    turn = np.arctan2(points[:, 0], RADIUS_M - points[:, 1])
    aside = np.hypot(points[:, 0], RADIUS_M - points[:, 1]) - RADIUS_M
    return np.hypot(aside, (points[:, 2] - GRADIENT * RADIUS_M * turn) / STRETCH)


def motion_between(before, after):
    """The 4 by 3 matrix that takes one body to the other. It must be rigid."""
    old, new = (triangles_of(body).reshape(-1, 3) for body in (before, after))
    matrix = np.linalg.lstsq(np.insert(old, 3, 1, axis=1), new, rcond=None)[0]
    assert old @ matrix[:3] + matrix[3] == pytest.approx(new, abs=1e-5)
    assert matrix[:3] @ matrix[:3].T == pytest.approx(np.eye(3), abs=1e-5)
    return matrix


@pytest.fixture(scope="module")
def sample(kernels, tmp_path_factory):
    folder = tmp_path_factory.mktemp("drive")
    write_machine(folder / "machine.ifc")
    write_route(folder / "route.ifc")
    return enrich(kernels, folder / "machine.ifc", folder / "route.ifc")


def test_the_exported_machine_stands_correctly_after_100_m_of_a_curve(sample, kernels, tmp_path):
    write_drive(sample.drive(100.0), "Sample", "standard", path := tmp_path / "drive.ifc")
    assert errors_of(path, rules=False) == {}
    exported = enrich(kernels, path)
    placed = {body.global_id: body for body in exported.sources[0].bodies}
    motions = {
        one.name: motion_between(one, placed[one.global_id]) for one in sample.sources[0].bodies
    }

    def where(name, x):
        return np.array([x, 0, 0, 1]) @ motions[name]

    head = [
        name for name, one in sample.named.items() if one.details.get("section") == "IfcTbmHead"
    ]
    for name in head:
        assert motions[name] == pytest.approx(motions["Cutting wheel"], abs=2e-3)
    ends = [("Cutting wheel", 0), ("Tail shield", -9.4)]
    ends += [(f"Gantry {n + 1}", x - 10 * n) for n in range(6) for x in (-18, -27)]
    for name, x in ends:
        assert where(name, x) == pytest.approx(on_helix(100 + x), abs=0.002)
        assert motions[name][1, 2] == pytest.approx(0, abs=1e-6), "It must not roll."
    assert motions["Bogie 6.3"] == pytest.approx(motions["Gantry 6"], abs=2e-3)

    rings = [body for body in placed.values() if body.name.startswith("Generated ring")]
    assert len(rings) == 62, "They end at the jacks, 7 m behind the face."
    reach = off_helix(np.concatenate([triangles_of(body) for body in rings]).reshape(-1, 3))
    assert (reach.min(), reach.max()) == pytest.approx((2.835, 3.15), abs=0.005)
    for body in sample.sources[0].bodies:
        if body.name not in head:
            assert off_helix(triangles_of(placed[body.global_id]).reshape(-1, 3)).max() < 2.835
    assert len(exported.layout["rings"]) == 62
    volumes = [one.layout["excavation_chamber"]["volume_m3"] for one in (sample, exported)]
    assert volumes[1] == pytest.approx(volumes[0], rel=1e-3)
    jack = exported.sources[0].sets_of(exported.named["Thrust jack 1"].step_id)["configurationSet"]
    assert [(one.name, one.value, one.unit) for one in jack] == [("Stroke", 2.2, "m")]


def test_each_change_of_ground_is_where_the_boundary_meets_the_helix(sample):
    state = sample.drive(100.0).state()
    assert {one["layer"]["name"] for one in state["ground"]} == {"Sand"}
    levels = {"invert": -3.3, "axis": 0, "crown": 3.3}
    assert [(one["level"], one["enters"]["name"]) for one in state["changes"][:4]] == [
        *((level, "Clay") for level in levels),
        ("invert", "Marl"),
    ]
    for one in state["changes"]:
        x, _y, z = on_helix(100 + one["ahead_m"])
        boundary = BOUNDARIES_M[one["enters"]["name"] == "Marl"]
        assert x - 10 * (z + levels[one["level"]]) == pytest.approx(boundary, abs=0.1)


def test_a_sparse_table_gives_the_same_drive_and_can_be_driven_backwards(sample):
    points = [list(point_at(at)) for at in (0, 15, 40, 60, 85, 110, 120, 150)]
    assert sample.drive(100.0, points=points).state()["face"] == pytest.approx(
        on_helix(100), abs=0.01
    )
    back = sample.drive(150 * STRETCH - 100, points=points, reverse=True).state()
    assert back["face"] == pytest.approx(on_helix(100), abs=0.01)
    assert back["direction"][0] < -0.9
    with pytest.raises(BadInput, match=r"The axis is only 300\.1 m long"):
        sample.drive(1000.0).state()


def test_the_models_own_rings_are_built_first_and_generated_ones_follow(kernels):
    rings = with_axis(lining(IfcText(), 4, (0, 2.4, 0)), "Tunnelachse", (0, 0, -2), (0, 50, -2))
    found = enrich(kernels, small_machine(unit="mm", way=(0, 0, 1)), rings)
    early, late = (found.drive(driven, above_m=2).state() for driven in (13.0, 20.0))
    counts = [
        (one["model_rings"], len(one["unbuilt"]), one["generated_rings"]) for one in (early, late)
    ]
    assert counts == [(2, 12, 2), (4, 0, 6)]
    assert late["ring_size"] == {"inner_radius_m": 2.7, "outer_radius_m": 3.0, "width_m": 1.2}
    own = found.drive(10.0, "rings-1")
    assert own.state()["face"] == pytest.approx([0, 12.4, 0], abs=0.002)
    assert "5.2 m past the end" in own.warnings[0].text()
    low = found.drive(20.0)
    assert low.state()["model_rings"] == 4
    assert "2.00 m off this axis" in low.warnings[0].text()


def test_labelled_voxels_are_layers(kernels):
    text = IfcText("IFC4X4_DRAFT")
    grid = f"IFCVOXELGRID(10.,20.,5.,4,1,2,({','.join(['.T.'] * 7)},.F.))"
    place = text.add(f"IFCLOCALPLACEMENT($,{axes(0, -10, -6)})")
    unit = text.element(grid, kind="IFCGEOSCIENCEFEATURE", place=place)
    names = ",".join(map(repr, ["Rock"] * 4 + ["Sand", "Sand", "Clay"]))
    shape = f"#{int(unit[1:]) - 1}"
    data = text.add(f"IFCLABELVOXELDATA({text.guid()},$,'Unit',$,$,{place},{shape},$,({names}))")
    text.relate("IFCRELASSIGNSTOPRODUCT", f"({data}),$", unit)
    state = enrich(kernels, text).drive(5.0, points=[[0, 0, 0], [35, 0, 0]]).state()
    assert [one["layer"]["name"] for one in state["ground"]] == ["Sand", "Sand", "Rock"]
    changes = [one for one in state["changes"] if one["level"] == "axis"]
    assert [(one["ahead_m"], one["enters"] and one["enters"]["name"]) for one in changes] == [
        *((15, "Clay"), (25, None))
    ]


@pytest.mark.parametrize(
    "table",
    [
        "x,y,z\n0,0,0\n10.5,0,-1\n10.5,0,-1\n",
        "Achse Süd\n\nStation;Höhe [mm];Rechtswert;Hochwert\n0;0;0;0\n10,55;-1000;10,5;0\n",
        "0 0 0\n10.5  0 -1\n",
        "0 0 0\n10,5 0 -1\n",
        "0;0;0\n10,5;0;-1\n",
        "E (m)\tN (m)\tH (m)\r\n0\t0\t0\r\n10.5\t0\t-1\r\n",
    ],
)
def test_a_table_of_points_is_read_as_people_write_it(tmp_path, table):
    (path := tmp_path / "axis.csv").write_text(table, "utf-8")
    assert read_axis(path) == [[0, 0, 0], [10.5, 0, -1]]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("x,y\n0,0\n1,1\n", "no column for: z"),
        ("x,y,z\n0,0,0\n1,,1\n", "Row 3: A point needs x, y and z"),
        ("x,y,z\n0,0,0\n1,far,1\n", "Row 3: “far” is not a number"),
        ("x,y,z\n1,1,1\n1,1,1\n", "two different points"),
        ("x,y,z\n0,0,0\n20,0,0\n10,0,0\n", "turns back at point 3"),
        ("x,y,z\n0,0,0\n250000,0,0\n", "at most 100 km"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause(tmp_path, table, cause):
    (path := tmp_path / "axis.csv").write_text(table)
    with pytest.raises(BadInput, match=cause):
        read_axis(path)


def test_the_commands_generate_a_machine_and_drive_it(tmp_path, capsys):
    machine, table, out = (tmp_path / name for name in ("m.ifc", "axis.csv", "drive.ifc"))
    call_command("sample_machine", "--out", machine)
    table.write_text("x,y,z\n0,0,0\n0,-200,0\n")
    capsys.readouterr()
    options = ("--points", table, "--out", out, "--form", "paper", "--json")
    call_command("drive", machine, "--driven", "100", *options)
    state = json.loads(capsys.readouterr().out)
    assert (state["face"], len(state["machine"])) == (pytest.approx([0, -100, 0], abs=1e-3), 94)
    assert out.read_text().count("=IFCTBMTHRUSTJACKELEMENT(") == 22
    with pytest.raises(SystemExit, match="2"):
        call_command("drive", machine, "--driven", "nan")
    assert capsys.readouterr().err == "--driven is from 0 to 100000 m.\n"
