"""Mark, scale and place a photo, and measure on it. The original is never touched."""

import copy
import threading
from typing import Any, TypedDict

import numpy as np
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import changing, check_editable, check_revision
from inspections.actions.record.findings import present
from inspections.errors import Conflict, Invalid, as_invalid
from inspections.imaging import tracing
from inspections.models import Photo, User
from inspections.queries import derived_photos, measured_marks
from inspections.serializers.photos import PhotoSerializer

from .traced_lines import follow_marks
from .traced_lines import line_on_model as line_on_model

Json = dict[str, Any]

_tracers = threading.BoundedSemaphore(2)


class Layers(TypedDict, total=False):
    marks: list[Json]
    scale: Json | None
    placement: Json | None


def update_layers(user: User, photo: Photo, revision: int, layers: Layers) -> Photo:
    """Replace the layers that are given, and measure the marks anew."""
    inspection = photo.observation.inspection
    check_editable(user, inspection, Permission.RECORD)
    check_revision(photo.revision, revision)
    # Worked out before the lock is taken. The revision then shows that it still holds.
    draft = _with_layers(photo, layers)
    with changing(user, inspection, Permission.RECORD) as change:
        photo.refresh_from_db()
        present(photo.observation)
        if photo.removed:
            raise Conflict(_("This photo was removed. It can be restored from the history."))
        check_revision(photo.revision, revision)
        if any(getattr(photo, name) != getattr(draft, name) for name in Layers.__annotations__):
            before, former_marks = PhotoSerializer(photo).data, photo.marks
            photo.marks, photo.scale, photo.placement = draft.marks, draft.scale, draft.placement
            photo.revision += 1
            photo.save()
            change.emit("photo.updated", PhotoSerializer(photo).data, before)
            follow_marks(change, photo, former_marks)
    return photo


def measure(photo: Photo, layers: Layers) -> list[Json]:
    """The marks with their millimetres, as they would be stored. Nothing is saved."""
    return _with_layers(photo, layers).marks


def trace_crack(photo: Photo, points: list[list[float]], layers: Layers) -> Json:
    """A mark that follows the crack through these points. Nothing is saved."""
    _check_inside(photo, points, "points")
    with derived_photos.pyramid_of(photo) as pyramid, _tracers, as_invalid("points"):
        found = tracing.trace(pyramid, np.array(points))
    mark = {
        "kind": "crack",
        "points": found.points.round(2).tolist(),
        "widths_px": found.widths_px.round(2).tolist(),
        "seen": found.seen,
    }
    return measure(photo, {**layers, "marks": [mark]})[0]


def _with_layers(photo: Photo, layers: Layers) -> Photo:
    derived_photos.require_picture(photo)
    draft = copy.copy(photo)
    if "scale" in layers:
        draft.scale = layers["scale"]
        _check_inside(photo, draft.scale["points"] if draft.scale else [], "scale")
    if placement := layers.get("placement"):
        _check_inside(photo, [pair["pixel"] for pair in placement["pairs"]], "placement")
        draft.placement = derived_photos.work_out_placement(photo, placement["pairs"])
    elif "placement" in layers:
        draft.placement = None
    marks = layers.get("marks", photo.marks)
    _check_inside(photo, [point for mark in marks for point in mark["points"]], "marks")
    draft.marks = measured_marks.measured(draft, marks)
    return draft


def _check_inside(photo: Photo, points: list[list[float]], field: str) -> None:
    if any(x > photo.width or y > photo.height for x, y in points):
        text = _("A point lies outside the photo, which has %(width)d by %(height)d pixels.")
        raise Invalid(text % {"width": photo.width, "height": photo.height}, field=field)
