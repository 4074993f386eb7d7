"""How a mesh's own coordinates become the model's: metres, with Z up."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from inspections.geometry.meshes import Floats

#: For each axis of the file that may point up, the rotation that makes it Z.
TURNS = {
    "z": [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
    "y": [[1, 0, 0], [0, 0, -1], [0, 1, 0]],
    "x": [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
    "-z": [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
    "-y": [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
    "-x": [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
}


@dataclass(frozen=True)
class Frame:
    """The file is stood up and scaled, then turned anticlockwise about Z, and then moved."""

    up: str = "z"
    unit_m: float = 1.0
    turn_deg: float = 0.0
    offset_m: tuple[float, ...] = (0.0, 0.0, 0.0)

    @classmethod
    def of(cls, data: dict[str, Any]) -> "Frame":
        return cls(
            data.get("up") or "z",
            data.get("unit_m", 1.0),
            data.get("turn_deg", 0.0),
            tuple(data.get("offset_m", (0.0, 0.0, 0.0))),
        )

    @property
    def matrix(self) -> "Floats":
        import numpy as np

        cos, sin = math.cos(angle := math.radians(self.turn_deg)), math.sin(angle)
        matrix, level = np.eye(4), np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
        matrix[:3, :3], matrix[:3, 3] = self.unit_m * level @ TURNS[self.up], self.offset_m
        return matrix
