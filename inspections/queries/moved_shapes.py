"""Work out where a finding's shapes lie once the finding has been placed anew."""

import math
from collections.abc import Iterator

import numpy as np
from django.utils.translation import gettext as _

from inspections.errors import Invalid
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

from . import measured_shapes
from .revised_places import MARKER, Move, Place, Revisions, spots_of
from .shape_requests import Json

#: A marker that ends up no further than this beyond its shapes was only put right.
_NUDGE_M = 0.5
_NO_TURN = np.eye(3)


def following(
    revisions: Revisions, shapes: list[Json], before: Place, after: Place
) -> tuple[list[Json], Json] | None:
    """Return the shapes at the finding's new place, with what they measure, or None if they stay.

    First they follow what a revision did to their elements. Then, if the finding has gone to
    another element or far away, they go with it. Shapes that lay on the model and do not fit
    there raise Invalid, as leaving them behind would count the damage on the wrong element.
    """
    if not shapes or not revisions.in_use(after.element):
        return None
    moves = revisions.moves(before, shapes)
    if after == before and MARKER in moves:
        return None
    start = revisions.after(before, moves.get(MARKER))
    revised = [_revised(shape, moves.get(index)) for index, shape in enumerate(shapes)]
    were_astray = any(index != MARKER for index in moves)
    if _has_left(revised, start, after):
        for option in _options(revisions, revised, start, after):
            drawing = measured_shapes.laid(revisions.used, option)
            if drawing and any(after.element in shape["elements"] for shape in drawing[0]):
                return drawing
        if not were_astray:
            text = _(
                "The finding's shapes do not fit at the new place. "
                "Choose a spot with room for them, or remove them first."
            )
            raise Invalid(text, field="position")
    return measured_shapes.laid(revisions.used, revised) if were_astray else None


def _revised(shape: Json, move: Move | None) -> Json:
    if move is None or move.onto is None:
        return shape
    return _moved(shape, move.onto.element.global_id, move.shift)


def _has_left(shapes: list[Json], start: Place, after: Place) -> bool:
    if after.position is not None and after.position == start.position:
        return False
    elements = {global_id for shape in shapes for global_id in shape["elements"]}
    if after.element != start.element and after.element not in elements:
        return True
    if after.position is None or start.position is None:
        return False
    points = [point for shape in shapes for point in shape["points"] or [shape["centre"]]]
    reach_m = max(math.dist(point, start.position) for point in points)
    return math.dist(after.position, start.position) > reach_m + _NUDGE_M


def _options(
    revisions: Revisions, shapes: list[Json], start: Place, after: Place
) -> Iterator[list[Json]]:
    """Yield the shapes as they lie round the marker, and then as they lie on their element."""
    assert after.element
    if start.position and after.position:
        turn = _NO_TURN
        if start.normal and after.normal:
            old, new = (triangles.frame(np.array(p.normal, float)) for p in (start, after))
            turn = new @ old.T
        shift = np.subtract(after.position, start.position)
        yield [_moved(shape, after.element, shift, turn, start.position) for shape in shapes]
    old_row, new_row = revisions.in_use(start.element), revisions.in_use(after.element)
    if old_row and new_row and old_row != new_row:
        shift = revisions.shift_between(old_row, new_row, [spots_of(shape) for shape in shapes])
        yield [_moved(shape, after.element, shift) for shape in shapes]


def _moved(
    shape: Json,
    element: str,
    shift: Floats,
    turn: Floats = _NO_TURN,
    pivot: list[float] | None = None,
) -> Json:
    about = np.array(pivot or [0.0] * 3)
    points = (np.reshape(shape["points"], (-1, 3)) - about) @ turn.T + about + shift
    moved = {
        **shape,
        "element": element,
        "elements": [element],
        "points": _listed(points),
        "normals": _listed(np.reshape(shape["normals"], (-1, 3)) @ turn.T),
    }
    if not shape["points"]:
        moved["offset_m"] = _listed(shift + shape.get("offset_m", 0))
        moved["centre"] = _listed(shift + shape["centre"])
    return moved


def _listed(values: Floats) -> list[object]:
    return (values.round(6) + 0.0).tolist()
