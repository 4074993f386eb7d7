import re

import ifcopenshell
import pytest
from ifcopenshell.api import aggregate, root

from inspections.checks.checking import check, title_of
from inspections.checks.levels import level_called
from inspections.messages import BadInput
from tests.support.damaged import damaged_girder
from tests.support.files import GIRDER, PIER, shared
from tests.support.rules import OWN_RULES
from tests.support.server import Site
from tests.support.tables import finish


def failures(path, level):
    result = check(path, level_called(level), [], str)
    assert result["passed"] == (not result["failures"])
    return {(one["rule"], one["element"]) for one in result["failures"]}


def test_a_model_passes_once_it_has_what_seebridge_asks(bridge_file, tmp_path):
    before = failures(bridge_file, "EM-3A")
    assert {("Beams say what kind they are", GIRDER), ("The bridge has a grid", None)} < before
    assert len(before) == 8
    file = ifcopenshell.open(bridge_file)
    file.by_guid(GIRDER).PredefinedType = "GIRDER_SEGMENT"
    for kind in ("IfcAlignment", "IfcGrid", "IfcSpace"):
        made = root.create_entity(file, kind, name="Span 1")
    aggregate.assign_object(file, [made], file.by_type("IfcBridge")[0])
    for purpose in ("DRAINAGE", "LIGHTING", "SAFETY", "SIGNS"):
        root.create_entity(file, "IfcDistributionSystem", purpose)
    file.write(path := tmp_path / "complete.ifc")
    assert failures(path, "pre") == set()
    assert failures(path, "post") == {("The file holds damage or an inspection", None)}


def test_the_record_and_its_export_agree_on_the_levels(cast, structure, model):
    inspection = damaged_girder(cast, structure)
    listed = cast.viewer.list(f"findings/?inspection={inspection}")
    assert [cast.viewer.get(f"findings/{one['id']}/level/") for one in listed] == [
        {"level": "DMG100", "next": "DMG200", "lacks": ["a photo"]},
        {
            "level": "DMG200",
            "next": "DMG300",
            "lacks": ["its lost volume or, if there is none, its line or area"],
        },
        {
            "level": None,
            "next": "DMG100",
            "lacks": ["its element", "a position", "a description or a measurement"],
        },
    ]
    queued = cast.inspector.post("checks/", inspection=inspection, level="dmg400")
    found = finish(cast.viewer, queued)["result"]["failures"]
    assert {(one["name"][0], one["message"][9:18]) for one in found} == {
        *(("1", "a photo."), ("1", "a documen"), ("2", "its lost ")),
        *(
            ("3", lack)
            for lack in (
                "its eleme",
                "a positio",
                "a descrip",
                "a photo.",
                "its lost ",
                "a documen",
            )
        ),
    }
    assert {one["element"] for one in found} == {GIRDER, None}


def test_other_peoples_damage():
    path = next(shared("damage").glob("twingen-damage-areas.ifc"))
    tied = [
        rule
        for rule in check(path, level_called("100"), [], str)["rules"]
        if "tied" in rule["name"]
    ]
    assert [(rule["checked"], rule["failed"]) for rule in tied] == [(44, 44)]


def test_the_command_and_an_owners_rules(bridge_file, tmp_path):
    site, rules = Site(tmp_path), tmp_path / "own.ids"
    rules.write_bytes(OWN_RULES.decode().encode("utf-16"))
    result = site.dim("check-model", bridge_file, "--ids", rules)
    assert (result["passed"], [one["global_id"] for one in result["failures"]]) == (False, [PIER])
    assert site.run("check-model", bridge_file, "--level", "DMG100", "--strict").returncode == 1
    refused = site.run("check-model", bridge_file, "--level", "DMG500")
    assert (refused.returncode, refused.stderr.count("\n"), "DMG400" in refused.stderr) == (
        2,
        1,
        True,
    )
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (OWN_RULES[:200], "not an IDS file"),
        (OWN_RULES.replace(b"applicability", b"applies"), "not a valid IDS 1.0"),
        (OWN_RULES.replace(b"<ids ", b'<!DOCTYPE ids [<!ENTITY a "b">]><ids '), "DTD"),
        (OWN_RULES.replace(b"<info>", b"<a>" * 40), "nest 30 deep"),
    ],
    ids=["cut short", "invalid", "entities", "deep"],
)
def test_bad_rules(tmp_path, content, cause):
    (path := tmp_path / "bad.ids").write_bytes(content)
    with pytest.raises(BadInput, match=cause):
        title_of(path)


@pytest.mark.parametrize(
    ("declared", "encoding", "title"),
    [("GBK", "gbk", "桥梁规则"), ("UTF-8", "cp1252", "Brücken"), ("UTF-16", "utf-8", "Brücken")],
)
def test_rules_in_another_encoding(tmp_path, declared, encoding, title):
    text = re.sub("<title>[^<]*", f"<title>{title}", OWN_RULES.decode().replace("UTF-8", declared))
    (path := tmp_path / "own.ids").write_bytes(text.encode(encoding))
    assert title_of(path) == title
