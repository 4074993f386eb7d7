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
from inspections.imaging import measuring, tracing
from inspections.models import Photo, User
from inspections.queries import derived_photos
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
    ruler = _ruler(draft)
    draft.marks = [_measured(mark, ruler) for mark in marks]
    return draft


def _check_inside(photo: Photo, points: list[list[float]], field: str) -> None:
    if any(x > photo.width or y > photo.height for x, y in points):
        text = _("A point lies outside the photo, which has %(width)d by %(height)d pixels.")
        raise Invalid(text % {"width": photo.width, "height": photo.height}, field=field)


def _ruler(photo: Photo) -> measuring.Ruler | None:
    if photo.placement:
        return derived_photos.patch_of(photo).unrolled
    if photo.scale:
        return measuring.known_length(photo.scale["points"], photo.scale["length_mm"])
    return None


def _measured(mark: Json, ruler: measuring.Ruler | None) -> Json:
    if mark["kind"] not in ("measure", "crack"):
        return mark
    points = np.array(mark["points"])
    length = measuring.length_mm(ruler, points) if ruler else None
    figures: Json = {"length_mm": length}
    if mark["kind"] == "crack":
        shown = mark["seen"] in ("open", "partly", "fine")
        widths_px = np.array(mark["widths_px"])
        widths = measuring.widths_mm(ruler, points, widths_px) if ruler and shown else None
        resolved = widths if mark["seen"] != "fine" else None
        figures |= {
            "width_mm": resolved.median_mm if resolved and mark["seen"] == "open" else None,
            "greatest_width_mm": resolved and resolved.greatest_mm,
            "narrower_than_mm": widths.greatest_mm if widths and not resolved else None,
        }
    return {**mark, **{name: value and round(value, 3) for name, value in figures.items()}}
