"""Give a structure a model that is generated from its main dimensions."""

import dataclasses
import tempfile
from pathlib import Path

from django.core.files.base import ContentFile
from django.db import transaction

from inspections import access
from inspections.access import Permission
from inspections.errors import as_invalid
from inspections.ifc.design import Design
from inspections.models import IfcModel, Structure, User

from .ifc_models import upload_model


def generate_model(user: User, structure: Structure, design: Design) -> IfcModel:
    """It revises the model that was generated before, whose elements keep their GlobalIds."""
    from inspections.ifc.plain_bridge import write_plain_bridge

    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    figures = dataclasses.asdict(design)
    before = structure.ifc_models.filter(current=True, design__isnull=False).last()
    if before and Design(**before.design or {}) == design:
        return before
    with as_invalid(), tempfile.TemporaryDirectory() as folder:
        path, key = Path(folder, "generated.ifc"), f"{structure.pk}/{structure.created_at}"
        write_plain_bridge(path, structure.name, key, design)
        file = ContentFile(path.read_bytes(), path.name)
    with transaction.atomic():
        model = upload_model(user, structure, file, before and before.pk)
        IfcModel.objects.filter(pk=model.pk).update(design=figures)
    return model
