"""Merge one inspection of an imported record. What the file lacks stays as it is."""

from decimal import Decimal
from typing import Any

from inspections.actions.core.group_events import announcing_all
from inspections.actions.imports.sheet_merging import merged_rows
from inspections.actions.imports.visits import Action
from inspections.actions.rating.sheets import cleaned_rows
from inspections.models import Finding, Measure, Observation, RatingSheet
from inspections.serializers import native_import as forms
from inspections.serializers.inspections import MeasureSerializer, SheetSerializer

from . import attachments
from .element_lists import write_coverage
from .groups import GroupRestorer
from .observations import ObservationRestorer
from .restoring import Restoring
from .restoring import assign as assign
from .zones import write_zones

Json = dict[str, Any]


class InspectionRestorer(Restoring):
    def write(self) -> dict[str, tuple[Action, Observation]]:
        """Return what became of each finding, by its key."""
        groups = GroupRestorer(self)
        with announcing_all(self.change, "imported"):
            groups.write_groups()
            groups.write_ratings()
            done = ObservationRestorer(self, groups).write()
        for sheet in self.given["sheets"]:
            self._sheet(sheet)
        self._measures()
        write_zones(self)
        write_coverage(self)
        attachments.write_to_inspection(self)
        self.conflicts.report_to(self.report)
        return done

    def _sheet(self, given: Json) -> None:
        inspection, name = self.change.inspection, given["name"]
        rows = cleaned_rows(inspection, name, given["rows"])
        base = next((sheet for sheet in self.base.rows("sheets") if sheet["name"] == name), None)
        if base and (base["rows"], base["carried"]) == (rows, given["carried"]):
            return
        sheet = inspection.sheets.filter(name=name).first()
        before = SheetSerializer(sheet).data if sheet else None
        if sheet is None or sheet.carried:
            sheet = sheet or RatingSheet(inspection=inspection, name=name, revision=0)
            values = {"rows": rows, "carried": given["carried"]}
            ids = []
        elif given["carried"]:
            return  # What someone has saved here outweighs it.
        else:
            merged = merged_rows(sheet, base["rows"] if base else [], rows, self.conflicts)
            values, ids = {"rows": list(merged.values())}, list(merged)
        if assign(sheet, values):
            sheet.row_ids = ids
            sheet.revision += 1
            sheet.save()
            self.report.sheet_rows += len(sheet.rows)
            self.change.emit("sheet.set", SheetSerializer(sheet).data, before)

    def _measures(self) -> None:
        own = {measure.exported_key: measure for measure in self.change.inspection.measures.all()}
        unclaimed = own.keys() - {given.get("key") for given in self.given["measures"]}
        seen = {row.get("key") or row["description"]: row for row in self.base.rows("measures")}
        for given in self.given["measures"]:
            key = given.get("key")
            base = seen.get(key or given["description"])
            if key not in own:
                # A file from release 0.1.0 has no keys, and two sites may recommend the same.
                alike = (k for k in sorted(unclaimed) if own[k].description == given["description"])
                key = next(alike, None)
                unclaimed.discard(key or "")
            self._measure(own.get(key or ""), given, base)
        for key in sorted(unclaimed & seen.keys()):
            if not own[key].removed:
                self.note_removal(own[key].description[:80])

    def _measure(self, measure: Measure | None, given: Json, base: Json | None) -> None:
        values = _measure_fields(given, self.findings)
        saw = _measure_fields(base, self.findings_in_base) if base else None
        if saw == values:
            return
        if measure is None:
            measure = Measure(inspection=self.change.inspection, **values)
            measure.key = given.get("key", measure.key)
            measure.save()
            self.change.emit("measure.created", MeasureSerializer(measure).data)
            return
        before, name = MeasureSerializer(measure).data, measure.description[:80]
        if measure.removed and not self.conflicts.brings_back(
            "measure", measure.pk, name, is_changed_in_file=True
        ):
            return
        blank = dict.fromkeys(values) | {"unit": "", "findings": []}
        values = self.conflicts.merge("measure", measure.pk, name, saw or blank, values, before)
        kind = "measure.restored" if measure.removed else "measure.updated"
        if assign(measure, {**values, "removed": False}):
            measure.revision += 1
            measure.save()
            self.change.emit(kind, MeasureSerializer(measure).data, before)


def _measure_fields(given: Json, findings: dict[int, Finding]) -> Json:
    return {
        **{name: given[name] for name in forms.MEASURE},
        "cost": None if given["cost"] is None else Decimal(given["cost"]),
        "findings": sorted(
            findings[number].pk for number in given["findings"] if number in findings
        ),
    }
