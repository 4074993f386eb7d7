"""A drafting board: pens, hatching, lettering and dimensions, for views at a scale."""

import cmath
import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import font_source_sans_pro
from PIL import Image, ImageDraw, ImageFont

Point = tuple[float, float]

#: A3, in millimetres.
PAPER = (420, 297)
THIN, MEDIUM, THICK = 0.15, 0.3, 0.5
#: Dash, gap, dash, gap, in millimetres.
HIDDEN, AXIS = (2.0, 1.0), (7.0, 1.0, 0.6, 1.0)
#: It is drawn at twice the size, which smooths the edges.
_PX_PER_MM = 20
_FONTS = Path(font_source_sans_pro.__file__).with_name("files")


@dataclass(frozen=True)
class View:
    """Maps metres, with the second axis up, to millimetres from the paper's top left."""

    origin: Point
    #: 100 for 1:100.
    scale: float

    def on_paper(self, x: float, y: float) -> Point:
        return self.origin[0] + 1000 * x / self.scale, self.origin[1] - 1000 * y / self.scale

    def uv(self, x: float, y: float) -> list[float]:
        """Return the place as a mark has it."""
        return [round(mm / side, 6) for mm, side in zip(self.on_paper(x, y), PAPER, strict=True)]


#: For the frame and the title block: millimetres from the bottom left.
SHEET = View((0, PAPER[1]), 1000)


class Board:
    def __init__(self) -> None:
        self._image = Image.new("L", (PAPER[0] * _PX_PER_MM, PAPER[1] * _PX_PER_MM), 255)
        self._pen = ImageDraw.Draw(self._image)
        self.view = SHEET

    def save(self, path: Path) -> None:
        self._image.reduce(2).save(path, "PNG", dpi=(254, 254), compress_level=3)

    def _pixels(self, points: Sequence[Point]) -> list[Point]:
        places = (self.view.on_paper(*point) for point in points)
        return [(x * _PX_PER_MM, y * _PX_PER_MM) for x, y in places]

    def line(self, *points: Point, pen: float = MEDIUM, dashes: Sequence[float] = ()) -> None:
        width, pixels = round(pen * _PX_PER_MM), self._pixels(points)
        if not dashes:
            self._pen.line(pixels, 0, width, "curve")
            return
        for start, end in itertools.pairwise(complex(*pixel) for pixel in pixels):
            length, done = abs(end - start), 0.0
            for index, dash in enumerate(itertools.cycle(dashes)):
                if done >= length:
                    break
                reach = (done, done := min(length, done + dash * _PX_PER_MM))
                ends = [start + (end - start) * along / length for along in reach]
                if index % 2 == 0:
                    self._pen.line([(point.real, point.imag) for point in ends], 0, width)

    def shape(self, *points: Point, pen: float = MEDIUM, tone: int | None = 255) -> None:
        """Draw an outline that hides what is behind it. Without a pen, only its tone."""
        if tone is not None:
            self._pen.polygon(self._pixels(points), tone)
        if pen:
            self.line(*points, *points[:2], pen=pen)

    def box(self, low: Point, high: Point, pen: float = MEDIUM, tone: int | None = 255) -> None:
        self.shape(low, (high[0], low[1]), high, (low[0], high[1]), pen=pen, tone=tone)

    def hidden_box(self, low: Point, high: Point) -> None:
        self.line(low, (high[0], low[1]), high, (low[0], high[1]), low, pen=THIN, dashes=HIDDEN)

    def text(
        self, at: Point, words: str, size: float = 2.8, anchor: str = "ms", *, bold: bool = False
    ) -> None:
        name = f"SourceSansPro-{'Semibold' if bold else 'Regular'}.ttf"
        font = ImageFont.truetype(_FONTS / name, size * _PX_PER_MM)
        self._pen.text(self._pixels([at])[0], words, 0, font, anchor)

    def millimetres(self, length: float) -> float:
        """Return what a length on the paper is in the present view."""
        return length * self.view.scale / 1000

    def dimensions(self, xs: Sequence[float], y: float) -> None:
        """Draw a chain of horizontal dimensions."""
        tick = self.millimetres(0.9)
        self.line((xs[0] - 2 * tick, y), (xs[-1] + 2 * tick, y), pen=THIN)
        for x in xs:
            self.line((x, y - 2.5 * tick), (x, y + 2.5 * tick), pen=THIN)
            self.line((x - tick, y - tick), (x + tick, y + tick))
        for start, end in itertools.pairwise(xs):
            self.text(((start + end) / 2, y + tick), f"{end - start:.2f}")

    def level(self, at: Point, height: float) -> None:
        x, y, side = *at, self.millimetres(1.3)
        self.shape(at, (x - side, y + 1.5 * side), (x + side, y + 1.5 * side), pen=THIN)
        self.text((x, y + 2.1 * side), f"{height:.2f}", 2.5)

    def ground(self, *points: Point) -> None:
        self.line(*points)
        step = self.millimetres(2.2)
        for (x0, y0), (x1, y1) in itertools.pairwise(points):
            count = max(1, round(math.hypot(x1 - x0, y1 - y0) / step))
            stroke = cmath.rect(0.9 * step, math.atan2(y1 - y0, x1 - x0) - 2.2)
            for index in range(count):
                x, y = x0 + (x1 - x0) * (index + 1) / count, y0 + (y1 - y0) * (index + 1) / count
                if index % 5 < 3:
                    self.line((x, y), (x + stroke.real, y + stroke.imag), pen=THIN)
