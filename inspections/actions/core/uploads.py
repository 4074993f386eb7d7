"""The first step of every upload: limits, checksum, and a scratch copy to examine."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from django.core.files import File
from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import Invalid, TooLarge, as_invalid

from . import discards


@dataclass(frozen=True)
class Received:
    path: Path
    name: str
    size: int
    checksum: str

    @classmethod
    def at(cls, path: Path, name: str) -> "Received":
        """Describe a file that was unpacked or made in a scratch folder."""
        with path.open("rb") as content:
            checksum = hashlib.file_digest(content, "sha256").hexdigest()
        return cls(path, name, path.stat().st_size, checksum)

    def keep(self) -> None:
        keep_original(self.path, self.checksum)


def keep_original(path: Path, checksum: str) -> None:
    discards.reprieve(key := storage.original_key(checksum))
    storage.keep(path, key)


def too_large(limit_bytes: int) -> TooLarge:
    return TooLarge(
        _("This is larger than the limit of %(mb)d MB.") % {"mb": limit_bytes // 2**20},
        field="file",
    )


@contextmanager
def receiving(file: File, limit_bytes: int) -> Iterator[Received]:
    """Hold an upload in a scratch folder. Unless the block keeps it, nothing of it remains."""
    if file.size == 0:
        raise Invalid(_("The file is empty."), field="file")
    if file.size > limit_bytes:
        raise too_large(limit_bytes)
    with storage.scratch_folder() as folder:
        path = folder / "upload"
        file.seek(0)
        checksum = storage.receive(file, path)
        with as_invalid("file"):
            yield Received(path, Path(file.name or "file").name, file.size, checksum)
