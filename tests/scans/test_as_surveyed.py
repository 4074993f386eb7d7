"""Scans as surveyors deliver them give the same spall, or a message that names the fault."""

import io
import zipfile

import laspy
import numpy as np
import pyproj
import pytest
import trimesh
from manifold3d import Manifold

from inspections.damage.solids import soup_of
from inspections.geometry.meshes import Body, Part, Shape, with_bounds
from inspections.ifc.georeference import Georeference, read_georeference
from inspections.ifc.step import TEXT_NAME, StepFile
from inspections.messages import BadInput
from inspections.optional_libraries import E57_READER
from inspections.scans import UNITS
from inspections.scans.cloud import Cloud
from inspections.scans.comparing import Wishes, compare
from inspections.scans.formats import archives, read_scan
from inspections.scans.registration import moved
from inspections.scans.surface import Surface
from tests.support import ifc as ifc_text
from tests.support.georeference import ON_MAP, ORIGIN, conversion
from tests.support.platforms import needs
from tests.support.scans import ply_bytes
from tests.support.shapes import box

WALL = box((0, 0, 0), (2, 0.6, 1))
SPALL_M3 = 2 / 3 * np.pi * 0.2 * 0.15 * 0.05
CORNERS = np.array([[0, 0, 0], [2, 0, 1], [2, 0.6, 0], [0, 0.6, 1]], float)
MIXED = np.array([UNITS["US ft"], UNITS["US ft"], 1])


def wall_mesh():
    soup = soup_of(WALL - Manifold.sphere(1, 64).scale((0.2, 0.05, 0.15)).translate((0.8, 0, 0.5)))
    return trimesh.Trimesh(soup.vertices, soup.faces, process=False)


LOCAL = trimesh.sample.sample_surface(wall_mesh(), 22_000, seed=1)[0]
SURVEYED = moved(LOCAL, ON_MAP)


@pytest.fixture(scope="module")
def wall():
    soup = soup_of(WALL)
    part = Part(Shape(soup.vertices, soup.faces), np.eye(4), (1, 1, 1, 1))
    return Surface(with_bounds([Body(1, "wall", "IfcWall", "", [part])]))


@pytest.fixture
def read(tmp_path):
    def reading(content):
        (tmp_path / "scan").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_scan(tmp_path / "scan")

    return reading


@pytest.fixture
def converted_place(tmp_path):
    def reading(ifc):
        (tmp_path / TEXT_NAME).write_text(str(ifc), "utf-8")
        with StepFile(tmp_path) as file:
            return read_georeference(file)

    return reading


def note_on_the_spall(found):
    """Check that the one spall is found, and return the fit's message."""
    (spall,) = found.hollows
    assert spall.volume_m3 == pytest.approx(SPALL_M3, rel=0.06)
    assert spall.centre == pytest.approx([0.8, 0.019, 0.5], abs=0.01)
    return found.fit.message and found.fit.message.text()


def las_bytes(points, crs=None, keys=None, step=0.001):
    header = laspy.LasHeader(point_format=6 if crs else 0, version="1.4" if crs else "1.2")
    header.offsets, header.scales = points[0].round(), np.full(3, step)
    if crs:
        header.add_crs(pyproj.CRS(crs))
    if keys:
        words = [1, 1, 0, len(keys), *(n for key, code in keys.items() for n in (key, 0, 1, code))]
        header.vlrs.append(laspy.VLR("LASF_Projection", 34735, "", np.uint16(words).tobytes()))
    data = laspy.LasData(header)
    data.xyz = points
    data.write(output := io.BytesIO())
    return output.getvalue()


def text_of(points, form="{1:.3f} {2:.3f} {3:.3f}"):
    return "".join(form.format(n, *point) + "\n" for n, point in enumerate(points, 1))


@pytest.mark.parametrize(
    ("content", "ratio"),
    [
        (las_bytes(CORNERS, "EPSG:2285+5703"), 1 / 0.3048),
        (las_bytes(CORNERS, "EPSG:32148+6360"), 0.3048),
        (las_bytes(CORNERS, "EPSG:2285"), 1),
        (las_bytes(CORNERS, keys={3072: 2285, 4099: 9001}), 1 / 0.3048),
        (las_bytes(CORNERS, keys={3076: 9001, 4096: 6360}), 0.3048),
        ("Easting (US ft),Northing (US ft),Elevation (m)\n1,2,3\n", 1 / 0.3048),
        ("X [m] Y [m] Z [m]\n1 2 3\n", 1),
    ],
    ids=range(7),
)
def test_a_file_says_that_its_heights_have_another_unit(read, content, ratio):
    assert read(content).height_ratio == pytest.approx(ratio, rel=1e-5)


@pytest.mark.parametrize("by_pairs", [False, True])
@pytest.mark.parametrize("crs", ["EPSG:2285+5703", None])
def test_feet_in_plan_and_metres_in_height(read, wall, crs, by_pairs):
    pairs = np.hstack([moved(CORNERS, ON_MAP) / MIXED, CORNERS]).tolist() if by_pairs else []
    found = compare(read(las_bytes(SURVEYED / MIXED, crs)), wall, Wishes(pairs), [ON_MAP])
    note = note_on_the_spall(found)
    assert note is None if crs else "heights" in note
    assert moved(SURVEYED / MIXED, found.fit.transform) == pytest.approx(LOCAL, abs=0.002)
    assert found.fit.scale == pytest.approx(0.3048, rel=1e-5)


def test_numbered_points_with_north_before_east(read, wall):
    cloud = read(text_of(SURVEYED, "{0},{2:.3f},{1:.3f},{3:.3f},WALL"))
    assert "north before east" in note_on_the_spall(compare(cloud, wall, Wishes(), [ON_MAP]))


@pytest.mark.parametrize(
    "form",
    [
        "{0},{1:.3f},{2:.3f},{3:.3f}",
        "{0}07 {1:.3f} {2:.3f} {3:.3f} 12",
        "{0}.0,{1:.3f},{2:.3f},{3:.3f}",
        'Pier {0},{1:.3f},{2:.3f},{3:.3f},"north; 2 m, wet"',
        "Pier {0}\t{1:.3f}\t{2:.3f}\t{3:.3f}\t",
        '{0},{1:.3f},{2:.3f},{3:.3f},"an open quote',
        "P{0};{1:.3f};{2:.3f};{3:.3f}",
        "{1:.3f} {2:.3f} {3:.3f} {0}",
    ],
)
def test_a_points_number_is_no_coordinate(read, form):
    assert read(text_of(SURVEYED[:30], form)).sample(30) == pytest.approx(
        SURVEYED[:30], abs=0.001, rel=0
    )


def test_a_column_of_remarks_may_be_empty_or_wordy(read):
    cloud = read("No,Code,E,N,H,Remark\n1,,10.5,20.5,3,\n2,top of 2 piers,11.5,21.5,4,is wet\n")
    assert cloud.sample(2).tolist() == [[10.5, 20.5, 3], [11.5, 21.5, 4]]


@pytest.mark.parametrize("cell", ["", "n/a", "#DIV/0!", '"512,340.886"', "512 340.886"])
def test_a_faulty_cell_does_not_shift_the_columns(read, cell):
    with pytest.raises(BadInput, match="Line 1 is cut short, or is no point"):
        read(f"99,{cell},5403210.5,250.9\n" + text_of(SURVEYED[:9], "{0},{1:.3f},{2:.3f},{3:.3f}"))


def test_whole_coordinates_are_no_point_numbers(read):
    in_mm = (1000 * LOCAL[:30]).round()
    assert read(text_of(in_mm, "{1:.0f} {2:.0f} {3:.0f} 0.5")).sample(30) == pytest.approx(in_mm)
    assert read(text_of(in_mm, "{0} {1:.0f} {2:.0f} {3:.0f}")).sample(30) == pytest.approx(in_mm)
    raster = read(text_of(LOCAL[:30], "{0} 7.5 {3:.3f} 0.5"))
    assert raster.sample(30)[:, 0].tolist() == list(range(1, 31))


def test_a_scan_proves_a_unit_that_the_model_alone_does_not_betray(converted_place, wall):
    place = converted_place(conversion(ifc_text.IfcText(), origin=np.divide(ORIGIN, 0.3048)))
    assert place.faults == []
    found = compare(Cloud.of([(SURVEYED, None)]), wall, Wishes(), place)
    assert "map coordinates were read in ft" in note_on_the_spall(found)


def test_a_scan_that_is_nowhere_near_is_told_the_models_fault(converted_place, wall):
    cloud = Cloud.of([(SURVEYED, None)])
    with pytest.raises(BadInput, match=r"nowhere near.*gives no place on the map"):
        compare(cloud, wall, Wishes(), Georeference())
    place = converted_place(conversion(ifc_text.IfcText(), origin=(1e15, 1e15, 0)))
    with pytest.raises(BadInput, match=r"nowhere near.*fit no map"):
        compare(cloud, wall, Wishes(), place)


def coarse_mesh():
    mesh = wall_mesh()
    mesh.vertices = moved(mesh.vertices, ON_MAP)
    return mesh.export(file_type="ply")


COARSE = SURVEYED[:3000].astype(np.float32).astype(float)


@pytest.mark.parametrize(
    "content",
    [ply_bytes(COARSE), text_of(COARSE), las_bytes(COARSE), coarse_mesh()],
    ids=["PLY", "text", "LAS", "mesh"],
)
def test_single_precision_on_the_map_is_noticed_in_any_format(read, content):
    assert read(content).step == 0.5


def test_coarse_coordinates_are_blamed_and_yield_no_damage(read, wall):
    found = compare(read(ply_bytes(COARSE)), wall, Wishes(), [ON_MAP])
    assert (found.fit.verdict, found.hollows) == ("poor", [])
    assert "32-bit coordinates have steps of 0.5 m" in found.fit.message.text()
    rounded = read(text_of(SURVEYED[:3000], "{1:.0f} {2:.1f} {3:.1f}"))
    assert (
        "rounded to steps of 1 m" in compare(rounded, wall, Wishes(), [ON_MAP]).fit.message.text()
    )
    assert read(ply_bytes(SURVEYED)).step == 0
    assert read(ply_bytes(LOCAL.astype(np.float32))).step < 1e-6


@needs(E57_READER)
@pytest.mark.parametrize(
    ("pose", "expected"),
    [
        (
            {
                "rotation": {"x": 0, "y": 0, "z": 1, "w": 1},
                "translation": {"z": 5, "y": 20, "x": 10},
            },
            [10, 21, 5],
        ),
        ({"rotation": {"w": 1, "x": 0, "y": 0, "z": 1}}, [0, 1, 0]),
        ({"translation": {"x": 10, "y": 20, "z": 5}}, [11, 20, 5]),
    ],
)
def test_the_numbers_of_an_e57_pose_go_by_name(tmp_path, pose, expected):
    import pye57
    from pye57 import libe57

    with pye57.E57(str(tmp_path / "a.e57"), mode="w") as file:
        image = file.image_file

        def structure(children):
            node = libe57.StructureNode(image)
            for name, child in children.items():
                is_number = not isinstance(child, dict)
                node.set(name, libe57.FloatNode(image, child) if is_number else structure(child))
            return node

        point = {"cartesianX": 1.0, "cartesianY": 0.0, "cartesianZ": 0.0}
        station = structure({"pose": pose})
        codecs = libe57.VectorNode(image, True)
        points = libe57.CompressedVectorNode(image, structure(point), codecs)
        station.set("points", points)
        file.data3d.append(station)
        arrays, buffers = (
            [np.array([value]) for value in point.values()],
            libe57.VectorSourceDestBuffer(),
        )
        for name, array in zip(point, arrays, strict=True):
            buffers.append(libe57.SourceDestBuffer(image, name, array, 1, True, True))
        writer = points.writer(buffers)
        writer.write(1)
        writer.close()
    assert read_scan(tmp_path / "a.e57").sample(1)[0] == pytest.approx(expected, abs=1e-6)


def test_a_ptx_pose_may_be_written_by_rows(read):
    pose = "0 -1 0 100\n1 0 0 200\n0 0 1 5\n0 0 0 1\n"
    station = "1\n1\n100 200 5\n0 1 0\n-1 0 0\n0 0 1\n" + pose + "1 0 0 0.5\n"
    assert read(station).sample(1).tolist() == [[100, 201, 5]]


def zipped(**members):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return output.getvalue()


def test_a_glb_has_y_up_and_a_zip_holds_one_scan(read):
    mesh = trimesh.creation.box(bounds=[[0, 0, -0.6], [2, 1, 0]])
    obj = trimesh.creation.box(bounds=[[0, 0, 0], [2, 0.6, 1]]).export(file_type="obj")
    archive = zipped(**{"a/Wall.OBJ": obj, "a/wall.mtl": "", "read.txt": "", "._Wall.OBJ": ""})
    for content in (mesh.export(file_type="glb"), archive):
        points = read(content).sample(10_000)
        assert [*points.min(axis=0), *points.max(axis=0)] == pytest.approx(
            [0, 0, 0, 2, 0.6, 1], abs=1e-6
        )


def test_a_bad_zip_is_refused_by_its_cause(read, monkeypatch):
    one = zipped(**{"a.xyz": "1 2 3\n" * 50})
    for content, cause in [
        (zipped(**{"a.jpg": ""}), "holds no scan"),
        (zipped(**{"a.las": "", "b.las": ""}), "2 scans .a.las, b.las."),
        (zipped(**{"a.xyz": one}), "no LAS"),
        (one[:-30], "cut short"),
    ]:
        with pytest.raises(BadInput, match=cause):
            read(content)
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(BadInput, match="larger than the limit"):
        read(one)
