import ifcopenshell
import ifcopenshell.util.element
import numpy as np
import pytest

from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.sources import Source
from inspections.enrichment.tunnels import rings
from tests.support.exports import errors_of
from tests.support.files import shared
from tests.support.ifc import IfcText, box, triangles_of, volume
from tests.support.tunnels import enrich, lining, rewritten

TBM = rule_set("tbm")


def place_of(found, element, position=None):
    words = TBM.place(found.layout, element.role, element.details, position, None)
    return ", ".join(one.text() for one in words)


def test_unnamed_rings_of_twin_tunnels_are_found_by_shape_and_numbered(kernels):
    text = lining(lining(IfcText(), 3), 2, start=(14, 0, 0))
    text.element(box(2, 6, 0.4, (-1, 0, -2.4)), name="Invert slab")
    found = enrich(kernels, text)
    listed = found.layout["rings"]
    assert [(one["number"], one["run"], len(one["elements"])) for one in listed] == [
        *((1, 1, 6), (2, 1, 6), (3, 1, 6), (4, 2, 6), (5, 2, 6))
    ]
    sizes = [listed[1][key] for key in ("inner_radius_m", "outer_radius_m", "width_m")]
    expected = [0, 1.8, 0, 0, 1, 0, 2.7, 3.0, 1.2]
    assert [*listed[1]["centre"], *listed[1]["direction"], *sizes] == pytest.approx(
        expected, abs=1e-3
    )
    assert (found.named["Invert slab"].role, found.warnings) == ("other", "")
    first = found.enriched.elements[:6]
    assert [place_of(found, one) for one in first[:4]] == [
        *("ring 1, segment 1, crown", "ring 1, segment 2, right shoulder"),
        *("ring 1, segment 3, invert", "ring 1, segment 4, invert"),
    ]
    assert place_of(found, first[4], (-2.7, 0.5, 0)) == "ring 1, segment 5, left wall"
    assert TBM.recognises(found.sources)


def test_the_authors_numbers_are_kept(kernels):
    found = enrich(kernels, lining(IfcText(), 2, name="Ring {ring} Segment {segment}"))
    assert place_of(found, found.named["Ring 102 Segment 6"]) == "ring 102, segment 6, crown"


def test_a_bridge_is_no_tunnel(converted):
    result = converted(shared("bridges/twingen-revit-ifc4.ifc"))
    assert not TBM.recognises([Source(result.conversion.file, result.bodies)])


def test_the_real_lining_has_twenty_rings_with_or_without_its_names(kernels, tmp_path, monkeypatch):
    model = shared("tunnels/vmt-segment-rings-ifc4.ifc")
    found = enrich(kernels, model)
    assert {(name.split("_")[0], one.role) for name, one in found.named.items()} == {
        (f"R{number}", "lining_segment") for number in range(1, 21)
    }
    assert all(name.startswith(f"R{one.details['ring']}_") for name, one in found.named.items())
    centres = np.array([ring["centre"] for ring in found.layout["rings"]])
    assert np.linalg.norm(np.diff(centres[1:], axis=0), axis=1) == pytest.approx(
        [1.5] * 18, abs=0.06
    )
    assert place_of(found, found.named["R1_Type-A08_Segment-K"]) == "ring 1, segment 1, crown"

    monkeypatch.setattr(rings, "_named", lambda _one: None)
    by_shape = TBM.find(found.sources, TBM.rules(), {})
    assert [one.details for one in by_shape.elements] == [
        one.details for one in found.enriched.elements
    ]

    (path := tmp_path / "rings.ifc").write_text(rewritten(kernels, model, found))
    file = ifcopenshell.open(path)
    segment = file.by_guid(found.named["R1_Type-A08_Segment-K"].global_id)
    ring = ifcopenshell.util.element.get_container(segment)
    assert (segment.is_a(), ring.is_a(), ring.Name) == (
        "IfcMember",
        "IfcFacilityPartCommon",
        "Ring R1",
    )
    assert ifcopenshell.util.element.get_psets(ring)["pset_vmt_ring"]["demo_prop_chainage"] == "302"


def test_the_draft_tunnel_keeps_its_ground_and_its_axis_in_a_valid_file(kernels, tmp_path):
    model = shared("tunnels/excavation-ifc4x4-draft.ifc")
    found = enrich(kernels, model)
    assert [one.role for one in found.enriched.elements] == ["ground", "lining"]
    assert found.sources[0].bodies[0].bounds == [158765, 6721390, 15, 162565, 6721940, 65]
    (path := tmp_path / "draft.ifc").write_text(rewritten(kernels, model, found))
    assert errors_of(path, rules=False) == {}
    again = enrich(kernels, path)
    for before, after in zip(*(one.sources[0].bodies for one in (found, again)), strict=True):
        assert (after.global_id, after.bounds) == (before.global_id, before.bounds)
        assert volume(triangles_of(after)) == pytest.approx(volume(triangles_of(before)))

    # Its profile is counted by chainage, and lies above its ground.
    high, low = found.drive(100.0), again.drive(100.0, above_m=-40)
    assert high.axis.points[[0, -1], 2] == pytest.approx([85.311, 81.603], abs=1e-3)
    assert high.state()["changes"] == []
    assert "none of the model's ground" in high.warnings[0].text()
    assert low.state()["face"] == pytest.approx(np.add(high.state()["face"], (0, 0, -40)), abs=1e-3)
    assert {one["layer"]["class"] for one in low.state()["ground"]} == {"IfcGeotechnicalStratum"}
