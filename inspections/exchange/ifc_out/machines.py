"""Between standard IFC and the entities for tunnel boring machines that `ifc.tbm` describes."""

from collections import defaultdict

from inspections.exchange import native_format
from inspections.ifc import tbm
from inspections.ifc.defects import labels
from inspections.ifc.names import class_name
from inspections.ifc.step import Entity
from inspections.ifc.step_values import Ref, Typed

from .properties import Properties, typed
from .records import Records
from .schema import Attribute, Schema
from .schema_conversion import Restating


def allow_entities(schema: Schema, parts: set[str]) -> None:
    """Let these classes of parts be written, and the three spatial ones."""
    size, maker = (
        Attribute("ExcavationDiameter", ("real", None), optional=True, derived=False),
        Attribute("Manufacturer", ("string", None), optional=True, derived=False),
    )
    head = Attribute("HeadType", ("enumeration", "IFCTBMHEADENUM"), optional=True, derived=False)
    places = {tbm.MACHINE: [size, maker], tbm.HEAD: [head], tbm.BACKUP: []}
    schema.extend(
        tbm.SCHEMA,
        {
            **{name.upper(): ("IFCELEMENT", []) for name in parts},
            **{name.upper(): ("IFCSPATIALSTRUCTUREELEMENT", own) for name, own in places.items()},
        },
        {"IFCTBMHEADENUM": frozenset(tbm.HEAD_TYPES)},
    )


def standard_place(schema: Schema, name: str) -> tuple[str, dict[str, str]]:
    """The class and the attributes that stand for one of the paper's spatial classes."""
    if not schema.has("IFCFACILITY"):
        return "IFCBUILDING" if name == tbm.MACHINE else "IFCBUILDINGSTOREY", {"ObjectType": name}
    if name == tbm.MACHINE:
        return "IFCFACILITY", {"ObjectType": name}
    part = {"ObjectType": name, "UsageType": "LONGITUDINAL", "PredefinedType": "USERDEFINED"}
    return "IFCFACILITYPARTCOMMON", part


def make_standard(edits: Restating) -> list[Entity]:
    """Give the paper's entities standard classes. Returns the objects among them."""
    objects, others = [], []
    for one in edits.file.all(tbm.KINDS):
        global_id, object_type = labels(one, 0, 4)
        name = class_name(one.kind)
        if not global_id or one.kind == "IFCTBMHEADTYPE":
            others.append(one.row)
        elif one.kind in tbm.PLACES:
            kind, values = standard_place(edits.schema, name)
            edits.reclass(one, kind, tbm.OF_PLACES, **values)
            objects.append(one)
        elif one.kind.endswith("TYPE"):
            edits.reclass(one, "IFCBUILDINGELEMENTPROXYTYPE", 9, PredefinedType="NOTDEFINED")
        else:
            said = {"ObjectType": object_type or name}
            edits.reclass(one, "IFCBUILDINGELEMENTPROXY", tbm.OF_ELEMENTS, **said)
            objects.append(one)
    edits.remove(others)
    return objects


def keep_classes(records: Records, objects: list[Entity]) -> None:
    """What `make_standard` took from them, as a classification and as property sets."""
    by_class, single = defaultdict(list), Properties(records).single
    for one in (one for one in objects if records.kind_of(one.id)):
        by_class[class_name(one.kind)].append(one)
        size, maker, head = tbm.figures_of(one)
        given = {
            "ExcavationDiameter": size and Typed("IFCPOSITIVELENGTHMEASURE", size),
            "Manufacturer": maker and typed(maker),
            "HeadType": head and typed(head),
        }
        if members := [single(name, value) for name, value in given.items() if value]:
            name = tbm.HEAD_SET if head else tbm.MACHINE_SET
            own, link = (native_format.global_id(one.label(0), name, n) for n in range(2))
            made = records.add("IfcPropertySet", GlobalId=own, Name=name, HasProperties=members)
            related = {"RelatedObjects": [Ref(one.id)], "RelatingPropertyDefinition": made}
            records.add("IfcRelDefinesByProperties", GlobalId=link, **related)
    for name, members_of_class in by_class.items():
        system = records.shared("IfcClassification", Name=tbm.SYSTEM)
        records.add(
            "IfcRelAssociatesClassification",
            GlobalId=native_format.global_id(members_of_class[0].label(0), tbm.SYSTEM),
            RelatedObjects=[Ref(one.id) for one in members_of_class],
            RelatingClassification=records.add(
                "IfcClassificationReference",
                Identification=name,
                Name=name,
                ReferencedSource=system,
            ),
        )
