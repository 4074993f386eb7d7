"""The state of a drive as one IFC file, in metres. Elements come as triangles, with properties."""

from pathlib import Path

import numpy as np

from inspections.enrichment.rewriting import Rewriting
from inspections.exchange import native_format
from inspections.exchange.ifc_out.geometry import Forms
from inspections.exchange.ifc_out.objects import Thing
from inspections.exchange.ifc_out.original import BLANK, Original
from inspections.geometry.meshes import Body
from inspections.ifc.step_values import Ref

from .drive import Drive, Item
from .roles import CHAMBER, IN_RINGS, ROLES
from .writing import MachineWriter, class_to_write, draw_axis

DRIVE_SET, GROUND_SET = "TBM_Drive", "TBM_GroundAhead"
_CONTAINED = "IfcRelContainedInSpatialStructure"


class _Writer:
    def __init__(self, drive: Drive, name: str, folder: Path) -> None:
        (blank := folder / "blank.ifc").write_text(BLANK, "ascii")
        self.original = Original(blank, folder, {}, len(BLANK), None, bare=False, newest=True)
        self.drive, self.rewriting = drive, Rewriting(self.original, name)
        self.objects = self.rewriting.objects
        self.project = Thing(self.original.project(name, drive.seed), drive.seed)
        self.site = self.rewriting.place("IfcSite", "site", name, self.project)
        self.tunnel = self.rewriting.place(
            "IfcFacility", "tunnel", name, self.site, ObjectType="Tunnel"
        )
        self._taken: set[str] = set()

    def add(self, item: Item, kind: str, place: Thing, **values: str | None) -> Thing:
        key = item.body.global_id
        if key in self._taken or not native_format.is_global_id(key):
            key = native_format.global_id(self.drive.seed, item.found.source, item.body.step_id)
        self._taken.add(key)
        forms, shapes = self.original.drawn(item.body)
        said = item.source.said(item.body.step_id)
        thing = self.objects.make(
            kind,
            key,
            item.body.name or ROLES[item.found.role],
            Description=said.description or None,
            ObjectType=said.object_type or None,
            ObjectPlacement=forms.placement(),
            Representation=forms.shape(shapes),
            **values,
        )
        self.objects.relate(_CONTAINED, place, thing.ref)
        for name, own in item.source.sets_of(item.body.step_id).items():
            members = [self.objects.properties.measured(v.name, v.value, v.unit) for v in own]
            self.objects.define(thing, name, members)
        return thing

    def machine(self, form: str) -> None:
        drive = self.drive
        found = [one.found for one in drive.machine]
        writer = MachineWriter(self.rewriting, drive.layout, form, found, self.site)
        for item in (one for one in drive.machine if one.found.role != CHAMBER):
            name, section = class_to_write(item.found), item.found.details["section"]
            thing = self.add(item, writer.kind_of(name), writer.section(section))
            writer.classify(thing, name, ROLES[item.found.role])
        own = [one.body for one in drive.machine if one.found.role == CHAMBER]
        if body := drive.chamber or next(iter(own), None):
            writer.chamber(body)

    def surroundings(self) -> None:
        """All else that the models hold, apart from the rings that are not built yet."""
        schema = self.original.schema
        for item in self.drive.items:
            if "section" in item.found.details or item.body.global_id in self.drive.unbuilt:
                continue
            own, role = item.body.ifc_class.upper(), item.found.role
            if role == "ground":
                self.add(item, "IfcGeotechnicalStratum", self.site)
            elif role in IN_RINGS and "ring" in item.found.details:
                name = f"Ring {item.found.details['ring']}"
                key = f"ring {item.found.details['ring_index']}"
                self.add(item, "IfcMember", self._part(key, name), PredefinedType="ARCH_SEGMENT")
            elif not schema.is_a(own, "IFCSPATIALELEMENT"):
                fits = schema.has(own) and schema.is_a(own, "IFCBUILTELEMENT")
                self.add(item, own if fits else "IfcBuildingElementProxy", self.tunnel)

    def _part(self, key: str, name: str) -> Thing:
        return self.rewriting.place(
            "IfcFacilityPartCommon", key, name, self.tunnel, UsageType="LONGITUDINAL"
        )

    def generated(self, rings: list[Body]) -> None:
        """They share one shape."""
        records, context, part = (
            self.original.records,
            self.original.context("Body"),
            rings[0].parts[0],
        )
        forms = Forms(records, 1.0, np.eye(4))
        item = forms.paint(
            forms.mesh(part.shape.vertices, part.shape.faces, closed=True), part.colour
        )
        shared = records.add(
            "IfcRepresentationMap",
            MappingOrigin=records.axes(np.eye(4)),
            MappedRepresentation=forms.representations([item], context)[0],
        )
        same = records.add(
            "IfcCartesianTransformationOperator3D", LocalOrigin=records.point([0.0] * 3)
        )
        for ring in rings:
            shape: Ref = records.add(
                "IfcShapeRepresentation",
                ContextOfItems=context,
                RepresentationIdentifier="Body",
                RepresentationType="MappedRepresentation",
                Items=[records.add("IfcMappedItem", MappingSource=shared, MappingTarget=same)],
            )
            made = self.objects.make(
                "IfcMember",
                ring.global_id,
                ring.name,
                Description="Generated. Its size and its place are assumed.",
                ObjectPlacement=Forms(records, 1.0, ring.parts[0].matrix).placement(),
                Representation=forms.shape([shape]),
                PredefinedType="ARCH_SEGMENT",
            )
            self.objects.relate(_CONTAINED, self._part("generated", "Generated lining"), made.ref)

    def state(self) -> None:
        drive, state = self.drive, self.drive.state()
        key, shape = (
            native_format.global_id(drive.seed, "axis"),
            draw_axis(self.rewriting, drive.axis),
        )
        axis = self.objects.make("IfcAlignment", key, "Tunnel axis", **shape)
        self.objects.relate("IfcRelAggregates", self.project, axis.ref)
        lengths = {"DistanceDriven": drive.setting.driven_m, "LinedTo": state["lined_m"]}
        measured = self.objects.properties.measured
        self.objects.define(
            self.tunnel, DRIVE_SET, [measured(*pair, "m") for pair in lengths.items()]
        )
        ahead = [
            measured(f"At the face, {one['level']}", _name(one["layer"]), "")
            for one in state["ground"]
        ]
        for number, one in enumerate(state["changes"], 1):
            name = f"{number}: {one['level']}, {_name(one['leaves'])} to {_name(one['enters'])}"
            ahead.append(measured(name, one["ahead_m"], "m"))
        self.objects.define(self.tunnel, GROUND_SET, ahead)


def _name(layer: dict[str, str] | None) -> str:
    return layer["name"] or layer["class"] if layer else "not modelled"


def write_drive(drive: Drive, name: str, form: str, target: Path) -> None:
    writer = _Writer(drive, name, target.parent)
    writer.machine(form)
    writer.surroundings()
    if drive.generated_rings:
        writer.generated(drive.generated_rings)
    writer.state()
    with target.open("wb") as output:
        writer.rewriting.write(output)
