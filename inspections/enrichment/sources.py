"""A model as the rules see it: its bodies, and what its authors say about each."""

import contextlib
import functools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from inspections.geometry.meshes import Body
from inspections.ifc.details import Value, ValueReader
from inspections.ifc.relations import Relations
from inspections.ifc.step import FAULTS, Entity, StepFile

#: Our own conclusions, in a file that was enriched before.
ROLE_SET = "DIM_Role"


@dataclass(frozen=True)
class Said:
    description: str = ""
    object_type: str = ""
    type_name: str = ""
    predefined_type: str = ""
    #: The names of the assemblies that it is a part of, nearest first.
    wholes: list[str] = field(default_factory=list)
    #: Its own come before its type's.
    properties: list[Value] = field(default_factory=list)
    #: The codes and names of its classifications.
    codes: list[str] = field(default_factory=list)


class Source:
    def __init__(self, file: StepFile, bodies: list[Body]) -> None:
        self.file, self.bodies = file, bodies
        self.relations = Relations(file)
        self._values = functools.cache(self._read_values)

    @cached_property
    def _reader(self) -> ValueReader:
        return ValueReader(self.file)

    @cached_property
    def _attached(self) -> dict[int, list[Entity]]:
        """By row, each object's sets, type and classifications."""
        found: dict[int, list[Entity]] = defaultdict(list)
        for link in self.file.all("IFCREL(DEFINESBY(PROPERTIES|TYPE)|ASSOCIATESCLASSIFICATION)"):
            with contextlib.suppress(*FAULTS):
                for one in link.many(4):
                    found[one.row] += link.many(5)
        return dict(found)

    def _read_values(self, row: int) -> list[Value]:
        one = self.file.at(row)
        wanted = one.kind == "IFCPROPERTYSET" and one.label(2) != ROLE_SET
        return self._reader.values(one.many(4)) if wanted else []

    def corrections(self) -> dict[str, str]:
        """By GlobalId, the roles that engineers had given when we enriched this file."""
        found = {}
        for body in self.bodies:
            for one in self._attached.get(self.file[body.step_id].row, []):
                if one.kind == "IFCPROPERTYSET" and ROLE_SET.encode() in one.text:
                    said = {value.name: value.value for value in self._reader.values(one.many(4))}
                    if said.get("Corrected") is True:
                        found[body.global_id] = str(said.get("Role"))
        return found

    def _wholes(self, row: int) -> Iterator[Entity]:
        seen = {row}
        while (row := self.relations.wholes.get(row, row)) not in seen:
            seen.add(row)
            yield self.file.at(row)

    def sets_of(self, step_id: int) -> dict[str, list[Value]]:
        """By name, its property sets and its type's. Of two values with one name, its own."""
        own = self._attached.get(self.file[step_id].row, [])
        sets: dict[str, dict[str, Value]] = defaultdict(dict)
        for one in [*(s for kind in own if kind.kind.endswith("TYPE") for s in kind.many(5)), *own]:
            for value in self._values(one.row):
                sets[one.label(2)][value.name] = value
        return {name: list(values.values()) for name, values in sets.items()}

    def said(self, step_id: int) -> Said:
        try:
            element = self.file[step_id]
            own = self._attached.get(element.row, [])
            types = [one for one in own if one.kind.endswith(("TYPE", "STYLE", "TYPEOBJECT"))][:1]
            every = own + [
                one for kind in types for one in (*kind.many(5), *self._attached.get(kind.row, []))
            ]
            kinds = [element.label(8), *(kind.label(9) for kind in types)]
            return Said(
                element.label(3),
                element.label(4),
                "".join(kind.label(2) for kind in types),
                next((one for one in kinds if one.isupper() and one != "NOTDEFINED"), ""),
                [one.label(2) for one in self._wholes(element.row)],
                [value for one in every for value in self._values(one.row)],
                [
                    one.label(position)
                    for one in every
                    if one.kind == "IFCCLASSIFICATIONREFERENCE"
                    for position in (1, 2)
                ],
            )
        except FAULTS:
            return Said()
