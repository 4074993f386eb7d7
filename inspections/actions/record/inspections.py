"""Start inspections, and describe the visit."""

import datetime
from dataclasses import replace
from typing import TypedDict

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import carry_forward, side_effects
from inspections.actions.core.catalog import Choices
from inspections.actions.core.changes import (
    Change,
    carry_into,
    changing,
    check_values,
    lock_structure,
)
from inspections.actions.core.zone_following import queue_following
from inspections.errors import Invalid
from inspections.exchange.values import Day
from inspections.models import CatalogKind, Cause, Inspection, Structure, User
from inspections.queries.rating_effects import ratings_of
from inspections.queries.zone_sources import outdated_zones


class Visit(TypedDict, total=False):
    date: Day
    #: A catalog code.
    type: str | None
    campaign: int | None
    team: str
    equipment: str
    weather: str


def start_inspection(user: User, structure: Structure, visit: Visit) -> Inspection:
    """Start a draft, with the findings that earlier inspections left open as its checklist."""
    access.require(user, Permission.RECORD, structure)
    with side_effects.step(user):
        lock_structure(structure.pk)
        inspection = Inspection(structure=structure, scheme=structure.scheme, created_by=user)
        _describe(inspection, visit)
        inspection.save()
        inspection.ifc_models.set(structure.ifc_models.filter(current=True))
        change = Change(user, inspection, alters_record=True)
        change.emit_inspection("inspection.started", None)
        carry_forward.carry_forward(change)
        carry_forward.carry_zones(change)
        _announce_better_start(inspection)
        if outdated_zones(inspection, list(inspection.zones.filter(removed=False))):
            queue_following(change)
        change.carry_on()
    return inspection


def _announce_better_start(inspection: Inspection) -> None:
    """An engineer's rating of the structure or of an element is not carried forward."""
    previous, now = inspection.earlier().first(), ratings_of(inspection.pk)
    if previous and previous.scheme == inspection.scheme:
        side_effects.watch(inspection, Cause.START, replace(now, structure=previous.rating))


def describe_visit(
    user: User, inspection: Inspection, visit: Visit, seen: dict[str, object] | None = None
) -> Inspection:
    """Change the date, type or circumstances. `seen` has the values that the user saw."""
    with changing(user, inspection, Permission.RECORD) as change:
        before, former_date = change.inspection_data(), change.inspection.date
        check_values(before, seen or {})
        if "date" in visit:
            change.has_side_effects(Cause.DATE)
        if "date" in visit or "type" in visit:
            is_moved = "date" in visit and str(visit["date"]) != before["day"]
            cause = Cause.DATE if is_moved else Cause.TYPE
            side_effects.watch_visits(inspection.structure_id, cause)
        _describe(change.inspection, visit)
        if change.inspection_data() != before:
            change.emit_inspection("inspection.updated", before)
        if change.inspection.day != before["day"]:
            since = min(former_date, change.inspection.date)
            carry_into(user, change.inspection.structure.inspections.filter(date__gte=since))
    return Inspection.objects.get(pk=inspection.pk)


def check_date(date: datetime.date, field: str = "date") -> None:
    latest = timezone.localdate().year + 10
    if not 1800 <= date.year <= latest:
        raise Invalid(
            _("The year must be between 1800 and %(year)d.") % {"year": latest}, field=field
        )


def _describe(inspection: Inspection, visit: Visit) -> None:
    organisation = inspection.structure.organisation
    if "date" in visit:
        check_date(visit["date"].date)
        inspection.date, inspection.year_only = visit["date"]
    if "type" in visit:
        types, code = Choices(organisation.pk, CatalogKind.INSPECTION), visit["type"]
        inspection.type = types.choose(code, "type", inspection.type) if code else None
    campaign = visit.get("campaign")
    if campaign is not None and not organisation.campaigns.filter(pk=campaign).exists():
        raise Invalid(_("The organisation has no such campaign."), field="campaign")
    inspection.campaign_id = visit.get("campaign", inspection.campaign_id)
    inspection.team = visit.get("team", inspection.team)
    inspection.equipment = visit.get("equipment", inspection.equipment)
    inspection.weather = visit.get("weather", inspection.weather)
