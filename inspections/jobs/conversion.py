"""Convert an uploaded model in a child process, and store its chunks as they come."""

import json
from contextlib import closing
from typing import Any

from django.conf import settings

from inspections import storage
from inspections.actions.core import discards
from inspections.actions.structures import element_roles, model_revisions
from inspections.child_process import Limits, run_child
from inspections.ifc import DAMAGE_NAME, SOURCE_FOLDER, TREE_NAME
from inspections.messages import Message
from inspections.models import Chunk, Element, IfcModel, ModelElement, ModelStatus
from inspections.queries.imported_findings import imported_ids

from .mesh_conversion import convert_mesh
from .progress import Progress

_BATCH = 2000


def convert_model(progress: Progress) -> None:
    model = IfcModel.objects.get(job=progress.job)
    if model.mesh is not None:
        convert_mesh(progress, model)
        return
    # A model in use keeps its old chunks until the new ones are complete.
    streaming = model.status == ModelStatus.CONVERTING
    chunks: list[Chunk] = []
    elements: list[dict[str, Any]] = []
    report: dict[str, Any] = {}
    own_tree = False
    if streaming:
        with progress.writing():
            model.chunks.all().delete()
    limits = Limits(settings.CONVERSION_SECONDS, settings.CONVERSION_MEMORY_BYTES)
    original = storage.path_of(storage.original_key(model.checksum))
    with storage.scratch_folder() as folder:
        (folder / DAMAGE_NAME).write_text(json.dumps(imported_ids(model.structure)), "utf-8")
        arguments = (original, folder, str(settings.MAX_MODEL_BYTES))
        child = run_child("inspections.ifc.stream", arguments, limits, progress.pulse)
        with closing(child) as records:
            for record in records:
                progress.fraction = 0.95 * record.get("progress", progress.fraction / 0.95)
                report = record.get("report", report)
                own_tree |= record.get("confirmed", False)
                if streaming and record.get("damage"):
                    with progress.writing():
                        IfcModel.objects.filter(pk=model.pk).update(
                            damage_to_import=record["damage"]
                        )
                if fields := record.get("chunk"):
                    discards.reprieve(key := storage.chunk_key(fields["checksum"]))
                    storage.keep(folder / record["file"], key)
                    chunks.append(Chunk(model=model, **fields))
                    elements += record["elements"]
                    if streaming:
                        with progress.writing():
                            chunks[-1].save()
        for file in (folder / SOURCE_FOLDER).iterdir():
            # Another structure may have the same file, with none of it confirmed as damage.
            name = (
                f"{model.job_id}-{file.name}" if own_tree and file.name == TREE_NAME else file.name
            )
            storage.keep(file, storage.source_key(model.checksum, name), replace=True)
    # In batches, so that a large model does not keep other writers waiting.
    for start in range(0, len(elements), _BATCH):
        with progress.writing():
            _store_elements(model, elements[start : start + _BATCH])
    with progress.finishing():
        if not streaming:
            model.chunks.all().delete()
            Chunk.objects.bulk_create(chunks)
        model.refresh_from_db()
        model.status = ModelStatus.READY
        model.schema = report["schema"][:64]
        model.element_count = len(elements)
        model.skipped = report["skipped"]
        model.warnings = [Message.of(warning).sentence() for warning in report["warnings"]]
        model.save()
        if streaming:
            model_revisions.put_in_use(model)
            element_roles.after_new_model(model.uploaded_by, model.structure)


def _store_elements(model: IfcModel, rows: list[dict[str, Any]]) -> None:
    def labels(row: dict[str, Any]) -> dict[str, str]:
        return {"ifc_class": row["ifc_class"][:64], "name": row["name"][:255]}

    structure = model.structure
    Element.objects.bulk_create(
        [Element(structure=structure, global_id=row["global_id"], **labels(row)) for row in rows],
        ignore_conflicts=True,
    )
    known = structure.elements.filter(global_id__in=[row["global_id"] for row in rows])
    # An import may have named an element before any model had it.
    by_id = {row["global_id"]: row for row in rows}
    for element in known.filter(ifc_class=""):
        known.filter(pk=element.pk).update(**labels(by_id[element.global_id]))
    ids = dict(known.values_list("global_id", "pk"))
    ModelElement.objects.bulk_create(
        [
            ModelElement(
                model=model,
                element_id=ids[row["global_id"]],
                step_id=row["step_id"],
                bounds=row["bounds"],
                **labels(row),
            )
            for row in rows
        ],
        update_conflicts=True,
        unique_fields=["model", "step_id"],
        update_fields=["bounds"],
    )
