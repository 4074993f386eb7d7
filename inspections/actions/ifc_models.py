"""Upload IFC models, and put them to use."""

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Conflict
from inspections.ifc import source
from inspections.models import (
    IfcModel,
    Inspection,
    InspectionStatus,
    Job,
    JobStatus,
    ModelStatus,
    Observation,
    Structure,
    User,
)

from . import jobs
from .changes import locked
from .uploads import receiving

CONVERSION = "convert_model"


def upload_model(user: User, structure: Structure, file: File) -> IfcModel:
    """Store a model and queue its conversion. The same file again is the same model."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    with receiving(file, settings.MAX_MODEL_BYTES) as received:
        source.check(received.path)
        received.keep()
    with transaction.atomic():
        model = structure.ifc_models.filter(checksum=received.checksum).first()
        if model is None:
            return IfcModel.objects.create(
                structure=structure,
                file_name=received.name,
                checksum=received.checksum,
                size=received.size,
                uploaded_by=user,
                job=_queue_conversion(user, structure),
            )
        return convert_again(user, model) if model.status == ModelStatus.FAILED else model


def convert_again(user: User, model: IfcModel) -> IfcModel:
    """Retry a conversion that failed, or rebuild the geometry of a model that is in use."""
    access.require(user, Permission.MANAGE_STRUCTURES, model.structure)
    with transaction.atomic():
        model = IfcModel.objects.select_for_update().get(pk=model.pk)
        if model.job.status not in jobs.ACTIVE:
            model.job = _queue_conversion(user, model.structure)
            if model.status == ModelStatus.FAILED:
                model.status = ModelStatus.CONVERTING
            model.save()
    return model


def remove_model(user: User, model: IfcModel) -> None:
    """Remove a model that no record rests on."""
    access.require(user, Permission.MANAGE_STRUCTURES, model.structure)
    with transaction.atomic():
        if model.inspections.exclude(status=InspectionStatus.DRAFT).exists():
            raise Conflict(_("A submitted or approved inspection uses this model, so it stays."))
        if Observation.objects.filter(element__in_models__model=model, removed=False).exists():
            raise Conflict(_("Findings are placed on this model, so it stays."))
        for inspection in model.inspections.all():
            _set_in_use(user, inspection, model, in_use=False)
        jobs.end_without_result(model.job, JobStatus.CANCELLED, _("The model was removed."))
        structure_id = model.structure_id
        model.delete()
        jobs.drop_unused_elements(structure_id)


def put_in_use(model: IfcModel) -> None:
    """Add a converted model to the structure's drafts."""
    drafts = model.structure.inspections.filter(status=InspectionStatus.DRAFT)
    for inspection in drafts.exclude(ifc_models=model):
        _set_in_use(model.uploaded_by, inspection, model, in_use=True)


def _set_in_use(user: User, inspection: Inspection, model: IfcModel, *, in_use: bool) -> None:
    with locked(user, inspection, alters_record=True) as change:
        before = change.inspection_data()
        if in_use:
            change.inspection.ifc_models.add(model)
        else:
            change.inspection.ifc_models.remove(model)
        change.emit_inspection("inspection.models_changed", before)


def _queue_conversion(user: User, structure: Structure) -> Job:
    job = Job.objects.create(structure=structure, kind=CONVERSION, created_by=user)
    jobs.enqueue(job)
    return job
