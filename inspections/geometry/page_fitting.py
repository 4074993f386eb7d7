"""Find where the points of one page lie on another, which shows the same thing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from inspections.messages import BadInput, gettext_noop

from .drawing_marks import Page

#: Two rows of three: (u, v) on the new page is this times (u, v, 1) on the old one.
Transform = list[list[float]]
Points = Sequence[Sequence[float]]

SAME_PLACE: Transform = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]
MAX_PAIRS = 20
#: As shares of a page's diagonal: how far the points must spread, and how far a pair may be off.
_LEAST_SPREAD, _MOST_RESIDUAL = 0.02, 0.02
#: By so much may the proportions of two scans of one format differ.
_SAME_SHAPE = 0.02


class Fit(NamedTuple):
    transform: Transform
    #: How far the worst pair is off, in pixels of the new page. Two pairs always fit.
    residual_px: float


def have_same_shape(old: Page, new: Page) -> bool:
    return abs(old.width * new.height / (old.height * new.width) - 1) < _SAME_SHAPE


def fit(old: Page, new: Page, on_old: Points, on_new: Points) -> Fit:
    """Find the shift, turn and even enlargement that best take the first points to the second.

    Without points, everything keeps its place on the page.
    """
    if not on_old:
        if not have_same_shape(old, new):
            raise BadInput(
                gettext_noop(
                    "The two revisions differ in shape, so nothing is at the same place. "
                    "Give two or more pairs of points."
                )
            )
        return Fit(SAME_PLACE, 0.0)
    starts, ends = _spread_out(old, on_old), _spread_out(new, on_new)
    factor, shift = similarity(starts, ends)
    residual_px = float(np.abs(factor * starts + shift - ends).max())
    if residual_px > _MOST_RESIDUAL * math.hypot(new.width, new.height):
        raise BadInput(
            gettext_noop("The pairs do not agree. Check that each has the same spot on both.")
        )
    in_pixels = np.array(
        [[factor.real, -factor.imag, shift.real], [factor.imag, factor.real, shift.imag]]
    )
    transform = in_pixels * (old.width, old.height, 1) / [[new.width], [new.height]]
    return Fit(transform.tolist(), round(residual_px, 1))


def similarity(starts: np.ndarray, ends: np.ndarray) -> tuple[complex, complex]:
    """Return the factor and the shift that best take points to others, all as complex numbers.

    The factor is a turn with an even enlargement.
    """
    centred = starts - starts.mean()
    factor = np.vdot(centred, ends - ends.mean()) / np.vdot(centred, centred)
    return factor, ends.mean() - factor * starts.mean()


def _spread_out(page: Page, points: Points) -> np.ndarray:
    """Return the points in pixels, as complex numbers."""
    pixels = page.pixels(points) @ (1, 1j)
    if np.abs(pixels[:, None] - pixels).max() < _LEAST_SPREAD * math.hypot(page.width, page.height):
        raise BadInput(gettext_noop("Give two or more pairs of points that lie well apart."))
    return pixels


def transformed(transform: Transform, points: Points) -> list[list[float]] | None:
    """Return the points on the new page, or None if one would lie beyond its edge.

    It is plain arithmetic, so that every machine gets the same digits.
    """
    if transform == SAME_PLACE:
        return [list(point) for point in points]
    moved = [[round(a * u + b * v + c, 9) + 0.0 for a, b, c in transform] for u, v in points]
    return moved if all(0 <= part <= 1 for point in moved for part in point) else None


def enlargement(transform: Transform, old: Page, new: Page) -> float:
    """Return how many pixels of the new page a pixel of the old one has become, along a side."""
    (a, b, _c), (d, e, _f) = transform
    return math.sqrt(abs(a * e - b * d) * new.width * new.height / (old.width * old.height))
