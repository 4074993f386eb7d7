"""Work out a plan for the open measures that a user may see. Nothing is stored."""

import hashlib
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from django.core.cache import cache
from django.db.models import Count, F
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections import access
from inspections.errors import Invalid, Unavailable
from inspections.models import OPEN_WORK, Organisation, Urgency, User, Work, WorkStatus
from inspections.ratings.registry import SCALES, SCHEMES

from .forecasts import Fitted, Stock, age_in, chosen_stock, fitted
from .work import Priced, for_display, priced

if TYPE_CHECKING:
    from inspections.planning.plans import Candidate, Outcome

USUAL_HORIZON, MAX_HORIZON = 10, 30
MAX_MEASURES = 20_000
MAX_COMPARED = 3
#: For the plan itself, and for each budget that is only compared with it.
_SECONDS, _SECONDS_TO_COMPARE = 6, 2
_WAIT_SECONDS = 30
_KEPT_SECONDS = 3600
#: For a structure that could not be inspected.
_UNKNOWN_GRADE = 3
#: So that plans take one core of a server, however many people ask.
_solving = threading.Lock()

REASONS = {
    "no_cost": gettext_lazy("Its cost is unknown."),
    "too_dear": gettext_lazy("It costs more than a year's budget."),
    "no_room": gettext_lazy("The budget is spent on other measures."),
    "no_gain": gettext_lazy("It gains nothing within the horizon."),
    "other_year": gettext_lazy("It stays planned for a year outside this plan."),
}


@dataclass(frozen=True)
class Pot:
    """The measures that one budget pays for."""

    stock: Stock
    currency: str
    measures: int = 0


@dataclass(frozen=True)
class Terms:
    budget: Decimal
    first_year: int
    horizon: int
    keep_planned: bool = True

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + self.horizon)


@dataclass(frozen=True)
class Line:
    priced: Priced
    urgent: bool
    #: None if it is left out, for one of `REASONS`.
    year: int | None
    reason: str | None
    gain: float

    @property
    def reason_text(self) -> str:
        return str(REASONS[self.reason]) if self.reason else ""


@dataclass(frozen=True)
class Scenario:
    budget: Decimal
    measures: int
    urgent_left_out: int
    #: In classes times years, weighted by importance.
    gain: float
    gap: float
    #: For each year.
    spent: list[Decimal]
    mean_class: list[float]
    poor_share: list[float]

    @property
    def total(self) -> Decimal:
        return sum(self.spent, Decimal())


@dataclass(frozen=True)
class Plan:
    pot: Pot
    terms: Terms
    fitted: Fitted
    #: By year. Those that are left out come last, the urgent ones first.
    lines: list[Line]
    chosen: Scenario
    #: From doing nothing to the largest budget, with the chosen one among them.
    scenarios: list[Scenario]

    @property
    def key(self) -> str:
        """The same for plans with the same measures, years and costs."""
        return _digest([(one.priced.work.pk, one.year, one.priced.amount) for one in self.lines])


def pots(user: User) -> list[Pot]:
    """Those with open measures, the largest first."""
    names = ("structure__organisation", "structure__standing__scale", "currency")
    sizes = access.visible(user, Work).filter(OPEN_WORK).values_list(*names)
    organisations = access.visible(user, Organisation).in_bulk()
    return [
        Pot(Stock(organisations[owner], scale), currency, size)
        for owner, scale, currency, size in sizes.annotate(n=Count("pk")).order_by("-n", *names)
    ]


def chosen_pot(
    user: User,
    among: list[Pot],
    organisation: int | None = None,
    scale: str | None = None,
    currency: str | None = None,
) -> Pot:
    """The first that fits what was asked for, or else an empty one."""
    fitting = [one for one in among if not currency or one.currency == currency.upper()]
    stock = chosen_stock(user, [one.stock for one in fitting], organisation, scale)
    empty = Pot(stock, (currency or SCHEMES[SCALES[stock.scale].scheme].currency).upper())
    return next((one for one in fitting if one.stock == stock), empty)


def usual_first_year() -> int:
    """From October on, little of this year's budget can still be spent."""
    today = timezone.localdate()
    return today.year + (today.month >= 10)


def make_plan(user: User, pot: Pot, terms: Terms, compare: Sequence[Decimal] = ()) -> Plan:
    this_year = timezone.localdate().year
    if not this_year <= terms.first_year <= this_year + 10:
        text = _("The year must be between %(first)d and %(last)d.")
        raise Invalid(text % {"first": this_year, "last": this_year + 10}, field="first_year")
    if pot.measures > MAX_MEASURES:
        raise Invalid(
            _("A plan can choose among at most %(count)d measures.") % {"count": MAX_MEASURES}
        )
    rows = access.visible(user, Work).filter(
        OPEN_WORK,
        structure__organisation=pot.stock.organisation,
        structure__standing__scale=pot.stock.scale,
        currency=pot.currency,
    )
    rated = for_display(rows).annotate(
        grade=F("structure__standing__grade"), rated=F("structure__standing__date")
    )
    measures, known = priced(user, rated.order_by("pk")), fitted(user, pot.stock)
    if not measures:
        empty = Scenario(terms.budget, 0, 0, 0, 0, [Decimal()] * terms.horizon, [], [])
        return Plan(pot, terms, known, [], empty, [empty])
    candidates = [_candidate(one, terms) for one in measures]
    outcomes = _outcomes(candidates, known, terms, sorted({Decimal(), terms.budget, *compare}))
    scenarios = {
        budget: _scenario(budget, candidates, outcome) for budget, outcome in outcomes.items()
    }
    own, chosen = outcomes[terms.budget], scenarios[terms.budget]
    lines = [
        Line(one, candidate.urgent, None, _reason(one, terms, chosen), 0)
        if year is None
        else Line(one, candidate.urgent, terms.first_year + year, None, gain)
        for one, candidate, year, gain in zip(
            measures, candidates, own.years, own.gains, strict=True
        )
    ]
    urgencies = Urgency.values
    lines.sort(
        key=lambda one: (
            one.year or terms.years.stop,
            not one.urgent,
            urgencies.index(one.priced.work.measure.urgency),
            -one.gain,
        )
    )
    return Plan(pot, terms, known, lines, chosen, list(scenarios.values()))


def _kept_year(work: Work, terms: Terms) -> int | None:
    """One whose year has passed is due in the plan's first."""
    if not (terms.keep_planned and work.status == WorkStatus.PLANNED and work.year):
        return None
    return terms.first_year if work.year < timezone.localdate().year else work.year


def _candidate(one: Priced, terms: Terms) -> "Candidate":
    from inspections.planning.plans import Candidate

    work: Any = one.work  # It is annotated.
    urgency, kept = work.measure.urgency, _kept_year(work, terms)
    five_years_on = work.measure.inspection.date.year + 5 <= terms.first_year
    elsewhere = kept is not None and kept not in terms.years
    return Candidate(
        structure=work.structure_id,
        importance=work.structure.importance,
        state=(work.grade or _UNKNOWN_GRADE, age_in(terms.first_year, work.rated)),
        urgency=urgency,
        urgent=urgency in (Urgency.IMMEDIATE, Urgency.SHORT)
        or (urgency == Urgency.MEDIUM and five_years_on),
        cents=None if one.amount is None or elsewhere else int(one.amount * 100),
        kept_in=None if kept is None or elsewhere else kept - terms.first_year,
    )


def _outcomes(
    candidates: "list[Candidate]", known: Fitted, terms: Terms, budgets: list[Decimal]
) -> "dict[Decimal, Outcome]":
    """They are kept, so that a plan is exported and adopted as it was shown."""
    from inspections.planning.gains import Ageing
    from inspections.planning.plans import Planner

    transition, gained = known.chain.transition, known.assumed.classes_gained
    planner = Planner(candidates, Ageing(transition, terms.horizon, gained), terms.horizon)
    problem = _digest((candidates, transition.tolist(), gained, terms.horizon))
    outcomes = {Decimal(): planner.nothing()}
    for budget in filter(None, budgets):
        cents, seconds = (
            int(budget * 100),
            _SECONDS if budget == terms.budget else _SECONDS_TO_COMPARE,
        )
        key = f"plan:{problem}:{cents}:{seconds}"
        if (outcome := cache.get(key)) is None:
            if not _solving.acquire(timeout=_WAIT_SECONDS):
                raise Unavailable(_("Other plans are being worked out. Try again shortly."))
            try:
                outcome = cache.get_or_set(
                    key, partial(planner.plan, cents, seconds), _KEPT_SECONDS
                )
            finally:
                _solving.release()
        outcomes[budget] = outcome
    return outcomes


def _scenario(budget: Decimal, candidates: "list[Candidate]", outcome: "Outcome") -> Scenario:
    cents, left_out = [0] * len(outcome.mean_class), 0
    for one, year in zip(candidates, outcome.years, strict=True):
        if year is None:
            left_out += one.urgent
        else:
            cents[year] += one.cents or 0
    return Scenario(
        budget=budget,
        measures=len(candidates) - outcome.years.count(None),
        urgent_left_out=left_out,
        gain=sum(outcome.gains),
        gap=outcome.gap,
        spent=[Decimal(one) / 100 for one in cents],
        mean_class=outcome.mean_class,
        poor_share=outcome.poor_share,
    )


def _reason(one: Priced, terms: Terms, chosen: Scenario) -> str:
    if _kept_year(one.work, terms) not in (None, *terms.years):
        return "other_year"
    if one.amount is None:
        return "no_cost"
    if one.amount > terms.budget:
        return "too_dear"
    # Every measure that gains at all does so in the last year.
    return "no_gain" if chosen.spent[-1] + one.amount <= terms.budget else "no_room"


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:32]
