"""Keep a finding's place in the model and its marks on drawings of that model together.

`shape_history["placed_by_mark"]` has the position that a mark gave and the place before that, so
that taking the mark or the drawing's tie away is an exact undo.
"""

import json
from typing import TYPE_CHECKING

from django.db.models import Q

from inspections.models import Drawing, ModelElement, Observation
from inspections.serializers.findings import findings_data

from . import work_ahead
from .following_shapes import note_history, place_of

if TYPE_CHECKING:
    from inspections.geometry.drawing_marks import Mark
    from inspections.queries.revised_places import Place

    from .changes import Change
    from .observations import Details, ObservationUpdater

_NOTE = "placed_by_mark"


def with_places(
    updater: "ObservationUpdater", observation: Observation, details: "Details"
) -> "Details":
    """Add to what a person has entered the place that their marks give, or the other way round."""
    marks = details.get("on_drawings", observation.on_drawings)
    position = details.get("position", observation.position)
    is_moved, is_marked = position != observation.position, marks != observation.on_drawings
    if is_moved == is_marked or not (marks or observation.on_drawings):
        return details
    if not updater.mark_places.sightings:
        return details
    if is_moved:
        return {**details, "on_drawings": _following(updater, observation, position)}
    element = details.get("element", place_of(observation).element)
    fresh = [mark for mark in marks if mark not in observation.on_drawings]
    place = _place_by_marks(updater, observation, element, marks, fresh)
    return details if place is None else {**details, **_as_details(place)}


def is_placed_by_hand(observation: Observation) -> bool:
    """Tell whether it has a position that no mark has given it."""
    given = observation.shape_history.get(_NOTE, {}).get("position")
    return observation.position not in (None, given)


def bind_to(observation: Observation, element: str) -> None:
    """Have a mark that has placed the finding do so on this element from now on."""
    if note := observation.shape_history.get(_NOTE):
        note_history(observation, _NOTE, {**note, "before": [element, *note["before"][1:]]})


def _as_details(place: "Place") -> "Details":
    return {"element": place.element, "position": place.position, "normal": place.normal}


def _following(
    updater: "ObservationUpdater", observation: Observation, position: list[float] | None
) -> "list[Mark]":
    """Return the marks, with each point that stood for the former position at the new one."""
    import numpy as np

    marks: list[Mark] = []
    for mark in observation.on_drawings:
        sighting = updater.mark_places.sighting_through(observation.position, mark)
        if sighting and position and mark["kind"] == "point":
            point = sighting.frame.on_page(np.array(position)).clip(0, 1).round(9).tolist()
            marks.append({"drawing": mark["drawing"], "kind": "point", "points": [point]})
        else:
            marks.append(mark)
    return marks


def _place_by_marks(
    updater: "ObservationUpdater",
    observation: Observation,
    element: str | None,
    marks: "list[Mark]",
    fresh: "list[Mark]",
) -> "Place | None":
    """Return the place that the finding has with these marks, or None if it stays where it is."""
    from inspections.queries.revised_places import Place

    places, now = updater.mark_places, place_of(observation)
    note = observation.shape_history.get(_NOTE, {})
    # Whoever has drawn a shape or placed a photo there has made the position their own.
    is_adopted = observation.shapes or updater.mover.has_photos(observation)
    is_given_by_mark = now.position and note.get("position") == now.position and not is_adopted
    if not is_given_by_mark and any(places.sighting_through(now.position, m) for m in marks):
        return None
    before = Place(*note["before"]) if is_given_by_mark else now
    is_bound = element != now.element or (observation.group and observation.group.segment_id)
    if is_bound:
        before = before._replace(element=element)
    if is_given_by_mark:
        kept = [mark for mark in marks if places.sighting_through(now.position, mark)]
        candidates = [*kept, *fresh, *marks]
    elif now.position and not any(
        places.sighting_through(now.position, mark) for mark in observation.on_drawings
    ):
        # It was placed in the model. A mark on a user's drawing only adds to that.
        ours = {pk for pk, rows in places.sightings.items() if rows[0].is_ours}
        candidates = [mark for mark in fresh if mark["drawing"] in ours]
    else:
        candidates = fresh
    # The element that came with an earlier position does not bind the next one.
    wanted = before.element if is_bound or not before.position else None
    for mark in candidates:
        if place := _under(updater, mark, wanted):
            note_history(observation, _NOTE, {"position": place.position, "before": list(before)})
            return place
    if not is_given_by_mark:
        return None
    note_history(observation, _NOTE, None)
    return before


def _under(updater: "ObservationUpdater", mark: "Mark", element: str | None) -> "Place | None":
    """Find the surface under the mark. An element that a person has named stays the finding's."""
    places = updater.mark_places
    if mark["drawing"] not in places.sightings or not places.chunks:
        return None
    drawn = ModelElement.objects.filter(model__inspections=updater.inspection)
    among = [element] if element and drawn.filter(element__global_id=element).exists() else []
    checksums = [chunk.checksum for chunk in places.chunks]
    place = work_ahead.result_of(
        json.dumps([checksums, places.frames[mark["drawing"]], mark, among]),
        lambda: places.place_of(mark, among),
        meanwhile=None,
    )
    return place and place._replace(element=element or place.element)


def place_marked(change: "Change") -> set[int]:
    """Place the findings by their marks, after the drawings' ties or the models have changed.

    A position that a person gave stays. Returns the ids of the findings that have changed.
    """
    from .observations import ObservationUpdater, field_values, save_all

    inspection = change.inspection
    if inspection.is_locked:
        return set()
    was_placed = Q(shape_history__has_key=_NOTE)
    if Drawing.objects.filter(structure=inspection.structure_id).exclude(frames=[]).exists():
        was_placed |= ~Q(on_drawings=[]) & Q(position__isnull=True)
    rows = inspection.observations.filter(was_placed, removed=False)
    updater, changed = ObservationUpdater(change.user, inspection), []
    for row in rows.select_related("type", "element", "previous__type", "previous__inspection"):
        now, before = place_of(row), field_values(row)
        place = _place_by_marks(
            updater, row, now.element, row.on_drawings, [] if now.position else row.on_drawings
        )
        if place and place != now:
            updater.describe(row, _as_details(place), keep_marks=True)
        if field_values(row) != before:
            row.revision += 1
            changed.append(row)
    earlier = findings_data(changed)
    save_all(changed)
    change.emit_many("findings.updated", findings_data(changed), earlier)
    return {row.finding_id for row in changed}
