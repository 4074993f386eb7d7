import numpy as np
import pytest
from manifold3d import Manifold

from inspections.damage.solids import soup_of
from inspections.geometry.meshes import Body, Part, Shape, with_bounds
from inspections.messages import BadInput
from inspections.scans.cloud import Cloud
from inspections.scans.comparing import Wishes, compare
from inspections.scans.levels import in_levels
from inspections.scans.registration import from_pairs, moved
from inspections.scans.surface import Surface
from tests.support import scans
from tests.support.files import GIRDER, PIER
from tests.support.scans import EDGE_M3, FACE_M3, bridge, ply_bytes, survey
from tests.support.server import Site
from tests.support.shapes import MAP, box


def surface_of(*solids, at=(0, 0, 0)):
    parts = [
        Part(Shape(one.vertices + at, one.faces), np.eye(4), (1, 1, 1, 1))
        for one in map(soup_of, solids)
    ]
    return Surface(
        with_bounds([Body(n, str(n), "IfcBeam", "", [one]) for n, one in enumerate(parts)])
    )


def compared(points, surface=None, to_maps=(), **wishes):
    surface = surface or surface_of(bridge(damaged=False))
    return compare(Cloud.of([(points, None)]), surface, Wishes(**wishes), list(to_maps))


def test_the_command_fits_the_scale_of_a_mesh(bridge_file, tmp_path):
    soup = soup_of(bridge())
    vertices, matrix, pairs = scans.elsewhere(soup.vertices, 0.37)
    lines = [f"v {x} {y} {z}" for x, y, z in vertices] + [
        f"f {a} {b} {c}" for a, b, c in soup.faces + 1
    ]
    (tmp_path / "scan.obj").write_text("\n".join(lines))
    rows = [";".join(f"{value:.4f}".replace(".", ",") for value in pair) for pair in pairs]
    (tmp_path / "pairs.csv").write_text(
        "\n".join(["Scan X;Scan Y;Scan Z;Model X;Model Y;Model Z", *rows])
    )
    site, arguments = (
        Site(tmp_path),
        ("compare-scan", bridge_file, "scan.obj", "--pairs", "pairs.csv"),
    )
    result = site.dim(*arguments, "--scale")
    assert moved(vertices, np.array(result["transform"])) == pytest.approx(
        moved(vertices, matrix), abs=0.001
    )
    assert [(one["element"], one["volume_m3"]) for one in result["damages"]] == [
        (GIRDER, pytest.approx(FACE_M3, rel=0.03)),
        (PIER, pytest.approx(EDGE_M3, rel=0.03)),
    ]
    face = result["damages"][0]
    assert (face["area_m2"], face["depth_m"]) == pytest.approx((np.pi * 0.06, 0.06), rel=0.06)
    assert face["centre"] == pytest.approx([2, 0.06 * 3 / 8, 3.5], abs=0.005)
    (tmp_path / "far.ply").write_bytes(ply_bytes(vertices + 5000))
    refused = site.run("compare-scan", bridge_file, "far.ply")
    assert (refused.returncode, refused.stderr.count("\n"), "nowhere near" in refused.stderr) == (
        2,
        1,
        True,
    )
    assert not (tmp_path / "data").exists()


def test_a_sound_bridge_in_feet_on_the_map():
    to_map = np.array([[0, -1, 0, MAP[0]], [1, 0, 0, MAP[1]], [0, 0, 1, MAP[2]], [0, 0, 0, 1.0]])
    points = survey(bridge(damaged=False))
    surveyed = (moved(points, to_map) + 0.05) / 0.3048
    found = compared(surveyed, to_maps=[to_map])
    assert (found.fit.verdict, found.hollows) == ("good", [])
    deviations = found.cells.deviations()[0][points[:, 1] < 0.9]  # Away from the bush.
    assert abs(deviations).max() < 0.012
    assert moved(surveyed, found.fit.transform) == pytest.approx(points, abs=0.001, rel=0)


def test_a_large_spall_in_a_thin_girder():
    points = survey(bridge(thin_m=0.02, grown=1.5), seed=2) + MAP
    surface = surface_of(box((0, 0, 3), (10, 1, 4)), box((4, 0, 0), (6, 1, 3)), at=MAP)
    found = compared(points, surface)
    assert moved(points, found.fit.transform) == pytest.approx(points, abs=0.002, rel=0)
    assert [one.volume_m3 for one in found.hollows] == pytest.approx(
        [1.5 * FACE_M3, EDGE_M3], rel=0.07
    )


def test_a_notch_through_a_thin_wall():
    wall, foot = box((0, 0, 0), (4, 0.08, 1)), box((0, -1, -1), (4, 1, 0))
    ball = Manifold.sphere(0.15, 64).translate((2, 0, 1))
    points = survey(wall + foot - ball) + MAP
    (notch,) = compared(points, surface_of(wall, foot, at=MAP)).hollows
    assert (notch.element, notch.volume_m3) == (
        "0",
        pytest.approx((wall ^ ball).volume(), rel=0.08),
    )


def test_a_poor_or_ambiguous_fit_yields_nothing():
    points = survey(bridge())
    found = compared(points * (1.04, 1.3, 1))
    assert (found.fit.verdict, found.hollows) == ("poor", [])
    found = compared(points[(points[:, 0] > 0.5) & (points[:, 0] < 3.4)])
    assert (found.fit.verdict, found.hollows) == ("ambiguous", [])
    assert "slide" in found.fit.message.text()


def test_pairs_that_turn_the_scan_over_give_no_good_fit():
    def fit_of(solid, points, corners):
        pairs = np.hstack([corners, scans.CORNERS]).tolist()
        fit = compared(points, surface_of(solid), pairs=pairs).fit
        return fit.verdict, fit.message and fit.message.text()

    whole, girder = bridge(damaged=False), box((0, 0, 3), (10, 1, 4))
    points, turned_over = survey(whole, per_m2=500), (0, 1, 7) + scans.CORNERS * (1, -1, -1)
    assert fit_of(whole, points, scans.CORNERS) == ("good", None)
    verdict, text = fit_of(whole, points, turned_over)
    assert (verdict, "better when it is turned over" in text) == ("poor", True)
    # No axis tells of this one, which has Y up.
    y_up = [1, 2, 0]
    assert fit_of(whole, points[:, y_up], turned_over[:, y_up])[0] == "poor"
    verdict, text = fit_of(girder, survey(girder, per_m2=500), turned_over)
    assert (verdict, "upside down" in text) == ("ambiguous", True)
    # This scan does stand on its head, and the pairs are right.
    verdict, text = fit_of(whole, (0, 1, 7) + points * (1, -1, -1), turned_over)
    assert (verdict, "upside down" in text) == ("good", True)


@pytest.mark.parametrize(
    ("scan", "cause"),
    [
        (scans.CORNERS * (1, 0, 0), "one line"),
        (scans.CORNERS[[1, 0, 2, 3]], "do not agree"),
        (scans.CORNERS * 2, "Fit the scale"),
    ],
)
def test_bad_pairs(scan, cause):
    with pytest.raises(BadInput, match=cause):
        from_pairs(np.hstack([scan, scans.CORNERS]), scale=False)


def test_each_point_is_in_one_level_of_detail():
    points = np.vstack([survey(bridge(), per_m2=6000), np.zeros((200_000, 3))])
    cloud, nodes = in_levels(before := Cloud.of([(points, None)]))
    assert (np.sort(cloud.points, axis=0) == np.sort(before.points, axis=0)).all()
    assert [node["start"] for node in nodes[1:]] == np.cumsum([node["count"] for node in nodes])[
        :-1
    ].tolist()
    for node in nodes:
        own = cloud.points[node["start"] :][: node["count"]]
        assert (
            node["count"] <= 80_000
            and (own >= node["box"][:3]).all()
            and (own <= node["box"][3:]).all()
        )
