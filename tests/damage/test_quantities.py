"""Shapes against formulas."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from manifold3d import Manifold

from inspections.damage.solids import BROKEN, exact, soup_of
from inspections.geometry import triangles
from inspections.messages import BadInput
from tests.support.shapes import MAP, Scene, box

BEAM = box((0, 0, 0), (6, 0.4, 0.8))
BEAM_AREA = 2 * (6 * 0.4 + 6 * 0.8 + 0.4 * 0.8)
PIER = exact(Manifold.cylinder(4, 0.5, 0.5, 96))
PLACES = {
    "origin": {},
    "map": {"at": MAP},
    "turned on the map": {"at": np.add(MAP, (0.3217, 0.777, 0.1234)), "turn": (4, -7, 33)},
}
anywhere = pytest.mark.parametrize("where", PLACES.values(), ids=PLACES)


def near(value, share=0.005):
    return pytest.approx(value, rel=share)


def on_side(x0, x1, z0, z1):
    return (x0, 0, z0), (x1, 0, z0), (x1, 0, z1), (x0, 0, z1)


def on_pier(degrees, z):
    return 0.5 * math.cos(math.radians(degrees)), 0.5 * math.sin(math.radians(degrees)), z


def broken_area(placed):
    left = soup_of(placed.marks[0].cut.rest)
    return triangles.areas(left.corners[left.tags == BROKEN]).sum()


@anywhere
def test_a_box(where):
    scene = Scene(BEAM, **where)
    for placed in (
        scene.shape("spall", *on_side(1, 1.5, 0.2, 0.5), depth_m=0.06),
        scene.mesh(box((1, -0.1, 0.2), (1.5, 0.06, 0.5))),
    ):
        found = scene.measure(placed)
        assert found.volume_m3 == near(0.5 * 0.3 * 0.06)
        assert (found.area_m2, found.surface_share) == near((0.15, 0.15 / BEAM_AREA))
        assert found.depth_m == near(0.06)
        loss = found.section_loss
        assert (loss.area_m2, loss.share) == near((0.018, 0.018 / 0.32))
        assert 1 <= loss.along_m <= 1.501
        assert found.exposed_bars_m is None


@anywhere
def test_a_sphere_on_a_corner(where):
    scene = Scene(BEAM, **where)
    found = scene.measure(scene.mesh(exact(Manifold.sphere(0.25, 128))))
    assert found.volume_m3 == near(math.pi * 0.25**3 / 6)
    assert found.area_m2 == near(3 * math.pi * 0.25**2 / 4)
    assert found.section_loss.area_m2 == near(math.pi * 0.25**2 / 4)
    assert found.section_loss.along_m < 0.02
    assert found.depth_m == near(0.25 / math.sqrt(3), 0.02)


@anywhere
@pytest.mark.parametrize(("depth", "reached"), [(0.15, 0.15), (0.4, 0.4), (1, 0.4)])
def test_a_drilled_hole(where, depth, reached):
    scene = Scene(BEAM, **where)
    placed = scene.shape("hole", (2, 0, 0.4), diameter_m=0.05, depth_m=depth)
    found = scene.measure(placed)
    assert found.volume_m3 == near(math.pi * 0.025**2 * reached)
    assert found.depth_m == near(reached)
    assert found.section_loss.area_m2 == near(0.05 * reached)
    assert found.section_loss.along_m == pytest.approx(2, abs=0.003)
    assert placed.marks[0].cut.rest.genus() == (reached == 0.4)


@anywhere
@pytest.mark.parametrize("inset", [0, 0.0002, -0.0002])
def test_no_skin_stays_where_faces_coincide(where, inset):
    scene = Scene(BEAM, **where)
    notch = scene.mesh(box((1, inset, inset), (1.5, 0.4 - inset, 0.1)))
    assert broken_area(notch) == near(0.5 * 0.4 + 2 * 0.4 * 0.1)
    assert scene.measure(notch).volume_m3 == near(0.02)
    edge = scene.shape(
        "spall", *on_side(1, 1.5, max(inset, 0), 0.3), normals=[(0, -1, 0)] * 4, depth_m=0.05
    )
    assert broken_area(edge) == near(0.5 * 0.3 + 0.05 * (0.5 + 2 * 0.3))
    for placed in (notch, edge):
        rest = placed.marks[0].cut.rest
        assert (len(rest.decompose()), rest.genus()) == (1, 0)


@anywhere
def test_a_line_goes_round_corners_as_if_they_were_unfolded(where):
    scene = Scene(BEAM, **where)
    one = scene.shape("line", (1, 0, 0.3), (1.8, 0.3, 0))
    assert scene.measure(one).length_m == near(1, 0.001)
    two = scene.shape("line", (1, 0, 0.1), (1.8, 0.4, 0.1))
    assert scene.measure(two).length_m == near(1, 0.002)


def test_direction_and_lines_that_overlap():
    scene = Scene(BEAM)
    rising = scene.shape("line", (1, 0, 0.1), (1.5, 0, 0.6))
    found = scene.measure(rising, scene.shape("line", (1.6, 0, 0.7), (1.2, 0, 0.3)))
    assert (found.length_m, found.slope_deg, found.bearing_deg) == near((0.6 * 2**0.5, 45, 90))
    upright = scene.measure(scene.shape("line", (1, 0, 0.1), (1, 0, 0.6)))
    assert (upright.slope_deg, upright.bearing_deg) == (90, None)


@anywhere
@pytest.mark.parametrize("gap", [0, 0.0003, -0.05])
def test_from_a_girder_on_to_the_slab(where, gap):
    scene = Scene(BEAM, box((0, -1, 0.8 + gap), (6, 1.4, 1)), **where)
    top, up = 0.8 + gap, 0.3 + gap
    line = scene.shape("line", (1, 0, 0.5), (1, -0.4, top))
    assert scene.measure(line).length_m == near(up + 0.4)
    outline = (1, 0, 0.5), (2, 0, 0.5), (2, -0.4, top), (1, -0.4, top)
    spall = scene.shape("spall", *outline, depth_m=0.03)
    assert len(spall.marks) == 2
    found = scene.measure(spall)
    assert (found.area_m2, found.volume_m3) == near((up + 0.4, (up + 0.4) * 0.03))


def test_a_line_crosses_an_element_in_between_and_remarks_on_a_gap():
    blocks = [box((x, 0, 0), (x + 1, 1, 1)) for x in (0, 1.02, 2.04, 4)]
    scene = Scene(*blocks)
    crossing = scene.shape("line", (0.5, 0, 0.5), (2.5, 0, 0.5))
    assert (len(crossing.marks), crossing.notes) == (3, [])
    assert scene.measure(crossing).length_m == near(2)
    (note,) = scene.shape("line", (2.5, 0, 0.5), (4.5, 0, 0.5)).notes
    assert "leaves the surface for 0.96 m" in note.text()


@anywhere
def test_round_a_pier(where):
    scene = Scene(PIER, **where)
    helix = scene.shape("line", on_pier(10, 1), on_pier(160, 2))
    assert scene.measure(helix).length_m == near(math.hypot(1, 0.5 * math.radians(150)), 0.002)
    angles = (10, 110, 210, 280)
    outline = [*(on_pier(a, 1) for a in angles), *(on_pier(a, 1.6) for a in reversed(angles))]
    found = scene.measure(scene.shape("spall", *outline, depth_m=0.05))
    ring = 0.75 * math.pi * (0.5**2 - 0.45**2)
    assert (found.area_m2, found.volume_m3) == near((0.75 * math.pi * 0.6, ring * 0.6))
    assert found.section_loss.share == near(ring / (math.pi * 0.25))


@anywhere
def test_spalls_over_an_edge_a_corner_and_an_inner_corner(where):
    scene = Scene(BEAM, **where)
    edge = scene.shape("spall", (1, 0, 0.2), (2, 0, 0.2), (2, 0.1, 0), (1, 0.1, 0), depth_m=0.04)
    found = scene.measure(edge)
    assert (found.area_m2, found.volume_m3) == near((0.3, 0.3 * 0.04 - 0.04**2))
    assert broken_area(edge) == near(0.3 + 2 * (0.3 * 0.04 - 0.04**2))
    corner = scene.shape("spall", (0.2, 0, 0.2), (0.2, 0.2, 0), (0, 0.2, 0.2), depth_m=0.05)
    found = scene.measure(corner)
    assert (found.area_m2, found.volume_m3) == near((0.12, 0.2**3 - 0.15**3))
    scene = Scene(BEAM + box((0, -1, 0.6), (6, 0.2, 0.8)), **where)
    inner = scene.shape(
        "spall", (1, 0, 0.4), (2, 0, 0.4), (2, -0.1, 0.6), (1, -0.1, 0.6), depth_m=0.04
    )
    assert scene.measure(inner).volume_m3 == near(0.3 * 0.04 + 0.04**2)
    assert inner.marks[0].cut.rest.genus() == 0


def test_an_area_round_an_opening_and_one_that_crosses_itself():
    scene = Scene(BEAM - box((2, -1, 0.3), (2.2, 1, 0.5)))
    assert scene.measure(scene.shape("area", *on_side(1.5, 2.5, 0.1, 0.7))).area_m2 == near(0.56)
    bow = scene.shape("area", (3, 0, 0.1), (4, 0, 0.5), (4, 0, 0.1), (3, 0, 0.5))
    assert scene.measure(bow).area_m2 == near(0.2)
    whole = scene.shape("area", (0, 0, 0), (6, 0, 0), (6, 0.4, 0), (0, 0.4, 0))
    assert scene.measure(whole).area_m2 == near(2.4)


spans = st.tuples(st.integers(0, 6), st.integers(1, 6)).map(lambda one: (one[0], sum(one)))


@settings(max_examples=25)
@given(
    st.lists(st.tuples(spans, spans, st.integers(1, 4)), min_size=1, max_size=4), st.integers(0, 90)
)
def test_overlaps_count_once(boxes, degrees):
    scene, depths = Scene(BEAM, at=MAP, turn=(0, 0, degrees)), np.zeros((12, 12))
    placed = []
    for (x0, x1), (z0, z1), depth in boxes:
        depths[x0:x1, z0:z1] = np.maximum(depths[x0:x1, z0:z1], depth * 0.02)
        outline = on_side(1 + x0 * 0.05, 1 + x1 * 0.05, 0.1 + z0 * 0.05, 0.1 + z1 * 0.05)
        placed.append(scene.shape("spall", *outline, depth_m=depth * 0.02))
    found = scene.measure(*placed)
    assert found.area_m2 == near((depths > 0).sum() * 0.05**2)
    assert found.volume_m3 == near(depths.sum() * 0.05**2)
    assert found.section_loss.area_m2 == near(depths.sum(axis=1).max() * 0.05)


def test_the_section_is_across_the_axis_of_a_skew_a_curved_and_a_squat_member():
    skew = BEAM.transform([[1, 1.5, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]])
    scene = Scene(skew, turn=(0, 10, 40))
    loss = scene.measure(scene.shape("spall", *on_side(2, 3, 0.2, 0.6), depth_m=0.1)).section_loss
    assert (loss.area_m2, loss.share) == near((0.04, 0.125))
    section = box((20, 0, 0), (20.4, 0.8, 1)).slice(0.5)
    scene = Scene(exact(Manifold.revolve(section, 360, 60)))
    point = 20.2 * math.cos(math.radians(5.5)), 20.2 * math.sin(math.radians(5.5)), 0.8
    loss = scene.measure(scene.shape("hole", point, diameter_m=0.1, depth_m=0.4)).section_loss
    assert (loss.area_m2, loss.share) == near((0.04, 0.125))
    scene = Scene(box((0, 0, 0), (3, 1, 2)), ifc_class="IfcColumn")
    loss = scene.measure(scene.shape("spall", *on_side(1, 2, 0.5, 0.7), depth_m=0.1)).section_loss
    assert (loss.area_m2, loss.share, loss.along_m) == near((0.1, 0.1 / 3, 0.6))


@anywhere
def test_exposed_bars(where):
    def bar(y, z):
        return (
            exact(Manifold.cylinder(5.9, 0.01, 0.01, 12)).rotate((0, 90, 0)).translate((0.05, y, z))
        )

    # One lies free, one shows its side, one stays covered, and one is elsewhere.
    scene = Scene(
        BEAM, bars=[bar(0.03, 0.3), bar(0.055, 0.4), bar(0.07, 0.35), bar(0.03, 0.7)], **where
    )
    found = scene.measure(scene.shape("spall", *on_side(1, 1.5, 0.2, 0.5), depth_m=0.05))
    assert found.exposed_bars_m == near(1)
    shallow = scene.measure(scene.shape("spall", *on_side(1, 1.5, 0.2, 0.5), depth_m=0.01))
    assert shallow.exposed_bars_m == 0
    # A bar that only lies within its bounds says nothing about it.
    scene = Scene(BEAM - box((-1, 0.2, 0.4), (7, 1, 1)), bars=[bar(0.3, 0.6)], **where)
    spall = scene.shape("spall", *on_side(1, 1.5, 0.2, 0.5), depth_m=0.01)
    assert scene.measure(spall).exposed_bars_m is None


@pytest.mark.parametrize(
    ("kind", "points", "more", "cause"),
    [
        ("point", [(1, -0.2, 0.4)], {}, "Point 1 is more than 100 mm"),
        ("line", [(1, 0, 0.4), (1, 0, 0.4)], {}, "no length"),
        ("area", [(1, 0, 0.4), (2, 0, 0.4), (3, 0, 0.4)], {}, "encloses no surface"),
        ("area", [(1, 0, 0.4)] * 3, {}, "encloses no surface"),
        (
            "hole",
            [(1, 0, 0.4)],
            {"normals": [(0, 1, 0)], "depth_m": 0.1, "diameter_m": 0.1},
            "misses",
        ),
    ],
)
def test_shapes_that_make_no_sense(kind, points, more, cause):
    with pytest.raises(BadInput, match=cause):
        Scene(BEAM).shape(kind, *points, **more)
