"""Elements as solids that manifold3d can cut."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import MIN_RELATIVE_PRECISION, Manifold, Mesh64, OpType

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import MESH_CLASS, Body, Floats, Indices

from .repair import Sorted, Soup, joined, sort_out
from .shapes import COINCIDENT_M

#: The tag of a face that a cut made.
BROKEN = -1
_TAGGED = Manifold.reserve_ids(1)


def manifold_of(soup: Soup, *, tagged: bool = False) -> Manifold:
    """With `tagged`, `soup_of` finds the tags again on whatever is left of these faces."""
    arrays = np.array(soup.vertices, float, order="C"), np.array(soup.faces, np.uint64, order="C")
    if not tagged:
        return Manifold(Mesh64(*arrays))
    return Manifold(
        Mesh64(
            *arrays,
            run_index=np.array([0, soup.faces.size], np.uint64),
            run_original_id=np.array([_TAGGED], np.uint32),
            face_id=soup.tags.astype(np.uint64),
        )
    )


def soup_of(manifold: Manifold) -> Soup:
    if manifold.is_empty():
        return joined([])
    mesh = manifold.to_mesh64()
    runs = np.diff(np.asarray(mesh.run_index, int)) // 3
    tagged = np.repeat(np.asarray(mesh.run_original_id) == _TAGGED, runs)
    tags = np.where(tagged, np.asarray(mesh.face_id, int) if tagged.any() else 0, BROKEN)
    return Soup(np.array(mesh.vert_properties[:, :3]), np.asarray(mesh.tri_verts, int), tags)


def union(manifolds: list[Manifold]) -> Manifold:
    return Manifold.batch_boolean(manifolds, OpType.Add)


def exact(manifold: Manifold) -> Manifold:
    """The library's own shapes come in single precision."""
    return manifold.with_precision(MIN_RELATIVE_PRECISION)


def moved(manifold: Manifold, turn: Floats, place: Floats) -> Manifold:
    return exact(manifold).transform(np.column_stack([turn, place]))


def thickness_m(manifold: Manifold) -> float:
    """On average, if it were a plate."""
    return 0 if manifold.is_empty() else 2 * manifold.volume() / manifold.surface_area()


def united(found: Sorted, *, tagged: bool = False) -> Manifold:
    """A shell that faces inward is a cavity if it lies in the others, and else is inside out."""
    outward, inward = [], []
    for shell in found.shells:
        if triangles.enclosed_volume(shell.corners) > 0:
            outward.append(manifold_of(shell, tagged=tagged))
        else:
            inward.append(manifold_of(shell.flipped(), tagged=tagged))
    whole = union(outward)
    for one in sorted(inward, key=lambda one: -one.volume()):
        inside = (one ^ whole).volume() > 0.99 * one.volume()
        whole = whole - one if inside and whole.volume() > 1.001 * one.volume() else whole + one
    return whole


def soup_of_body(body: Body, origin: Floats) -> Soup:
    """Tagged with the number of each face's part."""
    soups = [
        Soup(
            part.vertices - origin, part.shape.faces.astype(int), np.full(len(part.shape.faces), n)
        )
        for n, part in enumerate(body.parts)
    ]
    return joined(soups)


@dataclass(frozen=True, eq=False)
class Solid:
    """An element, relative to `origin`. In its manifolds a face's tag is its row in `surface`."""

    origin: Floats
    #: Tagged with the body's parts. The faces of the closed solid come first, then the sheets.
    surface: Soup
    closed_faces: int
    repaired: bool
    #: Whether it is only that part of a textured mesh which lies near the shapes.
    is_mesh: bool = False

    @classmethod
    def of(cls, body: Body) -> "Solid":
        origin = np.round(np.reshape(body.bounds, (2, 3)).mean(axis=0))
        soup = soup_of_body(body, origin)
        if body.ifc_class == MESH_CLASS:
            return cls(origin, soup, 0, repaired=False, is_mesh=True)
        found = sort_out(soup, COINCIDENT_M)
        closed = soup_of(united(found, tagged=True))
        return cls(origin, joined([closed, *found.sheets]), len(closed.faces), found.repaired)

    @cached_property
    def corners(self) -> Floats:
        return self.surface.corners

    @cached_property
    def boxes(self) -> tuple[Floats, Floats]:
        return self.corners.min(axis=1), self.corners.max(axis=1)

    @cached_property
    def normals(self) -> Floats:
        return triangles.unit(triangles.area_vectors(self.corners))

    @cached_property
    def area_m2(self) -> float:
        return float(triangles.areas(self.corners).sum())

    @property
    def sheets(self) -> Soup:
        return self._numbered(np.arange(self.closed_faces, len(self.corners)))

    @cached_property
    def manifold(self) -> Manifold:
        """Empty if no part of the element is closed."""
        closed = self._numbered(np.arange(self.closed_faces))
        return manifold_of(closed, tagged=True) if self.closed_faces else Manifold()

    @cached_property
    def hide(self) -> Manifold:
        """All of the surface, to be divided but not measured: each sheet is the base of a cone.

        The cones' tags lie past the end of `surface`.
        """
        sheets, parts = self.sheets, [self._numbered(np.arange(self.closed_faces))]
        if not len(sheets.faces):
            return self.manifold
        for chosen in topology.groups(topology.pieces(sheets.faces)):
            sheet = sheets.only(chosen)
            loose = topology.open_edges(sheet.faces)
            start, end = (ends[loose] for ends in topology.half_edges(sheet.faces))
            facing = triangles.unit(triangles.area_vectors(sheet.corners).sum(axis=0))
            apex = sheet.vertices.mean(axis=0) - facing * np.ptp(sheet.vertices, axis=0).max()
            cone = np.column_stack([end, start, np.full(len(loose), len(sheet.vertices))])
            tags = np.r_[sheet.tags, len(self.corners) + np.arange(len(cone))]
            parts.append(
                Soup(np.vstack([sheet.vertices, apex]), np.vstack([sheet.faces, cone]), tags)
            )
        return manifold_of(joined(parts), tagged=True)

    def own(self, soup: Soup) -> Soup:
        """The faces that are part of the element's surface."""
        return soup.only(np.flatnonzero((soup.tags != BROKEN) & (soup.tags < len(self.corners))))

    def _numbered(self, rows: Indices) -> Soup:
        return self.surface.only(rows)._replace(tags=rows)
