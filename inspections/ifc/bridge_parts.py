"""What all generated bridges have: bearings, abutments, pavement, kerbs and railings.

X runs along the road, Y to its left, and Z is 0 on top of the footings.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .builder import Builder, Entity

WING = 3.6
#: From a bearing's seat to the soffit, and from a deck's end to its bearings.
BEARING_GAP, OVERHANG = 0.3, 0.25
#: How far a kerb reaches over the slab's edge.
LIP = 0.2
_PAD, _KERB, _POSTS_M = 0.12, 0.22, 2.5
SIDES = {"left": 1, "right": -1}

SUBSTRUCTURE: dict[str, Any] = {"part": "Substructure", "material": "Concrete"}
SUPERSTRUCTURE: dict[str, Any] = {"part": "Superstructure", "material": "Reinforced concrete"}


def bays_in(length: float) -> int:
    """Count the gaps between a railing's posts."""
    return math.ceil(length / _POSTS_M)


@dataclass(frozen=True)
class Deck:
    #: From the axis to the road's edge, and to the kerb's outer edge.
    road: float
    edge: float
    soffit: float
    top: float
    #: The name of each side, and the sign of its Y.
    sides: Mapping[str, int]


class Parts:
    def __init__(self, b: Builder, deck: Deck) -> None:
        self.b, self.deck = b, deck

    @cached_property
    def _pad(self) -> Entity:
        b = self.b
        return b.shared(
            b.box((-0.18, 0.18), (-0.22, 0.22), (0, 0.02)),
            b.box((-0.15, 0.15), (-0.19, 0.19), (0.02, 0.1)),
            b.box((-0.18, 0.18), (-0.22, 0.22), (0.1, _PAD)),
        )

    def bearings(self, x: float, places: Mapping[str, float]) -> list[Entity]:
        """By name, each with its Y. Returns their plinths, which belong to what they stand on."""
        b, soffit = self.b, self.deck.soffit
        for name, y in places.items():
            at = (x, y, soffit - _PAD)
            b.element(
                "IfcBearing", name, [self._pad], part="Substructure", material="Elastomer", at=at
            )
        heights = (soffit - BEARING_GAP, soffit - _PAD)
        return [b.box((x - 0.25, x + 0.25), (y - 0.3, y + 0.3), heights) for y in places.values()]

    def abutment(
        self, name: str, x: float, out: int, plinths: Iterable[Entity], *, wings: bool = True
    ) -> None:
        """At the deck's end `x`. `out` is the sign of the way off the bridge."""
        b, edge, top = self.b, self.deck.edge, self.deck.top
        wall, seat = edge - LIP, self.deck.soffit - BEARING_GAP
        if wings:
            self.wings(name, x, out, 0.45)
        profile = [(-0.6, 0), (0.45, 0), (0.45, top), (0.05, top), (0.05, seat), (-0.6, seat)]
        body = b.prism([(x + out * u, z) for u, z in profile], "y", -wall, wall)
        b.element("IfcWall", f"Abutment {name}", [body, *plinths], **SUBSTRUCTURE)
        shape = b.box((x - out * 1.1, x + out * 1.9), (-edge - 0.2, edge + 0.2), (-0.7, 0))
        b.element("IfcFooting", f"Footing {name}", [shape], **SUBSTRUCTURE)

    def wings(self, name: str, x: float, out: int, back: float) -> None:
        """Add both wing walls of the deck's end `x`. The abutment's back is `back` further out."""
        b, wall, top = self.b, self.deck.edge - LIP, self.deck.top
        wing = [(back, 0), (1.6, 0), (WING, top - 1.0), (WING, top), (back, top)]
        for side, sign in self.deck.sides.items():
            ys = sorted((sign * (wall - 0.4), sign * wall))
            shape = b.prism([(x + out * u, z) for u, z in wing], "y", *ys)
            b.element("IfcWall", f"Wing wall {side}-{name}", [shape], **SUBSTRUCTURE)

    def equipment(self, start: float, end: float, bays: int, bars: int, suffix: str = "") -> None:
        """A railing has `bars` thin bars between each two posts."""
        b, road, edge, top = self.b, self.deck.road, self.deck.edge, self.deck.top
        high = top + _KERB

        def add(kind: str, name: str, solids: list[Entity], material: str) -> None:
            b.element(kind, name + suffix, solids, part="Deck equipment", material=material)

        crown = [
            (-road, top),
            (road, top),
            (road, top + 0.06),
            (0, top + 0.13),
            (-road, top + 0.06),
        ]
        add("IfcPavement", "Pavement", [b.prism(crown, "x", start, end)], "Asphalt")
        kerb = [
            (road, top),
            (edge - LIP, top),
            (edge - LIP, top - _KERB),
            (edge, top - _KERB),
            (edge, high),
            (road + 0.04, high),
            (road, high - 0.04),
        ]
        for side, sign in self.deck.sides.items():
            shape = b.prism([(sign * y, z) for y, z in kerb], "x", start, end)
            add("IfcKerb", f"Kerb {side}", [shape], "Concrete")
            y, first, last = sign * (edge - 0.15), start + 0.15, end - 0.15
            members = [
                b.box((first - 0.03, last + 0.03), (y - half, y + half), (high + low, high + up))
                for low, up, half in ((0.12, 0.15, 0.015), (1.06, 1.1, 0.035))
            ]
            for number, x in enumerate(np.linspace(first, last, bays * (bars + 1) + 1)):
                half, foot = (0.008, 0.15) if number % (bars + 1) else (0.03, 0.0)
                heights = (high + foot, high + 1.06)
                members.append(b.box((x - half, x + half), (y - half, y + half), heights))
            add("IfcRailing", f"Railing {side}", members, "Steel")
