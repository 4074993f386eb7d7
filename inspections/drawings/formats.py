"""Tell a drawing's format from its first bytes."""

import re
from pathlib import Path

from inspections.messages import BadInput, gettext_noop

START_BYTES = 2**14
_SIGNATURES = {
    b"\x89PNG\r\n\x1a\n": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"II*\0": "TIFF",
    b"MM\0*": "TIFF",
    b"II+\0": "TIFF",
    b"MM\0+": "TIFF",
    b"AutoCAD Binary DXF\r\n\x1a\0": "DXF",
}
#: Comments may come before the first section.
_TEXT_DXF = re.compile(rb"(\xef\xbb\xbf)?\s*(999[ \t]*\r?\n[^\n]*\n\s*)*0[ \t]*\r?\n\s*SECTION\s")
DAMAGED_DXF = gettext_noop("The DXF file is cut short or damaged.")
_DWG = re.compile(rb"AC(10\d\d|[12]\.\d)")


def format_of(start: bytes) -> str:
    """Return PDF, TIFF, PNG, JPEG or DXF, or refuse the file."""
    for signature, name in _SIGNATURES.items():
        if start.startswith(signature):
            return name
    if _TEXT_DXF.match(start):
        return "DXF"
    if b"%PDF-" in start[:1024]:
        return "PDF"
    if _DWG.match(start):
        raise BadInput(
            gettext_noop(
                "This is a DWG file, which cannot be read here. In your CAD program, "
                "plot it to PDF or save it as DXF, and add that."
            )
        )
    raise BadInput(gettext_noop("This is not a drawing. Add a PDF, TIFF, PNG, JPEG or DXF file."))


def format_at(path: Path) -> str:
    with path.open("rb") as file:
        return format_of(file.read(START_BYTES))


def tail_of(path: Path, size: int) -> bytes:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - size))
        return file.read()


def check_dxf_ends(path: Path) -> None:
    """The parser would mend a file that has lost its end, and show a part as the whole."""
    if not re.search(rb"[\s\0]EOF", tail_of(path, 1024)):
        raise BadInput(DAMAGED_DXF)
