"""Add photos and videos to observations. An original is never changed or deleted."""

from django.core.files import File

from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, check_editable
from inspections.actions.record.findings import note_visit, present
from inspections.models import Document, Observation, Photo, User
from inspections.serializers.findings import attachment_data
from inspections.serializers.photos import PhotoSerializer

from .media_files import examining, place_on
from .media_files import preview_path as preview_path
from .traced_lines import follow_photos


def add_photo(user: User, observation: Observation, file: File) -> Photo | Document:
    """Store a photo or a video, or a PDF as a document.

    Sending the same file again adds nothing, so a retry is safe.
    """
    check_editable(user, observation.inspection, Permission.RECORD)
    with (
        examining(file) as examined,
        changing(user, observation.inspection, Permission.RECORD) as change,
    ):
        observation = present(observation)
        examined.keep()
        row, created = place_on(observation, examined.facts, examined.image.pages, user)
        if isinstance(row, Photo):
            note_visit(change, observation)
        if row.removed:
            row.removed = False
            row.save()
            subject = "photo" if isinstance(row, Photo) else "document"
            change.emit(f"{subject}.{'added' if created else 'restored'}", attachment_data(row))
            follow_photos(change, [], [row])
    return row


def remove_photo(user: User, photo: Photo) -> None:
    with changing(user, photo.observation.inspection, Permission.RECORD) as change:
        _set_removed(change, photo, removed=True)


def restore_photo(user: User, photo: Photo) -> Photo:
    with changing(user, photo.observation.inspection, Permission.RECORD) as change:
        _set_removed(change, photo, removed=False)
    return photo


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
        follow_photos(change, [photo] if removed else [], [] if removed else [photo])
