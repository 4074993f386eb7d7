"""Find what the editor of a table's row saw, so that only their own changes are imported.

A row of our own export names its version. Any other row is measured against the row from which
its finding was last imported. Failing that, it is taken to know nothing of what was entered here.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from inspections.actions.core.observations import Details
from inspections.actions.core.provenance import without_entered
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.row_versions import RowVersion, finding_digest, group_digest
from inspections.merging import merge_finding, split
from inspections.models import Inspection, Observation, User
from inspections.models.observation_fields import ENTERED
from inspections.queries.versions import versions
from inspections.serializers.findings import entered_fields

Pair = tuple[FindingRow, Observation]


@dataclass(frozen=True)
class Base:
    fields: dict[str, Any]
    #: A digest of the damage group's label, and that group's rating.
    group: str
    rating: int | None
    #: For a row of our own export: the fields as they were exported.
    exported: dict[str, Any] | None = None


def bases_of(user: User, inspection: Inspection, pairs: list[Pair]) -> dict[int, Base]:
    """Find the base of each row that has one, by its finding's id."""
    stored = [(row, observation) for row, observation in pairs if observation.pk]
    exported, bases = _as_exported(inspection, stored), {}
    for row, observation in stored:
        finding, last = observation.finding_id, observation.imported_row
        if row.version and finding in exported:
            bases[finding] = _base_of_export(user, row, row.version, exported[finding], observation)
        elif last:
            bases[finding] = Base(last["fields"], last["group"], last["rating"])
    return bases


def misnumbered(
    pairs: list[Pair], stored: Iterable[Observation], bases: dict[int, Base]
) -> list[Pair]:
    """Pair each exported row that is of another finding than its number says with that finding.

    Two sites may number the same findings differently.
    """
    known = {finding for finding, base in bases.items() if base.exported}
    strangers = [
        (row, row.version.finding)
        for row, observation in pairs
        if row.version and row.number and observation.pk and observation.finding_id not in known
    ]
    by_digest = {
        finding_digest(entered_fields(observation)): observation
        for observation in (stored if strangers else ())
        if observation.finding_id not in known and not observation.removed
    }
    return [(row, by_digest[digest]) for row, digest in strangers if digest in by_digest]


def _as_exported(inspection: Inspection, pairs: list[Pair]) -> dict[int, dict[str, Any]]:
    """Find the version of each finding that its row names."""
    found, outdated = {}, {}
    for row, observation in pairs:
        fields = entered_fields(observation)
        if row.version and finding_digest(fields) == row.version.finding:
            found[observation.finding_id] = fields
        elif row.version:
            outdated[observation.finding_id] = row.version.finding
    for _event, earlier in versions(inspection, "finding") if outdated else ():
        if earlier["id"] in outdated and finding_digest(earlier) == outdated[earlier["id"]]:
            found[earlier["id"]] = {name: earlier[name] for name in ENTERED}
            del outdated[earlier["id"]]
            if not outdated:
                break
    return found


def _base_of_export(
    user: User, row: FindingRow, version: RowVersion, exported: dict[str, Any], stored: Observation
) -> Base:
    """Whoever goes on editing a workbook that they have imported builds on that import."""
    last = stored.imported_row
    if not (last and last["by"] == user.pk and last["version"] == str(version)):
        return Base(exported, version.group, version.rating, exported)
    is_as_exported = finding_digest(entered_fields(stored)) == version.finding
    # A cell that still says what was exported is no edit, as it may be in another copy.
    names_exported_group = group_digest(row.texts.get("damage_group", "")) == version.group
    return Base(
        exported if is_as_exported else last["fields"],
        version.group if names_exported_group else last["group"],
        version.rating if row.rating == version.rating else last["rating"],
        exported,
    )


def sides_of(
    base: Base | None, details: Details, observation: Observation, now: dict[str, Any]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return what the row's editor saw, and what they made of it."""
    if base is None:
        # The row says nothing of the measurements that it lacks.
        saw = without_entered(observation, now)
        named = split("measurements", details.get("measurements", []))
        known = split("measurements", saw["measurements"])
        saw["measurements"] = [known[key] for key in named if key in known]
    else:
        saw = base.fields
    wanted = dict(_without_rounding(details, saw, now))
    if base and base.exported:
        wanted = saw | merge_finding(base.exported, wanted, saw, "mine").changes
    return saw, wanted


def is_edited(exported: dict[str, Any], details: Details) -> bool:
    """Tell whether a row of our own export says anything else than when it was written."""
    return bool(merge_finding(exported, _without_rounding(details, exported), exported).changes)


def as_imported(user: User, row: FindingRow, fields: dict[str, Any]) -> dict[str, Any]:
    """Write down what the row said, as the base for the next import."""
    return {
        "by": user.pk,
        "fields": fields,
        "group": group_digest(row.texts.get("damage_group", "")),
        "rating": row.rating,
        "version": str(row.version or ""),
    }


def _without_rounding(details: Details, *known: dict[str, Any]) -> Details:
    """Take a position for a known one if a spreadsheet has only cut its last digits."""
    position = details.get("position")
    for fields in known:
        if position and fields.get("position") and math.dist(position, fields["position"]) < 1e-6:
            return {**details, "position": fields["position"]}
    return details
