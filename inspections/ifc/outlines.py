"""Curves of lines and circular arcs as lists of points, in the file's units."""

import itertools
import math
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats

from .frames import axis_frame, vector
from .step import Entity, Unsupported
from .step_columns import OFF_THE_MAP, vectors
from .step_values import Ref
from .units import Units

_ARC_STEP, _MOST_STEPS = math.radians(10), 720
#: At this radius, a step's chord misses the arc by 5 mm.
_WIDE_RADIUS_M = 1.3
#: How far a face may lie from the true curve.
TOLERANCE_M = 0.001
_WORTH_AN_ARRAY = 24


def points_of(curve: Entity, units: Units, tolerance_m: float = math.inf) -> Floats:
    """(n, 3), in order, with no point twice in a row.

    Arcs get as many points as keep them within `tolerance_m`. Without one, their count follows
    from the angle alone, so that the corners of a solid's sections correspond.
    """
    tolerance = tolerance_m / units.metres
    if curve.kind == "IFCPOLYLINE":
        return _corners(curve)
    if curve.kind == "IFCINDEXEDPOLYCURVE":
        listed = np.array(curve.one(0)[0])
        listed = np.pad(listed, ((0, 0), (0, 3 - listed.shape[1])))
        pieces = []
        for kind, numbers in curve[1] or []:
            corners = listed[[int(number) - 1 for number in numbers]]
            pieces.append(_through(corners, tolerance) if kind == "IFCARCINDEX" else corners)
        return _joined(pieces or [listed], units)
    if curve.kind == "IFCCOMPOSITECURVE":
        pieces = [
            points_of(segment.one(2), units, tolerance_m)[:: 1 if segment[1] else -1]
            for segment in curve.many(0)
        ]
        return _joined(pieces, units)
    if curve.kind == "IFCTRIMMEDCURVE" and curve.one(0).kind == "IFCCIRCLE":
        return _trimmed_circle(curve, units, tolerance)
    raise Unsupported(curve.kind)


def _corners(polyline: Entity) -> Floats:
    file, rows = polyline.file, polyline.rows_in(0)
    if len(rows) >= _WORTH_AN_ARRAY:
        points = vectors(file, np.array(rows, np.int32), (0, 0, 0))
        if (np.abs(points) < OFF_THE_MAP).all():
            return points
    return np.array([vector(file.at(row)) for row in rows])


def has_wide_arc(curve: Entity, units: Units) -> bool:
    """Whether even steps would visibly cut off an arc of this IfcIndexedPolyCurve."""
    if b"ARC" not in curve.text.upper():
        return False
    listed = curve.one(0)[0]
    for kind, numbers in curve[1]:
        if kind == "IFCARCINDEX":
            first, middle, last = (listed[int(number) - 1] for number in numbers)
            a, b, c = math.dist(first, middle), math.dist(middle, last), math.dist(last, first)
            # The radius is abc over four times the area, whose square Heron's formula gives.
            squared = (a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)
            if (a * b * c * units.metres / _WIDE_RADIUS_M) ** 2 > squared:
                return True
    return False


def _joined(pieces: list[Floats], units: Units) -> Floats:
    gaps = [np.linalg.norm(b[0] - a[-1]) for a, b in itertools.pairwise(pieces)]
    rest = (b[int(gap * units.metres < 1e-5) :] for b, gap in zip(pieces[1:], gaps, strict=True))
    return np.concatenate([pieces[0], *rest])


def _arc(
    centre: Floats, x: Floats, y: Floats, start: float, sweep: float, tolerance: float
) -> Floats:
    per_radian = max(1 / _ARC_STEP, math.sqrt(math.hypot(*x) / (8 * tolerance)))
    count = min(max(2, math.ceil(abs(sweep) * per_radian - 1e-6)), _MOST_STEPS)
    angles = np.linspace(start, start + sweep, count + 1)
    return centre + np.outer(np.cos(angles), x) + np.outer(np.sin(angles), y)


def _through(corners: Floats, tolerance: float) -> Floats:
    first, middle, last = corners
    a, b = middle - first, last - first
    normal = np.cross(a, b)
    if normal @ normal < 1e-16 * (a @ a) * (b @ b):
        return np.array([first, last])
    x = -np.cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
    y = np.cross(normal / np.linalg.norm(normal), x)
    return _arc(first - x, x, y, 0, math.atan2((b + x) @ y, (b + x) @ x) % math.tau, tolerance)


def _trimmed_circle(curve: Entity, units: Units, tolerance: float) -> Floats:
    circle = curve.one(0)
    x, y, _, centre = axis_frame(circle.one(0))[:3].T

    def angle(trims: list[Any]) -> float:
        points = [trim for trim in trims if type(trim) is Ref]
        numbers = [getattr(trim, "value", trim) for trim in trims if type(trim) is not Ref]
        if numbers and (curve[4] == "PARAMETER" or not points):
            return numbers[0] * units.radians
        offset = vector(curve.file[points[0]]) - centre
        return math.atan2(offset @ y, offset @ x)

    start, sense = angle(curve[1]), 1 if curve[3] else -1
    sweep = sense * ((sense * (angle(curve[2]) - start)) % math.tau or math.tau)
    return _arc(centre, x * circle[1], y * circle[1], start, sweep, tolerance)
