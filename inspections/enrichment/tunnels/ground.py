"""Which layers of ground a line passes through, and where it goes from one into the next."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from inspections.enrichment.sources import Source
from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats, Part, with_bounds
from inspections.ifc import voxels
from inspections.ifc.defects import links
from inspections.ifc.placements import Placements
from inspections.ifc.step import FAULTS
from inspections.ifc.units import read_units

from .machine import corners_of

_BLOCK, _MOST_UNITS = 40, 50
#: Askew, so that it runs along no edge.
_UP = np.array([0.00013, 0.00007, 1.0]) * 10_000
#: Layers that touch are seldom modelled exactly so.
_THINNEST_M = 0.02


@dataclass(frozen=True)
class Stretch:
    start_m: float
    #: None outside all layers.
    layer: Body | None


def units_of(source: Source, body: Body) -> list[Body]:
    """A grid of voxels as one body for each of its labels. Anything else is one layer."""
    file, row = source.file, source.file[body.step_id].row
    for _link, product, data in links(file, "IFCRELASSIGNSTOPRODUCT", 6, 4):
        if product.row == row and data.kind in ("IFCLABELVOXELDATA", "IFCINTEGERVOXELDATA"):
            with contextlib.suppress(*FAULTS):
                grid, placements = data.one(6).many(2)[0].one(3), Placements(read_units(file))
                filled, values = voxels.filled(grid), np.array(data[8])
                names, codes = np.unique(values, return_inverse=True)
                cells = np.full(filled.size, -1)
                # Either every voxel has a value, or only the filled ones.
                cells[slice(None) if len(values) == filled.size else filled.ravel("F")] = codes
                grouped = np.where(filled, cells.reshape(filled.shape, order="F"), -1)
                metres, matrix = (
                    placements.units.metres,
                    placements.matrix(product.optional(5)).copy(),
                )
                matrix[:3, 3] *= metres
                units = []
                for code in np.unique(grouped[filled]) if len(names) <= _MOST_UNITS else ():
                    shape = voxels.surface(grouped == code, voxels.sizes_of(grid) * metres)
                    name = str(names[code]).removesuffix(".0")
                    name = name if "LABEL" in data.kind else f"{data.label(2)} {name}".strip()
                    units.append(
                        replace(body, name=name, parts=[Part(shape, matrix, body.parts[0].colour)])
                    )
                return with_bounds(units) or [body]
    return [body]


class Ground:
    def __init__(self, layers: Sequence[Body]) -> None:
        self._layers = layers
        each = [corners_of([layer]) for layer in layers]
        self._corners = np.concatenate(each)
        self._owners = np.repeat(np.arange(len(layers)), [len(one) for one in each])
        self._low, self._high = self._corners.min(axis=1), self._corners.max(axis=1)

    def _crossings(self, points: Floats) -> Iterator[tuple[float, int]]:
        """Where a line meets a layer's surface, as a fractional index into its points."""
        for at in range(0, len(points) - 1, _BLOCK):
            some = points[at : at + _BLOCK + 1]
            near = triangles.touching(self._low, self._high, triangles.box_of(some, 0.001))
            corners, steps = self._corners[near], np.diff(some, axis=0)[:, None]
            first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
            arms, normals = some[:-1, None] - corners[:, 0], np.cross(first, second)
            with np.errstate(all="ignore"):
                turned, facing = np.cross(arms, steps), -triangles.dot(steps, normals)
                u, v = (
                    triangles.dot(turned, second) / facing,
                    -triangles.dot(turned, first) / facing,
                )
                share = triangles.dot(arms, normals) / facing
                met = (
                    (np.minimum(u, v) > -1e-9)
                    & (u + v < 1 + 1e-9)
                    & (abs(share - 0.5) <= 0.5 + 1e-9)
                )
            for step, face in np.argwhere(met).tolist():
                yield at + step + share[step, face], int(self._owners[near][face])

    def layer_at(self, point: Floats) -> Body | None:
        """Of the layers that hold it, the one whose surface is nearest above.

        A layer may be a solid or only its top, and the tunnel may be cut out of it already.
        """
        above, below = (
            sorted(
                {(round(far, 9), n) for far, n in self._crossings(np.array([point, point + way]))}
            )
            for way in (_UP, -_UP)
        )
        owners = [owner for _far, owner in above]
        holding = [owner for owner in owners if owners.count(owner) % 2]
        if holding or (above and below and owners[0] in [owner for _far, owner in below]):
            return self._layers[(holding or owners)[0]]
        return None

    def along(self, points: Floats, distances: Floats) -> list[Stretch]:
        """Each stretch is in another layer than the one before."""
        indices = np.arange(len(points))
        met = np.interp(sorted(at for at, _owner in self._crossings(points)), indices, distances)
        found: list[Stretch] = []
        for start, end in pairwise([distances[0], *met, distances[-1]]):
            if end - start > _THINNEST_M:
                middle = [np.interp((start + end) / 2, distances, own) for own in points.T]
                layer = self.layer_at(np.array(middle))
                if not found or found[-1].layer is not layer:
                    found.append(Stretch(float(start), layer))
        return found
