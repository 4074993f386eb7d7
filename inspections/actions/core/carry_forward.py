"""Carry open findings forward, with their groups and ratings, until someone looks at them.

What an inspection carries is a copy, so an approved one stands still whatever happens before it.
"""

from typing import TYPE_CHECKING

from django.db.models import Min, Q

from inspections.models import (
    OPEN,
    SEEN,
    Inspection,
    Observation,
    Outcome,
    RatingSheet,
    Zone,
)
from inspections.serializers.findings import findings_data
from inspections.serializers.inspections import SheetSerializer
from inspections.serializers.zones import ZoneSerializer

from . import provenance
from .carry_groups import carry_groups
from .group_events import announcing_all
from .observations import ObservationUpdater, field_values, save_all
from .provenance import entered_keys, is_only_carried

if TYPE_CHECKING:
    from .changes import Change


def last_records(inspection: Inspection, findings: set[int] | None = None) -> list[int]:
    """List the id of each finding's last observation before this inspection."""
    earlier = Observation.objects.filter(inspection__in=inspection.earlier(), removed=False)
    if findings is not None:
        earlier = earlier.filter(finding__in=findings)
    rows = earlier.order_by("inspection__date", "inspection").values_list("finding", "pk")
    return list(dict(rows).values())


def sources_of(inspection: Inspection, findings: set[int] | None = None) -> dict[int, Observation]:
    """Load each finding's last observation before this inspection, by the finding's id."""
    rows = Observation.objects.filter(pk__in=last_records(inspection, findings))
    first_photo = Min("photos__id", filter=Q(photos__removed=False))
    loaded = rows.annotate(first_photo=first_photo).prefetch_related("inspection", "type")
    return {source.finding_id: source for source in loaded}


def follow(observation: Observation, source: Observation | None) -> None:
    """Point the observation to the finding's last record, or to none.

    Without one, a finding that was seen is new. The outcome that was entered returns with it.
    """
    observation.previous = source
    if source is None:
        observation.last_seen, observation.earlier_photo_id = "", None
        if observation.outcome in (Outcome.UNCHANGED, Outcome.WORSE):
            observation.entered_outcome = observation.outcome
        if observation.outcome in SEEN:
            observation.outcome = Outcome.NEW
        return
    observation.last_seen = source.inspection.day if source.outcome in SEEN else source.last_seen
    observation.earlier_photo_id = getattr(source, "first_photo", None) or source.earlier_photo_id
    if observation.outcome == Outcome.NEW:
        observation.outcome = observation.entered_outcome or Outcome.SEEN
    observation.entered_outcome = ""


def carry_forward(change: "Change", findings: set[int] | None = None) -> None:
    """Bring up to date what the inspection carries, of these findings or of all."""
    inspection = change.inspection
    sources = sources_of(inspection, findings)
    stored = inspection.observations.all()
    if findings is not None:
        stored = stored.filter(finding__in=findings)
    own = {observation.finding_id: observation for observation in stored}
    updater = ObservationUpdater(change.user, inspection)
    changed, dropped, arrived = [], [], set()
    for finding in sorted(own.keys() | sources.keys()):
        observation, source = own.get(finding), sources.get(finding)
        if observation and not source and _has_history_elsewhere(observation, inspection):
            del own[finding]
            continue
        open_source = source if source and source.outcome in OPEN else None
        if open_source and observation is None:
            observation = own[finding] = _new_on_checklist(inspection, finding)
            arrived.add(finding)
        if observation is None or (observation.removed and not open_source):
            continue
        before = field_values(observation)
        follow(observation, source)
        if open_source and observation.removed:
            _put_back_on_checklist(updater, observation, open_source)
        if not is_only_carried(observation):
            updater.redate(observation, source)
        elif open_source:
            updater.inherit(observation, open_source)
        else:
            _take_off_checklist(updater, observation)
            dropped.append(observation)
            continue
        if finding in arrived or field_values(observation) != before:
            observation.revision += 1
            changed.append(observation)
    with announcing_all(change, "carried"):
        save_all([*changed, *dropped])
        present = [observation for observation in own.values() if not observation.removed]
        carry_groups(inspection, present, sources, arrived)
        change.emit_many("findings.carried", findings_data(changed))
        change.emit_many("findings.removed", findings_data(dropped))
    if findings is None:
        _carry_sheets(change)


def _has_history_elsewhere(observation: Observation, inspection: Inspection) -> bool:
    """Tell whether its earlier records are on the site that the inspection was exported from."""
    return bool(observation.last_seen and inspection.provenance)


def _new_on_checklist(inspection: Inspection, finding: int) -> Observation:
    # An imported main inspection lists all that it found, so what it lacks is gone.
    lists_everything = bool(inspection.imported and inspection.type and inspection.type.complete)
    return Observation(
        finding_id=finding,
        inspection=inspection,
        revision=0,
        unlisted=lists_everything,
        outcome=Outcome.NOT_FOUND if lists_everything else Outcome.NOT_REVISITED,
    )


def _put_back_on_checklist(
    updater: ObservationUpdater, observation: Observation, source: Observation
) -> None:
    """Show a hidden row again, in the group that it had, because its finding is open."""
    was_removed_by_someone = not is_only_carried(observation)
    if was_removed_by_someone:
        updater.back_to_checklist(observation, source, entered_keys(observation), fresh=set())
        observation.outcome, observation.merged_into_id = Outcome.NOT_REVISITED, None
    observation.removed = False


def _take_off_checklist(updater: ObservationUpdater, observation: Observation) -> None:
    """Hide the row with all that was entered in it, until its finding is open again."""
    aside = observation.set_aside
    if aside and aside["removed"] and aside["outcome"] in SEEN:
        entered = updater.bring_back(observation, entered_keys(observation))
        observation.outcome = aside["outcome"]
        follow(observation, observation.previous)
        provenance.mark(observation, entered, None, {})
        updater.derive(observation)
    observation.removed = True


def carry_missing(change: "Change", listed: set[int]) -> None:
    """Carry forward the open findings of which an import said nothing."""
    earlier = Observation.objects.filter(pk__in=last_records(change.inspection), outcome__in=OPEN)
    if missing := set(earlier.values_list("finding", flat=True)) - listed:
        carry_forward(change, missing)


def _carry_sheets(change: "Change") -> None:
    """Let each rating sheet that nobody has saved here follow the last one of its name."""
    inspection = change.inspection
    own = {sheet.name: sheet for sheet in inspection.sheets.all()}
    earlier = RatingSheet.objects.filter(
        inspection__in=inspection.earlier().filter(scheme=inspection.scheme)
    )
    last = dict(earlier.order_by("inspection__date", "inspection").values_list("name", "rows"))
    for name in sorted(last.keys() | own.keys()):
        sheet = own.get(name) or RatingSheet(
            inspection=inspection, name=name, rows=[], carried=True, revision=0
        )
        has_history_elsewhere = name not in last and inspection.provenance
        rows = last.get(name, [])
        if sheet.carried and sheet.rows != rows and not has_history_elsewhere:
            sheet.rows = rows
            sheet.revision += 1
            sheet.save()
            change.emit("sheet.carried", SheetSerializer(sheet).data)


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
