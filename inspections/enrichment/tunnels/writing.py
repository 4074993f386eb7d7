"""Write a machine and a lining into a model: in standard IFC, or with the paper's entities."""

import contextlib
from collections import Counter, defaultdict
from functools import cached_property
from typing import Any

import numpy as np

from inspections.enrichment.results import Enriched, Found, Json
from inspections.enrichment.rewriting import Rewriting
from inspections.enrichment.sources import Source
from inspections.exchange import native_format
from inspections.exchange.ifc_out import machines
from inspections.exchange.ifc_out.geometry import Forms
from inspections.exchange.ifc_out.objects import Thing
from inspections.geometry.meshes import Body, Part, with_bounds
from inspections.ifc import tbm
from inspections.ifc.defects import labels, links
from inspections.ifc.products import identify
from inspections.ifc.step import FAULTS, Entity

from . import axes, chamber
from .machine import MEASURED
from .roles import CHAMBER, CLASSES, IN_RINGS, ROLES, SECTION_LABELS
from .tags import CLASSIFIED, ENTITY, MAY_LACK_A_BODY, place_of

PAPER = "paper"
CHAMBER_SET, RING_SET = "TBM_ExcavationChamber", "Tunnel_Ring"
_PROXY = "IfcBuildingElementProxy"
_LISTINGS = {
    "IFCRELAGGREGATES": "RelatedObjects",
    "IFCRELCONTAINEDINSPATIALSTRUCTURE": "RelatedElements",
    "IFCRELREFERENCEDINSPATIALSTRUCTURE": "RelatedElements",
}


def class_to_write(found: Found) -> str | None:
    """An unknown tag may be a slip, and so becomes no class unless it was one already."""
    stays = found.role in CLASSES or found.details.get("tagged_in") in (ENTITY, CLASSIFIED)
    return found.details.get("class") if stays else None


def _detach(rewriting: Rewriting, entities: list[Entity], *kinds: str) -> None:
    """Take them out of the relations that list them."""
    edits, numbers = rewriting.edits, {one.id for one in entities}
    for link in rewriting.original.present("|".join(kinds or _LISTINGS)):
        listed = edits.value(link, _LISTINGS[link.kind])
        if numbers.intersection(listed):
            edits.set(link, **{_LISTINGS[link.kind]: [n for n in listed if n not in numbers]})


class MachineWriter:
    """The machine's places, classes and chamber. It uses those that the file has already."""

    def __init__(
        self, rewriting: Rewriting, layout: Json, form: str, found: list[Found], site: Thing
    ) -> None:
        self.rewriting, self.layout, self.site = rewriting, layout, site
        self.paper = form == PAPER
        self._sections: dict[str, Thing] = {}
        present = rewriting.original.present(r"IFC(TBM\w+|TUNNELB\w+|FACILITY\w*|BUILDING\w{0,6})")
        self._old = {
            place_of(one): one for one in present[::-1] if rewriting.is_a(one, "IfcSpatialElement")
        }
        if self.paper:
            names = {name for one in found if (name := class_to_write(one))}
            machines.allow_entities(rewriting.schema, {*names, CLASSES[CHAMBER]})

    def kind_of(self, name: str | None) -> str:
        return name if name and self.paper else _PROXY

    def classify(self, thing: Thing, name: str | None, label: str) -> None:
        if name and not self.paper:
            self.rewriting.classify(thing, tbm.SYSTEM, name, label)

    def _place(self, name: str, label: str, within: Thing, set_name: str, given: Json) -> Thing:
        rewriting = self.rewriting
        values: Json
        kind, values = machines.standard_place(rewriting.schema, name)
        if self.paper:
            kind = name.upper()
            own = {one.name for one in rewriting.schema.attributes(kind)}
            values = {key: given.pop(key) for key in own & given.keys()}
        if old := self._old.get(name):
            rewriting.edits.reclass(old, kind, tbm.OF_PLACES, **values)
            thing = rewriting.thing(old)
            whole = rewriting.relations.wholes.get(old.row)
            if whole is None or (name != tbm.MACHINE and rewriting.file.ids[whole] != within.ref):
                _detach(rewriting, [old], "IFCRELAGGREGATES")
                rewriting.objects.relate("IfcRelAggregates", within, thing.ref, name)
        else:
            thing = rewriting.place(kind, name, label, within, **values)
        self.classify(thing, name, label)
        rewriting.describe(thing, set_name, given)
        return thing

    @cached_property
    def _machine(self) -> Thing:
        figures = self.layout["machine"]
        size = figures["excavation_diameter_m"]
        given = {
            "ExcavationDiameter": size and self.rewriting.length(size),
            MEASURED: figures["diameter_is_measured"] or None,
            "Manufacturer": figures["manufacturer"],
        }
        return self._place(tbm.MACHINE, "Tunnel boring machine", self.site, tbm.MACHINE_SET, given)

    def section(self, name: str | None) -> Thing:
        """Without a name, the machine itself."""
        if name and name not in self._sections:
            given = {"HeadType": self.layout["machine"]["head_type"]} if name == tbm.HEAD else {}
            label = SECTION_LABELS[name]
            self._sections[name] = self._place(name, label, self._machine, tbm.HEAD_SET, given)
        return self._sections[name] if name else self._machine

    def chamber(self, body: Body | None, old: Entity | None = None) -> None:
        """Where `old` is the file's own, `body` is given only to replace or supply its geometry."""
        rewriting, name, derived = (
            self.rewriting,
            CLASSES[CHAMBER],
            self.layout["excavation_chamber"],
        )
        kind = name if self.paper else "IfcSpace"
        values: dict[str, Any] = {"ObjectType": (old and old.label(4)) or name}
        if body:
            forms, shapes = rewriting.original.drawn(body)
            if old and old[6] is not None:
                rewriting.original.redraw(old, forms, shapes)
            else:
                values |= {
                    "ObjectPlacement": forms.placement(),
                    "Representation": forms.shape(shapes),
                }
        if old:
            typed = any(one.kind == "IFCRELDEFINESBYTYPE" for one in rewriting.file.users_of(old))
            # A space cannot keep an element's type.
            kind = _PROXY if typed and not self.paper and not rewriting.is_a(old, kind) else kind
            _detach(rewriting, [old])
            rewriting.edits.reclass(old, kind.upper(), 8 if kind == _PROXY else 7, **values)
            thing = rewriting.thing(old)
        else:
            thing = rewriting.objects.make(kind, derived["global_id"], ROLES[CHAMBER], **values)
        link = "IfcRelAggregates" if kind == "IfcSpace" else "IfcRelContainedInSpatialStructure"
        rewriting.objects.relate(link, self.section(tbm.HEAD), thing.ref)
        self.classify(thing, name, ROLES[CHAMBER])
        if derived:
            sizes = [("Volume", "volume_m3", "m³"), ("FreeVolume", "free_volume_m3", "m³")]
            rows = [
                (key, derived[own], unit)
                for key, own, unit in [*sizes, ("Length", "length_m", "m")]
            ]
            members = [rewriting.objects.properties.measured(*row) for row in rows]
            rewriting.objects.define(thing, CHAMBER_SET, members)


def write(rewriting: Rewriting, enriched: Enriched, form: str) -> None:
    rewriting.forget(tbm.MACHINE_SET, tbm.HEAD_SET, CHAMBER_SET, RING_SET)
    for link, code, _one in links(rewriting.file, "IFCRELASSOCIATESCLASSIFICATION", 5, 4):
        with contextlib.suppress(*FAULTS):
            if rewriting.edits.kind_at(link.row) and code.one(3).label(3) == tbm.SYSTEM:
                rewriting.edits.remove([link.row])
    if parts := [one for one in enriched.elements if "section" in one.details]:
        _write_machine(
            MachineWriter(rewriting, enriched.layout, form, parts, rewriting.site), parts
        )
    _write_rings(rewriting, enriched)
    for found in enriched.elements:
        element = rewriting.element(found)
        if element and rewriting.is_a(element, _PROXY) and found.role in (*IN_RINGS, "ground"):
            ground = found.role == "ground"
            kind = ("IfcGeotechnicalStratum", "SOLID") if ground else ("IfcMember", "ARCH_SEGMENT")
            rewriting.reclass(element, *kind)
    _keep_axes(rewriting)


def _write_machine(writer: MachineWriter, parts: list[Found]) -> None:
    rewriting, derived = writer.rewriting, writer.layout["excavation_chamber"]
    keys = [derived["global_id"]] if derived else [p.global_id for p in parts if p.role == CHAMBER]
    # Without a body it is no element of the stored model, and so not among the parts.
    old = next(
        (one for one in rewriting.original.present(MAY_LACK_A_BODY) if labels(one, 0)[0] in keys),
        None,
    )
    old = old or next((rewriting.element(one) for one in parts if one.global_id in keys), None)
    for found in parts:
        if (element := rewriting.element(found)) and not (old and old.row == element.row):
            name = class_to_write(found)
            if name and writer.paper:
                rewriting.edits.reclass(element, name.upper(), tbm.OF_ELEMENTS)
            writer.classify(
                rewriting.thing(element),
                name,
                ROLES[found.role] if found.role in CLASSES else name or "",
            )
            rewriting.contain(element, writer.section(found.details["section"]))
    ours = derived and derived["global_id"] == native_format.global_id(derived["shield"], CHAMBER)
    body = None
    if derived and (ours or (old and old[6] is None)):
        part = Part(chamber.shape_around(np.array(derived["hull"])), np.eye(4), chamber.COLOUR)
        (body,) = with_bounds([Body(0, derived["global_id"], "", "", [part])])
    # Of several models, the one with the shield gets the chamber.
    if old or (body and any(one.global_id == derived["shield"] for one in parts)):
        writer.chamber(body, old)


def _write_rings(rewriting: Rewriting, enriched: Enriched) -> None:
    """Each ring is a part of the tunnel. A storey that stands for one ring becomes that part."""
    rings: dict[int, list[tuple[Found, Entity]]] = defaultdict(list)
    for found in enriched.elements:
        if (
            found.role in IN_RINGS
            and "ring" in found.details
            and (element := rewriting.element(found))
        ):
            rings[found.details["ring_index"]].append((found, element))
    if not rings:
        return
    present = rewriting.original.present("IFCTUNNEL|IFCFACILITY")
    tunnels = [one for one in present if one.kind == "IFCTUNNEL" or labels(one, 4) == ["Tunnel"]]
    if tunnels:
        tunnel = rewriting.thing(tunnels[0])
    else:
        tunnel = rewriting.place(
            "IfcFacility", "tunnel", "Tunnel", rewriting.site, ObjectType="Tunnel"
        )
    homes = {
        index: {
            next(
                (up.row for up in rewriting.above(one) if rewriting.is_a(up, "IfcSpatialElement")),
                -1,
            )
            for _found, one in members
        }
        for index, members in rings.items()
    }
    uses = Counter(row for rows in homes.values() for row in rows)
    kind, values = (
        "IfcFacilityPartCommon",
        {"UsageType": "LONGITUDINAL", "PredefinedType": "SEGMENT"},
    )
    storeys = []
    for index, members in rings.items():
        ring, row = enriched.layout["rings"][index], min(homes[index])
        old = rewriting.file.at(row) if row >= 0 and uses[row] == len(homes[index]) == 1 else None
        if old and rewriting.is_a(old, "IfcBuildingStorey", kind):
            rewriting.edits.reclass(old, kind.upper(), tbm.OF_PLACES, **values)
            place = rewriting.thing(old)
            if old.kind == "IFCBUILDINGSTOREY":
                storeys.append(old)
                rewriting.objects.relate("IfcRelAggregates", tunnel, place.ref)
        else:
            place = rewriting.place(
                kind, members[0][0].global_id, f"Ring {ring['number']}", tunnel, **values
            )
        for found, element in members:
            rewriting.contain(element, place)
            numbers = {"RingNumber": ring["number"], "SegmentNumber": found.details.get("segment")}
            rewriting.describe(rewriting.thing(element), RING_SET, numbers)
    _detach(rewriting, storeys, "IFCRELAGGREGATES")


def draw_axis(rewriting: Rewriting, axis: axes.Axis) -> dict[str, Any]:
    """The placement and the representation of an alignment, with a point every few metres."""
    original = rewriting.original
    forms = Forms.around(original.records, original.metres, axis.points[0])
    line, kind = forms.line(axis.at(np.linspace(0, axis.length_m, 2 + int(axis.length_m / 2))))
    shape = original.records.add(
        "IfcShapeRepresentation",
        ContextOfItems=original.context("Axis"),
        RepresentationIdentifier="Axis",
        RepresentationType=kind,
        Items=[line],
    )
    return {"ObjectPlacement": forms.placement(), "Representation": forms.shape([shape])}


def _keep_axes(rewriting: Rewriting) -> None:
    """The curves of an alignment in a draft schema do not fit IFC4X3."""
    if native_format.is_kept(rewriting.file.schema):
        return
    alignments = {
        identify(one).global_id: one for one in rewriting.original.present("IFCALIGNMENT")
    }
    for axis in axes.from_model(Source(rewriting.file, [])) if alignments else ():
        if axis.key in alignments:
            rewriting.edits.set(alignments[axis.key], **draw_axis(rewriting, axis))
