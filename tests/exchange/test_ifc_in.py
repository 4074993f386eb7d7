import json
import subprocess
import sys

import pytest

from inspections.exchange.ifc_in.kinds import Guesser
from inspections.exchange.ifc_in.reading import read_damage
from inspections.exchange.upload_kinds import parts_of
from inspections.ifc.defects import looks_like_damage
from inspections.messages import BadInput
from tests.support import damage
from tests.support.damage import DamageText, refs
from tests.support.files import shared
from tests.support.ifc import point
from tests.support.tables import zipped


@pytest.fixture
def read(tmp_path, kernels):
    def run(source):
        if not hasattr(source, "suffix"):
            (tmp_path / "in").write_text(str(source), "utf-8")
            source = tmp_path / "in"
        return read_damage(source, tmp_path, kernels=kernels)

    return run


def test_the_files_of_artus(read):
    assert read(shared("damage/artus-insertion-base.ifc")).damages == []
    found = read(shared("damage/artus-damage-types.ifc"))
    (one,) = found.damages
    assert (one.type, one.element) == ("Spalling", "091e0b9f052a49d2b9af35c7fe711a91")
    sizes = [(m["name"], m["value"], m["unit"]) for m in one.measurements]
    assert sizes == [("Diameter", 151, "mm"), ("depth", 12, "mm")]
    assert (one.rating, one.date, len(one.documents)) == (2.4, "2021-01-04", 1)
    assert one.position is None  # It has no shape, and the beam's own placement.
    assert [subject for subject, _text in found.left_out] == ["Facility part: structure (#400)"]
    (one,) = read(shared("damage/artus-voiding-feature.ifc")).damages
    assert (one.type, one.element) == ("Spalling", "2BvIrDXR15IBPk7viSE8Ne")
    assert [(shape["kind"], shape["volume_m3"]) for shape in one.shapes] == [("mesh", 0.00375)]


def test_no_public_bridge_holds_damage(read):
    files = sorted(shared("bridges").glob("*.ifc"))
    assert len(files) == 17
    assert [file.name for file in files if read(file).damages] == []


@pytest.mark.parametrize(("schema", "unit"), [("IFC2X3", "ft"), ("IFC4X3_RC3", "mm")])
def test_every_dialect_in_any_schema_and_unit(read, schema, unit):
    ifc = DamageText(schema, unit, (2600000, 1200000, 500))
    for dialect in (damage.artus, damage.artus_contexts, damage.seebridge, damage.isailovic):
        dialect(ifc)
    found = read(damage.proxies(ifc))
    assert found.left_out == []
    assert [
        (one.type, one.element, [shape["kind"] for shape in one.shapes], one.certain)
        for one in found.damages
    ] == [
        ("Spalling", "beam", ["mesh"], True),
        ("Shear crack", "beam", ["line"], True),
        ("Loose bolt", "pier", [], True),
        ("Break", "beam", ["mesh"], True),
        ("Scaling", "beam", ["area"], True),
        ("Rust staining", "pier", ["area"], True),
        ("Spalling", "beam", ["mesh"], True),
        ("Risse", "beam", [], True),
        ("Schaden", None, ["solid"], False),
        ("Riss", None, ["solid"], False),
    ]
    assert found.damages[0].position == [2600002.15, 1200000, 500.5]
    assert found.damages[0].shapes[0]["volume_m3"] == pytest.approx(0.006, rel=1e-4)


def test_what_is_not_understood_is_listed_and_costs_nothing_else(read):
    ifc = DamageText()
    one = ifc.product("IFCPROXY", "Odd", "Defect", "IFCNOVELSOLID(1.)", point(1, 0, 0.5))
    ifc.relate("IFCRELCONNECTSELEMENTS", one, ifc.beam)
    ifc.properties(one, "Sizes", "'Width',$,IFCLABEL('0,3 mm'),$", "'Broken'")
    ifc.relate("IFCRELAGGREGATES", one, refs(one))
    found = read(ifc)
    assert [shape["kind"] for shape in found.damages[0].shapes] == ["point"]
    assert found.damages[0].measurements == [
        {"name": "Width", "value": 0.3, "unit": "mm", "set": "Sizes"}
    ]
    assert [text.text().split(" #")[0] for _subject, text in found.left_out] == [
        *("Its relation", "The property", "Its geometry")
    ]


def test_a_defect_is_known_by_its_context_and_other_hints_need_confirming(read):
    ifc = DamageText()
    cube = ifc.box(0.1, 0.1, 0.1)
    ifc.product("IFCPROXY", "Drill hole", "", cube, context=ifc.subcontext("Defect Geometry"))
    ifc.product("IFCPROXY", "Abutment", "", cube, context=ifc.subcontext("Damaged Components"))
    ifc.product("IFCCOVERING", "Moss", "Defect", cube)
    ifc.product("IFCCOVERING", "Sheet", "Damage barrier", cube)
    ifc.assembly("Defect 4", "", ifc.product("IFCSURFACEFEATURE", "Patch", "", ifc.patch(1, 0)))
    ifc.product("IFCSURFACEFEATURE", "Arrow", "", ifc.patch(2, 0), last=".LINEMARKING.")
    found = read(ifc)
    assert [(one.name, one.certain) for one in found.damages] == [
        *(("Drill hole", True), ("Moss", False), ("Patch", False))
    ]
    assert [
        ("Abutment" in name, "no damage is tied" in text.text()) for name, text in found.left_out
    ] == [(True, True)]


def test_a_file_of_proxies_may_speak_of_damage_in_descriptions_or_sets(read):
    ifc = DamageText(elements=False)
    for name, text in zip("ABCD", ("Crack at the web", "", "", ""), strict=True):
        last = ifc.product("IFCBUILDINGELEMENTPROXY", name, "", ifc.box(1, 1, 1), text=text)
    ifc.properties(last, "Schadensdaten", "'Schadensart',$,IFCLABEL('Abplatzung'),$")
    found = read(ifc)
    assert [(one.name, one.certain) for one in found.damages] == [("A", False), ("D", False)]
    assert found.damages[1].type == "Abplatzung"
    assert "not listed (2)" in found.notes[-1].text()


def test_a_voiding_feature_with_a_class_reads_without_its_geometry(tmp_path):
    ifc = DamageText("IFC4X3_ADD2")
    loss = ifc.product("IFCVOIDINGFEATURE", "7", "Defect", ifc.box(1, 1, 1), last=".CUTOUT.")
    stain = ifc.product("IFCSURFACEFEATURE", "8", "Defect", ifc.patch(1, 0))
    ifc.relate("IFCRELVOIDSELEMENT", ifc.beam, loss)
    ifc.relate("IFCRELADHERESTOELEMENT", ifc.pier, refs(stain))
    reference = "IFCCLASSIFICATIONREFERENCE($,'1303','Spalling',$,$,$)"
    ifc.relate("IFCRELASSOCIATESCLASSIFICATION", refs(loss), reference)
    ifc.assembly("North", "INSPECTIONFINDING", loss)
    (tmp_path / "in").write_text(str(ifc), "utf-8")
    found = read_damage(tmp_path / "in", tmp_path, geometry=False)
    assert [(one.type, one.code, one.element, one.group, one.shapes) for one in found.damages] == [
        ("Spalling", "1303", "beam", "North", []),
        ("", "", "pier", None, []),
    ]


def test_pasted_listings_with_no_break_spaces_and_misspelt_relations(read):
    ifc = damage.artus(DamageText())
    ifc.relate("IFCREDEFINESBYTYPE", refs(ifc.product("IFCPROXY", "Odd", "Defect")), ifc.beam)
    plain, pasted = read(ifc), read(str(ifc).replace("=", "=\N{NO-BREAK SPACE}"))
    assert len(plain.damages) == 4
    assert pasted.damages == plain.damages
    assert ["Its relation" in text.text() for _subject, text in pasted.left_out] == [True]


def test_textures_on_the_faces_of_a_brep_and_embedded_ones(read, tmp_path):
    ifc = DamageText()
    loop = refs(*(point(x, 0, z) for x, z in ((1, 0), (2, 0), (2, 1), (1, 1))))
    face = ifc.add(f"IFCFACE((IFCFACEOUTERBOUND(IFCPOLYLOOP({loop}),.T.)))")
    uv = refs(*(f"IFCTEXTUREVERTEX(({u}.,{v}.))" for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))))
    ifc.add(f'IFCTEXTUREMAP((IFCPIXELTEXTURE(.F.,.F.,$,$,$,1,1,3,("0FF0000"))),{uv},{face})')
    shell = f"IFCSHELLBASEDSURFACEMODEL((IFCOPENSHELL(({face}))))"
    ifc.product("IFCSURFACEFEATURE", "Stain", "", shell, last=".DEFECT.")
    found = read(ifc)
    (image,), (area, texture) = found.damages[0].documents, found.pieces[0]
    assert (tmp_path / image["file"]).read_bytes().startswith(b"\x89PNG")
    assert (area.kind, texture.vertices[2].tolist()) == ("area", [2, 0, 1, 1, 1])


def test_names_that_look_like_damage():
    alike = ["3388340_SchadenObjekt", "Schäden Nord", "Crack_01", "Längsriss 3", "DamageArea"]
    others = ["Grundriss", "Crack inducer", "Corrosion protection", "Thrust block", "Spalla 1"]
    assert [name for name in alike + others if looks_like_damage(name)] == alike


def test_types_are_guessed_from_words():
    guesser = Guesser(["Cracks", "Shear cracks", "Spalling", "Abrasion or wear"])
    texts = ["CRACK", "ShearCrack", "Betonabplatzung", "ABRASION_WEAR", "Grundriss"]
    assert list(map(guesser.name_for, texts)) == [
        *("Cracks", "Shear cracks", "Spalling", "Abrasion or wear", None)
    ]


def kinds_in(tmp_path, content):
    (tmp_path / "upload").write_bytes(content)
    return [(one.kind, one.name) for one in parts_of(tmp_path / "upload", "x.dat", tmp_path)]


def test_uploads_are_told_by_content(tmp_path):
    ifc = DamageText()
    ifc.document(ifc.beam, "readings.csv")
    text, bcf = str(ifc), zipped({"bcf.version": "", "model.ifc": str(ifc)})
    assert kinds_in(tmp_path, text.encode("utf-16")) == [("ifc", "x.dat")]
    assert kinds_in(tmp_path, bcf) == [("bcf", "x.dat")]
    assert kinds_in(tmp_path, b"type\nISO-10303-21") == [("table", "x.dat")]
    assert kinds_in(tmp_path, zipped({"a": text, "readings.csv": "1"})) == [("ifc", "a")]
    mixed = {"a.ifczip": zipped({"b.ifc": text}), "c": bcf, "d.csv": "type"}
    assert kinds_in(tmp_path, zipped(mixed)) == [("table", "x.dat"), ("ifc", "b.ifc"), ("bcf", "c")]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"../up.ifc": "x"}, "leads out"),
        ({"a/" * 40 + "b.ifc": "x"}, "too deep"),
        ({"a.zip": zipped({"b.zip": zipped({"c.ifc": "x"})})}, "zip in a zip in a zip"),
        ({f"{number}.ifc": "x" for number in range(101)}, "100 IFC"),
    ],
)
def test_archives_have_limits(tmp_path, files, cause):
    with pytest.raises(BadInput, match=cause):
        kinds_in(tmp_path, zipped(files))


def command(*arguments):
    line = [sys.executable, "-m", "dim_site", "read-damage", *map(str, arguments)]
    return subprocess.run(line, capture_output=True, text=True, check=False)


def test_the_command_lists_ifc_and_bcf(tmp_path):
    names = ("twingen-damage-areas.ifc", "twingen-damage.bcf")
    both = zipped({name: shared(f"damage/{name}").read_bytes() for name in names})
    (tmp_path / "both.zip").write_bytes(both)
    found = json.loads(command(tmp_path / "both.zip", "--json").stdout)["findings"]
    assert [one["certain"] for one in found] == [False] * 44 + [True] * 44
    assert {"name", "type", "element", "measurements", "shapes", "documents"} <= found[0].keys()


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "Cannot read"), (b"a,b", "no IFC or BCF"), (b"ISO-10303-21;\n#1=", "cut short")],
)
def test_the_command_refuses_bad_input_in_one_line(tmp_path, content, cause):
    if content:
        (tmp_path / "file").write_bytes(content)
    result = command(tmp_path / "file", "--json")
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert cause in result.stderr
