"""A structure's drawings, and their pictures. Lost tiles are made again from the original."""

import json
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from PIL import Image

from inspections import storage
from inspections.drawings import preparing, pyramid
from inspections.errors import Gone, NotFound, as_invalid
from inspections.models import AgendaItem, Comment, Drawing, Minutes, Observation, Seal

WHOLE = (0.0, 0.0, 1.0, 1.0)

#: The largest page takes gigabytes to tile.
_tilers = threading.BoundedSemaphore(2)
_in_the_making: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()
_guard = threading.Lock()


def marked_ids(observations: QuerySet[Observation]) -> set[int]:
    """Return the ids of the drawings on which these observations have marks."""
    marked = observations.exclude(on_drawings=[]).order_by().values_list("on_drawings")
    return {mark["drawing"] for (marks,) in marked.iterator() for mark in marks}


def shown_observations(structure_id: int) -> QuerySet[Observation]:
    return Observation.objects.filter(
        inspection__structure=structure_id, inspection__binned_at=None, removed=False
    )


def listed(structure_id: int) -> QuerySet[Drawing]:
    """Select those that are not in the bin, or on which a finding has been marked since."""
    rows = Drawing.objects.filter(structure=structure_id).select_related("added_by")
    if not rows.exclude(binned_at=None).exists():
        return rows
    return rows.filter(Q(binned_at=None) | Q(pk__in=marked_ids(shown_observations(structure_id))))


def is_sealed(drawing: Drawing) -> bool:
    """Tell whether a seal has it, even one whose marks a correction has removed since."""
    seals = Seal.objects.filter(
        inspection__structure=drawing.structure_id, snapshot__contains=drawing.checksum
    )
    snapshots = seals.values_list("snapshot", flat=True).iterator(1)
    return any(_pins(json.loads(snapshot), drawing) for snapshot in snapshots)


def _pins(content: dict[str, Any], drawing: Drawing) -> bool:
    return any(pinned["id"] == drawing.pk for pinned in content.get("drawings", []))


def is_referred_to(drawing: Drawing) -> bool:
    """Tell whether a mark, even of a removed finding, or a view in a discussion lies on it."""
    here = {"inspection__structure": drawing.structure_id}
    in_reviews = {"review__inspection__structure": drawing.structure_id}
    minutes = Minutes.objects.filter(**in_reviews).values_list("content", flat=True)
    shows_it = {"view__drawing__id": drawing.pk}
    return (
        drawing.pk in marked_ids(Observation.objects.filter(**here))
        or Comment.objects.filter(**here, **shows_it).exists()
        or AgendaItem.objects.filter(**in_reviews, **shows_it).exists()
        or any(_pins(content, drawing) for content in minutes.iterator(1))
    )


def tile(drawing: Drawing, level: int, column: int, row: int) -> tuple[bytes, str]:
    """Return a tile and its media type."""
    try:
        return pyramid.read_tile(pyramid_of(drawing), level, column, row)
    except KeyError:
        raise NotFound from None


def picture(drawing: Drawing, box: Sequence[float], most_pixels: float) -> Image.Image:
    """Return exactly this part of the unturned page in RGB, with at most so many pixels in all.

    The box is (u0, v0, u1, v1), and may reach beyond the page, where it is white.
    """
    return pyramid.read_part(pyramid_of(drawing), drawing.source_page, box, most_pixels)


def as_shown(drawing: Drawing, most_pixels: float) -> Image.Image:
    """Return the drawing cropped and turned."""
    part = picture(drawing, drawing.crop or WHOLE, most_pixels)
    return part.rotate(-drawing.rotation, expand=True)


def pyramid_of(drawing: Drawing) -> Path:
    key = storage.drawing_key(drawing.checksum, drawing.source_page.picture_name)
    if (path := storage.path_of(key)).exists():
        return path
    with _guard:
        lock = _in_the_making.setdefault(key, threading.Lock())
    with lock:
        if not path.exists():
            original = storage.path_of(storage.original_key(drawing.checksum))
            if not original.exists():
                raise Gone(_("This file is missing from the server's storage."))
            with _tilers, storage.scratch_folder() as folder, as_invalid():
                storage.keep(preparing.draw_again(original, drawing.source_page, folder), key)
    return path
