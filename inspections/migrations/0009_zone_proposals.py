import itertools
from typing import Any

from django.db import migrations, models

_Origin = tuple[dict[str, Any] | None, list[str]]

_VALUES = ("kind", "name", "element", "centre", "size_m", "turn_deg")
_MODEL_EVENTS = ["inspection.started", "inspection.models_changed"]
_ZONE_EVENTS = ["zone.created", "zone.updated", "zones.proposed", "zones.carried", "zones.removed"]


def read_history(apps: Any, schema_editor: Any) -> None:
    """Find in the events what was proposed for each zone, and on which models it was laid out."""
    Event, IfcModel, Zone = (
        apps.get_model("inspections", name) for name in ("Event", "IfcModel", "Zone")
    )
    for structure in set(Zone.objects.values_list("inspection__structure", flat=True)):
        own_models = IfcModel._base_manager.filter(structure=structure)
        events = Event.objects.filter(
            inspection__structure=structure, kind__in=_MODEL_EVENTS + _ZONE_EVENTS
        )
        origins = _origins(events.order_by("pk"), dict(own_models.values_list("pk", "checksum")))
        zones = list(Zone.objects.filter(inspection__structure=structure))
        for zone in zones:
            zone.proposal, zone.laid_on = origins.get(zone.pk, (None, []))
        Zone.objects.bulk_update(zones, ["proposal", "laid_on"], 200)
        _carry_removals(Zone.objects.filter(inspection__structure=structure))


def _carry_removals(zones: Any) -> None:
    """Give each later inspection the proposed zones that someone had removed, as removed ones."""
    proposed = zones.filter(proposal__isnull=False)
    by_inspection: dict[int, list[Any]] = {}
    for zone in proposed.order_by("inspection__date", "inspection", "id"):
        by_inspection.setdefault(zone.inspection_id, []).append(zone)
    for earlier, later in itertools.pairwise(by_inspection):
        known = [zone.proposal for zone in by_inspection[later]]
        for zone in by_inspection[earlier]:
            if zone.removed and zone.proposal not in known:
                zone.pk, zone.inspection_id = None, later
                zone.save()
                by_inspection[later].append(zone)


def _origins(events: Any, checksums: dict[int, str]) -> dict[int, _Origin]:
    """Map each zone's id to its proposal, or None, and the checksums of its models."""
    models_in_use: dict[int, list[str]] = {}
    origins: dict[int, _Origin] = {}
    # The event of a carried zone does not name its source, but has that zone's very values.
    by_values: dict[str, _Origin] = {}
    for event in events.iterator():
        if event.kind in _MODEL_EVENTS:
            used = [checksums[pk] for pk in event.data["models"] if pk in checksums]
            models_in_use[event.inspection_id] = sorted(used)
            continue
        in_use = models_in_use.get(event.inspection_id, [])
        for row in event.data.get("rows", [event.data]):
            values = {name: row[name] for name in _VALUES}
            proposal, laid_on = origins.get(row["id"], (None, in_use))
            if event.kind == "zones.proposed":
                proposal = {**values, "models": in_use, "backwards": False}
            elif event.kind == "zones.carried":
                proposal, laid_on = by_values.get(repr(values), (None, in_use))
            elif event.kind == "zones.removed":
                origins[row["id"]] = None, laid_on
                continue
            elif event.before and any(row[name] != event.before[name] for name in _VALUES[3:]):
                laid_on = in_use
            origins[row["id"]] = by_values[repr(values)] = proposal, laid_on
    return origins


class Migration(migrations.Migration):
    dependencies = [("inspections", "0008_shape_history")]

    operations = [
        migrations.AddField("zone", "proposal", models.JSONField(null=True)),
        migrations.AddField("zone", "laid_on", models.JSONField(default=list)),
        migrations.AddField("zoneproposal", "following", models.BooleanField(default=False)),
        migrations.RunPython(read_history, migrations.RunPython.noop),
    ]
