"""Bring in the drawings of an imported record, and tell which of the structure's they are."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.drawings.announcing import announce, set_values
from inspections.geometry.drawing_marks import Mark, in_order
from inspections.models import Drawing, MarkMove, Observation
from inspections.queries.drawings import marked_ids
from inspections.queries.marked_drawings import PICTURE
from inspections.queries.native_drawings import with_drawings_renamed
from inspections.serializers.native_drawings import DRAWING

from .files import FileRestorer, label
from .references import Links
from .restoring import Restoring

Json = dict[str, Any]


def write_drawings(links: Links, files: FileRestorer, in_file: list[Json]) -> None:
    """Add those that the structure lacks, and link the file's to the structure's.

    One that is here keeps its name, turn, crop and scale.
    """
    own = list(files.structure.drawings.all())
    by_key, added = {drawing.global_id: drawing for drawing in own}, []
    named = {given["key"] for given in in_file}
    unclaimed = [drawing for drawing in own if drawing.global_id not in named]
    for given in in_file:
        if drawing := by_key.get(given["key"]) or _take_same_picture(unclaimed, given):
            _compare_scale(files, drawing, given)
        elif drawing := _add(files, given, by_key):
            added.append(drawing)
        else:
            continue
        by_key[given["key"]] = drawing
    announce(files.user, "added", added)
    if added:
        text = ngettext("%d drawing is added.", "%d drawings are added.", len(added))
        files.report.note(text % len(added))
    links.drawings = {key: drawing.pk for key, drawing in by_key.items()}
    links.drawings_in_file = {by_key[key].pk for key in named & by_key.keys()}


def _take_same_picture(unclaimed: list[Drawing], given: Json) -> Drawing | None:
    """Both sites may have uploaded the same plan. Its crops are drawings of their own."""
    same = [row for row in unclaimed if all(getattr(row, name) == given[name] for name in PICTURE)]
    if not same:
        return None
    drawing = min(same, key=lambda row: (row.binned_at is not None, row.crop != given["crop"]))
    unclaimed.remove(drawing)
    return drawing


def _compare_scale(files: FileRestorer, drawing: Drawing, given: Json) -> None:
    if not given["scale"] or given["scale"] == drawing.scale:
        return
    here = Observation.objects.filter(inspection__structure=files.structure)
    if not drawing.scale and drawing.pk not in marked_ids(here):
        set_values(files.user, drawing, scale=given["scale"])
    else:
        text = _("“%(name)s” has another scale in the file. Marks are measured by the one here.")
        files.report.note(text % {"name": drawing.name})


def _add(files: FileRestorer, given: Json, by_key: dict[str, Drawing]) -> Drawing | None:
    drawings, came = files.structure.drawings, files.files.drawings.get(given["checksum"])
    known = drawings.filter(checksum=given["checksum"]).values_list("size", flat=True).first()
    if (size := came.size if came else known) is None:
        text = _("The drawing “%(name)s” is not in the upload. Export it with its files, as a zip.")
        files.report.leave_out(files.structure.name, text % {"name": given["name"]})
        return None
    earlier = by_key.get(given["replaces"])
    if earlier and (
        earlier.binned_at or drawings.filter(replaces=earlier, binned_at=None).exists()
    ):
        earlier = None  # It has gone here, or has another revision, so this one stands alone.
    if earlier and earlier.current:
        set_values(files.user, earlier, current=False)
    values = {name: given[name] for name in DRAWING}
    drawing = drawings.create(
        global_id=given["key"], size=size, replaces=earlier, added_by=files.user, **values
    )
    for move in given["moves"] if earlier else ():
        source = by_key.get(move["drawing"])
        if source and source.revision < drawing.revision:
            moved = {"target": drawing, "transform": move["transform"]}
            MarkMove.objects.get_or_create(source=source, defaults=moved)
    return drawing


def with_own_drawings(restoring: Restoring, finding: Json, *, is_base: bool = False) -> Json:
    """Return a finding of the file or of its base, with this site's ids for its drawings."""
    marks = finding.get("on_drawings", [])  # A file of release 0.1.0 has none.
    renamed = with_drawings_renamed({**finding, "on_drawings": marks}, restoring.links.drawings)
    if len(renamed["on_drawings"]) < len(marks) and not is_base:
        restoring.is_incomplete = True
        text = _("Its marks on a drawing that is not in the upload are left out.")
        restoring.report.leave_out(label(finding), text)
    return {**renamed, "on_drawings": in_order(renamed["on_drawings"])}


def marks_wanted(restoring: Restoring, in_file: Json, base: Json) -> list[Mark]:
    """A file says nothing of the marks on a drawing that it lacks, so those stay as they were."""
    known = restoring.links.drawings_in_file
    stated = [mark for mark in in_file["on_drawings"] if mark["drawing"] in known]
    return in_order(
        [*stated, *(mark for mark in base["on_drawings"] if mark["drawing"] not in known)]
    )
