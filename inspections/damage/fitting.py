"""Fit another tool's damage to our elements: find its element, its spot and its shapes."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from manifold3d import ManifoldError

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, Message, gettext_noop

from . import mesh_files, outlines
from .paths import Spot
from .pieces import Piece, box_around
from .placing import Placed, place
from .shapes import MAX_POINTS_IN_ALL, MAX_SHAPES, Drawn
from .site import Member, Site, surface_of

Json = dict[str, Any]

#: Other tools let a patch or a photo hover, and another model's surface may differ a little.
HOVER_M = 0.3
#: A solid that is larger than this, and no plate, marks a region and not the damage's outline.
_LARGEST_MARKER_M = 2.0
_PLATE_M, _FLUSH_M = 0.12, 0.02
_MOST_POINTS, _MOST_TRIED, _SAMPLES, _PAIRS = 120, 30, 24, 6

_OFF_SURFACE = gettext_noop("It lies more than %(mm)d mm off the surface.")


@dataclass
class Fit:
    element: str | None = None
    position: list[float] | None = None
    normal: list[float] | None = None
    #: Each as a user would have given it, and as it then lies.
    shapes: list[tuple[Json, Placed]] = field(default_factory=list)
    #: The facts of the mesh files that were written, by their checksum, which is also their name.
    meshes: dict[str, Json] = field(default_factory=dict)
    #: For each texture: `document`, and `pairs` of `uv` and a spot.
    textures: list[Json] = field(default_factory=list)
    #: The box of solids that only say in which region the damage is.
    region: list[float] | None = None
    #: Why shapes are left out.
    faults: list[Message] = field(default_factory=list)


class Fitter:
    def __init__(self, site: Site, folder: Path, solids: dict[str, str], shunned: set[str]) -> None:
        """`solids` is where the site looks up a mesh. The `shunned` elements are damage too."""
        self.site, self.folder, self.solids, self.shunned = site, folder, solids, shunned

    def fit(self, pieces: list[Piece], named: list[str], reach_m: float) -> Fit:
        """It goes on the `named` elements if there are any, and else on the nearest."""
        site, fit = self.site, Fit()
        own = [piece for piece in pieces if piece.kind != "texture"] or pieces
        box = box_around(own)
        near = [
            one
            for one in site.within(triangles.box_of(box, reach_m))
            if not one.is_bar and one.body.global_id not in self.shunned
        ]
        hosts = [site.by_id[one] for one in named if one in site.by_id]
        if not hosts and not near:
            return fit
        hosts = hosts or [self._nearest(own, near)]
        around = [*hosts, *(one for one in near if one not in hosts)]
        for shape in self._shapes(own, hosts, around, fit):
            self._lay(shape, fit)
        spot = _spot_in(hosts[0], box)
        if fit.shapes and (first := fit.shapes[0][1]).drawn.kind in ("line", "point"):
            spot = first.spots[len(first.spots) // 2]
        fit.element = hosts[0].body.global_id
        fit.position, fit.normal = _listed(spot.point), _listed(spot.normal)
        for piece in pieces:
            if piece.kind == "texture":
                pairs = self._pairs(piece, hosts)
                fit.textures.append({"document": piece.document, "pairs": pairs})
        return fit

    def _nearest(self, pieces: list[Piece], near: list[Member]) -> Member:
        box = box_around(pieces)
        boxes = np.reshape([one.body.bounds for one in near], (-1, 2, 3))
        # Tools that know only "the north third of the deck" cut a region from its element's box.
        holding = ((boxes[:, 0] - _FLUSH_M <= box[0]) & (box[1] <= boxes[:, 1] + _FLUSH_M)).all(1)
        flush = (np.abs(boxes - box) < _FLUSH_M).sum(axis=(1, 2)) * holding
        if flush.max() >= 2 and any(piece.kind == "solid" and _is_large(piece) for piece in pieces):
            return near[np.lexsort((np.prod(boxes[:, 1] - boxes[:, 0], axis=1), -flush))[0]]
        points = np.concatenate([piece.points for piece in pieces])
        samples = np.vstack([points[outlines.spread_out(points, _SAMPLES)], box.mean(axis=0)])
        outside = np.maximum(boxes[:, None, 0] - samples, samples - boxes[:, None, 1]).clip(min=0)
        at_least = triangles.lengths(outside).mean(axis=1)
        best, least = near[0], np.inf
        for at in np.argsort(at_least)[:_MOST_TRIED]:
            if at_least[at] >= least:
                break
            gap = triangles.nearest(samples, near[at].rough_surface.corners)[0].mean()
            best, least = (near[at], gap) if gap < least else (best, least)
        return best

    def _shapes(
        self, pieces: list[Piece], hosts: list[Member], around: list[Member], fit: Fit
    ) -> Iterator[Json]:
        if lost := [piece for piece in pieces if piece.kind == "mesh"]:
            try:
                mesh = {"kind": "mesh", "checksum": self._mesh(lost, fit), "unit_m": 1.0}
                for host in hosts:
                    yield {**mesh, "turn_deg": 0.0, "element": host.body.global_id}
            except BadInput as error:
                fit.faults.append(error.message)
        regions = []
        for piece in pieces:
            try:
                drawn = [self._on(around, *one) for one in _traced(piece, hosts[0])]
            except BadInput as error:
                drawn = []
                if piece.kind != "solid":
                    fit.faults.append(error.message)
            regions += [piece] if piece.kind == "solid" and not drawn else []
            yield from drawn
        fit.region = _listed(box_around(regions).ravel(), 4) if regions else None

    def _on(self, around: list[Member], kind: str, points: Floats) -> Json:
        spots = [_spot_near(around, point) for point in points]
        return {
            "kind": kind,
            "element": self.site.members[spots[0].owner].body.global_id,
            "points": [_listed(spot.point) for spot in spots],
            "normals": [_listed(spot.normal) for spot in spots],
        }

    def _lay(self, shape: Json, fit: Fit) -> None:
        points = sum(len(one.get("points", [])) for one in (shape, *(a for a, _ in fit.shapes)))
        try:
            if len(fit.shapes) >= MAX_SHAPES or points > MAX_POINTS_IN_ALL:
                raise BadInput(gettext_noop("A finding cannot have so many shapes or points."))
            fit.shapes.append((shape, place(self.site, Drawn.of(shape))))
        except BadInput as error:
            fit.faults.append(error.message)
        except ManifoldError:
            cause = gettext_noop("The element's geometry is too faulty for this shape.")
            fit.faults.append(Message(cause))

    def _mesh(self, pieces: list[Piece], fit: Fit) -> str:
        """As a user would upload it: an OBJ file in the model's coordinates."""
        lines, count = [], 1
        for piece in pieces:
            lines += [f"v {x:.7f} {y:.7f} {z:.7f}" for x, y, z in piece.points.tolist()]
            lines += [f"f {a} {b} {c}" for a, b, c in (piece.faces + count).tolist()]
            count += len(piece.points)
        data = "\n".join([*lines, ""]).encode()
        checksum = hashlib.sha256(data).hexdigest()
        (self.folder / checksum).write_bytes(data)
        self.solids[checksum] = str(solid := self.folder / f"{checksum}.npz")
        fit.meshes[checksum] = mesh_files.convert(self.folder / checksum, solid)
        return checksum

    def _pairs(self, texture: Piece, hosts: list[Member]) -> list[Json]:
        """From a little within its triangles, as a corner may lie on an edge or beyond it."""
        weights = np.full((3, 3), 0.1) + 0.7 * np.eye(3)
        inner = (weights @ texture.vertices[texture.faces]).reshape(-1, 5)
        inner = inner[((inner[:, 3:] >= 0) & (inner[:, 3:] <= 1)).all(axis=1)]
        pairs = []
        for point in inner[outlines.spread_out(inner[:, 3:], _PAIRS)] if len(inner) else []:
            try:
                spot = _spot_near(hosts, point[:3])
            except BadInput:
                continue
            pairs.append(
                {
                    "uv": point[3:].tolist(),
                    "element": self.site.members[spot.owner].body.global_id,
                    "position": _listed(spot.point),
                    "normal": _listed(spot.normal),
                }
            )
        return pairs


def _traced(piece: Piece, host: Member) -> list[tuple[str, Floats]]:
    """The kinds and points of the shapes that stand for a piece on the surface."""
    if piece.kind == "point":
        return [("point", point[None]) for point in piece.points[:MAX_SHAPES]]
    if piece.kind == "line":
        return [("line", outlines.thinned(piece.points, _MOST_POINTS))]
    if piece.kind == "area":
        return [("area", ring) for ring in outlines.rims(piece.points, piece.faces, _MOST_POINTS)]
    if piece.kind != "solid":
        return []
    box = triangles.box_of(piece.points)
    if (np.abs(box.ravel() - host.body.bounds) < _FLUSH_M).sum() >= 5:
        return []  # It stands for the whole element.
    spot = _spot_in(host, box)
    heights = (piece.points - spot.point) @ spot.normal
    if _is_large(piece) and np.ptp(heights) > _PLATE_M:
        return []
    if not heights.min() - HOVER_M <= 0 <= heights.max() + HOVER_M:
        return []
    facing = triangles.unit(triangles.area_vectors(piece.corners)) @ spot.normal > 0.05
    shadow = piece.points - np.outer(heights, spot.normal)
    return [("area", ring) for ring in outlines.rims(shadow, piece.faces[facing], _MOST_POINTS)]


def _is_large(piece: Piece) -> bool:
    return bool(triangles.lengths(np.ptp(piece.points, axis=0)) > _LARGEST_MARKER_M)


def _spot_in(member: Member, box: Floats) -> Spot:
    """On its surface, nearest to the box's middle, and within the box if the surface gets there."""
    surface, middle = member.surface, box.mean(axis=0)
    offsets = triangles.offsets_to(middle[None], surface.corners)[0]
    beyond = triangles.lengths((np.abs(offsets) - (box[1] - middle) - _FLUSH_M).clip(min=0))
    best = int((triangles.lengths(offsets) + 10 * beyond).argmin())
    return Spot(middle + offsets[best], surface.normals[best], member.number)


def _spot_near(members: list[Member], point: Floats) -> Spot:
    """The first of the members is meant, unless another is clearly nearer."""
    box = triangles.box_of(point, HOVER_M)
    lows, highs = np.reshape([one.body.bounds for one in members], (-1, 2, 3)).swapaxes(0, 1)
    near = [members[at] for at in np.flatnonzero(triangles.touching(lows, highs, box))]
    faces = surface_of(near or members[:1]).around(point, HOVER_M)
    offsets = triangles.offsets_to(point[None], faces.corners)[0]
    gaps = triangles.lengths(offsets)
    if gaps.min(initial=np.inf) > HOVER_M:
        raise BadInput(_OFF_SURFACE, mm=HOVER_M * 1000)
    best = int((gaps + _FLUSH_M * (faces.owners != members[0].number)).argmin())
    return Spot(point + offsets[best], faces.normals[best], int(faces.owners[best]))


def _listed(values: Floats, digits: int = 6) -> list[float]:
    return list((np.round(values, digits) + 0.0).tolist())
