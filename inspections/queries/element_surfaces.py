"""Read an element's triangles from the stored chunks of one revision of a model."""

import gzip
import hashlib
from collections import defaultdict
from functools import lru_cache
from pathlib import Path

import numpy as np

from inspections import storage
from inspections.geometry import triangles
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.meshes import MESH_CLASS, Body, Floats
from inspections.models import Chunk, ModelElement

from .mesh_surfaces import MeshSurface

_MARGIN_M = 0.01
_NOTHING = np.zeros((0, 3, 3))


class Surfaces:
    """Looks each model's chunks up once, and reads each of them once."""

    def __init__(self) -> None:
        self._chunks: dict[int, list[tuple[str, list[float]]]] = {}
        self._bodies: dict[str, dict[str, list[Body]]] = {}
        self._mesh = lru_cache(None)(MeshSurface)

    def of(self, row: ModelElement, near: Floats | None = None) -> Floats:
        """Return its corners as (n, 3, 3), facing outward. There are none if the files are gone.

        Of a textured mesh, those nearest to some points are enough.
        """
        if row.ifc_class == MESH_CLASS and near is not None:
            return self._mesh(row.model_id).nearest_to(near)
        parts = [self._in_chunk(checksum, row) for checksum in self._chunks_near(row)]
        return np.concatenate([_NOTHING, *parts])

    def digests(self, row: ModelElement) -> set[str]:
        """Return what two versions of an element have in common if their triangles are the same."""
        global_id, digests = row.element.global_id, set()
        for checksum in self._chunks_near(row):
            known = _known_digests(checksum)
            if global_id not in known:
                corners = self._in_chunk(checksum, row)
                digest = hashlib.sha256(corners.tobytes()).hexdigest()
                known[global_id] = digest if len(corners) else ""
            digests.add(known[global_id])
        return digests - {""}

    def _chunks_near(self, row: ModelElement) -> list[str]:
        if row.model_id not in self._chunks:
            chunks = Chunk.objects.filter(model=row.model_id).order_by("pk")
            self._chunks[row.model_id] = list(chunks.values_list("checksum", "bounds"))
        box = triangles.box_of(np.array(row.bounds), _MARGIN_M)
        return [
            checksum
            for checksum, bounds in self._chunks[row.model_id]
            if triangles.touching(np.array(bounds[:3]), np.array(bounds[3:]), box)
            and _path(checksum).exists()
        ]

    def _in_chunk(self, checksum: str, row: ModelElement) -> Floats:
        if checksum not in self._bodies:
            self._bodies[checksum] = defaultdict(list)
            for body in read_bodies(gzip.decompress(_path(checksum).read_bytes()), lambda _: True):
                self._bodies[checksum][body.global_id].append(body)
        bodies = self._bodies[checksum][row.element.global_id]
        parts = [part.corners for body in bodies for part in body.parts]
        return np.concatenate([_NOTHING, *(_outward(part) for part in parts if len(part))])


def _outward(corners: Floats) -> Floats:
    return corners[:, ::-1] if triangles.enclosed_volume(corners) < 0 else corners


def _path(checksum: str) -> Path:
    return storage.path_of(storage.chunk_key(checksum))


@lru_cache(maxsize=2048)
def _known_digests(checksum: str) -> dict[str, str]:
    """Every open page asks about the same elements after each change, and chunks never change."""
    return {}
