"""A placed photo as it would look face-on and unrolled, and the mesh that carries that picture."""

from dataclasses import dataclass

import numpy as np
from PIL import Image, ImageDraw

from inspections.geometry.meshes import Floats, Indices

from .cameras import homogeneous
from .placing import Patch
from .surfaces import flat_areas
from .tiles import Pyramid

LONGEST_PX = 2048
_ROWS_AT_ONCE = 128


@dataclass(frozen=True)
class Decal:
    """A mesh on an element's surface, whose texture is the rectified picture."""

    origin: Floats
    #: (n, 3), relative to the origin.
    positions: Floats
    #: (n, 2), from the picture's lower left corner.
    uv: Floats
    #: (m, 3), wound to face outwards.
    triangles: Indices


def decal_of(patch: Patch) -> Decal:
    corners = np.concatenate([patch.model, patch.flat / patch.size_m], axis=2).reshape(-1, 5)
    rows, numbers = np.unique(corners.round(6) + 0.0, axis=0, return_inverse=True)
    return Decal(patch.origin, rows[:, :3], rows[:, 3:], numbers.reshape(-1, 3))


def picture_size(patch: Patch) -> tuple[int, int]:
    """Somewhat finer than the photo is on average, since its near side has more detail."""
    pixels = np.abs(flat_areas(patch.photo[:, :, :2] / patch.photo[:, :, 2:])).sum()
    per_m = 1.5 * np.sqrt(pixels / np.abs(flat_areas(patch.flat)).sum())
    width, height = np.ceil(patch.size_m * min(per_m, LONGEST_PX / patch.size_m.max()) - 1e-6)
    return max(1, int(width)), max(1, int(height))


def rectify(patch: Patch, pyramid: Pyramid) -> Image.Image:
    """RGBA, transparent where the photo does not reach."""
    from scipy.ndimage import map_coordinates

    width, height = size = picture_size(patch)
    corners = (patch.flat / patch.size_m * (1, -1) + (0, 1)) * size
    to_photo = np.linalg.pinv(homogeneous(corners)) @ patch.photo
    owners = _owners(corners, size)
    pixels = patch.photo[:, :, :2] / patch.photo[:, :, 2:]
    box = (*pixels.min(axis=(0, 1)) - 4, *pixels.max(axis=(0, 1)) + 4)
    source, corner, step = pyramid.region(box, 3 * max(width * height, 10**5))
    bands = [np.asarray(band) for band in source.split()]
    result = np.zeros((height, width, 4), np.uint8)
    for top in range(0, height, _ROWS_AT_ONCE):
        rows, columns = np.nonzero(owners[top : top + _ROWS_AT_ONCE] >= 0)
        rows += top
        here = homogeneous(np.column_stack([columns, rows]).astype(np.float64) + 0.5)
        seen = np.einsum("mi,mij->mj", here, to_photo[owners[rows, columns]])
        at = seen[:, :2] / seen[:, 2:]
        indices = ((at - corner) / step - 0.5).T[::-1]
        for number, band in enumerate(bands):
            result[rows, columns, number] = map_coordinates(band, indices, order=1, mode="nearest")
        result[rows, columns, 3] = 255 * ((at >= 0) & (at <= pyramid.size)).all(axis=1)
    return Image.fromarray(result)


def _owners(corners: Floats, size: tuple[int, int]) -> Indices:
    """The triangle at each pixel, or -1."""
    owners = Image.new("I", size, -1)
    draw = ImageDraw.Draw(owners)
    outlines = corners.reshape(-1, 6).tolist()
    # A rim first, so that no gap opens between triangles or at the mesh's edge.
    for number, outline in enumerate(outlines):
        draw.line(outline + outline[:2], fill=number, width=3)
    for number, outline in enumerate(outlines):
        draw.polygon(outline, fill=number)
    return np.asarray(owners)
