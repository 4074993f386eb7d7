"""A tile's content, and the array work that several steps share."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices

from .source import Bytes
from .textures import flat_areas

#: Steps of the R2 sequence, which strews points more evenly than chance does.
_STEPS = np.array([0.7548776662466927, 0.5698402909980532])


@dataclass(eq=False)
class Piece:
    #: Each place once, relative to the mesh's origin.
    vertices: Floats
    faces: Indices
    #: (m, 3, 2), in pixels of the image.
    uv: Floats | None = None
    image: Bytes | None = None
    #: (m, 3, 3). They multiply the image.
    colours: Bytes | None = None
    #: How far it may be from the finest surface.
    error_m: float = 0
    #: The size of one of its texels on the surface, if finer tiles have smaller ones.
    texel_m: float = 0

    @cached_property
    def areas(self) -> Floats:
        return triangles.areas(self.vertices[self.faces])

    @property
    def texels(self) -> float:
        return 0 if self.uv is None else float(flat_areas(self.uv).sum())


def distinct(rows: NDArray[Any]) -> tuple[Indices, Indices]:
    """Return one row's place for each distinct row, and for each row which of those it is."""
    order = np.lexsort(rows.T)
    ordered, is_new = rows[order], np.ones(len(rows), bool)
    is_new[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    same = np.empty(len(rows), np.intp)
    same[order] = is_new.cumsum() - 1
    return order[is_new], same


def welded(vertices: Floats, faces: Indices) -> tuple[Floats, Indices]:
    """Keep only the vertices in use, and each place once."""
    used, corners = np.unique(faces, return_inverse=True)
    first, same = distinct(vertices[used])
    return vertices[used[first]], same[corners].reshape(-1, 3)


def has_three_corners(faces: Indices) -> NDArray[np.bool_]:
    return np.asarray((faces != faces[:, [1, 2, 0]]).all(axis=1))


def linked(count: int, first: Indices, second: Indices) -> Indices:
    """Number the groups that these links make of `count` things, from 0."""
    links = coo_array((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def sums(groups: Indices, rows: Floats, count: int) -> Floats:
    return np.column_stack([np.bincount(groups, column, count) for column in rows.T])


def boxes(groups: Indices, corners: Floats) -> tuple[Floats, Floats]:
    """Return the lowest and highest corner of each group of (m, 3, 2) triangles."""
    order = np.argsort(groups, kind="stable")
    starts = np.flatnonzero(np.diff(groups[order], prepend=-1))
    low, high = corners.min(axis=1)[order], corners.max(axis=1)[order]
    return np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)


def packed(sizes: Indices) -> tuple[Indices, tuple[int, int]]:
    """Lay rectangles on shelves. Return their top left corners, and the width and height of all."""
    width = max(int(sizes[:, 0].max()), int(1.05 * float(sizes.prod(axis=1).sum()) ** 0.5))
    order = np.argsort(-sizes[:, 1], kind="stable")
    places = np.zeros_like(sizes)
    # Each is the next free x, the top, and the height. Lower ones fill the room beside the tall.
    shelves: list[list[int]] = []
    bottom = 0
    for number, (across, down) in zip(order.tolist(), sizes[order].tolist(), strict=True):
        shelf = next((s for s in shelves[-40:] if s[0] + across <= width and down <= s[2]), None)
        if shelf is None:
            shelves.append(shelf := [0, bottom, down])
            bottom += down
        elif 2 * down <= shelf[2]:
            shelves.append([shelf[0], shelf[1] + down, shelf[2] - down])
            shelf[2] = down
        places[number] = shelf[:2]
        shelf[0] += across
    return places, (width, bottom)


def strewn(piece: Piece, spacing_m: float) -> tuple[Floats, Bytes]:
    """Return points about this far apart on the piece, and the mean colour round each."""
    from PIL import Image

    ends = np.rint(np.cumsum(piece.areas) / spacing_m**2).astype(int)
    counts = np.diff(ends, prepend=0)
    counts[0] = max(counts[0], 1)
    face = np.repeat(np.arange(len(counts)), counts)
    shares = np.arange(1, len(face) + 1)[:, None] * _STEPS % 1
    shares = np.where(shares.sum(axis=1, keepdims=True) > 1, 1 - shares, shares).astype(np.float32)

    def at_points(values: NDArray[Any]) -> NDArray[Any]:
        a, b, c = values.transpose(1, 0, 2)
        offsets = (b - a).take(face, 0) * shares[:, :1] + (c - a).take(face, 0) * shares[:, 1:]
        return a.take(face, 0) + offsets

    colours = np.full((len(face), 3), 255, np.uint8)
    if piece.image is not None and piece.uv is not None:
        # No more than its margins allow, or one island would tinge the next.
        step = int(np.clip(np.rint((piece.texels / len(face)) ** 0.5), 1, 4))
        image = np.asarray(Image.fromarray(piece.image).reduce(step))
        x, y = at_points((piece.uv / step).astype(np.float32)).astype(int).T
        colours = image[y.clip(0, len(image) - 1), x.clip(0, image.shape[1] - 1)]
    if piece.colours is not None:
        colours = (colours * at_points(piece.colours / np.float32(255))).clip(0, 255).astype("u1")
    return at_points(piece.vertices[piece.faces]), colours
