import ifcopenshell
import ifcopenshell.util.element
import pytest

from inspections.ifc.stream import stream
from inspections.ifc.viaduct import write_viaduct
from inspections.jobs.runner import run_job
from tests.support.files import shared
from tests.support.ifc import IfcText, box


def details_of(cast, structure, content):
    uploaded = cast.engineer.upload(f"structures/{structure}/models/", content)
    run_job.call(uploaded["job"])
    for element in cast.viewer.list(f"structures/{structure}/elements/"):
        yield element, cast.viewer.get(f"models/{uploaded['id']}/elements/{element['step_id']}/")


def test_an_element_tells_its_properties_quantities_materials_and_lines(cast, structure):
    ifc = IfcText(unit="mm")
    beam = f"({ifc.element(box(4000, 300, 600), name='Träger')})"
    values = [
        "IFCPROPERTYSINGLEVALUE('Cover',$,IFCPOSITIVELENGTHMEASURE(40.),$)",
        "IFCPROPERTYSINGLEVALUE('Bearing',$,IFCBOOLEAN(.T.),$)",
        "IFCPROPERTYENUMERATEDVALUE('Exposure',$,(IFCLABEL('XC4'),IFCLABEL('XD3')),$)",
        "IFCPROPERTYBOUNDEDVALUE('Gap',$,IFCLENGTHMEASURE(30.),IFCLENGTHMEASURE(10.),$,$)",
    ]
    area = "IFCQUANTITYAREA('Soffit',$,IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.),1.2,$)"
    for definition in (
        f"IFCPROPERTYSET('p',$,'Design',$,({','.join(values)}))",
        f"IFCELEMENTQUANTITY('q',$,'Base',$,$,({area}))",
    ):
        ifc.relate("IFCRELDEFINESBYPROPERTIES", beam, definition)
    maker = "IFCPROPERTYSET('m',$,'Maker',$,(IFCPROPERTYSINGLEVALUE('Name',$,IFCLABEL('<b>'),$)))"
    kind = ifc.add(f"IFCBEAMTYPE('t',$,'I-600',$,$,({maker}),$,$,$,.BEAM.)")
    ifc.relate("IFCRELDEFINESBYTYPE", beam, kind)
    layers = "IFCMATERIALLAYERSET((IFCMATERIALLAYER(IFCMATERIAL('C35/45',$,$),300.,$)),'Set',$)"
    ifc.relate("IFCRELASSOCIATESMATERIAL", f"({kind})", layers)

    ((_, details),) = details_of(cast, structure, str(ifc).encode("cp1252"))

    def flat(rows):
        return [tuple(row.values()) for row in rows]

    assert [(s["name"], s["inherited"], flat(s["values"])) for s in details["properties"]] == [
        (
            "Design",
            False,
            [
                ("Cover", 40, "mm"),
                ("Bearing", True, ""),
                ("Exposure", "XC4, XD3", ""),
                ("Gap", "10 to 30", "mm"),
            ],
        ),
        ("Maker", True, [("Name", "<b>", "")]),
    ]
    assert flat(details["quantities"][0]["values"]) == [("Soffit", 1.2, "m²")]
    assert (details["type_name"], flat(details["materials"])) == ("I-600", [("C35/45", 300, "mm")])
    lines = str(ifc).splitlines()
    assert "Träger" in details["lines"][0]["text"] and details["all_lines"]
    assert all(lines[row["line"] - 1] == row["text"] for row in details["lines"])


@pytest.mark.parametrize("name", ["trafikverket-ifc4x3.ifc", "tekla-v440-ifc2x3.ifc"])
def test_real_properties_are_those_that_ifcopenshell_reads(cast, structure, name):
    path = shared(f"bridges/{name}")
    file, compared = ifcopenshell.open(path), 0
    for element, details in details_of(cast, structure, path.read_bytes()):
        sets = [*details["properties"], *details["quantities"]]
        ours = [(s["name"], row["name"], row["value"]) for s in sets for row in s["values"]]
        for set_name, values in ifcopenshell.util.element.get_psets(
            file.by_id(element["step_id"])
        ).items():
            for key, value in values.items():
                if key != "id" and isinstance(value, str | float | int):
                    assert (set_name, key, value) in ours
                    compared += 1
    assert compared > 50


def test_the_tree_runs_from_the_project_to_the_elements(cast, model):
    rows = cast.viewer.get(f"models/{model['id']}/tree/")
    names = {row[0]: row[4] for row in rows}
    assert [(names.get(row[1]), row[3], row[5]) for row in rows] == [
        (None, "IfcProject", None),
        ("Test bridge", "IfcSite", None),
        ("Site", "IfcBridge", None),
        ("Test bridge", "IfcBridgePart", None),
        ("Bridge", "IfcBeam", "structure"),
        ("Bridge", "IfcColumn", "structure"),
    ]


def test_a_chunk_is_cached_by_its_content_and_sent_packed(cast, model):
    response = cast.viewer.client.get(
        model["chunks"][0]["url"], headers={"Accept-Encoding": "gzip"}
    )
    assert "immutable" in response["Cache-Control"]
    assert (response["Content-Encoding"], len(response.getvalue())) == (
        "gzip",
        model["chunks"][0]["size"],
    )


def test_the_largest_elements_are_sent_first_and_before_the_rest_is_meshed(tmp_path):
    write_viaduct(tmp_path / "viaduct.ifc", 2500)
    records = []
    stream(tmp_path / "viaduct.ifc", tmp_path, 2**30, records.append)
    assert records.pop(0)["damage"] == 0
    assert {element["ifc_class"] for element in records[0]["elements"]} <= {
        "IfcSlab",
        "IfcBeam",
        "IfcKerb",
    }
    assert records[1]["progress"] < 0.1
    assert sum(len(record.get("elements", [])) for record in records) == 2500


def test_a_view_is_saved_whole_and_checked(cast, structure):
    camera = {"position": [2600000.125, 1, 2], "target": [0, 0, 0]}
    state = {
        "camera": camera,
        "sections": [{"point": [1, 0, 0], "normal": [1, 0, 0]}],
        "hidden": ["a"],
    }
    saved = cast.inspector.post("views/", structure=structure, name="Pier", state=state)
    assert cast.viewer.list(f"views/?structure={structure}")[0]["state"].items() >= state.items()
    flat = {**state, "sections": [{"point": [1, 0, 0], "normal": [0, 0, 0]}]}
    assert (
        "direction"
        in cast.inspector.post("views/", 400, structure=structure, name="X", state=flat)["detail"]
    )
    cast.inspector.delete(f"views/{saved['id']}/")
