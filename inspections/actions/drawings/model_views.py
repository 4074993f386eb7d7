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

from .announcing import announce, set_values
from .following import in_unlocked_inspections

_ROUNDING = 1e-6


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

    Marks move to a revision that shows the same side, since both say where they lie in the model.
    """
    drawings, added = [], []
    for view, drawing in zip(views, _revised_by(structure, views), strict=True):
        if not drawing or not _is_unchanged(drawing, view):
            drawing = _add(user, structure, view, drawing)
            added.append(drawing)
        drawings.append(drawing)
    announce(user, "added", added)
    if any(drawing.replaces_id for drawing in added):
        in_unlocked_inspections(user, structure, follow_moves)
    return drawings


def _revised_by(structure: Structure, views: Sequence[DrawnView]) -> list[Drawing | None]:
    """Give each view the drawing of the same side, whose name changes if the model has turned."""
    left = list(structure.drawings.filter(current=True).exclude(view=""))
    found: list[Drawing | None] = [None] * len(views)
    for fits in (_shows_same_side, _is_same_view, lambda _drawing, _view: True):
        for number, view in enumerate(views):
            fitting = [row for row in left if fits(row, view)]
            if fitting and found[number] is None:
                found[number] = fitting[0]
                left.remove(fitting[0])
    return found


def _is_same_view(drawing: Drawing, view: DrawnView) -> bool:
    return drawing.view == view.frame["view"]


def _shows_same_side(drawing: Drawing, view: DrawnView) -> bool:
    return math.dist(drawing.frames[0]["sight"], view.frame["sight"]) < _ROUNDING


def _is_unchanged(drawing: Drawing, view: DrawnView) -> bool:
    old, new = ([*own["origin"], *own["u"], *own["v"]] for own in (drawing.frames[0], view.frame))
    is_same_picture = drawing.checksum == view.file.checksum and _is_same_view(drawing, view)
    return is_same_picture and math.dist(old, new) < _ROUNDING


def _add(user: User, structure: Structure, view: DrawnView, earlier: Drawing | None) -> Drawing:
    names = {
        "plan": _("From above"),
        "underside": _("Underside"),
        "right": _("Right elevation"),
        "left": _("Left elevation"),
    }
    if earlier:
        set_values(user, earlier, current=False)
    alike = earlier if earlier and _is_same_view(earlier, view) else None
    drawing = structure.drawings.create(
        name=alike.name if alike else names[view.frame["view"]],
        rotation=alike.rotation if alike else 0,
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
    if earlier and _shows_same_side(earlier, view):
        transform = Frame.of(earlier.frames[0]).transform_to(Frame.of(view.frame))
        MarkMove.objects.filter(source=earlier).delete()
        MarkMove.objects.create(source=earlier, target=drawing, transform=transform)
    return drawing
