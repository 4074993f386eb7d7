"""Each kind of solid comes out as IfcOpenShell's exact kernel makes it, whoever drew it."""

import signal

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest

from inspections.ifc.engines import Chooser, Engine
from inspections.ifc.kernels import Kernel
from tests.support.files import shared
from tests.support.ifc import (
    IfcText,
    area,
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
from tests.support.platforms import not_on_windows

TILTED = axes(1, 2, 3, z=(0, 1, 1), x=(1, 0, 0))
SQUARE = polyline((0, 0), (2, 0), (2, 2), (0, 2), (0, 0))
HOLE = polyline((0.5, 0.5), (0.5, 1), (1, 1), (1, 0.5), (0.5, 0.5))
RECTANGLE = "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.4,0.2)"
CORNERS = [(0, 0, 0), (2, 0, 0), (0, 2, 0), (0, 0, 2)]
FACES = [(1, 3, 2), (1, 2, 4), (2, 3, 4), (1, 4, 3)]


def trimmed(curve, start, end, sense=".T."):
    trims = ",".join(f"(IFCPARAMETERVALUE({float(value)}))" for value in (start, end))
    return f"IFCTRIMMEDCURVE({curve},{trims},{sense},.PARAMETER.)"


def composite(*curves):
    segments = ",".join(f"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{c})" for c in curves)
    return f"IFCCOMPOSITECURVE(({segments}),.F.)"


def shell(kind="IFCCLOSEDSHELL", corners=CORNERS):
    loops = (",".join(point(*corners[n - 1]) for n in face) for face in FACES)
    faces = ",".join(f"IFCFACE((IFCFACEOUTERBOUND(IFCPOLYLOOP(({loop})),.T.)))" for loop in loops)
    return f"{kind}(({faces}))"


def cut(tool, kind="IFCBOOLEANCLIPPINGRESULT", operator="DIFFERENCE"):
    return f"{kind}(.{operator}.,{box(2, 2, 2)},{tool})"


def indexed(points, segments):
    kind = f"IFCCARTESIANPOINTLIST{len(points[0])}D"
    return f"IFCINDEXEDPOLYCURVE({kind}({listed(points)},$),({segments}),.F.)"


PROFILES = {
    "rectangle": f"IFCRECTANGLEPROFILEDEF(.AREA.,$,{axes(1, 2, x=(1, 1))},0.4,0.2)",
    "hollow": "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,0.4,0.2,0.02,0.01,0.03)",
    "rounded": "IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,0.4,0.2,0.05)",
    "circle": f"IFCCIRCLEPROFILEDEF(.AREA.,$,{axes(1, 2)},0.5)",
    "pipe": "IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.5,0.05)",
    "ellipse": "IFCELLIPSEPROFILEDEF(.AREA.,$,$,0.5,0.2)",
    "I": "IFCISHAPEPROFILEDEF(.AREA.,$,$,0.3,0.6,0.015,0.03,0.027,$,$)",
    "asymmetric I": "IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,0.6,1.5,0.02,0.05,$,0.4,0.03,$,$,$,$,$)",
    "L": "IFCLSHAPEPROFILEDEF(.AREA.,$,$,0.2,0.1,0.012,0.015,$,$)",
    "T": "IFCTSHAPEPROFILEDEF(.AREA.,$,$,0.2,0.15,0.012,0.02,$,$,$,$,$)",
    "U": "IFCUSHAPEPROFILEDEF(.AREA.,$,$,0.3,0.1,0.01,0.016,$,$,$)",
    "C": "IFCCSHAPEPROFILEDEF(.AREA.,$,$,0.2,0.08,0.004,0.02,$)",
    "Z": "IFCZSHAPEPROFILEDEF(.AREA.,$,$,0.2,0.08,0.01,0.012,$,$)",
    "trapezium": "IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,1.,0.5,0.4,0.1)",
    "voids": f"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{SQUARE},({HOLE}))",
    "arc by index": "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,"
    + indexed([(0, 0), (2, 0), (1, 1)], "IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))")
    + ")",
    "arc by trimming": "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,"
    + composite(polyline((-1, 0), (1, 0)), trimmed(f"IFCCIRCLE({axes(0, 0)},1.)", 0, np.pi, ".F."))
    + ")",
    "derived": f"IFCDERIVEDPROFILEDEF(.AREA.,$,{outline((0, 0), (1, 0), (0, 2))},"
    f"IFCCARTESIANTRANSFORMATIONOPERATOR2D({direction(0, 1)},$,{point(3, 0)},2.),$)",
    "composite": f"IFCCOMPOSITEPROFILEDEF(.AREA.,$,({RECTANGLE},{outline((1, 1), (2, 1), (1, 2))}),$)",
}
PLANE = f"IFCPLANE({axes(1, 1, 1, z=(1, 0, 2), x=(0, 1, 0))})"
BEND = trimmed(f"IFCCIRCLE({axes(1, 1, 0, z=(0, 0, 1), x=(0, -1, 0))},1.)", 0, np.pi / 2)
SOLIDS = {
    **{name: extrusion(profile, 3, TILTED) for name, profile in PROFILES.items()},
    "oblique": f"IFCEXTRUDEDAREASOLID({RECTANGLE},{TILTED},{direction(1, 0, -1)},2.)",
    "revolved": f"IFCREVOLVEDAREASOLID({RECTANGLE},{axes()},"
    f"IFCAXIS1PLACEMENT({point(2, 0, 0)},{direction(0, 1, 0)}),1.5)",
    "bar": f"IFCSWEPTDISKSOLID({polyline((0, 0, 0), (2, 0, 1))},0.05,$,$,$)",
    "duct": f"IFCSWEPTDISKSOLID({polyline((0, 0, 0), (2, 0, 1))},0.05,0.04,$,$)",
    "bent bar": f"IFCSWEPTDISKSOLID({composite(polyline((0, 0, 0), (1, 0, 0)), BEND)},0.05,$,$,$)",
    "bar by index": "IFCSWEPTDISKSOLID("
    + indexed(
        [(0, 0, 0), (1, 0, 0), (2, 0, 1), (1, 0, 2)], "IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))"
    )
    + ",0.05,$,$,$)",
    "brep": f"IFCFACETEDBREP({shell()})",
    "shells": f"IFCSHELLBASEDSURFACEMODEL(({shell('IFCOPENSHELL')}))",
    "faces": f"IFCFACEBASEDSURFACEMODEL(({shell('IFCCONNECTEDFACESET')}))",
    "triangles": f"IFCTRIANGULATEDFACESET(IFCCARTESIANPOINTLIST3D({listed(CORNERS[::-1])},$),$,$,"
    f"{str(tuple(FACES)).replace(' ', '')},(4,3,2,1))",
    "polygons": f"IFCPOLYGONALFACESET(IFCCARTESIANPOINTLIST3D({listed(CORNERS)},$),$,"
    f"({','.join(f'IFCINDEXEDPOLYGONALFACE({face})' for face in FACES)}),$)",
    "clipped": cut(f"IFCHALFSPACESOLID({PLANE},.F.)"),
    "clipped in part": cut(f"IFCPOLYGONALBOUNDEDHALFSPACE({PLANE},.F.,{axes(1, 1, 0)},{SQUARE})"),
    "difference": cut(box(2, 2, 2, (1, 1, 1)), "IFCBOOLEANRESULT"),
    "union": cut(box(2, 2, 2, (1, 1, 1)), "IFCBOOLEANRESULT", "UNION"),
    "intersection": cut(box(2, 2, 2, (1, 1, 1)), "IFCBOOLEANRESULT", "INTERSECTION"),
    "block": f"IFCCSGSOLID(IFCBLOCK({TILTED},1.,2.,3.))",
    "notched": f"IFCCSGSOLID({cut(f'IFCBLOCK({axes(1, 1, 1, z=(0, 1, 1), x=(1, 0, 0))},2.,2.,3.)', 'IFCBOOLEANRESULT')})",
    "sphere": f"IFCSPHERE({TILTED},0.4)",
}


def exact(ifc, element):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("mesher-angular-deflection", 0.1)
    file = ifcopenshell.file.from_string(str(ifc))
    shape = ifcopenshell.geom.create_shape(settings, file.by_id(int(element[1:])))
    return np.reshape(shape.geometry.verts, (-1, 3))[np.reshape(shape.geometry.faces, (-1, 3))]


def assert_same_solid(body, reference):
    ours, corners = triangles_of(body), reference.reshape(-1, 3)
    assert body.bounds == pytest.approx([*corners.min(axis=0), *corners.max(axis=0)], abs=0.01)
    assert area(ours) == pytest.approx(area(reference), rel=0.02)
    assert abs(volume(ours)) == pytest.approx(abs(volume(reference)), rel=0.025)


@pytest.mark.parametrize("name", SOLIDS)
def test_a_solid_is_as_ifcopenshell_makes_it(converted, name):
    ifc = IfcText()
    element = ifc.element(SOLIDS[name])
    assert_same_solid(converted(ifc).bodies[0], exact(ifc, element))


def solids_at(x, y):
    """Return solids whose own points lie near there, with nothing in their placements."""
    corners = (np.array(CORNERS) + np.array([x, y, 0])).tolist()
    polygons = ",".join(f"IFCINDEXEDPOLYGONALFACE({face})" for face in FACES)
    plane = f"IFCPLANE({axes(x + 1, y + 1, 1, z=(1, 0, 2), x=(0, 1, 0))})"
    tool = f"IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{axes(x + 1, y + 1, 0)},{SQUARE})"
    return [
        f"IFCFACETEDBREP({shell(corners=corners)})",
        f"IFCPOLYGONALFACESET(IFCCARTESIANPOINTLIST3D({listed(corners)},$),$,({polygons}),$)",
        f"IFCSWEPTDISKSOLID({polyline(*corners[:2])},0.05,$,$,$)",
        extrusion(outline((x, y), (x + 2, y), (x, y + 1)), 3),
        f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{box(2, 2, 2, (x, y, 0))},{tool})",
    ]


def test_solids_in_map_coordinates_keep_their_shapes(converted):
    near, away, far = IfcText(), IfcText(), (2600000.125, 1200000.375)
    for ifc, place in ((near, (0, 0)), (away, far)):
        for number, solid in enumerate(solids_at(*place)):
            ifc.element(solid, name=number)
    found = converted(away).named
    for name, expected in converted(near).named.items():
        body = found[name]
        assert body.bounds == pytest.approx(np.tile([*far, 0], 2) + expected.bounds, abs=2e-4)
        assert area(triangles_of(body)) == pytest.approx(area(triangles_of(expected)), rel=1e-4)
    assert len(found) == 5


@pytest.mark.parametrize(
    ("solid", "expected"),
    [
        (f"IFCRIGHTCIRCULARCYLINDER({TILTED},2.,0.5)", np.pi / 2),
        (f"IFCCSGSOLID(IFCRIGHTCIRCULARCYLINDER({TILTED},2.,0.5))", np.pi / 2),
        (f"IFCRIGHTCIRCULARCONE({TILTED},3.,0.5)", np.pi / 4),
        (f"IFCSWEPTDISKSOLIDPOLYGONAL({polyline((0, 0, 0), (2, 0, 0))},0.5,$,$,$,0.1)", np.pi / 2),
        (
            f"IFCEXTRUDEDAREASOLIDTAPERED({RECTANGLE},{TILTED},{direction(0, 0, 1)},3.,"
            "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.8,0.4))",
            0.08 + 0.16 + 0.32,
        ),
    ],
    ids=["cylinder", "CSG cylinder", "cone", "polygonal bar", "tapered"],
)
def test_what_ifcopenshell_cannot_vouch_for_has_its_formulas_volume(converted, solid, expected):
    ifc = IfcText()
    ifc.element(solid)
    assert volume(triangles_of(converted(ifc).bodies[0])) == pytest.approx(expected, rel=0.015)


@pytest.mark.parametrize("name", PROFILES)
def test_a_profile_swept_along_a_line_is_its_extrusion(converted, name):
    ifc, swept = IfcText(), IfcText()
    element = ifc.element(extrusion(PROFILES[name], 3, axes(0, 0, 0, z=(1, 0, 0), x=(0, 1, 0))))
    line, profile = swept.add(polyline((0, 0, 0), (3, 0, 0))), swept.add(PROFILES[name])
    ends = ",".join(
        f"IFCAXIS2PLACEMENTLINEAR(IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({d}),$,$,$,{line}),$,$)"
        for d in ("0.", "3.")
    )
    swept.element(f"IFCSECTIONEDSOLIDHORIZONTAL({line},({profile},{profile}),({ends}))")
    (body,) = converted(swept).bodies
    assert_same_solid(body, exact(ifc, element))
    assert volume(triangles_of(body)) > 0


@pytest.mark.parametrize("at", [(0, 0, 0), (2600000.25, 1200000.5, 500)])
@pytest.mark.parametrize("kind", ["IFCOPENINGELEMENT", "IFCVOIDINGFEATURE", "IFCSURFACEFEATURE"])
def test_an_opening_is_cut_out_and_not_drawn(converted, kind, at):
    ifc = IfcText()
    beam = ifc.element(box(4, 1, 1, at))
    place = f"IFCLOCALPLACEMENT($,{axes(at[0] + 1, at[1], at[2] + 0.75)})"
    ifc.relate("IFCRELVOIDSELEMENT", beam, ifc.element(box(0.5, 0.4, 1), kind=kind, place=place))
    result = converted(ifc)
    (body,) = result.bodies
    assert volume(triangles_of(body)) == pytest.approx(4 - 0.5 * 0.4 * 0.25, abs=1e-3)
    assert body.bounds[:3] == pytest.approx(at, abs=1e-3)
    assert ("related as openings" in result.warnings) == (kind == "IFCSURFACEFEATURE")


def test_what_no_engine_knows_is_named_and_the_rest_arrives(converted):
    ifc = IfcText()
    ifc.element("IFCFUTURESOLID(1.)", name="Unknown")
    ifc.element("IFCFUTURESOLID(1.)", box(1, 1, 1), name="Half known")
    ifc.element("#9999", name="Dangling")
    ifc.element(polyline((0, 0, 0), (1, 0, 0)), name="Only a line")
    ifc.element(box(1, 1, 1), name="Sound")
    result = converted(ifc)
    assert (set(result.named), set(result.skipped)) == (
        {"Half known", "Sound"},
        {"Unknown", "Dangling"},
    )
    assert "lack a part that could not be drawn (1, such as Half known" in result.warnings


@not_on_windows
def test_a_real_crash_of_ifcopenshell_is_retried_another_way(converted, kernels, monkeypatch):
    monkeypatch.setattr(
        Chooser, "engines_for", lambda self, job: [Engine.IFCOPENSHELL, Engine.SWEEP]
    )
    first = kernels[Engine.IFCOPENSHELL].start()
    result = converted(shared("bridges/pgsuper-i405-flyover-ifc4x3.ifc"))
    assert first.returncode == -signal.SIGSEGV
    assert (len(result.bodies), result.skipped) == (27, [])


@not_on_windows
def test_a_hung_kernel_costs_no_element(converted, kernels, monkeypatch):
    """The fast kernel freezes whenever it is given one particular solid."""
    mesh = Kernel.mesh

    def freezing(self, text, numbers):
        if self.name == Engine.IFCLITE and b"7.77" in text:
            self.start().send_signal(signal.SIGSTOP)
        return mesh(self, text, numbers)

    monkeypatch.setattr(Kernel, "mesh", freezing)
    monkeypatch.setattr(kernels[Engine.IFCLITE], "seconds", 1)
    ifc = IfcText()
    for height in (1, 7.77, 3):
        ifc.element(box(1, 1, height))
    assert [body.bounds[5] for body in converted(ifc).bodies] == [7.77, 3, 1]
