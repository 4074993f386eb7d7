"""The finest tiles: the file's own triangles, with their texels copied into one image each."""

import numpy as np
from scipy import ndimage

from inspections.geometry.meshes import Floats, Indices

from .pieces import Piece, boxes, distinct, linked, packed, welded
from .source import Bytes, Source
from .textures import Textures, wrapped

#: Every graphics card takes this.
MAX_SIDE = 4096
#: Round each island, so that filtering finds the same neighbours as in the file's image.
_MARGIN = 4
#: JPEG works in squares of this size.
_SQUARE = 8


def leaf(source: Source, textures: Textures, rows: Indices) -> Piece:
    piece = Piece(*welded(source.vertices, source.faces[rows]))
    textured = textures.has_texture(rows)
    if textured.any():
        piece.image, corners = _atlas(source, textures, rows[textured])
        # The faces without a texture lie on a white square in the corner.
        piece.uv = np.full((len(rows), 3, 2), _SQUARE, float)
        piece.uv[textured] = corners
    tints = np.array([look.colour for look in source.looks], float)[source.look_of[rows], None]
    colours = np.repeat(tints, 3, axis=1)
    if source.colours is not None:
        colours[~textured] *= source.colours[source.faces[rows[~textured]]] / 255
    if piece.image is None or (colours < 255).any():
        piece.colours = np.rint(colours).astype(np.uint8)
    return piece


def _atlas(source: Source, textures: Textures, rows: Indices) -> tuple[Bytes, Floats]:
    """Return the image for these faces, and their corners in it."""
    corners, looks = textures.in_pixels(rows), source.look_of[rows]
    first, same = distinct(np.column_stack([corners.reshape(-1, 2), np.repeat(looks, 3)]))
    same = same.reshape(-1, 3)
    islands = linked(len(first), same[:, :2].ravel(), same[:, 1:].ravel())[same[:, 0]]
    low, high = boxes(islands, corners)
    step = 1
    while True:
        starts = np.floor(low / step).astype(int) - _MARGIN
        sizes = np.ceil(high / step).astype(int) + _MARGIN - starts
        places, (width, height) = packed(sizes)
        if max(width, height + 2 * _SQUARE) <= MAX_SIDE:
            break
        step += max(1, step // 2)
    places[:, 1] += 2 * _SQUARE  # Below the white square.
    image = np.zeros((height + 2 * _SQUARE, max(width, 2 * _SQUARE), 3), np.uint8)
    look_of = np.zeros(len(sizes), int)
    look_of[islands] = looks
    for look in np.unique(look_of).tolist():
        picture, repeats = textures.pictures[look], source.looks[look].repeats
        assert picture
        pixels = picture.pixels()
        for island in np.flatnonzero(look_of == look):
            (x, y), (across, down) = places[island].tolist(), sizes[island].tolist()
            box = [step * side for side in (*starts[island], *(starts[island] + sizes[island]))]
            # Along the image's own edges the margin repeats the edge, unless faces cross it.
            crosses = low[island].min() < -1 or (high[island] - pixels.shape[1::-1]).max() > 1
            image[y : y + down, x : x + across] = _part(pixels, box, step, repeats and crosses)
    corners = corners / step + (places - starts)[islands, None]
    _blank_unused(image, corners)
    image[: 2 * _SQUARE, : 2 * _SQUARE] = 255
    return image, corners


def _part(pixels: Bytes, box: list[int], step: int, repeats: bool) -> Bytes:
    left, top, right, bottom = box
    height, width = pixels.shape[:2]
    if left >= 0 and top >= 0 and right <= width and bottom <= height:
        return pixels[top + step // 2 : bottom : step, left + step // 2 : right : step]
    x = wrapped(np.arange(left + step // 2, right, step), width, repeats)
    y = wrapped(np.arange(top + step // 2, bottom, step), height, repeats)
    return pixels[y[:, None], x]


def _blank_unused(image: Bytes, corners: Floats) -> None:
    """An island's rectangle holds parts of others, which would only make the file larger."""
    height, width = image.shape[:2]
    (left, top), (right, bottom) = (
        (ends // _SQUARE).astype(int).T for ends in (corners.min(axis=1), corners.max(axis=1) + 8)
    )
    marks = np.zeros((height // _SQUARE + 2, width // _SQUARE + 2), int)
    for y, x, sign in ((top, left, 1), (top, right, -1), (bottom, left, -1), (bottom, right, 1)):
        np.add.at(marks, (y, x), sign)
    used = ndimage.binary_dilation(marks.cumsum(axis=0).cumsum(axis=1) > 0, np.ones((3, 3), bool))
    unused = ~used.repeat(_SQUARE, axis=0).repeat(_SQUARE, axis=1)[:height, :width]
    np.copyto(image, 128, where=unused[..., None])
