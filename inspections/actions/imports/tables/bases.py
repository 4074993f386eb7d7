"""Find what the editor of a table's row saw, so that only their own changes are imported.

A row of our own export names its version. Any other row is measured against the row from which
its finding was last imported.
"""

import math
from dataclasses import dataclass
from typing import Any

from inspections.actions.core.observations import Details
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.row_versions import finding_digest, group_digest
from inspections.models import Inspection, Observation
from inspections.queries.versions import versions
from inspections.serializers.findings import entered_fields

Pair = tuple[FindingRow, Observation]


@dataclass(frozen=True)
class Base:
    fields: dict[str, Any]
    #: A digest of the damage group's label, and that group's rating.
    group: str
    rating: int | None
    is_our_export: bool = False


def bases_of(inspection: Inspection, pairs: list[Pair]) -> dict[int, Base]:
    """Find the base of each row that has one, by its finding's id."""
    stored = [(row, observation) for row, observation in pairs if observation.pk]
    bases, outdated = {}, {}
    for row, observation in stored:
        fields, last = entered_fields(observation), observation.imported_row
        if row.version and finding_digest(fields) == row.version.finding:
            bases[observation.finding_id] = Base(fields, *row.version[1:], is_our_export=True)
            continue
        if last:
            is_same_export = bool(row.version) and last["version"] == str(row.version)
            base = Base(last["fields"], last["group"], last["rating"], is_same_export)
            bases[observation.finding_id] = base
        if row.version and not (last and is_same_export):
            outdated[observation.finding_id] = row.version
    for _event, earlier in versions(inspection, "finding") if outdated else ():
        version = outdated.get(earlier["id"])
        if version and finding_digest(earlier) == version.finding:
            bases[earlier["id"]] = Base(earlier, *version[1:], is_our_export=True)
            del outdated[earlier["id"]]
            if not outdated:
                break
    return bases


def as_imported(row: FindingRow, details: Details) -> dict[str, Any]:
    """Write down what the row said, as the base for the next import."""
    return {
        "fields": details,
        "group": group_digest(row.texts.get("damage_group", "")),
        "rating": row.rating,
        "version": str(row.version or ""),
    }


def without_rounding(details: Details, *known: dict[str, Any]) -> Details:
    """Take a position for a known one if a spreadsheet has only cut its last digits."""
    position = details.get("position")
    for fields in known:
        if position and fields.get("position") and math.dist(position, fields["position"]) < 1e-6:
            return {**details, "position": fields["position"]}
    return details
