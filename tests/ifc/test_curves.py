"""Placements along alignments, against formulas and against IfcOpenShell."""

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest

from tests.support.ifc import IfcText, axes, box, direction, outline, point, triangles_of, volume

HERE = axes(0, 0)
LINE = f"IFCLINE({point(0, 0)},IFCVECTOR({direction(1, 0)},1.))"
PLANS = {
    "line": (LINE, 0, 100),
    "left": (f"IFCCIRCLE({HERE},80.)", 0, 100),
    "right": (f"IFCCIRCLE({HERE},80.)", 0, -100),
    "clothoid in": (f"IFCCLOTHOID({HERE},120.)", 0, 100),
    "clothoid out": (f"IFCCLOTHOID({HERE},-120.)", -100, 100),
    "Helmert": (f"IFCSECONDORDERPOLYNOMIALSPIRAL({HERE},150.,-300.,900.)", 0, 100),
    "Bloss": (f"IFCTHIRDORDERPOLYNOMIALSPIRAL({HERE},-110.,100.,$,$)", 0, 100),
    "cosine": (f"IFCCOSINESPIRAL({HERE},-600.,600.)", 0, 100),
    "sine": (f"IFCSINESPIRAL({HERE},-1885.,173.,$)", 0, 100),
    "cubic": (f"IFCPOLYNOMIALCURVE({HERE},(0.,1.),(0.,0.,0.,5.E-6),$)", 0, 100),
}


def segment(start, parent, begin, length):
    measures = f"IFCLENGTHMEASURE({float(begin)}),IFCLENGTHMEASURE({float(length)})"
    return f"IFCCURVESEGMENT(.CONTINUOUS.,{start},{measures},{parent})"


def alignment(ifc, name, grade=0.04):
    plan = f"IFCCOMPOSITECURVE(({segment(axes(500000, 4000000, x=(3, 4)), *PLANS[name])}),.F.)"
    rise = segment(axes(0, 20, x=(1, grade)), LINE, 0, 101)
    return ifc.add(f"IFCGRADIENTCURVE(({rise}),.F.,{plan},$)")


def station(curve, distance, offsets="$,$,$", turn="$,$"):
    position = (
        f"IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({float(distance)}),{offsets},{curve})"
    )
    return f"IFCAXIS2PLACEMENTLINEAR({position},{turn})"


@pytest.mark.parametrize(
    "turn",
    ["$,$", f"{direction(0, 0, 1)},{direction(0, 1, 0)}", f"{direction(0, 0, 1)},$"],
    ids=["free", "turned", "upright"],
)
@pytest.mark.parametrize("name", PLANS)
def test_a_linear_placement_is_where_ifcopenshell_puts_it(converted, name, turn):
    ifc = IfcText()
    place = ifc.add(
        f"IFCLINEARPLACEMENT($,{station(alignment(ifc, name), 73, '2.,0.5,$', turn)},$)"
    )
    ifc.element(box(1, 1, 1), place=place)
    file = ifcopenshell.file.from_string(str(ifc))
    theirs = ifcopenshell.geom.map_shape(ifcopenshell.geom.settings(), file.by_id(int(place[1:])))
    assert converted(ifc).bodies[0].parts[0].matrix == pytest.approx(
        np.array(theirs.components), abs=2e-3
    )


def test_a_section_swept_round_a_bend_has_the_volume_that_pappus_gives(converted):
    ifc = IfcText()
    curve = alignment(ifc, "left", grade=0)
    profile = ifc.add(outline((2, 0), (4, 0), (4, 1), (2, 1)))  # 3 m to the left, so inside.
    ends = f"{station(curve, 10)},{station(curve, 90)}"
    ifc.element(f"IFCSECTIONEDSOLIDHORIZONTAL({curve},({profile},{profile}),({ends}))")
    (body,) = converted(ifc).bodies
    assert volume(triangles_of(body)) == pytest.approx(2 * 80 * 77 / 80, rel=1e-4)
    centre = np.array([500000, 4000000]) + 80 * np.array([-0.8, 0.6])
    radii = np.linalg.norm(triangles_of(body).mean(axis=1)[:, :2] - centre, axis=1)
    assert radii.min() > 76 - 0.002 and radii.max() < 78 + 0.002


@pytest.mark.parametrize("seed", range(3))
def test_many_sections_round_a_bend_are_joined_within_a_millimetre(converted, seed):
    random, ifc = np.random.default_rng(seed), IfcText()
    curve = alignment(ifc, "left", grade=0)
    # Two sections at one station make a step.
    distances = np.sort(random.uniform(0, 100, 8))[[0, 1, 2, 3, 3, 4, 5, 6, 7]]
    heights = random.uniform(0.5, 2, 9)
    profiles = ",".join(outline((2, 0), (4, 0), (4, height), (2, height)) for height in heights)
    places = ",".join(station(curve, distance) for distance in distances)
    ifc.element(f"IFCSECTIONEDSOLIDHORIZONTAL({curve},({profiles}),({places}))")
    triangles = triangles_of(converted(ifc).bodies[0]) - (500000 - 64, 4000000 + 48, 0)
    assert volume(triangles) == pytest.approx(2 * np.trapezoid(heights, distances) * 77 / 80, 1e-3)
    edges = (triangles + np.roll(triangles, 1, axis=1)) / 2
    assert np.linalg.norm(edges[..., :2], axis=2).min() > 76 - 0.002


def test_sections_with_different_corners_are_joined(converted):
    ifc = IfcText()
    curve = alignment(ifc, "line", grade=0)
    square, same = (
        outline((0, 0), (1, 0), (1, 1), (0, 1)),
        outline((0, 0), (0, 1), (1, 1), (1, 0), (0.5, 0)),
    )
    ifc.element(
        f"IFCSECTIONEDSOLIDHORIZONTAL({curve},({square},{same}),({station(curve, 0)},{station(curve, 10)}))"
    )
    assert volume(triangles_of(converted(ifc).bodies[0])) == pytest.approx(10)


def test_on_a_curve_that_we_cannot_follow_the_exporters_position_counts(converted):
    ifc = IfcText()
    curve = ifc.add("IFCFUTURECURVE(1.)")
    ifc.element(box(1, 1, 1), place=f"IFCLINEARPLACEMENT($,{station(curve, 5)},{axes(7, 8, 9)})")
    ifc.element(box(1, 1, 1), place=f"IFCLINEARPLACEMENT($,{station(curve, 5)},$)", name="Nowhere")
    result = converted(ifc)
    assert ([body.bounds[:3] for body in result.bodies], result.skipped) == (
        [[7, 8, 9]],
        ["Nowhere"],
    )


def test_a_placement_on_a_wide_indexed_arc_lies_on_the_circle(converted):
    ifc = IfcText()
    corners = "IFCCARTESIANPOINTLIST3D(((400.,0.,0.),(320.,240.,0.),(0.,400.,0.)),$)"
    curve = ifc.add(f"IFCINDEXEDPOLYCURVE({corners},(IFCARCINDEX((1,2,3))),$)")
    ifc.element(box(1, 1, 1), place=f"IFCLINEARPLACEMENT($,{station(curve, 100)},$)")
    place = converted(ifc).bodies[0].parts[0].matrix[:2, 3]
    assert place == pytest.approx([400 * np.cos(0.25), 400 * np.sin(0.25)], abs=2e-3)
