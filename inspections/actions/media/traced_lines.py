"""Draw a crack that was traced in a photo on the model, and keep the line with its trace.

A line names its trace. When the mark or its photo leaves the finding, the line goes too, and what
it had replaced returns. `Observation.shape_history` keeps both meanwhile, so that Undo is exact.
"""

import copy
import hashlib
import json
import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, Literal, TypedDict

import numpy as np
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, check_editable
from inspections.actions.core.observations import Details, ObservationUpdater, check_relations
from inspections.actions.record.findings import present
from inspections.damage.shapes import MAX_SHAPES
from inspections.errors import Conflict, Invalid
from inspections.geometry import triangles
from inspections.imaging import measuring
from inspections.models import Observation, Photo, User
from inspections.queries import derived_photos, measured_shapes
from inspections.serializers.findings import finding_data

Json = dict[str, Any]
Mode = Literal["replace", "add", "remove"]

_LINE_POINTS = 40
_SAME_POINT_M = 0.002
#: Two lines are one crack if most of one runs this near to the other.
_SAME_COURSE_M = 0.05


class Entry(TypedDict, total=False):
    """What a finding remembers of one trace."""

    #: Whether the person chose to add the line to the others.
    adds: bool
    #: The lines that it has replaced.
    replaced: list[Json]
    #: The position that it gave to a finding without one, and whether an element too.
    placed: list[float]
    gave_element: bool
    #: Whether the trace has left the finding.
    gone: bool
    #: While it is gone: its line, where that stood among the shapes, and its photo's placement.
    line: Json
    index: int
    placement: str | None


def trace_of(photo: Photo, points: list[list[float]]) -> Json:
    """Name a crack in a photo, in a way that lasts through moves and exports."""
    course = json.dumps([[float(x), float(y)] for x, y in points])
    return {"photo": photo.checksum, "mark": hashlib.sha256(course.encode()).hexdigest()[:16]}


def line_on_model(photo: Photo, points: list[list[float]]) -> Json:
    """Return a line in a placed photo as a shape for its finding."""
    positions, normals = derived_photos.patch_of(photo).on_model(np.array(points))
    if np.isnan(positions).any():
        raise Invalid(_("The line leaves the face on which the photo is placed."), field="points")
    kept = measuring.corners_of(positions, _LINE_POINTS)
    assert photo.placement
    nearest = min(
        photo.placement["pairs"], key=lambda pair: math.dist(pair["position"], positions[0])
    )
    return {
        "kind": "line",
        "element": nearest["element"],
        "points": positions[kept].round(5).tolist(),
        "normals": normals[kept].round(5).tolist(),
        "trace": trace_of(photo, points),
    }


def draw_crack(user: User, photo: Photo, points: list[list[float]], mode: Mode) -> Observation:
    """Draw a photo's crack in place of the finding's lines or beside them, or undo that."""
    inspection = photo.observation.inspection
    check_editable(user, inspection, Permission.RECORD)
    # This takes a while, so it comes before the lock.
    line = None if mode == "remove" else _laid(photo, points)
    with changing(user, inspection, Permission.RECORD) as change:
        seen = photo.placement
        photo.refresh_from_db()
        crack = next((mark for mark in cracks_of(photo.marks) if mark["points"] == points), None)
        if photo.removed or crack is None or photo.placement != seen:
            raise Conflict(_("The photo has changed meanwhile, or does not have this crack."))
        lines = _Lines(change, present(photo.observation))
        key = lines.key_of(photo, crack)
        if line is None:
            lines.withdraw(key, None)
            lines.entries[key].pop("line", None)
        elif lines.index_of(key) is None:
            adds = mode == "add"
            others = [shape for shape in lines.shapes if shape["kind"] == "line" and not adds]
            lines.entries[key] = {"adds": adds}
            lines.insert(key, line, others)
        lines.save()
    return lines.observation


def cracks_of(marks: Iterable[Json]) -> list[Json]:
    return [mark for mark in marks if mark["kind"] == "crack"]


def follow_marks(change: Change, photo: Photo, former_marks: list[Json]) -> None:
    """Take away the lines of the cracks that the photo has lost, and bring back returning ones."""
    former, now = cracks_of(former_marks), cracks_of(photo.marks)
    _withdraw(change, photo, _lacking(former, now))
    _bring_back(change, photo, _lacking(now, former))


def follow_photos(change: Change, hidden: Sequence[object], shown: Sequence[object]) -> None:
    """Let the lines leave with the photos that were hidden, and arrive with those now shown."""
    for photo in hidden:
        if isinstance(photo, Photo):
            _withdraw(change, photo, cracks_of(photo.marks))
    for photo in shown:
        if isinstance(photo, Photo):
            _bring_back(change, photo, cracks_of(photo.marks))


def _lacking(cracks: list[Json], others: list[Json]) -> list[Json]:
    courses = [other["points"] for other in others]
    return [crack for crack in cracks if crack["points"] not in courses]


def _withdraw(change: Change, photo: Photo, cracks: list[Json]) -> None:
    if cracks:
        lines = _Lines(change, present(photo.observation))
        for crack in reversed(cracks):
            lines.withdraw(lines.key_of(photo, crack), _placement_of(photo))
        lines.save()


def _bring_back(change: Change, photo: Photo, cracks: list[Json]) -> None:
    if not cracks:
        return
    keys = [_key(trace_of(photo, crack["points"])) for crack in cracks]
    waiting = [_take_waiting_line(photo, key) for key in keys]
    lines = _Lines(change, present(photo.observation))
    for crack, key, left in zip(cracks, keys, waiting, strict=True):
        if key in lines.entries:
            lines.entries[key]["gone"] = False
        if left is None or lines.index_of(key) is not None:
            continue
        line = left["line"]
        if photo.placement and left["placement"] != _placement_of(photo):
            with suppress(Invalid):
                line = _laid(photo, crack["points"])
        lines.insert(key, line, lines.measured_again_by(key, line))
    lines.save()


def _take_waiting_line(photo: Photo, key: str) -> Entry | None:
    """Take a trace's line from the finding that it last left, so that there is only ever one."""
    holders = Observation.objects.filter(
        inspection=photo.observation.inspection_id, photos__checksum=photo.checksum
    )
    for holder in sorted(holders, key=lambda holder: holder.pk != photo.observation_id):
        entry = holder.shape_history.get("traces", {}).get(key, {})
        if "line" in entry:
            waiting = copy.copy(entry)
            del entry["line"]
            holder.save(update_fields=["shape_history"])
            return waiting
    return None


def _laid(photo: Photo, points: list[list[float]]) -> Json:
    models = list(photo.observation.inspection.ifc_models.values_list("pk", flat=True))
    drawing = measured_shapes.laid(models, [line_on_model(photo, points)])
    if drawing is None:
        text = _("The crack does not lie on this revision of the model. Place the photo again.")
        raise Invalid(text, field="points")
    return drawing[0][0]


def _placement_of(photo: Photo) -> str | None:
    return photo.placement["key"] if photo.placement else None


def _key(trace: Json | None) -> str:
    return f"{trace['photo']} {trace['mark']}" if trace else ""


def _runs_along(line: Json, other: Json) -> bool:
    points, course = (np.array(shape.get("path") or shape["points"]) for shape in (line, other))
    _shares, gaps_m = triangles.along_segments(points[:, None], course[:-1], course[1:])
    return bool(np.median(gaps_m.min(axis=1)) <= _SAME_COURSE_M)


class _Lines:
    """One observation's shapes and its entries for traces, changed in memory and then saved."""

    def __init__(self, change: Change, observation: Observation) -> None:
        self.change, self.observation = change, observation
        self.shapes: list[Json] = list(observation.shapes)
        self.entries: dict[str, Entry] = copy.deepcopy(observation.shape_history.get("traces", {}))
        self._place: Details = {}

    def index_of(self, key: str) -> int | None:
        keys = [_key(shape.get("trace")) for shape in self.shapes]
        return keys.index(key) if key in keys else None

    def key_of(self, photo: Photo, crack: Json) -> str:
        """Return a crack's key. A line that 0.1.0 drew from it is known by its points."""
        trace = trace_of(photo, crack["points"])
        unnamed = [
            index
            for index, shape in enumerate(self.shapes)
            if shape["kind"] == "line" and "trace" not in shape and not self.observation.drawn_on
        ]
        if unnamed and photo.placement and self.index_of(_key(trace)) is None:
            with suppress(Invalid):
                points = line_on_model(photo, crack["points"])["points"]
                for index in unnamed:
                    shape = self.shapes[index]
                    if len(shape["points"]) == len(points) and np.allclose(
                        shape["points"], points, rtol=0, atol=_SAME_POINT_M
                    ):
                        self.shapes[index] = {**shape, "trace": trace}
                        break
        return _key(trace)

    def measured_again_by(self, key: str, line: Json) -> list[Json]:
        """List the lines that an arriving one replaces, when nobody is there to be asked.

        Those are what it replaced before, an earlier inspection's, and those of the same crack.
        """
        entry = self.entries.get(key, {})
        carried = self.observation.shapes if self.observation.drawn_on else []

        def is_replaced(shape: Json) -> bool:
            if shape in entry.get("replaced", []):
                return True
            if entry.get("adds") or shape["kind"] != "line":
                return False
            if shape in carried:
                return True
            is_from_same_photo = shape.get("trace", {}).get("photo") == line["trace"]["photo"]
            return not is_from_same_photo and (_runs_along(line, shape) or _runs_along(shape, line))

        return list(filter(is_replaced, self.shapes))

    def insert(self, key: str, line: Json, replaced: list[Json]) -> None:
        entry = self.entries.setdefault(key, {})
        index = self.shapes.index(replaced[0]) if replaced else entry.get("index", len(self.shapes))
        self.shapes = [shape for shape in self.shapes if shape not in replaced]
        self.shapes.insert(index, line)
        if len(self.shapes) > MAX_SHAPES:
            raise Conflict(
                _("A finding can have at most %(limit)d shapes.") % {"limit": MAX_SHAPES}
            )
        entry.update({"replaced": replaced, "gone": False})
        if not self.observation.position and not self._place:
            entry["placed"] = line["points"][0]
            self._place = {"position": line["points"][0], "normal": line["normals"][0]}
            if not self.observation.element_id:
                self._place["element"] = line["element"]
                entry["gave_element"] = True

    def withdraw(self, key: str, placement: str | None) -> None:
        entry = self.entries.setdefault(key, {})
        entry.update({"gone": True, "placement": placement})
        if (index := self.index_of(key)) is None:
            return
        entry.update({"line": self.shapes[index], "index": index})
        self.shapes[index : index + 1] = self._still_there(entry.get("replaced", []))
        if entry.pop("placed", ()) == self.observation.position and not self.shapes:
            self._place = {"position": None}
            if entry.pop("gave_element", False):
                self._place["element"] = None

    def _still_there(self, replaced: list[Json]) -> list[Json]:
        """List the lines to put back. For one whose trace has left too, take what that replaced."""
        lines = []
        for line in replaced:
            key = _key(line.get("trace"))
            entry = self.entries.get(key, {})
            if entry.get("gone"):
                entry["line"] = line
                lines += self._still_there(entry.pop("replaced", []))
            elif line not in self.shapes and (not key or self.index_of(key) is None):
                lines.append(line)
        return lines

    def save(self) -> None:
        observation, change = self.observation, self.change
        observation.shape_history = {**observation.shape_history, "traces": self.entries}
        if self.shapes == observation.shapes:
            observation.save(update_fields=["shape_history"])
            return
        before = finding_data(observation)
        updater = ObservationUpdater(change.user, change.inspection)
        updater.draw(observation, self.shapes, self._quantities())
        updater.describe(observation, self._place)
        observation.revision += 1
        observation.save()
        check_relations(change.inspection, {observation.finding_id: self._place})
        change.emit("finding.updated", finding_data(observation), before)

    def _quantities(self) -> Json | None:
        previous = self.observation.previous
        if previous and previous.shapes == self.shapes:
            return previous.quantities
        models = list(self.change.inspection.ifc_models.values_list("pk", flat=True))
        return measured_shapes.quantities_of(models, self.shapes)
