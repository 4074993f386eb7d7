"""Read an IfcTriangulatedFaceSet as it stands, with its colours by face and its texture."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from inspections.geometry.meshes import Indices, Shape, Texture, in_order

from .step import Entity
from .step_tables import point_list, whole_numbers_in, without_tables
from .step_values import Ref
from .styles import clamped


def triangulated(
    item: Entity, maps: list[Entity], metres: float, texture_of: Callable[[Entity], Texture | None]
) -> list[Shape]:
    """`maps` are the colour and texture maps that refer to it."""
    # IFC4X3's candidates moved `Closed`, but the triangles are always the fourth attribute.
    listed, _, _, triangles, *later = without_tables(item)
    places, flags = (*later, None, None)[:2]
    points = point_list(item.file[listed] if type(listed) is Ref else item.one(0), 3) * metres
    faces = _indices(whole_numbers_in(triangles, 3))
    if item.kind == "IFCTRIANGULATEDIRREGULARNETWORK" and flags:
        faces = faces[np.array(flags) >= 0]  # The others are holes and voids.
    if type(places) is list and type(places[0]) is float:
        faces = _indices(places)[faces]
    for mapping in maps:
        if mapping.kind == "IFCINDEXEDCOLOURMAP" and len(mapping[3]) == len(faces):
            colours, chosen = mapping.one(2)[0], _indices(mapping[3])
            opacity = 1.0 if mapping[1] is None else mapping[1]
            return [
                Shape.welded(points, faces[chosen == n], clamped(colours[n], opacity))
                for n in in_order(chosen)
            ]
        if mapping.kind == "IFCINDEXEDTRIANGLETEXTUREMAP" and (
            texture := texture_of(mapping.many(0)[0])
        ):
            corners = faces if mapping[3] is None else _indices(mapping[3])
            pairs, triangles = np.unique(
                np.stack([faces.ravel(), corners.ravel()], axis=1), axis=0, return_inverse=True
            )
            uv = point_list(mapping.one(2), 2)[pairs[:, 1]]
            return [Shape(points[pairs[:, 0]], triangles.reshape(-1, 3), None, uv, texture)]
    return [Shape.welded(points, faces)]


def _indices(listed: ArrayLike) -> Indices:
    indices = np.asarray(listed).astype(np.int64) - 1
    if indices.min() < 0:
        raise IndexError("Indices count from 1.")
    return indices
