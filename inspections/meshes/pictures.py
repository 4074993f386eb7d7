"""Lay a mesh's own colours over a drawing of a model."""

import io
from collections.abc import Callable

import numpy as np
from PIL import Image

from inspections.geometry.glb_reading import Painted
from inspections.geometry.meshes import Floats
from inspections.geometry.raster import Raster

from .pieces import blended, covered
from .source import Bytes

_FACES_AT_ONCE = 2000


def paint(image: Bytes, raster: Raster, tile: Painted, project: Callable[[Floats], Floats]) -> None:
    """Colour the pixels of an RGB image in which the raster shows this tile.

    `project` is what took its corners to the raster.
    """
    texture = None if tile.image is None else _enlarged(tile.image)
    depths = raster.depths()
    for start in range(0, len(tile.corners), _FACES_AT_ONCE):
        rows = slice(start, start + _FACES_AT_ONCE)
        seen = project(tile.corners[rows])
        face, x, y = covered(seen[..., :2], (raster.width, raster.height))
        values = np.dstack([seen[..., 2:], tile.uv[rows], tile.colours[rows]])
        found = blended(seen[..., :2], values, face, x, y)
        shown = found[:, 0] >= depths[y, x] - 0.05
        colours = found[shown, 3:].clip(0, 1)
        if texture is not None:
            size = np.array(texture.shape[1::-1])
            across, down = (found[shown, 1:3] * size).astype(int).clip(0, size - 1).T
            image[y[shown], x[shown]] = colours * texture[down, across]
        else:
            image[y[shown], x[shown]] = colours * 255


def _enlarged(content: bytes) -> Bytes:
    """On paper an overview's texels are several pixels wide, and would show as squares."""
    with Image.open(io.BytesIO(content)) as image:
        factor = min(3, max(1, 3000 // max(image.size)))
        return np.asarray(
            image.convert("RGB").resize((factor * image.width, factor * image.height))
        )
