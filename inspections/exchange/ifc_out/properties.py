"""Values as properties and quantities, with their units."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from inspections.exchange import native_format
from inspections.ifc.step_values import Ref, Typed

from .records import Records

Json = dict[str, Any]

#: By dimension: its measure, its unit type, its SI unit and that unit's power of length.
_LENGTH, _AREA, _VOLUME, _ANGLE = (
    ("IFCLENGTHMEASURE", "LENGTHUNIT", "METRE", 1),
    ("IFCAREAMEASURE", "AREAUNIT", "SQUARE_METRE", 2),
    ("IFCVOLUMEMEASURE", "VOLUMEUNIT", "CUBIC_METRE", 3),
    ("IFCPLANEANGLEMEASURE", "PLANEANGLEUNIT", "RADIAN", 0),
)
_SI = {
    f"{letter}m{power}": (dimension, prefix)
    for power, dimension in (("", _LENGTH), ("²", _AREA), ("³", _VOLUME))
    for letter, prefix in (("", None), ("c", "CENTI"), ("m", "MILLI"))
}
_QUANTITIES = {
    "length_m": ("Length", "Length", "m"),
    "depth_m": ("Depth", "Length", "m"),
    "area_m2": ("Area", "Area", "m²"),
    "volume_m3": ("LostVolume", "Volume", "m³"),
    "exposed_bars_m": ("ExposedBars", "Length", "m"),
}
_CONVERTED = {
    "in": (_LENGTH, 0.0254),
    "ft": (_LENGTH, 0.3048),
    "ft²": (_AREA, 0.09290304),
    "ft³": (_VOLUME, 0.028316846592),
    "l": (_VOLUME, 0.001),
    "°": (_ANGLE, math.pi / 180),
}


def typed(value: Any) -> Typed:
    kinds = {bool: "IFCBOOLEAN", int: "IFCINTEGER", float: "IFCREAL", str: "IFCTEXT"}
    return Typed(kinds[type(value)], value)


class Properties:
    def __init__(self, records: Records) -> None:
        self._records = records

    def single(
        self, name: str, value: Typed | None, note: str | None = None, unit: Ref | None = None
    ) -> Ref:
        # IFC4X3 renamed the second attribute.
        second = self._records.schema.attributes("IFCPROPERTYSINGLEVALUE")[1].name
        return self._records.shared(
            "IfcPropertySingleValue", Name=name, NominalValue=value, Unit=unit, **{second: note}
        )

    def exact(self, values: Json) -> list[Ref]:
        """As `exchange.ifc_in.native` reads them back."""
        found = []
        for key, value in values.items():
            name = native_format.property_name(key)
            if isinstance(value, list | dict):
                text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
                found.append(self.single(name, typed(text), native_format.JSON))
            else:
                found.append(self.single(name, None if value is None else typed(value)))
        return found

    def measured(self, name: str, value: Any, symbol: str, note: str | None = None) -> Ref:
        """With a unit of its own, whatever the file's are."""
        measure, unit = self._unit(symbol)
        if value is None:
            return self.single(name, None, note)
        plain = measure is None or isinstance(value, bool | str)
        return self.single(name, typed(value) if plain else Typed(measure or "", value), note, unit)

    def measurements(self, measurements: list[Json]) -> Iterator[tuple[str, list[Ref]]]:
        """Each set with its name. A property's description keeps its place and its own name."""
        sets, seen = defaultdict(list), Counter[tuple[str, str]]()
        for number, one in enumerate(measurements, 1):
            name = one["name"]
            while seen[one["set"], name]:
                seen[one["set"], one["name"]] += 1
                name = f"{one['name']} ({seen[one['set'], one['name']]})"
            seen[one["set"], name] = 1
            note = f"{number}: {one['name']}"
            sets[one["set"]].append(self.measured(name, one["value"], one["unit"], note))
        for name, properties in sets.items():
            yield (
                f"{native_format.MEASUREMENTS}: {name}" if name else native_format.MEASUREMENTS,
                properties,
            )

    def quantities(self, quantities: Json) -> list[Ref]:
        return [
            self._records.add(
                f"IfcQuantity{kind}",
                Name=name,
                Unit=self._unit(symbol)[1],
                **{f"{kind}Value": quantities[key]},
            )
            for key, (name, kind, symbol) in _QUANTITIES.items()
            if quantities.get(key) is not None
        ]

    def _unit(self, symbol: str) -> tuple[str | None, Ref | None]:
        shared = self._records.shared
        if not symbol:
            return None, None
        if symbol in _SI:
            (measure, kind, name, _power), prefix = _SI[symbol]
            return measure, shared("IfcSIUnit", UnitType=kind, Prefix=prefix, Name=name)
        if symbol not in _CONVERTED:
            plain = {"Dimensions": self._powers(0), "UnitType": "USERDEFINED", "Name": symbol}
            return None, shared("IfcContextDependentUnit", **plain)
        (measure, kind, name, power), size = _CONVERTED[symbol]
        base = shared("IfcSIUnit", UnitType=kind, Name=name)
        factor = shared(
            "IfcMeasureWithUnit", ValueComponent=Typed(measure, size), UnitComponent=base
        )
        return measure, shared(
            "IfcConversionBasedUnit",
            Dimensions=self._powers(power),
            UnitType=kind,
            Name=native_format.UNIT_NAMES[symbol],
            ConversionFactor=factor,
        )

    def _powers(self, length: int) -> Ref:
        names = [one.name for one in self._records.schema.attributes("IFCDIMENSIONALEXPONENTS")]
        powers = {**dict.fromkeys(names, 0), "LengthExponent": length}
        return self._records.shared("IfcDimensionalExponents", **powers)
