"""A photo as a pyramid of tiles in one zip file. The original is decoded in a child process.

Level 0 has the original's pixels, and each further level half as many a side. Places are given in
upright pixels of the original, from the outer corner of the top left one.
"""

import io
import itertools
import json
import math
import sys
import warnings
import zipfile
from pathlib import Path

from PIL import ExifTags, Image

from inspections.child_process import Limits, run_child, serve

TILE_PX = 512
_LIMITS = Limits(seconds=180, memory_bytes=4 * 2**30)
_FILM_DIAGONAL_MM = math.hypot(36, 24)
_MM_PER_RESOLUTION_UNIT = {2: 25.4, 3: 10, 4: 1}

#: Left, top, right and bottom.
Box = tuple[float, float, float, float]


def make(original: Path, target: Path) -> None:
    list(run_child("inspections.imaging.tiles", [original, target], _LIMITS))


class Pyramid:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        facts = json.loads(archive.read("facts.json"))
        self.size: tuple[int, int] = (facts["width"], facts["height"])
        self.levels: int = facts["levels"]
        #: The lens's focal length, if the camera noted it.
        self.focal_px: float | None = facts["focal_px"]

    def tile(self, level: int, column: int, row: int) -> bytes:
        """A JPEG. Raises KeyError outside the pyramid."""
        return self._archive.read(_name(level, column, row))

    def region(self, box: Box, most_pixels: float) -> tuple[Image.Image, tuple[int, int], int]:
        """What the photo has of the box, at the finest level that keeps to `most_pixels`.

        Also gives the place of its corner, and how many of the original's pixels one is wide.
        """
        low = [min(max(box[axis], 0), self.size[axis] - 1) for axis in (0, 1)]
        high = [max(min(box[axis + 2], self.size[axis]), low[axis] + 1) for axis in (0, 1)]
        excess = (high[0] - low[0]) * (high[1] - low[1]) / most_pixels
        level = min(math.ceil(math.log(max(excess, 1), 4)), self.levels - 1)
        step = 2**level
        left, top = (int(value // step) for value in low)
        right, bottom = (math.ceil(value / step) for value in high)
        picture = Image.new("RGB", (right - left, bottom - top))
        for column, row in _tiles_in(left, top, right, bottom):
            tile = Image.open(io.BytesIO(self.tile(level, column, row)), formats=["JPEG"])
            picture.paste(tile, (column * TILE_PX - left, row * TILE_PX - top))
        return picture, (left * step, top * step), step


def _name(level: int, column: int, row: int) -> str:
    return f"{level}/{column}-{row}.jpg"


def _tiles_in(left: int, top: int, right: int, bottom: int) -> list[tuple[int, int]]:
    columns = range(left // TILE_PX, math.ceil(right / TILE_PX))
    return list(itertools.product(columns, range(top // TILE_PX, math.ceil(bottom / TILE_PX))))


def write_pyramid(original: Path, target: Path) -> None:
    from .decode import read_upright

    image = read_upright(original)[0]
    width, height = image.size
    levels = 1 + max(0, math.ceil(math.log2(max(width, height) / TILE_PX)))
    facts = {"width": width, "height": height, "levels": levels}
    with zipfile.ZipFile(target, "w") as archive:
        focal_px = _focal_px(original, width, height)
        archive.writestr("facts.json", json.dumps({**facts, "focal_px": focal_px}))
        for level in range(levels):
            for column, row in _tiles_in(0, 0, *image.size):
                x, y = column * TILE_PX, row * TILE_PX
                box = (x, y, min(x + TILE_PX, image.width), min(y + TILE_PX, image.height))
                encoded = io.BytesIO()
                image.crop(box).save(encoded, "JPEG", quality=92)
                archive.writestr(_name(level, column, row), encoded.getvalue())
            image = image.reduce(2)


def _focal_px(original: Path, width: int, height: int) -> float | None:
    tag, diagonal = ExifTags.Base, math.hypot(width, height)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(original) as image:
            exif = image.getexif().get_ifd(ExifTags.IFD.Exif)
        if equivalent := exif.get(tag.FocalLengthIn35mmFilm):
            focal = float(equivalent) * diagonal / _FILM_DIAGONAL_MM
        else:
            unit_mm = _MM_PER_RESOLUTION_UNIT[exif.get(tag.FocalPlaneResolutionUnit, 2)]
            focal = float(exif[tag.FocalLength]) * float(exif[tag.FocalPlaneXResolution]) / unit_mm
            # The resolution is the sensor's, and the photo may have been scaled since.
            if taken := max(exif.get(tag.ExifImageWidth, 0), exif.get(tag.ExifImageHeight, 0)):
                focal *= max(width, height) / taken
    except Exception:  # Broken EXIF fails in many ways, and the focal length can be estimated.
        return None
    return focal if 0.2 < focal / diagonal < 50 else None


if __name__ == "__main__":
    serve(lambda send: write_pyramid(Path(sys.argv[1]), Path(sys.argv[2])))
