"""Write bodies as one binary glTF file, merged by colour.

Each vertex has the number of its body in `_FEATURE_ID_0`, which indexes the scene's
`extras.elements`. The root node turns Z up into glTF's Y up.
"""

import json
import struct
from collections import defaultdict
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .meshes import Body, Colour, Part

_Z_UP_TO_Y_UP = [-(0.5**0.5), 0.0, 0.0, 0.5**0.5]


def write_glb(bodies: list[Body]) -> bytes:
    by_colour: dict[Colour, list[tuple[int, Part]]] = defaultdict(list)
    for number, body in enumerate(bodies):
        for part in body.parts:
            by_colour[part.colour].append((number, part))
    centre = np.round(np.mean([body.bounds[:3] for body in bodies], axis=0))
    binary = bytearray()
    views: list[dict[str, Any]] = []
    accessors: list[dict[str, Any]] = []

    def add(values: NDArray[Any], kind: str, **more: Any) -> int:
        indices = values.dtype == np.uint32
        view = {"buffer": 0, "byteOffset": len(binary), "byteLength": values.nbytes}
        views.append({**view, "target": 34963 if indices else 34962})
        binary.extend(values.tobytes())
        accessor = {"bufferView": len(views) - 1, "count": len(values), "type": kind}
        accessors.append({**accessor, "componentType": 5125 if indices else 5126, **more})
        return len(accessors) - 1

    primitives = []
    for material, parts in enumerate(by_colour.values()):
        counts = [len(part.vertices) for _, part in parts]
        starts = np.cumsum([0, *counts[:-1]])
        points = (np.concatenate([part.vertices for _, part in parts]) - centre).astype(np.float32)
        faces = np.concatenate([p.faces + at for (_, p), at in zip(parts, starts, strict=True)])
        numbers = np.repeat([number for number, _ in parts], counts).astype(np.float32)
        box = {"min": points.min(axis=0).tolist(), "max": points.max(axis=0).tolist()}
        attributes = {
            "POSITION": add(points, "VEC3", **box),
            "_FEATURE_ID_0": add(numbers, "SCALAR"),
        }
        indices = add(faces.astype(np.uint32).ravel(), "SCALAR")
        primitives.append({"attributes": attributes, "indices": indices, "material": material})
    elements = [[body.step_id, body.global_id, body.ifc_class, body.name] for body in bodies]
    document = {
        "asset": {"version": "2.0", "generator": "DIM Review"},
        "scene": 0,
        "scenes": [{"nodes": [0], "extras": {"elements": elements}}],
        "nodes": [
            {"rotation": _Z_UP_TO_Y_UP, "children": [1]},
            {"translation": centre.tolist(), "mesh": 0},
        ],
        "meshes": [{"primitives": primitives}],
        "materials": [_material(colour) for colour in by_colour],
        "accessors": accessors,
        "bufferViews": views,
        "buffers": [{"byteLength": len(binary)}],
    }
    text = json.dumps(document, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    header = struct.pack("<4sIII4s", b"glTF", 2, 28 + len(text) + len(binary), len(text), b"JSON")
    return header + text + struct.pack("<I4s", len(binary), b"BIN\0") + binary


def _material(colour: Colour) -> dict[str, Any]:
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour[:3]]
    factor = [round(value, 4) for value in (*linear, colour[3])]
    return {
        "pbrMetallicRoughness": {"baseColorFactor": factor, "metallicFactor": 0},
        "alphaMode": "BLEND" if colour[3] < 1 else "OPAQUE",
        "doubleSided": True,
    }
