"""OBJ and GLB files as exporters write them."""

import re

import DracoPy
import meshopt
import numpy as np
import pytest

from inspections.geometry import triangles
from inspections.meshes import files, limits, obj
from inspections.meshes.reading import read_mesh
from inspections.meshes.source import GREY
from inspections.meshes.textures import Textures, colours_at
from inspections.messages import BadInput
from inspections.scans.formats import read_scan
from tests.support.meshes import (
    BLUE,
    GREEN,
    RED,
    YELLOW,
    Glb,
    declaring,
    glb_wall,
    png,
    wall,
    wall_files,
    zipped,
)

SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
FACE = "f 1/1 2/2 3/3 4/4\n"


class Read:
    def __init__(self, content, folder):
        (path := folder / "upload").write_bytes(content)
        assert files.is_mesh(path, "a.obj")
        files.check(path)
        self.source = source = read_mesh(path, folder)
        source.check()
        self.textures = Textures(source)
        self.corners = source.vertices[source.faces]
        self.notes = " ".join(note.text() for note in source.notes)
        self.area = triangles.areas(self.corners).sum()
        self.box = triangles.box_of(self.corners).ravel().tolist()

    def colour_at(self, *point):
        _, rows = triangles.nearest(np.array([point], float), self.corners)
        system = np.vstack([self.corners[rows[0]].T, np.ones(3)])
        weights = np.linalg.lstsq(system, [*point, 1])[0]
        return tuple(colours_at(self.source, self.textures, rows, weights[None])[0].tolist())


@pytest.fixture
def read(tmp_path):
    return lambda content: Read(content.encode() if isinstance(content, str) else content, tmp_path)


@pytest.mark.parametrize(
    "faces",
    [
        "f 1 2 3 4",
        "f 1//1 2//1 3//1\r\nf 1//1 3//1 4//1",
        "f -4/-4/1 -3/-3/1 -2/-2/1 -1/-1/1  # a quad",
        "\t f\t1/1 2/2 \\\n 3/3 4/4 ",
        "f 1/1 2/2 3/3\ns off\nl 1 2\nf 1 3 4",
    ],
)
@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_faces_in_every_spelling(read, faces, encoding):
    mesh = read((SQUARE + "vn 0 0 1\n" + faces).encode(encoding))
    assert (len(mesh.corners), mesh.area) == (2, 1)


def test_a_file_reads_the_same_in_small_blocks(read, monkeypatch):
    text = "".join(SQUARE.replace(" 0\nv", f" {n}\nv", 4) + "f -4 -3 -2 -1\n" for n in range(40))
    whole = read(text).corners
    monkeypatch.setattr(obj, "_BLOCK_BYTES", 37)
    assert (read(text).corners == whole).all()
    assert whole[-1, :, 2].tolist() == [39] * 3


def test_concave_polygons_keep_their_area(read):
    arrow = "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nf 1 2 3 4\n"
    corner = "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n"
    assert (read(arrow).area, read(corner).area) == (4, 3)


@pytest.mark.parametrize(
    ("library", "reference", "image"),
    [
        ("Scan/my wall.MTL", "textures\\Stone Wall.PNG", "Scan/Textures/stone wall.png"),
        ("Scan/my wall.mtl", "-bm 1 -s 1 1 1 -clamp on C:\\Users\\a\\t.png", "elsewhere/t.png"),
        ("Scan/renamed.mtl", '"Br%C3%BCcke.png"', "Scan/Bru\u0308cke.png"),
        ("Scan/my wall.mtl", "../b/t.png", "b/t.png"),
    ],
)
def test_a_texture_is_found_however_it_is_named(read, library, reference, image):
    content = {
        "__MACOSX/Scan/._wall.obj": b"\0\5",
        "a/t.png" if image == "b/t.png" else "other.png": png(BLUE),
        "Scan/WALL.OBJ": f"mtllib my wall.mtl\nusemtl old stone\n{SQUARE}{FACE}",
        library: f"newmtl old stone\r\n\tKd 0 0 0\r\n\tmap_Kd {reference}\r\n",
        image: png(RED),
    }
    mesh = read(zipped(content))
    assert (mesh.colour_at(0.3, 0.4, 0), mesh.notes) == (RED, "")


def test_several_textures_of_which_one_is_missing_and_one_damaged(read):
    names = ["a", "b", "gone", "cut"]
    text = "".join(
        f"usemtl {name}\n" + SQUARE.replace(" 0\nv", f" {n}\nv", 4) + "f -4/1 -3/2 -2/3 -1/4\n"
        for n, name in enumerate(names)
    )
    content = {
        "m.obj": "mtllib m.mtl\n" + text,
        "m.mtl": "".join(f"newmtl {name}\nmap_Kd {name}.png\n" for name in names),
        "a.png": png(RED),
        "b.png": png(GREEN),
        "cut.png": png(RED, GREEN, BLUE, YELLOW)[:70],
    }
    mesh = read(zipped(content))
    assert [mesh.colour_at(0.3, 0.4, n) for n in range(4)] == [RED, GREEN, GREY, GREY]
    assert "gone.png is missing" in mesh.notes
    assert "cut.png is damaged" in mesh.notes


def test_without_its_library(read):
    content = wall_files()
    assert "wall.mtl is missing" in read(content["wall.obj"]).notes
    del content["wall.mtl"]
    mesh = read(zipped(content))
    assert (mesh.colour_at(1, 0, 1.5), mesh.colour_at(3, 0, 0.5), mesh.notes) == (RED, YELLOW, "")


def test_vertex_colours_and_decimal_commas(read):
    mesh = read("v 0 0 0 1 0 0\nv 1,5 0 0 1 0 0\nv 0 2 0 1 0 0\nf 1 2 3")
    assert (mesh.area, mesh.colour_at(0.2, 0.2, 0)) == (1.5, (255, 0, 0))


def test_a_glb_has_its_nodes_transforms_and_materials(read):
    file = Glb()
    file.add("nodes", children=[1, 2], translation=[2_600_000.25, 0, 0])
    plain = {**file.wall(), "material": file.add("materials")}
    plain["attributes"]["COLOR_0"] = file.array([[0, 255, 0, 255]] * 4, "u1", normalized=True)
    file.showing(file.wall(), scale=[2, 1, 1])
    mesh = read(file.showing(plain, rotation=[0, 0.5**0.5, 0, 0.5**0.5]))
    assert mesh.box == pytest.approx([2_600_000.25, 0, -4, 2_600_008.25, 2, 0], abs=1e-6)
    assert mesh.colour_at(2_600_001, 1.5, 0) == RED
    assert mesh.colour_at(2_600_007, 0.5, 0) == YELLOW
    assert mesh.colour_at(2_600_000.25, 1, -2) == (0, 255, 0)


def quantised_and_packed():
    """As gltfpack writes it."""
    file = Glb()

    def packed(rows, mode, component, kind, **more):
        data = meshopt.encode_gltf_buffer(rows, mode)
        stride = rows.nbytes // len(rows)
        view = file.view(data)
        stored = file.document["bufferViews"][view]
        packing = {**stored, "byteStride": stride, "count": len(rows), "mode": mode}
        stored |= {"buffer": 1, "extensions": {"EXT_meshopt_compression": packing}}
        stored |= {"byteStride": stride} if mode == "ATTRIBUTES" else {}
        place = {"bufferView": view, "count": len(rows)}
        return file.add("accessors", componentType=component, type=kind, **place, **more)

    points = np.array([[0, 0, 0, 0], [400, 0, 0, 0], [400, 200, 0, 0], [0, 200, 0, 0]], "<u2")
    uv = np.array([[0, 4095], [4095, 4095], [4095, 0], [0, 0]], "<u2")
    stretch = {"KHR_texture_transform": {"scale": [65535 / 4095] * 2}}
    primitive = {
        "attributes": {
            "POSITION": packed(points, "ATTRIBUTES", 5123, "VEC3"),
            "TEXCOORD_0": packed(uv, "ATTRIBUTES", 5123, "VEC2", normalized=True),
        },
        "indices": packed(np.array([0, 1, 2, 0, 2, 3], "<u2"), "TRIANGLES", 5123, "SCALAR"),
        "material": file.material(png(RED, GREEN, BLUE, YELLOW), extensions=stretch),
    }
    return file.showing(primitive, scale=[0.01] * 3)


def draco():
    file = Glb()
    primitive = file.wall()
    for accessor in file.document["accessors"]:
        del accessor["bufferView"]
    points = np.array([[0, 0, 0], [4, 0, 0], [4, 2, 0], [0, 2, 0]], float)
    uv = np.array([[0, 1], [1, 1], [1, 0], [0, 0]], float)
    data = DracoPy.encode(points, np.array([[0, 1, 2], [0, 2, 3]]), tex_coord=uv)
    ids = {a["num_components"]: a["unique_id"] for a in DracoPy.decode(data).attributes}
    packing = {
        "bufferView": file.view(data),
        "attributes": {"POSITION": ids[3], "TEXCOORD_0": ids[2]},
    }
    return file.showing({**primitive, "extensions": {"KHR_draco_mesh_compression": packing}})


def fan():
    primitive = (file := Glb()).wall()
    del primitive["indices"]
    return file.showing({**primitive, "mode": 6})


@pytest.mark.parametrize(
    "make", [glb_wall, quantised_and_packed, draco, fan, lambda: zipped({"a/b.GLB": glb_wall()})]
)
def test_the_same_wall_in_each_packing(read, make):
    mesh = read(make())
    assert mesh.box == pytest.approx([0, 0, 0, 4, 2, 0], abs=0.001)
    assert mesh.area == pytest.approx(8, abs=0.01)
    seen = [mesh.colour_at(x, y, 0) for y in (1.5, 0.5) for x in (1, 3)]
    assert seen == [RED, GREEN, BLUE, YELLOW]


def test_ktx2_says_what_to_do(read):
    primitive = (file := Glb()).wall()
    file.document["images"][0]["mimeType"] = "image/ktx2"
    assert "again with JPEG or PNG" in read(file.showing(primitive)).notes


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (declaring(60_000_003), "limit of 20 million triangles"),
        (declaring(3000), "GLB file is damaged"),
        (glb_wall()[:-40], "GLB file is damaged or cut short"),
        (b"glTF\1\0\0\0" + bytes(40), "glTF 1"),
        (SQUARE, "Add it as a scan"),
        (SQUARE + "f 1 2 9", "not in the file"),
        (SQUARE + "f 1 2 0", "not in the file"),
        (SQUARE + "v 1 2\n" + FACE, "OBJ file is damaged"),
        (SQUARE + "f 1 2 x", "OBJ file is damaged"),
        (SQUARE + "v 1 nan 1e400\nf 1 2 5", "not usable numbers"),
        (zipped({"a.obj": SQUARE, "b.glb": ""}), "2 meshes (a.obj, b.glb)"),
        (zipped({"a.fbx": "Kaydara"}), "Export it as GLB"),
        (wall()[:200] + b"x" + wall()[201:], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_bad_file_is_refused_by_its_cause(read, content, cause):
    with pytest.raises(BadInput, match=re.escape(cause)):
        read(content)


def test_quads_count_twice_and_textures_have_a_limit(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_IMAGE_PIXELS", 63 * 64)
    with pytest.raises(BadInput, match=r"wall\.png the textures pass the limit"):
        read(wall())
    monkeypatch.setattr(limits, "MAX_TRIANGLES", 1599)
    with pytest.raises(BadInput, match="million triangles"):
        read(wall())


@pytest.mark.parametrize("content", [glb_wall(), wall(squares=1)], ids=["glb", "zip"])
def test_a_scan_takes_its_colours_from_the_texture(tmp_path, content):
    (path := tmp_path / "scan").write_bytes(content)
    cloud = read_scan(path)
    x, _, z = (cloud.points + cloud.origin).T
    assert (cloud.colours[(x < 1.9) & (z > 1.1)] == RED).all()
    assert (cloud.colours[(x > 2.1) & (z < 0.9)] == YELLOW).all()
    assert ((x < 1.9) & (z > 1.1)).mean() == pytest.approx(1.9 * 0.9 / 8, abs=0.02)
