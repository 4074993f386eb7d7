"""Cut an uploaded mesh into tiles in a child process, and store them."""

import json
from contextlib import closing
from pathlib import Path
from typing import Any

from django.conf import settings

from inspections import storage
from inspections.actions.core import discards
from inspections.actions.drawings import following_meshes
from inspections.actions.structures import mesh_frames, model_revisions
from inspections.child_process import Limits, Record, run_child
from inspections.exchange import native_format
from inspections.geometry.meshes import MESH_CLASS
from inspections.messages import Message
from inspections.models import Chunk, Element, IfcModel, ModelElement, ModelStatus, Tile

from .progress import Progress


def convert_mesh(progress: Progress, model: IfcModel) -> None:
    is_new = model.status == ModelStatus.CONVERTING
    limits = Limits(settings.CONVERSION_SECONDS, settings.CONVERSION_MEMORY_BYTES)
    tiles: list[Record] = []
    report: Record = {}
    with storage.scratch_folder() as folder:
        request = _request(model, is_new=is_new)
        (folder / "request.json").write_text(json.dumps(request, default=str), "utf-8")
        child = run_child("inspections.meshes.child", [folder], limits, progress.pulse)
        with closing(child) as records:
            for record in records:
                progress.fraction = 0.97 * record.get("progress", 1)
                report = record.get("report", report)
                if tile := record.get("tile"):
                    _keep(folder, tile)
                    tiles.append(tile)
        _keep(folder, report["root"])
    with progress.writing():
        _store(model, request["name"], report, tiles)
    move = mesh_frames.Move(model, progress.pulse) if is_new and model.reframes else None
    with progress.finishing():
        model.refresh_from_db()
        model.status, model.element_count = ModelStatus.READY, 1
        model.mesh = {**(model.mesh or {}), **report["mesh"]}
        model.warnings = [Message.of(warning).sentence() for warning in report["warnings"]]
        model.save()
        if move:
            _reframe(model, move)
        elif is_new:
            model_revisions.put_in_use(model)


def _reframe(model: IfcModel, move: mesh_frames.Move) -> None:
    user, structure = model.uploaded_by, model.structure
    if move.moves_drawings:
        model.mesh = {**(model.mesh or {}), "moved_drawings": True}
        following_meshes.move_drawings(user, structure, move.shift)
    move.make(model)
    following_meshes.measure_marks(user, structure)


def _request(model: IfcModel, *, is_new: bool) -> Record:
    assert model.mesh
    meshes = model.structure.ifc_models.filter(current=True, mesh__isnull=False)
    rows = ModelElement.objects.filter(model__in=meshes.exclude(pk=model.pk))
    others = dict(rows.values_list("element__global_id", "bounds"))
    # By its file, so that another site that has the same mesh knows the findings' element.
    element = native_format.global_id("mesh", model.checksum)
    if not is_new:
        element = model.mesh["element"]
    elif model.replaces and model.replaces.mesh:
        element = model.replaces.mesh["element"]
    elif element in others:
        element = native_format.global_id("mesh", model.checksum, model.pk)
    may_revise = is_new and not model.replaces and not model.separate
    return {
        "original": storage.path_of(storage.original_key(model.checksum)),
        "limit_bytes": settings.MAX_TEXTURED_MESH_BYTES,
        "frame": model.mesh,
        "element": element,
        "revisable": others if may_revise else {},
        "name": Path(model.file_name).stem[:255],
    }


def _keep(folder: Path, tile: Record) -> None:
    discards.reprieve(key := storage.chunk_key(tile["checksum"]))
    # Two tiles are one file where a mesh has the same faces twice.
    if (file := folder / tile["checksum"]).exists():
        storage.keep(file, key)


def _store(model: IfcModel, name: str, report: Record, tiles: list[dict[str, Any]]) -> None:
    model.chunks.all().delete()
    overview = Chunk.objects.create(model=model, layer="structure", **report["root"])
    Tile.objects.bulk_create([Tile(overview=overview, **tile) for tile in tiles], batch_size=500)
    labels = {"ifc_class": MESH_CLASS, "name": name}
    element, _is_new = Element.objects.update_or_create(
        structure=model.structure, global_id=report["mesh"]["element"], defaults=labels
    )
    ModelElement.objects.update_or_create(
        model=model, step_id=1, defaults={"element": element, "bounds": overview.bounds, **labels}
    )
