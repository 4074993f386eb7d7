"""Read a scan: TIFF of any number of pages, PNG or JPEG. For a child process."""

import contextlib
import itertools
import math
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, ImageOps

from inspections.imaging import colour
from inspections.messages import BadInput, gettext_noop

from .pages import Page, Picture, band_rows, check_page_count, check_pixels, has_dark_ground

_TAG = ExifTags.Base
_BAND_PIXELS = 2**23
#: In a TIFF's NewSubfileType: a thumbnail of another page, or its mask.
_NO_PAGE = 0b101
#: Resolutions that differ by more are a mistake in the file.
_MOST_STRETCH = 8


@contextlib.contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (BadInput, MemoryError):
        raise
    except Exception as error:  # Pillow's parsers fail in many ways.
        raise BadInput(gettext_noop("The image is cut short or damaged.")) from error


class RasterReader:
    def __init__(self, path: Path, kind: str) -> None:
        Image.MAX_IMAGE_PIXELS = None  # `pages` checks them, before any is decoded.
        self._path, self._kind = path, kind

    def pages(self) -> list[Page]:
        pages: list[Page] = []
        with _refusing_damage(), Image.open(self._path, formats=[self._kind]) as image:
            for frame in self._frames(image):
                check_page_count(number := len(pages) + 1)
                check_pixels(number, *image.size)
                width, height = self._upright_size(image)
                check_pixels(number, width, height)
                pages.append(Page(number, width, height, {"frame": frame}))
        return pages

    def _frames(self, image: Image.Image) -> Iterator[int]:
        """Move to each page in turn. A PNG's or JPEG's further frames are no pages."""
        if self._kind != "TIFF":
            yield 0
            return
        for frame in itertools.count():
            try:
                image.seek(frame)
            except EOFError:
                return
            tags = getattr(image, "tag_v2", {})
            starts = tags.get(_TAG.StripOffsets) or tags.get(_TAG.TileOffsets) or ()
            lengths = tags.get(_TAG.StripByteCounts) or tags.get(_TAG.TileByteCounts) or ()
            ends = (start + length for start, length in zip(starts, lengths, strict=False))
            if max(ends, default=0) > self._path.stat().st_size:
                raise EOFError
            if frame == 0 or not tags.get(_TAG.NewSubfileType, 0) & _NO_PAGE:
                yield frame

    def _upright_size(self, image: Image.Image) -> tuple[int, int]:
        """Return the size with square pixels. A fax has half as many lines as columns an inch."""
        # Asking a PNG for its EXIF would decode it, unless that came before the pixels.
        has_exif = self._kind != "PNG" or "exif" in image.info
        is_turned = has_exif and _orientation(image) in (5, 6, 7, 8)
        width, height = image.size
        if self._kind == "TIFF":
            tags = getattr(image, "tag_v2", {})
            width, height = tags[_TAG.ImageWidth], tags[_TAG.ImageLength]
            across, down = tags.get(_TAG.XResolution, 1), tags.get(_TAG.YResolution, 1)
        else:
            across, down = image.info.get("dpi") or image.info.get("aspect") or (1, 1)
        ratio = float(across) / float(down) if float(down) > 0 else 1
        if math.isfinite(ratio) and 1 / _MOST_STRETCH <= ratio <= _MOST_STRETCH:
            width, height = round(width / min(ratio, 1)), round(height * max(ratio, 1))
        return (height, width) if is_turned else (width, height)

    def draw(self, page: Page) -> Picture:
        # Given a path, Pillow would map an uncompressed TIFF, and misread a turned one.
        with _refusing_damage(), self._path.open("rb") as file:
            image = Image.open(file, formats=[self._kind])
            image.seek(page.recipe.get("frame", 0))
            is_turned_here = self._kind == "JPEG" or "exif" in image.info
            image.load()
            if self._kind != "TIFF" and is_turned_here and _orientation(image) > 1:
                ImageOps.exif_transpose(image, in_place=True)
            convert = _converter(image)
            overview = convert(image.resize((64, 64), Image.Resampling.NEAREST))
        return Picture(_bands(image, page, convert), image.mode == "1", has_dark_ground(overview))


def _orientation(image: Image.Image) -> int:
    with contextlib.suppress(Exception):  # Broken EXIF should not cost the drawing.
        return int(image.getexif().get(_TAG.Orientation, 1))
    return 1


def _bands(
    image: Image.Image, page: Page, convert: Callable[[Image.Image], Image.Image]
) -> Iterator[Image.Image]:
    step = image.height / page.height
    for top, bottom in band_rows(page, _BAND_PIXELS):
        if image.size == (page.width, page.height):
            yield convert(image.crop((0, top, page.width, bottom)))
            continue
        first, last = max(0, int(top * step) - 2), min(image.height, int(bottom * step) + 3)
        band = convert(image.crop((0, first, image.width, last)))
        box = (0, top * step - first, band.width, min(bottom * step - first, band.height))
        yield band.resize((page.width, bottom - top), Image.Resampling.BILINEAR, box)


def _converter(image: Image.Image) -> Callable[[Image.Image], Image.Image]:
    """Return what makes L or RGB of a part of this image, on white paper."""
    if image.mode.startswith("I") or image.mode == "F":
        return _deep_grey_converter(image)
    profile = colour.profile_of(image.info, None)

    def convert(part: Image.Image) -> Image.Image:
        if part.has_transparency_data:
            film = part.convert("RGBA")
            part = Image.new("RGB", part.size, "white")
            part.paste(film, mask=film)
        if part.mode in ("1", "L"):
            return part.convert("L")
        return colour.to_srgb(part if part.mode == "CMYK" else part.convert("RGB"), profile)

    return convert


def _deep_grey_converter(image: Image.Image) -> Callable[[Image.Image], Image.Image]:
    """Scanners fill 10, 12 or all 16 bits, so the brightest pixel is taken for white."""
    rows = range(0, image.height, 256)
    strips = (image.crop((0, top, image.width, min(top + 256, image.height))) for top in rows)
    white = max(float(np.nan_to_num(np.asarray(strip), posinf=0).max()) for strip in strips)
    # Pillow heeds a TIFF's "white is zero" only up to 8 bits.
    is_inverted = getattr(image, "tag_v2", {}).get(_TAG.PhotometricInterpretation) == 0

    def convert(part: Image.Image) -> Image.Image:
        values = np.nan_to_num(np.asarray(part, np.float32)) * (255 / (white or 1))
        grey = values.clip(0, 255).round().astype(np.uint8)
        return Image.fromarray(255 - grey if is_inverted else grey)

    return convert
