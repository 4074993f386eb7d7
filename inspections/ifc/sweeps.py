"""Draw solids that follow an alignment: cross-sections at stations along a curve."""

import itertools
from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.loft import Region, loft, matched
from inspections.geometry.meshes import Floats, Indices, Shape, in_order

from . import curves, notes, profiles
from .curves import Curve
from .frames import IDENTITY, axis_frame, frame, vector
from .placements import Placements, offsets_of
from .step import Entity
from .units import Units

#: How far a face may lie from the true curve.
_TOLERANCE_M = 0.001


def swept(
    solid: Entity,
    placements: Placements,
    by_kernel: Callable[[Entity], list[Region]],
    regions_of: Callable[[Entity], list[Region]] | None = None,
) -> list[Shape]:
    """A profile's X points to the left of the curve, and its Y up. Returns metres.

    `regions_of` stands in for `profiles.regions`, so that solids can share the work on a profile.
    """
    regions_of = regions_of or partial(
        profiles.regions, units=placements.units, by_kernel=by_kernel
    )
    if solid.kind == "IFCSECTIONEDSOLIDHORIZONTAL":
        curve, position = placements.curve(solid.one(0)), IDENTITY
        sections = list(map(regions_of, solid.many(1)))
        places = [_place(place, curve) for place in solid.many(2)]
    else:
        # As files with IFC4X1 alignments use it: the fixed reference is the way up, the profile's
        # X points to the right, and parameters are lengths.
        curve, position = placements.curve(solid.one(2)), axis_frame(solid.optional(1))
        regions = regions_of(solid.one(0))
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
    shapes, heights = [], curve.at(given)[0][:, 2]
    for part in zip(*(sections[n] for n in order), strict=True):
        rings, sizes = matched(list(part))
        if _are_absolute(rings, heights, placements.units.metres):
            solid.file.notes.add(notes.ABSOLUTE_HEIGHTS, f"#{solid.id}")
            rings[..., 1] -= heights[:, None]
        # The corners at each given station, in the frame of the curve there.
        corners = np.zeros((*rings.shape[:2], 4))
        corners[..., 1:3], corners[..., 3] = rings, 1
        corners = corners @ np.array([places[n][1].T for n in order])
        frames, between = _stations(given, corners, curve, placements)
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
    """Return the curve's frames at the given stations and at as many between as it needs.

    With them come the corners at each.
    """
    distances, stretches = _candidates(given, curve, placements.units)
    frames = curve.frames(distances)
    middles, sideways = frames[:, :3, 3], np.abs(corners[..., 1:3]).max() * frames[:, :3, 1]
    is_start = np.append(True, stretches[1:] != stretches[:-1])
    is_kept = is_start | np.append(is_start[1:], True)
    edges = np.concatenate([middles - sideways, middles + sideways], axis=1)
    _keep_needed(is_kept, distances, edges, _TOLERANCE_M / placements.units.metres)
    is_kept[1:] &= ~is_start[1:]  # There the stretch before it ends.
    distances, stretches = distances[is_kept], stretches[is_kept]
    lengths = given[stretches + 1] - given[stretches]
    share = np.divide(
        distances - given[stretches], lengths, np.ones(len(lengths)), where=lengths > 0
    )
    share[0] = 0
    share = share[:, None, None]
    return frames[is_kept], corners[stretches] * (1 - share) + corners[stretches + 1] * share


def _candidates(given: Floats, curve: Curve, units: Units) -> tuple[Floats, Indices]:
    """Return close stations from each given one to the next, and the stretch that each is in.

    Each stretch has both of its ends, even if they coincide.
    """
    stretches = []
    bounds = curve.distances.searchsorted(given).tolist()
    for n, (start, end) in enumerate(itertools.pairwise(given.tolist())):
        even = start + curves.stations(end - start, units)
        own = curve.distances[bounds[n] : bounds[n + 1]]
        stretches.append(in_order(np.concatenate([even, own])) if end > start else even[:2])
    counts = list(map(len, stretches))
    return np.concatenate(stretches), np.repeat(np.arange(len(counts)), counts)


def _keep_needed(
    is_kept: NDArray[np.bool_], distances: Floats, points: Floats, tolerance: float
) -> None:
    """Keep more stations, until straight lines between the kept ones pass all of the points.

    Each round adds the worst station of every line that misses one.
    """
    axes = np.ascontiguousarray(points.T)
    doubtful = np.flatnonzero(~is_kept)
    while len(doubtful):
        kept = np.flatnonzero(is_kept)
        lines = kept.searchsorted(doubtful)
        a, b = kept[lines - 1], kept[lines]
        share = (distances[doubtful] - distances[a]) / (distances[b] - distances[a])
        first = axes.take(a, 1)
        errors = np.abs(first + (axes.take(b, 1) - first) * share - axes.take(doubtful, 1)).max(0)
        worst = np.zeros(len(kept))
        np.maximum.at(worst, lines, errors)
        misses = worst[lines] > tolerance
        peaks = np.flatnonzero(misses & (errors == worst[lines]))
        peaks = peaks[np.diff(lines[peaks], prepend=-1) > 0]
        is_kept[doubtful[peaks]], misses[peaks] = True, False
        doubtful = doubtful[misses]
