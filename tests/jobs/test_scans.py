"""Scans through the API: from upload to finding, growth, sections and a revision."""

import numpy as np
import pytest

from inspections import storage
from inspections.jobs.runner import run_job
from inspections.models import Scan
from inspections.queries import scan_files
from inspections.scans.cloud import Cloud
from tests.support import scans
from tests.support.files import GIRDER, PIER
from tests.support.scans import EDGE_M3, FACE_M3, bridge, ply_bytes, survey
from tests.support.tables import finish


@pytest.fixture
def inspection(cast, structure, model):
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


def upload(cast, inspection, content):
    queued = cast.inspector.upload(f"inspections/{inspection}/scans/", content, "site.ply")
    return finish(cast.viewer, queued), cast.viewer.get(f"scans/{queued['id']}/")


def candidates(cast, inspection):
    return cast.viewer.list(f"candidates/?inspection={inspection}")


def test_from_upload_to_finding_and_its_growth(cast, structure, inspection):
    points, _matrix, pairs = scans.elsewhere(survey(bridge()), 0.001)
    job, scan = upload(cast, inspection, ply_bytes(points, np.full((len(points), 3), 200)))
    assert (job["status"], scan["facts"]["points"], scan["result"]) == ("done", len(points), None)
    assert "nowhere near" in scan["problem"]
    path = f"scans/{scan['id']}"
    assert "three" in cast.inspector.post(f"{path}/compare/", 400, pairs=pairs[:2])["detail"]
    finish(cast.viewer, cast.inspector.post(f"{path}/compare/", pairs=pairs))
    fit = cast.viewer.get(f"{path}/")["result"]
    assert (fit["fit"], fit["scale"], fit["rms_m"]) == (
        "good",
        pytest.approx(0.001),
        pytest.approx(0.002, abs=0.001),
    )
    assert 0.95 < fit["coverage"] < 0.995
    unseen = cast.viewer.get(f"{path}/unseen/")
    spots = np.frombuffer(unseen, "<f4", offset=24).reshape(-1, 3) + np.frombuffer(unseen, "<f8", 3)
    assert np.median(spots, axis=0) == pytest.approx([8, 1, 3.5], abs=0.15)

    nodes = cast.viewer.get(f"{path}/nodes/")
    assert sum(node["count"] for node in nodes) == len(points) and len(nodes) > 1
    root, count = cast.viewer.get(f"{path}/points/0/"), nodes[0]["count"]
    deviation = np.frombuffer(root, "<i2", count, 6 * count)
    assert len(root) == 13 * count and root[-3:] == bytes([200] * 3)
    assert 10 < np.median(abs(deviation)) < 20 and (abs(deviation + 500) < 100).any()

    face, edge = candidates(cast, inspection)
    assert [(one["element"], one["volume_m3"]) for one in (face, edge)] == [
        (GIRDER, pytest.approx(FACE_M3, rel=0.05)),
        (PIER, pytest.approx(EDGE_M3, rel=0.1)),
    ]
    ours = {"inspection": inspection}
    cast.inspector.post("candidates/reject/", **ours, candidates=[edge["id"]])
    finding = cast.inspector.post("candidates/accept/", **ours, candidates=[face["id"]])
    assert (finding["element"], finding["type"]) == (GIRDER, "1303")
    assert finding["quantities"]["volume_m3"] == pytest.approx(face["volume_m3"], rel=0.01)
    cast.inspector.post("candidates/accept/", 409, **ours, candidates=[face["id"]])
    finish(cast.viewer, cast.inspector.post(f"{path}/compare/", pairs=pairs))
    assert [one["status"] for one in candidates(cast, inspection)] == ["accepted", "rejected"]

    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    _job, again = upload(cast, later, ply_bytes(survey(bridge(grown=1.5), seed=2)))
    grown, same = candidates(cast, later)
    assert (again["earlier"], grown["earlier_volume_m3"]) == (scan["id"], face["volume_m3"])
    assert same["volume_m3"] == pytest.approx(same["earlier_volume_m3"], rel=0.1)
    both = {"inspection": later, "candidates": [grown["id"], same["id"]]}
    seen = cast.inspector.post("candidates/accept/", **both, finding=finding["id"])
    assert (seen["id"], seen["outcome"], len(seen["shapes"])) == (finding["id"], "seen", 2)
    assert seen["quantities"]["volume_m3"] == pytest.approx(1.5 * FACE_M3 + EDGE_M3, rel=0.05)
    assert b"IFCVOIDINGFEATURE" in cast.viewer.get(f"inspections/{later}/export.ifc")

    cast.inspector.delete(f"{path}/")
    assert cast.viewer.get(f"inspections/{inspection}/state/")["candidates"] == []
    cast.inspector.post(f"{path}/restore/")
    assert len(candidates(cast, inspection)) == 2


def test_a_thin_girder_is_no_damage_and_becomes_a_revision(cast, structure, inspection):
    _job, scan = upload(cast, inspection, ply_bytes(survey(bridge(thin_m=0.02))))
    found = [(one["element"], one["volume_m3"]) for one in candidates(cast, inspection)]
    assert found == [
        (GIRDER, pytest.approx(FACE_M3, rel=0.07)),
        (PIER, pytest.approx(EDGE_M3, rel=0.1)),
    ]
    path = f"scans/{scan['id']}"
    asked = cast.inspector.post(f"{path}/sections/", element=GIRDER, interval_m=2)
    result = finish(cast.viewer, asked)["result"]
    assert [one["along_m"] for one in result["sections"]] == [1, 3, 5, 7, 9]
    for section in (result["sections"][0], result["prism"]):
        assert section["width_m"] == {"design": 1, "built": pytest.approx(0.96, abs=0.001)}
        assert section["height_m"] == {"design": 1, "built": pytest.approx(1, abs=0.001)}
    assert result["sections"][2]["height_m"]["built"] is None  # Its underside is on the pier.

    cast.inspector.post(f"{path}/as-built/", 403, element=GIRDER)
    made = finish(cast.viewer, cast.engineer.post(f"{path}/as-built/", element=GIRDER))["result"]
    run_job.call(made["job"])
    assert cast.viewer.get(f"inspections/{inspection}/")["models"] == [made["model"]]
    bounds = {
        one["global_id"]: one["bounds"]
        for one in cast.viewer.list(f"structures/{structure}/elements/")
    }
    assert bounds == {
        GIRDER: pytest.approx([0, 0.02, 3, 10, 0.98, 4], abs=0.002),
        PIER: [4, 0, 0, 6, 1, 3],
    }


def test_a_file_that_is_cut_short(cast, inspection):
    job, scan = upload(cast, inspection, ply_bytes(np.zeros((100, 3)))[:-50])
    assert job["status"] == "failed" and "cut short" in job["error"] == scan["problem"]


def test_a_scan_that_an_earlier_reader_misread_is_read_again(cast, inspection):
    points = survey(bridge(), per_m2=1000)
    numbered = "".join(f"{n},{x:.4f},{y:.4f},{z:.4f}\n" for n, (x, y, z) in enumerate(points))
    misread = np.column_stack([np.arange(len(points)) + 5000, points[:, :2]])
    _job, scan = upload(cast, inspection, ply_bytes(misread))
    assert scan["result"]["fit"] != "good"
    # As 0.1.0 left it: the points under the bare checksum, and no word of their reader.
    row = Scan.objects.get(pk=scan["id"])
    folder = scan_files.cloud_folder(row)
    (folder / "source.json").unlink()
    folder.rename(earlier := folder.with_name(row.checksum))
    del row.facts["reader"], row.facts["height_ratio"]
    row.save()
    original = storage.path_of(storage.original_key(row.checksum))
    original.unlink()
    original.write_text(numbered, "ascii")
    path = f"scans/{scan['id']}"
    assert scan_files.cloud_folder(row) == earlier
    assert cast.viewer.get(f"{path}/nodes/")

    finish(cast.viewer, cast.inspector.post(f"{path}/compare/"))
    assert cast.viewer.get(f"{path}/")["result"]["fit"] == "good"
    assert Cloud.load(earlier).origin[0] > 5000  # Another inspection's fit may rest on these.
