"""The images on a damage's geometry, and where they lie."""

import contextlib
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from inspections.damage.pieces import Piece
from inspections.geometry.meshes import Floats, Texture
from inspections.ifc import facesets
from inspections.ifc.frames import vector
from inspections.ifc.step import FAULTS, Entity, StepFile

_TEXTURES = r"IFC(IMAGE|BLOB|PIXEL)TEXTURE"
_MAPS = r"IFC(INDEXED(TRIANGLE|POLYGONAL))?TEXTUREMAP"
#: Only the coordinates are read here, so any image will do.
_BLANK = Texture(b"", "", (False, False))


class Textures:
    def __init__(self, file: StepFile) -> None:
        self._file, self._is_texture = file, file.is_kind(_TEXTURES)
        #: The maps and styles on each item or face.
        self._on: dict[int, list[Entity]] = defaultdict(list)
        if self._is_texture.any():
            textured = file.containing(self._is_texture)
            for entity in file.all(f"{_MAPS}|IFCSTYLEDITEM"):
                for child in entity.children() if textured[entity.row] else []:
                    if not textured[child.row]:
                        self._on[child.row].append(entity)

    def on(self, item: Entity) -> Iterator[tuple[Entity, Piece | None]]:
        """Each texture, with its triangles in the item's frame and units if the file maps it."""
        mapped: dict[int, list[Floats]] = {}
        for row in self._file.closure([item.row]).tolist() if self._on else []:
            for user in self._on.get(row, []):
                rows = self._file.closure([user.row])
                for texture in rows[self._is_texture[rows]].tolist():
                    corners = mapped.setdefault(texture, [])
                    with contextlib.suppress(*FAULTS):
                        corners += _corners(user)
        for row, corners in mapped.items():
            vertices = np.concatenate([np.empty((0, 3, 5)), *corners]).reshape(-1, 5)
            faces = np.arange(len(vertices)).reshape(-1, 3)
            usable = len(faces) and np.isfinite(vertices).all()
            yield self._file.at(row), Piece("texture", vertices, faces) if usable else None


def _corners(mapping: Entity) -> list[Floats]:
    """Triangles as (n, 3, 5): x, y, z, u and v."""
    if mapping.kind == "IFCINDEXEDTRIANGLETEXTUREMAP":
        (shape,) = facesets.triangulated(mapping.one(1), [mapping], 1, lambda _texture: _BLANK)
        return [] if shape.uv is None else [np.hstack([shape.vertices, shape.uv])[shape.faces]]
    if mapping.kind == "IFCINDEXEDPOLYGONALTEXTUREMAP":
        points, uv = np.array(mapping.one(1).one(0)[0]), np.array(mapping.one(2)[0])
        if order := mapping.one(1)[3]:
            points = points[np.array(order, int) - 1]
        return [
            _fan(points[np.array(one.one(1)[0], int) - 1], uv[np.array(one[0], int) - 1])
            for one in mapping.many(3)
        ]
    if mapping.kind == "IFCTEXTUREMAP":
        ring = [vector(point) for point in mapping.one(2).many(0)[0].one(0).many(0)]
        return [_fan(np.array(ring), np.array([one[0] for one in mapping.many(1)]))]
    return []


def _fan(points: Floats, uv: Floats) -> Floats:
    ring = np.hstack([points, uv]).reshape(len(points), 5)
    return ring[[(0, at, at + 1) for at in range(1, len(ring) - 1)]].reshape(-1, 3, 5)
