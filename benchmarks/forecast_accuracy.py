"""How often the forecast's range holds the mean class that came, on real and generated histories.

Each forecast is given the ratings up to a cut-off year, and no later one.
"""

import argparse
import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parent.parent))

from inspections.planning.assumptions import Assumed
from inspections.planning.backtest import fit_and_test
from inspections.planning.chain import Chain, fit, powers_of
from inspections.planning.history import Rated, Steps
from inspections.planning.outlook import GRADES, Outlook

#: One structure's class in each year in which it was rated.
History = dict[int, int]

NEBRASKA = Path(__file__).parents[2] / "shared/data/formats/nbi-nebraska-histories.csv"
COMPONENTS = ("deck", "superstructure", "substructure")
#: The class of each NBI rating, as the product counts it, and with the 9s set apart.
CLASSES_OF_NBI = {
    "8-9, 7, 5-6, 4, 0-3": (5, 5, 5, 5, 4, 3, 3, 2, 1, 1),
    "9, 8, 7, 6, 0-5": (5, 5, 5, 5, 5, 5, 4, 3, 2, 1),
}
STAYS = Assumed().years_in_class
#: For classes 1 to 5 of the generated histories, the chance of the next within a year.
AGEING = np.array([0.09, 0.055, 0.04, 0.03, 0])


@dataclass(frozen=True)
class Trial:
    foretold: float
    observed: float
    #: By the uncertainty of the fit alone, and as the forecast states it.
    fit_range: list[float]
    stated_range: list[float]
    warned: bool


def trials(histories: list[History], cut_off: int, horizons: list[int]) -> Iterator[Trial]:
    """Foretell those rated by the cut-off, and again at the horizon with no improvement between."""
    steps = Steps()
    for history in histories:
        steps.add(Rated(year, grade) for year, grade in history.items() if year <= cut_off)
    tested, plain = fit_and_test(steps, STAYS), fit(steps.counts, STAYS)
    outlook = Outlook(tested.chain)
    for horizon in horizons:
        start, came = Counter[tuple[int, int]](), []
        for history in histories:
            known = [year for year in history if year <= cut_off]
            if not known or cut_off + horizon not in history:
                continue
            years = sorted(year for year in history if max(known) <= year <= cut_off + horizon)
            if all(history[year] <= history[after] for year, after in pairwise(years)):
                start[history[years[0]], cut_off - years[0]] += 1
                came.append(history[years[-1]])
        stated = outlook.years(start, horizon)[-1]
        yield Trial(
            stated.expected,
            float(np.mean(came)),
            range_of_fit(plain, start, horizon),
            stated.expected_range,
            tested.recent is not None,
        )


def range_of_fit(chain: Chain, start: Counter[tuple[int, int]], horizon: int) -> list[float]:
    means = powers_of(chain.draws, horizon + max(age for _grade, age in start)) @ GRADES
    sums = sum(count * means[:, age + horizon, grade - 1] for (grade, age), count in start.items())
    return list(np.quantile(sums / start.total(), (0.05, 0.95)))


def summary(name: str, results: list[Trial]) -> str:
    cells = [name, str(len(results)), str(sum(trial.warned for trial in results))]
    for ranges in ([t.fit_range for t in results], [t.stated_range for t in results]):
        low, high = np.array(ranges).T
        observed = np.array([trial.observed for trial in results])
        held = (low - 1e-6 <= observed) & (observed <= high + 1e-6)
        cells += [str(held.sum()), f"{np.mean(high - low):.2f}"]
    return f"| {' | '.join(cells)} |"


def real(table: Path, each: bool) -> None:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    last_year = max(int(row["year"]) for row in rows)
    for name, classes in CLASSES_OF_NBI.items():
        print(f"NBI ratings as the classes {name}")
        results: dict[str, list[Trial]] = defaultdict(list)
        for component, cut_off in product(COMPONENTS, range(1999, last_year - 4, 2)):
            histories: dict[str, History] = defaultdict(dict)
            for row in rows:
                if row[component].isdigit():
                    histories[row["bridge"]][int(row["year"])] = classes[int(row[component])]
            horizons = [years for years in (5, 10) if cut_off + years <= last_year]
            made = trials(list(histories.values()), cut_off, horizons)
            for horizon, trial in zip(horizons, made, strict=True):
                results[component].append(trial)
                results["warned" if trial.warned else "not warned"].append(trial)
                if each:
                    print(component, cut_off, horizon, trial)
        for group in (*COMPONENTS, "warned", "not warned"):
            print(summary(group, results[group]))


def generated(structures: int, gap: int, pace: float, seed: int) -> list[History]:
    """Return 40 years, at that pace from year 20. Until year 30, half of the poor are repaired."""
    random = np.random.default_rng(seed)
    grades, due = random.choice([1, 1, 2, 3], structures), random.integers(gap, size=structures)
    histories: list[History] = [{} for _structure in range(structures)]
    for year in range(41):
        rated = due == year % gap
        for structure in np.flatnonzero(rated):
            histories[structure][year] = int(grades[structure])
        if year < 30:
            grades[rated & (grades > 3) & (random.random(structures) < 0.5)] = 1
        grades += random.random(structures) < AGEING[grades - 1] * (pace if year >= 20 else 1)
    return histories


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--table", type=Path, default=NEBRASKA, help="Yearly NBI ratings.")
    parser.add_argument("--runs", type=int, default=100, help="Of each generated stock.")
    parser.add_argument("--each", action="store_true", help="Print each forecast of the table.")
    options = parser.parse_args()
    print("Forecasts, warned, held by the fit's range, its width, held as stated, its width.")
    real(options.table, options.each)
    stocks = [(40, 5, 1), (200, 1, 1), (2000, 5, 1), (200, 2, 2), (200, 2, 0.5)]
    for structures, gap, pace in stocks if options.runs else []:
        results = [
            trial
            for seed in range(options.runs)
            for trial in trials(generated(structures, gap, pace, seed), 30, [10])
        ]
        print(summary(f"{structures} rated every {gap} years, pace {pace}", results))


if __name__ == "__main__":
    main()
