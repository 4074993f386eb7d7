"""Merge the findings of an imported inspection into the record."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import merging
from inspections.actions.core import carry_forward, provenance
from inspections.actions.core.observations import ObservationUpdater, check_relations, field_values
from inspections.actions.imports.stand_ins import StandIn
from inspections.actions.imports.visits import Action
from inspections.errors import as_invalid
from inspections.merging import Clash
from inspections.models import OPEN, SEEN, CatalogKind, DamageGroup, Finding, Observation, Outcome
from inspections.models.observation_fields import ENTERED, column_of
from inspections.models.related import load_related
from inspections.queries.native_export import key_of
from inspections.ratings import fields
from inspections.ratings.measurements import check_possible
from inspections.serializers import native_import as forms
from inspections.serializers.findings import entered_fields, findings_data
from inspections.serializers.groups import group_label

from . import stand_ins, table_copies
from .drawings import marks_wanted, with_own_drawings
from .files import label
from .groups import GroupRestorer
from .restoring import Restoring, assign

Json = dict[str, Any]

#: They come and go with the outcome.
_OF_THE_VISIT = ("recorded_by_id", "recorded_at", "unlisted")


def _comparable_shapes(shapes: list[Json]) -> list[Json]:
    """Leave out where a mesh is kept, which differs between a file and a site."""
    return [{k: v for k, v in shape.items() if k not in ("file", "mesh")} for shape in shapes]


def _fields_in_file(given: Json, findings: dict[int, Finding]) -> Json:
    def linked(number: int | None) -> int | None:
        return findings[number].pk if number in findings else None

    return {
        # A file from an earlier release lacks the fields that have been added since.
        **{name: given[name] for name in ENTERED if name in given},
        "type": given["type"]["code"],
        "merged_into": linked(given["merged_into"]),
        "part_of": linked(given["part_of"]),
        "causes": sorted(filter(None, map(linked, given["causes"]))),
        "shapes": _comparable_shapes(given["shapes"]),
    }


def _fields_in_record(observation: Observation) -> Json:
    return entered_fields(observation) | {"shapes": _comparable_shapes(observation.shapes)}


class ObservationRestorer:
    def __init__(self, restoring: Restoring, groups: GroupRestorer) -> None:
        self.restoring, self.groups, self.conflicts = restoring, groups, restoring.conflicts
        self.inspection, self.report = restoring.change.inspection, restoring.report
        self.updater = ObservationUpdater(restoring.change.user, self.inspection)
        topics = self.inspection.topics.filter(stand_in__isnull=False).defer("views")
        self.topics = {topic.finding_id: topic for topic in topics}

    def write(self) -> dict[str, tuple[Action, Observation]]:
        """Return what became of each finding, by its key."""
        stored = self.inspection.observations.select_related("recorded_by", "type", "element")
        own = {row.finding_id: row for row in stored}
        load_related(list(own.values()), "finding", "group")
        before = findings_data([row for row in own.values() if not row.removed])
        sources = carry_forward.sources_of(self.inspection)
        seen = {row["key"]: row for row in self.restoring.base.rows("findings")}
        done: dict[str, tuple[Action, Observation]] = {}
        for in_file in self.restoring.given["findings"]:
            given = with_own_drawings(self.restoring, in_file)
            finding, base = self.restoring.findings[given["number"]], seen.pop(given["key"], None)
            base = base and with_own_drawings(self.restoring, base, is_base=True)
            if row := own.get(finding.pk):
                done[given["key"]] = self._update(row, given, base, sources.get(finding.pk)), row
            else:
                done[given["key"]] = "add", self._add(finding, given, sources.get(finding.pk))
        for row in own.values() if seen else ():
            if not row.removed and key_of(row.finding) in seen:
                self.restoring.note_removal(
                    _("Finding %(number)d") % {"number": row.finding.number}
                )
        touched = [row for action, row in done.values() if action != "same"]
        wholes = [row for row in touched if row.part_of_id and row.outcome in OPEN]
        links: Any = {row.finding_id: {"part_of": row.part_of_id} for row in wholes}
        check_relations(self.inspection, links)
        self.restoring.change.emit_many("findings.imported", findings_data(touched), before)
        return done

    def _add(self, finding: Finding, given: Json, source: Observation | None) -> Observation:
        row = self._as_in_file(finding, given, None)
        row.group = self._usable(self.groups.in_file.get(given["group"]))
        if source:
            carry_forward.follow(row, source)
        self.updater.derive(row)
        row.save()
        self.restoring.files.attach(row, given, self.restoring.models)
        self.report.observations += row.outcome in SEEN
        return row

    def _update(
        self, row: Observation, given: Json, base: Json | None, source: Observation | None
    ) -> Action:
        was, was_unseen = field_values(row), row.outcome == Outcome.NOT_REVISITED
        name = _("Finding %(number)d") % {"number": row.finding.number}
        stand_in = StandIn.of(self.topics.get(row.finding_id))
        replaces_stand_in = stand_in is not None and base is None
        if stand_in and replaces_stand_in:
            if row.removed and not provenance.is_only_carried(row):
                return "same"
            row.description = stand_in.without_facts(row.description)
        wanted, now = _fields_in_file(given, self.restoring.findings), _fields_in_record(row)
        if base:
            saw = _fields_in_file(base, self.restoring.findings_in_base)
        elif stand_in:
            saw = stand_ins.base_for(stand_in, row, wanted, now)
            wanted["outcome"] = stand_ins.outcome_for(saw, wanted, now)
        else:
            saw = provenance.without_entered(row, now)
            saw |= table_copies.place_if_only_rounded(row, wanted, now)
        wanted["on_drawings"] = marks_wanted(self.restoring, wanted, saw)
        if row.removed:
            is_changed = base is None or merging.comparable(saw) != merging.comparable(wanted)
            if provenance.is_only_carried(row):
                row.removed = not is_changed
            else:
                row.removed = not self.conflicts.brings_back(
                    "finding", row.finding_id, name, is_changed_in_file=is_changed
                )
            if row.removed:
                return "same"
        merged = merging.merge_finding(saw, wanted, now, self.conflicts.on_conflict)
        self.conflicts.add("finding", row.finding_id, name, merged.clashes)
        confirmed = set(given.get("entered", [])) - set((base or given).get("entered", []))
        if replaces_stand_in or merged.changes or confirmed - provenance.entered_keys(row):
            in_file = self._as_in_file(row.finding, given, None if replaces_stand_in else row)
            self._take(row, given, in_file, merged.changes, confirmed)
            if replaces_stand_in:
                stand_ins.take_provenance(row, in_file)
            if source:
                carry_forward.follow(row, source)
            self.updater.derive(row)
        self._regroup(row, name, given, base)
        has_new_files = self.restoring.files.attach(
            row, given, self.restoring.models, base, self.conflicts
        )
        if stand_in and has_new_files:
            stand_ins.remove_photo_copies(self.topics[row.finding_id], stand_in, row, given)
        if field_values(row) == was and not has_new_files:
            return "same"
        row.revision += 1
        row.save()
        self.report.observations += was_unseen and row.outcome in SEEN
        self.report.changed += not was_unseen
        return "update"

    def _take(
        self,
        row: Observation,
        given: Json,
        in_file: Observation,
        changes: Json,
        confirmed: set[str],
    ) -> None:
        """Put the merged changes in. Each value stays entered or carried, as the file has it."""
        before, entered = provenance.values_of(row), provenance.entered_keys(row)
        for name, value in changes.items():
            if name == "shapes":
                row.shapes, row.quantities = in_file.shapes, in_file.quantities
            elif name in ("type", "element"):
                setattr(row, name, getattr(in_file, name))
            else:
                setattr(row, column_of(name), value)
        if "outcome" in changes:
            assign(row, {name: getattr(in_file, name) for name in _OF_THE_VISIT})
            row.entered_outcome, row.set_aside = "", None
        with as_invalid("file"):
            row.severity = fields.clean(self.updater.scheme.severity, row.severity)
            check_possible(row.measurements, stored=merging.join("measurements", before))
        after, offered = provenance.values_of(row), provenance.values_of(in_file)
        taken = {key for key in before | after if before.get(key) != after.get(key)}
        confirmed = {key for key in confirmed if after.get(key) == offered.get(key)}
        # Another tool does not mark its edits, and neither did release 0.1.0.
        marks_no_edits = self.restoring.base.is_the_files_own or (
            "entered" not in given and not provenance.is_only_carried(in_file)
        )
        carried = set() if marks_no_edits else taken - provenance.entered_keys(in_file)
        row.carried_from = provenance.days_of(row) | {
            key: day for key, day in provenance.days_of(in_file).items() if key in carried
        }
        provenance.mark(row, (entered | taken | confirmed) - carried, None, {})

    def _regroup(self, row: Observation, name: str, given: Json, base: Json | None) -> None:
        wanted, now = self.groups.in_file.get(given["group"]), row.group
        untouched = now if now is None or now.carried else None
        saw = self.groups.in_base.get(base["group"]) if base else untouched
        if wanted in (saw, now) or (wanted and wanted.removed):
            return
        if now != saw:
            labels = (group and group_label(group) for group in (wanted, now))
            last_group = now or saw
            assert last_group
            self.conflicts.add("group", last_group.pk, name, [Clash("findings", *labels)])
        if now == saw or self.conflicts.on_conflict == "mine":
            row.group = wanted

    @staticmethod
    def _usable(group: DamageGroup | None) -> DamageGroup | None:
        return None if group is None or group.removed else group

    def _as_in_file(self, finding: Finding, given: Json, known: Observation | None) -> Observation:
        """Make an observation that is not stored. `known` is the one that the record has."""
        links, findings = self.restoring.links, self.restoring.findings
        for number in (*given["causes"], given["part_of"], given["merged_into"]):
            if number and number not in findings:
                text = _("Its link to finding %(number)d is left out, as the file lacks that.")
                self.report.leave_out(label(given), text % {"number": number})
        row = Observation(finding=finding, inspection=self.inspection)
        assign(
            row, {name: given[name] for name in given.keys() & {*forms.OBSERVATION, "recorded_at"}}
        )
        with as_invalid("file"):
            row.severity = fields.clean(self.updater.scheme.severity, given["severity"])
        row.shapes = self.restoring.files.shapes(given)
        self.restoring.is_incomplete |= len(row.shapes) < len(given["shapes"])
        row.quantities = row.quantities if row.shapes else None
        row.type = links.entry(CatalogKind.FINDING, given["type"])  # type: ignore[assignment]
        row.element = links.element(given)
        row.recorded_by = links.person(given["recorded_by"], known.recorded_by if known else None)
        linked = _fields_in_file(given, findings)
        assign(
            row, {column_of(name): linked[name] for name in ("causes", "part_of", "merged_into")}
        )
        return row
