"""Treat the points of placed photos as shapes, so that they follow the same moves."""

import copy
from collections.abc import Sequence

from inspections.errors import Invalid
from inspections.models import Photo

from .shape_requests import Json


def as_shapes(photos: Sequence[Photo]) -> list[Json]:
    """Return a shape for each element that a photo has pairs on. It names the photo and pairs."""
    shapes = []
    for photo in photos:
        pairs = _pairs_of(photo)
        for element in dict.fromkeys(pair["element"] for pair in pairs):
            own = [index for index, pair in enumerate(pairs) if pair["element"] == element]
            normals = [pairs[index]["normal"] for index in own]
            shapes.append(
                {
                    "photo": photo.pk,
                    "pairs": own,
                    "element": element,
                    "elements": [element],
                    "points": [pairs[index]["position"] for index in own],
                    "normals": normals if all(normals) else [],
                }
            )
    return shapes


def laid(photo: Photo, shapes: list[Json]) -> Photo | None:
    """Return a copy that lies where these shapes have its points, or None if it does not fit."""
    from . import derived_photos, measured_marks

    pairs = copy.deepcopy(_pairs_of(photo))
    for shape in shapes:
        if shape["photo"] == photo.pk:
            normals = shape["normals"] or [None] * len(shape["points"])
            for index, point, normal in zip(shape["pairs"], shape["points"], normals, strict=True):
                pairs[index].update(element=shape["element"], position=point, normal=normal)
    moved = copy.copy(photo)
    try:
        moved.placement = derived_photos.work_out_placement(photo, pairs)
    except Invalid:
        return None
    moved.marks = measured_marks.measured(moved, photo.marks)
    return moved


def _pairs_of(photo: Photo) -> list[Json]:
    assert photo.placement
    return photo.placement["pairs"]
