"""Cross-sections as outlines whose corners keep their order, so that sections can be joined."""

import contextlib
import functools
import math
from collections.abc import Callable

import numpy as np

from inspections.geometry.loft import Region
from inspections.geometry.meshes import Floats

from .frames import operator_frame
from .outlines import points_of
from .step import Entity, Unsupported
from .units import Units


def regions(
    profile: Entity,
    units: Units,
    by_kernel: Callable[[Entity], list[Region]],
    of_part: Callable[[Entity], list[Region]] | None = None,
    tolerance_m: float = math.inf,
) -> list[Region]:
    """A profile's areas. Parametric ones and splines are left to `by_kernel`.

    `of_part` gives the areas of the profiles that this one is made from, such as from a cache.
    `tolerance_m` is as for `points_of`.
    """
    of_part = of_part or functools.partial(
        regions, units=units, by_kernel=by_kernel, tolerance_m=tolerance_m
    )
    if profile.kind == "IFCCOMPOSITEPROFILEDEF":
        return [region for part in profile.many(2) for region in of_part(part)]
    if profile.kind in ("IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF"):
        mirrored = profile.kind == "IFCMIRROREDPROFILEDEF"
        matrix = np.diag([-1.0, 1, 1, 1]) if mirrored else operator_frame(profile.one(3))
        return [
            [ring @ matrix[:2, :2].T + matrix[:2, 3] for ring in region]
            for region in of_part(profile.one(2))
        ]
    if profile.kind in ("IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS"):
        with contextlib.suppress(Unsupported):
            return [
                [
                    _ring(points_of(curve, units, tolerance_m)[:, :2])
                    for curve in (profile.one(2), *profile.many(3))
                ]
            ]
    if profile.kind == "IFCCENTERLINEPROFILEDEF":
        with contextlib.suppress(Unsupported):
            return [[centre_line_outline(profile, units, tolerance_m)]]
    return by_kernel(profile)


def is_area(profile: Entity) -> bool:
    """Whether sweeping it gives a solid. An open profile, or a mere curve, gives a sheet."""
    parts = (child for child in profile.children() if child.kind.endswith("PROFILEDEF"))
    is_open = "OPEN" in profile.kind or profile.label(0) == "CURVE"
    return not is_open and all(map(is_area, parts))


def centre_line_outline(profile: Entity, units: Units, tolerance_m: float = math.inf) -> Floats:
    """Return the outline of an IfcCenterLineProfileDef."""
    line = points_of(profile.one(2), units, tolerance_m)[:, :2]
    # Where two segments meet, the point stands twice.
    is_new = np.linalg.norm(np.diff(line, axis=0), axis=1) * units.metres > 1e-6
    return _strip(line[[True, *is_new]], profile[3])


def _ring(points: Floats) -> Floats:
    return points[:-1] if np.abs(points[0] - points[-1]).max() <= 1e-6 else points


def _strip(line: Floats, thickness: float) -> Floats:
    """The outline of a plate along a polyline, with mitred corners."""
    steps = np.diff(line, axis=0)
    left = steps[:, ::-1] * (-1, 1) / np.linalg.norm(steps, axis=1, keepdims=True)
    before, after = np.vstack([left[:1], left]), np.vstack([left, left[-1:]])
    mitres = (before + after) / (1 + (before * after).sum(axis=1, keepdims=True)) * thickness / 2
    return np.vstack([line - mitres, (line + mitres)[::-1]])
