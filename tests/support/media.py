"""Photos with a time and a place, videos and PDFs, all generated."""

import io
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image
from PIL.ExifTags import GPS, IFD, Base

#: Of latitude.
DEGREES_A_METRE = 1 / 111_195


def scene(seed, size=(320, 240)):
    """Blotches, which differ with the seed."""
    cells = np.random.default_rng(seed).integers(0, 256, (9, 12, 3), np.uint8)
    return Image.fromarray(cells).resize(size, Image.Resampling.BICUBIC)


def encoded(image, format="JPEG", **options):
    output = io.BytesIO()
    image.save(output, format, **options)
    return output.getvalue()


def shot(seed, time=None, north_m=None, zone=None, day="2026:06:01", **options):
    """A JPEG taken at this time, and this far north of 47° N, 8° E."""
    exif = Image.Exif()
    if time:
        exif.get_ifd(IFD.Exif)[Base.DateTimeOriginal] = f"{day} {time}"
    if zone:
        exif.get_ifd(IFD.Exif)[Base.OffsetTimeOriginal] = zone
    if north_m is not None:
        exif.get_ifd(IFD.GPSInfo).update(
            {
                GPS.GPSLatitudeRef: "N",
                GPS.GPSLatitude: (47.0, 0.0, round(north_m * DEGREES_A_METRE * 3600, 4)),
                GPS.GPSLongitudeRef: "E",
                GPS.GPSLongitude: (8.0, 0.0, 0.0),
            }
        )
    return encoded(scene(seed), exif=exif, **options)


def pdf_bytes(*colours):
    first, *others = (Image.new("RGB", (210, 297), colour) for colour in colours)
    return encoded(first, "PDF", save_all=True, append_images=others)


def video_bytes(ending="mp4", codec="mp4v"):
    """Three seconds at ten frames a second: black for the first half second, then red."""
    import cv2

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"video.{ending}")
        writer = cv2.VideoWriter(str(path), cv2.VideoWriter.fourcc(*codec), 10, (160, 120))
        for number in range(30):
            writer.write(np.full((120, 160, 3), (0, 0, 255 * (number >= 5)), np.uint8))
        writer.release()
        return path.read_bytes()
