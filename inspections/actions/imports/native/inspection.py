"""Write one inspection of an imported record. What the file lacks stays as it is."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import carry_forward
from inspections.actions.core.changes import Change
from inspections.actions.core.group_events import announcing_all
from inspections.actions.core.observations import ObservationUpdater, check_relations, field_values
from inspections.actions.imports.visits import Action, ImportReport
from inspections.actions.rating.ratings import check_value
from inspections.actions.rating.sheets import cleaned_rows
from inspections.errors import Invalid, as_invalid
from inspections.messages import Message, gettext_noop
from inspections.models import (
    OPEN,
    SEEN,
    CatalogKind,
    DamageGroup,
    Finding,
    Measure,
    Observation,
    Outcome,
    Rating,
    RatingLevel,
    RatingSheet,
)
from inspections.ratings import fields
from inspections.ratings.measurements import check_possible
from inspections.serializers import native_import as forms
from inspections.serializers.findings import findings_data
from inspections.serializers.inspections import MeasureSerializer, SheetSerializer

from .files import FileRestorer, label
from .references import Links

Json = dict[str, Any]


def assign(row: Any, values: Json) -> bool:
    """Says whether the row is new or has changed."""
    changed = row.pk is None or any(getattr(row, name) != value for name, value in values.items())
    for name, value in values.items():
        setattr(row, name, value)
    return changed


@dataclass
class InspectionRestorer:
    change: Change
    given: Json
    #: By their numbers in the file.
    findings: dict[int, Finding]
    links: Links
    files: FileRestorer
    #: The id of each group so far, by its inspection's key and its number.
    origins: dict[str, int]
    #: Those that placed photos lie on.
    models: list[int]

    @property
    def report(self) -> ImportReport:
        return self.files.report

    def write(self) -> dict[str, tuple[Action, Observation]]:
        """What became of each finding, by its key."""
        with announcing_all(self.change, "imported"):
            groups = self._groups()
            self._ratings(groups)
            done = self._observations(groups)
        self._sheets()
        self._measures()
        return done

    def _groups(self) -> dict[int, DamageGroup]:
        inspection = self.change.inspection
        found: dict[int, DamageGroup] = {}
        own = {group.number: group for group in inspection.groups.all()}
        if inspection.global_id != self.given["key"]:
            # Its numbers mean other groups, and only a name or a common origin tells the same one.
            own = {}
        for given in self.given["groups"]:
            origin = self.origins.get(given["origin"])
            group = own.get(given["number"]) or self._like(given, origin, found)
            values = {name: given[name] for name in forms.GROUP} | {
                "segment": self.links.segment(given),
                "process": self.links.entry(CatalogKind.PROCESS, given["process"]),
                "origin": group.origin or origin,
                "carried": given["carried"] and bool(group.origin or origin),
                "removed": False,
            }
            if assign(group, values):
                group.save()
            found[given["number"]] = group
            self.origins[f"{self.given['key']} {given['number']}"] = group.pk
            if given["origin"]:
                self.origins.setdefault(given["origin"], group.pk)
        return found

    def _like(self, given: Json, origin: int | None, taken: dict[int, DamageGroup]) -> DamageGroup:
        """The group that already has its origin or its findings, else a new one."""
        inspection, number = self.change.inspection, given["number"]
        members = [
            self.findings[f["number"]] for f in self.given["findings"] if f["group"] == number
        ]
        free = inspection.groups.exclude(pk__in=[group.pk for group in taken.values()])
        if found := (origin and free.filter(origin=origin).first()) or (
            free.filter(observations__finding__in=members[:500], name=given["name"]).first()
        ):
            return found
        if inspection.groups.filter(number=number).exists():
            number = inspection.last_group_number + 1
        inspection.last_group_number = max(inspection.last_group_number, number)
        inspection.save(update_fields=["last_group_number"])
        return DamageGroup(inspection=inspection, number=number)

    def _ratings(self, groups: dict[int, DamageGroup]) -> None:
        inspection = self.change.inspection
        may_rate = Permission.RATE in access.permissions(self.change.user, inspection.structure)
        for given in self.given["ratings"]:
            level = given["level"]
            check_value(inspection, level, given["value"])
            group = groups.get(given["group"]) if level == RatingLevel.GROUP else None
            element = self.links.element(given) if level == RatingLevel.ELEMENT else None
            if level != RatingLevel.STRUCTURE and not (group or element):
                raise Invalid(_("A rating in the file names nothing that it rates."))
            subject = {"level": level, "group": group, "element": element}
            rating = inspection.ratings.filter(**subject).first()
            person = self.links.person(given["rated_by"], rating.rated_by if rating else None)
            rating = rating or Rating(inspection=inspection, **subject)
            values = {name: given[name] for name in (*forms.RATING, "rated_at")}
            if not assign(rating, {**values, "rated_by": person}):
                continue
            if group or may_rate:
                rating.save()
            else:
                text = gettext_noop(
                    "Its rating %(value)g is an engineer's, and only an engineer can import it."
                )
                rated = str(element or inspection.structure)
                self.report.leave_out(f"{inspection.day}, {rated}", Message(text, given).text(_))

    def _observations(
        self, groups: dict[int, DamageGroup]
    ) -> dict[str, tuple[Action, Observation]]:
        inspection = self.change.inspection
        updater = ObservationUpdater(self.change.user, inspection)
        own = {row.finding_id: row for row in inspection.observations.select_related("recorded_by")}
        before = findings_data([row for row in own.values() if not row.removed])
        sources = carry_forward.sources_of(inspection)
        done: dict[str, tuple[Action, Observation]] = {}
        for given in self.given["findings"]:
            finding = self.findings[given["number"]]
            row = own.get(finding.pk) or Observation(finding=finding, inspection=inspection)
            was, unseen = field_values(row), row.pk is None or row.outcome == Outcome.NOT_REVISITED
            self._describe(row, given, updater)
            row.group = groups.get(given["group"])
            if finding.pk in sources:
                carry_forward.follow(row, sources[finding.pk])
            changed, new = field_values(row) != was, row.pk is None
            if new:
                row.save()
            changed |= self.files.attach(row, given, self.models)
            if changed and not new:
                row.revision += 1
                row.save()
            if changed and unseen:
                self.report.observations += row.outcome in SEEN
            elif changed:
                self.report.changed += 1
            done[given["key"]] = "same" if not changed else "add" if new else "update", row
        touched = [row for action, row in done.values() if action != "same"]
        wholes = [row for row in touched if row.part_of_id and row.outcome in OPEN]
        check_relations(inspection, {row.finding_id: {"part_of": row.part_of_id} for row in wholes})
        self.change.emit_many("findings.imported", findings_data(touched), before)
        return done

    def _describe(self, row: Observation, given: Json, updater: ObservationUpdater) -> None:
        def linked(numbers: list[int | None]) -> list[int]:
            for number in numbers:
                if number and number not in self.findings:
                    text = _("Its link to finding %(number)d is left out, as the file lacks that.")
                    self.report.leave_out(label(given), text % {"number": number})
            return sorted(self.findings[number].pk for number in numbers if number in self.findings)

        with as_invalid("file"):
            severity = fields.clean(updater.scheme.severity, given["severity"])
            # A file from 0.1.0 may hold a negative size, but none may be edited into a record.
            if row.pk and row.outcome != Outcome.NOT_REVISITED:
                check_possible(given["measurements"], stored=row.measurements)
        shapes = self.files.shapes(given)
        # A file from an earlier release lacks the fields that have been added since.
        names = given.keys() & {*forms.OBSERVATION, "recorded_at"}
        assign(row, {name: given[name] for name in names})
        row.severity, row.shapes, row.removed = severity, shapes, False
        row.quantities = row.quantities if shapes else None
        row.type = self.links.entry(CatalogKind.FINDING, given["type"])  # type: ignore[assignment]
        row.element = self.links.element(given)
        row.recorded_by = self.links.person(
            given["recorded_by"], row.recorded_by if row.pk else None
        )
        row.causes = linked(given["causes"])
        row.part_of_id = next(iter(linked([given["part_of"]])), None)
        row.merged_into_id = next(iter(linked([given["merged_into"]])), None)
        updater.derive(row)

    def _sheets(self) -> None:
        inspection = self.change.inspection
        for given in self.given["sheets"]:
            sheet = inspection.sheets.filter(name=given["name"]).first()
            before = SheetSerializer(sheet).data if sheet else None
            sheet = sheet or RatingSheet(inspection=inspection, name=given["name"], revision=0)
            rows = cleaned_rows(inspection, given["name"], given["rows"])
            if assign(sheet, {"rows": rows, "carried": given["carried"]}):
                sheet.row_ids = []
                sheet.revision += 1
                sheet.save()
                self.report.sheet_rows += len(rows)
                self.change.emit("sheet.set", SheetSerializer(sheet).data, before)

    def _measures(self) -> None:
        """One with the same words is the same measure."""
        inspection = self.change.inspection
        own = list(inspection.measures.filter(removed=False))
        for given in self.given["measures"]:
            known = next((one for one in own if one.description == given["description"]), None)
            own = [one for one in own if one is not known]
            before = MeasureSerializer(known).data if known else None
            measure = known or Measure(inspection=inspection, revision=0)
            values = {name: given[name] for name in (*forms.MEASURE, "cost")}
            ids = sorted(self.findings[n].pk for n in given["findings"] if n in self.findings)
            if assign(measure, {**values, "findings": ids}):
                measure.revision += 1
                measure.save()
                kind = "measure.updated" if known else "measure.created"
                self.change.emit(kind, MeasureSerializer(measure).data, before)
