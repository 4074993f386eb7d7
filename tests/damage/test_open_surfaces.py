"""Shapes on a textured mesh's surface, against the sizes that it was made with."""

import math

import numpy as np
import pytest

from inspections.damage.placing import place
from inspections.damage.quantities import measure
from inspections.damage.shapes import Drawn
from inspections.damage.site import Site
from inspections.geometry.meshes import MESH_CLASS, Body, Part, Shape, with_bounds
from inspections.meshes.smoothing import smooth_face
from inspections.messages import BadInput


def grid(point_at, columns, rows):
    """Triangles over (u, v) from 0 to 1."""
    u, v = np.meshgrid(np.linspace(0, 1, columns + 1), np.linspace(0, 1, rows + 1))
    p = np.stack(np.broadcast_arrays(*point_at(u, v)), axis=-1)
    quads = np.stack([p[:-1, :-1], p[:-1, 1:], p[1:, 1:], p[1:, :-1]], axis=2)
    return quads[:, :, [[0, 1, 2], [0, 2, 3]]].reshape(-1, 3, 3)


def measured(corners, kind, *points):
    shape = Shape.welded(corners.reshape(-1, 3), np.arange(corners.size // 3).reshape(-1, 3))
    body = Body(1, "mesh", MESH_CLASS, "Mesh", [Part(shape, np.eye(4), (1, 1, 1, 1))])
    site = Site(with_bounds([body]))
    placed = place(site, Drawn(kind, list(points)))
    return measure(site, [placed])[0], [note.text() for note in placed.notes]


def on_pier(degrees, z):
    angle = np.radians(degrees)
    return [np.sin(angle), -np.cos(angle), z]


PIER = grid(lambda u, v: on_pier(360 * u - 180, 2 * v), 360, 20)
FRONT = grid(lambda u, v: (2 * u, 0, 2 * v), 40, 40)
SQUARE = [0.51, 0, 0.52], [1.51, 0, 0.52], [1.51, 0, 1.52], [0.51, 0, 1.52]


def test_a_long_line_over_thousands_of_faces():
    wavy = grid(lambda u, v: (10 * u, 0.1 * np.sin(20 * np.pi * u), v), 5000, 2)
    x = np.linspace(0, 10, 100_000)
    true_m = np.hypot(np.diff(x), np.diff(0.1 * np.sin(2 * np.pi * x))).sum()
    found, notes = measured(wavy, "line", [0, 0, 0.3], [10, 0, 0.3])
    assert (found.length_m, notes) == (pytest.approx(true_m, rel=0.001), [])


def test_an_area_round_a_pier_leaves_out_its_far_side():
    corners = [on_pier(*place) for place in ((-45, 0.55), (45, 0.55), (45, 1.55), (-45, 1.55))]
    found, notes = measured(PIER, "area", *corners)
    assert (found.area_m2, notes) == (pytest.approx(math.pi / 2, rel=0.001), [])
    with pytest.raises(BadInput, match="in sight from one side"):
        measured(PIER, "area", *(on_pier(angle, 1.05) for angle in (0, 90, 179, -90)))


def test_the_back_of_a_thin_plate_does_not_count():
    back = np.add(FRONT[:, ::-1], (0, 0.015, 0))
    assert measured(np.vstack([FRONT, back]), "area", *SQUARE)[0].area_m2 == pytest.approx(1)


def test_a_gap_within_an_outline_is_named():
    torn = FRONT[(abs(FRONT.mean(axis=1)[:, ::2] - 1) > 0.25).any(axis=1)]
    found, (note,) = measured(torn, "area", *SQUARE)
    assert found.area_m2 == pytest.approx(0.75)
    assert "gaps in 25 percent" in note


def test_a_photo_gets_a_smooth_face_round_a_pier():
    points = np.array([on_pier(*place) for place in ((-30, 0.6), (30, 0.6), (30, 1.4), (-30, 1.4))])
    face = smooth_face(PIER, points, points * (1, 1, 0)).reshape(-1, 3)
    assert abs(np.hypot(*face[abs(face[:, 0]) < 0.5].T[:2]) - 1).max() < 0.002
