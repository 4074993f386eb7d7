"""Work out where a finding's shapes and placed photos lie once it has been placed anew."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from django.utils.translation import gettext as _

from inspections.errors import Invalid
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.models import Photo

from . import measured_shapes, moved_photos, solid_shapes
from .revised_places import MARKER, Move, Place, Revisions, spots_of
from .shape_requests import Json

#: A marker that ends up no further than this beyond its shapes was only put right.
_NUDGE_M = 0.5
_NO_TURN = np.eye(3)


class Followed(NamedTuple):
    #: The shapes at the new place with what they measure, or None if they stay.
    drawing: tuple[list[Json], Json] | None = None
    #: Unsaved copies of the photos that have moved.
    photos: Sequence[Photo] = ()
    #: Whether they have kept their place on the element, in place of that round the marker.
    by_element: bool = False


def following(
    revisions: Revisions,
    shapes: list[Json],
    photos: Sequence[Photo],
    before: Place,
    after: Place,
    by_element_first: bool,
) -> Followed:
    """Return the shapes and the photos at the finding's new place.

    First they follow what a revision did to their elements. Then, if the finding has gone to
    another element or far away, they go with it, all by one move, so that a traced line stays on
    its photo. Those that lay on the model and do not fit there raise Invalid, as leaving them
    behind would put the damage on the wrong element.
    """
    before, after = revisions.on_model(before), revisions.on_model(after)
    if not revisions.in_use(after.element):
        return Followed()
    parts = [*shapes, *moved_photos.as_shapes(photos)]
    moves = revisions.moves(before, parts)
    start = revisions.after(before, moves.get(MARKER))
    is_left_off_the_model = after == before and start != before
    if is_left_off_the_model:
        return Followed()
    revised = [_revised(part, moves.get(index)) for index, part in enumerate(parts)]
    own, pictured = revised[: len(shapes)], revised[len(shapes) :]
    shapes_are_astray = any(index in moves for index in range(len(shapes)))
    astray = {parts[index]["photo"] for index in moves if index >= len(shapes)}
    # A photo of another element, such as one that came from another finding, stays there.
    damaged = {start.element, *(global_id for shape in own for global_id in shape["elements"])}
    showing = {part["photo"] for part in pictured if part["element"] in damaged}
    going = [part for part in pictured if part["photo"] in showing]
    if (own or going) and _has_left(own or going, start, after):
        leaving = [photo for photo in photos if photo.pk in showing]
        for by_element in (by_element_first, not by_element_first):
            if by_element:
                option = _by_element(revisions, [*own, *going], start, after)
            else:
                option = _round_marker([*own, *going], start, after)
            if followed := option and _fitted(revisions, option, leaving, astray, after):
                return followed._replace(by_element=by_element)
        would_stay_behind = not shapes_are_astray if shapes else bool(showing - astray)
        if would_stay_behind:
            raise _no_room(has_photos=bool(showing - astray))
    drawing = measured_shapes.laid(revisions.used, own) if shapes_are_astray else None
    laid = [moved_photos.laid(photo, pictured) for photo in photos if photo.pk in astray]
    return Followed(drawing, [photo for photo in laid if photo])


def _fitted(
    revisions: Revisions, parts: list[Json], photos: list[Photo], astray: set[int], after: Place
) -> Followed | None:
    """Lay all on the model, or return None. A photo that was off it already need not fit."""
    shapes, drawing = [part for part in parts if "photo" not in part], None
    if shapes:
        drawing = measured_shapes.laid(revisions.used, shapes)
        if not drawing or not any(after.element in shape["elements"] for shape in drawing[0]):
            return None
    laid = {photo.pk: moved_photos.laid(photo, parts[len(shapes) :]) for photo in photos}
    if any(photo is None and pk not in astray for pk, photo in laid.items()):
        return None
    return Followed(drawing, [photo for photo in laid.values() if photo])


def _no_room(*, has_photos: bool) -> Invalid:
    if has_photos:
        text = _(
            "The finding's placed photos or shapes do not fit at the new place. "
            "Choose a spot with room for them, or take them off the model first."
        )
    else:
        text = _(
            "The finding's shapes do not fit at the new place. "
            "Choose a spot with room for them, or remove them first."
        )
    return Invalid(text, field="position")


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
    reach_m = max(
        math.dist(point, start.position) + solid_shapes.radius_m(shape)
        for shape in shapes
        for point in shape["points"] or [shape["centre"]]
    )
    return math.dist(after.position, start.position) > reach_m + _NUDGE_M


def _round_marker(shapes: list[Json], start: Place, after: Place) -> list[Json] | None:
    """Return the shapes as they lie round the marker at its new place, turned with the face."""
    if not (start.position and after.position and after.element):
        return None
    turn = _NO_TURN
    if start.normal and after.normal:
        old, new = (triangles.frame(np.array(p.normal, float)) for p in (start, after))
        turn = new @ old.T
    shift = np.subtract(after.position, start.position)
    return [_moved(shape, after.element, shift, turn, start.position) for shape in shapes]


def _by_element(
    revisions: Revisions, shapes: list[Json], start: Place, after: Place
) -> list[Json] | None:
    """Return the shapes at the same place on the new element as they had on the old one."""
    old_row, new_row = revisions.in_use(start.element), revisions.in_use(after.element)
    if not (old_row and new_row and after.element) or old_row == new_row:
        return None
    shift = revisions.shift_between(old_row, new_row, [spots_of(shape) for shape in shapes])
    return [_moved(shape, after.element, shift) for shape in shapes]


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
