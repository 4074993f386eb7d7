"""List the measurements for each kind of damage, after SeeBridge's table 6, and their units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from inspections.messages import Message, gettext_noop
from inspections.text_normalisation import fold

#: Each unit's quantity, and its size in the first unit of that quantity.
UNITS: dict[str, tuple[str, float]] = {
    "mm": ("length", 1),
    "cm": ("length", 10),
    "m": ("length", 1000),
    "in": ("length", 25.4),
    "ft": ("length", 304.8),
    "m²": ("area", 1),
    "cm²": ("area", 1e-4),
    "mm²": ("area", 1e-6),
    "ft²": ("area", 0.09290304),
    "m³": ("volume", 1),
    "l": ("volume", 1e-3),
    "cm³": ("volume", 1e-6),
    "ft³": ("volume", 0.028316846592),
    "°": ("angle", 1),
    "%": ("share", 1),
    "pcs": ("count", 1),
}
_SPELLINGS = {"inch": "in", '"': "in", "feet": "ft", "deg": "°", "sf": "ft²", "stk": "pcs"}


def unit_called(text: str) -> str | None:
    name = text.strip().lower().replace("^", "").replace("2", "²").replace("3", "³")
    return name if name in UNITS else _SPELLINGS.get(name)


@dataclass(frozen=True)
class Offer:
    """It asks for a number if it has a unit, for a choice if it has any, else for yes or no."""

    name: str
    unit: str = ""
    choices: Sequence[str] = ()


_WIDTH, _DEPTH, _DIAMETER = "Width", "Depth", "Diameter"
_PRESTRESSED = "Prestressed concrete"
_ZONES = (Offer("Area of high flexure"), Offer("Area of high shear"))
_STEEL, _AGGREGATE = Offer("Exposed reinforcement"), Offer("Coarse aggregate exposed")

#: By kind of damage: its label, and what is measured on it.
OFFERS: dict[str, tuple[str, Sequence[Offer]]] = {
    "crack": (
        gettext_noop("Crack"),
        (
            Offer(_WIDTH, "mm"),
            Offer("Length", "m"),
            Offer("Angle to the support", "°"),
            Offer("Dropping down"),
            Offer("Going up"),
            *_ZONES,
            Offer("Close to support"),
            Offer(_PRESTRESSED),
        ),
    ),
    "spall": (
        gettext_noop("Spalling, exposed bars or corrosion"),
        (
            Offer(_DIAMETER, "cm"),
            Offer(_DEPTH, "mm"),
            Offer("Area", "m²"),
            Offer("Shear link visible"),
            Offer("Main bar visible"),
            Offer("General corrosion"),
            Offer("Pitting corrosion"),
        ),
    ),
    "delamination": (
        gettext_noop("Delamination"),
        (Offer("Area", "m²"), Offer("Crack width", "mm"), Offer("Rust staining"), *_ZONES),
    ),
    "freeze-thaw": (
        gettext_noop("Freeze-thaw"),
        (Offer("Accompanied by other defects"), Offer("Other defects structurally relevant")),
    ),
    "efflorescence": (
        gettext_noop("Efflorescence"),
        (Offer("Severity", choices=("Slight", "Minor", "Major")), Offer("Peeling"), _STEEL),
    ),
    "scaling": (gettext_noop("Scaling"), (Offer(_DEPTH, "mm"), _AGGREGATE, _STEEL)),
    "abrasion": (gettext_noop("Abrasion or wear"), (_AGGREGATE, _STEEL)),
}

#: The names, sets, choices and units that we store. They are shown in the reader's language.
WORDS = [
    *dict.fromkeys(
        word
        for _label, offers in OFFERS.values()
        for offer in offers
        for word in (offer.name, *offer.choices)
    ),
    "Crack length",
    "Volume",
    "Drawn",
    "pcs",
]


@dataclass(frozen=True)
class Readings:
    """A finding's measurements, each `{name, value, unit, set}`, and its kind of damage."""

    kind: str
    measurements: Sequence[Mapping[str, Any]]

    def millimetres(self, name: str) -> float | None:
        """Return the largest length of that name in any set."""
        lengths = [
            round(measurement["value"] * UNITS[measurement["unit"]][1], 6)
            for measurement in self._named(name)
            if type(measurement["value"]) in (int, float)
            and UNITS.get(measurement["unit"], "?")[0] == "length"
        ]
        return max(lengths, default=None)

    @property
    def crack_width(self) -> float | None:
        return self.millimetres(_WIDTH if self.kind == "crack" else "Crack width")

    @property
    def spall_size(self) -> tuple[float | None, float | None]:
        """Return a spall's depth and diameter, in millimetres."""
        if self.kind != "spall":
            return None, None
        return self.millimetres(_DEPTH), self.millimetres(_DIAMETER)

    @property
    def prestressed(self) -> bool:
        return any(measurement["value"] is True for measurement in self._named(_PRESTRESSED))

    def _named(self, name: str) -> list[Mapping[str, Any]]:
        return [
            measurement
            for measurement in self.measurements
            if fold(measurement["name"]) == fold(name)
        ]


def grade(readings: Readings) -> tuple[int, Message] | None:
    """Return how many of SeeBridge's limits the damage passes, from 0 to 3."""
    if (width := readings.crack_width) is not None:
        text = gettext_noop("A crack of %(mm)g mm, against the limits 0.3, 1 and 2 mm.")
        return sum(width > limit for limit in (0.3, 1, 2)), Message(text, {"mm": width})
    if readings.kind == "scaling" and (depth := readings.millimetres(_DEPTH)) is not None:
        text = gettext_noop("Scaling %(mm)g mm deep, against the limits 6, 13 and 25 mm.")
        return sum(depth > limit for limit in (6, 13, 25)), Message(text, {"mm": depth})
    depth, diameter = readings.spall_size
    if depth is None and diameter is None:
        return None
    passed = ((depth or 0) > 25.4) + ((diameter or 0) > 152.4)
    text = gettext_noop("The spall passes %(count)d of the limits 25 mm deep and 152 mm across.")
    return passed + 1, Message(text, {"count": passed})
