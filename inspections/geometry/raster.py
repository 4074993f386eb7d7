"""Draw triangles in parallel projection, shaded and with edges, without a graphics card."""

import numpy as np
from numpy.typing import NDArray

from .meshes import Floats
from .pixels import covered

_PIXELS_AT_ONCE = 500_000
_LIGHT = np.array([-0.3, -0.45, 0.84], np.float32)


class Raster:
    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self._depth = np.full(width * height, -np.inf)
        self._normals = np.zeros((width * height, 3), np.float32)

    def draw(self, corners: Floats) -> None:
        """(n, 3, 3) corners in pixels: right, down, and towards the viewer."""
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        lengths = np.linalg.norm(normals, axis=1)
        size = np.array([self.width, self.height])
        low = np.clip(np.ceil(corners[:, :, :2].min(axis=1) - 0.5), 0, size).astype(int)
        high = np.clip(np.ceil(corners[:, :, :2].max(axis=1) - 0.5), 0, size).astype(int)
        pixels = (high - low).prod(axis=1)
        (shown,) = np.nonzero((pixels > 0) & (np.abs(normals[:, 2]) > 1e-4 * lengths))
        batches = np.cumsum(pixels[shown]) // _PIXELS_AT_ONCE
        for some in np.split(shown, np.flatnonzero(np.diff(batches)) + 1):
            facing = normals[some] / (lengths[some] * np.sign(normals[some, 2]))[:, None]
            self._fill(corners[some], facing)

    def _fill(self, corners: Floats, normals: Floats) -> None:
        triangle, x, y = covered(corners[..., :2], (self.width, self.height))
        slopes = -normals[:, :2] / normals[:, 2:]
        base = corners[:, 0, 2] - (slopes * (corners[:, 0, :2] - 0.5)).sum(axis=1)
        depth = base[triangle] + slopes[triangle, 0] * x + slopes[triangle, 1] * y
        pixel = y * self.width + x
        np.maximum.at(self._depth, pixel, depth)
        nearest = depth == self._depth[pixel]
        self._normals[pixel[nearest]] = normals[triangle[nearest]]

    def depths(self) -> Floats:
        """Of each pixel so far, towards the viewer."""
        return self._depth.reshape(self.height, self.width).copy()

    def image(self) -> NDArray[np.uint8]:
        """Grey values, on white."""
        normals = self._normals.reshape(self.height, self.width, 3)
        covered = np.isfinite(self._depth).reshape(self.height, self.width)
        depth = np.where(covered, self._depth.reshape(covered.shape), 0)
        grey = np.where(covered, 170 + 65 * np.abs(normals @ _LIGHT), 255).astype(np.uint8)
        for axis in (0, 1):
            bent = np.einsum("yxc,yxc->yx", normals, np.roll(normals, 1, axis)) < 0.85
            slope = np.abs(normals[..., 1 - axis]) / np.maximum(normals[..., 2], 0.01)
            stepped = np.abs(depth - np.roll(depth, 1, axis)) > 1.5 + 2 * slope
            grey[(bent | stepped) & (covered | np.roll(covered, 1, axis))] = 70
        return grey
