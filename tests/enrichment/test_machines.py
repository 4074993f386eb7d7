import math
from collections import Counter

import ifcopenshell
import ifcopenshell.util.classification
import ifcopenshell.util.element
import numpy as np
import pytest

from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.tunnels.tags import names_in
from inspections.ifc import sample_machine
from tests.support.exports import errors_of
from tests.support.ifc import box, triangles_of, volume
from tests.support.tunnels import (
    BORE_M,
    CHAMBER_M,
    describe,
    enrich,
    rewritten,
    small_machine,
    with_entities,
)

ROLES = {
    "CuttingWheel": ("cutting_wheel", "IfcTbmCuttingWheelElement", "IfcTbmHead"),
    "Shield": ("shield", "IfcTbmShieldElement", "IfcTbmHead"),
    "Bulkhead": ("bulkhead", "IfcTbmBulkheadElement", "IfcTbmHead"),
    "BeltConveyor": ("belt_conveyor", "IfcTbmBeltConveyorElement", "IfcTbmBackupEquipment"),
}
PROXY, CHAMBER = "IFCBUILDINGELEMENTPROXY", "IfcTbmExcavationChamberElement"


def roles_of(found):
    rows = found.named.items()
    return {name: (one.role, one.details["class"], one.details["section"]) for name, one in rows}


@pytest.fixture(scope="module")
def sample(kernels, tmp_path_factory):
    sample_machine.write_machine(path := tmp_path_factory.mktemp("machine") / "machine.ifc")
    return path, enrich(kernels, path)


def test_the_generated_machine_is_of_the_papers_size_and_says_that_it_is_generated(sample):
    _path, found = sample
    counts = Counter((one.details["section"], one.role) for one in found.enriched.elements)
    for section, parts in (("IfcTbmHead", 41), ("IfcTbmBackupEquipment", 53)):
        own = [count for key, count in counts.items() if key[0] == section]
        assert (sum(own), len(own)) == (parts, 10)
    assert (found.warnings, found.layout["unknown_tags"], found.layout["missing_tags"]) == (
        "",
        [],
        [],
    )
    machine, chamber = found.layout["machine"], found.layout["excavation_chamber"]
    assert (machine["head_type"], machine["excavation_diameter_m"]) == ("EPBSHIELD", 6.6)
    assert "generated" in machine["manufacturer"]
    assert machine["frame"] == pytest.approx(np.eye(4), abs=1e-5)
    assert chamber["volume_m3"] == pytest.approx(math.pi * 3.2**2 * 1.2, rel=0.003)
    hub, screw = math.pi * 0.6**2 * 1.2, math.pi * 0.4**2 * 0.525
    assert chamber["volume_m3"] - chamber["free_volume_m3"] == pytest.approx(hub + screw, rel=0.03)


def test_the_machine_goes_through_both_forms_and_back_unchanged(sample, kernels, tmp_path):
    model, first = sample
    found, texts = first, []

    def kept(result):
        (source,) = result.sources
        parts = {body.global_id: body for body in source.bodies if "Excavation" not in body.name}
        return {
            one.global_id: (
                *(one.role, one.details["class"], one.details["section"]),
                *(triangles_of(parts[one.global_id]).tobytes(), source.sets_of(one.step_id)),
            )
            for one in result.enriched.elements
            if one.global_id in parts
        }

    for form in ("paper", "standard", "paper"):
        texts.append(model := rewritten(kernels, model, found, form))
        found = enrich(kernels, model)
        assert kept(found) == kept(first)
        assert (found.layout, found.warnings) == (first.layout, "")
        (chamber,) = (one for one in found.sources[0].bodies if "Excavation" in one.name)
        assert chamber.global_id == first.layout["excavation_chamber"]["global_id"]
        expected = first.layout["excavation_chamber"]["volume_m3"]
        assert volume(triangles_of(chamber)) == pytest.approx(expected, abs=0.01)
    assert [(text.count("=IFCTBM"), text.count(PROXY)) for text in texts] == [
        (97, 0),
        (0, 94),
        (97, 0),
    ]
    assert ",6.6,'DIM Review (generated)');" in texts[2]
    assert ",.EPBSHIELD.);" in texts[2]

    (path := tmp_path / "standard.ifc").write_text(texts[1])
    assert errors_of(path) == {}
    file = ifcopenshell.open(path)
    jack = file.by_guid(first.named["Thrust jack 3"].global_id)
    head = ifcopenshell.util.element.get_container(jack)
    machine = ifcopenshell.util.element.get_aggregate(head)
    (space,) = file.by_type("IfcSpace")
    references = map(ifcopenshell.util.classification.get_references, (jack, head, machine, space))
    assert [code.Identification for (code,) in references] == [
        *("IfcTbmThrustJackElement", "IfcTbmHead", "IfcTunnelBoringMachine"),
        "IfcTbmExcavationChamberElement",
    ]
    assert ifcopenshell.util.element.get_aggregate(space) == head
    assert all(one.GlobalId in text for one in (head, machine) for text in texts)
    assert ifcopenshell.util.element.get_psets(jack)["configurationSet"]["Stroke"] == 2.2


@pytest.mark.parametrize(
    ("schema", "unit", "way", "at"),
    [
        ("IFC2X3", "mm", (0, -1, 0), (0, 0, 0)),
        ("IFC4", "m", (-0.6, 0.64, -0.48), (2_600_000, 1_200_000, 480)),
        ("IFC4X3_ADD2", "mm", (0, 0, 1), (5, 6, 7)),
    ],
)
def test_the_chamber_agrees_with_the_formula_however_the_machine_lies(
    kernels, schema, unit, way, at
):
    found = enrich(kernels, small_machine(schema, unit, way, at))
    assert roles_of(found) == ROLES
    machine, chamber = found.layout["machine"], found.layout["excavation_chamber"]
    assert pytest.approx(np.array([way, at]), abs=1e-4) == np.array(machine["frame"])[:3, [0, 3]].T
    assert (machine["excavation_diameter_m"], machine["diameter_is_measured"]) == (6.1, True)
    assert chamber["length_m"] == pytest.approx(CHAMBER_M, abs=1e-3)
    assert chamber["volume_m3"] == pytest.approx(math.pi * BORE_M**2 * CHAMBER_M, rel=0.002)
    free = math.pi * (BORE_M**2 - 0.5**2) * CHAMBER_M
    assert chamber["free_volume_m3"] == pytest.approx(free, rel=0.003)
    along = (np.array(chamber["hull"]) - at) @ way
    assert (along.min(), along.max()) == pytest.approx((-0.5 - CHAMBER_M, -0.5), abs=1e-3)


def on_its_type(text, element, name, section):
    own = describe(text, None, {"Bereich": f" {section.upper()} ", "Teil": f"{name.lower()}  "})
    kind = text.add(f"{PROXY}TYPE({text.guid()},$,'Type',$,$,({own}),$,$,$,.NOTDEFINED.)")
    text.relate("IFCRELDEFINESBYTYPE", f"({element})", kind)


def in_attributes(text, element, name, section):
    row = int(element[1:]) - 1
    text.lines[row] = text.lines[row].replace("',$,$,#", f"','Part of {section}','{name}',#")


def classified(text, element, name, section):
    for code in (name, section):
        reference = text.add(f"IFCCLASSIFICATIONREFERENCE($,'{code}',$,$,$,$)")
        text.relate("IFCRELASSOCIATESCLASSIFICATION", f"({element})", reference)


def on_its_assembly(text, element, name, section):
    whole = text.add(f"IFCELEMENTASSEMBLY({text.guid()},$,'{section}/{name}:12',$,$,$,$,$,$,$)")
    text.relate("IFCRELAGGREGATES", whole, f"({element})")


@pytest.mark.parametrize("tag", [on_its_type, in_attributes, classified, on_its_assembly])
def test_tags_are_found_wherever_they_are(kernels, tag):
    found = enrich(kernels, small_machine(tag=tag))
    assert (roles_of(found), found.warnings) == (ROLES, "")
    assert rule_set("tbm").recognises(found.sources)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Ifc Tbm Man Lock Element", ["IfcTbmManLockElement"]),
        ("IFC_TBM_GEAR_MOTOR", ["IfcTbmGearMotorElement"]),
        (
            "IfcTbmBackup Equipment, IfcTbmGearElement left",
            ["IfcTbmBackupEquipment", "IfcTbmGearElement"],
        ),
        ("TBM shield", []),
    ],
)
def test_a_tag_is_read_as_people_spell_it(text, names):
    assert list(names_in(text)) == names


def test_unknown_and_missing_tags_are_listed_and_nothing_is_guessed(kernels):
    text = small_machine()
    for name, values in {
        "Typo": {"Attribute 1": "IfcTbmShealdElement", "Attribute 2": "IfcTbmHead"},
        "Word": {"Attribute 1": "Pump", "Attribute 2": "IfcTbmBackupEquipment"},
        "Lost": {"Attribute 1": "IfcTbmGearElement", "Attribute 2": "IfcTbmTail"},
        "Loose": {"Attribute 1": "IfcTbmGearElement", "Drives": "IfcTbmCuttingWheelElement"},
        "Both": {"A": "IfcTbmGearElement", "B": "IfcTbmShieldElement", "C": "IfcTbmHead"},
        "Man lock": {"Colour": "white"},
    }.items():
        describe(text, text.element(box(1, 1, 1, (-6, 0, 0)), kind=PROXY, name=name), values)
    found = enrich(kernels, text)

    def listed(key):
        return [(one["name"], one["problem"], one["tag"]) for one in found.layout[key]]

    assert listed("unknown_tags") == [
        ("Typo", "unknown_class", "IfcTbmShealdElement"),
        ("Word", "unknown_class", "Pump"),
        ("Lost", "unknown_section", "IfcTbmTail"),
        ("Both", "several_classes", "IfcTbmGearElement, IfcTbmShieldElement"),
    ]
    assert [row[:2] for row in listed("missing_tags")] == [
        *(("Loose", "no_section"), ("Man lock", "no_class"), ("Man lock", "no_section"))
    ]
    assert [one.role for one in found.enriched.elements[4:]] == [
        *["other"] * 2,
        *["gear"] * 2,
        *["other"] * 2,
    ]
    assert "the class “IfcTbmShealdElement” is unknown" in found.warnings
    assert "IFCTBMSHEALD" not in rewritten(kernels, text, found, "paper")

    own = "[[rule]]\nrole = 'grout_pump'\nwhen = 'tagged(\"pump\")'\nbecause = 'Ours.'"
    given = {
        found.named["Man lock"].global_id: "man_lock",
        found.named["Bulkhead"].global_id: "gear",
    }
    mended = enrich(kernels, text, own=own, given=given)
    assert roles_of(mended)["Man lock"] == ("man_lock", "IfcTbmManLockElement", "IfcTbmHead")
    assert roles_of(mended)["Word"][:2] == ("grout_pump", "IfcTbmGroutPumpElement")
    assert mended.layout["excavation_chamber"] is None
    assert "These parts are missing: Bulkhead." in mended.warnings


def test_the_papers_entities_in_ifc2x3_are_read_and_their_empty_chamber_is_filled(
    kernels, tmp_path
):
    text = with_entities("IFC2X3")
    found = enrich(kernels, text)
    assert roles_of(found) == {**ROLES, "Chamber": ("excavation_chamber", CHAMBER, "IfcTbmHead")}
    assert found.sources[0].bodies[0].ifc_class == "IfcTbmCuttingWheelElement"
    stated = {"head_type": "MIXSHIELD", "manufacturer": "Maker", "excavation_diameter_m": 6.15}
    assert stated.items() <= found.layout["machine"].items()

    standard = rewritten(kernels, text, found)
    again = enrich(kernels, standard)
    assert (roles_of(again), again.layout) == (roles_of(found), found.layout)
    (space,) = (one for one in again.sources[0].bodies if one.ifc_class == "IfcSpace")
    assert space.global_id == found.named["Chamber"].global_id
    assert volume(triangles_of(space)) == pytest.approx(math.pi * BORE_M**2 * CHAMBER_M, rel=0.002)
    assert again.sources[0].sets_of(space.step_id)["Anything"][0].value == "4 bar"
    (path := tmp_path / "standard.ifc").write_text(standard)
    assert errors_of(path, rules=False) == {}
