"""Queue the making of a large report or export. Whoever may see its subject may have it."""

from typing import Any

from django.db import transaction

from inspections.models import Export, IfcModel, Inspection, Job, JobStatus, Review, Structure, User

from . import jobs

EXPORT = "export"
Subject = Structure | Inspection | Review | IfcModel | None


@transaction.atomic
def start_export(user: User, kind: str, subject: Subject, options: dict[str, Any]) -> Job:
    """The subject has passed the gate. Asking again while the job still waits gives that job."""
    holders = {"inspection": Inspection, "review": Review, "model": IfcModel}
    held = {
        name: subject if isinstance(subject, table) else None for name, table in holders.items()
    }
    structure = _structure_of(subject)
    waiting = Export.objects.filter(
        job__created_by=user, job__structure=structure, job__status=JobStatus.QUEUED, kind=kind
    )
    for export in waiting.filter(**held):
        if export.options == options:
            return export.job
    job = Job.objects.create(structure=structure, kind=EXPORT, created_by=user)
    Export.objects.create(job=job, kind=kind, options=options, **held)
    jobs.enqueue(job)
    return job


def _structure_of(subject: Subject) -> Structure | None:
    if isinstance(subject, Review):
        return subject.inspection.structure
    return subject.structure if isinstance(subject, Inspection | IfcModel) else subject
