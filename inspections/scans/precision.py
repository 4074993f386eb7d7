"""Tell a scan whose file has rounded its coordinates too coarsely to measure anything."""

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.messages import Message, gettext_noop

#: Coarser steps would pass for hollows.
COARSEST_M = 0.01
#: Fewer points may be round numbers by design, as the corners of a box are.
_FEWEST = 100
#: What writing a number with two decimals changes.
_TEXT_ROUNDING = 0.006

_SINGLE_PRECISION = gettext_noop(
    "The scan's 32-bit coordinates have steps of %(m).2g m so far from the origin, which is too "
    "coarse to measure. Export it with 64-bit coordinates, or as LAS or E57."
)
_ROUNDED = gettext_noop(
    "The scan's coordinates are rounded to steps of %(m).2g m. Export it with more decimals."
)


def single_precision_step(points: Floats) -> float:
    """Return the largest step of coordinates that were once 32-bit numbers, or else 0.

    The values tell, not the format: a scan stays coarse when it is saved again as text.
    """
    points = points[:: len(points) // 10_000 + 1]
    points = points[(np.abs(points) < 1e12).all(axis=1)]
    if len(points) < _FEWEST:
        return 0.0
    steps = np.spacing(np.abs(np.median(points, axis=0)).astype(np.float32)).astype(float)
    misses = np.abs(points - points.astype(np.float32)).max(axis=0)
    coarse = steps > COARSEST_M
    are_on_the_steps = (misses <= np.minimum(steps / 6, _TEXT_ROUNDING))[coarse].all()
    return float(steps.max()) if are_on_the_steps else 0.0


def single_precision_fault(step_m: float) -> Message | None:
    return Message(_SINGLE_PRECISION, {"m": step_m}) if step_m > COARSEST_M else None


def rounding_fault(points: Floats, unit_m: float) -> Message | None:
    """Name the steps in which the points lie, as the likely cause of a poor fit."""
    gaps = [np.diff(np.unique(axis)) for axis in points.T]
    step_m = unit_m * max((float(gap.min()) for gap in gaps if len(gap) > 1), default=0)
    is_coarse = len(points) >= 10 * _FEWEST and step_m > 2 * COARSEST_M
    return Message(_ROUNDED, {"m": step_m}) if is_coarse else None
