"""The child of `dim analyse`, which reads the element and its damage from an IFC file."""

import json
import sys
import tempfile
from pathlib import Path

from inspections.child_process import Record, Send, serve
from inspections.damage import mesh_files
from inspections.damage.cutting import together
from inspections.damage.fitting import Fitter
from inspections.damage.pieces import Piece
from inspections.damage.placing import Placed, place
from inspections.damage.shapes import LOSSES, Drawn
from inspections.damage.site import Site
from inspections.exchange.damage import FoundDamage
from inspections.exchange.ifc_in.native import mesh_name
from inspections.exchange.ifc_in.reading import read_damage
from inspections.geometry.meshes import Body
from inspections.ifc.convert import Conversion
from inspections.ifc.mesher import running_kernels
from inspections.messages import BadInput, gettext_noop

from .checking import Check
from .member import Member
from .problem import Problem


def _body(path: Path, folder: Path, global_id: str, damage: set[str]) -> Body:
    with running_kernels() as kernels, Conversion(path, folder, kernels, intact=damage) as model:
        found = model.body_of(global_id)
    if found is None:
        raise BadInput(gettext_noop("It has no element %(id)s with a 3D body."), id=global_id)
    return found


class _Damaged:
    """An element, and the file's damage on it as an import would lay it."""

    def __init__(self, path: Path, folder: Path, global_id: str) -> None:
        self._folder, self._id, self._solids = folder / "damage", global_id, dict[str, str]()
        self._folder.mkdir()
        self._found = read_damage(path, self._folder)
        body = _body(path, folder, global_id, {one.key for one in self._found.damages})
        self._site = Site([body], upload=lambda name: mesh_files.load(Path(self._solids[name])))

    def member(self) -> tuple[Member, list[str]]:
        """With the names of the damage that is cut out of it."""
        cuts, names = [], []
        pieces = {
            one.key: own for one, own in zip(self._found.damages, self._found.pieces, strict=True)
        }
        for damage in (one for one in self._found.all_damages if one.open):
            name = damage.name or damage.key
            try:
                shapes = (
                    self._fitted(damage, pieces[damage.key])
                    if damage.key in pieces
                    else self._drawn(damage)
                )
            except BadInput as error:
                raise error.about(name) from error
            if own := [mark.cut for shape in shapes for mark in shape.marks if mark.cut]:
                cuts += own
                names.append(name)
        (element,) = self._site.members
        return Member(element.solid, together(cuts) if cuts else None, element.upright), names

    def _fitted(self, damage: FoundDamage, pieces: list[Piece]) -> list[Placed]:
        lost = [piece for piece in pieces if piece.kind == "mesh"]
        if not lost or (damage.element and self._id not in (damage.element, *damage.also_on)):
            return []
        fit = Fitter(self._site, self._folder, self._solids, set()).fit(lost, [self._id], 0)
        if fit.faults and damage.element == self._id:
            raise BadInput(fit.faults[0].template, **fit.faults[0].values)
        return [placed for _given, placed in fit.shapes]

    def _drawn(self, damage: FoundDamage) -> list[Placed]:
        """Of an export of ours, in which an uploaded mesh lies where it was placed."""
        placed = []
        for number, shape in enumerate(damage.shapes, 1):
            if shape["kind"] not in LOSSES or self._id not in shape["elements"]:
                continue
            if shape["kind"] == "mesh":
                name = mesh_name(damage.step_id or 0, number)
                self._solids[name] = str(solid := self._folder / f"{name}.npz")
                mesh_files.convert(self._folder / name, solid)
                shape = {"kind": "mesh", "checksum": name}
            placed.append(
                place(self._site, Drawn.of({**shape, "element": self._id, "elements": [self._id]}))
            )
        return placed


def _run(request: Record, send: Send) -> None:
    path = Path(request["model"])
    with tempfile.TemporaryDirectory() as folder:
        try:
            member, names = _Damaged(path, Path(folder), request["element"]).member()
        except BadInput as error:
            raise error.about(str(path)) from error
    load = {
        "kind": "line",
        "value": request["line_load"],
        "direction": "z" if member.upright else "down",
    }
    result = Check(member, Problem.of({**request, "loads": [load]})).result()
    send({**result, "damage": names})


if __name__ == "__main__":
    serve(lambda send: _run(json.loads(sys.argv[1]), send))
