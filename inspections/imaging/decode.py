"""Decode a photo by its content into upright sRGB JPEGs. Runs as a child process."""

import io
import sys
import warnings
from pathlib import Path

from PIL import ExifTags, Image, ImageCms, UnidentifiedImageError

from inspections.child import Record, serve
from inspections.messages import BadInput, gettext_noop

from .previews import SIZES

MAX_MEGAPIXELS = 200

_MEDIA_TYPES = {
    "JPEG": "image/jpeg",
    "MPO": "image/jpeg",
    "PNG": "image/png",
    "WEBP": "image/webp",
    "TIFF": "image/tiff",
    "HEIF": "image/heic",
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
_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*")
_DAMAGED = gettext_noop("The image is cut short or damaged. Copy it from the camera again.")


def write_previews(original: Path, folder: Path) -> Record:
    image, facts = read_upright(original, max(SIZES.values()))
    for name, side in SIZES.items():
        image.thumbnail((side, side))
        image.save(folder / f"{name}.jpg", quality=87)
    return facts


def read_upright(original: Path, longest: int | None = None) -> tuple[Image.Image, Record]:
    """The picture in sRGB, at most `longest` pixels a side, and the facts of the original."""
    image = _open(original)
    width, height = image.size
    if width * height > MAX_MEGAPIXELS * 10**6:
        raise BadInput(
            gettext_noop("The image has %(size)d megapixels. The limit is %(limit)d."),
            size=round(width * height / 10**6),
            limit=MAX_MEGAPIXELS,
        )
    media_type = _MEDIA_TYPES[image.format or ""]
    longest = longest or max(width, height)
    scale = min(1, longest / max(width, height))
    image.draft(None, (max(1, round(width * scale)), max(1, round(height * scale))))
    try:
        image.load()
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError) as error:
        raise BadInput(_DAMAGED) from error
    # Read after loading: decoders that turn the image themselves have cleared it by then.
    orientation = _orientation(image)
    if orientation >= 5:
        width, height = height, width
    profile = image.info.get("icc_profile")
    picture = _eight_bits(image)
    picture.thumbnail((longest, longest))
    picture = _to_srgb(picture, profile)
    if orientation in _UPRIGHT:
        picture = picture.transpose(_UPRIGHT[orientation])
    picture.info.clear()
    return picture, {"media_type": media_type, "width": width, "height": height}


def _open(path: Path) -> Image.Image:
    Image.MAX_IMAGE_PIXELS = None  # Checked by the caller, before any pixel is decoded.
    with path.open("rb") as file:
        start = file.read(12)
    formats = ["JPEG", "PNG", "WEBP", "TIFF"]
    if start[4:8] == b"ftyp":
        import pi_heif

        pi_heif.register_heif_opener()
        formats = ["HEIF"]
    try:
        return Image.open(path, formats=formats)
    except (UnidentifiedImageError, OSError, ValueError, EOFError) as error:
        if start.startswith(_SIGNATURES) or start[8:12] in (b"WEBP", b"heic"):
            raise BadInput(_DAMAGED) from error
        raise BadInput(
            gettext_noop("This is not an image. Photos can be JPEG, HEIC, PNG, WebP or TIFF.")
        ) from error


def _orientation(image: Image.Image) -> int:
    try:
        with warnings.catch_warnings(action="ignore"):
            value = image.getexif().get(ExifTags.Base.Orientation)
    except Exception:  # Broken EXIF fails in many ways, and none should cost the photo.
        return 1
    return value if isinstance(value, int) and value in _UPRIGHT else 1


def _eight_bits(image: Image.Image) -> Image.Image:
    """The image as L, RGB or CMYK."""
    if image.mode.startswith("I") or image.mode == "F":
        # A plain conversion would clip all above 255 to white.
        numbers = image.convert("F")
        brightest = numbers.getextrema()[1]
        assert isinstance(brightest, float)
        # Sensors often fill only the lowest 10 or 12 of the 16 bits.
        full = image.mode.startswith("I;16") and brightest >= 4096
        white = 65535 if full else max(brightest, 1)
        return numbers.point(lambda value: value * (255 / white)).convert("L")
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        return Image.alpha_composite(paper, image.convert("RGBA")).convert("RGB")
    return image if image.mode in ("L", "RGB", "CMYK") else image.convert("RGB")


def _to_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    if profile:
        try:
            source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            target = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, source, target, outputMode="RGB") or image
        except (ImageCms.PyCMSError, OSError):
            pass  # A broken profile: the plain conversion is the best that is left.
    return image.convert("RGB")


if __name__ == "__main__":
    serve(lambda send: send(write_previews(Path(sys.argv[1]), Path(sys.argv[2]))))
