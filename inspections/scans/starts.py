"""Where a scan may lie by its coordinates, and the fit that follows from there.

The files are first taken at their word. A reading that presumes a fault in one of them counts only
if it fits well and clearly better, and the fit's message then names the fault.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.ifc.georeference import Georeference
from inspections.messages import BadInput, Message, gettext_noop, joined

from . import UNITS, registration
from .cloud import Cloud
from .registration import Fit
from .surface import Surface

#: How many times as much support a fault needs as the files' own word.
_CLEARLY = 1.1
_SWAP = np.eye(4)[[1, 0, 2, 3]]
#: The units of position and height that surveyors mix.
_MIXED_UNITS = [("US ft", "m"), ("ft", "m"), ("m", "ft"), ("m", "US ft")]

_NO_MAP = gettext_noop("The scan has map coordinates, but the model gives no place on the map.")
_SWAPPED = gettext_noop("Repaired: the scan gives north before east, and was read so.")
_OTHER_UNITS = gettext_noop(
    "Repaired: the scan fits with its positions in %(plan)s and its heights in %(height)s, "
    "and was read so."
)

#: From the scan's coordinates to the model's, and the faults that this presumes.
Start = tuple[Floats, list[Message]]


def fit_by_coordinates(
    cloud: Cloud, surface: Surface, place: Georeference, unit_m: float | None, *, scale: bool
) -> Fit:
    """Lay the scan on the model, in whose frame or on whose map it is."""
    try:
        start = registration.by_coordinates(cloud, surface, place.matrices, unit_m)
        fit = registration.refine(cloud, surface, start, scale=scale)
    except BadInput as error:
        if repaired := _repaired_fit(cloud, surface, place, unit_m, scale, to_beat=0):
            return repaired
        lacks_a_map = not place.matrices and _is_on_a_map(cloud) and abs(surface.origin).max() < 1e4
        faults = place.faults or ([Message(_NO_MAP)] if lacks_a_map else [])
        if not faults:
            raise
        message = joined([error.message, *faults], " ")
        raise BadInput(message.template, **message.values) from error
    to_beat = _CLEARLY * registration.support(cloud, surface, [fit.transform])[0]
    if repaired := _repaired_fit(cloud, surface, place, unit_m, scale, to_beat):
        return repaired
    is_in_the_models_frame = not start[:3, 3].any()
    return fit if is_in_the_models_frame else with_notes(fit, place.faults)


def _repaired_fit(
    cloud: Cloud,
    surface: Surface,
    place: Georeference,
    unit_m: float | None,
    scale: bool,
    to_beat: float,
) -> Fit | None:
    starts = _starts_with_faults(cloud, place, unit_m)
    scores = registration.support(cloud, surface, [matrix for matrix, _notes in starts])
    if max(scores, default=0) <= to_beat:
        return None
    # Readings that differ by a hair, such as heights in either foot, are not told apart.
    start, notes = next(s for s, n in zip(starts, scores, strict=True) if n > 0.98 * max(scores))
    if registration.is_a_speck(cloud, surface, start):
        return None
    try:
        fit = registration.refine(cloud, surface, start, scale=scale)
    except BadInput:
        return None
    return with_notes(fit, notes) if fit.verdict == "good" else None


def _starts_with_faults(cloud: Cloud, place: Georeference, unit_m: float | None) -> list[Start]:
    """Return every reading that presumes some fault, those with the fewest first."""
    frames: list[Start] = [(np.eye(4), [])]
    frames += [(np.linalg.inv(matrix).astype(float), []) for matrix in place.matrices]
    frames += [(np.linalg.inv(matrix).astype(float), [note]) for matrix, note in place.guesses]
    # Far from the origin, swapped axes cannot fit by chance. A mirrored local scan could.
    orders: list[Start] = [(np.eye(4), [])]
    if _is_on_a_map(cloud):
        orders.append((_SWAP, [Message(_SWAPPED)]))
    starts = [
        (frame @ order @ units, [*of_frame, *of_order, *of_units])
        for (frame, of_frame), (order, of_order), (units, of_units) in product(
            frames, orders, _unit_readings(cloud, unit_m)
        )
    ]
    return sorted((start for start in starts if start[1]), key=lambda start: len(start[1]))


def _is_on_a_map(cloud: Cloud) -> bool:
    east, north, _height = cloud.origin
    return bool(max(abs(east), abs(north)) > 1e4 and abs(east - north) > 1000)


def _unit_readings(cloud: Cloud, unit_m: float | None) -> list[Start]:
    readings: list[Start] = [
        (cloud.to_metres(size), []) for size in ([unit_m] if unit_m else UNITS.values())
    ]
    for plan, height in [*_MIXED_UNITS, *((name, name) for name in UNITS)]:
        is_as_stated = np.isclose(UNITS[height] / UNITS[plan], cloud.height_ratio, rtol=0.01)
        if not is_as_stated and unit_m in (None, UNITS[plan]):
            note = Message(_OTHER_UNITS, {"plan": plan, "height": height})
            readings.append((np.diag([UNITS[plan], UNITS[plan], UNITS[height], 1]), [note]))
    return readings


def with_notes(fit: Fit, notes: Sequence[Message]) -> Fit:
    """Return the fit with these notes after its own message."""
    if not notes:
        return fit
    return replace(fit, message=joined([*filter(None, [fit.message]), *notes], " "))
