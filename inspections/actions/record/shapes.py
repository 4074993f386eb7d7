"""Draw a finding's shapes on the model, and upload meshes for them."""

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access, storage
from inspections.access import Permission
from inspections.actions.core.changes import (
    Change,
    changing,
    check_editable,
    check_revision,
    lock_structure,
)
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
    check_relations,
    element_of,
)
from inspections.actions.core.uploads import receiving
from inspections.damage.shapes import LOSSES
from inspections.errors import Conflict, Invalid, Stale
from inspections.messages import Message
from inspections.models import Inspection, Mesh, Observation, Structure, User
from inspections.queries import damage_geometry, shape_requests
from inspections.queries.shape_requests import Json
from inspections.serializers.findings import finding_data

from .findings import present


def upload_mesh(user: User, structure: Structure, file: File) -> Mesh:
    """Store a mesh for shapes to use. The same file again gives the same mesh."""
    access.require(user, Permission.RECORD, structure)
    with receiving(file, settings.MAX_MESH_BYTES) as received:
        folder = received.path.parent
        facts = shape_requests.run("mesh", folder, received.path)
        received.keep()
        storage.keep(folder / "solid", shape_requests.solid_key(received.checksum))
    with transaction.atomic():
        lock_structure(structure.pk)
        known = structure.meshes.filter(checksum=received.checksum).first()
        return known or structure.meshes.create(
            checksum=received.checksum, file_name=received.name[-255:], **facts
        )


def preview_shapes(user: User, observation: Observation, shapes: list[Json]) -> Json:
    """Work out what `draw_shapes` would store, and how the damage would look."""
    check_editable(user, observation.inspection, Permission.RECORD)
    return _worked_out(observation, _models(observation), shapes, shown=True)


def draw_shapes(
    user: User, observation: Observation, revision: int, shapes: list[Json]
) -> Observation:
    """Replace the shapes. Whoever draws a finding has seen it."""
    check_editable(user, observation.inspection, Permission.RECORD)
    check_revision(present(observation).revision, revision)
    drawing = work_out(observation.inspection, shapes)
    with changing(user, observation.inspection, Permission.RECORD) as change:
        return store_drawing(change, observation, revision, drawing)


def work_out(inspection: Inspection, shapes: list[Json]) -> Json:
    """Lay the shapes on the model and measure them.

    This takes a while, so it comes before the lock that `store_drawing` needs.
    """
    blank = Observation(inspection=inspection, finding_id=0)
    return {**_worked_out(blank, models := _models(blank), shapes, shown=False), "models": models}


def store_drawing(
    change: Change, observation: Observation, revision: int, drawing: Json
) -> Observation:
    current = present(observation)
    check_revision(current.revision, revision)
    if _models(current) != drawing["models"]:
        raise Stale(_("The model was replaced meanwhile. Check the shapes, and save again."))
    before = finding_data(current)
    updater = ObservationUpdater(change.user, change.inspection)
    updater.draw(current, drawing["shapes"], drawing["quantities"])
    updater.mark_seen(current)
    details = _place(current)
    updater.describe(current, details)
    current.save()
    check_relations(change.inspection, {current.finding_id: details})
    if finding_data(current) != before:
        current.revision += 1
        current.save()
        change.emit("finding.updated", finding_data(current), before)
    return current


def _models(observation: Observation) -> list[int]:
    return list(observation.inspection.ifc_models.values_list("pk", flat=True))


def _place(observation: Observation) -> Details:
    """Give an unplaced finding the place of its first shape."""
    if not observation.shapes or observation.position:
        return {}
    first = observation.shapes[0]
    return {
        "element": first["element"],
        "position": first.get("centre") or first["points"][0],
        "normal": next(iter(first["normals"]), None),
    }


def _worked_out(
    observation: Observation, models: list[int], shapes: list[Json], *, shown: bool
) -> Json:
    inspection = observation.inspection
    if not shapes:
        nothing: Json = {"damaged": [], "defects": [], "notes": []}
        return {"shapes": [], "quantities": None, "damage": nothing}
    if not models:
        raise Conflict(_("This inspection has no model to draw on."))
    shapes = [_with_references(inspection.structure, shape) for shape in shapes]
    own = damage_geometry.labelled(observation.finding_id, shapes)
    others = _cuts_beside(observation, models, own) if shown else []
    with storage.scratch_folder() as folder:
        request = {"drawing": own, "others": others if shown else None}
        answer = shape_requests.run_on_models("drawing", folder, models, own + others, request)
        if "fault" in answer:
            cause = Message(**answer["fault"]).text(_)
            text = _("Shape %(number)d: %(cause)s") % {
                "number": answer["index"] + 1,
                "cause": cause,
            }
            raise Invalid(text, field="shapes")
        notes = list(dict.fromkeys(Message.of(note).sentence() for note in answer["notes"]))
        drawing = {
            "shapes": [{**a, **b} for a, b in zip(shapes, answer["shapes"], strict=True)],
            "quantities": {**answer["quantities"], "notes": notes},
        }
        if shown:
            store = damage_geometry.Store(inspection.structure_id)
            store.keep_chunks(folder, answer, passing=True)
            drawing["damage"] = {**answer, "notes": notes}
    return drawing


def _with_references(structure: Structure, shape: Json) -> Json:
    if shape.get("element"):
        element_of(structure, shape["element"])
    if "mesh" not in shape:
        return shape
    mesh = structure.meshes.filter(pk=shape["mesh"]).first()
    if mesh is None:
        raise Invalid(_("The structure has no such mesh. Upload it first."), field="shapes")
    return {**shape, "checksum": mesh.checksum, "file_name": mesh.file_name}


def _cuts_beside(observation: Observation, models: list[int], own: list[Json]) -> list[Json]:
    """List the other findings' lost volumes on the elements that these shapes may cut."""
    near = shape_requests.ids_near(models, [shape for shape in own if shape["kind"] in LOSSES])
    if not near:
        return []
    return [
        shape
        for finding, _number, shapes in damage_geometry.drawings_of(observation.inspection)
        if finding != observation.finding_id
        for shape in damage_geometry.labelled(finding, shapes)
        if shape["kind"] in LOSSES and near.intersection(shape["elements"])
    ]
