"""Read the header of an MP4 or QuickTime file, where cameras write time and place."""

import contextlib
import datetime
import mmap
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from inspections.messages import BadInput, gettext_noop

from . import capture

_EPOCH = datetime.datetime(1904, 1, 1, tzinfo=datetime.UTC)
_MAX_HEADER_BYTES = 256 * 2**20
_ISO_6709 = re.compile(r"([+-]\d{1,2}(?:\.\d+)?)([+-]\d{1,3}(?:\.\d+)?)([+-]\d+(?:\.\d+)?)?")
#: The older way to write the same things, which Android and DJI use.
_USER_DATA = {
    b"\xa9xyz": "location.ISO6709",
    b"\xa9day": "creationdate",
    b"\xa9mak": "make",
    b"\xa9mod": "model",
    b"\xa9mdl": "model",
    b"\xa9gyw": "GimbalYawDegree",
    b"\xa9gpt": "GimbalPitchDegree",
    b"\xa9grl": "GimbalRollDegree",
    b"\xa9fyw": "FlightYawDegree",
    b"\xa9fpt": "FlightPitchDegree",
    b"\xa9frl": "FlightRollDegree",
}


@dataclass
class Movie:
    #: Of the first track that has a picture.
    size: tuple[int, int] | None = None
    duration_s: float | None = None
    capture: dict[str, Any] = field(default_factory=dict)


def read_movie(path: Path) -> Movie:
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        top = list(_boxes(data))
        spans = [(start, end) for name, start, end in top if name == b"moov"]
        cut = any(name in (b"moov", b"mdat") and end > len(data) for name, _start, end in top)
        if cut or not spans or spans[0][1] - spans[0][0] > _MAX_HEADER_BYTES:
            raise BadInput(
                gettext_noop("The video is cut short or damaged. Copy it from the camera again.")
            )
        header = data[slice(*spans[0])]
    movie, created = Movie(), None
    with contextlib.suppress(struct.error, OverflowError, ZeroDivisionError):
        times = _child(header, b"mvhd")
        layout = ">4xQ8xIQ" if times[:1] == b"\1" else ">4xI4xII"
        seconds, ticks_a_second, ticks = struct.unpack_from(layout, times)
        movie.duration_s = ticks / ticks_a_second
        created = _EPOCH + datetime.timedelta(seconds=seconds)
    for track in _children(header, b"trak"):
        size = _child(track, b"tkhd")[-8:]
        if len(size) == 8 and _child(_child(track, b"mdia"), b"hdlr")[8:12] == b"vide":
            movie.size = movie.size or struct.unpack(">H2xH2x", size)
    tags = _tags(header)
    place = _ISO_6709.match(tags.get("location.ISO6709", ""))
    values = dict(zip(capture.PLACE, place.groups(), strict=True)) if place else {}
    movie.capture = capture.checked(
        {
            **values,
            **capture.drone_values(tags),
            "accuracy_m": tags.get("location.accuracy.horizontal"),
            "taken_at": capture.moment(tags.get("creationdate")) or capture.moment(created),
            "camera": capture.camera_name(tags.get("make"), tags.get("model")),
        }
    )
    return movie


def content_ends(data: bytes | mmap.mmap) -> list[int]:
    """Return where each box of pictures claims to end. HEIC photos have the same boxes."""
    return [end for name, _start, end in _boxes(data) if name == b"mdat"]


def _tags(header: bytes) -> dict[str, str]:
    user_data, meta = _child(header, b"udta"), _child(header, b"meta")
    found = {tag: text[4:] for name, tag in _USER_DATA.items() if (text := _child(user_data, name))}
    # In MP4 this box starts with a version, in QuickTime it does not.
    meta = meta.removeprefix(bytes(4))
    keys, listed = _child(meta, b"keys")[8:], _child(meta, b"ilst")
    items: dict[bytes, bytes] = {}
    for key, start, end in _boxes(listed):
        items.setdefault(key, listed[start:end])
    for number, (_space, start, end) in enumerate(_boxes(keys), 1):
        name = keys[start:end].decode("latin-1").removeprefix("com.apple.quicktime.")
        found[name] = _child(items.get(number.to_bytes(4), b""), b"data")[8:]
    return {name: text.decode(errors="replace").strip("\0 ") for name, text in found.items()}


def _boxes(data: bytes | mmap.mmap) -> Iterator[tuple[bytes, int, int]]:
    """Each box's name, and where its content starts and claims to end."""
    at = 0
    while at + 8 <= len(data):
        size, name, head = int.from_bytes(data[at : at + 4]), data[at + 4 : at + 8], 8
        if size == 1:
            size, head = int.from_bytes(data[at + 8 : at + 16]), 16
        size = size or len(data) - at
        if size < head:
            return
        yield name, at + head, at + size
        at += size


def _children(data: bytes, wanted: bytes) -> Iterator[bytes]:
    return (data[start:end] for name, start, end in _boxes(data) if name == wanted)


def _child(data: bytes, wanted: bytes) -> bytes:
    return next(_children(data, wanted), b"")
