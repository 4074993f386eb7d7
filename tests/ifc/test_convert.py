"""Units, coordinates, text and the faults of real exporters."""

import contextlib
import io
import re
import zipfile

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.geometry.gltf import write_glb
from inspections.ifc import source
from inspections.ifc.names import class_name
from inspections.ifc.step_values import parse
from inspections.messages import BadInput
from tests.support.files import image_bytes
from tests.support.ifc import (
    IfcText,
    area,
    axes,
    box,
    direction,
    extrusion,
    listed,
    outline,
    point,
    polyline,
    triangles_of,
)

FAR = (2600000.123, 1200000.456, 500)
TRIANGLE = "IFCTRIANGULATEDFACESET(IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.))),$,$,((1,2,3)),$)"


def beam(name="Beam", **options):
    ifc = IfcText(**options)
    ifc.element(box(4, 1, 2), name=name)
    return str(ifc)


def zipped(**members):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return output.getvalue()


def style(*rgb):
    return f"IFCSURFACESTYLE($,.BOTH.,(IFCSURFACESTYLESHADING(IFCCOLOURRGB($,{listed(rgb)[1:]},$)))"


@pytest.mark.parametrize(("unit", "per_metre"), [("m", 1), ("mm", 1000), ("ft", 1 / 0.3048)])
def test_one_beam_in_any_unit(converted, unit, per_metre):
    ifc = IfcText(unit=unit)
    place = f"IFCLOCALPLACEMENT($,{axes(10 * per_metre, 0, 0)})"
    ifc.element(box(*np.multiply((4, 1, 2), per_metre), at=(0, 5 * per_metre, 0)), place=place)
    (body,) = converted(ifc).bodies
    assert (body.bounds, area(triangles_of(body))) == ([10, 5, 0, 14, 6, 2], pytest.approx(28))


def far_plates():
    x, y, z = FAR
    square = [(x, y), (x + 1, y), (x + 1, y + 0.02), (x, y + 0.02)]
    corners = [(x, y, z), (x + 1, y + 0.02, z), (x, y + 0.02, z + 1)]
    points = f"IFCCARTESIANPOINTLIST3D({listed(corners)})"
    loop = f"IFCPOLYLOOP(({','.join(point(*corner) for corner in corners)}))"
    top = f"IFCHALFSPACESOLID(IFCPLANE({axes(x, y, z + 1)}),.F.)"
    return {
        "position": box(1, 0.02, 1, FAR),
        "profile": extrusion(outline(*square), 1, axes(0, 0, z)),
        "triangles": f"IFCTRIANGULATEDFACESET({points},$,$,((1,2,3)),$)",
        "polygons": f"IFCPOLYGONALFACESET({points},$,(IFCINDEXEDPOLYGONALFACE((1,2,3))),$)",
        "brep": f"IFCFACETEDBREP(IFCCLOSEDSHELL((IFCFACE((IFCFACEOUTERBOUND({loop},.T.))))))",
        "clipped": f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{box(1, 0.02, 3, FAR)},{top})",
        "clipped profile": f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{extrusion(outline(*square), 3, axes(0, 0, z))},{top})",
    }


@pytest.mark.parametrize("way", ["placement", *far_plates()])
def test_a_20_mm_plate_at_map_coordinates_beside_one_at_the_origin(converted, way):
    ifc = IfcText()
    ifc.element(box(1, 1, 1), name="Near")
    if way == "placement":
        ifc.element(box(1, 0.02, 1), place=f"IFCLOCALPLACEMENT($,{axes(*FAR)})", name="Far")
    else:
        ifc.element(far_plates()[way], name="Far")
    expected = [*FAR, *np.add(FAR, (1, 0.02, 1))]
    assert converted(ifc).named["Far"].bounds == pytest.approx(expected, abs=2e-4, rel=0)


def test_a_bar_at_map_coordinates_stays_round(converted):
    ifc = IfcText()
    ifc.element(f"IFCSWEPTDISKSOLID({polyline(FAR, np.add(FAR, (1, 0, 0)))},0.01,$,$,$)")
    bounds = converted(ifc).bodies[0].bounds
    assert np.subtract(bounds[3:], bounds[:3]) == pytest.approx((1, 0.02, 0.02), abs=3e-4)


def test_a_shared_shape_is_moved_scaled_and_mirrored(converted):
    ifc = IfcText()
    shared = ifc.add(f"IFCREPRESENTATIONMAP({axes(1, 0, 0)},{ifc.body(box(1, 1, 1))})")
    turn = (
        f"{direction(1, 0, 0)},{direction(0, -1, 0)},{point(0, 0, 5)},2.,{direction(0, 0, 1)},3.,$"
    )
    ifc.element(f"IFCMAPPEDITEM({shared},IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({turn}))")
    assert converted(ifc).bodies[0].bounds == [2, -3, 5, 4, 0, 7]


@pytest.mark.parametrize(
    "content",
    [
        beam("Brücke Süd").encode(),
        beam("Brücke Süd").encode("latin-1"),
        beam("Brücke Süd").encode("utf-8-sig"),
        beam("Brücke Süd").encode("utf-16"),
        beam("Brücke Süd").encode("utf-16-be"),
        beam(r"Br\X2\00FC\X0\cke S\X\FCd").encode(),
        beam(r"Br\S\|cke S\X4\000000FC\X0\d").encode(),
        beam("Brücke Süd").replace("\n", "\r").encode(),
        beam("Brücke Süd").replace("\n", "").encode(),
        beam("Brücke Süd").replace(",", " ,\r\n  ").replace("=", " = ").encode(),
        beam("Brücke Süd").replace(";\n", "; /* it's #1=IFCX(); */\n").encode(),
        re.sub(r"IFC[A-Z]\w+|\.[A-Z]+\.", lambda m: m[0].lower(), beam("Brücke Süd")).encode(),
        re.sub(r"(CARTESIAN|#1)(\w)", r"\1\n\2", beam("Brücke Süd")).encode(),
        zipped(**{"Folder/B.IFC": beam("Brücke Süd"), "__MACOSX/._B.IFC": "x", "a.txt": ""}),
        *(
            beam("Brücke Süd", schema=s).encode()
            for s in ("IFC2X3", "IFC4X2", "IFC4X3_RC1", "IFC5")
        ),
    ],
    ids=lambda content: str(len(content)),
)
def test_a_file_as_people_save_it(converted, content):
    (body,) = converted(content).bodies
    assert (body.name, body.ifc_class, body.bounds) == ("Brücke Süd", "IfcBeam", [0, 0, 0, 4, 1, 2])


@pytest.mark.parametrize(
    "names",
    [
        {"Glavni nosač": "cp1250", "Ležište": "cp1250", "Ploča": "cp1250"},
        {"Главни носач": "cp1251", "Стуб": "cp1251"},
        {"Culée nord": "cp1252", "Glissière": "cp1252", "Arête": "cp1252"},
        {"Träger": "cp1252", "Stütze": "utf-8"},
    ],
)
def test_names_in_the_exporters_code_page(converted, names):
    ifc = IfcText()
    for name in names:
        ifc.element(box(1, 1, 1), name=name)
    content = str(ifc).encode()
    for name, encoding in names.items():
        content = content.replace(name.encode(), name.encode(encoding))
    assert set(converted(content).named) == set(names)


def test_a_working_copy_of_the_first_release_keeps_its_names():
    assert parse("'Glissière','Träger')".encode("cp1252")) == ["Glissière", "Träger"]


@pytest.mark.parametrize("name", ["St John's", "a /* b", "see #2=IFCX(1); and", "5' 3\" #7"])
def test_awkward_names_stay_text(converted, name):
    ifc = IfcText()
    ifc.element(box(1, 1, 1), name="NAME")
    ifc.element(box(2, 2, 2), name="Next")
    assert set(converted(str(ifc).replace("NAME", name)).named) == {name, "Next"}


@given(st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0")))
def test_any_text_survives_escaping(text):
    escaped = "".join(
        c * (1 + (c in "'\\"))
        if " " <= c <= "~"
        else f"\\X2\\{c.encode('utf-16-be').hex().upper()}\\X0\\"
        for c in text
    )
    assert parse(f"'{escaped}',#1);".encode()) == [text, 1]


@pytest.mark.parametrize(
    ("spoil", "told"),
    [
        (lambda text: text.replace("'Body','SolidModel'", "'G1','G1'"), "non-standard label"),
        (lambda text: text.replace("'Beam'", "'It's'"), "apostrophes"),
        (lambda text: text.replace("ENDSEC;\nEND", "#1=IFCX();\nENDSEC;\nEND"), "share a number"),
        (lambda text: text.replace(".LENGTHUNIT.", ".AREAUNIT."), "no length unit"),
        (lambda text: re.sub(r"(IFCBEAM.*,)(#\d+)(,\$,\$)", r"\1(\2)\3", text), "a list stood"),
        (lambda text: re.sub(r"IFCBEAM\('\d+'", "IFCBEAM($", text), "without a GlobalId"),
    ],
)
def test_a_repair_is_told(converted, spoil, told):
    assert converted(beam()).warnings == ""
    result = converted(spoil(beam()))
    assert told in result.warnings
    assert result.bodies[0].bounds == [0, 0, 0, 4, 1, 2]


def test_a_repeated_global_id_is_told_and_both_are_drawn(converted):
    ifc = IfcText()
    for size in (1, 2):
        ifc.element(box(size, 1, 1), guid="'twice'")
    result = converted(ifc)
    assert (len(result.bodies), "repeat another's GlobalId" in result.warnings) == (2, True)


def test_authored_colours_are_kept_and_the_rest_get_one_by_class(converted):
    ifc = IfcText()
    red, blue = ifc.add(box(1, 1, 1)), ifc.add(box(2, 1, 1))
    ifc.add(f"IFCSTYLEDITEM({red},({style(1, 0, 0)}),$)")
    material = ifc.add("IFCMATERIAL('Steel',$,$)")
    styled = f"IFCSTYLEDREPRESENTATION({ifc.context},$,$,(IFCSTYLEDITEM($,({style(0, 0, 1)}),$)))"
    ifc.add(f"IFCMATERIALDEFINITIONREPRESENTATION($,$,({styled}),{material})")
    ifc.relate("IFCRELASSOCIATESMATERIAL", f"({ifc.element(red, blue, name='Painted')})", material)
    ifc.element(box(1, 1, 1), kind="IFCBEARING", name="Bearing")
    ifc.element(box(1, 1, 1), name="Plain")
    colours = {name: [p.colour for p in body.parts] for name, body in converted(ifc).named.items()}
    assert colours["Painted"] == [(1, 0, 0, 1), (0, 0, 1, 1)]
    assert colours["Bearing"][0][0] < 0.4 < 0.7 < colours["Plain"][0][0]


def textured(reference):
    ifc = IfcText()
    faces = ifc.add(TRIANGLE)
    texture, uv = f"IFCIMAGETEXTURE(.T.,.T.,$,$,$,'{reference}')", "((0.,0.),(1.,0.),(0.,1.))"
    ifc.add(f"IFCINDEXEDTRIANGLETEXTUREMAP(({texture}),{faces},IFCTEXTUREVERTEXLIST({uv}),$)")
    ifc.element(faces)
    return str(ifc)


def test_a_texture_image_comes_from_the_zip(converted):
    content = zipped(**{"b.ifc": textured(r"C:\\maps\\Rust.jpg"), "images/rust.JPG": image_bytes()})
    assert converted(content).bodies[0].parts[0].shape.texture.media_type == "image/jpeg"


def test_a_texture_is_never_read_from_outside_the_models_folder(converted, tmp_path):
    (tmp_path / "secret.jpg").write_bytes(image_bytes())
    (tmp_path / "models").mkdir()
    for reference in ("../secret.jpg", tmp_path / "secret.jpg"):
        (tmp_path / "models" / "b.ifc").write_text(textured(reference))
        result = converted(tmp_path / "models" / "b.ifc")
        assert result.bodies[0].parts[0].shape.texture is None
        assert "Texture images are missing" in result.warnings


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped(**{"a.pdf": "x"}), "no IFC file"),
        (zipped(**{"a.ifc": beam(), "b.ifc": beam()}), r"2 IFC files \(a.ifc, b.ifc\)"),
        (zipped(**{"a.ifc": beam()})[:200], "zip file is cut short"),
        (zipped(**{"a.ifc": beam()[:400]}), "IFC file is cut short"),
        (zipped(**{"a.ifc": ""}), "empty"),
        (b"<?xml version='1.0'?><ifcXML/>", "This is XML"),
        (str(IfcText()).encode(), "no element with a 3D body"),
        (beam().replace("IFCEXTRUDEDAREA", "IFCFUTURE").encode(), "None of the file's 1 bodies"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_used_names_the_cause(converted, content, cause):
    with pytest.raises(BadInput, match=cause):
        converted(content)


def test_a_zip_that_unpacks_past_the_limit_is_refused_unread(tmp_path):
    (tmp_path / "b.zip").write_bytes(zipped(**{"a.ifc": beam() + " " * 2**21}))
    with pytest.raises(BadInput, match="Unpacked, this is larger than the limit of 2 MB"):
        source.check(tmp_path / "b.zip", 2**21)


def test_classes_get_their_spelling_also_from_a_draft():
    names = ["IfcReinforcingBar", "IfcUndergroundExcavation", "IfcBuildingElementProxy", "IfcXyz"]
    assert [class_name(name.upper()) for name in names] == names


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(
    st.integers(0, 10**6),
    st.sampled_from(["$", "()", "#1", "#40", "'x'", "1.E400", "-1.", "0.", "((1))", ")", ".T."]),
)
def test_one_wrong_value_anywhere_never_costs_more_than_a_message(converted, place, wrong):
    ifc = IfcText()
    shared = ifc.add(f"IFCREPRESENTATIONMAP({axes()},{ifc.body(TRIANGLE)})")
    ifc.element(
        f"IFCMAPPEDITEM({shared},IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{point(1, 2, 3)},$,$))"
    )
    solid = ifc.add(box(3, 2, 1))
    ifc.add(f"IFCSTYLEDITEM({solid},({style(1, 0, 0)}),$)")
    ifc.relate(
        "IFCRELVOIDSELEMENT",
        ifc.element(solid),
        ifc.element(box(1, 1, 1), kind="IFCOPENINGELEMENT"),
    )
    text = str(ifc)
    values = list(re.finditer(r"(?<=[(,])(#\d+|[-\d.]+|\$)(?=[,)])", text))
    value = values[place % len(values)]
    with contextlib.suppress(BadInput):
        bodies = converted(text[: value.start()] + wrong + text[value.end() :]).bodies
        assert np.isfinite([body.bounds for body in bodies]).all()
        assert write_glb(bodies).startswith(b"glTF")
