"""Fit a piece of a hollow cylinder to triangles: a lining's segment, or a whole ring."""

from dataclasses import dataclass

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

_RADII_M = (0.6, 12.0)


@dataclass(frozen=True)
class Cylinder:
    centre: Floats
    direction: Floats
    inner_m: float
    outer_m: float
    width_m: float
    #: How much of a full ring is there, from 0 to 1.
    share: float

    def split(self, points: Floats) -> tuple[Floats, Floats]:
        """How far along it each point is, and how far from its axis."""
        along = (points - self.centre) @ self.direction
        return along, triangles.lengths(points - self.centre - along[..., None] * self.direction)


def fit_cylinder(corners: Floats, *, coarse: bool = False) -> Cylinder | None:
    """None unless they are part of a thin, short cylinder that lies rather than stands.

    With `coarse`, it may be made of a few flat pieces.
    """
    vectors = triangles.area_vectors(corners)
    areas, normals = triangles.lengths(vectors), triangles.unit(vectors)
    if not areas.sum() > 0:
        return None
    origin = np.average(corners.mean(axis=1), axis=0, weights=areas)
    corners = corners - origin
    sums = corners.sum(axis=1)
    spread = np.einsum("t,tci,tcj->ij", areas, corners, corners) + (sums.T * areas) @ sums
    for way in np.linalg.eigh(spread)[1].T:
        with np.errstate(all="ignore"):
            fit = _fit(corners, areas, normals, way, origin) if abs(way[2]) < 0.8 else None
        # The corners of any box lie on a circle, but its faces do not follow that.
        if fit and (coarse or _sag(fit, corners + origin, areas) < 0.03):
            return fit
    return None


def _sag(fit: Cylinder, corners: Floats, areas: Floats) -> float:
    at_corners, at_middles = fit.split(corners)[1].mean(axis=1), fit.split(corners.mean(axis=1))[1]
    return float(np.average(at_corners - at_middles, weights=areas)) / fit.outer_m


def _fit(
    corners: Floats, areas: Floats, normals: Floats, way: Floats, origin: Floats
) -> Cylinder | None:
    turn = triangles.frame(way)
    middles, flat = corners.mean(axis=1) @ turn[:, :2], normals @ turn[:, :2]
    curved = triangles.lengths(flat) > 0.9
    # The normals of the two curved faces meet on the axis. Those of the joints pass it by.
    across, weights = flat[:, ::-1] * (1, -1), areas**0.5
    for least in (0.6, 0.8, 0.9):
        rows = (across * weights[:, None])[curved]
        if len(rows) < 4:
            return None
        centre = np.linalg.lstsq(rows, triangles.dot(rows, middles[curved]), rcond=None)[0]
        curved = abs(triangles.dot(flat, triangles.unit(middles - centre))) > least
    if areas[curved].sum() < 0.4 * areas.sum():
        return None
    points, weights = corners[curved].reshape(-1, 3), np.repeat(weights[curved], 3)
    point = turn[:, :2] @ centre
    far = np.repeat(triangles.lengths(middles - centre)[curved], 3)
    for _step in range(6):
        local = (points - point) @ turn
        reach, out = triangles.lengths(local[:, :2]), triangles.unit(local[:, :2])
        far = reach if _step else far
        outer = far > np.average(far, weights=weights**2)
        rows = np.column_stack([out, out * local[:, 2:], ~outer, outer])
        change = np.linalg.lstsq(rows * weights[:, None], reach * weights, rcond=None)[0]
        point = point + turn[:, :2] @ change[:2]
        turn = triangles.frame(turn @ (*change[2:4], 1))
        if not np.abs(change[:4]).max() > 1e-5:
            break
    inner_m, outer_m = (float(one or change[4:].max()) for one in change[4:].round(6))
    miss = np.average((rows @ change - reach) ** 2, weights=weights**2) ** 0.5
    along = (corners - point) @ turn[:, 2]
    width = float(np.ptp(along))
    thin = _RADII_M[0] < inner_m <= outer_m + 1e-6 < min(1.4 * inner_m, _RADII_M[1])
    if not (thin and miss < 0.01 * outer_m and 0.3 < width < 4 * outer_m):
        return None
    faces = 2 if outer_m - inner_m > 0.01 else 1
    share = areas[curved].sum() / (faces * np.pi * (inner_m + outer_m) * width)
    solid = faces == 1 and areas[curved].sum() < 0.95 * areas.sum()
    # A short arc fits many circles.
    if solid or np.linalg.eigvalsh((out.T * weights**2) @ out)[0] < 0.01 * (weights**2).sum():
        return None
    centre = origin + point + turn[:, 2] * (along.min() + along.max()) / 2
    return Cylinder(centre, turn[:, 2], inner_m, outer_m, width, float(share))
