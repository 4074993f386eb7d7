import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inspections.analysis.network import INDICATORS, Probabilities, ZoneDamage, indicators
from inspections.analysis.zones import KINDS, Area, Box

TABLE = Probabilities(
    weakened=(0, 0.1, 0.3, 0.6, 0.9),
    unrated=(0.2, 0.3, 0.3, 0.1, 0.1),
    safety={"base": 0.01, "sagging": 0.5, "shear": 0.8, "joint": 0.1},
    serviceability={"base": 0.05, "sagging": 0.6, "shear": 0.2, "joint": 0.7},
)


def test_a_case_by_enumeration():
    """Mid-span has a 2 and a 4, the shear zone a 3 and unrated damage, and the joint nothing."""
    zones = [ZoneDamage("sagging", [2, 4]), ZoneDamage("shear", [3, None]), ZoneDamage("joint", [])]
    for name in INDICATORS:
        links, sound = getattr(TABLE, name), 0
        for unrated, *weak in itertools.product(range(1, 6), *[(False, True)] * 3):
            chances = TABLE.weakened[3], TABLE.weakened[max(3, unrated) - 1], 0
            joint = TABLE.unrated[unrated - 1]
            joint *= math.prod(
                p if is_so else 1 - p for p, is_so in zip(chances, weak, strict=True)
            )
            causes = [
                "base",
                *(zone.kind for zone, is_so in zip(zones, weak, strict=True) if is_so),
            ]
            sound += joint * math.prod(1 - links[cause] for cause in causes)
        assert indicators(zones, TABLE)[name] == pytest.approx(100 * sound)
    # By hand: 0.99 * (1 - 0.6 * 0.5) * (1 - (0.8 * 0.3 + 0.1 * 0.6 + 0.1 * 0.9) * 0.8).
    assert indicators(zones, TABLE)["safety"] == pytest.approx(47.6784)


chance = st.floats(0, 1)
five = st.lists(chance, min_size=5, max_size=5)
links = st.fixed_dictionaries(dict.fromkeys(["base", *KINDS], chance))
tables = st.builds(
    Probabilities,
    five.map(sorted),
    five.filter(lambda all: sum(all) > 0.1).map(lambda all: [one / sum(all) for one in all]),
    links,
    links,
)
severity = st.none() | st.integers(1, 5)
damages = st.builds(ZoneDamage, st.sampled_from(list(KINDS)), st.lists(severity, max_size=3))


@given(tables, st.lists(damages, min_size=1, max_size=4), severity, st.integers(0, 4))
def test_worse_or_more_damage_never_improves_an_indicator(table, zones, new, steps):
    table.check()
    first, *others = zones
    worse = [one and min(5, one + steps) for one in first.severities]
    before = indicators(zones, table)
    for changed in (worse, [*first.severities, new]):
        after = indicators([ZoneDamage(first.kind, changed), *others], table)
        assert all(-1e-9 <= after[name] <= before[name] + 1e-9 for name in INDICATORS)


def test_a_crack_that_only_passes_through_a_turned_zone_is_in_it():
    zone = Box([10, 10, 0], [4, 1, 1], 45)
    assert zone.meets([[11.3, 11.3, 0.4]])
    assert not zone.meets([[11.3, 8.7, 0]])
    assert zone.meets([[20, 20, 9], [12, 8, 0], [8, 12, 0]])
    assert not zone.meets([[14, 10, 0], [10, 14, 0]])
    assert Box.met_by([[60, -40, 0], [8, 12, 0]], [Box([0, 0, 0], [1, 1, 1], 0), zone]) == [1]


def test_an_area_reaches_the_zones_within_its_outline_and_its_depth():
    u_shape = [(0, 0), (9, 0), (9, 9), (6, 9), (6, 3), (3, 3), (3, 9), (0, 9)]
    outline = [[x, y, 0] for x, y in u_shape]
    boxes = {
        "within": Box([1.5, 6, 0.4], [1, 1, 1], 30),
        "on the closing edge": Box([-0.3, 5, 0], [1, 1, 1], 0),
        "in the notch": Box([4.5, 6, 0], [1, 1, 1], 0),
        "above": Box([1.5, 6, 0.6], [1, 1, 1], 0),
        "under the surface": Box([1.5, 6, -0.6], [1, 1, 1], 0),
    }

    def reached(area):
        return [list(boxes)[index] for index in area.reaches(list(boxes.values()))]

    assert reached(Area(outline)) == reached(Area(outline[::-1])) == list(boxes)[:2]
    assert reached(Area(outline, 0.2, [0, 0, 1])) == [*list(boxes)[:2], "under the surface"]
