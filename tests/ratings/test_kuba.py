from hypothesis import given
from hypothesis import strategies as st

from inspections.ratings.kuba import CLASSES, Given, RatedGroup, Result, assess

places = st.frozensets(st.sampled_from(["girder", "pier", None]), min_size=1)
groups = st.lists(st.builds(RatedGroup, st.sampled_from(list(CLASSES)), places))


@given(groups)
def test_without_an_engineer_the_structure_is_its_worst_inspectable_group(groups):
    values = [group.value for group in groups if group.value <= 5]
    assert assess(groups, {}, None).structure.value == max(values, default=None)


def test_rated_damage_counts_on_an_element_that_is_otherwise_not_inspectable():
    assessment = assess([RatedGroup(4, frozenset({"pier"}))], {"pier": Given(9, 4)}, None)
    assert assessment.elements == {"pier": Result(9, 4)}
    assert assessment.structure.value == 4


def test_a_reason_answers_only_the_proposal_that_it_was_given_for():
    def outdated(group):
        return assess([RatedGroup(group, frozenset({None}))], {}, Given(2, proposed=3)).outdated

    assert [outdated(group) for group in (1, 2, 3, 4)] == [True, False, False, True]
