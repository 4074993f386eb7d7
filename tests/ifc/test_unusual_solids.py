"""A solid that the kernels get wrong has its formula's volume, or is named in a warning."""

import numpy as np
import pytest

from tests.support.ifc import (
    IfcText,
    axes,
    box,
    direction,
    extrusion,
    outline,
    point,
    polyline,
    triangles_of,
    volume,
)

UP = direction(0, 0, 1)
SQUARE = outline((0, 0), (1, 0), (1, 1), (0, 1))
DOUBLED = (
    f"IFCDERIVEDPROFILEDEF(.AREA.,$,{SQUARE},"
    f"IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,{point(0, 0)},2.),$)"
)
RIB_M3 = 5 * np.pi * 7 / 3


def rib(way=1, size=1.0, at=(0, 0, 0)):
    """A quarter turn of radius 10, over which a square of 1 grows to one of 2."""
    start, end = (f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{n * size},{n * size})" for n in (1, 2))
    axis = f"IFCAXIS1PLACEMENT({point(10 * size, 0, 0)},{direction(0, way, 0)})"
    return f"IFCREVOLVEDAREASOLIDTAPERED({start},{axes(*at)},{axis},{np.pi / 2},{end})"


def haunch(at=(0, 0, 0)):
    return f"IFCEXTRUDEDAREASOLIDTAPERED({SQUARE},{axes(*at)},{UP},3.,{DOUBLED})"


def below(height, solid):
    plane = f"IFCHALFSPACESOLID(IFCPLANE({axes(0, 0, height)}),.F.)"
    return f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{plane})"


PLATE = f"IFCCENTERLINEPROFILEDEF(.AREA.,$,{polyline((0, 0), (1, 0), (1, 1))},0.1)"
SOLIDS = {
    "rib": (rib(), RIB_M3, [-0.5, -1, 0, 10, 1, 11]),
    "rib downwards": (rib(-1), RIB_M3, [-0.5, -1, -11, 10, 1, 0]),
    "rib clipped": (below(20, rib()), RIB_M3, [-0.5, -1, 0, 10, 1, 11]),
    "haunch": (haunch(), 7, [0, 0, 0, 2, 2, 3]),
    "haunch clipped on the map": (
        below(1.5, haunch((2600000, 1200000, 0))),
        2.375,
        [2600000, 1200000, 0, 2600001.5, 1200001.5, 1.5],
    ),
    "pyramid": (f"IFCCSGSOLID(IFCRECTANGULARPYRAMID({axes()},1.,2.,3.))", 2, [0, 0, 0, 1, 2, 3]),
    "bent plate": (extrusion(PLATE, 3), 0.6, [0, -0.05, 0, 1.05, 1, 3]),
}


@pytest.mark.parametrize("name", SOLIDS)
def test_it_has_its_formulas_volume(converted, name):
    solid, volume_m3, bounds = SOLIDS[name]
    ifc = IfcText()
    ifc.element(solid)
    result = converted(ifc)
    assert volume(triangles_of(result.bodies[0])) == pytest.approx(volume_m3, rel=0.003)
    assert (result.bodies[0].bounds, result.warnings) == (pytest.approx(bounds, abs=0.01), "")


def test_a_tapered_rib_in_millimetres_with_an_opening(converted):
    ifc = IfcText(unit="mm")
    beam = ifc.element(rib(size=1000.0))
    pocket = ifc.element(box(400, 400, 1500, (-100, -200, -500)), kind="IFCOPENINGELEMENT")
    ifc.relate("IFCRELVOIDSELEMENT", beam, pocket)
    (body,) = converted(ifc).bodies
    assert volume(triangles_of(body)) == pytest.approx(RIB_M3 - 0.16, abs=0.03)


def sweep(start, end):
    trims = f"IFCPARAMETERVALUE({start}),IFCPARAMETERVALUE({end})"
    line = polyline((0, 0, 0), (4, 0, 0))
    return f"IFCFIXEDREFERENCESWEPTAREASOLID({SQUARE},{axes()},{line},{trims},{UP})"


def test_what_is_drawn_simplified_is_named(converted):
    ifc = IfcText()
    section = "IFCISHAPEPROFILEDEF(.AREA.,$,$,0.3,0.6,0.015,0.03,$,$,{})"
    bent = polyline((0, 0, 0), (2, 0, 0), (2, 2, 0))
    ifc.element(extrusion(section.format(0.14), 3), name="Sloped")
    ifc.element(extrusion(section.format("$"), 3), name="Parallel")
    ifc.element(f"IFCSWEPTDISKSOLIDPOLYGONAL({bent},0.1,$,$,$,1.)", name="Bar")
    ifc.element(sweep(0.0, 0.5), name="Half")
    ifc.element(sweep(0.0, 1.0), name="Whole")
    warnings = converted(ifc).warnings
    assert "drawn simplified" in warnings
    names = ["Sloped", "Parallel", "Bar", "Half", "Whole"]
    assert [name for name in names if name in warnings] == ["Sloped", "Bar", "Half"]
