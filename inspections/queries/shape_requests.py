"""Hand shapes to the child that cuts and measures, with the geometry around them."""

import json
import logging
import math
import os
import threading
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.child_process import ChildCrashed, Limits, Record, run_child
from inspections.damage.shapes import REACH_M
from inspections.errors import Conflict, as_invalid
from inspections.models import Chunk, IfcModel, Mesh, ModelElement

log = logging.getLogger(__name__)

Json = dict[str, Any]
Box = list[float]

_CHILD = "inspections.damage.child"
_MEMORY_BYTES = 6 * 2**30
_SECONDS = {
    "mesh": 180,
    "drawing": 120,
    "measuring": 120,
    "inspection": 900,
    "export": 900,
    "fitting": 1800,
}
_cutters = threading.BoundedSemaphore(max(2, min(4, os.cpu_count() or 1)))


def run(task: str, folder: Path, *more: Path, on_tick: Callable[[], None] = lambda: None) -> Record:
    limits = Limits(_SECONDS[task], _MEMORY_BYTES)
    with _cutters:
        (answer,) = run_child(_CHILD, [task, folder, *more], limits, on_tick)
    return answer


def solid_key(checksum: str) -> str:
    return f"derived/meshes/{checksum[:2]}/{checksum}.npz"


def write_request(
    folder: Path, models: list[int], shapes: list[Json], request: Json, also: Sequence[Box] = ()
) -> None:
    """With the elements near `shapes`, which are all that the request names, and in `also`."""
    rows = _elements_near(models, shapes, also)
    boxes = [bounds for _id, bounds in rows]
    chunks = Chunk.objects.filter(model__in=models, model__mesh__isnull=True).exclude(layer="space")
    paths = [
        (storage.path_of(storage.chunk_key(chunk.checksum)), chunk.layer == "reinforcement")
        for chunk in chunks
        if any(_holds(chunk.bounds, box) for box in boxes)
    ]
    if not all(path.exists() for path, _is_bar in paths):
        raise Conflict(_("The model's geometry is missing from storage. Convert the model again."))
    request = {
        **request,
        "elements": [global_id for global_id, _bounds in rows],
        "chunks": paths,
        **_mesh_tiles(models, shapes, also),
        "meshes": {mesh.checksum: solid_path(mesh) for mesh in _meshes(shapes).values()},
    }
    (folder / "request.json").write_text(json.dumps(request, default=str), "utf-8")


def _mesh_tiles(models: list[int], shapes: list[Json], also: Sequence[Box]) -> Json:
    """Name the finest tiles of each textured mesh, and the boxes within which they are needed."""
    textured = IfcModel.objects.filter(pk__in=models, mesh__isnull=False)
    if not (found := list(textured.values_list("pk", flat=True))):
        return {}
    from .mesh_surfaces import MeshSurface

    meshes, boxes = _meshes(shapes), list(also)
    for shape in shapes:
        if shape["kind"] != "line":
            boxes.append(_reach({**shape, "kind": "spall"} if shape["points"] else shape, meshes))
            continue
        # Round a corner, the surface bulges out between two points.
        boxes += [
            _around(ends, REACH_M + math.dist(*ends) / 2) for ends in pairwise(shape["points"])
        ]
    return {"tiles": [MeshSurface(model).paths(boxes) for model in found], "boxes": boxes}


def run_on_models(
    task: str,
    folder: Path,
    models: list[int],
    shapes: list[Json],
    request: Json,
    on_tick: Callable[[], None] = lambda: None,
) -> Record:
    write_request(folder, models, shapes, request)
    try:
        return run(task, folder, on_tick=on_tick)
    except ChildCrashed as error:
        log.error("Cutting failed: %s\n%s", error, error.log)
        raise Conflict(
            _("The shapes could not be worked out within the limits on time and memory.")
        ) from error


def ids_near(models: list[int], shapes: list[Json]) -> set[str]:
    return {global_id for global_id, _bounds in _elements_near(models, shapes)}


def _meshes(shapes: list[Json]) -> dict[int, Mesh]:
    return Mesh.objects.in_bulk({shape["mesh"] for shape in shapes if "mesh" in shape})


def _elements_near(
    models: list[int], shapes: list[Json], also: Sequence[Box] = ()
) -> list[tuple[str, Box]]:
    """The GlobalId and bounds of each element that one of the shapes may reach."""
    import numpy as np

    if not shapes and not also:
        return []
    meshes = _meshes(shapes)
    wanted = np.array([*also, *(_reach(shape, meshes) for shape in shapes)])
    rows = ModelElement.objects.filter(model__in=models)
    for axis in range(3):
        limits = {
            f"bounds__{axis}__lte": float(wanted[:, axis + 3].max()),
            f"bounds__{axis + 3}__gte": float(wanted[:, axis].min()),
        }
        rows = rows.filter(**limits)
    found = list(rows.values_list("element__global_id", "bounds"))
    have = np.reshape([bounds for _id, bounds in found], (-1, 6))
    near = np.zeros(len(found), bool)
    for box in wanted:
        near |= ((have[:, :3] <= box[3:]) & (have[:, 3:] >= box[:3])).all(axis=1)
    return [found[at] for at in np.flatnonzero(near)]


def _holds(outer: Box, inner: Box) -> bool:
    return all(
        outer[n] - 0.001 <= inner[n] and inner[n + 3] <= outer[n + 3] + 0.001 for n in range(3)
    )


def _around(points: Iterable[list[float]], margin_m: float) -> Box:
    columns = list(zip(*points, strict=True))
    return [*(min(one) - margin_m for one in columns), *(max(one) + margin_m for one in columns)]


def _reach(shape: Json, meshes: dict[int, Mesh]) -> Box:
    """A box that the shape cannot leave."""
    points = shape.get("path") or shape["points"]
    margin_m = REACH_M + shape.get("depth_m", 0) + shape.get("diameter_m", 0)
    if "mesh" in shape:
        bounds = [value * shape["unit_m"] for value in meshes[shape["mesh"]].bounds]
        if not points:
            offset = shape.get("offset_m") or [0, 0, 0]
            moved = [side + offset[n % 3] for n, side in enumerate(bounds)]
            return _around([moved[:3], moved[3:]], margin_m)
        margin_m += math.dist(bounds[:3], bounds[3:]) / 2
    elif shape["kind"] == "spall":
        # Round a pier or a corner, the surface bulges out between the points.
        box = _around(points, 0)
        margin_m += math.dist(box[:3], box[3:]) / 2
    return _around(points, margin_m)


def solid_path(mesh: Mesh) -> Path:
    """Return the file of the mesh's solid. It is made again if it was deleted."""
    path = storage.path_of(solid_key(mesh.checksum))
    if not path.exists():
        original = storage.path_of(storage.original_key(mesh.checksum))
        if not original.exists():
            raise Conflict(_("%(name)s is missing.") % {"name": mesh.file_name})
        with storage.scratch_folder() as folder, as_invalid("shapes"):
            run("mesh", folder, original)
            storage.keep(folder / "solid", solid_key(mesh.checksum))
    return path
