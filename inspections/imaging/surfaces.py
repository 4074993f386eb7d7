"""Find the face of an element on which some points lie, and unroll it into a plane."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop

Kind = Literal["flat", "round", "curved"]

#: Facets that meet at up to this angle are one face, so a circle may have as few as twelve.
_SMOOTH = np.cos(np.radians(31))
_FLAT_M = 0.003
#: A click at a corner may miss its face by this share of the distance between the points.
_MISS = 0.02
_MOST_TRIANGLES = 20_000


@dataclass(frozen=True)
class Cylinder:
    centre: Floats
    axis: Floats
    radius_m: float

    def outwards(self, points: Floats) -> Floats:
        offsets = points - self.centre
        return offsets - (offsets @ self.axis)[..., None] * self.axis

    def onto(self, points: Floats) -> Floats:
        out = self.outwards(points)
        return points - out + self.radius_m * unit(out)


@dataclass(frozen=True)
class Face:
    kind: Kind
    #: (n, 3, 3), wound to face outwards, as the model draws it.
    triangles: Floats
    #: The given points, moved onto the real surface, and where it faces at each.
    points: Floats
    normals: Floats
    #: The real surface, of which a round face's triangles are only facets.
    cylinder: Cylinder | None = None


def unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)


def area_vectors(triangles: Floats) -> Floats:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def spread(points: Floats) -> float:
    return float(np.linalg.norm(points[:, None] - points, axis=2).max())


def find_face(triangles: Floats, points: Floats, normals: Floats) -> Face:
    """The one face that holds all points. `normals` tell its outside; zeros leave that open."""
    triangles = triangles[np.linalg.norm(area_vectors(triangles), axis=1) > 1e-12]
    facing = unit(area_vectors(triangles))
    reach = max(2 * _FLAT_M, _MISS * spread(points))
    gaps, nearest = _near(triangles, points, reach)
    for number in np.flatnonzero(gaps.min(axis=1, initial=np.inf) > reach):
        raise BadInput(gettext_noop("Point %(n)d is not on its element."), n=int(number) + 1)

    def miss(members: Indices) -> float:
        return float(gaps[:, members].min(axis=1, initial=np.inf).max())

    seeds = np.argsort(gaps[0])[: min(24, int((gaps[0] <= reach).sum()))]
    labels = _smooth_regions(triangles, facing)
    curved = min((np.flatnonzero(labels == label) for label in set(labels[seeds])), key=miss)
    flat = min((_coplanar(triangles, facing, seed) for seed in seeds), key=miss)
    if min(miss(flat), miss(curved)) > reach:
        raise BadInput(
            gettext_noop(
                "The points on the model lie on different faces. "
                "Put them all on one flat or evenly curved face."
            )
        )
    cylinder = _cylinder(triangles[curved]) if miss(curved) <= miss(flat) + _FLAT_M else None
    is_flat = not cylinder and miss(flat) <= miss(curved) + _FLAT_M
    members = flat if is_flat else curved
    under = members[gaps[:, members].argmin(axis=1)]
    moved = np.array([nearest[number][triangle] for number, triangle in enumerate(under)])
    signs = np.sign(facing @ facing[under[0]]) if is_flat else np.ones(len(triangles))
    # Models are not always wound outwards, but a click always comes from outside.
    if (facing[under] * signs[under, None] * normals).sum() < -0.5:
        signs = -signs
    wound = np.where(signs[members, None, None] < 0, triangles[members, ::-1], triangles[members])
    outwards = facing[under] * signs[under, None]
    if cylinder:
        return Face("round", _refined(wound, cylinder), cylinder.onto(moved), outwards, cylinder)
    return Face("flat" if is_flat else "curved", wound, moved, outwards)


def _near(
    triangles: Floats, points: Floats, reach: float
) -> tuple[Floats, list[dict[int, Floats]]]:
    """Each point's distance to each triangle within reach, and the nearest place on that."""
    from trimesh.triangles import closest_point

    low, high = triangles.min(axis=1) - reach, triangles.max(axis=1) + reach
    gaps, nearest = np.full((len(points), len(triangles)), np.inf), []
    for number, point in enumerate(points):
        close = np.flatnonzero(((low <= point) & (point <= high)).all(axis=1))
        # In millimetres, since the library's tolerances are absolute.
        around = (triangles[close] - point) * 1000
        offsets = closest_point(around, np.zeros((len(close), 3))) / 1000 if len(close) else low[:0]
        gaps[number, close] = np.nan_to_num(np.linalg.norm(offsets, axis=1), nan=np.inf)
        nearest.append(dict(zip(close.tolist(), point + offsets, strict=True)))
    return gaps, nearest


def _coplanar(triangles: Floats, facing: Floats, seed: int) -> Indices:
    heights = np.abs((triangles - triangles[seed, 0]) @ facing[seed]).max(axis=1)
    return np.flatnonzero((heights <= _FLAT_M) & (np.abs(facing @ facing[seed]) > 0.999))


def _corners(triangles: Floats) -> Indices:
    """(n, 3) numbers, the same for corners at one place."""
    places = triangles.reshape(-1, 3).round(5) + 0.0
    return np.unique(places, axis=0, return_inverse=True)[1].reshape(-1, 3)


def _smooth_regions(triangles: Floats, facing: Floats) -> Indices:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    corners = _corners(triangles)
    following = np.roll(corners, 1, axis=1)
    edges = (np.minimum(corners, following) * corners.size + np.maximum(corners, following)).ravel()
    order = np.argsort(edges)
    # Where two solids touch, four triangles share an edge.
    links = np.hstack([[order[:-apart], order[apart:]] for apart in (1, 2, 3)]).astype(int)
    a, b = links[:, edges[links[0]] == edges[links[1]]] // 3
    smooth = (facing[a] * facing[b]).sum(axis=1) >= _SMOOTH
    graph = coo_array((np.ones(smooth.sum()), (a[smooth], b[smooth])), shape=(len(facing),) * 2)
    return connected_components(graph, directed=False)[1]


def _cylinder(triangles: Floats) -> Cylinder | None:
    areas = area_vectors(triangles)
    facing = unit(areas)
    axis, *across = np.linalg.eigh(facing.T @ areas)[1].T
    plane = np.array(across)
    ring = np.unique((triangles.reshape(-1, 3) @ plane.T).round(4), axis=0)
    if np.abs(facing @ axis).max() > 0.02 or len(np.unique(facing.round(2) + 0.0, axis=0)) < 4:
        return None
    rows = np.column_stack([2 * ring, np.ones(len(ring))])
    centre = np.linalg.lstsq(rows, (ring**2).sum(axis=1))[0][:2]
    radii = np.linalg.norm(ring - centre, axis=1)
    found = Cylinder(centre @ plane, axis, float(np.median(radii)))
    even = np.percentile(np.abs(radii - found.radius_m), 80) < min(0.002 * found.radius_m, _FLAT_M)
    return found if even and _sag(triangles, found) < min(0.04 * found.radius_m, 0.1) else None


def _sag(triangles: Floats, cylinder: Cylinder) -> float:
    middles = (triangles + np.roll(triangles, 1, axis=1)) / 2
    return float(np.linalg.norm(cylinder.onto(middles) - middles, axis=2).max())


def _refined(triangles: Floats, cylinder: Cylinder) -> Floats:
    """Split facets until their corners, once on the cylinder, stand for it well."""
    sag = _sag(triangles, cylinder)
    while sag > 2e-4 * cylinder.radius_m and 4 * len(triangles) <= _MOST_TRIANGLES:
        six = np.hstack([triangles, (triangles + np.roll(triangles, -1, axis=1)) / 2])
        triangles = six[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]].reshape(-1, 3, 3)
        sag /= 4
    return triangles


def plane_axes(normal: Floats) -> Floats:
    """(2, 3): to the right and upwards, as seen from where the normal points."""
    right = unit(np.cross([0, 0, 1] if abs(normal[2]) < 0.9 else [0, 1, 0], normal))
    return np.array([right, np.cross(normal, right)])


def unroll(face: Face, chosen: Indices) -> tuple[Indices, Floats]:
    """Those of the chosen triangles that hang together, and their (n, 3, 2) places in a plane."""
    triangles = face.triangles[chosen]
    if len(triangles) > _MOST_TRIANGLES:
        raise BadInput(
            gettext_noop("The photo covers more than %(limit)d triangles of the model."),
            limit=_MOST_TRIANGLES,
        )
    if face.kind == "flat":
        return chosen, triangles @ plane_axes(face.normals[0]).T
    if cylinder := face.cylinder:
        front = unit(unit(cylinder.outwards(face.points)).sum(axis=0))
        out, side = cylinder.outwards(triangles), np.cross(cylinder.axis, front)
        angles = np.arctan2(out @ side, out @ front)
        # A pier is seen from outside, and a vault from inside.
        sense = np.sign((cylinder.outwards(face.points) * face.normals).sum())
        flat = np.stack([sense * angles * cylinder.radius_m, triangles @ cylinder.axis], axis=2)
        whole = np.ptp(angles, axis=1) < np.pi
        return chosen[whole], flat[whole]
    areas = area_vectors(triangles)
    labels = _smooth_regions(triangles, unit(areas))
    largest = labels == np.bincount(labels, np.linalg.norm(areas, axis=1)).argmax()
    return chosen[largest], _conformal(triangles[largest])


def _conformal(triangles: Floats) -> Floats:
    """The least squares conformal map, which is true to scale where a face bends one way only."""
    from scipy.sparse import coo_array
    from scipy.sparse.linalg import spsolve

    corners, areas = _corners(triangles), area_vectors(triangles)
    size = np.linalg.norm(areas, axis=1)
    along = unit(triangles[:, 1] - triangles[:, 0])
    local = np.einsum("nij,nj->ni", triangles, along + 1j * np.cross(unit(areas), along))
    opposite = (np.roll(local, 1, axis=1) - np.roll(local, -1, axis=1)) / np.sqrt(size)[:, None]
    rows = np.repeat(np.arange(len(triangles)), 3)
    system = coo_array((opposite.ravel(), (rows, corners.ravel()))).tocsc()
    reach = triangles.reshape(-1, 3) @ np.linalg.svd(np.cov(triangles.reshape(-1, 3).T))[2][0]
    pinned = corners.ravel()[[reach.argmin(), reach.argmax()]]
    places = np.zeros(system.shape[1], complex)
    places[pinned[1]] = 1
    free = np.setdiff1d(np.arange(len(places)), pinned)
    adjoint = system[:, free].conj().T
    places[free] = spsolve((adjoint @ system[:, free]).tocsc(), -adjoint @ (system @ places))
    flat = np.stack([places.real, places.imag], axis=1)[corners]
    return flat * np.sqrt(size.sum() / np.abs(flat_areas(flat)).sum())


def flat_areas(flat: Floats) -> Floats:
    return np.linalg.det(flat[:, 1:] - flat[:, :1]) / 2
