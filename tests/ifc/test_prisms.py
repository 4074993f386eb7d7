"""Revolutions and extrusions that we draw ourselves, against formulas and against IfcOpenShell."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from inspections.geometry import topology
from tests.ifc.test_engines import PROFILES, TILTED, assert_same_solid, exact
from tests.support.ifc import (
    IfcText,
    axes,
    box,
    direction,
    extrusion,
    listed,
    outline,
    point,
    polyline,
    triangles_of,
    volume,
)


def revolution(profile, centre, axis, angle, position="$"):
    line = f"IFCAXIS1PLACEMENT({point(*centre, 0)},{direction(*axis, 0)})"
    return f"IFCREVOLVEDAREASOLID({profile},{position},{line},{angle})"


def is_closed(body):
    return not any(len(topology.open_edges(part.shape.faces)) for part in body.parts)


@pytest.mark.parametrize(("unit", "metres"), [("m", 1), ("mm", 0.001)])
def test_a_revolution_has_the_volume_that_pappus_gives(converted, unit, metres):
    random, ifc, expected = np.random.default_rng(0), IfcText(unit=unit), {}
    for number in range(30):
        corners, radius = random.uniform(-1, 1, (3, 2)), random.uniform(2, 40)
        heading, sense = random.uniform(0, 7), random.choice([-1, 1])
        angle = random.choice([random.uniform(-6, 6), 2 * np.pi])
        inwards = np.array([np.cos(heading), np.sin(heading)])
        centre, axis = corners.mean(axis=0) + radius * inwards, inwards[::-1] * (sense, -sense)
        solid = revolution(outline(*corners / metres), centre / metres, axis, angle, TILTED)
        ifc.element(solid, name=number)
        expected[str(number)] = abs(np.linalg.det(corners[1:] - corners[0]) / 2 * radius * angle)
    bodies = converted(ifc).named
    found = {name: volume(triangles_of(body)) for name, body in bodies.items()}
    assert found == pytest.approx(expected, rel=2e-3)
    assert all(map(is_closed, bodies.values()))


def test_a_profile_that_touches_its_axis_gives_a_closed_pile(converted):
    ifc = IfcText()
    ifc.element(revolution(outline((0, 0), (0.5, 0), (0.5, 9), (0, 9)), (0, 3), (0, 1), 6.283185))
    (body,) = converted(ifc).bodies
    assert body.bounds == pytest.approx([-0.5, 0, -0.5, 0.5, 9, 0.5], abs=1.1e-3)
    assert volume(triangles_of(body)) == pytest.approx(np.pi / 4 * 9, rel=5e-3)
    assert is_closed(body)


@pytest.mark.parametrize("name", ["rectangle", "pipe", "I", "U", "Z", "voids", "arc by trimming"])
def test_a_curved_member_is_as_ifcopenshell_makes_it(converted, name):
    ifc = IfcText()
    element = ifc.element(revolution(PROFILES[name], (-6, 1), (0, 1), 0.4, TILTED))
    assert_same_solid(converted(ifc).bodies[0], exact(ifc, element))


def test_an_open_profile_gives_a_sheet(converted):
    ifc = IfcText()
    profile = f"IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,{polyline((1, 0), (1, 1), (2, 1))})"
    element = ifc.element(revolution(profile, (0, 0), (0, 1), 1.0, axes()))
    assert_same_solid(converted(ifc).bodies[0], exact(ifc, element))


@pytest.mark.parametrize("is_cut", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_a_derived_profile_is_turned_scaled_mirrored_and_moved(converted, seed, is_cut):
    """IfcOpenShell 0.9 misplaces many of these by metres, so the corners are worked out here."""
    random, ifc, expected = np.random.default_rng(seed), IfcText(), {}
    for number in range(20):
        own = Rotation.from_euler("z", random.uniform(0, 7)).as_matrix()[:2, :2]
        at, sides = random.uniform(-2, 2, 2), random.uniform(0.3, 1, 2)
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * sides / 2 @ own.T + at
        rectangle = f"{axes(*at, x=tuple(own[:, 0]))},{sides[0]},{sides[1]}"
        profile = random.choice(
            [f"IFCRECTANGLEPROFILEDEF(.AREA.,$,{rectangle})", outline(*corners)]
        )
        for _ in range(random.integers(1, 3)):
            turn = Rotation.from_euler("z", random.uniform(0, 7)).as_matrix()[:2, :2]
            at, scales = random.uniform(-2, 2, 2), random.uniform(0.5, 2, 2)
            x, y, mirrored = direction(*turn[:, 0]), direction(*turn[:, 1]), direction(*-turn[:, 1])
            given = random.choice([f"{x},{y}", f"{x},$", f"$,{y}", f"{x},{mirrored}"])
            operator = f"NONUNIFORM({given},{point(*at)},{scales[0]},{scales[1]})"
            operator = f"IFCCARTESIANTRANSFORMATIONOPERATOR2D{operator}"
            profile = f"IFCDERIVEDPROFILEDEF(.AREA.,$,{profile},{operator},$)"
            corners = corners * scales * (1, -1 if mirrored in given else 1) @ turn.T + at
        if random.random() < 0.3:
            profile, corners = f"IFCMIRROREDPROFILEDEF(.AREA.,$,{profile},*,$)", corners * (-1, 1)
        above = f"IFCHALFSPACESOLID(IFCPLANE({axes(0, 0, 3)}),.F.)"
        cut = f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{extrusion(profile, 5)},{above})"
        ifc.element(cut if is_cut else extrusion(profile, 3), name=number)
        expected[str(number)] = corners
    bodies = converted(ifc).named
    for name, corners in expected.items():
        box = [*corners.min(axis=0), 0, *corners.max(axis=0), 3]
        assert bodies[name].bounds == pytest.approx(box, abs=2e-4)
        area = abs(np.linalg.det(corners[[1, 3]] - corners[0]))
        assert volume(triangles_of(bodies[name])) == pytest.approx(3 * area, rel=1e-4)


def arch(at=(0, 0), metres=1):
    """Return the outline of a circle's segment that spans 40 m and rises by 4 m."""
    corners = listed(((np.array([(-20, 0), (0, 4), (20, 0)]) + at) / metres).tolist())
    segments = "(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1)))"
    curve = f"IFCINDEXEDPOLYCURVE(IFCCARTESIANPOINTLIST2D({corners}),{segments},$)"
    return f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"


@pytest.mark.parametrize(("unit", "metres"), [("m", 1), ("mm", 0.001)])
@pytest.mark.parametrize(
    "made",
    [
        f"IFCDERIVEDPROFILEDEF(.AREA.,$,%s,IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,{point(0, 0)},$),$)",
        "IFCCOMPOSITEPROFILEDEF(.AREA.,$,(%s),$)",
        "%s",
    ],
    ids=["derived", "composite", "plain"],
)
def test_a_wide_arch_keeps_its_rise(converted, made, unit, metres):
    ifc = IfcText(unit=unit)
    ifc.element(extrusion(made % arch(metres=metres), 1 / metres))
    (body,) = converted(ifc).bodies
    assert body.bounds == pytest.approx([-20, 0, 0, 20, 4, 1], abs=1.1e-3)


@pytest.mark.parametrize("is_cut", [False, True])
def test_a_wide_arch_keeps_its_rise_at_map_coordinates(converted, is_cut):
    ifc = IfcText()
    solid = extrusion(arch(at=(9000, 7000)), 1)
    hole = box(1, 1, 3, at=(9000, 7001, -1))
    ifc.element(f"IFCBOOLEANRESULT(.DIFFERENCE.,{solid},{hole})" if is_cut else solid)
    (body,) = converted(ifc).bodies
    assert body.bounds == pytest.approx([8980, 7000, 0, 9020, 7004, 1], abs=2e-3)
    segment = 52**2 * np.arcsin(20 / 52) - 20 * 48
    assert volume(triangles_of(body)) == pytest.approx(segment - is_cut, rel=1e-3)


def test_a_tendon_on_a_wide_arc_keeps_its_rise(converted):
    ifc = IfcText()
    corners = listed([(-30, 0, 0), (-20, 0, 0), (0, 0, 4), (20, 0, 0)])
    segments = "(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)))"
    curve = f"IFCINDEXEDPOLYCURVE(IFCCARTESIANPOINTLIST3D({corners}),{segments},$)"
    ifc.element(f"IFCSWEPTDISKSOLID({curve},0.05,$,$,$)")
    (body,) = converted(ifc).bodies
    assert body.bounds[::5] == pytest.approx([-30, 4.05], abs=2e-3)
