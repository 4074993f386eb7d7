"""Find the solids of which the kernels leave out a detail without a word."""

import contextlib

import numpy as np
from numpy.typing import NDArray

from .outlines import points_of
from .step import FAULTS, Entity, StepFile
from .step_values import Typed
from .units import Units

#: By kind, the attributes that give a flange's slope or the radius of a bar's bends.
_IGNORED = {
    "IFCISHAPEPROFILEDEF": (9,),
    "IFCASYMMETRICISHAPEPROFILEDEF": (12, 14),
    "IFCLSHAPEPROFILEDEF": (8,),
    "IFCTSHAPEPROFILEDEF": (10, 11),
    "IFCUSHAPEPROFILEDEF": (9,),
    "IFCSWEPTDISKSOLIDPOLYGONAL": (5,),
}
_SWEEPS = "IFC(FIXEDREFERENCE|DIRECTRIXDERIVEDREFERENCE|SURFACECURVE)SWEPTAREASOLID"


def simplified_rows(file: StepFile, units: Units) -> NDArray[np.bool_]:
    """For each row, whether it is or contains such a solid."""
    found = np.zeros(len(file.ids), bool)
    for entity in file.all("|".join([*_IGNORED, _SWEEPS])):
        with contextlib.suppress(*FAULTS):
            if entity.kind in _IGNORED:
                found[entity.row] = _has_ignored_detail(entity)
            else:
                found[entity.row] = _is_trimmed(entity, units)
    return file.containing(found)


def _has_ignored_detail(entity: Entity) -> bool:
    if entity.kind == "IFCSWEPTDISKSOLIDPOLYGONAL" and len(entity.one(0).children()) == 2:
        return False  # A straight bar has no bend.
    return any(entity[position] for position in _IGNORED[entity.kind])


def _is_trimmed(sweep: Entity, units: Units) -> bool:
    """Whether a sweep covers only a part of its polyline. The kernels draw all of it."""
    if sweep.one(2).kind != "IFCPOLYLINE":
        return False
    legs = np.linalg.norm(np.diff(points_of(sweep.one(2), units), axis=0), axis=1)
    given = sweep.values[4]
    is_a_length = type(given) is Typed and "LENGTH" in given.kind
    whole = legs.sum() if is_a_length else len(legs)
    # Many exporters write 0 and 1 for the whole curve.
    ends_early = sweep[4] not in (None, 1) and sweep[4] < 0.999 * whole
    return bool(sweep[3] or ends_early)
