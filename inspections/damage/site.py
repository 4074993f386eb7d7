"""The elements and uploaded meshes that shapes are laid on."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import Manifold

from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats

from .paths import Surface
from .solids import Solid


@dataclass(frozen=True, eq=False)
class Member:
    """An element. Its solid is made when it is first needed."""

    body: Body
    number: int
    is_bar: bool

    @property
    def name(self) -> str:
        return self.body.name or self.body.global_id

    @property
    def upright(self) -> bool:
        return self.body.ifc_class.startswith(("IfcColumn", "IfcPile"))

    @cached_property
    def solid(self) -> Solid:
        return Solid.of(self.body)

    @cached_property
    def surface(self) -> Surface:
        solid = self.solid
        real = solid.normals.any(axis=1)
        owners = np.full(real.sum(), self.number)
        return Surface(solid.corners[real] + solid.origin, solid.normals[real], owners)

    @cached_property
    def rough_surface(self) -> Surface:
        """As it is drawn, which is enough to tell whether a point is near."""
        corners = np.concatenate([part.corners for part in self.body.parts])
        return Surface(corners, corners[:, 0], np.full(len(corners), self.number))


@dataclass(frozen=True, eq=False)
class Upload:
    """An uploaded mesh, in its file's units."""

    manifold: Manifold
    #: Of the file's triangles, as (2, 3). The manifold is relative to its centre.
    box: Floats
    closed: bool


class Site:
    def __init__(
        self,
        bodies: list[Body],
        bars: list[Body] | None = None,
        upload: Callable[[str], Upload] | None = None,
    ) -> None:
        """`upload` gives the mesh with a checksum."""
        every = [*bodies, *(bars or [])]
        self.members = [Member(body, n, n >= len(bodies)) for n, body in enumerate(every)]
        self.by_id = {member.body.global_id: member for member in self.members}
        self.upload = upload
        self._boxes = np.reshape([body.bounds for body in every], (-1, 2, 3))

    def within(self, box: Floats) -> list[Member]:
        found = triangles.touching(self._boxes[:, 0], self._boxes[:, 1], box)
        return [self.members[number] for number in np.flatnonzero(found)]


def surface_of(members: list[Member]) -> Surface:
    if len(members) == 1:
        return members[0].surface
    return Surface(
        np.concatenate([one.surface.corners for one in members]),
        np.concatenate([one.surface.normals for one in members]),
        np.concatenate([one.surface.owners for one in members]),
    )
