from collections import Counter

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.shape
import ifcopenshell.validate
import pytest

from inspections.ifc.girder_bridge import write_girder_bridge


@pytest.fixture(scope="module")
def bridge(tmp_path_factory):
    path = tmp_path_factory.mktemp("demo") / "demo.ifc"
    write_girder_bridge(path, "Demo", "Generated")
    return ifcopenshell.open(path)


def test_it_is_valid_ifc_with_all_its_parts(bridge):
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(bridge, logger)
    assert logger.statements == []
    count = Counter(element.is_a() for element in bridge.by_type("IfcElement"))
    assert [count[name] for name in ("IfcBeam", "IfcBearing", "IfcKerb", "IfcRailing")] == [
        5,
        4,
        2,
        2,
    ]
    assert count["IfcReinforcingBar"] > 100


def test_the_main_girders_have_the_published_size(bridge):
    girders = [beam for beam in bridge.by_type("IfcBeam") if beam.Name.startswith("Main")]
    shapes = [
        ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), beam) for beam in girders
    ]
    volumes = [ifcopenshell.util.shape.get_volume(shape.geometry) for shape in shapes]
    assert volumes == pytest.approx([12.5 * 0.5 * 1.1] * 2)
