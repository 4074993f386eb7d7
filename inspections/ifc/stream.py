"""Convert an IFC file into glTF chunks, reporting each as it is written. Runs as a child."""

import gzip
import hashlib
import json
import sys
from collections import defaultdict
from dataclasses import asdict
from pathlib import Path

from inspections.child_process import Record, Send, serve
from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, enclosing

from . import DAMAGE_NAME, SOURCE_FOLDER, TREE_NAME
from .convert import Conversion
from .mesher import running_kernels
from .styles import REINFORCEMENT, SPACES
from .tree import tree_rows

#: The first chunk is small, to be on screen soon. Later ones grow, to keep draw calls few.
_FIRST_WEIGHT, _GROWTH, _LARGEST_WEIGHT = 20_000, 3, 1_000_000
#: A placed part counts as much as this many triangles.
_PART_WEIGHT = 12


def layer_of(body: Body) -> str:
    if body.ifc_class.startswith(REINFORCEMENT):
        return "reinforcement"
    return "space" if body.ifc_class.startswith(SPACES) else "structure"


class _Chunks:
    """Collects the bodies of one layer."""

    def __init__(self) -> None:
        self.bodies: list[Body] = []
        self._shapes: set[object] = set()
        self._weight, self._limit = 0, _FIRST_WEIGHT

    def add(self, body: Body) -> bool:
        """Says whether the chunk is full."""
        self.bodies.append(body)
        for part in body.parts:
            self._weight += _PART_WEIGHT + len(part.shape.faces) * (part.shape not in self._shapes)
            self._shapes.add(part.shape)
        return self._weight >= self._limit

    def take(self) -> list[Body]:
        bodies = self.bodies
        self.bodies, self._shapes, self._weight = [], set(), 0
        self._limit = min(self._limit * _GROWTH, _LARGEST_WEIGHT)
        return bodies


def stream(path: Path, folder: Path, limit: int, send: Send) -> None:
    source = folder / SOURCE_FOLDER
    source.mkdir()
    layers: dict[str, _Chunks] = defaultdict(_Chunks)
    drawn: dict[int, str] = {}
    with running_kernels() as kernels:
        listed = folder / DAMAGE_NAME
        confirmed = set(json.loads(listed.read_text("utf-8"))) if listed.exists() else set()
        conversion = Conversion(path, source, kernels, limit=limit, intact=confirmed)
        send({"damage": conversion.to_import, "confirmed": conversion.confirmed})
        for number, batch in enumerate(conversion.batches()):
            for body in batch:
                drawn[body.step_id] = layer = layer_of(body)
                if layers[layer].add(body):
                    send(_write(layers[layer].take(), layer, folder))
            if number == 0 and conversion.progress < 1 and layers["structure"].bodies:
                send(_write(layers["structure"].take(), "structure", folder))
            send({"progress": conversion.progress})
    for layer, chunks in layers.items():
        if chunks.bodies:
            send(_write(chunks.take(), layer, folder))
    conversion.file.index.save(source)
    tree = json.dumps(tree_rows(conversion.relations, drawn), separators=(",", ":"))
    (source / TREE_NAME).write_bytes(gzip.compress(tree.encode(), 6, mtime=0))
    report = {
        "schema": conversion.file.schema,
        "warnings": [asdict(warning) for warning in conversion.warnings],
        "skipped": [asdict(identity) for identity in conversion.skipped],
    }
    send({"report": report})


def _write(bodies: list[Body], layer: str, folder: Path) -> Record:
    glb = write_glb(bodies)
    checksum = hashlib.sha256(glb).hexdigest()
    size = (folder / checksum).write_bytes(gzip.compress(glb, 6, mtime=0))
    names = ("step_id", "global_id", "ifc_class", "name", "bounds")
    return {
        "file": checksum,
        "chunk": {"checksum": checksum, "size": size, "layer": layer, "bounds": enclosing(bodies)},
        "elements": [{name: getattr(body, name) for name in names} for body in bodies],
    }


if __name__ == "__main__":
    serve(lambda send: stream(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]), send))
