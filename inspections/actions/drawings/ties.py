"""Tie a user's drawing to the model by pairs of points, so that its marks are places in 3D."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.marked_places import place_marked
from inspections.errors import Conflict, as_invalid
from inspections.geometry import view_frames
from inspections.geometry.glb_reading import points_in
from inspections.geometry.meshes import Floats
from inspections.geometry.view_frames import Pair, StoredFrame
from inspections.models import LOCKED, Drawing, Observation, Structure, User
from inspections.queries.chunks import structure_chunks
from inspections.queries.marked_drawings import marks_on, page_of
from inspections.queries.model_directions import bridge_direction, drawn_direction

from .announcing import set_values
from .following import in_unlocked_inspections


@dataclass(frozen=True)
class Tied:
    drawing: Drawing
    #: Of the findings that are marked on it in the latest inspection, if that can still change:
    #: how many have a place in the model, and the numbers of the others.
    placed: int
    unplaced: list[int]


def tie_drawing(user: User, drawing: Drawing, view: str, pairs: Sequence[Pair]) -> Tied:
    """Replace the drawing's tie for this view, or with no pairs remove it.

    A sheet may show several views, and has a tie for each.
    """
    structure = drawing.structure
    access.require(user, Permission.MANAGE_DRAWINGS, structure)
    if drawing.view:
        raise Conflict(_("This drawing was made from the model, and needs no tie."))
    frames: list[StoredFrame] = []
    if pairs:
        with as_invalid("pairs"):
            frames = [view_frames.tie(page_of(drawing), view, _direction(structure), pairs)]
    with side_effects.step(user):
        lock_structure(structure.pk)
        drawing.refresh_from_db()
        frames += [frame for frame in drawing.frames if frame["view"] != view]
        frames.sort(key=lambda frame: view_frames.VIEWS.index(frame["view"]))
        if frames != drawing.frames:
            set_values(user, drawing, frames=frames)
            in_unlocked_inspections(user, structure, place_marked)
    marked = [row for row in _open_work(structure) if marks_on(drawing.pk, row.on_drawings)]
    unplaced = sorted(row.finding.number for row in marked if not row.position)
    return Tied(drawing, len(marked) - len(unplaced), unplaced)


def _direction(structure: Structure) -> Floats:
    chunks = structure_chunks(structure.ifc_models.filter(current=True))
    if not chunks:
        raise Conflict(_("This structure has no model to tie the drawing to."))
    for along in (drawn_direction(structure), bridge_direction(structure)):
        if along is not None:
            return along
    return view_frames.long_axis(points_in(chunks))


def _open_work(structure: Structure) -> QuerySet[Observation]:
    latest = structure.inspections.first()
    rows = Observation.objects.filter(inspection=latest, removed=False).exclude(on_drawings=[])
    return rows.exclude(inspection__status__in=LOCKED).select_related("finding")
