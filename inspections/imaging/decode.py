"""Decode a photo by its content into an upright sRGB picture. For a child process."""

import contextlib
import io
import math
import warnings
from itertools import product
from pathlib import Path
from typing import IO, Any

from PIL import ExifTags, Image, ImageChops

from inspections.child_process import Record
from inspections.messages import BadInput, gettext_noop
from inspections.optional_libraries import HEIC_READER

from . import colour, completeness, formats
from .capture import read_capture

MAX_MEGAPIXELS = 200

_DECODERS = {
    "image/jpeg": "JPEG",
    "image/png": "PNG",
    "image/webp": "WEBP",
    "image/tiff": "TIFF",
    "image/heic": "HEIF",
}
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
_MAIN_TAGS = [ExifTags.Base[name] for name in ("Orientation", "Make", "Model", "DateTimeOriginal")]
#: By how much a preview may miss its size, if that spares resampling it.
_SLACK = 0.2
#: Mapping programs fill what they did not see with a number below this, such as -9999.
_NO_DATA = -9000
_DECODING_ERRORS = (OSError, ValueError, SyntaxError, EOFError, RuntimeError)
_DAMAGED = gettext_noop("The image is cut short or damaged. Copy it from the camera again.")
_DAMAGED_VIDEO = gettext_noop("The video is cut short or damaged. Copy it from the camera again.")


def read_upright(original: Path, longest: int | None = None) -> tuple[Image.Image, Record]:
    """The picture in sRGB, at most `longest` pixels a side, and the facts of the original."""
    return _read(original, longest, slack=0)


def read_preview(original: Path, longest: int) -> tuple[Image.Image, Record]:
    """As `read_upright`, but a JPEG is taken at a half, quarter or eighth if that comes near.

    Its decoder gives those sizes for free, and resampling would cost as much as decoding.
    """
    return _read(original, longest, _SLACK)


def check_whole(original: Path, picture: Image.Image) -> None:
    """Refuse a file that is cut short although its decoder gave this picture."""
    media_type = formats.media_type_at(original)
    is_cut = completeness.is_cut_short(original, media_type)
    if media_type == "image/jpeg" and _has_a_blank_corner(picture):
        is_cut = completeness.closed_jpeg(original.read_bytes()) is None
    if is_cut:
        raise BadInput(_DAMAGED if formats.kind_of(media_type) == "image" else _DAMAGED_VIDEO)


def _has_a_blank_corner(picture: Image.Image) -> bool:
    """Whether a corner has the grey that a JPEG's decoder gives to what it found no data for."""
    corners = product((0, picture.width - 1), (0, picture.height - 1))
    colours = [picture.crop((x, y, x + 1, y + 1)).tobytes() for x, y in corners]
    return any(max(colour) - min(colour) < 3 and abs(colour[0] - 128) < 16 for colour in colours)


def check_pixels(width: float, height: float) -> None:
    megapixels = width * height / 10**6
    if megapixels > MAX_MEGAPIXELS:
        raise BadInput(
            gettext_noop("The image has %(size)d megapixels. The limit is %(limit)d."),
            size=math.ceil(megapixels),
            limit=MAX_MEGAPIXELS,
        )


def _read(original: Path, longest: int | None, slack: float) -> tuple[Image.Image, Record]:
    media_type = formats.media_type_at(original)
    try:
        with original.open("rb") as file:
            return _decoded(file, media_type, longest, slack)
    except BadInput as error:
        # Some phones write their panoramas without the end marker.
        is_damaged_jpeg = media_type == "image/jpeg" and error.message.template == _DAMAGED
        if not (is_damaged_jpeg and (closed := completeness.closed_jpeg(original.read_bytes()))):
            raise
    return _decoded(io.BytesIO(closed), media_type, longest, slack)


def _decoded(
    file: IO[bytes], media_type: str, longest: int | None, slack: float
) -> tuple[Image.Image, Record]:
    image = _open(file, media_type)
    width, height = stored = image.size
    check_pixels(width, height)
    longest = longest or max(stored)
    if media_type == "image/jpeg":
        scale = min(1, longest * (1 - slack) / max(stored))
        image.draft(None, (max(1, int(width * scale)), max(1, int(height * scale))))
        if max(image.size) <= longest * (1 + slack):
            longest = max(image.size)
    try:
        image.load()
    except _DECODING_ERRORS as error:
        raise BadInput(_DAMAGED) from error
    # Read after loading: decoders that turn the image themselves have cleared it by then.
    exif, gps = _exif(image)
    orientation = exif.get(ExifTags.Base.Orientation)
    turn = _UPRIGHT.get(orientation) if isinstance(orientation, int) else None
    if orientation in (5, 6, 7, 8):
        width, height = height, width
    capture = read_capture(exif, gps, _xmp(image))
    profile = colour.profile_of(image.info, exif.get(ExifTags.Interop.InteropIndex))
    picture = _eight_bits(image)
    picture.thumbnail((longest, longest))
    picture = colour.to_srgb(picture, profile)
    if turn is not None:
        picture = picture.transpose(turn)
    picture.info.clear()
    return picture, {"media_type": media_type, "width": width, "height": height, "capture": capture}


def _open(file: IO[bytes], media_type: str) -> Image.Image:
    Image.MAX_IMAGE_PIXELS = None  # Checked by the caller, before any pixel is decoded.
    if media_type not in _DECODERS:
        raise BadInput(gettext_noop("This needs a photo, not a video or a PDF."))
    if media_type == "image/tiff" and _is_raw(file):
        raise formats.unreadable("RAW")
    if media_type == "image/heic":
        HEIC_READER.load()
        import pi_heif

        pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    try:
        return Image.open(file, formats=[_DECODERS[media_type]])
    except _DECODING_ERRORS as error:
        raise BadInput(_DAMAGED) from error


def _is_raw(file: IO[bytes]) -> bool:
    """Most cameras' raw files are TIFFs, whose first picture is only a thumbnail."""
    tag, tags = ExifTags.Base, Image.Exif()
    canon = file.read(11)[8:] == b"CR\2"
    file.seek(0)
    try:
        with warnings.catch_warnings(action="ignore"):
            tags.load_from_fp(file)
            thumbnail = tags.get(tag.NewSubfileType) == 1 and tag.SubIFDs in tags
        return canon or thumbnail or tag.DNGVersion in tags
    except Exception:  # The decoder says what is wrong with it.
        return False


def _exif(image: Image.Image) -> tuple[dict[int, Any], dict[int, Any]]:
    """The tags of the picture, and those of its place."""
    tags: dict[int, Any] = {}
    gps: dict[int, Any] = {}
    # Broken EXIF fails in many ways, and none should cost the photo.
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(Exception):
        exif = image.getexif()
        tags |= {tag: exif.get(tag) for tag in _MAIN_TAGS}
        with contextlib.suppress(Exception):
            tags = {**exif.get_ifd(ExifTags.IFD.Exif), **{k: v for k, v in tags.items() if v}}
        with contextlib.suppress(Exception):
            gps |= exif.get_ifd(ExifTags.IFD.GPSInfo)
        tags |= exif.get_ifd(ExifTags.IFD.Interop)
    return tags, gps


def _xmp(image: Image.Image) -> str:
    packet = image.info.get("xmp")
    return packet.decode(errors="replace") if isinstance(packet, bytes) else str(packet or "")


def _black_and_white(numbers: Image.Image, *, sixteen_bits: bool) -> tuple[float, float]:
    """A thermal camera writes temperatures, or a narrow band of counts. Those are spread out."""
    import numpy as np

    values = np.asarray(numbers)
    known = (values > _NO_DATA) & np.isfinite(values)
    least = float(values.min(where=known, initial=np.inf))
    most = float(values.max(where=known, initial=-np.inf))
    if sixteen_bits and most >= 4096:
        return (least, most) if 0 < most - least < 4096 else (0, 65535)
    # Sensors often fill only the lowest 10 or 12 of the 16 bits.
    if sixteen_bits or least >= most or 0 <= least < most <= 1:
        return 0, max(most, 1)
    return least, most


def _eight_bits(image: Image.Image) -> Image.Image:
    """The image as L, RGB or CMYK."""
    if image.mode.startswith("I") or image.mode == "F":
        # A plain conversion would clip all above 255 to white.
        numbers = image.convert("F")
        black, white = _black_and_white(numbers, sixteen_bits=image.mode.startswith("I;16"))
        gain = 255 / (white - black)
        grey = numbers.point(lambda value: value * gain + (0.5 - black * gain)).convert("L")
        # Pillow heeds a TIFF's "white is zero" only up to 8 bits.
        photometric = getattr(image, "tag_v2", {}).get(ExifTags.Base.PhotometricInterpretation)
        return ImageChops.invert(grey) if photometric == 0 else grey
    if image.has_transparency_data:
        paper = Image.new("RGB", image.size, "white")
        film = image if image.mode == "RGBA" else image.convert("RGBA")
        paper.paste(film, mask=film)
        return paper
    return image if image.mode in ("L", "RGB", "CMYK") else image.convert("RGB")
