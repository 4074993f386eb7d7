"""Move geometry towards the origin by rewriting its points, for a kernel in single precision."""

from collections.abc import Iterable, Sequence

import numpy as np

from .step import Entity, StepFile
from .step_columns import OFF_THE_MAP, are_kind, coordinates
from .step_index import Ints
from .step_tables import numbers_in, without_tables

POINTS = ("IFCCARTESIANPOINT", "IFCCARTESIANPOINTLIST2D", "IFCCARTESIANPOINTLIST3D")
#: Some or all of the points in these are relative to something else.
_FRAMED = r"IFC(\w*AREASOLID\w*|SURFACEOF\w+|POLYGONALBOUNDEDHALFSPACE|PCURVE|CURVEBOUNDEDPLANE)"


def in_own_frame(file: StepFile, roots: Iterable[int]) -> Ints:
    """Return the rows that the roots lead to without a change of frame."""
    is_framed, is_reached = file.is_kind(_FRAMED), np.zeros(len(file.ids), bool)
    waiting = np.fromiter(roots, np.int32)
    while len(waiting := waiting[~is_reached[waiting]]):
        plain = file.closure(waiting[~is_framed[waiting]].tolist(), is_framed)
        met = np.append(waiting, file.children_of(plain))
        framed = map(file.at, set(met[is_framed[met]].tolist()))
        is_reached[plain] = is_reached[met] = True
        waiting = np.array([own.row for entity in framed for own in _placing(entity)], np.int32)
    return np.flatnonzero(is_reached).astype(np.int32)


def _placing(entity: Entity) -> list[Entity]:
    """Return the attributes that place all the rest of it."""
    if entity.kind == "IFCPOLYGONALBOUNDEDHALFSPACE":
        return [entity.one(0), entity.one(2)]
    if entity.kind in ("IFCPCURVE", "IFCCURVEBOUNDEDPLANE") or entity[1] is None:
        raise ValueError("It has no position to shift.")
    return [entity.one(1)]


def shifted_points(file: StepFile, rows: Ints, shift: Sequence[float]) -> dict[int, bytes]:
    """Return new records, less `shift`, for those of the rows that are points or lists of them."""
    single = rows[are_kind(file, rows, POINTS[0])]
    points = coordinates(file, single) - shift
    if np.isnan(points[:, :2]).any() or (np.abs(points) >= OFF_THE_MAP).any():
        raise ValueError("A point cannot be read.")
    records: dict[int, bytes] = {}
    is_flat = np.isnan(points[:, 2])
    for width, chosen in ((2, is_flat), (3, ~is_flat)):
        template = b"#%d=IFCCARTESIANPOINT(" + _template(width) + b");"
        columns = file.index.ids[single[chosen]].tolist(), *points[chosen, :width].T.tolist()
        texts = map(template.__mod__, zip(*columns, strict=True))
        records.update(zip(single[chosen].tolist(), texts, strict=True))
    for entity in map(file.at, rows[are_kind(file, rows, "|".join(POINTS[1:]))].tolist()):
        table, *others = without_tables(entity)
        width = table[: table.index(b")")].count(b",") + 1
        moved = numbers_in(table, width) - shift[:width]
        listed = b",".join([_template(width)] * len(moved)) % tuple(moved.ravel().tolist())
        rest = b",$" * len(others)
        records[entity.row] = b"#%d=%s((%s)%s);" % (entity.id, entity.kind.encode(), listed, rest)
    return records


def _template(width: int) -> bytes:
    """Nine decimals are finer than any kernel, even for a file in kilometres."""
    return b"(%s)" % b",".join([b"%.9f"] * width)
