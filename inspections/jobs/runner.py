import logging
from collections.abc import Callable
from datetime import datetime, timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.db.models.functions import Coalesce
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django_tasks import task

from inspections.actions.analysis import analyses, zones
from inspections.actions.core import jobs
from inspections.actions.core.changes import lock_structure
from inspections.actions.imports import imports
from inspections.actions.scans import scans
from inspections.actions.stock import inventory
from inspections.actions.structures import element_roles, ifc_models, model_checks
from inspections.child_process import ChildCrashed
from inspections.errors import Unavailable, as_refusal
from inspections.messages import BadInput
from inspections.models import Job, JobStatus

from . import analyses as analysis_jobs
from . import scans as scan_jobs
from .conversion import convert_model
from .element_roles import find_roles
from .imports import run_import
from .inventory import run_inventory, run_undoing
from .model_checks import run_check
from .progress import Progress, Stopped

log = logging.getLogger(__name__)

KINDS: dict[str, Callable[[Progress], None]] = {
    ifc_models.CONVERSION: convert_model,
    model_checks.CHECK: run_check,
    imports.IMPORT: run_import,
    analyses.ANALYSIS: analysis_jobs.run_analysis,
    zones.PROPOSAL: analysis_jobs.run_proposal,
    element_roles.SEARCH: find_roles,
    inventory.IMPORT: run_inventory,
    inventory.UNDOING: run_undoing,
    scans.COMPARISON: scan_jobs.run_comparison,
    scans.SECTIONS: scan_jobs.run_sections,
    scans.REVISION: scan_jobs.run_revision,
}
MAX_ATTEMPTS = 3
#: The oldest go first, so a long queue is not sent again whole.
_REQUEUED_AT_ONCE = 5


def _silent_since() -> datetime:
    return timezone.now() - timedelta(seconds=settings.JOB_SILENCE_SECONDS)


@task()
def run_job(job_id: int) -> None:
    """It may be queued more than once. Only one worker can claim it."""
    waiting = Job.objects.filter(pk=job_id, status=JobStatus.QUEUED)
    if not waiting.update(
        status=JobStatus.RUNNING, attempts=F("attempts") + 1, alive_at=timezone.now()
    ):
        return
    job = Job.objects.get(pk=job_id)
    with translation.override(job.language):
        _run(job)


def _run(job: Job) -> None:
    progress = Progress(job)
    try:
        with progress.kept_alive():
            KINDS[job.kind](progress)
    except Stopped:
        return
    except BadInput as error:
        if isinstance(error, ChildCrashed):
            log.warning("Job %d: %s\n%s", job.pk, error, error.log)
        _fail(job, error.message.text(_))
    except Exception as error:
        refusal = as_refusal(error)
        if refusal is None:
            log.exception("Job %d failed.", job.pk)
        elif refusal.status == Unavailable.status and job.attempts < MAX_ATTEMPTS:
            log.error("Job %d is left for another attempt: %r", job.pk, error)
            return
        _fail(job, str(refusal or _("The server met an error. Its log has the details.")))


def _fail(job: Job, cause: str) -> None:
    """Unless another worker has taken it over."""
    if Job.objects.filter(pk=job.pk, attempts=job.attempts).exists():
        jobs.end_without_result(job, JobStatus.FAILED, cause)


def recover_abandoned() -> None:
    """Queue again the jobs whose worker died, and those that the queue may have lost."""
    abandoned = Job.objects.filter(status=JobStatus.RUNNING, alive_at__lt=_silent_since())
    for job in abandoned:
        with transaction.atomic():
            lock_structure(job.structure_id)
            # Waiting for the lock, we may have waited for its own last transaction.
            still = abandoned.filter(pk=job.pk)
            if job.attempts >= MAX_ATTEMPTS and still.exists():
                with translation.override(job.language):
                    cause = _("The work was interrupted three times.")
                jobs.end_without_result(job, JobStatus.FAILED, cause)
            elif still.update(status=JobStatus.QUEUED, progress=0, alive_at=timezone.now()):
                jobs.enqueue(job)
    waiting = Job.objects.alias(since=Coalesce("alive_at", "created_at"))
    forgotten = waiting.filter(status=JobStatus.QUEUED, since__lt=_silent_since())
    for job in forgotten[:_REQUEUED_AT_ONCE]:
        if forgotten.filter(pk=job.pk).update(alive_at=timezone.now()):
            jobs.enqueue(job)
