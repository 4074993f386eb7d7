"""A model's elements as a view shows them, and what a line of sight meets among them."""

import operator
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from .meshes import Body, Floats
from .triangles import box_passages, dot, unit


class Plane(NamedTuple):
    point: Floats
    #: Points to the side that is cut away.
    normal: Floats


@dataclass(frozen=True)
class Hit:
    distance_m: float
    point: Floats
    #: On the side that the ray comes from.
    normal: Floats
    global_id: str


class Scene:
    def __init__(self, bodies: list[Body]) -> None:
        self.bodies = bodies
        self.ids = np.array([body.global_id for body in bodies], str)
        self.boxes = np.array([body.bounds for body in bodies]).reshape(-1, 2, 3)
        self._corners: dict[int, Floats] = {}

    def corners(self, body: SupportsIndex) -> Floats:
        """One body's triangles, as (n, 3, 3)."""
        number = operator.index(body)
        if number not in self._corners:
            parts = self.bodies[number].parts
            self._corners[number] = np.concatenate([p.corners for p in parts])
        return self._corners[number]

    def showing(
        self, hidden: Collection[str] = (), isolated: Collection[str] = ()
    ) -> NDArray[np.bool_]:
        shown = ~np.isin(self.ids, list(hidden)) if hidden else np.ones(len(self.ids), bool)
        return shown & np.isin(self.ids, list(isolated)) if isolated else shown

    def hits(
        self,
        origin: Floats,
        direction: Floats,
        span_m: tuple[float, float] = (0, np.inf),
        shown: NDArray[np.bool_] | None = None,
        sections: Sequence[Plane] = (),
    ) -> Iterator[Hit]:
        """Each crossing of a surface within the span, body by body. `direction` has length 1."""
        enter, leave = box_passages(self.boxes, origin, direction)
        met = np.maximum(enter, span_m[0]) <= np.minimum(leave, span_m[1])
        for number in np.flatnonzero(met if shown is None else met & shown):
            distances, normals = _crossings(self.corners(number) - origin, direction)
            for distance, normal in zip(distances.tolist(), normals, strict=True):
                point = origin + distance * direction
                cut = any(dot(point - plane.point, plane.normal) > 1e-3 for plane in sections)
                if span_m[0] <= distance <= span_m[1] and not cut:
                    yield Hit(distance, point, normal, str(self.ids[number]))

    def encloses(self, point: Floats) -> bool:
        """A ray from inside a solid crosses its surface an odd number of times."""
        around = ((self.boxes[:, 0] < point) & (point < self.boxes[:, 1])).all(axis=1)
        skew = unit(np.array([0.137, 0.291, 0.947]))
        return any(
            # Both ways, since an open surface is crossed once on one side only.
            (distances > 0).sum() % 2 and (distances < 0).sum() % 2
            for number in np.flatnonzero(around)
            for distances in [_crossings(self.corners(number) - point, skew)[0]]
        )


def _crossings(corners: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """Where the line through the origin meets these triangles, and their normals there."""
    sides = np.cross(corners, np.roll(corners, -1, axis=1)) @ direction
    met = corners[(sides >= -1e-12).all(axis=1) | (sides <= 1e-12).all(axis=1)]
    normals = unit(np.cross(met[:, 1] - met[:, 0], met[:, 2] - met[:, 0]))
    facing = normals @ direction
    real = np.abs(facing) > 1e-6
    distances = dot(met[real, 0], normals[real]) / facing[real]
    return distances, -np.sign(facing[real])[:, None] * normals[real]
