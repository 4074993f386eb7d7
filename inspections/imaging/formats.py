"""Tell a file's format from its first bytes. Its name counts for nothing."""

import re
from pathlib import Path

from inspections.messages import BadInput, gettext_noop

#: Enough to tell any format.
START_BYTES = 1024
PDF = "application/pdf"

_SIGNATURES = {
    rb"\xff\xd8\xff": "image/jpeg",
    rb"\x89PNG": "image/png",
    rb"II[*+]\0|MM\0[*+]": "image/tiff",
    rb"RIFF.{4}WEBP": "image/webp",
    rb"RIFF.{4}AVI ": "video/x-msvideo",
    rb"\x1a\x45\xdf\xa3.{0,60}webm": "video/webm",
    rb"\x1a\x45\xdf\xa3": "video/x-matroska",
    # AVIF, Canon's raw files and sound share the container of HEIC and MP4.
    rb".{4}ftyp(avif|avis|crx |M4A )": None,
    rb".{4}ftyp(hei[cxms]|hev[cxms]|mif[12]|msf1)": "image/heic",
    rb".{4}ftypqt|\0.{3}(moov|wide|free|skip)|.{4}mdat": "video/quicktime",
    rb".{4}ftyp": "video/mp4",
    # Camcorders write packets of 188 or 192 bytes.
    rb"(G.{187}){5}|(.{4}G.{187}){5}": "video/mp2t",
    rb"(?!PK).*%PDF-\d": PDF,
}
#: Pictures that cannot be read, but deserve to be named.
_OTHERS = {
    rb".{4}ftypavi[fs]": "AVIF",
    rb"GIF8[79]a": "GIF",
    rb"BM.{4}\0{4}": "BMP",
    rb"\xff\x0a|\0{3}\x0cJXL ": "JPEG XL",
    rb"\0{3}\x0cjP  ": "JPEG 2000",
    rb".{4}ftypcrx |IIR[OS]|IIU\0|FUJIFILMCCD": "RAW",
}


def unreadable(format_name: str) -> BadInput:
    text = gettext_noop(
        "%(format)s files cannot be shown. Save the photo as JPEG, HEIC, PNG, WebP or TIFF."
    )
    return BadInput(text, format=format_name)


def media_type_of(start: bytes) -> str | None:
    matches = (name for sign, name in _SIGNATURES.items() if re.match(sign, start, re.DOTALL))
    return next(matches, None)


def media_type_at(path: Path) -> str:
    if not path.exists():
        raise BadInput(gettext_noop("This file is missing from the server's storage."))
    with path.open("rb") as file:
        start = file.read(START_BYTES)
    if media_type := media_type_of(start):
        return media_type
    for sign, name in _OTHERS.items():
        if re.match(sign, start, re.DOTALL):
            raise unreadable(name)
    raise BadInput(
        gettext_noop(
            "This is not an image, a video or a PDF. Photos can be JPEG, HEIC, PNG, WebP or TIFF."
        )
    )


def kind_of(media_type: str) -> str:
    """`image`, `video` or `document`."""
    return "document" if media_type == PDF else media_type.partition("/")[0]
