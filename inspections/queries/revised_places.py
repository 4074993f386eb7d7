"""Find what a new revision of a model has done to the places of a finding and of its shapes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from inspections.damage.shapes import REACH_M
from inspections.geometry import matching, refitting
from inspections.geometry.meshes import MESH_CLASS, Floats
from inspections.geometry.refitting import ON_SURFACE_M
from inspections.models import Inspection, ListedElement, ModelElement

from .element_surfaces import Surfaces
from .shape_requests import Json

#: Stands for the finding's marker among the indices of its shapes.
MARKER = -1
#: So many of a shape's points tell where it lies.
_SAMPLES = 8


class Place(NamedTuple):
    """Where a finding's marker is. `element` is a GlobalId."""

    element: str | None
    position: list[float] | None
    normal: list[float] | None


@dataclass(frozen=True)
class Move:
    """What has become of the element under a marker or a shape."""

    #: Whether the inspection's models lack its GlobalId.
    is_missing: bool
    #: The element itself or its successor, if it has one.
    onto: ModelElement | None
    shift: Floats = field(default_factory=lambda: np.zeros(3))


class _Spots(NamedTuple):
    points: Floats
    normals: Floats


def _spots(points: Sequence[list[float] | None], normals: Sequence[list[float] | None]) -> _Spots:
    known = np.reshape([point for point in points if point], (-1, 3)).astype(float)
    facing = np.zeros_like(known)
    if len(normals) == len(known) and all(normals):
        facing = np.reshape(np.array(normals, float), (-1, 3))
    every = max(1, -(-len(known) // _SAMPLES))
    return _Spots(known[::every], facing[::every])


def spots_of(shape: Json) -> _Spots:
    return _spots(shape["points"] or [shape.get("centre")], shape["normals"])


def _joined(spots: Sequence[_Spots]) -> _Spots:
    return _Spots(*map(np.concatenate, zip(*spots, strict=True)))


class Revisions:
    """The elements that one inspection uses, beside the same ones in the other revisions."""

    def __init__(self, inspection: Inspection) -> None:
        self.inspection, self.surfaces = inspection, Surfaces()
        self._versions: dict[str, list[ModelElement]] = {}
        self._newcomers: dict[int, list[ModelElement]] = {}

    @cached_property
    def used(self) -> list[int]:
        return list(self.inspection.ifc_models.values_list("pk", flat=True))

    @cached_property
    def exist(self) -> bool:
        """Whether the inspection has a model, and the structure has ever had one revised."""
        revised = self.inspection.structure.ifc_models.filter(revision__gt=1)
        return bool(self.used) and revised.exists()

    def load(self, global_ids: set[str]) -> None:
        """Fetch these elements' versions in one query."""
        wanted = global_ids - self._versions.keys()
        self._versions |= {global_id: [] for global_id in wanted}
        rows = ModelElement.objects.filter(
            element__structure=self.inspection.structure_id, element__global_id__in=wanted
        )
        for row in rows.select_related("element").order_by("-model_id"):
            self._versions[row.element.global_id].append(row)

    @cached_property
    def _listed(self) -> set[str]:
        """The GlobalIds of the elements that need no model, and so cannot go missing from one."""
        rows = ListedElement.objects.filter(structure=self.inspection.structure_id)
        return set(rows.values_list("element__global_id", flat=True))

    def in_use(self, global_id: str | None) -> ModelElement | None:
        if not global_id:
            return None
        self.load({global_id})
        return next((row for row in self._versions[global_id] if row.model_id in self.used), None)

    @cached_property
    def _meshes(self) -> list[tuple[str, list[float]]]:
        rows = ModelElement.objects.filter(model__in=self.used, ifc_class=MESH_CLASS)
        return list(rows.values_list("element__global_id", "bounds"))

    def on_model(self, place: Place) -> Place:
        """Return it with the mesh that it lies on, in place of a listed element."""
        if not (place.element and place.position and self._meshes):
            return place
        if place.element not in self._listed or self.in_use(place.element):
            return place
        position = place.position
        mesh, _bounds = max(self._meshes, key=lambda row: matching.holds(row[1], position))
        return place._replace(element=mesh)

    def moves(self, place: Place, shapes: list[Json]) -> dict[int, Move]:
        """Return how the marker and each shape that has lost its place would follow its element."""
        if not self.exist:
            return {}
        on_element: dict[str, dict[int, _Spots]] = defaultdict(dict)
        if place.element and place.element not in self._listed:
            on_element[place.element][MARKER] = _spots([place.position], [place.normal])
        for index, shape in enumerate(shapes):
            for global_id in shape["elements"]:
                on_element[global_id][index] = spots_of(shape)
        moves: dict[int, Move] = {}
        for global_id, parts in on_element.items():
            moves = self._moves_on(global_id, parts) | moves
        return moves

    def after(self, place: Place, move: Move | None) -> Place:
        """Return the marker's place once it has followed its element."""
        if move is None or move.onto is None:
            return place
        global_id = move.onto.element.global_id
        if place.position is None:
            return place._replace(element=global_id)
        point, normal = np.add(place.position, move.shift), np.array(place.normal or [0.0] * 3)
        surface = self.surfaces.of(move.onto, point[None])
        position = refitting.settled(surface, point, normal) if len(surface) else point.tolist()
        return Place(global_id, position, place.normal)

    def shift_between(self, old: ModelElement, new: ModelElement, spots: list[_Spots]) -> Floats:
        if MESH_CLASS in (old.ifc_class, new.ifc_class):
            return np.zeros(3)  # A mesh's box tells how far the flight went, not where it lies.
        surface, (points, normals) = self.surfaces.of(new), _joined(spots)
        if not len(points) or not len(surface):
            return np.zeros(3)
        return refitting.shift_between(old.bounds, new.bounds, surface, points, normals)

    def _moves_on(self, global_id: str, parts: dict[int, _Spots]) -> dict[int, Move]:
        present, rows = self.in_use(global_id), self._versions[global_id]
        if present and all(self._is_same(row, present) for row in rows):
            return {}
        if not rows:
            return dict.fromkeys(parts, Move(is_missing=True, onto=None))
        misses = {
            index: self._misses(rows, spots, of_shape=index != MARKER)
            for index, spots in parts.items()
        }
        now = rows.index(present) if present else None
        astray = [
            miss for miss in misses.values() if now is None or miss[now] > miss.min() + ON_SURFACE_M
        ]
        if not astray:
            return {}
        then = int(np.sum(astray, axis=0).round(3).argmin())
        # On a face that has slid along itself, a point lies on both revisions. It goes too.
        going = [
            index
            for index, miss in misses.items()
            if now is None or miss[then] <= miss[now] + ON_SURFACE_M
        ]
        spots = [parts[index] for index in going]
        onto = present or self._successor(rows[then], _joined(spots).points)
        shift = self.shift_between(rows[then], onto, spots) if onto else np.zeros(3)
        return dict.fromkeys(going, Move(present is None, onto, shift))

    def _is_same(self, row: ModelElement, present: ModelElement) -> bool:
        if row == present:
            return True
        same_box = row.bounds == present.bounds
        return same_box and self.surfaces.digests(row) == self.surfaces.digests(present)

    def _misses(self, rows: list[ModelElement], spots: _Spots, *, of_shape: bool) -> Floats:
        """Return, for each version of an element, how far the farthest of the points is from it."""
        surfaces = [self.surfaces.of(row, spots.points) for row in rows]
        if not len(spots.points) or not all(map(len, surfaces)):
            return np.zeros(len(rows))
        plain, facing = (
            np.array([refitting.gaps_to(surface, spots.points, normals) for surface in surfaces])
            for normals in (np.zeros_like(spots.normals), spots.normals)
        )
        # An open sheet has no outside, so there the normals may contradict every version.
        normals_agree = facing.min(axis=0) <= plain.min(axis=0) + ON_SURFACE_M
        gaps = np.where(normals_agree, facing, plain)
        # The other points of a shape lie on a neighbouring element.
        own = gaps.min(axis=0) <= (REACH_M if of_shape else np.inf)
        return gaps[:, own].max(axis=1, initial=0)

    def _successor(self, old: ModelElement, points: Floats) -> ModelElement | None:
        if old.model_id not in self._newcomers:
            before = ModelElement.objects.filter(model=old.model_id).values("element")
            fresh = ModelElement.objects.filter(model__in=self.used).exclude(element__in=before)
            self._newcomers[old.model_id] = list(fresh.select_related("element"))
        options = self._newcomers[old.model_id]
        boxes = np.array([option.bounds for option in options])
        same_class = [option.ifc_class == old.ifc_class for option in options]
        point = points[0].tolist() if len(points) else None
        best = matching.successor(old.bounds, point, boxes, same_class)
        return None if best is None else options[best]
