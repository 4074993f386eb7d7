"""Uploaded meshes, as programs write them, and elements that are not closed."""

import numpy as np
import pytest
import trimesh

from inspections.damage import mesh_files
from inspections.damage.solids import soup_of
from inspections.messages import BadInput
from tests.support.shapes import MAP, Scene, box, obj_bytes

BLOCK = box((0, 0, 0), (0.3, 0.2, 0.1))
BEAM = soup_of(box((0, 0, 0), (6, 0.4, 0.8)))
OUTLINE = (1, 0, 0.2), (1.5, 0, 0.2), (1.5, 0, 0.5), (1, 0, 0.5)


def exported(kind, **options):
    vertices, faces = soup_of(BLOCK)[:2]
    if kind == "glb":
        vertices = vertices[:, [0, 2, 1]] * (1, 1, -1)
    data = trimesh.Trimesh(vertices, faces).export(file_type=kind, **options)
    return data.encode() if isinstance(data, str) else data


def uploaded(folder, data):
    (folder / "file").write_bytes(data)
    facts = mesh_files.convert(folder / "file", folder / "solid")
    return facts, mesh_files.load(folder / "solid").manifold.volume()


OBJ, STL, PLY = obj_bytes(BLOCK), exported("stl_ascii"), exported("ply", encoding="ascii")
SAVED = {
    "obj": OBJ,
    "obj from Windows": b"\xef\xbb\xbf" + OBJ.replace(b"\n", b"\r\n"),
    "obj with CR": OBJ.replace(b"\n", b"\r"),
    "obj in UTF-16": OBJ.decode().encode("utf-16"),
    "obj with names": "# Brücke\nmtllib /etc/passwd\no Träger\n".encode("cp1252") + OBJ,
    "obj with decimal commas": OBJ.replace(b".", b","),
    "stl": exported("stl"),
    "stl that starts with solid": b"solid" + exported("stl")[5:],
    "text stl": STL,
    "text stl in capitals": STL.upper(),
    "text stl with a mark": b"\xef\xbb\xbf" + STL.replace(b"\n", b"\r\n"),
    "ply": exported("ply"),
    "text ply": PLY,
    "text ply from Windows": b"\xef\xbb\xbf" + PLY.replace(b"\n", b"\r\n"),
    "glb": exported("glb"),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_gives_the_same_solid(tmp_path, data):
    facts, volume = uploaded(tmp_path, data)
    assert (facts["triangles"], facts["closed"]) == (12, True)
    assert facts["bounds"] == pytest.approx([0, 0, 0, 0.3, 0.2, 0.1], abs=1e-6)
    assert volume == pytest.approx(0.006)


def test_map_coordinates_keep_their_precision(tmp_path):
    assert uploaded(tmp_path, obj_bytes(BLOCK, MAP))[1] == pytest.approx(0.006)


def test_an_open_mesh_is_covered(tmp_path):
    facts, volume = uploaded(tmp_path, OBJ.rsplit(b"\n", 2)[0])
    assert (facts["closed"], volume) == (False, pytest.approx(0.006, rel=0.2))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not a whole OBJ"),
        (exported("stl")[:-20], "not a whole OBJ"),
        (exported("glb")[:-40], "GLB file is damaged"),
        (OBJ + b"\nf 1 2 99", "OBJ file is damaged"),
        (b"v 0 0 0\nv 1 0 0\nv 0 1 0", "no triangles"),
        (b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3", "encloses no volume"),
        (b"v 0 0 0\nv 1 0 nan\nv 0 1 0\nf 1 2 3", "not usable numbers"),
        (PLY.replace(b"face 12", b"face 2000001"), "2\u202f000\u202f001 triangles"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_are_no_solid(tmp_path, data, cause):
    with pytest.raises(BadInput, match=cause):
        uploaded(tmp_path, data)


def test_an_element_with_a_missing_and_a_turned_face_is_repaired():
    faces = BEAM.faces[1:].copy()
    faces[4] = faces[4, ::-1]
    scene = Scene((BEAM.vertices, faces))
    spall = scene.shape("spall", *OUTLINE, depth_m=0.05)
    assert "was repaired" in spall.notes[0].text()
    found = scene.measure(spall)
    assert (found.volume_m3, found.section_loss.share) == pytest.approx(
        (0.0075, 0.015 / 0.32), 0.005
    )


def test_a_bare_sheet_is_measured_uncut_and_says_so():
    side = BEAM.faces[np.all(BEAM.corners[..., 1] == 0, axis=1)]
    scene = Scene((BEAM.vertices, side))
    spall = scene.shape("spall", *OUTLINE, depth_m=0.05)
    assert "could not be repaired" in spall.notes[0].text()
    found = scene.measure(spall)
    assert (found.area_m2, found.volume_m3) == pytest.approx((0.15, 0.0075), 0.005)
    assert found.section_loss is None
