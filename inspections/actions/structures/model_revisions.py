"""Which models an inspection uses, and what a new revision means for its findings."""

from dataclasses import dataclass

from django.db.models import QuerySet

from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, locked
from inspections.actions.core.observations import word_places
from inspections.models import (
    OPEN,
    IfcModel,
    Inspection,
    InspectionStatus,
    ModelElement,
    Observation,
    User,
)

#: A new model is a revision of one with which it has at least this much in common.
_SAME_MODEL = 0.5


def put_in_use(model: IfcModel) -> None:
    """Make a converted model current, in place of the one that it revises."""
    current = model.structure.ifc_models.filter(current=True)
    if model.replaces and not model.replaces.current:
        model.replaces = None  # Another revision came first.
    if model.replaces is None and not model.separate:
        model.replaces = _most_alike(model, current)
    drafts = model.structure.inspections.filter(status=InspectionStatus.DRAFT, revision=1)
    if old := model.replaces:
        current.filter(pk=old.pk).update(current=False)
        model.revision = old.revision + 1
        # Earlier inspections keep the revision that they were made on.
        drafts = drafts.filter(pk__in=[i.pk for i in model.structure.inspections.all()[:1]])
    model.current = True
    model.save()
    for inspection in drafts:
        exchange(model.uploaded_by, inspection, old, model)


def exchange(
    user: User, inspection: Inspection, old: IfcModel | None, new: IfcModel | None
) -> None:
    with locked(user, inspection, alters_record=True) as change:
        kept = set(change.inspection.ifc_models.all())
        while old:
            kept, old = kept - {old}, old.replaces
        _use(change, kept | ({new} if new else set()))


def use_current_models(user: User, inspection: Inspection) -> Inspection:
    """Move an inspection that was left on earlier revisions to the current ones."""
    with changing(user, inspection, Permission.RECORD) as change:
        _use(change, set(inspection.structure.ifc_models.filter(current=True)))
    return change.inspection


def _use(change: Change, models: set[IfcModel]) -> None:
    if models != set(change.inspection.ifc_models.all()):
        before = change.inspection_data()
        change.inspection.ifc_models.set(models)
        change.emit_inspection("inspection.models_changed", before)
        if all(hasattr(one, "enrichment") for one in models):
            word_places(change)


def _most_alike(model: IfcModel, others: QuerySet[IfcModel]) -> IfcModel | None:
    from inspections.geometry.matching import Box, share_in_common

    def boxes(one: IfcModel) -> dict[str, Box]:
        return dict(one.elements.values_list("element__global_id", "bounds"))

    own = boxes(model) if others else {}
    shares = {other: share_in_common(own, boxes(other)) for other in others}
    best = max(shares, key=lambda other: shares[other], default=None)
    return best if best and shares[best] >= _SAME_MODEL else None


@dataclass(frozen=True)
class Misplaced:
    """A finding to place again, and where we would put it."""

    observation: Observation
    #: "missing" if the inspection's models lack its element, "moved" if that has left the spot.
    reason: str
    proposal: ModelElement | None
    position: list[float] | None


def misplaced(inspection: Inspection) -> list[Misplaced]:
    import numpy as np

    from inspections.geometry import matching

    used = set(inspection.ifc_models.values_list("pk", flat=True))
    if not inspection.structure.ifc_models.filter(revision__gt=1).exists() or not used:
        return []
    observations = inspection.observations.filter(removed=False, outcome__in=OPEN).exclude(
        element=None
    )
    versions: dict[int | None, list[ModelElement]] = {}
    known = ModelElement.objects.filter(element__in=observations.values("element"))
    for row in known.select_related("element").order_by("-model_id"):
        versions.setdefault(row.element_id, []).append(row)
    newcomers: dict[int, list[ModelElement]] = {}
    found = []
    for seen in observations.select_related("finding").order_by("finding__number"):
        rows, point = versions.get(seen.element_id, []), seen.position
        present = [row for row in rows if row.model_id in used]
        holding = [row for row in rows if point is None or matching.holds(row.bounds, point)]
        if present and (not holding or set(holding) & set(present)):
            continue
        old = next(iter(holding or rows), None)
        new = present[0] if present else None
        if old and not new:
            if old.model_id not in newcomers:
                before = ModelElement.objects.filter(model=old.model_id).values("element")
                fresh = ModelElement.objects.filter(model__in=used).exclude(element__in=before)
                newcomers[old.model_id] = list(fresh.select_related("element"))
            options = newcomers[old.model_id]
            boxes = np.array([option.bounds for option in options])
            same_class = [option.ifc_class == old.ifc_class for option in options]
            best = matching.successor(old.bounds, point, boxes, same_class)
            new = None if best is None else options[best]
        position = (
            matching.carried(point, old.bounds, new.bounds) if point and old and new else None
        )
        found.append(Misplaced(seen, "moved" if present else "missing", new, position))
    return found
