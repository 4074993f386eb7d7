"""Turn a scanned mesh into points, evenly over its area."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from inspections.damage.mesh_files import plain, read, read_obj
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop
from inspections.scans.cloud import BLOCK, Block, Colours, as_colours
from inspections.scans.precision import single_precision_step

MAX_TRIANGLES = 20_000_000
#: A thinned-out mesh of a bridge needs millions of points, and a few faces do not.
_PER_FACE, _ENOUGH, _FEWEST_PER_FACE = 5000, 6_000_000, 2


def check_faces(count: int) -> None:
    if count > MAX_TRIANGLES:
        text = gettext_noop("The mesh has more than the limit of %(limit)d million triangles.")
        raise BadInput(text, limit=MAX_TRIANGLES // 10**6)


def obj(path: Path) -> Iterator[Block]:
    data = plain(path.read_bytes())
    check_faces(data.count(b"\nf "))
    soup, rgb = read_obj(data), None
    coloured = rb"(?m)(?:^|\r)[ \t]*v(?:[ \t]+\S+){3}((?:[ \t]+[-+\d.,eE]+){3})"
    if len(found := re.findall(coloured, data)) == len(soup.vertices):
        values = np.array(b" ".join(found).replace(b",", b".").split(), float).reshape(-1, 3)
        rgb = as_colours(values, 1 if values.max(initial=0) <= 1 else 255)
    corners = [(soup.vertices, rgb)]
    return sampled(corners, soup.faces) if len(soup.faces) else iter(corners)


def glb(path: Path) -> Iterator[Block]:
    """Sample the file's meshes, turned from glTF's Y up to Z up."""
    soup = read(path.read_bytes(), MAX_TRIANGLES)
    return sampled([(soup.vertices, None)], soup.faces)


class Samples(Iterator[Block]):
    """Points on a mesh. They lie between its corners, and so do not show how those are rounded."""

    def __init__(self, vertices: Floats, colours: Colours | None, faces: Indices) -> None:
        self.step = single_precision_step(vertices)
        self._blocks = _sampled(vertices, colours, faces)

    def __next__(self) -> Block:
        return next(self._blocks)


def sampled(corners: list[Block], faces: Indices) -> Iterator[Block]:
    vertices = np.concatenate([xyz for xyz, _rgb in corners])
    tints = [rgb for _xyz, rgb in corners if rgb is not None]
    return Samples(vertices, np.concatenate(tints) if tints else None, faces)


def _sampled(vertices: Floats, colours: Colours | None, faces: Indices) -> Iterator[Block]:
    starts = range(0, len(faces), BLOCK)
    areas = np.concatenate([triangles.areas(vertices[faces[at : at + BLOCK]]) for at in starts])
    running = np.cumsum(np.nan_to_num(areas, posinf=0))
    count = min(_PER_FACE * len(faces), max(_ENOUGH, _FEWEST_PER_FACE * len(faces)))
    chance = np.random.default_rng(0)
    for at in range(0, count, BLOCK):
        places = (np.arange(at, min(at + BLOCK, count)) + 0.5) * (running[-1] / count)
        chosen = faces[np.searchsorted(running, places)]
        u, v = chance.random((2, len(chosen)))
        weights = np.column_stack([1 - u**0.5, u**0.5 * (1 - v), u**0.5 * v])[:, None]
        rgb = None if colours is None else as_colours((weights @ colours[chosen])[:, 0], 255)
        yield (weights @ vertices[chosen])[:, 0], rgb
