import numpy as np
import pytest
from manifold3d import CrossSection, Manifold

from inspections.analysis.sections import describe
from inspections.damage.solids import exact
from tests.support.beams import beam, member_of
from tests.support.shapes import MAP, box


def figures(section):
    return {name: value for name, value in section.items() if name != "outline"}


def rectangle(width, depth):
    iy, iz = width * depth**3 / 12, depth * width**3 / 12
    moduli = {"wy_top_m3": 2 * iy / depth, "wy_bottom_m3": 2 * iy / depth, "wz_m3": 2 * iz / width}
    return pytest.approx({"area_m2": width * depth, "iy_m4": iy, "iz_m4": iz, **moduli}, rel=0.005)


def test_a_short_notch_is_not_missed_between_stations():
    member, scene = member_of(beam(), box((6.01, -1, -1), (6.05, 1, 0.1)), at=MAP, turn=(0, -3, 40))
    found = describe(member)
    for one in found["stations"]:
        assert figures(one["intact"]) == rectangle(0.3, 0.5)
        assert figures(one["damaged"]) == rectangle(
            0.3, 0.4 if 6.01 < one["along_m"] < 6.05 else 0.5
        )
        assert one["position"] == pytest.approx(
            scene.moved([one["along_m"], 0.15, 0.25])[0], abs=0.002
        )
    assert sum(6.01 < one["along_m"] < 6.05 for one in found["stations"]) > 3


def test_a_tee_has_two_moduli_and_a_box_its_hole():
    tee = box((0, 0, 0.8), (10, 1, 1)) + box((0, 0.4, 0), (10, 0.6, 0.8))
    height = (0.2 * 0.9 + 0.16 * 0.4) / 0.36
    iy = 0.2**3 / 12 + 0.2 * (0.9 - height) ** 2 + 0.2 * 0.8**3 / 12 + 0.16 * (0.4 - height) ** 2
    found = describe(member_of(tee)[0])["stations"][30]["intact"]
    assert (found["wy_top_m3"], found["wy_bottom_m3"]) == pytest.approx(
        (iy / (1 - height), iy / height), rel=0.002
    )
    hollow = box((0, 0, 0), (10, 1, 1)) - box((-1, 0.1, 0.1), (11, 0.9, 0.9))
    found = describe(member_of(hollow)[0])["stations"][30]["intact"]
    assert (found["iy_m4"], len(found["outline"])) == (
        pytest.approx((1 - 0.8**4) / 12, rel=0.002),
        2,
    )


def test_a_curved_girder_is_cut_square_to_its_curve():
    curved = exact(Manifold.revolve(CrossSection.square((0.3, 0.5)).translate((20, 0)), 360, 50))
    areas = [one["intact"]["area_m2"] for one in describe(member_of(curved)[0])["stations"][2:-2]]
    assert areas == pytest.approx(np.full(len(areas), 0.15), rel=0.005)
