"""Add photos to observations. An original is never changed or deleted."""

import os
import threading
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings
from django.core.files import File

from inspections import storage
from inspections.access import Permission
from inspections.imaging import previews
from inspections.models import Observation, Photo, User
from inspections.representations.photos import PhotoSerializer

from .changes import Change, changing, check_editable
from .findings import note_visit, present
from .uploads import Received, receiving

# A decoded photo can take a gigabyte, so a large batch waits its turn.
_decoders = threading.BoundedSemaphore(min(4, os.cpu_count() or 1))


@dataclass(frozen=True)
class Examined:
    """A file that is an image, with its previews, still in a scratch folder."""

    file: Received
    image: previews.Previews

    @property
    def facts(self) -> dict[str, str | int]:
        return {
            "file_name": self.file.name[-255:],
            "size": self.file.size,
            **{name: getattr(self.image, name) for name in ("media_type", "width", "height")},
        }

    def keep(self) -> None:
        self.file.keep()
        _keep_previews(self.image, self.file.checksum)


def examine(file: Received) -> Examined:
    with _decoders:
        return Examined(file, previews.make(file.path, file.path.parent))


def add_photo(user: User, observation: Observation, file: File) -> Photo:
    """Store a photo. Sending the same file again adds nothing, so a retry is safe."""
    check_editable(user, observation.inspection, Permission.RECORD)
    with receiving(file, settings.MAX_PHOTO_BYTES) as received:
        image = examine(received)
        with changing(user, observation.inspection, Permission.RECORD) as change:
            observation = present(observation)
            note_visit(change, observation)
            image.keep()
            photo, created = Photo.objects.get_or_create(
                observation=observation,
                checksum=received.checksum,
                defaults={**image.facts, "added_by": user},
            )
            if created:
                change.emit("photo.added", PhotoSerializer(photo).data)
            else:
                _set_removed(change, photo, removed=False)
    return photo


def remove_photo(user: User, photo: Photo) -> None:
    with changing(user, photo.observation.inspection, Permission.RECORD) as change:
        _set_removed(change, photo, removed=True)


def restore_photo(user: User, photo: Photo) -> Photo:
    with changing(user, photo.observation.inspection, Permission.RECORD) as change:
        _set_removed(change, photo, removed=False)
    return photo


def preview_path(checksum: str, size: str) -> Path:
    """The preview's file, made again from the original if it was deleted."""
    path = storage.path_of(storage.preview_key(checksum, size))
    if not path.exists():
        with _decoders, storage.scratch_folder() as folder:
            image = previews.make(storage.path_of(storage.original_key(checksum)), folder)
            _keep_previews(image, checksum)
    return path


def _keep_previews(image: previews.Previews, checksum: str) -> None:
    for size, path in image.files.items():
        storage.keep(path, storage.preview_key(checksum, size))


def _set_removed(change: Change, photo: Photo, *, removed: bool) -> None:
    present(photo.observation)
    photo.refresh_from_db()
    if photo.removed != removed:
        photo.removed = removed
        photo.save()
        data = PhotoSerializer(photo).data
        change.emit(
            "photo.removed" if removed else "photo.restored", data, data if removed else None
        )
