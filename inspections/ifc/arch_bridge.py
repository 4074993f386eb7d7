"""Arches under the road: with spandrel walls and fill, or with the deck on cross walls."""

import itertools
import math

import numpy as np

from inspections.geometry.meshes import Floats

from .bridge_parts import LIP, SIDES, SUBSTRUCTURE, SUPERSTRUCTURE, WING, Deck, Parts, bays_in
from .builder import Builder
from .design import Design

_FACETS, _SPANDREL_M = 24, 0.4
#: From the arch's crown to the deck's underside.
_OVER_CROWN_M = 0.3


class DeckArch:
    """Each arch is part of a circle. It springs from the faces of supports `wall_m` thick."""

    def __init__(self, b: Builder, design: Design) -> None:
        self.b, self.design = b, design
        b.skew = math.tan(math.radians(design.skew_deg))
        edge, self.half = design.width_m / 2, design.wall_m / 2
        self.across = (LIP - edge, edge - LIP)
        self.under_slab = design.height_m + design.arch_m + _OVER_CROWN_M
        top = self.under_slab + design.slab_m
        self.parts = Parts(b, Deck(edge - design.kerb_m, edge, design.height_m, top, SIDES))

    def build(self) -> None:
        b, design, half = self.b, self.design, self.half
        axes = [0.0, *itertools.accumulate(design.spans)]
        joints = [-half, *axes[1:-1], axes[-1] + half]
        beyond = WING * (design.abutments == "wings")
        reach = [joints[0] - beyond, *joints[1:-1], joints[-1] + beyond]
        for number, length in enumerate(design.spans):
            suffix = f", span {number + 1}"
            self._arch(suffix, axes[number] + half, axes[number + 1] - half)
            heights = (self.under_slab, self.parts.deck.top)
            slab = b.box(joints[number : number + 2], self.across, heights)
            b.element("IfcSlab", f"Deck slab{suffix}", [slab], **SUPERSTRUCTURE)
            self.parts.equipment(reach[number], reach[number + 1], bays_in(length), 0, suffix)
        for number, x in enumerate(axes[1:-1], 1):
            self._support("IfcColumn", f"Pier {number}", f"Footing, pier {number}", x)
        for name, end, out in (("start", 0, -1), ("end", -1, 1)):
            self._support("IfcWall", f"Abutment {name}", f"Footing {name}", axes[end])
            if design.abutments == "wings":
                self.parts.wings(name, joints[end], out, 0)

    def _support(self, ifc_class: str, name: str, footing: str, x: float) -> None:
        b, half, side = self.b, self.half, self.across[1] + 0.4
        wall = b.box((x - half, x + half), self.across, (0, self.under_slab))
        kind = "PIERSTEM" if ifc_class == "IfcColumn" else None
        b.element(ifc_class, name, [wall], PredefinedType=kind, **SUBSTRUCTURE)
        half = min(half + 0.8, 0.45 * min(self.design.spans))
        block = b.box((x - half, x + half), (-side, side), (-0.9, 0))
        b.element("IfcFooting", footing, [block], **SUBSTRUCTURE)

    def _curves(self, start: float, end: float) -> tuple[Floats, Floats]:
        """Give (x, z) along the intrados and the extrados, up to the supports' faces."""
        design, half = self.design, (end - start) / 2
        radius = (half**2 + design.rise_m**2) / (2 * design.rise_m)
        centre = np.array([start + half, design.height_m - radius])
        curves = []
        for size in (radius, radius + design.arch_m):
            angles = np.linspace(-1, 1, _FACETS + 1) * math.asin(min(1, half / size))
            curves.append(centre + size * np.column_stack([np.sin(angles), np.cos(angles)]))
        return curves[0], curves[1]

    def _arch(self, suffix: str, start: float, end: float) -> None:
        b, face = self.b, self.across[1]
        intrados, extrados = self._curves(start, end)
        barrel = b.prism([*intrados, *extrados[::-1]], "y", *self.across)
        b.element(
            "IfcMember", f"Arch{suffix}", [barrel], PredefinedType="ARCH_SEGMENT", **SUPERSTRUCTURE
        )
        if self.design.form == "filled_arch":
            outline = [*extrados, (end, self.under_slab), (start, self.under_slab)]
            for side, sign in SIDES.items():
                wall = b.prism(outline, "y", *sorted((sign * (face - _SPANDREL_M), sign * face)))
                b.element("IfcWall", f"Spandrel wall {side}{suffix}", [wall], **SUPERSTRUCTURE)
            return
        half = min(_SPANDREL_M, (end - start) / self.design.panels / 3) / 2
        for number, x in enumerate(np.linspace(start, end, self.design.panels + 1)[1:-1], 1):
            foot = [(at, float(np.interp(at, *extrados.T))) for at in (x - half, x + half)]
            outline = [*foot, (x + half, self.under_slab), (x - half, self.under_slab)]
            wall = b.prism(outline, "y", *self.across)
            b.element("IfcWall", f"Spandrel wall {number}{suffix}", [wall], **SUPERSTRUCTURE)
