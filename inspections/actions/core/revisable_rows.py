"""The steps that measures, zones and action items share. The caller holds the lock."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from rest_framework.serializers import BaseSerializer

from inspections.errors import Conflict
from inspections.merging import OnConflict
from inspections.models import ActionItem, Measure, Zone

from .changes import Change, check_revision
from .stale_edits import merged_edit

Row = ActionItem | Measure | Zone


@dataclass(frozen=True)
class Subject:
    #: As in the kinds of its events.
    name: str
    serializer: type[BaseSerializer]
    #: Why a removed one cannot be changed. Marked with `gettext_noop`.
    when_removed: str

    def emit(self, change: Change, verb: str, row: Row) -> None:
        change.emit(f"{self.name}.{verb}", self.serializer(row).data)

    @contextmanager
    def editing(
        self, change: Change, row: Row, seen: int, edit: Mapping[str, Any], on_conflict: OnConflict
    ) -> Iterator[Any]:
        """Merge an edit to any revision. The block saves what it yields, and the event follows."""
        with self.revising(change, row, None) as current:
            yield merged_edit(
                change.inspection, self.name, current, seen, edit, on_conflict=on_conflict
            )

    @contextmanager
    def revising(self, change: Change, row: Row, seen: int | None) -> Iterator[dict[str, Any]]:
        """Check the row's revision, yield it as it was, and emit what the block has saved."""
        row.refresh_from_db()
        if row.removed:
            raise Conflict(_(self.when_removed))
        check_revision(row.revision, seen)
        before = self.serializer(row).data
        row.revision += 1
        yield before
        change.emit(f"{self.name}.updated", self.serializer(row).data, before)

    def set_removed(self, change: Change, row: Row, *, removed: bool) -> None:
        row.refresh_from_db()
        if row.removed != removed:
            row.removed = removed
            row.save()
            self.emit(change, "removed" if removed else "restored", row)
