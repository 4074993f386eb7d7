"""Find the file of an export job, for someone who may still see all that it shows."""

from pathlib import Path

from django.utils.translation import gettext as _

from inspections import access, storage
from inspections.errors import Conflict, NotFound
from inspections.models import Export, Job, JobStatus, User


def file_of(user: User, job: Job) -> Path:
    """The job has passed the gate."""
    if not (export := Export.objects.filter(job=job).first()):
        raise NotFound
    if subject := export.subject:
        access.get(user, type(subject), subject.pk)
    if job.status != JobStatus.DONE:
        raise Conflict(_("This job has not made its file."))
    if export.reach and not _still_reaches(user, access.Reach(**export.reach)):
        raise NotFound
    return storage.path_of(key_of_file(job))


def key_of_file(job: Job) -> str:
    """A restore gives ids out again, while other machines may still have the earlier files."""
    return storage.download_key(job.structure_id, f"{job.pk}-{job.created_at:%Y%m%d%H%M%S%f}")


def _still_reaches(user: User, then: access.Reach) -> bool:
    now = access.reach(user)
    return {*then.organisations} <= {*now.organisations} and {*then.structures} <= {*now.structures}
