"""Turn an IFC file into bodies, batch by batch, the largest first. Nothing is lost unreported."""

import contextlib
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np

from inspections.geometry.meshes import Body, Colour, Floats, Part, with_bounds
from inspections.messages import BadInput, Message, gettext_noop

from . import exported_records, notes, source, tbm
from .defects import Defects, labels
from .extracts import Job
from .frame_arrays import are_faulty
from .frames import IDENTITY
from .georeference import read_georeference
from .mesher import Kernels, Meshed, Mesher
from .placements import Placements
from .products import Identity, Item, Products, identify, is_type
from .relations import Relations
from .simplified import simplified_rows
from .sizes import rough_size
from .step import FAULTS, TEXT_NAME, Entity, StepFile
from .step_columns import ABSENT, BROKEN
from .styles import Styles, colour_for
from .units import read_units

_RELEASED = ("IFC2X3", "IFC4", "IFC4X3", "IFC4X3_ADD1", "IFC4X3_ADD2", "IFC4X3_TC1")
_FIRST_BATCH, _LARGEST_BATCH = 100, 2000


@dataclass
class _Plan:
    product: Entity
    items: list[Item]
    #: None if we cannot work out its placement, which leaves the whole element to a kernel.
    matrix: Floats | None
    openings: list[list[Item]]


class _Piece(NamedTuple):
    meshed: Meshed
    #: The element's placement, and the item's within the element. Both are in the file's units.
    placement: Floats
    matrix: Floats
    colour: Colour | None


def _placement_row(product: Entity) -> int:
    try:
        return ABSENT if is_type(product) or product[5] is None else product.one(5).row
    except FAULTS:
        return BROKEN


class Conversion:
    def __init__(
        self,
        path: Path,
        folder: Path,
        kernels: Kernels,
        *,
        limit: int = source.MAX_BYTES,
        images_beside: bool = False,
        intact: Collection[str] | None = None,
    ) -> None:
        """Read `path`, with the working copy in `folder`. Leaving a `with` block lets go of that.

        With `intact`, damage is neither drawn nor cut out. It names further GlobalIds of damage.
        """
        source.unpack(path, folder / TEXT_NAME, limit)
        self.file = StepFile(folder)
        try:
            self._prepare(path, kernels, images_beside, intact)
        except BaseException:
            self.file.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.file.close()

    def _prepare(
        self, path: Path, kernels: Kernels, images_beside: bool, intact: Collection[str] | None
    ) -> None:
        file = self.file
        if not len(file.ids):
            raise BadInput(gettext_noop("The IFC file has no element with a 3D body."))
        if file.schema not in (*_RELEASED, tbm.SCHEMA):
            file.notes.add(notes.DRAFT_SCHEMA, file.schema)
        self.relations = Relations(file)
        self.placements = Placements(read_units(file))
        self.georeference = read_georeference(file)
        self._styles = Styles(file, self.relations)
        self._products = Products(file, self.relations, self._styles)
        #: The rows that are left out as damage, and how many objects an import would find.
        self.damage: set[int] = set()
        self.to_import = 0
        #: Whether some are left out that the file itself does not mark.
        self.confirmed = False
        if intact is not None:
            self._leave_out_damage(intact)
        self._mesher = Mesher(
            file,
            self.placements,
            kernels,
            lambda name: source.companion(path, name, beside=images_beside),
        )
        self._is_simplified = simplified_rows(file, self.placements.units).data
        #: Meshes of items in shared shapes, which later batches use again.
        self._shared: dict[int, Meshed | None] = {}
        self.skipped: list[Identity] = []
        self.progress = 0.0

    def _leave_out_damage(self, confirmed: Collection[str]) -> None:
        defects = Defects(self.file)
        doubtful = defects.doubtful
        rows = doubtful | defects.plain if confirmed else set()
        known = {row for row in rows if identify(self.file.at(row)).global_id in confirmed}
        own = set(exported_records.own_rows(self.file))
        self.damage, self.confirmed = (
            defects.certain | defects.assemblies | known | own,
            bool(known),
        )
        latest = [
            product
            for product in self.file.all(exported_records.CARRIERS)
            if product.row in own
            and labels(product, 4)[0] in (exported_records.OPEN, exported_records.CLOSED)
            and identify(product).global_id not in confirmed
        ]
        self.to_import = len((defects.certain | doubtful) - own) + len(latest)

    @property
    def warnings(self) -> list[Message]:
        return [*self.file.notes.messages(), *self.georeference.faults, *self.georeference.remarks]

    def batches(self, *, largest_first: bool = True) -> Iterator[list[Body]]:
        """Finding the largest takes time, which only pays if someone watches them arrive."""
        rows = [row for row in self._products.rows() if row not in self.damage]
        size = _LARGEST_BATCH
        if largest_first and len(rows) > _LARGEST_BATCH:
            rows.sort(key=self._size, reverse=True)
            size = _FIRST_BATCH
        done, seen = 0, Counter[str]()
        while done < len(rows):
            with np.errstate(all="ignore"):  # Faulty numbers are caught in the finished meshes.
                bodies = self._bodies([self.file.at(row) for row in rows[done : done + size]])
            seen.update(body.global_id for body in bodies)
            done, size = done + size, min(2 * size, _LARGEST_BATCH)
            self.progress = min(1.0, done / len(rows))
            yield sorted(bodies, key=lambda body: body.size, reverse=True)
        if not seen:
            raise self._nothing_drawn()
        for global_id, count in seen.items():
            if count > 1:
                self.file.notes.add(notes.REPEATED_ID, global_id)
            if global_id.startswith("#"):
                self.file.notes.add(notes.MISSING_ID, global_id)

    def bodies_of(self, products: list[Entity]) -> list[Body]:
        with np.errstate(all="ignore"):
            return self._bodies(products)

    def body_of(self, global_id: str) -> Body | None:
        products = (self.file.at(row) for row in self._products.rows() if row not in self.damage)
        wanted = [product for product in products if identify(product).global_id == global_id]
        return next(iter(self.bodies_of(wanted[:1])), None)

    def _nothing_drawn(self) -> BadInput:
        if self.damage and not self.skipped:
            return BadInput(gettext_noop("The file holds damage, but no element with a 3D body."))
        if not self.skipped:
            return BadInput(gettext_noop("The IFC file has no element with a 3D body."))
        return BadInput(
            gettext_noop(
                "None of the file's %(count)d bodies could be drawn, such as %(example)s."
            ),
            count=len(self.skipped),
            example=str(self.skipped[0]),
        )

    def _size(self, row: int) -> float:
        try:
            return rough_size(self.file.at(row))
        except FAULTS:
            return 0.0

    def _plans(self, products: list[Entity]) -> list[_Plan]:
        plans = []
        for product in products:
            try:
                if items := self._products.items(product):
                    plans.append(_Plan(product, items, None, []))
            except FAULTS:
                self.skipped.append(identify(product))
        openings = [
            [o for o in self.relations.openings_of(plan.product) if o.row not in self.damage]
            for plan in plans
        ]
        placed = self._placed([*(plan.product for plan in plans), *chain.from_iterable(openings)])
        for plan, own in zip(plans, openings, strict=True):
            plan.matrix = placed[plan.product.row]
            for opening in own:
                self._add_opening(plan, opening, placed[opening.row])
        return plans

    def _placed(self, products: list[Entity]) -> dict[int, Floats | None]:
        """Return the products' placements by their rows, with None for those that are unknown."""
        rows = np.array(list(map(_placement_row, products)), np.int32)
        matrices = self.placements.matrices(self.file, rows)
        is_unknown = are_faulty(matrices).tolist()
        return {
            product.row: None if unknown else matrix
            for product, matrix, unknown in zip(products, matrices, is_unknown, strict=True)
        }

    def _add_opening(self, plan: _Plan, opening: Entity, placement: Floats | None) -> None:
        if opening.kind == "IFCSURFACEFEATURE":
            self.file.notes.add(notes.FEATURE_AS_VOID, f"#{opening.id}")
        try:
            if opening[6] is None:
                return
            if plan.matrix is None or placement is None:
                raise LookupError("A placement is unknown.")
            within = np.linalg.solve(plan.matrix, placement)
            if items := self._products.items(opening):
                plan.openings.append([i._replace(matrix=within @ i.matrix) for i in items])
        except FAULTS:
            self.file.notes.add(notes.NOT_CUT, str(identify(plan.product)))

    def _bodies(self, products: list[Entity]) -> list[Body]:
        plans = self._plans(products)
        whole = {
            plan.product.row: Job(plan.product, plan.items, plan.openings, plan.matrix is None)
            for plan in plans
            if plan.openings or plan.matrix is None
        }
        meshes = dict(zip(whole, self._mesher.mesh(list(whole.values())), strict=True))
        items = {
            item.entity.row: item
            for plan in plans
            if not meshes.get(plan.product.row) and plan.matrix is not None
            for item in plan.items
        }
        new = [item.entity for row, item in items.items() if row not in self._shared]
        meshes |= zip((e.row for e in new), self._mesher.mesh([Job(e) for e in new]), strict=True)
        for row, item in items.items():
            if item.matrix is not IDENTITY:
                meshes[row] = self._shared.setdefault(row, meshes.get(row))
            elif row in self._shared:
                meshes[row] = self._shared[row]
        return with_bounds(self._assembled(plans, meshes))

    def _assembled(self, plans: list[_Plan], meshes: dict[int, Meshed | None]) -> list[Body]:
        identities = [identify(plan.product) for plan in plans]
        pieces = [self._pieces(*pair, meshes) for pair in zip(plans, identities, strict=True)]
        worlds = self._in_model_frame(list(chain.from_iterable(pieces)))
        is_on_the_map = (np.abs(worlds).max(axis=(1, 2)) < 1e8).tolist()
        drawn, end = [], 0
        for plan, who, own in zip(plans, identities, pieces, strict=True):
            start, end = end, end + len(own)
            if (cut := meshes.get(plan.product.row)) and not cut.shapes:
                self.file.notes.add(notes.CUT_AWAY, str(who))
            elif own and all(is_on_the_map[start:end]):
                colour = self._colour(plan.product, who)
                parts = [
                    Part(shape, worlds[place], shape.colour or piece.colour or colour)
                    for place, piece in enumerate(own, start)
                    for shape in piece.meshed.shapes
                ]
                drawn.append(Body(who.step_id, who.global_id, who.ifc_class, who.name, parts))
                if any(self._is_simplified[item.entity.row] for item in plan.items):
                    self.file.notes.add(notes.SIMPLIFIED, str(who))
            else:
                self.skipped.append(who)
        return drawn

    def _pieces(self, plan: _Plan, who: Identity, meshes: dict[int, Meshed | None]) -> list[_Piece]:
        placement = IDENTITY if plan.matrix is None else plan.matrix
        if whole := meshes.get(plan.product.row):
            return [_Piece(whole, placement, IDENTITY, plan.items[0].colour)]
        if plan.matrix is None:
            return []
        pieces = [
            _Piece(meshed, placement, item.matrix, item.colour)
            for item in plan.items
            if (meshed := meshes[item.entity.row])
        ]
        if pieces and len(pieces) < len(plan.items):
            self.file.notes.add(notes.PARTLY_DRAWN, str(who))
        if pieces and plan.openings:
            self.file.notes.add(notes.NOT_CUT, str(who))
        return pieces

    def _in_model_frame(self, pieces: list[_Piece]) -> Floats:
        """Return (n, 4, 4) from the pieces' shapes to the model's frame, in metres."""
        steps = [(piece.placement, piece.matrix, piece.meshed.matrix) for piece in pieces]
        placements, items, shapes = np.array(steps).reshape(-1, 3, 4, 4).swapaxes(0, 1)
        worlds = placements @ items
        worlds[:, :3, 3] *= self.placements.units.metres
        return worlds @ shapes

    def _colour(self, product: Entity, who: Identity) -> Colour:
        with contextlib.suppress(*FAULTS):
            if colour := self._styles.of_material(product):
                return colour
        return colour_for(who.ifc_class)
