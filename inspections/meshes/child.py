"""The child that turns a mesh into tiles. `request.json` in its folder says which, and how."""

import json
import sys
from dataclasses import asdict
from pathlib import Path

import numpy as np

from inspections.child_process import Record, Send, serve
from inspections.geometry import triangles
from inspections.geometry.meshes import MESH_CLASS, Floats
from inspections.messages import BadInput, Message, gettext_noop
from inspections.optional_libraries import SIMPLIFIER

from .frames import Frame
from .reading import read_mesh
from .simplifying import GRID_M, on_grid
from .source import BLOCK, Source
from .textures import Textures
from .tiling import Tiler

#: The shares of the time that have passed after reading, and after decoding the images.
_READ, _DECODED = 0.12, 0.17
#: Beyond this, coordinates are a map's.
_ON_A_MAP = 10_000
#: A structure outside these sizes is most likely in another unit.
_SMALLEST_M, _LARGEST_M = 0.5, 3000
#: Two meshes whose boxes have this much in common show the same thing.
_SAME_PLACE = 0.5
_MOST_NOTES = 10


def prepare(request: Record, folder: Path, send: Send) -> None:
    source = read_mesh(
        Path(request["original"]),
        folder,
        request["limit_bytes"],
        lambda fraction: send({"progress": _READ * fraction}),
    )
    source.check()
    given = request["frame"]
    frame = Frame.of({**given, "up": given.get("up") or _likely_up(source)})
    origin, box = _put_in_frame(source, frame)
    if (size_m := float(np.ptp(box, axis=0).max())) < 4 * GRID_M:
        raise BadInput(gettext_noop("The mesh has no extent: all its points lie in one place."))
    if frame.unit_m == 1 and not _SMALLEST_M <= size_m <= _LARGEST_M:
        text = gettext_noop("The mesh is %(metres).2f m across. If that is wrong, set its scale.")
        source.notes.append(Message(text, {"metres": size_m}))
    textures = Textures(source, lambda done: send({"progress": _READ + (_DECODED - _READ) * done}))
    global_id = _same_place(box, request["revisable"]) or request["element"]
    textured = textures.has_texture(slice(0, None, 1 + len(source.faces) // BLOCK))
    extras = {
        "elements": [[1, global_id, MESH_CLASS, request["name"]]],
        "mesh": {
            # Photos have their light in them. Plain colours need shading to show any form.
            "photographic": source.colours is not None or bool(textured.mean() > 0.5),
            "along": _long_axis(source.vertices),
        },
    }

    def on_tile(tile: Record, done: float) -> None:
        row = {name: tile[name] for name in ("checksum", "size", "bounds", "error_m")}
        send({"tile": row, "progress": _DECODED + (1 - _DECODED) * done})

    root = Tiler(source, textures, origin, folder).write(extras, on_tile)
    if root["children"] and not SIMPLIFIER.is_installed():
        source.notes.append(SIMPLIFIER.absence().message)
    report = {
        "root": {name: root[name] for name in ("checksum", "size", "bounds")},
        "mesh": {
            **asdict(frame),
            "element": global_id,
            "triangles": len(source.faces),
            "textures": textures.count,
        },
        "warnings": [asdict(note) for note in source.notes[:_MOST_NOTES]],
    }
    send({"report": report})


def _likely_up(source: Source) -> str:
    """GLB says Y, unless it lies on a map. A scan of an OBJ mostly faces up, being open below."""
    x, y, z = np.abs(source.vertices[source.faces[0, 0]])
    if min(x, y) > _ON_A_MAP > z:
        return "z"
    if source.up or min(x, z) > _ON_A_MAP > y:
        return source.up or "y"
    corners = source.vertices[source.faces[:: 1 + len(source.faces) // BLOCK]]
    vectors, size = triangles.area_vectors(corners), np.ptp(corners, axis=(0, 1))
    _, along_y, along_z = vectors.sum(axis=0) / (triangles.lengths(vectors).sum() or 1)
    is_a_plain_wall = size[1] < 0.02 * size.max()
    return "y" if along_y > max(0.2, 2 * abs(along_z)) and not is_a_plain_wall else "z"


def _put_in_frame(source: Source, frame: Frame) -> tuple[Floats, Floats]:
    """Put the vertices on the grid, in metres from a near origin. Return that, and their box."""
    matrix, vertices = frame.matrix, source.vertices
    origin = np.rint(matrix[:3, :3] @ vertices[source.faces[0, 0]] + matrix[:3, 3])
    for start in range(0, len(vertices), BLOCK):
        block = vertices[start : start + BLOCK]
        block[:] = on_grid(block @ matrix[:3, :3].T + (matrix[:3, 3] - origin))
    box = triangles.box_of(vertices[source.faces[:: 1 + len(source.faces) // BLOCK]])
    return origin, box + origin


def _long_axis(vertices: Floats) -> list[float]:
    level = vertices[:: 1 + len(vertices) // 50_000, :2] @ [1, 1j]
    angle = np.angle(((level - level.mean()) ** 2).sum()) / 2
    return [round(float(np.cos(angle)), 4), round(float(np.sin(angle)), 4), 0]


def _same_place(box: Floats, others: dict[str, list[float]]) -> str | None:
    """Return the element of the mesh that this one shows again, as after a second flight."""

    def share(bounds: list[float]) -> float:
        # With a margin, as a flat wall's box has no volume.
        margin = np.array([[-1], [1]]) * 0.05 * np.ptp(box, axis=0).max()
        own, other = box + margin, np.reshape(bounds, (2, 3)) + margin
        common = (np.minimum(own[1], other[1]) - np.maximum(own[0], other[0])).clip(0).prod()
        return float(common / max(np.ptp(own, axis=0).prod(), np.ptp(other, axis=0).prod()))

    best = max(others, key=lambda global_id: share(others[global_id]), default=None)
    return best if best and share(others[best]) >= _SAME_PLACE else None


def _run(folder: Path, send: Send) -> None:
    prepare(json.loads((folder / "request.json").read_text("utf-8")), folder, send)


if __name__ == "__main__":
    serve(lambda send: _run(Path(sys.argv[1]), send))
