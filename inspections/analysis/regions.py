"""Parts of a member's surface, on which it is held or loaded."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from inspections.damage.shapes import REACH_M
from inspections.damage.solids import soup_of
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop

from .member import Member

#: Triangles that meet at less than 20° belong to one face.
_SMOOTH = 0.94
#: The mesh may lie this far from the solid.
_NEAR_M = 0.015


@dataclass(frozen=True, eq=False)
class Region:
    """Triangles of the intact solid, as far as they lie in a box."""

    corners: Floats
    box: Floats

    @classmethod
    def of(cls, corners: Floats, within: Floats | None = None) -> "Region":
        box = triangles.box_of(corners)
        return cls(corners, box if within is None else np.clip(within, box[0], box[1]))

    def holds(self, points: Floats, normals: Floats) -> NDArray[np.bool_]:
        found = triangles.touching(points, points, triangles.box_of(self.box, _NEAR_M))
        if found.any():
            gaps, nearest = triangles.nearest(points[found], self.corners)
            facing = triangles.unit(triangles.area_vectors(self.corners))[nearest]
            found[found] = (gaps < _NEAR_M) & (triangles.dot(facing, normals[found]) > 0.8)
        return found


class Faces:
    def __init__(self, member: Member) -> None:
        self._member, soup = member, soup_of(member.intact)
        self._corners, self._vectors = soup.corners, triangles.area_vectors(soup.corners)
        self._normals = triangles.unit(self._vectors)
        first, second = (one // 3 for one in topology.twins(soup.faces))
        smooth = triangles.dot(self._normals[first], self._normals[second]) > _SMOOTH
        self._labels = topology.components(len(soup.faces), first[smooth], second[smooth])

    def end(self, sign: int) -> Region:
        """The largest face that looks that way near the very end, and all in its plane."""
        outward = sign * self._corners[..., 0]
        shown = sign * self._vectors[:, 0] * (sign * self._normals[:, 0] > 0.2)
        reach = min(0.3, 0.02 * self._member.size_m[0])
        at_end = (shown > 0) & (outward.max(axis=1) > outward.max() - reach)
        at_end = at_end if at_end.any() else shown > 0
        face = np.bincount(
            self._labels, shown * np.isin(self._labels, self._labels[at_end])
        ).argmax()
        own = np.flatnonzero((self._labels == face) & (shown > 0))
        main = own[shown[own].argmax()]
        heights = np.abs((self._corners - self._corners[main, 0]) @ self._normals[main]).max(axis=1)
        flush = (heights < _NEAR_M) & (self._normals @ self._normals[main] > _SMOOTH)
        return Region.of(self._corners[np.union1d(own, np.flatnonzero(flush))])

    def picked(self, position: list[float], normal: list[float], size_m: float | None) -> Region:
        point = self._member.to_local(np.array(position))
        rows = self._facing(triangles.unit(np.array(normal) @ self._member.turn))
        gaps, nearest = triangles.nearest(point[None], self._corners[rows if len(rows) else [0]])
        if not len(rows) or gaps[0] > REACH_M:
            raise BadInput(gettext_noop("It does not lie on a face of the element. Pick it again."))
        face = self._corners[self._labels == self._labels[rows[nearest[0]]]]
        return Region.of(face, triangles.box_of(point, size_m / 2) if size_m else None)

    def underside(self, box: Floats) -> Region | None:
        rows = self._facing(-self._member.turn[2])
        near = triangles.touching(self._corners[rows].min(1), self._corners[rows].max(1), box)
        return Region.of(self._corners[rows[near]], box) if near.any() else None

    def _facing(self, direction: Floats) -> Indices:
        return np.flatnonzero(self._normals @ direction > 0.7)
