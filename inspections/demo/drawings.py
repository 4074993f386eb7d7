"""The shapes of the demo's damage, and where its photos lie on the model."""

from typing import Any

from inspections.ifc.girder_bridge import EDGE, GIRDER_WIDTH, GIRDER_Y, SLAB, SOFFIT, TOP

Json = dict[str, Any]
Flat = tuple[float, float]

_FACE = -GIRDER_Y - GIRDER_WIDTH / 2
_WALL = 0.6


def _girder(*places: Flat) -> list[list[float]]:
    """Along the south girder, and up its outer face or, if negative, in along its soffit."""
    return [[x, _FACE - min(up, 0), SOFFIT + max(up, 0)] for x, up in places]


def _wall(*places: Flat) -> list[list[float]]:
    return [[_WALL, y, z] for y, z in places]


def _kerb(*places: Flat) -> list[list[float]]:
    return [[x, -EDGE, TOP + up] for x, up in places]


def _spall(points: list[list[float]], depth_m: float) -> Json:
    return {"kind": "spall", "points": points, "depth_m": depth_m}


def _line(points: list[list[float]]) -> Json:
    return {"kind": "line", "points": points}


def _area(points: list[list[float]]) -> Json:
    return {"kind": "area", "points": points}


_GROWN = (
    (6.3, 0.08),
    (6.38, 0.24),
    (6.62, 0.32),
    (6.9, 0.28),
    (7.1, 0.12),
    (7.02, -0.09),
    (6.72, -0.13),
    (6.42, -0.08),
)
_CRUST = (2.9, 0.1), (3.5, 0.0), (3.8, 0.7), (3.7, 1.6), (3.2, 1.5)

#: By the damage's place in `DAMAGE`, and the year. Without an entry, the earlier shapes hold.
SHAPES: dict[tuple[int, int], list[Json]] = {
    (0, 2021): [_spall(_girder((6.55, 0.1), (6.62, 0.25), (6.85, 0.22), (6.8, 0.05)), 0.02)],
    (0, 2026): [_spall(_girder(*_GROWN), 0.06)],
    (1, 2021): [_line(_girder((7.7, 0.09), (8.0, 0.1), (8.3, 0.08)))],
    (1, 2026): [_line(_girder((7.3, 0.11), (7.7, 0.09), (8.0, 0.1), (8.3, 0.08), (8.7, 0.1)))],
    (2, 2026): [_spall(_kerb((10.5, -0.22), (10.65, -0.06), (10.95, -0.03), (11.1, -0.22)), 0.05)],
    (3, 2021): [_area(_wall((-4.4, 2.5), (-3.4, 2.5), (-3.6, 1.8), (-3.9, 1.6), (-4.3, 1.9)))],
    (4, 2021): [_line(_wall((-2.5, 0.05), (-2.42, 0.6), (-2.4, 1.2), (-2.3, 1.7)))],
    (5, 2026): [
        _line(_girder((5.35, -0.2), (5.37, 0.12), (5.4, 0.3), (5.46, 0.5))),
        _line(_girder((5.7, 0.01), (5.68, 0.2), (5.64, 0.36))),
    ],
    (6, 2026): [_area([[x, y, SLAB] for x, y in _CRUST])],
}

#: The corners of a photo on the model, clockwise from its top left.
PHOTO_CORNERS = {
    3: _wall((-4.8, 2.8), (-3.0, 2.8), (-3.0, 1.45), (-4.8, 1.45)),
    4: _wall((-2.9, 1.6), (-1.9, 1.6), (-1.9, 0.85), (-2.9, 0.85)),
}
