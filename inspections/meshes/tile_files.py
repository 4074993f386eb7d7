"""Write a tile as a glTF file that the readers of ordinary chunks take too."""

import io

import meshopt
import numpy as np
from PIL import Image

from inspections.geometry.glb_file import GlbFile, Json
from inspections.geometry.gltf import Z_UP_TO_Y_UP
from inspections.geometry.meshes import Floats

from .pieces import Piece, distinct

#: The finest tiles have been through JPEG once already, and are looked at closely.
_FINEST_QUALITY, _QUALITY = 90, 80
_CLAMP = 33071
#: From sRGB to the linear values of glTF, in 16 bits.
_SHARES = np.arange(256) / 255
_LINEAR = np.where(_SHARES <= 0.04045, _SHARES / 12.92, ((_SHARES + 0.055) / 1.055) ** 2.4)


def write_tile(piece: Piece, origin: Floats, extras: Json) -> bytes:
    """The piece's vertices are relative to `origin`. `extras` go into the scene."""
    file, columns = GlbFile(), {"POSITION": piece.faces.reshape(-1, 1)}
    if piece.uv is not None and piece.image is not None:
        shares = piece.uv.reshape(-1, 2) / piece.image.shape[1::-1]
        columns["TEXCOORD_0"] = np.rint(shares * 0xFFFF).clip(0, 0xFFFF)
    tint = np.ones(3)
    if piece.colours is not None and (piece.colours == piece.colours[0, 0]).all():
        tint = _LINEAR[piece.colours[0, 0]]
    elif piece.colours is not None:
        linear = np.rint(_LINEAR[piece.colours.reshape(-1, 3)] * 0xFFFF)
        columns["COLOR_0"] = np.pad(linear, ((0, 0), (0, 1)), constant_values=0xFFFF)
    first, corners = distinct(np.hstack(list(columns.values())))
    indices, places, _ = meshopt.reorder_mesh(corners.astype(np.uint32), True, True)
    order = first[np.argsort(places)]
    points = piece.vertices[columns.pop("POSITION")[order, 0]]
    centre = np.rint((points.min(axis=0) + points.max(axis=0)) / 2)
    attributes = {
        "POSITION": file.positions(points - centre),
        "_ELEMENT": file.floats(np.zeros(len(points))),
        **{name: file.shares(values[order]) for name, values in columns.items()},
    }
    surface: Json = {"baseColorFactor": [*tint.round(4).tolist(), 1], "metallicFactor": 0}
    if piece.image is not None:
        picture = io.BytesIO()
        quality = _QUALITY if piece.error_m else _FINEST_QUALITY
        Image.fromarray(piece.image).save(picture, "JPEG", quality=quality, optimize=True)
        texture = {
            "sampler": file.add("samplers", {"wrapS": _CLAMP, "wrapT": _CLAMP}),
            "source": file.image(picture.getvalue(), "image/jpeg"),
        }
        surface["baseColorTexture"] = {"index": file.add("textures", texture)}
    material = file.add("materials", {"pbrMetallicRoughness": surface, "doubleSided": True})
    primitive = {"attributes": attributes, "indices": file.triangles(indices), "material": material}
    mesh = file.add("meshes", {"primitives": [primitive]})
    node = file.add("nodes", {"mesh": mesh, "translation": (origin + centre).tolist()})
    root = file.add("nodes", {"rotation": Z_UP_TO_Y_UP, "children": [node]})
    file.add("scenes", {"nodes": [root], "extras": extras})
    return file.finish()
