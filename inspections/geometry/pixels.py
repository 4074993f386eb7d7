"""Find the pixels that triangles cover, and the values of their corners there."""

import numpy as np

from .meshes import Floats, Indices


def _spread(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """For ranges: which range each member belongs to, and the member."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts - starts)[owners]


def covered(
    corners: Floats, size: tuple[int, int] = (2**20, 2**20)
) -> tuple[Indices, Indices, Indices]:
    """For (m, 3, 2) triangles, return the face, x and y of each pixel whose centre is in one."""

    def first_pixel(places: Floats, axis: int) -> Indices:
        return np.ceil(places - 0.5).clip(0, size[axis]).astype(int)

    top, bottom = (first_pixel(end(corners[..., 1], axis=1), 1) for end in (np.min, np.max))
    face, y = _spread(top, bottom - top)
    a, b = corners[face], np.roll(corners, 1, axis=1)[face]
    with np.errstate(all="ignore"):
        along = (y[:, None] + 0.5 - a[..., 1]) / (b[..., 1] - a[..., 1])
        crossing = a[..., 0] + along * (b[..., 0] - a[..., 0])
    meets = (along >= 0) & (along <= 1)
    left = first_pixel(np.where(meets, crossing, np.inf).min(axis=1), 0)
    right = first_pixel(np.where(meets, crossing, -np.inf).max(axis=1), 0)
    row, x = _spread(left, np.maximum(0, right - left))
    return face[row], x, y[row]


def blended(corners: Floats, values: Floats, face: Indices, x: Indices, y: Indices) -> Floats:
    """Return the (m, 3, k) values at the corners of triangles, at the centres of their pixels."""
    a, b = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    first, second = values[:, 1] - values[:, 0], values[:, 2] - values[:, 0]
    twice_area = a[:, :1] * b[:, 1:] - a[:, 1:] * b[:, :1]
    inverse = np.divide(1, twice_area, np.zeros_like(twice_area), where=abs(twice_area) > 1e-9)
    per_x = (first * b[:, 1:] - second * a[:, 1:]) * inverse
    per_y = (second * a[:, :1] - first * b[:, :1]) * inverse
    base = values[:, 0] + per_x * (0.5 - corners[:, 0, :1]) + per_y * (0.5 - corners[:, 0, 1:])
    return base.take(face, 0) + per_x.take(face, 0) * x[:, None] + per_y.take(face, 0) * y[:, None]
