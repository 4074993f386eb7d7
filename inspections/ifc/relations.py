"""The relationships that drawing needs, read once. Keys and values are rows of the file."""

import contextlib
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import repeat

from .step import FAULTS, Entity, StepFile


class Relations:
    def __init__(self, file: StepFile) -> None:
        self.file = file

    def _pairs(self, pattern: str, one: int, many: int) -> Iterator[tuple[int, int]]:
        for relation in self.file.all(pattern):
            with contextlib.suppress(*FAULTS):
                row = relation.one(one).row
                yield from zip(relation.rows_in(many), repeat(row))

    @cached_property
    def wholes(self) -> dict[int, int]:
        return dict(self._pairs("IFCRELAGGREGATES", 4, 5))

    @cached_property
    def parents(self) -> dict[int, int]:
        """What each thing is listed under: its whole, its place, or what it is attached to."""
        attached = self._pairs("IFCRELNESTS|IFCRELADHERESTOELEMENT|IFCRELPROJECTSELEMENT", 4, 5)
        contained = self._pairs("IFCRELCONTAINEDINSPATIALSTRUCTURE", 5, 4)
        return {**dict(attached), **dict(contained), **self.wholes}

    @cached_property
    def members(self) -> dict[int, list[int]]:
        """What lies directly in each whole, place or group. A thing may be in several."""
        members = defaultdict(list)
        for pairs in (
            self._pairs("IFCREL(AGGREGATES|NESTS|ADHERESTOELEMENT|PROJECTSELEMENT)", 4, 5),
            self._pairs("IFCREL(CONTAINED|REFERENCED)INSPATIALSTRUCTURE", 5, 4),
            self._pairs("IFCRELASSIGNSTOGROUP(BYFACTOR)?", 6, 4),
        ):
            for member, container in pairs:
                members[container].append(member)
        return dict(members)

    @cached_property
    def hosts(self) -> dict[int, int]:
        """What each opening is cut out of."""
        return dict(self._pairs("IFCRELVOIDSELEMENT", 4, 5))

    @cached_property
    def _openings(self) -> dict[int, list[int]]:
        openings = defaultdict(list)
        for opening, host in self.hosts.items():
            openings[host].append(opening)
        return dict(openings)

    def openings_of(self, product: Entity) -> list[Entity]:
        """Its own, and those of the whole that it is a part of."""
        if not self.hosts:
            return []
        rows = (product.row, self.wholes.get(product.row, -1))
        return [self.file.at(opening) for row in rows for opening in self._openings.get(row, [])]

    @cached_property
    def _materials(self) -> dict[int, int]:
        return dict(self._pairs("IFCRELASSOCIATESMATERIAL", 5, 4))

    @cached_property
    def _types(self) -> dict[int, int]:
        return dict(self._pairs("IFCRELDEFINESBYTYPE", 5, 4))

    def material_of(self, product: Entity) -> Entity | None:
        row = self._materials.get(product.row)
        if row is None:
            row = self._materials.get(self._types.get(product.row, -1))
        return None if row is None else self.file.at(row)
