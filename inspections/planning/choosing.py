"""Give each measure one year or none, within each year's budget, with HiGHS.

Aims are met in their order: a later one never costs anything of an earlier one. A small problem is
solved whole. In a large one each aim's measures are settled before the next aim's: the linear
relaxation decides the clear cases, and the integer solver those near the edge.
"""

import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csr_array, vstack

from .chain import Array

Whole = NDArray[np.int64]
NEVER = -1
#: Pairs of a measure and a year that the integer solver is given at once.
_MOST_PAIRS = 300
#: Unlike the time limit, this ends a search at the same point on every run.
_MOST_NODES = 200
#: Pairs in one linear relaxation. Beyond this, the years' prices are taken from a sample.
_MOST_RELAXED = 6000
_SAME = 1e-7


@dataclass(frozen=True)
class Choice:
    #: For each measure the index of its year, or NEVER.
    years: Whole
    #: The largest share of an aim that a better plan might still add. 0 if there is none.
    gap: float


def choose(costs: Whole, budgets: Whole, aims: Sequence[Array], seconds: float) -> Choice:
    """Costs and budgets are in cents. An aim is (measures, years): what each choice is worth."""
    aims = [aim / aim.max() for aim in aims if aim.size and aim.max() > 0]
    deadline = time.monotonic() + seconds
    if len(costs) * len(budgets) <= _MOST_PAIRS:
        return _whole(costs, budgets, aims, deadline)
    years, gap = np.full(len(costs), NEVER), 0.0
    for done, aim in enumerate(aims):
        left = budgets - spent(costs, years, len(budgets))
        worth = np.where(costs[:, None] <= left, aim, 0)
        waiting = np.flatnonzero((years == NEVER) & worth.any(axis=1))
        if len(waiting):
            settled = _value(aim, years)
            years[waiting], bound = _large(
                costs[waiting], left, worth[waiting], _share(deadline, len(aims) - done)
            )
            gap = max(gap, _gap(_value(aim, years), settled + bound))
    return Choice(years, gap)


def spent(costs: Whole, years: Whole, horizon: int) -> Whole:
    totals = np.zeros(horizon, np.int64)
    np.add.at(totals, years[years != NEVER], costs[years != NEVER])
    return totals


def _value(aim: Array, years: Whole) -> float:
    chosen = np.flatnonzero(years != NEVER)
    return float(aim[chosen, years[chosen]].sum())


def _gap(value: float, bound: float) -> float:
    return 1 - value / bound if bound > value + 10 * _SAME else 0.0


def _share(deadline: float, parts: int) -> float:
    now = time.monotonic()
    return now + (deadline - now) / parts


def _whole(costs: Whole, budgets: Whole, aims: Sequence[Array], deadline: float) -> Choice:
    years, gap = np.full(len(costs), NEVER), 0.0
    useful = (sum(aims, np.zeros((len(costs), len(budgets)))) > 0) & (costs[:, None] <= budgets)
    floors: list[tuple[Array, float]] = []
    for aim in aims if useful.any() else ():
        years = _fill(costs, budgets, aim, years)
        until = _share(deadline, len(aims) - len(floors))
        found, bound = _solve(costs, budgets, aim, useful, floors, until)
        keeps = all(_value(earlier, found) >= floor - _SAME for earlier, floor in floors)
        if keeps and _value(aim, found) > _value(aim, years):
            years = found
        gap = max(gap, _gap(_value(aim, years), bound))
        floors.append((aim, _value(aim, years) - _SAME))
    return Choice(years, gap)


def _limits(costs: Whole, budgets: Whole, rows: Whole, columns: Whole) -> csr_array:
    """For these pairs: each measure once, then each year's share of its budget. All are <= 1."""
    pairs = np.arange(len(rows))
    shares = costs[rows] / np.maximum(budgets[columns], 1)
    once = csr_array((np.ones(len(rows)), (rows, pairs)), shape=(len(costs), len(rows)))
    return vstack([once, csr_array((shares, (columns, pairs)), shape=(len(budgets), len(rows)))])


def _solve(
    costs: Whole,
    budgets: Whole,
    aim: Array,
    useful: NDArray[np.bool_],
    floors: Sequence[tuple[Array, float]],
    deadline: float,
) -> tuple[Whole, float]:
    """The best choice that was found among the useful pairs, and a bound on any other."""
    rows, columns = np.nonzero(useful)
    bound = float(np.where(useful, aim, 0).max(axis=1).sum())
    # Scaled up, so that the solver's absolute tolerances are far below `_SAME`.
    limits = [
        LinearConstraint(_limits(costs, budgets, rows, columns), ub=1),
        *(LinearConstraint(1e3 * one[rows, columns], lb=1e3 * floor) for one, floor in floors),
    ]
    while len(rows) and (seconds := deadline - time.monotonic()) > 0:
        result = milp(
            -1e3 * aim[rows, columns],
            constraints=limits,
            integrality=1,
            bounds=Bounds(0, 1),
            options={"time_limit": seconds, "node_limit": _MOST_NODES, "mip_rel_gap": 0},
        )
        if result.x is None:
            break
        bound = min(bound, -result.mip_dual_bound / 1e3)
        taken, years = result.x > 0.5, np.full(len(costs), NEVER)
        years[rows[taken]] = columns[taken]
        over = np.flatnonzero(spent(costs, years, len(budgets)) > budgets)
        if not len(over):
            return years, bound
        # The solver's tolerance lets a few cents too many pass. Rule those sets out in any year.
        for together in (years[rows] == year for year in over):
            cost, count = costs[np.unique(rows[together])].sum(), len(np.unique(rows[together]))
            limits += [
                LinearConstraint(1.0 * (together & (columns == year)), ub=count - 1)
                for year in np.flatnonzero(budgets < cost)
            ]
    return np.full(len(costs), NEVER), bound


def _fill(costs: Whole, budgets: Whole, aim: Array, years: Whole) -> Whole:
    """Add what still fits, the most for its money first, each in its best year with room."""
    years, left = years.copy(), budgets - spent(costs, years, len(budgets))
    waiting = np.flatnonzero((years == NEVER) & (costs <= left.max()))
    worth = aim[waiting].max(axis=1) / np.maximum(costs[waiting], 1e-9)
    for measure in waiting[np.argsort(-worth, kind="stable")]:
        possible = np.where(costs[measure] <= left, aim[measure], 0)
        if possible[year := possible.argmax()] > 0:
            years[measure] = year
            left[year] -= costs[measure]
    return years


def _large(costs: Whole, budgets: Whole, aim: Array, deadline: float) -> tuple[Whole, float]:
    """The choice, and a bound on what any other is worth."""
    nothing = np.full(len(costs), NEVER)
    prices, relaxed = _relaxed(costs, budgets, aim, deadline)
    profit = np.where(aim > 0, aim - costs[:, None] * prices, -np.inf)
    best = np.maximum(profit.max(axis=1), 0)
    # True of any prices, so also of those from a sample or a search that was cut short.
    bound = float(best.sum() + prices @ budgets)
    starts = (_fill(costs, budgets, aim, start) for start in (relaxed, nothing))
    years = max(starts, key=lambda one: _value(aim, one))
    if not _gap(_value(aim, years), bound):
        return years, bound
    # The solver may take any of the other choices that lose least at these prices.
    loss = np.column_stack([best[:, None] - profit, best])
    loss[np.arange(len(costs)), years] = np.inf
    nearest = np.argsort(loss, axis=None, kind="stable")[: _MOST_PAIRS // 2]
    useful = np.zeros(loss.shape, bool)
    useful.flat[nearest] = np.isfinite(loss.flat[nearest])
    edge = np.flatnonzero(useful.any(axis=1))
    useful[edge, years[edge]] = True
    other = years.copy()
    other[edge] = NEVER
    left = budgets - spent(costs, other, len(budgets))
    fitting = useful[edge, :-1] & (costs[edge, None] <= left)
    other[edge], _bound = _solve(costs[edge], left, aim[edge], fitting, [], deadline)
    return max(years, _fill(costs, budgets, aim, other), key=lambda one: _value(aim, one)), bound


def _relaxed(costs: Whole, budgets: Whole, aim: Array, deadline: float) -> tuple[Array, Whole]:
    """What a cent is worth in each year, and the measures that are then taken whole."""
    order = np.argsort(-aim.max(axis=1) / np.maximum(costs, 1e-9), kind="stable")
    # The rest could come in only if most of the better ones were passed over.
    order = order[: np.searchsorted(costs[order].cumsum(dtype=float), 3.0 * budgets.sum()) + 50]
    every = -(-np.count_nonzero(aim[order]) // _MOST_RELAXED)
    sample = order[::every]
    scaled = (budgets * (costs[sample].sum() / max(costs[order].sum(), 1))).astype(np.int64)
    rows, columns = np.nonzero(aim[sample])
    limits = _limits(costs[sample], scaled, rows, columns)
    result = linprog(
        -aim[sample][rows, columns],
        A_ub=limits,
        b_ub=np.ones(limits.shape[0]),
        method="highs-ipm",
        options={"time_limit": max(deadline - time.monotonic(), 0.01)},
    )
    years, left = np.full(len(costs), NEVER), budgets.copy()
    if not result.success:
        return np.zeros(len(budgets)), years
    prices = np.maximum(-result.ineqlin.marginals[len(sample) :], 0) / np.maximum(scaled, 1)
    if every == 1:
        whole = result.x > 1 - 1e-6
        wanted = zip(sample[rows[whole]], columns[whole], strict=True)
        for measure, year in wanted:
            if costs[measure] <= left[year]:
                years[measure] = year
                left[year] -= costs[measure]
        return prices, years
    profit = np.where(aim > 0, aim - costs[:, None] * prices, -np.inf)
    for measure in order[profit[order].max(axis=1) >= 0]:
        possible = np.where(costs[measure] <= left, profit[measure], -np.inf)
        if possible[year := possible.argmax()] > -np.inf:
            years[measure] = year
            left[year] -= costs[measure]
    return prices, years
