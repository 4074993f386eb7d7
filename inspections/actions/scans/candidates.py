"""Decide on the places where a scan shows material to be missing."""

from typing import Any

from django.core.files import File
from django.utils.translation import gettext as _

from inspections import storage
from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, check_editable, locked
from inspections.actions.core.observations import Details
from inspections.actions.core.stale_edits import stale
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
from inspections.queries import versions
from inspections.scans.recognition import Place, same_hollows, to_model, to_scan
from inspections.serializers.scans import CandidateSerializer

from . import acceptance
from .acceptance import Acceptance

Json = dict[str, Any]

#: KUBA's spalling.
DEFAULT_TYPE = "1303"


def _data(rows: list[Candidate]) -> list[Json]:
    return list(CandidateSerializer(rows, many=True).data)


def replace_candidates(change: Change, scan: Scan, hollows: list[Json]) -> None:
    """Take in what a comparison has found. A known hollow keeps its candidate and the decision.

    A candidate that is not found again is dropped only if nobody has ever decided on it.
    """
    assert scan.result
    transform, before = scan.result["transform"], list(scan.candidates.all())
    places = [Place(hollow["centre"], hollow["bounds"]) for hollow in hollows]
    matches = same_hollows([_place_now(row, transform) for row in before], places)
    elements = change.inspection.structure.elements
    names = dict(elements.values_list("global_id", "name")) if hollows else {}
    earlier = list(scan.earlier.candidates.filter(missed=False)) if scan.earlier else []
    last_number = max((row.number for row in before), default=0)
    for row in before:
        row.missed = True
    added: list[Candidate] = []
    for index, hollow in enumerate(hollows):
        if index in matches:
            row = before[matches[index]]
        else:
            row = Candidate(scan=scan, number=last_number + len(added) + 1)
            added.append(row)
        row.missed, row.in_scan = False, to_scan(transform, hollow["centre"])
        # An accepted one goes on saying what went into its finding.
        if row.status != CandidateStatus.ACCEPTED:
            _measure(row, hollow, earlier)
            row.element_name = names.get(row.element, "")
    dropped = [row for row in before if row.missed and not _was_decided(row)]
    kept = [row for row in before if row not in dropped]
    change.emit_many("candidates.removed", _data(dropped))
    scan.candidates.filter(pk__in=[row.pk for row in dropped]).delete()
    for row in kept:
        row.save()
    change.emit_many("candidates.updated", _data(kept))
    change.emit_many("candidates.found", _data(Candidate.objects.bulk_create(added)))


def _place_now(row: Candidate, transform: list[list[float]]) -> Place:
    """Work out where the candidate lies with the scan aligned so."""
    place = Place(row.centre, row.bounds)
    return place.moved_to(to_model(transform, row.in_scan)) if row.in_scan else place


def _was_decided(row: Candidate) -> bool:
    return row.status != CandidateStatus.OPEN or row.former_finding_id is not None


def _measure(row: Candidate, hollow: Json, earlier: list[Candidate]) -> None:
    """Give the candidate the hollow's figures, and the volume that the earlier scan had there."""
    for name, value in hollow.items():
        if name != "seen_before":
            setattr(row, name, value)
    place = Place(row.centre, row.bounds)
    within = [old for old in earlier if old.element == row.element and place.holds(old.centre)]
    row.earlier_volume_m3 = sum(old.volume_m3 for old in within) if hollow["seen_before"] else None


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
    change: Change,
    rows: list[Candidate],
    status: str,
    finding: Finding | None,
    accepted: Acceptance | None = None,
) -> list[Candidate]:
    """A candidate that still names a finding here is one whose finding was removed."""
    for row in rows:
        row.former_finding_id = row.finding_id or row.former_finding_id
        row.status, row.finding, row.acceptance = status, finding, accepted
    Candidate.objects.bulk_update(rows, ["status", "finding", "former_finding", "acceptance"])
    change.emit_many("candidates.decided", _data(rows))
    return rows


def accept(
    user: User,
    inspection: Inspection,
    ids: list[int],
    finding: Finding | None,
    details: Details,
    *,
    add: bool = False,
    revision: int | None = None,
) -> Observation:
    """Make one finding of them all, or a new observation of `finding`.

    They replace that finding's shapes, or join them with `add`. `revision` is the one of the
    finding that the user saw, so that no shapes are replaced unseen.
    """
    check_editable(user, inspection, Permission.RECORD)
    rows = _undecided(inspection, ids)
    present = inspection.observations.filter(finding=finding, removed=False)
    drawn = present.values_list("shapes", flat=True).first() or []
    kept = drawn if add else []
    if len(kept) + len(rows) > MAX_SHAPES:
        raise Invalid(_("A finding may have %(count)d shapes.") % {"count": MAX_SHAPES})
    drawing = shapes.work_out(inspection, [*kept, *(_shape(user, inspection, row) for row in rows)])
    with changing(user, inspection, Permission.RECORD) as change:
        rows, known = _undecided(inspection, ids), present.first()
        if known:
            _check_shapes_seen(known, drawn, None if add else revision)
        before = acceptance.state_of(known) if known else None
        if finding is None:
            seen = findings.record_finding(user, inspection, {"type": DEFAULT_TYPE, **details})
        elif known and known.outcome in SEEN:
            seen = known
        else:
            seen = findings.observe_again(user, finding, inspection, details)
        change.inspection.refresh_from_db()
        seen = shapes.store_drawing(change, seen, seen.revision, drawing)
        accepted = Acceptance(
            candidates=[row.pk for row in rows], before=before, after=acceptance.state_of(seen)
        )
        _decide(change, rows, CandidateStatus.ACCEPTED, seen.finding, accepted)
    return seen


def _check_shapes_seen(known: Observation, drawn: list[Json], revision: int | None) -> None:
    """Refuse if its shapes are no longer those that were read, or that this revision had."""
    if known.shapes != drawn:
        raise stale()
    if revision is not None and revision != known.revision:
        then = versions.at_revisions(known.inspection, "finding", {known.finding_id: revision})
        if then.get(known.finding_id, {}).get("shapes") != drawn:
            raise stale()


def take_back(user: User, inspection: Inspection, ids: list[int]) -> None:
    """Undo the acceptance of these candidates, and of those that were accepted with them."""
    with changing(user, inspection, Permission.RECORD) as change:
        chosen = _chosen(inspection, ids)
        accepted: Acceptance | None = chosen[0].acceptance
        present = inspection.observations.filter(finding=chosen[0].finding_id, removed=False)
        observation = present.first()
        if not accepted or not observation or any(row.acceptance != accepted for row in chosen):
            raise Conflict(_("There is no acceptance of these candidates to take back."))
        acceptance.undo(change, observation, accepted)
        together = Candidate.objects.filter(pk__in=accepted["candidates"])
        rows = list(together.filter(finding=observation.finding_id))
        if accepted["before"]:
            for row in rows:
                row.finding = None  # It stays, but is no longer theirs.
        _decide(change, rows, CandidateStatus.OPEN, None)


def _shape(user: User, inspection: Inspection, row: Candidate) -> Json:
    name = f"{row.scan.file_name.rpartition('.')[0][:200] or 'scan'} {row.number}.obj"
    with storage.path_of(storage.original_key(row.cutter)).open("rb") as file:
        mesh = shapes.upload_mesh(user, inspection.structure, File(file, name))
    placed = {"element": row.element, "points": [], "normals": [], "unit_m": 1.0, "turn_deg": 0.0}
    return {"kind": "mesh", "mesh": mesh.pk, **placed}
