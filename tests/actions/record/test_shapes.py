"""Shapes through the API: stored, carried on, totalled and shown."""

import gzip
import io
import shutil

import pytest
from python_calamine import CalamineWorkbook

from inspections.geometry.glb_reading import read_bodies
from inspections.jobs.runner import run_job
from tests.support.files import GIRDER, small_bridge
from tests.support.pdf import text_of
from tests.support.shapes import box, obj_bytes

pytestmark = pytest.mark.usefixtures("model")


@pytest.fixture
def inspection(cast, structure, model):
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


def spall(x0=1, x1=2, **more):
    points = [[x0, 0, 3.2], [x1, 0, 3.2], [x1, 0, 3.7], [x0, 0, 3.7]]
    return {"kind": "spall", "points": points, "depth_m": 0.1, **more}


def draw(who, finding, *shapes, status=None):
    body = {"inspection": finding["inspection"], "revision": finding["revision"], "shapes": shapes}
    return who.call("put", f"findings/{finding['id']}/shapes/", body, status)


def bodies(who, chunk):
    data = who.get(chunk["url"])
    return read_bodies(gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data, lambda _: True)


def test_shapes_are_stored_measured_and_place_the_finding(cast, record, inspection):
    line = {"kind": "line", "points": [[7, 0, 3.3], [7, 0.4, 3]]}
    drawn = draw(cast.inspector, finding := record(), spall(), line)
    assert (drawn["element"], drawn["position"]) == (GIRDER, [1, 0, 3.2])
    assert drawn["shapes"][1]["path"] == [[7, 0, 3.3], [7, 0, 3], [7, 0.4, 3]]
    found = drawn["quantities"]
    measured = [found[name] for name in ("length_m", "area_m2", "volume_m3", "surface_share")]
    assert measured == pytest.approx([0.7, 0.5, 0.05, 0.5 / 42], rel=0.001)
    event = cast.viewer.list(f"inspections/{inspection}/events/")[-1]
    assert (event["kind"], event["data"]) == ("finding.updated", drawn)
    assert draw(cast.engineer, finding, status=409)["code"] == "stale"
    assert draw(cast.inspector, drawn, *drawn["shapes"]) == drawn
    assert draw(cast.inspector, drawn)["quantities"] is None


def test_findings_that_overlap_count_once_and_are_cut_together(cast, record, inspection, settings):
    first = draw(cast.inspector, record(), spall(1, 2))
    second = draw(cast.inspector, record(), spall(1.5, 3))
    path = f"inspections/{inspection}"
    (total,) = cast.viewer.get(f"{path}/quantities/")["elements"]
    assert (total["element"], total["findings"]) == (GIRDER, [first["id"], second["id"]])
    assert (total["area_m2"], total["volume_m3"]) == pytest.approx((1, 0.1), rel=0.001)
    damage = cast.viewer.get(f"{path}/damage/")
    assert [one["elements"] for one in damage["damaged"]] == [[GIRDER]]
    shutil.rmtree(settings.MEDIA_ROOT / "derived" / "damage")
    names = [body.global_id for body in bodies(cast.viewer, damage["defects"][0])]
    assert sorted(names) == [f"finding:{first['id']}", f"finding:{second['id']}"]
    cast.inspector.delete(f"findings/{second['id']}/")
    (total,) = cast.viewer.get(f"{path}/quantities/")["elements"]
    assert total["volume_m3"] == pytest.approx(0.05, rel=0.001)


def test_a_preview_stores_nothing(cast, record):
    finding = record()
    shown = cast.inspector.post(f"findings/{finding['id']}/shapes/preview/", shapes=[spall()])
    assert shown["quantities"]["volume_m3"] == pytest.approx(0.05, rel=0.001)
    assert bodies(cast.viewer, shown["damage"]["damaged"][0]["chunk"])[0].global_id == GIRDER
    assert cast.viewer.get(f"findings/{finding['id']}/") == finding


def test_a_mesh_is_kept_as_it_came_and_cuts(cast, record, structure):
    content = obj_bytes(box((2000, -100, 2900), (2500, 200, 3100)))
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", content, "notch.obj")
    assert cast.viewer.get(mesh["original_url"]) == content
    drawn = draw(cast.inspector, record(), {"kind": "mesh", "mesh": mesh["id"], "unit_m": 0.001})
    assert drawn["quantities"]["volume_m3"] == pytest.approx(0.01, rel=0.001)
    assert drawn["element"] == GIRDER
    refusal = draw(cast.inspector, drawn, {"kind": "mesh", "mesh": mesh["id"]}, status=400)
    assert "Check its unit" in refusal["detail"]
    refusal = cast.inspector.upload(f"structures/{structure}/meshes/", b"x", status=400)
    assert "not a whole OBJ" in refusal["detail"]


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        (spall(depth_m=0), "greater than or equal to 0.001"),
        ({"kind": "hole", "points": [[1, 0, 3.5]]}, "needs diameter_m, depth_m"),
        ({"kind": "line", "points": [[1, 0, 3.5]]}, "2 to 500 points"),
        ({"kind": "point", "points": [[1, 50, 3.5]]}, "Shape 2: Point 1 is more than 100 mm"),
        ({"kind": "mesh", "mesh": 99}, "no such mesh"),
    ],
)
def test_a_bad_shape_is_named_and_nothing_is_stored(cast, record, shape, cause):
    finding = record()
    assert cause in draw(cast.inspector, finding, spall(), shape, status=400)["detail"]
    assert cast.viewer.get(f"findings/{finding['id']}/shapes/")["shapes"] == []


def test_shapes_are_carried_on_and_a_moved_element_is_remarked(cast, record, structure, tmp_path):
    drawn = draw(cast.inspector, record(), spall())
    later = cast.inspector.post("inspections/", structure=structure, date="2030")["id"]
    carried = cast.viewer.get(f"findings/{drawn['id']}/shapes/?inspection={later}")
    assert (carried["shapes"], carried["drawn_on"]) == (drawn["shapes"], "2026-06-01")
    moved = small_bridge(tmp_path / "moved.ifc", at=(0, 3, 0)).read_bytes()
    run_job.call(cast.engineer.upload(f"structures/{structure}/models/", moved, "b.ifc")["job"])
    cast.inspector.post(f"inspections/{later}/use-current-models/")
    totals = cast.viewer.get(f"inspections/{later}/quantities/")
    assert totals["elements"] == []
    assert "Finding 1: A shape does not lie on this revision" in totals["notes"][0]


def test_the_seal_covers_meshes_and_the_export_and_report_have_the_quantities(
    cast, record, structure, inspection, settings
):
    content = obj_bytes(box((2, -0.1, 2.9), (2.5, 0.2, 3.1)))
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", content, "notch.obj")
    draw(cast.inspector, record(), {"kind": "mesh", "mesh": mesh["id"]})
    workbook = cast.viewer.get(f"inspections/{inspection}/export.xlsx")
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(workbook)).get_sheet_by_name("Quantities")
    cells = dict(zip(*sheet.to_python(), strict=True))
    assert (cells["Volume lost [m³]"], cells["Section lost [%]"]) == pytest.approx((0.01, 2), 0.002)
    job = cast.inspector.upload(f"structures/{structure}/imports/", workbook, "a.xlsx")["job"]
    run_job.call(job)
    assert cast.viewer.get(f"jobs/{job}/")["status"] == "done"
    assert len(cast.viewer.list(f"findings/?inspection={inspection}")) == 1
    report = text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))
    assert "Volume lost: 10.0 l; Section lost: 200 cm² (2.00%) at most, 2.25 m along" in report
    assert "Girder 0.150 m² 0.36% 10.0 l 2.00%" in report
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    seq = cast.inspector.post(f"inspections/{inspection}/submit/")["seq"]
    cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)
    seal = cast.viewer.list(f"seals/?inspection={inspection}")[0]["id"]
    next(settings.MEDIA_ROOT.glob(f"originals/**/{mesh['checksum']}*")).unlink()
    assert cast.viewer.get(f"seals/{seal}/verify/")["faults"] == ["notch.obj is missing."]
