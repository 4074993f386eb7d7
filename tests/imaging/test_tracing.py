"""Tracing, on cracks of known path and width and on real ones."""

import zipfile

import numpy as np
import pytest
from scipy.spatial import KDTree

from inspections.imaging import tiles
from inspections.imaging.tracing import trace
from inspections.messages import BadInput
from tests.support import scenes
from tests.support.files import shared

PATH = scenes.winding((60, 120), (640, 380), 35)


@pytest.fixture
def pyramid(tmp_path):
    def tiled(content):
        (tmp_path / "photo").write_bytes(content)
        tiles.write_pyramid(tmp_path / "photo", tmp_path / "tiles.zip")
        return tiles.Pyramid(zipfile.ZipFile(tmp_path / "tiles.zip"))

    return tiled


def photo(path, width, size=(700, 500), **options):
    pixels = np.meshgrid(*(np.arange(side) + 0.5 for side in size))
    return scenes.jpeg(scenes.cracked(path, width, **options)(*pixels))


def assert_follows(found, path, within_px):
    assert KDTree(path).query(found.points)[0].max() < within_px
    assert scenes.length_of(found.points) == pytest.approx(scenes.length_of(path), rel=0.01)


@pytest.mark.parametrize("width", [4, 7, 20])
def test_an_open_crack_gives_its_path_and_width(pyramid, width):
    found = trace(pyramid(photo(PATH, width)), PATH[[0, -1]])
    assert_follows(found, PATH, 1.5)
    assert found.seen == "open"
    assert np.percentile(found.widths_px, [50, 95]) == pytest.approx(width, rel=0.07)


@pytest.mark.parametrize(("width", "blur"), [(0.6, 0.7), (2, 0.7), (1, 2), (3, 2)])
def test_a_hairline_or_a_blurred_crack_gets_only_an_upper_bound(pyramid, width, blur):
    found = trace(pyramid(photo(PATH, width, blur=blur)), PATH[[0, -1]])
    assert_follows(found, PATH, 1.5)
    assert found.seen == "fine"
    assert np.median(found.widths_px) > width


@pytest.mark.parametrize("greatest", [6, 18])
def test_a_hairline_that_opens_gives_its_widest_stretch(pyramid, greatest):
    widths = np.interp(range(len(PATH)), [2200, 2600, 3400, 3800], [1, greatest, greatest, 1])
    found = trace(pyramid(photo(PATH, widths)), PATH[[0, -1]])
    assert found.seen == "partly"
    assert np.percentile(found.widths_px, 95) == pytest.approx(greatest, rel=0.07)


def test_a_long_crack_is_found_coarsely_and_measured_finely(pyramid):
    path = scenes.winding((100, 300), (2900, 1000), 120)
    found = trace(pyramid(photo(path, 4, (3000, 1300))), path[[0, -1]])
    assert_follows(found, path, 1.5)
    assert np.median(found.widths_px) == pytest.approx(4, rel=0.07)


def test_a_further_point_chooses_between_two_branches(pyramid):
    straight = np.linspace(PATH[0], PATH[-1], 6000)
    bow = straight + np.sin(np.linspace(0, np.pi, 6000))[:, None] * (-40, 120)
    tiled = pyramid(photo(np.vstack([straight, bow]), 4))
    assert_follows(trace(tiled, bow[[0, -1]]), straight, 3)
    assert_follows(trace(tiled, bow[[0, 3000, -1]]), bow, 4)


def test_sound_concrete_has_no_crack(pyramid):
    tiled = pyramid(photo(PATH, 0))
    assert trace(tiled, PATH[[0, -1]]).seen == "faint"
    assert trace(tiled, np.array([(0, 0), (700, 0), (700, 500)])).seen == "faint"
    with pytest.raises(BadInput, match="too close"):
        trace(tiled, np.array([(5, 5), (8, 5)]))


# The ends and the point between are model-labelled.
@pytest.mark.parametrize(
    ("name", "start", "end", "between", "seen"),
    [
        ("mdmcs_10488", (355, 5), (560, 705), (395, 308), "open"),
        ("mdmcs_10255", (65, 245), (890, 490), (318, 247), "open"),
        ("mdmcs_10182", (125, 335), (365, 440), (222, 392), "fine"),
        ("dacl_11_010057", (5, 95), (750, 185), (448, 201), "light"),
        ("mdmcs_10009", (80, 100), (450, 200), (80, 100), "faint"),
    ],
)
def test_real_cracks(pyramid, name, start, end, between, seen):
    tiled = pyramid(shared(f"photos/damage/{name}.jpg").read_bytes())
    found = trace(tiled, np.array([start, end], float))
    assert found.seen == seen
    assert np.linalg.norm(found.points - between, axis=1).min() < 8
