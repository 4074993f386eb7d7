"""Put an import's events behind those that others have written to an inspection meanwhile."""

import json
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from django.utils import timezone

from inspections.actions.core.event_log import rate_anew
from inspections.models import Event, Inspection
from inspections.models.events import canonical, digest_of
from inspections.serializers.inspections import SummarySerializer

from . import plain_rows
from .overtaking import Overtaken
from .plain_rows import Row

Json = dict[str, Any]

_COLUMNS = plain_rows.columns_of(Event)
#: Where an event's row has the id of the finding that it is a part of, by the event's subject.
_FINDING_KEY = {"finding": "id", "photo": "finding", "document": "finding"}


def subject_of(kind: str) -> str:
    return kind.partition(".")[0].removesuffix("s")


def findings_in(kind: str, data: Json) -> set[int]:
    """List the findings that an event has changed, themselves or in their files."""
    key = _FINDING_KEY.get(subject_of(kind))
    if key is None:
        return set()
    rows = data["rows"] if kind.partition(".")[0].endswith("s") else [data]
    return {row[key] for row in rows if row[key]}


class StagedEvent:
    """An event as the stage has it, with its JSON as text."""

    def __init__(self, row: Row) -> None:
        self.values = dict(zip(_COLUMNS, row, strict=True))
        self.kind: str = self.values["kind"]

    @cached_property
    def findings(self) -> set[int]:
        return findings_in(self.kind, json.loads(self.values["data"]))

    @cached_property
    def content(self) -> str:
        """What of it the digest covers, and is slow to spell."""
        return canonical(*(self._model_value(name) for name in ("before", "data")))

    def leave_out(self, findings: set[int]) -> None:
        for name in ("before", "data"):
            if content := json.loads(self.values[name] or "null"):
                rows = [row for row in content["rows"] if row["id"] not in findings]
                self.values[name] = json.dumps({"rows": rows}) if rows or name == "data" else None
        self.findings -= findings
        vars(self).pop("content", None)

    def move_behind(self, inspection: Inspection, previous: str) -> str:
        """Make it the inspection's next event, and return its digest."""
        inspection.seq += 1
        if json.loads(self.values["summary"])["record_seq"] == self.values["seq"]:
            inspection.record_seq = inspection.seq
        summary = SummarySerializer(inspection).data
        if subject_of(self.kind) == "inspection":
            data = json.loads(self.values["data"]) | summary | {"seq": inspection.seq}
            self.values["data"] = json.dumps(data)
            vars(self).pop("content", None)
        head = Event(
            **{name: self.values[name] for name in ("kind", "actor_id", "actor_name")},
            inspection=inspection,
            seq=inspection.seq,
            at=timezone.now(),
            summary=summary,
        )
        self.values |= {
            "seq": head.seq,
            "at": str(head.at.replace(tzinfo=None)),
            "summary": json.dumps(summary),
            "digest": digest_of(head, self.content, previous),
        }
        return self.values["digest"]

    def _model_value(self, name: str) -> Any:
        field: Any = Event._meta.get_field(name)
        return field.from_db_value(self.values[name], None, None)


class Branch:
    """The events that an import has for one inspection, to which others have written too."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.events = [StagedEvent(row) for row in rows]
        # Now, as the lock may not be held yet.
        for event in self.events:
            _ = event.findings, event.content

    def give_way(self, theirs: set[int]) -> set[int]:
        """Leave out the findings that both have changed, if the import has only carried them.

        Returns those, which must be carried anew.
        """
        shared: set[int] = set()
        for event in self.events:
            if both := event.findings & theirs:
                if event.kind != "findings.carried":
                    raise Overtaken(event.kind)
                event.leave_out(both)
                shared |= both
        self.events = [e for e in self.events if e.findings or e.kind != "findings.carried"]
        return shared

    def append_to(self, inspection: Inspection, staged_rating: float | None) -> None:
        """Write the events, and save the inspection. Its other rows must be published by now."""
        known = inspection.rating, staged_rating
        rate_anew([inspection])
        if inspection.rating not in known:
            # Only both changes together give this rating, so neither has announced it.
            raise Overtaken("rating")
        plain_rows.insert(Event, list(self._moved_behind(inspection)))
        inspection.save()

    def _moved_behind(self, inspection: Inspection) -> Iterator[Row]:
        digest = Event.digest_at(inspection.pk, inspection.seq)
        for event in self.events:
            digest = event.move_behind(inspection, digest)
            yield tuple(event.values.values())
