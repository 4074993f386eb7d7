"""A backup's container: a plain tar file, whose last member has the SHA-256 of all before it.

Unlike a zip, it has no directory that would grow in memory with the number of files.
"""

import hashlib
import json
import os
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.utils.translation import gettext as _

from inspections.errors import Invalid

FORMAT = 1
MANIFEST = "dim-backup.json"
_CHECKSUM = "sha256"
_BLOCK, _PIECE = tarfile.BLOCKSIZE, 2**20
_TRAILER_BYTES = 4 * _BLOCK


class Writer:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def add(self, name: str, content: IO[bytes]) -> str:
        """Returns the content's SHA-256."""
        file, digest, size = self._file, hashlib.sha256(), 0
        start = file.tell()
        # A bucket's stream does not tell its size, so the header is written again afterwards.
        file.write(_header(name, 0))
        while piece := content.read(_PIECE):
            digest.update(piece)
            size += file.write(piece)
        file.write(bytes(-size % _BLOCK))
        file.seek(start)
        file.write(_header(name, size))
        file.seek(0, os.SEEK_END)
        return digest.hexdigest()


@contextmanager
def writing(target: Path) -> Iterator[Writer]:
    """The target appears only when it is whole and on disk. Only its owner can read it."""
    if target.exists() and not (target.is_file() and _begins_as_backup(target)):
        text = _("%(name)s exists and is not a backup, so it is not replaced.")
        raise Invalid(text % {"name": target})
    handle, partial = tempfile.mkstemp(".partial", f"{target.name}.", target.parent)
    try:
        with os.fdopen(handle, "w+b") as file:
            yield Writer(file)
            file.write(_trailer_for(file, file.tell()))
            file.flush()
            os.fsync(handle)
        Path(partial).replace(target)
    finally:
        Path(partial).unlink(missing_ok=True)
    if os.name == "posix":
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


class Reader:
    def __init__(self, tar: tarfile.TarFile) -> None:
        self._tar = tar
        self.manifest: dict[str, Any] = json.load(next(self.members())[1])

    def members(self) -> Iterator[tuple[str, IO[bytes]]]:
        """Those that have not been read yet, in order."""
        while (member := self._tar.next()) and member.name != _CHECKSUM:
            self._tar.members.clear()  # type: ignore[attr-defined]
            if member.isfile() and (content := self._tar.extractfile(member)):
                yield member.name, content


@contextmanager
def reading(source: Path) -> Iterator[Reader]:
    """Every byte is checked before the first is used."""
    values = {"name": source}
    if not _begins_as_backup(source):
        raise Invalid(_("%(name)s is not a backup of DIM Review.") % values)
    with source.open("rb") as file:
        if _trailer_for(file, file.seek(0, os.SEEK_END) - _TRAILER_BYTES) != file.read():
            raise Invalid(_("%(name)s is cut short or altered. Nothing was changed.") % values)
        file.seek(0)
        with tarfile.open(fileobj=file, mode="r:") as tar:
            reader = Reader(tar)
            if reader.manifest["format"] > FORMAT:
                raise from_later_release()
            yield reader


def from_later_release() -> Invalid:
    return Invalid(_("A later release wrote this backup. Upgrade DIM Review, and try again."))


def _begins_as_backup(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(MANIFEST)) == MANIFEST.encode()


def _header(name: str, size: int) -> bytes:
    member = tarfile.TarInfo(name)
    member.size, member.mode = size, 0o600
    # In this format, a header's length does not depend on the size.
    return member.tobuf(tarfile.GNU_FORMAT, "utf-8")


def _trailer_for(file: IO[bytes], length: int) -> bytes:
    """What must follow the file's first `length` bytes. It leaves the file at that point."""
    digest = hashlib.sha256()
    file.seek(0)
    while length > 0 and (piece := file.read(min(length, _PIECE))):
        digest.update(piece)
        length -= len(piece)
    line = f"{digest.hexdigest()}\n".encode()
    return (_header(_CHECKSUM, len(line)) + line).ljust(_TRAILER_BYTES, b"\0")
