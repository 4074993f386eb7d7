"""Guess how large an element is without meshing it, so that large ones can go first."""

import functools
import math
import re

from .frames import vector
from .step import Entity

_SAMPLES = 24


def rough_size(product: Entity) -> float:
    """In the file's units. It follows references only, and looks at a few points."""
    shapes = [child for child in product.children() if child.kind == "IFCPRODUCTDEFINITIONSHAPE"]
    return _size(shapes[0])


def _size(entity: Entity) -> float:
    kind = entity.kind
    if kind == "IFCMAPPEDITEM":
        return _shared_size(entity.children()[0])
    if kind.endswith(("REPRESENTATION", "DEFINITIONSHAPE", "REPRESENTATIONMAP")):
        parts = [c for c in _spread(entity.children(), 4) if "CONTEXT" not in c.kind]
        return max(map(_size, parts), default=0.0)
    if "BOOLEAN" in kind:
        return _size(entity.children()[0])
    if kind.startswith("IFCEXTRUDEDAREASOLID"):
        return math.hypot(entity[3], _shared_size(entity.one(0)))
    if kind == "IFCSECTIONEDSOLIDHORIZONTAL":
        ends = [p.one(0) if "PLACEMENT" in p.kind else p for p in _spread(entity.many(2), 2)]
        return abs(ends[-1][0] - ends[0][0])
    if kind.endswith("PROFILEDEF") and type(entity[3]) is float:
        return entity[3]
    points = _some_points(entity, _SAMPLES)
    return math.hypot(*(max(axis) - min(axis) for axis in zip(*points, strict=True)))


_shared_size = functools.lru_cache(1000)(_size)


def _spread(entities: list[Entity], count: int) -> list[Entity]:
    """At most `count` of them, with the first and the last."""
    if len(entities) <= count:
        return entities
    return [entities[n * (len(entities) - 1) // max(1, count - 1)] for n in range(count)]


def _some_points(entity: Entity, count: int) -> list[tuple[float, ...]]:
    if entity.kind == "IFCCARTESIANPOINT":
        return [tuple(vector(entity))]
    if entity.kind.startswith("IFCCARTESIANPOINTLIST"):
        listed = re.findall(rb"\(([^()']+)\)", entity.text)
        chosen = listed[:: max(1, len(listed) // _SAMPLES)]
        return [(*map(float, point.split(b",")), 0.0)[:3] for point in chosen]
    children = _spread(entity.children(), count)
    share = max(1, count // max(1, len(children)))
    return [point for child in children for point in _some_points(child, share)]
