"""Run a chain forward. Every range holds nine cases in ten."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from inspections.ratings.scales import POOR

from .chain import Array, Chain, normal_scores, powers_of
from .history import CLASSES, MAX_YEARS

GRADES = np.arange(1, CLASSES + 1)
_RANGE = (0.05, 0.95)
_SLACK = 1e-9
_IS_POOR = GRADES >= POOR

#: How many there are, by their last class and the whole years since that rating.
Start = Mapping[tuple[int, int], float]


@dataclass(frozen=True)
class Year:
    #: From now.
    years: int
    shares: list[float]
    #: The mean class, and its range by the chain's draws. For a stock, also by chance.
    expected: float
    expected_range: list[float]
    #: The classes between which one structure will lie, by chance and by the draws together.
    outcome_range: list[int]
    poor: float
    poor_range: list[float]


@dataclass(frozen=True)
class UntilPoor:
    """None stands for more than `MAX_YEARS`."""

    #: By then, poor is as likely as not. The range is of the same kind as `Year.poor_range`.
    median: int | None
    median_range: list[int | None]
    #: For one structure, by chance and by the draws together.
    outcome_range: list[int | None]


class Outlook:
    def __init__(self, chain: Chain) -> None:
        #: The fitted matrix comes first, and then the draws.
        self._powers = powers_of(np.concatenate([chain.transition[None], chain.draws]), MAX_YEARS)

    def years(self, start: Start, years: int) -> list[Year]:
        shares = self._shares(start)[:, : years + 1]
        expected, poor = self._means(start, GRADES, years), self._means(start, _IS_POOR, years)
        below = shares[1:].mean(axis=0).cumsum(axis=1)
        expected_ranges, poor_ranges = (
            np.quantile(one[1:], _RANGE, axis=0).T.round(6).tolist() for one in (expected, poor)
        )
        return [
            Year(
                years=year,
                shares=shares[0, year].round(12).tolist(),
                expected=round(float(expected[0, year]), 6),
                expected_range=expected_ranges[year],
                outcome_range=[int((below[year] < part).sum()) + 1 for part in _RANGE],
                poor=round(float(poor[0, year]), 6),
                poor_range=poor_ranges[year],
            )
            for year in range(years + 1)
        ]

    def until_poor(self, start: Start) -> UntilPoor:
        medians = (self._means(start, _IS_POOR, MAX_YEARS) < 0.5 - _SLACK).sum(axis=1)
        overall = self._shares(start)[1:].mean(axis=0) @ _IS_POOR
        return UntilPoor(
            _within(medians[0]),
            [_within(one) for one in np.quantile(medians[1:], _RANGE, method="nearest")],
            [_within((overall < part - _SLACK).sum()) for part in _RANGE],
        )

    def _means(self, start: Start, values: NDArray[Any], years: int) -> Array:
        """Return the mean of a value that each class has, as (1 + draws, years + 1).

        A stock's own mean will miss the expected one by chance, so its draws do too. The chance of
        a single structure is told by `outcome_range`.
        """
        amounts, values = np.array(list(start.values()), float), values.astype(float)
        grades = np.array([grade for grade, _age in start]) - 1
        ages = np.minimum([age for _grade, age in start], MAX_YEARS)
        now, ahead = self._powers[:, ages, grades], self._powers[:, : years + 1]
        own_means = now @ (ahead @ values).mT
        total = amounts.sum()
        means = amounts @ own_means / total
        if total > 1:
            variances = np.maximum(now @ (ahead @ values**2).mT - own_means**2, 0)
            spread = np.sqrt(amounts @ variances) / total
            by_chance = normal_scores(len(means) - 1, seed=1)[:, None] * spread[1:]
            last_rated = amounts @ values[grades] / total
            means[1:] = np.clip(means[1:] + by_chance, last_rated, values.max())
        return np.asarray(means)

    def _shares(self, start: Start) -> Array:
        """(1 + draws, MAX_YEARS + 1, 5)"""
        amounts = np.zeros((MAX_YEARS + 1, CLASSES))
        for (grade, age), amount in start.items():
            amounts[min(age, MAX_YEARS), grade - 1] += amount
        now = np.einsum("ai,daij->dj", amounts / amounts.sum(), self._powers)
        return np.einsum("di,dyij->dyj", now, self._powers)


def _within(years: float) -> int | None:
    return int(years) if years <= MAX_YEARS else None
