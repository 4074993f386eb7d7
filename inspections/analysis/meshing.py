"""Fill a solid with tetrahedra, finer at its damage. A mesh that is not the solid is refused."""

import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from manifold3d import Manifold

from inspections.child_process import ChildCrashed, Limits, run_child
from inspections.damage.repair import Soup
from inspections.damage.solids import soup_of, thickness_m
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop
from inspections.optional_libraries import MESHER

from .member import Member
from .problem import FINENESS, MAX_TETRAHEDRA
from .surface import Point, TooManyTriangles, remeshed

_LIMITS = Limits(seconds=90, memory_bytes=4 * 2**30)
#: By how much the mesh's volume may differ from the solid's.
_VOLUME_ERROR = 0.003
#: Per metre of distance from a place that needs small elements.
_GROWTH = 0.5
_MOST_PLACES = 100
#: Each attempt's factors on the size of the elements and on the tolerance of the surface.
_ATTEMPTS = ((1, 1), (1, 0.3), (0.9, 3), (0.7, 0.1))


@dataclass(frozen=True, eq=False)
class Tetrahedra:
    points: Floats
    #: (n, 4), each with a positive volume.
    cells: Indices


@dataclass(frozen=True, eq=False)
class Sizes:
    """The wanted length of an edge."""

    usual_m: float
    #: Boxes as six numbers, each with the size in it.
    finer: Sequence[tuple[list[float], float]]

    @classmethod
    def of(cls, member: Member, fineness: str, small: Sequence[Floats] = ()) -> "Sizes":
        """`small` are the boxes of supports and loads, which must get a few triangles each."""
        count = FINENESS[fineness]
        usual = math.sqrt(2.3 * member.intact.surface_area() / count)
        wounds = sorted(member.wounds, key=lambda one: -one.area_m2)[:_MOST_PLACES]
        share = count / 12 / math.sqrt(len(wounds) or 1)
        finer = [(one.box, min(usual / 2, math.sqrt(2.3 * one.area_m2 / share))) for one in wounds]
        finer += [(box, np.sort(np.ptp(box, axis=0))[1] / 1.5) for box in small]
        limited = [(box.ravel().tolist(), max(float(size), usual / 25)) for box, size in finer]
        return cls(usual, [one for one in limited if one[1] < usual])

    def at(self, point: Point) -> float:
        x, y, z = point
        size = self.usual_m
        for (x0, y0, z0, x1, y1, z1), inside in self.finer:
            gaps = max(x0 - x, 0, x - x1), max(y0 - y, 0, y - y1), max(z0 - z, 0, z - z1)
            size = min(size, inside + _GROWTH * math.hypot(*gaps))
        return size


def mesh(solid: Manifold, sizes: Sizes) -> Tetrahedra:
    MESHER.require()
    tolerance_m = min(0.004, max(0.0005, thickness_m(solid) / 100))
    too_large = False
    for on_size, on_tolerance in _ATTEMPTS:
        if too_large and on_tolerance <= 1:
            continue
        try:
            if found := _attempt(solid, sizes, on_size, tolerance_m * on_tolerance):
                return found
        except TooManyTriangles:
            too_large = True
    if too_large:
        raise BadInput(
            gettext_noop(
                "The mesh would have more than the limit of %(count)d tetrahedra. "
                "Choose a coarser mesh or a smaller element, or hand it over as STEP."
            ),
            count=MAX_TETRAHEDRA,
        )
    raise BadInput(
        gettext_noop(
            "The element could not be meshed. Its surface may run through itself, or its damage "
            "may leave a paper-thin skin. Try another fineness, redraw the damage, or upload a "
            "model in which the element is a clean solid."
        )
    )


def _attempt(solid: Manifold, sizes: Sizes, factor: float, tolerance_m: float) -> Tetrahedra | None:
    def is_whole(volume: float) -> bool:
        return bool(abs(volume / solid.volume() - 1) < _VOLUME_ERROR)

    most = MAX_TETRAHEDRA // 2
    # A scanned hollow has far more triangles than it needs.
    plain = solid.as_original().simplify(tolerance_m) if solid.num_tri() > most else solid
    if plain.num_tri() > 4 * most:
        raise TooManyTriangles
    soup = soup_of(plain)
    vertices, faces = remeshed(
        _unpinched(soup), soup.faces, lambda at: factor * sizes.at(at), tolerance_m, most
    )
    if not is_whole(triangles.enclosed_volume(vertices[faces])):
        return None
    with tempfile.TemporaryDirectory() as name:
        np.save((folder := Path(name)) / "vertices.npy", vertices)
        np.save(folder / "faces.npy", faces)
        try:
            arguments = [name, str(factor * sizes.usual_m)]
            (answer,) = run_child("inspections.analysis.mesher_child", arguments, _LIMITS)
        except ChildCrashed:
            return None
        if answer["cells"] > MAX_TETRAHEDRA:
            raise TooManyTriangles
        if not answer["cells"]:
            return None
        points, cells = np.load(folder / "points.npy"), np.load(folder / "cells.npy")
    used, corners = np.unique(cells[:, [0, 2, 1, 3]], return_inverse=True)
    points, cells = points[used], corners.reshape(-1, 4)
    volumes = np.linalg.det(points[cells[:, 1:]] - points[cells[:, :1]]) / 6
    return Tetrahedra(points, cells) if volumes.min() > 0 and is_whole(volumes.sum()) else None


def _unpinched(soup: Soup) -> Floats:
    """Where the surface touches itself in a point, each side draws back a little."""
    _, same, counts = np.unique(
        soup.vertices.round(5), axis=0, return_inverse=True, return_counts=True
    )
    pulls = np.zeros_like(soup.vertices)
    corners = soup.corners
    np.add.at(pulls, soup.faces, triangles.unit(corners.mean(axis=1, keepdims=True) - corners))
    return soup.vertices + 1e-4 * triangles.unit(pulls) * (counts[same] > 1)[:, None]
