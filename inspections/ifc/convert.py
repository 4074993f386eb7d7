"""Turn an IFC file into bodies, batch by batch, the largest first. Nothing is lost unreported."""

import contextlib
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from inspections.geometry.meshes import Body, Colour, Floats, Part, with_bounds
from inspections.messages import BadInput, Message, gettext_noop

from . import exported_records, notes, source, tbm
from .defects import Defects, labels
from .extracts import Job
from .frames import IDENTITY
from .georeference import read_georeference
from .mesher import Kernels, Meshed, Mesher
from .placements import Placements
from .products import Identity, Item, Products, identify, is_type
from .relations import Relations
from .simplified import simplified_rows
from .sizes import rough_size
from .step import FAULTS, TEXT_NAME, Entity, StepFile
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

    def batches(self) -> Iterator[list[Body]]:
        rows = [row for row in self._products.rows() if row not in self.damage]
        if len(rows) > _LARGEST_BATCH:
            rows.sort(key=self._size, reverse=True)
        size = _FIRST_BATCH if len(rows) > _LARGEST_BATCH else _LARGEST_BATCH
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

    def _plan(self, product: Entity) -> _Plan | None:
        try:
            items = self._products.items(product)
        except FAULTS:
            self.skipped.append(identify(product))
            return None
        if not items:
            return None
        plan = _Plan(product, items, None, [])
        with contextlib.suppress(*FAULTS):
            plan.matrix = self.placements.matrix(None if is_type(product) else product.optional(5))
        for opening in self.relations.openings_of(product):
            if opening.row in self.damage:
                continue
            if opening.kind == "IFCSURFACEFEATURE":
                self.file.notes.add(notes.FEATURE_AS_VOID, f"#{opening.id}")
            try:
                if opening[6] is not None and (cutters := self._cutters(opening, plan.matrix)):
                    plan.openings.append(cutters)
            except FAULTS:
                self.file.notes.add(notes.NOT_CUT, str(identify(product)))
        return plan

    def _cutters(self, opening: Entity, host: Floats | None) -> list[Item]:
        if host is None:
            raise LookupError("The host's placement is unknown.")
        within = np.linalg.solve(host, self.placements.matrix(opening.optional(5)))
        return [
            item._replace(matrix=within @ item.matrix) for item in self._products.items(opening)
        ]

    def _bodies(self, products: list[Entity]) -> list[Body]:
        plans = [plan for product in products if (plan := self._plan(product))]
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
        drawn = []
        for plan in plans:
            who = identify(plan.product)
            if (cut := meshes.get(plan.product.row)) and not cut.shapes:
                self.file.notes.add(notes.CUT_AWAY, str(who))
            elif parts := self._parts(plan, who, meshes):
                drawn.append(Body(who.step_id, who.global_id, who.ifc_class, who.name, parts))
                if any(self._is_simplified[item.entity.row] for item in plan.items):
                    self.file.notes.add(notes.SIMPLIFIED, str(who))
            else:
                self.skipped.append(who)
        return with_bounds(drawn)

    def _parts(self, plan: _Plan, who: Identity, meshes: dict[int, Meshed | None]) -> list[Part]:
        """An element's pieces in the model's frame, in metres."""
        own = self._colour(plan.product, who)
        placement = IDENTITY if plan.matrix is None else plan.matrix
        if whole := meshes.get(plan.product.row):
            pieces = [(whole, IDENTITY, plan.items[0].colour)]
        elif plan.matrix is None:
            return []
        else:
            found = ((meshes[item.entity.row], item.matrix, item.colour) for item in plan.items)
            pieces = [(meshed, matrix, colour) for meshed, matrix, colour in found if meshed]
            if pieces and len(pieces) < len(plan.items):
                self.file.notes.add(notes.PARTLY_DRAWN, str(who))
            if pieces and plan.openings:
                self.file.notes.add(notes.NOT_CUT, str(who))
        parts = []
        for meshed, matrix, colour in pieces:
            world = placement @ matrix
            world[:3, 3] *= self.placements.units.metres
            world = world @ meshed.matrix
            if not np.abs(world).max() < 1e8:
                return []
            parts += [Part(shape, world, shape.colour or colour or own) for shape in meshed.shapes]
        return parts

    def _colour(self, product: Entity, who: Identity) -> Colour:
        with contextlib.suppress(*FAULTS):
            if colour := self._styles.of_material(product):
                return colour
        return colour_for(who.ifc_class)
