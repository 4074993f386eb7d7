"""Find the finest surface of a textured mesh around a place."""

import gzip
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import Conflict
from inspections.geometry import triangles
from inspections.geometry.glb_reading import read_triangles
from inspections.geometry.meshes import Floats
from inspections.models import Chunk, Tile

_NOTHING = np.zeros((0, 3, 3))
_NEAR_M = 0.15
#: So many decoded tiles are kept, of about 1.5 MB each.
_KEPT = 40


class MeshSurface:
    """Looks one mesh's tiles up once."""

    def __init__(self, model: int) -> None:
        self._overview = list(Chunk.objects.filter(model=model).values_list("checksum", "bounds"))
        tiles = Tile.objects.filter(overview__model=model, error_m=0)
        # A small mesh is all in its overview.
        self._finest = list(tiles.values_list("checksum", "bounds")) or self._overview
        self._boxes = np.reshape([bounds for _checksum, bounds in self._finest], (-1, 2, 3))
        self._decoded: dict[str, tuple[Floats, Floats, Floats]] = {}

    def paths(self, boxes: Iterable[Sequence[float]]) -> list[Path]:
        """Return the files of the finest tiles that reach into any of these boxes."""
        paths = [_path(checksum) for checksum in self._touching(boxes)]
        if not all(path.exists() for path in paths):
            text = _("The model's geometry is missing from storage. Convert the model again.")
            raise Conflict(text)
        return paths

    def crossed_by(self, start: Floats, direction: Floats) -> list[Path]:
        """Return the files of the finest tiles whose boxes a line passes through."""
        enter, leave = triangles.box_passages(self._boxes, start, direction)
        paths = (_path(self._finest[number][0]) for number in np.flatnonzero(enter <= leave))
        return [path for path in paths if path.exists()]

    def within(self, box: Floats) -> Floats:
        """Return the (n, 3, 3) triangles that reach into a (2, 3) box. Lost files give none."""
        tiles = map(self._read, self._touching([box.ravel().tolist()]))
        parts = (corners[triangles.touching(low, high, box)] for corners, low, high in tiles)
        return np.concatenate([_NOTHING, *parts])

    def nearest_to(self, points: Floats) -> Floats:
        """Return some triangles, among which are the nearest to each of the points."""
        return np.concatenate([_NOTHING, *map(self._around, points)])

    def holds(self, point: Sequence[float], tolerance_m: float) -> bool:
        return self.distance_m(point, tolerance_m) <= tolerance_m

    def distance_m(self, point: Sequence[float], reach_m: float) -> float:
        """It may be infinite for a point beyond the reach."""
        place = np.array([point], float)
        near = self.within(triangles.box_of(place, reach_m))
        return float(triangles.nearest(place, near)[0][0]) if len(near) else np.inf

    def overview(self) -> Floats:
        return np.concatenate([_NOTHING, *(self._read(name)[0] for name, _ in self._overview)])

    def _around(self, point: Floats) -> Floats:
        if len(near := self.within(triangles.box_of(point, _NEAR_M))):
            return near
        # The overview tells where to look.
        if not len(rough := self.overview()):
            return rough
        offsets = triangles.offsets_to(point[None], rough)[0]
        spot = point + offsets[triangles.lengths(offsets).argmin()]
        found = (self.within(triangles.box_of(spot, _NEAR_M * 3**n)) for n in range(4))
        return next((near for near in found if len(near)), rough)

    def _touching(self, boxes: Iterable[Sequence[float]]) -> list[str]:
        met = np.zeros(len(self._finest), bool)
        for box in boxes:
            met |= triangles.touching(self._boxes[:, 0], self._boxes[:, 1], np.reshape(box, (2, 3)))
        return [self._finest[number][0] for number in np.flatnonzero(met)]

    def _read(self, checksum: str) -> tuple[Floats, Floats, Floats]:
        if checksum not in self._decoded:
            if len(self._decoded) >= _KEPT:
                del self._decoded[next(iter(self._decoded))]
            path = _path(checksum)
            batches = read_triangles(gzip.decompress(path.read_bytes())) if path.exists() else ()
            corners = np.concatenate([_NOTHING, *batches])
            self._decoded[checksum] = corners, corners.min(axis=1), corners.max(axis=1)
        return self._decoded[checksum]


def _path(checksum: str) -> Path:
    return storage.path_of(storage.chunk_key(checksum))
