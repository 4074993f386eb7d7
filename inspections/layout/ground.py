"""Tell the surroundings that a model may hold from the bridge: terrain, water, the road below."""

import numpy as np

from .contacts import spread
from .parts import Part

_CLASSES = ("IfcGeographicElement", "IfcSite", "IfcEarthworks", "IfcGeotechnical")


def _is_terrain(part: Part) -> bool:
    if part.body.ifc_class.startswith(_CLASSES):
        return True
    if part.body.size < 6 or (area := part.footprint.area()) < 15:
        return False
    _, length, width = part.plan
    low, high = part.heights(spread(part.footprint))
    thickness = np.median(high - low)
    if thickness < 0.001:  # A surface. One that is level and high up may be a road or a deck.
        return bool(width > 20 or np.ptp(high[np.isfinite(high)]) > 0.2 * length)
    return bool(width > 50 and area > 0.5 * length * width) or bool(thickness > 4 and area > 1000)


def _passes_under(part: Part, others: list[Part]) -> bool:
    """A road or a river, most of which lies in the open, and some far under other things."""
    if part.body.size < 30 or part.footprint.area() < 200:
        return False
    places = spread(part.footprint)
    top, over = part.heights(places)[1], np.full(len(places), np.inf)
    high = [one for one in others if one.body.size > 3 and one.box[1, 2] > part.box[0, 2] + 2.5]
    # The bracing over a deck is narrow, and little longer than the deck is wide.
    reach_m = max(1.6 * part.plan[2], part.plan[2] + 6)
    high = [one for one in high if one.plan[2] > 1 or one.plan[1] > reach_m]
    if not any(one.box[1, 2] > part.box[1, 2] + 1 for one in high):
        return False
    for other in high:
        over = over if other is part else np.minimum(over, other.heights(places)[0])
    clear = (over - top)[np.isfinite(over)]
    return bool(0 < len(clear) < 0.5 * len(places) and np.median(clear) > 2.5)


def without_ground(parts: list[Part]) -> list[Part]:
    built = [part for part in parts if not _is_terrain(part)]
    return [part for part in built if not _passes_under(part, built)]
