"""Merge the vulnerable zones of an imported inspection into the record."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.analysis.zone_proposals import is_as_proposed
from inspections.actions.analysis.zones import check_room
from inspections.models import IfcModel, Zone
from inspections.serializers.native_extras import ZONE
from inspections.serializers.zones import ZoneSerializer

from .restoring import Restoring, assign

Json = dict[str, Any]


def _fields(zone: Json) -> Json:
    return {name: zone[name] for name in ZONE}


def write_zones(restoring: Restoring) -> None:
    change, conflicts = restoring.change, restoring.conflicts
    own = {zone.exported_key: zone for zone in change.inspection.zones.all()}
    seen = {row["key"]: _fields(row) for row in restoring.base.rows("zones")}
    added, updated, before = [], [], list[Json]()
    for given in restoring.given["zones"]:
        zone, saw, wanted = own.get(given["key"]), seen.get(given["key"]), _fields(given)
        if saw == wanted or (zone and given["removed"]):
            continue
        if zone is None:
            added.append(_new_zone(restoring, given))
            continue
        now = ZoneSerializer(zone).data
        if zone.removed and not conflicts.brings_back(
            "zone", zone.pk, zone.name, is_changed_in_file=True
        ):
            continue
        # Without a base, what was only proposed here gives way, and what was entered conflicts.
        saw = saw or (_fields(zone.proposal) if zone.proposal else dict.fromkeys(wanted))
        values = conflicts.merge("zone", zone.pk, zone.name, saw, wanted, now)
        if assign(zone, {**values, "removed": False}):
            zone.proposed, zone.revision = is_as_proposed(zone), zone.revision + 1
            updated.append(zone)
            before.append(now)
    kept = {given["key"] for given in restoring.given["zones"] if not given["removed"]}
    for row in restoring.base.rows("zones"):
        zone = own.get(row["key"])
        if zone and not (zone.removed or row["removed"] or row["key"] in kept):
            restoring.note_removal(zone.name)
    if not (added or updated):
        return
    if Permission.RATE not in access.permissions(change.user, change.inspection.structure):
        text = _("Its zones are an engineer's, and only an engineer can import them.")
        restoring.report.leave_out(change.inspection.day, text)
        restoring.is_incomplete = True
        return
    Zone.objects.bulk_create(added)
    Zone.objects.bulk_update(updated, [*ZONE, "proposed", "removed", "revision"], 100)
    check_room(change.inspection, 0)
    present = [zone for zone in (*updated, *added) if not zone.removed]
    change.emit_many("zones.imported", list(ZoneSerializer(present, many=True).data), before)


def _new_zone(restoring: Restoring, given: Json) -> Zone:
    zone = Zone(inspection=restoring.change.inspection, **given)
    if restoring.brings_its_model:
        # The file is the model on which the zone lay, under another checksum.
        there = restoring.given["models"]
        here = sorted(
            IfcModel.objects.filter(pk__in=restoring.models).values_list("checksum", flat=True)
        )
        if zone.laid_on == there:
            zone.laid_on = here
        if zone.proposal and zone.proposal["models"] == there:
            zone.proposal["models"] = here
    return zone
