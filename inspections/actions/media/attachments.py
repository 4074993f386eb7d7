"""Keep the overview photos and documents of a structure or an inspection."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, Literal

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import (
    Change,
    changing,
    check_editable,
    check_values,
    lock_structure,
)
from inspections.actions.core.uploads import Received, receiving
from inspections.errors import Invalid, NotFound, Stale
from inspections.imaging import formats
from inspections.messages import BadInput, gettext_noop
from inspections.models import Attachment, Inspection, Structure, User
from inspections.serializers.attachments import AttachmentSerializer

from .media_files import Examined, examine, limit_for

Facts = dict[str, Any]
#: Blank leaves it to the file's content.
Kind = Literal["", "photo", "document"]


def add_attachment(
    user: User,
    structure: Structure,
    file: File,
    *,
    inspection: Inspection | None = None,
    kind: Kind = "",
    **details: Any,
) -> tuple[Attachment, bool]:
    """Return it, and whether it is new there. The same file again adds nothing."""
    if inspection:
        check_editable(user, inspection, Permission.RECORD)
    else:
        access.require(user, Permission.ATTACH, structure)
    file.seek(0)
    start = file.read(formats.START_BYTES)
    is_plain = kind == "document" or not (kind or formats.media_type_of(start))
    with receiving(file, settings.MAX_DOCUMENT_BYTES if is_plain else limit_for(start)) as received:
        examined = examine_as(received, kind)
        facts = facts_of(received, examined, kind)
        with _changing(user, structure, inspection) as change:
            (examined or received).keep()
            row, is_created = place(structure, inspection, {**facts, "added_by": user})
            is_new = row.removed
            if is_new:
                vars(row).update(facts | details)
                _show(change, row, "added" if is_created else "restored")
    return row, is_new


def examine_as(file: Received, kind: Kind, *, must_be_whole: bool = True) -> Examined | None:
    """Make the previews. Any file may be a document, but a photo that is broken is refused."""
    with file.path.open("rb") as content:
        media_type = formats.media_type_of(content.read(formats.START_BYTES))
    if kind == "photo" and media_type == formats.PDF:
        raise BadInput(gettext_noop("A PDF is no photo. Add it as a document."))
    if kind == "photo" or (not kind and media_type and media_type != formats.PDF):
        return examine(file, must_be_whole=must_be_whole)
    with suppress(BadInput):
        if media_type and formats.kind_of(media_type) != "video":
            return examine(file, must_be_whole=must_be_whole)
    return None


def facts_of(file: Received, examined: Examined | None, kind: Kind) -> Facts:
    """Return the columns that follow from the file."""
    if examined is None:
        named = {"file_name": file.name[-255:], "checksum": file.checksum, "size": file.size}
        unshown = {"media_type": "application/octet-stream", "width": 0, "height": 0, "pages": None}
        return {**named, **unshown, "kind": "document"}
    facts = examined.facts
    if kind == "document" or facts["kind"] == "document":
        return {**facts, "kind": "document", "pages": examined.image.pages or 1}
    return {**facts, "pages": None}


def place(
    structure: Structure, inspection: Inspection | None, facts: Facts
) -> tuple[Attachment, bool]:
    """Return the file's row there, and whether that is new. A new one is hidden until announced."""
    return structure.attachments.get_or_create(
        inspection=inspection,
        checksum=facts["checksum"],
        defaults={"date": _day_taken(facts.get("capture", {})), **facts, "removed": True},
    )


def _day_taken(capture: dict[str, Any]) -> datetime.date | None:
    with suppress(ValueError):
        return datetime.date.fromisoformat(capture.get("taken_at", "")[:10])
    return None


def update_attachment(
    user: User, attachment: Attachment, seen: dict[str, Any], **details: Any
) -> Attachment:
    with _changing(user, attachment.structure, attachment.inspection) as change:
        row = _present(attachment)
        before = AttachmentSerializer(row).data
        check_values(before, seen)
        vars(row).update(details)
        row.save()
        if change and (after := AttachmentSerializer(row).data) != before:
            change.emit("attachment.updated", after, before)
    return row


def remove_attachment(user: User, attachment: Attachment) -> None:
    with _changing(user, attachment.structure, attachment.inspection) as change:
        row = _current(attachment)
        if not row.removed:
            _show(change, row, "removed")
            if change is None:
                row.mark_binned(user)


def restore_attachment(user: User, attachment: Attachment) -> Attachment:
    with _changing(user, attachment.structure, attachment.inspection) as change:
        row = _current(attachment)
        if row.removed:
            _show(change, row, "restored")
    return row


@transaction.atomic
def move_attachment(user: User, attachment: Attachment, to: Inspection | None) -> Attachment:
    """Move it to an inspection of its structure, or else to the structure. Returns its new row."""
    structure = attachment.structure
    if to and to.structure_id != structure.pk:
        raise Invalid(_("The inspection is of another structure."), field="inspection")
    with _changing(user, structure, attachment.inspection) as change:
        source = _present(attachment)
        if source.inspection == to:
            return source
        if change:
            _show(change, source, "removed")
        else:
            Attachment.objects.filter(pk=source.pk).delete()
    with _changing(user, structure, to) as change:
        names = (*Attachment.FACTS, *Attachment.DETAILS, "pages", "added_by_id")
        values = {name: getattr(source, name) for name in names}
        row, _created = place(structure, to, values)
        if not row.removed:
            text = _("%(name)s is already there. Remove one of the two instead.")
            raise Invalid(text % {"name": source.file_name}, field="inspection")
        vars(row).update(values)
        _show(change, row, "added")
    return row


@transaction.atomic
def choose_cover(user: User, attachment: Attachment) -> Attachment:
    """The choice is the structure's, so a photo of an approved inspection can be chosen too."""
    access.require(user, Permission.ATTACH, attachment.structure)
    lock_structure(attachment.structure_id)
    row = _present(attachment)
    if row.kind != "image":
        raise Invalid(_("Only a photo can be the cover."))
    row.cover_since = timezone.now()
    row.save(update_fields=["cover_since"])
    return row


@contextmanager
def _changing(
    user: User, structure: Structure, inspection: Inspection | None
) -> Iterator[Change | None]:
    """A structure's own belong to no inspection, so they have no events."""
    if inspection:
        with changing(user, inspection, Permission.RECORD) as change:
            yield change
    else:
        access.require(user, Permission.ATTACH, structure)
        with transaction.atomic():
            lock_structure(structure.pk)
            yield None


def _current(attachment: Attachment) -> Attachment:
    if row := Attachment.objects.filter(pk=attachment.pk).first():
        return row
    raise NotFound


def _present(attachment: Attachment) -> Attachment:
    row = _current(attachment)
    if row.removed:
        raise Stale(_("%(name)s has been moved or removed meanwhile.") % {"name": row.file_name})
    return row


def _show(change: Change | None, row: Attachment, verb: str) -> None:
    row.removed = verb == "removed"
    row.binned_at = row.binned_by = None
    row.save()
    if change:
        change.emit(f"attachment.{verb}", AttachmentSerializer(row).data)
