import datetime
from collections import Counter

import numpy as np
import pytest
from scipy.optimize import minimize

from inspections.planning.chain import fit
from inspections.planning.history import Rated, Steps, rated_on, time_of
from inspections.planning.outlook import Outlook

STAYS = (15, 20, 15, 10)
KNOWN = np.array(
    [
        [0.86, 0.10, 0.03, 0.01, 0.00],
        [0.00, 0.90, 0.06, 0.04, 0.00],
        [0.00, 0.00, 0.80, 0.15, 0.05],
        [0.00, 0.00, 0.00, 0.88, 0.12],
        [0.00, 0.00, 0.00, 0.00, 1.00],
    ]
)


def simulated(elements, gaps, seed=1):
    """Each element moves once a year, on a day of its own, and is seen five times."""
    random = np.random.default_rng(seed)
    grades = [random.choice(4, elements, p=[0.4, 0.3, 0.2, 0.1])]
    for _year in range(4 * int(max(gaps) + 1) + 1):
        passed = KNOWN.cumsum(axis=1)[grades[-1], :-1] < random.random((elements, 1))
        grades.append(passed.sum(axis=1))
    times = random.choice(gaps, (elements, 5))
    times[:, 0] = 0
    times = times.cumsum(axis=1) + random.random((elements, 1))
    seen = np.take_along_axis(np.array(grades).T, times.astype(int), axis=1) + 1
    steps = Steps()
    for history in zip(times.tolist(), seen.tolist(), strict=True):
        steps.add(map(Rated, *history))
    return steps


@pytest.mark.parametrize("gaps", [[1], [2, 3, 5, 6], [5], [0.5, 1.25, 2.75, 4.5]])
def test_a_known_matrix_is_recovered(gaps):
    chain = fit(simulated(8000, gaps).counts, STAYS)
    assert np.abs(chain.transition - KNOWN).max() < 0.02
    assert not any(chain.assumed)


def test_a_general_optimiser_finds_no_likelier_matrix():
    counts = simulated(60, [2, 3, 6]).counts
    upper = np.triu_indices(5)

    def misfit(matrix):
        powers = {12 * years: np.linalg.matrix_power(matrix, years) for years in (2, 3, 6)}
        return -sum(n * np.log(powers[gap][a - 1, b - 1]) for (a, b, gap), n in counts.items())

    def matrix_of(logs):
        matrix = np.zeros((5, 5))
        matrix[upper] = np.exp(logs)
        return matrix / matrix.sum(axis=1, keepdims=True)

    start = np.log(KNOWN[upper] + 0.01)
    other = minimize(lambda x: misfit(matrix_of(x)), start, bounds=[(-20, 5)] * 15)
    ours = fit(counts, STAYS).transition
    assert misfit(ours) <= other.fun + 1e-6
    assert ours == pytest.approx(matrix_of(other.x), abs=0.003)


def test_yearly_steps_give_their_plain_shares_and_other_classes_are_assumed():
    counts = Counter({(1, 1, 12): 16, (1, 2, 12): 3, (1, 3, 12): 1, (2, 5, 24): 1})
    chain = fit(counts, STAYS)
    assert chain.transition[0] == pytest.approx([0.8, 0.15, 0.05, 0, 0], abs=1e-8)
    assert chain.transition[3] == pytest.approx([0, 0, 0, 0.9, 0.1], abs=1e-8)
    assert chain.assumed == (False, True, True, True)
    assert chain.steps == (20, 4, 1, 0, 1)


def test_a_class_that_is_only_ever_arrived_in_is_assumed():
    chain = fit(Counter({(1, 1, 12): 80, (1, 2, 12): 20}), STAYS)
    assert chain.assumed[:2] == (False, True)


def test_steps_across_a_repair_are_left_out():
    steps = Steps()
    grades = {2000: 2, 2005: 3, 2010: 1, 2014: 2, 2020: 2}
    ratings = [rated_on(datetime.date(year, 1, 1), True, one) for year, one in grades.items()]
    steps.add(reversed(ratings), [time_of(datetime.date(2020, 11, 1))])
    assert steps == Steps(Counter({(2, 3, 60): 1, (1, 2, 48): 1}), across_repair=2)


def test_the_range_of_the_fit_holds_the_truth_and_narrows_with_history():
    truth = np.linalg.matrix_power(KNOWN, 10)[0] @ np.arange(1, 6)

    def range_from(elements, seed):
        chain = fit(simulated(elements, [2, 3, 5], seed).counts, STAYS)
        return Outlook(chain).years({(1, 0): 1}, 10)[10].expected_range

    ranges = [range_from(60, seed) for seed in range(20)]
    assert sum(low <= truth <= high for low, high in ranges) >= 15
    assert np.ptp(range_from(1500, 0)) < np.ptp(ranges, axis=1).mean() / 3


def test_a_class_that_nothing_has_left_is_not_certain_to_last():
    year = Outlook(fit(Counter({(3, 3, 24): 10}), STAYS)).years({(3, 0): 1}, 10)[10]
    assert year.poor == 0
    assert year.poor_range[1] > 0.3


def test_years_until_poor_follow_the_geometric_distribution():
    outlook = Outlook(fit(Counter({(3, 3, 12): 90_000, (3, 4, 12): 10_000}), STAYS))
    until = outlook.until_poor({(3, 0): 1})
    # 0.9 to the power of 7 is the first below a half, and of 29 the first below a twentieth.
    assert (until.median, until.median_range, until.outcome_range) == (7, [7, 7], [1, 29])
    assert outlook.until_poor({(3, 5): 1}).median == 2
    assert outlook.until_poor({(4, 0): 1}).median == 0
    assert Outlook(fit({}, (200,) * 4)).until_poor({(1, 0): 1}).median is None
