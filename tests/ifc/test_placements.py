"""Placements that are worked out together, against formulas and against IfcOpenShell."""

import ifcopenshell
import ifcopenshell.util.placement
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from inspections.ifc.frame_arrays import operator_reader
from inspections.ifc.placements import Placements
from inspections.ifc.step import Unsupported
from inspections.ifc.units import Units
from tests.ifc.test_curves import HERE, LINE, segment, station
from tests.support.ifc import IfcText, axes, box, direction, opened, point

SEEDS = range(3)


def matrices(ifc, names, folder):
    with opened(ifc, folder) as file:
        rows = np.array([file[int(name[1:])].row for name in names])
        return Placements(Units(1, 1)).matrices(file, rows)


def random_axes(random):
    turn = Rotation.random(rng=random).as_matrix() * random.uniform(0.1, 5)
    at = random.uniform(-100, 100, 3)
    return [
        axes(*at),
        axes(*at, z=tuple(turn[2]), x=tuple(turn[0])),
        axes(*at[:2], x=tuple(random.normal(size=2))),
    ][random.integers(3)]


@pytest.mark.parametrize("seed", SEEDS)
def test_chains_of_local_placements_are_where_ifcopenshell_puts_them(seed, tmp_path):
    random, ifc, names = np.random.default_rng(seed), IfcText(), ["$"]
    for _ in range(150):
        parent = random.choice(names[-6:])
        names.append(ifc.add(f"IFCLOCALPLACEMENT({parent},{random_axes(random)})"))
    wanted = random.choice(names[1:], 40)
    file = ifcopenshell.file.from_string(str(ifc))
    theirs = [
        ifcopenshell.util.placement.get_local_placement(file.by_id(int(name[1:])))
        for name in wanted
    ]
    assert matrices(ifc, wanted, tmp_path) == pytest.approx(np.array(theirs), abs=1e-8)


def on_helix(radius, grade, distance, offsets):
    """Return the frame on a rising circle that starts along X. `offsets` are ahead, left and up."""
    turn = Rotation.from_euler("ZY", [distance / radius, -np.arctan(grade)]).as_matrix()
    angle, matrix = distance / radius, np.eye(4)
    place = (radius * np.sin(angle), radius * (1 - np.cos(angle)), 20 + grade * distance)
    matrix[:3, :3], matrix[:3, 3] = turn, place + turn @ offsets
    return matrix


@pytest.mark.parametrize("seed", SEEDS)
def test_linear_placements_on_several_curves_follow_the_formula(seed, tmp_path):
    random, ifc = np.random.default_rng(seed), IfcText()
    parent = ifc.add(f"IFCLOCALPLACEMENT($,{axes(10, 20, 30, z=(0, 0, 1), x=(0, 1, 0))})")
    above = np.array([[0, -1, 0, 10], [1, 0, 0, 20], [0, 0, 1, 30], [0, 0, 0, 1]])
    curves = []
    for radius, grade in random.uniform((80, -0.05), (900, 0.05), (4, 2)):
        plan = segment(HERE, f"IFCCIRCLE({HERE},{radius})", 0, 200)
        rise = segment(axes(0, 20, x=(1, grade)), LINE, 0, 201)
        curve = f"IFCGRADIENTCURVE(({rise}),.F.,IFCCOMPOSITECURVE(({plan}),.F.),$)"
        curves.append((ifc.add(curve), radius, grade))
    names, expected = [], []
    for chosen in random.integers(4, size=100):
        curve, radius, grade = curves[chosen]
        distance, (ahead, left, up) = random.uniform(0, 200), random.uniform(-5, 5, 3)
        place = station(curve, distance, f"{left},{up},{ahead}")
        linear = ifc.add(f"IFCLINEARPLACEMENT({parent},{place},$)")
        names.append(ifc.add(f"IFCLOCALPLACEMENT({linear},{axes(0, 0, 1)})"))
        expected.append(above @ on_helix(radius, grade, distance, (ahead, left, up + 1)))
    assert matrices(ifc, names, tmp_path) == pytest.approx(np.array(expected), abs=1e-5)


@pytest.mark.parametrize("schema", ["IFC4X1", "IFC4X2"])
def test_linear_placements_of_the_older_schemas_follow_the_formula(schema, tmp_path):
    random, ifc = np.random.default_rng(0), IfcText(schema)
    curve = ifc.add(f"IFCCIRCULARARCSEGMENT2D({point(0, 0)},0.,200.,150.,.T.)")
    parent = "" if schema == "IFC4X1" else f"IFCLOCALPLACEMENT($,{axes(0, 0, 20)}),"
    names, expected = [], []
    for distance, left, up, angle in random.uniform((0, -5, -5, -2), (200, 5, 5, 3), (60, 4)):
        own = np.eye(4)
        own[:3, :3] = Rotation.from_euler("z", max(angle, 0)).as_matrix()
        turn = f"IFCORIENTATIONEXPRESSION({direction(*own[:3, 1])},{direction(0, 0, 1)})"
        place = f"IFCDISTANCEEXPRESSION({distance},{left},{up},$,.T.)"
        attributes = f"{parent}{curve},{place},{turn if angle > 0 else '$'},$"
        names.append(ifc.add(f"IFCLINEARPLACEMENT({attributes})"))
        expected.append(on_helix(150, 0, distance, (0, left, up - 20 * (not parent))) @ own)
    assert matrices(ifc, names, tmp_path) == pytest.approx(np.array(expected), abs=1e-5)


def test_a_faulty_placement_spoils_only_what_hangs_on_it(tmp_path):
    ifc = IfcText()
    here, unknown = ifc.add(axes(1, 2, 3)), station("IFCFUTURECURVE(1.)", 5)
    faulty = [
        ifc.add(f"IFCLOCALPLACEMENT(#{len(ifc.lines) + 2},{here})"),
        ifc.add(f"IFCLOCALPLACEMENT(#{len(ifc.lines)},{here})"),
        ifc.add(f"IFCLOCALPLACEMENT(#9999,{here})"),
        ifc.add("IFCLOCALPLACEMENT($,IFCAXIS2PLACEMENT3D(IFCCARTESIANPOINT(('a')),$,$))"),
        ifc.add("IFCGRIDPLACEMENT($,$,$)"),
        ifc.add(f"IFCLINEARPLACEMENT($,{unknown},$)"),
    ]
    faulty += [ifc.add(f"IFCLOCALPLACEMENT({parent},{here})") for parent in faulty]
    sound = [
        ifc.add(f"IFCLOCALPLACEMENT(IFCLOCALPLACEMENT($,$),({here}))"),
        ifc.add(f"IFCLINEARPLACEMENT($,{unknown},{here})"),
    ]
    found = matrices(ifc, sound + faulty, tmp_path)
    assert found[:2, :3, 3].tolist() == [[1, 2, 3]] * 2
    assert np.isnan(found[2:]).any(axis=(1, 2)).all()
    with opened(ifc, tmp_path) as file, pytest.raises(Unsupported):
        Placements(Units(1, 1)).matrix(file[int(faulty[0][1:])])


@pytest.mark.parametrize("numbers", ["(1.,$,3.)", "(1.E999,0.,1.)"])
def test_an_element_that_is_placed_by_no_real_number_is_reported(converted, numbers):
    ifc = IfcText()
    faults = {
        "Point": f"IFCCARTESIANPOINT({numbers}),$,$",
        "Direction": f"{point(0, 0, 0)},IFCDIRECTION({numbers}),$",
    }
    for name, given in faults.items():
        place = f"IFCLOCALPLACEMENT($,IFCAXIS2PLACEMENT3D({given}))"
        ifc.element(box(1, 1, 1), name=name, place=place)
    ifc.element(box(1, 1, 1))
    assert converted(ifc).skipped == list(faults)


def test_a_chain_of_any_length_is_followed(converted):
    ifc = IfcText()
    step, place = ifc.add(axes(1, 0, 0)), "$"
    for _ in range(1500):
        place = ifc.add(f"IFCLOCALPLACEMENT({place},{step})")
    ifc.element(box(1, 1, 1), place=place)
    assert converted(ifc).bodies[0].bounds == [1500, 0, 0, 1501, 1, 1]


@pytest.mark.parametrize("seed", SEEDS)
def test_operators_turn_scale_and_mirror(seed, tmp_path):
    random, ifc, expected = np.random.default_rng(seed), IfcText(), {}
    for _ in range(100):
        turn = Rotation.random(rng=random).as_matrix() * (1, random.choice([-1, 1]), 1)
        at, scales = random.uniform(-9, 9, 3), random.uniform(0.5, 2, 3)
        x, y, z = (direction(*axis * random.uniform(0.1, 5)) for axis in turn.T)
        start = f"({x},{y},{point(*at)}"
        ending, used = [
            (f"{start},$,{z})", 1),
            (f"{start},{scales[0]},{z})", scales[0]),
            (f"NONUNIFORM{start},{scales[0]},{z},{scales[1]},{scales[2]})", scales),
            (f"NONUNIFORM{start},{scales[0]},{z},$,{scales[2]})", scales[[0, 0, 2]]),
        ][random.integers(4)]
        name = ifc.add(f"IFCCARTESIANTRANSFORMATIONOPERATOR3D{ending}")
        expected[int(name[1:])] = np.vstack([np.column_stack([turn * used, at]), (0, 0, 0, 1)])
    with opened(ifc, tmp_path) as file:
        read = operator_reader(file)
        for number, matrix in expected.items():
            assert read(file[number]) == pytest.approx(matrix, abs=1e-12)
