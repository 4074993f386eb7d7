"""The greatest loss of cross-section, across a member's own axis."""

from dataclasses import dataclass

import numpy as np
from manifold3d import Manifold

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats

from .cutting import Cut
from .solids import Solid, moved

_STATIONS = 32


@dataclass(frozen=True)
class SectionLoss:
    area_m2: float
    #: Of the intact section there, from 0 to 1.
    share: float
    #: From the member's end, along its axis.
    along_m: float
    position: list[float]


def axis_of(solid: Solid, *, upright: bool = False) -> Floats:
    """The direction in which it casts the smallest shadow. Skew ends do not tilt that."""
    vectors = triangles.area_vectors(solid.corners[: solid.closed_faces])
    options, shadows = _shadows(vectors)
    if upright:  # A squat pier still carries its load downward.
        shadows = np.where(abs(options[:, 2]) > 0.7, shadows / 20, shadows)
    axis = options[shadows.argmin()]
    return axis * np.sign(axis[abs(axis).argmax()])


def _shadows(vectors: Floats) -> tuple[Floats, Floats]:
    """Likely axes, and the area that faces with these area vectors show along each."""
    normals, sizes = triangles.unit(vectors), triangles.lengths(vectors)
    main: list[Floats] = []
    left = sizes.copy()
    while len(main) < 10 and left.any():
        main.append(normals[left.argmax()])
        left[abs(normals @ main[-1]) > 0.995] = 0
    crossed = np.cross(np.array(main)[:, None], np.array(main)).reshape(-1, 3)
    principal = np.linalg.eigh(vectors.T @ normals)[1].T
    options = np.vstack([triangles.unit(crossed[triangles.lengths(crossed) > 0.05]), principal])
    return options, np.array([abs(vectors @ option).sum() for option in options])


def axis_near(solid: Solid, axis: Floats, point: Floats) -> Floats:
    """In a curved member the axis turns. The faces around the section say where to."""
    corners = solid.corners[: solid.closed_faces]
    heights = (corners - point) @ axis
    around = (heights.min(axis=1) < 0) & (heights.max(axis=1) > 0)
    around &= abs(solid.normals[: solid.closed_faces] @ axis) < 0.8
    vectors = triangles.area_vectors(corners[around])
    if not vectors.any():
        return axis
    options, shadows = _shadows(vectors)
    shadows[abs(options @ axis) < 0.6] = np.inf
    # Only a clear gain counts: a tapering member has no direction that all its faces share.
    if shadows.min() > abs(vectors @ axis).sum() / 3:
        return axis
    best = options[shadows.argmin()]
    return best * np.sign(best @ axis)


def greatest_loss(cut: Cut, *, upright: bool = False) -> SectionLoss | None:
    solid, faces = cut.solid, cut.faces
    if not len(faces.faces):
        return None
    main = axis_of(solid, upright=upright)
    found = []
    pieces = topology.groups(topology.pieces(faces.faces))
    for rows in sorted(pieces, key=len)[-100:]:
        points = faces.vertices[np.unique(faces.faces[rows])]
        turn = triangles.frame(axis_near(solid, main, triangles.box_of(points).mean(axis=0)))
        lost = moved(cut.lost, turn.T, np.zeros(3))
        found.append((*_largest_slice(lost, points @ turn[:, 2]), turn, lost))
    area, height, turn, lost = max(found, key=lambda one: one[0])
    if area <= 0:
        return None
    gone = lost.slice(height)
    # Of an element with several legs or girders, only those that are damaged here.
    parts = moved(solid.manifold, turn.T, np.zeros(3)).slice(height).decompose()
    intact = sum(part.area() for part in parts if (part ^ gone).area() > 1e-6 * area)
    largest = max(gone.decompose(), key=lambda part: part.area())
    centre = turn @ [*np.reshape(largest.bounds(), (2, 2)).mean(axis=0), height]
    along = centre @ main - (solid.surface.vertices @ main).min()
    return SectionLoss(
        area, area / max(intact, area), float(along), (centre + solid.origin).tolist()
    )


def _largest_slice(lost: Manifold, heights: Floats) -> tuple[float, float]:
    """Its area and height. Of a stretch with equal slices, the middle."""
    levels = np.unique(heights.round(6))
    if len(levels) < 2:
        return 0, float(levels[0])
    between = (levels[1:] + levels[:-1]) / 2
    # Evenly, and where the vertices crowd, so that a narrow hole in a long spall is not missed.
    crowded = between[np.linspace(0, len(between) - 1, _STATIONS).astype(int)]
    inset = min(1e-5, (levels[-1] - levels[0]) / 4)
    stations = np.union1d(
        np.linspace(levels[0] + inset, levels[-1] - inset, _STATIONS + 1), crowded
    )
    areas = np.array([lost.slice(at).area() for at in stations])
    best = int(areas.argmax())
    equal = np.flatnonzero(areas > areas[best] * (1 - 1e-4))
    middle = float(stations[equal[[0, -1]]].mean())
    if len(equal) > 2 and (area := lost.slice(middle).area()) > areas[best] * (1 - 1e-4):
        return area, middle
    for _ in range(3):
        ends = stations[max(best - 1, 0)], stations[min(best + 1, len(stations) - 1)]
        stations = np.union1d(np.linspace(*ends, 8), stations[best])
        areas = np.array([lost.slice(at).area() for at in stations])
        best = int(areas.argmax())
    return float(areas[best]), float(stations[best])
