"""Tell a topic's own views and photos from those that we made, and turn them into our views."""

from dataclasses import asdict, replace
from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.imports.visits import ImportReport
from inspections.actions.media.media_files import Examined
from inspections.exchange.bcf import view_conversion
from inspections.exchange.bcf.snapshot_requests import DRAWING_HEIGHTS
from inspections.exchange.bcf.topics import Viewpoint
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.queries import bcf_identifiers
from inspections.serializers.saved_views import MAX_ELEMENTS, MAX_SECTIONS

from .arrivals import Arrival


def is_photo_copy(arrival: Arrival, view: Viewpoint) -> bool:
    """Tell whether we made its snapshot from a photo, and drew nothing on it."""
    file = arrival.files.get(view.snapshot)
    if not (view.ours and isinstance(file, Examined)):
        return False
    remarks = arrival.topic.comments
    of_comments = {bcf_identifiers.view_guid(arrival.topic.guid, remark.guid) for remark in remarks}
    is_drawing = view.snapshot.lower().endswith(".png") and file.image.height in DRAWING_HEIGHTS
    return not is_drawing and view.guid not in of_comments


def stored_view(
    arrival: Arrival, view: Viewpoint, aim: Aim, report: ImportReport
) -> dict[str, Any]:
    """Return it as `Topic.views` holds it, and report what our viewer cannot show of it."""
    shown = view_conversion.with_parts(view, arrival.containers)
    look = view_conversion.look_of(shown, aim.distance_m)
    if aim.astray:
        look |= {"camera": None, "orthographic": False, "sections": []}
        text = _(
            "A camera is far from the model, and is not used. The file may be in other "
            "coordinates or units."
        )
        report.leave_out(arrival.name, text)
    if len(view.sections) > MAX_SECTIONS:
        text = _("A view shows only its first %(count)d sections.")
        report.leave_out(arrival.name, text % {"count": MAX_SECTIONS})
    if max(map(len, (shown.hidden, shown.isolated, shown.selected))) > MAX_ELEMENTS:
        text = _("A view hides, shows or selects at most %(count)d elements.")
        report.leave_out(arrival.name, text % {"count": MAX_ELEMENTS})
    if view.camera and view_conversion.is_tilted(view.camera):
        report.leave_out(arrival.name, _("A tilted view is shown upright."))
    if view.lines and all(remark.viewpoint != view.guid for remark in arrival.topic.comments):
        report.leave_out(arrival.name, _("Lines show only in the view of a comment."))
    look["sections"] = look["sections"][:MAX_SECTIONS]
    look |= {name: look[name][:MAX_ELEMENTS] for name in ("hidden", "isolated", "selected")}
    is_a_photo = not view.ours or view.snapshot in arrival.attached
    return {
        "viewpoint": asdict(replace(view, snapshot="")),
        "look": look,
        "snapshot": arrival.checksum(view.snapshot) if is_a_photo else "",
    }
