"""Bring an inspection's marks up to date with the scales and revisions of their drawings."""

from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

from django.db.models import Q

from inspections import merging
from inspections.geometry.drawing_marks import Mark
from inspections.models import Drawing, MarkMove, Observation
from inspections.queries.marked_drawings import marks_on
from inspections.ratings import drawn, marked
from inspections.serializers.findings import findings_data

from .drawing_marks import put_moved, renew_measurements
from .observations import ObservationUpdater, field_values, save_all

if TYPE_CHECKING:
    from .changes import Change


def catch_up(change: "Change") -> None:
    """Follow what has happened to the drawings while the inspection was locked or in the bin."""
    inspection = change.inspection
    if (
        not inspection.is_locked
        and Drawing.objects.filter(structure=inspection.structure_id).exists()
    ):
        follow_moves(change)
        follow_scales(change)


def follow_scales(change: "Change") -> set[int]:
    """Measure the marks anew. Returns the ids of the findings that have changed."""
    return update_marks(change, "findings.remeasured", lambda _updater, _row: None)


def follow_moves(change: "Change") -> set[int]:
    """Take marks to the later revisions. Returns the ids of the findings that have changed."""
    originals: dict[int, list[Mark]] = defaultdict(list)

    def move_marks(updater: ObservationUpdater, row: Observation) -> None:
        for move, marks in updater.drawings.steps(row.on_drawings):
            originals[move.pk] += marks_on(move.source_id, row.on_drawings)
            put_moved(row, move, marks)
        for move in updater.drawings.moves:
            was_removed_here = marked.key_of(move.source_id) in row.entered
            if was_removed_here and not _is_marked_on(row, move.source_id, move.target_id):
                put_moved(row, move, row.on_drawings)

    if not MarkMove.objects.filter(source__structure=change.inspection.structure_id).exists():
        return set()
    changed = update_marks(change, "findings.marks_moved", move_marks)
    for move in MarkMove.objects.filter(pk__in=originals):
        known = {identity(mark): mark for mark in (*move.originals, *originals[move.pk])}
        move.originals = list(known.values())
        move.save(update_fields=["originals"])
    return changed


def _is_marked_on(observation: Observation, *drawings: int) -> bool:
    return any(mark["drawing"] in drawings for mark in observation.on_drawings)


def identity(mark: Mark) -> tuple[object, ...]:
    return mark["drawing"], mark["kind"], *map(tuple, mark["points"])


def update_marks(
    change: "Change", kind: str, update: Callable[[ObservationUpdater, Observation], None]
) -> set[int]:
    """Let `update` change each finding that has or had marks, then measure, store and announce.

    That is done at the desk, so no finding counts as seen by it. Removed ones are updated too.
    """
    updater = ObservationUpdater(change.user, change.inspection)
    have_or_had_marks = ~Q(on_drawings=[]) | Q(entered__icontains="on_drawings.")
    rows = change.inspection.observations.filter(have_or_had_marks).select_related("type")
    changed, shown = [], []
    for row in rows:
        before, sizes = field_values(row), marked.sizes_of(vars(row))
        told = row.on_drawings, row.drawing_quantities
        update(updater, row)
        updater.derive(row)
        if marked.sizes_of(vars(row)) != sizes:
            _follow_sizes(row, sizes)
            updater.derive(row)
        if field_values(row) != before:
            changed.append(row)
            if not row.removed and (row.on_drawings, row.drawing_quantities) != told:
                row.revision += 1
                shown.append(row)
    earlier = findings_data(shown)
    save_all(changed)
    change.emit_many(kind, findings_data(shown), earlier)
    return {row.finding_id for row in changed}


def _follow_sizes(row: Observation, former_sizes: dict[str, float | None]) -> None:
    """Renew the measurements that were taken from the marks.

    A carried one is an earlier inspection's word, so it follows only if that one's has.
    """
    before = merging.split("measurements", row.measurements)
    carried = {
        key: measurement
        for key, measurement in before.items()
        if key in row.carried_from and measurement.get("set") == marked.MARKED
    }
    if carried and row.previous:
        sizes = marked.sizes_of(vars(row))
        for key, earlier in merging.split("measurements", row.previous.measurements).items():
            if key in carried and drawn.is_taken_from(earlier, sizes, marked.MARKED):
                carried[key] = earlier
    row.measurements = [before[key] for key in before if key not in carried]
    renew_measurements(row, former_sizes)
    after = merging.split("measurements", row.measurements) | carried
    row.measurements = [after[key] for key in before | after if key in after]
