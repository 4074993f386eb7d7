"""Read an IfcVoxelGrid, which the IFC4X4 drafts use for the ground."""

import math

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.meshes import Floats, Shape

from .step import Entity, Unsupported

MAX_VOXELS = 5_000_000


def filled(grid: Entity) -> NDArray[np.bool_]:
    """Indexed by X, Y and Z. The file lists them along X, then Y, then Z."""
    counts = [int(grid[position] or grid[3]) for position in (3, 4, 5)]
    if math.prod(counts) > MAX_VOXELS or type(grid[6][0]) is not bool:
        raise Unsupported(grid.kind)
    return np.array(grid[6], bool).reshape(counts, order="F")


def sizes_of(grid: Entity) -> Floats:
    return np.array([grid[position] or grid[0] for position in (0, 1, 2)], float)


def surface(cells: NDArray[np.bool_], sizes: Floats) -> Shape:
    """Around the filled cells. Equal neighbouring slices are merged, so a block is one box."""
    planes = []
    for axis in range(3):
        slices = np.moveaxis(cells, axis, 0)
        starts = np.flatnonzero(np.r_[True, (slices[1:] != slices[:-1]).any(axis=(1, 2))])
        planes.append(np.r_[starts, len(slices)] * sizes[axis])
        cells = cells.take(starts, axis)
    squares = []
    for axis in range(3):
        steps = np.diff(cells.astype(np.int8), axis=axis, prepend=0, append=0)
        u, v = np.eye(3, dtype=int)[[(axis + 1) % 3, (axis + 2) % 3]]
        for step, around in ((-1, [0 * u, u, u + v, v]), (1, [0 * u, v, u + v, u])):
            squares.append(np.argwhere(steps == step)[:, None] + around)
    corners = np.concatenate(squares).reshape(-1, 3)
    vertices = np.column_stack([planes[axis][corners[:, axis]] for axis in range(3)])
    faces = np.arange(len(corners)).reshape(-1, 4)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return Shape.welded(vertices, faces)
