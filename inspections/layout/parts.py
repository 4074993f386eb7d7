"""Elements as they are seen from above."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import CrossSection, JoinType, Manifold

from inspections.geometry import meshes, triangles
from inspections.geometry.meshes import Body, Floats, Shape

_PAIRS_AT_ONCE = 400_000
#: In a model with more triangles, small things with many are taken as the boxes around them.
_MOST_TRIANGLES, _SMALL_M, _MANY = 1_000_000, 3.5, 200
#: A long thing with less of a section is a bar, a wire or a painted line, and carries nothing.
_WIRY_M2 = 0.0015


def flat_cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


@dataclass(frozen=True, eq=False)
class Part:
    """All is relative to `origin`, so that map coordinates lose nothing."""

    body: Body
    origin: Floats
    #: Its body's parts, or simpler ones in their place.
    pieces: list[meshes.Part]

    @cached_property
    def corners(self) -> Floats:
        pieces = self.pieces
        return np.concatenate([(one.vertices - self.origin)[one.shape.faces] for one in pieces])

    @cached_property
    def points(self) -> Floats:
        return np.concatenate([one.vertices - self.origin for one in self.pieces])

    @cached_property
    def box(self) -> Floats:
        return np.reshape(self.body.bounds, (2, 3)) - self.origin

    @cached_property
    def _lying(self) -> Floats:
        """The triangles that cover something in plan, all anticlockwise."""
        corners = self.corners
        twice = triangles.area_vectors(corners)[:, 2]
        return np.where((twice < 0)[:, None, None], corners[:, ::-1], corners)[abs(twice) > 1e-7]

    @cached_property
    def _lying_boxes(self) -> tuple[Floats, Floats]:
        flat = self._lying[..., :2]
        return flat.min(axis=1) - 1e-9, flat.max(axis=1) + 1e-9

    @cached_property
    def footprint(self) -> CrossSection:
        return CrossSection(list(np.ascontiguousarray(self._lying[..., :2]))).simplify(0.002)

    @cached_property
    def surroundings(self) -> CrossSection:
        """Its footprint, and a hand's breadth around it."""
        return self.footprint.offset(0.1, JoinType.Miter)

    @cached_property
    def volume_m3(self) -> float:
        """Roughly, if it is not closed."""
        solids = [one.corners for one in self.pieces]
        return sum(abs(triangles.enclosed_volume(corners)) for corners in solids)

    @cached_property
    def wiry(self) -> bool:
        if (size := self.body.size) < 1 or self.volume_m3 > _WIRY_M2 * size:
            return False
        return bool(triangles.areas(self.corners).sum() < 1.2 * size)

    @cached_property
    def plan(self) -> tuple[Floats, float, float]:
        """The direction, the length and the width of the narrowest rectangle around it."""
        rings = CrossSection.hull_points(np.ascontiguousarray(self.points[:, :2])).to_polygons()
        hull = np.array(rings[0]) if rings else self.box[:, :2]
        ways = triangles.unit(np.roll(hull, 1, axis=0) - hull)[:: 1 + len(hull) // 200]
        widths = np.ptp(flat_cross(ways[:, None], hull), axis=1)
        way = ways[widths.argmin()]
        return way, float(np.ptp(hull @ way)), float(widths.min())

    def heights(self, places: Floats) -> tuple[Floats, Floats]:
        """Its lowest and highest point over each of (n, 2) places. Infinite where it is not."""
        low, high = np.full(len(places), np.inf), np.full(len(places), -np.inf)
        starts, ends = self._lying_boxes
        near = np.flatnonzero(
            triangles.touching(starts, ends, np.array([places.min(axis=0), places.max(axis=0)]))
        )
        x, y = places.T[..., None]
        step = 1 + _PAIRS_AT_ONCE // len(places)
        for some in (near[at : at + step] for at in range(0, len(near), step)):
            (x0, y0), (x1, y1) = starts[some].T, ends[some].T
            rows, columns = np.nonzero((x0 <= x) & (x <= x1) & (y0 <= y) & (y <= y1))
            corners = self._lying[some[columns]]
            arms = corners[..., :2] - places[rows, None]
            weights = flat_cross(arms[:, [1, 2, 0]], arms[:, [2, 0, 1]])
            inside = (weights >= -1e-9).all(axis=1)
            z = ((weights * corners[..., 2]).sum(axis=1) / weights.sum(axis=1))[inside]
            np.minimum.at(low, rows[inside], z)
            np.maximum.at(high, rows[inside], z)
        return low, high


def parts_of(bodies: list[Body]) -> list[Part]:
    origin = np.round(np.median([body.bounds[:3] for body in bodies] or [[0, 0, 0]], axis=0))
    counts = [sum(len(one.shape.faces) for one in body.parts) for body in bodies]
    heavy = sum(counts) > _MOST_TRIANGLES
    return [
        Part(
            body,
            origin,
            [_boxed(body)] if heavy and count > _MANY and body.size < _SMALL_M else body.parts,
        )
        for body, count in zip(bodies, counts, strict=True)
    ]


def _boxed(body: Body) -> meshes.Part:
    """Square to its first part."""
    first, cube = body.parts[0], Manifold.cube().to_mesh()
    back = np.linalg.pinv(first.matrix[:3, :3]).T
    points = np.concatenate([one.vertices for one in body.parts]) - first.matrix[:3, 3]
    low, high = triangles.box_of(points @ back)
    corners = low + cube.vert_properties[:, :3] * (high - low)
    return first._replace(shape=Shape(corners, np.array(cube.tri_verts, int)))
