"""The space that a mesh or a hole takes up. As a shape, either has one point at most."""

import json
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from pathlib import Path

import numpy as np

from inspections.analysis.zones import Box
from inspections.damage.shapes import COINCIDENT_M, Drawn
from inspections.errors import Conflict, Invalid
from inspections.geometry import overlap, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.models import Mesh, ModelElement, Observation

from . import shape_requests
from .shape_requests import Json


def radius_m(shape: Json) -> float:
    """Return how far the shape spreads around its point or its centre."""
    mesh = Mesh.objects.filter(pk=shape["mesh"]).first() if "mesh" in shape else None
    if mesh and mesh.bounds:
        return math.dist(mesh.bounds[:3], mesh.bounds[3:]) * shape["unit_m"] / 2
    return shape.get("diameter_m", 0) / 2


def reached_by(observation: Observation, shape: Json, boxes: Sequence[Box]) -> list[int]:
    """List the indices of the boxes that the shape reaches, within its element's bounds."""
    rows = ModelElement.objects.filter(
        model__in=observation.inspection.ifc_models.all(), element__global_id=shape.get("element")
    )
    bounds = rows.values_list("bounds", flat=True).first()
    if not bounds or (shape["points"] and not shape["normals"]):
        return []
    path = None
    if shape["kind"] == "mesh":
        try:
            path = shape_requests.solid_path(Mesh.objects.get(pk=shape["mesh"]))
        except (Mesh.DoesNotExist, Conflict, Invalid):
            return []  # Its centre still counts, and `dim verify` names the missing file.
    return list(_reached(json.dumps([shape, bounds, list(map(vars, boxes))]), path))


@lru_cache(maxsize=256)
def _reached(question: str, path: Path | None) -> tuple[int, ...]:
    """Every open page asks after each change, and a mesh may have millions of triangles."""
    shape, bounds, boxes = json.loads(question)
    vertices, faces = _solid(Drawn.of(shape), path)
    # A cutter stands out of its element, into the air or into a neighbour.
    own, element = triangles.box_of(vertices), np.reshape(bounds, (2, 3))
    low, high = np.maximum(own[0], element[0]), np.minimum(own[1], element[1])
    if (low > high).any():
        return ()
    limits = np.array(list(product(*zip(low, high, strict=True))))
    return tuple(
        index for index, box in enumerate(boxes) if _meets(vertices, faces, limits, Box(**box))
    )


def _meets(vertices: Floats, faces: Indices, limits: Floats, box: Box) -> bool:
    cos, sin = math.cos(math.radians(box.turn_deg)), math.sin(math.radians(box.turn_deg))
    axes, half = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]), np.divide(box.size_m, 2)
    low, high = triangles.box_of((limits - box.centre) @ axes)
    shared = np.array([np.maximum(low, -half), np.minimum(high, half)])
    has_room = (shared[1] - shared[0] > COINCIDENT_M).all()
    return bool(has_room) and overlap.solid_meets_box((vertices - box.centre) @ axes, faces, shared)


def _solid(drawn: Drawn, path: Path | None) -> tuple[Floats, Indices]:
    """Return the cutter in the model's frame. `path` is a mesh's solid, and None for a hole."""
    from inspections.damage import cutters
    from inspections.damage.solids import soup_of

    point = np.array(drawn.points[0], float) if drawn.points else None
    normal = np.array(drawn.normals[0], float) if drawn.points else None
    if path is None:
        assert point is not None and normal is not None
        drill = soup_of(cutters.hole_cutter(drawn, np.zeros(3), normal, 0))
        return drill.vertices + point, drill.faces
    with np.load(path) as stored:
        matrix = cutters.mesh_matrix(drawn, stored["box"], point, normal)
        centre = matrix @ [*stored["box"].mean(axis=0), 1]
        return stored["vertices"] @ matrix[:, :3].T + centre, stored["faces"]
