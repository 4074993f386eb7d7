"""Take in a photo, a video or a PDF: its limit, its facts and its previews."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files import File

from inspections import storage
from inspections.actions.core.uploads import Received, receiving
from inspections.imaging import formats, previews
from inspections.messages import BadInput, gettext_noop
from inspections.models import Document, Observation, Photo, User

_LIMITS = {"image": "MAX_PHOTO_BYTES", "video": "MAX_VIDEO_BYTES", "document": "MAX_DOCUMENT_BYTES"}
# A decoded photo can take a gigabyte, so a large batch waits its turn.
_decoders = threading.BoundedSemaphore(min(4, os.cpu_count() or 1))


@dataclass(frozen=True)
class Examined:
    """A file that can be shown, with its previews, still in a scratch folder."""

    file: Received
    image: previews.Previews

    @property
    def facts(self) -> dict[str, Any]:
        """Those that `MediaFile.FACTS` names."""
        file = self.file
        known = {"file_name": file.name[-255:], "size": file.size, "checksum": file.checksum}
        return known | {n: getattr(self.image, n) for n in Photo.FACTS if n not in known}

    def keep(self) -> None:
        self.file.keep()
        _keep_previews(self.image, self.file.checksum)


def limit_for(start: bytes) -> int:
    """In bytes, for the file that starts like this. An unknown format counts as a photo."""
    return getattr(settings, _LIMITS[formats.kind_of(formats.media_type_of(start) or "image")])


def largest_limit() -> int:
    return max(getattr(settings, name) for name in _LIMITS.values())


def examine(file: Received, *, must_be_whole: bool = True) -> Examined:
    with _decoders:
        image = previews.make(file.path, file.path.parent, must_be_whole=must_be_whole)
    return Examined(file, image)


@contextmanager
def examining(file: File) -> Iterator[Examined]:
    file.seek(0)
    with receiving(file, limit_for(file.read(formats.START_BYTES))) as received:
        yield examine(received)


def place_on(
    observation: Observation, facts: dict[str, Any], pages: int | None, user: User
) -> tuple[Photo | Document, bool]:
    """The file's row on a finding, and whether that is new. A new one is hidden until announced."""
    new, checksum = {"added_by": user, "removed": True}, facts["checksum"]
    if facts["kind"] != "document":
        return observation.photos.get_or_create(checksum=checksum, defaults={**facts, **new})
    return observation.documents.get_or_create(
        checksum=checksum,
        structure_id=observation.inspection.structure_id,
        defaults={"file_name": facts["file_name"], "size": facts["size"], "pages": pages, **new},
    )


def preview_path(checksum: str, size: str, page: int = 1) -> Path:
    """The preview's file, made from the original if it was deleted or never asked for."""
    path = storage.path_of(_preview_key(checksum, size, page))
    if not path.exists():
        with _decoders, storage.scratch_folder() as folder:
            original = storage.path_of(storage.original_key(checksum))
            # Its previews, and an approved report with them, would outlast the file's mending.
            if original.exists() and Received.at(original, "").checksum != checksum:
                raise BadInput(gettext_noop("This file is damaged in the server's storage."))
            image = previews.make(original, folder, page, must_be_whole=False)
            _keep_previews(image, checksum, page)
    return path


def _preview_key(checksum: str, size: str, page: int) -> str:
    return storage.preview_key(checksum, size if page == 1 else f"{size}-{page}")


def _keep_previews(image: previews.Previews, checksum: str, page: int = 1) -> None:
    for size, path in image.files.items():
        storage.keep(path, _preview_key(checksum, size, page))
