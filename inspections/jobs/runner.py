import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_tasks import task

from inspections.actions.analysis import analyses, zones
from inspections.actions.core import exports, jobs
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.model_drawings import MODEL_VIEWS
from inspections.actions.drawings.uploads import PREPARATION
from inspections.actions.imports import history_imports, imports
from inspections.actions.scans import scans
from inspections.actions.stock import inventory
from inspections.actions.structures import element_roles, ifc_models, model_checks
from inspections.actions.trash import emptying
from inspections.child_process import ChildCrashed
from inspections.errors import Unavailable, as_refusal
from inspections.messages import BadInput
from inspections.models import Job, JobStatus

from .progress import Progress, Stopped

log = logging.getLogger(__name__)


def _function(name: str) -> Callable[[Progress], None]:
    """Import it only when its job runs, so that no process holds the libraries of all kinds."""
    return lambda progress: import_string(f"{__package__}.{name}")(progress)


#: `queries.job_lanes.KINDS` has their lanes.
KINDS: dict[str, Callable[[Progress], None]] = {
    ifc_models.CONVERSION: _function("conversion.convert_model"),
    model_checks.CHECK: _function("model_checks.run_check"),
    MODEL_VIEWS: _function("model_views.draw_views"),
    PREPARATION: _function("drawings.prepare_drawings"),
    exports.EXPORT: _function("exports.run_export"),
    imports.IMPORT: _function("imports.run_import"),
    history_imports.IMPORT: _function("history.run_history"),
    history_imports.UNDOING: _function("history.run_undoing"),
    analyses.ANALYSIS: _function("analyses.run_analysis"),
    zones.PROPOSAL: _function("analyses.run_proposal"),
    element_roles.SEARCH: _function("element_roles.find_roles"),
    inventory.IMPORT: _function("inventory.run_inventory"),
    inventory.UNDOING: _function("inventory.run_undoing"),
    emptying.EMPTYING: _function("erasure.run_emptying"),
    scans.COMPARISON: _function("scans.run_comparison"),
    scans.SECTIONS: _function("scans.run_sections"),
    scans.REVISION: _function("scans.run_revision"),
}
MAX_ATTEMPTS = 3
#: In a worker, this wakes the dispatcher.
_wake_dispatcher: ContextVar[Callable[[], None] | None] = ContextVar("wake", default=None)


@contextmanager
def left_to(wake: Callable[[], None]) -> Iterator[None]:
    """Within this, `run_job` only calls `wake`, and so keeps no mail waiting."""
    token = _wake_dispatcher.set(wake)
    try:
        yield
    finally:
        _wake_dispatcher.reset(token)


@task()
def run_job(job_id: int) -> None:
    """Run a job here and now, unless a worker's dispatcher will run it in its turn."""
    if wake := _wake_dispatcher.get():
        wake()
    elif (job := Job.objects.filter(pk=job_id).first()) and claim(job_id, job.attempts):
        run_claimed(job_id, job.attempts + 1)


def claim(job_id: int, attempts: int) -> bool:
    """Begin the next attempt at a queued job. Of several workers, only one succeeds."""
    waiting = Job.objects.filter(pk=job_id, status=JobStatus.QUEUED, attempts=attempts)
    now = timezone.now()
    return bool(waiting.update(status=JobStatus.RUNNING, attempts=attempts + 1, alive_at=now))


def run_claimed(job_id: int, attempt: int) -> None:
    if job := Job.objects.filter(pk=job_id, status=JobStatus.RUNNING, attempts=attempt).first():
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
    """Queue again the jobs whose worker died."""
    silent_since = timezone.now() - timedelta(seconds=settings.JOB_SILENCE_SECONDS)
    queue_again(Job.objects.filter(alive_at__lt=silent_since))


def queue_again(interrupted: QuerySet[Job]) -> None:
    """Give those that count as running another attempt, or fail them after their last."""
    running = interrupted.filter(status=JobStatus.RUNNING)
    for job in running:
        with transaction.atomic():
            lock_structure(job.structure_id)
            # Waiting for the lock, we may have waited for its own last transaction.
            still = running.filter(pk=job.pk)
            if job.attempts >= MAX_ATTEMPTS and still.exists():
                with translation.override(job.language):
                    cause = _("The work was interrupted three times.")
                jobs.end_without_result(job, JobStatus.FAILED, cause)
            elif still.update(status=JobStatus.QUEUED, progress=0, alive_at=timezone.now()):
                jobs.enqueue(job)
