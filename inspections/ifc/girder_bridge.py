"""A single-span concrete bridge on two girders.

The length, the widths of road and footways, and the sections of all girders are those of the
bridge over the Gročica in Belgrade, as Isailović's dissertation gives them. The rest is assumed.
X runs from west to east along the road, Y points north, and Z is 0 on top of the footings.
"""

from pathlib import Path
from typing import Any

import numpy as np

from .builder import Builder

LENGTH = 12.5
ROAD, FOOTWAY = 7.1, 1.8
EDGE = ROAD / 2 + FOOTWAY
GIRDER_WIDTH, GIRDER_DEPTH, GIRDER_Y = 0.5, 1.1, 2.9
SEAT = 2.9
SOFFIT = SEAT + 0.3
SLAB = SOFFIT + GIRDER_DEPTH
TOP = SLAB + 0.22
KERB_TOP = TOP + 0.22
WING = 3.6
COVER = 0.04

_SIDES = {"north": 1, "south": -1}
_ENDS = {"west": (0.0, -1), "east": (LENGTH, 1)}
_SUPER: dict[str, Any] = {"part": "Superstructure", "material": "Reinforced concrete"}
_SUB: dict[str, Any] = {"part": "Substructure", "material": "Concrete"}


def write_girder_bridge(path: Path, name: str, description: str) -> None:
    builder = Builder(name, description)
    _superstructure(builder)
    _substructure(builder)
    _equipment(builder)
    _reinforcement(builder)
    builder.write(path)


def _superstructure(b: Builder) -> None:
    inner, outer = GIRDER_Y - GIRDER_WIDTH / 2, GIRDER_Y + GIRDER_WIDTH / 2
    half = [(outer, SLAB), (EDGE - 0.2, TOP - 0.14), (EDGE - 0.2, TOP)]
    outline = [*half, *((-y, z) for y, z in reversed(half))]
    b.element("IfcSlab", "Deck slab", [b.prism(outline, "x", 0, LENGTH)], **_SUPER)
    for side, sign in _SIDES.items():
        shape = b.box((0, LENGTH), (sign * inner, sign * outer), (SOFFIT, SLAB))
        girder = b.element("IfcBeam", f"Main girder {side}", [shape], **_SUPER)
        b.properties(girder, "Section", {"Width": GIRDER_WIDTH, "Depth": GIRDER_DEPTH})
    for name, x, width, depth in (
        ("End cross girder west", 0.25, 0.5, 1.25),
        ("Middle cross girder", LENGTH / 2, 0.3, 1.06),
        ("End cross girder east", LENGTH - 0.25, 0.5, 1.25),
    ):
        shape = b.box((x - width / 2, x + width / 2), (-inner, inner), (SLAB - depth, SLAB))
        girder = b.element("IfcBeam", name, [shape], **_SUPER)
        b.properties(girder, "Section", {"Width": width, "Depth": depth})


def _substructure(b: Builder) -> None:
    pad = b.shared(
        b.box((-0.18, 0.18), (-0.22, 0.22), (0, 0.02)),
        b.box((-0.15, 0.15), (-0.19, 0.19), (0.02, 0.1)),
        b.box((-0.18, 0.18), (-0.22, 0.22), (0.1, 0.12)),
    )
    wall = EDGE - 0.2
    for end, (x, out) in _ENDS.items():
        profile = [(-0.6, 0), (0.45, 0), (0.45, TOP), (0.05, TOP), (0.05, SEAT), (-0.6, SEAT)]
        solids = [b.prism([(x + out * u, z) for u, z in profile], "y", -wall, wall)]
        for side, sign in _SIDES.items():
            centre, y = x - out * 0.25, sign * GIRDER_Y
            plinth = ((centre - 0.25, centre + 0.25), (y - 0.3, y + 0.3), (SEAT, SOFFIT - 0.12))
            solids.append(b.box(*plinth))
            b.element(
                "IfcBearing",
                f"Bearing {side}-{end}",
                [pad],
                part="Substructure",
                material="Elastomer",
                at=(centre, y, SOFFIT - 0.12),
            )
            wing = [(0.45, 0), (1.6, 0), (WING, TOP - 1.0), (WING, TOP), (0.45, TOP)]
            ys = sorted((sign * (wall - 0.4), sign * wall))
            shape = b.prism([(x + out * u, z) for u, z in wing], "y", *ys)
            b.element("IfcWall", f"Wing wall {side}-{end}", [shape], **_SUB)
        b.element("IfcWall", f"Abutment {end}", solids, **_SUB)
        shape = b.box((x - out * 1.1, x + out * 1.9), (-EDGE - 0.2, EDGE + 0.2), (-0.7, 0))
        b.element("IfcFooting", f"Footing {end}", [shape], **_SUB)


def _equipment(b: Builder) -> None:
    start, end = -WING, LENGTH + WING
    crown = [(-ROAD / 2, TOP), (ROAD / 2, TOP), (ROAD / 2, TOP + 0.06), (0, TOP + 0.13)]
    shape = b.prism([*crown, (-ROAD / 2, TOP + 0.06)], "x", start, end)
    b.element("IfcPavement", "Pavement", [shape], part="Deck equipment", material="Asphalt")
    for side, sign in _SIDES.items():
        kerb = [
            *((ROAD / 2, TOP), (EDGE - 0.2, TOP), (EDGE - 0.2, TOP - 0.22), (EDGE, TOP - 0.22)),
            *((EDGE, KERB_TOP), (ROAD / 2 + 0.04, KERB_TOP), (ROAD / 2, KERB_TOP - 0.04)),
        ]
        shape = b.prism([(sign * y, z) for y, z in kerb], "x", start, end)
        b.element("IfcKerb", f"Kerb {side}", [shape], part="Deck equipment", material="Concrete")
        y = sign * (EDGE - 0.15)
        first, last = start + 0.15, end - 0.15
        members = [
            b.box((first - 0.03, last + 0.03), (y - half, y + half), (KERB_TOP + z, KERB_TOP + top))
            for z, top, half in ((0.12, 0.15, 0.015), (1.06, 1.1, 0.035))
        ]
        for number, x in enumerate(np.linspace(first, last, 121)):
            half, foot = (0.03, 0.0) if number % 12 == 0 else (0.008, 0.15)
            heights = (KERB_TOP + foot, KERB_TOP + 1.06)
            members.append(b.box((x - half, x + half), (y - half, y + half), heights))
        b.element("IfcRailing", f"Railing {side}", members, part="Deck equipment", material="Steel")


def _reinforcement(b: Builder) -> None:
    def add(name: str, shape: object, at: tuple[float, float, float], diameter: float) -> None:
        b.element(
            "IfcReinforcingBar",
            name,
            [shape],
            part="Reinforcement",
            material="Reinforcing steel",
            at=at,
            NominalDiameter=diameter,
        )

    def straight(axis: int, length: float, diameter: float) -> object:
        return b.shared(b.bar([(0, 0, 0), [length * (n == axis) for n in range(3)]], diameter))

    half, height = GIRDER_WIDTH / 2 - COVER - 0.005, TOP - SOFFIT - 2 * COVER - 0.01
    loop = [(-half + 0.03, height), (half, height), (half, 0), (-half, 0), (-half, height - 0.03)]
    stirrup = b.shared(b.bar([(0, y, z) for y, z in loop], 0.01))
    main = straight(0, LENGTH - 2 * COVER, 0.028)
    for side, sign in _SIDES.items():
        y, low = sign * GIRDER_Y, SOFFIT + COVER + 0.005
        for number, x in enumerate(np.arange(0.125, LENGTH, 0.25), 1):
            add(f"Stirrup {side} {number}", stirrup, (x, y, low), 0.01)
        across = np.linspace(-half + 0.02, half - 0.02, 5)
        places = [(u, low + z) for z in (0.02, 0.08) for u in across]
        places += [(u, low + height - 0.02) for u in across[::4]]
        for number, (u, z) in enumerate(places, 1):
            add(f"Main bar {side} {number}", main, (COVER, y + u, z), 0.028)
    transverse = straight(1, 2 * (EDGE - 0.2 - COVER), 0.014)
    for number, x in enumerate(np.arange(0.25, LENGTH, 0.25), 1):
        add(f"Slab bar {number}", transverse, (x, -EDGE + 0.2 + COVER, TOP - 0.05), 0.014)
