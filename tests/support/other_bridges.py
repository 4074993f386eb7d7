"""Kinds of bridge that the generator does not make: a girder bridge with more members."""

import numpy as np

from inspections.ifc.beam_bridge import BeamBridge
from inspections.ifc.builder import Builder
from inspections.ifc.design import Design

DECK_Z = 11.25


def _write(path, spans, add_members):
    builder = Builder("Made")
    BeamBridge(builder, Design(spans, 10, section="rectangle", height_m=10)).build()

    def add(name, solid):
        builder.element("IfcMember", name, [solid], part="Superstructure", material="Steel")

    for side, y in (("left", 5.2), ("right", -5.2)):
        add_members(builder, add, side, y)
    builder.write(path)


def _pylon(builder, x, y, top):
    return builder.box((x - 0.6, x + 0.6), (y - 0.2 * np.sign(y), y + 0.8 * np.sign(y)), (0, top))


def write_cable_stayed(path, diameter):
    def members(builder, add, side, y):
        add(f"Pylon {side}", _pylon(builder, 50, y, 36))
        for number, x in enumerate((10, 22, 34, 66, 78, 90), 1):
            head = (50, y, 29 + abs(x - 50) / 8)
            add(f"Cable {number} {side}", builder.bar([(x, y, DECK_Z), head], diameter))

    _write(path, [50, 50], members)


def write_suspension(path, diameter):
    def members(builder, add, side, y):
        xs = np.linspace(20, 100, 11)
        heights = 14 + 16 * ((xs - 60) / 40) ** 2
        add(
            f"Cable {side}",
            builder.bar([(x, y, z) for x, z in zip(xs, heights, strict=True)], 3 * diameter),
        )
        for x in (20, 100):
            add(f"Pylon {x} {side}", _pylon(builder, x, y, 30.5))
        for x, z in zip(xs[1:-1], heights[1:-1], strict=True):
            add(f"Hanger {x:g} {side}", builder.bar([(x, y, DECK_Z), (x, y, z)], diameter))

    _write(path, [20, 80, 20], members)


def write_warren_truss(path, under_deck):
    """One span of 40 m, whose chords are of one piece for each panel."""
    builder = Builder("Made")
    deck = DECK_Z - 0.25
    low, high = (deck - 4.4, deck - 0.4) if under_deck else (deck - 0.4, deck + 3.6)

    def add(name, solid):
        builder.element("IfcMember", name, [solid], part="Superstructure", material="Steel")

    add(
        "Deck",
        builder.box((-0.3, 40.3), (-3.3, 3.3) if under_deck else (-2.8, 2.8), (deck, DECK_Z)),
    )
    for end, x in (("start", 0), ("end", 40)):
        add(f"Abutment {end}", builder.box((x - 0.6, x + 0.6), (-3.6, 3.6), (0, low - 0.2)))
    for side, y in (("left", 3), ("right", -3)):
        across = (y - 0.2, y + 0.2)
        for x in (0, 40):
            add(f"Bearing {x} {side}", builder.box((x - 0.2, x + 0.2), across, (low - 0.2, low)))
        for x in range(0, 40, 8):
            along = (x - 0.3 * (x == 0), x + 8 + 0.3 * (x == 32))
            add(f"Bottom chord {x} {side}", builder.box(along, across, (low, low + 0.4)))
            if x < 32:
                add(
                    f"Top chord {x} {side}",
                    builder.box((x + 4, x + 12), across, (high, high + 0.4)),
                )
            for foot in (x + 0.2, x + 7.8):
                ends = [(foot, y, low + 0.3), (x + 4 + 0.1 * np.sign(foot - x - 4), y, high + 0.1)]
                add(f"Diagonal {foot:g} {side}", builder.bar(ends, 0.22))
    builder.write(path)
