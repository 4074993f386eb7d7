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
from inspections.exchange.cells import as_read
from inspections.exchange.finding_tables import SCORE, FindingRow
from inspections.exchange.native_format import is_global_id
from inspections.exchange.values import text_of
from inspections.merging import split
from inspections.models import (
    CatalogEntry,
    CatalogKind,
    Element,
    Inspection,
    Observation,
    Outcome,
    Structure,
)
from inspections.queries.element_lists import ElementList
from inspections.queries.versions import versions
from inspections.ratings.fields import missing
from inspections.ratings.scheme import Scheme
from inspections.text_normalisation import fold

from . import exported_rows


class RowReader:
    #: Whether a code beside the name of another type is a problem, which the author can mend.
    refuses_two_types = True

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
        self._listed: dict[str, Element] = {}
        self._type_names: dict[int, set[tuple[str, str]]] = {}

    def _as_edited(
        self, row: FindingRow, observation: Observation, exported: dict[str, Any], scheme: Scheme
    ) -> FindingRow:
        """Read a row of our own export against the fields that it was written from."""

        def names_exported_type(text: str) -> bool:
            code = exported["type"]
            if not text or text == as_read(code) or code in self.codes.get(fold(text), ()):
                return bool(text)
            # The catalog may have called it so at the time.
            is_name = (code, text) == (observation.type.code, as_read(observation.type.name))
            return is_name or (code, text) in self._type_names_in(observation.inspection)

        self._note_derived(row, exported, scheme)
        return exported_rows.as_edited(row, exported, names_exported_type)

    def _type_names_in(self, inspection: Inspection) -> set[tuple[str, str]]:
        """Return each type's code with the names that it has had in the inspection's events."""
        if inspection.pk not in self._type_names:
            self._type_names[inspection.pk] = {
                (finding["type"], as_read(finding["type_name"]))
                for _event, finding in versions(inspection, "finding")
            }
        return self._type_names[inspection.pk]

    def _note_derived(self, row: FindingRow, exported: dict[str, Any], scheme: Scheme) -> None:
        """Say so if a cell was edited that only follows from others."""
        element = self.elements.get(row.texts.get("element", ""))
        is_moved = element is None or element.global_id != exported["element"]
        scores = scheme.score(exported["severity"]), scheme.score(row.severity)
        for header, cell in row.derived.items():
            if header == SCORE:
                known = [*scores, row.version and row.version.rating]
                is_known = as_read(cell).replace(",", ".").removesuffix(".0") in [
                    as_read(score) for score in known if score
                ]
            else:
                is_known = is_moved or (
                    element is not None and text_of(cell) == as_read(element.name)
                )
            if not is_known:
                text = _("Row %(row)d: “%(name)s” follows from other columns, and is left out.")
                self.report.note(text % {"row": row.row, "name": header})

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
        listed = ElementList.of(self.structure).present
        names = Counter(fold(row.element.name) for row in listed)
        self._listed = {
            name: row.element for row in listed if names[name := fold(row.element.name)] == 1
        }
        self.elements |= {text: own for text in texts if (own := self._listed.get(fold(text)))}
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
        # A table's "component" is often just what the list calls an element.
        named = self._listed.get(fold(parts[0] or ""))
        if named and not (element or observation.element_id or observation.part):
            details["element"], parts[0] = named.global_id, None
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
        if self.refuses_two_types:
            self._refuse_two_types(texts)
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

    def _refuse_two_types(self, texts: list[str]) -> None:
        """Refuse a code beside the name of another type, unless one of them includes the other."""
        named = [
            self.codes.get(fold(text) or text) for text in texts if fold(text) not in self.mapped
        ]
        if len(named) < 2 or not (named[0] and named[1]) or named[0] & named[1]:
            return
        if not (self._with_parents(named[0]) & named[1] or self._with_parents(named[1]) & named[0]):
            text = _("The code %(code)s is not that of the type “%(type)s”. Clear one of the two.")
            raise Invalid(text % {"code": texts[0], "type": texts[1]})

    def _with_parents(self, codes: set[str]) -> set[str]:
        entries, found = self.types.by_id, set()
        for start in entries.values():
            entry = start if start.code in codes else None
            while entry and entry.code not in found:
                found.add(entry.code)
                entry = entries.get(entry.parent_id or 0)
        return found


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
