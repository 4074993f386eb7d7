import datetime

import pytest

from inspections.planning.repeats import Recommended, replacements


def measure(number, year, words, findings=(), done=None):
    done_on = done and datetime.date(done, 9, 1)
    return Recommended(
        number, (datetime.date(year, 6, 1), year), words, frozenset(findings), done_on
    )


CASES = {
    "the same finding": ([(1, 2015, "Patch", [7]), (2, 2020, "Recast", [7, 8])], {1: 2}),
    "the same words": ([(1, 2015, "Clean drains"), (2, 2020, "clean drains.", [7])], {1: 2}),
    "the same words elsewhere": ([(1, 2015, "Patch", [7]), (2, 2020, "Patch", [8])], {}),
    "only a part": ([(1, 2015, "Patch", [7, 8]), (2, 2020, "Coat", [7])], {}),
    "split": ([(1, 2015, "A", [7, 8]), (2, 2020, "B", [7]), (3, 2020, "C", [8])], {1: 2}),
    "in one inspection": ([(1, 2015, "Patch", [7]), (2, 2015, "Coat", [7])], {}),
    "three times": ([(1, 2010, "A"), (2, 2015, "A"), (3, 2020, "A")], {1: 2, 2: 3}),
    "needed anew": ([(1, 2015, "Patch", [7], 2016), (2, 2020, "Patch", [7])], {}),
    "done meanwhile": ([(1, 2015, "Patch", [7], 2020), (2, 2020, "Patch", [7])], {2: 1}),
}


@pytest.mark.parametrize("name", CASES)
def test_which_measure_stands_for_which(name):
    measures, expected = CASES[name]
    assert replacements([measure(*one) for one in measures]) == expected
