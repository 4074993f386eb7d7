"""Gather what an IFC export needs, and have a child write it."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db.models import Count, Q
from django.utils.translation import gettext as _

from inspections import languages, storage
from inspections.actions.imports.native.lineage import remember_export
from inspections.child_process import Limits
from inspections.errors import Conflict, Invalid
from inspections.exchange.native_format import is_kept
from inspections.models import Chunk, IfcModel, Inspection, Observation, Photo, Structure
from inspections.queries import damage_geometry, derived_photos, shape_requests
from inspections.queries.imported_findings import imported_ids
from inspections.queries.native_export import key_of, path_for, portable_record

from .export_cache import kept_file, one_at_a_time, run_writer
from .progress import OnProgress, between, unwatched

Json = dict[str, Any]

WAYS = ("voids", "contexts", "overlay")
_LIMITS = Limits(seconds=1800, memory_bytes=16 * 2**30)


@dataclass(frozen=True)
class Wanted:
    structure: Structure
    #: From the earliest to the latest.
    inspections: Sequence[Inspection]
    way: str = WAYS[0]
    zipped: bool = False
    #: The model to keep word for word, where there are several.
    model: int | None = None


@languages.english()
def export(wanted: Wanted, on_progress: OnProgress = unwatched) -> Path:
    record = portable_record(wanted.structure, wanted.inspections)
    models = _models(wanted)
    for inspection, content in zip(wanted.inspections, record["inspections"], strict=True):
        # Two who export at once get one version, and so one file. No transaction is needed.
        with one_at_a_time(f"lineage-{inspection.global_id.encode().hex()}"):
            content["lineage"] = remember_export(inspection, content)
    used = [list(one.ifc_models.values_list("checksum", flat=True)) for one in wanted.inspections]
    checksums, imported = [model.checksum for model in models], imported_ids(wanted.structure)
    inputs = ["ifc", record, wanted.way, wanted.zipped, checksums, used, imported]
    writing = between(on_progress, 0.2, 1)
    return kept_file(
        wanted.structure.pk,
        inputs,
        lambda folder: _Export(wanted, record, models, folder).write(writing),
        lambda: writing(0),
    )


def _models(wanted: Wanted) -> list[IfcModel]:
    """Those of the last inspection. The one with most of its findings comes first."""
    last = wanted.inspections[-1] if wanted.inspections else None
    models = last.ifc_models.all() if last else wanted.structure.ifc_models.filter(current=True)
    on_it = Q(elements__element__observations__inspection=last) if last else Q()
    counted = models.annotate(damage=Count("elements", filter=on_it))
    found = list(counted.order_by("-damage", "-element_count", "id"))
    if wanted.model is not None and wanted.model not in [one.pk for one in found]:
        raise Invalid(_("The inspection does not use this model."), field="model")
    # A mesh has no text to keep, and goes into the file as further models do.
    return sorted(found, key=lambda model: (model.mesh is not None, model.pk != wanted.model))


class _Export:
    def __init__(self, wanted: Wanted, record: Json, models: list[IfcModel], folder: Path) -> None:
        self.wanted, self.record, self.models, self.folder = wanted, record, models, folder
        #: By inspection and finding, the files that hold its geometry.
        self.pieces: dict[str, list[str]] = defaultdict(list)
        #: By its path in the zip, where each file is.
        self.files: dict[str, str] = {}

    def write(self, on_progress: OnProgress) -> Path:
        wanted, models, whole = self.wanted, self.models, self.wanted.way != "overlay"
        on_progress(0)
        self._draw_shapes()
        on_progress(0.3)
        self._draw_photos()
        if wanted.zipped:
            self._list_files()
        kept = models[0] if models and models[0].mesh is None else None
        others = [model for model in models if whole and model != kept]
        further = Chunk.objects.filter(model__in=others).exclude(layer="space")
        request = {
            "record": self.record,
            "way": wanted.way,
            "model": kept and _original(kept.checksum, kept.file_name),
            "limit": settings.MAX_MODEL_BYTES,
            "imported": imported_ids(wanted.structure),
            "further": [str(storage.path_of(storage.chunk_key(one.checksum))) for one in further],
            "damaged": self._damaged_elements(),
            "pieces": self.pieces,
            "name": path_for("", "", wanted.structure.name).lstrip("/-_") + "_damage.ifc",
            "files": self.files if wanted.zipped else None,
        }
        writing = between(on_progress, 0.4, 1)
        run_writer("inspections.exchange.ifc_out.child", self.folder, request, _LIMITS, writing)
        return self.folder / "export"

    def _draw_shapes(self) -> None:
        """What is only carried forward is worked out once."""
        by_models: dict[tuple[int, ...], dict[str, list[Json]]] = defaultdict(dict)
        for inspection in self.wanted.inspections:
            models = tuple(sorted(inspection.ifc_models.values_list("pk", flat=True)))
            rows = inspection.observations.filter(removed=False, quantities__isnull=False)
            for row in rows.select_related("finding"):
                digest = hashlib.sha256(json.dumps([models, row.shapes]).encode()).hexdigest()
                name, drawings = f"{digest}.npz", by_models[models]
                drawings.setdefault(name, damage_geometry.labelled(len(drawings), row.shapes))
                self.pieces[_name_of(row)].append(name)
        for models, drawings in by_models.items():
            shapes = [shape for own in drawings.values() for shape in own]
            request = {"drawings": drawings}
            shape_requests.run_on_models("export", self.folder, list(models), shapes, request)

    def _draw_photos(self) -> None:
        from PIL import Image

        from inspections.damage import exporting

        rows = Observation.objects.filter(inspection__in=self.wanted.inspections, removed=False)
        placed = Photo.objects.filter(observation__in=rows, removed=False, placement__isnull=False)
        for photo in placed.select_related("observation__finding", "observation__inspection"):
            assert photo.placement
            try:
                decal = derived_photos.decal_of(photo)
            except Invalid:
                continue  # There is no model under it yet. Its points travel with the record.
            pairs = photo.placement["pairs"]
            name = derived_photos.placement_name(photo.checksum, pairs, [])
            location = f"textures/{name}.png"
            piece = exporting.Piece(0, pairs[0]["element"], decal.origin + decal.positions)
            piece.faces, piece.texture = decal.triangles, (decal.uv, location)
            exporting.save(self.folder / f"{name}.npz", [piece])
            self.pieces[_name_of(photo.observation)].append(f"{name}.npz")
            if self.wanted.zipped:
                with Image.open(derived_photos.rectified_path(photo)) as image:
                    image.save(self.folder / f"{name}.png", compress_level=3)
                self.files[location] = str(self.folder / f"{name}.png")

    def _list_files(self) -> None:
        findings = [one for visit in self.record["inspections"] for one in visit["findings"]]
        files = [file for one in findings for file in (*one["photos"], *one["documents"])]
        files += self.record["structure"]["drawings"]
        holders = [self.record["structure"], *self.record["inspections"]]
        files += [file for holder in holders for file in holder["attachments"]]
        meshes = [shape for one in findings for shape in one["shapes"] if "file" in shape]
        for file in [*self.record["structure"]["documents"], *files, *meshes]:
            location = file.get("file") or file["path"]
            self.files[location] = _original(file["checksum"], file["file_name"])
        for number, model in enumerate(self.models if self.wanted.way != "overlay" else []):
            if number or model.mesh or not is_kept(model.schema):
                name = model.file_name if model.mesh else Path(model.file_name).stem + ".zip"
                location = path_for("models", model.checksum, name)
                self.files[location] = _original(model.checksum, model.file_name)

    def _damaged_elements(self) -> list[str]:
        if self.wanted.way != "contexts" or not self.wanted.inspections:
            return []
        last = self.wanted.inspections[-1]
        chunks = [one["chunk"]["checksum"] for one in damage_geometry.damage_of(last)["damaged"]]
        return [str(damage_geometry.chunk_path(last, checksum)) for checksum in chunks]


def _name_of(row: Observation) -> str:
    return f"{row.inspection.global_id} {key_of(row.finding)}"


def _original(checksum: str, file_name: str) -> str:
    path = storage.path_of(storage.original_key(checksum))
    if not path.exists():
        raise Conflict(_("%(name)s is missing.") % {"name": file_name})
    return str(path)
