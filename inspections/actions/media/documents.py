"""Put documents on findings and elements. An original is never changed or deleted."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.conf import settings
from django.core.files import File
from django.db import transaction

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, lock_structure
from inspections.actions.core.observations import element_of
from inspections.actions.core.uploads import Received, receiving
from inspections.actions.record.findings import present
from inspections.imaging import formats
from inspections.messages import BadInput
from inspections.models import Document, Observation, Structure, User
from inspections.serializers.findings import DocumentSerializer

from .media_files import Examined, examine


def add_document(
    user: User,
    structure: Structure,
    file: File,
    *,
    observation: Observation | None = None,
    element: str | None = None,
) -> Document:
    """Sending the same file again adds nothing."""
    access.require(user, Permission.RECORD, structure)
    on = element_of(structure, element) if element else None
    with receiving(file, settings.MAX_DOCUMENT_BYTES) as received:
        pdf = _as_pdf(received)
        with _changing(user, structure, observation) as change:
            (pdf or received).keep()
            document, _created = structure.documents.get_or_create(
                observation=observation,
                element=on,
                checksum=received.checksum,
                defaults={
                    "file_name": received.name,
                    "size": received.size,
                    "pages": pdf.image.pages if pdf else None,
                    "added_by": user,
                    "removed": True,
                },
            )
            _show(change, document, "added")
    return document


def _as_pdf(received: Received) -> Examined | None:
    """Any file may be a document, so one that cannot be shown is still kept."""
    with suppress(BadInput):
        if formats.media_type_at(received.path) == formats.PDF:
            return examine(received)
    return None


def remove_document(user: User, document: Document) -> None:
    with _changing(user, document.structure, document.observation) as change:
        _show(change, document, "removed")
        if change is None:
            document.mark_binned(user)


def restore_document(user: User, document: Document) -> Document:
    with _changing(user, document.structure, document.observation) as change:
        _show(change, document, "restored")
    return document


@contextmanager
def _changing(
    user: User, structure: Structure, observation: Observation | None
) -> Iterator[Change | None]:
    """An element's documents belong to no inspection, so they have no events."""
    if observation is None:
        access.require(user, Permission.RECORD, structure)
        with transaction.atomic():
            lock_structure(structure.pk)
            yield None
    else:
        with changing(user, observation.inspection, Permission.RECORD) as change:
            present(observation)
            yield change


def _show(change: Change | None, document: Document, verb: str) -> None:
    document.refresh_from_db()
    if document.removed != (verb == "removed"):
        document.removed = verb == "removed"
        document.binned_at = document.binned_by = None
        document.save()
        if change:
            change.emit(f"document.{verb}", DocumentSerializer(document).data)
