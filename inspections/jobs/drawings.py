"""Make the drawings of an uploaded file. They appear together, or not at all."""

from inspections.actions.drawings import uploads
from inspections.models import DrawingUpload, Job

from .progress import Progress


def prepare_drawings(progress: Progress) -> None:
    job = progress.job
    upload = DrawingUpload.objects.get(job=job)

    def report(fraction: float) -> None:
        progress.fraction = 0.98 * fraction
        progress.pulse()

    pages = uploads.store_pages(upload.checksum, upload.page_count, upload.page, report)
    with progress.finishing():
        outcome = uploads.add_pages(job.created_by, upload, pages)
        result = {
            "drawings": [drawing.pk for drawing in outcome.drawings],
            "added": [drawing.pk for drawing in outcome.added],
        }
        Job.objects.filter(pk=job.pk).update(result=result)
        upload.delete()
