"""Damage as another tool's file has it. Coordinates are metres, Z up, in the model's own frame."""

from dataclasses import dataclass, field
from typing import Any


@dataclass
class FoundDamage:
    """One entry of `dim read-damage`."""

    #: Its GlobalId, or its topic's GUID.
    key: str
    name: str
    type: str = ""
    description: str = ""
    #: A GlobalId.
    element: str | None = None
    position: list[float] | None = None
    #: Each is {name, value, unit, set}.
    measurements: list[dict[str, Any]] = field(default_factory=list)
    #: Each has at least a `kind`.
    shapes: list[dict[str, Any]] = field(default_factory=list)
    #: Each is {name, location}.
    documents: list[dict[str, Any]] = field(default_factory=list)
    #: False for a proxy that only looks like damage.
    certain: bool = True
