"""Run a queued check."""

from django.conf import settings
from django.utils.translation import gettext as _

from inspections import storage
from inspections.checks import checking
from inspections.checks.levels import LEVELS
from inspections.models import Job, ModelCheck
from inspections.reports import ifc

from .progress import Progress


def run_check(progress: Progress) -> None:
    wanted = ModelCheck.objects.get(job=progress.job)
    own = (
        [storage.path_of(storage.original_key(wanted.ids_checksum))] if wanted.ids_checksum else []
    )
    if wanted.inspection:
        file = ifc.export(ifc.Wanted(wanted.inspection.structure, [wanted.inspection]))
    else:
        assert wanted.model
        file = storage.path_of(storage.original_key(wanted.model.checksum))
    result = checking.check(
        file,
        LEVELS.get(wanted.level),
        own,
        _,
        limit_bytes=settings.MAX_MODEL_BYTES,
        on_tick=progress.pulse,
    )
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(result=result)
