"""List the elements that have a body, and break each into placed items."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from inspections.geometry.meshes import Colour, Floats

from . import notes
from .defects import shows_damage
from .frame_arrays import operator_reader, origin_reader
from .frames import IDENTITY
from .names import class_name
from .relations import Relations
from .step import FAULTS, Entity, StepFile
from .styles import Styles

_BODY_LABELS = ("body", "facetation", "body-fallback")
_OTHER_LABELS = {
    "axis",
    "footprint",
    "box",
    "annotation",
    "profile",
    "cog",
    "clearance",
    "lighting",
}
_BODY_TYPES = re.compile(
    r"(?i)(advanced)?(sweptsolid|brep|surface(3d)?)|csg|clipping|tessellation|surfacemodel"
    r"|solidmodel|mappedrepresentation|sectionedspine|sectionedsurface|geometricset|boundingbox|voxel|"
)
#: Items that have no surface, and so nothing to draw.
_LINEWORK = re.compile(
    r"IFC(\w*CURVE(2D|3D|SET|WITHKNOTS|BYDISTANCES)?|\w*SEGMENT(2D)?|POLYLINE|LINE|CIRCLE|ELLIPSE"
    r"|CLOTHOID|\w*SPIRAL|\w*POINT\w*|TEXT\w+|ANNOTATION\w+|BOUNDINGBOX|\w*EDGE\w*|VERTEX\w*|LIGHT\w+"
    r"|AXIS\w+|DIRECTION|VECTOR|PATH|STYLEDITEM|PLANAR(BOX|EXTENT))"
)
_VOIDS = ("IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE", "IFCVOIDINGFEATURE")
_MAX_ITEMS = 200_000


class Item(NamedTuple):
    """A solid or surface, and where it is within its element, in the file's units."""

    entity: Entity
    matrix: Floats
    colour: Colour | None


@dataclass(frozen=True)  # With slots, it takes several times as long to leave a pool's process.
class Identity:
    step_id: int
    global_id: str
    ifc_class: str
    name: str

    def __str__(self) -> str:
        return f"{self.name or self.ifc_class} (#{self.step_id})"


def identify(product: Entity) -> Identity:
    try:
        global_id, name = product.label(0).strip()[:64], product.label(2)[:255]
    except FAULTS:
        global_id = name = ""
    return Identity(product.id, global_id or f"#{product.id}", class_name(product.kind), name)


def is_type(product: Entity) -> bool:
    return product.kind.endswith(("TYPE", "STYLE", "TYPEPRODUCT"))


@functools.cache
def _is_linework(kind: str) -> bool:
    return bool(_LINEWORK.fullmatch(kind))


def _representations(shape: Entity) -> list[Entity]:
    """Where the index shows only what belongs there, the record need not be parsed."""
    children = shape.children()
    is_plain = len(children) == 1 and children[0].kind == "IFCSHAPEREPRESENTATION"
    return children if is_plain else shape.many(2)


def _map_and_operator(mapped: Entity) -> tuple[Entity, Entity | None]:
    children = mapped.children()
    if len(children) == 2 and children[0].kind == "IFCREPRESENTATIONMAP":
        return children[0], children[1]
    return mapped.one(0), mapped.optional(1)


class Products:
    def __init__(self, file: StepFile, relations: Relations, styles: Styles) -> None:
        self._file, self._relations, self._styles = file, relations, styles
        self._mapped = functools.lru_cache(5000)(self._read_map)
        self._axis_frame, self._operator_frame = origin_reader(file), operator_reader(file)

    def rows(self) -> list[int]:
        """Everything with a representation, apart from what is only cut out of something else."""
        file = self._file
        rows = file.referring_to(file.is_kind("IFCPRODUCT(DEFINITIONSHAPE|REPRESENTATION)"))
        never = file.is_kind("|".join([*_VOIDS, "IFCSHAPEASPECT", r"IFCALIGNMENT\w*"]))
        if not len(rows):
            # A library of types, such as a maker's bearings, has shapes but places none of them.
            rows = file.referring_to(file.is_kind("IFCREPRESENTATIONMAP"))
            never = ~file.is_kind(r"\w+(TYPE|STYLE|TYPEPRODUCT)")
            for row in rows[~never[rows]].tolist():
                file.notes.add(notes.ONLY_TYPES, str(row))
        return [row for row in rows[~never[rows]].tolist() if row not in self._relations.hosts]

    def items(self, product: Entity) -> list[Item]:
        """Empty for what has only an axis or the like. Raises if the body is broken."""
        if is_type(product):
            return [item for shared in product.many(6) for item in self._mapped(shared)]
        if product.kind.endswith("VOXELDATA"):  # Values on the grid of another product.
            return []
        by_label: dict[str, list[Entity]] = {}
        versions = _representations(product.one(6))
        if len(versions) > 1:  # The body as built comes before a damaged one.
            versions.sort(key=shows_damage)
        for representation in versions:
            by_label.setdefault(representation.label(1).lower(), []).append(representation)
        unknown = [label for label in by_label if label not in (*_BODY_LABELS, *_OTHER_LABELS)]
        for label in (*_BODY_LABELS, *unknown):
            listed = by_label.get(label, [])
            # Another context holds another version of the same body, not more of it.
            chosen = [other for other in listed if other[0] == listed[0][0]]
            if items := [item for part in chosen for item in self._items_of(part)]:
                if label not in (
                    *_BODY_LABELS,
                    "",
                    "reference",
                    "surface",
                ) or not _BODY_TYPES.fullmatch(chosen[0].label(2)):
                    self._file.notes.add(notes.NOT_STANDARD_LABEL, f"#{product.id}")
                return items
        if not by_label and product.one(6)[2]:
            raise LookupError("Its representations are missing.")
        return []

    def _items_of(self, representation: Entity) -> Iterator[Item]:
        entities = representation.many(3)
        if type(representation[3]) is list and len(entities) < len(representation[3]):
            if not entities:
                raise LookupError("Its items are missing.")
            self._file.notes.add(notes.PARTLY_DRAWN, f"#{representation.id}")
        for entity in entities:
            colour = self._styles.of_item(entity)
            if entity.kind == "IFCMAPPEDITEM":
                shared, operator = _map_and_operator(entity)
                target = self._operator_frame(operator)
                for item in self._mapped(shared):
                    yield Item(item.entity, target @ item.matrix, item.colour or colour)
            elif entity.kind == "IFCGEOMETRICSET":
                yield from (
                    Item(e, IDENTITY, colour) for e in entity.many(0) if not _is_linework(e.kind)
                )
            elif not _is_linework(entity.kind):
                yield Item(entity, IDENTITY, colour)

    def _read_map(self, shared: Entity) -> list[Item]:
        origin, items = self._axis_frame(shared.optional(0)), []
        for item in self._items_of(shared.one(1)):
            items.append(Item(item.entity, origin @ item.matrix, item.colour))
            if len(items) > _MAX_ITEMS:
                raise OverflowError("Shared shapes are nested without bound.")
        return items
