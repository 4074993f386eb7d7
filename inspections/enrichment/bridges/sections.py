"""Fit SeeBridge's generic girder section: a web, and a flange above and below it.

From the web outwards, a flange has a chamfer at 45° or an inner fillet, a slope, an edge fillet,
and its upright edge. Its depth is measured where the slope would meet that edge.
"""

import math
from typing import NamedTuple

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

#: Beyond this share of its area, a section is not of this family, as a box is not.
MOST_MISFIT = 0.08
_TOLERANCE_M = 0.0008


class _Flange(NamedTuple):
    width: float
    depth: float = 0.0
    slope: float = 0.0
    chamfer: float = 0.0
    inner_radius: float = 0.0
    edge_radius: float = 0.0


def cut(corners: Floats, point: Floats, way: Floats) -> Floats:
    """The segments (n, 2, 2) in which an upright plane meets triangles, as to the left and up."""
    local = (corners - [*point, 0]) @ np.array([[*way, 0], [-way[1], way[0], 0], [0, 0, 1]]).T
    return triangles.crossings(local, local[..., 0])[..., 1:]


def _widths(segments: Floats, heights: Floats) -> tuple[Floats, Floats]:
    """At each height: from side to side, and how much of that is material."""
    (y0, z0), (y1, z1) = segments[:, 0].T, segments[:, 1].T
    z = heights[:, None]
    with np.errstate(all="ignore"):
        ys = np.where((z0 < z) != (z1 < z), y0 + (y1 - y0) * (z - z0) / (z1 - z0), np.nan)
    ys = np.sort(np.pad(ys, [(0, 0), (0, len(y0) % 2)], constant_values=np.nan), axis=1)
    outer = np.nan_to_num(np.fmax.reduce(ys, axis=1) - ys[:, 0])
    return outer, np.nansum(ys[:, 1::2] - ys[:, ::2], axis=1)


def _simplified(points: Floats) -> Floats:
    if len(points) < 3:
        return points
    (dx, dz), arms = points[-1] - points[0], points - points[0]
    off = abs(dx * arms[:, 1] - dz * arms[:, 0]) / max(math.hypot(dx, dz), 1e-12)
    if off.max() < _TOLERANCE_M:
        return points[[0, -1]]
    at = int(off.argmax())
    return np.vstack([_simplified(points[: at + 1])[:-1], _simplified(points[at:])])


def _flange(half: Floats, web: float) -> _Flange:
    """`half` runs from the web to the section's end, as half width and distance to the end."""
    width = float(half[:, 0].max())
    if width < web / 2 + 0.004:
        return _Flange(web)
    last = int(np.argmax(half[:, 0] > width - _TOLERANCE_M))
    first = int(np.flatnonzero(half[:last, 0] < web / 2 + _TOLERANCE_M).max(initial=0))
    line = _simplified(half[first : last + 1])
    steps = np.diff(line, axis=0)
    # A plain slope with the same area, unless a chamfer or fillets fit clearly better.
    rest = half[: last + 1]
    under = -float(np.trapezoid(rest[:, 0] - web / 2, rest[:, 1]))
    plain = _Flange(2 * width, float(half[last, 1]), max(0.0, 2 * under / (width - web / 2)))
    if len(steps) < 2:
        return plain
    at = int(steps[:, 0].argmax())
    (x0, z0), (x1, z1) = line[at : at + 2].tolist()
    fall = (z0 - z1) / max(x1 - x0, 1e-9)
    depth = z1 - fall * (width - x1)
    chamfer = x0 - web / 2 if at == 1 else 0.0
    # A fillet leaves each of its two faces this far from their corner, for each metre of radius.
    reach = math.tan((math.pi / 2 - math.atan(fall)) / 2) * math.cos(math.atan(fall))
    shaped = _Flange(
        2 * width,
        depth,
        fall * (width - web / 2 - chamfer),
        chamfer,
        (x0 - web / 2) / reach if at > 1 else 0.0,
        (width - x1) / reach if len(steps) - at > 2 else 0.0,
    )
    distances = np.linspace(half[last, 1], half[0, 1], 400)
    real = 2 * np.interp(distances, rest[::-1, 1], rest[::-1, 0])
    off, plain_off = (abs(_modelled(one, web, distances) - real).sum() for one in (shaped, plain))
    return shaped if depth > 0 and off < plain_off / 2 else plain


def _rounded(before: Floats, corner: Floats, after: Floats, radius: float) -> Floats:
    """The arc that takes a corner's place."""
    back, on = triangles.unit(np.array([before, after]) - corner)
    half = math.acos(np.clip(back @ on, -1, 1)) / 2
    if not radius or half < 0.01:
        return corner[None]
    t = np.linspace(0, 1, 12)[:, None]
    ends = radius / math.tan(half) * ((1 - t) ** 2 * back + t**2 * on)
    return corner + ends / ((1 - t) ** 2 + 2 * t * (1 - t) * math.sin(half) + t**2)


def _modelled(flange: _Flange, web: float, distances: Floats) -> Floats:
    """Its width at distances from the section's end."""
    places = np.cumsum([flange.depth, flange.slope + 1e-9, flange.chamfer + 1e-9])
    edge, root, end = np.column_stack(
        [places, [flange.width / 2, web / 2 + flange.chamfer, web / 2]]
    )
    along = np.array([1.0, 0])
    outline = np.vstack(
        [
            _rounded(edge - along, edge, root, flange.edge_radius),
            _rounded(edge, root, root + along, flange.inner_radius),
            *([] if flange.inner_radius else [end]),
        ]
    )
    return 2 * np.interp(distances, outline[:, 0], outline[:, 1])


def _upright(segments: Floats) -> Floats:
    """Turned so that its web is plumb, where the whole girder leans with the road."""
    across, up = (segments[:, 1] - segments[:, 0]).T
    steep = abs(across) < 0.12 * abs(up)
    lean = np.arctan((across * np.sign(up))[steep].sum() / max(abs(up[steep]).sum(), 1e-9))
    return segments @ np.array([[np.cos(lean), np.sin(lean)], [-np.sin(lean), np.cos(lean)]])


def _levelled(segments: Floats) -> Floats:
    """With its top flange bent level, where that follows the road's crossfall."""
    (y0, z0), (y1, z1) = segments[:, 0].T, segments[:, 1].T
    ys, zs = segments[..., 0], segments[..., 1]
    at = np.clip(ys, ys.min() + 0.03, ys.max() - 0.03).reshape(-1, 1)
    with np.errstate(all="ignore"):
        over = np.where((y0 < at) != (y1 < at), z0 + (z1 - z0) * (at - y0) / (y1 - y0), -np.inf)
    tops = over.max(axis=1).reshape(ys.shape)
    upper = (zs > (zs.min() + zs.max()) / 2) & np.isfinite(tops)
    if not upper.any():
        return segments
    middle = tops[upper][abs(ys[upper] - ys[~upper].mean()).argmin()]
    if abs(tops[upper] - middle).max() > 0.1 * np.ptp(ys):  # No road falls so steeply.
        return segments
    return np.dstack([ys, np.where(upper, np.minimum(zs - tops, 0) + middle, zs)])


def fit(segments: Floats) -> dict[str, float] | None:
    """Its parameters in metres, with its area and `misfit`. None if it is not of this family."""
    if not 2 < len(segments) < 1500 or np.ptp(segments[..., 1]) < 0.05:
        return None
    fits = filter(None, map(_fit, [segments, _upright(segments), _levelled(segments)]))
    return min(fits, key=lambda one: round(one["misfit"] / 0.004), default=None)


def _fit(segments: Floats) -> dict[str, float] | None:
    segments = segments - [0, segments[..., 1].min()]
    levels = np.unique(segments[..., 1].round(4))
    if (height := float(levels[-1])) < 0.05:
        return None
    heights = np.column_stack([levels[:-1] + 6e-5, levels[1:] - 6e-5]).ravel()
    heights = np.sort(np.r_[heights, 0.1 * height, 0.5 * height, 0.9 * height])
    outer = _widths(segments, heights)[0]
    middle = np.flatnonzero(abs(heights / height - 0.5) < 0.401)
    waist = middle[outer[middle].argmin()]
    web = float(outer[waist])
    top = _flange(np.column_stack([outer / 2, height - heights])[waist:], web)
    bottom = _flange(np.column_stack([outer / 2, heights])[waist::-1], web)
    edges = np.unique(np.r_[levels, np.linspace(0, height, 200)])
    at, steps = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    real = _widths(segments, at)[1]
    model = np.maximum(_modelled(top, web, height - at), _modelled(bottom, web, at))
    area = float(real @ steps)
    if web < 0.002 or not area or (misfit := abs(real - model) @ steps / area) > MOST_MISFIT:
        return None
    found = {
        "H": height,
        "W": web,
        "Wtf": top.width,
        "Dtf": top.depth,
        "Htfs": top.slope,
        "Ctf": top.chamfer,
        "Rti": top.inner_radius,
        "Rte": top.edge_radius,
        "Wbf": bottom.width,
        "Dbf": bottom.depth,
        "Hbfs": bottom.slope,
        "Cbf": bottom.chamfer,
        "Rbi": bottom.inner_radius,
        "Rbe": bottom.edge_radius,
        "misfit": float(misfit),
    }
    return {
        **{key: round(max(0.0, value), 3) for key, value in found.items()},
        "area": round(area, 4),
    }
