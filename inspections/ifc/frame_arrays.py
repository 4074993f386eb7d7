"""What `frames` does for one record, for thousands at once. A faulty record's matrix holds NaN."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.meshes import Floats, cross

from .frames import IDENTITY, axis_frame, operator_frame
from .step import Entity, StepFile
from .step_columns import ABSENT, OFF_THE_MAP, Columns, are_kind, vectors
from .step_index import Ints, distinct

ORIGIN, X_AXIS, Y_AXIS, Z_AXIS = (0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)

#: How many records are read together, and how many singly before that seems worth it.
_BLOCK, _SINGLY = 2048, 40


def _units(given: Floats, otherwise: Sequence[float] | Floats) -> Floats:
    lengths = np.sqrt(np.einsum("ij,ij->i", given, given))[:, None]
    return np.where(lengths <= 1e-12, otherwise, given / np.maximum(lengths, 1e-12))


def are_faulty(matrices: Floats) -> NDArray[np.bool_]:
    return np.isnan(matrices.reshape(-1, 16).sum(axis=1))


def frames(origins: Floats, ups: Floats, alongs: Floats) -> Floats:
    """Return (n, 4, 4) from (n, 3): Z is `ups`, and X as near to `alongs` as can be."""
    z = _units(ups, Z_AXIS)
    y = _units(cross(z, alongs), _units(cross(z, IDENTITY[0, :3]), cross(z, IDENTITY[1, :3])))
    matrices = np.zeros((len(z), 4, 4))
    for column, axis in enumerate([cross(y, z), y, z, origins]):
        matrices[:, :3, column] = axis
    matrices[:, 3, 3] = 1
    matrices[(np.abs(ups) + np.abs(alongs)).sum(axis=1) >= OFF_THE_MAP, :3, 3] = OFF_THE_MAP
    return matrices


def axis_frames(file: StepFile, rows: Ints) -> Floats:
    """Return the matrices of IfcAxis2Placement2D and 3D records. An absent one is the identity."""
    axes, is_flat = Columns(file, rows, "rrr"), are_kind(file, rows, "IFCAXIS2PLACEMENT2D")
    matrices = frames(
        vectors(file, axes.rows(0), ORIGIN),
        vectors(file, np.where(is_flat, ABSENT, axes.rows(1)), Z_AXIS),
        vectors(file, np.where(is_flat, axes.rows(1), axes.rows(2)), X_AXIS),
    )
    matrices[rows == ABSENT] = IDENTITY
    return matrices


def operator_frames(file: StepFile, rows: Ints) -> Floats:
    """Return the matrices of IfcCartesianTransformationOperator3D records, uniform or not."""
    operators = Columns(file, rows, "rrrnrnn")
    matrices = frames(
        vectors(file, operators.rows(2), ORIGIN),
        vectors(file, operators.rows(4), Z_AXIS),
        vectors(file, operators.rows(0), X_AXIS),
    )
    agreement = np.einsum("ij,ij->i", vectors(file, operators.rows(1), ORIGIN), matrices[:, :3, 1])
    scales = np.stack([operators.numbers(position, 0) for position in (3, 5, 6)], axis=1)
    scales[scales[:, 0] == 0, 0] = 1
    scales = np.where(scales == 0, scales[:, :1], scales)
    scales[agreement < -1e-9, 1] *= -1
    scales[np.isnan(agreement)] = np.nan
    matrices[:, :3, :3] *= scales[:, None, :]
    return matrices


class FrameReader:
    """Gives one record's matrix, and reads its neighbours of the same kind along with it."""

    def __init__(
        self,
        file: StepFile,
        kinds: str,
        users: str,
        read_many: Callable[[StepFile, Ints], Floats],
        read_one: Callable[[Entity | None], Floats],
    ) -> None:
        """Only records that one of the kinds `users` refers to are read ahead."""
        self._file, self._kinds, self._users = file, kinds, users
        self._read_many, self._read_one = read_many, read_one
        self._blocks: dict[int, tuple[Floats, list[bool]]] = {}
        self._calls = 0

    @cached_property
    def _rows(self) -> Ints:
        users = np.flatnonzero(self._file.is_kind(self._users)).astype(np.int32)
        used = self._file.children_of(users)
        return distinct(used[are_kind(self._file, used, self._kinds)])

    @cached_property
    def _places(self) -> memoryview:
        """For each row of the file, its place in `_rows`, or -1."""
        places = np.full(len(self._file.ids), -1, np.int32)
        places[self._rows] = np.arange(len(self._rows))
        return places.data

    def __call__(self, entity: Entity | None) -> Floats:
        """The matrix is shared, and must not be changed. Raises if the record is faulty."""
        self._calls += 1
        if entity is not None and self._calls > _SINGLY and self._places[entity.row] >= 0:
            block, place = divmod(self._places[entity.row], _BLOCK)
            matrices, is_faulty = self._blocks.get(block) or self._read(block)
            if not is_faulty[place]:
                return matrices[place]
        return self._read_one(entity)

    def _read(self, block: int) -> tuple[Floats, list[bool]]:
        matrices = self._read_many(self._file, self._rows[block * _BLOCK : (block + 1) * _BLOCK])
        matrices.flags.writeable = False
        self._blocks[block] = matrices, are_faulty(matrices).tolist()
        return self._blocks[block]


def origin_reader(file: StepFile) -> FrameReader:
    return FrameReader(
        file, "IFCAXIS2PLACEMENT[23]D", "IFCREPRESENTATIONMAP", axis_frames, axis_frame
    )


def operator_reader(file: StepFile) -> FrameReader:
    kinds = r"IFCCARTESIANTRANSFORMATIONOPERATOR3D\w*"
    return FrameReader(file, kinds, "IFCMAPPEDITEM", operator_frames, operator_frame)
