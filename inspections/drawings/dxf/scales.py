"""Take a sheet's scale from the file, where its own dimensions bear out its unit.

The unit alone proves nothing: it is mostly the template's, details are drawn enlarged beside the
plan, and a sketch of damage is to no scale at all.
"""

import math
import re
from collections.abc import Sequence
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities import Dimension
from ezdxf.math import Vec2

#: By $INSUNITS.
_METRES = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 21: 1200 / 3937}
_LINEAR = (Dimension.LINEAR, Dimension.ALIGNED)
#: A sheet that would show less or more than this is not drawn in the unit that it names.
_PLAUSIBLE_M = (3, 3000)


def scale_of(document: Drawing, window: Sequence[float]) -> dict[str, Any] | None:
    """Return the longest dimension in the window as a drawing's scale, or None if in doubt."""
    left, bottom, right, top = window
    unit = _METRES.get(document.header.get("$INSUNITS", 0), 0)
    if not _PLAUSIBLE_M[0] <= unit * max(right - left, top - bottom) <= _PLAUSIBLE_M[1]:
        return None
    lines = []
    for dimension in document.modelspace().query("DIMENSION"):
        if not isinstance(dimension, Dimension) or dimension.dimtype not in _LINEAR:
            continue
        ends = _ends(dimension)
        if all(left <= end.x <= right and bottom <= end.y <= top for end in ends):
            if not _says_its_length(dimension, ends[0].distance(ends[1])):
                return None
            lines.append(ends)
    if len(lines) < 2:
        return None
    start, end = max(lines, key=lambda ends: ends[0].distance(ends[1]))
    if start.distance(end) < 0.02 * (right - left):
        return None
    points = [[(x - left) / (right - left), (top - y) / (top - bottom)] for x, y in (start, end)]
    return {"points": sorted(points), "length_m": round(start.distance(end) * unit, 6)}


def _ends(dimension: Dimension) -> tuple[Vec2, Vec2]:
    """Return the ends of its dimension line."""
    first, second = (Vec2(dimension.dxf.get(name, (0, 0))) for name in ("defpoint2", "defpoint3"))
    if dimension.dimtype == Dimension.ALIGNED:
        along = Vec2.from_angle((second - first).angle)
    else:
        along = Vec2.from_deg_angle(dimension.dxf.get("angle", 0))
    on_line = Vec2(dimension.dxf.get("defpoint", first))
    start, end = (on_line + along * along.dot(point - on_line) for point in (first, second))
    return start, end


def _says_its_length(dimension: Dimension, length: float) -> bool:
    if not math.isclose(dimension.override().get("dimlfac", 1), 1):
        return False
    typed = dimension.dxf.get("text", "").strip()
    if not typed or "<>" in typed:
        return True
    numbers = re.findall(r"[0-9]+(?:\.[0-9]+)?", typed.replace(",", "."))
    return not numbers or math.isclose(float(numbers[-1]), length, rel_tol=0.005)
