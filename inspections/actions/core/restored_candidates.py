"""Keep a scan's candidate from waiting for a decision while its finding exists."""

from typing import TYPE_CHECKING

from inspections.models import Candidate, CandidateStatus
from inspections.serializers.scans import CandidateSerializer

if TYPE_CHECKING:
    from .changes import Change


def accept_restored(change: "Change") -> None:
    """Accept again each candidate whose removed finding is back, by whichever way it came."""
    inspection = change.inspection
    present = inspection.observations.filter(removed=False).values("finding")
    own = Candidate.objects.filter(scan__inspection=inspection, former_finding__in=present)
    rows = list(own.exclude(finding__in=present).select_related("scan"))
    for row in rows:
        row.status, row.acceptance = CandidateStatus.ACCEPTED, None
        row.finding_id, row.former_finding_id = row.former_finding_id, None
        row.save()
    shown = [row for row in rows if not row.scan.removed]
    change.emit_many("candidates.decided", list(CandidateSerializer(shown, many=True).data))
