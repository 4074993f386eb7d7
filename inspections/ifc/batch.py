"""Convert many files, each into one glTF file, on all cores."""

import contextlib
import functools
import gc
import os
import tempfile
from collections.abc import Iterator
from concurrent import futures
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from inspections.geometry.gltf import write_glb
from inspections.messages import BadInput, Message, gettext_noop

from .convert import Conversion
from .mesher import Kernels, running_kernels
from .products import Identity

_MAX_PROCESSES = 8


@dataclass
class Converted:
    file: Path
    glb: Path
    #: With their bounds, in the order of the file.
    elements: list[tuple[Identity, list[float]]] = field(default_factory=list)
    skipped: list[Identity] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    error: Message | None = None


def convert_files(files: list[Path], folder: Path) -> list[Converted]:
    """One bad file does not stop the others."""
    targets = _targets(files, folder)
    _keep_freed_memory()
    if len(files) == 1:
        with running_kernels() as kernels:
            return [_convert(files[0], targets[0], kernels)]
    sizes = [file.stat().st_size if file.is_file() else 0 for file in files]
    with futures.ProcessPoolExecutor(min(len(files), os.cpu_count() or 1, _MAX_PROCESSES)) as pool:
        largest_first = sorted(range(len(files)), key=lambda n: -sizes[n])
        work = {n: pool.submit(_convert, files[n], targets[n]) for n in largest_first}
        return [work[n].result() for n in range(len(files))]


def _keep_freed_memory() -> None:
    """Once glibc has freed a block this large, it reuses smaller ones without asking the system.

    That saves a third of the page faults, and costs at most twice the block's size.
    """
    np.empty(2**23, np.uint8)


def _targets(files: list[Path], folder: Path) -> list[Path]:
    """Files of one name from different folders must not overwrite each other."""
    taken: dict[str, str] = {}
    for file in files:
        name, number = f"{file.stem}.glb", 1
        while name.lower() in taken:
            number += 1
            name = f"{file.stem}-{number}.glb"
        taken[name.lower()] = name
    return [folder / name for name in taken.values()]


_for_life = contextlib.ExitStack()


@functools.cache
def _own_kernels() -> Kernels:
    """A pool process keeps its kernels. They end when it does, which closes their input."""
    return _for_life.enter_context(running_kernels())


@contextlib.contextmanager
def _without_collecting() -> Iterator[None]:
    """Pause the garbage collector, which finds next to nothing before a conversion ends."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collecting()
def _convert(file: Path, target: Path, kernels: Kernels | None = None) -> Converted:
    result = Converted(file, target)
    try:
        kernels = kernels or _own_kernels()
        with (
            tempfile.TemporaryDirectory() as scratch,
            Conversion(file, Path(scratch), kernels, images_beside=True) as conversion,
        ):
            bodies = [body for batch in conversion.batches(largest_first=False) for body in batch]
        target.write_bytes(write_glb(bodies))
    except BadInput as error:
        result.error = error.message
    except OSError as error:
        values = {"cause": error.strerror, "path": error.filename}
        result.error = Message(gettext_noop("%(cause)s (%(path)s)."), values)
    else:
        bodies.sort(key=lambda body: body.step_id)
        result.elements = [
            (Identity(b.step_id, b.global_id, b.ifc_class, b.name), b.bounds) for b in bodies
        ]
        result.skipped, result.warnings = conversion.skipped, conversion.warnings
    return result
