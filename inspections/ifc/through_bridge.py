"""Steel bridges whose deck lies on cross girders between two trusses, or two tied arches."""

import dataclasses
import itertools

import numpy as np

from inspections.geometry.meshes import Floats

from .beam_bridge import BeamBridge
from .bridge_parts import OVERHANG, SIDES, Parts
from .builder import Builder, Entity, Point
from .design import Design

#: The depth of the bottom chords, ties and cross girders, and the width of all main members.
_FLOOR_M, _MEMBER_M = 0.6, 0.36
#: What is higher than this over the soffit leaves room for traffic, and is braced across.
_HEADROOM_M = 6.2


class _ThroughBridge(BeamBridge):
    def __init__(self, b: Builder, design: Design) -> None:
        floor = {"section": "steel_i", "girder_depth_m": _FLOOR_M, "cross_girders": 0}
        super().__init__(b, dataclasses.replace(design, **floor))  # type: ignore[arg-type]
        self.plane = design.width_m / 2 + _MEMBER_M / 2 + 0.05
        self.girders = [self.plane, -self.plane]
        self.supports = Parts(b, dataclasses.replace(self.parts.deck, edge=self.plane + 0.7))

    def _equipment_beyond_m(self) -> float:
        """The wing walls stand too far out to carry the kerbs."""
        return min(0.45, super()._equipment_beyond_m())

    def _span(self, suffix: str, start: float, end: float) -> None:
        self._slab(suffix, start, end)
        nodes = np.linspace(start + OVERHANG, end - OVERHANG, self.design.panels + 1)
        inner, heights = self.plane - _MEMBER_M / 2, (self.design.height_m + 0.1, self.under_slab)
        for number, x in enumerate(nodes, 1):
            beam = self.b.box((x - 0.12, x + 0.12), (-inner, inner), heights)
            self._carrier(f"Cross girder {number}{suffix}", [beam], "DIAPHRAGM")
        tops = self.design.height_m + self._heights(nodes)
        for side, sign in SIDES.items():
            self._side(f" {side}", suffix, sign * self.plane, (start, end), nodes, tops)
        high = [(x, z) for x, z in zip(nodes, tops, strict=True) if self._is_braced(z)]
        for number, (x, z) in enumerate(high, 1):
            strut = self.b.box((x - 0.1, x + 0.1), (-inner, inner), (z - 0.28, z - 0.08))
            self._carrier(f"Cross bracing {number}{suffix}", [strut], "DIAPHRAGM")

    def _is_braced(self, z: float) -> bool:
        return z - self.design.height_m > _HEADROOM_M + self.design.slab_m

    def _heights(self, nodes: Floats) -> Floats:
        """Give the height of the top member's upper edge over the soffit, at each node."""
        raise NotImplementedError

    def _side(
        self, side: str, suffix: str, y: float, ends: Point, nodes: Floats, tops: Floats
    ) -> None:
        raise NotImplementedError

    def _bottom(self, y: float, ends: Point) -> Entity:
        across = (y - _MEMBER_M / 2, y + _MEMBER_M / 2)
        return self.b.box(ends, across, (self.design.height_m, self.under_slab))

    def _member(self, name: str, kind: str, outline: list[Point], y: float, width: float) -> None:
        solid = self.b.prism(outline, "y", y - width / 2, y + width / 2)
        self._add(name, kind, solid)

    def _add(self, name: str, kind: str, solid: Entity) -> None:
        self.b.element(
            "IfcMember", name, [solid], part="Superstructure", material="Steel", PredefinedType=kind
        )


class Truss(_ThroughBridge):
    """A Pratt truss: posts at the nodes, and diagonals that fall towards mid-span."""

    def _heights(self, nodes: Floats) -> Floats:
        return np.r_[0, np.full(len(nodes) - 2, self.design.rise_m), 0]

    def _side(
        self, side: str, suffix: str, y: float, ends: Point, nodes: Floats, tops: Floats
    ) -> None:
        low, high = self.under_slab, tops[1] - _MEMBER_M
        self._add(f"Bottom chord{side}{suffix}", "CHORD", self._bottom(y, ends))
        along = (nodes[1] - OVERHANG, nodes[-2] + OVERHANG)
        chord = self.b.box(along, (y - _MEMBER_M / 2, y + _MEMBER_M / 2), (high, tops[1]))
        self._add(f"Top chord{side}{suffix}", "CHORD", chord)

        def web(name: str, kind: str, foot: float, head: float, half: float) -> None:
            outline: list[Point] = [
                (foot - half, low),
                (foot + half, low),
                (head + half, high),
                (head - half, high),
            ]
            self._member(f"{name}{side}{suffix}", kind, outline, y, 0.25)

        for number, x in enumerate(nodes[1:-1], 1):
            web(f"Post {number}", "POST", x, x, 0.09)
        panels = len(nodes) - 1
        for number, (first, second) in enumerate(itertools.pairwise(nodes), 1):
            at_end = number in (1, panels)
            rises = (number > panels / 2) != at_end
            foot, head = (first, second) if rises else (second, first)
            web(f"Diagonal {number}", "BRACE", foot, head, 0.22 if at_end else 0.12)


class TiedArch(_ThroughBridge):
    """Parabolic ribs, from which the ties hang."""

    def _heights(self, nodes: Floats) -> Floats:
        share = (nodes - nodes[0]) / np.ptp(nodes)
        springing = _FLOOR_M + self.design.arch_m
        return springing + 4 * (self.design.rise_m - springing) * share * (1 - share)

    def _side(
        self, side: str, suffix: str, y: float, ends: Point, nodes: Floats, tops: Floats
    ) -> None:
        design = self.design
        self._carrier(f"Girder{side}{suffix}", [self._bottom(y, ends)], "GIRDER_SEGMENT")
        xs = np.linspace(nodes[0], nodes[-1], design.panels * max(1, 24 // design.panels) + 1)
        upper = np.column_stack([xs, design.height_m + self._heights(xs)])
        outline = [*(upper - [0, design.arch_m]), *upper[::-1]]
        self._member(f"Arch{side}{suffix}", "ARCH_SEGMENT", outline, y, _MEMBER_M)
        for number, (x, z) in enumerate(zip(nodes[1:-1], tops[1:-1], strict=True), 1):
            heights = (self.under_slab, z - design.arch_m + 0.05)
            rod = self.b.box((x - 0.04, x + 0.04), (y - 0.04, y + 0.04), heights)
            self._add(f"Hanger {number}{side}{suffix}", "SUSPENDER", rod)
