"""Take an inspection from draft to approval, and back for a correction."""

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.carry_forward import carry_forward
from inspections.actions.core.changes import Change, beside_record
from inspections.actions.core.notifications import tell
from inspections.actions.stock import conditions, work_sync
from inspections.actions.structures import element_matches
from inspections.errors import Conflict, Forbidden, Invalid, Locked, Stale
from inspections.messages import gettext_noop
from inspections.models import Cause, Inspection, InspectionStatus, User
from inspections.queries.damage_geometry import damage_of
from inspections.queries.seals import history_of

from . import closing
from .seals import seal


def submit(user: User, inspection: Inspection) -> Inspection:
    with beside_record(user, inspection, Permission.RECORD) as change:
        current = _require_status(change, InspectionStatus.DRAFT)
        before = change.inspection_data()
        current.status = InspectionStatus.SUBMITTED
        current.submitted_by, current.submitted_at = user, timezone.now()
        current.return_reason = ""
        change.emit_inspection("inspection.submitted", before)
        owners = access.people_who_may(Permission.APPROVE, current.structure)
        tell(change, owners, gettext_noop("The inspection waits for your approval"))
    return current


def approve(user: User, inspection: Inspection, seq: int) -> Inspection:
    """Approve the record as it was at event `seq`, if that is how it still is."""
    access.require(user, Permission.APPROVE, inspection.structure)
    # The seal has these totals. Once they are cached, it need not cut while it holds the lock.
    damage_of(inspection)
    history = history_of(inspection)
    with beside_record(user, inspection, Permission.APPROVE) as change:
        current = _require_status(change, InspectionStatus.SUBMITTED)
        if current.submitted_by == user:
            raise Forbidden(_("You submitted this inspection, so another owner must approve it."))
        saw_present_record = current.record_seq <= seq <= current.seq
        if not saw_present_record:
            raise Stale(_("The inspection changed after you looked at it. Check it again first."))
        if current.rating is None:
            raise Conflict(_("There is no rating to approve. An engineer must rate the structure."))
        if current.rating_outdated:
            raise Conflict(
                _(
                    "A rating no longer agrees with the ratings below it, which changed later. "
                    "An engineer must confirm or correct it."
                )
            )
        before = change.inspection_data()
        current.status = InspectionStatus.APPROVED
        current.approved_by, current.approved_at = user, timezone.now()
        current.checksum = seal(current, history).checksum
        conditions.note_approval(current)
        change.emit_inspection("inspection.approved", before)
        work_sync.note_approval(user, current)
        closing.follow_approval(user, current)
        tell(
            change,
            [current.submitted_by, current.created_by],
            gettext_noop("The inspection is approved"),
        )
    return current


def return_to_draft(user: User, inspection: Inspection, reason: str) -> Inspection:
    with beside_record(user, inspection, Permission.APPROVE) as change:
        current = _require_status(change, InspectionStatus.SUBMITTED)
        if not reason.strip():
            raise Invalid(_("Say why you return the inspection."), field="reason")
        before = change.inspection_data()
        current.status = InspectionStatus.DRAFT
        authors = [current.submitted_by, current.created_by]
        tell(change, authors, gettext_noop("The inspection is returned"), reason)
        current.submitted_by = current.submitted_at = None
        current.return_reason = reason
        change.emit_inspection("inspection.returned", before)
    return current


def open_correction(user: User, inspection: Inspection, reason: str) -> Inspection:
    """Begin the next revision of an approved inspection. The sealed one stays as it is."""
    with beside_record(user, inspection, Permission.CORRECT) as change:
        current = change.inspection
        if current.status == InspectionStatus.CLOSED:
            raise Conflict(_("This inspection is a closed record. Reopen it to change it."))
        if current.status != InspectionStatus.APPROVED:
            raise Conflict(_("This inspection is not approved, so it can simply be changed."))
        before = change.inspection_data()
        owners = access.people_who_may(Permission.APPROVE, current.structure)
        tell(
            change, [*owners, current.submitted_by], gettext_noop("A correction has begun"), reason
        )
        current.status, current.checksum = InspectionStatus.DRAFT, ""
        current.submitted_by = current.submitted_at = None
        current.approved_by = current.approved_at = None
        current.revision, current.correction_reason = current.revision + 1, reason
        change.alters_record = True
        change.emit_inspection("inspection.reopened", before)
        # It catches up with the inspections before it, and the later ones then with it.
        change.has_side_effects(Cause.EARLIER)
        element_matches.catch_up(change)
        carry_forward(change)
        change.carry_on()
    return Inspection.objects.get(pk=current.pk)


def _require_status(change: Change, status: InspectionStatus) -> Inspection:
    actual = change.inspection.status
    if actual == status:
        return change.inspection
    if actual == InspectionStatus.DRAFT:
        raise Conflict(_("This inspection has not been submitted."))
    if actual == InspectionStatus.SUBMITTED:
        raise Conflict(_("This inspection is already submitted."))
    if actual == InspectionStatus.CLOSED:
        raise Locked(_("This inspection is a closed record, which needs no approval."))
    raise Locked(_("This inspection is already approved."))
