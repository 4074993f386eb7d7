"""What the record needs to know of the drawings that findings are marked on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from inspections.geometry import page_fitting
from inspections.geometry.drawing_marks import Mark, Page, in_order
from inspections.models import Drawing, MarkMove
from inspections.serializers.drawing_marks import PinnedDrawingSerializer

Json = dict[str, Any]

#: These say which picture it is, and never change.
PICTURE = ("checksum", "page", "width", "height")


def page_of(drawing: Drawing) -> Page:
    return Page(drawing.width, drawing.height, drawing.metres_per_pixel)


def marks_on(drawing: int, marks: Iterable[Mark]) -> list[Mark]:
    return [mark for mark in marks if mark["drawing"] == drawing]


def moved_by(move: MarkMove, marks: Sequence[Mark]) -> list[Mark] | None:
    """Return marks of the move's source as they lie on its target, or None if one would not."""
    moved = []
    for mark in marks:
        if (points := page_fitting.transformed(move.transform, mark["points"])) is None:
            return None
        moved.append(Mark(drawing=move.target_id, kind=mark["kind"], points=points))
    return moved


class MarkedDrawings:
    """A structure's drawings and the moves between them. They are loaded once, if needed."""

    def __init__(self, structure_id: int) -> None:
        self._structure_id = structure_id

    @cached_property
    def pages(self) -> dict[int, Page]:
        return {
            row.pk: page_of(row) for row in Drawing.objects.filter(structure=self._structure_id)
        }

    @cached_property
    def moves(self) -> list[MarkMove]:
        """List them by revision, so that one pass takes a mark through several."""
        rows = MarkMove.objects.filter(source__structure=self._structure_id, target__binned_at=None)
        return list(rows.defer("originals").order_by("source__revision", "id"))

    def steps(self, marks: Sequence[Mark]) -> Iterator[tuple[MarkMove, list[Mark]]]:
        """Yield each move that a finding's marks take, with all its marks as they are afterwards.

        Those on one drawing go together. They stay if the finding is marked on the target already.
        """
        for move in self.moves if marks else ():
            own = marks_on(move.source_id, marks)
            if own and not marks_on(move.target_id, marks) and (moved := moved_by(move, own)):
                others = [mark for mark in marks if mark["drawing"] != move.source_id]
                marks = in_order([*others, *moved])
                yield move, marks

    def after_moves(self, marks: list[Mark]) -> list[Mark]:
        return [marks, *(moved for _move, moved in self.steps(marks))][-1]


def ids_marked_by(findings: Iterable[Mapping[str, Any]]) -> set[int]:
    return {mark["drawing"] for finding in findings for mark in finding.get("on_drawings", [])}


def pinned(structure_id: int, ids: set[int]) -> list[Json]:
    """Write down all that decides how these drawings show and measure, for a seal or minutes."""
    rows = Drawing.objects.filter(structure=structure_id, pk__in=ids) if ids else []
    return [dict(row) for row in PinnedDrawingSerializer(rows, many=True).data]
