"""The model that an export starts from: its text, its schema, and what our records attach to."""

import contextlib
import re
from collections.abc import Collection
from functools import cached_property
from pathlib import Path
from typing import IO

import numpy as np

from inspections.exchange import native_format
from inspections.geometry.meshes import Body, Colour
from inspections.ifc.convert import Conversion
from inspections.ifc.defects import labels, links
from inspections.ifc.exported_records import own_rows
from inspections.ifc.map_conversions import map_property_sets
from inspections.ifc.mesher import Kernels
from inspections.ifc.products import identify
from inspections.ifc.step import FAULTS, Entity
from inspections.ifc.step_values import Ref

from . import machines
from .geometry import Forms
from .records import Records
from .schema import Schema
from .schema_conversion import Restating, Rows

_HEAD = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [NotAssigned]'),'2;1');
FILE_NAME('','1970-01-01T00:00:00',(''),(''),'DIM Review','DIM Review','');
FILE_SCHEMA(('{}'));
ENDSEC;
DATA;
"""
_TAIL = "ENDSEC;\nEND-ISO-10303-21;\n"
#: Stands in for the model of an inspection that has none.
BLANK = _HEAD.format("IFC4X3_ADD2") + "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n" + _TAIL
_PRODUCT_SHAPES = "IFCPRODUCT(DEFINITIONSHAPE|REPRESENTATION)"


class Original:
    def __init__(
        self,
        path: Path,
        folder: Path,
        kernels: Kernels,
        limit: int,
        imported: Collection[str] | None,
        *,
        bare: bool,
        newest: bool = False,
    ) -> None:
        """Damage with these GlobalIds is in the record now, and is written from there.

        With None, all damage stays as it is. With `bare`, none of the elements are kept. With
        `newest`, it becomes IFC4X3, and what does not fit that is mended even if it was so before.
        """
        self._conversion = Conversion(path, folder, kernels, limit=limit, intact=imported)
        self.file = file = self._conversion.file
        self.metres = self._conversion.placements.units.metres
        early = bool(re.match(r"IFC2|IFC4(?!X)", file.schema))
        same = native_format.is_kept(file.schema) and not (early and newest)
        self._keeps_head = same and not newest
        self.schema = Schema("IFC4" if early and not newest else "IFC4X3_ADD2")
        self.edits = Restating(file, self.schema, same=same)
        self.records = Records(self.schema, file.ids[-1], self.edits.kind_of)
        self.edits.new_kind = self.records.kind_of
        self._contexts: dict[str, Ref] = {}
        #: By row, the frame and the representations of each element that is drawn anew.
        self._redrawn: dict[int, tuple[Forms, list[Ref]]] = {}
        extended = machines.make_standard(self.edits)
        self._keeps_head &= not extended
        if imported is not None:
            self._take_out(set(imported))
        if bare:
            self._keep_frame_only()
        if not same:
            self._localise_placements()
        if newest or not same:
            self._change_schema()
        self.tidy()
        if not newest:  # An enriched model is classified from its roles.
            machines.keep_classes(self.records, extended)

    def _take_out(self, imported: set[str]) -> None:
        file = self.file
        rows = [r for r in self._conversion.damage if identify(file.at(r)).global_id in imported]
        ours = own_rows(file)
        contexts = [
            one.row
            for one in file.all("IFCGEOMETRICREPRESENTATIONSUBCONTEXT")
            if ours and labels(one, 0)[0] in native_format.CONTEXTS
        ]
        self.edits.remove([*rows, *ours, *contexts])
        if rows:
            # An assembly of damage that has lost all its parts says nothing any more.
            filled = {
                whole.row
                for relation in self.present("IFCRELAGGREGATES")
                for whole in relation.many(4)
            }
            empty = [row for row in self._conversion.damage if row not in filled]
            self.edits.remove(row for row in empty if file.at(row).kind == "IFCELEMENTASSEMBLY")

    def _localise_placements(self) -> None:
        file, edits, conversion = self.file, self.edits, self._conversion
        for placement in (one for one in file.all("IFCLINEARPLACEMENT") if not edits.gone[one.row]):
            with contextlib.suppress(*FAULTS):
                axes = self.records.axes(conversion.placements.matrix(placement))
                text = self.records.text("IfcLocalPlacement", RelativePlacement=axes)
                edits.replace(placement, text)

    def _change_schema(self) -> None:
        file, edits = self.file, self.edits
        shaped = [file.at(row) for row in file.referring_to(file.is_kind(_PRODUCT_SHAPES)).tolist()]
        products = [one for one in shaped if one.kind != "IFCSHAPEASPECT"]
        adhering = {one.row for *_, one in links(file, "IFCRELADHERESTOELEMENT", 4, 5)}
        for product in products:
            # IFC4X3 allows a surface feature only on an element.
            loose = product.kind == "IFCSURFACEFEATURE" and product.row not in adhering
            if not edits.gone[product.row] and (loose or not edits.kind_at(product.row)):
                edits.as_proxy(product)
        before = edits.gone.copy()
        edits.restate_all()
        self._draw_anew(products, edits.gone & ~before)

    def _draw_anew(self, products: list[Entity], lost: Rows) -> None:
        """Give triangles to each element whose own geometry, or an opening's, did not fit."""
        file, edits, conversion = self.file, self.edits, self._conversion

        def harmed(product: Entity) -> bool:
            parts = [one for one in product.children() if one.kind != "IFCOWNERHISTORY"]
            shapes = [one for part in parts if "PRODUCT" in part.kind for one in part.children()]
            return any(lost[one.row] for one in parts + shapes)

        openings = conversion.relations.openings_of
        wanted = [
            one
            for one in products
            if edits.kind_at(one.row)
            and one.row not in conversion.relations.hosts
            and any(map(harmed, [one, *openings(one)]))
        ]
        for body in conversion.bodies_of(wanted):
            self.redraw(file[body.step_id], *self.drawn(body))
        for product in filter(harmed, products):
            if product.row in conversion.relations.hosts:
                edits.remove([product.row])

    def redraw(self, product: Entity, forms: Forms, shapes: list[Ref]) -> None:
        """Give an element another body, which has its openings in it."""
        hosts = self._conversion.relations.hosts
        self._redrawn[product.row] = forms, shapes
        self.edits.set(product, ObjectPlacement=forms.placement())
        own = [opening for opening, host in hosts.items() if host == product.row]
        self.edits.remove([*own, product.one(6).row] if self._is_its_own(product) else own)

    def tidy(self) -> None:
        """Remove what the bodies that were replaced leave behind."""
        self.edits.sweep()

    def colour_of(self, product: Entity) -> Colour:
        return self._conversion.bodies_of([product])[0].parts[0].colour

    def drawn(self, body: Body) -> tuple[Forms, list[Ref]]:
        """A product's frame, and its representation as triangles."""
        forms = Forms.around(self.records, self.metres, body.bounds[:3])
        return forms, forms.representations(forms.body(body), self.context("Body"))

    def _keep_frame_only(self) -> None:
        """Leave the project and its site, with their units and their place on the map."""
        file, edits = self.file, self.edits
        roots = [
            *self.present("IFCPROJECT")[:1],
            *self.present("IFCSITE")[:1],
            *self.present(r"IFCMAPCONVERSION\w*|IFCRIGIDOPERATION"),
            *(relation for relation, _kind, _definition in map_property_sets(file)),
            *self.present("IFCGEOMETRICREPRESENTATIONSUBCONTEXT"),
        ]
        kept = np.zeros_like(edits.gone)
        kept[file.closure([one.row for one in roots], file.is_kind(_PRODUCT_SHAPES))] = True
        edits.gone |= ~kept
        for site in self.present("IFCSITE"):
            edits.set(site, Representation=None)

    def present(self, pattern: str) -> list[Entity]:
        return [one for one in self.file.all(pattern) if self.edits.kind_at(one.row)]

    @cached_property
    def products(self) -> dict[str, Entity]:
        """By GlobalId, those that have a shape or a place."""
        file, found = self.file, {}
        placed = file.referring_to(file.is_kind(rf"{_PRODUCT_SHAPES}|IFC(LOCAL|LINEAR)PLACEMENT"))
        for row in reversed(placed.tolist()):
            if self.schema.is_a(self.edits.kind_at(row), "IFCPRODUCT"):
                found[identify(file.at(row)).global_id] = file.at(row)
        return found

    @cached_property
    def conditioned(self) -> set[int]:
        """The numbers of the objects that have a Pset_Condition already."""
        found: set[int] = set()
        for relation in self.present("IFCRELDEFINESBYPROPERTIES"):
            with contextlib.suppress(*FAULTS):
                if b"Pset_Condition" in relation.one(5).text:
                    found.update(one.id for one in relation.many(4))
        return found

    @cached_property
    def _model_context(self) -> Ref:
        for one in self.present("IFCGEOMETRICREPRESENTATIONCONTEXT"):
            with contextlib.suppress(*FAULTS):
                if one[2] == 3 and one.label(1).lower() != "plan":
                    return Ref(one.id)
        context = self.records.add(
            "IfcGeometricRepresentationContext",
            ContextType="Model",
            CoordinateSpaceDimension=3,
            Precision=1e-5 / self.metres,
            WorldCoordinateSystem=self.records.axes(np.eye(4)),
        )
        for project in self.present("IFCPROJECT")[:1]:
            others = [Ref(one.id) for one in project.many(7)]
            self.edits.set(project, RepresentationContexts=[*others, context])
        return context

    def context(self, name: str) -> Ref:
        """The subcontext "Body", or one of ours."""
        if name not in self._contexts:
            own = [
                Ref(one.id)
                for one in self.present("IFCGEOMETRICREPRESENTATIONSUBCONTEXT")
                if labels(one, 0, 1) == [name, "Model"]
            ]
            self._contexts[name] = next(iter(own), None) or self.records.add(
                "IfcGeometricRepresentationSubContext",
                ContextIdentifier=name,
                ContextType="Model",
                ParentContext=self._model_context,
                TargetView="MODEL_VIEW",
            )
        return self._contexts[name]

    def project(self, name: str, seed: str) -> Ref:
        """Made if the file has none."""
        records = self.records
        project = next((Ref(one.id) for one in self.present("IFCPROJECT")), None)
        if project is None:
            given = [Ref(one.id) for one in self.present("IFCUNITASSIGNMENT")]
            metre = records.shared("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE")
            project = records.add(
                "IfcProject",
                GlobalId=native_format.global_id(seed, "project"),
                Name=name,
                RepresentationContexts=[self._model_context],
                UnitsInContext=given[0]
                if given
                else records.add("IfcUnitAssignment", Units=[metre]),
            )
        return project

    def frame_of_project(self, name: str, seed: str) -> tuple[Ref, Ref]:
        """The project, and the place in it where damage is listed."""
        records, project = self.records, self.project(name, seed)
        places = self.present("IFCBRIDGE") or self.present("IFCBUILDING|IFCFACILITY")
        places = places if len(places) == 1 else self.present("IFCSITE") or places
        place = Ref(places[0].id) if places else None
        place = place or records.add(
            "IfcSite", GlobalId=native_format.global_id(seed, "site"), Name=name
        )
        if not self.present("IFCRELAGGREGATES") or not places:
            records.add(
                "IfcRelAggregates",
                GlobalId=native_format.global_id(seed, "project has site"),
                RelatingObject=project,
                RelatedObjects=[place],
            )
        return project, place

    def add_version(self, product: Entity, body: Body) -> None:
        """Give an element its damaged body, beside the intact one."""
        context = self.context(native_format.DAMAGED)
        if product.row in self._redrawn:
            forms, shapes = self._redrawn[product.row]
            shapes += forms.representations(forms.body(body), context, native_format.DAMAGED)
            return
        frame = self._conversion.placements.matrix(product.optional(5))
        forms = Forms(self.records, self.metres, frame)
        shapes = [Ref(one.id) for one in product.one(6).many(2) if self.edits.kind_at(one.row)]
        shapes += forms.representations(forms.body(body), context, native_format.DAMAGED)
        if self._is_its_own(product):
            self.edits.set(product.one(6), Representations=shapes)
        else:
            self.edits.set(product, Representation=forms.shape(shapes))

    def _is_its_own(self, product: Entity) -> bool:
        users = self.file.users_of(product.one(6))
        return [one.row for one in users if one.kind != "IFCSHAPEASPECT"] == [product.row]

    def write(self, output: IO[bytes]) -> None:
        file, edits = self.file, self.edits
        if self._keeps_head:
            head = file.head()
            output.write(head[max(0, head.upper().find(b"ISO-10303-21")) :])
        else:
            output.write(_HEAD.format(self.schema.name).encode())
        for row, (forms, shapes) in self._redrawn.items():
            edits.set(file.at(row), Representation=forms.shape(shapes))
        for row in np.flatnonzero(~edits.gone).tolist():
            text = edits.changed.get(row)
            line = f"#{file.ids[row]}={text};".encode() if text else file.text_of(row).rstrip()
            output.write(line + b"\n")
        output.writelines(line.encode() for line in self.records.lines)
        output.write(_TAIL.encode())
