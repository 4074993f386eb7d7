"""Put a mesh's up axis, scale or place right, and keep the findings on their spots of it.

That makes a new revision of the same file, as approved inspections must keep their coordinates.
"""

import json
from collections.abc import Callable
from dataclasses import asdict
from functools import cached_property
from itertools import chain
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import Change, lock_structure, locked
from inspections.actions.core.following_shapes import Drawing, placed_photos
from inspections.actions.core.marked_places import transfer_note
from inspections.actions.core.observations import ObservationUpdater, field_values
from inspections.errors import Conflict, Invalid
from inspections.meshes.frames import Frame
from inspections.models import (
    IfcModel,
    Inspection,
    InspectionStatus,
    ModelElement,
    ModelStatus,
    Observation,
    Photo,
    User,
)
from inspections.queries import measured_shapes, moved_photos
from inspections.serializers.findings import finding_data
from inspections.serializers.photos import PhotoSerializer

from . import ifc_models, model_revisions

Json = dict[str, Any]

#: A click lands on the mesh to within this.
_CLICK_M = 0.001


@transaction.atomic
def change_frame(user: User, model: IfcModel, **given: Any) -> IfcModel:
    """Queue the new revision. What is not given stays as it is."""
    access.require(user, Permission.MANAGE_STRUCTURES, model.structure)
    lock_structure(model.structure_id)
    model.refresh_from_db()
    if model.mesh is None:
        raise Conflict(_("An IFC model states its own axes and unit."))
    if not model.current:
        raise Conflict(_("Only the current revision of a mesh can be changed."))
    frame = Frame.of({**model.mesh, **given})
    if frame == Frame.of(model.mesh):
        return model
    models = model.structure.ifc_models
    if models.filter(replaces=model, status=ModelStatus.CONVERTING).exists():
        raise Conflict(_("A new revision of this mesh is on its way. Wait for it, or cancel it."))
    _check_findings_can_follow(model)
    return models.create(
        file_name=model.file_name,
        checksum=model.checksum,
        size=model.size,
        schema=model.schema,
        mesh={**model.mesh, **asdict(frame), "moved_drawings": False},
        replaces=model,
        uploaded_by=user,
        job=ifc_models.queue_conversion(user, model.structure),
    )


def _check_findings_can_follow(model: IfcModel) -> None:
    """The next inspection would carry positions forward that no longer lie on the mesh."""
    last = model.structure.inspections.first()
    if last is None or last.status == InspectionStatus.DRAFT:
        return
    placed = Observation.objects.filter(inspection__ifc_models=model, position__isnull=False)
    if placed.filter(removed=False).exists():
        raise Conflict(
            _(
                "The latest inspection is no draft, so its findings cannot move with the mesh. "
                "Return it to a draft, or start the next inspection first."
            )
        )


class Move:
    """Takes the drafts from a mesh to its revision in another frame.

    Making one works out their shapes, which is too slow to do under the lock.
    """

    def __init__(self, model: IfcModel, on_tick: Callable[[], None]) -> None:
        from inspections.queries.mesh_revisions import Shift, laid_onto
        from inspections.queries.mesh_surfaces import MeshSurface

        assert model.replaces
        self._old, self._new = model.replaces, model
        self.shift = Shift(self._old, model)
        #: The flight before, if the mesh is being laid onto it. What was placed there stays.
        self._flight = laid_onto(self._old, model)
        is_alone = model.structure.ifc_models.filter(current=True).count() == 1
        #: Beside another model, or another flight, drawings lie as they did on that.
        self.moves_drawings = is_alone and not self._flight
        self._surface = MeshSurface(self._old.pk)
        self._drawings: dict[str, Drawing] = {}
        for inspection in self._drafts():
            models = self._models_after(inspection)
            for observation in inspection.observations.filter(quantities__isnull=False):
                self._drawing(observation.shapes, models)
                on_tick()

    def make(self, model: IfcModel) -> None:
        """Put the revision in use. Hold the structure's lock."""
        self._old.refresh_from_db()
        if not self._old.current:
            raise Conflict(_("The mesh was replaced meanwhile."))
        _check_findings_can_follow(self._old)
        drafts, user = list(self._drafts()), model.uploaded_by
        # The latest first, so that nothing is moved again after it has been carried forward.
        for inspection in drafts:
            with locked(user, inspection, alters_record=True) as change:
                self._move_findings(change, {draft.pk for draft in drafts})
                change.carry_on()
        # Only now, or marks on drawings would look for their findings' places anew.
        model_revisions.put_in_use(model)
        for inspection in drafts:
            model_revisions.exchange(user, inspection, self._old, model)
            with locked(user, inspection, alters_record=True) as change:
                for photo in chain.from_iterable(placed_photos(inspection).values()):
                    self._move_photo(change, photo)

    def _models_after(self, inspection: Inspection) -> list[int]:
        return [
            self._new.pk,
            *inspection.ifc_models.exclude(pk=self._old.pk).values_list("pk", flat=True),
        ]

    def _drafts(self) -> QuerySet[Inspection]:
        return self._old.inspections.filter(status=InspectionStatus.DRAFT).order_by("-date", "-id")

    @cached_property
    def _element(self) -> str:
        return (self._old.mesh or {})["element"]

    def _move_findings(self, change: Change, moving: set[int]) -> None:
        inspection = change.inspection
        updater, models = (
            ObservationUpdater(change.user, inspection),
            self._models_after(inspection),
        )
        others = ModelElement.objects.filter(model__in=models).exclude(model=self._new)
        for row in inspection.observations.select_related("finding", "previous", "element"):
            before, values = finding_data(row), field_values(row)
            # What it only carries from another draft will come from there.
            follows = row.previous is not None and row.previous.inspection_id in moving
            is_own_place = row.position and (row.placed_here or not follows)
            if is_own_place and self._is_on_mesh(row, others):
                if self.moves_drawings:
                    transfer_note(row, self._moved, self._turned)
                updater.transfer(row, self.shift.point(row.position), self.shift.normal(row.normal))
            drawing = self._drawing(row.shapes, models)
            if drawing and not row.drawn_on:
                updater.draw(row, *drawing)
            elif drawing and not follows:
                updater.mover.move_carried(row, drawing)
                updater.derive(row)
            if field_values(row) != values:
                row.revision += 1
                row.save()
                if not row.removed:
                    change.emit("finding.updated", finding_data(row), before)

    def _is_on_mesh(self, observation: Observation, others: QuerySet[ModelElement]) -> bool:
        assert observation.position
        is_on_another = others.filter(element=observation.element_id or 0).exists()
        return not is_on_another and self._holds(observation.position)

    def _holds(self, point: list[float]) -> bool:
        from inspections.queries.mesh_revisions import ON_MESH_M

        if (distance_m := self._surface.distance_m(point, ON_MESH_M)) > ON_MESH_M:
            return False
        return not (self._flight and self._flight.holds(point, distance_m + _CLICK_M))

    def _drawing(self, shapes: list[Json], models: list[int]) -> Drawing | None:
        """Return the shapes in the new frame with what they measure, or None if they stay."""
        if not any(moves := list(map(self._lies_on_mesh, shapes))):
            return None
        if (key := json.dumps([sorted(models), shapes])) not in self._drawings:
            moved = [self._shape(s) if go else s for s, go in zip(shapes, moves, strict=True)]
            laid = measured_shapes.laid(models, moved)
            self._drawings[key] = laid or (moved, measured_shapes.quantities_of(models, moved))
        return self._drawings[key]

    def _lies_on_mesh(self, shape: Json) -> bool:
        if shape["element"] != self._element or not shape["points"]:
            return False
        return self._holds(shape["points"][0])

    def _shape(self, shape: Json) -> Json:
        moved: Json = {
            name: self._moved(shape[name]) for name in ("points", "path") if name in shape
        }
        return {**shape, **moved, "normals": self._turned(shape["normals"])}

    def _move_photo(self, change: Change, photo: Photo) -> None:
        parts = [part for part in moved_photos.as_shapes([photo]) if self._lies_on_mesh(part)]
        if not parts:
            return
        if (laid := moved_photos.laid(photo, list(map(self._shape, parts)))) is None:
            text = _("The placed photo %(name)s does not fit the mesh so. Take it off first.")
            raise Invalid(text % {"name": photo.file_name})
        before = PhotoSerializer(photo).data
        photo.placement, photo.marks = laid.placement, laid.marks
        photo.revision += 1
        photo.save(update_fields=["placement", "marks", "revision"])
        change.emit("photo.updated", PhotoSerializer(photo).data, before)

    def _moved(self, points: list[Any]) -> list[Any]:
        return list(map(self.shift.point, points))

    def _turned(self, normals: list[Any]) -> list[Any]:
        return list(map(self.shift.normal, normals))
