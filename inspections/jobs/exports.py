"""Make a large report or export, and keep it for its download."""

import shutil
from dataclasses import asdict

from django.urls import reverse

from inspections import access, storage
from inspections.errors import NotFound
from inspections.models import Export, Job
from inspections.queries.exports import key_of_file
from inspections.reports import downloads

from .progress import Progress


def run_export(progress: Progress) -> None:
    def advance(fraction: float) -> None:
        progress.fraction = max(progress.fraction, 0.99 * fraction)
        progress.pulse()

    job = progress.job
    if not (export := Export.objects.filter(job=job).first()):
        raise NotFound  # Its subject was emptied from the bin.
    reach = None if job.structure_id else asdict(access.reach(job.created_by))
    file = downloads.asked_by(export).make(advance)
    # What is kept stays on this machine, and the download may be asked of another.
    with storage.scratch_folder() as folder:
        size = shutil.copyfile(file.path, folder / "copy").stat().st_size
        storage.keep(folder / "copy", key_of_file(job), replace=True)
    result = {"name": file.name, "size": size, "url": reverse("api:job-file", args=[job.pk])}
    with progress.finishing():
        Export.objects.filter(pk=export.pk).update(reach=reach)
        Job.objects.filter(pk=job.pk).update(result=result)
