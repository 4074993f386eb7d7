import math
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.integer[Any]]
Number = TypeVar("Number", bound=np.number[Any])
#: sRGB and opacity, from 0 to 1.
Colour = tuple[float, float, float, float]

#: The class of a textured mesh's one element.
MESH_CLASS = "Mesh"

_NEXT, _PREVIOUS = np.array([1, 2, 0]), np.array([2, 0, 1])


def in_order(values: NDArray[Number]) -> NDArray[Number]:
    """Return each value once. `np.unique` is far slower, and its first call imports for 10 ms."""
    ordered = np.sort(values)
    is_new = np.ones(len(ordered), bool)
    is_new[1:] = ordered[1:] != ordered[:-1]
    return ordered[is_new]


def cross(a: Floats, b: Floats) -> Floats:
    """Return the cross products of (..., 3) vectors. `np.cross` is far slower on small arrays."""
    return a.take(_NEXT, -1) * b.take(_PREVIOUS, -1) - a.take(_PREVIOUS, -1) * b.take(_NEXT, -1)


@dataclass(frozen=True, eq=False)
class Texture:
    image: bytes
    media_type: str
    #: Across and up.
    repeats: tuple[bool, bool]


@dataclass(frozen=True, eq=False)
class Shape:
    """Triangles that any number of parts may share."""

    vertices: Floats  # (n, 3)
    faces: Indices  # (m, 3)
    #: Set where the colour belongs to these triangles, whoever uses them.
    colour: Colour | None = None
    uv: Floats | None = None  # (n, 2), from the image's lower left corner
    texture: Texture | None = None

    @classmethod
    def welded(cls, vertices: Floats, faces: Indices, colour: Colour | None = None) -> "Shape":
        """With only the vertices in use, and each place once, so that edges can be found."""
        is_used = np.zeros(len(vertices), bool)
        is_used[faces] = True
        used = np.flatnonzero(is_used)
        first, same = _equal_places(vertices[used])
        numbers = np.empty(len(vertices), np.intp)
        numbers[used] = same
        triangles = numbers[faces].reshape(-1, 3)
        a, b, c = triangles.T
        return cls(vertices[used[first]], triangles[(a != b) & (b != c) & (c != a)], colour)

    @cached_property
    def reach(self) -> float:
        return float(np.abs(self.vertices).max()) if len(self.vertices) else math.nan


def _equal_places(points: Floats) -> tuple[Indices, Indices]:
    """Return one point for each place, and for each point the number of its place."""
    # In the order of their bytes, on which the checksums of imported damage depend.
    x, y, z = np.add(points.T, 0.0, dtype=float, order="C").view(np.uint64).byteswap()
    order = np.lexsort((z, y, x))
    is_new = np.zeros(len(order), bool)
    is_new[:1] = True
    for axis in (x, y, z):
        ordered = axis[order]
        is_new[1:] |= ordered[1:] != ordered[:-1]
    same = np.empty(len(order), np.intp)
    same[order] = is_new.cumsum() - 1
    return order[is_new], same


class Part(NamedTuple):
    shape: Shape
    #: 4 by 4, from the shape's frame to the model's.
    matrix: Floats
    colour: Colour

    @property
    def vertices(self) -> Floats:
        return self.shape.vertices @ self.matrix[:3, :3].T + self.matrix[:3, 3]

    @property
    def corners(self) -> Floats:
        """Its triangles, as (n, 3, 3)."""
        return self.vertices[self.shape.faces]


@dataclass(slots=True)
class Body:
    """All that is drawn for one element."""

    step_id: int
    global_id: str
    ifc_class: str
    name: str
    parts: list[Part]
    #: [xmin, ymin, zmin, xmax, ymax, zmax], to a tenth of a millimetre. See `with_bounds`.
    bounds: list[float] = field(default_factory=list)

    @property
    def size(self) -> float:
        return math.dist(self.bounds[:3], self.bounds[3:])


def with_bounds(bodies: list[Body]) -> list[Body]:
    """Set their exact bounds, working on all uses of a shape at once."""
    uses: dict[Shape, list[tuple[int, Floats]]] = defaultdict(list)
    for number, body in enumerate(bodies):
        for part in body.parts:
            uses[part.shape].append((number, part.matrix))
    numbers: list[int] = []
    lows, highs = [np.zeros(0)], [np.zeros(0)]
    matrices = np.array([matrix for placed in uses.values() for _, matrix in placed])
    matrices = matrices.reshape(-1, 4, 4)
    turns, places = matrices[:, :3, :3].reshape(-1, 3), matrices[:, :3, 3]
    for shape, placed in uses.items():
        start, step = 3 * len(numbers), 3 * max(1, 50_000 // len(shape.vertices))
        numbers += [number for number, _ in placed]
        own = turns[start : 3 * len(numbers)]
        for at in range(0, len(own), step):
            turned = own[at : at + step] @ shape.vertices.T
            lows.append(turned.min(axis=1))
            highs.append(turned.max(axis=1))
    low, high = np.full((len(bodies), 3), np.inf), np.full((len(bodies), 3), -np.inf)
    np.minimum.at(low, numbers, np.concatenate(lows).reshape(-1, 3) + places)
    np.maximum.at(high, numbers, np.concatenate(highs).reshape(-1, 3) + places)
    for body, bounds in zip(bodies, (np.hstack([low, high]).round(4) + 0.0).tolist(), strict=True):
        body.bounds = bounds
    return bodies


def enclosing(bodies: list[Body]) -> list[float]:
    boxes = np.array([body.bounds for body in bodies])
    return [*boxes[:, :3].min(axis=0).tolist(), *boxes[:, 3:].max(axis=0).tolist()]
