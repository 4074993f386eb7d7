"""Write bodies as one binary glTF file.

Shapes that are used often become instances; the rest is merged by material. Each vertex or
instance has its body's number in `_ELEMENT`, which indexes the scene's `extras.elements`. The root
node turns Z up into glTF's Y up. Under it, each node keeps its content within 2 km of its own
origin, so that single precision is enough at any map coordinates.
"""

import functools
from collections import defaultdict

import meshopt
import numpy as np

from .glb_file import GlbFile, Json
from .meshes import Body, Colour, Floats, Indices, Part, Shape, Texture

INSTANCING = "EXT_mesh_gpu_instancing"

Z_UP_TO_Y_UP = [-(0.5**0.5), 0.0, 0.0, 0.5**0.5]
_CELL_M = 2000.0
#: An instanced mesh has a fixed cost, which is repaid when it saves this many vertices.
_WORTH_INSTANCING = 300
_REPEAT, _CLAMP = 10497, 33071

Use = tuple[int, Part]


def write_glb(bodies: list[Body]) -> bytes:
    writer = _Writer(np.round(bodies[0].bounds[:3]))
    uses: dict[tuple[Shape, Colour], list[Use]] = defaultdict(list)
    for number, body in enumerate(bodies):
        for part in body.parts:
            uses[part.shape, part.colour].append((number, part))
    merged: dict[tuple[Colour, Texture | None], list[Use]] = defaultdict(list)
    for (shape, colour), placed in uses.items():
        if (len(placed) - 1) * len(shape.vertices) >= _WORTH_INSTANCING:
            placed = writer.instanced(shape, colour, placed)
        merged[colour, shape.texture] += placed
    for (colour, texture), placed in merged.items():
        if placed:
            writer.merged(colour, texture, sorted(placed, key=lambda use: use[0]))
    file = writer.file
    root = file.add(
        "nodes", {"rotation": Z_UP_TO_Y_UP, "children": list(range(len(file.lists["nodes"])))}
    )
    elements = [[body.step_id, body.global_id, body.ifc_class, body.name] for body in bodies]
    file.add("scenes", {"nodes": [root], "extras": {"elements": elements}})
    return file.finish()


class _Writer:
    def __init__(self, anchor: Floats) -> None:
        self.file = GlbFile()
        self._anchor = anchor
        self._material = functools.cache(self._new_material)
        self._texture = functools.cache(self._new_texture)

    def instanced(self, shape: Shape, colour: Colour, uses: list[Use]) -> list[Use]:
        """Returns the uses that are scaled or mirrored, and so were left out."""
        matrices = np.array([part.matrix for _, part in uses])
        turns = matrices[:, :3, :3]
        error = np.abs(turns @ turns.transpose(0, 2, 1) - np.eye(3)).max(axis=(1, 2))
        small = np.ptp(shape.vertices, axis=0).max() < _CELL_M / 4
        rigid = (error < 1e-9) & (np.linalg.det(turns) > 0) & small
        if rigid.sum() < 2:
            return uses
        centre = (shape.vertices.min(axis=0) + shape.vertices.max(axis=0)) / 2
        primitive = self._primitive(shape.vertices - centre, shape.faces, {}, shape.uv)
        primitive["material"] = self._material(colour, shape.texture)
        mesh = self.file.add("meshes", {"primitives": [primitive]})
        numbers, turns = np.array([number for number, _ in uses])[rigid], turns[rigid]
        places = turns @ centre + matrices[rigid, :3, 3]
        self.file.extensions.add(INSTANCING)
        for origin, inside in self._cells(places, np.arange(len(places))):
            attributes = {
                "TRANSLATION": self.file.positions(places[inside] - origin, of_vertices=False),
                "ROTATION": self.file.floats(_quaternions(turns[inside]), of_vertices=False),
                "_ELEMENT": self.file.floats(numbers[inside], of_vertices=False),
            }
            extensions = {INSTANCING: {"attributes": attributes}}
            self.file.add(
                "nodes", {"mesh": mesh, "translation": origin.tolist(), "extensions": extensions}
            )
        return [use for use, done in zip(uses, rigid, strict=True) if not done]

    def merged(self, colour: Colour, texture: Texture | None, uses: list[Use]) -> None:
        parts = [part for _, part in uses]
        counts = [len(part.shape.vertices) for part in parts]
        points = np.concatenate([part.vertices for part in parts])
        mirrored = np.linalg.det(np.array([part.matrix for part in parts])) < 0
        own = [
            part.shape.faces[:, ::-1] if flip else part.shape.faces
            for part, flip in zip(parts, mirrored.tolist(), strict=True)
        ]
        starts = np.repeat(np.cumsum([0, *counts[:-1]]), list(map(len, own)))
        faces = np.concatenate(own, dtype=np.uint32, casting="unsafe")
        faces += starts.astype(np.uint32)[:, None]
        numbers = np.repeat([number for number, _ in uses], counts)
        uv = (
            np.concatenate([p.shape.uv for p in parts if p.shape.uv is not None])
            if texture
            else None
        )
        for origin, inside in self._cells(points, faces[:, 0]):
            primitive = self._primitive(
                points - origin, faces.take(inside, 0), {"_ELEMENT": numbers}, uv
            )
            primitive["material"] = self._material(colour, texture)
            mesh = self.file.add("meshes", {"primitives": [primitive]})
            self.file.add("nodes", {"mesh": mesh, "translation": origin.tolist()})

    def _cells(self, points: Floats, chosen: Indices) -> list[tuple[Floats, Indices]]:
        """The origin of each cell that has some of the chosen points, and which of them."""
        cells = np.rint((points - self._anchor) / _CELL_M)
        if not cells.any():
            return [(self._anchor, np.arange(len(chosen)))]
        cells = cells.take(chosen, 0)
        # As one number, because rows are slow to sort. No map is 2^17 cells wide.
        keys = cells @ (2.0**34, 2.0**17, 1)
        order = np.argsort(keys, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
        return [(self._anchor + cells[inside[0]] * _CELL_M, inside) for inside in groups]

    def _primitive(
        self, points: Floats, faces: Indices, extra: dict[str, Indices], uv: Floats | None
    ) -> Json:
        # In the order that compresses best, and without the vertices that are not used.
        flat = faces.astype(np.uint32).ravel()
        indices, new_places, count = meshopt.reorder_mesh(flat, triangles=True, optsize=True)
        used, order = np.flatnonzero(new_places < count), np.empty(count, np.intp)
        order[new_places[used]] = used
        attributes = {"POSITION": self.file.positions(points.take(order, 0))}
        attributes |= {name: self.file.floats(values[order]) for name, values in extra.items()}
        if uv is not None:
            attributes["TEXCOORD_0"] = self.file.floats(uv[order] * (1, -1) + (0, 1))
        return {"attributes": attributes, "indices": self.file.triangles(indices)}

    def _new_material(self, colour: Colour, texture: Texture | None) -> int:
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour[:3]]
        surface: Json = {"baseColorFactor": [*(round(c, 4) for c in linear), colour[3]]}
        if texture:
            surface = {
                "baseColorFactor": [1, 1, 1, colour[3]],
                "baseColorTexture": {"index": self._texture(texture)},
            }
        material = {"pbrMetallicRoughness": {**surface, "metallicFactor": 0}, "doubleSided": True}
        return self.file.add(
            "materials", {**material, **({"alphaMode": "BLEND"} if colour[3] < 1 else {})}
        )

    def _new_texture(self, texture: Texture) -> int:
        across, up = (_REPEAT if repeats else _CLAMP for repeats in texture.repeats)
        sampler = self.file.add("samplers", {"wrapS": across, "wrapT": up})
        source = self.file.image(texture.image, texture.media_type)
        return self.file.add("textures", {"sampler": sampler, "source": source})


def _quaternions(turns: Floats) -> Floats:
    """(n, 3, 3) rotations as (n, 4) x, y, z, w."""
    (a, b, c), (d, e, f), (g, h, i) = turns.transpose(1, 2, 0)
    # Each row is the quaternion times one of its own components. The longest is the most exact.
    rows = np.array(
        [
            [1 + a - e - i, b + d, c + g, h - f],
            [b + d, 1 - a + e - i, f + h, c - g],
            [c + g, f + h, 1 - a - e + i, d - b],
            [h - f, c - g, d - b, 1 + a + e + i],
        ]
    ).transpose(2, 0, 1)
    best = rows[np.arange(len(rows)), np.einsum("nii->ni", rows).argmax(axis=1)]
    return best / np.linalg.norm(best, axis=1, keepdims=True)
