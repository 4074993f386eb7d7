"""Give a bridge's elements their IFC classes, and list them under bridge parts."""

from collections import Counter
from typing import NamedTuple

from inspections.enrichment.results import Enriched, Found, Json
from inspections.enrichment.rewriting import Rewriting
from inspections.exchange import native_format
from inspections.exchange.ifc_out.objects import Thing
from inspections.ifc.defects import labels
from inspections.ifc.step import Entity
from inspections.ifc.step_values import Ref

from .places import support_name
from .words import BELOW, SPANNING

SECTION_SET, LAYOUT_SET, RESTS_ON = "SeeBridge_GirderSection", "DIM_Layout", "rests on"


class _Class(NamedTuple):
    name: str
    predefined: str | None = None
    #: An element of one of these is properly classed as it is.
    also: tuple[str, ...] = ()


_CLASSES = {
    "deck": _Class("IfcSlab", "FLOOR", ("IfcPlate",)),
    "girder": _Class("IfcBeam", "GIRDER_SEGMENT", ("IfcPlate",)),
    "cross_girder": _Class("IfcBeam", "DIAPHRAGM", ("IfcPlate", "IfcMember")),
    "bearing": _Class("IfcBearing"),
    "pier_cap": _Class("IfcBeam", "PIERCAP"),
    "pier": _Class("IfcColumn", "PIERSTEM"),
    "abutment": _Class("IfcWall", "RETAININGWALL"),
    "wing_wall": _Class("IfcWall", "RETAININGWALL"),
    "foundation": _Class("IfcFooting", None, ("IfcDeepFoundation",)),
    "pile": _Class("IfcPile", None, ("IfcDeepFoundation",)),
    "kerb": _Class("IfcKerb"),
    "railing": _Class("IfcRailing", None, ("IfcMember",)),
    "pavement": _Class("IfcPavement", None, ("IfcCourse",)),
    "arch": _Class("IfcMember", "ARCH_SEGMENT", ("IfcPlate",)),
    "spandrel": _Class("IfcWall", None, ("IfcColumn", "IfcMember")),
    "chord": _Class("IfcMember", "CHORD", ("IfcPlate",)),
    "web_member": _Class("IfcMember", "BRACE", ("IfcPlate",)),
    "hanger": _Class("IfcMember", "SUSPENDER"),
    "cable": _Class("IfcMember", "STRUCTURALCABLE"),
    "pylon": _Class("IfcColumn"),
}
#: They say no more than the class does.
_PLAIN = ("", "NOTDEFINED", "BEAM", "COLUMN", "STANDARD")


def write(rewriting: Rewriting, enriched: Enriched) -> None:
    rewriting.forget(SECTION_SET, LAYOUT_SET)
    links = rewriting.original.present("IFCRELCONNECTSELEMENTS")
    rewriting.edits.remove(one.row for one in links if labels(one, 2)[0] == RESTS_ON)
    pairs = [(one, element) for one in enriched.elements if (element := rewriting.element(one))]
    refs = {one.global_id: Ref(element.id) for one, element in pairs}
    for one, element in pairs:
        _classify(rewriting, one, element)
        _describe(rewriting, one, rewriting.thing(element), refs)
    layouts: list[Json] = enriched.layout["bridges"]
    unknown: Json = {"supports": [], "spans_m": []}
    for number, layout in enumerate(layouts or [unknown], 1):
        own = [
            pair
            for pair in pairs
            if pair[0].details.get("bridge", 1 if pair[0].role != "other" else None) == number
        ]
        if not own:
            continue
        name = f"{rewriting.name} {number}" if len(layouts) > 1 else rewriting.name
        bridge = _facility(rewriting, [element for _, element in own], name, number)
        spans = {f"Span{n}": rewriting.length(m) for n, m in enumerate(layout["spans_m"], 1)}
        rewriting.describe(bridge, LAYOUT_SET, spans)
        for one, element in own:
            if not any(rewriting.is_a(up, "IfcBridgePart") for up in rewriting.above(element)):
                rewriting.contain(element, _part(rewriting, bridge, one, layout["supports"]))


def _classify(rewriting: Rewriting, one: Found, element: Entity) -> None:
    wanted = _CLASSES.get(
        "pile" if one.details.get("pile") and one.role == "foundation" else one.role
    )
    if not wanted or rewriting.is_a(element, "IfcFeatureElement", *wanted.also):
        return
    own = element.label(8)
    misleading = own in {other.predefined for other in _CLASSES.values()} - {wanted.predefined}
    if not rewriting.is_a(element, wanted.name) or own in _PLAIN or misleading:
        rewriting.reclass(element, wanted.name, wanted.predefined or "NOTDEFINED")


def _describe(rewriting: Rewriting, one: Found, thing: Thing, refs: dict[str, Ref]) -> None:
    if section := one.role == "girder" and one.details.get("section"):
        lengths = {key: rewriting.length(m) for key, m in section.items() if key[0].isupper()}
        rewriting.describe(thing, SECTION_SET, {**lengths, "Misfit": float(section["misfit"])})
    for under in dict.fromkeys(one.details.get("rests_on", [])):
        if refs.get(under, thing.ref) != thing.ref:
            rewriting.objects.make(
                "IfcRelConnectsElements",
                native_format.global_id(thing.global_id, thing.ref, RESTS_ON, under),
                RESTS_ON,
                RelatingElement=thing.ref,
                RelatedElement=refs[under],
            )


def _facility(rewriting: Rewriting, elements: list[Entity], name: str, number: int) -> Thing:
    """The authors' own, if they have one."""
    holders = Counter(
        rewriting.thing(up)
        for element in elements
        for up in rewriting.above(element)
        if rewriting.is_a(up, "IfcBridge")
    )
    given = rewriting.original.present("IFCBRIDGE")
    if holders or (len(given) == 1 and number == 1):
        return holders.most_common(1)[0][0] if holders else rewriting.thing(given[0])
    return rewriting.place("IfcBridge", f"bridge {number}", name, rewriting.site)


def _part(rewriting: Rewriting, bridge: Thing, one: Found, supports: list[Json]) -> Thing:
    def part(within: Thing, name: str, kind: str, usage: str = "VERTICAL") -> Thing:
        return rewriting.place(
            "IfcBridgePart", name, name, within, PredefinedType=kind, UsageType=usage
        )

    if one.role in ("deck", "girder", "cross_girder", *SPANNING):
        return part(bridge, "Superstructure", "SUPERSTRUCTURE")
    if one.role in ("kerb", "railing", "pavement"):
        return part(bridge, "Deck equipment", "SURFACESTRUCTURE")
    if one.role not in BELOW:
        return bridge
    place = part(bridge, "Substructure", "SUBSTRUCTURE")
    if number := one.details.get("support"):
        support = supports[number - 1]
        name = support_name(support).text().capitalize()
        place = part(place, name, support["kind"].upper(), "LONGITUDINAL")
    return part(place, "Foundation", "FOUNDATION") if one.role == "foundation" else place
