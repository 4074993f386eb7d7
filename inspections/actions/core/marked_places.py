"""Keep a finding's place in the model and its marks on drawings of that model together.

`shape_history["placed_by_mark"]` has the position that a mark gave and the place before that, so
that taking the mark or the drawing's tie away is an exact undo. It is carried with the position.
Under `former` it has the note that naming another element has replaced.
"""

import json
import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from django.db.models import Q, QuerySet

from inspections.models import (
    Drawing,
    Element,
    IfcModel,
    InspectionStatus,
    ModelElement,
    Observation,
)
from inspections.serializers.findings import findings_data

from . import work_ahead
from .following_shapes import note_history, place_of

if TYPE_CHECKING:
    from inspections.geometry.drawing_marks import Mark
    from inspections.queries.revised_places import Place

    from .changes import Change
    from .observations import Details, ObservationUpdater

_NOTE = "placed_by_mark"
#: A mark that has moved to another revision of its drawing is a little off, by rounding.
_SAME_M = 0.001


def with_places(
    updater: "ObservationUpdater", observation: Observation, details: "Details"
) -> "Details":
    """Add to what a person has entered the place that their marks give, or the other way round."""
    marks = details.get("on_drawings", observation.on_drawings)
    position = details.get("position", observation.position)
    is_moved, is_marked = position != observation.position, marks != observation.on_drawings
    is_concerned = is_moved or is_marked or "element" in details
    if not (is_concerned and (marks or observation.on_drawings) and updater.mark_places.sightings):
        return details
    if is_moved and position:
        return _placed_by_hand(updater, observation, details, position, is_marked=is_marked)
    now = place_of(observation)
    named = details.get("element", now.element)
    element = _stand_in(updater, named)
    is_renamed = element != now.element
    if is_moved or (is_renamed and _is_given_by_mark(updater, observation)):
        place = _place_anew(updater, observation, element, marks)
    elif is_marked or is_renamed:
        fresh = [mark for mark in marks if not position or mark not in observation.on_drawings]
        place = _place_by_marks(updater, observation, element, marks, fresh)
    else:
        place = None
    if place and place.element == element:
        place = place._replace(element=named)
    return details if place is None else {**details, **_as_details(place)}


def _stand_in(updater: "ObservationUpdater", element: str | None) -> str | None:
    """Return the GlobalId of the model's element that a listed one is matched to, else its own."""
    rows = Element.objects.filter(structure=updater.inspection.structure_id)
    own = rows.filter(global_id=element).values_list("pk", flat=True).first() if element else None
    other = updater.roles.stand_in(own)
    return rows.get(pk=other).global_id if other and other != own else element


def _placed_by_hand(
    updater: "ObservationUpdater",
    observation: Observation,
    details: "Details",
    position: list[float],
    *,
    is_marked: bool,
) -> "Details":
    former = observation.shape_history.get(_NOTE, {}).get("former")
    if former and former["position"] == position:
        note_history(observation, _NOTE, former)
        return details
    if is_marked:
        return details
    return {**details, "on_drawings": _following(updater, observation, position)}


def _place_anew(
    updater: "ObservationUpdater",
    observation: Observation,
    element: str | None,
    marks: "list[Mark]",
) -> "Place | None":
    """Place a finding whose element has changed, or whose position was cleared."""
    from inspections.queries.revised_places import Place

    if _is_adopted(updater, observation):
        return None
    nowhere, former = Place(element, None, None), _own_note(observation)
    place = next(filter(None, (_under(updater, mark, element) for mark in marks)), nowhere)
    note: dict[str, Any] = {"position": place.position, "before": list(nowhere)}
    if former:
        note["former"] = {name: former[name] for name in ("position", "before")}
    note_history(observation, _NOTE, note if former or place.position else None)
    return place


def _own_note(observation: Observation) -> dict[str, Any]:
    """Return the note, unless the finding has been moved since."""
    note = observation.shape_history.get(_NOTE, {})
    return note if observation.position and note.get("position") == observation.position else {}


def _is_adopted(updater: "ObservationUpdater", observation: Observation) -> bool:
    """Whoever has drawn a shape or placed a photo there has made the position their own."""
    return bool(observation.shapes) or updater.mover.has_photos(observation)


def _is_given_by_mark(updater: "ObservationUpdater", observation: Observation) -> bool:
    return bool(_own_note(observation)) and not _is_adopted(updater, observation)


def is_placed_by_hand(observation: Observation) -> bool:
    """Tell whether it has a position that no mark has given it."""
    return bool(observation.position) and not _own_note(observation)


def place_before_mark(observation: Observation) -> "Details":
    """Return the place that a mark has replaced, or nothing. That was nobody's change of place."""
    from inspections.queries.revised_places import Place

    note = _own_note(observation)
    return _as_details(Place(*note["before"])) if note else {}


def only_marked_on(model: IfcModel, observations: QuerySet[Observation]) -> list[int]:
    """List the ids of those that only a mark has put on this model, and that can leave it again."""
    rows = observations.filter(
        shape_history__has_key=_NOTE, shapes=[], inspection__status=InspectionStatus.DRAFT
    ).exclude(pk__in=observations.filter(photos__placement__isnull=False, photos__removed=False))
    own = set(model.elements.values_list("element__global_id", flat=True)) if rows else set()
    return [row.pk for row in rows if (note := _own_note(row)) and note["before"][0] not in own]


def bind_to(observation: Observation, element: str) -> None:
    """Have a mark that has placed the finding do so on this element from now on."""
    if note := observation.shape_history.get(_NOTE):
        note_history(observation, _NOTE, {**note, "before": [element, *note["before"][1:]]})


def carry_note(observation: Observation, source: Observation) -> None:
    """Have a position that was just taken from the source still know its mark."""
    note_history(observation, _NOTE, _own_note(source))


def transfer_note(
    observation: Observation,
    moved: Callable[[list[Any]], list[Any]],
    turned: Callable[[list[Any]], list[Any]],
) -> None:
    """Bring the note into the coordinates that the finding is about to get."""
    if note := _own_note(observation):
        element, position, normal = note["before"]
        before = [element, position and moved([position])[0], normal and turned([normal])[0]]
        note = {"position": moved([note["position"]])[0], "before": before}
    note_history(observation, _NOTE, note)


def _as_details(place: "Place") -> "Details":
    return {"element": place.element, "position": place.position, "normal": place.normal}


def _following(
    updater: "ObservationUpdater", observation: Observation, position: list[float]
) -> "list[Mark]":
    """Return the marks, with each point that stood for the former position at the new one."""
    import numpy as np

    marks: list[Mark] = []
    for mark in observation.on_drawings:
        sighting = updater.mark_places.sighting_through(observation.position, mark)
        if sighting and mark["kind"] == "point":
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
    is_given_by_mark = _is_given_by_mark(updater, observation)
    if not is_given_by_mark and any(places.sighting_through(now.position, m) for m in marks):
        return None
    before = Place(*_own_note(observation)["before"]) if is_given_by_mark else now
    is_bound = element != now.element or (observation.group and observation.group.segment_id)
    # A named element may have been matched anew since the note was carried.
    if is_bound or (before.element and not before.position):
        before = before._replace(element=element)
    if is_given_by_mark:
        kept = [mark for mark in marks if places.sighting_through(now.position, mark)]
        is_put_back = not kept and any(places.sighting_through(before.position, m) for m in fresh)
        candidates = [] if is_put_back else [*kept, *fresh, *marks]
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
            if is_given_by_mark and _is_same(place, now):
                return None
            note_history(observation, _NOTE, {"position": place.position, "before": list(before)})
            return place
    if not is_given_by_mark:
        return None
    note_history(observation, _NOTE, None)
    # Its model may have been removed since.
    is_known = updater.inspection.structure.elements.filter(global_id=before.element).exists()
    return before if is_known or not before.element else Place(None, None, None)


def _is_same(place: "Place", other: "Place") -> bool:
    assert place.position and other.position
    return place.element == other.element and math.dist(place.position, other.position) < _SAME_M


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
