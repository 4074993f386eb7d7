"""Put the marks that a person has set on drawings into an observation, and measure them."""

import copy
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from django.utils.translation import gettext as _

from inspections.errors import Invalid, as_invalid
from inspections.geometry.drawing_marks import Mark, check_counts, in_order, measure
from inspections.models import MarkMove, Observation
from inspections.queries.marked_drawings import MarkedDrawings
from inspections.ratings import drawn, marked

from .following_shapes import note_history

if TYPE_CHECKING:
    from .observations import Details, ObservationUpdater


def enter_marks(
    updater: "ObservationUpdater", observation: Observation, details: "Details"
) -> "Details":
    """Return the details with their marks checked and in order. It changes nothing itself.

    All that a person enters passes through here first, so what follows from a mark can be added.
    """
    if "on_drawings" not in details:
        return details
    marks = details["on_drawings"]
    for number, mark in enumerate(marks, 1):
        if mark["drawing"] not in updater.drawings.pages:
            text = _("Mark %(number)d is not on a drawing of this structure.")
            raise Invalid(text % {"number": number}, field="on_drawings")
    # Two people's marks may be too many once they are merged.
    with as_invalid("on_drawings"):
        check_counts(len(marks), sum(len(mark["points"]) for mark in marks))
    return {**details, "on_drawings": in_order(marks)}


def measure_marks(drawings: MarkedDrawings, observation: Observation) -> None:
    observation.drawing_quantities = [
        measure(mark, drawings.pages.get(mark["drawing"])) for mark in observation.on_drawings
    ]


def renew_measurements(observation: Observation, former_sizes: Mapping[str, Any]) -> None:
    """Have the measurements that were taken from the marks say what these measure now."""
    observation.measurements, waiting = drawn.following(
        observation.measurements,
        observation.shape_history.get("marked", []),
        dict(former_sizes),
        marked.sizes_of(vars(observation)),
        marked.MARKED,
    )
    note_history(observation, "marked", waiting)


def put_moved(observation: Observation, move: MarkMove, marks: list[Mark]) -> None:
    """Put in the marks as they are after a move. Entered or carried, they stay what they were."""
    old, new = marked.key_of(move.source_id), marked.key_of(move.target_id)
    observation.on_drawings = marks
    observation.carried_from = renamed(observation.carried_from, old, new)
    if old in observation.entered:
        # The old key stays, or marks that the inspection before has there could be carried in.
        observation.entered = sorted({*observation.entered, new})


def renamed(days: dict[str, str], old: str, new: str) -> dict[str, str]:
    return {new if key == old else key: day for key, day in days.items()}


def as_carried(drawings: MarkedDrawings, source: Observation) -> Observation:
    """Return the source, or an unsaved copy whose marks have followed their drawings' revisions."""
    for move, marks in drawings.steps(source.on_drawings):
        source = copy.copy(source)
        put_moved(source, move, marks)
    return source
