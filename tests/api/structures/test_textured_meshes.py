"""A textured mesh as a structure's model, through the API."""

import io
import math
import zipfile

import numpy as np
import pypdfium2
import pytest
from drf_spectacular.generators import SchemaGenerator

from inspections import storage
from inspections.jobs.file_clearing import discard_unused_chunks
from inspections.jobs.runner import run_job
from inspections.models import Drawing, Job, Tile
from inspections.queries.drawings import picture
from tests.support.backup import dim, problems
from tests.support.clearing import days_pass, stored
from tests.support.exports import history_of, import_elsewhere
from tests.support.files import GIRDER, image_bytes
from tests.support.marks import approve_rated, mark, start
from tests.support.meshes import GREEN, RED, add_mesh, finished, glb_wall, wall
from tests.support.record import edit, finding_in

SOUTH = [0, -1, 0]
RADIUS_M = 0.5


def hollow(x, z):
    """Half a pipe, upright in the wall at x = 2."""
    return np.sqrt((RADIUS_M**2 - (x - 2) ** 2).clip(0))


def shape(kind, *places, scale=1, **more):
    return {"kind": kind, "points": [[x * scale, 0, z * scale] for x, z in places], **more}


def square(kind, left, bottom, right, top, **more):
    return shape(kind, (left, bottom), (right, bottom), (right, top), (left, top), **more)


def draw(person, finding, *shapes, status=None):
    body = {"revision": finding["revision"], "inspection": finding["inspection"], "shapes": shapes}
    return person.call("put", f"findings/{finding['id']}/shapes/", body, status)


def place_photo(person, finding, element, scale=1):
    photo = person.upload(f"findings/{finding}/photos/", image_bytes(size=(400, 200)), "a.jpg")
    corners = {(0, 0): (0.2, 1.5), (400, 0): (1.2, 1.5), (400, 200): (1.2, 1), (0, 200): (0.2, 1)}
    pairs = [
        {"pixel": pixel, "position": [x * scale, 0, z * scale], "normal": SOUTH, "element": element}
        for pixel, (x, z) in corners.items()
    ]
    change = {"revision": photo["revision"], "placement": {"pairs": pairs}}
    return person.patch(f"photos/{photo['id']}/layers/", **change)


@pytest.fixture
def mesh(cast, structure):
    return add_mesh(cast.engineer, structure, wall())


def test_shapes_follow_the_finest_surface(cast, structure, inspection, record):
    model = add_mesh(cast.engineer, structure, wall(depth=hollow, squares=110))
    assert (model["mesh"]["triangles"], model["warnings"], model["schema"]) == (48_400, [], "OBJ")
    assert len(model["chunks"]) == 1
    for tile in Tile.objects.all():
        assert cast.viewer.get(f"models/{model['id']}/chunks/{tile.checksum}/")
    x = np.linspace(1, 3, 111)
    across_m = np.hypot(np.diff(x), np.diff(hollow(x, 0))).sum()
    assert across_m > 2.55

    def measured(*shapes):
        return draw(cast.inspector, record(), *shapes)["quantities"]

    line = measured(shape("line", (1, 1.003), (3, 1.003), normals=[SOUTH] * 2))
    assert (line["length_m"], line["notes"]) == (pytest.approx(across_m, rel=0.001), [])
    overlapping = square("area", 1, 0.5, 3, 1.25), square("area", 1, 1, 3, 1.5)
    area = measured(*overlapping)
    assert area["area_m2"] == pytest.approx(across_m, rel=0.001)
    assert area["surface_share"] is None
    spall = measured(square("spall", 0.2, 0.2, 0.7, 0.6, depth_m=0.05))
    assert (spall["area_m2"], spall["volume_m3"]) == pytest.approx((0.2, 0.01), rel=0.001)
    assert spall["section_loss"] is None
    assert "has no inside" in spall["notes"][0]
    hole = measured(shape("hole", (3.5, 1), normals=[SOUTH], diameter_m=0.1, depth_m=0.2))
    assert hole["volume_m3"] == pytest.approx(math.pi * 0.05**2 * 0.2, rel=0.01)
    damage = cast.viewer.get(f"inspections/{inspection}/damage/")
    assert (damage["damaged"], len(damage["defects"])) == ([], 1)
    off = draw(cast.inspector, record(), shape("point", (2, 1)), status=400)
    assert "from any element's surface" in off["detail"]


def test_the_scale_and_axis_are_put_right_under_the_findings(cast, structure):
    old = add_mesh(cast.engineer, structure, wall(scale=2))
    element = old["mesh"]["element"]
    first = start(cast, structure, "2025-06-01")
    spot = {"type": "1303", "element": element, "normal": SOUTH}
    crack = cast.inspector.post("findings/", inspection=first, position=[2, 0, 1], **spot)
    draw(cast.inspector, crack, shape("line", (0.5, 0.5), (2, 0.5), scale=2))
    approve_rated(cast, first)
    path, right = f"models/{old['id']}/frame/", {"up": "-y", "unit_m": 0.5}
    assert "next inspection first" in cast.engineer.post(path, 409, **right)["detail"]

    second, third = (start(cast, structure, f"{year}-06-01") for year in (2026, 2027))
    stain = cast.inspector.post("findings/", inspection=second, position=[6, 0, 3], **spot)
    draw(cast.inspector, stain, square("area", 2.5, 1, 3.5, 1.5, scale=2))
    photo = place_photo(cast.inspector, stain["id"], element, scale=2)
    assert photo["placement"]["size_m"] == pytest.approx([2, 1], abs=0.002)
    new = finished(cast.engineer, cast.engineer.post(path, **right))
    assert (new["revision"], new["current"], new["mesh"]["element"]) == (2, True, element)
    for visit in (second, third):
        line, area = (finding_in(cast.viewer, visit, row["id"]) for row in (crack, stain))
        assert (line["position"], line["normal"]) == ([1, 0.5, 0], [0, 0, 1])
        assert (line["outcome"], line["quantities"]["length_m"]) == ("not_revisited", 1.5)
        assert (area["position"], area["quantities"]["area_m2"]) == ([3, 1.5, 0], 0.5)
        assert cast.viewer.list(f"inspections/{visit}/misplaced/") == []
    size_m = finding_in(cast.viewer, second, stain["id"])["photos"][0]["placement"]["size_m"]
    assert size_m == pytest.approx([1, 0.5], abs=0.002)
    assert finding_in(cast.viewer, first, crack["id"])["quantities"]["length_m"] == 3
    assert "back" in cast.engineer.delete(f"models/{new['id']}/", 409)["detail"]

    finished(cast.engineer, cast.engineer.post(f"models/{new['id']}/frame/", up="z", unit_m=1))
    line = finding_in(cast.viewer, third, crack["id"])
    assert (line["position"], line["quantities"]["length_m"]) == ([2, 0, 1], 3)
    assert problems() == []


def test_a_second_flight_revises_the_first(cast, structure, mesh, inspection, record):
    spot = {"element": mesh["mesh"]["element"], "normal": SOUTH}
    record(position=[1, 0, 1], **spot)
    spalled = record(position=[2, 0, 1], **spot)
    flight = wall(depth=lambda x, z: 0.003 + 0.06 * (abs(x - 2) < 0.6), squares=30, at=(0.1, 0, 0))
    again = add_mesh(cast.engineer, structure, flight, "2027.zip")
    assert (again["replaces"], again["mesh"]["element"]) == (mesh["id"], spot["element"])
    (moved,) = cast.viewer.list(f"inspections/{inspection}/misplaced/")
    assert moved["finding"] == spalled["id"]
    assert moved["position"] == pytest.approx([2, 0.063, 1], abs=0.0003)
    other = add_mesh(cast.engineer, structure, wall(at=(30, 0, 0)))
    assert (other["replaces"], other["current"]) == (None, True)


def test_beside_an_ifc_model(cast, structure, model, mesh, inspection, record):
    run_job.call(cast.engineer.post(f"structures/{structure}/roles/")["job"])
    assert not Job.objects.filter(status="failed").exists()
    on_girder = record(element=GIRDER, position=[1, 0, 1])
    moved = cast.engineer.post(f"models/{mesh['id']}/frame/", offset_m=[0, -20, 0], turn_deg=90)
    assert finished(cast.engineer, moved)["chunks"][0]["bounds"] == [0, -20, 0, 0, -16, 2]
    assert finding_in(cast.viewer, inspection, on_girder["id"])["position"] == [1, 0, 1]
    assert "own axes" in cast.engineer.post(f"models/{model['id']}/frame/", 409, up="y")["detail"]
    text = cast.viewer.get(f"inspections/{inspection}/export.ifc")
    assert GIRDER.encode() in text
    assert mesh["mesh"]["element"].encode() in text


def test_all_that_needs_ifc_works_or_says_why_not(cast, structure, mesh, inspection, record):
    engineer, element = cast.engineer, mesh["mesh"]["element"]
    finding = record(element=element, position=[1, 0, 1], normal=SOUTH)
    draw(cast.inspector, finding, square("area", 0.5, 0.5, 1.5, 1.5))
    place_photo(cast.inspector, finding["id"], element)
    here, model = f"structures/{structure}", f"models/{mesh['id']}"
    draft, about = f"inspections/{inspection}", {"inspection": inspection}
    assert engineer.get(f"{model}/tree/") == [[1, None, element, "Mesh", "wall", "structure"]]
    assert engineer.get(f"{model}/elements/1/")["description"] == "wall.zip"
    for path in (f"{here}/roles/", f"{here}/elements/", f"findings/{finding['id']}/level/"):
        engineer.get(path)
    problem = {"material": {"modulus_gpa": 30}}
    for refusal in (
        engineer.post(f"{here}/roles/", 409),
        engineer.post(f"{model}/imports/", 409),
        engineer.post("checks/", 409, model=mesh["id"], level="DMG100"),
        engineer.get(f"{model}/enriched.ifc", 409),
        engineer.post(f"{draft}/propose-zones/", 409),
        engineer.post("analyses/", 400, **about, element=element, title="A", problem=problem),
    ):
        assert "mesh" in refusal["detail"]
    check = engineer.post("checks/", **about, level="DMG100")
    run_job.call(check["job"])
    assert engineer.get(f"jobs/{check['job']}/")["status"] == "done"
    assert len(zipfile.ZipFile(io.BytesIO(engineer.get(f"{draft}/export.bcf"))).namelist()) > 3
    pages = pypdfium2.PdfDocument(engineer.get(f"{draft}/report.pdf"))
    pixels = np.concatenate([np.asarray(p.render(0.5).to_pil()).reshape(-1, 3) for p in pages])
    for colour in (RED, GREEN):
        assert (abs(pixels.astype(int) - colour).max(axis=1) < 15).sum() > 2000
    content = engineer.get(f"{here}/export.ifczip")
    assert any(
        name.endswith("-wall.zip") for name in zipfile.ZipFile(io.BytesIO(content)).namelist()
    )
    copy, _result = import_elsewhere(cast, content)
    ours, theirs = history_of(engineer, structure), history_of(cast.outsider, copy)
    for name in ("position", "shapes", "quantities", "element"):
        assert theirs[0]["findings"][0][name] == ours[0]["findings"][0][name]


def test_tiles_go_into_backups_and_leave_with_their_mesh(cast, structure, tmp_path, settings):
    model = add_mesh(cast.engineer, structure, wall(squares=75))
    files = stored("derived/chunks/")
    assert len(files) == 3
    dim("backup", tmp_path / "site.tar")
    settings.MEDIA_ROOT = tmp_path / "another store"
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert (stored("derived/chunks/"), problems()) == (files, [])
    storage.remove(storage.chunk_key(Tile.objects.first().checksum))
    assert len(problems()) == 1
    run_job.call(cast.engineer.post(f"models/{model['id']}/convert/")["job"])
    assert (stored("derived/chunks/"), problems()) == (files, [])

    cast.engineer.delete(f"models/{model['id']}/")
    assert not Tile.objects.exists()
    cast.engineer.post("bin/restore/", kind="model", id=model["id"])
    job = Job.objects.get(status="queued")
    assert finished(cast.engineer, {"id": model["id"], "job": job.pk})["mesh"] == model["mesh"]
    discard_unused_chunks()
    days_pass(1)
    assert stored("derived/chunks/") == files
    cast.engineer.delete(f"models/{model['id']}/")
    discard_unused_chunks()
    days_pass(1)
    assert stored("derived/chunks/") == set()


def test_refusals_and_cancelling(cast, structure):
    path = f"structures/{structure}/models/"
    assert "cut short" in cast.engineer.upload(path, glb_wall()[:-9], "a.glb", 400)["detail"]
    assert "as GLB" in cast.engineer.upload(path, b"newmtl a", "a.mtl", 400)["detail"]
    queued = cast.engineer.upload(path, glb_wall(), "a.glb")
    cast.engineer.post(f"jobs/{queued['job']}/cancel/")
    run_job.call(queued["job"])
    assert cast.engineer.get(f"models/{queued['id']}/")["status"] == "failed"
    model = add_mesh(cast.engineer, structure, glb_wall(), "a.glb")
    assert (model["id"], model["chunks"][0]["bounds"]) == (queued["id"], [0, 0, 0, 4, 0, 2])


def test_a_finding_that_names_a_listed_element_lies_on_the_mesh(cast, structure, mesh, inspection):
    cast.engineer.patch(f"structures/{structure}/", template="slab", spans=[4])
    elements = cast.viewer.list(f"structures/{structure}/elements/")
    listed = next(row["global_id"] for row in elements if row["class"] != "Mesh")
    spot = {"type": "1303", "element": listed, "position": [1, 0, 1], "normal": SOUTH}
    finding = cast.inspector.post("findings/", inspection=inspection, **spot)
    drawn = draw(cast.inspector, finding, shape("line", (0.8, 1), (1.2, 1)))
    assert (drawn["element"], drawn["position"]) == (listed, [1, 0, 1])
    assert "so it stays" in cast.engineer.delete(f"models/{mesh['id']}/", 409)["detail"]
    moved = edit(cast.inspector, inspection, finding["id"], position=[3, 0, 1], normal=SOUTH)
    assert moved["shapes"][0]["points"] == [[2.8, 0, 1], [3.2, 0, 1]]
    add_mesh(cast.engineer, structure, wall(at=(0, 0.0625, 0)), replaces=mesh["id"])
    (row,) = cast.viewer.list(f"inspections/{inspection}/misplaced/")
    assert (row["proposal"]["global_id"], row["position"]) == (listed, [3, 0.0625, 1])
    place = {"element": listed, "position": row["position"], "normal": SOUTH}
    accepted = edit(cast.inspector, inspection, finding["id"], **place)
    assert accepted["shapes"][0]["points"] == [[2.8, 0.0625, 1], [3.2, 0.0625, 1]]
    assert cast.viewer.list(f"inspections/{inspection}/misplaced/") == []


def test_a_mark_on_its_elevation_is_a_place_on_the_finest_surface(
    cast, structure, inspection, record
):
    add_mesh(cast.engineer, structure, wall(depth=lambda x, z: 0.01 * np.sin(40 * x), squares=110))
    run_job.call(cast.engineer.post(f"structures/{structure}/draw-model/")["job"])
    drawing = Drawing.objects.get(view="right")
    image = np.asarray(picture(drawing, (0.2, 0.2, 0.3, 0.3), 10_000).convert("RGB"), int)
    assert abs(image - RED).max() < 15
    x, depth, _z = record(on_drawings=[mark(drawing.pk, (0.31, 0.3))])["position"]
    assert depth == pytest.approx(0.01 * math.sin(40 * x), abs=0.001)


def test_no_route_fails_on_a_structure_that_has_only_a_mesh(
    cast, structure, mesh, inspection, record
):
    element = mesh["mesh"]["element"]
    finding = record(element=element, position=[1, 0, 1], normal=SOUTH)
    draw(cast.inspector, finding, square("spall", 0.5, 0.5, 1.5, 1.5, depth_m=0.02))
    scan = cast.inspector.upload(f"inspections/{inspection}/scans/", wall(squares=1), "scan.zip")
    run_job.call(scan["job"])
    read = cast.viewer.get(f"scans/{scan['id']}/")
    assert read["facts"]["coloured"]
    assert "a mesh has none" in read["problem"]
    ids = {"structures": structure, "inspections": inspection, "models": mesh["id"]}
    ids |= {"findings": finding["id"], "scans": scan["id"]}
    asked = {"element": element, "inspection": inspection, "form": "stl", "interval_m": 1}
    tried = 0
    for path, operations in SchemaGenerator().get_schema(public=True)["paths"].items():
        subject = path.split("/")[3]
        if subject in ids and path.count("{") == path.count("{id}") == 1:
            for method in sorted(operations.keys() & {"get", "post"}):
                if not path.endswith(("/submit/", "/close/", "/convert/")):
                    send = getattr(cast.engineer.client, method)
                    assert send(path.format(id=ids[subject]), asked).status_code < 500, path
                    tried += 1
    assert tried > 80
    for job in Job.objects.filter(status="queued"):
        run_job.call(job.pk)
    errors = Job.objects.filter(status="failed").values_list("kind", "error")
    assert not [error for error in errors if "mesh" not in error[1]]
