"""Tell whether points lie on an element's surface, and carry them to another revision of it.

A surface is an (n, 3, 3) array of corners, wound to face outward. Points and normals are (p, 3),
and a normal of zero is unknown.
"""

from itertools import product

import numpy as np

from . import triangles
from .matching import Box
from .meshes import Floats

#: A point this near to a surface lies on it.
ON_SURFACE_M = 0.02
#: A face is the back of the one that a point was placed on if their normals' product is below this.
_OPPOSED = -0.5
#: This many of the points decide on a shift.
_SAMPLES = 12


def offsets_to(surface: Floats, points: Floats, normals: Floats) -> Floats:
    """Return the step from each point to the nearest face that does not look the other way.

    A wall that moves by its thickness puts its back where its front was, and that is no match.
    """
    facing = triangles.unit(triangles.area_vectors(surface))
    steps = []
    for point, normal in zip(points, triangles.unit(normals), strict=True):
        possible = facing @ normal > _OPPOSED
        offsets = triangles.offsets_to(
            point[None], surface[possible] if possible.any() else surface
        )
        steps.append(offsets[0][triangles.lengths(offsets[0]).argmin()])
    return np.reshape(steps, (-1, 3))


def gaps_to(surface: Floats, points: Floats, normals: Floats) -> Floats:
    return triangles.lengths(offsets_to(surface, points, normals))


def shift_between(old: Box, new: Box, surface: Floats, points: Floats, normals: Floats) -> Floats:
    """Return the move that takes points on an element with the old box onto the new `surface`.

    An element that has kept its size takes them along. Otherwise they follow one of its sides, or
    stay, whichever fits best and then is the shortest move.
    """
    low, high = np.subtract(new[:3], old[:3]), np.subtract(new[3:], old[3:])
    if abs(high - low).max() <= ON_SURFACE_M:
        shift = (low + high) / 2
        return shift if triangles.lengths(shift) > ON_SURFACE_M else np.zeros(3)
    size = np.maximum(np.subtract(old[3:], old[:3]), 1e-6)
    in_proportion = low + (high - low) * (points.mean(axis=0) - old[:3]) / size
    by_sides = product(*({0.0, *sides} for sides in zip(low, high, strict=True)))
    shifts = sorted([*map(np.array, by_sides), in_proportion], key=np.linalg.norm)
    every = -(-len(points) // _SAMPLES)
    misses = [gaps_to(surface, points[::every] + shift, normals[::every]).max() for shift in shifts]
    good_enough = min(misses) + ON_SURFACE_M / 2
    return next(shift for shift, miss in zip(shifts, misses, strict=True) if miss <= good_enough)


def settled(surface: Floats, point: Floats, normal: Floats) -> list[float]:
    """Return the point if it lies on the surface, and else the nearest one that does."""
    (step,) = offsets_to(surface, point[None], normal[None])
    on_surface = point if triangles.lengths(step) <= ON_SURFACE_M else point + step
    return (on_surface.round(4) + 0.0).tolist()
