"""Read an IfcTriangulatedFaceSet as it stands, with its colours by face and its texture."""

from collections.abc import Callable

import numpy as np

from inspections.geometry.meshes import Floats, Indices, Shape, Texture

from .step import Entity
from .styles import clamped

_SEPARATORS = bytes.maketrans(b"(),", b"   ")


def _point_list(entity: Entity, width: int) -> Floats:
    """Its first attribute, without the general parser, which is slow on millions of numbers."""
    text = entity.text
    text = text[text.index(b"(") :].partition(b"'")[0].translate(_SEPARATORS, b"$;")
    return np.array(text.split(), float).reshape(-1, width)


def triangulated(
    item: Entity, maps: list[Entity], metres: float, texture_of: Callable[[Entity], Texture | None]
) -> list[Shape]:
    """`maps` are the colour and texture maps that refer to it."""
    points = _point_list(item.one(0), 3) * metres
    # IFC4X3's candidates moved `Closed`, but the triangles are always the fourth attribute.
    faces = _indices(item[3])
    if item.kind == "IFCTRIANGULATEDIRREGULARNETWORK" and item[5]:
        faces = faces[np.array(item[5]) >= 0]  # The others are holes and voids.
    if type(item[4]) is list and type(item[4][0]) is float:
        faces = _indices(item[4])[faces]
    for mapping in maps:
        if mapping.kind == "IFCINDEXEDCOLOURMAP" and len(mapping[3]) == len(faces):
            colours, chosen = mapping.one(2)[0], _indices(mapping[3])
            opacity = 1.0 if mapping[1] is None else mapping[1]
            return [
                Shape.welded(points, faces[chosen == n], clamped(colours[n], opacity))
                for n in np.unique(chosen)
            ]
        if mapping.kind == "IFCINDEXEDTRIANGLETEXTUREMAP" and (
            texture := texture_of(mapping.many(0)[0])
        ):
            corners = faces if mapping[3] is None else _indices(mapping[3])
            pairs, triangles = np.unique(
                np.stack([faces.ravel(), corners.ravel()], axis=1), axis=0, return_inverse=True
            )
            uv = _point_list(mapping.one(2), 2)[pairs[:, 1]]
            return [Shape(points[pairs[:, 0]], triangles.reshape(-1, 3), None, uv, texture)]
    return [Shape.welded(points, faces)]


def _indices(listed: list[object]) -> Indices:
    indices = np.array(listed, float).astype(np.int64) - 1
    if indices.min() < 0:
        raise IndexError("Indices count from 1.")
    return indices
