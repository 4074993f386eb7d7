"""Measure one place where material is missing, and close it as a solid.

The sound surface around it is first moved onto the design. Seen from outside, the points then form
a relief, and what the element has above that relief is lost.
"""

from dataclasses import dataclass

import numpy as np
from manifold3d import Manifold, ManifoldError
from numpy.typing import NDArray
from scipy.spatial import Delaunay, QhullError, cKDTree

from inspections.damage.repair import Soup
from inspections.damage.solids import BROKEN, manifold_of, soup_of
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices

from .cells import SIZE_M, Cells
from .surface import Surface

Mask = NDArray[np.bool_]

LEAST_DEPTH_M, FEWEST_POINTS = 0.015, 15
_MARGIN_M, _MOST_POINTS, _CLEAR_M = 0.22, 12_000, 0.001
#: Faces that turn farther away from the opening are on the other side.
_FACING = 0.15
_CHOICES = 10
#: How far from the seen part of a hollow a gap in the back is looked for.
_THROUGH_M = 0.15


@dataclass(frozen=True, eq=False)
class Hollow:
    element: str
    #: The solids are relative to it.
    origin: Floats
    lost: Manifold
    #: It takes `lost` out of the element, and stands clear of its surface.
    cutter: Manifold
    volume_m3: float
    #: Of the surface that is gone.
    area_m2: float
    depth_m: float

    @property
    def centre(self) -> Floats:
        corners = soup_of(self.lost).corners
        apex = corners[0, 0]
        volumes = triangles.dot(triangles.area_vectors(corners), corners[:, 0] - apex)
        return volumes @ (corners.sum(axis=1) + apex) / (4 * volumes.sum()) + self.origin

    def shared_m3(self, other: "Hollow") -> float:
        if other.element != self.element:
            return 0
        return (self.lost ^ other.lost.translate(other.origin - self.origin)).volume()


def measure_hollow(cells: Cells, element: int, seeds: Floats) -> Hollow | None:
    """None if the points there are too shallow, or no surface with a rim."""
    try:
        return _Place(cells, element, seeds).measure()
    except (_NoHollow, QhullError, ManifoldError):
        return None


class _NoHollow(Exception):
    pass


def _need(condition: object) -> None:
    if not condition:
        raise _NoHollow


class _Place:
    def __init__(self, cells: Cells, element: int, seeds: Floats) -> None:
        self.surface: Surface = cells.surface
        self.element, self.seeds = element, cKDTree(seeds)
        box = triangles.box_of(seeds, _MARGIN_M)
        reach = float(triangles.lengths(box[1] - box[0])) / 2
        around = np.array(cells.tree.query_ball_point(box.mean(axis=0), reach))
        points = cells.points_of(around[self.seeds.query(cells.centres[around])[0] < _MARGIN_M])
        if len(points) > _MOST_POINTS:
            points = np.random.default_rng(0).permutation(points)[:_MOST_POINTS]
        _need(len(points) > 2 * FEWEST_POINTS)
        self.points, self.from_seeds_m = points, self.seeds.query(points)[0]
        #: The side of a square that holds one point.
        self.spacing_m = float(np.median(cKDTree(points).query(points, 9)[0][:, 8]) / 1.56)
        rows = self.surface.triangles_near(box.mean(axis=0), reach)
        self.rows = rows[self.surface.owners[rows] == element]
        _need(len(self.rows))
        # Between close faces, the nearest marks can miss the one that the points lie on.
        gaps = triangles.nearest(seeds[:: 1 + len(seeds) // 100], self.surface.corners[rows])[0]
        _need((gaps > LEAST_DEPTH_M).sum() >= 2)
        self.marks = self.surface.marks_near(box.mean(axis=0), reach)

    def _to_faces(self, points: Floats) -> tuple[Floats, Floats]:
        """From each point to the nearest place on the faces in use, and the normal there."""
        marks = self.marks[np.isin(self.surface.marked[self.marks], self.rows)]
        if min(len(self.rows), len(marks)) > 2 * _CHOICES:
            found = cKDTree(self.surface.marks[marks]).query(points, _CHOICES)[1]
            options = self.surface.marked[marks][found]
        else:
            options = np.broadcast_to(self.rows, (len(points), len(self.rows)))
        offsets = triangles.offsets_between(points[:, None], self.surface.corners[options])
        best = np.arange(len(points)), triangles.lengths(offsets).argmin(axis=1)
        return offsets[best], self.surface.normals[options[best]]

    def _face_the_opening(self) -> Floats:
        """The direction to look from. Other faces, and their points, are put aside."""
        offsets, normals = self._to_faces(self.points)
        gaps = triangles.lengths(offsets)
        # The rim's normals, not the bottom's, which may be nearer to the member's back.
        rim = (self.from_seeds_m < SIZE_M + 1.5 * self.spacing_m) & (
            gaps < max(0.025, np.quantile(gaps, 0.3))
        )
        _need(rim.sum() >= 5)
        rim[rim] = ~self._is_behind(self.points[rim], normals[rim])
        outward = triangles.unit(normals[rim].sum(axis=0))
        if len(across := normals[rim][normals[rim] @ outward < 0.6]) > 0.08 * rim.sum():
            # On an edge, look along its middle, however unequally the two sides are gone.
            across = across[across @ outward > -0.5]
            outward = triangles.unit(outward + 0.7 * triangles.unit(across.sum(axis=0)))
        facing = self.surface.normals[self.rows] @ outward
        self.back_rows, self.rows = self.rows[facing < -_FACING], self.rows[facing > _FACING]
        _need(len(self.rows))
        kept = (normals @ outward > _FACING) | ((self.from_seeds_m < SIZE_M) & (gaps > 0.012))
        self.back_points = self.points[~kept]
        self.points, self.from_seeds_m = self.points[kept], self.from_seeds_m[kept]
        return outward

    def _is_behind(self, points: Floats, normals: Floats) -> Mask:
        """A thin member's back is near too. It covers the hollow, which the front surrounds."""
        axis = np.linalg.eigh(normals.T @ normals)[1][:, 2]
        sides = normals @ axis > 0.8, normals @ axis < -0.8
        if min(side.sum() for side in sides) < 3:
            return np.zeros(len(points), bool)
        seeds = self.seeds.data
        middle = seeds[triangles.lengths(np.cross(seeds - seeds.mean(axis=0), axis)).argmin()]
        aside = triangles.lengths(np.cross(points - middle, axis))
        return min(sides, key=lambda side: np.sort(aside[side])[:8].mean())

    def _onto_design(self) -> float:
        """Move the points as their sound part must move. Returns that part's scatter."""
        sound = np.flatnonzero(self.from_seeds_m > SIZE_M + self.spacing_m)
        sound = sound[:: 1 + len(sound) // 2000]
        for _ in range(3):
            offsets, normals = self._to_faces(self.points[sound])
            misses = triangles.dot(offsets, normals)
            over = triangles.lengths(offsets) - abs(misses) < 0.005  # Else it is past the element.
            _need(over.sum() >= FEWEST_POINTS)
            # By their feet. By the points themselves, flattening the noise would seem a gain.
            feet = (self.points[sound] + offsets)[over]
            centre = feet.mean(axis=0)
            terms = np.column_stack([np.ones(len(feet)), feet - centre])
            slopes = (normals[over, :, None] * terms[:, None]).reshape(-1, 12)
            change, left = np.zeros(12), misses[over]
            for _ in range(4):
                scatter_m = max(1.48 * float(np.median(abs(left))), 2e-4)
                weights = 1 / (1 + (left / (2.5 * scatter_m)) ** 2) ** 2
                stiffness = np.diag(np.tile([0.05, 0.02, 0.02, 0.02], 3))
                change = np.linalg.solve(
                    slopes.T * weights @ slopes + stiffness, slopes.T @ (weights * misses[over])
                )
                left = misses[over] - slopes @ change
            field = change.reshape(3, 4)
            self.points = self.points + field[:, 0] + (self.points - centre) @ field[:, 1:].T
        return scatter_m

    def _gaps_in_back(self, points: Floats, frame: Floats) -> Floats:
        """Where a notch or a hole goes right through, places just behind the missing back."""
        if len(self.back_points) < FEWEST_POINTS or not len(self.back_rows):
            return points[:0]
        low, high = triangles.box_of(self.seeds.data @ frame, _THROUGH_M)[:, :2]
        grid = np.mgrid[low[0] : high[0] : self.spacing_m, low[1] : high[1] : self.spacing_m]
        spots = grid.reshape(2, -1).T
        spots = spots[cKDTree((points @ frame)[:, :2]).query(spots)[0] > 1.2 * self.spacing_m]
        heights = np.full(len(spots), -np.inf)
        for a, b, c in self.surface.corners[self.back_rows] @ frame:
            shares = np.linalg.solve(np.column_stack([b - a, c - a])[:2], (spots - a[:2]).T)
            within = (shares >= 0).all(axis=0) & (shares.sum(axis=0) <= 1)
            heights[within] = np.maximum(
                heights, a[2] + np.array([b[2] - a[2], c[2] - a[2]]) @ shares
            )[within]
        found = np.column_stack([spots, heights - 2 * _CLEAR_M])[np.isfinite(heights)] @ frame.T
        # The back must be in the scan around the gap. Else it is only a shadow.
        from_back_m = cKDTree(self.back_points).query(found)[0]
        missing = (from_back_m > 1.2 * self.spacing_m) & (from_back_m < _THROUGH_M)
        return found[missing & (self.seeds.query(found)[0] < _THROUGH_M)]

    def measure(self) -> Hollow:
        outward = self._face_the_opening()
        scatter_m = self._onto_design()
        offsets, normals = self._to_faces(self.points)
        gaps_m, least_m = triangles.lengths(offsets), max(0.003, 2.2 * scatter_m)
        deep = gaps_m > least_m
        deep[deep] = self.surface.inside(self.element, self.points[deep])
        kept = deep | (gaps_m < 2 * least_m)
        points = np.where(deep[:, None], self.points, self.points + offsets + _CLEAR_M * normals)[
            kept
        ]
        deep, gaps_m = deep[kept], gaps_m[kept]
        _need(deep.sum() >= FEWEST_POINTS)
        frame = triangles.frame(outward)
        certain = (self.from_seeds_m[kept] < SIZE_M) & (gaps_m > 2 * least_m)
        points = np.vstack([points, self._gaps_in_back(points, frame)])
        local, more = (points - points[0]) @ frame, (0, len(points) - len(deep))
        seen, certain, gaps_m = (
            np.pad(np.ones_like(deep), more),
            np.pad(certain, more),
            np.pad(gaps_m, more),
        )
        deep = np.pad(deep, more, constant_values=True)
        faces = Delaunay(local[:, :2]).simplices
        sides = triangles.lengths(local[faces, :2] - local[faces[:, [1, 2, 0]], :2]).max(axis=1)
        faces = faces[sides < np.where(deep[faces].all(axis=1), 0.3, 0) + 7 * self.spacing_m]
        deep &= _joined_to(faces, deep, certain)
        _need((deep & seen).sum() >= FEWEST_POINTS)
        faces = faces[deep[faces].any(axis=1)]
        # A single point's noise is no depth.
        depth_m = float(np.sort(gaps_m[deep])[-min(5, 1 + deep.sum() // 100) :].mean())
        _need(depth_m > max(LEAST_DEPTH_M, 5 * scatter_m))
        self._check_surface(local, faces, deep & seen, scatter_m)

        solid = self.surface.solids[self.element]
        relief = _prism(local, faces)
        moved = relief.vertices @ frame.T + points[0] + self.surface.origin - solid.origin
        cutter = manifold_of(relief._replace(vertices=moved))
        lost = solid.manifold ^ cutter
        _need(lost.volume() > 0)
        shell = soup_of(lost)
        area_m2 = float(triangles.areas(shell.corners[shell.tags != BROKEN]).sum())
        name = self.surface.bodies[self.element].global_id
        return Hollow(name, solid.origin, lost, cutter, lost.volume(), area_m2, depth_m)

    def _check_surface(self, local: Floats, faces: Indices, deep: Mask, scatter_m: float) -> None:
        """Leaves and stray points fill a volume, and nothing sound lies around them."""
        start, end = topology.half_edges(faces)
        _need((~deep[start[topology.open_edges(faces)]]).mean() > 0.4)
        neighbours = np.bincount(start, local[end, 2], len(local)) / np.maximum(
            np.bincount(start, minlength=len(local)), 1
        )
        _need(np.median(abs(local[:, 2] - neighbours)[deep]) < 3 * scatter_m + 0.4 * self.spacing_m)


def _joined_to(faces: Indices, deep: Mask, certain: Mask) -> Mask:
    start, end = topology.half_edges(faces)
    both = deep[start] & deep[end]
    labels = topology.components(len(deep), start[both], end[both])
    return np.isin(labels, labels[deep & certain])


def _prism(points: Floats, faces: Indices) -> Soup:
    """From a relief, whose faces look up, to a lid just above its highest point."""
    soup = Soup(points, faces, np.zeros(len(faces), int)).only(np.arange(len(faces)))
    floor, faces, count = soup.vertices, soup.faces, len(soup.vertices)
    lid = np.column_stack([floor[:, :2], np.full(count, floor[:, 2].max() + 0.02)])
    start, end = (ends[topology.open_edges(faces)] for ends in topology.half_edges(faces))
    walls = np.c_[start, end, end + count], np.c_[start, end + count, start + count]
    every = np.vstack([faces[:, ::-1], faces + count, *walls])
    return Soup(np.vstack([floor, lid]), every, np.zeros(len(every), int))
