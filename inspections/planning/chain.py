"""Fit a yearly Markov chain, in which nothing improves by itself, by maximum likelihood.

A gap of n years and a fraction f holds n + 1 yearly moves with probability f, and otherwise n. That
is exact if the moves fall on an unknown day of the year, and needs no root of the matrix, which
may have negative entries. The moves within a gap are unseen, so the likelihood is maximised by EM.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.special import ndtri

from .history import CLASSES

Array = NDArray[np.float64]
Counts = Mapping[tuple[int, int, int], int]

#: A class is fitted if this many steps begin or end in it, and they spend as many years in it.
LEAST_STEPS = 10
_DRAWS = 200
#: Nine in ten draws of an assumed stay lie between half and twice its value.
_ASSUMED_SPREAD = np.log(2) / 1.645
_ALLOWED = np.triu(np.ones((CLASSES, CLASSES)))
_TINY = 1e-300


@dataclass(frozen=True)
class Chain:
    #: (5, 5). From the row's class to the column's, in one year.
    transition: Array
    #: (draws, 5, 5). Matrices that the history supports about as well.
    draws: Array
    #: The steps that begin or end in each class and, for classes 1 to 4, whether they were too few.
    steps: tuple[int, ...]
    assumed: tuple[bool, ...]


def fit(counts: Counts, years_in_class: Sequence[float]) -> Chain:
    """`counts` are those of `Steps`. A class with too little history keeps its assumed stay."""
    stays = np.array(years_in_class, float)
    steps = np.array(
        [sum(n for key, n in counts.items() if grade in key[:2]) for grade in range(1, CLASSES + 1)]
    )
    free = steps >= LEAST_STEPS
    free[-1] = False
    # Each class's one-year steps are always listed, for the prior of the draws.
    prior = {(grade, grade + move, 12) for grade in range(1, CLASSES) for move in (0, 1)}
    keys = sorted(prior | set(counts))
    likelihood = _Likelihood(np.array(keys))
    seen = np.array([[counts.get(key, 0) for key in keys]], float)
    assumed = _assumed(stays[None])
    while True:
        start = _start(assumed, assumed, free, 0.1)
        best = likelihood.maximise(start, seen, free, rounds=2000, tolerance=1e-10)
        years = likelihood.expected_moves(best, seen)[0][0].sum(axis=1)
        brief = free & (years < LEAST_STEPS - 1e-6)
        if not brief.any():
            break
        free &= ~brief
    # A weighted likelihood bootstrap. Half a step of prior for staying and for moving on keeps a
    # class that nothing has left yet from looking certain to last for ever.
    random = np.random.default_rng(0)
    weights = random.gamma(seen + [0.5 * (key in prior) for key in keys], size=(_DRAWS, len(keys)))
    varied = _assumed(stays * random.lognormal(0, _ASSUMED_SPREAD, (_DRAWS, CLASSES - 1)))
    start = _start(best, varied, free, 0.002)
    draws = likelihood.maximise(start, weights, free, rounds=15, tolerance=1e-5)
    return Chain(best[0], draws, tuple(steps.tolist()), tuple((~free[:-1]).tolist()))


def _assumed(stays: Array) -> Array:
    """(n, 4) mean stays to (n, 5, 5) matrices."""
    leaving, grades = np.minimum(1 / stays, 1), np.arange(CLASSES - 1)
    matrices = np.tile(np.eye(CLASSES), (len(stays), 1, 1))
    matrices[:, grades, grades] -= leaving
    matrices[:, grades, grades + 1] = leaving
    return matrices


def _start(near: Array, fixed: Array, free: NDArray[np.bool_], blur: float) -> Array:
    """EM cannot leave a zero, so free rows have none. Fixed rows make no step impossible."""
    even = _ALLOWED / _ALLOWED.sum(axis=1, keepdims=True)
    return np.where(free[:, None], (1 - blur) * near + blur * even, fixed + 1e-12 * (even - fixed))


class _Likelihood:
    """Of several matrices at once, each with its own weights for the same kinds of step."""

    def __init__(self, keys: NDArray[np.int_]) -> None:
        whole, months = np.divmod(keys[:, 2], 12)
        cell = (keys[:, 0] - 1) * CLASSES + keys[:, 1] - 1
        self.longest = int(whole.max()) + 1
        rows = np.tile(np.arange(len(keys)), 2)
        columns = np.concatenate([whole, whole + 1]) * CLASSES**2 + np.tile(cell, 2)
        #: From the entries of all powers of a matrix to the probability of each kind of step.
        self.mix = csr_array(
            (np.concatenate([1 - months / 12, months / 12]), (rows, columns)),
            shape=(len(keys), (self.longest + 1) * CLASSES**2),
        )
        self.unmix = self.mix.T.tocsr()

    def expected_moves(self, matrices: Array, weights: Array) -> tuple[Array, Array]:
        """How often each yearly move was made within the steps, and the log-likelihood."""
        powers = powers_of(matrices, self.longest)
        chances = np.maximum((self.mix @ powers.reshape(len(matrices), -1).T).T, _TINY)
        by_power = (self.unmix @ (weights / chances).T).T.reshape(powers.shape)
        gradient, carried = np.zeros_like(matrices), np.zeros_like(matrices)
        for years in range(self.longest, 0, -1):
            carried = by_power[:, years] + carried @ matrices.mT
            gradient += powers[:, years - 1].mT @ carried
        return matrices * gradient, (weights * np.log(chances)).sum(axis=1)

    def maximise(
        self, start: Array, weights: Array, free: NDArray[np.bool_], rounds: int, tolerance: float
    ) -> Array:
        """EM, with the squared extrapolation of Varadhan and Roland where that does better."""

        def improved(matrices: Array) -> tuple[Array, Array]:
            moves, score = self.expected_moves(matrices, weights)
            years = moves.sum(axis=2, keepdims=True)
            known = free[:, None] & (years > 1e-9)
            return np.where(known, moves / np.maximum(years, _TINY), matrices), score

        now = start
        for _round in range(rounds if free.any() else 0):
            once, _score = improved(now)
            twice, plain_score = improved(once)
            move, bend = once - now, twice - 2 * once + now
            sizes = [np.linalg.norm(one, axis=(1, 2), keepdims=True) for one in (move, bend)]
            reach = np.clip(sizes[0] / np.maximum(sizes[1], 1e-30), 1, 1000)
            leap = np.maximum(now + 2 * reach * move + reach**2 * bend, twice / 10)
            leap = np.where(free[:, None], leap / leap.sum(axis=2, keepdims=True), start)
            landed, score = improved(leap)
            now = np.where((score >= plain_score)[:, None, None], landed, twice)
            if np.abs(move).max() < tolerance:
                break
        return now


def powers_of(matrices: Array, years: int) -> Array:
    """(..., 5, 5) to (..., years + 1, 5, 5), beginning with the identity."""
    powers = np.empty((*matrices.shape[:-2], years + 1, CLASSES, CLASSES))
    powers[..., 0, :, :] = np.eye(CLASSES)
    for year in range(years):
        powers[..., year + 1, :, :] = powers[..., year, :, :] @ matrices
    return powers


def normal_scores(count: int, seed: int) -> Array:
    """Return evenly spaced quantiles of the standard normal distribution, shuffled.

    So few random numbers would leave a range lopsided, and the same way in every forecast.
    """
    return np.asarray(ndtri((np.random.default_rng(seed).permutation(count) + 0.5) / count))
