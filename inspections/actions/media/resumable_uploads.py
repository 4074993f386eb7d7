"""Receive a large file in parts, so that a broken connection costs only the last of them.

A part is in the shared store before its row is written, and its row before it is acknowledged.
So any server can take the next one, and one that dies leaves at worst a key that no row names.
"""

import secrets
import time
from collections.abc import Iterable
from datetime import timedelta
from typing import IO

from django.conf import settings
from django.db import transaction
from django.db.models import Count, QuerySet, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access, optional_libraries, storage
from inspections.access import Permission
from inspections.actions.core.uploads import too_large
from inspections.drawings import formats as drawing_formats
from inspections.errors import Conflict, Invalid, NotFound, TooLarge, as_invalid
from inspections.imaging.formats import START_BYTES, media_type_of
from inspections.models import Upload, UploadPart, UploadPurpose, User

from .media_files import limit_for

#: But for the last. This bounds the number of parts.
MIN_PART_BYTES = 2**18
MAX_UNUSED = 100
#: From the last part, or from its use.
KEPT_FOR = timedelta(days=3)

_FOLDER = "uploads/"
#: A younger key may be one whose row is about to be written.
_ORPHAN_SECONDS = 3600
_RULES: dict[str, tuple[str, Permission]] = {
    UploadPurpose.MODEL: ("MAX_TEXTURED_MESH_BYTES", Permission.MANAGE_STRUCTURES),
    UploadPurpose.IMPORT: ("MAX_IMPORT_BYTES", Permission.RECORD),
    UploadPurpose.PHOTO: ("MAX_PHOTO_BYTES", Permission.RECORD),
    UploadPurpose.VIDEO: ("MAX_VIDEO_BYTES", Permission.RECORD),
    UploadPurpose.DOCUMENT: ("MAX_DOCUMENT_BYTES", Permission.RECORD),
    UploadPurpose.SCAN: ("MAX_SCAN_BYTES", Permission.RECORD),
    UploadPurpose.DRAWING: ("MAX_DRAWING_BYTES", Permission.MANAGE_DRAWINGS),
    UploadPurpose.MESH: ("MAX_MESH_BYTES", Permission.RECORD),
}


class WrongOffset(Conflict):
    """The sender must ask how much has arrived, and go on from there."""

    code = "offset"


class OverQuota(TooLarge):
    code = "quota"


def begin(
    user: User, purpose: str, name: str, size: int, client_key: str = ""
) -> tuple[Upload, bool]:
    """The upload, and whether it is new. A known key finds the one that was begun with it."""
    limit, permission = _RULES[purpose]
    # An owner records nothing, but may import history.
    closable = access.organisations_with(user, Permission.CLOSE_HISTORY)
    if not (purpose == UploadPurpose.IMPORT and closable.exists()):
        access.require_somewhere(user, permission)
    if size > getattr(settings, limit):
        raise too_large(getattr(settings, limit))
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).get(pk=user.pk)
        known = user.uploads.filter(client_key=client_key).first() if client_key else None
        if known and (known.purpose, known.name, known.size) != (purpose, name, size):
            raise Conflict(_("This key belongs to the upload of another file."), field="client_key")
        if known:
            return known, False
        _check_quota(user, size)
        described = {"purpose": purpose, "name": name, "size": size, "client_key": client_key}
        return user.uploads.create(**described), True


def _check_quota(user: User, more: int) -> None:
    held = user.uploads.filter(answer_status=None).aggregate(n=Count("pk"), size=Sum("size"))
    if held["n"] >= MAX_UNUSED or (held["size"] or 0) + more > settings.UPLOAD_QUOTA_BYTES:
        text = _(
            "Your unfinished uploads would pass the limit of %(mb)d MB or %(files)d files. "
            "Finish or cancel some. They expire after %(days)d days."
        )
        mb = settings.UPLOAD_QUOTA_BYTES // 2**20
        raise OverQuota(text % {"mb": mb, "files": MAX_UNUSED, "days": KEPT_FOR.days})


def append(upload: Upload, offset: int, source: IO[bytes], checksum: str | None = None) -> Upload:
    """Store the next part, whole or not at all. `checksum` is the SHA-256 that it must have."""
    _check_offset(upload, offset)
    # Its own key, so that a part that is sent twice at once cannot replace the one that counts.
    key = f"{_FOLDER}{upload.pk}-{secrets.token_hex(16)}"
    with storage.scratch_folder() as folder:
        path = folder / "part"
        actual, size = storage.receive(source, path), path.stat().st_size
        _check_size(upload, size)
        if checksum not in (None, actual):
            raise Invalid(_("The part does not match its checksum. Send it again."))
        if offset == 0:
            with path.open("rb") as file:
                _check_start(upload, file.read(max(START_BYTES, drawing_formats.START_BYTES)))
        storage.keep(path, key)
    try:
        with transaction.atomic():
            upload = locked(upload)
            _check_offset(upload, offset)
            upload.parts.create(offset=offset, key=key, checksum=actual)
            upload.offset, upload.touched_at = offset + size, timezone.now()
            upload.save()
    except (WrongOffset, NotFound):
        storage.remove(key)
        raise
    return upload


def _check_start(upload: Upload, start: bytes) -> None:
    """Refuse at the first part what would else be refused only after the last."""
    library = None
    if upload.purpose in (UploadPurpose.PHOTO, UploadPurpose.VIDEO):
        if upload.size > (limit := limit_for(start)):
            raise too_large(limit)
        library = optional_libraries.for_media(media_type_of(start))
    elif upload.purpose == UploadPurpose.SCAN:
        library = optional_libraries.for_scan(start)
    elif upload.purpose == UploadPurpose.DRAWING:
        with as_invalid("file"):
            drawing_formats.format_of(start)
    if library:
        with as_invalid("file"):
            library.require()


def _check_offset(upload: Upload, offset: int) -> None:
    if offset != upload.offset:
        raise WrongOffset(_("The upload goes on at byte %(offset)d.") % {"offset": upload.offset})


def _check_size(upload: Upload, size: int) -> None:
    left = upload.size - upload.offset
    if size > settings.MAX_PART_BYTES:
        raise too_large(settings.MAX_PART_BYTES)
    if size > left:
        raise Invalid(_("Only %(bytes)d bytes of the file are left to send.") % {"bytes": left})
    if size == 0 or size < min(left, MIN_PART_BYTES):
        text = _("A part has at least %(kb)d KB, or the rest of the file.")
        raise Invalid(text % {"kb": MIN_PART_BYTES // 2**10})


def locked(upload: Upload) -> Upload:
    if current := Upload.objects.select_for_update().filter(pk=upload.pk).first():
        return current
    raise NotFound


def drop_parts(parts: QuerySet[UploadPart]) -> list[str]:
    """Delete the rows. Give the keys to `remove_keys` once that is committed."""
    keys = list(parts.values_list("key", flat=True))
    parts.delete()
    return keys


def remove_keys(keys: Iterable[str]) -> None:
    for key in keys:
        storage.remove(key)


def cancel(upload: Upload) -> None:
    _delete(Upload.objects.filter(pk=upload.pk))


def _delete(uploads: QuerySet[Upload]) -> int:
    with transaction.atomic():
        ids = list(uploads.select_for_update().values_list("pk", flat=True))
        keys = drop_parts(UploadPart.objects.filter(upload__in=ids))
        Upload.objects.filter(pk__in=ids).delete()
    remove_keys(keys)
    return len(ids)


def expire() -> int:
    """Delete idle uploads, and the parts that no row names. Returns how many uploads went."""
    idle = Upload.objects.filter(touched_at__lt=timezone.now() - KEPT_FOR)
    count = 0
    while idle.exists():
        count += _delete(idle[:500])
    old = {key for key, at in storage.keys_under(_FOLDER) if at < time.time() - _ORPHAN_SECONDS}
    remove_keys(old.difference(UploadPart.objects.values_list("key", flat=True)))
    return count
