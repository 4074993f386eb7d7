"""Write small, clean IFC files for the kernels, with only the geometry that they are to mesh.

Whatever the original's schema, labels, relations or distance from the origin, a kernel sees
plain proxies near the origin. ifclite-geom meshes in single precision, so that matters.
"""

import contextlib
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from inspections.geometry.loft import Region
from inspections.geometry.meshes import Floats, Shape

from . import profiles, tapers
from .frames import IDENTITY, vector
from .outlines import TOLERANCE_M, has_wide_arc, points_of
from .products import Item
from .shifting import POINTS, in_own_frame, shifted_points
from .step import FAULTS, Entity, StepFile, Unsupported
from .step_columns import are_kind
from .units import Units

#: Geometry is moved to within half of this from the origin.
_CELL_M = 512.0
_ASCII = bytes(range(32)).replace(b"\0", b" ") + bytes(range(32, 128)).upper() + b"_" * 128
#: Neither kernel draws these right, so they are restated as solids that both do.
_RESTATED = (
    "IFCSWEPTDISKSOLIDPOLYGONAL",
    "IFCRIGHTCIRCULARCYLINDER",
    "IFCRIGHTCIRCULARCONE",
    "IFCRECTANGULARPYRAMID",
)
#: These are restated from our own drawing of them, where we have one.
_REDRAWN = ("IFCEXTRUDEDAREASOLIDTAPERED", "IFCREVOLVEDAREASOLIDTAPERED", "IFCCENTERLINEPROFILEDEF")
#: Both kernels misplace some of these, so they get the outlines that we work out.
_DERIVED = ("IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF")
_REPLACED = "|".join([*_RESTATED, *_REDRAWN, *_DERIVED, "IFCCSGSOLID"])
_NO_GUID = "'0000000000000000000000'"

Shift = tuple[float, ...]
NO_SHIFT: Shift = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Job:
    """Something to mesh: one item, one profile, or an element's items less its openings."""

    subject: Entity
    items: Sequence[Item] = ()
    openings: Sequence[Sequence[Item]] = ()
    #: Mesh the element as the file has it, placement and all.
    untouched: bool = False

    @property
    def is_extrusion(self) -> bool:
        return self.subject.kind == "IFCEXTRUDEDAREASOLID"

    @property
    def roots(self) -> list[Entity]:
        if self.untouched:
            return [*filter(None, [self.subject.optional(5)]), self.subject.one(6)]
        parts = [item.entity for items in (self.items, *self.openings) for item in items]
        return parts or [self.subject]


def _numbers(values: Sequence[float]) -> str:
    return f"({','.join(format(value, '.15E') for value in values)})"


def _frame_position(entity: Entity) -> int | None:
    """The attribute that places all the rest of a swept solid, if this is one."""
    return 1 if "AREASOLID" in entity.kind and entity[1] is not None else None


def shift_for(job: Job, units: Units) -> Shift:
    """How far to move a job's geometry, judged by its first point."""
    if job.untouched:
        return NO_SHIFT
    if job.items:
        point = (job.items[0].matrix @ (*_first_point(job.items[0].entity), 1))[:3].tolist()
    else:
        point = _first_point(job.subject.one(0) if job.is_extrusion else job.subject)
    cell = _CELL_M / units.metres
    return tuple(round(value / cell) * cell for value in point)


def _first_point(entity: Entity) -> Sequence[float]:
    for _ in range(200):
        if entity.kind == "IFCCARTESIANPOINT":
            return vector(entity)
        if entity.kind in POINTS:
            first = re.search(rb"\(([^()]+)\)", entity.text[:400])
            return (*map(float, first[1].split(b",")), 0.0)[:3] if first else NO_SHIFT
        child = entity.first_child()
        if not child or entity.kind.startswith(("IFCDERIVED", "IFCMIRRORED", "IFCSECTIONED")):
            break
        entity = entity.one(1) if _frame_position(entity) else child
    return NO_SHIFT


class Extract:
    """One file for a kernel. All of its jobs have the same shift."""

    def __init__(
        self,
        file: StepFile,
        units: Units,
        shift: Shift,
        tapered: Callable[[Entity], list[Shape]] | None = None,
        regions_of: Callable[[Entity], list[Region]] | None = None,
    ) -> None:
        """`tapered` draws the solids of `tapers` that are cut, or have openings.

        `regions_of` gives a profile's areas.
        """
        self._file, self._shift, self._tapered = file, shift, tapered
        self._regions_of = regions_of
        self._last = file.ids[-1]
        self._lines: list[str] = []
        self._roots: list[int] = []
        self._to_move: list[int] = []
        self._units = units
        self._back = IDENTITY.copy()
        self._back[:3, 3] = np.multiply(shift, units.metres)
        self._origin = self._add(f"IFCAXIS2PLACEMENT3D({self._point(NO_SHIFT)},$,$)")
        self._here = self._add(f"IFCLOCALPLACEMENT($,{self._origin})")
        precision = f"{1e-6 / units.metres:E}"
        self._context = self._add(
            f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{precision},{self._origin},$)"
        )
        length = self._unit("LENGTH", "METRE", "1,0,0,0,0,0,0", units.metres)
        angle = self._unit("PLANEANGLE", "RADIAN", "0,0,0,0,0,0,0", units.radians)
        assignment = self._add(f"IFCUNITASSIGNMENT(({length},{angle}))")
        self._add(f"IFCPROJECT({_NO_GUID},$,$,$,$,$,$,({self._context}),{assignment})")

    def add(self, job: Job) -> tuple[int, Floats]:
        """Returns the proxy's number, and the matrix (in metres) that puts its mesh back.

        An extrusion is meshed without its position, which lets equal members share one mesh.
        """
        subject = job.subject
        roots = [subject.one(0), subject.one(2)] if job.is_extrusion else job.roots
        self._roots += [root.row for root in roots]
        if job.untouched:
            placement = f"#{subject[5]}" if subject[5] else self._here
            proxy = self._product("IFCBUILDINGELEMENTPROXY", placement, f"#{subject.one(6).id}")
        elif job.items:
            proxy = self._product("IFCBUILDINGELEMENTPROXY", self._here, self._placed(job.items))
            for items in job.openings:
                opening = self._product("IFCOPENINGELEMENT", self._here, self._placed(items))
                self._add(f"IFCRELVOIDSELEMENT({_NO_GUID},$,$,$,{proxy},{opening})")
        else:
            solid = f"#{subject.id}"
            if subject.kind.endswith("PROFILEDEF"):
                up = self._add("IFCDIRECTION((0.,0.,1.))")
                depth = 1 / self._units.metres
                solid = self._add(f"IFCEXTRUDEDAREASOLID({solid},{self._origin},{up},{depth:E})")
            elif job.is_extrusion:
                profile, way = (f"#{root.id}" for root in roots)
                solid = self._add(
                    f"{subject.kind}({profile},{self._origin},{way},{subject[3]:.16E})"
                )
            if self._shift != NO_SHIFT:
                self._to_move.append(roots[0].row)
            proxy = self._product(
                "IFCBUILDINGELEMENTPROXY", self._here, self._shape([solid], "Brep")
            )
        return int(proxy[1:]), self._back

    def text(self, *, divide_arcs: bool = False) -> bytes:
        """`divide_arcs` is for ifclite-geom, which takes 10° steps on any IfcArcIndex."""
        file = self._file
        released = file.schema[:6] if file.schema[:6] in ("IFC2X3", "IFC4") else "IFC4X3_ADD2"
        head = (
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            f"FILE_SCHEMA(('{released}'));ENDSEC;DATA;\n"
        )
        records = self._records(_REPLACED + "|IFCINDEXEDPOLYCURVE" if divide_arcs else _REPLACED)
        own = "\n".join(self._lines).encode("ascii", "replace")
        return head.encode() + records.translate(_ASCII) + own + b"\nENDSEC;END-ISO-10303-21;\n"

    def _records(self, replaced: str) -> bytes:
        """Return the file's own records that the jobs need, moved and restated."""
        file, rows = self._file, self._file.closure(self._roots)
        moved = in_own_frame(file, self._to_move) if self._to_move else rows[:0]
        rewritten = shifted_points(file, moved, self._shift) if self._to_move else {}
        is_moved = np.zeros(len(file.ids), bool)
        is_moved[moved] = True
        for entity in map(file.at, rows[are_kind(file, rows, replaced)].tolist()):
            solid = entity.one(0) if entity.kind == "IFCCSGSOLID" else entity
            if solid.kind in _RESTATED:
                record: str | None = self._restated(solid)
            else:
                record = self._redrawn(entity, self._shift if is_moved[entity.row] else NO_SHIFT)
            if record:
                rewritten[entity.row] = f"#{entity.id}={record};".encode()
        is_rewritten = np.zeros(len(file.ids), bool)
        is_rewritten[list(rewritten)] = True
        return b"".join([file.texts_of(rows[~is_rewritten[rows]]), *rewritten.values()])

    def _restated(self, entity: Entity) -> str:
        if entity.kind == "IFCSWEPTDISKSOLIDPOLYGONAL":
            numbers = ("$" if entity[n] is None else f"{entity[n]:.15E}" for n in range(1, 5))
            return f"IFCSWEPTDISKSOLID(#{entity[0]},{','.join(numbers)})"
        if entity.kind == "IFCRECTANGULARPYRAMID":
            return self._pyramid(entity)
        foot, tip = (
            self._add(f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{entity[2] * share:E})")
            for share in (1, 1e-3)
        )
        prism = f"{foot},#{entity[0]},{self._add('IFCDIRECTION((0.,0.,1.))')},{entity[1]:.15E}"
        if entity.kind == "IFCRIGHTCIRCULARCONE":
            return f"IFCEXTRUDEDAREASOLIDTAPERED({prism},{tip})"
        return f"IFCEXTRUDEDAREASOLID({prism})"

    def _pyramid(self, entity: Entity) -> str:
        x, y, height = entity[1], entity[2], entity[3]
        middle = self._add(f"IFCAXIS2PLACEMENT2D({self._point((x / 2, y / 2))},$)")
        foot, tip = (
            self._add(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,{middle},{x * share:E},{y * share:E})")
            for share in (1, 1e-3)
        )
        up = self._add("IFCDIRECTION((0.,0.,1.))")
        return f"IFCEXTRUDEDAREASOLIDTAPERED({foot},#{entity[0]},{up},{height:.15E},{tip})"

    def _redrawn(self, entity: Entity, shift: Shift) -> str | None:
        if self._tapered and tapers.is_ours(entity):
            shapes = self._tapered(entity)
            triangles = np.concatenate([shape.vertices[shape.faces] for shape in shapes])
            return self._brep(triangles / self._units.metres - shift)
        if entity.kind == "IFCINDEXEDPOLYCURVE":
            with contextlib.suppress(*FAULTS):
                if has_wide_arc(entity, self._units):
                    return self._divided(entity, shift)
        if entity.kind == "IFCCENTERLINEPROFILEDEF":
            # IfcOpenShell draws the plate twice as thick.
            with contextlib.suppress(Unsupported):
                return self._outlined([profiles.centre_line_outline(entity, self._units)], shift)
        if self._regions_of and entity.kind in _DERIVED:
            with contextlib.suppress(*FAULTS):
                if profiles.is_area(entity):
                    (region,) = self._regions_of(entity)
                    return self._outlined(region, shift)
        return None

    def _divided(self, curve: Entity, shift: Shift) -> str:
        kind = curve.one(0).kind
        corners = (points_of(curve, self._units, TOLERANCE_M) - shift).round(9)
        rows = corners[:, : 2 if kind.endswith("2D") else 3].tolist()
        listed = self._add(f"{kind}(({','.join(map(_numbers, rows))}))")
        return f"{curve.kind}({listed},$,$)"

    def _outlined(self, region: Region, shift: Shift) -> str:
        outlines = []
        for ring in region:
            corners = [self._point(corner) for corner in (ring - shift[:2]).tolist()]
            outlines.append(self._add(f"IFCPOLYLINE(({','.join([*corners, corners[0]])}))"))
        if holes := ",".join(outlines[1:]):
            return f"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outlines[0]},({holes}))"
        return f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outlines[0]})"

    def _brep(self, triangles: Floats) -> str:
        places, corners = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
        points = [self._point(place) for place in places.tolist()]
        faces = []
        for triangle in corners.reshape(-1, 3).tolist():
            loop = self._add(f"IFCPOLYLOOP(({','.join(points[n] for n in triangle)}))")
            bound = self._add(f"IFCFACEOUTERBOUND({loop},.T.)")
            faces.append(self._add(f"IFCFACE(({bound}))"))
        shell = self._add(f"IFCCLOSEDSHELL(({','.join(faces)}))")
        return f"IFCFACETEDBREP({shell})"

    def _placed(self, items: Sequence[Item]) -> str:
        mapped = []
        for entity, matrix, _ in items:
            *axes, place = matrix[:3].T.tolist()
            scales = [math.hypot(*axis) for axis in axes]
            x, y, z = (
                self._add(f"IFCDIRECTION({_numbers([part / scale for part in axis])})")
                for axis, scale in zip(axes, scales, strict=True)
            )
            origin = self._point([a - b for a, b in zip(place, self._shift, strict=True)])
            operator = self._add(
                "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM"
                f"({x},{y},{origin},{scales[0]:.15E},{z},{scales[1]:.15E},{scales[2]:.15E})"
            )
            inner = self._add(
                f"IFCSHAPEREPRESENTATION({self._context},'Body','Brep',(#{entity.id}))"
            )
            shared = self._add(f"IFCREPRESENTATIONMAP({self._origin},{inner})")
            mapped.append(self._add(f"IFCMAPPEDITEM({shared},{operator})"))
        return self._shape(mapped, "MappedRepresentation")

    def _shape(self, items: list[str], kind: str) -> str:
        body = self._add(
            f"IFCSHAPEREPRESENTATION({self._context},'Body','{kind}',({','.join(items)}))"
        )
        return self._add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")

    def _product(self, kind: str, placement: str, shape: str) -> str:
        last = "" if kind == "IFCOPENINGELEMENT" and self._file.schema.startswith("IFC2") else ",$"
        return self._add(f"{kind}({_NO_GUID},$,$,$,$,{placement},{shape},${last})")

    def _unit(self, kind: str, name: str, dimensions: str, factor: float) -> str:
        unit = self._add(f"IFCSIUNIT(*,.{kind}UNIT.,$,.{name}.)")
        if factor == 1:
            return unit
        measure = self._add(f"IFCMEASUREWITHUNIT(IFC{kind}MEASURE({factor:.15E}),{unit})")
        exponents = self._add(f"IFCDIMENSIONALEXPONENTS({dimensions})")
        return self._add(f"IFCCONVERSIONBASEDUNIT({exponents},.{kind}UNIT.,'given',{measure})")

    def _point(self, coordinates: Sequence[float]) -> str:
        return self._add(f"IFCCARTESIANPOINT({_numbers(coordinates)})")

    def _add(self, record: str) -> str:
        self._last += 1
        self._lines.append(f"#{self._last}={record};")
        return f"#{self._last}"
