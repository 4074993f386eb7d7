"""Find the marks that lie on earlier revisions of a drawing."""

from dataclasses import dataclass

from django.db.models import Q

from inspections.geometry.page_fitting import have_same_shape
from inspections.models import LOCKED, OPEN, Drawing, Inspection, MarkMove

from .drawings import shown_observations
from .marked_drawings import MarkedDrawings, page_of


@dataclass(frozen=True)
class MarksToMove:
    #: The earlier revision that they lie on. Without any, that before the drawing.
    source: Drawing | None
    findings: int
    is_moved: bool
    needs_pairs: bool


def earlier_revisions(drawing: Drawing) -> list[Drawing]:
    """List them from the latest to the first."""
    rows, earlier = Drawing.objects.filter(structure=drawing.structure_id).in_bulk(), []
    while drawing.replaces_id in rows:
        drawing = rows.pop(drawing.replaces_id)
        earlier.append(drawing)
    return earlier


def findings_on(structure_id: int) -> dict[int, set[int]]:
    """List by drawing the numbers of the findings whose marks a move could concern.

    Those are the marks in unlocked inspections, and those that the next one would carry.
    """
    drawings, found = MarkedDrawings(structure_id), dict[int, set[int]]()
    latest = Inspection.objects.filter(structure=structure_id).first()
    to_be_carried = Q(inspection=latest, outcome__in=OPEN)
    rows = shown_observations(structure_id).exclude(on_drawings=[])
    concerned = rows.filter(~Q(inspection__status__in=LOCKED) | to_be_carried)
    for number, status, marks in concerned.values_list(
        "finding__number", "inspection__status", "on_drawings"
    ):
        for mark in drawings.after_moves(marks) if status in LOCKED else marks:
            found.setdefault(mark["drawing"], set()).add(number)
    return found


def marks_to_move(drawing: Drawing) -> MarksToMove:
    """Choose the latest earlier revision with marks, and first one that no move has left."""
    earlier, found = earlier_revisions(drawing), findings_on(drawing.structure_id)
    moves = MarkMove.objects.filter(source__in=earlier, target__binned_at=None)
    targets = dict(moves.values_list("source", "target"))
    marked = sorted((row for row in earlier if row.pk in found), key=lambda row: row.pk in targets)
    source = next(iter([*marked, *earlier]), None)
    return MarksToMove(
        source,
        findings=len(found.get(source.pk, ())) if source else 0,
        is_moved=drawing.pk in targets.values(),
        needs_pairs=bool(
            source
            and source.pk not in targets
            and not have_same_shape(page_of(source), page_of(drawing))
        ),
    )
