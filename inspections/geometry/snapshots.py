"""Draw a scene through a camera, without a graphics card."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .meshes import Floats
from .raster import Raster
from .scene import Plane, Scene
from .triangles import lengths, unit

_NEAR_M = 0.02
_TINT = np.array([0.86, 0.97, 1.1])
_BODIES_AT_ONCE = 200


@dataclass
class Lens:
    eye: Floats
    direction: Floats
    up: Floats
    #: From top to bottom, in degrees, unless the view is orthogonal and so has a height.
    fov: float
    height_m: float | None
    #: To what is looked at.
    distance_m: float
    size: tuple[int, int]

    def __post_init__(self) -> None:
        right = unit(np.cross(self.direction, self.up))
        self._frame = np.array([right, np.cross(self.direction, right), self.direction])
        height_m = self.height_m or 2 * self.distance_m * math.tan(math.radians(self.fov / 2))
        self._per_m = self.size[1] / height_m

    def project(self, points: Floats) -> Floats:
        """In pixels: right, down, and towards the viewer. Planes stay planes."""
        seen = (points - self.eye) @ self._frame.T
        if self.height_m:
            seen[..., 2] *= -1
        else:
            shrink = self.distance_m / np.maximum(seen[..., 2:], _NEAR_M / 2)
            seen[..., 2] = self.distance_m
            seen *= shrink
        return seen * self._per_m + np.array([*self.size, 0]) / 2

    def limits(self) -> list[Plane]:
        """The planes around what it sees."""
        planes = (
            [] if self.height_m else [Plane(self.eye + _NEAR_M * self.direction, -self.direction)]
        )
        for axis, pixels in zip(self._frame[:2], self.size, strict=True):
            half_m = (pixels / 2 + 2) / self._per_m
            for side in (axis, -axis):
                lean = 0 if self.height_m else half_m / self.distance_m
                edge = self.eye + self.distance_m * self.direction + half_m * side
                planes.append(Plane(edge, unit(side - lean * self.direction)))
        return planes


def clipped(corners: Floats, plane: Plane) -> Floats:
    """What the plane leaves of (n, 3, 3) triangles."""
    heights = (corners - plane.point) @ plane.normal
    gone = (heights > 0).sum(axis=1)
    kept = [corners[gone == 0]]
    for count in (1, 2):
        some, over = corners[gone == count], heights[gone == count]
        # Put first the corner that is alone on its side.
        order = (((over > 0) == (count == 1)).argmax(axis=1)[:, None] + np.arange(3)) % 3
        a, b, c = np.take_along_axis(some, order[..., None], axis=1).transpose(1, 0, 2)
        ha, hb, hc = np.take_along_axis(over, order, axis=1).T[..., None]
        ab, ac = a + (b - a) * ha / (ha - hb), a + (c - a) * ha / (ha - hc)
        pieces = [(ab, b, c), (ab, c, ac)] if count == 1 else [(a, ab, ac)]
        kept += [np.stack(piece, axis=1) for piece in pieces]
    return np.concatenate(kept)


def picture(
    scene: Scene,
    lens: Lens,
    shown: NDArray[np.bool_],
    selected: Sequence[str],
    sections: Sequence[Plane],
) -> NDArray[np.uint8]:
    """Rows of RGB, with the selected elements in blue."""
    planes = [*sections, *lens.limits()]
    centres, halves = scene.boxes.mean(axis=1), np.diff(scene.boxes, axis=1)[:, 0] / 2
    for point, normal in planes:
        shown = shown & ((centres - point) @ normal <= halves @ np.abs(normal))
    if not lens.height_m:  # Leave out what is smaller than a pixel.
        shown = shown & (lengths(halves) * 2 * lens.size[1] > lengths(centres - lens.eye))
    chosen = np.isin(scene.ids, list(selected))
    raster, depths = Raster(*lens.size), []
    for layer in (shown & ~chosen, shown & chosen):
        numbers = iter(np.flatnonzero(layer))
        while batch := list(itertools.islice(numbers, _BODIES_AT_ONCE)):
            corners = np.concatenate([scene.corners(number) for number in batch])
            for plane in planes:
                corners = clipped(corners, plane)
            raster.draw(lens.project(corners))
        depths.append(raster.depths())
    shades = raster.image() + 256 * (depths[1] > depths[0])
    # The raster takes its opposite borders for neighbours, and finds edges between them.
    shades[0], shades[:, 0] = shades[1], shades[:, 1]
    greys = np.arange(256)[:, None] * np.ones(3)
    return np.vstack([greys, greys * _TINT]).clip(0, 255).astype(np.uint8)[shades]
