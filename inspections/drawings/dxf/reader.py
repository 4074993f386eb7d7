"""A DXF file's pages: its layouts that show something, and then the sheets in its model."""

import functools
import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from ezdxf.entities import DXFGraphic, Viewport
from ezdxf.layouts import Layout

from inspections.messages import BadInput, gettext_noop

from ..pages import Page, Picture, check_page_count
from ..pdf import draw_first_page
from .loading import load
from .plotting import Plot, window_of
from .scales import scale_of
from .sheets import find_sheets

#: Small text is to be so high, within these bounds on a page's longer side.
_TEXT_PX, _LEAST_SIDE_PX, _MOST_SIDE_PX = 24, 6000, 20_000
_MOST_PIXELS = 100e6
_MARGIN = 0.015
#: A layout is a leftover of the template unless the model fills this share of its viewports.
_FILLED = 0.08
_VIEWPORT_OFF = 0x20000


class DxfReader:
    def __init__(self, path: Path) -> None:
        self._document = load(path)
        self._latest: tuple[str, Plot] | None = None

    @functools.cached_property
    def _model(self) -> Plot:
        return Plot(self._document.modelspace())

    def _plot(self, layout: Layout) -> Plot:
        if layout.is_modelspace:
            return self._model
        if self._latest is None or self._latest[0] != layout.name:
            _switch_on_viewports(layout)
            self._latest = layout.name, Plot(layout, self._model)
        return self._latest[1]

    def pages(self) -> list[Page]:
        pages: list[Page] = []
        for layout, window in self._windows():
            check_page_count(number := len(pages) + 1)
            window = _with_margin(window)
            width, height = _size_for(self._plot(layout), window)
            # Pixels are square, so the window follows their rounding.
            window[1] = window[3] - (window[2] - window[0]) * height / width
            recipe = {"layout": layout.name, "window": window}
            if layout.is_modelspace:
                scale = scale_of(self._document, window)
                pages.append(Page(number, width, height, recipe, scale=scale))
            else:
                pages.append(Page(number, width, height, recipe, title=layout.name))
        if not pages:
            raise BadInput(gettext_noop("The DXF file has nothing that can be drawn."))
        return pages

    def _windows(self) -> Iterator[tuple[Layout, Sequence[float]]]:
        layouts = self._document.layouts
        for layout in map(layouts.get, layouts.names_in_taborder()):
            is_page = not layout.is_modelspace and self._shows_something(layout)
            if is_page and (plot := self._plot(layout)).shapes:
                yield layout, _around(np.array(_sheets_in(plot)))
        if self._model.shapes:
            yield from ((layouts.modelspace(), sheet) for sheet in _sheets_in(self._model))

    def _shows_something(self, layout: Layout) -> bool:
        for viewport in _viewports(layout):
            frame = window_of(viewport)
            if frame and len(shown := self._model.within(frame)):
                seen = self._model.boxes[shown].clip(frame[:2] * 2, frame[2:] * 2)
                left, bottom, right, top = _around(seen)
                # By the longer side, since a bridge in elevation fills little of any sheet.
                area = (frame[2] - frame[0]) * (frame[3] - frame[1])
                if max(right - left, top - bottom) ** 2 >= _FILLED * area:
                    return True
        drawn_on_paper = sum(not isinstance(entity, Viewport) for entity in layout)
        return drawn_on_paper > len(self._document.modelspace())

    def draw(self, page: Page) -> Picture:
        plot = self._plot(self._document.layouts.get(page.recipe["layout"]))
        return draw_first_page(plot.as_pdf(page.recipe["window"], page.width, page.height), page)


def _viewports(layout: Layout) -> list[Viewport]:
    """List those that look into the model. The first is mostly the paper's own."""
    found = [entity for entity in layout if isinstance(entity, Viewport)]

    def is_the_papers(viewport: Viewport) -> bool:
        if viewport.dxf.id:
            return viewport.dxf.id == 1
        return viewport is found[0] and math.isclose(viewport.get_scale(), 1)

    shown = (viewport for viewport in found if not is_the_papers(viewport))
    return [viewport for viewport in shown if not viewport.dxf.flags & _VIEWPORT_OFF]


def _switch_on_viewports(layout: Layout) -> None:
    """AutoCAD saves as inactive the viewports of all layouts but the one that was open."""
    shown = _viewports(layout)
    for viewport in layout.query("VIEWPORT"):
        viewport.dxf.status = 2 + shown.index(viewport) if viewport in shown else 0


def _around(boxes: np.ndarray) -> list[float]:
    return [*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist()]


def _sheets_in(plot: Plot) -> list[list[float]]:
    parts: dict[DXFGraphic, list[int]] = {}
    for index, shape in enumerate(plot.shapes):
        parts.setdefault(shape.entity, []).append(index)
    boxes = np.array([_around(plot.boxes[indexes]) for indexes in parts.values()])
    is_frame = [
        _has_border(plot, indexes, box) for indexes, box in zip(parts.values(), boxes, strict=True)
    ]
    is_line = [entity.dxftype() in ("LINE", "RAY", "XLINE") for entity in parts]
    return [sheet.tolist() for sheet in find_sheets(boxes, np.array(is_frame), np.array(is_line))]


def _has_border(plot: Plot, indexes: list[int], box: np.ndarray) -> bool:
    """Tell whether an entity, such as a polyline or a title block, has all corners of its box."""
    lines = [plot.shapes[at].points for at in indexes if plot.shapes[at].weight_mm is not None]
    if sum(map(len, lines)) < 4:
        return False
    corners = box[[[0, 1], [2, 1], [2, 3], [0, 3]]]
    distances = np.abs(np.concatenate(lines)[:, None] - corners).max(axis=2).min(axis=0)
    return bool((distances <= 0.01 * (box[2] - box[0])).all())


def _with_margin(box: Sequence[float]) -> list[float]:
    left, bottom, right, top = box
    margin = _MARGIN * max(right - left, top - bottom) or 1
    return [left - margin, bottom - margin, right + margin, top + margin]


def _size_for(plot: Plot, window: Sequence[float]) -> tuple[int, int]:
    across, up = window[2] - window[0], window[3] - window[1]
    texts = plot.boxes[[at for at in plot.within(window) if plot.shapes[at].is_text]]
    heights = (texts[:, 2:] - texts[:, :2]).min(axis=1)
    wanted = _TEXT_PX / np.percentile(heights, 20) if heights.any() else 0
    longest = max(across, up)
    scale = min(
        max(wanted, _LEAST_SIDE_PX / longest),
        _MOST_SIDE_PX / longest,
        math.sqrt(_MOST_PIXELS / (across * up)),
    )
    return round(across * scale), round(up * scale)
