"""The child that lays shapes on stored geometry. `request.json` in its folder says what to do."""

import gzip
import hashlib
import json
import math
import sys
from collections import defaultdict
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from inspections.child_process import Record, Send, serve
from inspections.geometry import triangles
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, enclosing
from inspections.messages import BadInput, Message, gettext_noop

from . import display, exporting, mesh_files, pieces
from .fitting import Fitter
from .open_surfaces import thinned
from .placing import Placed
from .quantities import Harm, Quantities, harm_to, measure
from .shapes import COINCIDENT_M, LOSSES
from .stored import Stored, merged

_TRIANGLES_PER_CHUNK = 500_000
_MISPLACED = gettext_noop(
    "A shape does not lie on this revision of the model, so it is not cut or counted. "
    "Draw it again."
)


class _Work(Stored):
    def drawing(self) -> Record:
        """One finding's new shapes: what they measure, and how they would look."""
        shapes, placed = self.request["drawing"], []
        for shape in shapes:
            if isinstance(one := self.placed(shape), BadInput):
                return {"fault": asdict(one.message), "index": shape["index"]}
            placed.append(one)
        quantities, harms = measure(self.site, placed)
        answer = {
            "shapes": [_settled(one) for one in placed],
            "quantities": _rounded(quantities),
            "notes": [asdict(note) for one in placed for note in one.notes],
        }
        if self.request["others"] is None:
            return answer
        bodies = [body for pair in zip(shapes, placed, strict=True) for body in _defects(*pair)]
        for harm in harms:
            element = harm.member.body.global_id
            others = [one for one in self.request["others"] if element in one["elements"]]
            if harm.cut and others:
                known = [
                    *placed,
                    *(one for one in map(self.placed, others) if isinstance(one, Placed)),
                ]
                harm = harm_to(
                    self.site, [m for one in known for m in one.marks if m.member is harm.member]
                )
            bodies += _standing_in(harm)
        return {**answer, **self.chunks(bodies)}

    def measuring(self) -> Record:
        """Measure stored shapes. One that no longer lies on the model is not counted."""
        results = [self.placed(shape) for shape in self.request["drawing"]]
        placed = [result for result in results if isinstance(result, Placed)]
        notes = [note for shape in placed for note in shape.notes]
        notes += [Message(_MISPLACED)] * (len(placed) < len(results))
        quantities = _rounded(measure(self.site, placed)[0])
        return {"quantities": quantities, "notes": [asdict(note) for note in notes]}

    def fitting(self) -> Record:
        """Imported damage: its element, its spot, and its shapes with what they measure."""
        request, fits = self.request, {}
        fitter = Fitter(self.site, self.folder, request["meshes"], set(request["shunned"]))
        modelled = pieces.load(self.folder / "near.npz")
        for damage, own in zip(request["damages"], modelled, strict=True):
            fit = fitter.fit(own, damage["named"], damage["reach_m"])
            placed = [one for _given, one in fit.shapes]
            fits[damage["key"]] = {
                **asdict(replace(fit, shapes=[])),
                "shapes": [{**given, **_settled(one)} for given, one in fit.shapes],
                "quantities": _rounded(measure(self.site, placed)[0]) if placed else None,
                "notes": [asdict(note) for one in placed for note in one.notes],
            }
        return {"fits": fits}

    def export(self) -> Record:
        """Write each drawing's pieces to the file that it is listed under."""
        for name, shapes in self.request["drawings"].items():
            found = []
            for shape in shapes:
                placed = self.placed(shape)
                lying = placed if isinstance(placed, Placed) else None
                found += exporting.pieces_of(shape["index"] + 1, shape, lying)
            exporting.save(self.folder / name, found)
        return {"drawings": len(self.request["drawings"])}

    def element(self, global_id: str, shapes: list[Record], name: str) -> None:
        """Write one element's totals and bodies, for the cache."""
        marks, bodies = [], []
        notes: list[list[Any]] = []
        for shape in shapes:
            placed = self.placed(shape)
            if isinstance(placed, BadInput):
                notes.append([shape["finding"], _MISPLACED, {}])
                continue
            own = replace(
                placed, marks=[m for m in placed.marks if m.member.body.global_id == global_id]
            )
            marks += own.marks
            bodies += _defects(shape, own)
            notes += [[shape["finding"], one.template, one.values] for one in placed.notes]
        harm = harm_to(self.site, marks) if marks else None
        bodies += _standing_in(harm) if harm else []
        (self.folder / f"{name}.glb").write_bytes(write_glb(bodies) if bodies else b"")
        totals = {"quantities": _rounded(harm.quantities) if harm else None, "notes": notes}
        (self.folder / f"{name}.json").write_text(json.dumps(totals), "utf-8")

    def chunks(self, bodies: list[Body]) -> Record:
        """A bar that shows in two elements is there once, and a shape on two is one body."""
        defects = [one for one in bodies if one.global_id.startswith(display.DEFECT_PREFIX)]
        damaged = {
            one.global_id: one
            for one in bodies
            if not one.global_id.startswith(display.DEFECT_PREFIX)
        }
        return {
            "damaged": [
                {
                    "elements": [one.global_id for one in batch],
                    "chunk": self._chunk(batch, "structure"),
                }
                for batch in _batches(list(damaged.values()))
            ],
            "defects": [
                self._chunk(batch, "defect") for batch in _batches(merged(defects, by_number=True))
            ],
        }

    def _chunk(self, bodies: list[Body], layer: str) -> Record:
        glb = write_glb(bodies)
        checksum = hashlib.sha256(glb).hexdigest()
        size = (self.folder / checksum).write_bytes(gzip.compress(glb, 3, mtime=0))
        return {"checksum": checksum, "size": size, "layer": layer, "bounds": enclosing(bodies)}


def _batches(bodies: list[Body]) -> list[list[Body]]:
    batches: dict[int, list[Body]] = defaultdict(list)
    count = 0
    for body in bodies:
        batches[count // _TRIANGLES_PER_CHUNK].append(body)
        count += sum(len(part.shape.faces) for part in body.parts)
    return list(batches.values())


def _defects(shape: Record, placed: Placed) -> list[Body]:
    names = shape["finding"], shape["index"], shape["kind"]
    return [body for mark in placed.marks if (body := display.defect_body(mark, *names))]


def _standing_in(harm: Harm) -> list[Body]:
    if not harm.cut:
        return []
    bars = [display.rusty(bar.body) for bar in harm.exposed]
    return [display.cut_body(harm.member.body, harm.cut), *bars]


def _settled(placed: Placed) -> Record:
    """What the shape is stored with. A point that lay on the surface keeps its very numbers."""
    drawn = placed.drawn
    points = [
        given if math.dist(spot.point, given) < 2 * COINCIDENT_M else _listed(spot.point)
        for given, spot in zip(drawn.points, placed.spots, strict=True)
    ]
    normals = np.reshape(drawn.normals or [spot.normal.tolist() for spot in placed.spots], (-1, 3))
    elements = [mark.member.body.global_id for mark in placed.marks]
    settled = {
        "element": elements[0],
        "elements": elements,
        "points": points,
        "normals": _listed(triangles.unit(normals)),
    }
    if placed.path:
        on_mesh = any(mark.member.solid.is_mesh for mark in placed.marks)
        settled["path"] = _listed(thinned(placed.path.points) if on_mesh else placed.path.points, 4)
    if drawn.kind in LOSSES and not points:
        settled["centre"] = _listed(_centre(placed), 4)
    return settled


def _centre(placed: Placed) -> Any:
    mark = placed.marks[0]
    assert mark.lost is not None
    centre = np.reshape(mark.lost.bounding_box(), (2, 3)).mean(axis=0)
    if mark.patch is not None and len(mark.patch.faces):
        offsets = triangles.offsets_to(centre[None], mark.patch.corners)[0]
        centre = centre + offsets[triangles.lengths(offsets).argmin()]
    return centre + mark.member.solid.origin


def _listed(values: Any, digits: int = 6) -> Any:
    return (np.round(values, digits) + 0.0).tolist()


def _rounded(quantities: Quantities) -> Record:
    def tidy(value: Any) -> Any:
        if isinstance(value, dict):
            return {name: tidy(one) for name, one in value.items()}
        if isinstance(value, list):
            return _listed(value, 4)
        return value if value is None else float(f"{value:.5g}")

    return tidy(asdict(quantities))


def _run(task: str, folder: Path, send: Send) -> None:
    if task == "mesh":
        send(mesh_files.convert(Path(sys.argv[3]), folder / "solid"))
        return
    work = _Work(folder)
    if task == "fitting":
        send(work.fitting())
        return
    if task == "export":
        send(work.export())
        return
    if task == "measuring":
        send(work.measuring())
        return
    if task == "drawing":
        send(work.drawing())
        return
    for name, (global_id, shapes) in work.request["missing"].items():
        work.element(global_id, shapes, name)
    files = [Path(path).read_bytes() for path in work.request["bodies"]]
    send(
        work.chunks([body for data in files if data for body in read_bodies(data, lambda _: True)])
    )


if __name__ == "__main__":
    serve(lambda send: _run(sys.argv[1], Path(sys.argv[2]), send))
