"""A slab, or a slab on girders, that lies on bearings."""

import itertools
import math

import numpy as np

from .bridge_parts import (
    BEARING_GAP,
    LIP,
    OVERHANG,
    SIDES,
    SUBSTRUCTURE,
    SUPERSTRUCTURE,
    WING,
    Deck,
    Parts,
    bays_in,
)
from .builder import Builder, Entity, Point
from .design import Design

_CAP_M = 0.9


def _strips(width: float, count: int) -> list[float]:
    """The middles of equal strips, from the left."""
    return [width * (0.5 - (number + 0.5) / count) for number in range(count)]


def _half_section(design: Design) -> list[tuple[float, float]]:
    """Its left half, from the soffit."""
    half, depth = design.girder_width_m / 2, design.girder_depth_m
    if design.section == "rectangle":
        return [(half, 0), (half, depth)]
    if design.section == "box":
        inner = half - min(0.45, half / 3)
        return [(half, 0), (half, depth), (inner, depth), (inner, min(0.25, depth / 3))]
    web, flange, taper = (
        (0.008, 0.03, 0.0)
        if design.section == "steel_i"
        else (min(0.1, half / 2), min(0.15, depth / 8), min(0.15, depth / 8))
    )
    lower = [(half, 0), (half, flange), (web, flange + taper)]
    return [*lower, *((y, depth - z) for y, z in reversed(lower))]


class BeamBridge:
    def __init__(self, b: Builder, design: Design) -> None:
        self.b, self.design = b, design
        self.wall = design.width_m / 2 - LIP
        self.girders = [] if design.section == "slab" else _strips(2 * self.wall, design.girders)
        self.under_slab = design.height_m + design.girder_depth_m * bool(self.girders)
        self.seat = design.height_m - BEARING_GAP
        radius = min(0.5, 0.7 * self.wall / design.columns)
        ring = [(radius * math.cos(a), radius * math.sin(a)) for a in np.arange(24) * math.pi / 12]
        self.column = b.shared(b.prism(ring, "z", 0, self.seat - _CAP_M))  # It stays round.
        b.skew = math.tan(math.radians(design.skew_deg))
        edge, top = design.width_m / 2, self.under_slab + design.slab_m
        self.parts = Parts(b, Deck(edge - design.kerb_m, edge, design.height_m, top, SIDES))
        #: Bearings and abutments, which may be wider than the deck.
        self.supports = self.parts

    def build(self) -> None:
        design = self.design
        axes = [0.0, *itertools.accumulate(design.spans)]
        joints = [-OVERHANG, *axes[1:-1], axes[-1] + OVERHANG]
        beyond = self._equipment_beyond_m()
        reach = [joints[0] - beyond, *joints[1:-1], joints[-1] + beyond]
        for number, length in enumerate(design.spans):
            suffix = f", span {number + 1}"
            self._span(suffix, joints[number], joints[number + 1])
            self._cross_girders(suffix, joints[number], joints[number + 1])
            self.parts.equipment(reach[number], reach[number + 1], bays_in(length), 0, suffix)
        for number, x in enumerate(axes[1:-1], 1):
            self._pier(number, x)
        for name, end, out in (("start", 0, -1), ("end", -1, 1)) * (design.abutments != "none"):
            plinths = self._bearings(f"abutment {name}", axes[end])
            wings = design.abutments == "wings"
            self.supports.abutment(name, joints[end], out, plinths, wings=wings)

    def _equipment_beyond_m(self) -> float:
        return {"wings": WING, "plain": 0.45, "none": 0.0}[self.design.abutments]

    def _carrier(self, name: str, solids: list[Entity], kind: str) -> Entity:
        material = "Steel" if self.design.section == "steel_i" else SUPERSTRUCTURE["material"]
        return self.b.element(
            "IfcBeam", name, solids, part="Superstructure", material=material, PredefinedType=kind
        )

    def _slab(self, suffix: str, start: float, end: float) -> None:
        heights = (self.under_slab, self.under_slab + self.design.slab_m)
        slab = self.b.box((start, end), (-self.wall, self.wall), heights)
        self.b.element("IfcSlab", f"Deck slab{suffix}", [slab], **SUPERSTRUCTURE)

    def _span(self, suffix: str, start: float, end: float) -> None:
        b, design = self.b, self.design
        self._slab(suffix, start, end)
        half = _half_section(design)
        for number, middle in enumerate(self.girders, 1):
            outline: list[Point] = [
                (middle + y, design.height_m + z)
                for y, z in (*half, *((-y, z) for y, z in reversed(half)))
            ]
            solid = b.prism(outline, "x", start, end)
            girder = self._carrier(f"Girder {number}{suffix}", [solid], "GIRDER_SEGMENT")
            size: dict[str, str | float] = {
                "Width": float(design.girder_width_m),
                "Depth": float(design.girder_depth_m),
            }
            b.properties(girder, "Section", size)

    def _cross_girders(self, suffix: str, start: float, end: float) -> None:
        """One lies at mid-span. Of several, the outer two lie at the supports."""
        design, half = self.design, _half_section(self.design)
        count, depth = design.cross_girders * (len(self.girders) > 1), design.girder_depth_m
        places = np.linspace(start + OVERHANG, end - OVERHANG, count)
        web = half[0][0] if design.section == "box" else min(y for y, _z in half)
        thick = 0.01 if design.section == "steel_i" else min(0.15, (end - start) / 25)
        heights = (self.under_slab - 0.75 * depth, self.under_slab)
        for number, x in enumerate([(start + end) / 2] if count == 1 else places, 1):
            bays = [
                self.b.box((x - thick, x + thick), (right + web, left - web), heights)
                for left, right in itertools.pairwise(self.girders)
            ]
            self._carrier(f"Cross girder {number}{suffix}", bays, "DIAPHRAGM")

    def _bearings(self, support: str, x: float) -> list[Entity]:
        places = self.girders or _strips(2 * self.wall, max(2, round(self.wall / 2)))
        if self.design.section == "box":
            apart = self.design.girder_width_m / 2 - 0.3
            places = [y + sign * apart for y in places for sign in (1, -1)]
        named = {f"Bearing {number}, {support}": y for number, y in enumerate(places, 1)}
        return self.supports.bearings(x, named)

    def _pier(self, number: int, x: float) -> None:
        b, name, side = self.b, f"pier {number}", self.supports.deck.edge - LIP
        across = (-side, side)
        plinths, stem = self._bearings(name, x), {"PredefinedType": "PIERSTEM", **SUBSTRUCTURE}
        if self.design.piers == "wall":
            wall = b.box((x - 0.5, x + 0.5), across, (0, self.seat))
            b.element("IfcColumn", f"Pier {number}", [wall, *plinths], **stem)
        else:
            half = 0.6 * math.hypot(1, b.skew)
            cap = b.box((x - half, x + half), across, (self.seat - _CAP_M, self.seat))
            b.element(
                "IfcBeam", f"Cap, {name}", [cap, *plinths], PredefinedType="PIERCAP", **SUBSTRUCTURE
            )
            for place, y in enumerate(_strips(2 * side, self.design.columns), 1):
                b.element(
                    "IfcColumn", f"Column {place}, {name}", [self.column], at=(x, y, 0), **stem
                )
        footing = b.box((x - 1.5, x + 1.5), (-side - 0.4, side + 0.4), (-0.9, 0))
        b.element("IfcFooting", f"Footing, {name}", [footing], **SUBSTRUCTURE)
