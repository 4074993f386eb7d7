"""Picture a part of a drawing with marks and sketches on it, turned as the drawing shows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from .pages import Page
from .pyramid import read_part

Json = dict[str, Any]
Box = Sequence[float]
Colour = tuple[int, int, int]

_RED, _BLUE, _INK, _RULE = (200, 20, 40), (23, 84, 200), (27, 37, 48), (170, 178, 186)
#: A cut-out shows at least this share of the page's longer side, and so the marks' surroundings.
_LEAST_SHARE = 1 / 5
#: Pillow draws without smoothing, so marks are drawn so many times as large and then reduced.
_FINER = 2
_FADED = [round(255 - 0.62 * (255 - level)) for level in range(256)]


@dataclass(frozen=True)
class View:
    """A box of a page, as it shows once it is turned."""

    #: As a seal has it, with `pyramid`, the path of its tiles.
    drawing: Json
    box: Box

    @classmethod
    def of_crop(cls, drawing: Json) -> "View":
        return cls(drawing, drawing["crop"] or (0, 0, 1, 1))

    @property
    def size_px(self) -> np.ndarray:
        """Return its width and height as it shows, in pixels of the page."""
        size = np.subtract(self.box[2:], self.box[:2]) * _page_size(self.drawing)
        return size[::-1] if self.drawing["rotation"] % 180 else size

    def places(self, points: Sequence[Sequence[float]]) -> np.ndarray:
        """Return where points (n, 2) of the page show, in fractions of the view."""
        x, y = (np.subtract(points, self.box[:2]) / np.subtract(self.box[2:], self.box[:2])).T
        turned = {0: (x, y), 90: (1 - y, x), 180: (1 - x, 1 - y), 270: (y, 1 - x)}
        return np.column_stack(turned[self.drawing["rotation"]])

    def picture(self, most_pixels: float) -> Image.Image:
        """Return it a little faded, so that marks stand out among its lines."""
        drawing = self.drawing
        page = Page(drawing["page"], drawing["width"], drawing["height"])
        part = read_part(Path(drawing["pyramid"]), page, self.box, most_pixels)
        return part.point(_FADED * 3).rotate(-drawing["rotation"], expand=True)

    def scale_bar(self, shown_width: float, longest: float) -> tuple[float, str] | None:
        """Return a round bar's length and text, if the view is shown so wide and has a scale."""
        if not self.drawing["metres_per_pixel"]:
            return None
        unit_m = self.drawing["metres_per_pixel"] * self.size_px[0] / shown_width
        power = 10.0 ** math.floor(math.log10(longest * unit_m))
        bar_m = max(step * power for step in (1, 2, 5) if step * power <= longest * unit_m * 1.001)
        return float(bar_m / unit_m), f"{bar_m:g} m" if bar_m >= 1 else f"{bar_m * 1000:g} mm"


def _page_size(drawing: Json) -> np.ndarray:
    return np.array([drawing["width"], drawing["height"]], float)


@dataclass
class CutOut:
    drawing: Json
    #: Each with its `kind` and `points`, and perhaps a `label`.
    marks: list[Json]
    #: Of the picture, in pixels.
    size: Sequence[int]
    #: The part to show. By default it is that around the marks, or without marks the whole crop.
    box: Box | None = None
    #: The points of each stroke of a sketch.
    sketch: list[list[list[float]]] = field(default_factory=list)

    def view(self) -> View:
        if self.box:
            return View(self.drawing, self.box)
        crop, page = View.of_crop(self.drawing), _page_size(self.drawing)
        if not self.marks:
            return crop
        points = np.concatenate([mark["points"] for mark in self.marks]) * page
        low, high = points.min(axis=0), points.max(axis=0)
        shape = np.array(self.size[::-1] if self.drawing["rotation"] % 180 else self.size)
        least = max(_LEAST_SHARE * page.max() / shape.max(), 0.5)
        size = shape * max(least, *(1.4 * (high - low) / shape))
        start, end = np.reshape(crop.box, (2, 2)) * page
        if (low < start).any() or (high > end).any():
            start, end = np.zeros(2), page
        size = np.minimum(size, end - start)
        # A mark at the very edge needs room too.
        start, end = np.minimum(start, low - size / 15), np.maximum(end, high + size / 15)
        corner = np.clip((low + high - size) / 2, start, end - size)
        return View(self.drawing, [*corner / page, *(corner + size) / page])

    def picture(self) -> Image.Image:
        """Return it in exactly its size, with white beside a view of another shape."""
        view = self.view()
        fitted = np.maximum(1, (view.size_px * (self.size / view.size_px).min()).round())
        width, height = map(int, fitted)
        part = view.picture(width * height)
        if part.size != (width, height):
            part = part.resize((width, height), Image.Resampling.BICUBIC)
        image = Image.new("RGB", (self.size[0], self.size[1]), "white")
        corner = (image.width - width) // 2, (image.height - height) // 2
        image.paste(part, corner)
        sketch: list[Json] = [{"kind": "line", "points": points} for points in self.sketch]
        marks, strokes = (
            [{**mark, "points": view.places(mark["points"]) * fitted + corner} for mark in given]
            for given in (self.marks, sketch)
        )
        if bar := view.scale_bar(width, image.width / 4):
            _draw_bar(image, *bar)
        _paint(image, marks, _RED)
        _paint(image, strokes, _BLUE)
        _write_labels(image, marks)
        ImageDraw.Draw(image).rectangle((0, 0, image.width - 1, image.height - 1), outline=_RULE)
        return image


def _paint(image: Image.Image, marks: list[Json], colour: Colour) -> None:
    if not marks:
        return
    unit = 1.3 * _unit(image) * _FINER
    masks = [Image.new("L", (image.width * _FINER, image.height * _FINER)) for _layer in range(2)]
    halo, pen = map(ImageDraw.Draw, masks)
    for mark in marks:
        # Pillow's time grows with how far a point lies outside.
        points = [(x, y) for x, y in (mark["points"] * _FINER).clip(-1e5, 1e5).tolist()]
        if mark["kind"] == "area":
            pen.polygon(points, 70)
            points += points[:2]
        for layer, width in ((halo, round(2 * unit)), (pen, round(unit))):
            if len(points) > 1:
                layer.line(points, 255, width, "curve")
            else:
                layer.circle(points[0], 4 * unit + width / 2, outline=255, width=width)
                layer.circle(points[0], width * 0.8, 255)
    for paint, mask in zip(((255, 255, 255), colour), masks, strict=True):
        image.paste(paint, mask=mask.reduce(_FINER))


def _unit(image: Image.Image) -> float:
    """Return the length in pixels by which lines and letters grow with the picture."""
    return max(image.size) / 240


def _write_labels(image: Image.Image, marks: list[Json]) -> None:
    pen, unit = ImageDraw.Draw(image), _unit(image)
    for mark in (mark for mark in marks if mark.get("label")):
        x, y = max(mark["points"].tolist(), key=lambda point: point[0] - point[1])
        if 0 <= x <= image.width and 0 <= y <= image.height:
            font, label = ImageFont.load_default(round(10 * unit)), mark["label"]
            at = (
                min(x + 5 * unit, image.width - font.getlength(label)),
                max(y - 4 * unit, 10 * unit),
            )
            pen.text(at, label, _RED, font, "lb", stroke_width=round(unit), stroke_fill="white")


def _draw_bar(image: Image.Image, length: float, text: str) -> None:
    pen, unit = ImageDraw.Draw(image), _unit(image)
    font = ImageFont.load_default(round(7.5 * unit))
    right, bottom = image.width - font.getlength(text) - 6 * unit, image.height - 4 * unit
    left, top = right - length, bottom - 3 * unit
    pen.rectangle((left - 3 * unit, top - 5 * unit, *image.size), "white")
    ends = [(left, top), (left, bottom), (right, bottom), (right, top)]
    pen.line(ends, _INK, max(1, round(unit / 2)))
    pen.text((right + 3 * unit, bottom + unit / 2), text, _INK, font, "ls")
