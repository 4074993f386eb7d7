"""Lay shapes on a textured mesh, which is a rough, open and very dense surface with no inside."""

import gzip
from dataclasses import replace
from pathlib import Path as FilePath

import numpy as np
from manifold3d import CrossSection, Manifold, triangulate

from inspections.geometry import topology, triangles
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.meshes import Body, Floats, Part, Shape, with_bounds
from inspections.geometry.triangles import along_segments, lengths
from inspections.messages import BadInput, Message, gettext_noop

from .paths import Path, Spot, Surface, halfway, trace
from .repair import Soup, joined
from .shapes import COINCIDENT_M
from .solids import Solid, moved

_MOST_TRIANGLES = 6_000_000
_MOST_HALVINGS = 6
#: Loose bits of the mesh count if they are this near to the outline's depth.
_LOOSE_M = 0.03
#: Seen from in front, an outline must keep this share of its directions.
_LEAST_FACING = 0.35
_NOTABLE_GAPS = 0.02


def body_within(tiles: list[str], boxes: list[list[float]]) -> list[Body]:
    """Return the mesh as far as it reaches into these boxes, or nothing if it does not."""
    found, parts, count = None, [], 0
    for path in tiles:
        (found,) = read_bodies(gzip.decompress(FilePath(path).read_bytes()), lambda _body: True)
        corners = found.parts[0].corners
        low, high = corners.min(axis=1), corners.max(axis=1)
        near = np.zeros(len(corners), bool)
        for box in np.reshape(boxes, (-1, 2, 3)):
            if triangles.touching(np.array(found.bounds[:3]), np.array(found.bounds[3:]), box):
                near |= triangles.touching(low, high, box)
        parts.append(corners[near])
        if (count := count + len(parts[-1])) > _MOST_TRIANGLES:
            raise MemoryError
    if found is None or not count:
        return []
    points = np.concatenate(parts).reshape(-1, 3)
    shape = Shape.welded(points, np.arange(len(points)).reshape(-1, 3))
    part = Part(shape, np.eye(4), found.parts[0].colour)
    return with_bounds([replace(found, parts=[part])]) if len(shape.faces) else []


def leg(surface: Surface, start: Spot, end: Spot, halvings: int = _MOST_HALVINGS) -> Path:
    """Trace the way in parts, each over few enough faces, and among the nearby ones only."""
    ends = np.array([start.point, end.point])
    near = surface.around(ends, float(lengths(ends[1] - ends[0])) / 2 + COINCIDENT_M)
    if halvings and (middle := halfway(near, start, end)):
        halves = (leg(near, *pair, halvings - 1) for pair in ((start, middle), (middle, end)))
        return Path.through(list(halves))
    return trace(near, start, end, halvings=0)


def thinned(points: Floats) -> Floats:
    """Leave out the points that a line can do without, to a millimetre."""
    kept, waiting = {0, len(points) - 1}, [(0, len(points) - 1)]
    while waiting:
        first, last = waiting.pop()
        off = along_segments(points[first + 1 : last], points[first], points[last])[1]
        if off.max(initial=0) > 2 * COINCIDENT_M:
            kept.add(worst := first + 1 + int(off.argmax()))
            waiting += [(first, worst), (worst, last)]
    return points[sorted(kept)]


class Outline:
    """A loop on the mesh, as it is seen from in front."""

    def __init__(self, solid: Solid, loop: Path) -> None:
        self._solid, points = solid, loop.points - solid.origin
        facing = loop.steps_m @ loop.normals
        if lengths(facing) < _LEAST_FACING * loop.steps_m.sum():
            raise BadInput(
                gettext_noop(
                    "On a mesh, an outline must be in sight from one side. Draw it in parts."
                )
            )
        # The loop's own plane, unless it is too thin or too bent to have one.
        spanned = np.cross(points[:-1] - points[0], points[1:] - points[0]).sum(axis=0)
        agreement = triangles.unit(spanned) @ triangles.unit(facing)
        self._turn = triangles.frame(spanned * agreement if abs(agreement) > 0.7 else facing)
        self._base = points[0]
        self._loop = (points - self._base) @ self._turn
        self._area = CrossSection.even_odd([np.ascontiguousarray(self._loop[:-1, :2])])

    def patch(self) -> Soup:
        """Return the surface within it, with all its hollows and bumps."""
        solid, loop = self._solid, self._loop
        if self._area.is_empty():
            return joined([])
        reach = triangles.box_of(loop @ self._turn.T + self._base, np.ptp(loop[:, :2]) / 2)
        rows = np.flatnonzero(triangles.touching(*solid.boxes, reach))
        seen = (solid.corners[rows] - self._base) @ self._turn
        crossed = self._may_be_crossed(seen[..., :2])
        inside = ~crossed & self._holds(seen[..., :2].mean(axis=1))
        cut = {
            row: part for row in np.flatnonzero(crossed) if len(part := self._clipped(seen[row]))
        }
        inside[list(cut)] = True
        chosen = np.flatnonzero(inside)
        chosen = chosen[self._belongs(rows[chosen], seen[chosen])]
        parts = [cut[row] if row in cut else seen[row : row + 1] for row in chosen]
        if not parts:
            return joined([])
        points = np.concatenate(parts).reshape(-1, 3) @ self._turn.T + self._base
        tags = np.repeat(rows[chosen], list(map(len, parts)))
        return Soup(points, np.arange(len(points)).reshape(-1, 3), tags)

    def gaps(self, patch: Soup) -> list[Message]:
        """Return a note if the mesh has holes within it, which make the patch too small."""
        seen_m2 = (triangles.area_vectors(patch.corners) @ self._turn[:, 2]).sum()
        if (missing := 1 - seen_m2 / self._area.area()) < _NOTABLE_GAPS:
            return []
        text = gettext_noop(
            "The mesh has gaps in %(percent)d percent of an outline. Its area leaves them out."
        )
        return [Message(text, {"percent": round(100 * float(missing))})]

    def prism(self, depth_m: float) -> Manifold:
        """Return its flat area, sunk by the depth from its mean level."""
        top = self._base + self._turn[:, 2] * self._loop[:, 2].mean()
        base = top - self._turn[:, 2] * depth_m
        return moved(Manifold.extrude(self._area, depth_m), self._turn, base)

    def _may_be_crossed(self, flat: Floats) -> np.ndarray:
        from scipy.spatial import cKDTree

        run = triangles.distances_along(self._loop[:, :2])
        places = np.linspace(0, run[-1], 20_000)
        marks = np.column_stack([np.interp(places, run, column) for column in self._loop.T[:2]])
        centres = flat.mean(axis=1)
        radii = lengths(flat - centres[:, None]).max(axis=1) + places[1]
        gaps = cKDTree(marks).query(centres, distance_upper_bound=radii.max(initial=0))[0]
        return np.asarray(gaps <= radii)

    def _holds(self, points: Floats) -> np.ndarray:
        """Count the crossings of a level ray. The points are sorted, so each side meets few."""
        order = np.argsort(points[:, 1])
        x, y = points[order].T
        odd = np.zeros(len(points), bool)
        for (ax, ay), (bx, by) in zip(self._loop[:-1, :2], self._loop[1:, :2], strict=True):
            rows = slice(*np.searchsorted(y, sorted((ay, by))))
            if rows.start < rows.stop:
                odd[order[rows]] ^= x[rows] < ax + (y[rows] - ay) / (by - ay) * (bx - ax)
        return odd

    def _clipped(self, corners: Floats) -> Floats:
        """Return the part of one triangle that is within it, as triangles."""
        sides = corners[1:] - corners[0]
        across = np.cross(*sides)
        if abs(across[2]) < 1e-6 * lengths(across):  # It is seen edge on.
            return corners[None][self._holds(corners[:, :2].mean(axis=0)[None])]
        own = CrossSection.even_odd([np.ascontiguousarray(corners[:, :2])])
        if not (rings := (own ^ self._area).to_polygons()):
            return np.zeros((0, 3, 3))
        flat = np.vstack(rings)
        depths = corners[0, 2] - (flat - corners[0, :2]) @ across[:2] / across[2]
        faces = np.asarray(triangulate(rings), int)[:, :: 1 if across[2] > 0 else -1]
        return np.column_stack([flat, depths])[faces]

    def _belongs(self, rows: np.ndarray, seen: Floats) -> np.ndarray:
        """Tell the loop's own surface from what lies before and behind it, like a slab's back."""
        if not len(rows):
            return np.zeros(0, bool)
        used = np.unique(self._solid.surface.faces[rows], return_inverse=True)[1].reshape(-1, 3)
        pieces = np.unique(topology.pieces(used), return_inverse=True)[1]
        low, high = self._loop[:, 2].min() - _LOOSE_M, self._loop[:, 2].max() + _LOOSE_M
        level = (seen[..., 2].max(axis=1) >= low) & (seen[..., 2].min(axis=1) <= high)
        facing = np.bincount(pieces, triangles.area_vectors(seen)[:, 2])
        return np.asarray(((np.bincount(pieces, level) > 0) & (facing > 0))[pieces])
