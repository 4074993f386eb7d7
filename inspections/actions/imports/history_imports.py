"""Take in the past inspections of many structures, and take that back. `jobs.history` does it."""

from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import discards, jobs
from inspections.actions.core.uploads import receiving
from inspections.errors import Conflict, Invalid
from inspections.models import HistoryImport, HistoryOutcome, Job, Organisation, User

from .imports import check_encoding

IMPORT, UNDOING = "history", "history_undoing"
#: In one file.
MAX_STRUCTURES = 1000


def organisations_of(user: User) -> QuerySet[Organisation]:
    """Select those in which the user may close the history of at least one structure."""
    return access.organisations_with(user, Permission.CLOSE_HISTORY)


def upload_history(
    user: User,
    file: File,
    organisation: Organisation | None = None,
    *,
    preview: bool = False,
    **choices: Any,
) -> HistoryImport:
    owner = _chosen(user, organisation)
    check_encoding(choices)
    with receiving(file, settings.MAX_IMPORT_BYTES) as received:
        received.keep()
    named = HistoryImport(file_name=received.name[-255:], checksum=received.checksum)
    return _queue(user, owner, named, preview, choices)


def repeat_history(
    user: User, earlier: HistoryImport, *, preview: bool = False, **choices: Any
) -> HistoryImport:
    """Read the same file again. Choices that are not given stay as they were."""
    owner = _chosen(user, earlier.job.organisation)
    check_encoding(choices)
    discards.require_upload(earlier)
    return _queue(user, owner, earlier, preview, choices)


@transaction.atomic
def undo_history(user: User, done: HistoryImport) -> HistoryImport:
    """It can be asked for again, for the structures that had to stay."""
    owner = _chosen(user, done.job.organisation)
    done = HistoryImport.objects.select_for_update().get(pk=done.pk)
    if done.job.status in jobs.ACTIVE or not can_be_undone(done):
        raise Conflict(_("Only an import that has run can be taken back, and only once."))
    done.job = Job.objects.create(organisation=owner, kind=UNDOING, created_by=user)
    done.undone = True
    done.save()
    jobs.enqueue(done.job)
    return done


def can_be_undone(done: HistoryImport) -> bool:
    return done.lines.filter(outcome=HistoryOutcome.IMPORTED).exists()


def _chosen(user: User, organisation: Organisation | None) -> Organisation:
    allowed = list(organisations_of(user))
    if not allowed or (organisation and organisation not in allowed):
        raise access.refusal(Permission.CLOSE_HISTORY)
    if organisation is None and len(allowed) > 1:
        raise Invalid(_("Say which of your organisations owns it."), field="organisation")
    return organisation or allowed[0]


@transaction.atomic
def _queue(
    user: User, owner: Organisation, file: HistoryImport, preview: bool, choices: dict[str, Any]
) -> HistoryImport:
    made = HistoryImport.objects.create(
        job=Job.objects.create(organisation=owner, kind=IMPORT, created_by=user),
        file_name=file.file_name,
        checksum=file.checksum,
        choices={**file.choices, **choices},
        preview=preview,
    )
    jobs.enqueue(made.job)
    return made
