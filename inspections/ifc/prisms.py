"""Draw revolutions, and extrusions of profiles that are made from others.

ifclite-geom misshapes revolutions, and IfcOpenShell is slow on them. IfcOpenShell also moves a
profile twice if that is derived from a parametric one.
"""

import math
from collections.abc import Callable

import numpy as np

from inspections.geometry.loft import Region, loft, matched, ring_solid
from inspections.geometry.meshes import Floats, Shape, cross

from .frames import axis_frame, vector
from .outlines import TOLERANCE_M
from .profiles import is_area
from .step import Entity
from .units import Units

_MADE_FROM_OTHERS = ("IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF", "IFCCOMPOSITEPROFILEDEF")
_LARGEST_STEP, _MOST_STEPS = math.radians(10), 720


def is_ours(solid: Entity) -> bool:
    """Whether this module draws the solid. Sheets, swept from open profiles, are for a kernel."""
    if solid.kind == "IFCREVOLVEDAREASOLID":
        return is_area(solid.one(0))
    if solid.kind != "IFCEXTRUDEDAREASOLID":
        return False
    return solid.one(0).kind in _MADE_FROM_OTHERS and is_area(solid.one(0))


def drawn(solid: Entity, units: Units, regions_of: Callable[[Entity], list[Region]]) -> list[Shape]:
    """Return one closed shape for each area of the profile, in metres and without its position."""
    shapes = []
    for region in regions_of(solid.one(0)):
        (ring,), sizes = matched([region])
        corners = np.column_stack([ring * units.metres, np.zeros(len(ring))])
        if solid.kind == "IFCEXTRUDEDAREASOLID":
            direction = np.array(vector(solid.one(2)))
            way = direction * (solid[3] * units.metres / math.hypot(*direction))
            sections, is_ring = np.array([corners, corners + way]), False
        else:
            is_ring = abs(solid[3] * units.radians) > math.tau - 1e-5
            sections = _revolved(solid, corners, units, is_ring)
        shape = ring_solid(sections, sizes) if is_ring else loft(sections, ring, ring, sizes)
        runs_backwards = sections[1, :, 2].sum() < 0
        shapes.append(Shape(shape.vertices, shape.faces[:, ::-1]) if runs_backwards else shape)
    return shapes


def position_of(solid: Entity, units: Units) -> Floats:
    """Return the matrix that places what `drawn` gives, in metres."""
    matrix = axis_frame(solid.optional(1)).copy()
    matrix[:3, 3] *= units.metres
    return matrix


def _revolved(solid: Entity, corners: Floats, units: Units, is_ring: bool) -> Floats:
    """Return the sections as (stations, corners, 3)."""
    centre = np.array(vector(solid.one(2).one(0))) * units.metres
    axis = np.array(vector(solid.one(2).optional(1), (0, 0, 1)), float)
    axis /= math.hypot(*axis)
    angle = math.tau if is_ring else solid[3] * units.radians
    sideways = cross(axis, corners - centre)
    # Corners on the axis must stay exactly where they are, to be welded.
    sideways[np.abs(sideways).max(axis=1) < 1e-6] = 0
    outwards = cross(sideways, axis)
    per_radian = math.sqrt(np.linalg.norm(sideways, axis=1).max() / (8 * TOLERANCE_M))
    steps = math.ceil(abs(angle) * max(per_radian, 1 / _LARGEST_STEP) - 1e-6)
    angles = np.linspace(0, angle, min(steps, _MOST_STEPS) + 1)[:, None, None]
    return corners + outwards * (np.cos(angles) - 1) + sideways * np.sin(angles)
