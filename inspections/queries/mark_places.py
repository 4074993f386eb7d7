"""Find the place in the model of a mark on a drawing that is drawn from it or tied to it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.drawing_marks import Mark
from inspections.geometry.glb_reading import bodies_in
from inspections.geometry.meshes import Floats
from inspections.geometry.scene import Hit, Scene
from inspections.geometry.view_frames import Frame, StoredFrame, spots_of
from inspections.models import Chunk, Drawing, Inspection

from .chunks import file_of, shown_chunks
from .mesh_surfaces import MeshSurface
from .revised_places import Place

#: A mark on an outline may just miss the model: by so many pixels, or on a user's drawing by so
#: much more than its pairs disagree.
_NEAR_PX, _NEAR_M = 3, 0.15
_AROUND = np.array([[math.cos(turn), math.sin(turn)] for turn in np.arange(8) * math.pi / 4])


@dataclass(frozen=True)
class Sighting:
    """One of a drawing's frames."""

    frame: Frame
    #: How far beside a mark the model is still looked for.
    reach_m: float
    #: We have drawn it from the model.
    is_ours: bool


def _sighting(stored: StoredFrame, width_px: int) -> Sighting:
    reach_m = _NEAR_PX * math.hypot(*stored["u"]) / width_px
    if stored["pairs"]:
        reach_m += _NEAR_M + stored["residual_m"]
    return Sighting(Frame.of(stored), reach_m, not stored["pairs"])


class MarkPlaces:
    """For one inspection. It reads only the chunks that a line of sight crosses, each once."""

    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        self._scenes: dict[str, Scene] = {}

    @cached_property
    def frames(self) -> dict[int, list[StoredFrame]]:
        return {row.pk: row.frames for row in self._framed}

    @cached_property
    def _framed(self) -> list[Drawing]:
        rows = Drawing.objects.filter(structure=self._inspection.structure_id)
        return list(rows.exclude(frames=[]))

    @cached_property
    def sightings(self) -> dict[int, list[Sighting]]:
        return {
            row.pk: [_sighting(stored, row.width) for stored in row.frames] for row in self._framed
        }

    @cached_property
    def chunks(self) -> list[Chunk]:
        return shown_chunks(self._inspection.ifc_models.all())

    def sighting_through(self, position: list[float] | None, mark: Mark) -> Sighting | None:
        """Return the frame in which the mark stands for this position, if there is one."""
        for sighting in self.sightings.get(mark["drawing"], []) if position else ():
            apart_m = sighting.frame.apart_m(np.array(position), spots_of(mark))
            if apart_m.min() <= 1.01 * sighting.reach_m:
                return sighting
        return None

    def place_of(self, mark: Mark, among: Collection[str] = ()) -> Place | None:
        """Return the first surface under the mark: of these elements, if any are named."""
        for frame, start in self._lines_of_sight(mark):
            hits = self._hits(start, frame.sight, among)
            if hit := min(hits, key=lambda hit: hit.distance_m, default=None):
                position, normal = hit.point.round(5) + 0.0, hit.normal.round(5) + 0.0
                return Place(hit.global_id, position.tolist(), normal.tolist())
        return None

    def _lines_of_sight(self, mark: Mark) -> Iterator[tuple[Frame, Floats]]:
        """Yield those through the mark first, and then those just beside it."""
        for share in (0, 0.5, 1):
            for sighting in self.sightings.get(mark["drawing"], []):
                frame, spots = sighting.frame, spots_of(mark)
                aside = share * sighting.reach_m * _AROUND @ triangles.unit(frame.sides)
                starts = frame.in_model(spots[0]) + aside if share else frame.in_model(spots)
                yield from ((frame, start) for start in starts)

    def _hits(self, start: Floats, sight: Floats, among: Collection[str]) -> Iterator[Hit]:
        boxes = np.reshape([chunk.bounds for chunk in self.chunks], (-1, 2, 3))
        enter, leave = triangles.box_passages(boxes, start, sight)
        for number in np.flatnonzero(enter <= leave).tolist():
            chunk = self.chunks[number]
            mesh = self._meshes.get(chunk.model_id)
            for scene in map(
                self._scene, mesh.crossed_by(start, sight) if mesh else [file_of(chunk)]
            ):
                shown = scene.showing(isolated=among)
                yield from scene.hits(start, sight, (-np.inf, np.inf), shown)

    @cached_property
    def _meshes(self) -> dict[int, MeshSurface]:
        """A mesh's chunk is only its overview."""
        meshes = self._inspection.ifc_models.filter(mesh__isnull=False)
        return {model: MeshSurface(model) for model in meshes.values_list("pk", flat=True)}

    def _scene(self, file: Path) -> Scene:
        if file.name not in self._scenes:
            self._scenes[file.name] = Scene(bodies_in([str(file)]))
        return self._scenes[file.name]
