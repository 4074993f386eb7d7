"""Keep a finding's shapes and placed photos at its place, and what was measured on them true."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from inspections.errors import Invalid
from inspections.models import Inspection, Observation, Photo
from inspections.ratings import drawn
from inspections.serializers.photos import PhotoSerializer

from . import work_ahead

if TYPE_CHECKING:
    from inspections.queries.revised_places import Place, Revisions

    from .changes import Change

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
    note_history(observation, "measurements", waiting)


def note_history(observation: Observation, name: str, value: object) -> None:
    others = {key: kept for key, kept in observation.shape_history.items() if key != name}
    observation.shape_history = {**others, name: value} if value else others


def place_of(observation: Observation) -> "Place":
    from inspections.queries.revised_places import Place

    element = observation.element.global_id if observation.element else None
    return Place(element, observation.position, observation.normal)


def placed_photos(inspection: Inspection) -> dict[int, list[Photo]]:
    """Load the photos that lie on the model, by their observation's id."""
    rows = Photo.objects.filter(observation__inspection=inspection, removed=False)
    found = defaultdict(list)
    for photo in rows.filter(placement__isnull=False):
        found[photo.observation_id].append(photo)
    return dict(found)


class ShapeMover:
    """Takes the shapes and photos of one inspection's findings along when these are placed anew."""

    def __init__(self, inspection: Inspection) -> None:
        self.inspection = inspection
        #: By id, each photo that has moved and is not saved yet, with its data from before.
        self._unsaved: dict[int, tuple[Photo, dict[str, Any]]] = {}

    @cached_property
    def revisions(self) -> "Revisions":
        from inspections.queries.revised_places import Revisions

        return Revisions(self.inspection)

    @cached_property
    def _photos(self) -> dict[int, list[Photo]]:
        return placed_photos(self.inspection)

    def has_photos(self, observation: Observation) -> bool:
        return observation.pk is not None and observation.pk in self._photos

    def moved(self, observation: Observation, before: "Place") -> Drawing | None:
        """Return the drawing at the observation's present place, or None if it stays.

        Its photos move too, and wait for `save_photos`.
        """
        photos = self._photos[observation.pk] if self.has_photos(observation) else []
        return self._follow(observation, photos, before)

    def _follow(
        self, observation: Observation, photos: Sequence[Photo], before: "Place"
    ) -> Drawing | None:
        from inspections.queries.moved_shapes import Followed, following

        revisions, shapes, after = self.revisions, observation.shapes, place_of(observation)
        if not revisions.used or (after == before and not revisions.exist):
            return None
        layers = [[photo.pk, photo.placement, photo.marks] for photo in photos]
        # The way back must be the way there, or Undo would leave them somewhere else.
        retraces = observation.shape_history.get("left_by_element") == list(after)
        followed = work_ahead.result_of(
            json.dumps([revisions.used, shapes, layers, before, after, retraces], sort_keys=True),
            lambda: following(revisions, shapes, photos, before, after, retraces),
            meanwhile=Followed(),
        )
        if followed.drawing or followed.photos:
            is_way_there = followed.by_element and not retraces
            note_history(observation, "left_by_element", list(before) if is_way_there else None)
        by_id = {photo.pk: photo for photo in photos}
        for moved in followed.photos:
            photo = by_id[moved.pk]
            if moved.placement != photo.placement:
                self._unsaved.setdefault(photo.pk, (photo, PhotoSerializer(photo).data))
                photo.placement, photo.marks = moved.placement, moved.marks
        return followed.drawing

    def save_photos(self, change: "Change") -> None:
        """Store the photos that have moved, once their findings are stored."""
        for photo, before in self._unsaved.values():
            photo.revision += 1
            photo.save(update_fields=["placement", "marks", "revision"])
            change.emit("photo.updated", PhotoSerializer(photo).data, before)
        self._unsaved.clear()

    def move_carried(self, observation: Observation, drawing: Drawing) -> None:
        """Put in an earlier inspection's shapes at their new place. They keep their date."""
        observation.shapes, observation.quantities = drawing
        if observation.previous:
            note_history(observation, "moved", _digest(observation, observation.previous))

    def forget_move(self, observation: Observation) -> None:
        note_history(observation, "moved", None)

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
            if drawing := self._follow(observation, [], place_of(source)):
                self.move_carried(observation, drawing)


def _digest(observation: Observation, source: Observation) -> str:
    content = [[row.element_id, row.position, row.shapes] for row in (observation, source)]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
