import json
import shutil
import subprocess
import sys

from tests.support.files import GIRDER
from tests.support.server import Site


def test_a_batch_is_converted_without_a_database(tmp_path, bridge_file):
    (tmp_path / "other").mkdir()
    namesake = shutil.copy(bridge_file, tmp_path / "other")
    results = Site(tmp_path).dim("convert", bridge_file, namesake, "--out", "out")
    assert [result["glb"] for result in results] == ["out/bridge.glb", "out/bridge-2.glb"]
    assert (tmp_path / "out" / "bridge-2.glb").read_bytes().startswith(b"glTF")
    girder = results[0]["elements"][0]
    assert [girder[key] for key in ("global_id", "class", "name", "bounds")] == [
        GIRDER,
        "IfcBeam",
        "Girder",
        [0, 0, 3, 10, 1, 4],
    ]
    assert (results[0]["skipped"], results[0]["warnings"]) == ([], [])
    assert not (tmp_path / "data").exists()


def test_a_bad_file_gets_one_line_and_does_not_stop_the_others(tmp_path, bridge_file):
    (tmp_path / "cut.ifc").write_bytes(bridge_file.read_bytes()[:500])
    done = Site(tmp_path).run(
        "convert", "cut.ifc", bridge_file, "absent.ifc", "--out", "out", "--json"
    )
    assert done.returncode == 2
    assert [result["file"] for result in json.loads(done.stdout)] == [str(bridge_file)]
    first, second = done.stderr.splitlines()
    assert first.startswith("cut.ifc: The IFC file is cut short")
    assert second.startswith("absent.ifc: No such file")


def test_a_plain_conversion_loads_neither_django_nor_chardet(tmp_path, bridge_file):
    program = (
        "import sys; from dim_site.cli import main; main();"
        "assert not {'django', 'chardet'} & set(sys.modules)"
    )
    command = [sys.executable, "-c", program, "convert", bridge_file, "--out", tmp_path]
    assert "elements: " in subprocess.check_output(command, text=True)


def test_djangos_options_and_complaints_still_apply(tmp_path, bridge_file):
    site, arguments = Site(tmp_path), ["convert", bridge_file, "--out"]
    assert site.dim(*arguments, "out", "--no-color") == site.dim(*arguments, "out")
    done = site.run(*arguments, bridge_file)
    assert (done.returncode, done.stderr.startswith("Cannot write to")) == (2, True)
