"""Find the smooth face that a rough mesh has around some points, to place a photo on it."""

import numpy as np
from scipy import ndimage

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.geometry.pixels import blended, covered
from inspections.messages import BadInput, gettext_noop

#: The face is looked for within this many times the points' spread from their middle.
REACH = 1.5
_CELLS = 72
#: The mesh may stray from the face by this share of the points' spread.
_ROUGHNESS = 0.015
_DEGREE = 4
_HALVES = np.array([[[0, 0], [1, 0], [1, 1]], [[0, 0], [1, 1], [0, 1]]])


def spread_of(points: Floats) -> float:
    return float(triangles.lengths(points[:, None] - points).max())


def smooth_face(corners: Floats, points: Floats, normals: Floats) -> Floats:
    """Return triangles that face outward: a plane if that fits, and else an evenly curved face."""
    centre, spread = points.mean(axis=0), max(spread_of(points), 0.001)
    normal = np.linalg.svd(points - centre)[2][2]
    turn = triangles.frame(normal if normals.sum(axis=0) @ normal >= 0 else -normal)
    cell_m, tolerance_m = 2 * REACH * spread / _CELLS, max(0.005, _ROUGHNESS * spread)

    def on_grid(places: Floats) -> Floats:
        return (places - centre) @ turn / [cell_m, cell_m, 1] + [_CELLS / 2, _CELLS / 2, 0]

    heights, given = _heights(on_grid(corners)), on_grid(points)
    y, x = np.mgrid[:_CELLS, :_CELLS] + 0.5
    low, high = given.min(axis=0) - 0.5, given.max(axis=0) + 0.5
    known = np.isfinite(heights)
    between = known & (x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1])
    # The plane through the points comes first: a hollow between them is the damage, not the face.
    weights = np.zeros(_terms(0, 0).shape[-1])
    misses = heights[between]
    is_flat = abs(given[:, 2]).max() <= tolerance_m and (
        not len(misses) or np.median(abs(misses)) <= tolerance_m
    )
    if not is_flat and len(misses):
        weights = np.linalg.lstsq(_terms(x[between], y[between]), misses)[0]
    if abs(_terms(*given.T[:2]) @ weights - given[:, 2]).max() > tolerance_m:
        raise BadInput(
            gettext_noop(
                "The points on the model lie on different faces. "
                "Put them all on one flat or evenly curved face."
            )
        )
    fits = between | (abs(heights - _terms(x, y) @ weights) <= 2 * tolerance_m)
    fits[given[:, 1].astype(int), given[:, 0].astype(int)] = True
    fits = ndimage.binary_dilation(ndimage.binary_fill_holes(fits), np.ones((3, 3), bool))
    cells = np.argwhere(fits)[:, None, None, ::-1]
    flat = (cells + _HALVES).reshape(-1, 3, 2)
    depths = _terms(flat[..., 0], flat[..., 1]) @ weights
    return np.dstack([(flat - _CELLS / 2) * cell_m, depths]) @ turn.T + centre


def _terms(x: np.ndarray | float, y: np.ndarray | float) -> Floats:
    u, v = np.asarray(x) / _CELLS - 0.5, np.asarray(y) / _CELLS - 0.5
    powers = [(i, j) for i in range(_DEGREE + 1) for j in range(_DEGREE + 1 - i) if min(i, j) < 2]
    return np.stack([u**i * v**j for i, j in powers], axis=-1)


def _heights(seen: Floats) -> Floats:
    """Return for each cell the height of the mesh that is nearest to the plane, or infinity."""
    face, x, y = covered(seen[..., :2], (_CELLS, _CELLS))
    found = blended(seen[..., :2], seen[..., 2:], face, x, y)[:, 0]
    heights, order = np.full((_CELLS, _CELLS), np.inf), np.argsort(-abs(found))
    heights[y[order], x[order]] = found[order]
    return heights
