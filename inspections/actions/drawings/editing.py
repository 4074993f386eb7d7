"""Name, turn, crop and scale a drawing, copy it, and put it into the bin."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import check_values, lock_structure
from inspections.errors import Conflict, Invalid, NotFound
from inspections.models import Drawing, User
from inspections.models.global_ids import new_global_id
from inspections.queries import drawings
from inspections.serializers.drawings import DrawingSerializer

from .announcing import announce, set_values
from .following import follow_scale

#: Of a crop's sides, and between a scale's points.
_LEAST_PX = 8


@contextmanager
def _editing(user: User, drawing: Drawing) -> Iterator[Drawing]:
    """Check access, take the structure's lock, and yield the drawing as it then is."""
    access.require(user, Permission.MANAGE_DRAWINGS, drawing.structure)
    with transaction.atomic():
        lock_structure(drawing.structure_id)
        current = drawings.listed(drawing.structure_id).filter(pk=drawing.pk).first()
        if current is None:
            raise NotFound
        yield current


def update_drawing(
    user: User, drawing: Drawing, seen: dict[str, Any] | None = None, **values: Any
) -> Drawing:
    """Change some of `name`, `rotation`, `crop` and `scale`. `seen` has what they were."""
    with _editing(user, drawing) as drawing:
        before = DrawingSerializer(drawing).data
        changed = {name: value for name, value in values.items() if value != before[name]}
        check_values(before, {name: was for name, was in (seen or {}).items() if name in changed})
        if changed:
            _store(drawing, changed)
            announce(user, "updated", [drawing], [before])
        if "scale" in changed:
            follow_scale(user, drawing)
    return drawing


def copy_drawing(user: User, drawing: Drawing, **values: Any) -> Drawing:
    """Show the same page as a further drawing, for a part of it that has a scale of its own."""
    with _editing(user, drawing) as copy:
        copy.pk, copy._state.adding = None, True
        fresh = {"global_id": new_global_id(), "revision": 1, "replaces": None, "current": True}
        unbinned = {"binned_at": None, "binned_by": None}
        _store(copy, {**fresh, **unbinned, "added_by": user, "view": "", "scale": None, **values})
        announce(user, "added", [copy])
    return copy


def _store(drawing: Drawing, values: dict[str, Any]) -> None:
    if crop := values.get("crop"):
        sides = (crop[2] - crop[0]) * drawing.width, (crop[3] - crop[1]) * drawing.height
        if min(sides) < _LEAST_PX:
            raise Invalid(_("This crop is too small to show anything."), field="crop")
    if scale := values.get("scale"):
        (u0, v0), (u1, v1) = scale["points"]
        if math.hypot((u1 - u0) * drawing.width, (v1 - v0) * drawing.height) < _LEAST_PX:
            text = _("The two points are too close. Choose the ends of a long dimension.")
            raise Invalid(text, field="scale")
    for name, value in values.items():
        setattr(drawing, name, value)
    drawing.save()


def remove_drawing(user: User, drawing: Drawing) -> None:
    """Bin a drawing that no finding is marked on. The revision before it is current again."""
    with _editing(user, drawing) as drawing:
        if drawing.pk in drawings.marked_ids(drawings.shown_observations(drawing.structure_id)):
            raise Conflict(_("Findings are marked on this drawing, so it stays."))
        if not drawing.current:
            raise Conflict(_("This is an earlier revision. Remove the later ones first."))
        drawing.current = False
        drawing.save(update_fields=["current"])
        drawing.mark_binned(user)
        announce(user, "removed", [drawing])
        if drawing.replaces:
            set_values(user, drawing.replaces, current=True)


def restore_drawing(user: User, drawing: Drawing) -> None:
    take_from_bin(user, drawing)
    announce(user, "restored", [drawing])


def take_from_bin(user: User, drawing: Drawing) -> None:
    """It replaces again what it had replaced, or stands alone if that has gone or been revised."""
    if drawing.replaces and drawing.replaces.current:
        set_values(user, drawing.replaces, current=False)
    else:
        drawing.replaces = None
    drawing.current = True
    drawing.save(update_fields=["current", "replaces"])
    drawing.mark_restored()
