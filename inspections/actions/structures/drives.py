"""Say how far a tunnel is driven and along what, and give a structure the sample machine."""

import tempfile
from pathlib import Path
from typing import Any

from django.core.files import File
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import check_revision, lock_structure
from inspections.actions.core.uploads import receiving
from inspections.errors import as_invalid
from inspections.exchange import axis_tables
from inspections.models import Drive, IfcModel, ModelStatus, Structure, User

from .ifc_models import upload_model

_SAMPLE_DRIVEN_M = 100


def drive_of(structure: Structure) -> Drive:
    return Drive.objects.filter(structure=structure).first() or Drive(structure=structure)


@transaction.atomic
def set_drive(user: User, structure: Structure, revision: int, **values: Any) -> Drive:
    """New points become the axis, unless another is named with them."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    lock_structure(structure.pk)
    drive = drive_of(structure)
    check_revision(drive.revision, revision)
    if values.get("points"):
        with as_invalid("points"):
            values["points"] = axis_tables.checked(values["points"])
    if values.get("points") or ("points" in values and drive.axis == axis_tables.KEY):
        values.setdefault("axis", "")
    for name, value in values.items():
        setattr(drive, name, value)
    drive.revision, drive.changed_by, drive.changed_at = revision + 1, user, timezone.now()
    drive.save()
    return drive


def set_axis_table(user: User, structure: Structure, revision: int, file: File) -> Drive:
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    with receiving(file, axis_tables.MAX_BYTES) as received:
        points = axis_tables.read_axis(received.path)
    return set_drive(user, structure, revision, points=points)


def add_sample(user: User, structure: Structure, *, route: bool) -> list[IfcModel]:
    """The generated machine and, with `route`, an axis through ground. Each is added once."""
    from inspections.ifc.sample_machine import write_machine
    from inspections.ifc.sample_route import write_route

    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    writers = {"generated-machine.ifc": write_machine, "generated-route.ifc": write_route}
    present, models = structure.ifc_models.exclude(status=ModelStatus.FAILED), []
    for name, write in list(writers.items())[: 1 + route]:
        if not (model := present.filter(file_name=name).last()):
            with tempfile.TemporaryDirectory() as folder:
                write(path := Path(folder, name), str(structure.global_id))
                file = ContentFile(path.read_bytes(), name)
            model = upload_model(user, structure, file, separate=True)
        models.append(model)
    if route:
        Drive.objects.get_or_create(structure=structure, defaults={"driven_m": _SAMPLE_DRIVEN_M})
    return models
