"""What a model says about one element: properties, quantities, materials and its source lines."""

import contextlib
from collections import deque
from dataclasses import dataclass, field
from typing import Any

from .step import FAULTS, Entity, StepFile
from .step_values import Typed, decode_bytes
from .units import project_units, symbol

MAX_SOURCE_LINES = 150
MAX_LINE_CHARACTERS = 1000
MAX_NESTED_PROPERTIES = 10_000
#: Which of its attributes lists the properties within it.
_COMPLEX = {"IFCCOMPLEXPROPERTY": 3, "IFCPHYSICALCOMPLEXQUANTITY": 2}


@dataclass(frozen=True)
class Value:
    name: str
    value: str | float | bool | None
    unit: str = ""


@dataclass(frozen=True)
class ValueSet:
    name: str
    values: list[Value]
    #: Whether it comes from the element's type.
    inherited: bool = False


@dataclass(frozen=True)
class SourceLine:
    line: int
    text: str


@dataclass
class Details:
    description: str
    object_type: str
    type_name: str = ""
    properties: list[ValueSet] = field(default_factory=list)
    quantities: list[ValueSet] = field(default_factory=list)
    #: With the thickness, for the layers of a set.
    materials: list[Value] = field(default_factory=list)
    source: list[SourceLine] = field(default_factory=list)
    source_complete: bool = True


def describe(file: StepFile, step_id: int) -> Details:
    element, reader = file[step_id], ValueReader(file)
    details = Details(element.label(3), element.label(4))
    relations = [user for user in file.users_of(element) if user.kind.startswith("IFCREL")]
    # In these relations, what is being attached is the last reference.
    attached = [(relation.kind, relation.children()[-1]) for relation in relations]
    types = [target for kind, target in attached if kind == "IFCRELDEFINESBYTYPE"]
    sets = [
        (definition, False)
        for relation in relations
        if relation.kind == "IFCRELDEFINESBYPROPERTIES"
        for definition in relation.children()
    ]
    for kind in types:
        details.type_name = kind.label(2)
        sets += [(definition, True) for definition in kind.many(5)]
        attached += [(user.kind, user.children()[-1]) for user in file.users_of(kind)]
    for definition, inherited in sets:
        if definition.kind in ("IFCPROPERTYSET", "IFCELEMENTQUANTITY"):
            quantities = definition.kind == "IFCELEMENTQUANTITY"
            values = reader.values(definition.many(5 if quantities else 4))
            target = details.quantities if quantities else details.properties
            target.append(ValueSet(definition.label(2), values, inherited))
    for material in [target for kind, target in attached if kind == "IFCRELASSOCIATESMATERIAL"][:1]:
        with contextlib.suppress(*FAULTS):
            details.materials = reader.materials(material)
    details.source, details.source_complete = _source(element, relations)
    return details


class ValueReader:
    def __init__(self, file: StepFile) -> None:
        self._units = project_units(file)

    def values(self, entities: list[Entity], prefix: str = "") -> list[Value]:
        values = []
        for entity in entities:
            simple = []
            with contextlib.suppress(*FAULTS):
                simple = _simple_properties(entity, prefix)
            for name, inner in simple:
                with contextlib.suppress(*FAULTS):
                    values.append(self._value(name, inner))
        return values

    def _value(self, name: str, entity: Entity) -> Value:
        if entity.kind.startswith("IFCQUANTITY"):
            measure = entity.kind.removeprefix("IFCQUANTITY").replace("WEIGHT", "MASS")
            return Value(name, _plain(entity[3]), self._unit(entity.optional(2), measure))
        given, unit = entity.values[2], None
        if entity.kind == "IFCPROPERTYBOUNDEDVALUE":
            low, high = ("…" if entity[n] is None else _plain([entity[n]]) for n in (3, 2))
            shown, given, unit = f"{low} to {high}", given or entity.values[3], entity.optional(4)
        elif entity.kind == "IFCPROPERTYTABLEVALUE":
            pairs = zip(entity[2] or [], entity[3] or [], strict=False)
            return Value(name, "; ".join(f"{_plain([a])}: {_plain([b])}" for a, b in pairs))
        elif entity.kind == "IFCPROPERTYREFERENCEVALUE":
            return Value(name, entity.one(3).label(0) if entity[3] else None)
        else:
            shown = _plain(given)
            unit = entity.optional(3) if entity.kind != "IFCPROPERTYENUMERATEDVALUE" else None
        first = given[0] if type(given) is list and given else given
        measure = first.kind if isinstance(first, Typed) else ""
        for word in ("IFC", "POSITIVE", "NONNEGATIVE"):
            measure = measure.removeprefix(word)
        return Value(name, shown, self._unit(unit, measure.removesuffix("MEASURE")))

    def _unit(self, own: Entity | None, measure: str) -> str:
        unit = own or self._units.get(f"{measure}UNIT")
        return symbol(unit) if unit else ""

    def materials(self, entity: Entity) -> list[Value]:
        if entity.kind == "IFCMATERIAL":
            return [Value(entity.label(0), None)]
        inner = [child for child in entity.children() if child.kind.startswith("IFCMATERIAL")]
        found = [material for child in inner for material in self.materials(child)]
        if entity.kind.startswith("IFCMATERIALLAYER") and type(entity[1]) is float:
            return [Value(found[0].name if found else "", entity[1], self._unit(None, "LENGTH"))]
        return found


def _simple_properties(entity: Entity, prefix: str) -> list[tuple[str, Entity]]:
    """Return the property itself, or those within a complex one, each with its full name."""
    found, waiting = [], [(prefix, entity)]
    for _count in range(MAX_NESTED_PROPERTIES):
        prefix, latest = waiting.pop()
        name = prefix + latest.label(0)
        if latest.kind not in _COMPLEX:
            found.append((name, latest))
        elif len(prefix) < 300:
            inner = latest.many(_COMPLEX[latest.kind])
            waiting += [(f"{name} / ", part) for part in reversed(inner)]
        if not waiting:
            return found
    raise ValueError(f"#{entity.id} holds too many properties, or itself")


def _plain(value: Any) -> Any:
    """Without its type. A list becomes one text."""
    if isinstance(value, Typed):
        return _plain(value.value)
    if type(value) is list:
        parts = (_plain(part) for part in value)
        return ", ".join(f"{part:.10g}" if type(part) is float else str(part) for part in parts)
    if type(value) is float and not abs(value) < float("inf"):
        return str(value)
    return value.decode("latin-1")[:200] if type(value) is bytes else value


def _source(element: Entity, relations: list[Entity]) -> tuple[list[SourceLine], bool]:
    """The element's line, the lines that it rests on, nearest first, and its relations."""
    found, waiting = {element.row: element}, deque([element])
    room = MAX_SOURCE_LINES - min(len(relations), 30)
    while waiting and len(found) <= room:
        for child in waiting.popleft().children():
            if child.row not in found and child.kind != "IFCOWNERHISTORY":
                found[child.row] = child
                waiting.append(child)
    lines = []
    for entity in [*list(found.values())[:room], *relations[:30]]:
        text = decode_bytes(entity.text[: 4 * MAX_LINE_CHARACTERS]).strip()
        if len(text) > MAX_LINE_CHARACTERS:
            text = text[:MAX_LINE_CHARACTERS] + " …"
        lines.append(SourceLine(entity.file.line_of(entity.row), text))
    return lines, len(found) <= room and len(relations) <= 30
