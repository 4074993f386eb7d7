"""Lengths and widths on a photo, in millimetres."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from inspections.geometry.meshes import Floats

from .surfaces import unit

#: From (n, 2) pixels to metres on the surface. Not a number where it does not reach.
Ruler = Callable[[Floats], Floats]


def known_length(ends: Sequence[Sequence[float]], length_mm: float) -> Ruler:
    """True only for a flat surface that was photographed face-on."""
    return lambda pixels: pixels * (length_mm / 1000 / math.dist(*ends))


def length_mm(ruler: Ruler, points: Floats) -> float | None:
    length = 1000 * np.linalg.norm(np.diff(ruler(points), axis=0), axis=1).sum()
    return float(length) if np.isfinite(length) else None


@dataclass(frozen=True)
class Widths:
    median_mm: float
    #: Exceeded on a twentieth of the length, so that one pore or chipped edge does not count.
    greatest_mm: float


def widths_mm(ruler: Ruler, points: Floats, widths_px: Floats) -> Widths | None:
    """At right angles to the line on the surface, which in a slanted photo is another direction."""
    along = unit(np.gradient(points, axis=0))
    here = ruler(points)
    ahead, beside = ruler(points + along) - here, ruler(points + along[:, ::-1] * (-1, 1)) - here
    pixel_m = np.abs((unit(ahead)[:, ::-1] * (-1, 1) * beside).sum(axis=1))
    widths = 1000 * widths_px * pixel_m
    widths = widths[widths > 0]
    return Widths(*map(float, np.percentile(widths, [50, 95]))) if len(widths) else None


def corners_of(points: Floats, most: int) -> list[int]:
    """The numbers of the few points that best keep a line's course."""
    kept = [0, len(points) - 1]
    while len(kept) < most:
        gaps = np.zeros(len(points))
        for first, last in itertools.pairwise(kept):
            offsets, along = points[first:last] - points[first], unit(points[last] - points[first])
            gaps[first:last] = np.linalg.norm(offsets - np.outer(offsets @ along, along), axis=1)
        if gaps.max() < 1e-4:
            break
        kept = sorted([*kept, int(gaps.argmax())])
    return kept
