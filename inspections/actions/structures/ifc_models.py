"""Upload IFC models and textured meshes, and put them to use."""

from dataclasses import asdict
from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs, model_drawings
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.marked_places import only_marked_on
from inspections.actions.core.uploads import Received, receiving, too_large
from inspections.errors import Conflict, Invalid
from inspections.exchange import misdirected
from inspections.ifc import source
from inspections.meshes import files as mesh_files
from inspections.meshes.frames import Frame
from inspections.models import (
    Enrichment,
    IfcModel,
    InspectionStatus,
    Job,
    JobStatus,
    ModelStatus,
    Observation,
    Structure,
    User,
)

from . import element_roles, model_revisions

CONVERSION = "convert_model"


def upload_model(
    user: User,
    structure: Structure,
    file: File,
    replaces: int | None = None,
    separate: bool = False,
) -> IfcModel:
    """Store a model and queue its conversion. The same file again is the same model."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    models = structure.ifc_models
    if replaces is not None and (separate or not models.filter(pk=replaces, current=True).exists()):
        raise Invalid(_("A revision replaces a current model of this structure."), field="replaces")
    with receiving(file, settings.MAX_TEXTURED_MESH_BYTES) as received:
        misdirected.refuse_plan(received.path, misdirected.NO_MODEL)
        mesh_format = ""
        if mesh_files.is_mesh(received.path, received.name):
            mesh_format = mesh_files.check(received.path, settings.MAX_TEXTURED_MESH_BYTES)
        elif received.size > settings.MAX_MODEL_BYTES:
            raise too_large(settings.MAX_MODEL_BYTES)
        else:
            source.check(received.path, settings.MAX_MODEL_BYTES)
        received.keep()
    return add_model(user, structure, received, replaces, separate, mesh_format)


def add_model(
    user: User,
    structure: Structure,
    received: Received,
    replaces: int | None = None,
    separate: bool = False,
    mesh_format: str = "",
) -> IfcModel:
    """For a caller that has checked access, and keeps the file."""
    models = structure.ifc_models
    with transaction.atomic():
        lock_structure(structure.pk)
        same = models.filter(checksum=received.checksum)
        model = (
            same.exclude(status=ModelStatus.READY, current=False).order_by("-current", "id").first()
        )
        if model is None:
            return models.create(
                file_name=received.name,
                checksum=received.checksum,
                size=received.size,
                replaces_id=replaces,
                separate=separate,
                schema=mesh_format,
                mesh=_new_mesh(models.filter(pk=replaces or 0), mesh_format),
                uploaded_by=user,
                job=queue_conversion(user, structure),
            )
        return convert_again(user, model) if model.status == ModelStatus.FAILED else model


def _new_mesh(replaced: QuerySet[IfcModel], mesh_format: str) -> dict[str, Any] | None:
    """A second flight mostly comes from the same program, so it takes the first one's frame."""
    if not mesh_format:
        return None
    before = replaced.filter(schema=mesh_format).values_list("mesh", flat=True).first()
    frame = asdict(Frame.of(before)) if before else {**asdict(Frame()), "up": None}
    return {**frame, "element": "", "triangles": 0, "textures": 0}


def require_ifc(model: IfcModel) -> None:
    if model.mesh is not None:
        text = _("This needs an IFC model. %(name)s is a mesh, which has only a surface.")
        raise Conflict(text % {"name": model.file_name})


def convert_again(user: User, model: IfcModel) -> IfcModel:
    """Retry a conversion that failed, or rebuild the geometry of a model that is in use."""
    access.require(user, Permission.MANAGE_STRUCTURES, model.structure)
    with transaction.atomic():
        lock_structure(model.structure_id)
        model = IfcModel.objects.select_for_update().get(pk=model.pk)
        if model.job.status not in jobs.ACTIVE:
            model.job = queue_conversion(user, model.structure)
            if model.status == ModelStatus.FAILED:
                model.status = ModelStatus.CONVERTING
            model.save()
    return model


def remove_model(user: User, model: IfcModel) -> None:
    """Bin a model that no record rests on. The revision before it becomes current again."""
    access.require(user, Permission.MANAGE_STRUCTURES, model.structure)
    with transaction.atomic():
        lock_structure(model.structure_id)
        model.refresh_from_db()
        # A closed record takes and loses models as a draft does, since it was made without them.
        followers = (InspectionStatus.DRAFT, InspectionStatus.CLOSED)
        if model.seals.exists() or model.inspections.exclude(status__in=followers).exists():
            raise Conflict(_("A submitted or approved inspection uses this model, so it stays."))
        if model.status == ModelStatus.READY and not model.current:
            raise Conflict(_("This is an earlier revision. Remove the later ones first."))
        before = model.replaces if model.current else None
        placed = Observation.objects.filter(element__in_models__model=model, removed=False)
        # What has only followed its listed element onto the model goes back to that.
        placed = placed.filter(listed_element=None)
        others = model.structure.ifc_models.exclude(pk=model.pk)
        on_it = Observation.objects.filter(inspection__ifc_models=model, position__isnull=False)
        if model.mesh and not before:  # Those that name a listed element lie on it too.
            placed = Observation.objects.filter(
                Q(pk__in=placed) | Q(pk__in=on_it.filter(removed=False))
            )
        placed = placed.exclude(pk__in=only_marked_on(model, placed))
        if placed.exclude(element__in_models__model__in=others).exists():
            raise Conflict(_("Findings are placed on this model, so it stays."))
        if model.reframes and on_it.filter(removed=False).exists():
            raise Conflict(_("Findings have moved with this mesh. Set its axes and scale back."))
        if model.reframes and model.structure.drawings.filter(view="").exclude(frames=[]).exists():
            raise Conflict(_("Drawings are tied to this mesh. Set its axes and scale back."))
        for inspection in model.inspections.all():
            model_revisions.exchange(user, inspection, model, before)
        if before:
            others.filter(pk=before.pk).update(current=True)
        jobs.end_without_result(model.job, JobStatus.CANCELLED, _("The model was removed."))
        model.chunks.all().delete()
        model.elements.all().delete()
        Enrichment.objects.filter(model=model).delete()
        model.status, model.current = ModelStatus.FAILED, False
        model.save()
        model.mark_binned(user)
        jobs.drop_unused_elements(model.structure_id)
        model_drawings.follow_models(user, model.structure)
        element_roles.after_new_model(
            user, model.structure
        )  # The others' layout still speaks of it.


def restore_model(user: User, model: IfcModel) -> None:
    """The bin keeps only the file, so it is converted and put to use as a new upload would be."""
    same = model.structure.ifc_models.filter(checksum=model.checksum)
    if same.exclude(status=ModelStatus.READY, current=False).exists():
        raise Conflict(_("The same file was uploaded again, and is in use."))
    model.revision, model.binned_at, model.binned_by = 1, None, None
    model.save()
    convert_again(user, model)


def queue_conversion(user: User, structure: Structure) -> Job:
    job = Job.objects.create(structure=structure, kind=CONVERSION, created_by=user)
    jobs.enqueue(job)
    return job
