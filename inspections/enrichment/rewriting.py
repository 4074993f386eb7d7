"""Write a model again as IFC4X3, with other classes and places. Its geometry is not touched."""

import contextlib
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import IO, Any

from inspections.exchange import native_format
from inspections.exchange.ifc_out.objects import Objects, Thing
from inspections.exchange.ifc_out.original import Original
from inspections.exchange.ifc_out.properties import typed
from inspections.ifc.defects import labels
from inspections.ifc.products import identify
from inspections.ifc.relations import Relations
from inspections.ifc.step import FAULTS, Entity
from inspections.ifc.step_values import Ref, Typed

from .mending import Mending
from .results import Found
from .sources import ROLE_SET

#: Every element, and every type of one, starts with this many of the same attributes.
_OF_ELEMENTS, _OF_TYPES = 8, 9


class Rewriting:
    def __init__(self, original: Original, name: str) -> None:
        """`name` is for a project or a facility that has none."""
        self.original, self.name = original, name
        self.file, self.edits, self.schema = original.file, original.edits, original.schema
        self.objects = Objects(original, None)
        self.relations = Relations(self.file)
        self._homes: dict[int, Thing] = {}
        self._reclassed: dict[int, str] = {}
        self._places: dict[str, Thing] = {}
        Mending(original).mend()
        self.forget(ROLE_SET)

    @cached_property
    def _seed(self) -> str:
        return min(self.original.products, default="")

    def thing(self, entity: Entity) -> Thing:
        return Thing(Ref(entity.id), identify(entity).global_id)

    def is_a(self, entity: Entity, *kinds: str) -> bool:
        return self.schema.is_a(self.edits.kind_at(entity.row), *map(str.upper, kinds))

    def element(self, found: Found) -> Entity | None:
        """None for a site with a body, a type, and what the schema could not hold."""
        entity = self.file[found.step_id]
        return entity if self.is_a(entity, "IfcElement") else None

    def above(self, entity: Entity) -> Iterator[Entity]:
        """What it is listed under, nearest first."""
        row, seen = entity.row, {entity.row}
        while (row := self.relations.parents.get(row, row)) not in seen:
            seen.add(row)
            yield self.file.at(row)

    def forget(self, *names: str) -> None:
        """Remove the property sets with these names, before writing them anew."""
        sets = self.original.present("IFCPROPERTYSET")
        self.edits.remove(one.row for one in sets if labels(one, 2)[0] in names)

    @cached_property
    def site(self) -> Thing:
        if sites := self.original.present("IFCSITE"):
            return self.thing(sites[0])
        project = Thing(self.original.project(self.name, self._seed), self._seed)
        return self.place("IfcSite", "site", self.name, project)

    def place(self, kind: str, key: str, name: str, within: Thing, **values: Any) -> Thing:
        """A spatial element, made when it is first asked for."""
        global_id = native_format.global_id(within.global_id, "place", key)
        if global_id not in self._places:
            made = self.objects.make(kind, global_id, name, **values)
            self.objects.relate("IfcRelAggregates", within, made.ref, key)
            self._places[global_id] = made
        return self._places[global_id]

    def contain(self, element: Entity, place: Thing) -> None:
        """A part of an assembly takes the whole along, to where most of its parts go."""
        self._homes[element.row] = place

    def reclass(
        self, element: Entity, kind: str, predefined: str | None, object_type: str | None = None
    ) -> None:
        """`object_type` is for the predefined type USERDEFINED."""
        values: dict[str, Any] = {"ObjectType": object_type} if object_type else {}
        values |= {"PredefinedType": predefined} if predefined else {}
        self.edits.reclass(element, kind.upper(), _OF_ELEMENTS, **values)
        self._reclassed[element.row] = f"{kind}Type".upper()

    def describe(self, thing: Thing, name: str, values: Mapping[str, Any]) -> None:
        """A property set. Give a measure as `Typed`, in the file's units."""
        single = self.objects.properties.single
        members = [
            single(key, value if isinstance(value, Typed) else typed(value))
            for key, value in values.items()
            if value is not None
        ]
        self.objects.define(thing, name, members)

    def length(self, metres: float) -> Typed:
        return Typed("IFCLENGTHMEASURE", round(metres / self.original.metres, 6))

    def classify(self, thing: Thing, system: str, code: str, name: str) -> None:
        records = self.original.records
        reference = records.shared(
            "IfcClassificationReference",
            Identification=code,
            Name=name,
            ReferencedSource=records.shared("IfcClassification", Name=system),
        )
        key = native_format.global_id(self._seed, system, code)
        self.objects.relate("IfcRelAssociatesClassification", Thing(reference, key), thing.ref)

    def write(self, output: IO[bytes]) -> None:
        self._retype()
        self._move()
        self.objects.finish()
        self.original.tidy()
        self.original.write(output)

    def _retype(self) -> None:
        """A type must be of its elements' class. One that is now shared by several is copied."""
        users: dict[int, dict[str, list[Entity]]] = defaultdict(lambda: defaultdict(list))
        links = defaultdict(list)
        for link in self.original.present("IFCRELDEFINESBYTYPE"):
            with contextlib.suppress(*FAULTS):
                row = link.one(5).row
                links[row].append(link)
                for one in link.many(4):
                    users[row][self._reclassed.get(one.row, "")].append(one)
        for row, by_kind in users.items():
            old = self.file.at(row)
            kept = by_kind.pop("", []) + by_kind.pop(self.edits.kind_at(row) or "", [])
            if by_kind and not kept:
                kind, kept = by_kind.popitem()
                own = _OF_TYPES if self.is_a(old, "IfcElementType") else 6
                self.edits.reclass(old, kind, own, PredefinedType="NOTDEFINED")
            for kind, elements in by_kind.items():
                self._copy_type(old, kind, elements)
            if by_kind:
                self.edits.set(links[row][0], RelatedObjects=[Ref(one.id) for one in kept])
                self.edits.remove(link.row for link in links[row][1:])

    def _copy_type(self, old: Entity, kind: str, elements: list[Entity]) -> None:
        sets = [Ref(one.id) for one in old.many(5) if self.edits.kind_at(one.row)]
        new = self.objects.make(
            kind,
            native_format.global_id(identify(old).global_id, old.id, kind),
            old.label(2) or kind,
            HasPropertySets=sets or None,
            PredefinedType="NOTDEFINED",
        )
        for one in elements:
            self.objects.relate("IfcRelDefinesByType", new, Ref(one.id))
        for link in self.file.users_of(old):
            if link.kind.startswith("IFCRELASSOCIATES") and self.edits.kind_at(link.row):
                related = self.edits.value(link, "RelatedObjects")
                self.edits.set(link, RelatedObjects=[*related, new.ref])

    def _move(self) -> None:
        """Where an element was before, it is still referenced."""
        votes: dict[int, list[Thing]] = defaultdict(list)
        for row, place in self._homes.items():
            top = self.file.at(row)
            for whole in self.above(top):
                top = whole if self.is_a(whole, "IfcElement") else top
            votes[top.row].append(place)
        homes = {row: max(dict.fromkeys(places), key=places.count) for row, places in votes.items()}
        relate = self.objects.relate
        for link in self.original.present("IFCRELCONTAINEDINSPATIALSTRUCTURE|IFCRELAGGREGATES"):
            with contextlib.suppress(*FAULTS):
                contains = link.kind != "IFCRELAGGREGATES"
                old, listed = link.one(5 if contains else 4), link.many(4 if contains else 5)
                moved = [one for one in listed if one.row in homes or one.row in self._homes]
                if not moved or not self.is_a(old, "IfcSpatialElement"):
                    continue
                name = "RelatedElements" if contains else "RelatedObjects"
                staying = sorted(set(self.edits.value(link, name)) - {one.id for one in moved})
                self.edits.set(link, **{name: staying})
                for one in moved:
                    if homes.get(one.row, self.thing(old)).ref != old.id:
                        relate("IfcRelReferencedInSpatialStructure", self.thing(old), Ref(one.id))
        for row, place in homes.items():
            relate("IfcRelContainedInSpatialStructure", place, Ref(self.file.ids[row]))
