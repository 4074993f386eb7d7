"""The child that works out a drive for `driving`. `request.json` in its folder says what."""

import gzip
import json
import sys
from dataclasses import asdict
from pathlib import Path

import numpy as np

from inspections.child_process import Record, serve
from inspections.enrichment import child
from inspections.enrichment.results import Enriched
from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, Part, Shape, enclosing, with_bounds
from inspections.messages import BadInput

from .drive import Drive
from .driving import FILE, SCENE, STATE, Setting

_ROUTE_COLOUR, _ROUTE_M = (0.04, 0.39, 0.77, 1.0), 0.15


def _drive(request: Record, folder: Path) -> Drive:
    sources = [child.stored(model) for model in request.get("models", [])]
    for number, name in enumerate(request.get("files", [])):
        try:
            sources.append(child.converted(Path(name), folder / f"read-{number}"))
        except BadInput as error:
            raise error.about(name) from error
    known = request.get("enriched")
    enriched = Enriched.of(known) if known else child.find(sources, request)
    return Drive(sources, enriched, Setting(**request["setting"]), request["seed"])


def _route(drive: Drive) -> Body:
    """The axis ahead, as a thin bar."""
    count = 2 + int(drive.ahead_m / 2)
    frames = drive.axis.frames(drive.setting.driven_m + np.linspace(0, drive.ahead_m, count))
    section = np.array([[0, 0, 0, 0], [1, 0, -1, 0], [0, 1, 0, -1]]) * _ROUTE_M
    vertices = (frames[:, :3, :3] @ section + frames[:, :3, 3:]).transpose(0, 2, 1).reshape(-1, 3)
    own = np.arange(4 * (count - 1))
    beside = own + np.where(own % 4 == 3, -3, 1)
    faces = np.column_stack([own, beside, beside + 4, own, beside + 4, own + 4]).reshape(-1, 3)
    part = Part(Shape(vertices, faces), np.eye(4), _ROUTE_COLOUR)
    return with_bounds([Body(0, "axis", "IfcAlignment", "", [part])])[0]


def describe(drive: Drive) -> Record:
    """A drive that cannot be placed still lists the axes, so that another can be chosen."""
    axes = [
        {"key": one.key, "label": asdict(one.label), "length_m": round(one.length_m, 2)}
        for one in drive.axes
    ]
    try:
        found = {"state": drive.state(), "problem": None}
    except BadInput as error:
        found = {"state": None, "problem": asdict(error.message)}
    return {"axes": axes, **found, "warnings": [asdict(one) for one in drive.warnings]}


def _run(folder: Path) -> None:
    request = json.loads((folder / "request.json").read_text("utf-8"))
    drive = _drive(request, folder)
    described = describe(drive)
    if described["state"] and "form" in request:
        from .drive_file import write_drive

        write_drive(drive, request["name"], request["form"], folder / FILE)
    elif described["state"]:
        bodies = [_route(drive), *(one.body for one in drive.machine), *drive.generated_rings]
        bodies += [drive.chamber] if drive.chamber else []
        size = (folder / SCENE).write_bytes(gzip.compress(write_glb(bodies), 6, mtime=0))
        described["scene"] = {"size": size, "bounds": enclosing(bodies)}
    (folder / STATE).write_text(json.dumps(described), "utf-8")


if __name__ == "__main__":
    serve(lambda _send: _run(Path(sys.argv[1])))
