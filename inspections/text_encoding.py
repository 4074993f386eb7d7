"""Turn the bytes of a user's file into text. chardet decides which encoding they are in."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

#: These start with a byte order mark.
MARKED = ("utf-8-sig", "utf-16", "utf-32")
#: These take more than one byte for a plain letter.
WIDE = ("utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be")
#: The code pages that our users' programs write, and what they are called on screen. Each further
#: one makes the guess for a short file less sure.
CODE_PAGES = {
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "mac-roman": "Mac Roman",
    "cp850": "DOS 850",
}
WINDOWS = ("cp1252", "cp1250", "cp1251")
USUAL = ("utf-8-sig", *WIDE, *CODE_PAGES)

#: The codecs that read more than those that chardet names. It names none for binary data, which
#: each reader refuses in its own words.
_WIDER = {"ascii": "utf-8", "iso8859-1": "cp1252", None: "cp1252"}
_START = re.compile(rb"(?s).{0,256}[^;,\t\r\n]*")
_CELL_BEYOND_ASCII = re.compile(rb"[;,\t\r\n][^;,\t\r\n\0\x80-\xff]*+[\0\x80-\xff][^;,\t\r\n]*")
_MOST_CELLS = 2000


def encoding_of(data: bytes, candidates: Sequence[str] | None = USUAL) -> str:
    """Return the codec that reads `data`: UTF-8 or a candidate, or any if those are None."""
    import chardet

    allowed = candidates and ["ascii", "utf-8", *candidates]
    found = chardet.detect(
        _sample(data), include_encodings=allowed, no_match_encoding=None, compat_names=False
    )["encoding"]
    return _WIDER.get(found, str(found))


def decode(data: bytes, candidates: Sequence[str] | None = USUAL) -> str:
    """Return the text of `data`, with U+FFFD for any byte that its encoding lacks."""
    return data.decode(encoding_of(data, candidates), "replace")


def in_utf8(pieces: Iterable[bytes]) -> dict[bytes, bytes]:
    """Map each of a file's texts that is not UTF-8 to its UTF-8.

    This is for files that a program joins from several sources, and so in two encodings.
    """
    others = [
        piece for piece in dict.fromkeys(pieces) if piece.decode(errors="ignore").encode() != piece
    ]
    if not others:
        return {}
    encoding = encoding_of(b"\n".join(others), WINDOWS)
    return {piece: piece.decode(encoding, "replace").encode() for piece in others}


def _sample(data: bytes) -> bytes:
    """Return the start of the file, and the later cells that are not plain ASCII.

    chardet weighs only the first 16 kB, and a long table's first accent may come after them.
    """
    if data.endswith((b"\x1a", bytes(4))):  # DOS programs pad the end of a file with these.
        data = data.rstrip(b"\x1a\0")
    start = next(_START.finditer(data))[0]
    cells = islice(_CELL_BEYOND_ASCII.finditer(data, len(start)), _MOST_CELLS)
    sample = start + b"".join(cell[0] for cell in cells)
    # chardet takes a short text with one control character for binary data.
    return sample if b"\0" in sample else re.sub(rb"[\x01-\x08\x0b\x0c\x0e-\x1f]", b" ", sample)
