import numpy as np
import pytest
from manifold3d import CrossSection, Manifold
from scipy.integrate import quad

from inspections.analysis import meshing
from inspections.analysis.problem import Load, Support
from inspections.damage.solids import exact, soup_of
from inspections.messages import BadInput
from inspections.optional_libraries import MESHER
from tests.support.beams import DEPTH, INERTIA, LENGTH, MODULUS_KPA, WIDTH, beam, member_of, solved
from tests.support.platforms import needs
from tests.support.shapes import MAP, box

pytestmark = needs(MESHER)

Q, STIFFNESS = 10, MODULUS_KPA * INERTIA
LINE = Load("line", Q)


def assert_bending(solution, moment_at, between, inertia=INERTIA, middle=DEPTH / 2):
    """At every node of the top and the bottom face."""
    x, _, z = (solution.body.nodes + (0, 0, DEPTH / 2)).T
    arm = middle - z
    outer = (between[0] < x) & (x < between[1]) & (abs(arm) > 0.99 * (DEPTH - middle))
    assert outer.sum() > 30
    wanted = moment_at(x[outer]) * arm[outer] / inertia / 1000
    assert solution.stresses[outer, 0, 0] == pytest.approx(wanted, rel=0.02)


def assert_balanced(state, load_kn):
    assert state["load_kn"] == pytest.approx(load_kn, abs=0.01)
    reactions = np.sum([one["force_kn"] for one in state["supports"]], axis=0)
    assert reactions == pytest.approx(-np.array(load_kn), abs=0.01)


def sagging(x):
    return Q * x * (LENGTH - x) / 2


def test_a_simply_supported_beam_at_map_coordinates():
    check = solved(member_of(at=MAP, turn=(0, 0, 30))[0], "simple", LINE)
    result = check.result()
    intact = result["intact"]
    assert intact["deflection_mm"] == pytest.approx(
        5000 * Q * LENGTH**4 / 384 / STIFFNESS, rel=0.02
    )
    assert_bending(check.solutions["intact"], sagging, (1.5, 8.5))
    assert intact["tension_mpa"] == intact["compression_mpa"] == pytest.approx(10, rel=0.005)
    assert_balanced(intact, [0, 0, -100])
    assert [one["force_kn"][2] for one in intact["supports"]] == pytest.approx([50, 50], abs=0.01)
    assert (result["damaged"], result["at_damage"], result["is_damaged"]) == (intact, None, False)


def test_a_cantilever():
    check = solved(member_of()[0], "cantilever", LINE)
    intact = check.result()["intact"]
    assert intact["deflection_mm"] == pytest.approx(1000 * Q * LENGTH**4 / 8 / STIFFNESS, rel=0.02)
    assert_bending(check.solutions["intact"], lambda x: -Q * (LENGTH - x) ** 2 / 2, (1, 7))
    assert intact["tension_mpa"] == pytest.approx(40, rel=0.005)
    assert_balanced(intact, [0, 0, -100])


def test_a_long_notch_acts_as_a_stepped_beam_and_a_finer_mesh_agrees():
    member, left = member_of(beam(), box((3, -1, -1), (7, 1, 0.1)))[0], WIDTH * 0.4**3 / 12

    def curvature_times_unit_moment(x):
        return sagging(x) * min(x, LENGTH - x) / 2 / MODULUS_KPA / (left if 3 < x < 7 else INERTIA)

    stepped_mm = 1000 * quad(curvature_times_unit_moment, 0, LENGTH, points=[3, 5, 7])[0]
    check = solved(member, "simple", LINE, fineness="normal")
    result = check.result()
    assert result["damaged"]["deflection_mm"] == pytest.approx(stepped_mm, rel=0.05)
    assert result["damaged"]["deflection_mm"] > 1.5 * result["intact"]["deflection_mm"]
    assert_bending(check.solutions["damaged"], sagging, (3.8, 6.2), left, middle=0.3)
    assert_balanced(result["damaged"], [0, 0, -100])
    # The headline is the stress in the section that is left, and not the peak in the corner.
    assert result["damaged"]["tension_mpa"] == pytest.approx(125 * 0.2 / left / 1000, rel=0.005)
    assert result["at_damage"]["along_m"] == pytest.approx(5, abs=0.2)

    fine = solved(member, "simple", LINE, fineness="fine").result()
    for state in ("intact", "damaged"):
        assert fine[state]["tetrahedra"] > 2 * result[state]["tetrahedra"]
        assert fine[state]["deflection_mm"] == pytest.approx(
            result[state]["deflection_mm"], rel=0.01
        )


def test_picked_supports_and_each_kind_of_load_balance_by_statics():
    member, scene = member_of(turn=(0, 0, 90))

    def at(x, z):
        return scene.moved([x, WIDTH / 2, z])[0].tolist()

    supports = [
        Support(kind, at(x, 0), [0, 0, -1], 0.3) for kind, x in (("pinned", 1), ("sliding", 7))
    ]
    loads = [
        Load("point", 12, from_m=10),
        Load("line", 5, from_m=2, to_m=4),
        Load("area", 100, "face", position=at(5, DEPTH), normal=[0, 0, 1], size_m=1),
        Load("point", 2, "y", from_m=4),
    ]
    state = solved(member, "faces", *loads, supports=supports, self_weight=True).result()["intact"]
    downward = {10: 12, 3: 10, 5: 100 * WIDTH + 25 * LENGTH * WIDTH * DEPTH}
    assert state["load_kn"] == pytest.approx([-2, 0, -sum(downward.values())], rel=0.02, abs=0.01)
    assert_balanced(state, state["load_kn"])
    second = sum(force * (x - 1) for x, force in downward.items()) / 6
    assert state["supports"][1]["force_kn"] == pytest.approx([1, 0, second], rel=0.03, abs=0.01)


def test_a_skew_end_is_still_a_hinge():
    plan = CrossSection([[(0, 0), (10, 0), (10.3, 0.3), (0.3, 0.3)]])
    skew = solved(
        member_of(exact(Manifold.extrude(plan, DEPTH)))[0], "simple", self_weight=True
    ).result()
    wanted = 5000 * 25 * WIDTH * DEPTH * LENGTH**4 / 384 / STIFFNESS
    assert skew["intact"]["deflection_mm"] == pytest.approx(wanted, rel=0.02)


def test_a_thin_walled_girder():
    flanges = [box((0, 0, z), (20, 0.3, z + 0.02)) for z in (0, 0.68)]
    girder = flanges[0] + flanges[1] + box((0, 0.144, 0), (20, 0.156, 0.7))
    inertia = (0.3 * 0.7**3 - 0.288 * 0.66**3) / 12
    state = solved(member_of(girder)[0], "simple", Load("line", 1)).result()["intact"]
    bending, shear = 5 * 20**4 / 384 / inertia, 2.4 * 20**2 / 8 / (0.012 * 0.7)
    assert state["deflection_mm"] == pytest.approx(1000 * (bending + shear) / MODULUS_KPA, rel=0.02)


def test_solids_that_rounding_keeps_apart_are_one_member():
    halves = box((0, 0, 0), (5, WIDTH, DEPTH)) + box((5.0003, 0, 0), (10, WIDTH, DEPTH))
    piece = member_of(halves)[0].in_one_piece(damaged=False)
    assert (len(piece.decompose()), piece.volume()) == (1, pytest.approx(1.5, rel=0.002))


UNDER = [5, 0.15, 0], [0, 0, -1]


@pytest.mark.parametrize(
    ("supports", "message"),
    [
        ([Support("pinned", *UNDER, 0.3)], "not held: it can turn.*Add a support"),
        ([Support("sliding", [x, 0.15, 0], UNDER[1], 0.3) for x in (1, 9)], "can slide away"),
        ([Support("fixed", [5, 0.15, -1], UNDER[1])], "Support 1: It does not lie on a face"),
    ],
)
def test_supports_that_do_not_hold_it(supports, message):
    with pytest.raises(BadInput, match=message):
        solved(member_of()[0], "faces", LINE, supports=supports)


def test_what_cannot_be_solved_says_what_to_change(monkeypatch):
    with pytest.raises(BadInput, match=r"Load 2: It lies beyond the element, which is 10\.00 m"):
        solved(member_of()[0], "simple", LINE, Load("point", 1, from_m=11))
    with pytest.raises(BadInput, match="The damage cuts the element in two"):
        solved(member_of(beam(), box((4, -1, -1), (4.2, 1, 1)))[0], "simple", LINE)
    with pytest.raises(BadInput, match="consists of 2 solids that do not touch"):
        solved(member_of(beam() + beam().translate((0, 1, 0)))[0], "simple", LINE)
    with pytest.raises(BadInput, match="open surface"):
        member_of((np.array([[0, 0, 0], [5, 0, 0], [5, 1, 0.0]]), np.array([[0, 1, 2]])))
    with pytest.raises(BadInput, match="The model has 0 places under this element"):
        solved(member_of()[0], "resting", LINE)
    monkeypatch.setattr(meshing, "MAX_TETRAHEDRA", 300)
    with pytest.raises(BadInput, match=r"limit of 300 tetrahedra\. Choose a coarser mesh"):
        solved(member_of()[0], "simple", LINE)


def test_a_surface_that_runs_through_itself_is_not_meshed():
    soup = soup_of(beam().refine(2))
    top_middle = np.linalg.norm(soup.vertices - (5, WIDTH / 2, DEPTH), axis=1).argmin()
    soup.vertices[top_middle, 2] = -0.3
    with pytest.raises(BadInput, match="could not be meshed"):
        solved(member_of(soup)[0], "simple", LINE)
