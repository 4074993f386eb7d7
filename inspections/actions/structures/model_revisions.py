"""Which models an inspection uses, and what a new revision means for its findings."""

import copy
from dataclasses import dataclass, field

from django.db.models import QuerySet

from inspections.access import Permission
from inspections.actions.core import model_drawings
from inspections.actions.core.changes import Change, changing, locked
from inspections.actions.core.following_shapes import placed_photos
from inspections.actions.core.marked_places import place_marked
from inspections.actions.core.observations import word_places
from inspections.actions.core.zone_following import queue_following
from inspections.models import (
    OPEN,
    IfcModel,
    Inspection,
    InspectionStatus,
    ModelElement,
    Observation,
    User,
)

from .element_matches import follow_matches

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
    else:
        # History is often imported before there is a model to show it on.
        drafts |= model.structure.inspections.filter(status=InspectionStatus.CLOSED)
    model.current = True
    model.save()
    for inspection in drafts:
        exchange(model.uploaded_by, inspection, old, model)
    model_drawings.follow_models(model.uploaded_by, model.structure)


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
        follow_matches(change)
        if all(model.mesh or hasattr(model, "enrichment") for model in models):
            word_places(change)
        place_marked(change)
        queue_following(change)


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
    #: "missing" if the inspection's models lack its element, "moved" if that has left the spot,
    #: "shapes" if the marker is in place but a shape is not, and "photos" if only photos are not.
    reason: str
    proposal: ModelElement | None
    position: list[float] | None
    #: The ids of its placed photos that no longer lie on the model.
    photos: list[int] = field(default_factory=list)


def misplaced(inspection: Inspection) -> list[Misplaced]:
    """List the open findings whose marker, shapes or photos no longer lie on their elements."""
    from inspections.queries import moved_photos
    from inspections.queries.revised_places import MARKER, Place, Revisions

    revisions = Revisions(inspection)
    if not revisions.exist:
        return []
    open_ones = inspection.observations.filter(removed=False, outcome__in=OPEN)
    observations = list(open_ones.select_related("finding", "element").order_by("finding__number"))
    revisions.load({row.element.global_id for row in observations if row.element})
    found, placed = [], placed_photos(inspection)
    for observation in observations:
        element = observation.element.global_id if observation.element else None
        place = revisions.on_model(Place(element, observation.position, observation.normal))
        shapes = observation.shapes
        parts = [*shapes, *moved_photos.as_shapes(placed.get(observation.pk, []))]
        moves = revisions.moves(place, parts)
        photos = sorted({parts[index]["photo"] for index in moves if index >= len(shapes)})
        move = moves.pop(MARKER, None)
        after = revisions.after(place, move)
        if move and (move.is_missing or after != place or not moves):
            position = after.position if move.onto else None
            reason = "missing" if move.is_missing else "moved"
            proposal = move.onto if place.element == element else _named(move.onto, observation)
            found.append(Misplaced(observation, reason, proposal, position, photos))
        elif moves:
            can_follow = all(move.onto for move in moves.values())
            stays_on = revisions.in_use(place.element) if can_follow else None
            stays_on = stays_on if place.element == element else _named(stays_on, observation)
            reason = "shapes" if min(moves) < len(shapes) else "photos"
            found.append(Misplaced(observation, reason, stays_on, observation.position, photos))
    return found


def _named(mesh: ModelElement | None, observation: Observation) -> ModelElement | None:
    """Return an unsaved copy under the finding's listed element, which accepting it must keep."""
    if mesh is None or observation.element is None:
        return None
    named = copy.copy(mesh)
    named.element, named.name = observation.element, observation.element.name
    return named
