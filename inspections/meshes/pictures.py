"""Lay a mesh's own colours over a drawing of a model."""

import gzip
import io
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from inspections.geometry.glb_reading import Painted, read_tile
from inspections.geometry.meshes import Floats
from inspections.geometry.pixels import blended, covered
from inspections.geometry.raster import Raster

Bytes = NDArray[np.uint8]
Projection = Callable[[Floats], Floats]

_FACES_AT_ONCE = 2000


def picture_of(raster: Raster, chunks: Iterable[str], project: Projection) -> Image.Image:
    """Return what the raster shows: grey, but for the chunks that are a textured mesh's.

    `project` is what took their corners to the raster.
    """
    image = raster.image()
    for chunk in chunks:
        if tile := read_tile(gzip.decompress(Path(chunk).read_bytes())):
            image = image if image.ndim == 3 else np.dstack([image] * 3)
            _paint(image, raster, tile, project)
    return Image.fromarray(image)


def _paint(image: Bytes, raster: Raster, tile: Painted, project: Projection) -> None:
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
    """On paper a tile's texels may be several pixels wide, and would show as squares."""
    with Image.open(io.BytesIO(content)) as image:
        factor = min(2, max(1, 2500 // max(image.size)))
        return np.asarray(
            image.convert("RGB").resize((factor * image.width, factor * image.height))
        )
