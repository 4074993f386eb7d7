"""Keep our own drawings of a structure's models. `jobs.model_views` draws them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.following_drawings import follow_moves
from inspections.actions.core.model_drawings import queue_drawing
from inspections.actions.core.uploads import Received
from inspections.drawings.pages import Page
from inspections.errors import Conflict
from inspections.geometry.view_frames import Frame, StoredFrame
from inspections.models import Drawing, Job, MarkMove, Structure, User

from . import editing
from .announcing import announce
from .following import in_unlocked_inspections


@dataclass(frozen=True)
class DrawnView:
    file: Received
    page: Page
    frame: StoredFrame


@transaction.atomic
def ask_for_views(user: User, structure: Structure) -> Job:
    access.require(user, Permission.MANAGE_DRAWINGS, structure)
    lock_structure(structure.pk)
    if not structure.ifc_models.filter(current=True).exists():
        raise Conflict(_("This structure has no model to draw."))
    return queue_drawing(user, structure)


def store_views(user: User, structure: Structure, views: Sequence[DrawnView]) -> list[Drawing]:
    """Add each view, as a revision where it has changed. Hold the structure's lock.

    Marks move to a revision by themselves, since both pages say where they lie in the model.
    """
    drawings, added = [], []
    for view in views:
        drawing = structure.drawings.filter(view=view.frame["view"], current=True).first()
        if not drawing or (drawing.checksum, drawing.frames) != (view.file.checksum, [view.frame]):
            drawing = _add(user, structure, view, drawing)
            added.append(drawing)
        drawings.append(drawing)
    announce(user, "added", added)
    if any(drawing.replaces_id for drawing in added):
        in_unlocked_inspections(user, structure, follow_moves)
    return drawings


def _add(user: User, structure: Structure, view: DrawnView, earlier: Drawing | None) -> Drawing:
    names = {
        "plan": _("From above"),
        "underside": _("Underside"),
        "right": _("Right elevation"),
        "left": _("Left elevation"),
    }
    if earlier:
        editing.set_current(user, earlier, current=False)
    drawing = structure.drawings.create(
        name=earlier.name if earlier else names[view.frame["view"]],
        rotation=earlier.rotation if earlier else 0,
        revision=earlier.revision + 1 if earlier else 1,
        replaces=earlier,
        view=view.frame["view"],
        frames=[view.frame],
        scale={"points": [[0, 0.5], [1, 0.5]], "length_m": math.hypot(*view.frame["u"])},
        file_name=view.file.name,
        checksum=view.file.checksum,
        size=view.file.size,
        width=view.page.width,
        height=view.page.height,
        recipe=view.page.recipe,
        added_by=user,
    )
    if earlier:
        transform = Frame.of(earlier.frames[0]).transform_to(Frame.of(view.frame))
        MarkMove.objects.filter(source=earlier).delete()
        MarkMove.objects.create(source=earlier, target=drawing, transform=transform)
    return drawing
