"""Forecasts from the ratings that a user may see: of one organisation, on one scale."""

import datetime
import hashlib
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from operator import itemgetter
from typing import TYPE_CHECKING

from django.core.cache import cache
from django.db.models import Count, Max, QuerySet, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.errors import NotFound
from inspections.models import (
    Assumptions,
    Condition,
    Organisation,
    Standing,
    Structure,
    User,
    Work,
    WorkStatus,
)
from inspections.planning.assumptions import Assumed
from inspections.planning.history import CLASSES, Steps, rated_on, time_of
from inspections.ratings.registry import SCALES

if TYPE_CHECKING:
    from inspections.planning.backtest import Backtest
    from inspections.planning.chain import Chain
    from inspections.planning.outlook import UntilPoor, Year

_KEPT_SECONDS = 3600


@dataclass(frozen=True)
class Stock:
    organisation: Organisation
    scale: str


@dataclass(frozen=True)
class Fitted:
    chain: "Chain"
    assumed: Assumed
    steps: int
    steps_across_repair: int
    #: None if the history is too short for one.
    backtest: "Backtest | None" = None
    #: Fitted to the last years alone. None unless their pace differs.
    recent: "Chain | None" = None

    @property
    def pace_warning(self) -> str:
        """Tell that the last years aged at another pace. It is empty if they did not."""
        warning = self.backtest.warning if self.backtest else None
        return warning.text(_) if warning else ""

    @property
    def transition(self) -> list[list[float]]:
        return list(self.chain.transition.round(10).tolist())

    @property
    def assumed_classes(self) -> list[int]:
        return [grade for grade, assumed in enumerate(self.chain.assumed, 1) if assumed]


@dataclass(frozen=True)
class ClassOutlook:
    grade: int
    #: Those that were last rated in it.
    structures: int
    #: The steps that begin or end in it, and whether they were too few to fit it.
    steps: int
    assumed: bool
    until_poor: "UntilPoor"


@dataclass(frozen=True)
class Forecast:
    stock: Stock
    structure: Structure | None
    fitted: Fitted
    first_year: int
    structures: int
    #: Empty, and None, if no structure has a class.
    years: "list[Year]"
    until_poor: "UntilPoor | None"
    classes: list[ClassOutlook]
    #: The same years by the chain of the last years alone. Empty unless their pace differs.
    years_at_recent_pace: "list[Year]" = field(default_factory=list)


def stocks(user: User) -> list[Stock]:
    """Those in which the user sees a rated structure, the largest first."""
    rated = access.visible(user, Standing).exclude(grade=None)
    sizes = rated.values_list("structure__organisation", "scale").annotate(size=Count("pk"))
    organisations = access.visible(user, Organisation).in_bulk()
    return [
        Stock(organisations[organisation], scale)
        for organisation, scale, _size in sizes.order_by(
            "-size", "structure__organisation", "scale"
        )
    ]


def chosen_stock(
    user: User, among: list[Stock], organisation: int | None = None, scale: str | None = None
) -> Stock:
    """The first that fits what was asked for, or else an empty one."""
    for one in among:
        if organisation in (None, one.organisation.pk) and scale in (None, one.scale):
            return one
    visible = access.visible(user, Organisation)
    owner = (visible if organisation is None else visible.filter(pk=organisation)).first()
    if owner is None:
        raise NotFound
    return Stock(owner, scale or next(iter(SCALES)))


def stock_of(structure: Structure) -> Stock:
    standing = Standing.objects.filter(structure=structure).first()
    return Stock(structure.organisation, standing.scale if standing else structure.scheme)


def assumed_for(stock: Stock) -> Assumed:
    own = Assumptions.objects.filter(organisation=stock.organisation, scale=stock.scale).first()
    return Assumed(tuple(own.years_in_class), own.classes_gained) if own else Assumed()


def fitted(user: User, stock: Stock) -> Fitted:
    """It is kept for as long as the same ratings and repairs are seen."""
    from inspections.planning.backtest import fit_and_test

    ours = {"structure__organisation": stock.organisation}
    ratings = access.visible(user, Condition).filter(scale=stock.scale, grade__gt=0, **ours)
    done = access.visible(user, Work).filter(status=WorkStatus.DONE, **ours)
    assumed = assumed_for(stock)
    state = (
        stock.organisation.pk,
        stock.scale,
        access.reach(user),
        assumed,
        ratings.aggregate(Count("pk"), Sum("pk"), Sum("grade"), Max("date")),
        done.aggregate(Count("pk"), Sum("pk"), Sum("revision"), Max("done_on")),
    )
    key = "backtested-chain:" + hashlib.sha256(repr(state).encode()).hexdigest()
    if (known := cache.get(key)) is None:
        steps = _steps(ratings, done)
        tested = fit_and_test(steps, assumed.years_in_class)
        known = Fitted(
            tested.chain,
            assumed,
            steps.counts.total(),
            steps.across_repair,
            tested.backtest,
            tested.recent,
        )
        cache.set(key, known, _KEPT_SECONDS)
    return known


def _steps(ratings: QuerySet[Condition], done: QuerySet[Work]) -> Steps:
    repairs = defaultdict(list)
    for structure, day in done.values_list("structure", "done_on"):
        if day:
            repairs[structure].append(time_of(day))
    rows = ratings.order_by("structure_id", "id").values_list(
        "structure", "date", "year_only", "grade", "inspection"
    )
    steps = Steps()
    for structure, own in groupby(rows.iterator(5000), itemgetter(0)):
        # Of two on one day, the approved one goes before the imported one.
        by_day = {
            date: rated_on(date, year_only, grade or 0)
            for _id, date, year_only, grade, _inspection in sorted(own, key=lambda row: row[4] or 0)
        }
        steps.add(by_day.values(), repairs.get(structure, ()))
    return steps


def age_in(year: int, rated: datetime.date) -> int:
    return max(year - rated.year, 0)


def forecast(user: User, stock: Stock, years: int, structure: Structure | None = None) -> Forecast:
    """Each structure ages from the year of its last rating."""
    from inspections.planning.outlook import Outlook

    this_year = timezone.localdate().year
    rated = access.visible(user, Standing).filter(
        structure__organisation=stock.organisation, scale=stock.scale, grade__gt=0
    )
    rated = rated.filter(structure=structure) if structure else rated
    start = Counter[tuple[int, int]]()
    for grade, date, count in rated.values_list("grade", "date").annotate(Count("pk")):
        start[grade or 0, age_in(this_year, date)] += count
    known = fitted(user, stock)
    outlook = Outlook(known.chain)
    classes = [
        ClassOutlook(
            grade,
            sum(count for (own, _age), count in start.items() if own == grade),
            known.chain.steps[grade - 1],
            grade < CLASSES and known.chain.assumed[grade - 1],
            outlook.until_poor({(grade, 0): 1}),
        )
        for grade in range(1, CLASSES + 1)
    ]
    ahead, until = (outlook.years(start, years), outlook.until_poor(start)) if start else ([], None)
    recent = Outlook(known.recent).years(start, years) if known.recent and start else []
    return Forecast(
        stock, structure, known, this_year, start.total(), ahead, until, classes, recent
    )
