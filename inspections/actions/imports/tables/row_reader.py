"""Turn the cells of a table's row into what a person could have entered in a form."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.core.catalog import Choices
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
)
from inspections.actions.imports.visits import ImportReport
from inspections.errors import Invalid
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.native_format import is_global_id
from inspections.merging import split
from inspections.models import (
    CatalogEntry,
    CatalogKind,
    Element,
    Observation,
    Outcome,
    Structure,
)
from inspections.ratings.fields import missing
from inspections.text_normalisation import fold


class RowReader:
    def __init__(
        self, structure: Structure, report: ImportReport, types: Mapping[str, str]
    ) -> None:
        """`types` has a code for a type's text."""
        self.structure, self.report = structure, report
        self.findings = {finding.number: finding for finding in structure.findings.all()}
        self.types = Choices(self.structure.organisation_id, CatalogKind.FINDING)
        self.mapped = {
            fold(text): self.types.choose(code, "types").code for text, code in types.items()
        }
        self.unknown = Counter[str]()
        self.codes: dict[str, set[str]] = defaultdict(set)
        for entry in self.types.rows.exclude(selection=CatalogEntry.HEADING):
            for text in entry.spellings:
                self.codes[fold(text) or text].add(entry.code)
        self.elements: dict[str, Element] = {}

    def _unknown_types(self) -> list[dict[str, Any]]:
        return [
            {"text": text, "count": count, "code": self.mapped.get(fold(text), CatalogEntry.OTHER)}
            for text, count in self.unknown.most_common()
        ]

    def _find_elements(self, texts: set[str]) -> None:
        """By GlobalId, or by a name that one alone has. An unknown GlobalId waits for its model."""
        known = self.structure.elements.all()
        named = known.filter(name__in=texts, in_models__model__current=True).distinct()
        repeats = Counter(element.name for element in named)
        self.elements = {element.name: element for element in named if repeats[element.name] == 1}
        self.elements |= {one.global_id: one for one in known.filter(global_id__in=texts)}
        absent = [text for text in sorted(texts - self.elements.keys()) if is_global_id(text)]
        new = Element.objects.bulk_create(
            Element(structure=self.structure, global_id=one) for one in absent
        )
        self.elements |= {element.global_id: element for element in new}
        if absent:
            self.report.note(
                _("No model has %(count)d of the elements. Their findings join a model that does.")
                % {"count": len(absent)}
            )

    def _details(
        self, row: FindingRow, observation: Observation, updater: ObservationUpdater
    ) -> Details:
        """A blank cell leaves what is known of the finding as it is."""
        details: Details = {}
        code, text = self._type(row)
        if code or not observation.type_id:
            details["type"] = code or CatalogEntry.OTHER
        description = row.texts.get("description", "")
        if text and text not in description:
            description = f"{text}\n{description}".strip()
        if description:
            details["description"] = description
        element = self.elements.get(row.texts.get("element", ""))
        if element:
            details["element"] = element.global_id
        parts = [row.texts.get("part"), None if element else row.texts.get("element")]
        if any(parts):
            details["part"] = ", ".join(filter(None, parts))[:200]
        if row.position:
            details["position"] = row.position
        if row.measurements:
            details["measurements"] = row.measurements
        if row.severity:
            partial = missing(updater.scheme.severity, row.severity)
            details["severity"] = {**(observation.severity if partial else {}), **row.severity}
        if row.merged_into:
            if row.merged_into not in self.findings:
                raise Invalid(_("It can only merge into another open finding."))
            details["merged_into"] = self.findings[row.merged_into].pk
        details["outcome"] = _outcome(row, observation, details, updater)
        return details

    def _type(self, row: FindingRow) -> tuple[str | None, str]:
        """The catalog code, and the text to keep if the catalog does not have it."""
        texts = [row.texts[meaning] for meaning in ("code", "type") if meaning in row.texts]
        for text in texts:
            codes = self.codes.get(fold(text) or text, set())
            if len(codes) == 1 and fold(text) not in self.mapped:
                (code,) = codes
                # Words beside the code may say more than the catalog does.
                extra = [t for t in texts if code not in self.codes.get(fold(t) or t, ())]
                return code, " ".join(extra)
        if not texts:
            return None, ""
        text = " ".join(texts)
        self.unknown[text] += 1
        return self.mapped.get(fold(text), CatalogEntry.OTHER), text


def _outcome(
    row: FindingRow, observation: Observation, details: Details, updater: ObservationUpdater
) -> str:
    source = observation.previous
    if row.merged_into:
        return Outcome.MERGED
    if row.outcome in (Outcome.REPAIRED, Outcome.NOT_FOUND, Outcome.MERGED):
        return row.outcome
    if source is None:
        # Its earlier records may be on the site that the inspection was exported from.
        is_known = observation.last_seen and row.outcome != Outcome.NEW
        return (row.outcome or Outcome.SEEN) if is_known else Outcome.NEW
    if row.outcome not in (None, Outcome.NEW):
        return str(row.outcome)
    before, now = source.score, updater.scheme.score(details.get("severity", {}))
    if before is not None and now is not None and source.inspection.scheme == updater.scheme.key:
        if now > before:
            return Outcome.WORSE
        measured = split("measurements", details.get("measurements", observation.measurements))
        is_measured_alike = measured == split("measurements", observation.measurements)
        if details["severity"] == source.severity and is_measured_alike:
            return Outcome.UNCHANGED
    kept = observation.outcome in (Outcome.UNCHANGED, Outcome.WORSE) and "severity" not in details
    return observation.outcome if kept else Outcome.SEEN
