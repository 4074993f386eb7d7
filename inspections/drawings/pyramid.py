"""A page's tiles in one zip file.

Level 0 has the page's pixels. A pixel of each further level covers two by two of the level before,
and the last level is one tile. Tiles at the right and bottom edges are cut to the page.
"""

import io
import itertools
import math
import zipfile
from collections.abc import Sequence
from pathlib import Path

from PIL import Image

from .pages import TILE_PX, Page, levels_of


def tile_name(level: int, column: int, row: int) -> str:
    return f"{level}/{column}-{row}"


def read_tile(pyramid: Path, level: int, column: int, row: int) -> tuple[bytes, str]:
    """Return a tile and its media type. Raises KeyError outside the pyramid."""
    with zipfile.ZipFile(pyramid) as archive:
        content = archive.read(tile_name(level, column, row))
    return content, "image/png" if content.startswith(b"\x89PNG") else "image/jpeg"


def read_part(pyramid: Path, page: Page, box: Sequence[float], most_pixels: float) -> Image.Image:
    """Return exactly this box in RGB, with at most so many pixels, and never enlarged.

    The box is left, top, right and bottom in fractions. What lies beyond the page is white.
    """
    edges = [
        fraction * side for fraction, side in zip(box, (page.width, page.height) * 2, strict=True)
    ]
    width, height = max(edges[2] - edges[0], 1), max(edges[3] - edges[1], 1)
    shrink = max(1, math.sqrt(width * height / most_pixels))
    size = max(1, int(width / shrink + 1e-6)), max(1, int(height / shrink + 1e-6))
    level = min(int(math.log2(shrink)), levels_of(page.width, page.height) - 1)
    step = 2**level
    left, top = edges[0] / step, edges[1] / step
    right, bottom = left + width / step, top + height / step
    x, y = math.floor(left), math.floor(top)
    whole = Image.new("RGB", (math.ceil(right) - x, math.ceil(bottom) - y), "white")

    def tiles_along(start: float, end: float, side: int) -> range:
        return range(max(0, int(start // TILE_PX)), math.ceil(min(end, side / step) / TILE_PX))

    columns, rows = tiles_along(left, right, page.width), tiles_along(top, bottom, page.height)
    with zipfile.ZipFile(pyramid) as archive:
        for column, row in itertools.product(columns, rows):
            content = io.BytesIO(archive.read(tile_name(level, column, row)))
            tile = Image.open(content, formats=["PNG", "JPEG"]).convert("RGB")
            whole.paste(tile, (column * TILE_PX - x, row * TILE_PX - y))
    return whole.resize(size, Image.Resampling.LANCZOS, (left - x, top - y, right - x, bottom - y))
