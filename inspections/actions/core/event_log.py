"""Write events: one at a time for a person's change, and in bulk for what is carried forward."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import F

from inspections import signals
from inspections.models import Event, Inspection, User
from inspections.queries.rating_summaries import summaries_of
from inspections.serializers.inspections import SummarySerializer

from .bulk_rows import update_rows

Row = dict[str, Any]

#: In one event, which keeps a socket's messages small.
_ROWS_PER_EVENT = 200
_SUMMARY = SummarySerializer()


class Entry(NamedTuple):
    """An event that has no number yet."""

    inspection: Inspection
    kind: str
    data: Row
    before: Row | None = None


def entries_of(
    inspection: Inspection, kind: str, rows: list[Row], before: list[Row] | None = None
) -> Iterator[Entry]:
    """Divide a change to many subjects among as many events as it needs."""
    earlier = {row["id"]: row for row in before or []}
    for start in range(0, len(rows), _ROWS_PER_EVENT):
        part = rows[start : start + _ROWS_PER_EVENT]
        known = [earlier[row["id"]] for row in part if row["id"] in earlier]
        yield Entry(inspection, kind, {"rows": part}, {"rows": known} if known else None)


def subject_of(kind: str) -> str:
    """Return what an event is about, such as `finding`, whether it is about one or many."""
    return kind.partition(".")[0].removesuffix("s")


def rows_of(content: Row | None) -> list[Row]:
    """List the rows in an event's `data` or `before`, whether it is about one or many."""
    if content is None:
        return []
    return content["rows"] if content.keys() == {"rows"} else [content]


def rate_anew(inspections: Collection[Inspection]) -> None:
    """Give the inspections the ratings that follow from their records, without saving them."""
    summaries = summaries_of(inspections)
    for inspection in inspections:
        summary = summaries[inspection.pk]
        inspection.rating, inspection.proposed_rating, inspection.rating_outdated = summary


def write_event(user: User, entry: Entry) -> None:
    """Store the event under its inspection's `seq`, which has been counted up for it."""
    inspection = entry.inspection
    new_event(user, entry, Event.digest_at(inspection.pk, inspection.seq - 1)).save()
    _publish(inspection.pk)


def write_events(user: User, entries: list[Entry]) -> None:
    """Number and store changes to the records of many inspections, with their ratings."""
    inspections = {entry.inspection.pk: entry.inspection for entry in entries}
    if not inspections:
        return
    latest = Event.objects.filter(inspection__in=inspections, seq=F("inspection__seq"))
    digests = dict(latest.order_by().values_list("inspection", "digest"))
    events = []
    for entry in entries:
        inspection = entry.inspection
        inspection.seq = inspection.record_seq = inspection.seq + 1
        events.append(new_event(user, entry, digests.get(inspection.pk, "")))
        digests[inspection.pk] = events[-1].digest
    Event.objects.bulk_create(events)
    update_rows(list(inspections.values()), ["seq", *_SUMMARY.fields])
    for pk in inspections:
        _publish(pk)


def new_event(user: User, entry: Entry, previous_digest: str) -> Event:
    event = Event(
        inspection=entry.inspection,
        seq=entry.inspection.seq,
        kind=entry.kind,
        actor=user,
        actor_name=user.recorded_name,
        before=entry.before,
        data=entry.data,
        summary=_SUMMARY.to_representation(entry.inspection),
    )
    event.digest = event.digest_after(previous_digest)
    return event


def _publish(inspection_id: int) -> None:
    def tell_listeners() -> None:
        signals.events_committed.send(None, inspection_id=inspection_id)

    transaction.on_commit(tell_listeners, robust=True)
