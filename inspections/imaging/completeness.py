"""Tell a photo or video that is cut short where its decoder would fill in the rest in silence.

A copy that breaks off leaves a file either too short, or at its full length with zeros at the end.
"""

import hashlib
import io
import mmap
import re
from pathlib import Path

from PIL import Image

from . import quicktime

_END_OF_JPEG, _PASS_MARKER = b"\xff\xd9", b"\xff\xda"
_END_OF_PNG = b"\0\0\0\0IEND"
_PROGRESSIVE_MARKER = b"\xff\xc2"
_FRAME_MARKERS = (b"\xff\xc0", b"\xff\xc1", _PROGRESSIVE_MARKER)
#: Any of a JPEG's markers but those that restart the decoder within a pass.
_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7\xff]")
#: A compressed picture never ends in zeros, but EXIF data after it may be padded with some.
_FEWEST_ZEROS, _LONGEST_EXIF = 1024, 2**16
_MATROSKA_SEGMENT = b"\x18\x53\x80\x67"
_TS_PACKET_BYTES = (188, 192)


def is_cut_short(path: Path, media_type: str) -> bool:
    """Whether the file is shorter than its container says, or its picture ends in zeros."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        if media_type == "image/heic":
            ends = quicktime.content_ends(data)
            return any(end > len(data) or _ends_in_zeros(data, end) for end in ends)
        if media_type == "image/png":
            return _ends_in_zeros(data, len(data)) and data.rfind(_END_OF_PNG) < 0
        if media_type in ("image/webp", "video/x-msvideo"):
            end = _riff_end(data)
            is_lossy_webp = media_type == "image/webp" and data.find(b"VP8 ", 12, 2**16) > 0
            return end > len(data) or (is_lossy_webp and _ends_in_zeros(data, end))
        if media_type in ("video/webm", "video/x-matroska"):
            return _matroska_end(data) > len(data)
        if media_type == "video/mp2t":
            return all(len(data) % size for size in _TS_PACKET_BYTES)
    return False


def _ends_in_zeros(data: mmap.mmap, end: int) -> bool:
    count = min(max(_FEWEST_ZEROS, end // 10), _LONGEST_EXIF)
    return end > count and not any(data[end - count : end])


def _riff_end(data: mmap.mmap) -> int:
    """Return where the last part claims to end. An AVI over 1 GB has several."""
    at = end = 0
    while data[at : at + 4] == b"RIFF":
        size = int.from_bytes(data[at + 4 : at + 8], "little")
        if size == 0xFFFFFFFF:  # It was written as a stream, which cannot go back to say.
            break
        end = at + 8 + size
        at = end + size % 2
    return end


def _matroska_end(data: mmap.mmap) -> int:
    """Return where the segment claims to end, or 0 if it does not say, as in a live recording."""
    at = data.find(_MATROSKA_SEGMENT, 0, 1024) + len(_MATROSKA_SEGMENT)
    if not len(_MATROSKA_SEGMENT) <= at < len(data):
        return 0
    width = 9 - data[at].bit_length()
    unknown = 2 ** (7 * width) - 1
    size = int.from_bytes(data[at : at + width]) & unknown
    return 0 if size == unknown else at + width + size


def closed_jpeg(jpeg: bytes) -> bytes | None:
    """Return a JPEG's picture with an end marker, or None if its data ends before the last pixel.

    It is decoded twice, with other bytes after its end each time. A whole one never reads them.
    """
    if (end := _end_of_last_pass(jpeg)) is None:
        return None
    picture = jpeg[:end]
    picture = picture[: len(picture.rstrip(b"\0")) + 2]  # Its own data may end in a zero.
    digests = set()
    for filler in (b"\x00" * 32, b"\xaa" * 32):
        # A decoder that waits for a restart marker would skip a filler without them.
        tail = filler + b"".join(bytes([0xFF, 0xD0 + n]) + filler for n in range(8))
        try:
            with Image.open(io.BytesIO(picture + tail + _END_OF_JPEG), formats=["JPEG"]) as image:
                digests.add(hashlib.sha256(image.tobytes()).digest())
        except (OSError, ValueError, SyntaxError):
            return None
    return picture + _END_OF_JPEG if len(digests) == 1 else None


def _end_of_last_pass(jpeg: bytes) -> int | None:
    """Return where the data ends that gives each colour its finest detail, if there is such.

    What follows, such as a maker's own trailer, may hold any bytes.
    """
    at, is_progressive = 2, False
    waiting: set[int] = set()
    while (marker := _MARKER.search(jpeg, at)) and marker[0] != _END_OF_JPEG:
        at = marker.end() + max(2, int.from_bytes(jpeg[marker.end() : marker.end() + 2]))
        content = jpeg[marker.end() + 2 : at]
        if marker[0] in _FRAME_MARKERS:
            waiting, is_progressive = set(content[6::3]), marker[0] == _PROGRESSIVE_MARKER
        elif marker[0] == _PASS_MARKER and len(content) > 3:
            last_coefficient, bits_left_out = content[-2], content[-1] & 0xF
            # Some phones write nonsense here for a JPEG that has only one pass.
            if not is_progressive or (last_coefficient == 63 and not bits_left_out):
                waiting -= set(content[1:-3:2])
            if not waiting:
                following = _MARKER.search(jpeg, at)
                return following.start() if following else len(jpeg)
    return None
