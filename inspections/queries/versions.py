"""Look up in an inspection's events how its findings, groups and other rows once were."""

from collections.abc import Callable, Iterator
from typing import Any

from django.db.models import Q

from inspections.models import Event, Inspection
from inspections.models.observation_fields import with_later_fields

Row = dict[str, Any]

_EVENTS_AT_ONCE = 20


def versions(
    inspection: Inspection, subject: str, up_to_seq: int | None = None
) -> Iterator[tuple[Event, Row]]:
    """Yield each version of each row of a subject, such as `finding`, the latest first."""
    kinds = Q(kind__startswith=f"{subject}.") | Q(kind__startswith=f"{subject}s.")
    events = inspection.events.filter(kinds).defer("before").order_by("-seq")
    # In pages, as a caller stops early, and a cursor that is left open would hold the database.
    while page := list(
        (events if up_to_seq is None else events.filter(seq__lte=up_to_seq))[:_EVENTS_AT_ONCE]
    ):
        for event in page:
            is_about_many = event.kind.startswith(f"{subject}s.")
            for row in event.data["rows"] if is_about_many else [event.data]:
                yield event, with_later_fields(row) if subject == "finding" else row
        up_to_seq = page[-1].seq - 1


def at_revisions(inspection: Inspection, subject: str, revisions: dict[int, int]) -> dict[int, Row]:
    """Find each row as it was at a revision, by its id. One that never had it is left out."""
    found: dict[int, Row] = {}
    wanted = dict(revisions)
    for _event, row in versions(inspection, subject) if wanted else ():
        if row["id"] in wanted and row["revision"] <= wanted[row["id"]]:
            if row["revision"] == wanted.pop(row["id"]):
                found[row["id"]] = row
            if not wanted:
                break
    return found


def last_changes(
    inspection: Inspection,
    subject: str,
    wanted: set[tuple[int, str]],
    values_of: Callable[[Row], dict[str, Any]],
    up_to_seq: int | None = None,
) -> dict[tuple[int, str], Event]:
    """Find the event that gave each value, named by its row's id and its key, its present state.

    The key `removed` stands for whether the row is there at all.
    """
    keys: dict[int, set[str]] = {}
    for pk, key in wanted:
        keys.setdefault(pk, set()).add(key)
    found: dict[tuple[int, str], Event] = {}
    present: dict[int, dict[str, Any]] = {}
    for event, row in versions(inspection, subject, up_to_seq) if keys else ():
        if (pk := row["id"]) in keys:
            values = values_of(row) | {"removed": event.kind.endswith(".removed")}
            now = present.setdefault(pk, values)
            keys[pk] = {key for key in keys[pk] if values.get(key) == now.get(key)}
            found |= {(pk, key): event for key in keys[pk]}
            if not any(keys.values()):
                break
    return found
