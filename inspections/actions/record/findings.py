"""Record findings and their observations."""

from typing import cast

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import carry_forward, segments
from inspections.actions.core.changes import Change, changing, locked
from inspections.actions.core.group_events import announcing_all, announcing_members
from inspections.actions.core.late_positions import in_present_frame
from inspections.actions.core.marked_places import place_before_mark
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
    check_relations,
    field_values,
    save_all,
)
from inspections.actions.core.provenance import is_only_carried
from inspections.actions.core.stale_edits import merged_edit
from inspections.actions.core.work_ahead import working_ahead
from inspections.errors import Conflict, Invalid, NotFound, Stale
from inspections.merging import OnConflict
from inspections.models import (
    OPEN,
    SEEN,
    Cause,
    Finding,
    Inspection,
    Observation,
    Outcome,
    User,
)
from inspections.serializers.findings import finding_data, findings_data

from .finding_numbers import reserve_numbers


@working_ahead
def record_finding(
    user: User, inspection: Inspection, details: Details, client_key: str = ""
) -> Observation:
    with changing(user, inspection, Permission.RECORD) as change:
        structure = change.inspection.structure
        number = reserve_numbers(structure, 1)[0]
        finding = structure.findings.create(number=number, client_key=client_key)
        observation = Observation(finding=finding, inspection=change.inspection, recorded_by=user)
        _describe(change, observation, details)
        change.emit("finding.created", finding_data(observation))
    return observation


@working_ahead
def record_once(
    user: User, inspection: Inspection, details: Details, client_key: str
) -> tuple[Observation, bool]:
    """Record a finding unless its key has arrived before, and say whether it is new.

    A repeat changes nothing, so it is also answered after the inspection was locked.
    """
    with locked(user, inspection, alters_record=False):
        access.require(user, Permission.RECORD, inspection.structure)
        known = client_key and inspection.structure.findings.filter(client_key=client_key).first()
        if not known:
            return record_finding(user, inspection, details, client_key), True
        first = known.observations.order_by("id").first()
        if first is None or first.inspection_id != inspection.pk:
            raise Conflict(_("This key was used in another inspection."), field="client_key")
        return first, False


@working_ahead
def observe_again(
    user: User, finding: Finding, inspection: Inspection, details: Details
) -> Observation:
    """Record that a known finding was seen. It keeps the values that are not given."""
    with changing(user, inspection, Permission.RECORD) as change:
        if finding.structure_id != inspection.structure_id:
            raise Invalid(_("The finding is on another structure."), field="inspection")
        observation = finding.observations.filter(inspection=inspection).first()
        if observation and not observation.removed and observation.outcome in SEEN:
            raise Conflict(_("This finding is already in the inspection."))
        last = carry_forward.sources_of(change.inspection, {finding.pk}).get(finding.pk)
        before = finding_data(observation) if observation and not observation.removed else None
        if observation is None:
            source = last or finding.observations.filter(removed=False).order_by("id").first()
            if source is None:
                raise NotFound
            observation = Observation(finding=finding, inspection=change.inspection, revision=0)
            ObservationUpdater(user, change.inspection).inherit(observation, source)
        if before is None:
            observation.removed, observation.group = False, None
            observation.outcome = Outcome.NOT_REVISITED
        carry_forward.follow(observation, last)
        observation.revision += 1
        updater = _describe(
            change, observation, {"outcome": Outcome.SEEN if last else Outcome.NEW, **details}
        )
        change.emit("finding.observed", finding_data(observation), before)
        updater.mover.save_photos(change)
    return observation


@working_ahead
def update_finding(
    user: User,
    observation: Observation,
    revision: int,
    details: Details,
    *,
    base: Details | None = None,
    on_conflict: OnConflict = "refuse",
) -> Observation:
    """Change a finding, merging with what others have changed since `revision` or `base`."""
    with changing(user, observation.inspection, Permission.RECORD) as change:
        current = present(observation)
        if base is not None or revision != current.revision:
            now = finding_data(current)
            details = merged_edit(
                change.inspection,
                "finding",
                now,
                revision,
                details,
                base=base,
                on_conflict=on_conflict,
                underived=place_before_mark(current),
            )
        _watch_for_side_effects(change, [(current, details)])
        return _update(change, current, details)


@working_ahead
def update_findings(
    user: User,
    inspection: Inspection,
    edits: dict[int, tuple[int, Details]],
    on_conflict: OnConflict = "refuse",
) -> None:
    """Change many findings, each given with the revision that was seen. All change, or none."""
    with changing(user, inspection, Permission.RECORD) as change:
        rows = _listed(change.inspection, list(edits))
        updater, changed = ObservationUpdater(user, change.inspection), []
        merged = _merged_in_bulk(change, rows, edits, on_conflict)
        pairs = list(zip(rows, merged, strict=True))
        _watch_for_side_effects(change, pairs)
        for row, details in pairs:
            before = field_values(row)
            try:
                updater.describe(row, details)
            except Invalid as error:
                text = _("Finding %(number)d: %(cause)s")
                raise Invalid(
                    text % {"number": row.finding.number, "cause": error}, field=error.field
                ) from error
            if field_values(row) != before:
                row.revision += 1
                changed.append(row)
        earlier = findings_data(changed)
        save_all(changed)
        check_relations(change.inspection, {pk: details for pk, (_seen, details) in edits.items()})
        change.emit_many("findings.updated", findings_data(changed), earlier)
        updater.mover.save_photos(change)
        if moved := [pk for pk, (_seen, details) in edits.items() if details.get("element")]:
            segments.follow_findings(change, moved)


def _watch_for_side_effects(change: Change, edits: list[tuple[Observation, Details]]) -> None:
    set_aside = [
        row.finding.number
        for row, details in edits
        if details.get("outcome") == Outcome.NOT_REVISITED and row.outcome in SEEN
    ]
    if any(details.get("merged_into") for _row, details in edits):
        change.has_side_effects(Cause.MERGE)
    elif set_aside:
        change.has_side_effects(Cause.SET_ASIDE, apart_from=set_aside)


def _merged_in_bulk(
    change: Change,
    rows: list[Observation],
    edits: dict[int, tuple[int, Details]],
    on_conflict: OnConflict,
) -> list[Details]:
    """Merge each row's edit, or refuse with the conflicts of all rows."""
    merged, stale_numbers, conflicts = [], [], []
    for row in rows:
        revision, details = edits[row.finding_id]
        try:
            if revision != row.revision:
                now = finding_data(row)
                details = merged_edit(
                    change.inspection,
                    "finding",
                    now,
                    revision,
                    details,
                    on_conflict=on_conflict,
                    underived=place_before_mark(row),
                )
        except Stale as error:
            stale_numbers.append(row.finding.number)
            label = _("Finding %(number)s") % {"number": row.finding.number}
            own = cast(list[dict[str, object]], error.more.get("conflicts", []))
            conflicts += [{**conflict, "label": label} for conflict in own]
        merged.append(details)
    if stale_numbers:
        text = _("Someone else has changed finding %(number)d. Check their version first.")
        refusal = Stale(text % {"number": stale_numbers[0]})
        refusal.more = {"conflicts": conflicts}
        raise refusal
    return merged


def note_visit(change: Change, observation: Observation) -> None:
    """Mark a finding as seen, because someone has photographed it."""
    if observation.outcome == Outcome.NOT_REVISITED:
        before = finding_data(observation)
        ObservationUpdater(change.user, change.inspection).mark_seen(observation)
        observation.revision += 1
        observation.save()
        change.emit("finding.updated", finding_data(observation), before)


def remove_finding(user: User, observation: Observation) -> None:
    """Take a finding out of one inspection. It is kept, with its photos, to be restored."""
    with changing(user, observation.inspection, Permission.RECORD) as change:
        current = present(observation)
        _check_removable(change.inspection, [current])
        change.has_side_effects(Cause.REMOVAL, apart_from=[current.finding.number])
        data = finding_data(current)
        with announcing_members(change, [current.group]):
            current.removed = True
            current.save()
            change.emit("finding.removed", data, data)


def restore_finding(user: User, observation: Observation) -> Observation:
    with changing(user, observation.inspection, Permission.RECORD) as change:
        observation.refresh_from_db()
        if observation.removed and is_only_carried(observation):
            raise Conflict(_("No earlier inspection leaves this finding open."))
        if observation.removed:
            with announcing_members(change, [observation.group]):
                observation.removed = False
                observation.save()
                change.emit("finding.restored", finding_data(observation))
    return observation


def set_removed(user: User, inspection: Inspection, findings: list[int], *, removed: bool) -> None:
    """Remove or restore many findings."""
    with changing(user, inspection, Permission.RECORD) as change:
        rows = _listed(change.inspection, findings, removed=not removed)
        if removed:
            _check_removable(change.inspection, rows)
            numbers = [row.finding.number for row in rows]
            change.has_side_effects(Cause.REMOVAL, apart_from=numbers)
        else:
            rows = [row for row in rows if not is_only_carried(row)]
        with announcing_all(change, "updated"):
            Observation.objects.filter(pk__in=[row.pk for row in rows]).update(removed=removed)
            kind = "findings.removed" if removed else "findings.restored"
            change.emit_many(kind, findings_data(rows))


def present(observation: Observation) -> Observation:
    """Read the observation as it is now, and refuse if it was removed meanwhile."""
    current = Observation.objects.get(pk=observation.pk)
    if current.removed:
        raise Conflict(_("This finding was removed. It can be restored from the history."))
    return current


def _listed(
    inspection: Inspection, findings: list[int], *, removed: bool = False
) -> list[Observation]:
    found = inspection.observations.filter(removed=removed, finding__in=findings)
    related = found.select_related("finding", "type", "previous__type", "previous__inspection")
    rows = list(related.order_by("finding__number"))
    if len(rows) != len(set(findings)):
        raise Invalid(_("One of these findings is not in this inspection."), field="findings")
    return rows


def _check_removable(inspection: Inspection, rows: list[Observation]) -> None:
    for row in rows:
        if row.previous and row.previous.outcome in OPEN:
            raise Conflict(
                _(
                    "Finding %(number)d is from an earlier inspection, so it stays. "
                    "Mark it as repaired or as no longer found."
                )
                % {"number": row.finding.number}
            )
    ids = [row.finding_id for row in rows]
    merged = inspection.observations.filter(removed=False, merged_into__in=ids)
    if other := merged.exclude(finding__in=ids).first():
        raise Conflict(
            _("Finding %(number)d has merged into this one. Change that first.")
            % {"number": other.finding.number}
        )


def _update(change: Change, observation: Observation, details: Details) -> Observation:
    before = finding_data(observation)
    updater = _describe(change, observation, details)
    if finding_data(observation) != before:
        observation.revision += 1
        observation.save()
        change.emit("finding.updated", finding_data(observation), before)
        if details.get("element"):
            segments.follow_findings(change, [observation.finding_id])
    updater.mover.save_photos(change)
    return observation


def _describe(change: Change, observation: Observation, details: Details) -> ObservationUpdater:
    updater = ObservationUpdater(change.user, change.inspection)
    updater.describe(observation, in_present_frame(observation, details))
    observation.save()
    check_relations(change.inspection, {observation.finding_id: details})
    return updater
