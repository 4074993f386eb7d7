"""Give several tiles' surface fewer triangles, and leave their seams with others as they are.

As no level ever changes a seam, tiles of any two levels meet without a crack.
"""

import numpy as np
from numpy.typing import NDArray

from inspections.geometry import topology, triangles
from inspections.geometry.glb_file import GRID_EXPONENT
from inspections.geometry.meshes import Floats, Indices
from inspections.optional_libraries import SIMPLIFIER

from .pieces import distinct, has_three_corners, sums, welded

GRID_M = 2.0**GRID_EXPONENT
Keys = NDArray[np.uint64]

_MIXERS = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9], np.uint64)


def on_grid(points: Floats) -> Floats:
    """Round as the stored files do, so that a point is the very same in each tile that has it."""
    return np.rint(points / GRID_M) * GRID_M + 0.0


def keys_of(points: Floats) -> Keys:
    """Return a number for each place. Where two places share one, a vertex is kept needlessly."""
    return (np.rint(points / GRID_M).astype(np.int64).view(np.uint64) * _MIXERS).sum(axis=1)


def rim_of(faces: Indices) -> Indices:
    """Return the vertices of the edges that do not have exactly two faces."""
    single = np.ones(faces.size, bool)
    for half in topology.twins(faces):
        single[half] = False
    return np.unique([ends[single] for ends in topology.half_edges(faces)])


def simplified(vertices: Floats, faces: Indices, seam: Keys, count: int) -> tuple[Floats, Indices]:
    """Return about `count` faces, and those that the seam needs."""
    vertices, faces = welded(vertices, faces)
    faces = faces[has_three_corners(faces)] if has_three_corners(faces).any() else faces
    count += 2 * int(np.isin(keys_of(vertices), seam).sum())
    if len(faces) <= count:
        return vertices, faces
    edge_m = max(GRID_M, float(2 * triangles.areas(vertices[faces]).sum() / count) ** 0.5)
    # The library keeps all rims or none, and a scan's own ragged ones would use up the count.
    rim = np.zeros(len(vertices), bool)
    rim[rim_of(faces)] = True
    vertices, faces = _gathered(vertices, faces, rim, seam, edge_m)
    if len(faces) > count and SIMPLIFIER.is_installed():
        import fast_simplification

        # Its thresholds are absolute. A power of two leaves the kept vertices exact.
        unit_m, centre = 2.0 ** np.rint(np.log2(4 * edge_m)), np.rint(vertices[0])
        points, fewer = fast_simplification.simplify(
            (vertices - centre) / unit_m, faces, target_count=count, agg=6, preserve_border=True
        )
        if len(fewer) and np.isfinite(points).all():
            vertices, faces = welded(on_grid(points * unit_m + centre), fewer)
    # It cannot join loose bits, such as leaves and fences.
    for _attempt in range(8):
        if len(faces) <= 1.5 * count:
            break
        vertices, faces = _gathered(vertices, faces, np.ones(len(vertices), bool), seam, edge_m)
        edge_m *= 1.5
    return vertices, faces


def _gathered(
    vertices: Floats, faces: Indices, chosen: NDArray[np.bool_], seam: Keys, cell_m: float
) -> tuple[Floats, Indices]:
    """Join those of the chosen vertices that lie in one cube, but none of the seam."""
    moving = np.flatnonzero(chosen & ~np.isin(keys_of(vertices), seam))
    first, cells = distinct(np.floor(vertices[moving] / cell_m))
    points = vertices.copy()
    if len(moving):
        means = sums(cells, vertices[moving], len(first)) / np.bincount(cells)[:, None]
        points[moving] = on_grid(means)[cells]
    points, fewer = welded(points, faces)
    fewer = fewer[has_three_corners(fewer)]
    if not len(fewer):
        return vertices, faces
    return welded(points, fewer[np.sort(distinct(np.sort(fewer))[0])])
