import logging
from collections.abc import Callable
from datetime import timedelta

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _
from django_tasks import task

from inspections.actions import checks, ifc_models, imports, jobs
from inspections.child import ChildCrashed
from inspections.errors import Refusal
from inspections.messages import BadInput
from inspections.models import Job, JobStatus

from .checking import run_check
from .conversion import convert_model
from .importing import run_import
from .progress import Progress, Stopped

log = logging.getLogger(__name__)

KINDS: dict[str, Callable[[Progress], None]] = {
    ifc_models.CONVERSION: convert_model,
    checks.CHECK: run_check,
    imports.IMPORT: run_import,
}
MAX_ATTEMPTS = 3
#: Longer than a writer waits for the database, so that a busy worker is not taken for dead.
SILENCE = timedelta(seconds=40)


@task()
def run_job(job_id: int) -> None:
    waiting = Job.objects.filter(pk=job_id, status=JobStatus.QUEUED)
    if not waiting.update(
        status=JobStatus.RUNNING, attempts=F("attempts") + 1, alive_at=timezone.now()
    ):
        return
    job = Job.objects.get(pk=job_id)
    try:
        KINDS[job.kind](Progress(job))
    except Stopped:
        return
    except BadInput as error:
        if isinstance(error, ChildCrashed):
            log.warning("Job %d: %s\n%s", job.pk, error, error.log)
        jobs.end_without_result(job, JobStatus.FAILED, error.message.text(_))
    except Refusal as error:
        jobs.end_without_result(job, JobStatus.FAILED, str(error))
    except Exception:
        log.exception("Job %d failed.", job.pk)
        jobs.end_without_result(
            job, JobStatus.FAILED, _("The server met an error. Its log has the details.")
        )


def recover_abandoned() -> None:
    """Queue again the jobs whose worker died."""
    abandoned = Job.objects.filter(status=JobStatus.RUNNING, alive_at__lt=timezone.now() - SILENCE)
    for job in abandoned:
        with transaction.atomic():
            if job.attempts >= MAX_ATTEMPTS:
                jobs.end_without_result(
                    job, JobStatus.FAILED, _("The work was interrupted three times.")
                )
            elif abandoned.filter(pk=job.pk).update(status=JobStatus.QUEUED, progress=0):
                jobs.enqueue(job)
