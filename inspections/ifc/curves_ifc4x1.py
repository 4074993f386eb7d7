"""The alignment curves of IFC4X1 and IFC4X2, which later versions dropped."""

import math

import numpy as np

from .curves import Curve, chain, stations, turning, with_heights
from .frames import frame, vector
from .step import Entity, Unsupported
from .units import Units


def alignment_curve(curve: Entity, units: Units) -> Curve:
    plan = chain([horizontal_segment(segment.one(3), units) for segment in curve.one(0).many(1)])
    vertical = curve.optional(1)
    if vertical is None:
        return plan
    return with_heights(plan, chain([_vertical(segment, units) for segment in vertical.many(0)]))


def horizontal_segment(segment: Entity, units: Units) -> Curve:
    def curvature(radius: float | None, left: bool) -> float:
        return (1 if left else -1) / radius if radius else 0.0

    if segment.kind == "IFCLINESEGMENT2D":
        first = last = 0.0
    elif segment.kind == "IFCCIRCULARARCSEGMENT2D":
        first = last = curvature(segment[3], segment[4])
    elif segment.kind == "IFCTRANSITIONCURVESEGMENT2D" and segment[7] == "CLOTHOIDCURVE":
        first, last = curvature(segment[3], segment[5]), curvature(segment[4], segment[6])
    else:
        raise Unsupported(segment.kind)
    angle, length = segment[1] * units.radians, segment[2]
    start = frame(vector(segment.one(0)), (0, 0, 1), (math.cos(angle), math.sin(angle), 0))
    change = (last - first) / length if length else 0
    return turning(stations(length, units), lambda s: s * (first + s * change / 2), start)


def _vertical(segment: Entity, units: Units) -> Curve:
    begin, length, height, grade = (segment[position] for position in range(3, 7))
    x = stations(length, units)
    bend = (-1 if segment[8] else 1) / segment[7] if segment[7] else 0.0
    if bend and segment.kind == "IFCALIGNMENT2DVERSEGCIRCULARARC":
        angles = np.arcsin(math.sin(math.atan(grade)) + bend * x)
        rise, grades = (np.cos(angles[0]) - np.cos(angles)) / bend, np.tan(angles)
    else:
        rise, grades = x * (grade + bend * x / 2), grade + bend * x
    points = np.stack([begin + x, height + rise], axis=1)
    return Curve(x, points, np.stack([np.ones(len(x)), grades], axis=1))
