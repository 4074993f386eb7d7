"""What a user draws, and its limits."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any

KINDS = ("point", "line", "area", "spall", "hole", "mesh")
#: The kinds that take material away.
LOSSES = ("spall", "hole", "mesh")

MAX_SHAPES = 50
#: Of one shape, and of all shapes of a finding.
MAX_POINTS, MAX_POINTS_IN_ALL = 500, 2000
MAX_TRIANGLES = 2_000_000
#: Of a depth or a diameter.
MIN_SIZE_M, MAX_SIZE_M = 0.001, 20
#: A point may be this far from the surface.
REACH_M = 0.1
#: Faces closer than this coincide. Stored models lie on a grid of a quarter of a millimetre.
COINCIDENT_M = 0.0005


@dataclass(frozen=True)
class Drawn:
    kind: str
    points: list[list[float]] = field(default_factory=list)
    normals: list[list[float]] = field(default_factory=list)
    #: The GlobalId of the element at the first point.
    element: str | None = None
    #: All that it lies on. Once they are known, no others are considered.
    elements: list[str] = field(default_factory=list)
    depth_m: float = 0
    diameter_m: float = 0
    #: Of an uploaded mesh.
    checksum: str = ""
    unit_m: float = 1
    turn_deg: float = 0
    #: How far a mesh without a point lies from where its file has it.
    offset_m: Sequence[float] = (0, 0, 0)

    @classmethod
    def of(cls, data: dict[str, Any]) -> "Drawn":
        return cls(**{one.name: data[one.name] for one in fields(cls) if one.name in data})
