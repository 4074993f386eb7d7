"""What spans far below the road, and would pass for a support: arches, trusses, culverts."""

from collections.abc import Callable, Sequence

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

from .contacts import seats_of, touch
from .parts import Part

#: Gives points as along the axis, to its left, and above the road.
Straighten = Callable[[Floats], Floats]
_STATIONS = 21


def bows(corners: Floats) -> tuple[float, float]:
    """Give how far straightened triangles rise over the line between their ends, and sag under it.

    Both the top and the underside must bend, which a girder of varying depth does not do.
    """
    starts, ends = corners.reshape(-1, 3), np.roll(corners, 1, axis=1).reshape(-1, 3)
    edges = slice(None, None, 1 + len(starts) // 30_000)
    starts, ends = starts[edges], ends[edges]
    stations = starts[:, 0].min() + np.ptp(starts[:, 0]) * np.linspace(0.02, 0.98, _STATIONS)
    with np.errstate(all="ignore"):
        shares = (stations[:, None] - starts[:, 0]) / (ends[:, 0] - starts[:, 0])
        heights = starts[:, 2] + shares * (ends[:, 2] - starts[:, 2])
    crossed = (shares >= 0) & (shares <= 1)
    if not crossed.any(axis=1).all():
        return 0.0, 0.0
    outlines = np.array(
        [
            np.where(crossed, heights, np.inf).min(axis=1),
            np.where(crossed, heights, -np.inf).max(axis=1),
        ]
    )
    bent = outlines - np.linspace(outlines[:, 0], outlines[:, -1], _STATIONS, axis=1)
    middle = np.median(bent[:, _STATIONS // 4 : -(_STATIONS // 4)], axis=1)
    rise, sag = bent.max(axis=1).min(), -bent.min(axis=1).max()
    return float(rise * (middle.min() > rise / 2)), float(sag * (middle.max() < -sag / 2))


def vaulting(
    parts: Sequence[Part], extents: dict[Part, Floats], straighten: Straighten
) -> set[Part]:
    """Find the arches under the road, with the walls and columns that stand on them."""
    low = [part for part in parts if extents[part][0, 2] < -1 and extents[part][1, 2] < 0.3]
    arches = [
        part
        for part in low
        for length, width, height in [np.ptp(extents[part], axis=0)]
        if length > 2 and width > 0.25 and 0.08 * length < height < 1.2 * length
        if bows(straighten(part.corners))[0] > 0.07 * length
    ]
    if not arches:
        return set()
    others = [part for part in parts if extents[part][1, 2] < 0.5 and part not in arches]
    standing = [
        part
        for part in others
        if np.ptp(extents[part][:, 1]) < 2.5 or np.ptp(extents[part][:, 0]) < 2.5
        if any(seats_of(part, arches, 0.1))
    ]
    return {*arches, *standing}


def trusswork(parts: Sequence[Part], extents: dict[Part, Floats]) -> set[Part]:
    """Find the diagonals, posts and bottom chords of trusses under the road."""
    sizes = {part: np.ptp(extents[part], axis=0) for part in parts if extents[part][0, 2] < -1.5}
    narrow = [part for part, size in sizes.items() if size[1] < 1.3]
    webs = [part for part in narrow if sizes[part][2] > 1.2 and extents[part][1, 2] > -3]
    diagonals = [
        part for part in webs if sizes[part][0] > 1 and part.volume_m3 < 0.3 * sizes[part].prod()
    ]
    if len(diagonals) < 4:
        return set()

    def meets(part: Part, others: list[Part]) -> bool:
        boxes = np.reshape([other.box for other in others], (-1, 2, 3))
        near = triangles.touching(boxes[:, 0], boxes[:, 1], triangles.box_of(part.box, 0.1))
        return any(touch(part, others[row]) for row in np.flatnonzero(near).tolist())

    level = [part for part in narrow if sizes[part][0] > max(2.5, 4 * sizes[part][2])]
    chords = [part for part in level if meets(part, diagonals)]
    slender = [part for part in webs if part in diagonals or sizes[part][0] < 0.8]
    return {*chords, *(part for part in slender if meets(part, chords))}


def lids(parts: Sequence[Part], extents: dict[Part, Floats], straighten: Straighten) -> list[Part]:
    """Find the slabs that lie with both ends on walls across the bridge."""
    wide = [part for part in parts if np.ptp(extents[part][:, 1]) > 2 and extents[part][1, 2] < 0.1]
    walls = [
        part
        for part in wide
        if part.plan[1] > 2.5 * part.plan[2] and np.ptp(part.box[:, 2]) > max(0.5, part.plan[2])
    ]
    found = []
    for part in wide if len(walls) > 1 else ():
        if part in walls or np.ptp(part.box[:, 2]) > 0.5 * part.plan[2]:
            continue
        seats = seats_of(part, walls, 0.1)
        along = [straighten(seat.points)[:, 0].mean() for seat in seats]
        if along and np.ptp(along) > 0.6 * part.footprint.area() / np.ptp(extents[part][:, 1]):
            found.append(part)
    return found
