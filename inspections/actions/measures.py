"""Recommend measures."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.models import Inspection, Measure, User
from inspections.ratings.registry import SCHEMES
from inspections.representations.inspections import MeasureSerializer

from .changes import changing, check_revision


def create_measure(user: User, inspection: Inspection, details: dict[str, Any]) -> Measure:
    with changing(user, inspection, Permission.RECORD) as change:
        measure = Measure(inspection=inspection, currency=SCHEMES[inspection.scheme].currency)
        _describe(measure, details)
        change.emit("measure.created", MeasureSerializer(measure).data)
    return measure


def update_measure(user: User, measure: Measure, revision: int, details: dict[str, Any]) -> Measure:
    with changing(user, measure.inspection, Permission.RECORD) as change:
        measure.refresh_from_db()
        if measure.removed:
            raise Conflict(_("This measure was removed. It can be restored from the history."))
        check_revision(measure.revision, revision)
        before = MeasureSerializer(measure).data
        measure.revision += 1
        _describe(measure, details)
        change.emit("measure.updated", MeasureSerializer(measure).data, before)
    return measure


def set_removed(user: User, measure: Measure, *, removed: bool) -> Measure:
    with changing(user, measure.inspection, Permission.RECORD) as change:
        measure.refresh_from_db()
        if measure.removed != removed:
            measure.removed = removed
            measure.save()
            kind = "measure.removed" if removed else "measure.restored"
            change.emit(kind, MeasureSerializer(measure).data)
    return measure


def _describe(measure: Measure, details: dict[str, Any]) -> None:
    findings = set(details.get("findings", []))
    if measure.inspection.observations.filter(finding__in=findings).count() != len(findings):
        raise Invalid(_("One of these findings is not in this inspection."), field="findings")
    for name, value in details.items():
        setattr(measure, name, value)
    measure.findings = sorted(set(measure.findings))
    measure.currency = measure.currency.upper()
    measure.save()
