"""What a BCF file says of its model: containers, the header, and whether it is this one at all."""

from xml.etree import ElementTree

import pytest

from inspections.ifc.builder import Builder
from inspections.jobs import import_bcf
from inspections.jobs.runner import run_job
from tests.support.bcf import changed, folders, is_blue, markup, one_topic, pixels, viewpoint
from tests.support.files import shared
from tests.support.tables import run_import

pytestmark = pytest.mark.usefixtures("bcf_read_in_process")


@pytest.fixture
def ids(cast, structure, tmp_path):
    """The GlobalIds, by name, of a model with a truss of two chords, and a pier in a system."""
    b = Builder("Truss bridge")
    common = {"part": "Span", "material": "Steel"}
    upper = b.element("IfcMember", "Upper", [b.box((0, 10), (0, 1), (5, 6))], **common)
    lower = b.element("IfcMember", "Lower", [b.box((0, 10), (0, 1), (3, 4))], **common)
    pier = b.element("IfcColumn", "Pier", [b.box((4, 6), (0, 1), (0, 3))], **common)
    truss, panel = (b._rooted("IfcElementAssembly", name) for name in ("Truss", "Panel"))
    b._rooted("IfcRelAggregates", "a", RelatingObject=truss, RelatedObjects=[upper, panel])
    b._rooted("IfcRelAggregates", "b", RelatingObject=panel, RelatedObjects=[lower])
    system = b._rooted("IfcSystem", "System")
    b._rooted("IfcRelAssignsToGroup", "c", RelatingGroup=system, RelatedObjects=[pier, panel])
    b.file.header.file_name.name = "Brücke 7.ifc"
    b.file.header.file_name.time_stamp = "2020-03-04T05:06:07"
    b.write(path := tmp_path / "truss.ifc")
    uploaded = cast.engineer.upload(
        f"structures/{structure}/models/", path.read_bytes(), "up 1.ifc"
    )
    run_job.call(uploaded["job"])
    objects = b.file.by_type("IfcObjectDefinition")
    return {row.Name: row.GlobalId for row in objects} | {"Project": b._project.GlobalId}


def components(selected=(), exceptions=(), visible="true"):
    def listed(global_ids):
        return "".join(f'<Component IfcGuid="{global_id}"/>' for global_id in global_ids)

    return (
        f"<Components><Selection>{listed(selected)}</Selection>"
        f'<Visibility DefaultVisibility="{visible}"><Exceptions>{listed(exceptions)}</Exceptions>'
        "</Visibility></Components>"
    )


def test_a_container_stands_for_its_parts(cast, structure, ids, inspection, monkeypatch):
    shown = [
        components([ids["Truss"]], [ids["Truss"]], "false"),
        components([], [ids["System"]]),
        components([], [ids["Project"]], "false"),
    ]
    views = {
        f"{number}.bcfv": viewpoint((2, -30, 3.5), (0, 1, 0), more=more)
        for number, more in enumerate(shown)
    }
    file = one_topic(markup(), views)
    result = run_import(cast.inspector, structure, file)["result"]
    assert result["warnings"] == [] and "one of its parts" in result["notes"][0]
    state = cast.viewer.get(f"inspections/{inspection}/state/")
    names = {global_id: name for name, global_id in ids.items()}
    assert [
        [sorted(map(names.get, view["look"][key])) for key in ("selected", "isolated", "hidden")]
        for view in state["topics"][0]["views"]
    ] == [
        [["Lower", "Upper"], ["Lower", "Upper"], []],
        [[], [], ["Lower", "Pier"]],
        [[], ["Lower", "Pier", "Upper"], []],
    ]
    assert state["findings"][0]["element"] == ids["Lower"]

    (topic,) = folders(cast.viewer.get(f"inspections/{inspection}/export.bcf?version=3.0"))
    view = ElementTree.fromstring(topic["viewpoint.bcfv"])
    assert [part.get("IfcGuid") for part in view.iter("Component")] == [ids["Truss"]] * 2
    assert view.findtext(".//AspectRatio") == "1.0"
    assert is_blue(pixels(topic["snapshot.png"])[240, 240])
    header = ElementTree.fromstring(topic["markup.bcf"]).find(".//File")
    assert header.get("IfcProject") == ids["Project"]
    assert [part.text for part in header] == [
        "Brücke 7.ifc",
        "2020-03-04T05:06:07+00:00",
        "up%201.ifc",
    ]

    monkeypatch.setattr(import_bcf, "MAX_PARTS_IN_VIEWS", 8)
    assert "more than 8 elements" in run_import(cast.inspector, structure, file, "failed")["error"]


def test_another_bridges_file_is_doubted(cast, structure, ids):
    def warnings(view=None, header="", copies=1):
        file = one_topic(markup(), view and {f"{number}.bcfv": view for number in range(copies)})
        file = changed(file, ("<Markup>", f"<Markup><Header>{header}</Header>"))
        return " ".join(
            run_import(cast.inspector, structure, file, preview=True)["result"]["warnings"]
        )

    near, strangers = ((2, -3, 3.5), (0, 1, 0)), ["0" * 22, "1" * 22]
    assert "names 2 elements" in warnings(viewpoint(*near, more=components(strangers)))
    assert "another bridge" in warnings(viewpoint(*near, more=components([], strangers)))
    assert "past the model" in warnings(viewpoint((9e5, 2e5, 400), (0, 1, 0)))
    beside = viewpoint((40, -3, 3.5), (0, 1, 0))
    assert warnings(beside) == "" and "past the model" in warnings(beside, copies=3)
    assert "another IFC project" in warnings(header=f'<File IfcProject="{strangers[0]}"/>')
    own = f'<File IfcProject="{ids["Project"]}"/>'
    assert warnings(viewpoint(*near, more=components([], [*strangers, ids["Pier"]])), own) == ""


def test_our_export_of_another_bridge_is_doubted_by_its_name(cast, inspection, record):
    record()
    other = cast.engineer.post("structures/", name="Weir bridge")["id"]
    visit = cast.inspector.post("inspections/", structure=other, date="2026-06-01")["id"]
    record(inspection=visit)
    file = cast.viewer.get(f"inspections/{inspection}/export.bcf")
    result = run_import(cast.inspector, other, file, preview=True)["result"]
    assert result["warnings"] == ["The file is of “Test bridge”, and this is “Weir bridge”."]
    assert [(item["action"], item["number"]) for item in result["items"]] == [("add", 2)]


def test_twingen_is_doubted_though_it_selects_nothing(cast, structure, model):
    file = shared("damage/twingen-damage.bcf").read_bytes()
    (warning,) = run_import(cast.inspector, structure, file, preview=True)["result"]["warnings"]
    assert "past the model" in warning
