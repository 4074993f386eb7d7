"""The child of `dim compare-scan`, which reads the model and the scan from their files."""

import json
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from inspections.child_process import Record, Send, serve
from inspections.ifc.convert import Conversion
from inspections.ifc.georeference import Georeference
from inspections.ifc.mesher import running_kernels
from inspections.ifc.stream import layer_of
from inspections.messages import BadInput

from .cloud import Cloud
from .comparing import Wishes, compare, describe
from .formats import read_scan
from .surface import Surface


def _model(path: Path) -> tuple[Surface, Georeference]:
    try:
        with (
            tempfile.TemporaryDirectory() as folder,
            running_kernels() as kernels,
            Conversion(path, Path(folder), kernels, intact=()) as conversion,
        ):
            bodies = [body for batch in conversion.batches() for body in batch]
        surface = Surface([body for body in bodies if layer_of(body) == "structure"])
    except BadInput as error:
        raise error.about(str(path)) from error
    return surface, conversion.georeference


def _scan(path: Path) -> Cloud:
    try:
        return read_scan(path)
    except BadInput as error:
        raise error.about(str(path)) from error


def _run(request: Record, send: Send) -> None:
    reading = ThreadPoolExecutor(1).submit(_scan, Path(request["scan"]))
    surface, place = _model(Path(request["model"]))
    found = compare(reading.result(), surface, Wishes(**request["wishes"]), place)
    damages = [describe(hollow) for hollow in found.hollows]
    send({**found.summary(), "points": len(found.cells.cloud.points), "damages": damages})


if __name__ == "__main__":
    serve(lambda send: _run(json.loads(sys.argv[1]), send))
