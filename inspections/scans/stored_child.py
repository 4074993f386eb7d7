"""The child that works on stored scans. `request.json` in its folder says what to do."""

import gzip
import json
import sys
from pathlib import Path

import numpy as np
from manifold3d import Manifold

from inspections.child_process import Record, Send, serve
from inspections.damage.solids import soup_of
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.meshes import Body, Floats
from inspections.ifc.georeference import Georeference, read_georeference
from inspections.ifc.step import StepFile
from inspections.ifc.step_index import Index
from inspections.messages import BadInput, gettext_noop

from . import READER_VERSION, growth, levels
from .cloud import Cloud
from .comparing import Wishes, compare, describe
from .formats import read_scan
from .sections import Member
from .surface import Surface

_UNSEEN_MARKS = 200_000


def _bodies(request: Record, global_id: str | None = None) -> list[Body]:
    return [
        body
        for path in request["chunks"]
        for body in read_bodies(
            gzip.decompress(Path(path).read_bytes()), lambda one: global_id in (None, one.global_id)
        )
    ]


def _prepare(request: Record, folder: Path) -> Record:
    cloud, nodes = levels.in_levels(read_scan(Path(request["original"]), folder))
    cloud.save(folder)
    (folder / "nodes.json").write_text(json.dumps(nodes), "utf-8")
    # Without the strays, which may be kilometres away.
    bounds = np.quantile(cloud.sample(100_000), [0.002, 0.998], axis=0)
    return {
        "points": len(cloud.points),
        "coloured": cloud.colours is not None,
        "origin": cloud.origin.tolist(),
        "bounds": bounds.ravel().tolist(),
        "height_ratio": cloud.height_ratio,
        "reader": READER_VERSION,
    }


def _write_obj(path: Path, solid: Manifold, origin: Floats) -> None:
    soup = soup_of(solid)
    lines = [f"v {x!r} {y!r} {z!r}" for x, y, z in (soup.vertices + origin).tolist()]
    lines += [f"f {a} {b} {c}" for a, b, c in (soup.faces + 1).tolist()]
    path.write_text("\n".join(lines) + "\n", "ascii")


def _georeference(sources: list[Path]) -> Georeference:
    """Return what all the models say together, as they share one frame."""
    together = Georeference()
    for source in sources:
        with StepFile(source, Index.load(source)) as file:
            own = read_georeference(file)
        together.matrices += own.matrices
        together.guesses += own.guesses
        together.faults += [fault for fault in own.faults if fault not in together.faults]
    return together


def _compare(request: Record, folder: Path) -> Record:
    place = _georeference([Path(source) for source in request["sources"]])
    cloud, surface = Cloud.load(Path(request["cloud"])), Surface(_bodies(request))
    found = compare(cloud, surface, Wishes(**request["wishes"]), place, marks=_UNSEEN_MARKS)
    cells = found.cells
    deviations, levels_m = cells.deviations()
    np.save(folder / "deviation.npy", levels.as_tenths(deviations))
    unseen = (found.unseen - surface.origin).astype("<f4")
    (folder / "unseen.bin").write_bytes(surface.origin.astype("<f8").tobytes() + unseen.tobytes())
    growth.save_relief(cells, levels_m, folder / "relief.npz")
    change = (
        growth.change_since(cells, levels_m, Path(request["earlier"]))
        if request["earlier"]
        else None
    )
    if change is not None:
        np.save(folder / "change.npy", levels.as_tenths(cells.spread_to_points(change)))
    hollows = []
    for number, hollow in enumerate(found.hollows):
        _write_obj(folder / f"{number}.lost", hollow.lost, hollow.origin)
        _write_obj(folder / f"{number}.cutter", hollow.cutter, hollow.origin)
        radius_m = hollow.area_m2**0.5 + hollow.depth_m
        seen = change is not None and growth.was_seen(cells, change, hollow.centre, radius_m)
        box = np.reshape(hollow.lost.bounding_box(), (2, 3)) + hollow.origin
        hollows.append(
            {**describe(hollow), "bounds": box.round(4).ravel().tolist(), "seen_before": seen}
        )
    return {"summary": found.summary(), "hollows": hollows}


def _member(request: Record) -> Member:
    if not (bodies := _bodies(request, request["element"])):
        raise BadInput(gettext_noop("The inspection's models do not have this element."))
    return Member(bodies[0], Cloud.load(Path(request["cloud"])), np.array(request["transform"]))


def _sections(request: Record, folder: Path) -> Record:
    return _member(request).report(request["interval_m"])


def _profile(request: Record, folder: Path) -> Record:
    member = _member(request)
    frame = member.frame.copy()
    frame[:3, 3] += frame[:3, 2] * member.start
    rings = [ring.tolist() for ring in member.as_built().rings]
    return {"frame": frame.tolist(), "length_m": member.end - member.start, "rings": rings}


def _run(folder: Path, send: Send) -> None:
    request = json.loads((folder / "request.json").read_text("utf-8"))
    tasks = {"prepare": _prepare, "compare": _compare, "sections": _sections, "profile": _profile}
    send(tasks[request["task"]](request, folder))


if __name__ == "__main__":
    serve(lambda send: _run(Path(sys.argv[1]), send))
