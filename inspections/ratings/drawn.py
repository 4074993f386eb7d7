"""Read sizes off a finding's shapes, and keep the measurements that were taken from them true."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

Json = dict[str, Any]

#: The set of the measurements that were taken from the shapes.
DRAWN = "Drawn"
#: By a measurement's name: its quantity, its unit, and how many of that make the quantity's unit.
_TAKEN_FROM = {
    "Length": ("length_m", "m", 1),
    "Area": ("area_m2", "m²", 1),
    "Depth": ("depth_m", "mm", 1000),
    "Volume": ("volume_m3", "l", 1000),
}
#: They are rounded to three digits.
_ROUNDING = 0.0051


def across_mm(shapes: Sequence[Mapping[str, Any]]) -> float | None:
    """Return how far across the widest outline or hole is."""
    spans_m = [shape["diameter_m"] for shape in shapes if shape["kind"] == "hole"]
    for shape in shapes:
        if shape["kind"] in ("area", "spall"):
            pairs = combinations(shape["points"], 2)
            spans_m.append(max((math.dist(*pair) for pair in pairs), default=0))
    return round(1000 * max(spans_m), 3) if spans_m else None


def _taken(name: str, quantities: Json | None, set_name: str) -> Json | None:
    quantity, unit, factor = _TAKEN_FROM[name]
    if not (amount := (quantities or {}).get(quantity)):
        return None
    value = float(f"{amount * factor:.3g}")
    whole_or_not = int(value) if value.is_integer() else value
    return {"name": name, "value": whole_or_not, "unit": unit, "set": set_name}


def is_taken_from(measurement: Json, quantities: Json | None, set_name: str) -> bool:
    if measurement.get("set") != set_name or measurement["name"] not in _TAKEN_FROM:
        return False
    quantity, unit, factor = _TAKEN_FROM[measurement["name"]]
    amount = (quantities or {}).get(quantity)
    is_comparable = measurement["unit"] == unit and type(measurement["value"]) in (int, float)
    if not amount or not is_comparable:
        return False
    return math.isclose(measurement["value"], amount * factor, rel_tol=_ROUNDING)


def following(
    measurements: Sequence[Json],
    waiting: Sequence[str],
    before: Json | None,
    after: Json | None,
    set_name: str = DRAWN,
) -> tuple[list[Json], list[str]]:
    """Return the measurements as they are once the shapes' quantities have changed.

    One that a person has overwritten stays. One that the shapes no longer give is left out, and
    its name is returned as waiting, so that it comes back with its shape.
    """
    rows, still_waiting = [], []
    for measurement in measurements:
        was_true, is_true = (is_taken_from(measurement, of, set_name) for of in (before, after))
        if is_true or not was_true:
            rows.append(measurement)
        elif renewed := _taken(measurement["name"], after, set_name):
            rows.append({**measurement, **renewed})
        else:
            still_waiting.append(measurement["name"])
    present = {row["name"] for row in measurements if row.get("set") == set_name}
    for name in (name for name in waiting if name not in present):
        if renewed := _taken(name, after, set_name):
            rows.append(renewed)
        else:
            still_waiting.append(name)
    return rows, still_waiting
