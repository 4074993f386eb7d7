"""Give the marks on a photo their millimetres, from its placement or its known length."""

from typing import Any

import numpy as np

from inspections.imaging import measuring
from inspections.models import Photo

from . import derived_photos

Json = dict[str, Any]


def measured(photo: Photo, marks: list[Json]) -> list[Json]:
    ruler = _ruler(photo)
    return [_measured(mark, ruler) for mark in marks]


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
