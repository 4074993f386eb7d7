"""Placing, from any direction and on faces that are neither flat nor round."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from inspections.imaging.placing import place
from tests.support.scenes import MAP, PIER_CORNERS, Pier, Shot, Wall, pier_shot, wall_shot


def prism(outline, height=3):
    """The sides of an upright prism, whose outline goes anticlockwise."""
    low = np.column_stack([outline, np.zeros(len(outline))])
    high, after = low + (0, 0, height), np.roll(low, -1, axis=0)
    corners = [low, after, after + (0, 0, height), high]
    return np.vstack([np.stack([corners[n] for n in ns], axis=1) for ns in ((0, 1, 2), (0, 2, 3))])


def oval(facets, radii=(Pier.radius, Pier.radius)):
    turns = np.linspace(0, 2 * np.pi, facets, endpoint=False)
    return np.column_stack([np.sin(turns), -np.cos(turns)]) * radii + Pier.centre[:2]


def placed(triangles, shot, places, focal=True):
    pairs = shot.pairs(places, MAP)
    arrays = (np.array([pair[key] for pair in pairs]) for key in ("position", "normal", "pixel"))
    return place(triangles + MAP, *arrays, shot.size, shot.focal_px if focal else None)


def assert_true_to_scale(placement, shot, places, rel=0.002):
    flat = placement.patch.unrolled(np.array([shot.pixel(*one) for one in places]))
    assert [math.dist(*two) for two in itertools.combinations(flat, 2)] == pytest.approx(
        [math.dist(*two) for two in itertools.combinations(places, 2)], rel=rel
    )


@settings(max_examples=25)
@given(
    st.floats(-0.4, 0.4),
    st.floats(-1, 4),
    st.floats(2.5, 12),
    st.floats(-3.1, 3.1),
    st.sampled_from([16, 24, 64]),
    st.booleans(),
)
def test_a_round_pier_measures_true_from_anywhere(turn, height, far, roll, facets, inverted):
    eye = Pier.centre + (far * math.sin(turn + 0.25), -far * math.cos(turn + 0.25), height)
    shot = Shot(Pier(), eye, (7.1, -0.5, 1.5), round(13 * far), roll=roll)
    pixels = np.array([shot.pixel(*corner) for corner in PIER_CORNERS])
    assume(((pixels > 0) & (pixels < shot.size)).all())
    triangles = prism(oval(facets))[:, :: -1 if inverted else 1]
    placement = placed(triangles, shot, PIER_CORNERS)
    assert placement.surface == "round"
    assert_true_to_scale(placement, shot, [(-0.2, 1.2), (0.1, 1.3), (0.5, 1.8), (0.15, 1.7)], 0.004)


def test_a_pier_seen_squarely_needs_a_focal_length_or_a_fifth_pair():
    shot = Shot(Pier(), (7, -6, 1.5), (7, 0, 1.5), 90)
    corners, triangles = [(-0.5, 1.1), (0.5, 1.1), (0.5, 1.9), (-0.5, 1.9)], prism(oval(32))
    assert "focal length" in placed(triangles, shot, corners, focal=False).notes[0].text()
    better = placed(triangles, shot, [*corners, (0, 1.95)], focal=False)
    assert_true_to_scale(better, shot, [(-0.2, 1.2), (0.2, 1.3), (0, 1.8)], 0.01)


def test_an_oval_pier_is_unrolled_along_its_facets():
    outline = oval(40, (0.9, 0.5))
    arcs = np.append(0, np.linalg.norm(np.diff(outline, axis=0), axis=1).cumsum())

    class Oval(Pier):
        def point(self, across, up):
            return np.array([*(np.interp(across, arcs, values) for values in outline.T), up])

    shot = pier_shot()
    shot.surface = Oval()
    placement = placed(prism(outline), shot, [(0.05, 1.1), (0.8, 1.1), (0.8, 1.9), (0.05, 1.9)])
    assert (placement.surface, placement.notes) == ("curved", [])
    assert_true_to_scale(placement, shot, [(0.1, 1.2), (0.4, 1.3), (0.75, 1.8)])


def test_a_wall_of_two_solids_is_one_face():
    halves = [prism(np.array([(x, 0), (x + 1.99, 0), (x + 1.99, 1), (x, 1)])) for x in (0, 2)]
    shot, corners = wall_shot(), [(1.3, 1.1), (2.6, 1.1), (2.6, 1.9), (1.3, 1.9)]
    assert_true_to_scale(placed(np.vstack(halves), shot, corners), shot, [(1.5, 1.5), (3, 1.4)])


def test_a_photo_along_a_long_face_ends_before_the_horizon():
    shot = Shot(Wall(), (0, -1.5, 1.5), (4, 0, 1.5))
    wall = prism(np.array([(-500, 0), (500, 0), (500, 1), (-500, 1)]))
    placement = placed(wall, shot, [(2.5, 1), (4, 1), (4, 2), (2.5, 2)])
    assert placement.patch.size_m[0] < 15
    assert_true_to_scale(placement, shot, [(2.2, 1.5), (8, 1.4)])
