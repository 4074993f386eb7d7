"""Give a simplified surface a picture of its own, taken from the finer tiles.

A scan's texture is cut into thousands of islands. Simplifying across their edges would smear it,
and keeping those edges would hardly simplify. So the surface is laid out anew.
"""

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.geometry.pixels import blended, covered

from .pieces import Piece, boxes, distinct, linked, packed, strewn, sums
from .simplifying import GRID_M

_MOST_TEXELS, _FEWEST_TEXELS = 360_000, 20_000
_MAX_SIDE = 2048
_MARGIN = 2
_SAMPLES_PER_TEXEL = 1.5
#: A face is seen along its neighbours' direction unless it would shrink to less than this.
_STEEPEST = 0.35


def bake(piece: Piece, finer: list[Piece], *, coloured: bool) -> None:
    """Set the piece's error and, if the mesh has colours, its image."""
    piece.error_m = max(part.error_m for part in finer) + _distance_m(piece, finer)
    area_m2 = sum(float(part.areas.sum()) for part in finer)
    if not coloured or not area_m2 or not piece.areas.sum():
        colours = next((part.colours for part in finer if part.colours is not None), None)
        piece.colours = np.full((len(piece.faces), 3, 3), 200 if colours is None else colours[0, 0])
        piece.colours = piece.colours.astype(np.uint8)
        return
    detail = sum(max(part.texels, 4 * len(part.faces)) for part in finer)
    texels = float(np.clip(detail / 2, _FEWEST_TEXELS, _MOST_TEXELS))
    texel_m = (max(area_m2, piece.areas.sum()) / texels) ** 0.5
    piece.uv, (width, height), piece.texel_m = _laid_out(piece, texel_m)
    corners = piece.vertices[piece.faces]
    face, x, y = covered(piece.uv)
    # A face may be too small to hold any pixel's centre.
    centres = piece.uv.mean(axis=1).astype(int)
    points = np.vstack([corners.mean(axis=1), blended(piece.uv, corners, face, x, y)])
    x, y = np.r_[centres[:, 0], x], np.r_[centres[:, 1], y]
    samples = [strewn(part, piece.texel_m / _SAMPLES_PER_TEXEL**0.5) for part in finer]
    places, colours = map(np.concatenate, zip(*samples, strict=True))
    tree = cKDTree(places, balanced_tree=False, compact_nodes=False)
    image, empty = np.zeros((height, width, 3), np.uint8), np.ones((height, width), bool)
    # The nearest sample alone would make every edge in the picture ragged.
    gaps, near = tree.query(points, list(range(1, min(3, len(places)) + 1)), eps=0.5)
    weights = (1 / (gaps**2 + (piece.texel_m / 4) ** 2)).astype(np.float32)
    mixed = np.einsum("nk,nkc->nc", weights / weights.sum(axis=1, keepdims=True), colours[near])
    image[y, x], empty[y, x] = mixed.clip(0, 255), False
    nearest = ndimage.distance_transform_edt(empty, return_distances=False, return_indices=True)
    piece.image = image[tuple(nearest)]


def _distance_m(piece: Piece, finer: list[Piece]) -> float:
    """Estimate how far the finer surface strays from the piece, but for its few worst spots."""
    points = np.concatenate([part.vertices[:: 1 + len(part.vertices) // 600] for part in finer])
    corners = piece.vertices[piece.faces]
    # Large faces get further marks, as their centres may be far from a point that lies on them.
    owners = np.repeat(
        np.arange(len(corners)), 1 + (piece.areas // (piece.areas.mean() or 1)).astype(int)
    )
    weights = np.random.default_rng(0).dirichlet(np.ones(3), len(owners))
    marks = np.einsum("ni,nij->nj", weights, corners[owners])
    near = owners[cKDTree(marks).query(points, list(range(1, min(12, len(marks)) + 1)))[1]]
    gaps = triangles.lengths(triangles.offsets_between(points[:, None], corners[near]))
    return max(GRID_M, float(np.quantile(gaps.min(axis=1), 0.98)))


def _laid_out(piece: Piece, texel_m: float) -> tuple[Floats, tuple[int, int], float]:
    """Return the faces' corners in an image, its size, and the size of a texel."""
    charts, flat = _charts(piece, 2 * texel_m)
    count = int(charts.max()) + 1
    # Each chart is turned to lie lengthwise, so that its rectangle is small.
    points, owners = (flat @ [1, 1j]).ravel(), np.repeat(charts, 3)
    means = sums(owners, flat.reshape(-1, 2), count) @ [1, 1j] / np.bincount(owners)
    squares = (points := points - means[owners]) ** 2
    angles = np.arctan2(*sums(owners, np.column_stack([squares.imag, squares.real]), count).T) / 2
    points = points * np.exp(-1j * angles)[owners]
    flat = np.stack([points.real, points.imag], axis=1).reshape(-1, 3, 2)
    low, high = boxes(charts, flat)
    while True:
        places, size = packed(((high - low) / texel_m).astype(int) + 1 + 2 * _MARGIN)
        if max(size) <= _MAX_SIDE:
            uv = (flat - low[charts, None]) / texel_m + places[charts, None] + _MARGIN
            return uv, size, texel_m
        texel_m *= max(1.1, max(size) / _MAX_SIDE)


def _charts(piece: Piece, cell_m: float) -> tuple[Indices, Floats]:
    """Group neighbours that face along one axis. Return the groups, and the corners seen so."""
    corners, count = piece.vertices[piece.faces], len(piece.faces)
    vectors = triangles.area_vectors(corners)
    around = sums(piece.faces.ravel(), np.repeat(vectors, 3, axis=0), len(piece.vertices))
    axes = _main_axes(vectors)
    own, smooth = (
        np.hstack([facing @ axes, -facing @ axes])
        for facing in (triangles.unit(vectors), around[piece.faces].sum(axis=1))
    )
    sides = smooth.argmax(axis=1)
    sides = np.where(own[np.arange(count), sides] >= _STEEPEST, sides, own.argmax(axis=1))
    order = (sides[:, None] + [1, 2, 0]) % 3
    seen = np.take_along_axis(corners @ axes, order[:, None], axis=2)
    flat, depths = seen[..., :2], seen[..., 2:]
    first, second = (half // 3 for half in topology.twins(piece.faces))
    low = flat.min(axis=(0, 1))
    face, x, y = covered(grid := (flat - low) / cell_m)
    depth, labels = blended(grid, depths, face, x, y)[:, 0], sides
    # A deck and the ground under it both face up, and the embankment joins them.
    for _round in range(12):
        alike = labels[first] == labels[second]
        charts = linked(count, first[alike], second[alike])
        _, cells = distinct(np.column_stack([charts[face], x, y]))
        by_cell = np.lexsort((depth, cells))
        clashes = (np.diff(cells[by_cell]) == 0) & (np.diff(depth[by_cell]) > cell_m)
        if not clashes.any():
            break
        under, over = by_cell[:-1][clashes], by_cell[1:][clashes]
        parting = np.full(charts.max() + 1, np.inf)
        parting[charts[face[under]]] = (depth[under] + depth[over]) / 2
        labels = 2 * charts + (depths.mean(axis=(1, 2)) > parting[charts])
    return charts, flat


def _main_axes(vectors: Floats) -> Floats:
    """Return, as columns, the level direction that most walls face, the one across it, and up."""
    level = vectors[:, 0] + 1j * vectors[:, 1]
    angle = np.angle((abs(level) * np.exp(4j * np.angle(level))).sum()) / 4
    cos, sin = np.cos(angle), np.sin(angle)
    return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
