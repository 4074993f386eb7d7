"""A single-span concrete bridge on two girders.

The length, the widths of road and footways, and the sections of all girders are those of the
bridge over the Gročica in Belgrade, as Isailović's dissertation gives them. The rest is assumed.
X runs from west to east along the road, Y points north, and Z is 0 on top of the footings.
"""

from pathlib import Path

import numpy as np

from .bridge_parts import OVERHANG, SUPERSTRUCTURE, WING, Deck, Parts
from .builder import Builder

LENGTH = 12.5
ROAD, FOOTWAY = 7.1, 1.8
EDGE = ROAD / 2 + FOOTWAY
GIRDER_WIDTH, GIRDER_DEPTH, GIRDER_Y = 0.5, 1.1, 2.9
SEAT = 2.9
SOFFIT = SEAT + 0.3
SLAB = SOFFIT + GIRDER_DEPTH
TOP = SLAB + 0.22
COVER = 0.04

_SIDES = {"north": 1, "south": -1}
_ENDS = {"west": (0.0, -1), "east": (LENGTH, 1)}


def write_girder_bridge(path: Path, name: str, description: str) -> None:
    builder = Builder(name, description)
    _superstructure(builder)
    parts = Parts(builder, Deck(ROAD / 2, EDGE, SOFFIT, TOP, _SIDES))
    for end, (x, out) in _ENDS.items():
        places = {f"Bearing {side}-{end}": sign * GIRDER_Y for side, sign in _SIDES.items()}
        parts.abutment(end, x, out, parts.bearings(x - out * OVERHANG, places))
    parts.equipment(-WING, LENGTH + WING, bays=10, bars=11)
    _reinforcement(builder)
    builder.write(path)


def _superstructure(b: Builder) -> None:
    inner, outer = GIRDER_Y - GIRDER_WIDTH / 2, GIRDER_Y + GIRDER_WIDTH / 2
    half = [(outer, SLAB), (EDGE - 0.2, TOP - 0.14), (EDGE - 0.2, TOP)]
    outline = [*half, *((-y, z) for y, z in reversed(half))]
    b.element("IfcSlab", "Deck slab", [b.prism(outline, "x", 0, LENGTH)], **SUPERSTRUCTURE)
    for side, sign in _SIDES.items():
        shape = b.box((0, LENGTH), (sign * inner, sign * outer), (SOFFIT, SLAB))
        girder = b.element("IfcBeam", f"Main girder {side}", [shape], **SUPERSTRUCTURE)
        b.properties(girder, "Section", {"Width": GIRDER_WIDTH, "Depth": GIRDER_DEPTH})
    for name, x, width, depth in (
        ("End cross girder west", 0.25, 0.5, 1.25),
        ("Middle cross girder", LENGTH / 2, 0.3, 1.06),
        ("End cross girder east", LENGTH - 0.25, 0.5, 1.25),
    ):
        shape = b.box((x - width / 2, x + width / 2), (-inner, inner), (SLAB - depth, SLAB))
        girder = b.element("IfcBeam", name, [shape], **SUPERSTRUCTURE)
        b.properties(girder, "Section", {"Width": width, "Depth": depth})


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
