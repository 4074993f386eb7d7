"""Unit costs, learned from finished work."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from inspections.text_normalisation import fold

#: What a column of money holds.
MOST_MONEY = Decimal("999999999999.99")


class Job(NamedTuple):
    kind: str
    quantity: float | None
    unit: str
    currency: str

    @property
    def key(self) -> tuple[str, str, str]:
        return fold(self.kind) or self.kind, fold(self.unit) or self.unit, self.currency

    @property
    def amount(self) -> float | None:
        """Work without quantity and unit is one lump."""
        return 1 if self.quantity is None and not self.unit else self.quantity


@dataclass(frozen=True)
class UnitCost:
    kind: str
    unit: str
    currency: str
    #: All that was paid, divided by all that was done.
    mean: float
    lowest: float
    highest: float
    jobs: int
    quantity: float


class UnitCosts:
    def __init__(self, finished: Iterable[tuple[Job, Decimal]]) -> None:
        alike = defaultdict(list)
        for job, cost in finished:
            if job.amount and job.amount >= 1e-6:
                alike[job.key].append((job, job.amount, float(cost)))
        self.by_key = {}
        for key, rows in sorted(alike.items()):
            jobs, amounts, costs = zip(*rows, strict=True)
            each = [cost / amount for cost, amount in zip(costs, amounts, strict=True)]
            self.by_key[key] = UnitCost(
                jobs[-1].kind,
                jobs[-1].unit,
                jobs[-1].currency,
                sum(costs) / sum(amounts),
                min(each),
                max(each),
                len(rows),
                sum(amounts),
            )

    def estimate(self, job: Job) -> tuple[Decimal, UnitCost] | None:
        known = self.by_key.get(job.key)
        if not known or not job.amount:
            return None
        return min(Decimal(f"{known.mean * job.amount:.0f}"), MOST_MONEY), known
