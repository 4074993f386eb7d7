"""Tell whether a closed solid shares any space with a box that lies along the axes."""

import numpy as np

from . import triangles
from .meshes import Floats, Indices

#: So many triangles are tested at once, which bounds the memory.
_AT_ONCE = 50_000


def solid_meets_box(vertices: Floats, faces: Indices, box: Floats) -> bool:
    """`box` is (2, 3), its lowest and its highest corner."""
    if not triangles.touching(vertices.min(axis=0), vertices.max(axis=0), box):
        return False
    vertices, half = vertices - box.mean(axis=0), (box[1] - box[0]) / 2
    solid_angle = 0.0
    for start in range(0, len(faces), _AT_ONCE):
        corners = vertices[faces[start : start + _AT_ONCE]]
        if _any_meets(corners, half):
            return True
        solid_angle += _solid_angle(corners)
    # The surface misses the box, which is wholly inside if the surface goes round its centre.
    return abs(solid_angle) > 2 * np.pi


def _any_meets(corners: Floats, half: Floats) -> bool:
    """Tell whether no axis separates one of the triangles from the box about the origin."""
    box = np.array([-half, half])
    corners = corners[triangles.touching(corners.min(axis=1), corners.max(axis=1), box)]
    edges = corners[:, [1, 2, 0]] - corners
    across = np.cross(edges[:, :, None], np.eye(3)).reshape(-1, 9, 3)
    axes = np.concatenate([triangles.area_vectors(corners)[:, None], across], axis=1)
    heights, reach = axes @ corners.transpose(0, 2, 1), abs(axes) @ half
    apart = (heights.min(axis=2) > reach) | (heights.max(axis=2) < -reach)
    return not apart.any(axis=1).all()


def _solid_angle(corners: Floats) -> float:
    """Return the signed angle that the triangles fill, seen from the origin."""
    a, b, c = triangles.unit(corners).transpose(1, 0, 2)
    spread = 1 + triangles.dot(a, b) + triangles.dot(b, c) + triangles.dot(c, a)
    return float(2 * np.arctan2(triangles.dot(a, np.cross(b, c)), spread).sum())
