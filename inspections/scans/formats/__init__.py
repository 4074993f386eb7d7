"""Read LAS, LAZ, E57, PLY, PTS, PTX, XYZ, OBJ and GLB, zipped or not, judged by content.

A mesh is sampled, and its points take their colours from its textures.
"""

import re
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from inspections import optional_libraries
from inspections.messages import BadInput, gettext_noop
from inspections.scans.cloud import Block, Cloud, cut_short

from . import archives, meshes, ply, surveys, text


def read_scan(path: Path, scratch: Path | None = None) -> Cloud:
    """A zip is unpacked into a folder within `scratch`, or else within the system's own."""
    try:
        with tempfile.TemporaryDirectory(dir=scratch) as folder:
            if not _start_of(path).startswith((b"PK\3\4", b"PK\5\6")):
                return _read(path, Path(folder))
            if archives.holds_a_mesh(path):
                return _cloud_of(meshes.mesh(path, Path(folder)))
            archives.unpack(path, unpacked := Path(folder, "scan"))
            return _read(unpacked, Path(folder))
    except (BadInput, MemoryError):
        raise
    except Exception as error:  # The readers raise whatever a damaged file leads them to.
        raise cut_short() from error


def _start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(1024)


def _read(path: Path, scratch: Path) -> Cloud:
    start = _start_of(path)
    if library := optional_libraries.for_scan(start):
        library.load()
    if start.startswith(b"LASF"):
        return replace(Cloud.of(surveys.las(path)), height_ratio=surveys.las_height_ratio(path))
    if start.startswith(b"ASTM-E57"):
        return Cloud.of(surveys.e57(path))
    if start.startswith(b"glTF"):
        return _cloud_of(meshes.mesh(path, scratch))
    with text.opened(path) as lines:
        head = lines.read(2**16)
    if not head.strip():
        raise BadInput(gettext_noop("The file is empty."))
    if re.match(r"(?i)\s*ply\s", head):
        return _cloud_of(ply.blocks(path))
    if "\0" in head or head.lstrip().startswith(("ISO-10303", "<", "{")):
        raise text.unknown_format()
    if re.search(r"(?m)^[ \t]*v[ \t]+[-+.\d]", head):
        return _cloud_of(meshes.mesh(path, scratch))
    if text.is_ptx(head):
        return Cloud.of(text.ptx(path))
    return replace(Cloud.of(text.xyz(path)), height_ratio=text.height_ratio(head))


def _cloud_of(blocks: Iterator[Block]) -> Cloud:
    cloud = Cloud.of(blocks)
    return replace(cloud, step=blocks.step) if isinstance(blocks, meshes.Samples) else cloud
