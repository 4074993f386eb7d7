"""Recognise an inspection that has come as our exported table, before its IFC file does.

A table names no GlobalIds. But each row has its finding's number and a digest of its content.
"""

import math
from typing import Any

from inspections.exchange.row_versions import finding_digest, read_version
from inspections.models import Inspection, Observation, Structure
from inspections.queries.native_export import key_of

Json = dict[str, Any]


def take_keys(structure: Structure, inspections: list[Json]) -> None:
    """Give such an inspection and its findings the GlobalIds that they have in the file."""
    for visit in inspections:
        if structure.inspections.filter(global_id=visit["key"]).exists():
            continue
        # What has been exchanged under its own GlobalId must keep that.
        waiting = structure.inspections.filter(provenance="", exchanged_versions=None)
        for inspection in waiting.filter(date=visit["date"].date):
            if _is_copy_of(inspection, visit):
                _take_findings_keys(structure, inspection, visit)
                Inspection.objects.filter(pk=inspection.pk).update(global_id=visit["key"])
                break


def _from_our_table(inspection: Inspection) -> list[Observation]:
    rows = inspection.observations.select_related("finding")
    return [row for row in rows if _exported_digest(row)]


def _exported_digest(row: Observation) -> str:
    version = read_version(row.imported_row["version"]) if row.imported_row else None
    return version.finding if version else ""


def _is_copy_of(inspection: Inspection, visit: Json) -> bool:
    """Tell whether most rows were exported as the file has them. Some may be edited since."""
    in_file = {
        (row["number"], finding_digest({**row, "type": row["type"]["code"]}))
        for row in visit["findings"]
    }
    rows = _from_our_table(inspection)
    alike = sum((row.finding.number, _exported_digest(row)) in in_file for row in rows)
    return 2 * alike > len(rows)


def _take_findings_keys(structure: Structure, inspection: Inspection, visit: Json) -> None:
    used = set(map(key_of, structure.findings.all()))
    keys = {row["number"]: row["key"] for row in visit["findings"] if row["key"] not in used}
    exchanged = Observation.objects.filter(
        inspection__structure=structure, inspection__exchanged_versions__isnull=False
    )
    fixed = set(exchanged.values_list("finding", flat=True))
    for row in _from_our_table(inspection):
        if row.finding.number in keys and row.finding_id not in fixed:
            row.finding.global_id = keys[row.finding.number]
            row.finding.save(update_fields=["global_id"])


def place_if_only_rounded(row: Observation, in_file: Json, now: Json) -> Json:
    """Return the record's place if it is the file's, as far as a table can hold that.

    A table has no normal, and a spreadsheet cuts a position's last digits.
    """
    if not (row.imported_row and in_file["position"] and now["position"]):
        return {}
    is_near = math.dist(in_file["position"], now["position"]) < 1e-6
    is_same = is_near and in_file["element"] == now["element"]
    return {name: now[name] for name in ("element", "position", "normal")} if is_same else {}
