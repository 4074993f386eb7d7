"""Each way of giving a model's place on the map leads to the same place."""

import numpy as np
import pytest

from inspections.exchange.ifc_out.original import Original
from inspections.ifc.georeference import read_georeference, to_map
from inspections.ifc.step import TEXT_NAME, StepFile
from tests.support.georeference import (
    ON_MAP,
    ORIGIN,
    conversion,
    map_properties,
    named_unit,
    with_world,
)
from tests.support.ifc import UNITS, IfcText, axes, box

IN_MM, IN_FEET = np.multiply(ORIGIN, 1000), np.divide(ORIGIN, 0.3048)
UNTURNED = np.eye(4)
UNTURNED[:3, 3] = ORIGIN


@pytest.fixture
def place(tmp_path):
    def reading(ifc):
        (tmp_path / TEXT_NAME).write_text(str(ifc), "utf-8")
        with StepFile(tmp_path) as file:
            found = read_georeference(file)
            assert np.array_equal(to_map(file), next(iter(found.matrices), None))
        return found

    return reading


def said(messages):
    return " ".join(message.text() for message in messages)


def same(matrix):
    return pytest.approx(matrix, abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("unit", "options"),
    [
        ("m", {}),
        ("mm", {"origin": IN_MM}),
        ("mm", {"scale": 0.001}),
        ("mm", {"unit": UNITS["m"]}),
        ("mm", {"unit": UNITS["m"], "scale": 0.001}),
        ("ft", {"origin": IN_FEET}),
        ("m", {"origin": IN_FEET, "unit": UNITS["ft"]}),
        ("m", {"origin": IN_FEET, "scale": 1 / 0.3048}),
        ("mm", {"unit": UNITS["m"], "scale": 1, "factors": (0.001,) * 3}),
    ],
)
def test_a_sound_conversion_needs_no_note(place, unit, options):
    found = place(conversion(IfcText(unit=unit), **options))
    assert (found.matrices, found.faults) == ([same(ON_MAP)], [])


def test_the_scales_of_the_projection_count(place):
    found = place(conversion(IfcText(unit="mm"), scale=0.0009996))
    assert found.matrices == [same(ON_MAP @ np.diag([0.9996, 0.9996, 1, 1]))]
    found = place(conversion(IfcText(unit="mm"), scale=0.001, factors=(0.9996, 1.0004, 1)))
    assert found.matrices == [same(ON_MAP @ np.diag([0.9996, 1.0004, 1, 1]))]


@pytest.mark.parametrize(
    ("options", "note"),
    [
        ({"origin": IN_MM, "unit": UNITS["m"]}, "read in mm"),
        ({"origin": IN_MM, "unit": named_unit("METER", 0.3048)}, "named METER"),
        ({"unit": named_unit("Metre", 0.3048)}, "named Metre"),
        ({}, "read in m,"),
        ({"unit": UNITS["mm"]}, "read in m,"),
        ({"unit": UNITS["m"], "scale": 1000}, "scale of 1000"),
    ],
)
def test_a_faulty_unit_is_repaired_with_a_note(place, options, note):
    found = place(conversion(IfcText(unit="mm"), **options))
    assert found.matrices == [same(ON_MAP)]
    assert note in said(found.faults)


def test_a_site_grid_in_millimetres_is_taken_at_its_word(place):
    found = place(conversion(IfcText(unit="mm"), origin=(1e5, 2e5, 0), crs="Site grid"))
    assert (found.matrices[0][:3, 3].tolist(), found.faults) == ([100, 200, 0], [])


@pytest.mark.parametrize(
    "name", ["ePSet_MapConversion", "EPset_MapConversion", "Pset_MapConversion"]
)
@pytest.mark.parametrize("on", ["site", "project"])
def test_property_sets_of_ifc2x3(place, name, on):
    assert place(map_properties(IfcText("IFC2X3"), name, on)).matrices == [same(ON_MAP)]


def test_property_sets_with_a_map_unit_and_typed_numbers(place):
    found = place(map_properties(IfcText("IFC2X3", "ft"), map_unit="METRE", as_text=True))
    assert (found.matrices, found.faults) == ([same(ON_MAP)], [])


def rigid(east, north):
    ifc = IfcText()
    crs = "IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$)"
    ifc.add(f"IFCRIGIDOPERATION({ifc.context},{crs},{east},{north},250.)")
    return ifc


def test_a_rigid_operation(place):
    found = place(rigid("IFCLENGTHMEASURE(512340.)", "IFCLENGTHMEASURE(5403210.)"))
    assert found.matrices == [same(UNTURNED)]


@pytest.mark.parametrize(
    ("ifc", "fault"),
    [
        (rigid("IFCPLANEANGLEMEASURE(9.1)", "IFCPLANEANGLEMEASURE(48.7)"), "in degrees"),
        (rigid("'east'", "1."), "cannot be read"),
        (rigid("1.E999", "1."), "cannot be read"),
        (conversion(IfcText(), origin=(1e15, 1e15, 0)), "fit no map"),
    ],
    ids=["degrees", "text", "infinite", "huge"],
)
def test_what_cannot_be_used_is_named(place, ifc, fault):
    found = place(ifc)
    assert (found.matrices, fault in said(found.faults)) == ([], True)


def test_the_world_coordinate_system_is_a_place_and_moves_nothing(converted):
    ifc = with_world(IfcText(unit="mm"), axes(*IN_MM))
    ifc.element(box(2000, 600, 1000))
    result = converted(ifc)
    assert result.bodies[0].bounds == pytest.approx([0, 0, 0, 2, 0.6, 1])
    assert result.conversion.georeference.matrices == [same(UNTURNED)]
    assert "lies at 512340.00 m, 5403210.00 m, 250.00 m" in result.warnings


def test_a_world_coordinate_system_beside_a_conversion(place):
    repeated = place(conversion(with_world(IfcText(), axes(*ORIGIN))))
    assert repeated.matrices[0] == same(ON_MAP)
    first, second, third = place(conversion(with_world(IfcText(), axes(30, 40, 0)))).matrices
    assert first @ (30, 40, 0, 1) == same([*ORIGIN, 1])
    assert second @ (-30, -40, 0, 1) == same([*ORIGIN, 1])
    assert third == same(ON_MAP)
    empty = conversion(with_world(IfcText(), axes(*ORIGIN)), origin=(0, 0, 0), x_axis=(1, 0))
    assert place(empty).matrices == [same(UNTURNED)]


def test_an_export_without_the_elements_keeps_the_property_sets(place, kernels, tmp_path):
    ifc = map_properties(IfcText("IFC2X3", "mm"), map_unit="METRE")
    ifc.element(box(1, 1, 1))
    (tmp_path / "in.ifc").write_text(str(ifc), "utf-8")
    (tmp_path / "work").mkdir()
    original = Original(tmp_path / "in.ifc", tmp_path / "work", kernels, 2**20, (), bare=True)
    with original.file, (tmp_path / "out.ifc").open("wb") as output:
        original.write(output)
    text = (tmp_path / "out.ifc").read_text("utf-8")
    assert "IFCBEAM" not in text
    assert place(text).matrices == [same(ON_MAP)]
