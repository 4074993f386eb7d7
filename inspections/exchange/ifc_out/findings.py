"""One observation as products: the finding itself, and a part for what it cannot hold."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from inspections.damage.display import DEFECT
from inspections.damage.exporting import Piece
from inspections.exchange import native_format
from inspections.ifc import exported_records
from inspections.ifc.step_values import Ref

from .geometry import Forms, Item
from .objects import Objects, Thing
from .properties import Json

TIE = "defect product relation"


@dataclass
class FindingWriter:
    objects: Objects
    #: "voids", "contexts" or "overlay".
    way: str
    #: Where products are listed that are part of nothing else.
    place: Thing
    #: By GlobalId.
    elements: dict[str, Thing]

    def write(self, finding: Json, global_id: str, pieces: list[Piece], state: str) -> Thing:
        """`state` is its ObjectType. Only present damage cuts anything."""
        original = self.objects.original
        corners = [piece.vertices[0] for piece in pieces]
        origin = finding["position"] or (corners[0] if corners else None)
        forms = (
            None if origin is None else Forms.around(self.objects.records, original.metres, origin)
        )
        voiding: dict[str, list[Piece]] = {}
        for piece in pieces:
            if self.way == "voids" and state == exported_records.OPEN and self._can_cut(piece):
                voiding.setdefault(piece.element, []).append(piece)
        rest = [one for one in pieces if not any(one in own for own in voiding.values())]
        name = f"{finding['number']} {finding['type']['name']}"
        said = {"Description": finding["description"] or None, "ObjectType": state}
        things: list[Thing] = []
        for element, own in voiding.items():
            assert forms
            key = native_format.global_id(global_id, element) if things else global_id
            things.append(self._void(key, name, forms, own, said))
            said = {"ObjectType": exported_records.PART}
        if rest or not things:
            key = native_format.global_id(global_id, "surface") if things else global_id
            things.append(self._surface(key, name, forms, rest, said, finding, state))
        whole, *parts = things
        for part in parts:
            self.objects.relate("IfcRelAggregates", whole, part.ref)
        kind = self.objects.records.kind_of(whole.ref) or ""
        if finding["group"] is None and not kind.endswith("FEATURE"):
            self.objects.relate("IfcRelContainedInSpatialStructure", self.place, whole.ref)
        on = [finding["element"], *(piece.element for piece in pieces)]
        for element in filter(self.elements.__contains__, on):
            self.objects.relate("IfcRelAssignsToProduct", self.elements[element], whole.ref, TIE)
        self._describe(whole, finding)
        return whole

    def _is_element(self, global_id: str | None) -> bool:
        records, thing = self.objects.records, self.elements.get(global_id or "")
        return bool(thing and records.schema.is_a(records.kind_of(thing.ref), "IFCELEMENT"))

    def _can_cut(self, piece: Piece) -> bool:
        return piece.cutter is not None and self._is_element(piece.element)

    def _void(self, key: str, name: str, forms: Forms, pieces: list[Piece], said: Json) -> Thing:
        items = [
            forms.paint(
                forms.mesh(*one.cutter, closed=True), DEFECT, native_format.SHAPE.format(one.shape)
            )
            for one in pieces
            if one.cutter
        ]
        shapes = forms.representations(items, self.objects.original.context("Body"))
        placed = {"ObjectPlacement": forms.placement(), "Representation": forms.shape(shapes)}
        void = self.objects.make(
            "IfcVoidingFeature", key, name, PredefinedType="CUTOUT", **placed, **said
        )
        self.objects.make(
            "IfcRelVoidsElement",
            native_format.global_id(key, "voids"),
            None,
            RelatingBuildingElement=self.elements[pieces[0].element].ref,
            RelatedOpeningElement=void.ref,
        )
        return void

    def _surface(
        self,
        key: str,
        name: str,
        forms: Forms | None,
        pieces: list[Piece],
        said: Json,
        finding: Json,
        state: str,
    ) -> Thing:
        values: dict[str, Any] = dict(said)
        if forms:
            shape = forms.shape(self._representations(forms, pieces, state))
            values |= {"ObjectPlacement": forms.placement(), "Representation": shape}
        on = [*(piece.element for piece in pieces), finding["element"]]
        host = next(filter(self._is_element, on), None)
        if state == exported_records.OPEN and self.way == "overlay":
            return self.objects.make("IfcBuildingElementProxy", key, name, **values)
        if state != exported_records.OPEN or host is None:
            return self.objects.make("IfcAnnotation", key, name, **values)
        adheres = self.objects.records.schema.has("IFCRELADHERESTOELEMENT")
        kind = "DEFECT" if adheres else "USERDEFINED"
        feature = self.objects.make("IfcSurfaceFeature", key, name, PredefinedType=kind, **values)
        if adheres:
            self.objects.relate("IfcRelAdheresToElement", self.elements[host], feature.ref)
        return feature

    def _representations(self, forms: Forms, pieces: list[Piece], state: str) -> list[Ref]:
        drawn = [self._item(forms, one) for one in pieces if not one.texture]
        photos = [
            forms.textured(one.vertices, one.faces, *one.texture) for one in pieces if one.texture
        ]
        if not pieces:
            drawn = [forms.paint(forms.line(forms.frame[None, :3, 3] * forms.metres), DEFECT)]
        if state != exported_records.OPEN:
            lists = {native_format.EARLIER: drawn + photos}
        elif self.way == "contexts":
            lists = {native_format.DEFECTS: drawn, native_format.PHOTOS: photos}
        else:
            lists = {"Body": drawn + photos}
        return [
            one
            for name, items in lists.items()
            if items
            for one in forms.representations(items, self.objects.original.context(name), name)
        ]

    def _item(self, forms: Forms, piece: Piece) -> Item:
        if len(piece.faces):
            item = forms.mesh(piece.vertices, piece.faces, closed=True if piece.cutter else None)
        else:
            item = forms.line(np.asarray(piece.vertices))
        return forms.paint(item, DEFECT, native_format.SHAPE.format(piece.shape))

    def _describe(self, thing: Thing, finding: Json) -> None:
        objects = self.objects
        is_proxy = objects.records.kind_of(thing.ref) == "IFCBUILDINGELEMENTPROXY"
        kind = "IfcBuildingElementProxyType" if is_proxy else "IfcTypeObject"
        objects.classify(thing, finding["type"], kind)
        objects.keep(thing, "Finding", finding, "description", "measurements")
        for name, members in objects.properties.measurements(finding["measurements"]):
            objects.define(thing, name, members)
        amounts = objects.properties.quantities(finding["quantities"] or {})
        objects.define(thing, "Measured on the model", amounts, amounts=True)
        amounts = objects.properties.quantities(finding.get("marked", {}))
        objects.define(thing, "Measured on drawings", amounts, amounts=True)
        for photo in finding["photos"]:
            objects.attach(thing, photo, "Photo")
        for document in finding["documents"]:
            objects.attach(thing, document, "Document")
