"""Queue and cancel long work. `inspections.jobs` carries it out."""

import logging

from django.conf import settings
from django.db import transaction
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Conflict
from inspections.models import (
    Chunk,
    Element,
    IfcModel,
    InventoryImport,
    Job,
    JobStatus,
    ModelElement,
    ModelStatus,
    User,
)

from .changes import lock_structure

log = logging.getLogger(__name__)

ACTIVE = (JobStatus.QUEUED, JobStatus.RUNNING)


def enqueue(job: Job) -> None:
    send("inspections.jobs.runner.run_job", job.pk)


def send(task: str, *arguments: object) -> None:
    """Queue a task if the caller's transaction commits.

    It goes by name, as a worker will find it: jobs call actions, so actions do not import jobs.
    """

    def to_redis() -> None:
        from redis import RedisError

        try:
            import_string(task).enqueue(*arguments)
        except RedisError as error:
            # The jobs table is what counts. Workers look there by themselves.
            log.error("%s could not be queued: %s", task, error)

    if settings.REDIS_URL:
        transaction.on_commit(to_redis)
    else:
        import_string(task).enqueue(*arguments)


def cancel_job(user: User, job: Job) -> Job:
    if job.created_by != user:
        scope = (
            job.structure or job.organisation or InventoryImport.objects.get(job=job).organisation
        )
        access.require(user, Permission.MANAGE_STRUCTURES, scope)
    if not end_without_result(
        job, JobStatus.CANCELLED, _("Cancelled by %(name)s.") % {"name": user}
    ):
        raise Conflict(_("This job has already ended."))
    job.refresh_from_db()
    return job


def end_without_result(job: Job, status: JobStatus, error: str) -> bool:
    """End a job that is still active, and drop its partial results."""
    with transaction.atomic():
        lock_structure(job.structure_id)
        if not Job.objects.filter(pk=job.pk, status__in=ACTIVE).update(status=status, error=error):
            return False
        unfinished = IfcModel.objects.filter(job=job, status=ModelStatus.CONVERTING)
        Chunk.objects.filter(model__in=unfinished).delete()
        ModelElement.objects.filter(model__in=unfinished).delete()
        unfinished.update(status=ModelStatus.FAILED)
        if job.structure_id:
            drop_unused_elements(job.structure_id)
    return True


def drop_unused_elements(structure_id: int) -> None:
    unused = Element.objects.filter(
        in_models=None, observations=None, ratings=None, segments=None, documents=None
    )
    unlisted = unused.filter(listing=None, listed_as=None, coverage=None)
    unlisted.filter(structure=structure_id).delete()
