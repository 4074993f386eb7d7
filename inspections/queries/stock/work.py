"""Approved measures across the stock, and what they are expected to cost."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Case, Q, QuerySet, When
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.models import OPEN_WORK, Measure, Urgency, User, Work, WorkStatus
from inspections.planning.costs import MOST_MONEY, Job, UnitCost, UnitCosts

#: Each piece of work that is shown at all is in one of these.
LISTS = {
    "recommended": OPEN_WORK & Q(status=WorkStatus.RECOMMENDED),
    "planned": OPEN_WORK & Q(status=WorkStatus.PLANNED),
    "done": Q(status=WorkStatus.DONE),
    "dropped": Q(status=WorkStatus.DROPPED, measure__removed=False),
    "replaced": Q(replaced_by__isnull=False, measure__removed=False),
}
LIST_NAMES = {**dict(WorkStatus.choices), "replaced": _("Recommended again")}
BASES = {
    "paid": _("As paid"),
    "owner": _("The owner's estimate"),
    "inspection": _("The inspection's estimate"),
    "earlier": _("As estimated when it was recommended before"),
    "learned": _("Learned from finished work"),
}


@dataclass(frozen=True)
class Priced:
    work: Work
    #: In the work's currency. None if nothing says what it costs.
    amount: Decimal | None = None
    #: One of `BASES`.
    basis: str | None = None
    unit_cost: UnitCost | None = None

    @property
    def basis_name(self) -> str:
        return str(BASES[self.basis]) if self.basis else ""

    @property
    def state(self) -> str:
        """One of `LISTS`."""
        return "replaced" if self.work.replaced_by_id else self.work.status

    @property
    def state_name(self) -> str:
        return str(LIST_NAMES[self.state])


def listed(rows: QuerySet[Work], state: str | None) -> QuerySet[Work]:
    """What is done comes latest first, and the rest by its year and urgency."""
    shown = LISTS[state] if state else Q(measure__removed=False) | LISTS["done"]
    urgency = Case(*(When(measure__urgency=one, then=n) for n, one in enumerate(Urgency.values)))
    order = ["-done_on"] if state == "done" else ["year", urgency] if state else []
    return for_display(rows.filter(shown)).order_by(*order, "pk")


def for_display(rows: QuerySet[Work]) -> QuerySet[Work]:
    """A plan reads thousands, so of their inspections and structures only what is shown."""
    return rows.select_related("measure__inspection", "structure").only(
        *(field.name for field in Work._meta.fields),
        *(f"measure__{field.name}" for field in Measure._meta.fields),
        "measure__inspection__date",
        "measure__inspection__year_only",
        *(f"structure__{name}" for name in ("organisation", "name", "inventory_id", "importance")),
    )


def unit_costs(user: User, organisation: int) -> UnitCosts:
    done = access.visible(user, Work).filter(LISTS["done"], structure__organisation=organisation)
    rows = done.order_by("done_on", "pk").values_list(*Job._fields, "cost")
    return UnitCosts((Job(*job), cost) for *job, cost in rows if cost is not None)


def _estimated(work: Work) -> Priced | None:
    if work.estimate is not None:
        return Priced(work, work.estimate, "owner")
    if work.measure.cost is not None and work.measure.currency == work.currency:
        return Priced(work, work.measure.cost, "inspection")
    return None


def _earlier_estimate(work: Work, replaced: dict[int | None, list[Work]]) -> Decimal | None:
    """Add up the estimates of the measures whose place it took. A part of them would mislead."""
    earlier, total = replaced.get(work.pk, []), Decimal()
    for before in earlier:
        own = _estimated(before)
        amount = own.amount if own else _earlier_estimate(before, replaced)
        if amount is None or before.currency != work.currency:
            return None
        total += amount
    if len(earlier) == 1 and work.quantity and earlier[0].quantity and work.unit == earlier[0].unit:
        total *= Decimal(work.quantity) / Decimal(earlier[0].quantity)
    return round(min(total, MOST_MONEY), 2) if earlier else None


def priced(user: User, rows: Iterable[Work]) -> list[Priced]:
    rows, learned = list(rows), dict[int, UnitCosts]()
    unpriced = {work.structure_id for work in rows if not _estimated(work)}
    replaced = defaultdict[int | None, list[Work]](list)
    gave_way = Work.objects.filter(LISTS["replaced"], structure__in=unpriced)
    for earlier in gave_way.select_related("measure"):
        replaced[earlier.replaced_by_id].append(earlier)

    def price(work: Work) -> Priced:
        if work.status == WorkStatus.DONE:
            return Priced(work) if work.cost is None else Priced(work, work.cost, "paid")
        if own := _estimated(work):
            return own
        if (amount := _earlier_estimate(work, replaced)) is not None:
            return Priced(work, amount, "earlier")
        if (organisation := work.structure.organisation_id) not in learned:
            learned[organisation] = unit_costs(user, organisation)
        job = Job(work.kind, work.quantity, work.unit, work.currency)
        estimate = learned[organisation].estimate(job)
        return Priced(work, estimate[0], "learned", estimate[1]) if estimate else Priced(work)

    return [price(work) for work in rows]
