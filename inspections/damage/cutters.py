"""The solids that spalls, holes and uploaded meshes take away, before an element clips them."""

import math

import numpy as np
from manifold3d import JoinType, Manifold

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices

from .patches import GROOVE_M, flattened
from .repair import Soup
from .shapes import COINCIDENT_M, Drawn
from .solids import Solid, exact, moved, union

#: A cutter starts this far out in the air, so that it has no face in the element's surface.
CLEARANCE_M = 4 * COINCIDENT_M
_OVERLAP_M = 4 * GROOVE_M
_HOLE_SIDES = 96


def spall_cutter(solid: Solid, patch: Soup, depth_m: float, clearance_m: float) -> Manifold:
    """Each flat part of the patch, sunk by the depth along its own normal."""
    corners = patch.corners
    facets = _facets(corners, solid.normals[patch.tags])
    normals, pieces = np.zeros((len(corners), 3)), []
    for rows in facets:
        weights = triangles.areas(corners[rows])
        if weights.sum() < _OVERLAP_M**2:
            continue
        turn = triangles.frame(weights @ solid.normals[patch.tags[rows]])
        centre = weights @ corners[rows].mean(axis=1) / weights.sum()
        normals[rows] = turn[:, 2]
        outline = flattened(corners[rows], turn, centre).offset(_OVERLAP_M, JoinType.Miter)
        prism = Manifold.extrude(outline, depth_m + clearance_m)
        pieces.append(moved(prism, turn, centre - turn[:, 2] * depth_m))
    return union([*pieces, *_wedges(patch, normals, depth_m, clearance_m)])


def _facets(corners: Floats, normals: Floats) -> list[Indices]:
    """The faces that share a plane, as far as the model's grid lets one tell."""
    left, found = np.argsort(-triangles.areas(corners)), []
    while len(left):
        normal = normals[left[0]]
        off = np.abs((corners[left] - corners[left[0], 0]) @ normal).max(axis=1)
        same = (off < COINCIDENT_M / 2) & (normals[left] @ normal > 0.99)
        same[0] = True
        found.append(left[same])
        left = left[~same]
    return found


def _wedges(patch: Soup, normals: Floats, depth_m: float, clearance_m: float) -> list[Manifold]:
    """Behind an inner corner the sunk parts draw apart. These fill the gaps."""
    first, second = topology.twins(patch.faces)
    start, end = (ends[first] for ends in topology.half_edges(patch.faces))
    left, right = normals[first // 3], normals[second // 3]
    along = triangles.unit(patch.vertices[end] - patch.vertices[start])
    hollow = triangles.dot(np.cross(left, right), along) * depth_m < -_OVERLAP_M
    clouds: list[Floats] = []
    at_vertex: dict[int, list[Floats]] = {}
    for a, b, one, other in zip(
        start[hollow], end[hollow], left[hollow], right[hollow], strict=True
    ):
        mitre = (one + other) / max(1 + one @ other, 0.5)
        fan = np.array([mitre * clearance_m, -one * depth_m, -other * depth_m, -mitre * depth_m])
        clouds.append(np.vstack([patch.vertices[a] + fan, patch.vertices[b] + fan]))
        for vertex in (a, b):
            at_vertex.setdefault(vertex, []).append(fan)
    for vertex, fans in at_vertex.items():
        if len(fans) > 1:
            # Wedges meet face to face here. A little of the next edge makes them overlap.
            cloud = patch.vertices[vertex] + np.vstack(fans)
            clouds.append(
                (cloud[:, None] + _OVERLAP_M * np.r_[np.eye(3), -np.eye(3)]).reshape(-1, 3)
            )
    return [exact(Manifold.hull_points(one - one[0])).translate(one[0]) for one in clouds]


def hole_cutter(drawn: Drawn, mouth: Floats, normal: Floats, clearance_m: float) -> Manifold:
    """Its polygon has the area of the circle."""
    angle = 2 * math.pi / _HOLE_SIDES
    radius_m = drawn.diameter_m / 2 * math.sqrt(angle / math.sin(angle))
    drill = Manifold.cylinder(drawn.depth_m + clearance_m, radius_m, radius_m, _HOLE_SIDES)
    return moved(drill, triangles.frame(normal), mouth - normal * drawn.depth_m)


def mesh_matrix(drawn: Drawn, box: Floats, point: Floats | None, normal: Floats | None) -> Floats:
    """3 by 4, from the file's frame to the model's. `box` is the mesh's, in the file's units."""
    if point is None or normal is None:
        return np.column_stack([np.eye(3) * drawn.unit_m, drawn.offset_m])
    cos, sin = math.cos(math.radians(drawn.turn_deg)), math.sin(math.radians(drawn.turn_deg))
    turn = triangles.frame(normal) @ [[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]] * drawn.unit_m
    return np.column_stack([turn, point - turn @ box.mean(axis=0)])
