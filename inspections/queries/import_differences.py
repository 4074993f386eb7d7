"""Say in words which values an import changes, and which conflict, for its preview."""

import functools
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections import languages, merging
from inspections.geometry.drawing_marks import Mark, measure
from inspections.models import CatalogKind, Drawing, Event, Observation, Outcome, Structure
from inspections.models.observation_fields import ENTERED

from .marked_drawings import page_of

_MOST_LETTERS = 300


def _figure(value: Any) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    is_number = isinstance(value, int | float | Decimal)
    return languages.decimal(f"{float(value):.14g}") if is_number else str(value)


class ValueWording:
    """Words the values of one structure's findings, by their keys in `merging`."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure

    @functools.cached_property
    def _types(self) -> dict[str, str]:
        entries = self._structure.organisation.catalog.filter(
            kind=CatalogKind.FINDING, successor=None
        )
        return dict(entries.values_list("code", "name"))

    @functools.cached_property
    def _numbers(self) -> dict[int, int]:
        return dict(self._structure.findings.values_list("pk", "number"))

    @functools.cached_property
    def _elements(self) -> dict[str, str]:
        return dict(self._structure.elements.values_list("global_id", "name"))

    @functools.cached_property
    def _drawings(self) -> dict[str, Drawing]:
        return {str(drawing.pk): drawing for drawing in self._structure.drawings.all()}

    def label(self, key: str) -> str:
        labels = {
            "type": _("Type"),
            "description": _("Description"),
            "part": _("Part"),
            "part_of": _("Part of"),
            "causes": _("Caused by"),
            "position": _("Position"),
            "outcome": _("Outcome"),
            "rating": _("Rating"),
            "shapes": _("Shapes"),
            "removed": _("Removed"),
            "name": _("Name"),
            "segment_name": _("Segment"),
            "process": _("Damage process"),
            "impact": _("Impact"),
            "impact_unit": _("Unit"),
            "findings": _("Findings"),
            "urgency": _("Urgency"),
            "quantity": _("Quantity"),
            "unit": _("Unit"),
            "cost": _("Cost"),
            "currency": _("Currency"),
            "type_name": _("Type"),
            "campaign": _("Campaign"),
            "caption": _("Caption"),
            "date": _("Date"),
            "team": _("Team"),
            "equipment": _("Equipment"),
            "weather": _("Weather"),
            "kind": _("Kind"),
            "element": _("Element"),
            "coverage": _("Coverage"),
            "centre": _("Centre"),
            "size_m": _("Size"),
            "turn_deg": _("Turn"),
            "marks": _("Marks"),
            "scale": _("Scale"),
            "placement": _("Position"),
        }
        name, _dot, part = key.partition(".")
        if name == "on_drawings":
            return _("Marks on “%(name)s”") % {"name": self._drawings[part].name}
        if name == "rows":
            return part.partition(".")[2] or _("Row")
        if name == "measurements":
            return languages.measurement_word(part)
        return part or labels.get(key, key)

    def text(self, key: str, value: Any) -> str:
        """Return a blank for a value that is absent."""
        if value is None:
            return ""
        if key == "type":
            return f"{value} {languages.entry_name(self._types.get(value, ''))}".strip()
        if key == "outcome":
            merged_into = self._findings([value["merged_into"]])
            return f"{Outcome(value['outcome']).label} {merged_into}".strip()
        if key == "position":
            element = self._elements.get(value["element"]) or value["element"]
            point = "; ".join(_figure(round(metres, 3)) for metres in value["position"] or [])
            return ", ".join(filter(None, [element, point]))
        if key in ("part_of", "causes"):
            return self._findings(value if key == "causes" else [value])
        if merging.field_of(key) == "measurements":
            return f"{_figure(value['value'])} {value['unit']}".strip()
        if merging.field_of(key) == "on_drawings":
            return "; ".join(map(self._mark, value))[:_MOST_LETTERS]
        if key in ("shapes", "marks", "placement"):
            return str(len(value))
        if key in ("centre", "size_m"):
            return "; ".join(_figure(round(metres, 3)) for metres in value)
        if isinstance(value, Mapping):
            value = "; ".join(f"{name} {_figure(part)}" for name, part in value.items())
        return _figure(value)[:_MOST_LETTERS]

    def _mark(self, mark: Mark) -> str:
        """Say where it begins, as two marks of one kind would read the same."""
        kinds = {"point": _("Point"), "line": _("Line"), "area": _("Area")}
        size = measure(mark, page_of(self._drawings[str(mark["drawing"])]))
        units = ((size["length_m"], "m"), (size["area_m2"], "m²"))
        sizes = [f"{_figure(round(value, 3))} {unit}" for value, unit in units if value]
        across, down = (_figure(round(100 * share, 1)) for share in mark["points"][0])
        return " ".join([kinds[mark["kind"]], *sizes, f"({across}% / {down}%)"])

    def _findings(self, ids: list[int | None]) -> str:
        return ", ".join(str(self._numbers.get(pk, "")) for pk in ids if pk)


def findings_off_the_models(structure: Structure) -> set[int]:
    """List the findings on elements that none of its models has had, if it has a model at all."""
    if not structure.ifc_models.filter(current=True).exists():
        return set()
    unknown = structure.elements.filter(in_models=None, listing=None)
    rows = Observation.objects.filter(element__in=unknown, removed=False)
    return set(rows.values_list("finding", flat=True))


def changed_values(structure: Structure, seqs: Mapping[int, int]) -> Iterator[dict[str, Any]]:
    """Yield each value that an import has changed in inspections that had these last events."""
    wording = ValueWording(structure)
    kinds = Q(kind="findings.imported") | Q(kind="ratings.imported")
    for inspection in structure.inspections.filter(pk__in=seqs).reverse():
        events = Event.objects.filter(kinds, inspection=inspection, seq__gt=seqs[inspection.pk])
        for event in events.exclude(before=None):
            after = {row["id"]: row for row in event.data["rows"]}
            for before in (event.before or {"rows": []})["rows"]:
                old, new = _values(before), _values(after[before["id"]])
                yield from (
                    {
                        "day": inspection.day,
                        "subject": subject_of(before),
                        "label": wording.label(key),
                        "before": wording.text(key, old.get(key)),
                        "after": wording.text(key, new.get(key)),
                    }
                    for key in old | new
                    if old.get(key) != new.get(key)
                )


def _values(row: dict[str, Any]) -> merging.Values:
    if "level" in row:
        return {"rating": row["value"]}
    return merging.finding_values({name: row[name] for name in ENTERED})


def subject_of(row: Mapping[str, Any]) -> str:
    """Name a finding, or what a rating rates."""
    if "level" not in row:
        return _("Finding %(number)d") % row
    if row["group_number"]:
        return _("Damage group %(number)s") % {"number": row["group_number"]}
    return row["element_name"] or _("The structure")
