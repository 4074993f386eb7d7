"""Draw solids that follow an alignment: cross-sections at stations along a curve."""

from collections.abc import Callable

import numpy as np

from inspections.geometry.loft import Region, loft, matched
from inspections.geometry.meshes import Floats, Shape

from . import curves, notes, profiles
from .curves import Curve
from .frames import IDENTITY, axis_frame, frame, vector
from .placements import Placements, offsets_of
from .step import Entity

#: How far a face may lie from the true curve.
_TOLERANCE_M = 0.001


def swept(
    solid: Entity, placements: Placements, by_kernel: Callable[[Entity], list[Region]]
) -> list[Shape]:
    """A profile's X points to the left of the curve, and its Y up. Returns metres."""
    if solid.kind == "IFCSECTIONEDSOLIDHORIZONTAL":
        curve, position = placements.curve(solid.one(0)), IDENTITY
        sections = [
            profiles.regions(profile, placements.units, by_kernel) for profile in solid.many(1)
        ]
        places = [_place(place, curve) for place in solid.many(2)]
    else:
        # As files with IFC4X1 alignments use it: the fixed reference is the way up, the profile's
        # X points to the right, and parameters are lengths.
        curve, position = placements.curve(solid.one(2)), axis_frame(solid.optional(1))
        regions = profiles.regions(solid.one(0), placements.units, by_kernel)
        sections = [[[ring * (-1, 1) for ring in region] for region in regions]]
        turn = frame((0, 0, 0), vector(solid.one(5)), (1, 0, 0))
        places = [(solid[3] or 0.0, turn), (solid[4] or curve.distances[-1], turn)]
    if len(sections) == 1:
        sections *= len(places)
    if len(sections) != len(places) or len(places) < 2:
        raise ValueError("Each section needs one position.")
    order = np.argsort([distance for distance, _ in places], kind="stable")
    given = np.array([places[n][0] for n in order])
    if given[-1] > 10 * curve.distances[-1]:
        solid.file.notes.add(notes.PAST_THE_END, f"#{solid.id}")
        given = np.minimum(given, curve.distances[-1])
    shapes = []
    for part in zip(*(sections[n] for n in order), strict=True):
        rings, sizes = matched(list(part))
        heights = curve.at(given)[0][:, 2]
        if _are_absolute(rings, heights, placements.units.metres):
            solid.file.notes.add(notes.ABSOLUTE_HEIGHTS, f"#{solid.id}")
            rings[..., 1] -= heights[:, None]
        # The corners at each given station, in the frame of the curve there.
        corners = np.zeros((*rings.shape[:2], 4))
        corners[..., 1:3], corners[..., 3] = rings, 1
        corners = corners @ np.array([places[n][1].T for n in order])
        distances, between = _stations(given, corners, curve, placements)
        frames = curve.frames(distances)
        if solid[3] is True:  # IFC4X1's FixedAxisVertical
            frames[:, :3, 2] = (0, 0, 1)
        points = between @ (position @ frames)[:, :3].transpose(0, 2, 1)
        shapes.append(loft(points * placements.units.metres, rings[0], rings[-1], sizes))
    return shapes


def _are_absolute(sections: Floats, heights: Floats, metres: float) -> bool:
    """Whether the sections' own Y repeats the curve's height, rising and falling with it."""
    middles, heights = sections[..., 1].mean(axis=1) * metres, heights * metres
    near = np.abs(middles - heights).max() < 3 < np.abs(heights).min() / 2
    return bool(near and np.ptp(heights) > 0.05 and np.ptp(middles - heights) < np.ptp(heights) / 2)


def _place(position: Entity, curve: Curve) -> tuple[float, Floats]:
    """A section's distance, and its shift and turn relative to the curve there."""
    if position.kind != "IFCAXIS2PLACEMENTLINEAR":
        distance, *offsets = offsets_of(position)
        return distance, frame(offsets, (0, 0, 1), (1, 0, 0))
    distance, *offsets = offsets_of(position.one(0))
    up, along = position.optional(1), position.optional(2)
    axes = np.array([vector(up, (0, 0, 1)), vector(along, (1, 0, 0))])
    if along:
        # The standard has directions relative to the curve; many exporters give them in the
        # model's frame. The reading that faces along the curve is the one that was meant.
        turned = axes @ curve.frames(np.array([distance]))[0, :3, :3]
        if turned[1, 0] > axes[1, 0]:
            axes = turned
    return distance, frame(offsets, axes[0].tolist(), axes[1].tolist())


def _stations(
    given: Floats, corners: Floats, curve: Curve, placements: Placements
) -> tuple[Floats, Floats]:
    """The given stations and as many between as the curve needs, with the corners at each."""
    distances, sections = [given[:1]], [corners[:1]]
    reach = np.abs(corners[..., 1:3]).max()
    for n in range(len(given) - 1):
        start, length = given[n], given[n + 1] - given[n]
        fine = start + curves.stations(length, placements.units)
        own = curve.distances[slice(*np.searchsorted(curve.distances, (start, start + length)))]
        fine = np.unique([*fine, *own]) if length else np.array([start, start])
        frames = curve.frames(fine)
        edges = [frames[:, :3, 3] + side * reach * frames[:, :3, 1] for side in (-1, 1)]
        kept = fine[_needed(fine, np.hstack(edges), _TOLERANCE_M / placements.units.metres)][1:]
        share = ((kept - start) / length if length else np.ones(1))[:, None, None]
        distances.append(kept)
        sections.append(corners[n] * (1 - share) + corners[n + 1] * share)
    return np.concatenate(distances), np.concatenate(sections)


def _needed(distances: Floats, points: Floats, tolerance: float) -> list[int]:
    """The stations to keep so that straight lines between them pass all of the points."""
    kept, waiting = [0], [len(distances) - 1]
    while waiting:
        a, b = kept[-1], waiting[-1]
        if b - a > 1:
            share = ((distances[a:b] - distances[a]) / (distances[b] - distances[a]))[:, None]
            errors = np.abs(points[a] + (points[b] - points[a]) * share - points[a:b]).max(axis=1)
            if errors.max() > tolerance:
                waiting.append(a + int(errors.argmax()))
                continue
        kept.append(waiting.pop())
    return kept
