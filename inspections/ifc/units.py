"""A file's units."""

import contextlib
import math
from dataclasses import dataclass

from . import notes
from .step import FAULTS, Entity, StepFile

_PREFIXES = {
    "GIGA": ("G", 1e9),
    "MEGA": ("M", 1e6),
    "KILO": ("k", 1e3),
    "HECTO": ("h", 1e2),
    "DECA": ("da", 1e1),
    "DECI": ("d", 1e-1),
    "CENTI": ("c", 1e-2),
    "MILLI": ("m", 1e-3),
    "MICRO": ("µ", 1e-6),
    "NANO": ("n", 1e-9),
}
_SYMBOLS = {
    "METRE": "m",
    "SQUARE_METRE": "m²",
    "CUBIC_METRE": "m³",
    "GRAM": "g",
    "SECOND": "s",
    "RADIAN": "rad",
    "NEWTON": "N",
    "PASCAL": "Pa",
    "DEGREE_CELSIUS": "°C",
    "KELVIN": "K",
}
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Units:
    #: Metres in one of the file's lengths, and radians in one of its angles.
    metres: float
    radians: float


def project_units(file: StepFile) -> dict[str, Entity]:
    """The project's units by type, such as LENGTHUNIT. Libraries in the file may have others."""
    assignments = [
        *(child for project in file.all("IFCPROJECT") for child in project.children()),
        *file.all("IFCUNITASSIGNMENT"),
    ]
    chosen = next((entity for entity in assignments if entity.kind == "IFCUNITASSIGNMENT"), None)
    return {unit.label(1): unit for unit in reversed(chosen.many(0))} if chosen else {}


def read_units(file: StepFile) -> Units:
    factors = {}
    for kind, unit in project_units(file).items():
        with contextlib.suppress(*FAULTS):
            if 0 < (factor := factor_of(unit)) < math.inf:
                factors[kind] = factor
    if "LENGTHUNIT" not in factors:
        file.notes.add(notes.NO_UNIT)
    return Units(factors.get("LENGTHUNIT", 1.0), factors.get("PLANEANGLEUNIT", 1.0))


def factor_of(unit: Entity) -> float:
    if unit.kind == "IFCSIUNIT":
        return _PREFIXES[unit[2]][1] if unit[2] else 1.0
    measure = unit.one(3)
    return measure[0] * factor_of(measure.one(1))


def symbol(unit: Entity) -> str:
    if unit.kind == "IFCSIUNIT":
        name = unit.label(3)
        return _PREFIXES.get(unit.label(2), ("",))[0] + _SYMBOLS.get(name, name.lower())
    if unit.kind == "IFCDERIVEDUNIT":
        return "·".join(
            symbol(part.one(0)) + ("" if part[1] == 1 else f"{part[1]:.0f}".translate(_POWERS))
            for part in unit.many(0)
        )
    return unit.label(0) if unit.kind == "IFCMONETARYUNIT" else unit.label(2).lower()
