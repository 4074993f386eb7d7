"""Carry open findings forward, with their groups and ratings, until someone looks at them.

What an inspection carries is a copy, so an approved one stands still whatever happens before it.
"""

from typing import TYPE_CHECKING

from django.db.models import Min, Q

from inspections.models import (
    OPEN,
    SEEN,
    DamageGroup,
    Inspection,
    Observation,
    Outcome,
    Rating,
    RatingLevel,
    RatingSheet,
    Zone,
)
from inspections.serializers.findings import findings_data
from inspections.serializers.inspections import SheetSerializer
from inspections.serializers.zones import ZoneSerializer

from .group_events import announcing_all
from .observations import Describer, contents, save_all

if TYPE_CHECKING:
    from .changes import Change


def last_records(inspection: Inspection, findings: set[int] | None = None) -> list[int]:
    """The id of each finding's last observation before this inspection."""
    earlier = Observation.objects.filter(inspection__in=inspection.earlier(), removed=False)
    if findings is not None:
        earlier = earlier.filter(finding__in=findings)
    rows = earlier.order_by("inspection__date", "inspection").values_list("finding", "pk")
    return list(dict(rows).values())


def follow(observation: Observation, source: Observation | None) -> None:
    """Point it to the finding's last record."""
    observation.previous = source
    if source is None:
        observation.last_seen, observation.earlier_photo_id = "", None
        observation.outcome = Outcome.NEW if observation.outcome in SEEN else observation.outcome
        return
    observation.last_seen = source.inspection.day if source.outcome in SEEN else source.last_seen
    observation.earlier_photo_id = getattr(source, "first_photo", None) or source.earlier_photo_id
    if observation.outcome == Outcome.NEW:
        observation.outcome = Outcome.SEEN


def sources_of(inspection: Inspection, findings: set[int] | None = None) -> dict[int, Observation]:
    rows = Observation.objects.filter(pk__in=last_records(inspection, findings))
    first_photo = Min("photos__id", filter=Q(photos__removed=False))
    loaded = rows.annotate(first_photo=first_photo).prefetch_related("inspection", "type")
    return {source.finding_id: source for source in loaded}


def carry_forward(change: "Change", findings: set[int] | None = None) -> None:
    inspection = change.inspection
    sources = sources_of(inspection, findings)
    rows = inspection.observations.all()
    rows = rows if findings is None else rows.filter(finding__in=findings)
    own = {row.finding_id: row for row in rows}
    describer = Describer(change.user, inspection)
    changed, dropped, arrived = [], [], set()
    in_full = bool(inspection.imported and inspection.type and inspection.type.complete)
    for finding in sorted(own.keys() | sources.keys()):
        row, source = own.get(finding), sources.get(finding)
        if row and not source and row.last_seen and inspection.provenance:
            del own[finding]  # Its earlier records are on the site that it was exported from.
            continue
        due = source if source and source.outcome in OPEN else None
        if due and (row is None or row.removed):
            row = own[finding] = row or Observation(
                finding_id=finding, inspection=inspection, revision=0
            )
            row.removed, row.group, row.unlisted = False, None, in_full
            row.outcome = Outcome.NOT_FOUND if in_full else Outcome.NOT_REVISITED
            arrived.add(finding)
        if row is None or row.removed:
            continue
        before = contents(row)
        follow(row, source)
        untouched = row.outcome == Outcome.NOT_REVISITED or row.unlisted
        if untouched and due:
            describer.inherit(row, due)
        elif untouched:
            row.removed, row.outcome, row.unlisted = True, Outcome.NOT_REVISITED, False
            dropped.append(row)
            continue
        if finding in arrived or contents(row) != before:
            row.revision += 1
            changed.append(row)
    with announcing_all(change, "carried"):
        save_all([*changed, *dropped])
        present = [row for row in own.values() if not row.removed]
        _carry_groups(inspection, present, sources, arrived)
        change.emit_many("findings.carried", findings_data(changed))
        change.emit_many("findings.removed", findings_data(dropped))
    if findings is None:
        _carry_sheets(change)


def carry_missing(change: "Change", listed: set[int]) -> None:
    """Carry forward the open findings of which an import said nothing."""
    earlier = Observation.objects.filter(pk__in=last_records(change.inspection), outcome__in=OPEN)
    if missing := set(earlier.values_list("finding", flat=True)) - listed:
        carry_forward(change, missing)


def _carry_groups(
    inspection: Inspection,
    rows: list[Observation],
    sources: dict[int, Observation],
    arrived: set[int],
) -> None:
    """A group that nobody has touched here follows the earlier one, members and rating too."""
    wanted = {one.group_id for one in sources.values() if one.group_id and one.outcome in OPEN}
    earlier = DamageGroup.objects.filter(pk__in=wanted).select_related("inspection", "process")
    groups = {group.pk: group for group in inspection.groups.all()}
    by_origin = {group.origin: group for group in groups.values()}
    marks = Rating.objects.filter(Q(group__in=wanted) | Q(inspection=inspection))
    ratings = {rating.group_id: rating for rating in marks}
    successors: dict[int | None, DamageGroup] = {}
    for source in earlier.order_by("inspection__date", "inspection", "number"):
        origin = source.origin or source.pk
        if origin not in by_origin:
            inspection.last_group_number += 1
            # No event saves it if the group stays empty.
            inspection.save(update_fields=["last_group_number"])
            by_origin[origin] = DamageGroup(
                inspection=inspection,
                number=inspection.last_group_number,
                origin=origin,
                carried=True,
            )
        successors[source.pk] = group = by_origin[origin]
        if group.carried:
            same_scheme = source.inspection.scheme == inspection.scheme
            given = ratings.get(source.pk) if same_scheme else None
            _copy_group(source, group, given, ratings.get(group.pk) if group.pk else None)
    moves: dict[int | None, list[int]] = {}
    for row in rows:
        last, now = sources.get(row.finding_id), groups.get(row.group_id or 0)
        target = successors.get(last.group_id) if last and last.outcome in OPEN else None
        follows = (not now or now.carried) and (not target or target.carried)
        if target != now and (
            follows or (row.finding_id in arrived and target and not target.removed)
        ):
            moves.setdefault(target.pk if target else None, []).append(row.pk)
    for group_id, members in moves.items():
        Observation.objects.filter(pk__in=members).update(group=group_id)
    used = inspection.observations.filter(removed=False).exclude(group=None).values("group")
    inspection.groups.filter(carried=True, removed=False).exclude(pk__in=used).update(removed=True)


def _copy_group(
    source: DamageGroup, group: DamageGroup, given: Rating | None, copy: Rating | None
) -> None:
    values = {
        name: getattr(source, name) for name in ("name", "segment_id", "impact", "impact_unit")
    }
    values |= {"process_id": source.process and source.process.current_id, "removed": False}
    _update(group, values)
    if given:
        copy = copy or Rating(inspection=group.inspection, level=RatingLevel.GROUP, group=group)
        names = ("value", "reason", "rated_by_id", "rated_at")
        _update(copy, {**{name: getattr(given, name) for name in names}, "carried": True})
    elif copy:
        copy.delete()


def _update(row: DamageGroup | Rating | RatingSheet, values: dict[str, object]) -> None:
    if row.pk and all(getattr(row, name) == value for name, value in values.items()):
        return
    for name, value in values.items():
        setattr(row, name, value)
    row.save()


def _carry_sheets(change: "Change") -> None:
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
        if name not in last and inspection.provenance:
            continue
        if sheet.carried and sheet.rows != last.get(name, []):
            _update(sheet, {"rows": last.get(name, []), "revision": sheet.revision + 1})
            change.emit("sheet.carried", SheetSerializer(sheet).data)


def carry_zones(change: "Change") -> None:
    """Into a new inspection, from the last one in which anyone laid out zones."""
    last = change.inspection.earlier().exclude(zones=None).first()
    copies = list(last.zones.filter(removed=False)) if last else []
    for zone in copies:
        zone.pk, zone.inspection, zone.revision = None, change.inspection, 1
    Zone.objects.bulk_create(copies)
    change.emit_many("zones.carried", list(ZoneSerializer(copies, many=True).data))
