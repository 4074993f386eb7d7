"""What is derived from a photo on demand: tiles, its patch of the model, the rectified picture."""

import gzip
import hashlib
import json
import threading
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import Invalid, NotFound, as_invalid
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.meshes import Floats
from inspections.geometry.triangles import box_of
from inspections.imaging import placing, rectifying, tiles
from inspections.models import Chunk, IfcModel, Photo

from .mesh_surfaces import MeshSurface

#: The largest photo takes gigabytes to tile.
_tilers = threading.BoundedSemaphore(2)
_in_the_making: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()
_guard = threading.Lock()
#: How far outside a chunk's bounds a clicked point may be.
_MARGIN_M = 0.5


def _derived(key: str, write: Callable[[Path], object]) -> Path:
    """The stored file, which is written once however many ask for it at the same time."""
    path = storage.path_of(key)
    with _guard:
        lock = _in_the_making.setdefault(key, threading.Lock())
    with lock:
        if not path.exists():
            with storage.scratch_folder() as folder:
                write(folder / path.name)
                storage.keep(folder / path.name, key)
    return path


def require_picture(photo: Photo) -> None:
    if not photo.media_type.startswith("image/"):
        raise Invalid(_("This works on photos, not on videos."))


@contextmanager
def pyramid_of(photo: Photo) -> Iterator[tiles.Pyramid]:
    def write(target: Path) -> None:
        with _tilers, as_invalid("file"):
            tiles.make(storage.path_of(storage.original_key(photo.checksum)), target)

    require_picture(photo)
    key = f"derived/tiles/{photo.checksum[:2]}/{photo.checksum}.zip"
    with zipfile.ZipFile(_derived(key, write)) as archive:
        yield tiles.Pyramid(archive)


def tile(photo: Photo, level: int, column: int, row: int) -> bytes:
    with pyramid_of(photo) as pyramid:
        try:
            return pyramid.tile(level, column, row)
        except KeyError:
            raise NotFound from None


def work_out_placement(photo: Photo, pairs: list[dict[str, Any]]) -> dict[str, Any]:
    """What `Photo.placement` holds for these pairs. It names the models, which never change."""
    models = sorted(photo.observation.inspection.ifc_models.values_list("pk", flat=True))
    return _stored(_solve(photo, pairs, models), photo.checksum, pairs, models)


def place_texture(
    checksum: str, size: tuple[int, int], pairs: list[dict[str, Any]], models: list[int]
) -> dict[str, Any]:
    """The same for an image that is not stored yet."""
    with as_invalid("placement"):
        return _stored(placing.place(*_scene(pairs, models), size), checksum, pairs, models)


def placement_name(checksum: str, pairs: list[dict[str, Any]], models: list[int]) -> str:
    return hashlib.sha256(json.dumps([checksum, pairs, models]).encode()).hexdigest()[:32]


def _stored(
    found: placing.Placement, checksum: str, pairs: list[dict[str, Any]], models: list[int]
) -> dict[str, Any]:
    key = placement_name(checksum, pairs, models)
    _derived(_placement_key(key, "npz"), found.patch.save)
    return {
        "pairs": pairs,
        "models": models,
        "key": key,
        "surface": found.surface,
        "error_px": round(found.error_px, 1),
        "focal_px": found.focal_px and round(found.focal_px),
        "size_m": found.patch.size_m.round(6).tolist(),
        "size_px": list(rectifying.picture_size(found.patch)),
        "notes": [note.sentence() for note in found.notes],
    }


def patch_of(photo: Photo) -> placing.Patch:
    placement = _placement(photo)

    def write(target: Path) -> None:
        # An import may have brought it before there was a model.
        in_use = photo.observation.inspection.ifc_models.values_list("pk", flat=True)
        _solve(photo, placement["pairs"], placement["models"] or list(in_use)).patch.save(target)

    return placing.Patch.load(_derived(_placement_key(placement["key"], "npz"), write))


def decal_of(photo: Photo) -> rectifying.Decal:
    """The mesh of a placed photo. Its texture is at `rectified_path`."""
    return rectifying.decal_of(patch_of(photo))


def rectified_path(photo: Photo) -> Path:
    """A WebP file with transparency."""

    def write(target: Path) -> None:
        patch = patch_of(photo)
        with pyramid_of(photo) as pyramid:
            rectifying.rectify(patch, pyramid).save(target, quality=90, method=1, exact=True)

    return _derived(_placement_key(_placement(photo)["key"], "webp"), write)


def _placement(photo: Photo) -> dict[str, Any]:
    if not photo.placement:
        raise Invalid(_("This photo is not placed on the model."))
    return photo.placement


def _placement_key(key: str, ending: str) -> str:
    return f"derived/placements/{key[:2]}/{key}.{ending}"


def _solve(photo: Photo, pairs: list[dict[str, Any]], models: list[int]) -> placing.Placement:
    scene = _scene(pairs, models)
    with pyramid_of(photo) as pyramid, as_invalid("placement"):
        return placing.place(*scene, pyramid.size, pyramid.focal_px)


def _on_mesh(model: IfcModel, points: Floats, normals: Floats) -> Floats:
    from inspections.meshes.smoothing import REACH, smooth_face, spread_of

    box = box_of(points.mean(axis=0), REACH * spread_of(points))
    with as_invalid("placement"):
        return smooth_face(MeshSurface(model.pk).within(box), points, normals)


def _scene(pairs: list[dict[str, Any]], models: list[int]) -> tuple[Floats, Floats, Floats, Floats]:
    """The elements' triangles, and the pairs' points, normals and pixels."""
    points, normals, pixels = (
        np.array([pair[name] or (0, 0, 0) for pair in pairs], float)
        for name in ("position", "normal", "pixel")
    )
    elements = {pair["element"] for pair in pairs}
    if mesh := IfcModel.objects.filter(pk__in=models, mesh__element=pairs[0]["element"]).first():
        return _on_mesh(mesh, points, normals), points, normals, pixels
    low, high = points.min(axis=0) - _MARGIN_M, points.max(axis=0) + _MARGIN_M
    bodies = [
        body
        for chunk in Chunk.objects.filter(model__in=models).exclude(layer="space")
        if (low <= chunk.bounds[3:]).all() and (high >= chunk.bounds[:3]).all()
        for body in read_bodies(
            gzip.decompress(storage.path_of(storage.chunk_key(chunk.checksum)).read_bytes()),
            lambda body: body.global_id in elements,
        )
    ]
    for missing in sorted(elements - {body.global_id for body in bodies}):
        text = _("This inspection's models have no element “%(id)s” at these points.")
        raise Invalid(text % {"id": missing}, field="placement")
    triangles = np.concatenate(
        [
            # A mirrored part is wound the other way round.
            part.vertices[part.shape.faces[:, :: 1 if np.linalg.det(part.matrix) > 0 else -1]]
            for body in bodies
            for part in body.parts
        ]
    )
    return triangles, points, normals, pixels
