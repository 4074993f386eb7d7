"""Join cross-sections into a closed solid."""

from collections import defaultdict

import numpy as np
from mapbox_earcut import triangulate_float64

from .meshes import Floats, Indices, Shape, in_order

#: An outline and its holes, each as (n, 2) corners without a repeated last one.
Region = list[Floats]


def area(ring: Floats) -> float:
    """Positive if the ring runs anticlockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2


def matched(sections: list[Region]) -> tuple[Floats, list[int]]:
    """Give all sections corresponding corners: (sections, corners, 2), and each ring's count."""
    columns = []
    for number, rings in enumerate(zip(*sections, strict=True)):
        # Turned round about their first corner, which stays the first.
        turned = [
            ring if (area(ring) >= 0) == (number == 0) else np.roll(ring[::-1], 1, axis=0)
            for ring in rings
        ]
        same = len({len(ring) for ring in turned}) == 1
        columns.append(np.array(turned if same else _resampled(turned)))
    return np.concatenate(columns, axis=1), [column.shape[1] for column in columns]


def _resampled(rings: list[Floats]) -> list[Floats]:
    """Add to each ring the others' corners, at the same share of the way round."""
    closed = [np.vstack([ring, ring[:1]]) for ring in rings]
    ways = [np.cumsum([0, *np.linalg.norm(np.diff(ring, axis=0), axis=1)]) for ring in closed]
    shares = in_order(np.concatenate([way[:-1] / way[-1] for way in ways]).round(9))
    return [
        np.stack([np.interp(shares * way[-1], way, axis) for axis in ring.T], axis=1)
        for ring, way in zip(closed, ways, strict=True)
    ]


def loft(points: Floats, first: Floats, last: Floats, sizes: list[int]) -> Shape:
    """`points` is (stations, corners, 3). `first` and `last` are the end sections, flat."""
    stations, corners, _ = points.shape
    ends = np.cumsum(sizes)
    start, end = _cap(first, ends)[:, ::-1], _cap(last, ends) + (stations - 1) * corners
    return Shape.welded(points.reshape(-1, 3), np.vstack([_sides(stations, sizes), start, end]))


def ring_solid(points: Floats, sizes: list[int]) -> Shape:
    """Like `loft`, for sections that come round to where they began. The last is the first."""
    vertices = points[:-1].reshape(-1, 3)
    return Shape.welded(vertices, _sides(len(points), sizes) % len(vertices))


def _sides(stations: int, sizes: list[int]) -> Indices:
    ends, corners = np.cumsum(sizes), sum(sizes)
    here = np.arange(corners)
    following = here + 1
    following[ends - 1] = ends - sizes
    band = np.array(
        [here, following, following + corners, here, following + corners, here + corners]
    )
    sides = band.T.reshape(1, -1, 3) + (np.arange(stations - 1) * corners)[:, None, None]
    return sides.reshape(-1, 3)


def _cap(corners: Floats, ends: Indices) -> Indices:
    triangles = triangulate_float64(np.ascontiguousarray(corners), ends.astype(np.uint32))
    return triangles.reshape(-1, 3).astype(np.int64)


def end_outlines(prism: Shape) -> list[Region]:
    """The outlines of an upright prism's lower end."""
    solid = Shape.welded(prism.vertices, prism.faces)
    low = (solid.vertices[:, 2] < solid.vertices[:, 2].mean())[solid.faces]
    # The foot of each side face, which does not depend on how the end was triangulated.
    sides = low.sum(axis=1) == 2
    top = low[sides].argmin(axis=1)[:, None]
    following: dict[int, list[int]] = defaultdict(list)
    for start, end in np.take_along_axis(
        solid.faces[sides], (top + np.array([1, 2])) % 3, 1
    ).tolist():
        following[start].append(end)
    rings = []
    while path := [corner for corner, ends in following.items() if ends][:1]:
        while (corner := following[path[-1]].pop()) != path[0]:
            path.append(corner)
        ring = solid.vertices[path, :2]
        # The same start in every section of a family: the corner nearest to the lower left.
        scaled = (ring - ring.min(axis=0)) / np.ptp(ring, axis=0)
        rings.append(np.roll(ring, -int((scaled @ (1, 1.01)).argmin()), axis=0))
    rings.sort(key=lambda ring: -abs(area(ring)))
    if any(area(ring) * area(rings[0]) > 0 for ring in rings[1:]):
        raise ValueError("The profile has several areas.")
    return [[rings[0], *sorted(rings[1:], key=lambda ring: ring.mean(axis=0).tolist())]]
