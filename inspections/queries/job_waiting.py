"""Say what a queued job waits for, and nothing of work that the reader may not see."""

from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.models import Job, JobStatus, User, WaitReason

from .job_lanes import ActiveJob, active_jobs, held_back


@dataclass(frozen=True)
class Wait:
    reason: WaitReason
    message: str
    #: The id of the job that is in the way, if the reader may see it.
    job: int | None = None


def waiting_for(user: User, job: Job) -> Wait | None:
    """Return None for a job that is not queued."""
    if job.status != JobStatus.QUEUED:
        return None
    if _no_worker_runs(job):
        text = _("Waiting for a worker. None seems to be running: tell whoever runs this site.")
        return Wait(WaitReason.WORKER, text)
    jobs = active_jobs()
    own = next((active for active in jobs if active.id == job.pk and not active.running), None)
    if own is None:  # It was taken just now.
        return _starting()
    if earlier := held_back(jobs).get(own.id):
        return _behind(user, WaitReason.EARLIER_JOB, [earlier])
    running = [active for active in jobs if active.running and active.lane is own.lane]
    colleagues = [active for active in running if active.organisation == own.organisation]
    if len(colleagues) >= own.lane.share:
        return _behind(user, WaitReason.FREE_PLACE, colleagues)
    if len(running) >= own.lane.places:
        return _behind(user, WaitReason.FREE_PLACE, [])
    return _starting()


def _no_worker_runs(job: Job) -> bool:
    """Tell it from the silence of all jobs, while this one has waited."""
    lately = timezone.now() - timedelta(seconds=settings.JOB_SILENCE_SECONDS / 2)
    alive = Job.objects.filter(alive_at__gt=lately)
    # The first question has an index, and mostly settles it.
    return job.created_at < lately and not (
        alive.filter(status=JobStatus.RUNNING).exists() or alive.exists()
    )


def _starting() -> Wait:
    return Wait(WaitReason.START, _("About to start."))


def _behind(user: User, reason: WaitReason, ahead: list[ActiveJob]) -> Wait:
    """Name the one that is furthest along, among those that the reader may see."""
    labels = {active.id: active.kind.label for active in ahead}
    shown = access.visible(user, Job).filter(pk__in=labels).order_by("-progress", "pk").first()
    if shown is None:
        return Wait(reason, _("Waiting for its turn, as the server is busy with other work."))
    work = f"{labels[shown.pk]}, {shown.structure}" if shown.structure else labels[shown.pk]
    if shown.progress:
        text = _("Waiting for other work to end: %(work)s (%(percent)d%% done).")
    else:
        text = _("Waiting for other work to end: %(work)s.")
    return Wait(reason, text % {"work": work, "percent": 100 * shown.progress}, shown.pk)
