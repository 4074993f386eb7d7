"""Relate the coordinates of a mesh's revisions to each other."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.meshes.frames import Frame
from inspections.models import IfcModel

from .mesh_surfaces import MeshSurface

#: A point this near to a mesh was placed on it.
ON_MESH_M = 0.05
_SAMPLES = 100


class Shift:
    """From the coordinates of one revision to those of another, of the same file."""

    def __init__(self, start: IfcModel, end: IfcModel) -> None:
        before, after = (Frame.of(row.mesh or {}).matrix for row in (start, end))
        self.matrix: Floats = after @ np.linalg.inv(before)
        self.scale = float(np.linalg.norm(self.matrix[0, :3]))

    def point(self, point: Any) -> list[float]:
        return _rounded(self.matrix[:3, :3] @ point + self.matrix[:3, 3])

    def normal(self, normal: Any) -> list[float] | None:
        return normal and _rounded(self.matrix[:3, :3] @ normal / self.scale)


def _rounded(vector: Floats) -> list[float]:
    return (vector.round(6) + 0.0).tolist()


def earlier_frames(model: IfcModel) -> Iterator[IfcModel]:
    """Yield the revisions before it that are the same file, the latest first."""
    while model.reframes and model.replaces:
        yield (model := model.replaces)


def laid_onto(old: IfcModel, new: IfcModel) -> MeshSurface | None:
    """Return the flight before, if the new frame brings the mesh nearer to it than the old one.

    Then the record's coordinates were right all along, and only the mesh was out of place.
    """
    flight = [old, *earlier_frames(old)][-1].replaces
    if flight is None:
        return None
    surface = MeshSurface(flight.pk)
    centres = surface.overview().mean(axis=1)
    overviews = [MeshSurface(row.pk).overview() for row in (old, new)]
    if not all(map(len, [centres, *overviews])):
        return None
    points = centres[:: 1 + len(centres) // _SAMPLES]
    before_m, after_m = (triangles.nearest(points, corners)[0].mean() for corners in overviews)
    return surface if after_m < before_m else None


def shift_from_earlier_frame(model: IfcModel, position: list[float]) -> Shift | None:
    """Return the way to the mesh for a position that lies on it only as it was before."""
    if not model.reframes or MeshSurface(model.pk).holds(position, ON_MESH_M):
        return None
    for earlier in earlier_frames(model):
        if MeshSurface(earlier.pk).holds(position, ON_MESH_M):
            return Shift(earlier, model)
    return None
