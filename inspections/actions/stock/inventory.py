"""Take in a file of many structures, and take that back. `jobs.inventory` does the work."""

from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import discards, jobs
from inspections.actions.core.uploads import receiving
from inspections.actions.structures.structures import chosen_organisation
from inspections.errors import Conflict
from inspections.exchange.inventory import MAX_BYTES
from inspections.models import InventoryImport, Job, JobStatus, Organisation, User

IMPORT, UNDOING = "inventory", "inventory_undoing"


def upload_inventory(
    user: User,
    file: File,
    organisation: Organisation | None = None,
    *,
    preview: bool = False,
    **choices: Any,
) -> InventoryImport:
    owner = chosen_organisation(user, organisation)
    with receiving(file, MAX_BYTES) as received:
        received.keep()
    named = InventoryImport(
        organisation=owner, file_name=received.name[-255:], checksum=received.checksum
    )
    return repeat_inventory(user, named, preview=preview, **choices)


@transaction.atomic
def repeat_inventory(
    user: User, earlier: InventoryImport, *, preview: bool = False, **choices: Any
) -> InventoryImport:
    """Read the same file again. Choices that are not given stay as they were."""
    access.require(user, Permission.MANAGE_STRUCTURES, earlier.organisation)
    discards.require_upload(earlier)
    made = InventoryImport.objects.create(
        **{name: getattr(earlier, name) for name in ("organisation", "file_name", "checksum")},
        job=Job.objects.create(kind=IMPORT, created_by=user),
        choices={**earlier.choices, **choices},
        preview=preview,
    )
    jobs.enqueue(made.job)
    return made


@transaction.atomic
def undo_inventory(user: User, done: InventoryImport) -> InventoryImport:
    access.require(user, Permission.MANAGE_STRUCTURES, done.organisation)
    discards.require_upload(done)
    if (
        done.preview
        or done.job.status in jobs.ACTIVE
        or (done.undone and done.job.status == JobStatus.DONE)
    ):
        raise Conflict(_("Only an import that has run can be taken back, and only once."))
    done.job, done.undone = Job.objects.create(kind=UNDOING, created_by=user), True
    done.save()
    jobs.enqueue(done.job)
    return done
