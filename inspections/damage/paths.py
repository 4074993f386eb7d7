"""The way over a surface from one point to the next.

It is the shortest way along the cut of a plane through both points. With the plane halfway
between their normals, that is the straight line of the faces unfolded, across any one edge.
"""

import heapq
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.geometry.triangles import along_segments, dot, lengths, unit

from .shapes import COINCIDENT_M

#: The owner of a stretch through the air.
AIR = -1
#: A joint up to this wide is crossed without remark.
JOINT_M = 0.05
_ON_SURFACE_M = 1e-6
#: A metre through the air counts as this many on the surface.
_AIR_COST = 4
_MOST_SEGMENTS = 1500


class Spot(NamedTuple):
    point: Floats
    normal: Floats
    owner: int


@dataclass(frozen=True, eq=False)
class Surface:
    """The faces of one or more elements, in the model's frame."""

    corners: Floats
    normals: Floats
    #: The number of each face's element.
    owners: Indices

    @cached_property
    def _boxes(self) -> tuple[Floats, Floats]:
        return self.corners.min(axis=1), self.corners.max(axis=1)

    def only(self, chosen: np.ndarray) -> "Surface":
        return Surface(self.corners[chosen], self.normals[chosen], self.owners[chosen])

    def around(self, points: Floats, margin: float) -> "Surface":
        return self.only(triangles.touching(*self._boxes, triangles.box_of(points, margin)))


@dataclass(frozen=True, eq=False)
class Path:
    points: Floats
    #: Of each stretch between two points.
    normals: Floats
    owners: Indices

    @classmethod
    def through(cls, legs: list["Path"]) -> "Path":
        return cls(
            np.vstack([legs[0].points[:1], *(leg.points[1:] for leg in legs)]),
            np.vstack([leg.normals for leg in legs]),
            np.concatenate([leg.owners for leg in legs]),
        )

    @cached_property
    def steps_m(self) -> Floats:
        return lengths(np.diff(self.points, axis=0))

    @property
    def longest_leap_m(self) -> float:
        return float(self.steps_m[self.owners == AIR].max(initial=0))

    @property
    def cost(self) -> float:
        return float(self.steps_m @ np.where(self.owners == AIR, _AIR_COST, 1))

    def part(self, start: int, stop: int) -> "Path":
        return Path(
            self.points[start : stop + 1], self.normals[start:stop], self.owners[start:stop]
        )

    def straightened(self) -> "Path":
        """Without the points at which nothing changes."""
        kept = [0]
        for at in range(1, len(self.owners)):
            _, off = along_segments(self.points[at], self.points[kept[-1]], self.points[at + 1])
            if off > _ON_SURFACE_M / 10 or self.owners[at] != self.owners[kept[-1]]:
                kept.append(at)
        longest = [a + self.steps_m[a:b].argmax() for a, b in pairwise([*kept, len(self.owners)])]
        return Path(self.points[[*kept, -1]], self.normals[longest], self.owners[kept])


def trace(surface: Surface, start: Spot, end: Spot, halvings: int = 2) -> Path:
    """Where no surface joins the two, the path leaps."""
    ends = np.array([start.point, end.point])
    span = float(lengths(ends[1] - ends[0]))
    mean = start.normal + end.normal
    if span < _ON_SURFACE_M or _on_one_face(surface.around(ends, _ON_SURFACE_M), ends):
        return Path(ends, unit(mean)[None], np.array([start.owner]))
    across = triangles.frame(ends[1] - ends[0])[:, :2]
    first = float(np.arctan2(*(mean @ across)[::-1]))

    def attempt(faces: Surface, angle: float) -> tuple[float, float, Path | None]:
        found = _along_plane(faces, start, end, across @ [np.cos(angle), np.sin(angle)])
        return found.cost if found else np.inf, angle, found

    best = attempt(surface.around(ends, span), first)
    if not best[2] or best[2].longest_leap_m > COINCIDENT_M:
        best = attempt(surface, first)
    if not best[2] or dot(start.normal, end.normal) < -0.2 or lengths(mean @ across) < 0.3:
        # The normals do not say which way round, so all ways are tried.
        step = np.pi / 8
        tried = [best, *(attempt(surface, first + step * n) for n in range(1, 8))]
        for _ in range(5):
            best, step = min(tried, key=lambda one: one[0]), step / 2
            tried = [best, attempt(surface, best[1] - step), attempt(surface, best[1] + step)]
        best = min(tried, key=lambda one: one[0])
    path = best[2] or Path(ends, unit(mean)[None], np.array([AIR]))
    return _tightened(surface, path, start, end, halvings) if halvings else path


def halfway(surface: Surface, start: Spot, end: Spot) -> Spot | None:
    """Return the spot in the middle of the way, if that has too many faces to trace at once."""
    forward, span = unit(end.point - start.point), lengths(end.point - start.point)
    up = unit(np.cross(np.cross(forward, start.normal + end.normal), forward))
    segments, faces = _section(surface.corners - start.point, forward, up, 2e-8)
    share, away = along_segments(np.array([span / 2, 0]), segments[:, 0], segments[:, 1])
    if (away < span).sum() < _MOST_SEGMENTS / 4:
        return None
    # The back of a thin plate may be nearer than its front.
    best = int((away + span * (surface.normals[faces] @ up < 0)).argmin())
    flat = segments[best, 0] + share[best] * (segments[best, 1] - segments[best, 0])
    face = faces[best]
    return Spot(
        start.point + flat @ [forward, up], surface.normals[face], int(surface.owners[face])
    )


def _tightened(surface: Surface, path: Path, start: Spot, end: Spot, halvings: int) -> Path:
    """Round a pier, a plane cuts an ellipse. Two of them come closer to the helix."""
    if len(path.owners) < 3 or (path.normals @ path.normals.T).min() > 0.8:
        return path
    reached = np.cumsum(path.steps_m)
    at = int(np.searchsorted(reached, reached[-1] / 2))
    if path.owners[at] == AIR:
        return path
    middle = Spot(path.points[at : at + 2].mean(axis=0), path.normals[at], int(path.owners[at]))
    halves = [trace(surface, *ends, halvings - 1) for ends in ((start, middle), (middle, end))]
    return min(path, Path.through(halves).straightened(), key=lambda one: one.cost)


def _on_one_face(near: Surface, ends: Floats) -> bool:
    if not 0 < len(near.corners) < 200:
        return False
    return bool(
        (lengths(triangles.offsets_to(ends, near.corners)) < _ON_SURFACE_M / 10).all(0).any()
    )


def _along_plane(surface: Surface, start: Spot, end: Spot, up: Floats) -> Path | None:
    forward = unit(end.point - start.point)
    goal = np.array([lengths(end.point - start.point), 0])
    # An edge that lies in the plane is found from one of its sides only.
    for nudge in (2e-8, -2e-8):
        segments, faces = _section(surface.corners - start.point, forward, up, nudge)
        if len(segments) > _MOST_SEGMENTS:
            away = along_segments(goal / 2, segments[:, 0], segments[:, 1])[1]
            closest = np.argsort(away)[:_MOST_SEGMENTS]
            segments, faces = segments[closest], faces[closest]
        if not len(segments):
            continue
        network = _Network(segments, surface.owners[faces])
        ends = network.enter(np.zeros(2), start.owner), network.enter(goal, end.owner)
        if ends[0] is not None and ends[1] is not None and (way := network.way(ends[0], ends[1])):
            flat, used = np.array(way[0]), np.array(way[1])
            points = start.point + flat @ [forward, up]
            points[0], points[-1] = start.point, end.point
            normals = np.where(used[:, None] == AIR, up, surface.normals[faces[used]])
            owners = np.where(used == AIR, AIR, surface.owners[faces[used]])
            real = np.flatnonzero(lengths(np.diff(flat, axis=0)) > _ON_SURFACE_M / 5)
            if len(real):
                points = points[[0, *real[1:], -1]]
                return Path(points, normals[real], owners[real]).straightened()
    return None


def _section(corners: Floats, forward: Floats, up: Floats, nudge: float) -> tuple[Floats, Indices]:
    """The (n, 2, 2) segments in which the plane cuts faces, and those faces."""

    # Term by term, so that a vertex gets the very same value in each of its faces.
    def measured(points: Floats, axis: Floats) -> Floats:
        return points[..., 0] * axis[0] + points[..., 1] * axis[1] + points[..., 2] * axis[2]

    heights = measured(corners, np.cross(forward, up)) - nudge
    above = heights > 0
    face, corner = np.nonzero(above != above[:, [1, 2, 0]])
    following = (corner + 1) % 3
    top = np.where(above[face, corner], corner, following)
    bottom = corner + following - top
    share = heights[face, bottom] / (heights[face, bottom] - heights[face, top])
    points = corners[face, bottom] + share[:, None] * (corners[face, top] - corners[face, bottom])
    flat = np.column_stack([measured(points, forward), measured(points, up)])
    return flat.reshape(-1, 2, 2), face[::2]


class _Network:
    """Segments in a plane, linked where they meet, cross or come near."""

    def __init__(self, segments: Floats, owners: Indices) -> None:
        self.starts, self.ends, self.owners = segments[:, 0], segments[:, 1], owners
        found, numbers = np.unique(segments.reshape(-1, 2) @ [1, 1j], return_inverse=True)
        self.nodes = numbers.reshape(-1, 2)
        self.places = list(np.column_stack([found.real, found.imag]))
        self.stops = [[(0.0, a), (1.0, b)] for a, b in self.nodes.tolist()]
        self.leaps: list[tuple[int, int]] = []
        self._link_near()
        self._link_crossings()

    def enter(self, place: Floats, owner: int) -> int | None:
        share, distance = along_segments(place, self.starts, self.ends)
        best = int((distance + (self.owners != owner) * COINCIDENT_M / 2).argmin())
        return self._stop(best, share[best]) if distance[best] < COINCIDENT_M else None

    def _stop(self, segment: int, share: float) -> int:
        self.places.append(self.starts[segment] * (1 - share) + self.ends[segment] * share)
        self.stops[segment].append((share, len(self.places) - 1))
        return len(self.places) - 1

    def _link_near(self) -> None:
        chains = topology.components(len(self.places), *self.nodes.T)
        share, distance = along_segments(np.array(self.places)[:, None], self.starts, self.ends)
        distance[self.nodes.T, np.arange(len(self.nodes))] = np.inf
        chain_of = chains[self.nodes[:, 0]]
        links = set(zip(*np.nonzero(distance < COINCIDENT_M), strict=True))
        for members in topology.groups(chain_of):
            others = np.flatnonzero(chains != chain_of[members[0]])
            nearest = members[distance[np.ix_(others, members)].argmin(axis=1)]
            gaps = distance[others, nearest]
            for chain in topology.groups(chains[others]):
                close = chain[gaps[chain] <= gaps[chain].min() + JOINT_M]
                links.update(zip(others[close], nearest[close], strict=True))
        for node, segment in sorted(links):
            self.leaps.append((int(node), self._stop(segment, share[node, segment])))

    def _link_crossings(self) -> None:
        first, second = np.nonzero(self.owners[:, None] < self.owners)
        steps, offset = (
            (self.ends - self.starts) @ [1, 1j],
            (self.starts[second] - self.starts[first]) @ [1, 1j],
        )
        with np.errstate(all="ignore"):
            turn = (steps[first].conj() * steps[second]).imag
            shares = np.array([(offset.conj() * steps[one]).imag / turn for one in (second, first)])
        for at in np.flatnonzero(((shares > 0) & (shares < 1)).all(axis=0)):
            self.leaps.append(
                (self._stop(first[at], shares[0, at]), self._stop(second[at], shares[1, at]))
            )

    def way(self, start: int, end: int) -> tuple[list[Floats], list[int]] | None:
        """The places on the cheapest way, and the segment of each step."""
        links = [(a, b, AIR) for a, b in self.leaps]
        for segment, stops in enumerate(self.stops):
            links += [(a, b, segment) for (_, a), (_, b) in pairwise(sorted(stops))]
        table, places = np.array(links), np.array(self.places)
        costs = lengths(places[table[:, 0]] - places[table[:, 1]])
        costs = np.where(table[:, 2] == AIR, costs * _AIR_COST + _ON_SURFACE_M, costs)
        onward = defaultdict(list)
        for (a, b, segment), cost in zip(links, costs.tolist(), strict=True):
            onward[a].append((cost, b, segment))
            onward[b].append((cost, a, segment))
        came: dict[int, tuple[int, int]] = {}
        queue = [(0.0, start, start, AIR)]
        while queue and end not in came:
            spent, node, before, segment = heapq.heappop(queue)
            if node not in came:
                came[node] = before, segment
                for cost, following, over in onward[node]:
                    heapq.heappush(queue, (spent + cost, following, node, over))
        if end not in came:
            return None
        nodes = [end]
        while nodes[-1] != start:
            nodes.append(came[nodes[-1]][0])
        nodes.reverse()
        return [self.places[node] for node in nodes], [came[node][1] for node in nodes[1:]]
