"""Where a file's own frame lies on the map.

The model is never moved there, so nothing that is stored in its frame depends on this module.
"""

import contextlib
import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.messages import Message, gettext_noop

from .frames import axis_frame, vector
from .map_conversions import MAP_UNITS, MapConversion, read_map_conversions
from .step import FAULTS, Entity, StepFile
from .units import read_units

#: No map has a larger coordinate, even with its zone's number in front.
_LARGEST_M = 7e7
#: Less than this is no map coordinate in metres.
_SMALLEST_M = 1e4

_OTHER_UNIT = gettext_noop(
    "Repaired: the model's map coordinates were read in %(unit)s, because the file's own unit "
    "does not fit them. Its origin then lies at E %(east).2f m, N %(north).2f m."
)
_OFF_THE_MAP = gettext_noop(
    "The model's map coordinates fit no map in any unit (E %(east).6g, N %(north).6g), "
    "and are not used."
)
_ODD_SCALE = gettext_noop(
    "Repaired: the model's map scale of %(scale).6g fits none of its units, and was taken as 1."
)
_WORLD_ORIGIN = gettext_noop(
    "The file's world coordinate system lies at %(x).2f m, %(y).2f m, %(z).2f m. The model's "
    "coordinates are shown without that offset. Scans may be with or without it."
)


class Guess(NamedTuple):
    """A way onto the map that holds only if the file is at fault, and what to say if it does."""

    matrix: Floats
    note: Message


@dataclass
class Georeference:
    """Each matrix is 4 by 4, from the file's frame to the map's, both in metres."""

    #: What the file can mean, the likeliest first.
    matrices: list[Floats] = field(default_factory=list)
    #: For a scan to prove, where the matrices do not bring it to the model.
    guesses: list[Guess] = field(default_factory=list)
    #: What was repaired, or could not be used.
    faults: list[Message] = field(default_factory=list)
    #: What is sound, but may surprise.
    remarks: list[Message] = field(default_factory=list)


def to_map(file: StepFile) -> Floats | None:
    """4 by 4, from the file's frame to the map's, both in metres. None if the file does not say."""
    return next(iter(read_georeference(file).matrices), None)


def read_georeference(file: StepFile) -> Georeference:
    """Return what the file's map conversions and its world coordinate system say."""
    metres = read_units(file).metres
    conversions, faults = read_map_conversions(file)
    found = Georeference(faults=faults)
    world = _world_frame(file, metres)
    for conversion in conversions:
        _add_conversion(found, conversion, metres, world)
    if world is not None and not found.matrices:
        found.matrices += [world, *_turned_north(file, world)]
        if world[:3, 3].any():
            origin = dict(zip("xyz", world[:3, 3].tolist(), strict=True))
            found.remarks.append(Message(_WORLD_ORIGIN, origin))
    return found


def _add_conversion(
    found: Georeference, conversion: MapConversion, metres: float, world: Floats | None
) -> None:
    east, north, _height = conversion.origin
    stated = conversion.unit_m or _unit_by_scale(conversion.scales[0], metres)
    unit = _likeliest_unit(conversion, stated, metres)
    if unit is None:
        found.faults.append(Message(_OFF_THE_MAP, {"east": east, "north": north}))
        return
    if unit != stated:
        found.faults.append(_unit_note(conversion, unit))
    scales = [_true_scale(scale, [stated / metres, unit / metres]) for scale in conversion.scales]
    if scales[0] is None:
        found.faults.append(Message(_ODD_SCALE, {"scale": conversion.scales[0]}))
    cosine, sine = math.cos(conversion.turn), math.sin(conversion.turn)
    turn = np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])

    def matrices(unit_m: float) -> list[Floats]:
        matrix = np.eye(4)
        matrix[:3, :3] = turn * [scale or 1.0 for scale in scales]
        matrix[:3, 3] = np.multiply(conversion.origin, unit_m)
        return _with_world(matrix, world)

    found.matrices += matrices(unit)
    for other in MAP_UNITS.values() if east or north else ():
        if other != unit and _fits_a_map(conversion, other):
            note = _unit_note(conversion, other)
            found.guesses += [Guess(matrix, note) for matrix in matrices(other)]


def _unit_by_scale(scale: float, metres: float) -> float:
    """Return the unit of a map that names none: the project's, unless the scale converts it."""
    units = (unit for unit in (metres, *MAP_UNITS.values()) if _is_near_one(scale * unit / metres))
    return next(units, metres)


def _likeliest_unit(conversion: MapConversion, stated: float, metres: float) -> float | None:
    largest = max(map(abs, conversion.origin[:2]))
    # Metres that are read as millimetres end up beside the map's own origin, far out of its zone.
    looks_like_metres = conversion.names_a_map and _SMALLEST_M < largest < _LARGEST_M
    if stated == MAP_UNITS["mm"] and looks_like_metres:
        return MAP_UNITS["m"]
    units = (stated, metres, MAP_UNITS["m"], MAP_UNITS["mm"])
    return next((unit for unit in units if _fits_a_map(conversion, unit)), None)


def _fits_a_map(conversion: MapConversion, unit_m: float) -> bool:
    return all(abs(value) * unit_m < _LARGEST_M for value in conversion.origin)


def _unit_note(conversion: MapConversion, unit_m: float) -> Message:
    name = min(MAP_UNITS, key=lambda name: abs(MAP_UNITS[name] - unit_m))
    east, north = (value * unit_m for value in conversion.origin[:2])
    return Message(_OTHER_UNIT, {"unit": name, "east": east, "north": north})


def _true_scale(scale: float, unit_ratios: list[float]) -> float | None:
    """Return the scale without the change of unit, which only some exporters include in it."""
    readings = [*(scale * ratio for ratio in unit_ratios), scale]
    return next(filter(_is_near_one, readings), None)


def _is_near_one(scale: float) -> bool:
    return abs(scale - 1) < 0.01


def _with_world(conversion: Floats, world: Floats | None) -> list[Floats]:
    """Return the ways in which exporters combine a map conversion with a world coordinate system.

    It is the point of the model that the conversion places, a further offset, or a mere repeat.
    """
    if world is None:
        return [conversion]
    if np.allclose(conversion, np.eye(4)):
        return [world]
    places_that_point = conversion @ np.linalg.inv(world)
    if math.dist(conversion[:2, 3], world[:2, 3]) < 1:
        return [conversion, places_that_point]
    return [places_that_point, conversion @ world, conversion]


def _model_context(file: StepFile) -> Entity | None:
    contexts = file.all("IFCGEOMETRICREPRESENTATIONCONTEXT")
    return next((c for c in contexts if c[2] == 3 and c.label(1).lower() != "plan"), None)


def _world_frame(file: StepFile, metres: float) -> Floats | None:
    """Return the world coordinate system in metres, or None if it is the model's own frame."""
    with contextlib.suppress(*FAULTS):
        if context := _model_context(file):
            world = axis_frame(context.optional(4)).copy()
            world[:3, 3] *= metres
            if np.isfinite(world).all() and not np.allclose(world, np.eye(4), atol=1e-6):
                return world
    return None


def _turned_north(file: StepFile, world: Floats) -> list[Floats]:
    """Return the world frame turned by the context's true north, if that is off its Y axis."""
    with contextlib.suppress(*FAULTS):
        context = _model_context(file)
        x, y, _z = vector(context.optional(5) if context else None, (0, 1, 0))
        sine, cosine = x / math.hypot(x, y), y / math.hypot(x, y)
        if cosine < 1 - 1e-9:
            turn = np.eye(4)
            turn[:2, :2] = [[cosine, -sine], [sine, cosine]]
            return [world @ turn]
    return []
