"""IFC exports, as IfcOpenShell and web-ifc see them."""

import io
import zipfile
from urllib.parse import unquote

import ifcopenshell.util.element
import pytest

from inspections.jobs.runner import run_job
from tests.support import exports
from tests.support.damaged import damaged_girder, draw, spall_at
from tests.support.exports import errors_of, opened, volume_of
from tests.support.files import GIRDER, PIER, shared, small_bridge
from tests.support.ifc import IfcText, box
from tests.support.scenes import MAP


@pytest.fixture
def bridge_file(tmp_path):
    return small_bridge(tmp_path / "bridge.ifc", MAP)


def start(cast, structure, content, **fields):
    run_job.call(
        cast.engineer.upload(f"structures/{structure}/models/", content, "a.ifc", **fields)["job"]
    )
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


def test_each_way_is_valid_and_shows_the_damage(cast, structure, model, bridge_file, tmp_path):
    inspection = damaged_girder(cast, structure, MAP)
    path = f"inspections/{inspection}/export"
    totals = cast.viewer.get(f"inspections/{inspection}/quantities/")["elements"]
    lost = {one["element"]: one["volume_m3"] for one in totals}
    files = {}
    for way in ("contexts", "overlay", "voids"):
        content = cast.viewer.get(f"{path}.ifczip?geometry={way}")
        files[way] = file = opened(content, tmp_path)
        assert not errors_of(tmp_path / "opened.ifc")
        drawn = exports.drawn_by_web_ifc(tmp_path / "opened.ifc")
        assert drawn and ({GIRDER, PIER} <= drawn) == (way != "overlay")
        named = [one.Location for one in file.by_type("IfcDocumentReference")]
        named += [one.URLReference for one in file.by_type("IfcImageTexture")]
        assert len(named) == 3
        assert set(map(unquote, named)) < set(zipfile.ZipFile(io.BytesIO(content)).namelist())

    original = bridge_file.read_bytes()
    assert exports.text_in(content).startswith(original[: original.rindex(b"ENDSEC")])
    voids, contexts = files["voids"], files["contexts"]
    for key, whole in ((GIRDER, 10), (PIER, 6)):
        assert whole - volume_of(voids.by_guid(key)) == pytest.approx(lost[key], rel=0.01)
        element = contexts.by_guid(key)
        intact, damaged = (
            volume_of(element, one) for one in element.Representation.Representations
        )
        assert (intact, intact - damaged) == pytest.approx((whole, lost[key]), rel=0.01)
        assert volume_of(element) == pytest.approx(whole)
    assert not contexts.by_type("IfcVoidingFeature") and not files["overlay"].by_type("IfcBeam")

    (group,) = voids.by_type("IfcElementAssembly")
    spall, crack = sorted(group.IsDecomposedBy[0].RelatedObjects, key=lambda one: one.Name)
    assert (spall.is_a(), spall.PredefinedType, crack.is_a()) == (
        "IfcVoidingFeature",
        "CUTOUT",
        "IfcSurfaceFeature",
    )
    assert (
        ifcopenshell.util.element.get_psets(group)["Pset_Condition"]["AssessmentCondition"] == "4"
    )
    task = next(one.RelatingProcess for one in group.HasAssignments)
    assert (group.ObjectType, task.TaskTime.ActualStart) == (
        "INSPECTIONFINDING",
        "2026-06-01T00:00:00",
    )
    (width,) = [one for one in voids.by_type("IfcPropertySingleValue") if one.Name == "Width"]
    assert (width.NominalValue.wrappedValue, width.Unit.Prefix, width.Unit.Name) == (
        0.4,
        "MILLI",
        "METRE",
    )
    assert {(one.Name, one.RelatingProduct.GlobalId) for one in crack.HasAssignments} == {
        ("defect product relation", GIRDER),
        ("cause", spall.GlobalId),
    }
    assert all(file.by_guid(crack.GlobalId).Name == crack.Name for file in files.values())

    cast.inspector.post("findings/", inspection=inspection, type="1303")
    later = opened(cast.viewer.get(f"structures/{structure}/export.ifc"), tmp_path)
    ids = [{one.GlobalId for one in file.by_type("IfcRoot")} for file in (voids, later)]
    assert ids[0] < ids[1] and len(ids[1]) == len(later.by_type("IfcRoot"))


@pytest.mark.parametrize(("schema", "unit"), [("IFC4", "mm"), ("IFC2X3", "ft"), ("IFC4X2", "m")])
def test_units_and_schemas(cast, structure, tmp_path, schema, unit):
    ifc, size = IfcText(schema, unit), {"mm": 1000, "ft": 1 / 0.3048, "m": 1}[unit]
    ifc.element(box(10 * size, size, size, (0, 0, 3 * size)), guid=f"'{GIRDER}'")
    inspection = start(cast, structure, str(ifc).encode())
    draw(cast, cast.inspector.post("findings/", inspection=inspection, type="1303"), spall_at())
    file = opened(cast.viewer.get(f"inspections/{inspection}/export.ifc"), tmp_path)
    assert file.schema == ("IFC4X3" if schema == "IFC4X2" else "IFC4")
    assert 10 - volume_of(file.by_guid(GIRDER)) == pytest.approx(0.05, rel=0.01)


def test_a_further_model_goes_along_as_triangles(cast, structure, model, tmp_path):
    ifc, key = IfcText("IFC4", "mm"), "2" * 22
    ifc.element(box(10_000, 1000, 1000, (0, 0, 3000)), guid=f"'{key}'")
    inspection = start(cast, structure, str(ifc).encode(), separate=True)
    draw(cast, cast.inspector.post("findings/", inspection=inspection, type="1303"), spall_at())
    path = f"inspections/{inspection}/export.ifczip?model="
    content = cast.viewer.get(f"{path}{model['id']}")
    file = opened(content, tmp_path)
    assert (file.schema, volume_of(file.by_guid(PIER))) == ("IFC4X3", pytest.approx(6))
    assert 10 - volume_of(file.by_guid(key)) == pytest.approx(0.05, rel=0.01)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert exports.text_in(archive.read(archive.namelist()[-1])) == str(ifc).encode()
    assert "does not use" in cast.viewer.get(f"{path}999", status=400)["detail"]


@pytest.mark.parametrize(
    "name", ["beam-bridge-ifc4x2", "allplan-sectioned-ifc4x3-rc4", "tekla-v440-ifc2x3"]
)
def test_other_schemas_keep_their_geometry(cast, structure, tmp_path, name):
    source = shared(f"bridges/{name}.ifc")
    inspection = start(cast, structure, source.read_bytes())
    file = opened(cast.viewer.get(f"inspections/{inspection}/export.ifc"), tmp_path)
    # Tekla's file has GlobalIds of the wrong length, which are kept as they are.
    before = errors_of(source, rules=False).total() if name.startswith("tekla") else 0
    assert errors_of(tmp_path / "opened.ifc", rules=False).total() <= before
    for element in cast.viewer.list(f"structures/{structure}/elements/"):
        corners = exports.corners_of(file.by_guid(element["global_id"])).reshape(-1, 3)
        assert [*corners.min(0), *corners.max(0)] == pytest.approx(element["bounds"], abs=0.02)
