"""Reduce meshes and curves to the few points that a shape is drawn with."""

import heapq

import numpy as np

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices

_TOLERANCE_M = 0.0005


def thinned(points: Floats, most: int) -> Floats:
    """The ends, and between them the points that matter most to the course."""

    def farthest(start: int, stop: int) -> tuple[float, int, int, int]:
        _, off = triangles.along_segments(points[start : stop + 1], points[start], points[stop])
        return -float(off.max()), start + int(off.argmax()), start, stop

    kept, waiting = {0, len(points) - 1}, [farthest(0, len(points) - 1)]
    while len(kept) < most and -waiting[0][0] > _TOLERANCE_M:
        _, at, start, stop = heapq.heappop(waiting)
        kept.add(at)
        heapq.heappush(waiting, farthest(start, at))
        heapq.heappush(waiting, farthest(at, stop))
    return points[sorted(kept)]


def rims(vertices: Floats, faces: Indices, most: int) -> list[Floats]:
    """The outer outline of each connected patch, the largest first."""
    rings = []
    for rows in topology.groups(topology.pieces(faces)):
        loops = [vertices[loop] for loop in _loops(faces[rows])]
        if loops:
            ring = max(loops, key=spanned_m2)
            # From a far corner, so that the start is a point that matters.
            ring = np.roll(ring, -triangles.lengths(ring - ring.mean(axis=0)).argmax(), axis=0)
            rings.append(thinned(np.vstack([ring, ring[:1]]), most + 1)[:-1])
    return sorted((ring for ring in rings if len(ring) > 2), key=spanned_m2, reverse=True)


def spanned_m2(ring: Floats) -> float:
    offsets = ring - ring[0]
    return float(triangles.lengths(np.cross(offsets, np.roll(offsets, -1, axis=0)).sum(axis=0))) / 2


def _loops(faces: Indices) -> list[list[int]]:
    """Along the edges that only one face has, whichever way the faces are wound."""
    edges, counts = np.unique(
        np.sort(np.column_stack(topology.half_edges(faces)), axis=1), axis=0, return_counts=True
    )
    onward: dict[int, list[int]] = {}
    for first, second in edges[counts == 1].tolist():
        onward.setdefault(first, []).append(second)
        onward.setdefault(second, []).append(first)
    loops = []
    for start in onward:
        loop = [start]
        while onward[loop[-1]]:
            following = onward[loop[-1]].pop()
            onward[following].remove(loop[-1])
            loop.append(following)
        if len(loop) > 3:
            loops.append(loop[:-1])
    return loops


def spread_out(points: Floats, count: int) -> list[int]:
    """The places of up to so many points, each as far from those before as can be."""
    chosen = [int(triangles.lengths(points - points.mean(axis=0)).argmax())]
    gaps = triangles.lengths(points - points[chosen[0]])
    while len(chosen) < count and gaps.max() > 0:
        chosen.append(int(gaps.argmax()))
        gaps = np.minimum(gaps, triangles.lengths(points - points[chosen[-1]]))
    return chosen
