"""Compare two scans of one structure, by how far each lies from the model."""

from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from inspections.geometry.meshes import Floats

from .cells import SIZE_M, Cells

#: What stands farther out from the surface is plants, or something else that comes and goes.
_MOST_PROUD_M = 0.04


def _relief(cells: Cells) -> tuple[np.ndarray, Floats]:
    """The cubes on or in the model, and the places on its surface that they are over."""
    rows = np.flatnonzero(cells.signed_m < _MOST_PROUD_M)
    normals = cells.surface.normals[cells.rows[rows]]
    return rows, cells.centres[rows] - cells.signed_m[rows, None] * normals


def save_relief(cells: Cells, levels_m: Floats, path: Path) -> None:
    rows, feet = _relief(cells)
    heights = levels_m[rows].astype(np.float32)
    np.savez(path, origin=cells.surface.origin, feet=feet.astype(np.float32), heights=heights)


def change_since(cells: Cells, levels_m: Floats, earlier: Path) -> Floats:
    """For each cube, negative where the surface has receded. NaN where one scan did not see it."""
    with np.load(earlier) as stored:
        before = stored["feet"] + (stored["origin"] - cells.surface.origin)
        heights = np.append(stored["heights"].astype(float), np.nan)
    rows, feet = _relief(cells)
    tree = cKDTree(before, 32, balanced_tree=False, compact_nodes=False)
    found = tree.query(feet, distance_upper_bound=1.5 * SIZE_M, workers=-1)[1]
    change = np.full(len(cells.rows), np.nan)
    change[rows] = levels_m[rows] - heights[found]
    return change


def was_seen(cells: Cells, change: Floats, centre: Floats, radius_m: float) -> bool:
    """Whether the earlier scan saw most of this place."""
    near = cells.tree.query_ball_point(centre - cells.surface.origin, radius_m)
    return bool(near) and bool(np.isfinite(change[near]).mean() > 0.6)
