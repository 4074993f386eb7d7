"""Alignment curves, evaluated once into a table of stations.

Both kernels evaluate the whole alignment again for each element on it, which takes minutes on a
railway. Lengths here are in the file's units.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from inspections.geometry.meshes import Floats, cross, in_order

from .frames import axis_frame
from .step import Entity, Unsupported
from .units import Units

#: Between stations the curve is a cubic, which at this spacing is right to a micrometre.
_STEP_M = 1.0
_MAX_STATIONS = 5000


@dataclass(frozen=True)
class Curve:
    """Two stations at one distance make a corner."""

    distances: Floats  # (n,), never falling
    points: Floats  # (n, dimensions)
    slopes: Floats  # (n, dimensions): the change of the point with distance

    def at(self, distances: Floats) -> tuple[Floats, Floats]:
        """Points and slopes. Beyond its ends the curve runs straight on."""
        inside = np.minimum(np.maximum(distances, self.distances[0]), self.distances[-1])
        a = self.distances[1:-1].searchsorted(inside, "right")
        b, start = a + 1, self.distances[a]
        span = np.maximum(self.distances[b] - start, 1e-12)[:, None]
        t = (inside - start)[:, None] / span
        first, m0, m1 = self.points.take(a, 0), self.slopes.take(a, 0), self.slopes.take(b, 0)
        chord = (self.points.take(b, 0) - first) / span
        c2, c3 = 3 * chord - 2 * m0 - m1, m0 + m1 - 2 * chord
        points = first + span * t * (m0 + t * (c2 + t * c3))
        # The chord of a very short span is mostly rounding error.
        slopes = np.where(span > 1e-4, m0 + t * (2 * c2 + 3 * t * c3), m0)
        return points + slopes * (distances - inside)[:, None], slopes

    def frames(self, distances: Floats) -> Floats:
        """(n, 4, 4): X along the curve, Y level and to the left, Z square to both."""
        points, slopes = self.at(distances)
        result = np.zeros((len(points), 4, 4))
        x, y = result[:, :3, 0], result[:, :3, 1]
        x[:] = slopes / np.sqrt(np.einsum("ij,ij->i", slopes, slopes))[:, None]
        y[:, 0], y[:, 1] = -x[:, 1], x[:, 0]
        level = np.hypot(x[:, 0], x[:, 1])
        is_upright = level < 1e-9
        y[is_upright], level[is_upright] = (0, 1, 0), 1
        y /= level[:, None]
        result[:, :3, 2], result[:, :3, 3], result[:, 3, 3] = cross(x, y), points, 1
        return result


def stations(length: float, units: Units) -> Floats:
    count = min(_MAX_STATIONS, max(4, math.ceil(abs(length) * units.metres / _STEP_M)))
    distances = np.arange(count + 1, dtype=np.float64)
    distances *= abs(length) / count
    distances[-1] = abs(length)
    return distances


def chain(pieces: list[Curve]) -> Curve:
    """Join curves that each start at distance 0."""
    starts = np.cumsum([0, *(piece.distances[-1] for piece in pieces)])
    return Curve(
        np.concatenate([piece.distances + at for piece, at in zip(pieces, starts, strict=False)]),
        np.concatenate([piece.points for piece in pieces]),
        np.concatenate([piece.slopes for piece in pieces]),
    )


def polyline(points: Floats) -> Curve:
    points = np.pad(points, ((0, 0), (0, 3 - points.shape[1])))
    points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
    steps = np.diff(points, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    return Curve(
        np.repeat(np.cumsum([0, *lengths]), 2)[1:-1],
        np.repeat(points, 2, axis=0)[1:-1],
        np.repeat(steps / lengths[:, None], 2, axis=0),
    )


def turning(distances: Floats, heading: Callable[[Floats], Floats], start: Floats) -> Curve:
    """The level curve that starts in the frame `start` and then turns as `heading` does."""

    def direction(at: Floats) -> Floats:
        angle = heading(at) - heading(np.zeros(1))
        return np.outer(np.cos(angle), start[:3, 0]) + np.outer(np.sin(angle), start[:3, 1])

    slopes, middles = direction(distances), direction((distances[1:] + distances[:-1]) / 2)
    simpson = (slopes[:-1] + 4 * middles + slopes[1:]) * np.diff(distances)[:, None] / 6
    return Curve(distances, start[:3, 3] + np.vstack([np.zeros(3), simpson]).cumsum(0), slopes)


def with_heights(plan: Curve, profile: Curve) -> Curve:
    """Lift a level curve by a profile whose X is the distance along it and whose Y the height."""
    along = np.maximum.accumulate(profile.points[:, 0])
    heights = Curve(along, profile.points[:, 1:2], profile.slopes[:, 1:2] / profile.slopes[:, :1])
    distances = in_order(np.concatenate([plan.distances, along]).round(7))
    # Each station twice, from just before and just after, so that corners stay corners.
    nudged = (distances[:, None] + (-2e-7, 2e-7)).ravel()
    (points, slopes), (z, grades) = plan.at(nudged), heights.at(nudged)
    points[:, 2:], slopes[:, 2:] = z, grades
    return Curve(nudged, points, slopes)


def shifted(base: Curve, offsets: Floats, units: Units) -> Curve:
    """An offset curve, from rows of distance, left and up. It keeps the base curve's distances."""
    distances = in_order(np.append(stations(base.distances[-1], units), offsets[:, 0]))
    frames = base.frames(distances)
    left, up = (np.interp(distances, offsets[:, 0], offsets[:, n])[:, None] for n in (1, 2))
    points = frames[:, :3, 3] + left * frames[:, :3, 1] + up * frames[:, :3, 2]
    return Curve(distances, points, np.gradient(points, distances, axis=0, edge_order=2))


def curve_segment(segment: Entity, units: Units) -> Curve:
    """An IfcCurveSegment: a stretch of its parent curve, moved to start at its placement."""
    start, parent = axis_frame(segment.one(1)), segment.one(4)
    begin, length = segment[2], segment[3]
    if getattr(segment.values[3], "kind", "") == "IFCPARAMETERVALUE":
        length *= _length_per_parameter(parent, length, units)
    if parent.kind == "IFCPOLYNOMIALCURVE":
        return _polynomial(parent, begin, stations(length, units), start)
    if parent.kind == "IFCLINE" or (parent.kind == "IFCPOLYLINE" and len(parent[0]) == 2):
        return turning(np.array([0, abs(length)]), lambda at: at * 0, start)
    heading = _heading(parent, abs(length))
    return turning(stations(length, units), lambda at: heading(begin + at * np.sign(length)), start)


def _length_per_parameter(parent: Entity, length: float, units: Units) -> float:
    if parent.kind == "IFCLINE":
        return parent.one(1)[1]
    # Early exporters marked lengths as parameters. No alignment turns more than once round.
    is_angle = parent.kind == "IFCCIRCLE" and abs(length) * units.radians <= 2 * math.pi + 1e-6
    return parent[1] * units.radians if is_angle else 1.0


_SPIRAL_ORDERS = {
    "IFCCLOTHOID": (1,),
    "IFCSECONDORDERPOLYNOMIALSPIRAL": (2, 1, 0),
    "IFCTHIRDORDERPOLYNOMIALSPIRAL": (3, 2, 1, 0),
    "IFCSEVENTHORDERPOLYNOMIALSPIRAL": (7, 6, 5, 4, 3, 2, 1, 0),
    "IFCCIRCLE": (0,),
    "IFCCOSINESPIRAL": (None, 0),
    "IFCSINESPIRAL": (None, 1, 0),
}


def _heading(parent: Entity, length: float) -> Callable[[Floats], Floats]:
    """The direction along a circle or spiral. A term A of order n adds curvature s^n / A^(n+1)."""
    if parent.kind not in _SPIRAL_ORDERS:
        raise Unsupported(parent.kind)
    terms = [(n, parent[at]) for at, n in enumerate(_SPIRAL_ORDERS[parent.kind], 1) if parent[at]]

    def heading(s: Floats) -> Floats:
        angle = s * 0
        for order, term in terms:
            if order is not None:
                angle += np.sign(term) * (s / abs(term)) ** (order + 1) / (order + 1)
            elif length and parent.kind == "IFCCOSINESPIRAL":
                angle += length / (math.pi * term) * np.sin(math.pi * s / length)
            elif length:
                angle -= length / (2 * math.pi * term) * np.cos(2 * math.pi * s / length)
        return angle

    return heading


def _polynomial(parent: Entity, begin: float, distances: Floats, start: Floats) -> Curve:
    x, y = (np.polynomial.Polynomial(parent[position]) for position in (1, 2))
    dx, dy = x.deriv(), y.deriv()
    reach = (abs(begin) + distances[-1]) / abs(dx(0)) + 1e-9
    u = np.linspace(-reach, reach, 4001)
    speed = np.hypot(dx(u), dy(u))
    arc = np.append(0, (speed[1:] + speed[:-1]) / 2 * np.diff(u)).cumsum()

    def heading(at: Floats) -> Floats:
        parameter = np.interp(begin + at, arc - arc[2000], u)
        return np.arctan2(dy(parameter), dx(parameter))

    if start[1, 0] == 0 and start[0, 0] > 0:
        # Some exporters leave the placement unturned, and mean the polynomial's own gradient.
        angle = heading(np.zeros(1))[0]
        start = start.copy()
        start[:2, :2] = ((math.cos(angle), -math.sin(angle)), (math.sin(angle), math.cos(angle)))
    return turning(distances, heading, start)
