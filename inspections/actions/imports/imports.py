"""Queue imports. `inspections.jobs.imports` reads the file, and `tables.findings` writes."""

import codecs
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import discards, jobs
from inspections.actions.core.changes import check_editable, lock_structure
from inspections.actions.core.uploads import receiving
from inspections.actions.media.finished_uploads import identity_of
from inspections.actions.structures.ifc_models import require_ifc
from inspections.errors import Invalid
from inspections.models import IfcModel, Import, Inspection, Job, Structure, User

IMPORT = "import"


def upload_import(
    user: User, structure: Structure, file: File, inspection: Inspection | None, **choices: Any
) -> Import:
    _check(user, structure, inspection, choices)
    with receiving(file, settings.MAX_IMPORT_BYTES) as received:
        received.keep()
    with transaction.atomic():
        lock_structure(structure.pk)
        if identity := identity_of(file):
            if known := structure.imports.filter(upload_identity=identity).first():
                return known
            choices["upload_identity"] = identity
        return _queue(user, structure, inspection, received.name, received.checksum, choices)


def import_model(
    user: User, model: IfcModel, inspection: Inspection | None, **choices: Any
) -> Import:
    """Import the damage that a model's file holds."""
    _check(user, model.structure, inspection, choices)
    require_ifc(model)
    return _queue(user, model.structure, inspection, model.file_name, model.checksum, choices)


def repeat_import(user: User, earlier: Import, **choices: Any) -> Import:
    """Read the same file again. Choices that are not given stay as they were."""
    kept = {
        name: getattr(earlier, name)
        for name in ("columns", "types", "encoding", "proxies", "file_wins", "closed")
    }
    _check(user, earlier.structure, earlier.inspection, kept | choices)
    discards.require_upload(earlier)
    file = (earlier.file_name, earlier.checksum)
    return _queue(user, earlier.structure, earlier.inspection, *file, {**kept, **choices})


def permission_for(closed: bool) -> Permission:
    return Permission.CLOSE_HISTORY if closed else Permission.RECORD


def _check(
    user: User, structure: Structure, inspection: Inspection | None, choices: dict[str, Any]
) -> None:
    is_history = choices.get("closed", False)
    access.require(user, permission_for(is_history), structure)
    if inspection and inspection.structure_id != structure.pk:
        raise Invalid(_("The inspection is of another structure."), field="inspection")
    if inspection:
        with access.writing_history() if is_history else nullcontext():
            check_editable(user, inspection, Permission.RECORD)
    check_encoding(choices)


def check_encoding(choices: dict[str, Any]) -> None:
    try:
        codecs.lookup(choices.get("encoding") or "utf-8")
    except LookupError as error:
        raise Invalid(_("There is no such encoding."), field="encoding") from error


@transaction.atomic
def _queue(
    user: User,
    structure: Structure,
    inspection: Inspection | None,
    file_name: str,
    checksum: str,
    choices: dict[str, Any],
) -> Import:
    job = Job.objects.create(structure=structure, kind=IMPORT, created_by=user)
    jobs.enqueue(job)
    return structure.imports.create(
        job=job, inspection=inspection, file_name=file_name, checksum=checksum, **choices
    )
