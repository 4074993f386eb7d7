import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inspections.planning import choosing
from inspections.planning.choosing import NEVER, choose, spent
from inspections.planning.gains import Ageing, gain_of


def worth(aims, years):
    return tuple(
        round(sum(aim[n, year] for n, year in enumerate(years) if year != NEVER), 6) for aim in aims
    )


@st.composite
def small_cases(draw):
    count, horizon = draw(st.integers(1, 6)), draw(st.integers(1, 3))

    def numbers(size, most):
        return np.array(draw(st.lists(st.integers(0, most), min_size=size, max_size=size)))

    # Large sums that differ by cents try the solver's tolerance.
    unit = draw(st.sampled_from([1, 10**9]))
    costs = numbers(count, 9) * unit + numbers(count, 1)
    urgent = numbers(count, 1)[:, None] * (2.0 * horizon - np.arange(horizon))
    gains = numbers(count * horizon, 50).reshape(count, horizon) / 7
    return costs, numbers(horizon, 15) * unit, [urgent, gains]


@settings(max_examples=120)
@given(small_cases())
def test_the_plan_equals_brute_force_and_keeps_the_budget(case):
    costs, budgets, aims = case
    every = itertools.product(range(NEVER, len(budgets)), repeat=len(costs))
    years = np.array(list(every))
    spending = np.stack([(years == year) @ costs for year in range(len(budgets))], axis=1)
    best = max(worth(aims, one) for one in years[(spending <= budgets).all(axis=1)])
    choice = choose(costs, budgets, aims, 20)
    assert (spent(costs, choice.years, len(budgets)) <= budgets).all()
    assert worth(aims, choice.years) == pytest.approx(best)
    assert choice.gap == 0


def large_case(count, horizon):
    random = np.random.default_rng(3)
    costs = (random.lognormal(10, 1, count) * 100).astype(np.int64)
    early = horizon - np.arange(horizon)
    gains = random.lognormal(0, 0.7, (count, 1)) * early ** random.uniform(0.6, 1, (count, 1))
    urgent = (random.random((count, 1)) < 0.02) * (horizon + early)
    return costs, np.full(horizon, costs.sum() // (2 * horizon)), [urgent, gains]


@pytest.mark.parametrize(("seconds", "most_gap"), [(20, 0.01), (0, 1)])
def test_thousands_of_measures_get_a_plan_with_a_stated_gap(seconds, most_gap):
    costs, budgets, aims = large_case(2000, 5)
    choice = choose(costs, budgets, aims, seconds)
    spending = spent(costs, choice.years, 5)
    assert (spending <= budgets).all() and (spending > 0.98 * budgets).all()
    assert (choice.years[aims[0][:, 0] > 0] == 0).all()
    assert 0 < choice.gap < most_gap


def test_the_gap_of_a_large_plan_covers_the_true_optimum(monkeypatch):
    costs, budgets, (_urgent, gains) = large_case(12, 2)
    best = choose(costs, budgets, [gains], 20)
    monkeypatch.setattr(choosing, "_MOST_PAIRS", 4)
    rough = choose(costs, budgets, [gains], 20)
    (optimum,), (found,) = worth([gains], best.years), worth([gains], rough.years)
    assert best.gap == 0
    assert found <= optimum <= found / (1 - rough.gap) + 1e-6


def test_a_gain_worked_out_by_hand():
    halves = np.eye(5) / 2 + np.eye(5, k=1) / 2
    halves[4, 4] = 1
    # Left alone, class 4 is 4 and then 4.5. Repaired now it is 2 and 2.5, and a year later 2.5.
    assert gain_of(Ageing(halves, 2, 2).changes(4, 0)) == pytest.approx([2 + 2, 2])
    # Class 1 can gain only what it has lost by then.
    assert gain_of(Ageing(halves, 2, 2).changes(1, 0)) == pytest.approx([0, 0.5])
