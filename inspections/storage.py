"""Stored files. Originals are named by checksum and never change; the rest can be rebuilt."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from django.conf import settings


def original_key(checksum: str) -> str:
    return f"originals/{checksum[:2]}/{checksum}"


def preview_key(checksum: str, size: str) -> str:
    return f"derived/previews/{checksum[:2]}/{checksum}-{size}.jpg"


def chunk_key(checksum: str) -> str:
    return f"derived/chunks/{checksum[:2]}/{checksum}.glb.gz"


def source_key(checksum: str, name: str = "") -> str:
    """A model's working copy, its index and its tree."""
    return f"derived/sources/{checksum[:2]}/{checksum}/{name}"


def path_of(key: str) -> Path:
    return Path(settings.MEDIA_ROOT, key)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder on the same disk as the store, so that `keep` can move files out of it."""
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        yield Path(folder)


def receive(source: IO[bytes], target: Path) -> str:
    """Copy an upload to `target` with flat memory, and return its SHA-256."""
    digest = hashlib.sha256()
    with target.open("wb") as output:
        while block := source.read(2**20):
            digest.update(block)
            output.write(block)
    return digest.hexdigest()


def keep(source: Path, key: str, *, replace: bool = False) -> None:
    """Move a file into the store. It is on disk, whole, before its key exists."""
    target = path_of(key)
    if target.exists() and not replace:
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    with source.open("r+b") as file:
        os.fsync(file.fileno())
    shutil.move(source, target)


def opened(key: str) -> IO[bytes]:
    """The stored bytes themselves, to read from start to end. Raises FileNotFoundError."""
    return path_of(key).open("rb")


def keys_under(prefix: str) -> Iterator[tuple[str, float]]:
    """Each key below a folder such as "originals/", with the time at which it was stored."""
    for path in path_of(prefix).rglob("*"):
        with suppress(FileNotFoundError):
            if path.is_file():
                yield path.relative_to(settings.MEDIA_ROOT).as_posix(), path.stat().st_mtime


def remove(key: str) -> None:
    path_of(key).unlink(missing_ok=True)
