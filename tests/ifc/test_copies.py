"""Copies of a solid are meshed once, and nothing else is taken for a copy."""

import numpy as np
import pytest

from inspections.ifc import copies
from tests.support.ifc import (
    IfcText,
    axes,
    box,
    direction,
    opened,
    outline,
    polyline,
    triangles_of,
    volume,
)


def keys_of(ifc, solids, folder):
    rows = [int(ifc.add(solid)[1:]) - 1 for solid in solids]
    ifc.element(*(f"#{row + 1}" for row in rows))
    with opened(ifc, folder) as file:
        return copies.likenesses(file, np.array(rows, np.int32))


def cut(first, second):
    return f"IFCBOOLEANRESULT(.DIFFERENCE.,{first},{second})"


def test_only_copies_share_a_key(tmp_path):
    corners = [(0, 0), (2, 0), (2, 1), (0, 1)]
    solids = [
        box(2, 1, 3),
        box(2, 1.000001, 3),
        box(2, 1, 3.000001),
        f"IFCEXTRUDEDAREASOLID({outline(*corners)},$,{direction(0, 1, 1)},3.0)",
        f"IFCEXTRUDEDAREASOLID({outline(*corners[::-1])},$,{direction(0, 1, 1)},3.0)",
        cut(box(2, 1, 3), box(1, 1, 1)),
        cut(box(1, 1, 1), box(2, 1, 3)),
        cut(box(2, 1, 3), box(1, 1, 1, at=(0, 0, 1))),
        f"IFCSWEPTDISKSOLID({polyline((0, 0, 0), (1, 0, 0))},0.1,$,$,$)",
        f"IFCSWEPTDISKSOLID({polyline((0, 0, 0), (1, 0, 0))},0.2,$,$,$)",
    ]
    keys = keys_of(IfcText(), solids * 2, tmp_path)
    assert keys[:10] == keys[10:]
    assert len(set(keys)) == 10


def test_solids_that_differ_only_far_down_or_refer_to_themselves_are_kept_apart(tmp_path):
    ifc, solids = IfcText(), [box(1, 1, 1), box(2, 1, 1)]
    tool = ifc.add(box(1, 1, 1, at=(5, 0, 0)))
    for _ in range(80):
        solids = [ifc.add(cut(solid, tool)) for solid in solids]
    solids += [ifc.add(cut(f"#{len(ifc.lines) + 1}", tool)) for _ in range(2)]
    assert len(set(keys_of(ifc, solids, tmp_path))) == 4


@pytest.mark.parametrize(("unit", "metres"), [("m", 1), ("mm", 0.001)])
def test_each_copy_of_an_extrusion_keeps_its_own_position(converted, unit, metres):
    ifc = IfcText(unit=unit)
    far = np.array([(0, 0), (2, 0), (2, 1), (0, 1)]) + 9000
    positions = {
        "none": "$",
        "raised": axes(0, 0, 7 / metres),
        "turned": axes(0, 0, 0, z=(0, 0, 1), x=(0, 1, 0)),
        "broken": "#99999",
    }
    for name, position in positions.items():
        way = f"{direction(0, 0, 1)},{3 / metres}"
        ifc.element(f"IFCEXTRUDEDAREASOLID({outline(*far / metres)},{position},{way})", name=name)
    result = converted(ifc)
    assert {name: body.bounds for name, body in result.named.items()} == {
        "none": [9000, 9000, 0, 9002, 9001, 3],
        "raised": [9000, 9000, 7, 9002, 9001, 10],
        "turned": [-9001, 9000, 0, -9000, 9002, 3],
    }
    assert result.skipped == ["broken"]
    assert [volume(triangles_of(body)) for body in result.bodies] == pytest.approx([6] * 3)
