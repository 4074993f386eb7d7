import numpy as np
import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from inspections.enrichment.bridges import sections
from inspections.ifc.design import ABUTMENTS, PIERS, SECTIONS, Design
from inspections.ifc.plain_bridge import write_plain_bridge
from inspections.messages import joined
from tests.support.bodies import bodies_of
from tests.support.ifc import convert
from tests.support.roles import BRIDGE, by_geometry, generated_role, score, turned
from tests.support.shapes import MAP, Scene, box

SPANS = {
    "twingen-revit-ifc4": [28.3, 28.3],
    "tekla-v440-ifc2x3": [24.9, 22.5],
    "hntb-ifc4x3-rc3": [32.6, 31.3],
    "allplan-rebar-ifc2x3": [13.1, 13.3],
    "trafikverket-ifc4x3": [12.5],
}


@pytest.mark.parametrize("name", SPANS)
def test_real_bridges_get_their_roles_from_geometry_alone(kernels, name):
    bodies = bodies_of(kernels, name)
    enriched = by_geometry(bodies)
    counts = score(name, bodies, enriched)
    assert counts["right"] >= 0.9 * (counts["right"] + counts["unsure"] + counts["wrong"])
    assert counts["false"] <= 1
    assert enriched.layout["bridges"][0]["spans_m"] == pytest.approx(SPANS[name], abs=0.3)
    girders = [one.details["section"] for one in enriched.elements if one.role == "girder"]
    sizes = {"twingen-revit-ifc4": (0.75, 2.81), "hntb-ifc4x3-rc3": (0.165, 0.863)}
    for section in girders:
        assert (section["W"], section["Wtf"]) == pytest.approx(sizes[name], abs=0.01)


def generated(kernels, folder, design):
    write_plain_bridge(folder / "made.ifc", "Made", "key", design)
    return convert(kernels, folder / "made.ifc").bodies


@st.composite
def designs(draw):
    def one(*values):
        return draw(st.sampled_from(values))

    span, width, section = one(6, 12, 25, 60), one(4, 8, 16, 28), one(*SECTIONS)
    girders = 1 + (width > 15) if section == "box" else max(2, round(width / 4))
    return Design(
        [span * share for share in one([1], [1, 1.2], [0.8, 1, 0.8])],
        width,
        section=section,
        slab_m=min(1.3, max(0.35, span / 22)) if section == "slab" else 0.25,
        girders=girders,
        girder_depth_m=max(0.5, span / 20),
        girder_width_m=width / 2.2 / girders if section == "box" else 0.5,
        cross_girders=one(0, 1, 3),
        piers=one(*PIERS),
        height_m=one(3, 9, 25),
        abutments=one(*ABUTMENTS),
        skew_deg=one(0, 15, -30, 45),
    )


@settings(max_examples=6)
@given(design=designs(), degrees=st.integers(0, 359))
@example(design=Design([5.0], 16, section="rectangle", girders=5, skew_deg=15), degrees=30)
def test_any_generated_bridge_is_understood_however_it_lies(
    kernels, tmp_path_factory, design, degrees
):
    assume(design.width_m - 2 * design.kerb_m > 2)
    bodies = generated(kernels, tmp_path_factory.mktemp("made"), design)
    enriched = by_geometry(turned(bodies, degrees, MAP))
    roles = {body.name: one.role for body, one in zip(bodies, enriched.elements, strict=True)}
    assert roles == {name: generated_role(name) for name in roles}
    (bridge,) = enriched.layout["bridges"]
    assert sorted(bridge["spans_m"]) == pytest.approx(sorted(design.spans), abs=0.6)


@pytest.fixture(scope="module")
def two_spans(kernels, tmp_path_factory):
    """Its girders lie at Y = 3.6, 1.2, -1.2 and -3.6, from Z = 5 to 6. X is 20 at the pier."""
    design = Design([20, 16], 10, section="concrete_i", girders=4, cross_girders=1, piers="columns")
    bodies = generated(kernels, tmp_path_factory.mktemp("made"), design)
    enriched = by_geometry(bodies)
    return enriched, {body.name: one for body, one in zip(bodies, enriched.elements, strict=True)}


@pytest.mark.parametrize(
    ("name", "position", "normal", "place"),
    [
        (
            "Girder 3, span 2",
            [24.2, -1.2, 5],
            [0, 0, -1],
            "span 2, girder 3, underside, 4.2 m from pier 1",
        ),
        (
            "Girder 1, span 1",
            [3, 3.7, 5.5],
            [0, 1, 0],
            "span 1, girder 1, left side, 3.0 m from abutment 1",
        ),
        ("Girder 4, span 1", None, None, "span 1, girder 4"),
        (
            "Deck slab, span 2",
            [35, -2, 6],
            None,
            "span 2, deck, 1.0 m from abutment 2, 2.0 m right of the axis",
        ),
        (
            "Cross girder 1, span 1",
            [9.7, 0, 5.5],
            [-1, 0, 0],
            "span 1, cross girder, face towards abutment 1, 9.7 m from abutment 1, on the axis",
        ),
        (
            "Column 2, pier 1",
            [20.5, -2.4, 1.5],
            [1, 0, 0],
            "pier 1, column 2, face towards span 2, 1.5 m above its foot",
        ),
        ("Bearing 2, abutment end", None, None, "abutment 2, bearing 2"),
        (
            "Abutment end",
            [36.7, 1, 2],
            [1, 0, 0],
            "abutment 2, rear face, 1.0 m left of the axis, 2.0 m above its foot",
        ),
        ("Kerb left, span 1", [-3, 5, 6.4], [0, 0, 1], "left kerb, top, 3.0 m behind abutment 1"),
    ],
)
def test_a_point_has_a_readable_place(two_spans, name, position, normal, place):
    enriched, named = two_spans
    words = BRIDGE.place(enriched.layout, named[name].role, named[name].details, position, normal)
    assert joined(words, ", ").text() == place


def test_the_load_path_and_the_section_are_found(two_spans):
    _enriched, named = two_spans
    names = {one.global_id: name for name, one in named.items()}

    def under(name):
        return {names[key] for key in named[name].details["rests_on"]}

    assert under("Girder 2, span 2") == {"Bearing 2, pier 1", "Bearing 2, abutment end"}
    assert under("Bearing 2, pier 1") == {"Cap, pier 1"}
    assert under("Cap, pier 1") == {"Column 1, pier 1", "Column 2, pier 1"}
    assert under("Column 1, pier 1") == {"Footing, pier 1"}
    section = {
        key: value for key, value in named["Girder 2, span 2"].details["section"].items() if value
    }
    flanges = {"Wtf": 0.5, "Wbf": 0.5, **dict.fromkeys(("Dtf", "Dbf", "Htfs", "Hbfs"), 0.125)}
    assert section == pytest.approx({"H": 1, "W": 0.2, "area": 0.3125, **flanges}, abs=0.001)


def ring_of(half):
    ring = np.array([*half, *((-y, z) for y, z in reversed(half))], float)
    return np.stack([ring, np.roll(ring, -1, axis=0)], axis=1)


@pytest.mark.parametrize("lean_deg", [0, 2])
def test_chamfers_and_fillets_are_fitted_on_a_leaning_girder(lean_deg):
    angles = np.radians(np.linspace(0, 90, 13))
    fillet = [(0.25 - 0.15 * np.sin(a), 0.35 - 0.15 * np.cos(a)) for a in angles]
    half = [(0.4, 0), (0.4, 0.2), *fillet, (0.1, 1.55), (0.18, 1.63), (0.6, 1.7), (0.6, 1.8)]
    cos, sin = np.cos(np.radians(lean_deg)), np.sin(np.radians(lean_deg))
    found = sections.fit(ring_of(half) @ [[cos, sin], [-sin, cos]] + [7, 300])
    top = {"Wtf": 1.2, "Dtf": 0.1, "Htfs": 0.07, "Ctf": 0.08, "Rti": 0, "Rte": 0}
    bottom = {"Wbf": 0.8, "Dbf": 0.2, "Hbfs": 0, "Cbf": 0, "Rbe": 0}
    expected = {"H": 1.8, "W": 0.2, **top, **bottom}
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=0.004)
    assert found["Rbi"] == pytest.approx(0.15, abs=0.02)


def test_a_box_gets_no_section():
    assert sections.fit(ring_of([(1, 0), (1, 2), (0.7, 2), (0.7, 0.3)])) is None


def test_a_segmental_box_with_splayed_wings_and_a_pile_bent():
    ends = np.arange(0, 61, 3)
    parts = [("deck", box((a, -5, -2.4), (a + 3, 5, 0))) for a in ends[:-1]]
    parts += [("railing", box((0, y, 0), (60, y + 0.3, 1))) for y in (-5, 4.7)]
    parts += [("pier_cap", box((29, -4, -4), (31, 4, -2.7)))]
    parts += [("pier", box((29.7, y, -15), (30.3, y + 0.6, -4))) for y in (-3, 2.4)]
    for x in (0.5, 30, 59.5):
        parts += [("bearing", box((x - 0.3, y, -2.7), (x + 0.3, y + 0.6, -2.4))) for y in (-3, 2.4)]
    for x in (0.5, 59.5):
        parts += [("abutment", box((x - 1, -5, -6), (x + 1, 5, -2.7)))]
        parts += [("wing_wall", box((x - 0.2, y, -6), (x + 0.3, y + 6, -0.2))) for y in (-11, 5)]
        parts += [("foundation", box((x - 0.3, y, -14), (x + 0.3, y + 0.6, -6))) for y in (-3, 2.4)]
    scene = Scene(*(solid for _role, solid in parts), at=MAP, turn=(0, 0, 20))
    enriched = by_geometry([one.body for one in scene.site.members])
    assert [one.role for one in enriched.elements] == [role for role, _solid in parts]
    assert enriched.layout["bridges"][0]["spans_m"] == pytest.approx([29.5, 29.5], abs=0.1)
