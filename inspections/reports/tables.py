"""Findings and rating sheets as tables that the import reads again, and others to be read."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections.exchange import finding_tables, sheet_tables
from inspections.exchange.row_versions import RowVersion, finding_digest, group_digest
from inspections.exchange.sheet_tables import SheetVersion, sheet_digest
from inspections.exchange.writing import Rows
from inspections.models import (
    OPEN,
    Drawing,
    Finding,
    Inspection,
    Measure,
    Observation,
    RatingSheet,
    Urgency,
)
from inspections.ratings import marked
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scheme import Sheet
from inspections.serializers.findings import entered_fields, for_display
from inspections.serializers.groups import group_label

_HEADER = (
    "Date",
    "Inspection type",
    "Number",
    "Outcome",
    "Merged into",
    "Type code",
    "Type",
    "Description",
    "Part",
    "Element",
    finding_tables.ELEMENT_NAME,
    "X",
    "Y",
    "Z",
    "Damage group",
    "Photos",
)


def _measured(row: Observation) -> dict[str, str | float]:
    columns = finding_tables.measurement_columns(row.measurements)
    values = {header: measurement["value"] for header, measurement in columns.items()}
    return {
        header: ("yes" if value else "no") if isinstance(value, bool) else value
        for header, value in values.items()
    }


def _numbers(inspections: Sequence[Inspection]) -> dict[int | None, int]:
    findings = Finding.objects.filter(structure__in={one.structure_id for one in inspections})
    return dict(findings.values_list("pk", "number"))


def finding_rows(inspections: Sequence[Inspection]) -> Rows:
    present = Observation.objects.filter(inspection__in=inspections, removed=False)
    loaded = (
        for_display(present).select_related("group__rating").prefetch_related("inspection__type")
    )
    numbers, records, versions = _numbers(inspections), [], []
    schemes = [SCHEMES[key] for key in dict.fromkeys(one.scheme for one in inspections)]
    header = [
        *_HEADER,
        *(one.key for scheme in schemes for one in scheme.severity),
        finding_tables.SCORE,
    ]
    for row in loaded.order_by("inspection__date", "inspection_id", "finding__number"):
        inspection, element, given = row.inspection, row.element, getattr(row.group, "rating", None)
        cells = (
            inspection.day,
            inspection.type.name if inspection.type else "",
            row.finding.number,
            row.outcome.replace("_", " "),
            numbers.get(row.merged_into_id),
            row.type.code,
            row.type.name,
            row.description,
            row.part,
            *((element.global_id, element.name) if element else ("", "")),
            *(row.position or [None] * 3),
            group_label(row.group) if row.group else "",
            "; ".join(photo.file_name for photo in vars(row)["shown_photos"]),
        )
        rating = int(given.value) if given else row.score
        version = RowVersion(
            finding_digest(entered_fields(row)),
            group_digest(group_label(row.group) if row.group else ""),
            int(given.value) if given else None,
        )
        versions.append(str(version))
        records.append(
            {
                **dict(zip(_HEADER, cells, strict=True)),
                **row.severity,
                finding_tables.SCORE: rating,
                **_measured(row),
            }
        )
    header = list(dict.fromkeys([*header, *(name for record in records for name in record)]))
    return [
        [*header, finding_tables.NAMES["version"][0]],
        *(
            [*map(record.get, header), version]
            for record, version in zip(records, versions, strict=True)
        ),
    ]


def rating_sheets(inspections: Sequence[Inspection]) -> list[tuple[str, Sheet, Rows]]:
    """Return each kind of sheet that the inspections have rows in: its name, form and table."""
    stored = RatingSheet.objects.filter(inspection__in=inspections).select_related(
        "inspection__type"
    )
    by_kind: dict[tuple[str, str], list[RatingSheet]] = {}
    for sheet in stored.order_by("inspection__date", "inspection_id"):
        if sheet.rows:
            by_kind.setdefault((sheet.inspection.scheme, sheet.name), []).append(sheet)
    return [
        (name, form, _sheet_rows(form, by_kind[scheme.key, name]))
        for scheme in SCHEMES.values()
        for name, form in scheme.sheets.items()
        if (scheme.key, name) in by_kind
    ]


def _sheet_rows(form: Sheet, sheets: list[RatingSheet]) -> Rows:
    date, kind, version = (sheet_tables.NAMES[key][0] for key in ("date", "inspection", "version"))
    rows: list[Sequence[str | float | None]] = [
        [date, kind, *(field.label for field in form.fields), version]
    ]
    for sheet in sheets:
        inspection = sheet.inspection
        visit = inspection.day, inspection.type.name if inspection.type else ""
        version = str(SheetVersion(sheet_digest(sheet.rows), sheet.carried))
        rows += [
            [*visit, *(row.get(field.key) for field in form.fields), version] for row in sheet.rows
        ]
    return rows


def reading_sheets(inspections: Sequence[Inspection]) -> dict[str, Rows]:
    """Return the tables of a workbook that no import takes, by their names."""
    return {_("Measures"): measure_rows(inspections), _("Quantities"): quantity_rows(inspections)}


def measure_rows(inspections: Sequence[Inspection]) -> Rows:
    measures = Measure.objects.filter(inspection__in=inspections, removed=False)
    numbers = _numbers(inspections)
    header = [
        _("Date"),
        _("Measure"),
        _("Urgency"),
        _("Quantity"),
        _("Unit"),
        _("Cost"),
        _("Currency"),
        _("Findings"),
    ]
    return [
        header,
        *(
            [
                one.inspection.day,
                one.description,
                str(Urgency(one.urgency).label),
                one.quantity,
                one.unit,
                None if one.cost is None else float(one.cost),
                one.currency,
                ", ".join(str(numbers[pk]) for pk in one.findings),
            ]
            for one in measures.select_related("inspection").order_by("inspection__date", "id")
        ),
    ]


def quantity_rows(inspections: Sequence[Inspection]) -> Rows:
    """No heading here is one that the import would take for a finding's."""
    present = Observation.objects.filter(
        inspection__in=inspections, removed=False, outcome__in=OPEN
    )
    drawn = present.filter(Q(quantities__isnull=False) | ~Q(on_drawings=[]))
    drawings = Drawing.objects.filter(structure__in={row.structure_id for row in inspections})
    names = dict(drawings.values_list("pk", "name"))
    header = [
        _("Date"),
        _("Shapes of finding"),
        _("Drawn on"),
        _("Length [m]"),
        _("Slope [°]"),
        _("Bearing [°]"),
        _("Area [m²]"),
        _("Share of surface [%]"),
        _("Depth [m]"),
        _("Volume lost [m³]"),
        _("Section lost [m²]"),
        _("Section lost [%]"),
        _("Section lost at [m]"),
        _("Exposed bars [m]"),
        _("Repairs and fallbacks"),
        _("Length or area from the drawing"),
    ]
    rows: list[Sequence[str | float | None]] = [header]
    loaded = drawn.select_related("inspection", "finding")
    for one in loaded.order_by("inspection__date", "inspection_id", "finding__number"):
        found, day = defaultdict[str, Any](lambda: None, one.quantities or {}), one.inspection.day
        sizes = {name: size for name in marked.NAMES if (size := marked.counted(vars(one), name))}
        if not (sizes or one.quantities):
            continue
        found |= {name: size.value for name, size in sizes.items()}
        days = [size.day for size in sizes.values()] + [one.drawn_on] * bool(one.quantities)
        read_from = dict.fromkeys(names[size.drawing] for size in sizes.values() if size.drawing)
        loss = found["section_loss"] or {}
        rows.append(
            [
                day,
                one.finding.number,
                min(filter(None, days), default=day),
                *(found[name] for name in ("length_m", "slope_deg", "bearing_deg", "area_m2")),
                _percent(found["surface_share"]),
                found["depth_m"],
                found["volume_m3"],
                loss.get("area_m2"),
                _percent(loss.get("share")),
                loss.get("along_m"),
                found["exposed_bars_m"],
                " ".join(found["notes"] or []),
                ", ".join(read_from),
            ]
        )
    return rows


def _percent(share: float | None) -> float | None:
    return None if share is None else round(share * 100, 6)
