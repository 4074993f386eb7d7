"""Take lost volume out of an element, leaving no skin where faces coincide."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import Manifold

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices

from .repair import Soup
from .shapes import COINCIDENT_M
from .solids import BROKEN, Solid, manifold_of, soup_of, thickness_m, union


@dataclass(frozen=True, eq=False)
class Cut:
    """All relative to the solid's origin."""

    solid: Solid
    cutter: Manifold
    #: What the cutter takes. Its faces that were the element's surface keep their tags.
    lost: Manifold

    @cached_property
    def faces(self) -> Soup:
        return soup_of(self.lost)

    @cached_property
    def rest(self) -> Manifold:
        """The element as it is left, without crumbs that are thinner than the model is exact."""
        whole = self.solid.manifold - self.cutter
        pieces = whole.decompose()
        kept = [
            piece
            for piece in pieces
            if thickness_m(piece) > COINCIDENT_M / 2 or BROKEN not in soup_of(piece).tags
        ]
        return whole if len(kept) == len(pieces) else union(kept)


def cut(solid: Solid, cutter: Manifold) -> Cut:
    """Where the cutter ends just under the surface, that face alone is pushed through it."""
    plain = Cut(solid, cutter, solid.manifold ^ cutter)
    skins = _under_skin(solid, plain.faces)
    if not len(skins):
        return plain
    chosen = np.union1d(skins, np.flatnonzero(plain.faces.tags != BROKEN))
    wider = manifold_of(_pushed_out(plain.faces, chosen, 3 * COINCIDENT_M))
    return Cut(solid, wider, solid.manifold ^ wider)


def together(cuts: list[Cut]) -> Cut:
    """Several cuts of one element as one."""
    if len(cuts) == 1:
        return cuts[0]
    solid, cutter = cuts[0].solid, union([one.cutter for one in cuts])
    return Cut(solid, cutter, solid.manifold ^ cutter)


def _under_skin(solid: Solid, lost: Soup) -> Indices:
    """The broken faces that have the surface right behind them, and parallel to them."""
    rows = np.flatnonzero(lost.tags == BROKEN)
    corners = lost.vertices[lost.faces[rows]]
    vectors, centres = triangles.area_vectors(corners), corners.mean(axis=1)
    normals = triangles.unit(vectors)
    if not len(rows):
        return rows
    outside = np.array(solid.manifold.winding_number(centres + normals * COINCIDENT_M)) == 0
    outside &= triangles.lengths(vectors) > 1e-12
    if not outside.any():
        return rows[:0]
    box = triangles.box_of(centres[outside], 2 * COINCIDENT_M)
    near = np.flatnonzero(triangles.touching(solid.corners.min(1), solid.corners.max(1), box))
    _, behind = triangles.nearest((centres + normals * COINCIDENT_M)[outside], solid.corners[near])
    parallel = triangles.dot(solid.normals[near[behind]], normals[outside]) > 0.95
    return rows[outside][parallel]


def _pushed_out(soup: Soup, chosen: Indices, distance_m: float) -> Soup:
    """Move these faces along their normals, and join them to the others with walls."""
    count, lifted = len(soup.vertices), soup.faces[chosen]
    loose = topology.open_edges(lifted)
    start, end = (ends[loose] for ends in topology.half_edges(lifted))
    faces = soup.faces.copy()
    faces[chosen] += count
    walls = np.c_[start, end, end + count], np.c_[start, end + count, start + count]
    faces = np.vstack([faces, *walls])
    vertices = np.vstack(
        [soup.vertices, soup.vertices + distance_m * _mitres(soup.vertices, lifted)]
    )
    return Soup(vertices, faces, np.full(len(faces), BROKEN)).only(np.arange(len(faces)))


def _mitres(vertices: Floats, faces: Indices) -> Floats:
    """For each vertex, the step that takes it about one unit off each of its faces."""
    vectors = triangles.area_vectors(vertices[faces])
    normals, weights = triangles.unit(vectors), np.sqrt(triangles.lengths(vectors))
    matrices, sums = np.zeros((len(vertices), 3, 3)), np.zeros((len(vertices), 3))
    weighted = normals * weights[:, None]
    for corner in faces.T:
        np.add.at(matrices, corner, weighted[:, :, None] * normals[:, None])
        np.add.at(sums, corner, weighted)
    damping = 0.01 * np.trace(matrices, axis1=1, axis2=2) + 1e-30
    return np.linalg.solve(matrices + damping[:, None, None] * np.eye(3), sums[..., None])[..., 0]
