"""A model's surface, ready for millions of closest-point queries.

Each triangle is strewn with marks. The nearest marks name the triangles to measure against.
"""

from dataclasses import dataclass

import numpy as np
from manifold3d import ManifoldError
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from inspections.damage.solids import Solid
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Body, Floats, Indices
from inspections.messages import BadInput, gettext_noop

#: A point that is farther from the model has no deviation.
REACH_M = 0.5
_FINEST_M, _MOST_MARKS = 0.09, 1_500_000
#: Triangles that meet at less than 20° are one face.
_SMOOTH = 0.94
#: A point this close to its nearest mark's plane is taken to lie over that triangle.
_ON_PLANE_M = 0.008
_CHOICES, _AT_ONCE = 8, 20_000


@dataclass(frozen=True)
class Nearest:
    #: The row of each point's triangle, or -1 if none is within reach.
    rows: Indices
    #: Its distance, negative behind the triangle.
    signed_m: Floats


class Surface:
    """Coordinates are relative to `origin`."""

    def __init__(self, bodies: list[Body]) -> None:
        self.bodies: list[Body] = []
        self.solids: list[Solid] = []
        for body in bodies:
            try:
                self.solids.append(Solid.of(body))
                self.bodies.append(body)
            except ManifoldError:
                continue
        if not self.solids:
            raise BadInput(gettext_noop("The model has no elements to compare a scan with."))
        self.origin = np.round(np.median([solid.origin for solid in self.solids], axis=0))
        self.boxes = np.reshape([body.bounds for body in self.bodies], (-1, 2, 3)) - self.origin
        self.corners = np.concatenate([s.corners + (s.origin - self.origin) for s in self.solids])
        self.normals = np.concatenate([solid.normals for solid in self.solids])
        self.areas = triangles.areas(self.corners)
        counts = [len(solid.corners) for solid in self.solids]
        #: For each triangle: its element, and its smooth face.
        self.owners = np.repeat(np.arange(len(counts)), counts)
        firsts = np.cumsum([0, *counts])
        self.faces = np.concatenate(
            [_faces(s) + at for s, at in zip(self.solids, firsts, strict=False)]
        )
        self.spacing_m = max(_FINEST_M, float(np.sqrt(self.areas.sum() / _MOST_MARKS)))
        self.marks, self.marked = self._strew()
        self._tree = cKDTree(self.marks, balanced_tree=False, compact_nodes=False)

    def _strew(self) -> tuple[Floats, Indices]:
        """Evenly along each triangle's longest edge, so that a sliver has marks too."""
        sides = triangles.lengths(self.corners[:, [1, 2, 0]] - self.corners)
        by_length = np.minimum(
            sides.max(axis=1) / self.spacing_m, 1e4 * np.sqrt(self.areas) / self.spacing_m
        )
        by_length *= min(1, 2 * _MOST_MARKS / max(by_length.sum(), 1))
        counts = np.ceil(np.maximum(self.areas / self.spacing_m**2, by_length)).astype(int)
        counts *= self.areas > 1e-9
        rows = np.repeat(np.arange(len(counts)), counts)
        steps = np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)
        along, up = (steps + 0.5) / counts[rows], (steps * 0.6180339887 + 0.4) % 1
        first = sides.argmax(axis=1)[rows]
        a, b, c = (self.corners[rows, (first + n) % 3] for n in range(3))
        peak = np.clip(triangles.dot(c - a, b - a) / triangles.dot(b - a, b - a), 1e-6, 1 - 1e-6)
        # In a broad triangle, they crowd towards the peak as the area does.
        evenly = np.where(
            along < peak, np.sqrt(along * peak), 1 - np.sqrt((1 - along) * (1 - peak))
        )
        along = np.where((counts > 2 * by_length)[rows], evenly, along)
        height = up * np.minimum(along / peak, (1 - along) / (1 - peak))
        rise = c - a - peak[:, None] * (b - a)
        return a + along[:, None] * (b - a) + height[:, None] * rise, rows

    def around(self, points: Floats, count: int, reach_m: float = REACH_M) -> Indices:
        """The triangles of each point's nearest marks, as (n, count), filled up with -1."""
        reach_m += self.spacing_m
        _gaps, found = self._tree.query(points, count, distance_upper_bound=reach_m, workers=-1)
        return np.append(self.marked, -1)[found.reshape(len(points), count)]

    def marks_near(self, point: Floats, radius_m: float) -> Indices:
        return np.array(self._tree.query_ball_point(point, radius_m + self.spacing_m), int)

    def triangles_near(self, point: Floats, radius_m: float) -> Indices:
        elements = self.elements_at(triangles.box_of(point, radius_m))
        rows = np.flatnonzero(np.isin(self.owners, elements) & (self.areas > 1e-9))
        return rows[
            triangles.lengths(triangles.offsets_to(point[None], self.corners[rows])[0]) < radius_m
        ]

    def over_plane(self, points: Floats, rows: Indices) -> Floats:
        return triangles.dot(points - self.corners[rows, 0], self.normals[rows])

    def nearest(self, points: Floats, reach_m: float = REACH_M) -> Nearest:
        gaps, found = self._tree.query(
            points, distance_upper_bound=reach_m + self.spacing_m, workers=-1
        )
        rows = np.append(self.marked, -1)[found]
        signed = self.over_plane(points, rows)
        doubtful = np.flatnonzero(
            (rows >= 0) & ((abs(signed) > _ON_PLANE_M) | (gaps > self.spacing_m))
        )
        for at in range(0, len(doubtful), _AT_ONCE):
            chosen = doubtful[at : at + _AT_ONCE]
            rows[chosen], signed[chosen] = self._exactly(points[chosen], reach_m)
        rows[abs(signed) > reach_m] = -1
        return Nearest(rows, np.where(rows < 0, np.nan, signed))

    def _exactly(self, points: Floats, reach_m: float) -> tuple[Indices, Floats]:
        options = np.sort(self.around(points, _CHOICES, reach_m), axis=1)
        fresh = (options >= 0) & (np.diff(options, axis=1, prepend=-1) != 0)
        who, rows = np.nonzero(fresh)[0], options[fresh]
        offsets = triangles.offsets_between(points[who], self.corners[rows])
        gaps, heights = np.full(options.shape, np.inf), np.zeros(options.shape)
        gaps[fresh], heights[fresh] = (
            triangles.lengths(offsets),
            -triangles.dot(offsets, self.normals[rows]),
        )
        # At an edge, the triangle that faces the point tells the side.
        best = np.arange(len(points)), (gaps - 1e-3 * abs(heights)).argmin(axis=1)
        return options[best], np.copysign(gaps[best], heights[best])

    def inside(self, element: int, points: Floats) -> NDArray[np.bool_]:
        solid, found = self.solids[element], triangles.touching(points, points, self.boxes[element])
        if not (solid.closed_faces and found.any()):
            return np.zeros(len(points), bool)
        found[found] = (
            np.array(solid.manifold.winding_number(points[found] + self.origin - solid.origin)) > 0
        )
        return found

    def elements_at(self, points: Floats) -> Indices:
        """Those whose boxes meet the points' box."""
        box = triangles.box_of(points)
        return np.flatnonzero(triangles.touching(self.boxes[:, 0], self.boxes[:, 1], box))

    def in_any(self, points: Floats) -> NDArray[np.bool_]:
        found, order = np.zeros(len(points), bool), np.argsort(points[:, 0])
        along = points[order, 0]
        for element in self.elements_at(points).tolist() if len(points) else []:
            rows = order[slice(*np.searchsorted(along, self.boxes[element, :, 0]))]
            rows = rows[~found[rows]]
            found[rows] = self.inside(element, points[rows])
        return found


def _faces(solid: Solid) -> Indices:
    first, second = (half // 3 for half in topology.twins(solid.surface.faces))
    smooth = triangles.dot(solid.normals[first], solid.normals[second]) > _SMOOTH
    return topology.components(len(solid.normals), first[smooth], second[smooth])
