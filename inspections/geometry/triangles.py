"""Measure triangles that are given by their corners, as (n, 3, 3) arrays."""

import numpy as np
from numpy.typing import NDArray

from .meshes import Floats

_TINY = 1e-300


def dot(first: Floats, second: Floats) -> Floats:
    return np.einsum("...i,...i->...", first, second)


def lengths(vectors: Floats) -> Floats:
    return np.sqrt(dot(vectors, vectors))


def unit(vectors: Floats) -> Floats:
    """A vector without length stays so."""
    return vectors / np.maximum(lengths(vectors), _TINY)[..., None]


def distances_along(points: Floats) -> Floats:
    """Of each point of a polyline, from its first."""
    return np.r_[0, np.cumsum(lengths(np.diff(points, axis=0)))]


def area_vectors(corners: Floats) -> Floats:
    """Along each normal, and as long as the area."""
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def areas(corners: Floats) -> Floats:
    return lengths(area_vectors(corners))


def enclosed_volume(corners: Floats) -> float:
    """Negative if the faces look inward."""
    return float(dot(area_vectors(corners), corners[:, 0] - corners[0, 0]).sum() / 3)


def crossings(corners: Floats, heights: Floats) -> Floats:
    """The (m, 2, 3) lines in which a plane meets them. `heights` (n, 3) are over that plane."""
    crossed = (heights < 0) != np.roll(heights < 0, -1, axis=1)
    start, end = corners[crossed], np.roll(corners, -1, axis=1)[crossed]
    before, after = heights[crossed], np.roll(heights, -1, axis=1)[crossed]
    return (start + (end - start) * (before / (before - after))[:, None]).reshape(-1, 2, 3)


def frame(normal: Floats) -> Floats:
    """A rotation whose columns are X, Y and Z, with Z along the normal and X level."""
    z = unit(normal)
    x = np.array([-z[1], z[0], 0.0])
    x = unit(x if lengths(x) > 1e-3 else np.array([1.0, 0.0, 0.0]) - z[0] * z)
    return np.column_stack([x, np.cross(z, x), z])


def box_of(points: Floats, margin: float = 0) -> Floats:
    """The lowest and the highest corner, as (2, 3)."""
    flat = points.reshape(-1, 3)
    return np.array([flat.min(axis=0) - margin, flat.max(axis=0) + margin])


def touching(low: Floats, high: Floats, box: Floats) -> NDArray[np.bool_]:
    """Which of these boxes meet that one."""
    return np.asarray(((low <= box[1]) & (high >= box[0])).all(axis=-1))


def box_passages(boxes: Floats, origin: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """How far along a line it enters and leaves (n, 2, 3) boxes. It leaves first if it misses."""
    steps = np.where(np.abs(direction) < 1e-12, 1e-12, direction)
    slabs = (boxes + np.array([[-1e-3], [1e-3]]) - origin) / steps
    return slabs.min(axis=1).max(axis=1), slabs.max(axis=1).min(axis=1)


def along_segments(points: Floats, starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """How far along, from 0 to 1, each segment is nearest to each point, and the distance there."""
    step, offset = ends - starts, points - starts
    share = np.clip(dot(offset, step) / np.maximum(dot(step, step), _TINY), 0, 1)
    return share, lengths(offset - share[..., None] * step)


def offsets_to(points: Floats, corners: Floats) -> Floats:
    """From each of (p, 3) points to the nearest place on each triangle, as (p, n, 3)."""
    return offsets_between(points[:, None], corners)


def offsets_between(points: Floats, corners: Floats) -> Floats:
    """The same for (..., 3) points and (..., 3, 3) triangles, which are paired by broadcasting."""
    starts = corners - points[..., None, :]
    steps = corners[..., [1, 2, 0], :] - corners
    share = np.clip(-dot(starts, steps) / np.maximum(dot(steps, steps), _TINY), 0, 1)
    rims = starts + share[..., None] * steps
    best = dot(rims, rims).argmin(axis=-1)
    on_rim = np.take_along_axis(rims, best[..., None, None], axis=-2)[..., 0, :]
    normals = unit(np.cross(steps[..., 0, :], -steps[..., 2, :]))
    over = np.asarray((dot(starts, np.cross(normals[..., None, :], steps)) < 0).all(axis=-1))
    return np.where(over[..., None], dot(starts[..., 0, :], normals)[..., None] * normals, on_rim)


def nearest(points: Floats, corners: Floats) -> tuple[Floats, NDArray[np.intp]]:
    """Each point's distance from the triangles, and which of them is nearest."""
    step = max(1, 50_000 // len(corners))
    blocks = (
        lengths(offsets_to(points[at : at + step], corners)) for at in range(0, len(points), step)
    )
    found = [(block.min(axis=1), block.argmin(axis=1)) for block in blocks]
    return np.concatenate([one[0] for one in found]), np.concatenate([one[1] for one in found])
