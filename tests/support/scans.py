"""Simulated scans of the small bridge, with hollows whose volumes follow from formulas."""

import math

import numpy as np
import trimesh
from manifold3d import Manifold
from scipy.spatial.transform import Rotation

from inspections.damage.solids import soup_of

from .shapes import box

#: Half an ellipsoid in the girder's side, and a quarter of a ball in the pier's edge.
ON_FACE, ON_EDGE = (2, 0, 3.5), (4, 0, 1.5)
FACE_M3, EDGE_M3 = 2 / 3 * math.pi * 0.3 * 0.2 * 0.06, math.pi / 3 * 0.14**3
CORNERS = np.array([[0, 0, 4], [10, 1, 4], [10, 0, 3], [4, 1, 0]], float)


def bridge(*, damaged=True, thin_m=0, grown=1):
    """`thin_m` is lacking from each side of the girder."""
    whole = box((0, thin_m, 3), (10, 1 - thin_m, 4)) + box((4, 0, 0), (6, 1, 3))
    if not damaged:
        return whole
    ball = Manifold.sphere(1, 96)
    face = ball.scale((0.3 * grown, 0.06, 0.2)).translate(np.add(ON_FACE, (0, thin_m, 0)))
    return whole - face - ball.scale((0.14,) * 3).translate(ON_EDGE)


def survey(solid, seed=1, per_m2=3000):
    """With 2 mm of noise, a shadow and a bush."""
    chance, soup = np.random.default_rng(seed), soup_of(solid)
    mesh = trimesh.Trimesh(soup.vertices, soup.faces, process=False)
    points = trimesh.sample.sample_surface(mesh, int(per_m2 * mesh.area), seed=seed)[0]
    points = points[np.linalg.norm(points - (8, 1, 3.5), axis=1) > 0.6]
    bush = chance.normal((5, 1.2, 0.5), 0.2, (3000, 3))
    points = np.vstack([points, bush[bush[:, 1] > 1]])
    return chance.permutation(points + chance.normal(0, 0.002, points.shape))


def elsewhere(points, scale=1.0):
    """In a frame of their own: the points, the matrix that leads back, and pairs 2 cm off."""
    matrix = np.eye(4)
    matrix[:3, :3] = scale * Rotation.from_euler("zx", [130, 3], degrees=True).as_matrix()
    matrix[:3, 3] = (120, -70, 15)
    back = np.linalg.inv(matrix)
    picked = CORNERS + np.random.default_rng(0).normal(0, 0.02, CORNERS.shape)
    pairs = np.hstack([trimesh.transform_points(picked, back), CORNERS])
    return trimesh.transform_points(points, back), matrix, pairs.tolist()


def ply_bytes(points, colours=None):
    names = [f"double {axis}" for axis in "xyz"]
    rows = np.asarray(points, "<f8").copy().view(np.uint8).reshape(len(points), 24)
    if colours is not None:
        names += [f"uchar {name}" for name in ("red", "green", "blue")]
        rows = np.hstack([rows, np.asarray(colours, np.uint8)])
    lines = ["ply", "format binary_little_endian 1.0", f"element vertex {len(points)}"]
    lines += [f"property {name}" for name in names]
    return "\n".join([*lines, "end_header\n"]).encode() + rows.tobytes()
