"""Lay a drawing out on a page of the report, with a numbered label for each mark."""

from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageChops

from inspections.drawings.cut_outs import View

from .drawings import place_labels

Json = dict[str, Any]

#: In millimetres: the room on an upright page and on one that lies on its side.
_UPRIGHT, _SIDEWAYS = np.array([174.0, 215.0]), np.array([261.0, 131.0])
#: Around the drawing, for the labels of marks at its edge.
_MARGIN = 3.0
_PIXELS_PER_MM = 14
#: With more labels, the drawing is printed again for the rest.
LABELS_ON_A_PAGE = 120


def lay_out(sheet: Json, name: str, folder: Path) -> Json:
    """Write the drawing's picture, and return its pages and the numbers that its crop leaves out.

    Each of the sheet's `marks` has its `kind` and `points`, and its label's `text` and `colour`.
    """
    view = View.of_crop(sheet["drawing"])
    upright, sideways = (
        ((room - 2 * _MARGIN) / view.size_px).min() for room in (_UPRIGHT, _SIDEWAYS)
    )
    is_sideways = bool(sideways > 1.15 * upright)
    size = view.size_px * (sideways if is_sideways else upright)
    _save(view.picture(size.prod() * _PIXELS_PER_MM**2), folder / name)
    shown, outside = [], []
    for mark in sheet["marks"]:
        points = view.places(mark["points"]) * size
        samples = _along(points, is_closed=mark["kind"] == "area")
        if len(inside := samples[((samples >= 0) & (samples <= size)).all(axis=1)]):
            shown.append((mark, points, inside))
        else:
            outside.append(mark["text"])
    room, bar = _SIDEWAYS if is_sideways else _UPRIGHT, view.scale_bar(size[0], 40)
    pages = [
        {
            **_page(shown[start : start + LABELS_ON_A_PAGE], size, room),
            "image": name,
            "bar": bar and {"length": bar[0], "text": bar[1]},
        }
        for start in range(0, max(1, len(shown)), LABELS_ON_A_PAGE)
    ]
    return {"sideways": is_sideways, "pages": pages, "outside": ", ".join(dict.fromkeys(outside))}


def _page(shown: list[tuple[Json, np.ndarray, np.ndarray]], size: Any, room: Any) -> Json:
    """Each mark comes with its points and with samples along it, in millimetres of the picture."""
    width, height = room[0], min(room[1], max(size[1] + 2 * _MARGIN, 20 + 0.7 * len(shown)))
    corner = ((width, height) - size) / 2
    spots = [
        ({"text": mark["text"], "colour": mark["colour"]}, corner + inside[len(inside) // 2])
        for mark, _points, inside in shown
    ]
    covered = [corner + inside for _mark, _points, inside in shown]
    return {
        "width": float(width),
        "height": float(height),
        "picture": [*corner.tolist(), *size.tolist()],
        "outlines": [
            {"kind": mark["kind"], "colour": mark["colour"], "points": points.round(2).tolist()}
            for mark, points, _inside in shown
            if mark["kind"] != "point"
        ],
        "labels": place_labels(spots, width, height, covered),
    }


def _along(points: np.ndarray, *, is_closed: bool) -> np.ndarray:
    """Return points at even steps of about two millimetres along a line."""
    path = np.concatenate([points, points[:1]]) if is_closed else points
    reached = np.append(0, np.linalg.norm(np.diff(path, axis=0), axis=1).cumsum())
    steps = np.linspace(0, reached[-1], 3 + min(2 * int(reached[-1] / 4), 500))
    return np.column_stack([np.interp(steps, reached, axis) for axis in path.T])


def _save(image: Image.Image, path: Path) -> None:
    """Most plans have no colour, and then take a third of the memory."""
    red, green, blue = image.split()
    is_grey = not any(ImageChops.difference(green, other).getbbox() for other in (red, blue))
    (green if is_grey else image).save(path, quality=80)
