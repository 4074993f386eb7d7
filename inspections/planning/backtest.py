"""Foretell the last years of a history from the earlier ones, and widen the range by the miss.

Two things are compared. The mean class is what an owner reads. Whether the pace of ageing has
changed is judged by how many steps left their class, as that rests on no assumed class, and is not
biased by which structures were repaired.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from inspections.messages import Message, gettext_noop

from .chain import Array, Chain, Counts, fit, normal_scores, powers_of
from .history import CLASSES, Step, Steps

#: A back-test needs this many structures that were rated again after its cut-off.
LEAST_STRUCTURES = 10
#: The last years hold this share of the steps, but are no more than `_MOST_RECENT_YEARS`.
_RECENT_SHARE, _MOST_RECENT_YEARS = 1 / 3, 10
#: A stray date in the future does not count as the end of the history.
_STRAY_SHARE = 0.01
#: How often a steady history may be taken for a changed one.
_FALSE_ALARMS = 0.02
#: In a large stock even a change that is too small to matter is beyond chance.
_LEAST_CHANGE = 1.2
#: The pace is not taken to change again by more than this factor, as one standard deviation.
_MOST_FURTHER_CHANGE = 3
_WARNINGS = {
    "faster": gettext_noop(
        "Ageing has been faster after %(year)d than before. Ratings that worsened: %(observed)d, "
        "where the earlier years foretold %(foretold)d. "
        "The forecast rests on all years, so it is likely to be too hopeful."
    ),
    "slower": gettext_noop(
        "Ageing has been slower after %(year)d than before. Ratings that worsened: %(observed)d, "
        "where the earlier years foretold %(foretold)d. "
        "The forecast rests on all years, so it may be too gloomy."
    ),
}


@dataclass(frozen=True)
class Backtest:
    #: The last year whose ratings were fitted, and the last whose ratings were foretold.
    fitted_until: int
    last_year: int
    structures: int
    #: Their mean class: where it began, where it was foretold to end, and where it did end.
    before: float
    foretold: float
    observed: float
    #: How many of the later steps were foretold to worsen, and how many did.
    worsened_foretold: float
    worsened_observed: int
    #: "faster" or "slower" if those two differ beyond chance, and by enough to matter.
    change: str | None
    #: Those for which the earlier years were too few, so that their stay was assumed.
    assumed_classes: list[int]

    @property
    def warning(self) -> Message | None:
        if self.change is None:
            return None
        counts = {"observed": self.worsened_observed, "foretold": round(self.worsened_foretold)}
        return Message(_WARNINGS[self.change], {"year": self.fitted_until, **counts})


@dataclass(frozen=True)
class BacktestedChain:
    #: Fitted to the whole history. After a back-test, its draws allow for a change of pace.
    chain: Chain
    #: None if the history is too short for one.
    backtest: Backtest | None = None
    #: Fitted to the last years alone. None unless their pace differs.
    recent: Chain | None = None


@dataclass(frozen=True)
class _Pace:
    #: How many of the later steps worsen.
    foretold: float
    observed: int
    change: str | None
    #: By how much the pace may change from now on, as the standard deviation of its logarithm. It
    #: is the change that was seen or, if larger, one that chance could have hidden.
    further_change: float


def fit_and_test(steps: Steps, years_in_class: Sequence[float]) -> BacktestedChain:
    """Fit a chain to all steps, and test how well the earlier ones foretell the later ones."""
    chain = fit(steps.counts, years_in_class)
    if len(steps.histories) < LEAST_STRUCTURES:
        return BacktestedChain(chain)
    cut_off = _cut_off(steps)
    later_histories = [
        [step for step in history if step.year > cut_off]
        for history in steps.histories
        if history[-1].year > cut_off
    ]
    if len(later_histories) < LEAST_STRUCTURES:
        return BacktestedChain(chain)
    later = Counter(step.kind for history in later_histories for step in history)
    earlier = fit(steps.counts - later, years_in_class)
    if all(earlier.assumed):
        return BacktestedChain(chain)
    pace = _pace(earlier, later)
    spans = [_until_repair(history) for history in later_histories]
    backtest = _compare(earlier, cut_off, spans, pace)
    recent = _filled_from(fit(later, years_in_class), chain) if pace.change else None
    draws = chain.draws if recent is None else np.concatenate([chain.draws, recent.draws])
    paces = np.exp(pace.further_change * normal_scores(len(draws), seed=2))
    return BacktestedChain(replace(chain, draws=_at_pace(draws, paces)), backtest, recent)


def _cut_off(steps: Steps) -> int:
    """Return the last of the earlier years."""
    years = [step.year for history in steps.histories for step in history]
    by_share, last = np.quantile(years, [1 - _RECENT_SHARE, 1 - _STRAY_SHARE], method="lower")
    return int(np.clip(by_share, last - _MOST_RECENT_YEARS, last - 1))


def _until_repair(history: list[Step]) -> Step:
    """Join the steps into one, up to the first gap. The forecast is one without repair."""
    first, last = history[0]
    for step in history[1:]:
        if step.first != last:
            break
        last = step.second
    return Step(first, last)


def _compare(earlier: Chain, cut_off: int, spans: list[Step], pace: _Pace) -> Backtest:
    """`spans` has one step for each structure, across all of its later steps."""
    first, second, months = np.array([span.kind for span in spans]).T
    foretold = _chances(earlier.transition[None], first, months)[0] @ np.arange(1, CLASSES + 1)
    return Backtest(
        fitted_until=cut_off,
        last_year=max(span.year for span in spans),
        structures=len(spans),
        before=round(float(first.mean()), 6),
        foretold=round(float(foretold.mean()), 6),
        observed=round(float(second.mean()), 6),
        worsened_foretold=round(pace.foretold, 6),
        worsened_observed=pace.observed,
        change=pace.change,
        assumed_classes=[grade for grade, assumed in enumerate(earlier.assumed, 1) if assumed],
    )


def _pace(earlier: Chain, later: Counts) -> _Pace:
    """Compare the later steps that begin in a fitted class with what was foretold of them."""
    fitted = [grade for grade, assumed in enumerate(earlier.assumed, 1) if not assumed]
    kinds = [(*kind, count) for kind, count in later.items() if kind[0] in fitted]
    if not kinds:
        return _Pace(0, 0, None, 0)
    first, second, months, counts = np.array(kinds).T
    matrices = np.concatenate([earlier.transition[None], earlier.draws])
    leaving = 1 - _chances(matrices, first, months)[:, np.arange(len(first)), first - 1]
    foretold, observed = float(leaving[0] @ counts), int(counts[second > first].sum())
    means = leaving[1:] @ counts
    variances = np.maximum((leaving[1:] * (1 - leaving[1:])) @ counts, 1e-12)
    # The halves correct for counts that are whole, and may be nought.
    chance_of_so_many = ndtr((means - observed + 0.5) / np.sqrt(variances)).mean()
    chance_of_so_few = ndtr((observed + 0.5 - means) / np.sqrt(variances)).mean()
    faster = chance_of_so_many < _FALSE_ALARMS / 2 and observed > foretold * _LEAST_CHANGE
    slower = chance_of_so_few < _FALSE_ALARMS / 2 and observed < foretold / _LEAST_CHANGE
    seen = abs(np.log((observed + 0.5) / (foretold + 0.5)))
    hidden_by_chance = np.sqrt(means.var() + variances.mean()) / (foretold + 0.5)
    further = min(max(seen, hidden_by_chance), np.log(_MOST_FURTHER_CHANGE))
    return _Pace(foretold, observed, "faster" if faster else "slower" if slower else None, further)


def _chances(matrices: Array, grades: NDArray[np.int_], months: NDArray[np.int_]) -> Array:
    """Return each class's chance, so many months after each grade, as (matrices, grades, 5)."""
    whole, rest = np.divmod(months, 12)
    powers, share = powers_of(matrices, int(whole.max()) + 1), rest[:, None] / 12
    return np.asarray(
        (1 - share) * powers[:, whole, grades - 1] + share * powers[:, whole + 1, grades - 1]
    )


def _filled_from(recent: Chain, whole: Chain) -> Chain:
    """Where the last years say too little of a class, the whole history beats an assumption."""
    lacking = np.array([*recent.assumed, False])[:, None]
    return replace(
        recent,
        transition=np.where(lacking, whole.transition, recent.transition),
        draws=np.where(lacking, whole.draws, recent.draws),
        assumed=whole.assumed,
    )


def _at_pace(matrices: Array, paces: Array) -> Array:
    """Return the matrices with each class left so many times as fast, for the same classes."""
    staying = np.diagonal(matrices, axis1=1, axis2=2)[..., None]
    faster = staying ** paces[:, None, None]
    moves = np.triu(matrices, 1) * (1 - faster) / np.maximum(1 - staying, 1e-12)
    return np.asarray(moves + faster * np.eye(CLASSES))
