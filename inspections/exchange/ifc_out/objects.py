"""Objects, their sets and their relations, under GlobalIds that follow from what they are."""

from collections import defaultdict
from typing import Any, NamedTuple
from urllib.parse import quote

from inspections.exchange import native_format
from inspections.ifc.exported_records import APPLICATION
from inspections.ifc.step_values import Ref, Typed

from .original import Original
from .properties import Json, Properties


class Thing(NamedTuple):
    ref: Ref
    global_id: str


class Objects:
    def __init__(self, original: Original, changed_at: int | None) -> None:
        """Without `changed_at`, they are not marked as an export's, and so stay in the model."""
        self.original, self.records = original, original.records
        self.properties = Properties(self.records)
        self._history = None if changed_at is None else self._owner_history(changed_at)
        self._related: dict[tuple[str, Thing, str | None], dict[Ref, None]] = defaultdict(dict)
        self._types: dict[str, Thing] = {}

    def _owner_history(self, changed_at: int) -> Ref:
        add = self.records.add
        maker = add("IfcOrganization", Name="DIM Review")
        person = add("IfcPerson", Identification=APPLICATION)
        application = add(
            "IfcApplication",
            ApplicationDeveloper=maker,
            Version=str(native_format.FORMAT),
            ApplicationFullName="DIM Review",
            ApplicationIdentifier=APPLICATION,
        )
        user = add("IfcPersonAndOrganization", ThePerson=person, TheOrganization=maker)
        return add(
            "IfcOwnerHistory",
            OwningUser=user,
            OwningApplication=application,
            CreationDate=changed_at,
        )

    def make(self, kind: str, global_id: str, name: str | None, **values: Any) -> Thing:
        named = {"GlobalId": global_id, "OwnerHistory": self._history, "Name": name and name[:255]}
        return Thing(self.records.add(kind, **named, **values), global_id)

    def define(self, thing: Thing, name: str, members: list[Ref], *, amounts: bool = False) -> None:
        """Give it a set of properties or of quantities."""
        kind, listed = (
            ("IfcElementQuantity", "Quantities") if amounts else ("IfcPropertySet", "HasProperties")
        )
        if members:
            made = self.make(
                kind, native_format.global_id(thing.global_id, name), name, **{listed: members}
            )
            self.relate("IfcRelDefinesByProperties", made, thing.ref)

    def keep(self, thing: Thing, subject: str, values: Json, *without: str) -> None:
        """Its part of the record."""
        kept = {key: value for key, value in values.items() if key not in without}
        self.define(thing, native_format.SET_PREFIX + subject, self.properties.exact(kept))

    def rate(self, thing: Thing, value: float, day: str, reason: str = "") -> None:
        single = self.properties.single
        members = [single("AssessmentCondition", Typed("IFCLABEL", f"{value:g}"))]
        members += [single("AssessmentDate", Typed("IFCDATE", day))] if len(day) > 4 else []
        members += [single("AssessmentDescription", Typed("IFCTEXT", reason))] if reason else []
        taken = thing.ref in self.original.conditioned
        self.define(thing, "Condition by inspection" if taken else "Pset_Condition", members)

    def classify(self, thing: Thing, entry: Json, type_kind: str | None = None) -> None:
        """By its catalog entry. With `type_kind`, it also gets a type of that class."""
        name = "KUBA" if entry["source"] == "kuba" else "Local catalog"
        code = self.records.shared(
            "IfcClassificationReference",
            Identification=entry["code"],
            Name=entry["name"],
            ReferencedSource=self.records.shared("IfcClassification", Name=name),
        )
        names = (entry["source"], entry["code"], entry["name"], type_kind)
        key = native_format.global_id("type", *names)
        reference = Thing(code, native_format.global_id("code", *names[:3]))
        self.relate("IfcRelAssociatesClassification", reference, thing.ref)
        if type_kind and key not in self._types:
            more = {"PredefinedType": "NOTDEFINED"} if type_kind != "IfcTypeObject" else {}
            self._types[key] = self.make(type_kind, key, entry["name"], **more)
        if type_kind:
            self.relate("IfcRelDefinesByType", self._types[key], thing.ref)

    def attach(self, thing: Thing, file: Json, purpose: str) -> None:
        reference = self.records.shared(
            "IfcDocumentReference",
            Location=quote(file["path"]),
            Identification=file["checksum"],
            Name=file["file_name"],
            Description=purpose,
        )
        key = native_format.global_id("document", file["path"], purpose)
        self.relate("IfcRelAssociatesDocument", Thing(reference, key), thing.ref)

    def relate(self, kind: str, relating: Thing, related: Ref, name: str | None = None) -> None:
        """Those with the same relating object become one record, in `finish`."""
        self._related[kind, relating, name][related] = None

    def finish(self) -> None:
        for (kind, relating, name), related in self._related.items():
            names = [one.name for one in self.records.schema.attributes(kind.upper())]
            one = next(name for name in names if name.startswith("Relating"))
            many = next(name for name in names if name.startswith("Related"))
            key = native_format.global_id(relating.global_id, kind, name)
            self.make(kind, key, name, **{one: relating.ref, many: list(related)})
