import pytest
from hypothesis import given
from hypothesis import strategies as st

from inspections.ratings.de import GROUPS
from inspections.ratings.measurements import Readings
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scheme import Damage, Evidence

DE, US, RS = SCHEMES["de"], SCHEMES["us"], SCHEMES["rs"]


def damage(s, v, d, extent="medium", group="Lager"):
    return {"group": group, "S": s, "V": v, "D": d, "extent": extent}


def note(rows):
    return DE.rate_table(dict(enumerate(rows, 1)))


@pytest.mark.parametrize(
    ("marks", "value"),
    [
        ((1, 2, 3), 2.9),
        ((3, 0, 1), 3.1),
        ((0, 3, 4), 3.3),
        ((2, 1, 0), 2.2),
        ((4, 0, 0), 4.0),
        ((0, 4, 0, "small"), 3.9),
        ((4, 4, 4, "large"), 4.0),
        ((0, 0, 0, "large"), 1.0),
        ((0, 1, 0, "small"), 1.0),
    ],
)
def test_a_damage_takes_its_cell_and_its_extent(marks, value):
    assert DE.score(damage(*marks)) == value


@pytest.mark.parametrize(
    ("group", "count", "value"),
    [
        *(("Überbau", n, value) for n, value in ((4, 1.7), (5, 1.8), (15, 1.8), (16, 1.9))),
        *(("Lager", n, value) for n, value in ((2, 1.7), (3, 1.8), (5, 1.8), (6, 1.9))),
    ],
)
def test_a_group_is_corrected_by_its_count_of_damages_that_count(group, count, value):
    rows = [damage(0, 0, 2, group=group)] * count + [damage(0, 0, 0, group=group)] * 9
    assert note(rows).groups[group] == value


@pytest.mark.parametrize(("count", "value"), [(3, 1.6), (4, 1.7), (7, 1.7), (8, 1.8)])
def test_the_structure_is_corrected_by_its_count_of_damaged_groups(count, value):
    assert note([damage(0, 0, 2, group=name) for name in list(GROUPS)[:count]]).rating == value


marks = st.integers(0, 4)
damages = st.builds(
    damage,
    marks,
    marks,
    marks,
    st.sampled_from(["small", "medium", "large"]),
    st.sampled_from(list(GROUPS)),
)


@given(st.lists(damages, max_size=30), damages)
def test_more_damage_never_improves_the_note(rows, another):
    before = note(rows)
    assert (
        1
        <= before.figures["substanzkennzahl"]
        <= before.rating
        <= note([*rows, another]).rating
        <= 4
    )
    assert note(rows[::-1]).rating == before.rating


def test_findings_that_nobody_has_rated_do_not_make_a_very_good_bridge():
    derived = DE.rate(Evidence([Damage(4, {"S": 3})]))
    assert derived.rating is None
    assert "no. 4" in derived.warnings[0].text()


def test_the_health_index_weighs_quantities():
    deck = {"element": "Deck", "total": 100, "cs1": 40, "cs2": 30, "cs3": 30}
    girder = {"element": "Girder", "total": 10, "cs4": 10, "weight": 5}
    derived = US.rate_table({2: deck, 3: girder})
    assert derived.groups == {"Deck": 70, "Girder": 0}
    assert (derived.rating, derived.driving_groups) == (46.67, ["Girder", "Deck"])


@pytest.mark.parametrize(
    ("lowest", "condition"), [(7, "Good"), (6, "Fair"), (5, "Fair"), (4, "Poor"), (0, "Poor")]
)
def test_the_lowest_component_gives_the_condition(lowest, condition):
    rows = [
        {"component": "deck", "rating": 8},
        {"component": "substructure", "rating": lowest},
        {"component": "culvert"},
    ]
    assert US.rate(Evidence(sheets={"components": rows})).figures == {"condition": condition}


@pytest.mark.parametrize(("rating", "level"), [(18, 1), (18.001, 2), (48, 4), (70, 5), (71, 6)])
def test_a_limit_of_r_belongs_to_the_better_class(rating, level):
    derived = RS.rate_table({2: {"element": "A", "group": 1, "importance": 10, "rating": rating}})
    assert derived.figures == {"class": level}
    assert RS.scale.band(derived.rating).label.startswith(f"class {level}")


def test_a_half_filled_sheet_gives_no_rating():
    rows = [{**RS.table.template[0], "rating": 1}, RS.table.template[1]]
    assert RS.rate(Evidence(sheets={"elements": rows})).rating is None


@pytest.mark.parametrize(
    ("scheme", "kind", "measured", "severity"),
    [
        ("us", "crack", {"Width": (0.3, "mm")}, {"state": 1}),
        ("us", "crack", {"Width": (0.012, "in")}, {"state": 2}),
        ("us", "crack", {"width": (1.27, "mm")}, {"state": 2}),
        ("us", "crack", {"Width": (5, "cm")}, {"state": 3}),
        ("us", "crack", {"Width": (0.3, "mm"), "Prestressed concrete": (True, "")}, {"state": 3}),
        ("us", "spall", {"Depth": (1, "in"), "Diameter": (6, "in")}, {"state": 2}),
        ("us", "spall", {"Diameter": (0.16, "m")}, {"state": 3}),
        ("us", "spall", {"Depth": (5, "mm")}, None),
        ("us", "spall", {"Width": (5, "mm")}, None),
        ("kuba", "crack", {"Width": (1.2, "mm")}, {"rating": 3}),
        ("kuba", "crack", {"Width": (3, "")}, None),
        ("de", "scaling", {"Depth": (3, "cm")}, {"D": 3}),
        ("kuba", "spall", {"Depth": (10, "mm")}, None),
        ("de", "spall", {"Diameter": (10, "cm")}, None),
        ("de", "spall", {"Depth": (10, "mm"), "Area": (50, "cm²")}, None),
        ("kuba", "spall", {"Depth": (10, "mm"), "Diameter": (0, "cm")}, None),
        ("kuba", "spall", {"Depth": (10, "mm"), "Diameter": (10, "cm")}, {"rating": 2}),
        ("kuba", "spall", {"Depth": (60, "mm"), "Area": (2.04, "m²")}, {"rating": 4}),
        ("de", "spall", {"Depth": (60, "mm"), "Length": (1.7, "m")}, {"D": 3}),
        ("us", "spall", {"Area": (2.04, "m²")}, {"state": 3}),
        ("us", "spall", {"Crack width": (0.1, "mm"), "Depth": (60, "mm")}, {"state": 3}),
        ("kuba", "spall", {"Crack width": (0.1, "mm")}, None),
        ("kuba", "spall", {"Crack width": (3, "mm")}, {"rating": 4}),
        ("kuba", "crack", {"Width": (-3, "mm")}, None),
        ("us", "crack", {"Width": (-3, "mm")}, None),
        ("de", "scaling", {"Depth": (-30, "mm")}, None),
        ("rs", "crack", {"Width": (3, "mm")}, None),
    ],
)
def test_measurements_propose_a_severity(scheme, kind, measured, severity):
    rows = [
        {"name": name, "value": value, "unit": unit} for name, (value, unit) in measured.items()
    ]
    proposal = SCHEMES[scheme].propose(Readings(kind, rows))
    assert (proposal and proposal.severity) == severity


def test_a_proposal_says_which_measurement_it_lacks():
    deep = Readings("spall", [{"name": "Depth", "value": 60, "unit": "mm"}])
    assert "diameter is not measured" in SCHEMES["kuba"].propose(deep).reason.text()
