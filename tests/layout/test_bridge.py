from collections import Counter

import numpy as np
import pytest
from manifold3d import Manifold

from inspections.analysis.zones import Box
from inspections.analysis.zoning import propose
from inspections.geometry.meshes import Body, Part, Shape
from inspections.layout.bridges import bridges_in
from inspections.layout.parts import parts_of
from tests.support.bodies import bodies_of
from tests.support.shapes import MAP, Scene, box


@pytest.mark.parametrize(
    ("name", "spans"),
    [
        ("twingen-revit-ifc4", [28.3, 28.3]),
        ("twingen-converted-ifc4", [28.3, 28.3]),
        ("tekla-v440-ifc2x3", [24.9, 22.5]),
        ("hntb-ifc4x3-rc3", [32.6, 31.3]),
        ("aashto-template-ifc4x3", [48.6, 64, 48.6]),
        ("pgsuper-br01-ifc4x3", [20.3, 23.6, 21.7]),
    ],
)
def test_the_spans_of_real_bridges(kernels, name, spans):
    (bridge,) = bridges_in(bodies_of(kernels, name))
    assert np.diff([one.along_m for one in bridge.supports]) == pytest.approx(spans, abs=0.5)
    kinds = Counter(zone["kind"] for zone in propose(bridge, {}, {}))
    assert kinds["sagging"] >= len(spans)
    assert kinds["shear"] >= 2 * len(spans)
    assert kinds["joint"] + kinds["hogging"] == len(spans) + 1


@pytest.mark.parametrize("continuous", [True, False])
def test_zones_lie_where_the_forces_are(continuous):
    limits = [(0, 50)] if continuous else [(0, 19.95), (20.05, 50)]
    girders = [box((start, y, 5), (end, y + 0.6, 6.2)) for start, end in limits for y in (0, 5)]
    walls = [box((x - 0.5, -1, 0), (x + 0.5, 7, 5)) for x in (0.5, 20, 49.5)]
    scene = Scene(*girders, *walls, at=MAP, turn=(0, 0, 35))
    (bridge,) = bridges_in([one.body for one in scene.site.members])
    zones = list(propose(bridge, {}, {}))

    def kinds_at(x, y=0, z=5.5):
        line = scene.moved([x, y, z]).tolist()
        return {
            one["kind"]
            for one in zones
            if Box(one["centre"], one["size_m"], one["turn_deg"]).meets(line)
        }

    assert kinds_at(10) == kinds_at(35, 5.6) == {"sagging"}
    assert kinds_at(2.5) == kinds_at(47) == {"shear"}
    assert kinds_at(5.5) == kinds_at(10, 3) == kinds_at(20, 3, 2) == set()
    assert kinds_at(20, 3) == {"hogging" if continuous else "joint"}
    assert kinds_at(0, 3) == kinds_at(50, 3) == {"joint"}
    assert kinds_at(20.3, 0.3, 4.7) == {"bearing"}


def test_small_things_in_a_heavy_model_are_taken_as_boxes():
    mesh = Manifold.sphere(0.5, 64).scale((2, 1, 1)).to_mesh()
    ball = Shape(np.array(mesh.vert_properties[:, :3], float), np.array(mesh.tri_verts, int))
    bodies = [
        Body(
            1,
            "a",
            "IfcBeam",
            "",
            [Part(ball, np.eye(4), (1, 1, 1, 1))],
            [-1, -0.5, -0.5, 1, 0.5, 0.5],
        )
    ]
    assert len(parts_of(bodies)[0].corners) == len(ball.faces)
    boxed = parts_of(bodies * 500)[0]
    assert (len(boxed.corners), boxed.volume_m3) == (12, pytest.approx(2))
