"""PLY. Points are read block by block, and a mesh whole."""

import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from inspections.scans.cloud import BLOCK, Block, as_colours, check_count, cut_short

from . import meshes, text

_TYPES = {"char": "i1", "uchar": "u1", "short": "i2", "ushort": "u2", "int": "i4", "uint": "u4"}
_TYPES |= {"float": "f4", "double": "f8"}
_COLOURS = [(f"{start}red", f"{start}green", f"{start}blue") for start in ("", "diffuse_")]

#: Each element's count, and the words of each of its properties.
Elements = dict[str, tuple[int, list[list[str]]]]


def blocks(path: Path) -> Iterator[Block]:
    with text.opened(path) as file:
        header = file.read(2**16).partition("end_header")[0].lower().split("\n")
    elements: Elements = {}
    for words in filter(None, map(str.split, header)):
        if words[0] == "format":
            layout = words[1]
        elif words[0] == "element":
            elements[latest := words[1]] = int(words[2]), []
        elif words[0] == "property":
            elements[latest][1].append(words[1:])
    if any(count < 0 for count, _properties in elements.values()):
        raise cut_short()
    check_count(elements["vertex"][0])
    meshes.check_faces(elements.get("face", (0,))[0])
    parts = _ascii(path, elements) if layout == "ascii" else _binary(path, elements, layout)
    if not elements.get("face", (0,))[0]:
        return parts
    return meshes.sampled(list(parts), _faces(path, elements["face"][0]))


def _dtype(properties: list[list[str]], order: Any) -> np.dtype[Any]:
    kinds = [np.dtype(_TYPES.get(kind, kind)).newbyteorder(order) for kind, _name in properties]
    return np.dtype([(one[1], kind) for one, kind in zip(properties, kinds, strict=True)])


def _block(columns: Any, kinds: np.dtype[Any]) -> Block:
    xyz = np.column_stack([columns[axis] for axis in "xyz"]).astype(float, copy=False)
    for names in (*_COLOURS, ("r", "g", "b")):
        if set(names) <= set(kinds.names or ()):
            kind = kinds[names[0]]
            values = np.column_stack([columns[name] for name in names])
            floats = 1 if values.max(initial=0) <= 1 else 255
            return xyz, as_colours(
                values, floats if kind.kind == "f" else 65535 if kind.itemsize == 2 else 255
            )
    return xyz, None


def _binary(path: Path, elements: Elements, layout: str) -> Iterator[Block]:
    order = ">" if "big" in layout else "<"
    with path.open("rb") as file:
        start = re.search(rb"end_header[ \t]*(\r\n|\n|\r)", file.read(2**16))
        file.seek(start.end() if start else path.stat().st_size)
        for name, (left, properties) in elements.items():
            kinds = _dtype(properties, order)
            if path.stat().st_size - file.tell() < left * kinds.itemsize:
                raise cut_short()
            if name == "vertex":
                break
            file.seek(left * kinds.itemsize, 1)
        while left:
            rows = np.fromfile(file, kinds, min(left, BLOCK))
            left -= len(rows)
            yield _block(rows, kinds)


def _ascii(path: Path, elements: Elements) -> Iterator[Block]:
    with text.opened(path) as file:
        lines = (line for line in text.lines_of(file) if line.strip())
        number = next(n for n, line in enumerate(lines, 2) if line.lower().startswith("end_header"))
        for name, (left, properties) in elements.items():
            if name == "vertex":
                kinds = _dtype(properties, "=")
                break
            number += len(list(islice(lines, left)))
        while left:
            if not (block := list(islice(lines, min(left, 100_000)))):
                raise cut_short()
            table = text.Layout(False, len(properties)).table(block, number)
            left, number = left - len(block), number + len(block)
            yield _block(dict(zip(kinds.names or (), table.T, strict=True)), kinds)


def _faces(path: Path, count: int) -> Any:
    from trimesh.exchange.ply import load_ply
    from trimesh.geometry import triangulate_quads

    with text.opened(path) as file:
        plain = "format ascii" in file.read(2**12).lower()
        file.seek(0)
        data = file.read().lstrip().encode() if plain else path.read_bytes()
    if plain:
        data = re.sub(rb"\n\s*\n", b"\n", data)
    faces = load_ply(io.BytesIO(data), fix_texture=False, skip_materials=True)["faces"]
    if len(faces) < count:
        raise cut_short()
    return triangulate_quads(faces)
