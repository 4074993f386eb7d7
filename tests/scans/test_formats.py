import io

import laspy
import numpy as np
import pytest

from inspections.messages import BadInput
from inspections.optional_libraries import E57_READER, LAZ_READER
from inspections.scans.formats import read_scan
from tests.support.files import shared
from tests.support.platforms import needs, skip_without
from tests.support.scans import ply_bytes

POINTS = np.array(
    [[2600000.125, 1200000.5, 500.25], [2600010.5, 1200003.75, 499], [2599990, 1199999.125, 512.5]]
)
COLOURS = np.array([[255, 0, 10], [0, 128, 20], [30, 40, 50]])
#: Counts as the files' own headers give them, and whether they have colours.
REAL = {
    "1.2-with-color.ptx": (1065, True),
    "1_4_w_evlr.las": (1000, False),
    "1_4_w_evlr.laz": (1000, False),
    "ColouredCubeFloat.e57": (7680, True),
    "autzen.pts": (10, True),
    "autzen_trim.laz": (110_000, True),
    "bunnyInt32.e57": (30_571, False),
    "cloudcompare_mesh_ascii.ply": (6_000_000, True),
    "diamond.xyz": (6, False),
    "diamond_color.obj": (40_000, True),
    "extrabytes.las": (1065, True),
    "simple.copc.laz": (1065, True),
    "simple.las": (1065, True),
    "simple.laz": (1065, True),
    "sphere_binary.ply": (2929, False),
    "test.pts": (19, True),
}


@pytest.fixture
def read(tmp_path):
    def reading(content):
        (tmp_path / "scan").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_scan(tmp_path / "scan")

    return reading


def test_every_public_file_is_listed():
    assert {path.name for path in shared("scans").iterdir()} == set(REAL)


@pytest.mark.parametrize("name", REAL)
def test_a_public_file(name):
    if library := {"laz": LAZ_READER, "e57": E57_READER}.get(name.rpartition(".")[2]):
        skip_without(library)
    cloud = read_scan(shared(f"scans/{name}"))
    assert (len(cloud.points), cloud.colours is not None) == REAL[name]
    if name in ("simple.laz", "1.2-with-color.ptx"):
        assert cloud.sample(2000)[0] == pytest.approx([637012.24, 849028.31, 431.66], abs=0.001)
        assert cloud.colours[0].tolist() == [68, 77, 88]


def lines(separator=" ", before="", between=(), order=(0, 1, 2)):
    rows = [
        [*place[list(order)].tolist(), *between, *colour]
        for place, colour in zip(POINTS, COLOURS, strict=True)
    ]
    return "".join(before + separator.join(map(str, row)) + "\n" for row in rows)


def las_bytes(compressed=False):
    header = laspy.LasHeader(point_format=2)
    header.offsets, header.scales = POINTS[0], np.full(3, 0.001)
    data = laspy.LasData(header)
    data.xyz, (data.red, data.green, data.blue) = POINTS, COLOURS.T * 257
    data.write(output := io.BytesIO(), do_compress=compressed)
    return output.getvalue()


_PLY = "ply\nformat ascii 1.0\nelement vertex 3\n" + "".join(
    f"property {kind} {name}\n"
    for kind, names in (("double", "xyz"), ("uchar", ("red", "green", "blue")))
    for name in names
)
SAVED = {
    "xyz": lines(),
    "commas": "//X,Y,Z,R,G,B\n" + lines(", "),
    "german": "Brücke Süd\n\n" + lines(";").replace(".", ",").replace("\n", "\r\n"),
    "north first": "Nr\tNorthing [m]\tEasting [m]\tHeight [m]\tR\tG\tB\n"
    + lines("\t", "P7\t", order=(1, 0, 2)),
    "N for the number": "N,X,Y,Z,R,G,B\n" + lines(",", "7,"),
    "utf-16": lines().replace("\n", "\r").encode("utf-16"),
    "pts": "1\n" + lines(between=[-900]).replace("\n", "\n2\n", 1),
    "obj": "# points\n" + lines(before="v "),
    "ascii ply": (_PLY + "end_header\n" + lines()).encode("utf-8-sig"),
    "ply": ply_bytes(POINTS, COLOURS),
    "las": las_bytes(),
}


@pytest.mark.parametrize("way", SAVED)
def test_however_it_was_saved(read, way):
    cloud = read(SAVED[way])
    assert cloud.sample(3) == pytest.approx(POINTS, abs=1e-4, rel=0)
    assert cloud.colours.tolist() == COLOURS.tolist()


@needs(LAZ_READER)
def test_laz_whole_and_cut_short(read):
    cloud = read(las_bytes(compressed=True))
    assert cloud.sample(3) == pytest.approx(POINTS, abs=1e-4, rel=0)
    assert cloud.colours.tolist() == COLOURS.tolist()
    with pytest.raises(BadInput, match="cut short"):
        read(las_bytes(compressed=True)[:-40])


def test_ptx_stations_are_put_in_their_places(read):
    turned = "0 1 0 0\n-1 0 0 0\n0 0 1 0\n100 200 5 1\n"
    station = "1\n2\n100 200 5\n0 1 0\n-1 0 0\n0 0 1\n" + turned + "0 0 0 0.5\n1 0 0 0.5 9 9 9\n"
    assert read(station * 2).sample(9).tolist() == [[100, 201, 5]] * 2


@needs(E57_READER)
def test_e57_stations_are_put_in_their_places(tmp_path):
    import pye57

    with pye57.E57(str(tmp_path / "a.e57"), mode="w") as file:
        local = {
            f"cartesian{axis}": np.array([value, 0.0])
            for axis, value in zip("XYZ", (1, 0, 0), strict=True)
        }
        file.write_scan_raw(
            local,
            rotation=np.array([0.5**0.5, 0, 0, 0.5**0.5]),
            translation=np.array([100.0, 200, 5]),
        )
    assert read_scan(tmp_path / "a.e57").sample(9) == pytest.approx(
        np.array([[100, 201, 5], [100, 200, 5]])
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (ply_bytes(POINTS)[:-1], "cut short"),
        (las_bytes()[:-26], "cut short"),
        pytest.param(b"ASTM-E57" + bytes(100), "cut short", marks=needs(E57_READER)),
        ("4\n" + lines(), "cut short"),
        (lines()[:-22], "Line 3 is cut short"),
        (
            _PLY
            + "element face 2\nproperty list uchar int vertex_indices\nend_header\n"
            + lines()
            + "3 0 1 2\n",
            "cut short",
        ),
        (_PLY.replace("vertex 3", "vertex 100000001") + "end_header\n", "100 million"),
        (ply_bytes(POINTS * np.nan), "no points"),
        ("x;y;z\n2 600 000,125;1 200 000,5;500,25\n", "Line 2 does not fit the header"),
        ("x,y,z,i\nn/a,2,3,4\n", "Line 2 does not fit the header"),
        (b"\xff\xd8\xff\0", "no LAS"),
        ("Dear colleague", "no LAS"),
    ],
    ids=range(13),
)
def test_bad_files(read, content, cause):
    with pytest.raises(BadInput, match=cause):
        read(content)
