"""Carry the values of open findings through a stretch of inspections, and then store them."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Min

from inspections.models import OPEN, SEEN, IfcModel, Inspection, Observation, Outcome, Photo, User
from inspections.models.related import load_related
from inspections.queries.places import Roles
from inspections.serializers.findings import data_of_saved

from . import provenance
from .bulk_rows import update_rows
from .carry_scope import Scope
from .carry_sources import Stretch, has_history_elsewhere
from .event_log import Entry, Row, entries_of
from .observations import TELLING_A_CHANGE, UNSEEN, ObservationUpdater, field_values
from .provenance import entered_keys, is_only_carried

#: The ids of an inspection and of a finding.
Key = tuple[int, int]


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


@dataclass
class CarriedFindings:
    """What carrying has done to the observations of a stretch."""

    #: They are only in memory until `save`.
    changed: list[Observation] = field(default_factory=list)
    arrived: set[Key] = field(default_factory=set)
    put_back: set[Key] = field(default_factory=set)
    dropped: set[Key] = field(default_factory=set)
    #: Those that may count differently in a rating.
    reweighed: set[Key] = field(default_factory=set)
    #: The findings that the inspections after the stretch need not carry anew.
    settled: set[int] = field(default_factory=set)
    #: The findings that have come or gone, or follow another record.
    regrouped: set[int] = field(default_factory=set)
    _columns: set[str] = field(default_factory=lambda: {"revision", *UNSEEN})

    def note(self, observation: Observation, before: list[Any]) -> None:
        """Have the observation stored, which had these `field_values`."""
        self.changed.append(observation)
        if observation.pk:
            pairs = zip(TELLING_A_CHANGE, before, field_values(observation), strict=True)
            self._columns.update(name for name, old, new in pairs if old != new)

    def save(self) -> None:
        new = [row for row in self.changed if not row.pk]
        stored = [row for row in self.changed if row.pk]
        waiting = [(row, row.previous) for row in self.changed if _follows_unsaved(row)]
        for row, _source in waiting:
            row.previous = None
        Observation.objects.bulk_create(new)
        update_rows(stored, sorted(self._columns))
        for row, source in waiting:
            row.previous = source
        update_rows([row for row, _source in waiting], ["previous"])

    def entries(self, stretch: Stretch) -> list[Entry]:
        """List the events, once the observations are saved."""
        carried: dict[int, list[Row]] = defaultdict(list)
        removed: dict[int, list[Row]] = defaultdict(list)
        for row in data_of_saved(self.changed):
            was_dropped = (row["inspection"], row["id"]) in self.dropped
            (removed if was_dropped else carried)[row["inspection"]].append(row)
        return [
            entry
            for kind, rows in (("findings.carried", carried), ("findings.removed", removed))
            for pk in rows
            for entry in entries_of(stretch.by_id[pk], kind, rows[pk])
        ]


def _follows_unsaved(observation: Observation) -> bool:
    return observation.previous_id is None and observation.previous is not None


def carry_findings(user: User, stretch: Stretch, scope: Scope) -> CarriedFindings:
    """Work out what the stretch's inspections carry of the scope's findings."""
    done = CarriedFindings()
    if scope.findings == set():
        return done
    stored = _load(stretch, scope.findings)
    within = set(stretch.ids)
    sources = {finding: row for pk in stored.keys() - within for finding, row in stored[pk].items()}
    updaters = _updaters(user, stretch)
    for inspection in stretch.inspections:
        own, changed = stored[inspection.pk], set()
        if updater := updaters.get(inspection.pk):
            done.settled -= _following_another(own, sources)
            for finding in sorted((own.keys() | sources.keys()) - done.settled):
                if row := _carry(updater, finding, own.get(finding), sources.get(finding), done):
                    own[finding] = row
                    changed.add(finding)
        present = {finding: row for finding, row in own.items() if not row.removed}
        sources |= present
        if scope.follows_a_change:
            done.settled |= present.keys() - changed
    return done


def _following_another(own: dict[int, Observation], sources: dict[int, Observation]) -> set[int]:
    """List the findings that are not linked to their last record, as release 0.1.0 left some."""
    return {
        finding
        for finding, row in own.items()
        if finding in sources and not row.removed and row.previous_id != sources[finding].pk
    }


def _load(stretch: Stretch, findings: set[int] | None) -> dict[int, dict[int, Observation]]:
    """Load the observations with all that carrying reads, by their inspection and finding."""
    rows = list(stretch.observations(findings))
    stretch.load_earlier(row.inspection_id for row in rows)
    load_related(rows, "type")
    photos = Photo.objects.filter(observation__in=[row.pk for row in rows], removed=False)
    first_photos = dict(photos.order_by().values_list("observation").annotate(Min("pk")))
    stored: dict[int, dict[int, Observation]] = defaultdict(dict)
    for row in rows:
        row.inspection = stretch.by_id[row.inspection_id]
        row.first_photo = first_photos.get(row.pk)  # type: ignore[attr-defined]
        stored[row.inspection_id][row.finding_id] = row
    return stored


def _updaters(user: User, stretch: Stretch) -> dict[int, ObservationUpdater]:
    """Make one for each target. They share what they look up."""
    uses = Inspection.ifc_models.through.objects.filter(inspection__in=stretch.targets)
    models: dict[int, frozenset[int]] = defaultdict(frozenset)
    for inspection, model in uses.values_list("inspection", "ifcmodel"):
        models[inspection] |= {model}
    updaters = {pk: ObservationUpdater(user, stretch.by_id[pk]) for pk in stretch.targets}
    roles: dict[frozenset[int], Roles] = {}
    for pk, updater in updaters.items():
        if models[pk] not in roles:
            roles[models[pk]] = Roles(IfcModel.objects.filter(pk__in=models[pk]))
        first = next(iter(updaters.values()))
        updater.roles, updater.types = roles[models[pk]], first.types
        updater.drawings = first.drawings
    return updaters


def _carry(
    updater: ObservationUpdater,
    finding: int,
    observation: Observation | None,
    source: Observation | None,
    done: CarriedFindings,
) -> Observation | None:
    """Bring one finding up to date in one inspection. Returns its observation if that changed."""
    inspection, key = updater.inspection, (updater.inspection.pk, finding)
    if observation and not source and has_history_elsewhere(observation.last_seen, inspection):
        return None
    open_source = source if source and source.outcome in OPEN else None
    if open_source and observation is None:
        observation = _new_on_checklist(inspection, finding)
        done.arrived.add(key)
    if observation is None or (observation.removed and not open_source):
        return None
    before, weight, previous = (
        field_values(observation),
        _weight(observation),
        observation.previous_id,
    )
    follow(observation, source)
    if open_source and observation.removed:
        _put_back_on_checklist(updater, observation, open_source)
        done.put_back.add(key)
    if not is_only_carried(observation):
        updater.redate(observation, source)
    elif open_source:
        updater.inherit(observation, open_source)
    else:
        _take_off_checklist(updater, observation)
        done.dropped.add(key)
    is_relinked = not observation.pk or _follows_unsaved(observation)
    if not is_relinked and field_values(observation) == before:
        return None
    if key not in done.dropped:
        observation.revision += 1
    if key in done.arrived or _weight(observation) != weight:
        done.reweighed.add(key)
    came_or_went = key in done.put_back or key in done.dropped
    if is_relinked or came_or_went or observation.previous_id != previous:
        done.regrouped.add(finding)
    done.note(observation, before)
    return observation


def _weight(observation: Observation) -> tuple[object, ...]:
    """Return all of the observation that a rating rests on, but for its group."""
    counts = not observation.removed and observation.outcome in OPEN
    return counts, observation.severity, observation.score, observation.element_id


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
