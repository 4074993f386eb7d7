"""Gather an inspection's ratings for its scheme."""

from collections import defaultdict

from inspections.models import Inspection, RatingLevel
from inspections.ratings import kuba


def assess(inspection: Inspection) -> kuba.Assessment:
    ratings = list(inspection.ratings.select_related("element"))
    elements_of: dict[int | None, set[str | None]] = defaultdict(set)
    grouped = inspection.observations.filter(removed=False).exclude(group=None)
    for group, element in grouped.values_list("group", "element__global_id").distinct():
        elements_of[group].add(element)
    return kuba.assess(
        groups=[
            kuba.RatedGroup(rating.value, frozenset(elements_of[rating.group_id]))
            for rating in ratings
            if rating.level == RatingLevel.GROUP
        ],
        elements={
            r.element.global_id: kuba.Given(r.value, r.proposed) for r in ratings if r.element
        },
        structure=next(
            (kuba.Given(r.value, r.proposed) for r in ratings if r.level == RatingLevel.STRUCTURE),
            None,
        ),
    )
