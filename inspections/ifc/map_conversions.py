"""The records in which a file gives its place on the map, read as they stand.

IFC4 has IfcMapConversion. IFC4X3 adds a scaled one, and IfcRigidOperation. IFC2X3 has neither, so
its exporters write the same values into property sets of the site or the project.
"""

import contextlib
import math
import re
from dataclasses import dataclass
from typing import Any

from inspections.messages import Message, gettext_noop

from .step import FAULTS, Entity, StepFile
from .step_values import Typed
from .units import factor_of

#: What map coordinates may be in, as metres.
MAP_UNITS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "US ft": 1200 / 3937}

_OPERATIONS = "IFCMAPCONVERSION(SCALED)?|IFCRIGIDOPERATION"
#: These patterns are for names in lower case, with their letters alone.
_SET_NAME = re.compile(r"(?:e?pset)?(mapconversion|projectedcrs)")
_UNIT_NAMES = {
    r"m|met(re|er)s?": "m",
    r"mm|millimet(re|er)s?": "mm",
    r"cm|centimet(re|er)s?": "cm",
    r"ft|f(oo|ee)t": "ft",
    r"ftus|us(survey)?(ft|f(oo|ee)t)": "US ft",
}

_UNREADABLE = gettext_noop(
    "The model's place on the map (%(record)s) lacks a number or cannot be read, and is not used."
)
_IN_DEGREES = gettext_noop(
    "The model's place on the map (%(record)s) is in degrees, and is not used. "
    "Export it with projected coordinates."
)
_MISNAMED_UNIT = gettext_noop(
    "Repaired: the model's map unit is named %(name)s but measures %(metres).6g m. "
    "That size was not used."
)


@dataclass(frozen=True)
class MapConversion:
    #: East, north and height, in the map's unit.
    origin: tuple[float, float, float]
    #: From east to the model's X axis, anticlockwise, in radians.
    turn: float
    #: Along the model's X, Y and Z. They may include the change of unit.
    scales: tuple[float, float, float]
    #: Metres in the map's unit, if the file names one.
    unit_m: float | None
    #: Whether its map has an EPSG code, and so is no site grid.
    names_a_map: bool

    def __post_init__(self) -> None:
        if not all(map(math.isfinite, (*self.origin, self.turn, *self.scales))):
            raise ValueError("A number is not finite.")


def read_map_conversions(file: StepFile) -> tuple[list[MapConversion], list[Message]]:
    """Return the file's conversions, and what is amiss with them."""
    conversions: list[MapConversion] = []
    faults: list[Message] = []
    for operation in file.all(_OPERATIONS):
        record = {"record": f"#{operation.id}"}
        try:
            if _is_in_degrees(operation):
                faults.append(Message(_IN_DEGREES, record))
            else:
                conversions.append(_from_operation(operation, faults))
        except FAULTS:
            faults.append(Message(_UNREADABLE, record))
    sets = [(kind, definition) for _relation, kind, definition in map_property_sets(file)]
    crs = next((definition for kind, definition in sets if kind == "projectedcrs"), None)
    for definition in (definition for kind, definition in sets if kind == "mapconversion"):
        try:
            conversions.append(_from_properties(definition, crs, faults))
        except FAULTS:
            faults.append(Message(_UNREADABLE, {"record": f"#{definition.id}"}))
    # The plan's context, or the project beside the site, often repeats the same values.
    unique_faults = {fault.text(): fault for fault in faults}
    return list(dict.fromkeys(conversions)), list(unique_faults.values())


def map_property_sets(file: StepFile) -> list[tuple[Entity, str, Entity]]:
    """Return each property set about the map: its relation, its kind, and the set itself."""
    found = []
    for row in file.referring_to(file.is_kind("IFCSITE|IFCPROJECT")).tolist():
        relation = file.at(row)
        if relation.kind == "IFCRELDEFINESBYPROPERTIES":
            with contextlib.suppress(*FAULTS):
                for definition in relation.many(5):
                    if name := _SET_NAME.fullmatch(_letters(definition.label(2))):
                        found.append((relation, name[1], definition))
    return found


def _is_in_degrees(operation: Entity) -> bool:
    first = operation.values[2]
    return type(first) is Typed and "ANGLE" in first.kind


def _from_operation(operation: Entity, faults: list[Message]) -> MapConversion:
    crs = next(iter(operation.many(1)), None)
    units = [child for child in crs.children() if child.kind.endswith("UNIT")] if crs else []
    unit = next((unit for unit in units if unit.label(1) == "LENGTHUNIT"), None)
    scale = _number(operation[7], 1.0) or 1.0
    x, y, z = (scale * (_number(operation[n], 1.0) or 1.0) for n in (8, 9, 10))
    return MapConversion(
        origin=(_number(operation[2], 0.0), _number(operation[3], 0.0), _number(operation[4], 0.0)),
        turn=_turn(operation[5], operation[6]),
        # A projection's scale does not hold for heights. Only the scaled conversion has its own.
        scales=(x, y, z if operation.kind == "IFCMAPCONVERSIONSCALED" else 1.0),
        unit_m=_size_of(unit, faults) if unit else None,
        names_a_map=crs is not None and _has_code(crs.label(0)),
    )


def _from_properties(
    definition: Entity, crs: Entity | None, faults: list[Message]
) -> MapConversion:
    properties = _properties(definition)
    values = {name: entity[2] for name, entity in properties.items()}
    of_map = {name: entity[2] for name, entity in _properties(crs).items()} if crs else {}
    east = properties.get("eastings") or properties["easting"]
    north = properties.get("northings") or properties["northing"]
    unit = east.optional(3)
    scale = _number(values.get("scale"), 1.0) or 1.0
    return MapConversion(
        origin=(_number(east[2]), _number(north[2]), _number(values.get("orthogonalheight"), 0.0)),
        turn=_turn(values.get("xaxisabscissa"), values.get("xaxisordinate")),
        scales=(scale, scale, 1.0),
        unit_m=_size_of(unit, faults) if unit else _size_named(str(of_map.get("mapunit"))),
        names_a_map=_has_code(f"{of_map.get('name')} {values.get('targetcrs')}"),
    )


def _properties(definition: Entity) -> dict[str, Entity]:
    return {_letters(entity.label(0)): entity for entity in definition.many(4)}


def _size_of(unit: Entity, faults: list[Message]) -> float | None:
    """Return a unit's size in metres. Where its name and its factor disagree, the name counts."""
    size = factor_of(unit)
    named = None if unit.kind == "IFCSIUNIT" else _size_named(unit.label(2))
    if named and not math.isclose(named, size, rel_tol=0.01):
        faults.append(Message(_MISNAMED_UNIT, {"name": unit.label(2)[:40], "metres": size}))
        return named
    return size if 0 < size < math.inf else None


def _size_named(name: str) -> float | None:
    names = (unit for pattern, unit in _UNIT_NAMES.items() if re.fullmatch(pattern, _letters(name)))
    return MAP_UNITS.get(next(names, ""))


def _turn(abscissa: Any, ordinate: Any) -> float:
    return math.atan2(_number(ordinate, 0.0), _number(abscissa, 1.0))


def _number(value: Any, default: float | None = None) -> float:
    """Return a value as a number, also if it was typed into a text property."""
    if value in (None, "") and default is not None:
        return default
    return float(value.replace(",", ".") if isinstance(value, str) else value)


def _has_code(name: str) -> bool:
    return bool(re.search(r"(?i)EPSG\W*\d{4}", name))


def _letters(name: str) -> str:
    return re.sub(r"[^a-z]", "", name.lower())
