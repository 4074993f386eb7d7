"""Each list, from the copies and from the record. Both give the same rows in the same order."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from django.db.models import Count, OuterRef, QuerySet, Subquery, Value
from django.db.models.functions import Upper

from inspections import access
from inspections.models import OPEN, SEEN, Inspection, Observation, Outcome, Structure, User
from inspections.search import text_index
from inspections.search.pagination import Rows
from inspections.search.refresh import LATEST_FIRST, is_current
from inspections.search.tables import (
    FINDING_ORDERS,
    InspectionTally,
    Listed,
    ListedFinding,
    ListedInspection,
    ListedStructure,
    finding_order,
)

OUTCOMES = {"observed": SEEN, "open": OPEN, "all": Outcome.values}


def _wide_reach(user: User, table: type[Listed]) -> access.Reach | None:
    """None if the record itself must answer."""
    reach = access.reach(user)
    return reach if reach.organisations and is_current(table) else None


def structures(user: User, shown: QuerySet[Structure], words: str) -> Any:
    """By name. Here and below, `shown` is all that the user may see, with what is to be loaded."""
    if reach := _wide_reach(user, ListedStructure):
        return Rows(ListedStructure, reach, shown, ["name", "id"], terms=text_index.terms_of(words))
    return shown.filter(text_index.in_record(words, text_index.STRUCTURE_FIELDS))


def inspections(
    user: User, shown: QuerySet[Inspection], where: dict[str, Any], *, by_name: bool = False
) -> Any:
    """Latest first, or by the structure's name. `where` may name structure, campaign and status."""
    order = ["name", "date", "id"] if by_name else ["-date", "-id"]
    # Also for a few structures: in the record, SQLite would begin with all of a campaign.
    if "structure" not in where and is_current(ListedInspection):
        return Rows(ListedInspection, access.reach(user), shown, order, where)
    return shown.filter(**where).order_by(*(n.replace("name", "structure__name") for n in order))


def statuses_by_campaign(user: User) -> dict[int, Counter[str]]:
    """How many inspections the user may see in each."""
    rows, groups = access.visible(user, Inspection).order_by(), list[tuple[int, str, int]]()
    if reach := _wide_reach(user, ListedInspection):
        tallies = InspectionTally.objects.filter(organisation__in=reach.organisations)
        groups += tallies.values_list("campaign", "status", "size")
        rows = rows.filter(structure__in=reach.structures)
    groups += rows.values_list("campaign", "status").annotate(Count("pk"))
    found = defaultdict[int, Counter[str]](Counter)
    for campaign, status, size in groups:
        found[campaign][status] += size
    return found


@dataclass(frozen=True)
class FindingFilter:
    search: str = ""
    #: One outcome, or a key of OUTCOMES.
    outcome: str = "observed"
    type: str = ""
    element: str = ""
    ordering: str = "number"

    @property
    def outcomes(self) -> list[str]:
        return [*OUTCOMES.get(self.outcome, [self.outcome])]


def observations(shown: QuerySet[Observation], wanted: FindingFilter) -> QuerySet[Observation]:
    """Those of `shown` that pass the filter, from the record."""
    rows = shown.filter(removed=False, outcome__in=wanted.outcomes)
    if wanted.type:
        rows = rows.filter(type__code__iexact=wanted.type)
    if wanted.element:
        rows = rows.filter(element__global_id=wanted.element)
    rows = rows.filter(
        text_index.in_record(wanted.search, text_index.FINDING_FIELDS, "finding__number")
    )
    sign, name = wanted.ordering.rpartition("-")[1:]
    return rows.order_by(sign + FINDING_ORDERS[name], "finding__number", "id")


def last_observations(shown: QuerySet[Observation], wanted: FindingFilter) -> QuerySet[Observation]:
    """Each finding's last one, from the record."""
    same = Observation.objects.filter(
        finding=OuterRef("finding"), removed=False, inspection__binned_at=None
    )
    if wanted.outcome == "observed":
        same = same.filter(outcome__in=SEEN)
    latest = Subquery(same.order_by(*LATEST_FIRST).values("pk")[:1])
    return observations(shown.filter(pk=latest), wanted)


def findings(user: User, shown: QuerySet[Observation], wanted: FindingFilter) -> Any:
    """Each finding's last observation."""
    reach = _wide_reach(user, ListedFinding)
    if reach is None:
        return last_observations(shown, wanted)
    where: dict[str, Any] = {"last_seen": 1} if wanted.outcome == "observed" else {"last": 1}
    if wanted.outcome not in ("observed", "all"):
        where["outcome__in"] = wanted.outcomes
    if wanted.type:
        where["code"] = Upper(Value(wanted.type))
    if wanted.element:
        where["element"] = wanted.element
    terms = text_index.terms_of(wanted.search, numbered=True)
    return Rows(ListedFinding, reach, shown, finding_order(wanted.ordering), where, terms)
