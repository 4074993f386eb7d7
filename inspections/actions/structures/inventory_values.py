"""A structure's inventory data as named values, each of which a person or an import gave."""

from typing import Any

from inspections.exchange.inventory import particulars
from inspections.models import Structure

#: Its value is latitude, longitude and `faulty_position`, which only change together.
POSITION = "position"
_POSITION_FIELDS = ("latitude", "longitude", "faulty_position")
#: Begins the name of a custom field's value.
CUSTOM = "custom:"
_FIELDS = (
    "name",
    "scheme",
    "inventory_id",
    "state_code",
    "road",
    "chainage",
    "location",
    "spans",
    "material",
    "year_built",
    "deck_area_m2",
    "importance",
    "interval_months",
    *particulars.KEYS,
)

Values = dict[str, Any]


def custom_name(name: str) -> str:
    return f"{CUSTOM}{name.casefold()}"


def values_of(structure: Structure) -> Values:
    return {
        **{name: getattr(structure, name) for name in _FIELDS},
        POSITION: [getattr(structure, name) for name in _POSITION_FIELDS],
        **{custom_name(field["name"]): field for field in structure.custom_fields},
    }


def custom_twins(structure: Structure, name: str) -> dict[str, Any]:
    """Find the custom fields that hold this value, from before it had a field of its own."""
    found = {
        custom_name(field["name"]): particulars.in_custom_field(field["name"], field["value"])
        for field in (structure.custom_fields if name in particulars.KEYS else [])
    }
    return {custom: twin[1] for custom, twin in found.items() if twin and twin[0] == name}


def blank_values() -> Values:
    """Return the values of a structure of which nothing is known."""
    return values_of(Structure())


def set_value(structure: Structure, name: str, value: Any) -> list[str]:
    """Set it without saving, and return the fields that hold it. None removes a custom field."""
    if name == POSITION:
        structure.latitude, structure.longitude, structure.faulty_position = value
        return list(_POSITION_FIELDS)
    if name.startswith(CUSTOM):
        fields = {custom_name(field["name"]): field for field in structure.custom_fields}
        structure.custom_fields = [field for field in (fields | {name: value}).values() if field]
        return ["custom_fields"]
    setattr(structure, name, value)
    return [name]


def set_entered(structure: Structure, name: str, entered: bool) -> None:
    """Note, without saving, whether a person has given this value."""
    others = set(structure.entered) - {name}
    structure.entered = sorted(others | {name} if entered else others)


def mark_entered(structure: Structure, before: Values) -> None:
    """Note, without saving, that a person has given or cleared the values that now differ."""
    now = values_of(structure)
    changed = {name for name in before.keys() | now.keys() if before.get(name) != now.get(name)}
    structure.entered = sorted({*structure.entered, *changed})
