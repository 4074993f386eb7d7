"""Read the pages of a PDF, as they show in a viewer. For a child process."""

import contextlib
import math
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pypdfium2
from PIL import Image
from pypdfium2 import raw

from inspections.messages import BadInput, gettext_noop

from .formats import tail_of
from .pages import (
    MAX_MEGAPIXELS,
    MAX_SIDE_PX,
    Page,
    Picture,
    band_rows,
    check_page_count,
    check_pixels,
    has_dark_ground,
)

#: At this, text of 1.8 mm, the least that drawing standards allow, is 21 pixels high.
_DPI = 300
#: Large sheets are often printed to a small page, with text to match. So a page gets this much
#: along its longer side, unless that takes more than `_MOST_DPI`.
_LONG_SIDE_PX = 7000
_MOST_DPI = 600
_MOST_DRAWN_PIXELS = 150e6
_MOST_DRAWN_SIDE_PX = 100_000
#: Each band goes through all that the page holds, so they are large.
_BAND_PIXELS = 2**25
_CHECKING_SECONDS = 1.5
_BILEVEL_FILTERS = {"CCITTFaxDecode", "JBIG2Decode"}
_DAMAGED = gettext_noop("The PDF is cut short or damaged.")
_LOCKED = gettext_noop(
    "The PDF is locked with a password. Save a copy without the password, and add that."
)


class PdfReader:
    def __init__(self, path: Path) -> None:
        try:
            self._document = pypdfium2.PdfDocument(path)
        except pypdfium2.PdfiumError as error:
            is_locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise BadInput(_LOCKED if is_locked else _DAMAGED) from error
        with contextlib.suppress(pypdfium2.PdfiumError):
            # A title block or a signature may be a form's fields.
            if self._document.init_forms():
                raw.FPDF_RemoveFormFieldHighlight(self._document.formenv)
        check_page_count(len(self._document))
        # PDFium mends a file that has lost its end, and shows the lost pages blank.
        _before, end, after = tail_of(path, 2**16).rpartition(b"%%EOF")
        if not end or b"endobj" in after:
            raise BadInput(_DAMAGED)

    @contextlib.contextmanager
    def _page(self, number: int) -> Iterator[pypdfium2.PdfPage]:
        try:
            with contextlib.closing(self._document[number - 1]) as page:
                yield page
        except pypdfium2.PdfiumError as error:
            raise BadInput(_DAMAGED) from error

    def check(self) -> int:
        """Count the pages, and check as many as a person would wait for. The job checks all."""
        deadline = time.monotonic() + _CHECKING_SECONDS
        for number in range(1, len(self._document) + 1):
            if time.monotonic() < deadline:
                self.page(number)
        return len(self._document)

    def pages(self) -> list[Page]:
        return [self.page(number) for number in range(1, len(self._document) + 1)]

    def page(self, number: int) -> Page:
        with self._page(number) as page:
            width, height = page.get_size()
            if not (width > 0 and height > 0 and math.isfinite(width * height)):
                raise BadInput(_DAMAGED)
            contents = _contents_of(page, number)
        scale = _pixels_per_point(width, height, contents)
        recipe = {"bilevel": True} if contents.is_bilevel and not contents.has_lines else {}
        return Page(number, max(1, round(width * scale)), max(1, round(height * scale)), recipe)

    def draw(self, page: Page) -> Picture:
        def bands() -> Iterator[Image.Image]:
            with self._page(page.number) as source:
                for top, bottom in band_rows(page, _BAND_PIXELS):
                    yield _render(source, page.width, page.height, top, bottom)

        with self._page(page.number) as source:
            overview = _render(source, 64, 64, 0, 64)
        return Picture(bands(), "bilevel" in page.recipe, has_dark_ground(overview))


def draw_first_page(pdf: bytes, page: Page) -> Picture:
    """Draw a PDF that we have written."""

    def bands() -> Iterator[Image.Image]:
        with contextlib.closing(pypdfium2.PdfDocument(pdf)) as document:
            source = document[0]
            for top, bottom in band_rows(page, _BAND_PIXELS):
                yield _render(source, page.width, page.height, top, bottom)

    return Picture(bands())


@dataclass
class _Contents:
    #: Pixels per point of the finest large image.
    scanned: float = 0
    #: The share of the page that images cover, once for each layer.
    covered: float = 0
    #: Or visible text, or annotations.
    has_lines: bool = False
    #: All images are in black and white.
    is_bilevel: bool = True


def _contents_of(page: pypdfium2.PdfPage, number: int) -> _Contents:
    contents = _Contents(has_lines=raw.FPDFPage_GetAnnotCount(page) > 0)
    for shown in page.get_objects():
        if isinstance(shown, pypdfium2.PdfImage):
            columns, rows = shown.get_px_size()
            check_pixels(number, columns, rows)
            across, down = _placed_size(shown)
            contents.covered += (share := min(1, across * down / math.prod(page.get_size())))
            contents.is_bilevel &= bool(_BILEVEL_FILTERS.intersection(shown.get_filters()))
            if share > 0.02:
                contents.scanned = max(contents.scanned, columns / across, rows / down)
        elif shown.type == raw.FPDF_PAGEOBJ_TEXT:
            # Text recognition lays invisible text over a scan.
            mode = raw.FPDFTextObj_GetTextRenderMode(shown)
            contents.has_lines |= mode != raw.FPDF_TEXTRENDERMODE_INVISIBLE
        elif shown.type != raw.FPDF_PAGEOBJ_FORM:
            contents.has_lines = True
    contents.is_bilevel &= contents.covered > 0
    return contents


def _pixels_per_point(width: float, height: float, contents: _Contents) -> float:
    """A page that is only a scan keeps the scan's pixels. Any other is drawn finely enough."""
    longest = max(width, height)

    def within(pixels: float, side_px: float) -> float:
        return min(math.sqrt(pixels / (width * height)), side_px / longest)

    wanted = max(_DPI / 72, min(_LONG_SIDE_PX / longest, _MOST_DPI / 72))
    drawn = min(wanted, within(_MOST_DRAWN_PIXELS, _MOST_DRAWN_SIDE_PX))
    if not contents.scanned or contents.covered < 0.5:
        return drawn
    # A stamp may be much finer than the scan that it lies on. The margin is for rounding.
    scanned = min(contents.scanned, 0.999 * within(MAX_MEGAPIXELS * 1e6, MAX_SIDE_PX))
    # A scanner's "compact PDF" has coarse layers, and its lines in a mask that is not listed.
    is_layered = contents.covered > 1.5
    return max(scanned, drawn) if contents.has_lines or is_layered else scanned


def _placed_size(image: pypdfium2.PdfImage) -> tuple[float, float]:
    """Return the lengths of an image's two edges on the page, in points."""
    matrix, form = image.get_matrix(), image.container
    while form is not None:
        matrix, form = matrix.multiply(form.get_matrix()), form.container
    return math.hypot(matrix.a, matrix.b), math.hypot(matrix.c, matrix.d)


def _render(page: pypdfium2.PdfPage, width: int, height: int, top: int, bottom: int) -> Image.Image:
    """Draw some rows of the page, stretched to exactly this size."""
    bitmap = pypdfium2.PdfBitmap.new_native(width, bottom - top, raw.FPDFBitmap_BGR)
    with contextlib.closing(bitmap):
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, bottom - top)
        asked = (bitmap, page, 0, -top, width, height, 0, raw.FPDF_ANNOT)
        raw.FPDF_RenderPageBitmap(*asked)
        if page.formenv:
            raw.FPDF_FFLDraw(page.formenv, *asked)
        return bitmap.to_pil()
