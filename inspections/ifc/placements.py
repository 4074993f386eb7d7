"""Where things are: local placements, and placements along a curve. All in doubles."""

import contextlib
from dataclasses import replace

import numpy as np

from inspections.geometry.meshes import Floats, cross

from . import curves, notes
from .curves import Curve
from .curves_ifc4x1 import alignment_curve, horizontal_segment
from .frame_arrays import ORIGIN, Y_AXIS, Z_AXIS, are_faulty, axis_frames, frames
from .frames import IDENTITY, axis_frame, vector
from .outlines import TOLERANCE_M, points_of
from .step import FAULTS, Entity, StepFile, Unsupported
from .step_columns import ABSENT, BROKEN, Columns, are_kind, attribute_counts, vectors
from .step_index import Ints, distinct
from .units import Units

_KINDS = "IFC(LOCAL|LINEAR)PLACEMENT"
#: Who asks for one placement usually goes on to those in the rows that follow.
_ROWS_AHEAD = 2000
_MOST_KEPT = 5000


def offsets_of(position: Entity) -> tuple[float, float, float, float]:
    """A distance along a curve, and the offsets from there: ahead, to the left and up."""
    return position[0], position[3] or 0.0, position[1] or 0.0, position[2] or 0.0


class Placements:
    def __init__(self, units: Units) -> None:
        self.units = units
        self._kept: dict[int, Floats] = {}
        self._curves: dict[int, Curve] = {}

    def curve(self, entity: Entity) -> Curve:
        if entity.id not in self._curves:
            self._curves[entity.id] = self._read_curve(entity)
        return self._curves[entity.id]

    def _read_curve(self, entity: Entity) -> Curve:
        if entity.kind == "IFCGRADIENTCURVE":
            return curves.with_heights(self.curve(entity.one(2)), self._segments(entity))
        if entity.kind == "IFCCOMPOSITECURVE":
            return self._segments(entity)
        if entity.kind == "IFCALIGNMENTCURVE":
            return alignment_curve(entity, self.units)
        if entity.kind.endswith("SEGMENT2D"):
            return horizontal_segment(entity, self.units)
        if entity.kind == "IFCOFFSETCURVEBYDISTANCES":
            offsets = np.array([offsets_of(position) for position in entity.many(1)])
            curve = curves.shifted(self.curve(entity.one(0)), offsets[:, [0, 2, 3]], self.units)
            return _counted_as_meant(entity, curve, offsets[0, 0])
        if entity.kind == "IFCLINE":
            start = np.array(vector(entity.one(0)))
            return curves.polyline(np.array([start, start + vector(entity.one(1).one(0))]))
        return curves.polyline(points_of(entity, self.units, TOLERANCE_M))

    def _segments(self, entity: Entity) -> Curve:
        segments = entity.many(0)
        if any(segment.kind != "IFCCURVESEGMENT" for segment in segments):
            raise Unsupported(entity.kind)
        # An alignment closes with a segment of no length, whose direction is often arbitrary.
        return curves.chain([curves.curve_segment(s, self.units) for s in segments if s[3]])

    def matrix(self, placement: Entity | None) -> Floats:
        """Return one placement in the model's frame. Raises if it cannot be worked out."""
        if placement is None:
            return IDENTITY
        if placement.row not in self._kept:
            file, row = placement.file, placement.row
            ahead = np.arange(row, min(row + _ROWS_AHEAD, len(file.ids)), dtype=np.int32)
            rows = np.append(ahead[:1], ahead[are_kind(file, ahead, "IFCLOCALPLACEMENT")])
            if len(self._kept) > _MOST_KEPT:
                self._kept.clear()
            self._kept.update(zip(rows.tolist(), self.matrices(file, rows), strict=True))
        if np.isnan(matrix := self._kept[placement.row]).any():
            raise Unsupported(placement.kind)
        return matrix

    def matrices(self, file: StepFile, rows: Ints) -> Floats:
        """Return (n, 4, 4) placements in the model's frame, with NaN in those that are unknown.

        A row that is `ABSENT` gives the identity.
        """
        is_placement = are_kind(file, rows, _KINDS)
        chained = file.closure(rows[is_placement].tolist(), ~file.is_kind(_KINDS))

        def places(wanted: Ints) -> Ints:
            """Where these rows stand in `chained`. After it come the model's frame and a fault."""
            others = len(chained) + (wanted != ABSENT)
            return np.where(are_kind(file, wanted, _KINDS), chained.searchsorted(wanted), others)

        with np.errstate(all="ignore"):
            own, parents = self._relative(file, chained)
            own = np.concatenate([own, [IDENTITY, IDENTITY * np.nan]])
            return _composed(own, np.append(places(parents), [len(chained)] * 2))[places(rows)]

    def _relative(self, file: StepFile, rows: Ints) -> tuple[Floats, Ints]:
        """Return each placement within its parent, and that parent's row."""
        placements = Columns(file, rows, "rrrrr")
        links = np.stack([placements.rows(position) for position in range(5)], axis=1)
        is_linear = are_kind(file, rows, "IFCLINEARPLACEMENT")
        counts = np.zeros(len(rows), np.int32)
        counts[is_linear] = attribute_counts(file, rows[is_linear])
        is_ifc4x1 = counts > 3
        own = np.empty((len(rows), 4, 4))
        own[~is_ifc4x1] = self._axes(file, links[~is_ifc4x1, 1])
        if is_ifc4x1.any():
            # IFC4X2 put the parent before the curve, the distance and the orientation.
            older = np.where((counts == 4)[:, None], links[:, :3], links[:, 1:4])[is_ifc4x1]
            own[is_ifc4x1] = self._along_ifc4x1(file, *older.T)
        own[is_linear & (links[:, 1] == ABSENT) & ~is_ifc4x1] = np.nan
        failed = np.flatnonzero(is_linear & are_faulty(own))
        if len(failed):
            worked_out = links[failed, (counts[failed] - 1).clip(0, 4)]  # By the exporter.
            own[failed] = axis_frames(file, np.where(worked_out == ABSENT, BROKEN, worked_out))
        return own, np.where(counts == 4, ABSENT, links[:, 0])

    def _axes(self, file: StepFile, rows: Ints) -> Floats:
        is_linear = are_kind(file, rows, "IFCAXIS2PLACEMENTLINEAR")
        matrices = np.empty((len(rows), 4, 4))
        matrices[~is_linear] = axis_frames(file, rows[~is_linear])
        if is_linear.any():
            axes = Columns(file, rows[is_linear], "rrr")
            positions = Columns(file, axes.rows(0), "nnnnr")
            local = self._on_curves(file, positions.rows(4), positions)
            ups = vectors(file, axes.rows(1), local[:, :3, 2])
            alongs = vectors(file, axes.rows(2), local[:, :3, 0])
            matrices[is_linear] = frames(local[:, :3, 3], ups, alongs)
        return matrices

    def _on_curves(self, file: StepFile, curve_rows: Ints, positions: Columns) -> Floats:
        """Return the curves' frames at the positions' distances, moved by their offsets."""
        distances = positions.numbers(0)
        local = np.full((len(distances), 4, 4), np.nan)
        for row in distinct(curve_rows[curve_rows >= 0]).tolist():
            on_it = curve_rows == row
            with contextlib.suppress(*FAULTS):
                local[on_it] = self.curve(file.at(row)).frames(distances[on_it])
        offsets = np.stack([positions.numbers(position, 0) for position in (3, 1, 2)], axis=1)
        local[:, :3, 3] += np.einsum("nij,nj->ni", local[:, :3, :3], offsets)
        return local

    def _along_ifc4x1(self, file: StepFile, curve_rows: Ints, places: Ints, turns: Ints) -> Floats:
        local = self._on_curves(file, curve_rows, Columns(file, places, "nnnn"))
        matrices = frames(local[:, :3, 3], np.tile(Z_AXIS, (len(local), 1)), local[:, :3, 0])
        is_turned = turns != ABSENT
        axes = Columns(file, turns[is_turned], "rr")
        lefts, ups = vectors(file, axes.rows(0), Y_AXIS), vectors(file, axes.rows(1), Z_AXIS)
        matrices[is_turned] @= frames(np.array(ORIGIN), ups, cross(lefts, ups))
        return matrices


def _composed(own: Floats, parents: Ints) -> Floats:
    """Multiply each matrix by all its ancestors. The last but one is the root, its own parent.

    Each round joins a matrix with as many ancestors as it already covers.
    """
    root = len(own) - 2
    for _ in range(len(own).bit_length()):
        waiting = np.flatnonzero(parents != root)
        own[waiting] = own[parents[waiting]] @ own[waiting]
        parents = parents[parents]
    own[parents != root] = np.nan  # These are placed relative to each other, in a circle.
    return own


def _ifc4x1_attributes(placement: Entity) -> range:
    """Curve, distance, orientation and worked-out position. IFC4X2 put the parent before them."""
    return range(len(placement.values) - 4, len(placement.values))


def _counted_as_meant(entity: Entity, curve: Curve, first_offset: float) -> Curve:
    """The standard counts distances on an offset curve from the start of its base curve.

    Some exporters count from the first offset. A position that they worked out tells which.
    """
    for user in entity.file.users_of(entity):
        if user.kind == "IFCLINEARPLACEMENT" and len(user.values) > 3:
            _, position, _, worked_out = map(user.optional, _ifc4x1_attributes(user))
            if position and worked_out:
                points, _ = curve.at(np.array([0, first_offset]) + position[0])
                misses = np.linalg.norm((points - axis_frame(worked_out)[:3, 3])[:, :2], axis=1)
                if misses[1] < misses[0] / 2:
                    entity.file.notes.add(notes.OFFSET_ORIGIN, f"#{entity.id}")
                    return replace(curve, distances=curve.distances - first_offset)
                break
    return curve
