"""List the measurements for each kind of damage, after SeeBridge's table 6, and their units."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop
from inspections.text_normalisation import fold

from .drawn import DRAWN, across_mm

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
    "Marked",
    "pcs",
]


#: The names of what cannot be negative. An angle can, as can a settlement of one's own.
_SIZES = {
    fold(name)
    for name in (
        _WIDTH,
        _DEPTH,
        _DIAMETER,
        "Length",
        "Area",
        "Volume",
        "Crack width",
        "Crack length",
    )
}
#: A spall's limits, which are 1 in and 6 in.
SPALL_DEPTH_MM, SPALL_ACROSS_MM = 25.4, 152.4


def _is_number(measurement: Mapping[str, Any]) -> bool:
    return type(measurement["value"]) in (int, float)


def is_impossible(measurement: Mapping[str, Any]) -> bool:
    """Tell whether the measurement is a size below zero."""
    is_size = fold(measurement["name"]) in _SIZES
    return is_size and _is_number(measurement) and measurement["value"] < 0


def check_possible(
    measurements: Sequence[Mapping[str, Any]], stored: Sequence[Mapping[str, Any]] = ()
) -> None:
    """Raise BadInput for a negative size. One that is stored already stands in nobody's way."""
    for measurement in measurements:
        if is_impossible(measurement) and measurement not in stored:
            raise BadInput(
                gettext_noop("%(name)s cannot be negative, but is %(value)g."),
                name=Message(measurement["name"].replace("%", "%%")),
                value=measurement["value"],
            )


@dataclass(frozen=True)
class Readings:
    """A finding's kind of damage, its measurements, and its shapes with what they measure.

    Each measurement is `{name, value, unit, set}`. What nobody has measured is None, never 0.
    """

    kind: str
    measurements: Sequence[Mapping[str, Any]]
    shapes: Sequence[Mapping[str, Any]] = ()
    quantities: Mapping[str, Any] | None = None
    #: Across its widest area on a drawing, which may show it shortened.
    marked_across_m: float = 0

    def millimetres(self, name: str) -> float | None:
        """Return the largest length of that name in any set."""
        return max(_amounts(self._named(name), "length"), default=None)

    @property
    def crack_width(self) -> float | None:
        return self.millimetres(_WIDTH if self.kind == "crack" else "Crack width")

    @property
    def depth(self) -> float | None:
        """Return the greater of the measured and the drawn depth, in millimetres."""
        drawn_m = (self.quantities or {}).get("depth_m")
        return _greatest(self.millimetres(_DEPTH), drawn_m and round(1000 * drawn_m, 3))

    @property
    def spall_size(self) -> tuple[float | None, float | None]:
        """Return a spall's depth and diameter, in millimetres."""
        if self.kind != "spall":
            return None, None
        diameter = _greatest(self.millimetres(_DIAMETER), across_mm(self.shapes))
        # A side or an area can show that a spall is wide, but not that it is narrow.
        if diameter is not None or self._least_across > SPALL_ACROSS_MM:
            diameter = _greatest(diameter, self._least_across)
        return self.depth, diameter

    @property
    def prestressed(self) -> bool:
        return any(measurement["value"] is True for measurement in self._named(_PRESTRESSED))

    @property
    def _least_across(self) -> float:
        """Return the longest side, or the diameter of a circle of the same area, in millimetres."""
        named = [*self._named("Length"), *self._named(_WIDTH), *self._named("Area")]
        taken_on_site = [measurement for measurement in named if measurement.get("set") != DRAWN]
        areas_m2 = _amounts(taken_on_site if self.shapes else named, "area")
        if any(shape["kind"] == "mesh" for shape in self.shapes):
            areas_m2.append((self.quantities or {}).get("area_m2") or 0)
        circles = [2000 * math.sqrt(area / math.pi) for area in areas_m2]
        marked_mm = round(1000 * self.marked_across_m, 3)
        return max([*_amounts(taken_on_site, "length"), *circles, marked_mm])

    def _named(self, name: str) -> list[Mapping[str, Any]]:
        return [
            measurement
            for measurement in self.measurements
            if fold(measurement["name"]) == fold(name)
        ]


def _amounts(measurements: Sequence[Mapping[str, Any]], quantity: str) -> list[float]:
    """List the values of that quantity in its first unit. A size of 0 or less was not measured."""
    return [
        round(measurement["value"] * UNITS[measurement["unit"]][1], 6)
        for measurement in measurements
        if _is_number(measurement)
        and measurement["value"] > 0
        and UNITS.get(measurement["unit"], "?")[0] == quantity
    ]


def _greatest(*sizes: float | None) -> float | None:
    return max(filter(None, sizes), default=None)


def grade(readings: Readings) -> tuple[int, Message] | None:
    """Return how many of SeeBridge's limits the damage passes, from 0 to 3."""
    if (width := readings.crack_width) is not None:
        text = gettext_noop("A crack of %(mm)g mm, against the limits 0.3, 1 and 2 mm.")
        by_width = sum(width > limit for limit in (0.3, 1, 2)), Message(text, {"mm": width})
        # A fine crack in a spall says nothing good about the spall.
        if readings.kind not in ("spall", "scaling"):
            return by_width
        by_loss = _grade_loss(readings)
        if by_loss is None:
            return by_width if by_width[0] >= 2 else None
        return max(by_width, by_loss, key=lambda graded: graded[0])
    return _grade_loss(readings)


def _grade_loss(readings: Readings) -> tuple[int, Message] | None:
    if readings.kind == "scaling" and (depth := readings.depth) is not None:
        text = gettext_noop("Scaling %(mm)g mm deep, against the limits 6, 13 and 25 mm.")
        return sum(depth > limit for limit in (6, 13, 25)), Message(text, {"mm": depth})
    depth, diameter = readings.spall_size
    is_deep = depth is not None and depth > SPALL_DEPTH_MM
    is_wide = diameter is not None and diameter > SPALL_ACROSS_MM
    if depth is not None and diameter is not None:
        text = gettext_noop(
            "The spall passes %(count)d of the limits 25 mm deep and 152 mm across."
        )
        return is_deep + is_wide + 1, Message(text, {"count": is_deep + is_wide})
    if is_deep:
        text = gettext_noop(
            "The spall is over 25 mm deep. Its diameter is not measured, so it may be worse."
        )
    elif is_wide:
        text = gettext_noop(
            "The spall is over 152 mm across. Its depth is not measured, so it may be worse."
        )
    else:
        return None
    return 2, Message(text)
