"""Read the triangles back from a glTF file that `gltf.write_glb` made."""

import json
import struct
from collections.abc import Iterator
from typing import Any

import meshopt
import numpy as np
from numpy.typing import NDArray

from .glb_file import MESHOPT
from .gltf import INSTANCING
from .meshes import Floats

_TRIANGLES_AT_ONCE = 200_000


def read_triangles(data: bytes) -> Iterator[Floats]:
    """Batches of (n, 3, 3) corners, in the model's frame."""
    (length,) = struct.unpack_from("<I", data, 12)
    document, binary = json.loads(data[20 : 20 + length]), data[28 + length :]

    def array(accessor: int) -> NDArray[Any]:
        view = document["bufferViews"][document["accessors"][accessor]["bufferView"]]
        packed = view["extensions"][MESHOPT]
        stored = binary[packed["byteOffset"] :][: packed["byteLength"]]
        rows = meshopt.decode_gltf_buffer(
            stored, packed["count"], packed["byteStride"], packed["mode"], packed.get("filter")
        )
        return (
            rows.reshape(-1, 3)
            if packed["mode"] == "TRIANGLES"
            else rows.view(np.float32).astype(float)
        )

    for node in document["nodes"]:
        if "mesh" not in node:
            continue
        (primitive,) = document["meshes"][node["mesh"]]["primitives"]
        corners = array(primitive["attributes"]["POSITION"])[array(primitive["indices"])]
        if INSTANCING not in node.get("extensions", {}):
            yield corners + node["translation"]
            continue
        attributes = node["extensions"][INSTANCING]["attributes"]
        places = array(attributes["TRANSLATION"]) + node["translation"]
        turns, step = (
            _matrices(array(attributes["ROTATION"])),
            1 + _TRIANGLES_AT_ONCE // len(corners),
        )
        for start in range(0, len(places), step):
            turned = corners.reshape(-1, 3) @ turns[start : start + step].transpose(0, 2, 1)
            yield (turned + places[start : start + step, None]).reshape(-1, 3, 3)


def _matrices(quaternions: Floats) -> Floats:
    """(n, 4) x, y, z, w as (n, 3, 3) rotations."""
    x, y, z, w = quaternions.T
    rows = [
        [0.5 - y * y - z * z, x * y - z * w, x * z + y * w],
        [x * y + z * w, 0.5 - x * x - z * z, y * z - x * w],
        [x * z - y * w, y * z + x * w, 0.5 - x * x - y * y],
    ]
    return 2 * np.array(rows).transpose(2, 0, 1)
