"""Draw the tapered solids that the kernels get wrong without a word.

Both draw a revolved one without its taper, and IfcOpenShell misshapes an extruded one whose
profile is derived from another.
"""

import math
from collections.abc import Callable

import numpy as np

from inspections.geometry.loft import Region, loft, matched
from inspections.geometry.meshes import Floats, Shape

from . import profiles
from .frames import axis_frame, vector
from .step import Entity
from .units import Units

#: How far a face may lie from the true curve.
_TOLERANCE_M = 0.001
_FEWEST_STEPS, _MOST_STEPS = 8, 360


def is_ours(solid: Entity) -> bool:
    """Whether this module must draw the solid."""
    if solid.kind == "IFCEXTRUDEDAREASOLIDTAPERED":
        ends = (solid.one(0), solid.one(4))
        return any(end.kind in ("IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF") for end in ends)
    return solid.kind == "IFCREVOLVEDAREASOLIDTAPERED"


def tapered(
    solid: Entity, units: Units, by_kernel: Callable[[Entity], list[Region]]
) -> list[Shape]:
    """Return one closed shape for each area of the profile, in metres."""
    start, end = (profiles.regions(solid.one(n), units, by_kernel) for n in (0, 4))
    position = axis_frame(solid.optional(1))
    shapes = []
    for regions in zip(start, end, strict=True):
        rings, sizes = matched(list(regions))
        corners = np.pad(rings, ((0, 0), (0, 0), (0, 1)))
        if solid.kind == "IFCREVOLVEDAREASOLIDTAPERED":
            sections = _revolved(solid, corners, units)
        else:
            sections = _extruded(solid, corners)
        points = (sections @ position[:3, :3].T + position[:3, 3]) * units.metres
        shape = loft(points, rings[0], rings[1], sizes)
        runs_backwards = sections[1, :, 2].mean() < 0
        shapes.append(Shape(shape.vertices, shape.faces[:, ::-1]) if runs_backwards else shape)
    return shapes


def _extruded(solid: Entity, corners: Floats) -> Floats:
    direction = np.array(vector(solid.one(2)))
    return np.array([corners[0], corners[1] + direction / np.linalg.norm(direction) * solid[3]])


def _revolved(solid: Entity, corners: Floats, units: Units) -> Floats:
    """Return the sections as (stations, corners, 3). They change evenly with the angle."""
    centre = np.array(vector(solid.one(2).one(0)))
    axis = np.array(vector(solid.one(2).optional(1), (0, 0, 1)), float)
    axis /= np.linalg.norm(axis)
    angle = solid[3] * units.radians
    radius_m = np.linalg.norm(np.cross(axis, corners - centre), axis=2).max() * units.metres
    needed = math.ceil(abs(angle) * math.sqrt(radius_m / (8 * _TOLERANCE_M)))
    share = np.linspace(0, 1, min(max(needed, _FEWEST_STEPS), _MOST_STEPS) + 1)[:, None, None]
    arms = corners[0] * (1 - share) + corners[1] * share - centre
    along = (arms @ axis)[..., None] * axis
    turned = (arms - along) * np.cos(angle * share) + np.cross(axis, arms) * np.sin(angle * share)
    return centre + along + turned
