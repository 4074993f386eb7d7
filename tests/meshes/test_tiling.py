"""The tree of tiles: whole at the finest level, without cracks, and in true colours at each."""

import gzip
import io
import json
import struct

import numpy as np
import pytest
from PIL import Image

from inspections.geometry import triangles
from inspections.geometry.glb_reading import read_tile
from inspections.meshes import sample, simplifying, tiling
from inspections.meshes.child import prepare
from inspections.optional_libraries import Library
from tests.support.files import shared
from tests.support.meshes import (
    BLUE,
    GREEN,
    RED,
    YELLOW,
    sheet,
    tinted_wall,
    wall,
    wall_files,
    zipped,
)


class Tiled:
    def __init__(self, content, folder, **frame):
        (folder / "upload").write_bytes(content)
        request = {"limit_bytes": 2**30, "revisable": {}, "element": "e", "name": "n"}
        prepare({**request, "original": folder / "upload", "frame": frame}, folder, self._take)
        self.folder = folder
        data = gzip.decompress((folder / self.report["root"]["checksum"]).read_bytes())
        document = json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])
        self.root = document["scenes"][0]["extras"]["mesh"]["tree"] | self.report["root"]

    def _take(self, record):
        self.report = record.get("report")

    def read(self, tile):
        return read_tile(gzip.decompress((self.folder / tile["checksum"]).read_bytes()))

    def level(self, depth, tile=None):
        tile = tile or self.root
        if not depth or not tile["children"]:
            return [tile]
        return [found for child in tile["children"] for found in self.level(depth - 1, child)]

    def corners(self, tiles):
        return np.concatenate([self.read(tile).corners for tile in tiles])

    def samples(self, tile):
        """Points on it, near the faces' edges too, with the colours that it shows there."""
        content = self.read(tile)
        weights = np.random.default_rng(0).dirichlet([0.6] * 3, (len(content.corners), 4))
        points, uv, colours = (
            (weights @ values).reshape(-1, values.shape[2]) for values in content[:3]
        )
        if content.image is None:
            return points, colours * 255
        image = np.asarray(Image.open(io.BytesIO(content.image)))
        x, y = (uv * image.shape[1::-1]).astype(int).T
        return points, image[y, x] * colours


@pytest.fixture
def small_tiles(monkeypatch):
    monkeypatch.setattr(tiling, "LEAF_TRIANGLES", 600)
    monkeypatch.setattr(tiling, "_TRIANGLES", 300)


def edges_of(corners):
    """Each edge, from one point to the next."""
    return set(map(tuple, np.dstack([corners, corners[:, [1, 2, 0]]]).reshape(-1, 6).tolist()))


@pytest.mark.parametrize("has_library", [True, False])
def test_any_mix_of_levels_is_whole_and_in_its_own_colours(
    tmp_path, small_tiles, monkeypatch, has_library
):
    if not has_library:
        monkeypatch.setattr(simplifying, "SIMPLIFIER", Library("absent", "absent", ""))
    monkeypatch.setattr(sample, "colours", lambda points: 128 + 100 * np.sin(points))
    sample.write_arch(tmp_path / "arch.zip", texels_per_square=6)
    mesh = Tiled((tmp_path / "arch.zip").read_bytes(), tmp_path)
    finest, middle = mesh.level(9), mesh.level(1)
    assert len(finest) > len(middle) > 1
    assert len(mesh.corners(finest)) == mesh.report["mesh"]["triangles"] == 8192
    assert len(mesh.corners([mesh.root])) < 600
    fine = [edges_of(mesh.corners(mesh.level(9, tile))) for tile in middle]
    for tile, own in zip(middle, fine, strict=True):
        others = {edge[3:] + edge[:3] for edges in fine if edges is not own for edge in edges}
        assert set() < (own & others) <= edges_of(mesh.corners([tile]))
    for tile in (mesh.root, middle[0], finest[0]):
        points, colours = mesh.samples(tile)
        misses = abs(colours - sample.colours(points)).max(axis=1)
        # Colours change by 100 in a metre, and the tile is only so near to the surface.
        assert np.quantile(misses, 0.98) < 12 + 100 * tile["error_m"]
    gaps = triangles.nearest(mesh.corners(finest)[::40, 0], mesh.corners([mesh.root]))[0]
    assert np.quantile(gaps, 0.95) <= mesh.root["error_m"] < (0.3 if has_library else 1.5)


def test_ground_under_a_deck_keeps_its_own_colour(tmp_path, small_tiles):
    """Both face up, and a ramp joins them."""
    turn, radius = np.meshgrid(np.linspace(0, 4 * np.pi, 120), np.linspace(5, 3, 9))
    spiral = np.stack([radius * np.cos(turn), radius * np.sin(turn), turn / 5], axis=-1)
    mesh = Tiled(zipped({**wall_files(), "wall.obj": sheet(spiral)}), tmp_path, up="z")
    points, colours = mesh.samples(mesh.root)
    outer = np.hypot(*points.T[:2]) > 4.3
    for level, colour in ((points[:, 2] < 1.1, BLUE), (points[:, 2] > 1.4, YELLOW)):
        assert np.quantile(abs(colours[outer & level] - colour).max(axis=1), 0.99) < 40


def test_map_coordinates_keep_their_millimetres(tmp_path):
    at = (2_600_000.123, 1_200_000.456, 500.789)
    mesh = Tiled(wall(at=at), tmp_path)
    box = triangles.box_of(mesh.corners([mesh.root]))
    assert box == pytest.approx(np.add(at, [[0, 0, 0], [4, 0, 2]]), abs=0.0002)
    points, colours = mesh.samples(mesh.root)
    x, _, z = (points - at).T
    assert abs(colours[(x < 1.5) & (z > 1.3)] - RED).max() < 12
    assert abs(colours[(x > 2.5) & (z > 1.3)] - GREEN).max() < 12


def test_vertex_colours_show_at_each_level(tmp_path, small_tiles):
    mesh = Tiled(tinted_wall(), tmp_path)
    for depth in (0, 9):
        points, colours = map(np.vstack, zip(*map(mesh.samples, mesh.level(depth)), strict=True))
        assert abs(colours[points[:, 0] < 1.6] - RED).max() < 12
        assert abs(colours[points[:, 0] > 2.3] - GREEN).max() < 12


def test_a_mesh_without_colours_is_left_to_be_shaded(tmp_path, small_tiles):
    mesh = Tiled(wall_files()["wall.obj"], tmp_path)
    assert [mesh.read(tile) for tile in (mesh.root, *mesh.level(9))] == [None] * 4


def test_a_texture_that_repeats_a_thousand_times_stays_small(tmp_path):
    text = "mtllib wall.mtl\nv 0 0 0\nv 9 0 0\nv 0 9 0\nvt 0 0\nvt 900 0\nvt 0 900\nf 1/1 2/2 3/3"
    mesh = Tiled(zipped({**wall_files(), "wall.obj": text}), tmp_path)
    assert max(Image.open(io.BytesIO(mesh.read(mesh.root).image)).size) <= 4096


def test_the_scanned_building_stands_upright_in_a_small_first_view(tmp_path):
    folder = shared("meshes/scanned-building")
    mesh = Tiled(zipped({path.name: path.read_bytes() for path in folder.iterdir()}), tmp_path)
    assert (mesh.report["mesh"]["up"], mesh.report["warnings"]) == ("y", [])
    assert mesh.root["bounds"][2::3] == pytest.approx([-1.874, 13.464], abs=0.001)
    assert mesh.root["size"] < 500_000
    assert len(mesh.corners(mesh.level(9))) == 49_924
