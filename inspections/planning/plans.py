"""From open measures and a yearly budget to a plan, and to the condition that it leads to."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .chain import Array
from .choosing import NEVER, Whole, choose
from .gains import Ageing, gain_of, mean_class, poor_share

#: A measure's part of what all of its structure's measures gain together.
_PARTS = {"immediate": 8, "short": 4, "medium": 2, "long": 1}
#: So that an urgent measure counts even where its structure is given no importance.
_LEAST_IMPORTANCE = 0.001


@dataclass(frozen=True)
class Candidate:
    structure: int
    importance: float
    #: The structure's last class, and the years from then to the plan's first year.
    state: tuple[int, int]
    urgency: str
    #: Whether it should be done within the first year.
    urgent: bool
    #: None if it cannot be chosen. It still takes its part of the structure's gain.
    cents: int | None
    #: The index of the year in which it should stay.
    kept_in: int | None = None


@dataclass(frozen=True)
class Outcome:
    #: For each candidate: the index of its year or None, and what it gains there.
    years: list[int | None]
    gains: list[float]
    gap: float
    #: For each year, over the candidates' structures and weighted by their importance.
    mean_class: list[float]
    poor_share: list[float]


class Planner:
    def __init__(self, candidates: Sequence[Candidate], ageing: Ageing, horizon: int) -> None:
        self._candidates, self._horizon = candidates, horizon
        states = sorted({one.state for one in candidates})
        places = {state: n for n, state in enumerate(states)}
        self._state = np.array([places[one.state] for one in candidates])
        self._alone = np.array([ageing.left_alone(*state) for state in states])
        self._changes = np.array([ageing.changes(*state) for state in states])
        parts = Counter[int]()
        for one in candidates:
            parts[one.structure] += _PARTS[one.urgency]
        self._importance = np.maximum([one.importance for one in candidates], _LEAST_IMPORTANCE)
        shares = [_PARTS[one.urgency] / parts[one.structure] for one in candidates]
        self._weights = self._importance * shares
        by_state = np.array([gain_of(one) for one in self._changes])
        self.gains: Array = self._weights[:, None] * by_state[self._state]

    def aims(self) -> list[Array]:
        """In their order: what is due at once, what is planned, what else is urgent, the gain."""
        years, importance = np.arange(self._horizon), self._importance[:, None]
        at_once = np.array([[one.urgency == "immediate"] for one in self._candidates])
        urgent = np.array([[one.urgent] for one in self._candidates])
        kept = np.array([years == one.kept_in for one in self._candidates])
        # Being done at all counts for more than being done early.
        early = importance * (2 * self._horizon - years)
        return [at_once * early, kept * importance, (urgent & ~at_once) * early, self.gains]

    def plan(self, budget_cents: int, seconds: float) -> Outcome:
        priced = [n for n, one in enumerate(self._candidates) if one.cents is not None]
        costs = np.array([self._candidates[n].cents for n in priced], np.int64)
        budgets = np.full(self._horizon, budget_cents)
        choice = choose(costs, budgets, [aim[priced] for aim in self.aims()], seconds)
        years = np.full(len(self._candidates), NEVER)
        years[priced] = choice.years
        return self._outcome(years, choice.gap)

    def nothing(self) -> Outcome:
        return self._outcome(np.full(len(self._candidates), NEVER), 0)

    def _outcome(self, years: Whole, gap: float) -> Outcome:
        taken = years != NEVER
        repaired = np.zeros((len(self._alone), self._horizon))
        np.add.at(repaired, (self._state[taken], years[taken]), self._weights[taken])
        shares = np.einsum("s,syc->yc", np.bincount(self._state, self._weights), self._alone)
        shares += np.einsum("sr,sryc->yc", repaired, self._changes)
        shares /= self._weights.sum()
        return Outcome(
            [None if year == NEVER else year for year in years.tolist()],
            (self.gains[np.arange(len(years)), years] * taken).tolist(),
            gap,
            mean_class(shares),
            poor_share(shares),
        )
