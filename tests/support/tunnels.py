"""Small machines and linings as IFC text, and the `tbm` rules in the test's own process."""

import io
import math
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np

from inspections.enrichment import child
from inspections.enrichment.rewriting import Rewriting
from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.sources import Source
from inspections.enrichment.tunnels.drive import Drive
from inspections.enrichment.tunnels.driving import Setting
from inspections.exchange.ifc_out.original import Original

from .ifc import IfcText, axes, convert, extrusion, outline, polyline

#: Of `small_machine`.
BORE_M, CHAMBER_M = 2.9, 1.3


def enrich(kernels, *models, given=None, own=""):
    sources = [
        Source(one.conversion.file, one.bodies) for one in (convert(kernels, m) for m in models)
    ]
    request = {"rules": "tbm", "own": {"tbm": own}, "given": given or {}}
    enriched = child.find(sources, request)
    named = {sources[one.source].file[one.step_id].label(2): one for one in enriched.elements}
    return SimpleNamespace(
        sources=sources,
        enriched=enriched,
        layout=enriched.layout,
        named=named,
        warnings=" ".join(one.text() for one in enriched.warnings),
        drive=lambda *setting, **more: Drive(sources, enriched, Setting(*setting, **more), "test"),
    )


def rewritten(kernels, model, found, form="standard"):
    with tempfile.TemporaryDirectory() as scratch:
        if not isinstance(model, Path):
            (path := Path(scratch, "in")).write_text(str(model))
            model = path
        original = Original(model, Path(scratch), kernels, 2**30, None, bare=False, newest=True)
        rewriting, output = Rewriting(original, "Test"), io.BytesIO()
        rule_set("tbm").write(rewriting, found.enriched, form)
        rewriting.write(output)
    return output.getvalue().decode()


def describe(text, element, values, name="Anything"):
    singles = ",".join(
        f"IFCPROPERTYSINGLEVALUE('{key}',$,{value if '(' in value else f'IFCLABEL({value!r})'},$)"
        for key, value in values.items()
    )
    made = text.add(f"IFCPROPERTYSET({text.guid()},$,'{name}',$,({singles}))")
    return text.relate("IFCRELDEFINESBYPROPERTIES", f"({element})", made) if element else made


def small_machine(schema="IFC4", unit="m", way=(1, 0, 0), at=(0, 0, 0), tag=None):
    """Its wheel has spokes and a hub that reaches back to the bulkhead. `tag` tags a part."""
    text, k = IfcText(schema, unit), 1000.0 if unit == "mm" else 1.0

    def disc(radius, start, end, wall=0):
        place = axes(0, 0)
        hollow = f"IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,{place},{radius * k},{wall * k})"
        profile = hollow if wall else f"IFCCIRCLEPROFILEDEF(.AREA.,$,{place},{radius * k})"
        return extrusion(profile, (end - start) * k, axes(0, 0, start * k))

    def bar(x, y, start, end):
        corners = [(a * x * k, b * y * k) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        return extrusion(outline(*corners), (end - start) * k, axes(0, 0, start * k))

    wheel = [disc(3.05, -0.5, 0, 0.3), bar(2.8, 0.4, -0.5, 0), bar(0.4, 2.8, -0.5, 0)]
    parts = {
        "CuttingWheel": [*wheel, disc(0.5, -0.5 - CHAMBER_M, -0.5)],
        "Shield": [disc(3.0, -8, -0.4, 3.0 - BORE_M)],
        "Bulkhead": [disc(BORE_M, -2, -0.5 - CHAMBER_M)],
        "BeltConveyor": [bar(0.4, 0.4, -20, -10)],
    }
    side = np.cross(way, (0.3, 0.5, 0.8)).tolist()
    for name, items in parts.items():
        place = f"IFCLOCALPLACEMENT($,{axes(*(v * k for v in at), z=way, x=side)})"
        made = text.element(*items, kind="IFCBUILDINGELEMENTPROXY", name=name, place=place)
        section = "IfcTbmBackupEquipment" if name == "BeltConveyor" else "IfcTbmHead"
        (tag or _tag)(text, made, f"IfcTbm{name}Element", section)
    return text


def _tag(text, element, name, section):
    describe(text, element, {"Attribute 1": name, "Attribute 2": section})


def with_entities(schema):
    """As the paper's converter writes it: no tags, and a chamber without a body."""
    listed = {"IfcTbmHead": [], "IfcTbmBackupEquipment": []}

    def retype(text, element, name, section):
        row = int(element[1:]) - 1
        line = text.lines[row].replace("IFCBUILDINGELEMENTPROXY", name.upper())
        text.lines[row] = line.replace(",$,$);", ",$);")
        listed[section].append(element)

    text = small_machine(schema, "mm", tag=retype)
    chamber = text.add(f"IFCTBMEXCAVATIONCHAMBERELEMENT({text.guid()},$,'Chamber',$,$,$,$,$)")
    describe(text, chamber, {"Pressure": "4 bar"})
    listed["IfcTbmHead"].append(chamber)

    def place(kind, more=""):
        return text.add(f"{kind.upper()}({text.guid()},$,'Ours',$,$,$,$,$,.ELEMENT.{more})")

    machine = place("IfcTunnelBoringMachine", ",6150.,'Maker'")
    sections = [place("IfcTbmHead", ",.MIXSHIELD."), place("IfcTbmBackupEquipment")]
    (project,) = (line.partition("=")[0] for line in text.lines if "IFCPROJECT" in line)
    text.relate("IFCRELAGGREGATES", project, f"({machine})")
    text.relate("IFCRELAGGREGATES", machine, f"({','.join(sections)})")
    for section, parts in zip(sections, listed.values(), strict=True):
        text.relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", f"({','.join(parts)})", section)
    return text


def lining(text, count, start=(0, 0, 0), name="", arcs=(68, 68, 68, 68, 68, 20)):
    """Rings 1.2 m wide along Y, each turned against the last, with the first's arc at the crown."""
    for ring in range(count):
        edges = 90 + 25 * ring + arcs[0] / 2 - np.cumsum([0, *arcs])
        for number in range(len(arcs)):
            turns = np.radians(
                np.linspace(edges[number], edges[number + 1], 2 + arcs[number] // 20)
            )
            inner, outer = ([(r * math.cos(t), r * math.sin(t)) for t in turns] for r in (2.7, 3.0))
            at = axes(start[0], start[1] + 1.2 * (ring + 1), start[2], z=(0, -1, 0), x=(1, 0, 0))
            solid = extrusion(outline(*outer[::-1], *inner), 1.2, at)
            label = name.format(ring=ring + 101, segment=len(arcs) - number)
            text.element(solid, kind="IFCBUILDINGELEMENTPROXY", name=label)
    return text


def with_axis(text, name, *points):
    shape = f"IFCSHAPEREPRESENTATION({text.context},'Axis','Curve3D',({polyline(*points)}))"
    shape = text.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({shape}))")
    text.add(f"IFCANNOTATION({text.guid()},$,'{name}',$,$,$,{shape})")
    return text
