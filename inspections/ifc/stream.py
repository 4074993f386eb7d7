"""Convert an IFC file into glTF chunks, reporting each as it is written. Runs as a child."""

import gzip
import hashlib
import os
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np

from inspections.child import Send, serve
from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, Part, bounds_of
from inspections.messages import BadInput, Message, gettext_noop

from .palette import REINFORCEMENT, colour_for

_CHUNK_TRIANGLES = 20_000


def convert(path: Path, folder: Path, send: Send) -> None:
    try:
        file = ifcopenshell.open(path, ".ifc")
    except Exception as error:
        raise BadInput(
            gettext_noop("The IFC file could not be read: %(cause)s"), cause=str(error)[:200]
        ) from error
    products = [
        product
        for product in file.by_type("IfcProduct")
        if product.Representation
        and not any(map(product.is_a, ("IfcFeatureElementSubtraction", "IfcSpace")))
    ]
    drawn: dict[int, str] = {}
    waiting: dict[str, list[Body]] = {"structure": [], "reinforcement": []}
    triangles: Counter[str] = Counter()
    for body in _bodies(file, products):
        drawn[body.step_id] = body.global_id
        layer = "reinforcement" if body.ifc_class.startswith(REINFORCEMENT) else "structure"
        waiting[layer].append(body)
        triangles[layer] += sum(len(part.faces) for part in body.parts)
        if triangles[layer] >= _CHUNK_TRIANGLES:
            send({**_chunk(waiting[layer], layer, folder), "progress": len(drawn) / len(products)})
            waiting[layer], triangles[layer] = [], 0
    for layer, bodies in waiting.items():
        if bodies:
            send({**_chunk(bodies, layer, folder), "progress": 1})
    if not drawn:
        raise BadInput(gettext_noop("The IFC file has no element with a 3D body."))
    warnings = []
    if repeated := len(drawn) - len(set(drawn.values())):
        template = gettext_noop("Elements that repeat another's GlobalId: %(count)d.")
        warnings.append(asdict(Message(template, {"count": repeated})))
    skipped = [
        {"step_id": p.id(), "global_id": p.GlobalId, "ifc_class": p.is_a(), "name": p.Name or ""}
        for p in products
        if p.id() not in drawn and p.is_a("IfcElement")
    ]
    send({"report": {"schema": file.schema_identifier, "warnings": warnings, "skipped": skipped}})


def _bodies(file: Any, products: list[Any]) -> Iterator[Body]:
    if not products:
        return
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("apply-default-materials", False)
    for shape in ifcopenshell.geom.iterate(settings, file, os.cpu_count() or 1, include=products):
        mesh = shape.geometry
        vertices = np.frombuffer(mesh.verts_buffer, np.float64).reshape(-1, 3)
        faces = np.frombuffer(mesh.faces_buffer, np.uint32).reshape(-1, 3)
        styles = np.frombuffer(mesh.material_ids_buffer, np.int32)
        parts = []
        for style in np.unique(styles):
            colour = colour_for(shape.type)
            if style >= 0:
                rgb = mesh.materials[style].get_color()
                opacity = 1 - float(np.nan_to_num(mesh.materials[style].transparency))
                colour = (rgb.r(), rgb.g(), rgb.b(), opacity)
            used, corners = np.unique(faces[styles == style], return_inverse=True)
            parts.append(Part(vertices[used], corners.reshape(-1, 3).astype(np.uint32), colour))
        if len(faces):
            yield Body(shape.id, shape.guid[:64], shape.type, shape.name, parts)


def _chunk(bodies: list[Body], layer: str, folder: Path) -> dict[str, Any]:
    glb = write_glb(bodies)
    checksum = hashlib.sha256(glb).hexdigest()
    size = (folder / checksum).write_bytes(gzip.compress(glb, 6, mtime=0))
    names = ("step_id", "global_id", "ifc_class", "name", "bounds")
    bounds = bounds_of([np.reshape(body.bounds, (2, 3)) for body in bodies])
    return {
        "file": checksum,
        "chunk": {"checksum": checksum, "size": size, "layer": layer, "bounds": bounds},
        "elements": [{name: getattr(body, name) for name in names} for body in bodies],
    }


if __name__ == "__main__":
    serve(lambda send: convert(Path(sys.argv[1]), Path(sys.argv[2]), send))
