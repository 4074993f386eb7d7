import csv
from collections import defaultdict

import numpy as np
import pytest

from inspections.planning.backtest import fit_and_test
from inspections.planning.chain import fit
from inspections.planning.history import Rated, Steps
from inspections.planning.outlook import Outlook
from tests.support.ageing import QUICKENING
from tests.support.files import shared

STAYS = (15, 20, 15, 10)
AGEING = np.array([0.09, 0.055, 0.04, 0.03, 0])


def steps_of(histories, until=3000):
    steps = Steps()
    for history in histories:
        steps.add(Rated(year, grade) for year, grade in history.items() if year <= until)
    return steps


def generated(count, seed, pace=1, ageing=AGEING):
    """Rated every second year from 0 to 40. From year 20 on, they age at that pace."""
    random, grades = np.random.default_rng(seed), [np.ones(count, int)]
    for year in range(40):
        chances = ageing[grades[-1] - 1] * (pace if year >= 20 else 1)
        grades.append(grades[-1] + (random.random(count) < chances))
    return [
        dict(zip(range(0, 41, 2), own[::2], strict=True)) for own in np.array(grades).T.tolist()
    ]


def in_year_40(chain, histories):
    """Return the forecast from year 30, and the mean class that came."""
    now = np.bincount([history[30] for history in histories])
    start = {(grade, 0): count for grade, count in enumerate(now) if count}
    return Outlook(chain).years(start, 10)[10], np.mean([history[40] for history in histories])


def test_the_last_years_take_no_part_in_what_is_foretold():
    tested = fit_and_test(steps_of(QUICKENING), STAYS)
    backtest = tested.backtest
    assert (backtest.fitted_until, backtest.last_year, backtest.structures) == (2019, 2020, 50)
    # A tenth of the 45 in class 3 worsen as before, and a tenth of the 5 in class 4 by assumption.
    assert (backtest.before, backtest.foretold, backtest.observed) == pytest.approx((3.1, 3.2, 3.7))
    assert (backtest.worsened_foretold, backtest.worsened_observed) == pytest.approx((4.5, 30))
    assert backtest.assumed_classes == [1, 2, 4]
    assert tested.recent.transition[2, 3] == pytest.approx(30 / 45)
    assert tested.chain.transition[2, 3] == pytest.approx(35 / 95)


def test_a_structure_is_followed_only_until_its_repair():
    repaired = [{2016: 3, 2020: 4, 2021: 1, 2022: 2}]
    backtest = fit_and_test(steps_of(QUICKENING + repaired), STAYS).backtest
    assert (backtest.structures, backtest.last_year) == (51, 2020)
    assert backtest.observed == pytest.approx((50 * 3.7 + 4) / 51)


def test_a_stray_date_does_not_move_the_cut_off():
    stray = [{2020: 3, 2102: 3}]
    assert fit_and_test(steps_of(QUICKENING * 2 + stray), STAYS).backtest.fitted_until == 2019


@pytest.mark.parametrize(
    "histories", [[], QUICKENING[:9], [{2019: 3, 2020: 4}] * 50, [{2020: 3}] * 50]
)
def test_a_short_history_has_no_backtest(histories):
    assert fit_and_test(steps_of(histories), STAYS).backtest is None


@pytest.mark.parametrize(("pace", "change"), [(2, "faster"), (0.5, "slower")])
def test_a_change_of_pace_is_named_and_the_range_holds_what_comes(pace, change):
    histories = generated(400, 0, pace)
    steps = steps_of(histories, until=30)
    tested = fit_and_test(steps, STAYS)
    assert tested.backtest.change == change
    untested, came = in_year_40(fit(steps.counts, STAYS), histories)
    assert not untested.expected_range[0] < came < untested.expected_range[1]
    year, came = in_year_40(tested.chain, histories)
    assert year.expected_range[0] < came < year.expected_range[1]
    assert in_year_40(tested.recent, histories)[0].expected == pytest.approx(came, abs=0.1)


def test_a_steady_pace_is_seldom_warned_of_and_keeps_a_narrow_range():
    warned, held, widths, misses = 0, 0, [], []
    for seed in range(20):
        histories = generated(150, seed)
        tested = fit_and_test(steps_of(histories, until=30), STAYS)
        year, came = in_year_40(tested.chain, histories)
        low, high = year.expected_range
        warned += tested.backtest.change is not None
        held += low < came < high
        widths.append(high - low)
        misses.append(came - year.expected)
    assert warned <= 1
    assert held >= 17
    # Nine in ten of a normal distribution span 3.3 standard deviations.
    assert np.median(widths) < 2 * 3.3 * np.sqrt(np.mean(np.square(misses)))


def test_a_wrong_assumption_is_not_taken_for_a_change_of_pace():
    steps = steps_of(generated(300, 0, ageing=np.array([0.02, 0.02, 0.02, 0.5, 0])), until=30)
    backtest = fit_and_test(steps, (200, 200, 200, 200)).backtest
    assert 4 in backtest.assumed_classes
    assert backtest.change is None


def test_the_range_of_a_stock_holds_its_chance():
    outlook = Outlook(fit({(3, 3, 12): 900_000, (3, 4, 12): 100_000}, STAYS))
    # Of 400 with a chance of a tenth, the share has a standard deviation of 0.015.
    low, high = outlook.years({(3, 0): 400}, 1)[1].poor_range
    assert (low, high) == pytest.approx((0.1 - 1.645 * 0.015, 0.1 + 1.645 * 0.015), abs=0.002)
    assert outlook.years({(3, 0): 400}, 0)[0].expected_range == [3, 3]


def test_real_decks_have_aged_faster_than_their_earlier_years_foretold():
    classes = dict(zip("3456789", (5, 4, 3, 3, 2, 1, 1), strict=True))
    histories = defaultdict(dict)
    with shared("formats/nbi-nebraska-histories.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["deck"] in classes:
                histories[row["bridge"]][int(row["year"])] = classes[row["deck"]]
    backtest = fit_and_test(steps_of(histories.values()), STAYS).backtest
    assert backtest.change == "faster"
    assert backtest.observed - backtest.before > 2 * (backtest.foretold - backtest.before)
