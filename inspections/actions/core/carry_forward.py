"""Carry open findings forward, with their groups and ratings, until someone looks at them.

What an inspection carries is a copy, so an approved one stands still whatever happens before it.
A change's events tell what must be carried anew. That is loaded for a whole stretch of later
inspections, worked out in memory and stored in bulk, so the number of queries does not grow with
the inspections.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from inspections.models import OPEN, Cause, Inspection, Observation, User, Zone
from inspections.queries.rating_summaries import rests_on_findings
from inspections.serializers.zones import ZoneSerializer

from . import following_drawings, side_effects
from .carried_group_events import save_groups
from .carry_findings import Key, carry_findings
from .carry_findings import follow as follow
from .carry_groups import carry_groups
from .carry_scope import Scope
from .carry_sheets import carry_sheets
from .carry_sources import Stretch, stretches
from .carry_sources import last_records as last_records
from .carry_sources import sources_of as sources_of
from .event_log import Entry, rate_anew, write_events
from .group_lines import GroupLines
from .marked_places import place_marked

if TYPE_CHECKING:
    from .changes import Change


def carry_forward(change: "Change", findings: set[int] | None = None) -> None:
    """Bring up to date what the inspection carries, of these findings or of all."""
    if findings is None:
        following_drawings.catch_up(change)
    stretch, scope = Stretch([change.inspection], {change.inspection.pk}), Scope.of(findings)
    entries, _rest = _carry_record(change.user, stretch, scope, lambda _reweighed: None)
    change.emit_all(entries)
    for entries in carry_sheets(stretch) if scope.sheets else ():
        change.emit_all(entries)
    if findings is None:
        place_marked(change)


def carry_through(
    user: User, inspections: list[Inspection], targets: set[int], scope: Scope
) -> None:
    """Carry the scope into the targets among a structure's inspections that follow each other.

    Hold the structure's lock, in a step: any good news is announced.
    """
    structure = inspections[0].structure
    for inspection in inspections:
        inspection.structure = structure
    size = structure.last_finding_number if scope.findings is None else len(scope.findings)
    for stretch in stretches(inspections, targets, max(size, len(scope.regrouped))):
        if stretch.targets and scope:
            scope = _carry_and_announce(user, stretch, scope)


def _carry_and_announce(user: User, stretch: Stretch, scope: Scope) -> Scope:
    to_rate: set[Inspection] = set()

    def watch(reweighed: set[Key]) -> None:
        inspections = {stretch.by_id[pk] for pk, _finding in reweighed}
        findings = {finding for _pk, finding in reweighed}
        side_effects.watch_findings(inspections, findings, Cause.EARLIER)
        to_rate.update(inspections)

    entries, rest = _carry_record(user, stretch, scope, watch)
    rate_anew([inspection for inspection in to_rate if rests_on_findings(inspection)])
    write_events(user, entries)
    for entries in carry_sheets(stretch) if scope.sheets else ():
        inspections = [entry.inspection for entry in entries]
        side_effects.watch_findings(inspections, set(), Cause.EARLIER)
        rate_anew(inspections)
        write_events(user, entries)
    return rest


def _carry_record(
    user: User, stretch: Stretch, scope: Scope, before_saving: Callable[[set[Key]], None]
) -> tuple[list[Entry], Scope]:
    """Carry findings and groups. Returns their events, and the scope for the next stretch.

    `before_saving` is told of the observations that are about to count differently in a rating.
    """
    findings = carry_findings(user, stretch, scope)
    before_saving(findings.reweighed)
    findings.save()
    scope = replace(scope, regrouped=scope.regrouped | findings.regrouped)
    lines = GroupLines.load(stretch, scope)
    carry_groups(lines, findings.arrived)
    before_saving(lines.reweighed())
    of_groups = save_groups(lines, findings)
    if scope.findings is not None:
        scope.findings = scope.findings - findings.settled
    return [*findings.entries(stretch), *of_groups], scope


def carry_missing(change: "Change", listed: set[int]) -> None:
    """Carry forward the open findings of which an import said nothing."""
    earlier = Observation.objects.filter(pk__in=last_records(change.inspection), outcome__in=OPEN)
    if missing := set(earlier.values_list("finding", flat=True)) - listed:
        carry_forward(change, missing)


def carry_zones(change: "Change") -> None:
    """Copy the zones into a new inspection, from the last one in which anyone laid some out."""
    last = change.inspection.earlier().exclude(zones=None).first()
    # A proposed zone that someone removed goes along, so that no later proposal brings it back.
    copies = list(last.zones.exclude(removed=True, proposal__isnull=True)) if last else []
    for zone in copies:
        zone.pk, zone.inspection, zone.revision = None, change.inspection, 1
    Zone.objects.bulk_create(copies)
    present = [zone for zone in copies if not zone.removed]
    change.emit_many("zones.carried", list(ZoneSerializer(present, many=True).data))
