"""Cut a mesh into a tree of tiles, and write each as soon as it is made."""

import gzip
import hashlib
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from inspections.geometry.glb_file import Json
from inspections.geometry.meshes import Floats, Indices

from .baking import bake
from .leaves import leaf
from .pieces import Piece, welded
from .simplifying import Keys, keys_of, rim_of, simplified
from .source import BLOCK, Source
from .textures import Textures, flat_areas
from .tile_files import write_tile

#: A finest tile has about this much of one or the other.
LEAF_TRIANGLES, LEAF_TEXELS = 20_000, 1_000_000
#: Of the tiles above them.
_TRIANGLES = 12_000
_CHILDREN = 4


@dataclass(eq=False)
class _Node:
    #: Its faces are those between these places in the tiler's order.
    start: int
    stop: int
    children: list["_Node"] = field(default_factory=list)

    def all(self) -> Iterator["_Node"]:
        yield self
        for child in self.children:
            yield from child.all()


class Tiler:
    """The source's vertices must lie on the grid, relative to `origin`."""

    def __init__(self, source: Source, textures: Textures, origin: Floats, folder: Path) -> None:
        self._source, self._textures, self._origin, self._folder = source, textures, origin, folder
        self._order = np.arange(len(source.faces), dtype=np.int32)
        centres, weights = self._centres_and_weights()
        count = min(len(weights), math.ceil(weights.sum(dtype=float)))
        self._root = self._node(0, len(weights), count, centres, weights)
        self._nodes = list(self._root.all())
        self._rims = {node: self._rim(node) for node in self._nodes if not node.children}
        keys, uses = np.unique(np.concatenate(list(self._rims.values())), return_counts=True)
        self._shared = keys[uses > 1], uses[uses > 1]
        used = np.flatnonzero(np.bincount(source.look_of))
        self._coloured = bool(
            textures.count
            or source.colours is not None
            or len({source.looks[number].colour for number in used}) > 1
        )
        self._done = 0

    def write(self, extras: Json, on_tile: Callable[[Json, float], None]) -> Json:
        """Report each tile below the root with the progress, and return the root.

        The root's scene has `extras`, and the tree under `extras.mesh`.
        """
        self._extras, self._on_tile = extras, on_tile
        return self._make(self._root)[1]

    def _centres_and_weights(self) -> tuple[np.ndarray, np.ndarray]:
        """A face's weight is the share of a finest tile that it takes up."""
        source, count = self._source, len(self._order)
        centres, weights = np.empty((3, count), np.float32), np.zeros(count, np.float32)
        for start in range(0, count, BLOCK):
            rows = self._order[start : start + BLOCK]
            centres[:, rows] = sum(source.vertices[corner] for corner in source.faces[rows].T).T  # type: ignore[union-attr]
            textured = rows[self._textures.has_texture(rows)]
            weights[textured] = flat_areas(self._textures.in_pixels(textured)) / LEAF_TEXELS
        return centres, weights.clip(1 / LEAF_TRIANGLES, 1)

    def _node(
        self, start: int, stop: int, leaves: int, centres: np.ndarray, weights: np.ndarray
    ) -> _Node:
        def parts(start: int, stop: int, leaves: int, count: int) -> list[_Node]:
            if count == 1 or stop - start == 1:
                return [self._node(start, stop, leaves, centres, weights)]
            rows, own = self._order[start:stop], round(leaves * (count // 2) / count)
            axis = np.ptp(centres[:, rows[:: 1 + len(rows) // 20_000]], axis=1).argmax()
            rows[:] = rows[np.argsort(centres[axis, rows])]
            running = np.cumsum(weights[rows], dtype=float)
            before = int(np.searchsorted(running, running[-1] * own / leaves, "right"))
            middle = start + min(max(before, 1), len(rows) - 1)
            del running
            return [
                *parts(start, middle, own, count // 2),
                *parts(middle, stop, leaves - own, count - count // 2),
            ]

        if leaves == 1 or stop - start == 1:
            return _Node(start, stop)
        # The levels near the finest are the full ones, as they have most of the tiles.
        each = 1
        while each * _CHILDREN < leaves:
            each *= _CHILDREN
        return _Node(start, stop, parts(start, stop, leaves, math.ceil(leaves / each)))

    def _rows(self, node: _Node) -> Indices:
        return np.sort(self._order[node.start : node.stop])

    def _rim(self, node: _Node) -> Keys:
        vertices, faces = welded(self._source.vertices, self._source.faces[self._rows(node)])
        return np.unique(keys_of(vertices[rim_of(faces)]))

    def _seam(self, node: _Node) -> Keys:
        """Return the places that it shares with tiles outside it."""
        rims = [self._rims[part] for part in node.all() if not part.children]
        keys, uses = np.unique(np.concatenate(rims), return_counts=True)
        _, own, shared = np.intersect1d(keys, self._shared[0], True, return_indices=True)
        return keys[own[uses[own] < self._shared[1][shared]]]

    def _make(self, node: _Node) -> tuple[Piece, Json]:
        made = [self._make(child) for child in node.children]
        if finer := [piece for piece, _tile in made]:
            firsts = np.cumsum([0, *(len(part.vertices) for part in finer)])
            faces = np.vstack([part.faces + at for part, at in zip(finer, firsts, strict=False)])
            vertices = np.vstack([part.vertices for part in finer])
            piece = Piece(*simplified(vertices, faces, self._seam(node), _TRIANGLES))
            bake(piece, finer, coloured=self._coloured)
        else:
            piece = leaf(self._source, self._textures, self._rows(node))
        children = [tile for _piece, tile in made]
        corners = [np.reshape(child["bounds"], (2, 3)) for child in children]
        points = np.vstack(corners) if corners else piece.vertices + self._origin
        pixels = 0 if piece.image is None else piece.image.size // 3
        tile = {
            "bounds": np.r_[points.min(axis=0), points.max(axis=0)].round(4).tolist(),
            "error_m": float(f"{piece.error_m:.3g}"),
            "texel_m": float(f"{piece.texel_m:.3g}"),
            # On the graphics card with its smaller copies, and the arrays beside it.
            "memory": pixels * 16 // 3 + len(piece.faces) * 100,
            "children": children,
        }
        is_root = node is self._root
        mesh = {**self._extras["mesh"], **({"tree": tile} if is_root else {})}
        glb = write_tile(piece, self._origin, {**self._extras, "mesh": mesh})
        tile["checksum"] = hashlib.sha256(glb).hexdigest()
        tile["size"] = (self._folder / tile["checksum"]).write_bytes(gzip.compress(glb, 3, mtime=0))
        self._done += 1
        if not is_root:
            self._on_tile(tile, self._done / len(self._nodes))
        return piece, tile
