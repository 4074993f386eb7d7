"""Gather an inspection's evidence for its scheme."""

from collections import defaultdict
from typing import NamedTuple

from inspections.messages import Message, gettext_noop
from inspections.models import OPEN, Inspection, Outcome, Rating, RatingLevel
from inspections.ratings.registry import SCALES, SCHEMES
from inspections.ratings.scheme import (
    Damage,
    Derivation,
    Evidence,
    Given,
    RatedGroup,
    Result,
    listed,
    result_of,
)
from inspections.text_normalisation import element_label

from .coverage import fully_inspected_groups
from .element_lists import ElementList


class Assessment(NamedTuple):
    #: A person's rating if there is one, beside the derived one.
    structure: Result
    derivation: Derivation

    @property
    def outdated(self) -> bool:
        return any(
            result.outdated for result in (self.structure, *self.derivation.elements.values())
        )


def assess(inspection: Inspection) -> Assessment:
    """Rate the inspection by its scheme, from its record as it is stored now."""
    scheme = SCHEMES[inspection.scheme]
    ratings = list(inspection.ratings.select_related("element").exclude(level=RatingLevel.GROUP))
    if scheme.rates_groups:
        evidence = _rated_groups(inspection, ratings)
    else:
        rows = inspection.observations.filter(removed=False, outcome__in=OPEN)
        damages = rows.order_by("finding__number").values_list(
            "finding__number", "severity", "element__global_id"
        )
        sheets = dict(inspection.sheets.values_list("name", "rows"))
        inspected = fully_inspected_groups(inspection)
        evidence = Evidence([Damage(*row) for row in damages], sheets, inspected=inspected)
    given = next((Given(r.value, r.proposed) for r in ratings if not r.element), None)
    derivation = scheme.rate(evidence)
    return Assessment(result_of(given, derivation.rating), derivation)


def explain(inspection: Inspection) -> Assessment:
    """Assess the inspection, and add a warning for all that deserves a second look."""
    assessment = assess(inspection)
    out, structure = assessment.derivation, assessment.structure
    scheme = SCHEMES[inspection.scheme]
    rows = inspection.observations.filter(removed=False, outcome__in=OPEN)
    if structure.value is not None and structure.value != structure.proposed:
        value = Message(f"%(value).{scheme.scale.digits}f", {"value": structure.value})
        out.step(gettext_noop("An engineer rates the structure %(value)s."), value=value)
    doubts = {
        gettext_noop("Not revisited, and counted as last seen: no. %(all)s."): rows.filter(
            outcome=Outcome.NOT_REVISITED
        ),
        gettext_noop("Worse, but still with the earlier rating: no. %(all)s."): rows.filter(
            outcome=Outcome.WORSE, group__rating__carried=True
        ),
    }
    if scheme.rates_groups:
        text = gettext_noop("In no rated damage group, and so not counted: no. %(all)s.")
        doubts[text] = rows.filter(group__rating=None)
    for text, found in doubts.items():
        numbers = found.order_by("finding__number").values_list("finding__number", flat=True)
        if first := list(numbers[:21]):
            out.warn(text, all=listed(first, 20))
    if inspection.sheets.filter(carried=True).exists():
        out.warn(gettext_noop("A rating sheet is from an earlier inspection, and not confirmed."))
    _warn_of_earlier_overrides(inspection, assessment)
    return assessment


def _warn_of_earlier_overrides(inspection: Inspection, assessment: Assessment) -> None:
    """An engineer's rating is not carried forward, so say where the last one was worse."""
    previous = inspection.earlier().first()
    if previous is None or previous.scheme != inspection.scheme:
        return
    scale, out = SCALES[inspection.scheme], assessment.derivation
    above_groups = Rating.objects.exclude(level=RatingLevel.GROUP).select_related("element")
    stand_ins = ElementList.of(inspection.structure, inspection.ifc_models.all()).stand_ins
    rated_here = {rating.element_id for rating in above_groups.filter(inspection=inspection)}
    for rating in above_groups.filter(inspection=previous):
        home = rating.listed_element_id or rating.element_id
        element = stand_ins.get(home or 0, rating.element)
        now = out.elements.get(element.global_id) if element else assessment.structure
        was = scale.badness(rating.value)
        is_now = scale.badness(now.value) if now and now.value is not None else None
        is_milder_now = was is not None and (is_now is None or is_now < was)
        if (
            rating.value != rating.proposed
            and is_milder_now
            and (element and element.pk) not in rated_here
        ):
            out.warn(
                gettext_noop(
                    "On %(day)s an engineer rated %(subject)s %(value)s. "
                    "That is not carried forward."
                ),
                day=previous.day,
                subject=element_label(str(rating.element))
                if rating.element
                else Message(gettext_noop("the structure")),
                value=Message(f"%(value).{scale.digits}f", {"value": rating.value}),
            )


def _rated_groups(inspection: Inspection, ratings: list[Rating]) -> Evidence:
    members = inspection.observations.filter(
        removed=False, outcome__in=OPEN, group__rating__isnull=False
    )
    rows = members.order_by("finding__number").values_list(
        "group",
        "group__rating__value",
        "finding__number",
        "element__global_id",
        "element__name",
    )
    groups: dict[tuple[int, float], dict[int, str | None]] = defaultdict(dict)
    names = {r.element.global_id: str(r.element) for r in ratings if r.element}
    for group, value, number, element, name in rows:
        groups[group, value][number] = element
        names[element] = name or element
    return Evidence(
        groups=[
            RatedGroup(value, frozenset(own.values()), tuple(own))
            for (_, value), own in groups.items()
        ],
        elements={r.element.global_id: Given(r.value, r.proposed) for r in ratings if r.element},
        names={element: element_label(name or "") for element, name in names.items()},
    )
