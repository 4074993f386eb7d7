"""Turn a closed surface of long, thin triangles into one that a volume mesher can fill.

Edges are split, flipped and collapsed one at a time. No step moves the surface by more than a
tolerance, so a flange's shallow corner stays, which a mesher that goes by angles would round off.
"""

import heapq
import math
from collections.abc import Callable, Iterable

import numpy as np

from inspections.geometry.meshes import Floats, Indices

Point = tuple[float, float, float]
Edge = tuple[int, int]

#: Of the wanted size: longer edges are split, and shorter ones collapsed.
_LONG, _SHORT = 1.4, 0.55


class TooManyTriangles(Exception):
    pass


def remeshed(
    vertices: Floats,
    faces: Indices,
    size_at: Callable[[Point], float],
    tolerance_m: float,
    most: int,
) -> tuple[Floats, Indices]:
    """Raises TooManyTriangles if the result would have more than `most`."""
    mesh = _Mesh(vertices, faces, size_at, tolerance_m)
    mesh.tidy()
    for _ in range(2):
        mesh.split_long(2 * most)
        mesh.tidy()
    if len(mesh.apex) > 3 * most:
        raise TooManyTriangles
    rows = [(a, b, c) for (a, b), c in mesh.apex.items() if a < b and a < c]
    used, corners = np.unique(rows, return_inverse=True)
    return np.array(mesh.points)[used], corners.reshape(-1, 3)


def _minus(p: Point, q: Point) -> Point:
    return p[0] - q[0], p[1] - q[1], p[2] - q[2]


def _middle(*points: Point) -> Point:
    x, y, z = (sum(values) / len(points) for values in zip(*points, strict=True))
    return x, y, z


def _dot(p: Point, q: Point) -> float:
    return p[0] * q[0] + p[1] * q[1] + p[2] * q[2]


def _cross(p: Point, q: Point) -> Point:
    return p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]


def _normal(a: Point, b: Point, c: Point) -> Point:
    """As long as twice the area."""
    return _cross(_minus(b, a), _minus(c, a))


def _agree(first: Point, second: Point) -> bool:
    return _dot(first, second) > 0.5 * math.hypot(*first) * math.hypot(*second)


def _angle(at: Point, a: Point, b: Point) -> float:
    u, v = _minus(a, at), _minus(b, at)
    return math.atan2(math.hypot(*_cross(u, v)), _dot(u, v))


def _distance(point: Point, a: Point, b: Point, c: Point) -> float:
    """From a triangle."""
    normal, rims = _normal(a, b, c), []
    for start, end in ((a, b), (b, c), (c, a)):
        step, offset = _minus(end, start), _minus(point, start)
        if _dot(_cross(step, offset), normal) <= 0:
            share = min(1, max(0, _dot(offset, step) / (_dot(step, step) or 1)))
            rims.append(math.dist(offset, [share * part for part in step]))
    return min(rims) if rims else abs(_dot(_minus(point, a), normal)) / math.hypot(*normal)


class _Mesh:
    def __init__(
        self, vertices: Floats, faces: Indices, size_at: Callable[[Point], float], tolerance: float
    ) -> None:
        self.points: list[Point] = [(x, y, z) for x, y, z in vertices.tolist()]
        self._size_at, self._tolerance = size_at, tolerance
        self._sizes = [size_at(point) for point in self.points]
        #: How far collapses have moved the surface around each vertex so far.
        self._moved = [0.0] * len(self.points)
        #: For each directed edge, the third corner of the triangle on its left.
        self.apex: dict[Edge, int] = {}
        self._around: list[set[int]] = [set() for _ in self.points]
        for a, b, c in faces.tolist():
            self._add(a, b, c)

    def _add(self, a: int, b: int, c: int) -> None:
        for start, end, other in ((a, b, c), (b, c, a), (c, a, b)):
            self.apex[start, end] = other
            self._around[start].add(end)

    def _remove(self, a: int, b: int) -> None:
        c = self.apex[a, b]
        for start, end in ((a, b), (b, c), (c, a)):
            del self.apex[start, end]
            self._around[start].remove(end)

    def _edges(self) -> list[Edge]:
        return [(a, b) for a, b in self.apex if a < b]

    def _length(self, a: int, b: int) -> float:
        return math.dist(self.points[a], self.points[b])

    def _relative(self, a: int, b: int) -> float:
        return 2 * self._length(a, b) / (self._sizes[a] + self._sizes[b])

    def tidy(self) -> None:
        self._flip(self._edges())
        for _ in range(8):
            short = sorted((self._relative(*edge), edge) for edge in self._edges())
            done = sum(
                self._collapse(a, b) or self._collapse(b, a)
                for length, (a, b) in short
                if length < _SHORT and (a, b) in self.apex
            )
            self._flip(self._edges() if done else [])
            if done <= len(short) // 300:
                return

    def split_long(self, most: int) -> None:
        waiting = [(-self._length(*edge), edge) for edge in self._edges()]
        heapq.heapify(waiting)
        while waiting:
            _, (a, b) = heapq.heappop(waiting)
            if (a, b) not in self.apex or self._relative(a, b) <= _LONG:
                continue
            if len(self.apex) > 3 * most:
                raise TooManyTriangles
            c, d, middle = self.apex[a, b], self.apex[b, a], len(self.points)
            self.points.append(_middle(self.points[a], self.points[b]))
            self._sizes.append(self._size_at(self.points[-1]))
            self._moved.append((self._moved[a] + self._moved[b]) / 2)
            self._around.append(set())
            self._remove(a, b)
            self._remove(b, a)
            rim = [(b, c), (c, a), (a, d), (d, b)]
            for edge in rim:
                self._add(*edge, middle)
            for edge in [*self._flip(rim), *((middle, other) for other in self._around[middle])]:
                heapq.heappush(waiting, (-self._length(*edge), edge))

    def _flip(self, edges: Iterable[Edge]) -> list[Edge]:
        """Towards a Delaunay triangulation, where the surface is flat. Returns the new edges."""
        waiting, made = list(edges), []
        # Off a plane, flips could go round in a circle.
        for _ in range(200 + 20 * len(waiting)):
            if not waiting:
                break
            a, b = waiting.pop()
            if (a, b) not in self.apex:
                continue
            c, d = self.apex[a, b], self.apex[b, a]
            if (c, d) not in self.apex and c != d and self._gains_by_flip(a, b, c, d):
                self._remove(a, b)
                self._remove(b, a)
                self._add(a, d, c)
                self._add(b, c, d)
                made.append((c, d))
                waiting += [(b, c), (c, a), (a, d), (d, b)]
        return made

    def _gains_by_flip(self, *corners: int) -> bool:
        a, b, c, d = (self.points[corner] for corner in corners)
        if _angle(c, a, b) + _angle(d, a, b) < math.pi + 0.01:
            return False
        normal = _cross(_minus(b, a), _minus(c, d))
        apart = abs(_dot(_minus(c, a), normal))
        return (
            apart <= self._tolerance / 2 * math.hypot(*normal)
            and _agree(_normal(a, d, c), normal)
            and _agree(_normal(b, c, d), normal)
        )

    def _collapse(self, gone: int, kept: int) -> bool:
        points, ring = self.points, self._around[gone]
        c, d = self.apex[gone, kept], self.apex[kept, gone]
        if ring & self._around[kept] != {c, d} or len(ring | self._around[kept]) <= 4:
            return False
        old, new = points[gone], points[kept]
        room, flat = self._tolerance - self._moved[gone], True
        fan = [(one, self.apex[gone, one]) for one in ring if one not in (kept, d)]
        tiny = math.dist(old, new) < room
        for one, other in fan:
            p, q = points[one], points[other]
            before, after = _normal(old, p, q), _normal(new, p, q)
            # A sliver's normal says nothing.
            sliver = math.hypot(*before) < self._tolerance / 4 * math.dist(p, q)
            if not (sliver or _agree(before, after)) or not (tiny or any(after)):
                return False
            if self._relative(kept, one) > max(_LONG, 1.05 * self._relative(gone, one)):
                return False
            flat &= abs(_dot(before, _minus(new, old))) < room * math.hypot(*before)
        moved = min(_distance(old, new, points[one], points[other]) for one, other in fan)
        if moved > room or not (flat or tiny or self._stays_near(gone, kept, fan, room)):
            return False
        for one in list(ring):
            self._moved[one] = max(self._moved[one], (self._moved[gone] + moved) / 2)
            self._remove(gone, one)
        for one, other in fan:
            self._add(kept, one, other)
        return True

    def _stays_near(self, gone: int, kept: int, fan: list[Edge], room: float) -> bool:
        """Whether the middles of the new triangles and their sides lie on the old ones."""
        points = self.points
        old = [
            (points[gone], points[one], points[self.apex[gone, one]]) for one in self._around[gone]
        ]
        return all(
            any(_distance(_middle(*(points[n] for n in corners)), *one) < room for one in old)
            for a, b in fan
            for corners in ((kept, a, b), (kept, a), (kept, b))
        )
