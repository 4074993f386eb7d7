"""Find the places where the scan lies inside an element, below its as-built surface."""

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from inspections.geometry import topology
from inspections.geometry.meshes import Floats, Indices

from .as_built import AsBuilt
from .cells import SIZE_M, Cells
from .hollows import LEAST_DEPTH_M, Hollow, measure_hollow

MAX_CANDIDATES = 2000
_LEAST_DEPTH_M, _FEWEST_CELLS, _LINK_M = 0.008, 4, 2.2 * SIZE_M
#: Anything longer is a difference between the model and the structure.
LONGEST_M = 8


def find_hollows(cells: Cells) -> list[Hollow]:
    """The largest first."""
    as_built, surface = AsBuilt(cells), cells.surface
    suspects = _suspects(cells, as_built)
    found = []
    for cluster in sorted(_clusters(cells.centres[suspects]), key=len)[::-1][: 2 * MAX_CANDIDATES]:
        seeds = cells.centres[rows := suspects[cluster]]
        depths_m = abs(cells.signed_m[rows] - as_built.at_cells[rows])
        if np.ptp(seeds, axis=0).max() > LONGEST_M or depths_m.max() < LEAST_DEPTH_M:
            continue
        holding = {one: surface.inside(one, seeds) for one in surface.elements_at(seeds).tolist()}
        left = np.ones(len(seeds), bool)
        for element in sorted(holding, key=lambda one: -holding[one].sum()):
            own = holding[element] & left
            if own.sum() >= _FEWEST_CELLS and (
                hollow := measure_hollow(cells, element, seeds[own])
            ):
                found.append(hollow)
                left &= ~own
    return _distinct(sorted(found, key=lambda hollow: -hollow.volume_m3))[:MAX_CANDIDATES]


def _suspects(cells: Cells, as_built: AsBuilt) -> Indices:
    surface, least_m = cells.surface, max(_LEAST_DEPTH_M, 4 * as_built.noise_m)
    off = np.flatnonzero(abs(cells.signed_m - as_built.at_cells) > least_m)
    off = off[surface.in_any(cells.centres[off])]
    # Near an edge, a face that is set back lies closer to its neighbour's design than to its own.
    points, rows = cells.centres[off], surface.around(cells.centres[off], 24, 0.08)
    faces = np.where(rows < 0, -1, surface.faces[rows])
    order = np.argsort(faces, axis=1)
    rows, faces = np.take_along_axis(rows, order, 1), np.take_along_axis(faces, order, 1)
    fresh = np.diff(faces, axis=1, prepend=-1) != 0
    who = np.nonzero(fresh)[0]
    gaps = surface.over_plane(points[who], rows[fresh]) - as_built.offset_m(
        points[who], faces[fresh]
    )
    return np.delete(off, who[abs(gaps) < least_m])


def _clusters(points: Floats) -> Iterator[Indices]:
    links = cKDTree(points).query_pairs(_LINK_M, output_type="ndarray")
    labels = topology.components(len(points), links[:, 0], links[:, 1])
    return (rows for rows in topology.groups(labels) if len(rows) >= _FEWEST_CELLS)


def _distinct(hollows: list[Hollow]) -> list[Hollow]:
    """Two clusters of one hollow grow into the same."""
    kept: list[Hollow] = []
    for hollow in hollows:
        if not any(hollow.shared_m3(other) > hollow.volume_m3 / 2 for other in kept):
            kept.append(hollow)
    return kept
