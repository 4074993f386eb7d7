"""How much reinforcement a lost volume lays open."""

import numpy as np
from manifold3d import Manifold

from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats

from .repair import Soup, sort_out
from .shapes import COINCIDENT_M
from .solids import BROKEN, manifold_of, soup_of, soup_of_body


def exposed_length_m(bars: Body, lost: Manifold, origin: Floats) -> float:
    """The length over which any side of a bar lies in `lost`, which is relative to `origin`."""
    box = np.reshape(lost.bounding_box(), (2, 3))

    def near(points: Floats) -> bool:
        return bool(triangles.touching(points.min(axis=0), points.max(axis=0), box))

    parts = [part for part in bars.parts if near(part.vertices - origin)]
    if not parts:
        return 0
    soup = soup_of_body(Body(0, "", "", "", parts), origin)
    shells = sort_out(soup, COINCIDENT_M).shells
    return sum(_of_one_bar(shell, lost) for shell in shells if near(shell.vertices))


def _of_one_bar(bar: Soup, lost: Manifold) -> float:
    corners = bar.corners
    volume = triangles.enclosed_volume(corners)
    bar = (bar if volume > 0 else bar.flipped())._replace(tags=np.arange(len(corners)))
    # The lost volume's own tags would be taken for the bar's.
    seen = soup_of(manifold_of(bar, tagged=True) ^ lost.as_original())
    seen = seen.only(np.flatnonzero(seen.tags != BROKEN))
    if not len(seen.faces):
        return 0
    diameter = 4 * abs(volume) / triangles.areas(corners).sum()
    # A face on a bar's side has a short edge round the bar, one along it, and a diagonal.
    edges = (corners[:, [1, 2, 0]] - corners)[seen.tags]
    along = edges[np.arange(len(edges)), np.argsort(triangles.lengths(edges))[:, 1]]
    long = triangles.lengths(along) > 1.2 * diameter
    # In a tight bend no edge shows the direction, and the area has to do.
    in_bends = triangles.areas(seen.corners[~long]).sum() / (np.pi * diameter)
    return float(in_bends) + _of_runs(seen.corners[long], triangles.unit(along[long]), diameter)


def _of_runs(corners: Floats, directions: Floats, diameter: float) -> float:
    """Faces along one straight run cover stretches of it, which count once."""
    total, left = 0.0, np.argsort(-triangles.areas(corners))
    centres = corners.mean(axis=1)
    while len(left):
        axis = directions[left[0]]
        aside = triangles.lengths(np.cross(centres[left] - centres[left[0]], axis))
        same = (abs(directions[left] @ axis) > 0.97) & (aside < 2 * diameter)
        heights = corners[left[same]] @ axis
        total += covered_length(heights.min(axis=1), heights.max(axis=1))
        left = left[~same]
    return total


def covered_length(starts: Floats, ends: Floats) -> float:
    """Of the union of these intervals."""
    order = np.argsort(starts)
    reached = np.maximum.accumulate(np.r_[-np.inf, ends[order]])[:-1]
    return float(np.maximum(ends[order] - np.maximum(starts[order], reached), 0).sum())
