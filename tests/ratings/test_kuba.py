from hypothesis import given
from hypothesis import strategies as st

from inspections.ratings.kuba import CLASSES, Kuba
from inspections.ratings.scheme import Evidence, Given, RatedGroup, Result, result_of

places = st.frozensets(st.sampled_from(["girder", "pier", None]), min_size=1)
groups = st.lists(st.builds(RatedGroup, st.sampled_from(list(CLASSES)), places))


@given(groups)
def test_without_an_engineer_the_structure_is_its_worst_inspectable_group(groups):
    values = [group.value for group in groups if group.value <= 5]
    assert Kuba().rate(Evidence(groups=groups)).rating == max(values, default=None)


def test_rated_damage_counts_on_an_element_that_is_otherwise_not_inspectable():
    group = RatedGroup(4, frozenset({"pier"}), findings=(7,))
    derived = Kuba().rate(Evidence(groups=[group], elements={"pier": Given(9, 4)}))
    assert (derived.elements, derived.rating, derived.drivers) == ({"pier": Result(9, 4)}, 4, [7])


def test_a_reason_answers_only_the_proposal_that_it_was_given_for():
    outdated = [result_of(Given(2, proposed=3), now).outdated for now in (1, 2, 3, 4)]
    assert outdated == [True, False, False, True]
