import gzip

import ifcopenshell.util.classification
import ifcopenshell.util.element
import pytest

from inspections.geometry.glb_reading import read_bodies
from inspections.jobs.runner import run_job
from inspections.models import Job
from tests.support.exports import errors_of, opened
from tests.support.ifc import IfcText
from tests.support.tunnels import lining, with_entities


def run_jobs():
    while job := Job.objects.filter(status="queued").first():
        run_job.call(job.pk)


def test_a_machine_of_the_papers_entities_is_inspected_exported_and_driven(
    cast, structure, inspection, record, tmp_path
):
    engineer, base = cast.engineer, f"structures/{structure}"
    assert "needs a model" in engineer.get(f"{base}/drive/", status=409)["detail"]
    model = engineer.upload(f"{base}/models/", str(with_entities("IFC4")).encode())["id"]
    rings = str(lining(IfcText(), 3)).replace("('00", "('01")  # GlobalIds of its own.
    engineer.upload(f"{base}/models/", rings.encode(), separate=True)
    run_jobs()
    engineer.post(f"{base}/roles/")
    run_jobs()
    assert engineer.get(f"{base}/roles/")["rules"] == "tbm"
    assert [row[3] for row in engineer.get(f"models/{model}/tree/")[:4]] == [
        *("IfcProject", "IfcTunnelBoringMachine", "IfcTbmHead", "IfcTbmCuttingWheelElement")
    ]
    wheel, *_others, last = engineer.list(f"{base}/elements/")
    source = engineer.get(f"models/{model}/elements/{wheel['step_id']}/")["lines"]
    assert "IFCTBMCUTTINGWHEELELEMENT" in source[0]["text"]
    assert (
        record(element=last["global_id"], position=[-2.7, 3, 0])["place"]
        == "ring 3, segment 5, left wall"
    )
    assert record(element=wheel["global_id"], position=[0, 1, 0])["place"] == "Head, Cutting wheel"

    # The export of the damage is standard IFC, and has all that the entities said.
    file = opened(engineer.get(f"inspections/{inspection}/export.ifc?model={model}"), tmp_path)
    assert errors_of(tmp_path / "opened.ifc", rules=False) == {}
    part = file.by_guid(wheel["global_id"])
    head = ifcopenshell.util.element.get_container(part)
    (code,) = ifcopenshell.util.classification.get_references(part)
    assert (code.Identification, head.ObjectType) == (wheel["class"], "IfcTbmHead")
    machine = ifcopenshell.util.element.get_psets(ifcopenshell.util.element.get_aggregate(head))
    assert machine["TBM_Machine"]["ExcavationDiameter"] == 6150
    assert part.ReferencedBy or part.HasAssignments
    enriched = engineer.get(f"models/{model}/enriched.ifc?form=paper").decode()
    assert enriched.count("=IFCTBM") == 7
    assert "TBM_ExcavationChamber" in enriched

    table = b"Rechtswert;Hochwert;H\xf6he\n0;0;0\n0;150,5;0\n"
    assert engineer.upload(f"{base}/drive/axis/", table, revision=0)["point_count"] == 2
    engineer.patch(f"{base}/drive/", revision=0, driven_m=5, status=409)
    engineer.patch(f"{base}/drive/", revision=1, driven_m=100)
    drive = cast.viewer.get(f"{base}/drive/")
    assert [one["label"] for one in drive["axes"]] == ["Table of points", "Rings 1 to 3"]
    assert (drive["state"]["model_rings"], drive["state"]["generated_rings"]) == (3, 73)
    scene = cast.viewer.client.get(drive["scene"]["url"], headers={"Accept-Encoding": "gzip"})
    (moved,) = read_bodies(gzip.decompress(scene.getvalue()), lambda one: one.name == "Shield")
    assert moved.bounds == pytest.approx([-3, 92, -3, 3, 99.6, 3], abs=0.02)
    refusal = cast.viewer.get(f"{base}/drive.ifc?driven_m=900", status=409)
    assert refusal["detail"] == "The axis is only 150.5 m long."
    assert engineer.patch(f"{base}/drive/", revision=2, points=[])["point_count"] == 0
