"""An inspection's way from draft to approval."""

import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Conflict, Forbidden, Invalid, Locked, Stale
from inspections.models import Inspection, InspectionStatus, Structure, User

from .changes import Change, beside_record, changing


def start_inspection(user: User, structure: Structure, date: datetime.date) -> Inspection:
    access.require(user, Permission.RECORD, structure)
    _check_date(date)
    with transaction.atomic():
        inspection = Inspection.objects.create(structure=structure, date=date, created_by=user)
        inspection.ifc_models.set(structure.ifc_models.filter(current=True))
        Change(user, inspection, alters_record=True).emit_inspection("inspection.started", None)
    return inspection


def change_date(user: User, inspection: Inspection, date: datetime.date) -> Inspection:
    with changing(user, inspection, Permission.RECORD) as change:
        _check_date(date)
        if date != change.inspection.date:
            before = change.inspection_data()
            change.inspection.date = date
            change.emit_inspection("inspection.updated", before)
    return change.inspection


def discard_empty(user: User, inspection: Inspection) -> None:
    """Delete a draft that was started by mistake, and in which nothing was ever recorded."""
    with changing(user, inspection, Permission.RECORD) as change:
        harmless = ("inspection.started", "inspection.updated", "inspection.models_changed")
        if change.inspection.events.exclude(kind__in=harmless).exists():
            raise Conflict(_("This inspection has a history, so it stays."))
        change.inspection.events.all().delete()
        change.inspection.delete()


def submit(user: User, inspection: Inspection) -> Inspection:
    with beside_record(user, inspection, Permission.RECORD) as change:
        current = _expect(change, InspectionStatus.DRAFT)
        before = change.inspection_data()
        current.status = InspectionStatus.SUBMITTED
        current.submitted_by, current.submitted_at = user, timezone.now()
        current.return_reason = ""
        change.emit_inspection("inspection.submitted", before)
    return current


def approve(user: User, inspection: Inspection, seq: int) -> Inspection:
    """Approve the record as it was at event `seq`, if that is how it still is."""
    with beside_record(user, inspection, Permission.APPROVE) as change:
        current = _expect(change, InspectionStatus.SUBMITTED)
        if current.submitted_by == user:
            raise Forbidden(_("You submitted this inspection, so another owner must approve it."))
        if not current.record_seq <= seq <= current.seq:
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
        change.emit_inspection("inspection.approved", before)
    return current


def return_to_draft(user: User, inspection: Inspection, reason: str) -> Inspection:
    with beside_record(user, inspection, Permission.APPROVE) as change:
        current = _expect(change, InspectionStatus.SUBMITTED)
        if not reason.strip():
            raise Invalid(_("Say why you return the inspection."), field="reason")
        before = change.inspection_data()
        current.status = InspectionStatus.DRAFT
        current.submitted_by = current.submitted_at = None
        current.return_reason = reason
        change.emit_inspection("inspection.returned", before)
    return current


def _expect(change: Change, status: InspectionStatus) -> Inspection:
    actual = change.inspection.status
    if actual == status:
        return change.inspection
    if actual == InspectionStatus.DRAFT:
        raise Conflict(_("This inspection has not been submitted."))
    if actual == InspectionStatus.SUBMITTED:
        raise Conflict(_("This inspection is already submitted."))
    raise Locked(_("This inspection is already approved."))


def _check_date(date: datetime.date) -> None:
    latest = timezone.localdate().year + 10
    if not 1800 <= date.year <= latest:
        raise Invalid(
            _("The year must be between 1800 and %(year)d.") % {"year": latest}, field="date"
        )
