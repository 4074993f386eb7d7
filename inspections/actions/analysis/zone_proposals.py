"""Merge a new proposal into an inspection's zones, value by value. The caller holds the lock."""

from dataclasses import asdict, replace
from typing import Any

from inspections import languages
from inspections.actions.core.changes import Change
from inspections.analysis.zone_matching import ProposedZone, match
from inspections.analysis.zones import Box
from inspections.models import Zone
from inspections.queries.zone_sources import Source
from inspections.serializers.zones import ZoneSerializer

_BOX = ("centre", "size_m", "turn_deg")
_LABELS = ("kind", "name", "element")
_STORED = [*_BOX, *_LABELS, "proposed", "proposal", "laid_on", "removed", "revision"]


def box_of(zone: Zone) -> Box:
    return Box(zone.centre, zone.size_m, zone.turn_deg)


def is_as_proposed(zone: Zone) -> bool:
    proposal = zone.proposal
    return proposal is not None and all(
        getattr(zone, name) == proposal[name] for name in _BOX + _LABELS
    )


def merge_proposal(change: Change, proposal: list[dict[str, Any]], source: Source) -> int:
    """Update the zones that are proposed again, add the new ones and withdraw the rest.

    What a person entered stays, and so does their removal of a zone. Returns how many of the
    proposal's zones the inspection now has.
    """
    inspection = change.inspection
    later = [
        ProposedZone(
            **values,
            models=source.models,
            backwards=source.backwards,
            language=languages.current(),
        )
        for values in proposal
    ]
    # Release 0.1.0 could propose a zone twice. The one that a person worked on then goes on.
    stored = list(inspection.zones.order_by("removed", "proposed", "id"))
    known = [zone for zone in stored if zone.proposal]
    matches = match([_last_proposed(zone) for zone in known], later)
    successors = {known[old].pk: later[new] for old, new in matches.items()}
    before = {zone.pk: ZoneSerializer(zone).data for zone in stored}
    updated, withdrawn = [], []
    for zone in stored:
        was_present, was_outdated = not zone.removed, source.outdates(zone)
        if zone.pk in successors:
            _follow(zone, successors[zone.pk], source)
        else:
            _do_without_successor(zone, source)
        has_changed = ZoneSerializer(zone).data != before[zone.pk]
        zone.revision += has_changed
        if was_present and zone.removed:
            withdrawn.append(zone)
        elif was_present and (has_changed or was_outdated != source.outdates(zone)):
            updated.append(zone)
    Zone.objects.bulk_update(stored, _STORED, 100)
    taken = set(matches.values())
    added = Zone.objects.bulk_create(
        Zone(
            inspection=inspection,
            proposed=True,
            proposal=asdict(new),
            laid_on=source.models,
            **{name: getattr(new, name) for name in _BOX + _LABELS},
        )
        for index, new in enumerate(later)
        if index not in taken
    )
    change.emit_many("zones.removed", _data(withdrawn))
    change.emit_many("zones.updated", _data(updated), [before[zone.pk] for zone in updated])
    change.emit_many("zones.proposed", _data(added))
    return len(added) + sum(zone.pk in successors and not zone.removed for zone in stored)


def _last_proposed(zone: Zone) -> ProposedZone:
    assert zone.proposal
    return ProposedZone(**zone.proposal)


def _follow(zone: Zone, new: ProposedZone, source: Source) -> None:
    """Give the zone each new value that nobody has replaced with one of their own."""
    old = _last_proposed(zone)
    box_is_entered = box_of(zone) != old.box
    has_moved = not old.box.is_like(new.box)
    if not has_moved:
        new = replace(new, centre=old.centre, size_m=old.size_m, turn_deg=old.turn_deg)
    following = [name for name in _LABELS if getattr(zone, name) == getattr(old, name)]
    for name in following if box_is_entered else [*following, *_BOX]:
        setattr(zone, name, getattr(new, name))
    # An engineer's box is still right if it was, and the model has not changed at this place.
    is_still_right = not has_moved and zone.laid_on == old.models
    if is_still_right or not box_is_entered:
        zone.laid_on = source.models
    zone.proposal = asdict(new)
    zone.proposed = is_as_proposed(zone)


def _do_without_successor(zone: Zone, source: Source) -> None:
    """Withdraw an untouched zone. Any other keeps its proposal, for a later model to match."""
    if zone.proposed and not zone.removed:
        zone.removed, zone.proposal = True, None
    elif zone.proposal and zone.removed and not zone.proposal.get("anchor"):
        # It may be the double of a present zone, whose place it would take in a later match.
        zone.proposal = None
    elif zone.proposal:
        zone.proposal = {**zone.proposal, "backwards": source.backwards}


def _data(zones: list[Zone]) -> list[dict[str, Any]]:
    return list(ZoneSerializer(zones, many=True).data)
