from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
#: sRGB and opacity, from 0 to 1.
Colour = tuple[float, float, float, float]


@dataclass(frozen=True)
class Part:
    """Triangles of one colour."""

    vertices: Floats  # (n, 3), in the model's frame
    faces: NDArray[np.uint32]  # (m, 3)
    colour: Colour


@dataclass(frozen=True)
class Body:
    """All that is drawn for one element."""

    step_id: int
    global_id: str
    ifc_class: str
    name: str
    parts: list[Part]

    @property
    def bounds(self) -> list[float]:
        return bounds_of([part.vertices for part in self.parts])


def bounds_of(point_sets: list[Floats]) -> list[float]:
    """[xmin, ymin, zmin, xmax, ymax, zmax], to a tenth of a millimetre."""
    points = np.concatenate(point_sets)
    return np.round([*points.min(axis=0), *points.max(axis=0)], 4).tolist()
