"""Merge an edit that was made to an older revision with what others have changed since."""

from collections.abc import Callable, Mapping
from typing import Any

from django.utils.translation import gettext as _

from inspections import merging
from inspections.errors import Stale
from inspections.merging import Clash, Fields, OnConflict
from inspections.models import Inspection
from inspections.queries import versions
from inspections.stored_translation import person_name


def _finding_values(finding: Fields) -> dict[str, Any]:
    """A carried value that someone has found again is theirs from then on."""
    carried = finding.get("carried_from", {})
    return {key: (value, key in carried) for key, value in merging.finding_values(finding).items()}


#: How to take a row apart into the values that its clashes name, where those are not its fields.
_VALUES_OF: dict[str, Callable[[Any], dict[str, Any]]] = {
    "finding": _finding_values,
    "rating": lambda rating: {"rating": rating["value"]},
}


def stale() -> Stale:
    return Stale(_("Someone else changed this after you opened it. Check their version first."))


def merged_edit(
    inspection: Inspection,
    subject: str,
    current: Fields,
    revision: int,
    edit: Mapping[str, Any],
    *,
    base: Fields | None = None,
    on_conflict: OnConflict = "refuse",
    underived: Fields | None = None,
) -> Any:
    """Return what must change in a row, or refuse. Hold the inspection's lock.

    `current` is the row as its events have it, and `revision` the one that the editor saw. With
    `base` they say themselves what they saw. `underived` has fields as they were before they
    followed from another change. An editor who saw them so has no conflict in them.
    """
    if base is None and revision == current["revision"]:
        return edit
    if base is None and revision < current["revision"]:
        base = versions.at_revisions(inspection, subject, {current["id"]: revision}).get(
            current["id"]
        )
    if base is None:
        raise stale()
    if underived and all(base.get(name, value) == value for name, value in underived.items()):
        current = {**current, **underived}
    merge = merging.merge_finding if subject == "finding" else merging.merge_fields
    merged = merge(base, edit, current, on_conflict)
    if merged.clashes and on_conflict == "refuse":
        error = stale()
        error.more = {"conflicts": told(inspection, subject, {current["id"]: merged.clashes})}
        raise error
    return merged.changes


def told(
    inspection: Inspection,
    subject: str,
    clashes: dict[int, list[Clash]],
    values_of: Callable[[Fields], dict[str, Any]] | None = None,
    up_to_seq: int | None = None,
) -> list[dict[str, Any]]:
    """Describe the clashes of each row, by its id, with who made the other change and when."""
    wanted = {(pk, clash.key) for pk, own in clashes.items() for clash in own}
    values_of = values_of or _VALUES_OF.get(subject, dict)
    events = versions.last_changes(inspection, subject, wanted, values_of, up_to_seq)
    return [
        {
            "id": pk,
            "key": clash.key,
            "field": clash.field,
            "mine": clash.mine,
            "theirs": clash.theirs,
            "by": person_name(events[pk, clash.key].actor_name)
            if (pk, clash.key) in events
            else "",
            "at": events[pk, clash.key].at.isoformat() if (pk, clash.key) in events else None,
        }
        for pk, own in clashes.items()
        for clash in own
    ]
