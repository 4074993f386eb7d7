"""The part of an element's surface that an outline encloses.

A patch is a `Soup` relative to its solid's origin, tagged with the solid's faces.
"""

import numpy as np
from manifold3d import CrossSection, Manifold

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats

from .paths import Path
from .repair import Soup, joined
from .solids import BROKEN, Solid, exact, moved, soup_of, union

#: Half the width of the groove that parts a patch from the rest.
GROOVE_M = 2e-6


def patch_within(solid: Solid, loop: Path) -> Soup:
    points = loop.points - solid.origin
    spanned = np.cross(points[:-1] - points[0], points[1:] - points[0]).sum(axis=0) / 2
    if loop.longest_leap_m < GROOVE_M:
        patch = _parted(solid, points)
        # No surface within a loop is smaller than the loop's shadow.
        if triangles.areas(patch.corners).sum() > max(0.9 * triangles.lengths(spanned), 1e-7):
            return patch
    return _projected(solid, points, loop)


def _parted(solid: Solid, points: Floats) -> Soup:
    """Cut a groove along the loop. Of the pieces beside it, the widest is the outside."""
    cube = exact(Manifold.cube((2, 2, 2), center=True))
    steps = np.diff(points, axis=0)
    grooves = [
        moved(
            cube,
            triangles.frame(step) * [GROOVE_M, GROOVE_M, length / 2 + GROOVE_M],
            start + step / 2,
        )
        for start, step, length in zip(points, steps, triangles.lengths(steps), strict=False)
        if length > 0
    ]
    grooved = soup_of(solid.hide - union(grooves))
    banks = np.zeros(len(grooved.vertices), bool)
    banks[grooved.faces[grooved.tags == BROKEN]] = True
    kept = np.flatnonzero(grooved.tags != BROKEN)
    found = [kept[rows] for rows in topology.groups(topology.pieces(grooved.faces[kept]))]
    beside = [grooved.only(rows) for rows in found if banks[grooved.faces[rows]].any()]

    def size(piece: Soup) -> tuple[float, float]:
        width = triangles.lengths(np.ptp(piece.vertices, axis=0))
        return round(float(width), 2), triangles.areas(piece.corners).sum()

    return solid.own(joined(sorted(beside, key=size)[:-1]))


def _projected(solid: Solid, points: Floats, loop: Path) -> Soup:
    """For a loop that crosses a gap, or goes round an opening: what is seen through it."""
    facing = loop.steps_m @ loop.normals
    if triangles.lengths(facing) < 1e-9:
        return joined([])
    turn = triangles.frame(facing)
    local = (points - points[0]) @ turn
    outline = CrossSection.even_odd([np.ascontiguousarray(local[:-1, :2])])
    if outline.is_empty():
        return joined([])
    bend = triangles.lengths(np.cross(loop.normals, turn[:, 2])).max()
    margin = 0.01 + bend * np.ptp(local[:, :2], axis=0).min() / 2
    prism = Manifold.extrude(outline, np.ptp(local[:, 2]) + 2 * margin)
    base = points[0] + turn[:, 2] * (local[:, 2].min() - margin)
    seen = solid.own(soup_of(solid.hide ^ moved(prism, turn, base)))
    front = solid.normals[seen.tags] @ turn[:, 2]
    # A sheet has no outside, so it may face either way.
    return seen.only(
        np.flatnonzero(np.where(seen.tags < solid.closed_faces, front, abs(front)) > 0.05)
    )


def flattened(corners: Floats, turn: Floats, origin: Floats) -> CrossSection:
    """The shadow of these triangles along the frame's Z."""
    flat = (corners - origin) @ turn[:, :2]
    backward = triangles.area_vectors(corners) @ turn[:, 2] < 0
    flat[backward] = flat[backward, ::-1]
    return CrossSection(list(flat))


def covered_area_m2(solid: Solid, patches: list[Soup]) -> float:
    """Where patches overlap, the surface counts once."""
    whole = joined(patches)
    corners = whole.corners
    sources = np.repeat(np.arange(len(patches)), [len(one.faces) for one in patches])
    total = 0.0
    for rows in topology.groups(whole.tags):
        normal = solid.normals[whole.tags[rows[0]]]
        if np.ptp(sources[rows]) and normal.any():
            total += flattened(corners[rows], triangles.frame(normal), corners[rows[0], 0]).area()
        else:
            total += triangles.areas(corners[rows]).sum()
    return float(total)
