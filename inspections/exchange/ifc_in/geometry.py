"""A damage's representations as pieces, in metres and in the file's frame."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from inspections.damage.pieces import Piece
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Shape
from inspections.ifc.defects import context_name, labels
from inspections.ifc.extracts import Job
from inspections.ifc.frames import IDENTITY, axis_frame, operator_frame, vector
from inspections.ifc.mesher import Kernels, Meshed, Mesher
from inspections.ifc.names import class_name
from inspections.ifc.outlines import points_of
from inspections.ifc.placements import Placements
from inspections.ifc.step import FAULTS, Entity, StepFile
from inspections.ifc.units import read_units
from inspections.messages import gettext_noop

from .relations import LeaveOut
from .textures import Textures

_MAX_ITEMS, _MAX_COORDINATE_M = 2000, 1e8
#: Beside a body, these only sum it up.
_SUMMARIES = ("axis", "footprint", "box", "cog", "profile", "clearance", "body-fallback")
_CURVES = re.compile(r"IFC(\w*CURVE\w*(?<!SURFACE)(?<!PLANE)(?<!SOLID)|POLYLINE|CIRCLE|ELLIPSE)")
_NOT_DRAWN = gettext_noop("Its geometry #%(number)d (%(kind)s) is not understood.")

#: A representation item, and the matrix to the file's frame, in the file's units.
Item = tuple[Entity, Floats]


@dataclass
class Form:
    pieces: list[Piece] = field(default_factory=list)
    #: Each texture, with where it lies if the file says so.
    textures: list[tuple[Entity, Piece | None]] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    #: Of its placement.
    origin: Floats | None = None


class Geometry:
    def __init__(self, file: StepFile, kernels: Kernels, leave_out: LeaveOut) -> None:
        self._leave_out, self._textures = leave_out, Textures(file)
        self._placements = Placements(read_units(file))
        self._mesher = Mesher(file, self._placements, kernels, None)
        metres = self._placements.units.metres
        self._to_metres = np.diag([metres, metres, metres, 1])
        self._subtracted = set()
        for result in file.all("IFCBOOLEANRESULT"):
            with contextlib.suppress(*FAULTS):
                if result[0] == "DIFFERENCE":
                    self._subtracted.add(result.one(2).row)

    def forms(self, products: list[Entity], lost: list[bool]) -> list[Form]:
        """`lost` says for each whether its solids are known to be lost volume."""
        forms = [Form() for _ in products]
        items = [self._items(*pair) for pair in zip(products, forms, strict=True)]
        unique = {item.row: item for listed in items for item, _matrix in listed}
        jobs = [Job(item) for item in unique.values() if not _is_linework(item)]
        meshes = dict(zip((job.subject.row for job in jobs), self._mesher.mesh(jobs), strict=True))
        for product, form, listed, is_lost in zip(products, forms, items, lost, strict=True):
            carriers: list[Piece] = []
            for item, matrix in listed:
                try:
                    world, cuts = self._to_metres @ matrix, is_lost or item.row in self._subtracted
                    if item.kind.startswith("IFCTEXTLITERAL"):
                        form.texts.append(item.label(0))
                        continue
                    textures = list(self._textures.on(item))
                    form.textures += [(one, at and _checked(at, world)) for one, at in textures]
                    piece = self._piece(item, meshes.get(item.row), cuts)
                    flat = textures and piece.kind == "area"
                    (carriers if flat else form.pieces).append(_checked(piece, world))
                except FAULTS:
                    self._leave_out(product, _NOT_DRAWN, number=item.id, kind=class_name(item.kind))
            # A photo's frame is larger than the damage, so it counts only for want of better.
            form.pieces = _sorted_out(form.pieces or carriers, is_lost)
        return forms

    def _items(self, product: Entity, form: Form) -> list[Item]:
        try:
            placement = product.optional(5)
            matrix = self._placements.matrix(placement)
            origin = (self._to_metres @ matrix)[:3, 3]
            if placement and 0 < np.abs(origin).max() < _MAX_COORDINATE_M:
                form.origin = origin
            items: list[Item] = []
            for representation in _representations(product):
                for item in _walk(representation.many(3), matrix):
                    items.append(item)
                    if len(items) > _MAX_ITEMS:
                        raise OverflowError("Shared shapes are nested without bound.")
            if product[6] and not items:
                raise LookupError("Its items are missing.")
        except FAULTS:
            self._leave_out(product, gettext_noop("Its placement or shape cannot be read."))
            return []
        return items

    def _piece(self, item: Entity, meshed: Meshed | None, cuts: bool) -> Piece:
        """In the item's frame and the file's units."""
        units = self._placements.units
        if item.kind == "IFCCARTESIANPOINT":
            return Piece("point", np.array([vector(item)]))
        if item.kind == "IFCCARTESIANPOINTLIST3D":
            return Piece("point", np.array(item[0], float).reshape(-1, 3))
        if item.kind == "IFCANNOTATIONFILLAREA":
            from inspections.damage.repair import filled

            ring = self._curve(item.one(0))
            ring = ring[:-1] if np.allclose(ring[0], ring[-1], rtol=0) else ring
            return Piece("area", ring, filled(ring))
        if _is_linework(item):
            return Piece("line", self._curve(item))
        if item.kind.startswith("IFCSWEPTDISKSOLID") and not cuts:  # A line, made visible.
            with contextlib.suppress(*FAULTS):
                return Piece("line", self._curve(item.one(0)))
        if meshed is None:
            raise ValueError("No kernel draws it.")
        shape = _welded([(one.vertices, one.faces) for one in meshed.shapes])
        closed = not len(topology.open_edges(shape.faces)) or _encloses(shape)
        kind = ("mesh" if cuts else "solid") if closed else "area"
        piece = Piece(kind, shape.vertices, shape.faces).moved(meshed.matrix)
        return replace(piece, vertices=piece.vertices / units.metres)

    def _curve(self, curve: Entity) -> Floats:
        if curve.kind == "IFCCIRCLE":
            angles = np.linspace(0, 2 * np.pi, 37)
            x, y, _, centre = axis_frame(curve.one(0))[:3].T
            return centre + curve[1] * (np.outer(np.cos(angles), x) + np.outer(np.sin(angles), y))
        if curve.kind == "IFCTRIMMEDCURVE" and curve.one(0).kind == "IFCLINE":
            return np.array([_on_line(curve, end) for end in (1, 2)])
        return points_of(curve, self._placements.units)


def _on_line(trimmed: Entity, end: int) -> Floats:
    if points := trimmed.many(end):
        return np.array(vector(points[0]))
    line, given = trimmed.one(0), trimmed[end][0]
    step = triangles.unit(np.array(vector(line.one(1).one(0)))) * line.one(1)[1]
    return vector(line.one(0)) + step * getattr(given, "value", given)


def _representations(product: Entity) -> list[Entity]:
    if not product[6]:
        return []
    listed = [one for shape in product.many(6) for one in _listed_in(shape)]
    return [one for one in listed if labels(one, 1)[0].lower() not in _SUMMARIES] or listed


def _listed_in(shape: Entity) -> list[Entity]:
    if shape.kind == "IFCSHAPEREPRESENTATION":  # Where its product's shape belongs.
        return [shape]
    listed = shape.many(2)
    # A body in a second context is the same body again, unless that context is for photos.
    bodies = [
        one for one in listed if one.label(1).lower() == "body" and "photo" not in context_name(one)
    ]
    return [one for one in listed if one not in bodies or one[0] == bodies[0][0]]


def _walk(entities: list[Entity], matrix: Floats = IDENTITY) -> Iterator[Item]:
    for entity in entities:
        if entity.kind == "IFCMAPPEDITEM":
            shared = entity.one(0)
            inner = matrix @ operator_frame(entity.optional(1)) @ axis_frame(shared.optional(0))
            yield from _walk(shared.one(1).many(3), inner)
        elif entity.kind in ("IFCGEOMETRICSET", "IFCGEOMETRICCURVESET"):
            yield from _walk(entity.many(0), matrix)
        elif entity.kind == "IFCVERTEXPOINT":
            yield entity.one(0), matrix
        elif entity.kind != "IFCSTYLEDITEM":
            yield entity, matrix


def _is_linework(item: Entity) -> bool:
    others = ("IFCCARTESIANPOINT", "IFCTEXTLITERAL", "IFCANNOTATIONFILLAREA")
    return item.kind.startswith(others) or bool(_CURVES.fullmatch(item.kind))


def _checked(piece: Piece, matrix: Floats) -> Piece:
    moved = piece.moved(matrix)
    if not np.abs(moved.points).max() < _MAX_COORDINATE_M:
        raise ValueError("Its coordinates are no usable numbers.")
    return moved


def _welded(meshes: list[tuple[Floats, Any]]) -> Shape:
    starts = np.cumsum([0, *(len(vertices) for vertices, _faces in meshes)])
    faces = [faces.astype(int) + at for (_v, faces), at in zip(meshes, starts, strict=False)]
    vertices = np.concatenate([vertices for vertices, _faces in meshes])
    shape = Shape.welded(vertices.round(7), np.concatenate(faces))
    if not len(shape.faces):
        raise ValueError("It has no surface.")
    return shape


def _encloses(shape: Shape) -> bool:
    """Whether its faces look every way alike, as those of a solid with cracks do."""
    vectors = triangles.area_vectors(shape.vertices[shape.faces])
    return bool(triangles.lengths(vectors.sum(axis=0)) < 0.01 * triangles.lengths(vectors).sum())


def _sorted_out(pieces: list[Piece], lost: bool) -> list[Piece]:
    """Faces that are listed one by one become one surface."""
    sheets = [piece for piece in pieces if piece.kind == "area"]
    others = [piece for piece in pieces if piece.kind != "area"]
    if not sheets:
        return others
    shape = _welded([(sheet.vertices, sheet.faces) for sheet in sheets])
    offsets = shape.vertices - shape.vertices.mean(axis=0)
    flat = np.linalg.svd(offsets, compute_uv=False)[-1] < 1e-4 * len(offsets) ** 0.5
    # A scanned hollow that voids its element is open towards the air.
    hollow = lost and not flat and all(piece.kind != "mesh" for piece in others)
    return [*others, Piece("mesh" if hollow else "area", shape.vertices, shape.faces)]


def summary(piece: Piece) -> dict[str, Any]:
    """What `dim read-damage` says of a piece."""
    bounds = (triangles.box_of(piece.points).round(4) + 0.0).ravel().tolist()
    facts: dict[str, Any] = {"kind": piece.kind, "bounds": bounds}
    if piece.kind in ("line", "point"):
        facts["points"] = (piece.points.round(4) + 0.0).tolist()
    if piece.kind == "line":
        size = {"length_m": triangles.lengths(np.diff(piece.points, axis=0)).sum()}
    elif piece.kind in ("mesh", "solid") and _encloses(Shape(piece.points, piece.faces)):
        size = {"volume_m3": np.abs(triangles.enclosed_volume(piece.corners))}
    else:
        size = {"area_m2": triangles.areas(piece.corners).sum()} if len(piece.faces) else {}
    return facts | {name: float(f"{value:.6g}") for name, value in size.items()}
