"""Read the triangles back from a glTF file that `gltf.write_glb` made."""

import gzip
import json
import struct
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import meshopt
import numpy as np
from numpy.typing import NDArray

from .glb_file import MESHOPT, Json
from .gltf import INSTANCING
from .meshes import Body, Floats, Part, Shape, with_bounds

_TRIANGLES_AT_ONCE = 200_000


class _File:
    def __init__(self, data: bytes) -> None:
        (length,) = struct.unpack_from("<I", data, 12)
        self.document, self._binary = json.loads(data[20 : 20 + length]), data[28 + length :]

    def array(self, accessor: int) -> NDArray[Any]:
        view = self.document["bufferViews"][self.document["accessors"][accessor]["bufferView"]]
        packed = view["extensions"][MESHOPT]
        stored = self._binary[packed["byteOffset"] :][: packed["byteLength"]]
        rows = meshopt.decode_gltf_buffer(
            stored, packed["count"], packed["byteStride"], packed["mode"], packed.get("filter")
        )
        if packed["mode"] == "TRIANGLES":
            return rows.reshape(-1, 3)
        if self.document["accessors"][accessor].get("normalized"):
            return rows.view(np.uint16) / 0xFFFF
        return rows.view(np.float32).astype(float)

    def image(self) -> bytes | None:
        """Return its first, if it has any."""
        for image in self.document.get("images", []):
            view = self.document["bufferViews"][image["bufferView"]]
            return self._binary[view["byteOffset"] :][: view["byteLength"]]
        return None

    def nodes(self) -> Iterator[tuple[Floats, Json, Json | None]]:
        """Each one's origin, its primitive, and the attributes of its instances."""
        for node in self.document["nodes"]:
            if "mesh" in node:
                (primitive,) = self.document["meshes"][node["mesh"]]["primitives"]
                instancing = node.get("extensions", {}).get(INSTANCING, {})
                yield np.array(node["translation"]), primitive, instancing.get("attributes")

    def colour(self, primitive: Json) -> tuple[float, float, float, float]:
        surface = self.document["materials"][primitive["material"]]["pbrMetallicRoughness"]
        *linear, opacity = surface["baseColorFactor"]
        r, g, b = (c * 12.92 if c <= 0.0031308 else 1.055 * c ** (1 / 2.4) - 0.055 for c in linear)
        return r, g, b, opacity


def read_triangles(data: bytes) -> Iterator[Floats]:
    """Batches of (n, 3, 3) corners, in the model's frame."""
    file = _File(data)
    for origin, primitive, instances in file.nodes():
        corners = file.array(primitive["attributes"]["POSITION"])[file.array(primitive["indices"])]
        if not instances:
            yield corners + origin
            continue
        places = file.array(instances["TRANSLATION"]) + origin
        turns = _matrices(file.array(instances["ROTATION"]))
        step = 1 + _TRIANGLES_AT_ONCE // len(corners)
        for start in range(0, len(places), step):
            turned = corners.reshape(-1, 3) @ turns[start : start + step].transpose(0, 2, 1)
            yield (turned + places[start : start + step, None]).reshape(-1, 3, 3)


def extras_of(data: bytes) -> Json:
    return _File(data).document["scenes"][0]["extras"]


class Painted(NamedTuple):
    """A mesh's tile. The arrays are (n, 3, k), for the corners of its triangles."""

    corners: Floats
    uv: Floats
    #: sRGB from 0 to 1, which multiplies the image.
    colours: Floats
    image: bytes | None


def read_tile(data: bytes) -> Painted | None:
    """Return None for a chunk that is no mesh's, or whose mesh has no photographic colours."""
    file = _File(data)
    if not file.document["scenes"][0]["extras"].get("mesh", {}).get("photographic"):
        return None
    ((origin, primitive, _instances),) = file.nodes()
    faces = file.array(primitive["indices"])
    columns = {name: file.array(number)[faces] for name, number in primitive["attributes"].items()}
    corners = columns["POSITION"] + origin
    colours = np.broadcast_to(file.colour(primitive)[:3], corners.shape)
    if "COLOR_0" in columns:
        colours = columns["COLOR_0"][..., :3] ** (1 / 2.2)
    return Painted(corners, columns.get("TEXCOORD_0", 0 * corners[..., :2]), colours, file.image())


def read_bodies(data: bytes, wanted: Callable[[Body], bool]) -> list[Body]:
    """The elements for which `wanted` holds. It is asked before they have parts or bounds."""
    file = _File(data)
    rows = file.document["scenes"][0]["extras"]["elements"]
    named = (Body(step, global_id, kind, name, []) for step, global_id, kind, name in rows)
    bodies = {number: body for number, body in enumerate(named) if wanted(body)}
    for origin, primitive, instances in file.nodes() if bodies else ():
        owners = file.array((instances or primitive["attributes"])["_ELEMENT"]).ravel().astype(int)
        if not np.isin(owners, list(bodies)).any():
            continue
        vertices = file.array(primitive["attributes"]["POSITION"])
        faces, colour = file.array(primitive["indices"]), file.colour(primitive)
        if instances:
            shape = Shape(vertices, faces)
            matrices = np.tile(np.eye(4), (len(owners), 1, 1))
            matrices[:, :3, :3] = _matrices(file.array(instances["ROTATION"]))
            matrices[:, :3, 3] = file.array(instances["TRANSLATION"]) + origin
            for number, matrix in zip(owners.tolist(), matrices, strict=True):
                if number in bodies:
                    bodies[number].parts.append(Part(shape, matrix, colour))
            continue
        matrix = np.eye(4)
        matrix[:3, 3] = origin
        order = np.argsort(owners[faces[:, 0]], kind="stable")
        numbers, starts = np.unique(owners[faces[order, 0]], return_index=True)
        for number, own in zip(numbers.tolist(), np.split(order, starts[1:]), strict=True):
            if number in bodies:
                used, corners = np.unique(faces[own], return_inverse=True)
                shape = Shape(vertices[used], corners.reshape(-1, 3))
                bodies[number].parts.append(Part(shape, matrix, colour))
    return with_bounds([body for body in bodies.values() if body.parts])


def _matrices(quaternions: Floats) -> Floats:
    """(n, 4) x, y, z, w as (n, 3, 3) rotations."""
    x, y, z, w = quaternions.T
    rows = [
        [0.5 - y * y - z * z, x * y - z * w, x * z + y * w],
        [x * y + z * w, 0.5 - x * x - z * z, y * z - x * w],
        [x * z - y * w, y * z + x * w, 0.5 - x * x - y * y],
    ]
    return 2 * np.array(rows).transpose(2, 0, 1)


def bodies_in(chunks: Iterable[str]) -> list[Body]:
    """All that these stored files hold."""
    files = (gzip.decompress(Path(path).read_bytes()) for path in chunks)
    return [body for data in files for body in read_bodies(data, lambda _body: True)]


def triangles_in(chunks: Iterable[str | Path]) -> Iterator[Floats]:
    """Yield the batches of corners that these stored files hold."""
    for chunk in chunks:
        yield from read_triangles(gzip.decompress(Path(chunk).read_bytes()))


def points_in(chunks: Iterable[str | Path]) -> Floats:
    """Return a sample (n, 3) of those corners, which is enough to tell a model's extent."""
    samples = (batch.reshape(-1, 3)[:: 1 + len(batch) // 20_000] for batch in triangles_in(chunks))
    return np.concatenate([np.zeros((0, 3)), *samples])
