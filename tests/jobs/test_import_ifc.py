import select
import socket

import numpy as np
import pytest

from inspections.jobs.runner import run_job
from inspections.models import Element, Finding, Inspection, Mesh
from tests.support import damage
from tests.support.damage import DamageText
from tests.support.files import image_bytes, shared
from tests.support.media import pdf_bytes
from tests.support.tables import finish, run_import, zipped

FAR = np.array([2600000.123, 1200000.456, 500])


def add_model(cast, structure, content, **fields):
    content = content if isinstance(content, bytes) else str(content).encode()
    queued = cast.engineer.upload(f"structures/{structure}/models/", content, "m.ifc", **fields)
    run_job.call(queued["job"])
    return cast.engineer.get(f"models/{queued['id']}/")


def findings(cast, structure):
    (inspection,) = cast.viewer.list(f"inspections/?structure={structure}")
    rows = cast.viewer.list(f"findings/?inspection={inspection['id']}")
    return sorted(rows, key=lambda row: row["number"])


def test_three_dialects_in_millimetres_at_map_coordinates(cast, structure):
    ifc = DamageText("IFC4X2", "mm", FAR)
    ifc = damage.seebridge(damage.artus(damage.isailovic(ifc)))
    model = add_model(cast, structure, ifc)
    assert (model["element_count"], model["damage_to_import"]) == (2, 7)
    files = {
        "out/bridge.ifc": str(ifc),
        "out/reports/sonic test.pdf": pdf_bytes("red"),
        "out/textures/patch.png": image_bytes("red", (600, 400), "PNG"),
        "spall.jpg": image_bytes(),
    }
    preview = run_import(cast.inspector, structure, zipped(files), preview=True)["result"]
    assert not Finding.objects.exists()
    assert not Mesh.objects.exists()
    assert [one["element_name"] for one in preview["items"]] == [
        *["Beam"] * 4,
        "Pier",
        "Beam",
        "Pier",
    ]
    assert {one["text"]: one["code"] for one in preview["unknown_types"]} == {
        "Shear crack": "1202",
        "Loose bolt": "\\",
    }
    assert [one["subject"] for one in preview["not_understood"]] == ["Volumetric"]

    types = '{"Loose bolt": "L2.8"}'
    result = run_import(cast.inspector, structure, zipped(files), types=types)["result"]
    assert (result["findings"], result["photos"], result["documents"]) == (7, 2, 1)
    assert result["inspections"][0]["day"] == "2018-08-10"
    rows = findings(cast, structure)
    assert [one["type"] for one in rows] == ["1303", "1204", "1303", "1202", "L2.8", "L1.4", "L2.5"]
    pyramid, _bare, spall, crack, _bolt, scaling, stain = rows
    assert pyramid["quantities"]["volume_m3"] == pytest.approx(0.001, rel=0.02)
    assert spall["quantities"]["volume_m3"] == pytest.approx(0.003, rel=0.01)
    assert spall["measurements"] == [{"name": "Depth", "value": 50, "unit": "mm", "set": "Sizes"}]
    assert "At the web\nDocument: Earlier report, https://example.org" in spall["description"]
    assert [one["file_name"] for one in spall["documents"]] == ["sonic test.pdf"]
    assert spall["position"] - FAR == pytest.approx([2.15, 0, 0.5], abs=0.001)
    assert crack["quantities"]["length_m"] == pytest.approx(1, abs=0.001)
    assert crack["causes"] == [spall["id"]]
    assert scaling["quantities"]["area_m2"] == pytest.approx(0.24, rel=0.01)
    assert stain["shapes"][0]["elements"] == ["pier"]
    placement = scaling["photos"][0]["placement"]
    assert placement["size_m"] == pytest.approx([0.6, 0.4], abs=0.002)
    top = min(placement["pairs"], key=lambda pair: pair["pixel"][1])
    assert top["position"][2] - FAR[2] == pytest.approx(0.7 - top["pixel"][1] / 1000, abs=0.001)
    assert cast.viewer.get(placement["rectified_url"])
    groups = Inspection.objects.get().groups.all()
    assert [(one.name, one.observations.count()) for one in groups] == [
        *(("Damage group", 1), ("Damage group 2", 1), ("Bearing", 1), ("Leak", 2))
    ]
    assert [one.rating.value for one in groups[:2]] == [2, 4]
    totals = cast.viewer.get(f"inspections/{spall['inspection']}/quantities/")["elements"]
    assert totals[0]["volume_m3"] == pytest.approx(0.004, rel=0.01)

    edit = {"inspection": spall["inspection"], "revision": spall["revision"]}
    cast.inspector.patch(f"findings/{spall['id']}/", description="Mine", **edit)
    seq = Inspection.objects.get().seq
    again = run_import(cast.inspector, structure, zipped(files))["result"]
    assert {one["action"] for one in again["items"]} == {"same"}
    assert Inspection.objects.get().seq == seq


def test_shapes_wait_for_a_model_which_is_drawn_as_built(cast, structure):
    text = str(damage.artus_contexts(DamageText()))
    result = run_import(cast.inspector, structure, text)["result"]
    assert "Shapes need a model" in " ".join(result["notes"])
    assert [(one["element"], one["shapes"]) for one in findings(cast, structure)] == [("beam", [])]
    model = add_model(cast, structure, text)
    job = finish(cast.inspector, cast.inspector.post(f"models/{model['id']}/imports/", 202))
    assert (job["result"]["findings"], job["result"]["items"][0]["action"]) == (0, "update")
    (row,) = findings(cast, structure)
    assert row["quantities"]["volume_m3"] == pytest.approx(0.003, rel=0.01)
    assert cast.viewer.get(f"models/{model['id']}/")["damage_to_import"] == 0


def test_proxies_in_another_frame_and_unit_go_to_their_nearest_elements(cast, structure):
    model = DamageText()
    model.on_map(*FAR, x_axis=(0, 1))
    add_model(cast, structure, model)
    # Its frame starts 100 m further along the bridge.
    ifc = damage.proxies(DamageText(unit="ft", at=(-100, 0, 0), elements=False), ("A", "B"))
    ifc.on_map(*FAR + (0, 100, 0), x_axis=(0, 1))
    declined = run_import(cast.inspector, structure, str(ifc), proxies=False)["result"]
    assert (declined["proxies"], declined["findings"], declined["inspections"]) == (2, 0, [])
    run_import(cast.inspector, structure, str(ifc))
    plate, marker = findings(cast, structure)
    assert (plate["element"], marker["element"]) == ("beam", "pier")
    assert plate["quantities"]["area_m2"] == pytest.approx(0.2, rel=0.01)
    assert plate["quantities"]["volume_m3"] is None
    assert marker["position"] == pytest.approx([5.5, 0.1, -1.4], abs=0.001)


def test_proxies_in_a_model_are_elements_until_they_are_confirmed(cast, structure):
    model = add_model(cast, structure, damage.proxies(DamageText()))
    assert (model["element_count"], model["damage_to_import"]) == (4, 2)
    path = f"models/{model['id']}/"
    job = finish(cast.engineer, cast.engineer.post(f"{path}imports/", 202))
    assert [one["action"] for one in job["result"]["items"]] == ["skip", "skip"]
    finish(cast.engineer, cast.engineer.post(f"imports/{job['import']}/repeat/", 202, proxies=True))
    run_job.call(cast.viewer.get(path)["job"])
    assert [one["element"] for one in findings(cast, structure)] == ["beam", "pier"]
    assert {one["name"] for one in cast.viewer.list(f"structures/{structure}/elements/")} == {
        "Beam",
        "Pier",
    }
    assert len(cast.viewer.get(f"{path}tree/")) == 2


def test_a_changed_damage_is_updated_and_a_main_inspection_loses_nothing(cast, structure, record):
    record(description="Known before")
    later = cast.inspector.post("inspections/", structure=structure, date="2027-01-01", type="LI1")
    text = str(damage.artus(DamageText()))
    run_import(cast.inspector, structure, text, inspection=later["id"])
    changed = text.replace("At the web", "Deeper")
    result = run_import(cast.inspector, structure, changed, inspection=later["id"])["result"]
    assert [one["action"] for one in result["items"]] == ["update", "same", "same"]
    assert (result["findings"], result["inspections"][0]["not_revisited"]) == (0, 1)
    bolt = cast.viewer.list(f"findings/?inspection={later['id']}")[-1]
    where = f"inspection={later['id']}&revision={bolt['revision']}"
    cast.inspector.delete(f"findings/{bolt['id']}/?{where}")
    result = run_import(cast.inspector, structure, changed, inspection=later["id"])["result"]
    assert [one["action"] for one in result["items"]] == ["same", "same", "skip"]


def test_a_failed_import_changes_nothing(cast, structure):
    good = str(damage.isailovic(DamageText()))
    job = run_import(
        cast.inspector, structure, zipped({"a.ifc": good, "b.ifc": good[:-300]}), "failed"
    )
    assert "b.ifc" in job["error"]
    # This one fails only while it is written, after its findings were numbered.
    for date in ("2020-01-01", "2021-01-01"):
        cast.inspector.post("inspections/", structure=structure, date=date)
    both = zipped({"a.ifc": good, "b.ifc": str(damage.artus(DamageText()))})
    before = list(Inspection.objects.values())
    assert "has no date" in run_import(cast.inspector, structure, both, "failed")["error"]
    assert list(Inspection.objects.values()) == before
    assert not (Finding.objects.exists() or Element.objects.exists())


def test_files_outside_the_upload_are_only_named(cast, structure, tmp_path):
    (photo := tmp_path / "photo.jpg").write_bytes(image_bytes())
    (report := tmp_path / "report.pdf").write_bytes(pdf_bytes("red"))
    ifc = DamageText()
    one = ifc.product("IFCPROXY", "Crack", "Defect")
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/a.jpg"
        for place in (photo.as_posix(), photo.as_uri(), "../" * 20 + report.as_posix(), address):
            ifc.document(one, place)
        result = run_import(cast.inspector, structure, zipped({"a.ifc": str(ifc)}))["result"]
        assert select.select([server], [], [], 0)[0] == []
    assert (result["findings"], result["photos"], result["documents"]) == (1, 0, 0)
    assert (len(result["missing_photos"]), len(result["not_understood"])) == (3, 1)


def test_the_twingen_regions_find_their_elements(cast, structure):
    add_model(cast, structure, shared("bridges/twingen-revit-ifc4.ifc").read_bytes())
    run_import(cast.inspector, structure, shared("damage/twingen-damage-areas.ifc").read_bytes())
    rows = findings(cast, structure)
    assert len(rows) == 44
    assert all(row["element"] and row["position"] for row in rows)
    # Some proxies name the kind of element in their description, which the import does not use.
    meant = {
        **{"SUPERSTRUCTURE": "Ueberbau", "EDGEBEAM": "Kappe", "GIRDER_SEGMENT": "Traeger"},
        **{"SLAB": "Landstrasse", "RAILING": ("Gelaender", "Leitplanke")},
        **{"Widerlager_Wand_Vorne": "Widerlager A30", "Widerlager_Wand_Hinten": "Widerlager A10"},
    }
    pairs = [
        (row, name) for row in rows for word, name in meant.items() if word in row["description"]
    ]
    assert len(pairs) == 19
    assert [
        row["element_name"] for row, name in pairs if not row["element_name"].startswith(name)
    ] == []
