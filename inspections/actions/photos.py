"""Add photos to observations. An original is never changed or deleted."""

import os
import threading
from pathlib import Path

from django.conf import settings
from django.core.files import File

from inspections import storage
from inspections.access import Permission
from inspections.imaging import previews
from inspections.models import Observation, Photo, User
from inspections.representations.findings import PhotoSerializer

from .changes import Change, changing, check_editable
from .findings import present
from .uploads import receiving

# A decoded photo can take a gigabyte, so a large batch waits its turn.
_decoders = threading.BoundedSemaphore(min(4, os.cpu_count() or 1))


def add_photo(user: User, observation: Observation, file: File) -> Photo:
    """Store a photo. Sending the same file again adds nothing, so a retry is safe."""
    check_editable(user, observation.inspection, Permission.RECORD)
    with receiving(file, settings.MAX_PHOTO_BYTES) as received:
        with _decoders:
            image = previews.make(received.path, received.path.parent)
        with changing(user, observation.inspection, Permission.RECORD) as change:
            observation = present(observation)
            received.keep()
            _keep_previews(image, received.checksum)
            photo, created = Photo.objects.get_or_create(
                observation=observation,
                checksum=received.checksum,
                defaults={
                    "file_name": received.name,
                    "size": received.size,
                    "media_type": image.media_type,
                    "width": image.width,
                    "height": image.height,
                    "added_by": user,
                },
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


def preview_path(photo: Photo, size: str) -> Path:
    """The preview's file, made again from the original if it was deleted."""
    path = storage.path_of(storage.preview_key(photo.checksum, size))
    if not path.exists():
        with _decoders, storage.scratch_folder() as folder:
            image = previews.make(storage.path_of(storage.original_key(photo.checksum)), folder)
            _keep_previews(image, photo.checksum)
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
