"""Zips as photogrammetry programs and download sites make them."""

import pytest

from inspections.meshes import files
from inspections.meshes.reading import read_mesh
from inspections.messages import BadInput
from inspections.scans.formats import read_scan
from tests.support.meshes import Glb, glb_wall, wall, wall_files, zipped


@pytest.mark.parametrize("beside", [{"wall.glb": glb_wall()}, {"site_offset.xyz": b"2e6 1e6 400"}])
def test_what_comes_beside_an_obj_is_no_second_mesh_or_scan(tmp_path, beside):
    (path := tmp_path / "a.zip").write_bytes(zipped(wall_files(squares=1) | beside))
    assert files.check(path) == "OBJ"
    assert len(read_mesh(path, tmp_path).faces) == 4
    assert read_scan(path, tmp_path)


def test_a_zip_within_a_zip_is_named(tmp_path):
    (path := tmp_path / "a.zip").write_bytes(zipped({"source/wall.zip": wall(squares=1)}))
    assert files.is_mesh(path)
    with pytest.raises(BadInput, match=r"source/wall\.zip"):
        files.check(path)


def test_a_glb_of_points_is_not_sent_on_to_the_scans_which_refuse_it(tmp_path):
    (path := tmp_path / "a.glb").write_bytes((file := Glb()).showing({**file.wall(), "mode": 0}))
    with pytest.raises(BadInput, match="must be meshed first"):
        read_mesh(path, tmp_path)
