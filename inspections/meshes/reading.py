"""Read a mesh of either format."""

from collections.abc import Callable
from pathlib import Path

from . import files, glb, limits, obj
from .source import Source


def read_mesh(
    path: Path,
    scratch: Path,
    limit_bytes: int = limits.MAX_BYTES,
    on_progress: Callable[[float], None] = lambda _fraction: None,
) -> Source:
    """Its images are unpacked into `scratch`. It is checked, unless it is an OBJ without faces."""
    with files.opened(path, limit_bytes) as bundle:
        return (glb if bundle.kind == "GLB" else obj).read(bundle, scratch, on_progress)
