"""A viaduct of any number of elements, for measuring how conversion and drawing scale."""

import math
from pathlib import Path
from typing import Any

from .builder import Builder

SPAN_M = 30.0
ELEMENTS_PER_SPAN = 100

_CONCRETE: dict[str, Any] = {"material": "Concrete"}


def write_viaduct(path: Path, elements: int) -> None:
    """Each span has its own deck, girders, kerbs and pier, and shares its small parts' shapes."""
    b = Builder("Generated viaduct")
    bearing = b.shared(b.box((-0.2, 0.2), (-0.2, 0.2), (0, 0.15)))
    post = b.shared(b.bar([(0, 0, 0), (0, 0, 1.1)], 0.06), b.bar([(0, 0, 1.1), (1, 0, 1.1)], 0.05))
    flanges = [(0.3, 0), (0.3, 0.2), (0.1, 0.35), (0.1, 1.4), (0.5, 1.5), (0.5, 1.6)]
    for span in range(elements // ELEMENTS_PER_SPAN):
        # No two spans are alike, so that their meshes cannot be shared.
        height, length = 12 + 4 * math.sin(span), SPAN_M - 0.05 - 0.03 * math.sin(span * 0.37)
        x = span * SPAN_M

        def add(
            kind: str, name: str, shape: Any, *at: float, span: int = span, x: float = x
        ) -> None:
            place = (x + at[0], at[1], at[2])
            b.element(
                kind,
                f"{name}, span {span + 1}",
                [shape],
                part=f"Span {span + 1}",
                at=place,
                **_CONCRETE,
            )

        add("IfcSlab", "Deck", b.box((0, length), (-6, 6), (0, 0.25)), 0, 0, 1.6)
        add("IfcBeam", "Pier cap", b.box((-1, 1), (-5.5, 5.5), (-1.2, 0)), 0, 0, -0.15)
        add("IfcColumn", "Pier", b.box((-0.8, 0.8), (-2, 2), (-height, 0)), 0, 0, -1.35)
        add("IfcFooting", "Footing", b.box((-3, 3), (-4, 4), (-1.5, 0)), 0, 0, -1.35 - height)
        outline = [*flanges, *((-y, z) for y, z in reversed(flanges))]
        for girder, y in enumerate((-5, -3, -1, 1, 3, 5), 1):
            add("IfcBeam", f"Girder {girder}", b.prism(outline, "x", 0, length), 0, y, 0)
            for end, along in (("start", 0.5), ("end", length - 0.5)):
                add("IfcBearing", f"Bearing {girder} {end}", bearing, along, y, -0.15)
        for number in range(16):
            pile = b.box((-0.3, 0.3), (-0.3, 0.3), (-height - number / 10, 0))
            add(
                "IfcPile",
                f"Pile {number + 1}",
                pile,
                number % 4 * 1.5 - 2.25,
                number // 4 * 2 - 3,
                -2.85 - height,
            )
        for side, edge in (("left", 5.7), ("right", -5.7)):
            add("IfcKerb", f"Kerb {side}", b.box((0, length), (-0.3, 0.3), (0, 0.2)), 0, edge, 1.85)
            for number in range(30):
                add("IfcRailing", f"Railing {side} {number + 1}", post, number, edge, 2.05)
    b.write(path)
