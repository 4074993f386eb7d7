"""The demo's invented damage."""

from dataclasses import dataclass, field

from inspections.ifc.girder_bridge import EDGE, GIRDER_WIDTH, GIRDER_Y, SLAB, SOFFIT, TOP

Vector = tuple[float, float, float]

_SOUTH, _EAST, _DOWN = (0, -1, 0), (1, 0, 0), (0, 0, -1)
_OUTER_FACE = -GIRDER_Y - GIRDER_WIDTH / 2


@dataclass(frozen=True)
class Damage:
    type: str
    element: str
    position: Vector
    normal: Vector
    picture: str
    group: str
    #: By year: how bad its picture looks, and its description.
    seen: dict[int, tuple[float, str]]
    #: By year: name, value and unit. What a year does not name is carried forward.
    measured: dict[int, list[tuple[str, float, str]]] = field(default_factory=dict)


GIRDER, KERB, ABUTMENT, DECK = (
    "Corrosion, south girder at mid-span",
    "Frost and salt, south kerb",
    "Leakage, west abutment",
    "Seepage through the deck",
)
PROCESSES = {GIRDER: "LP1", KERB: "LP3", ABUTMENT: "LP5", DECK: "LP5"}
#: Each group's rating by year, as the inspector gives it.
GROUP_RATINGS = {
    GIRDER: {2021: 3, 2026: 4},
    KERB: {2021: 2, 2026: 3},
    ABUTMENT: {2021: 2, 2026: 3},
    DECK: {},
}

DAMAGE = [
    Damage(
        "1303",
        "Main girder south",
        (6.7, _OUTER_FACE, SOFFIT + 0.15),
        _SOUTH,
        "spall",
        GIRDER,
        seen={
            2021: (0.25, "Cover lost over 30 by 20 cm, 2 cm deep. No steel shows."),
            2026: (0.9, "Now 80 by 45 cm and 6 cm deep. Two main bars and two stirrups lie open."),
        },
        measured={
            2021: [("Diameter", 30, "cm"), ("Depth", 20, "mm")],
            2026: [("Diameter", 80, "cm"), ("Depth", 60, "mm"), ("Main bar visible", True, "")],
        },
    ),
    Damage(
        "1204",
        "Main girder south",
        (8.0, _OUTER_FACE, SOFFIT + 0.1),
        _SOUTH,
        "rust",
        GIRDER,
        seen={
            2021: (0.2, "Crack along the lowest bar, 0.4 mm wide, with light rust stains."),
            2026: (0.7, "1.2 mm wide and 1.4 m long. The cover sounds hollow."),
        },
        measured={2021: [("Width", 0.4, "mm")], 2026: [("Width", 1.2, "mm"), ("Length", 1.4, "m")]},
    ),
    Damage(
        "L1.3",
        "Kerb south",
        (10.8, -EDGE, TOP),
        _SOUTH,
        "spall",
        KERB,
        seen={
            2021: (0.1, "The lower edge is chipped over 25 cm."),
            2026: (0.5, "The edge has broken off over 60 cm, below a railing post."),
        },
    ),
    Damage(
        "L3.1",
        "Abutment west",
        (0.6, -3.9, 2.2),
        _EAST,
        "efflorescence",
        ABUTMENT,
        seen={
            2021: (0.3, "White deposits below the bearing seat."),
            2026: (0.45, "Little change. Damp after rain."),
        },
    ),
    Damage(
        "1203",
        "Abutment west",
        (0.6, -2.4, 1.2),
        _EAST,
        "crack",
        ABUTMENT,
        seen={
            2021: (0.3, "Vertical crack from the footing, 0.3 mm wide."),
            2026: (0.3, "Unchanged at 0.3 mm."),
        },
        measured={2021: [("Width", 0.3, "mm"), ("Length", 1.7, "m")], 2026: [("Width", 0.3, "mm")]},
    ),
    Damage(
        "1201",
        "Main girder south",
        (5.4, _OUTER_FACE, SOFFIT + 0.3),
        _SOUTH,
        "crack",
        GIRDER,
        seen={2026: (0.5, "Two cracks rise 50 cm from the soffit, up to 0.4 mm wide.")},
    ),
    Damage(
        "L3.1",
        "Deck slab",
        (3.4, 0.8, SLAB),
        _DOWN,
        "efflorescence",
        DECK,
        seen={2026: (0.8, "Crusts along a transverse crack. The waterproofing may have failed.")},
    ),
]
