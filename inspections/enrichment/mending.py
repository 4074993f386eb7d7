"""Mend the faults that exporters commonly make, where that loses nothing."""

import contextlib
import uuid
from collections import Counter
from typing import Any

import ifcopenshell.guid
import numpy as np

from inspections.exchange import native_format
from inspections.exchange.ifc_out.original import Original
from inspections.ifc.step import FAULTS, Entity
from inspections.ifc.step_values import Ref, Typed

#: The type that a body has if all its items are of one of these kinds.
_BODY_TYPES = {
    "SweptSolid": {"IFCEXTRUDEDAREASOLID", "IFCREVOLVEDAREASOLID"},
    "Brep": {"IFCFACETEDBREP", "IFCFACETEDBREPWITHVOIDS"},
    "MappedRepresentation": {"IFCMAPPEDITEM"},
    "Tessellation": {"IFCTRIANGULATEDFACESET", "IFCPOLYGONALFACESET"},
    "SurfaceModel": {"IFCFACEBASEDSURFACEMODEL", "IFCSHELLBASEDSURFACEMODEL"},
}
_CSG = ("IFCBOOLEANRESULT", "IFCCSGPRIMITIVE3D", "IFCCSGSOLID")


class Mending:
    def __init__(self, original: Original) -> None:
        self._original, self._file = original, original.file
        self._edits, self._records = original.edits, original.records
        self._used = np.zeros(len(self._file.ids), bool)
        self._used[self._file.index.targets] = True

    def mend(self) -> None:
        steps = [
            ("IFCPROPERTYSET", self._names_once),
            ("IFCELEMENTQUANTITY", self._no_negative_amounts),
            ("IFCPRESENTATIONLAYERWITHSTYLE", self._layer_of_items),
            ("IFCSHAPEREPRESENTATION", self._true_type),
            ("IFCAXIS2PLACEMENT2D", self._flat_axes),
            (r"IFCARBITRARY\w*PROFILEDEF\w*", self._flat_profile),
            (r"IFC\w+PROFILEDEF\w*", self._solid_profile),
            ("IFCBUILDINGELEMENTPROXY", self._named),
            (r"IFCMATERIAL\w+SETUSAGE", self._in_use),
        ]
        for kinds, step in steps:
            for entity in self._original.present(kinds):
                with contextlib.suppress(*FAULTS):
                    step(entity)
        self._applications_once()
        self._shapes_and_places()
        self._global_ids()

    def _is_a(self, entity: Entity, *kinds: str) -> bool:
        return self._original.schema.is_a(self._edits.kind_at(entity.row), *kinds)

    def _copy(self, entity: Entity, **changes: Any) -> Ref:
        names = (one.name for one in self._original.schema.attributes(entity.kind))
        return self._records.add(
            entity.kind, **dict(zip(names, entity.values, strict=False)) | changes
        )

    def _names_once(self, properties: Entity) -> None:
        members = [one for one in properties.many(4) if self._edits.kind_at(one.row)]
        if len({one.label(0) for one in members}) == len(members):
            return
        distinct = {repr(one.values): one for one in members}.values()
        seen, listed = Counter[str](), []
        for one in distinct:
            seen[name := one.label(0)] += 1
            again = seen[name] > 1
            listed.append(self._copy(one, Name=f"{name} ({seen[name]})") if again else Ref(one.id))
        self._edits.set(properties, HasProperties=listed)

    def _no_negative_amounts(self, amounts: Entity) -> None:
        """A coordinate that was written as a length becomes a property."""
        listed = amounts.many(5)
        wrong = [one for one in listed if one.kind == "IFCQUANTITYLENGTH" and one[3] < 0]
        rows = {one.row for one in wrong}
        if not wrong:
            return
        add, key = (
            self._records.add,
            native_format.global_id(amounts.id, amounts.label(0), "signed"),
        )
        values = [
            add(
                "IfcPropertySingleValue",
                Name=one[0],
                NominalValue=Typed("IFCLENGTHMEASURE", one[3]),
                Unit=one[2],
            )
            for one in wrong
        ]
        name = f"{amounts.label(2)} (signed)"
        signed = add("IfcPropertySet", GlobalId=key, Name=name, HasProperties=values)
        for link in self._file.users_of(amounts):
            if link.kind == "IFCRELDEFINESBYPROPERTIES":
                self._copy(
                    link,
                    GlobalId=native_format.global_id(key, link.id),
                    RelatingPropertyDefinition=signed,
                )
        self._edits.remove(rows)

    def _layer_of_items(self, layer: Entity) -> None:
        if any(one.kind == "IFCSHAPEREPRESENTATION" for one in layer.many(2)):
            items = [
                Ref(item.id)
                for one in layer.many(2)
                for item in (one.many(3) if one.kind == "IFCSHAPEREPRESENTATION" else [one])
            ]
            self._edits.set(layer, AssignedItems=list(dict.fromkeys(items)))

    def _true_type(self, shape: Entity) -> None:
        said, items = shape.label(2), shape.many(3)
        if said not in (*_BODY_TYPES, "CSG", "Clipping", "") or not items:
            return
        kinds = {one.kind for one in items}
        fits = [name for name, wanted in _BODY_TYPES.items() if kinds <= wanted]
        fits += ["Clipping"] * (kinds <= {"IFCBOOLEANCLIPPINGRESULT"})
        fits += ["CSG"] * all(self._is_a(one, *_CSG) for one in items)
        fits += ["SolidModel"] * all(self._is_a(one, "IFCSOLIDMODEL") for one in items)
        # The standard lets a surface model hold any faces.
        if fits and said not in (*fits, "SurfaceModel"):
            self._edits.set(shape, RepresentationType=fits[0])
        if shape[1] is None and fits not in ([], ["MappedRepresentation"]):
            self._edits.set(shape, RepresentationIdentifier="Body")

    def _flat(self, entity: Entity | None) -> Ref | None:
        """A point or a direction, without a third coordinate of 0."""
        if entity and entity[0][2:] == [0]:
            name = "Coordinates" if entity.kind == "IFCCARTESIANPOINT" else "DirectionRatios"
            return self._records.shared(entity.kind, **{name: entity[0][:2]})
        return Ref(entity.id) if entity else None

    def _flat_axes(self, axes: Entity) -> None:
        if any(len(one[0]) > 2 for one in axes.children()):
            flat = {
                "Location": self._flat(axes.one(0)),
                "RefDirection": self._flat(axes.optional(1)),
            }
            self._edits.set(axes, **flat)

    def _solid_profile(self, profile: Entity) -> None:
        if "OPEN" not in profile.kind and profile[0] == "CURVE":
            users = self._file.users_of(profile)
            if all(one.kind == "IFCEXTRUDEDAREASOLID" for one in users):
                self._edits.set(profile, ProfileType="AREA")

    def _flat_profile(self, profile: Entity) -> None:
        waiting = profile.children()
        for one in waiting:
            if one.kind.startswith("IFCCOMPOSITECURVE"):
                waiting += one.children() if len(waiting) < 100_000 else []
            elif one.kind == "IFCPOLYLINE" and all(point[0][2:] == [0] for point in one.many(0)):
                self._edits.set(one, Points=[self._flat(point) for point in one.many(0)])

    def _named(self, proxy: Entity) -> None:
        if proxy[2] is None:
            self._edits.set(proxy, Name="")

    def _in_use(self, usage: Entity) -> None:
        if not self._used[usage.row]:
            self._edits.remove([usage.row])

    def _applications_once(self) -> None:
        """No two may share their identifier, or their name and version."""
        seen = Counter[tuple[str, ...]]()
        for one in self._original.present("IFCAPPLICATION"):
            keys = {
                "ApplicationIdentifier": (one.label(3),),
                "Version": (one.label(1), one.label(2)),
            }
            seen.update(keys.values())
            if again := {
                name: f"{key[0]} ({seen[key]})" for name, key in keys.items() if seen[key] > 1
            }:
                self._edits.set(one, **again)

    def _shapes_and_places(self) -> None:
        """A shape needs a product, and that needs a placement."""
        file, used = self._file, set()
        for row in file.referring_to(file.is_kind("IFCPRODUCTDEFINITIONSHAPE")).tolist():
            with contextlib.suppress(*FAULTS):
                if self._is_a(product := file.at(row), "IFCPRODUCT"):
                    used.add(product.one(6).row)
                    if self._edits.value(product, "ObjectPlacement") is None:
                        axes = self._records.axes(np.eye(4))
                        place = self._records.add("IfcLocalPlacement", RelativePlacement=axes)
                        self._edits.set(product, ObjectPlacement=place)
        shapes = self._original.present("IFCPRODUCTDEFINITIONSHAPE")
        loose = [one for one in shapes if one.row not in used]
        held = {body.row for one in shapes if one.row in used for body in one.many(2)}
        bodies = (body.row for one in loose for body in one.many(2) if body.row not in held)
        self._edits.remove([*(one.row for one in loose), *bodies])

    def _global_ids(self) -> None:
        """An element keeps even a faulty one, since findings are tied to it by that."""
        schema, seen = self._original.schema, set()
        rooted = "|".join(kind for kind in self._file.kind_names if schema.is_a(kind, "IFCROOT"))
        every = self._original.present(rooted)
        for one in sorted(every, key=lambda one: not self._is_a(one, "IFCELEMENT")):
            given = one.label(0)
            if not self._is_a(one, "IFCELEMENT") and (
                given in seen or not native_format.is_global_id(given)
            ):
                mended = native_format.global_id(given, one.id)
                with contextlib.suppress(ValueError):
                    mended = (
                        mended
                        if given in seen
                        else ifcopenshell.guid.compress(uuid.UUID(given).hex)
                    )
                self._edits.set(one, GlobalId=mended)
            seen.add(given)
