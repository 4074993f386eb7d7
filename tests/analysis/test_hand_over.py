import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
import trimesh
from manifold3d import Manifold

from inspections.analysis.hand_over import HandOver, Wishes
from inspections.damage.solids import exact
from inspections.optional_libraries import MESHER
from tests.support.beams import beam, member_of
from tests.support.platforms import needs
from tests.support.shapes import MAP, box


def bowl():
    return exact(Manifold.sphere(0.28, 24)).translate((4, 0, 0))


LEFT_M3 = (beam() - bowl()).volume()


def written(folder, kind, unit="m", damaged=True, also=(), **placing):
    member = member_of(beam(), bowl(), *also, **placing)[0]
    wishes = Wishes(kind, unit, "Girder -- south", damaged, "coarse")
    HandOver(member.solid, member.cut, wishes, is_column=False).write(path := folder / f"a.{kind}")
    assert f"Lengths in {unit}." in path.read_text()
    return path


@pytest.mark.parametrize(("damaged", "volume_m3"), [(True, LEFT_M3 - 0.01), (False, 1.5)])
@needs(MESHER)
def test_step_is_one_solid_with_the_right_volume(tmp_path, damaged, volume_m3):
    from netgen import occ

    path = written(
        tmp_path,
        "step",
        "mm",
        damaged,
        [box((8, 0.1, 0.2), (9, 0.2, 0.3))],
        at=MAP,
        turn=(0, 0, 25),
    )
    assert LEFT_M3 < 0.99 * 1.5
    (solid,) = occ.OCCGeometry(str(path)).shape.solids
    assert solid.mass / 1e9 == pytest.approx(volume_m3, rel=0.005)
    assert "SI_UNIT(.MILLI.,.METRE.)" in path.read_text()
    origin = re.search(r"X (\d+) m, Y (\d+) m, Z (\d+) m", path.read_text()).groups()
    centre = np.array(origin, float) + np.array([solid.center[n] for n in range(3)]) / 1000
    assert centre == pytest.approx(np.add(MAP, (4.47, 2.25, 0.25)), abs=0.03)


@pytest.mark.parametrize(("kind", "unit", "scale"), [("stl", "mm", 1e9), ("obj", "m", 1)])
def test_surfaces_are_closed(tmp_path, kind, unit, scale):
    mesh = trimesh.load_mesh(written(tmp_path, kind, unit))
    assert (mesh.is_watertight, mesh.volume / scale) == (True, pytest.approx(LEFT_M3, rel=0.002))


def assert_quadratic(nodes, cells, volume):
    corners = nodes[cells[:, :4]]
    volumes = np.linalg.det(corners[:, 1:] - corners[:, :1]) / 6
    assert (volumes.min() > 0, volumes.sum()) == (True, pytest.approx(volume, rel=0.004))
    middles = corners[:, [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]]].mean(axis=2)
    assert np.allclose(nodes[cells[:, 4:]], middles, atol=1e-5)
    near = np.linalg.norm(corners.mean(axis=1) / np.ptp(nodes[:, 0]) - (0.4, 0, 0), axis=1) < 0.035
    assert np.median(volumes[near]) < np.median(volumes[~near]) / 3


@needs(MESHER)
def test_abaqus_input(tmp_path):
    blocks = dict(
        part.split("\n", 1) for part in written(tmp_path, "inp", "mm").read_text().split("\n*")[4:]
    )
    nodes = np.loadtxt(io.StringIO(blocks["NODE, NSET=NALL"]), delimiter=",")[:, 1:]
    cells = np.loadtxt(io.StringIO(blocks["ELEMENT, TYPE=C3D10, ELSET=EALL"]), int, delimiter=",")
    assert_quadratic(nodes, cells[:, 1:] - 1, LEFT_M3 * 1e9)
    for name, x in (("START", 0), ("END", 10_000)):
        members = {int(one) - 1 for one in re.findall(r"\d+", blocks[f"NSET, NSET={name}"])}
        assert members == set(np.flatnonzero(abs(nodes[:, 0] - x) < 1))


@needs(MESHER)
def test_paraview_file(tmp_path):
    arrays = {
        one.get("Name", "points"): np.array(one.text.split(), float)
        for one in ElementTree.parse(written(tmp_path, "vtu")).iter("DataArray")
    }
    assert (set(arrays["types"]), list(arrays["metres_per_unit"])) == ({24}, [1])
    assert_quadratic(
        arrays["points"].reshape(-1, 3), arrays["connectivity"].astype(int).reshape(-1, 10), LEFT_M3
    )
