"""Sort loose triangles into closed shells, mending them where that is possible."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import manifold3d
import numpy as np

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices

#: Vertices are tried against open edges up to this many pairs.
_MOST_PAIRS = 30_000_000
#: A surface whose lids would be larger than this share of it is a sheet, not a solid with holes.
_LARGEST_LIDS = 0.6


class Soup(NamedTuple):
    vertices: Floats
    faces: Indices
    #: A number for each face, which stays with it.
    tags: Indices

    @property
    def corners(self) -> Floats:
        return self.vertices[self.faces]

    def only(self, chosen: Indices) -> "Soup":
        used, faces = np.unique(self.faces[chosen], return_inverse=True)
        return Soup(self.vertices[used], faces.reshape(-1, 3), self.tags[chosen])

    def flipped(self) -> "Soup":
        return self._replace(faces=self.faces[:, ::-1])


def joined(soups: list[Soup]) -> Soup:
    starts = np.cumsum([0, *(len(one.vertices) for one in soups)])
    return Soup(
        np.concatenate([np.empty((0, 3)), *(one.vertices for one in soups)]),
        np.concatenate(
            [
                np.empty((0, 3), int),
                *(one.faces + at for one, at in zip(soups, starts, strict=False)),
            ]
        ),
        np.concatenate([np.empty(0, int), *(one.tags for one in soups)]),
    )


@dataclass
class Sorted:
    shells: list[Soup] = field(default_factory=list)
    #: What encloses nothing.
    sheets: list[Soup] = field(default_factory=list)
    repaired: bool = False


def sort_out(soup: Soup, gap: float, largest_lids: float = _LARGEST_LIDS) -> Sorted:
    """Cracks up to `gap` wide are closed, faces are turned alike, and holes get a lid."""
    found = Sorted()
    # Solids that touch are told apart only as long as their vertices are not welded.
    rest = _take_shells(soup, found)
    if len(rest.faces):
        rest = _take_shells(_without_doubles(_welded(rest, 0)), found)
    if not len(rest.faces):
        return found
    found.repaired = True
    rest = _without_doubles(_welded(rest, gap))
    rest = _take_shells(_turned_alike(_stitched(rest, gap)), found)
    for chosen in topology.groups(topology.pieces(rest.faces)):
        piece = rest.only(chosen)
        closed = _with_lids(piece)
        own, whole = (triangles.areas(one.corners).sum() for one in (piece, closed))
        thick = abs(triangles.enclosed_volume(closed.corners)) > gap * whole / 2
        if thick and whole - own <= largest_lids * own:
            found.shells.append(closed)
        else:
            found.sheets.append(piece)
    return found


def _take_shells(soup: Soup, found: Sorted) -> Soup:
    """Move what is closed to `found`, and return the rest."""
    first, second = topology.twins(soup.faces)
    start = soup.faces.ravel()
    labels = topology.components(len(soup.faces), first // 3, second // 3)
    paired = np.zeros(soup.faces.size, bool)
    paired[first] = paired[second] = start[first] != start[second]
    left = []
    for chosen in topology.groups(labels):
        whole = paired.reshape(-1, 3)[chosen].all()
        if whole or (len(chosen) > 3 and not len(topology.open_edges(soup.faces[chosen]))):
            shell = soup if len(chosen) == len(labels) else soup.only(chosen)
            corners = shell.corners
            if (
                abs(triangles.enclosed_volume(corners))
                > 1e-7 * triangles.areas(corners).sum() ** 1.5
            ):
                found.shells.append(shell)
                continue
        left.append(chosen)
    return soup.only(np.concatenate([np.empty(0, int), *left]))


def _welded(soup: Soup, gap: float) -> Soup:
    """Two grids, half a cell apart, catch the neighbours that one of them would part."""
    vertices, faces = soup.vertices, soup.faces
    for shift in (0, 0.5) if gap else (0,):
        cells = np.floor(vertices / gap + shift) if gap else vertices
        rows = np.ascontiguousarray(cells + 0.0).view("V24").ravel()
        _, first, same = np.unique(rows, return_index=True, return_inverse=True)
        vertices, faces = vertices[first], same[faces]
    real = (faces != faces[:, [1, 2, 0]]).all(axis=1)
    return Soup(vertices, faces[real], soup.tags[real])


def _without_doubles(soup: Soup) -> Soup:
    """Faces back to back are an inner wall, unless most are so: then the mesh is double-sided."""
    if not len(soup.faces):
        return soup
    rows = np.ascontiguousarray(np.sort(soup.faces), np.int64).view("V24").ravel()
    _, first, same = np.unique(rows, return_index=True, return_inverse=True)
    rising = (soup.faces < soup.faces[:, [1, 2, 0]]).sum(axis=1) == 2
    net = np.bincount(same, np.where(rising, 1, -1))
    kept = (net != 0) | ((net == 0).mean() > 0.5)
    wrong = (net != 0) & ((net > 0) != rising[first])
    faces = np.where(wrong[:, None], soup.faces[first, ::-1], soup.faces[first])
    return Soup(soup.vertices, faces[kept], soup.tags[first[kept]])


def _stitched(soup: Soup, gap: float) -> Soup:
    """Split each open edge at the vertices of other open edges that lie on it."""
    loose = topology.open_edges(soup.faces)
    start, end = (ends[loose] for ends in topology.half_edges(soup.faces))
    rim = np.union1d(start, end)
    if not 0 < len(loose) * len(rim) <= _MOST_PAIRS:
        return soup
    points = soup.vertices[rim]
    inserted: dict[int, list[int]] = {}
    for edge, a, b in zip(loose.tolist(), start, end, strict=True):
        share, distance = triangles.along_segments(points, soup.vertices[a], soup.vertices[b])
        on = np.flatnonzero((distance < gap) & (share > 0) & (share < 1))
        between = [v for v in rim[on[np.argsort(share[on])]] if v not in soup.faces[edge // 3]]
        if between:
            inserted[edge] = between
    split = sorted({edge // 3 for edge in inserted})
    fans, tags = [np.delete(soup.faces, split, axis=0)], [np.delete(soup.tags, split)]
    for centre, face in enumerate(split, len(soup.vertices)):
        ring = [v for k in range(3) for v in (soup.faces[face, k], *inserted.get(3 * face + k, ()))]
        fans.append(np.column_stack([ring, np.roll(ring, -1), np.full(len(ring), centre)]))
        tags.append(np.full(len(ring), soup.tags[face]))
    vertices = np.vstack([soup.vertices, soup.vertices[soup.faces[split]].mean(axis=1)])
    return Soup(vertices, np.concatenate(fans), np.concatenate(tags))


def _turned_alike(soup: Soup) -> Soup:
    """Neighbours get the same side out: the side that most of their area has."""
    count, start = len(soup.faces), soup.faces.ravel()
    first, second = topology.twins(soup.faces)
    # Each face is two nodes, as it is and turned over.
    a, b, clash = first // 3, second // 3, start[first] == start[second]
    labels = topology.components(
        2 * count, np.r_[a, a + count], np.r_[b + count * clash, b + count * ~clash]
    )
    votes = np.bincount(labels[:count], triangles.areas(soup.corners), 2 * count)
    kept, turned = labels[:count], labels[count:]
    turn = (votes[turned] > votes[kept]) | ((votes[turned] == votes[kept]) & (turned < kept))
    return soup._replace(faces=np.where(turn[:, None], soup.faces[:, ::-1], soup.faces))


def _rims(faces: Indices) -> list[list[int]]:
    """The loops of open edges, each in the direction that its lid needs."""
    loose = topology.open_edges(faces)
    onward = defaultdict(list)
    for a, b in zip(*(ends[loose].tolist() for ends in topology.half_edges(faces)), strict=True):
        onward[b].append(a)
    loops = []
    for first in list(onward):
        walk, places = [first], {first: 0}
        while onward[walk[-1]]:
            step = onward[walk[-1]].pop()
            if step in places:
                loops.append(walk[places[step] :])
                for passed in walk[places[step] + 1 :]:
                    del places[passed]
                del walk[places[step] + 1 :]
            else:
                places[step] = len(walk)
                walk.append(step)
    return loops


def filled(ring: Floats) -> Indices:
    """Triangles that span a loop of points, which need not be convex or quite flat."""
    ring = ring - ring[0]
    normal = np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0)
    flat = ring @ triangles.frame(normal if normal.any() else np.ones(3))[:, :2]
    return np.asarray(manifold3d.triangulate([flat]), int)


def _with_lids(soup: Soup) -> Soup:
    lids = [
        soup.faces,
        *(np.array(loop)[filled(soup.vertices[loop])] for loop in _rims(soup.faces)),
    ]
    faces = np.concatenate(lids)
    tags = np.pad(soup.tags, (0, len(faces) - len(soup.faces)), mode="edge")
    return Soup(soup.vertices, faces, tags)
