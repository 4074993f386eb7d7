"""Put an import's events behind those that others have written to an inspection meanwhile."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from django.utils import timezone

from inspections.actions.core.event_log import rate_anew, subject_of
from inspections.models import Event, Inspection
from inspections.models.events import canonical, digest_of
from inspections.serializers.inspections import SummarySerializer

from . import plain_rows
from .footprints import CARRIED, Footprint
from .overtaking import Overtaken
from .plain_rows import Row

_COLUMNS = plain_rows.columns_of(Event)


class StagedEvent:
    """An event as the stage has it, with its JSON as text."""

    def __init__(self, row: Row, footprint: Footprint) -> None:
        self.values = dict(zip(_COLUMNS, row, strict=True))
        self.kind: str = self.values["kind"]
        before, data = self._model_value("before"), self._model_value("data")
        footprint.include(self.kind, data, before)
        #: The findings in it, if it only carries them.
        self.carried = {row["id"] for row in data["rows"]} if self.kind == CARRIED else set()
        #: What the digest covers of `before` and `data`. It is slow to spell.
        self._content = canonical(before, data)

    def leave_out(self, findings: set[int]) -> None:
        for name in ("before", "data"):
            if content := json.loads(self.values[name] or "null"):
                rows = [row for row in content["rows"] if row["id"] not in findings]
                self.values[name] = json.dumps({"rows": rows}) if rows or name == "data" else None
        self.carried -= findings
        self._spell_anew()

    def move_behind(self, inspection: Inspection, previous: str) -> str:
        """Make it the inspection's next event, and return its digest."""
        inspection.seq += 1
        if json.loads(self.values["summary"])["record_seq"] == self.values["seq"]:
            inspection.record_seq = inspection.seq
        summary = SummarySerializer(inspection).data
        if subject_of(self.kind) == "inspection":
            data = json.loads(self.values["data"]) | summary | {"seq": inspection.seq}
            self.values["data"] = json.dumps(data)
            self._spell_anew()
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
            "digest": digest_of(head, self._content, previous),
        }
        return self.values["digest"]

    def _spell_anew(self) -> None:
        self._content = canonical(self._model_value("before"), self._model_value("data"))

    def _model_value(self, name: str) -> Any:
        field: Any = Event._meta.get_field(name)
        return field.from_db_value(self.values[name], None, None)


class Branch:
    """The events that an import has for one inspection, to which others have written too."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.footprint = Footprint()
        self._events = [StagedEvent(row, self.footprint) for row in rows]

    def leave_out(self, findings: set[int]) -> None:
        """Take these findings out of the events that carry them."""
        for event in self._events:
            if event.carried & findings:
                event.leave_out(findings)
        self._events = [event for event in self._events if event.carried or event.kind != CARRIED]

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
        for event in self._events:
            digest = event.move_behind(inspection, digest)
            yield tuple(event.values.values())
