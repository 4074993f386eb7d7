"""Keep a finding's shapes at its place, and the measurements that were taken from them true."""

import hashlib
import json
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from inspections.errors import Invalid
from inspections.models import Inspection, Observation
from inspections.ratings import drawn

if TYPE_CHECKING:
    from inspections.queries.revised_places import Place, Revisions

#: Shapes, and what they measure.
Drawing = tuple[list[Any], Any]


def set_drawing(observation: Observation, shapes: list[Any], quantities: Any) -> None:
    """Put in the shapes, and renew the measurements that were taken from the former ones."""
    observation.measurements, waiting = drawn.following(
        observation.measurements,
        observation.shape_history.get("measurements", []),
        observation.quantities,
        quantities,
    )
    observation.shapes, observation.quantities = shapes, quantities
    _note(observation, "measurements", waiting)


def _note(observation: Observation, name: str, value: object) -> None:
    others = {key: kept for key, kept in observation.shape_history.items() if key != name}
    observation.shape_history = {**others, name: value} if value else others


def place_of(observation: Observation) -> "Place":
    from inspections.queries.revised_places import Place

    element = observation.element.global_id if observation.element else None
    return Place(element, observation.position, observation.normal)


class ShapeMover:
    """Takes the shapes of one inspection's findings along when these are placed anew."""

    def __init__(self, inspection: Inspection) -> None:
        self.inspection = inspection

    @cached_property
    def revisions(self) -> "Revisions":
        from inspections.queries.revised_places import Revisions

        return Revisions(self.inspection)

    def moved(self, observation: Observation, before: "Place") -> Drawing | None:
        """Return the drawing at the observation's present place, or None if it stays."""
        from inspections.queries import moved_shapes

        after = place_of(observation)
        return moved_shapes.following(self.revisions, observation.shapes, before, after)

    def move_carried(self, observation: Observation, drawing: Drawing) -> None:
        """Put in an earlier inspection's shapes at their new place. They keep their date."""
        observation.shapes, observation.quantities = drawing
        if observation.previous:
            _note(observation, "moved", _digest(observation, observation.previous))

    def forget_move(self, observation: Observation) -> None:
        _note(observation, "moved", None)

    def carry(self, observation: Observation, source: Observation, former: Drawing) -> None:
        """Bring the shapes that were just taken from the source to where the finding now lies.

        `former` is the drawing that they have replaced, which mostly is the answer already.
        """
        noted = observation.shape_history.get("moved")
        if not observation.shapes or not (noted or observation.placed_here):
            return
        taken = observation.shapes, observation.quantities
        observation.shapes, observation.quantities = former
        if noted == _digest(observation, source):
            return
        observation.shapes, observation.quantities = taken
        # Shapes that do not fit stay where they were drawn, as carrying forward cannot refuse.
        with suppress(Invalid):
            if drawing := self.moved(observation, place_of(source)):
                self.move_carried(observation, drawing)


def _digest(observation: Observation, source: Observation) -> str:
    content = [[row.element_id, row.position, row.shapes] for row in (observation, source)]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
