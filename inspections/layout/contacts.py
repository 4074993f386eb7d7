"""Where one element rests on another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import manifold3d
import numpy as np
from manifold3d import CrossSection

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

from .parts import Part, flat_cross

#: Models often leave out mortar, and sometimes the bearings.
TOUCHING_M, HOVERING_M = 0.08, 0.6
_SAMPLES = 96


@dataclass(frozen=True, eq=False)
class Seat:
    upper: Part
    lower: Part
    #: On the upper one's underside.
    points: Floats
    area_m2: float
    #: Negative where the upper one is sunk into the lower one.
    gap_m: float


def spread(shape: CrossSection) -> Floats:
    """Points that cover it evenly."""
    rings = shape.to_polygons()
    corners = np.concatenate(rings)[np.asarray(manifold3d.triangulate(rings), int)]
    sizes = np.cumsum(abs(flat_cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])))
    steps = np.arange(_SAMPLES) + 0.5
    chosen = corners[np.searchsorted(sizes, steps / _SAMPLES * sizes[-1])]
    shares = np.outer(steps, [0.7548776662, 0.5698402910]) % 1  # A sequence that does not clump.
    shares = np.where(shares.sum(axis=1, keepdims=True) > 1, 1 - shares, shares)
    return chosen[:, 0] + np.einsum("nk,nkd->nd", shares, chosen[:, 1:] - chosen[:, :1])


def seats_between(upper: Part, lower: Part, reach_m: float = HOVERING_M) -> Iterator[Seat]:
    """One for each place where their footprints overlap, and `lower` comes up to `upper`."""
    for shape in (upper.footprint ^ lower.footprint).decompose():
        area = shape.area()
        if area < 1e-3 or shape.offset(-0.006).is_empty():
            continue
        places = spread(shape)
        (underside, top), (foot, head) = upper.heights(places), lower.heights(places)
        with np.errstate(invalid="ignore"):
            gaps = underside - head
            # What merely runs through it, as a cross girder may, does not carry it.
            under = np.where(
                head > (underside + top) / 2, underside - foot > 1, underside - foot > 0.01
            )
            near = under & (gaps < reach_m) & np.isfinite(gaps)
        if not near.any():
            continue
        near &= gaps < max(0, np.quantile(gaps[near], 0.1)) + TOUCHING_M
        points = np.column_stack([places, underside])[near]
        yield Seat(upper, lower, points, area * float(near.mean()), float(np.median(gaps[near])))


def seats_of(upper: Part, others: Sequence[Part], reach_m: float = HOVERING_M) -> list[Seat]:
    boxes = np.reshape([one.box for one in others], (-1, 2, 3))
    below = upper.box - [[0, 0, reach_m], [0, 0, 0]]
    near = triangles.touching(boxes[:, 0], boxes[:, 1], below) & (boxes[:, 0, 2] < upper.box[1, 2])
    return [
        seat
        for number in np.flatnonzero(near).tolist()
        if others[number] is not upper
        for seat in seats_between(upper, others[number], reach_m)
    ]


def touch(one: Part, other: Part) -> bool:
    """Whether they meet at any face, or all but."""
    spans = []
    for part, beside in ((one, other), (other, one)):
        shape = part.footprint ^ beside.surroundings
        if shape.area() < 1e-7:
            return False
        low, high = part.heights(spread(shape))
        spans.append((low.min(), high.max()))
    return bool(max(low for low, _ in spans) < min(high for _, high in spans) + TOUCHING_M)
