"""Rate many inspections at once, reading only what their schemes' ratings rest on.

`assessment.assess` gives the same values, with the steps that explain them.
"""

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable
from functools import cache
from typing import NamedTuple

from django.db.models import Count, Exists, OuterRef, TextField
from django.db.models.functions import Cast

from inspections.models import OPEN, Inspection, Observation, Rating, RatingLevel, RatingSheet
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scheme import (
    Basis,
    Derivation,
    Evidence,
    Given,
    RatedGroup,
    Scheme,
    result_of,
)

from .assessment import Assessment, assess

#: By an inspection's id and an element's, or None for the structure.
_GivenRatings = dict[int, dict[int | None, Given]]


class Summary(NamedTuple):
    rating: float | None
    proposed: float | None
    outdated: bool


def rests_on_findings(inspection: Inspection) -> bool:
    return SCHEMES[inspection.scheme].basis is not Basis.SHEETS


def summaries_of(inspections: Collection[Inspection]) -> dict[int, Summary]:
    """Rate the inspections from their records as they are stored now, by their ids."""
    by_scheme: dict[Scheme, list[int]] = defaultdict(list)
    assessments = {}
    for inspection in inspections:
        scheme = SCHEMES[inspection.scheme]
        if scheme.basis is Basis.EVERYTHING:
            assessments[inspection.pk] = assess(inspection)
        else:
            by_scheme[scheme].append(inspection.pk)
    for scheme, ids in by_scheme.items():
        given = _given_ratings(ids)
        for pk, derivation in _DERIVATIONS[scheme.basis](scheme, ids, given).items():
            structure = result_of(given[pk].get(None), derivation.rating)
            assessments[pk] = Assessment(structure, derivation)
    return {
        pk: Summary(assessment.structure.value, assessment.structure.proposed, assessment.outdated)
        for pk, assessment in assessments.items()
    }


def _given_ratings(ids: list[int]) -> _GivenRatings:
    rows = Rating.objects.filter(inspection__in=ids).exclude(level=RatingLevel.GROUP).order_by()
    given: _GivenRatings = defaultdict(dict)
    columns = ("inspection", "element", "value", "proposed")
    for inspection, element, value, proposed in rows.values_list(*columns):
        given[inspection][element] = Given(value, proposed)
    return given


def _from_sheets(scheme: Scheme, ids: list[int], _given: _GivenRatings) -> dict[int, Derivation]:
    sheets: dict[int, dict[str, list]] = {pk: {} for pk in ids}
    stored = RatingSheet.objects.filter(inspection__in=ids)
    for inspection, name, rows in stored.values_list("inspection", "name", "rows"):
        sheets[inspection][name] = rows
    return {pk: scheme.rate(Evidence(sheets=sheets[pk])) for pk in ids}


def _from_tally(scheme: Scheme, ids: list[int], _given: _GivenRatings) -> dict[int, Derivation]:
    @cache
    def weight_of(severity: str) -> Hashable:
        return scheme.weigh(json.loads(severity))

    counted = Observation.objects.filter(inspection__in=ids, removed=False, outcome__in=OPEN)
    rows = counted.values_list("inspection", Cast("severity", TextField())).annotate(
        count=Count("*")
    )
    tallies: dict[int, Counter[Hashable]] = {pk: Counter() for pk in ids}
    for inspection, severity, count in rows:
        tallies[inspection][weight_of(severity)] += count
    return {pk: Derivation(scheme.rate_tally(tally)) for pk, tally in tallies.items()}


def _from_worst_groups(
    scheme: Scheme, ids: list[int], given: _GivenRatings
) -> dict[int, Derivation]:
    """Take the elements that nobody has rated as one, and each value of their groups once."""
    rated = {element for pk in ids for element in given[pk] if element}
    counted = Observation.objects.filter(removed=False, outcome__in=OPEN)
    elsewhere = counted.filter(group=OuterRef("group")).exclude(element__in=rated)
    of_groups = Rating.objects.filter(Exists(elsewhere), inspection__in=ids).order_by()
    groups: dict[int, list[RatedGroup]] = {pk: [] for pk in ids}
    for inspection, value in of_groups.values_list("inspection", "value").distinct():
        groups[inspection].append(RatedGroup(value, frozenset([None])))
    on_rated = counted.filter(inspection__in=ids, element__in=rated, group__rating__isnull=False)
    rows = on_rated.values_list("inspection", "group__rating__value", "element").distinct()
    for inspection, value, element in rows:
        groups[inspection].append(RatedGroup(value, frozenset([str(element)])))
    return {
        pk: scheme.rate(
            Evidence(
                groups=groups[pk],
                elements={str(element): given[pk][element] for element in given[pk] if element},
            )
        )
        for pk in ids
    }


_DERIVATIONS: dict[Basis, Callable[[Scheme, list[int], _GivenRatings], dict[int, Derivation]]] = {
    Basis.SHEETS: _from_sheets,
    Basis.TALLY: _from_tally,
    Basis.WORST_GROUPS: _from_worst_groups,
}
