"""A registered scan, sorted into small cubes. One query for each cube serves all its points."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.ifc.step_index import spans

from .cloud import BLOCK, Cloud
from .surface import REACH_M, Surface

SIZE_M = 0.04
_EVEN_M = 0.006


def grid_keys(points: Floats, low: Floats, size_m: float) -> NDArray[np.int64]:
    """One number for each cube, which holds for 2 million cubes a side."""
    x, y, z = ((points - low) / size_m).astype(np.int64).T
    return x << 42 | y << 21 | z


class Cells:
    """Coordinates are relative to the surface's origin."""

    def __init__(self, cloud: Cloud, transform: Floats, surface: Surface) -> None:
        self.cloud, self.surface = cloud, surface
        #: Known after `coverage`.
        self.seen_area_m2 = 0.0
        self._matrix = transform.copy()
        self._matrix[:3, 3] -= surface.origin
        box = triangles.box_of(surface.boxes, REACH_M)
        keys = np.empty(len(cloud.points), np.int64)
        for at, points in cloud.moved(self._matrix):
            outside = (points < box[0]) | (points > box[1])
            own = grid_keys(np.clip(points, *box), box[0], SIZE_M)
            own[outside[:, 0] | outside[:, 1] | outside[:, 2]] = -1
            keys[at : at + len(points)] = own
        order = np.argsort(keys).astype(np.int32)
        keys = keys[order]
        first = int(np.searchsorted(keys, 0))
        #: The cloud's rows cube by cube, and where each cube's begin.
        self._order, keys = order[first:], keys[first:]
        self._starts = np.flatnonzero(np.r_[len(keys) > 0, keys[1:] != keys[:-1]])
        del keys
        self.counts = np.diff(self._starts, append=len(self._order))
        self.centres = np.empty((len(self.counts), 3))
        self.rows, self.signed_m = np.empty(len(self.counts), int), np.empty(len(self.counts))
        for cells in self._batches():
            held = cloud.points[self._members(cells)]
            sums = np.add.reduceat(
                held, self._starts[cells] - self._starts[cells.start], dtype=float
            )
            self.centres[cells] = self._placed(sums / self.counts[cells, None])
            near = surface.nearest(self.centres[cells])
            self.rows[cells], self.signed_m[cells] = near.rows, near.signed_m

    def _batches(self) -> list[slice]:
        ends = np.unique(
            np.searchsorted(self._starts, np.arange(0, len(self._order) + 2 * BLOCK, 2 * BLOCK))
        )
        return [slice(a, b) for a, b in zip(ends[:-1].tolist(), ends[1:].tolist(), strict=True)]

    def _members(self, cells: slice) -> Indices:
        last = cells.stop - 1
        return self._order[self._starts[cells.start] : self._starts[last] + self.counts[last]]

    def _placed(self, points: Floats) -> Floats:
        return (points + self.cloud.origin) @ self._matrix[:3, :3].T + self._matrix[:3, 3]

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.centres, 32, balanced_tree=False, compact_nodes=False)

    def points_of(self, cells: Indices) -> Floats:
        rows = self._order[spans(self._starts[cells], self.counts[cells])]
        return self._placed(self.cloud.points[rows].astype(float))

    def spread_to_points(self, values: Floats) -> NDArray[np.float32]:
        """Each cube's value for each of its points, and NaN for those beyond the model."""
        found = np.full(len(self.cloud.points), np.nan, np.float32)
        for cells in self._batches():
            found[self._members(cells)] = np.repeat(values[cells], self.counts[cells])
        return found

    def deviations(self) -> tuple[NDArray[np.float32], Floats]:
        """Of each of the cloud's points, and their mean in each cube."""
        found, means = self.spread_to_points(self.signed_m), self.signed_m.copy()
        for cells in self._batches():
            members = self._members(cells)
            owners = np.repeat(np.arange(cells.start, cells.stop), self.counts[cells])
            points = self._placed(self.cloud.points[members].astype(float))
            rises = triangles.dot(
                points - self.centres[owners], self.surface.normals[self.rows[owners]]
            )
            values, starts = (
                self.signed_m[owners] + rises,
                self._starts[cells] - self._starts[cells.start],
            )
            # A cube on an edge has points of two faces, which need their own queries.
            uneven = np.maximum.reduceat(abs(rises), starts) > _EVEN_M
            again = np.repeat(uneven & (self.rows[cells] >= 0), self.counts[cells])
            again |= (abs(values) > _EVEN_M) & (abs(self.signed_m[owners]) < SIZE_M / 2)
            values[again] = self.surface.nearest(points[again]).signed_m
            found[members], means[cells] = (
                values,
                np.add.reduceat(values, starts) / self.counts[cells],
            )
        return found, means

    def coverage(self, most: int) -> tuple[float, Floats]:
        """The share of the open surface that the scan saw, and points on the rest."""
        surface, chance = self.surface, np.random.default_rng(0)
        count = min(most, int(surface.areas.sum() / 0.06**2) + 100)
        rows = chance.choice(len(surface.areas), count, p=surface.areas / surface.areas.sum())
        spots = (chance.dirichlet([1, 1, 1], count)[:, None] @ surface.corners[rows])[:, 0]
        seen = np.isfinite(self.tree.query(spots, distance_upper_bound=0.1, workers=-1)[0])
        # Where one element covers another, there was nothing to see.
        covered = surface.in_any(spots + 0.005 * surface.normals[rows])
        self.seen_area_m2 = float(surface.areas.sum() * (seen & ~covered).mean())
        return float(seen[~covered].mean()) if not covered.all() else 0, spots[~seen & ~covered]
