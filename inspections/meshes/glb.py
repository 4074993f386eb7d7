"""Read any GLB file's triangles and base colours, one primitive at a time."""

import base64
import functools
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

import meshopt
import numpy as np
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, Message, gettext_noop

from . import limits
from .files import Bundle, Json, glb_document, triangles_in
from .source import BLOCK, GREY, WHITE, Growing, Look, Source, missing_image

_COMPONENTS = {5120: "i1", 5121: "u1", 5122: "<i2", 5123: "<u2", 5125: "<u4", 5126: "<f4"}
_WIDTHS = {"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4}
_MESHOPT = ("EXT_meshopt_compression", "KHR_meshopt_compression")
_DRACO = "KHR_draco_mesh_compression"
_TRIANGLES, _STRIP, _FAN = 4, 5, 6
_CLAMP = 33071


def read(bundle: Bundle, scratch: Path, on_progress: Callable[[float], None]) -> Source:
    with bundle.on_disk(scratch).open("rb") as file:
        document = glb_document(file, bundle.size)
        limits.check_triangles(total := triangles_in(document))
        try:
            source = _Reader(_File(file, document), bundle, scratch).read(total, on_progress)
        except (BadInput, MemoryError, OSError):
            raise
        except Exception as error:  # The decoders raise whatever a damaged file leads them to.
            raise limits.damaged("GLB") from error
    if not len(source.faces):
        raise BadInput(
            gettext_noop("The file has no triangles. A point cloud must be meshed first.")
        )
    source.check()
    return source


def _srgb(linear: NDArray[Any]) -> NDArray[np.uint8]:
    linear = np.nan_to_num(linear).clip(0, 1)
    curved = np.where(linear <= 0.0031308, 12.92 * linear, 1.055 * linear ** (1 / 2.4) - 0.055)
    return np.rint(255 * curved).astype(np.uint8)


def _matrix(node: Json) -> Floats:
    if "matrix" in node:
        return np.array(node["matrix"], float).reshape(4, 4).T
    matrix = np.eye(4)
    turn = Rotation.from_quat(node.get("rotation", [0, 0, 0, 1])).as_matrix()
    matrix[:3, :3], matrix[:3, 3] = turn * node.get("scale", 1), node.get("translation", 0)
    return matrix


class _File:
    """The arrays of a GLB file, however they are packed."""

    def __init__(self, file: IO[bytes], document: Json) -> None:
        self.document, self._file, self._binary = document, file, file.tell() + 8
        self._decoded = functools.lru_cache(4)(self._decode)
        self._embedded = functools.lru_cache(1)(self._embedded_buffer)

    def view(self, number: int, start: int = 0, length: int | None = None) -> Any:
        view = self.document["bufferViews"][number]
        length = view["byteLength"] - start if length is None else length
        if any(name in view.get("extensions", {}) for name in _MESHOPT):
            return self._decoded(number)[start : start + length]
        return self._stored(view["buffer"], view.get("byteOffset", 0) + start, length)

    def _stored(self, buffer: int, start: int, length: int) -> bytes:
        if not 0 <= length <= 2 * limits.MAX_BYTES:
            raise limits.damaged("GLB")
        if "uri" in self.document["buffers"][buffer]:
            return self._embedded(buffer)[start : start + length]
        self._file.seek(self._binary + max(start, 0))
        return self._file.read(length)

    def _embedded_buffer(self, buffer: int) -> bytes:
        if not (uri := self.document["buffers"][buffer]["uri"]).startswith("data:"):
            raise BadInput(gettext_noop("This GLB file keeps its geometry in other files."))
        return base64.b64decode(uri.partition(",")[2])

    def _decode(self, number: int) -> NDArray[np.uint8]:
        extensions = self.document["bufferViews"][number]["extensions"]
        packed = next(extensions[name] for name in _MESHOPT if name in extensions)
        limits.check_triangles(packed["count"] // 3)
        data = self._stored(packed["buffer"], packed.get("byteOffset", 0), packed["byteLength"])
        rows = meshopt.decode_gltf_buffer(
            data, packed["count"], packed["byteStride"], packed["mode"], packed.get("filter")
        )
        return rows.reshape(-1).view(np.uint8)

    def _rows(self, place: Json, component: int, count: int, width: int) -> NDArray[Any]:
        dtype = np.dtype(_COMPONENTS[component])
        if "bufferView" not in place or not count:
            return np.zeros((count, width), dtype)
        size = width * dtype.itemsize
        stride = self.document["bufferViews"][place["bufferView"]].get("byteStride") or size
        length = (count - 1) * stride + size
        data = self.view(place["bufferView"], place.get("byteOffset", 0), length)
        return np.ndarray((count, width), dtype, data, 0, (stride, dtype.itemsize))

    def array(self, number: int, decoded: NDArray[Any] | None = None) -> NDArray[Any]:
        """Return an accessor's rows. `decoded` is what Draco has made of them."""
        accessor = self.document["accessors"][number]
        component, width = accessor["componentType"], _WIDTHS[accessor["type"]]
        limits.check_triangles(accessor["count"] // 3)
        rows = decoded
        if rows is None:
            rows = self._rows(accessor, component, accessor["count"], width)
        if sparse := accessor.get("sparse"):
            rows, places = rows.copy(), sparse["indices"]
            chosen = self._rows(places, places["componentType"], sparse["count"], 1)[:, 0]
            rows[chosen] = self._rows(sparse["values"], component, sparse["count"], width)
        if accessor.get("normalized") and rows.dtype.kind in "iu":
            return np.maximum(rows / np.iinfo(rows.dtype).max, -1)
        return rows

    def primitive(self, primitive: Json, names: list[str]) -> tuple[Indices, list[Any]]:
        """Return its faces, and each of these attributes or None."""
        attributes, decoded, indices = primitive["attributes"], {}, None
        if packed := primitive.get("extensions", {}).get(_DRACO):
            import DracoPy

            mesh = DracoPy.decode(bytes(self.view(packed["bufferView"])))
            by_id = {column["unique_id"]: column["data"] for column in mesh.attributes}
            decoded = {name: by_id[number] for name, number in packed["attributes"].items()}
            indices = np.asarray(mesh.faces).ravel()
        elif "indices" in primitive:
            indices = self.array(primitive["indices"])[:, 0]
        columns = [
            self.array(attributes[name], decoded.get(name)) if name in attributes else None
            for name in names
        ]
        assert columns[0] is not None
        if indices is None:
            indices = np.arange(len(columns[0]), dtype=np.int32)
        if len(indices) and not 0 <= indices.min() <= indices.max() < len(columns[0]):
            raise limits.damaged("GLB")
        if any(column is not None and len(column) != len(columns[0]) for column in columns):
            raise limits.damaged("GLB")
        return _faces(indices, _TRIANGLES if packed else primitive.get("mode", _TRIANGLES)), columns


def _faces(indices: Indices, mode: int) -> Indices:
    if mode == _TRIANGLES or len(indices) < 3:
        return indices[: len(indices) // 3 * 3].reshape(-1, 3)
    faces = np.column_stack([indices[:-2], indices[1:-1], indices[2:]])
    if mode == _FAN:
        faces[:, 0] = indices[0]
    else:
        faces[1::2] = faces[1::2, ::-1]
    return faces


class _Reader:
    def __init__(self, file: _File, bundle: Bundle, scratch: Path) -> None:
        self._file, self._document = file, file.document
        self._bundle, self._scratch = bundle, scratch
        self._vertices, self._uv = Growing(float, 3), Growing(np.float32, 2)
        self._faces, self._look_of = Growing(np.int32, 3), Growing(np.int32)
        self._colours = Growing(np.uint8, 3)
        self._is_coloured = False
        self._looks: dict[Look, int] = {}
        self._notes: dict[str, Message] = {}
        self._image = functools.cache(self._unpack_image)

    def read(self, total: int, on_progress: Callable[[float], None]) -> Source:
        for mesh, matrix in self._placed():
            for primitive in self._document["meshes"][mesh]["primitives"]:
                is_surface = primitive.get("mode", _TRIANGLES) in (_TRIANGLES, _STRIP, _FAN)
                if is_surface and "POSITION" in primitive["attributes"]:
                    self._add(primitive, matrix)
                    on_progress(min(1, self._faces.count / max(total, 1)))
        faces = self._faces.array()
        return Source(
            self._vertices.array(),
            faces,
            self._uv.array(),
            faces,
            self._colours.array() if self._is_coloured else None,
            list(self._looks),
            self._look_of.array(),
            "y",
            list(self._notes.values()),
        )

    def _placed(self) -> Iterator[tuple[int, Floats]]:
        """Yield each use of a mesh in the scene, with its matrix."""
        document = self._document
        nodes = document.get("nodes", [])
        if document.get("scenes"):
            roots = document["scenes"][document.get("scene", 0)].get("nodes", [])
        else:
            children = {child for node in nodes for child in node.get("children", [])}
            roots = [number for number in range(len(nodes)) if number not in children]
        waiting, seen = [(root, np.eye(4)) for root in reversed(roots)], set()
        while waiting:
            number, outer = waiting.pop()
            if number in seen:
                continue
            seen.add(number)
            node = nodes[number]
            matrix = outer @ _matrix(node)
            waiting += [(child, matrix) for child in reversed(node.get("children", []))]
            if "mesh" in node:
                yield from ((node["mesh"], matrix @ own) for own in self._instances(node))

    def _instances(self, node: Json) -> Iterator[Floats]:
        instancing = node.get("extensions", {}).get("EXT_mesh_gpu_instancing", {})
        columns = {
            name.lower(): self._file.array(number).astype(float)
            for name, number in instancing.get("attributes", {}).items()
        }
        for row in range(min(map(len, columns.values()), default=1)):
            yield _matrix({name: column[row] for name, column in columns.items()})

    def _add(self, primitive: Json, matrix: Floats) -> None:
        materials = self._document.get("materials", [])
        material = materials[primitive["material"]] if "material" in primitive else {}
        older = material.get("extensions", {}).get("KHR_materials_pbrSpecularGlossiness", {})
        surface = material.get("pbrMetallicRoughness", {})
        texture = surface.get("baseColorTexture") or older.get("diffuseTexture")
        # Some exporters make a mesh look unlit by letting its photo glow.
        glows = not texture and "emissiveTexture" in material
        texture = texture or material.get("emissiveTexture") or {}
        factor = None if glows else surface.get("baseColorFactor") or older.get("diffuseFactor")
        change = texture.get("extensions", {}).get("KHR_texture_transform", {})
        uv_name = f"TEXCOORD_{change.get('texCoord', texture.get('texCoord', 0))}"
        faces, (points, uv, tints) = self._file.primitive(
            primitive, ["POSITION", uv_name, "COLOR_0"]
        )
        limits.check_triangles(self._faces.count + len(faces))
        look = self._look(texture if uv is not None else {}, factor, coloured=tints is not None)
        number, first = self._looks.setdefault(look, len(self._looks)), self._vertices.count
        for start in range(0, len(faces), BLOCK):
            some = faces[start : start + BLOCK].astype(np.int32) + first
            self._faces.add(some[:, ::-1] if np.linalg.det(matrix) < 0 else some)
            self._look_of.add(np.full(len(some), number))
        self._is_coloured |= tints is not None and not look.image
        for start in range(0, len(points), BLOCK):
            rows = slice(start, start + BLOCK)
            self._vertices.add(points[rows] @ matrix[:3, :3].T + matrix[:3, 3])
            count = len(points[rows])
            self._uv.add(_changed(uv[rows], change) if look.image else np.zeros((count, 2)))
            self._colours.add(np.full((count, 3), 255) if tints is None else _srgb(tints[rows, :3]))

    def _look(self, used: Json, factor: list[float] | None, *, coloured: bool) -> Look:
        r, g, b = _srgb(np.array(factor[:3], float)).tolist() if factor else WHITE
        if "index" in used:
            texture = self._document["textures"][used["index"]]
            others = [form.get("source") for form in texture.get("extensions", {}).values()]
            number = next((n for n in [texture.get("source"), *others] if n is not None), None)
            if number is not None and (image := self._image(number)):
                sampled = "sampler" in texture
                sampler = self._document["samplers"][texture["sampler"]] if sampled else {}
                return Look((r, g, b), *image, repeats=sampler.get("wrapS") != _CLAMP)
        return Look((r, g, b) if coloured or (r, g, b) != WHITE else GREY)

    def _unpack_image(self, number: int) -> tuple[Path, str] | None:
        image, target = self._document["images"][number], self._scratch / f"image-{number}"
        uri, name = image.get("uri", ""), str(image.get("name") or f"#{number + 1}")
        if image.get("mimeType") == "image/ktx2" or uri.lower().endswith(".ktx2"):
            self._notes["ktx2"] = Message(
                gettext_noop(
                    "The textures are in KTX2, which cannot be read. "
                    "Export the mesh again with JPEG or PNG textures."
                )
            )
            return None
        if "bufferView" in image:
            target.write_bytes(self._file.view(image["bufferView"]))
        elif uri.startswith("data:"):
            target.write_bytes(base64.b64decode(uri.partition(",")[2]))
        elif member := self._bundle.find(uri, self._bundle.name):
            self._bundle.unpack(member, target)
        else:
            self._notes[uri] = missing_image(uri)
            return None
        return target, name


def _changed(uv: NDArray[Any], change: Json) -> NDArray[Any]:
    """Apply KHR_texture_transform."""
    if not change:
        return uv
    cos, sin = np.cos(angle := change.get("rotation", 0)), np.sin(angle)
    return (uv * change.get("scale", 1)) @ [[cos, -sin], [sin, cos]] + change.get("offset", 0)
