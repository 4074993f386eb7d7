"""The child that writes an export. `request.json` in its folder says what, and `export` is it."""

import contextlib
import json
import sys
import zipfile
from pathlib import Path

import numpy as np

from inspections.child_process import Record, Send, serve
from inspections.damage import exporting
from inspections.damage.exporting import Piece
from inspections.geometry import triangles
from inspections.geometry.glb_reading import bodies_in
from inspections.ifc.mesher import running_kernels
from inspections.ifc.step import FAULTS

from .original import BLANK, Original
from .writing import Writer

#: Viewers flicker where a patch or a photo lies in the very surface.
_LIFT_M = 0.001
_ZIP_TIME = (1980, 1, 1, 0, 0, 0)


def _lifted(piece: Piece, metres: float) -> Piece:
    if piece.cutter is not None or not len(piece.faces):
        return piece
    normals = np.zeros_like(piece.vertices)
    facing = triangles.area_vectors(piece.vertices[piece.faces])
    for corner in piece.faces.T:
        np.add.at(normals, corner, facing)
    piece.vertices = piece.vertices + triangles.unit(normals) * metres
    return piece


def _write_text(request: Record, folder: Path, target: Path, send: Send) -> None:
    way, model = request["way"], Path(request["model"] or folder / "blank.ifc")
    if not request["model"]:
        model.write_text(BLANK, "ascii")
    with running_kernels() as kernels:
        reading = (model, folder, kernels, request["limit"], request["imported"])
        original = Original(*reading, bare=way == "overlay")
    send({"fraction": 0.3})
    writer = Writer(original, request["record"], way)
    damaged = {body.global_id: body for body in bodies_in(request["damaged"])}
    for body in bodies_in(request["further"]):
        writer.add_element(body, damaged.get(body.global_id))
    for key, body in damaged.items():
        # An element whose placement we cannot work out keeps its intact body alone.
        with contextlib.suppress(*FAULTS):
            original.add_version(original.products[key], body)

    def pieces_of(inspection: str, finding: str) -> list[Piece]:
        names = request["pieces"].get(f"{inspection} {finding}", [])
        pieces = [piece for name in names for piece in exporting.load(folder / name)]
        return [_lifted(one, _LIFT_M * (2 if one.texture else 1)) for one in pieces]

    writer.write(pieces_of)
    send({"fraction": 0.8})
    with target.open("wb") as output:
        original.write(output)


def _put(archive: zipfile.ZipFile, name: str, source: Path, method: int) -> None:
    member = zipfile.ZipInfo(name, _ZIP_TIME)
    member.compress_type, member.file_size = method, source.stat().st_size
    with source.open("rb") as file, archive.open(member, "w") as target:
        while block := file.read(2**20):
            target.write(block)


def _run(send: Send) -> None:
    folder = Path(sys.argv[1])
    request = json.loads((folder / "request.json").read_text("utf-8"))
    if request["files"] is None:
        _write_text(request, folder, folder / "export", send)
        return
    _write_text(request, folder, folder / "text", send)
    with zipfile.ZipFile(folder / "export", "w") as archive:
        _put(archive, request["name"], folder / "text", zipfile.ZIP_DEFLATED)
        for name, source in request["files"].items():
            is_ifc = name.startswith("models/") and name.endswith(".zip")
            if not is_ifc or zipfile.is_zipfile(source):
                _put(archive, name, folder / source, zipfile.ZIP_STORED)
                continue
            # An ifcZIP may hold only one IFC file, so each original is a zip of its own.
            with zipfile.ZipFile(folder / "inner", "w") as inner:
                _put(inner, f"{Path(name).stem}.ifc", Path(source), zipfile.ZIP_DEFLATED)
            _put(archive, name, folder / "inner", zipfile.ZIP_STORED)


if __name__ == "__main__":
    serve(_run)
