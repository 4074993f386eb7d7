"""Cut a page into the tiles of all its levels, band by band. For a child process."""

import io
import zipfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from .pages import TILE_PX, Page, Picture, levels_of
from .pyramid import tile_name

#: Rows, columns and, unless they are grey, three colours.
Pixels = NDArray[np.uint8]

#: A plain mean of four pixels halves a thin line's contrast at each level, and after three it is
#: gone. So each coarser pixel leans towards the most inked of its four, by so many eighths.
#: A black-and-white scan leans less, since its lines have full contrast and so has its dirt.
_LEANING, _BILEVEL_LEANING = 3, 2
_SIX_GREYS = [51 * step for step in range(6) for _ in "rgb"]


def write_pyramid(
    page: Page, picture: Picture, target: Path, on_rows: Callable[[int], None] = lambda rows: None
) -> None:
    """`on_rows` hears how many rows of the page are done."""
    with zipfile.ZipFile(target, "w") as archive:
        finest = _Level(archive, picture, 0, levels_of(page.width, page.height))
        done = 0
        for band in picture.bands:
            for top in range(0, band.height, TILE_PX):
                rows = band.crop((0, top, band.width, min(top + TILE_PX, band.height)))
                finest.add(np.asarray(rows))
                on_rows(done := done + rows.height)
        finest.finish()


class _Level:
    """Gathers rows of pixels until they make a row of tiles, and hands that on at half the size."""

    def __init__(self, archive: zipfile.ZipFile, picture: Picture, level: int, count: int) -> None:
        self._archive, self._picture, self._level = archive, picture, level
        self._coarser = _Level(archive, picture, level + 1, count) if level + 1 < count else None
        self._waiting: list[Pixels] = []
        self._row = 0

    def add(self, rows: Pixels) -> None:
        self._waiting.append(rows)
        if sum(map(len, self._waiting)) >= TILE_PX:
            self._write_row()

    def finish(self) -> None:
        if self._waiting:
            self._write_row()
        if self._coarser:
            self._coarser.finish()

    def _write_row(self) -> None:
        rows, self._waiting = np.concatenate(self._waiting), []
        for column, left in enumerate(range(0, rows.shape[1], TILE_PX)):
            content = encoded(rows[:, left : left + TILE_PX], few_greys=self._picture.is_bilevel)
            self._archive.writestr(tile_name(self._level, column, self._row), content)
        self._row += 1
        if self._coarser:
            self._coarser.add(halved(rows, self._picture))


def halved(pixels: Pixels, picture: Picture) -> Pixels:
    """Return half as many pixels each way. Even tones stay as they are."""
    odd = [(0, pixels.shape[0] % 2), (0, pixels.shape[1] % 2), (0, 0)][: pixels.ndim]
    even = np.pad(pixels, odd, mode="edge")
    most_inked = np.maximum if picture.is_negative else np.minimum
    leaning = _BILEVEL_LEANING if picture.is_bilevel else _LEANING
    upper, lower = even[0::2], even[1::2]
    sums, extremes = upper.astype(np.uint16) + lower, most_inked(upper, lower)
    total = sums[:, 0::2] + sums[:, 1::2]
    extreme = most_inked(extremes[:, 0::2], extremes[:, 1::2]).astype(np.uint16)
    return ((total * (8 - leaning) + extreme * (4 * leaning) + 16) // 32).astype(np.uint8)


def encoded(pixels: Pixels, *, few_greys: bool) -> bytes:
    """Return a PNG of lines on white or of few tones, and a JPEG of anything like a photo."""
    if pixels.ndim == 3 and all((pixels[..., 0] == pixels[..., other]).all() for other in (1, 2)):
        pixels = pixels[..., 0]
    image, output = Image.fromarray(pixels), io.BytesIO()
    tones = image.getcolors(16)
    if image.mode == "L" and tones and all(tone in (0, 255) for _count, tone in tones):
        image.convert("1", dither=Image.Dither.NONE).save(output, "PNG")
    elif image.mode == "L" and few_greys:
        steps = image.point([(tone + 25) // 51 for tone in range(256)])
        steps.putpalette(_SIX_GREYS)
        steps.save(output, "PNG", bits=4)
    elif tones or (pixels[::4, ::4] == 255).mean() > 0.5:
        image.save(output, "PNG", compress_level=4)
    else:
        image.save(output, "JPEG", quality=85, subsampling=0)
    return output.getvalue()
