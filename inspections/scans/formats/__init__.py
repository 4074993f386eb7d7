"""Read LAS, LAZ, E57, PLY, PTS, PTX, XYZ and OBJ, judged by content. A mesh is sampled."""

import re
from collections.abc import Iterator
from pathlib import Path

from inspections import optional_libraries
from inspections.messages import BadInput, gettext_noop
from inspections.scans.cloud import Block, Cloud, cut_short

from . import meshes, ply, surveys, text


def read_scan(path: Path) -> Cloud:
    try:
        return Cloud.of(_blocks(path))
    except (BadInput, MemoryError):
        raise
    except Exception as error:  # The readers raise whatever a damaged file leads them to.
        raise cut_short() from error


def _blocks(path: Path) -> Iterator[Block]:
    with path.open("rb") as file:
        start = file.read(1024)
    if library := optional_libraries.for_scan(start):
        library.load()
    if start.startswith(b"LASF"):
        return surveys.las(path)
    if start.startswith(b"ASTM-E57"):
        return surveys.e57(path)
    with text.opened(path) as lines:
        head = lines.read(2**16)
    if not head.strip():
        raise BadInput(gettext_noop("The file is empty."))
    if re.match(r"(?i)\s*ply\s", head):
        return ply.blocks(path)
    if "\0" in head or head.lstrip().startswith(("ISO-10303", "<", "{")):
        raise text.unknown_format()
    if re.search(r"(?m)^[ \t]*v[ \t]+[-+.\d]", head):
        return meshes.obj(path)
    return text.ptx(path) if text.is_ptx(head) else text.xyz(path)
