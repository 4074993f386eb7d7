"""What our own IFC export holds of the list of elements and of an inspection's coverage."""

from typing import Any

from inspections.models import Element, Inspection, Structure
from inspections.serializers.element_lists import entered_coverage
from inspections.serializers.native_element_lists import LISTED

Json = dict[str, Any]


def _named(element: Element) -> Json:
    return {
        "element": element.global_id,
        "element_name": element.name,
        "element_class": element.ifc_class,
    }


def of_structure(structure: Structure) -> Json:
    rows = structure.listed_elements.select_related("element").prefetch_related("matches")
    elements = [
        {
            **_named(row.element),
            **{name: getattr(row, name) for name in LISTED},
            "matches": sorted(map(_named, row.matches.all()), key=lambda own: own["element"]),
        }
        for row in rows
    ]
    listed = {"template": structure.template, "girders": structure.girders, "elements": elements}
    return {"element_list": listed} if elements else {}


def of_inspection(inspection: Inspection) -> Json:
    """Leave out what it lacks, so that it is the same version as in an earlier release's file."""
    coverage = [
        {
            **_named(row.element),
            "state": row.state,
            "reason": row.reason,
            "recorded_by": str(row.recorded_by),
            "recorded_at": row.recorded_at.isoformat(),
        }
        for row in entered_coverage(inspection).order_by("element__global_id")
    ]
    ids = ("element__global_id", "listed_element__global_id")
    findings = inspection.observations.filter(removed=False, listed_element__isnull=False)
    ratings = inspection.ratings.filter(listed_element__isnull=False)
    rows = [
        *findings.order_by("finding__number").values_list("finding__number", *ids),
        *((None, *row) for row in ratings.order_by(*ids).values_list(*ids)),
    ]
    moved = [dict(zip(("finding", "element", "listed_element"), row, strict=True)) for row in rows]
    return {name: own for name, own in (("coverage", coverage), ("moved", moved)) if own}
