"""Assemble a binary glTF file whose arrays are compressed with EXT_meshopt_compression."""

import json
import struct
from collections import defaultdict
from typing import Any

import meshopt
import numpy as np
from numpy.typing import NDArray

from .meshes import Floats, Indices

MESHOPT = "EXT_meshopt_compression"
#: Positions lie on a grid of 2 to this power, in metres: about a quarter of a millimetre.
GRID_EXPONENT = -12

_TYPES = {1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4"}
_FLOAT, _UINT32, _UINT16 = 5126, 5125, 5123
_VERTICES, _INDICES = 34962, 34963

Json = dict[str, Any]


class GlbFile:
    def __init__(self) -> None:
        self.lists: dict[str, list[Json]] = defaultdict(list)
        self.extensions = {MESHOPT}
        self._binary = bytearray()
        self._unpacked_size = 0

    def add(self, kind: str, entry: Json) -> int:
        self.lists[kind].append(entry)
        return len(self.lists[kind]) - 1

    def positions(self, points: Floats, *, of_vertices: bool = True) -> int:
        """Points within 2 km of the origin keep the full grid; further ones get a coarser one."""
        exponent = max(GRID_EXPONENT, int(np.frexp(np.abs(points).max() + 1)[1]) - 23)
        steps = np.rint(points * 2.0**-exponent).astype(np.int32)
        packed = (steps & 0xFFFFFF) | np.int32(exponent << 24)
        axes = steps.T.copy()  # Far quicker to search than the short rows.
        low, high = (ends * 2.0**exponent for ends in (axes.min(axis=1), axes.max(axis=1)))
        view = self._view(packed, "ATTRIBUTES", _VERTICES * of_vertices, {"filter": "EXPONENTIAL"})
        return self._accessor(view, packed, _FLOAT, min=low.tolist(), max=high.tolist())

    def floats(self, values: NDArray[Any], *, of_vertices: bool = True) -> int:
        rows = np.ascontiguousarray(values, np.float32).reshape(len(values), -1)
        return self._accessor(self._view(rows, "ATTRIBUTES", _VERTICES * of_vertices), rows, _FLOAT)

    def shares(self, values: NDArray[Any]) -> int:
        """Add rows of an even count of numbers from 0 to 65,535, which stand for 0 to 1."""
        rows = np.ascontiguousarray(values, np.uint16)
        view = self._view(rows, "ATTRIBUTES", _VERTICES)
        return self._accessor(view, rows, _UINT16, normalized=True)

    def triangles(self, indices: Indices) -> int:
        short = indices.max() < 0xFFFF
        flat = indices.astype(np.uint16 if short else np.uint32)
        view = self._view(flat, "TRIANGLES", _INDICES)
        return self._accessor(view, flat[:, None], _UINT16 if short else _UINT32)

    def image(self, data: bytes, media_type: str) -> int:
        return self.add(
            "images",
            {"bufferView": self.add("bufferViews", self._store(data)), "mimeType": media_type},
        )

    def finish(self) -> bytes:
        buffers = [
            {"byteLength": len(self._binary)},
            {"byteLength": self._unpacked_size, "extensions": {MESHOPT: {"fallback": True}}},
        ]
        document = {
            "asset": {"version": "2.0", "generator": "DIM Review"},
            "extensionsUsed": sorted(self.extensions),
            "extensionsRequired": sorted(self.extensions),
            "scene": 0,
            "buffers": buffers,
            **self.lists,
        }
        text = json.dumps(document, separators=(",", ":"), ensure_ascii=False).encode()
        text += b" " * (-len(text) % 4)
        size = 28 + len(text) + len(self._binary)
        head = struct.pack("<4sIII4s", b"glTF", 2, size, len(text), b"JSON")
        return head + text + struct.pack("<I4s", len(self._binary), b"BIN\0") + self._binary

    def _store(self, data: bytes) -> Json:
        place = {"buffer": 0, "byteOffset": len(self._binary), "byteLength": len(data)}
        self._binary += data + bytes(-len(data) % 4)
        return place

    def _view(self, rows: NDArray[Any], mode: Any, target: int, more: Json | None = None) -> int:
        stored = self._store(meshopt.encode_gltf_buffer(rows, mode))
        packing = {
            **stored,
            "byteStride": rows.nbytes // len(rows),
            "count": len(rows),
            "mode": mode,
        }
        view = {"buffer": 1, "byteOffset": self._unpacked_size, "byteLength": rows.nbytes}
        self._unpacked_size += rows.nbytes + -rows.nbytes % 4
        extensions = {MESHOPT: {**packing, **(more or {})}}
        return self.add(
            "bufferViews",
            {**view, **({"target": target} if target else {}), "extensions": extensions},
        )

    def _accessor(self, view: int, rows: NDArray[Any], component: int, **more: Any) -> int:
        shape = {"count": len(rows), "type": _TYPES[rows.shape[1]], "componentType": component}
        return self.add("accessors", {"bufferView": view, **shape, **more})
