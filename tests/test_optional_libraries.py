"""Without the libraries that some platforms lack, the main job works and the rest says why not."""

import io

import laspy
import pytest
from packaging.requirements import Requirement
from PIL import Image

from inspections.imaging import colour
from inspections.optional_libraries import HEIC_READER, LIBRARIES, MESHER
from tests.support.files import GIRDER, ROOT, image_bytes
from tests.support.platforms import WITHOUT_LIBRARIES
from tests.support.server import Site

PART_BYTES = 2**18


def laz_start():
    laspy.LasData(laspy.LasHeader(point_format=2)).write(output := io.BytesIO())
    content = bytearray(output.getvalue())
    content[104] |= 0x80
    return bytes(content)


#: By library: the upload's purpose, and how such a file starts.
UNREADABLE = {
    "pye57": ("scan", b"ASTM-E57"),
    "lazrs": ("scan", laz_start()),
    "pi-heif": ("photo", b"\0\0\0\x18ftypheic"),
    "opencv-python-headless": ("video", b"\0\0\0\x18ftypmp42"),
}


@pytest.fixture(scope="module")
def bare_site(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("bare"), **WITHOUT_LIBRARIES).serving("--demo") as site:
        yield site


@pytest.fixture(scope="module")
def engineer(bare_site):
    return bare_site.person("engineer", "engineer", "--organisation", "Roads")


@pytest.fixture(scope="module")
def draft(engineer, bridge_file):
    return engineer.inspection(bridge_file)["id"]


def assert_names(response, package):
    assert response.status_code == 400, response.text
    assert f"the library {package}, which this installation lacks" in response.text


def test_the_main_job(bare_site, engineer, bridge_file, tmp_path):
    assert list(bare_site.greeting["demo"]) == ["viewer", "inspector", "engineer", "owner", "admin"]
    owner = bare_site.person("owner", "owner", "--organisation", "Roads")
    inspection = engineer.inspection(bridge_file)["id"]
    finding = engineer.post("findings/", inspection=inspection, type="1303", element=GIRDER)["id"]
    (tmp_path / "spall.jpg").write_bytes(image_bytes("red"))
    photo = engineer.upload(f"findings/{finding}/photos/", tmp_path / "spall.jpg")
    preview = engineer.send("GET", f"photos/{photo['id']}/preview/").content
    assert Image.open(io.BytesIO(preview)).getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=3)

    path = f"inspections/{inspection}/"
    engineer.post(f"{path}ratings/", level="structure", value=3)
    owner.post(f"{path}approve/", seq=engineer.post(f"{path}submit/")["seq"])
    approved = owner.get(path)
    assert (approved["status"], approved["rating"]) == ("approved", 3)
    assert owner.send("GET", f"{path}report.pdf").content.startswith(b"%PDF")


def test_a_phones_wide_colours_are_still_converted(engineer, draft, tmp_path):
    profile = colour.profile_of({"nclx_profile": {"color_primaries": 12}}, None)
    (tmp_path / "p3.png").write_bytes(image_bytes((200, 80, 60), format="PNG", icc_profile=profile))
    finding = engineer.post("findings/", inspection=draft, type="1303")["id"]
    photo = engineer.upload(f"findings/{finding}/photos/", tmp_path / "p3.png")
    preview = engineer.send("GET", f"photos/{photo['id']}/preview/").content
    assert Image.open(io.BytesIO(preview)).getpixel((5, 5)) == pytest.approx((216, 70, 51), abs=3)


@pytest.mark.parametrize("package", UNREADABLE)
def test_a_file_is_refused_with_the_librarys_name(engineer, draft, package):
    purpose, start = UNREADABLE[package]
    content = start.ljust(PART_BYTES, b"\0")
    finding = engineer.post("findings/", inspection=draft, type="1303")["id"]
    path = f"inspections/{draft}/scans/" if purpose == "scan" else f"findings/{finding}/photos/"
    assert_names(engineer.send("POST", path, files={"file": ("file", content)}), package)

    upload = engineer.post("uploads/", purpose=purpose, name="file", size=100 * PART_BYTES)["id"]
    headers = {"Content-Type": "application/offset+octet-stream", "Upload-Offset": "0"}
    first_part = engineer.send("PATCH", f"uploads/{upload}/", content=content, headers=headers)
    assert_names(first_part, package)


def test_only_what_needs_the_mesher_is_refused(engineer, draft):
    problem = {"loads": [{"kind": "line", "value": 20}], "material": {"modulus_gpa": 30}}
    asked = {"inspection": draft, "element": GIRDER, "problem": problem}
    assert_names(engineer.send("POST", "analyses/", json=asked), MESHER.package)
    hand_over = f"inspections/{draft}/hand-over/?element={GIRDER}&kind="
    for kind in ("step", "inp", "vtu"):
        assert_names(engineer.send("GET", hand_over + kind), MESHER.package)
    assert engineer.send("GET", hand_over + "stl").content.startswith(b"solid")


def test_the_commands_name_the_library(bare_site, bridge_file, tmp_path):
    loads = ["--support=simple", "--line-load=20", "--modulus=30"]
    commands = {MESHER.package: ["analyse", bridge_file, "--element", GIRDER, *loads]}
    for package in ("pye57", "lazrs"):
        (tmp_path / package).write_bytes(UNREADABLE[package][1])
        commands[package] = ["compare-scan", bridge_file, tmp_path / package]
    for package, command in commands.items():
        done = bare_site.run(*command)
        assert (done.returncode, done.stderr.count("\n")) == (2, 1), done.stderr
        assert f"the library {package}," in done.stderr


def test_each_requirement_that_some_platform_lacks_is_known():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    bare = [line.partition("#")[0] for line in lines]
    partial = {Requirement(line).name for line in bare if ";" in line}
    assert HEIC_READER.package in partial
    assert partial <= {library.package for library in LIBRARIES}
