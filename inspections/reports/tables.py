"""Findings as a table that the import reads again, and measures as another."""

from collections.abc import Sequence
from typing import Any

from django.utils.translation import gettext as _

from inspections.exchange import finding_tables
from inspections.exchange.row_versions import RowVersion, finding_digest, group_digest
from inspections.exchange.writing import Rows
from inspections.models import OPEN, Finding, Inspection, Measure, Observation, Urgency
from inspections.ratings.registry import SCHEMES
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
    "Element name",
    "X",
    "Y",
    "Z",
    "Damage group",
    "Photos",
)


def _heading(measurement: dict[str, Any]) -> str:
    value = measurement["value"]
    kind = {bool: finding_tables.YES_NO, str: finding_tables.TEXT}.get(type(value))
    name = ": ".join(filter(None, [measurement["set"], measurement["name"]]))
    return f"{name} [{kind or measurement['unit'] or finding_tables.NUMBER}]"


def _measured(row: Observation) -> dict[str, str | float]:
    cells: dict[str, str | float] = {}
    for one in row.measurements:
        heading, value, repeat = _heading(one), one["value"], 1
        while heading in cells:
            repeat += 1
            heading = _heading({**one, "set": f"{one['set']} {repeat}".strip()})
        cells[heading] = ("yes" if value else "no") if isinstance(value, bool) else value
    return cells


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
    header = [*_HEADER, *(one.key for scheme in schemes for one in scheme.severity), "Rating"]
    for row in loaded.order_by("inspection__date", "inspection", "finding__number"):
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
                "Rating": rating,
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
    drawn = Observation.objects.filter(
        inspection__in=inspections, removed=False, outcome__in=OPEN, quantities__isnull=False
    )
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
    ]
    rows: list[Sequence[str | float | None]] = [header]
    loaded = drawn.select_related("inspection", "finding")
    for one in loaded.order_by("inspection__date", "inspection", "finding__number"):
        found, day = one.quantities, one.inspection.day
        assert found
        loss = found["section_loss"] or {}
        rows.append(
            [
                day,
                one.finding.number,
                one.drawn_on or day,
                *(found[name] for name in ("length_m", "slope_deg", "bearing_deg", "area_m2")),
                _percent(found["surface_share"]),
                found["depth_m"],
                found["volume_m3"],
                loss.get("area_m2"),
                _percent(loss.get("share")),
                loss.get("along_m"),
                found["exposed_bars_m"],
                " ".join(found["notes"]),
            ]
        )
    return rows


def _percent(share: float | None) -> float | None:
    return None if share is None else round(share * 100, 6)
