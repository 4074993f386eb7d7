"""Recommend measures."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import changing
from inspections.actions.core.revisable_rows import Subject
from inspections.errors import Invalid
from inspections.merging import OnConflict
from inspections.messages import gettext_noop
from inspections.models import Inspection, Measure, User
from inspections.ratings.registry import SCHEMES
from inspections.serializers.inspections import MeasureSerializer

_MEASURE = Subject(
    "measure",
    MeasureSerializer,
    gettext_noop("This measure was removed. It can be restored from the history."),
)


def create_measure(user: User, inspection: Inspection, details: dict[str, Any]) -> Measure:
    with changing(user, inspection, Permission.RECORD) as change:
        measure = Measure(inspection=inspection, currency=SCHEMES[inspection.scheme].currency)
        _describe(measure, details)
        _MEASURE.emit(change, "created", measure)
    return measure


def update_measure(
    user: User,
    measure: Measure,
    revision: int,
    details: dict[str, Any],
    on_conflict: OnConflict = "refuse",
) -> Measure:
    with (
        changing(user, measure.inspection, Permission.RECORD) as change,
        _MEASURE.editing(change, measure, revision, details, on_conflict) as merged,
    ):
        _describe(measure, merged)
    return measure


def set_removed(user: User, measure: Measure, *, removed: bool) -> Measure:
    with changing(user, measure.inspection, Permission.RECORD) as change:
        _MEASURE.set_removed(change, measure, removed=removed)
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
