"""Have proposed zones follow the model. `actions.analysis.zone_proposals` takes the result."""

from inspections import languages
from inspections.models import InspectionStatus, Job, JobStatus, ZoneProposal

from . import jobs
from .changes import Change

PROPOSAL = "zones"


def queue_following(change: Change) -> None:
    """Queue a new proposal for a draft that has proposed zones.

    A submitted inspection stays as it was handed in, and shows its zones as outdated.
    """
    inspection = change.inspection
    proposed = inspection.zones.filter(removed=False, proposal__isnull=False)
    proposal = proposed.values_list("proposal", flat=True).first()
    if not proposal or inspection.status != InspectionStatus.DRAFT:
        return
    waiting = ZoneProposal.objects.filter(inspection=inspection, job__status=JobStatus.QUEUED)
    if waiting.filter(following=True).exists():
        return
    job = Job.objects.create(
        structure=inspection.structure,
        kind=PROPOSAL,
        created_by=change.user,
        # The names stay in their language, whoever brings the new model.
        language=proposal.get("language") or languages.current(),
    )
    ZoneProposal.objects.create(job=job, inspection=inspection, following=True)
    jobs.enqueue(job)
