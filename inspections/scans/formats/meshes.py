"""Turn a scanned mesh into points, evenly over its area."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.meshes import limits
from inspections.meshes.frames import TURNS
from inspections.meshes.reading import read_mesh
from inspections.meshes.textures import Textures, colours_at
from inspections.scans.cloud import BLOCK, Block, Colours, as_colours
from inspections.scans.precision import single_precision_step

from .archives import MAX_UNPACKED_BYTES

#: A thinned-out mesh of a bridge needs millions of points, and a few faces do not.
_PER_FACE, _ENOUGH, _FEWEST_PER_FACE = 5000, 6_000_000, 2

MAX_TRIANGLES, check_faces = limits.MAX_TRIANGLES, limits.check_triangles
#: Gives the colours at points of some faces, from the weights of their corners.
Painter = Callable[[Indices, Floats], Colours]


def mesh(path: Path, scratch: Path) -> Iterator[Block]:
    """Sample an OBJ or a GLB, zipped or not. A GLB is turned from glTF's Y up to Z up."""
    source = read_mesh(path, scratch, MAX_UNPACKED_BYTES)
    vertices = source.vertices @ np.transpose(TURNS[source.up]) if source.up else source.vertices
    if not len(source.faces):
        return iter([(vertices, source.colours)])
    textures = Textures(source)
    is_coloured = textures.count or source.colours is not None
    painter = partial(colours_at, source, textures) if is_coloured else None
    return Samples(vertices, None, source.faces, painter)


def obj(path: Path) -> Iterator[Block]:
    """Sample a file that needs nothing unpacked for longer than this call."""
    with tempfile.TemporaryDirectory() as folder:
        return iter(list(mesh(path, Path(folder))))


glb = obj


class Samples(Iterator[Block]):
    """Points on a mesh. They lie between its corners, and so do not show how those are rounded."""

    def __init__(
        self,
        vertices: Floats,
        colours: Colours | None,
        faces: Indices,
        painter: Painter | None = None,
    ) -> None:
        def by_corners(rows: Indices, weights: Floats) -> Colours:
            assert colours is not None
            return as_colours((weights[:, None] @ colours[faces[rows]])[:, 0], 255)

        self.step = single_precision_step(vertices)
        self._blocks = _sampled(vertices, faces, painter if colours is None else by_corners)

    def __next__(self) -> Block:
        return next(self._blocks)


def sampled(corners: list[Block], faces: Indices) -> Iterator[Block]:
    vertices = np.concatenate([xyz for xyz, _rgb in corners])
    tints = [rgb for _xyz, rgb in corners if rgb is not None]
    return Samples(vertices, np.concatenate(tints) if tints else None, faces)


def _sampled(vertices: Floats, faces: Indices, painter: Painter | None) -> Iterator[Block]:
    starts = range(0, len(faces), BLOCK)
    areas = np.concatenate([triangles.areas(vertices[faces[at : at + BLOCK]]) for at in starts])
    running = np.cumsum(np.nan_to_num(areas, posinf=0))
    count = min(_PER_FACE * len(faces), max(_ENOUGH, _FEWEST_PER_FACE * len(faces)))
    chance = np.random.default_rng(0)
    for at in range(0, count, BLOCK):
        places = (np.arange(at, min(at + BLOCK, count)) + 0.5) * (running[-1] / count)
        chosen = faces[rows := np.searchsorted(running, places)]
        u, v = chance.random((2, len(chosen)))
        weights = np.column_stack([1 - u**0.5, u**0.5 * (1 - v), u**0.5 * v])[:, None]
        rgb = painter(rows, weights[:, 0]) if painter else None
        yield (weights @ vertices[chosen])[:, 0], rgb
