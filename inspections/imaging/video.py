"""A video's poster frame, length, time and place. For a child process."""

import os
from pathlib import Path

from PIL import Image, ImageDraw

from inspections.child_process import Record
from inspections.messages import BadInput, gettext_noop
from inspections.optional_libraries import OPENCV

from . import formats, quicktime
from .decode import check_pixels

# FFmpeg also knows playlists, which could name other files and addresses.
_OPTIONS = "protocol_whitelist;file|format_whitelist;mov,matroska,avi,mpegts"
#: Cameras start dark, or out of focus.
_POSTER_SECONDS = 1.0


def read_poster(original: Path, longest: int) -> tuple[Image.Image, Record]:
    os.environ["OPENCV_FFMPEG_CAPTURE_OPTIONS"] = _OPTIONS
    OPENCV.load()
    movie = quicktime.Movie()
    if formats.media_type_at(original) in ("video/mp4", "video/quicktime"):
        movie = quicktime.read_movie(original)
    poster, duration_s = _frame(original)
    if poster is None and movie.size is None:
        raise BadInput(gettext_noop("The video holds no picture that can be read."))
    width, height = poster.size if poster else movie.size or (0, 0)
    poster = poster or _blank_poster()
    poster.thumbnail((longest, longest))
    duration_s = movie.duration_s or duration_s
    return poster, {
        "width": width,
        "height": height,
        "duration_s": round(duration_s, 2) if duration_s else None,
        "capture": movie.capture,
    }


def _frame(original: Path) -> tuple[Image.Image | None, float | None]:
    import cv2

    reader = cv2.VideoCapture(str(original), cv2.CAP_FFMPEG)
    try:
        reader.set(cv2.CAP_PROP_ORIENTATION_AUTO, 1)
        check_pixels(reader.get(cv2.CAP_PROP_FRAME_WIDTH), reader.get(cv2.CAP_PROP_FRAME_HEIGHT))
        count, rate = reader.get(cv2.CAP_PROP_FRAME_COUNT), reader.get(cv2.CAP_PROP_FPS)
        duration_s = count / rate if count > 0 and rate > 0 else None
        found, frame = reader.read()
        if not found:
            return None, None
        reader.set(cv2.CAP_PROP_POS_MSEC, 1000 * min(_POSTER_SECONDS, (duration_s or 0) / 2))
        found, later = reader.read()
        return Image.fromarray((later if found else frame)[..., ::-1]), duration_s
    finally:
        reader.release()


def _blank_poster() -> Image.Image:
    """For a whole video in a codec that we cannot decode, which is still worth keeping."""
    poster = Image.new("RGB", (640, 360), "#1b2530")
    ImageDraw.Draw(poster).regular_polygon((320, 180, 60), 3, rotation=-90, fill="#b4bdc7")
    return poster
