"""Bring a file's damage into the frame of the structure's models, and onto their elements."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from inspections import storage
from inspections.damage import pieces
from inspections.damage.pieces import Piece
from inspections.exchange.damage import FoundDamage
from inspections.exchange.ifc_in.reading import DamageFile
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.ifc.georeference import read_georeference
from inspections.ifc.step import StepFile
from inspections.ifc.step_index import Index
from inspections.models import IfcModel, ModelElement
from inspections.queries import shape_requests
from inspections.queries.shape_requests import Json

#: Damage that is farther from every element has other coordinates than the model.
FARTHEST_M = 25.0
_NEAR_M = 1.0


@dataclass
class Fitted:
    #: By the damage's key, what `damage.child` makes of it.
    fits: dict[str, Json] = field(default_factory=dict)
    #: By the damage's key, how far it is from the nearest element's box.
    gaps_m: dict[str, float] = field(default_factory=dict)
    #: The GlobalIds of the models' elements.
    elements: set[str] = field(default_factory=set)
    #: Whether its coordinates had to be converted by way of the map.
    converted: bool = False


def fit_damage(
    file: DamageFile, models: list[int], folder: Path | None, on_tick: Callable[[], None]
) -> Fitted:
    """Meshes are left in `folder`, under their checksums. Without one, only gaps are measured."""
    keys = {damage.key for damage in file.damages}
    rows = ModelElement.objects.filter(model__in=models).values_list("element__global_id", "bounds")
    bounds = {global_id: box for global_id, box in rows if global_id not in keys}
    fitted = Fitted(elements=set(bounds))
    placed = [
        (damage, own or [Piece("origin", np.array([damage.position]))])
        for damage, own in zip(file.damages, file.pieces, strict=True)
        if own or damage.position
    ]
    if not bounds or not placed:
        return fitted
    boxes = np.reshape(list(bounds.values()), (-1, 2, 3))
    matrix = _frame(file, models, [pieces.box_around(own) for _damage, own in placed], boxes)
    fitted.converted = not np.allclose(matrix, np.eye(4), rtol=0, atol=1e-7)
    wanted, near, reaches = [], [], []
    for damage, given in placed:
        own = [piece.moved(matrix) for piece in given] if fitted.converted else given
        box = pieces.box_around(own)
        named = [one for one in _named(damage) if one in bounds]
        among = np.reshape([bounds[one] for one in named], (-1, 2, 3)) if named else boxes
        fitted.gaps_m[damage.key] = gap = _gap_m(box, among)
        # A placement without a shape is often just the project's or the storey's origin.
        if gap <= (_NEAR_M if own[0].kind == "origin" else FARTHEST_M):
            wanted.append({"key": damage.key, "named": named, "reach_m": gap + _NEAR_M})
            near.append(own)
            reaches.append({"kind": "point", "points": box.tolist(), "depth_m": gap + _NEAR_M})
    if wanted and folder:
        pieces.save(folder / "near.npz", near)
        request = {"damages": wanted, "shunned": sorted(keys)}
        answer = shape_requests.run_on_models("fitting", folder, models, reaches, request, on_tick)
        fitted.fits = answer["fits"]
    return fitted


def _named(damage: FoundDamage) -> list[str]:
    return [damage.element, *damage.also_on] if damage.element else []


def _gap_m(box: Floats, boxes: Floats) -> float:
    apart = np.maximum(boxes[:, 0] - box[1], box[0] - boxes[:, 1]).clip(min=0)
    return float(triangles.lengths(apart).min())


def _frame(file: DamageFile, models: list[int], own: list[Floats], boxes: Floats) -> Floats:
    """From the file's frame to the models'.

    Either may be on the map without saying so, or say so wrongly. The likeliest reading wins that
    brings the damage to the elements.
    """
    theirs = None if file.to_map is None else np.array(file.to_map)
    from_map = [np.linalg.inv(way).astype(float) for model in models for way in _to_maps(model)]
    options: list[Floats] = [np.eye(4), *from_map]
    if theirs is not None:
        options = [*(one @ theirs for one in from_map), *options, theirs]

    def gap_m(matrix: Floats) -> float:
        sample = own[:: len(own) // 50 + 1]
        moved = (triangles.box_of(box @ matrix[:3, :3].T + matrix[:3, 3]) for box in sample)
        return max(_NEAR_M, float(np.median([_gap_m(box, boxes) for box in moved])))

    best = min(options, key=gap_m)
    return best if gap_m(best) <= FARTHEST_M else np.eye(4)


def _to_maps(model: int) -> list[Floats]:
    folder = storage.path_of(storage.source_key(IfcModel.objects.get(pk=model).checksum))
    with contextlib.suppress(FileNotFoundError), StepFile(folder, Index.load(folder)) as file:
        return read_georeference(file).matrices
    return []
