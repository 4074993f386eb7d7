"""Decide on the places where a scan shows material to be missing."""

import math
from typing import Any

from django.core.files import File
from django.db.models import Max
from django.utils.translation import gettext as _

from inspections import storage
from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, check_editable, locked
from inspections.actions.core.observations import Details
from inspections.actions.record import findings, shapes
from inspections.damage.shapes import MAX_SHAPES
from inspections.errors import Conflict, Invalid
from inspections.models import (
    SEEN,
    Candidate,
    CandidateStatus,
    Finding,
    Inspection,
    Observation,
    Scan,
    User,
)
from inspections.serializers.scans import CandidateSerializer

Json = dict[str, Any]

#: KUBA's spalling.
DEFAULT_TYPE = "1303"


def _data(rows: list[Candidate]) -> list[Json]:
    return list(CandidateSerializer(rows, many=True).data)


def replace_candidates(change: Change, scan: Scan, hollows: list[Json]) -> None:
    """What was accepted stays, and what was rejected is rejected again where it is found again."""
    before = list(scan.candidates.all())
    accepted = [one for one in before if one.status == CandidateStatus.ACCEPTED]
    gone = [one for one in before if one not in accepted]
    change.emit_many("candidates.removed", _data(gone))
    scan.candidates.exclude(status=CandidateStatus.ACCEPTED).delete()
    last = scan.candidates.aggregate(last=Max("number"))["last"] or 0
    names = (
        dict(change.inspection.structure.elements.values_list("global_id", "name"))
        if hollows
        else {}
    )
    earlier = list(scan.earlier.candidates.all()) if scan.earlier else []
    made: list[Candidate] = []
    for hollow in hollows:
        new = Candidate(scan=scan, **{k: v for k, v in hollow.items() if k != "seen_before"})
        same = [
            one for one in before if _overlaps(new, one) and math.dist(new.centre, one.centre) < 0.1
        ]
        if any(one in accepted for one in same):
            continue
        new.number, new.element_name = last + len(made) + 1, names.get(new.element, "")
        new.status = same[0].status if same else CandidateStatus.OPEN
        if hollow["seen_before"]:
            new.earlier_volume_m3 = sum(one.volume_m3 for one in earlier if _overlaps(new, one))
        made.append(new)
    change.emit_many("candidates.found", _data(Candidate.objects.bulk_create(made)))


def _overlaps(new: Candidate, other: Candidate) -> bool:
    """Whether the other's centre lies in it."""
    inside = (new.bounds[n] - 0.02 <= other.centre[n] <= new.bounds[n + 3] + 0.02 for n in range(3))
    return new.element == other.element and all(inside)


def _chosen(inspection: Inspection, ids: list[int]) -> list[Candidate]:
    own = Candidate.objects.filter(scan__inspection=inspection, scan__removed=False)
    found = list(own.filter(pk__in=ids).select_related("scan").order_by("-volume_m3"))
    if not found or len(found) != len(set(ids)):
        raise Invalid(_("One of these candidates is not in this inspection."), field="candidates")
    return found


def _undecided(inspection: Inspection, ids: list[int]) -> list[Candidate]:
    found = _chosen(inspection, ids)
    present = inspection.observations.filter(removed=False)
    if present.filter(finding__in=[one.finding_id for one in found if one.finding_id]).exists():
        raise Conflict(_("A candidate is already a finding. Remove that finding first."))
    return found


def set_status(user: User, inspection: Inspection, ids: list[int], status: str) -> list[Candidate]:
    """Reject candidates, or open them again."""
    with locked(user, inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        return _decide(change, _undecided(inspection, ids), status, None)


def _decide(
    change: Change, rows: list[Candidate], status: str, finding: Finding | None
) -> list[Candidate]:
    for row in rows:
        row.status, row.finding = status, finding
    Candidate.objects.bulk_update(rows, ["status", "finding"])
    touched = change.touched
    change.emit_many("candidates.decided", _data(rows))
    change.touched = touched
    return rows


def accept(
    user: User, inspection: Inspection, ids: list[int], finding: Finding | None, details: Details
) -> Observation:
    """Make one finding of them all, or a new observation of `finding`."""
    check_editable(user, inspection, Permission.RECORD)
    rows = _undecided(inspection, ids)
    known = (
        inspection.observations.filter(finding=finding, removed=False).first() if finding else None
    )
    # Shapes that are only carried forward give way to what the scan shows now.
    kept = known.shapes if known and not known.drawn_on else []
    if len(kept) + len(rows) > MAX_SHAPES:
        raise Invalid(_("A finding may have %(count)d shapes.") % {"count": MAX_SHAPES})
    drawing = shapes.work_out(inspection, [*kept, *(_shape(user, inspection, row) for row in rows)])
    with changing(user, inspection, Permission.RECORD) as change:
        rows = _undecided(inspection, ids)
        if finding is None:
            seen = findings.record_finding(user, inspection, {"type": DEFAULT_TYPE, **details})
        elif known and known.outcome in SEEN:
            seen = known
        else:
            seen = findings.observe_again(user, finding, inspection, details)
        change.inspection.refresh_from_db()
        seen = shapes.store_drawing(change, seen, seen.revision, drawing)
        _decide(change, rows, CandidateStatus.ACCEPTED, seen.finding)
    return seen


def _shape(user: User, inspection: Inspection, row: Candidate) -> Json:
    name = f"{row.scan.file_name.rpartition('.')[0][:200] or 'scan'} {row.number}.obj"
    with storage.path_of(storage.original_key(row.cutter)).open("rb") as file:
        mesh = shapes.upload_mesh(user, inspection.structure, File(file, name))
    placed = {"element": row.element, "points": [], "normals": [], "unit_m": 1.0, "turn_deg": 0.0}
    return {"kind": "mesh", "mesh": mesh.pk, **placed}
