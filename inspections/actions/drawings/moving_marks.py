"""Move the marks on a drawing to its new revision, and take that back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypedDict

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import Change, lock_structure
from inspections.actions.core.drawing_marks import renamed
from inspections.actions.core.following_drawings import follow_moves, identity, update_marks
from inspections.actions.core.marked_places import place_marked
from inspections.actions.core.observations import ObservationUpdater
from inspections.errors import Conflict, as_invalid
from inspections.geometry import page_fitting
from inspections.geometry.drawing_marks import Mark, in_order
from inspections.geometry.view_frames import moved_ties
from inspections.models import Drawing, MarkMove, Observation, User
from inspections.queries import mark_moves
from inspections.queries.marked_drawings import MarkedDrawings, marks_on, moved_by, page_of
from inspections.ratings.marked import key_of

from .announcing import set_values
from .following import follow_scale, in_unlocked_inspections


class Pair(TypedDict):
    """One spot, on the earlier revision and on the new one."""

    source: list[float]
    target: list[float]


@dataclass(frozen=True)
class Moved:
    findings: int
    #: The numbers of those whose marks would leave the page, or that have marks on it already.
    left_behind: list[int]
    residual_px: float
    took_scale: bool


@contextmanager
def _moving(user: User, drawing: Drawing) -> Iterator[None]:
    with side_effects.step(user):
        lock_structure(drawing.structure_id)
        access.require(user, Permission.RECORD, drawing.structure)
        drawing.refresh_from_db()
        if not drawing.current:
            raise Conflict(_("This is not the drawing's current revision."))
        yield


def move_marks(user: User, drawing: Drawing, pairs: Sequence[Pair] = ()) -> Moved:
    """Move them in unlocked inspections now, and from locked ones whenever they are carried.

    Asked again without pairs, it takes along what has been marked on the earlier revision since.
    With pairs, it replaces the move before.
    """
    with _moving(user, drawing):
        source = mark_moves.marks_to_move(drawing).source
        if source is None:
            raise Conflict(_("This drawing has no earlier revision."))
        known = MarkMove.objects.filter(source=source).select_related("target").first()
        if known and known.target.binned_at:
            known.delete()
            known = None
        if known and pairs:
            if known.target != drawing:
                raise Conflict(_("These marks belong on another revision first. Give no pairs."))
            _take_back(user, known, drawing, is_replaced=True)
            known = None
        before = mark_moves.findings_on(drawing.structure_id).get(source.pk, set())
        move, residual_px = (known, 0.0) if known else _new_move(user, source, drawing, pairs)
        in_unlocked_inspections(user, drawing.structure, follow_moves)
        _place_moved(user, source, drawing)
        left = mark_moves.findings_on(drawing.structure_id).get(source.pk, set())
        took_scale = not known and move.given_scale is not None
        return Moved(len(before - left), sorted(left), residual_px, took_scale)


def _place_moved(user: User, *drawings: Drawing) -> None:
    """Two revisions may be tied to the model differently, or only one of them at all."""
    if any(drawing.frames for drawing in drawings):
        in_unlocked_inspections(user, drawings[0].structure, place_marked)


def _new_move(
    user: User, source: Drawing, target: Drawing, pairs: Sequence[Pair]
) -> tuple[MarkMove, float]:
    old, new = page_of(source), page_of(target)
    on_old, on_new = [pair["source"] for pair in pairs], [pair["target"] for pair in pairs]
    with as_invalid("pairs"):
        transform, residual_px = page_fitting.fit(old, new, on_old, on_new)
    move = MarkMove(source=source, target=target, transform=transform)
    if source.scale and old.metres_per_pixel and not target.scale:
        # Without it, the marks would lose their lengths and areas.
        pixel_m = old.metres_per_pixel / page_fitting.enlargement(transform, old, new)
        across = {"points": [[0.0, 0.5], [1.0, 0.5]], "length_m": pixel_m * new.width}
        points = page_fitting.transformed(transform, source.scale["points"])
        move.given_scale = {**source.scale, "points": points} if points else across
        set_values(user, target, scale=move.given_scale)
    if source.frames and not target.frames:
        set_values(user, target, frames=moved_ties(source.frames, transform))
    move.save()
    return move, residual_px


def undo_moves(user: User, drawing: Drawing) -> None:
    """Take back each move to this drawing. Marks that someone has changed there since stay."""
    with _moving(user, drawing):
        for move in MarkMove.objects.filter(target=drawing).reverse():
            _take_back(user, move, drawing)
            _place_moved(user, drawing, move.source)


def _take_back(user: User, move: MarkMove, target: Drawing, *, is_replaced: bool = False) -> None:
    """The scale and ties that it gave stay for other marks, unless a new move replaces it."""
    originals = _originals(move, target.structure_id)
    old, new = key_of(move.source_id), key_of(move.target_id)

    def put_back(_updater: ObservationUpdater, row: Observation) -> None:
        moved = [identity(mark) for mark in marks_on(target.pk, row.on_drawings)]
        is_untouched = all(mark in originals for mark in moved)
        if is_untouched and not marks_on(move.source_id, row.on_drawings):
            others = [mark for mark in row.on_drawings if mark["drawing"] != target.pk]
            row.on_drawings = in_order([*others, *(originals[mark] for mark in moved)])
            row.carried_from = renamed(row.carried_from, new, old)
            if new in row.entered:
                row.entered = sorted({*row.entered, old} - {new})

    def update(change: Change) -> set[int]:
        return update_marks(change, "findings.marks_moved", put_back)

    has_given_scale = move.given_scale is not None and target.scale == move.given_scale
    has_given_ties = target.frames and target.frames == moved_ties(
        move.source.frames, move.transform
    )
    move.delete()
    in_unlocked_inspections(user, target.structure, update)
    is_marked = target.pk in mark_moves.findings_on(target.structure_id)
    if has_given_ties and (not is_marked or (is_replaced and move.source.frames)):
        set_values(user, target, frames=[])
    if has_given_scale and is_replaced and move.source.scale:
        set_values(user, target, scale=None)  # The new move measures all marks again.
    elif has_given_scale and not is_marked:
        set_values(user, target, scale=None)
        follow_scale(user, target)


def _originals(move: MarkMove, structure_id: int) -> dict[tuple[object, ...], Mark]:
    """Map each mark that the move can have made to the one that it was made from."""
    drawings, marks = MarkedDrawings(structure_id), list(move.originals)
    # Locked inspections still have theirs, from which others were carried.
    rows = Observation.objects.filter(inspection__structure=structure_id).exclude(on_drawings=[])
    for own in rows.values_list("on_drawings", flat=True).iterator():
        for state in (own, *(moved for _move, moved in drawings.steps(own))):
            marks += marks_on(move.source_id, state)
    return {identity(moved[0]): mark for mark in marks if (moved := moved_by(move, [mark]))}
