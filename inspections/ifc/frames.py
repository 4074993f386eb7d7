"""Axis placements and transformation operators as 4 by 4 matrices, in the file's units."""

import math
from collections.abc import Sequence

import numpy as np

from inspections.geometry.meshes import Floats

from .step import Entity

IDENTITY = np.eye(4)
IDENTITY.flags.writeable = False

Vector = Sequence[float]


def vector(entity: Entity | None, default: Vector = (0.0, 0.0, 0.0)) -> Vector:
    """A point or a direction, in three dimensions."""
    return default if entity is None else (*entity[0], 0.0, 0.0)[:3]


def _unit(v: Vector) -> Vector | None:
    length = math.hypot(*v)
    return (v[0] / length, v[1] / length, v[2] / length) if length > 1e-12 else None


def _cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def frame(origin: Vector, up: Vector, along: Vector) -> Floats:
    """Z is `up`, and X as near to `along` as can be. Plain floats beat numpy at this size."""
    z = _unit(up) or (0.0, 0.0, 1.0)
    y = _unit(_cross(z, along)) or _unit(_cross(z, (1, 0, 0))) or _cross(z, (0, 1, 0))
    return np.array((*zip(_cross(y, z), y, z, origin, strict=True), (0.0, 0.0, 0.0, 1.0)), float)


def axis_frame(axes: Entity | None) -> Floats:
    """An IfcAxis2Placement2D or IfcAxis2Placement3D."""
    if axes is None:
        return IDENTITY
    flat = axes.kind == "IFCAXIS2PLACEMENT2D"
    up = vector(None if flat else axes.optional(1), (0, 0, 1))
    return frame(vector(axes.optional(0)), up, vector(axes.optional(1 if flat else 2), (1, 0, 0)))


def operator_frame(operator: Entity | None) -> Floats:
    """Any IfcCartesianTransformationOperator. It may scale and mirror."""
    if operator is None:
        return IDENTITY
    solid = "3D" in operator.kind
    up = vector(operator.optional(4) if solid else None, (0, 0, 1))
    second = operator.optional(1)
    # In the plane, the second axis alone is enough to turn.
    along = (1, 0, 0) if solid else _cross(vector(second, (0, 1, 0)), up)
    matrix = frame(vector(operator.optional(2)), up, vector(operator.optional(0), along))
    if second and np.dot(vector(second), matrix[:3, 1]) < -1e-9:
        matrix[:3, 1] *= -1
    scale = operator[3] or 1.0
    others = (operator[5], operator[6]) if solid else (operator[4], None)
    matrix[:3, :3] *= (scale, others[0] or scale, others[1] or scale)
    return matrix
