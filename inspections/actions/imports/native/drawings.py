"""Bring in the drawings of an imported record, and tell which of the structure's they are."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.drawings.announcing import announce, set_values
from inspections.geometry.drawing_marks import Mark, in_order
from inspections.models import Drawing, MarkMove, Observation, Structure
from inspections.queries.drawings import marked_ids
from inspections.queries.mark_moves import earlier_revisions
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
    by_key |= _same_pictures(
        [given for given in in_file if given["key"] not in by_key],
        [drawing for drawing in own if drawing.global_id not in named],
    )
    for given in in_file:
        if drawing := by_key.get(given["key"]):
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


def _same_pictures(in_file: list[Json], own: list[Drawing]) -> dict[str, Drawing]:
    """Pair them where both sites have uploaded the same plan.

    A page's crops are drawings with scales of their own, so those that overlap most pair first.
    """
    pairs = [
        (given, row)
        for given in in_file
        for row in own
        if all(getattr(row, name) == given[name] for name in PICTURE)
    ]
    pairs.sort(key=lambda p: (p[1].binned_at is not None, -_overlap(p[0]["crop"], p[1].crop)))
    found: dict[str, Drawing] = {}
    for given, row in pairs:
        is_free = given["key"] not in found and row not in found.values()
        if is_free and _overlap(given["crop"], row.crop):
            found[given["key"]] = row
    return found


def _overlap(*crops: list[float] | None) -> float:
    """Return the share of what two crops cover that is in both."""
    boxes = np.reshape([crop or [0, 0, 1, 1] for crop in crops], (2, 2, 2))
    shared = (boxes[:, 1].min(axis=0) - boxes[:, 0].max(axis=0)).clip(min=0).prod()
    return float(shared / (np.diff(boxes, axis=1).prod(axis=2).sum() - shared))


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
    _add_moves(drawing, given, {key: row.pk for key, row in by_key.items()})
    return drawing


def _add_moves(drawing: Drawing, given: Json, ids: dict[str, int]) -> None:
    earlier = {row.pk for row in earlier_revisions(drawing)} if given["moves"] else set()
    for move in given["moves"]:
        if (source := ids.get(move["drawing"])) in earlier:
            moved = {"target": drawing, "transform": move["transform"]}
            MarkMove.objects.get_or_create(source_id=source, defaults=moved)


@contextmanager
def taking_moves(links: Links, structure: Structure, in_file: list[Json]) -> Iterator[None]:
    """Take the file's moves to a revision that was here, if it brings the first marks onto it.

    Without the move, they would fall back to the earlier revision when they are carried again.
    A file that brings none must not repeat a move that has been undone here.
    """
    moved = [given for given in in_file if given["moves"] and given["key"] in links.drawings]
    rows = Observation.objects.filter(inspection__structure=structure)
    before = marked_ids(rows) if moved else set()
    yield
    newly_marked = marked_ids(rows) - before if moved else set()
    for given in moved:
        if (pk := links.drawings[given["key"]]) in newly_marked:
            _add_moves(structure.drawings.get(pk=pk), given, links.drawings)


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
