"""`dim enrich`, and the files that it writes."""

import json
import re

import ifcopenshell
import ifcopenshell.util.element as util
import numpy as np
import pytest
from django.core.management import call_command

from tests.support.exports import errors_of
from tests.support.files import shared
from tests.support.ifc import IfcText, box, convert, triangles_of


def enrich(capsys, model, out, *more):
    call_command("enrich", str(model), "--rules=bridge", f"--out={out}", "--json", *map(str, more))
    return json.loads(capsys.readouterr().out)


def said_of(element):
    sets = util.get_psets(element)
    return {
        (name, key, str(one)) for name in sets for key, one in sets[name].items() if key != "id"
    }


@pytest.mark.parametrize(
    "name",
    [
        "tekla-v440-ifc2x3",
        *(
            "twingen-revit-ifc4",
            "twingen-converted-ifc4",
            "hntb-ifc4x3-rc3",
            "pcert-sketchup-ifc4x3",
        ),
    ],
)
def test_a_real_model_becomes_valid_ifc4x3_and_loses_nothing(kernels, tmp_path, capsys, name):
    model, out = shared(f"bridges/{name}.ifc"), tmp_path / "out.ifc"
    roles = {one["global_id"]: one["role"] for one in enrich(capsys, model, out)["elements"]}
    assert not errors_of(out)
    before, after = (
        {one.global_id: one for one in convert(kernels, f).bodies} for f in (model, out)
    )
    assert roles.keys() == before.keys() == after.keys()
    for key, body in before.items():
        assert np.allclose(triangles_of(body), triangles_of(after[key]), atol=1e-4)
    file = ifcopenshell.open(out)
    assert file.schema_identifier == "IFC4X3_ADD2"
    for bearing in (file.by_guid(key) for key, role in roles.items() if role == "bearing"):
        assert bearing.is_a() == "IfcBearing"
        assert util.get_container(bearing).PredefinedType in ("PIER", "ABUTMENT")
        assert bearing.ConnectedTo
    if name in ("tekla-v440-ifc2x3", "twingen-revit-ifc4"):
        source = ifcopenshell.open(model)
        for key in roles:
            assert said_of(source.by_guid(key)) <= said_of(file.by_guid(key))


def small_model():
    """A slab on two walls, of one type."""
    ifc = IfcText("IFC4")
    parts = [
        ifc.element(box(*size, at=at), name=name)
        for name, size, at in [
            ("A", (12, 6, 0.6), (0, 0, 4)),
            ("B", (1, 6, 4), (0, 0, 0)),
            ("C", (1, 6, 4), (11, 0, 0)),
            ("Gerüst", (0.2, 0.2, 4), (5, 0, 0)),
        ]
    ]
    grade = "IFCPROPERTYSINGLEVALUE('Grade',$,IFCLABEL('C30'),$)"
    concrete = ifc.add(f"IFCPROPERTYSET({ifc.guid()},$,'Concrete',$,({grade}))")
    kind = ifc.add(f"IFCBEAMTYPE({ifc.guid()},$,'Cast',$,$,({concrete}),$,$,$,.BEAM.)")
    ifc.relate("IFCRELDEFINESBYTYPE", f"({','.join(parts)})", kind)
    # Faults that an enriched file must not keep.
    layers = "IFCMATERIALLAYERSET((IFCMATERIALLAYER($,0.2,$,$,$,$,$)),$,$)"
    ifc.add(f"IFCMATERIALLAYERSETUSAGE({layers},.AXIS2.,.POSITIVE.,0.,$)")
    text = str(ifc).replace("'Body','SolidModel'", "$,$", 1).replace(".AREA.", ".CURVE.", 1)
    return re.sub(r"('A',\$,\$,#\d+),(#\d+)", r"\1,(\2)", text)


def test_own_rules_count_and_enriching_again_adds_nothing(tmp_path, capsys):
    model, rules, once, twice = (
        tmp_path / name for name in ("in.ifc", "own.toml", "1.ifc", "2.ifc")
    )
    model.write_text(small_model(), "utf-8")
    own = """[[rule]]\r\nrole = "railing"\r\nbecause = "Gerüst"\r\n"""
    when = """when = ["named('gerüst')", "has_property('grade', 'c30')"]"""
    rules.write_text(own + when, "cp1252")
    found = enrich(capsys, model, once, "--own-rules", rules)
    assert [one["role"] for one in found["elements"]] == ["deck", "abutment", "abutment", "railing"]
    assert found["elements"][3]["reason"] == "Gerüst"
    assert found["bridges"][0]["spans_m"] == pytest.approx([11], abs=0.1)
    assert enrich(capsys, once, twice)["bridges"] == found["bridges"]
    first, second = map(ifcopenshell.open, (once, twice))
    for kind in ("IfcRoot", "IfcSpatialElement", "IfcPropertySet"):
        assert len(first.by_type(kind)) == len(second.by_type(kind))
    assert not errors_of(twice)
    for element in second.by_type("IfcElement"):
        assert util.get_type(element).is_a() == f"{element.is_a()}Type"
        assert util.get_psets(element)["Concrete"]["Grade"] == "C30"


@pytest.mark.parametrize(
    ("model", "out", "more", "cause"),
    [
        ("absent.ifc", "out.ifc", [], "no such file"),
        ("own.toml", "out.ifc", [], "IFC"),
        ("in.ifc", "in.ifc", [], "would overwrite"),
        ("in.ifc", "absent/out.ifc", [], "folder that exists"),
        ("in.ifc", "out.ifc", ["--form=other"], "one of: standard"),
        ("in.ifc", "out.ifc", ["--own-rules=own.toml"], "own.toml: This is not TOML"),
    ],
)
def test_bad_input_names_its_cause(tmp_path, capsys, monkeypatch, model, out, more, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.ifc").write_text(small_model(), "utf-8")
    (tmp_path / "own.toml").write_text("role is deck")
    with pytest.raises(SystemExit, match="2"):
        enrich(capsys, model, out, *more)
    assert cause in capsys.readouterr().err
    assert sorted(one.name for one in tmp_path.glob("*.ifc")) == ["in.ifc"]
