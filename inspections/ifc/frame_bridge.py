"""Bridges whose slab and walls are of one piece: frames and box culverts."""

import itertools
import math

from .bridge_parts import LIP, SIDES, SUBSTRUCTURE, SUPERSTRUCTURE, WING, Deck, Parts, bays_in
from .builder import Builder
from .design import Design


class Frame:
    def __init__(self, b: Builder, design: Design) -> None:
        self.b, self.design = b, design
        b.skew = math.tan(math.radians(design.skew_deg))
        edge, self.half = design.width_m / 2, design.wall_m / 2
        self.across = (LIP - edge, edge - LIP)
        self.slab_top = design.height_m + design.slab_m
        self.axes = [0.0, *itertools.accumulate(design.spans)]
        self.joints = [-self.half, *self.axes[1:-1], self.axes[-1] + self.half]
        road_level = self.slab_top + self._cover_m()
        deck = Deck(edge - design.kerb_m, edge, design.height_m, road_level, SIDES)
        self.parts = Parts(b, deck)

    def _cover_m(self) -> float:
        return 0.0

    def build(self) -> None:
        b, design, joints = self.b, self.design, self.joints
        beyond = WING * (design.abutments == "wings")
        reach = [joints[0] - beyond, *joints[1:-1], joints[-1] + beyond]
        for number, length in enumerate(design.spans):
            suffix = f", span {number + 1}"
            self._span(suffix, joints[number], joints[number + 1])
            self.parts.equipment(reach[number], reach[number + 1], bays_in(length), 0, suffix)
        for number, x in enumerate(self.axes[1:-1], 1):
            wall = b.box((x - self.half, x + self.half), self.across, (0, design.height_m))
            b.element(
                "IfcColumn", f"Pier {number}", [wall], PredefinedType="PIERSTEM", **SUBSTRUCTURE
            )
        for name, end, out in (("start", 0, -1), ("end", -1, 1)):
            x = self.axes[end]
            wall = b.box((x - self.half, x + self.half), self.across, (0, design.height_m))
            b.element("IfcWall", f"Abutment {name}", [wall], **SUBSTRUCTURE)
            if design.abutments == "wings":
                self.parts.wings(name, joints[end], out, 0)
        self._foundations()

    def _span(self, suffix: str, start: float, end: float) -> None:
        slab = self.b.box((start, end), self.across, (self.design.height_m, self.slab_top))
        self.b.element("IfcSlab", f"Deck slab{suffix}", [slab], **SUPERSTRUCTURE)

    def _foundations(self) -> None:
        piers = (f", pier {number}" for number in range(1, len(self.axes) - 1))
        half = min(self.half + 1, 0.4 * min(self.design.spans))
        side = self.across[1] + 0.4
        for name, x in zip((" start", *piers, " end"), self.axes, strict=True):
            footing = self.b.box((x - half, x + half), (-side, side), (-0.7, 0))
            self.b.element("IfcFooting", f"Footing{name}", [footing], **SUBSTRUCTURE)


class Culvert(Frame):
    """Each span is a cell. Headwalls hold the fill, which is not modelled."""

    def _cover_m(self) -> float:
        return self.design.cover_m

    def _span(self, suffix: str, start: float, end: float) -> None:
        super()._span(suffix, start, end)
        b, face = self.b, self.across[1]
        for side, sign in SIDES.items() if self.design.cover_m else ():
            heights = (self.slab_top, self.parts.deck.top)
            wall = b.box((start, end), (sign * (face - 0.4), sign * face), heights)
            b.element("IfcWall", f"Headwall {side}{suffix}", [wall], **SUPERSTRUCTURE)

    def _foundations(self) -> None:
        ends = (self.joints[0], self.joints[-1])
        slab = self.b.box(ends, self.across, (-self.design.slab_m, 0))
        self.b.element("IfcFooting", "Footing slab", [slab], **SUBSTRUCTURE)
