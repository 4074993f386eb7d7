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
    #: Each is {name, location, image}. `image` is true for a photo or a texture.
    documents: list[dict[str, Any]] = field(default_factory=list)
    #: False for a proxy that only looks like damage.
    certain: bool = True
    step_id: int | None = None
    #: In a catalog.
    code: str = ""
    #: Further elements that it lies on.
    also_on: list[str] = field(default_factory=list)
    #: The name of its group, which need not be unique, and that group's key.
    group: str | None = None
    group_key: str | None = None
    #: Its own, and its group's, as the file has them.
    rating: float | str | None = None
    group_rating: float | str | None = None
    #: The date and the type of its inspection.
    date: str | None = None
    inspection: str = ""
    #: The keys of other damage.
    part_of: str | None = None
    causes: list[str] = field(default_factory=list)
    #: False for a finding of ours that was repaired, merged or no longer found.
    open: bool = True
